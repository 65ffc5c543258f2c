#include "grader/grading/docket.hpp"

#include <fmt/format.h>

#include <set>

#include "core/support/text.hpp"

namespace myhill {
namespace {

using Entries = std::vector<OverrideEntry>;

constexpr std::string_view the_answer = "the answer";

bool is_by_hand(const OverrideEntry& entry) {
  return entry.is_removal ? entry.replaces.empty() : entry.id.empty();
}

bool has_value(const OverrideEntry& entry) { return !entry.is_removal && !entry.value().empty(); }

bool say_the_same(const OverrideEntry& a, const OverrideEntry& b) {
  return a.is_removal == b.is_removal && a.value() == b.value() && a.comment == b.comment;
}

// Changing an item and the exercise's points together leaves each ticked mark as it was meant.
bool adds_up_to(const Rubric& rubric, double points) {
  double sum = 0;
  for (const RubricItem& item : rubric) sum += std::max(0.0, item.points);
  return format_number(sum) == format_number(points);
}

// Empty if nothing has. What an entry does not record cannot have changed. mark_rules.js agrees.
std::string_view what_changed(const OverrideEntry& entry, const Basis& now) {
  if (entry.is_removal || entry.is_excused) return {};
  if (!entry.fingerprint.empty() && !now.fingerprints.empty() &&
      entry.fingerprint != now.fingerprints[0])
    return the_answer;
  if (!entry.key.empty() && !now.key.empty() && entry.key != now.key) return "the key";
  for (const std::string& id : entry.rubric.value_or(std::vector<std::string>{})) {
    if (find_item(*now.rubric, id) == nullptr) return "the rubric";
  }
  if (!entry.points || !now.points || format_number(*entry.points) == format_number(*now.points))
    return {};
  // Nothing is the same share of any number of points.
  const bool still_holds = entry.rubric
                               ? entry.extra == 0 && adds_up_to(*now.rubric, *now.points)
                               : !entry.worth && parse_amount(entry.score).value_or(0) == 0;
  return still_holds ? "" : "the number of points";
}

std::string has_changed(const OverrideEntry& entry, const Basis& now, const Docket::Voice& voice) {
  const std::string_view what = what_changed(entry, now);
  if (entry.worth) return fmt::format("the spec has changed {} since this override", voice.subject);
  return fmt::format(
      "{} has changed since this override was given",
      what == the_answer ? voice.subject : fmt::format("{} of {}", what, entry.exercise));
}

// Of two that each replace the other, neither is lost.
bool is_replaced(const OverrideEntry& entry, const Entries& others) {
  const std::string name = entry.name();
  return !entry.is_removal &&
         std::any_of(others.begin(), others.end(), [&](const OverrideEntry& other) {
           return holds(other.replaces, name) &&
                  (other.is_removal || !holds(entry.replaces, other.name()));
         });
}

void take_over_from(const OverrideEntry& earlier, OverrideEntry& entry) {
  std::set<std::string> names(entry.replaces.begin(), entry.replaces.end());
  names.insert(earlier.replaces.begin(), earlier.replaces.end());
  if (!earlier.is_removal) names.insert(earlier.name());
  if (!entry.is_removal) names.erase(entry.name());
  entry.replaces.assign(names.begin(), names.end());
}

void tell_of_dispute(Entries& entries, const Docket::Voice& voice) {
  std::vector<std::string> sides;
  for (OverrideEntry& entry : entries) {
    if (!has_value(entry)) continue;
    if (entry.by.empty()) entry.by = entry.place.substr(entry.place.rfind('/') + 1);
    sides.push_back(fmt::format("{} from {}", abridge(entry.value(), 200), entry.by));
  }
  OverrideEntry unplaced = entries[0];
  unplaced.place.clear();
  voice.tell("disputed-mark", unplaced,
             fmt::format("the marks for {} disagree, so a person must choose: {}", voice.subject,
                         join(sides, ", and ")));
}

}  // namespace

void Docket::add(OverrideEntry entry, bool is_kept) {
  constexpr std::size_t most_entries = 100;
  Entries& entries = is_kept ? kept_ : given_;
  if (entries.size() == most_entries)
    throw UsageError(fmt::format("{}: there are more than {} entries for {}.", entry.place,
                                 most_entries, override_in_words(entry)));
  entries.push_back(std::move(entry));
}

void Docket::inherit(OverrideEntry& entry, const Basis& now, const Voice& voice) const {
  const auto valued = std::find_if(kept_.begin(), kept_.end(), has_value);
  // A comment alone leaves the score. An old report leaves out a score only to take it away.
  if (!has_value(entry) && entry.fingerprint.empty() &&
      std::count_if(kept_.begin(), kept_.end(), has_value) == 1) {
    OverrideEntry scored = *valued;
    scored.place = entry.place;
    scored.comment = entry.comment;
    scored.id.clear();
    scored.replaces.clear();
    entry = std::move(scored);
  }
  // An entry that is passed again was given for the key that the folder has on record.
  const auto before = std::find_if(kept_.begin(), kept_.end(), [&](const OverrideEntry& kept) {
    return entry.key.empty() && say_the_same(entry, kept) &&
           (entry.fingerprint.empty() || entry.fingerprint == kept.fingerprint);
  });
  if (before == kept_.end()) return;
  entry.key = before->key;
  if (!entry.points) entry.points = before->points;
  if (!what_changed(entry, now).empty()) {
    entry.fingerprint = before->fingerprint;
  } else if (what_changed(*before, now) == the_answer) {
    voice.tell("repeated-override", entry,
               has_changed(*before, now, voice) +
                   ", but it applies, as you passed it again without a fingerprint");
  }
}

void Docket::put_own_before_team(const Voice& voice) {
  const auto is_teams = [](const OverrideEntry& entry) { return !entry.group.empty(); };
  const auto teams = std::find_if(given_.begin(), given_.end(), is_teams);
  if (teams == given_.end()) return;
  const auto is_own = [&](const OverrideEntry& entry) {
    // Reports that record no key do not say which marks came through a team.
    return !is_teams(entry) && !entry.is_removal &&
           !(entry.key.empty() && say_the_same(entry, *teams));
  };
  const auto own = std::find_if(kept_.begin(), kept_.end(), is_own);
  if (std::none_of(given_.begin(), given_.end(), is_own)) {
    const auto removes_own = [&](const OverrideEntry& entry) {
      return entry.is_removal && !is_teams(entry);
    };
    if (own == kept_.end() || std::any_of(given_.begin(), given_.end(), removes_own)) return;
    if (!say_the_same(*own, *teams)) {
      voice.tell("unused-override", *teams,
                 fmt::format("{} has a mark of their own for {}, and keeps it. Remove that mark to "
                             "give them the group's",
                             own->student, own->exercise));
    }
  }
  std::erase_if(given_, is_teams);
}

void Docket::drop_the_weaker(const Basis& now, const Voice& voice) {
  const auto any = [&](const auto& test) {
    return std::any_of(given_.begin(), given_.end(), test) ||
           std::any_of(kept_.begin(), kept_.end(), test);
  };
  const auto is_stale = [&](const OverrideEntry& entry) {
    return !what_changed(entry, now).empty();
  };
  if (!any([&](const OverrideEntry& entry) { return has_value(entry) && !is_stale(entry); }))
    return;
  for (const OverrideEntry& entry : given_) {
    if (is_stale(entry) && is_by_hand(entry))
      voice.tell("stale-override", entry,
                 fmt::format("{}, so {} keeps the mark that was given since",
                             has_changed(entry, now, voice), entry.student));
  }
  std::erase_if(given_, is_stale);
  std::erase_if(kept_, is_stale);
}

void Docket::replace_by_hand(const Basis& now, const Voice& voice) {
  const bool is_disputed = std::count_if(kept_.begin(), kept_.end(), has_value) > 1;
  const auto takes_place_of = [&](const OverrideEntry& entry, const OverrideEntry& kept) {
    // A downloaded entry may have been edited since the folder took it.
    if (!entry.is_removal && !kept.is_removal && entry.id == kept.name()) return true;
    if (entry.is_removal && entry.is_excused) return kept.is_excused;
    return is_by_hand(entry) && !entry.unless_marked &&
           (entry.is_removal || has_value(entry) || !is_disputed);
  };
  const Entries as_given = given_;
  std::erase_if(kept_, [&](const OverrideEntry& kept) {
    bool is_gone = false;
    for (std::size_t i = 0; i < given_.size(); ++i) {
      const OverrideEntry& entry = as_given[i];
      // What another file gives again is no older than this entry.
      const bool is_given_too =
          std::any_of(as_given.begin(), as_given.end(), [&](const OverrideEntry& other) {
            return &other != &entry && !entry.is_removal && say_the_same(other, kept);
          });
      if (!takes_place_of(entry, kept) || (is_given_too && !say_the_same(entry, kept))) continue;
      if (!entry.is_removal && has_value(kept) && kept.value() != entry.value() &&
          what_changed(kept, now).empty()) {
        voice.tell(
            "replaced-mark", entry,
            fmt::format("this replaces your mark of {} for {}", kept.value(), voice.subject));
      }
      take_over_from(kept, given_[i]);
      is_gone = true;
    }
    return is_gone;
  });
  // Entries of one run never replace each other by way of the folder.
  for (std::size_t i = 0; i < given_.size(); ++i) {
    for (const OverrideEntry& other : as_given) {
      if (!given_[i].is_removal && !holds(as_given[i].replaces, other.name()))
        std::erase(given_[i].replaces, other.name());
    }
  }
}

void Docket::drop_replaced(const Voice& voice) {
  Entries standing;
  for (const OverrideEntry& entry : kept_) {
    if (!is_replaced(entry, given_)) standing.push_back(entry);
  }
  for (const OverrideEntry& entry : given_) {
    const auto is_repeated = [&](const OverrideEntry& kept) { return say_the_same(kept, entry); };
    if (is_replaced(entry, given_)) continue;
    if (is_by_hand(entry) || !is_replaced(entry, kept_)) {
      standing.push_back(entry);
    } else if (std::none_of(kept_.begin(), kept_.end(), is_repeated)) {
      voice.tell("outdated-override", entry,
                 fmt::format("the entry for {} was not used, as that mark has been changed since",
                             voice.subject));
    }
  }
  given_.clear();
  kept_ = std::move(standing);
}

void Docket::join_equals() {
  const bool has_own_score = std::any_of(
      kept_.begin(), kept_.end(),
      [](const OverrideEntry& entry) { return has_value(entry) && !entry.unless_marked; });
  const auto gives_way = [&](const OverrideEntry& entry) {
    return entry.is_removal || (entry.unless_marked && has_own_score);
  };
  std::stable_partition(kept_.begin(), kept_.end(), std::not_fn(gives_way));
  Entries distinct;
  for (OverrideEntry& entry : kept_) {
    const auto same = std::find_if(
        distinct.begin(), distinct.end(),
        [&](const OverrideEntry& each) { return gives_way(entry) || say_the_same(each, entry); });
    if (same == distinct.end()) {
      distinct.push_back(std::move(entry));
    } else {
      take_over_from(entry, *same);
      same->is_together &= entry.is_together || gives_way(entry);
    }
  }
  std::erase_if(distinct, [](const OverrideEntry& entry) {
    return entry.is_removal && entry.replaces.empty();
  });
  kept_ = std::move(distinct);
}

bool Docket::has_score_by_hand() const {
  return std::any_of(given_.begin(), given_.end(), [](const OverrideEntry& entry) {
    return has_value(entry) && is_by_hand(entry);
  });
}

void Docket::withdraw() {
  for (OverrideEntry& entry : kept_) {
    if (!has_value(entry)) continue;
    OverrideEntry rest{.place = entry.place,
                       .student = entry.student,
                       .exercise = entry.exercise,
                       .comment = entry.comment,
                       .part = entry.part,
                       .is_removal = entry.comment.empty()};
    take_over_from(entry, rest);
    entry = std::move(rest);
  }
}

Ruling Docket::settle(const Basis& now, const Voice& voice) {
  for (Entries* entries : {&given_, &kept_}) {
    for (OverrideEntry& entry : *entries) {
      if (holds(now.fingerprints, entry.fingerprint)) entry.fingerprint = now.fingerprints[0];
    }
  }
  for (OverrideEntry& entry : given_) {
    if (!entry.is_removal && is_by_hand(entry)) inherit(entry, now, voice);
  }
  put_own_before_team(voice);
  std::erase_if(given_,
                [all = given_](const OverrideEntry& entry) { return is_replaced(entry, all); });
  drop_the_weaker(now, voice);
  replace_by_hand(now, voice);
  drop_replaced(voice);
  join_equals();

  Ruling ruling;
  for (OverrideEntry& entry : kept_) {
    if (entry.is_removal) continue;
    if (!what_changed(entry, now).empty()) {
      voice.tell("stale-override", entry,
                 fmt::format("{}, so it was not applied{}", has_changed(entry, now, voice),
                             entry.worth ? ""
                                         : fmt::format(", and {} waits for a new mark",
                                                       entry.student == everyone ? "everyone"
                                                                                 : entry.student)));
      return {.hold = Hold::stale};
    }
    if (!entry.is_excused) {
      entry.fingerprint = now.fingerprints.empty() ? "" : now.fingerprints[0];
      entry.key = now.key;
      entry.points = now.points;
    }
    if (!entry.comment.empty() && !holds(ruling.comments, entry.comment))
      ruling.comments.push_back(entry.comment);
    if (!has_value(entry)) continue;
    if (ruling.valued != nullptr && ruling.valued->value() != entry.value())
      ruling.hold = Hold::disputed;
    ruling.valued = &entry;
  }
  if (ruling.hold == Hold::none) return ruling;
  tell_of_dispute(kept_, voice);
  return {.hold = Hold::disputed};
}

}  // namespace myhill
