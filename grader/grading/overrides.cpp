#include "grader/grading/overrides.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/grading/addressees.hpp"
#include "grader/grading/entry_checks.hpp"
#include "grader/grading/fingerprint.hpp"
#include "grader/input/json_object.hpp"
#include "grader/input/usage_error.hpp"

namespace myhill {
namespace {

constexpr std::string_view no_such_exercise = "the assignment has no such exercise";
constexpr std::string_view no_such_student = "the class has no such student";

std::string subject_of(const OverrideEntry& entry) {
  if (!entry.item.empty())
    return fmt::format("the item {} of {}", quote(entry.item), entry.exercise);
  const std::string who = entry.student == everyone ? "everyone" : entry.student;
  return entry.exercise.empty()
             ? "the total of " + who
             : fmt::format("the {} of {} to {}", entry.part == Part::reason ? "reason" : "answer",
                           who, entry.exercise);
}

// Without the line.
std::string file_of(const OverrideEntry& entry) {
  const std::size_t colon = entry.place.rfind(':');
  return colon != std::string::npos && parse_natural(entry.place.substr(colon + 1))
             ? entry.place.substr(0, colon)
             : entry.place;
}

std::tuple<std::string, std::string> names_in(const OverrideEntry& entry) {
  return {id_key(entry.student), lower(trim(entry.exercise))};
}

bool says_anything(const Ruling& ruling) {
  return ruling.valued != nullptr || ruling.hold != Hold::none;
}

void put_on(Mark& mark, Marking marking) {
  const std::optional<double> computed = mark.score();
  mark.marking = std::make_shared<const Marking>(std::move(marking));
  const Marking& said = *mark.marking;
  Result result = *mark.result;
  JsonObject json;
  if (said.is_excused) result.details.push_back({"excused", "true"});
  if (const auto score = mark.is_marked() ? mark.score() : std::nullopt) {
    json.number("score", *score);
    result.say("override",
               mark.overruling() && mark.computed_score()
                   ? fmt::format("The instructor set this mark to {}.", format_number(*score))
                   : "Marked by the instructor.");
  }
  std::vector<std::string> ticked;
  for (const RubricItem& item : said.ticked) {
    result.say("rubric",
               fmt::format("{} {}", with_sign(item.points),
                           ticked.emplace_back(mark.exercise->variant.filled(item.text))));
  }
  if (!ticked.empty()) json.texts("rubric", ticked);
  if (!said.comments.empty()) {
    result.say("comment", "Instructor's comment: " + join(said.comments, "\n"));
    json.text("comment", join(said.comments, "\n"));
  }
  if (json.str() != "{}")
    result.details.push_back(
        {"override", json.raw("computed_score", number_or_null(computed)).str()});
  mark.result = std::make_shared<const Result>(std::move(result));
}

void adjust(MarkedStudent& student, const Ruling& ruling) {
  student.has_disputed_adjustment |= ruling.hold != Hold::none;
  Adjustment adjustment = parse_adjustment(ruling.valued != nullptr ? ruling.valued->adjust : "")
                              .value_or(Adjustment{});
  adjustment.comment = join(ruling.comments, "\n");
  if (adjustment.amount != 0 || !adjustment.comment.empty())
    student.adjustments.push_back(std::move(adjustment));
}

}  // namespace

Overrides::Overrides(const std::vector<OverrideFile>& given, const std::vector<KeptMark>& kept,
                     const Assignment& assignment, std::vector<std::string> keys, ClassInput& input)
    : assignment_(assignment), input_(input), keys_(std::move(keys)) {
  if (given.empty() && kept.empty()) return;
  const Addressees addressees(assignment, input.submissions);
  for (const OverrideFile& file : given) {
    for (const OverrideEntry& entry : file.entries) {
      const std::string why = seat(entry, false, addressees);
      if (why == no_such_student || (entry.is_removal && !why.empty())) {
        unused_.push_back(entry);
      } else if (why == no_such_exercise) {
        try {
          static_cast<void>(assignment.exercise(entry.exercise));
        } catch (const UsageError& error) {
          throw UsageError(fmt::format("{}: {}", entry.place, error.what()));
        }
      } else if (!why.empty()) {
        throw UsageError(fmt::format("{}: {}.", entry.place, why));
      }
    }
  }
  for (const KeptMark& mark : kept) {
    const std::string why =
        mark.why_dropped.empty() ? seat(mark.entry, true, addressees) : mark.why_dropped;
    if (!why.empty() && !mark.entry.is_removal) dropped_.push_back({mark.entry, why});
  }
  remove_by_name(given);
  for (const OverrideEntry& entry : unused_) {
    input.notices.push_back(
        {"unused-override",
         fmt::format("{}: {}, so the override was not used.", entry.place,
                     entry.exercise.empty() || addressees.exercise_called(entry.exercise)
                         ? quote(entry.student) + " is not exactly one student of this class"
                         : "there is no exercise " + quote(entry.exercise)),
         file_of(entry), entry.student});
  }
  settle_rubrics();
  for (const auto& [seat, docket] : dockets_) {
    for (const OverrideEntry& entry : docket.given()) require_items(entry, rubrics_, seat.exercise);
  }
  for_everyone_ = rulings_of(0, nullptr);
}

std::string Overrides::seat(OverrideEntry entry, bool is_kept, const Addressees& addressees) {
  const std::size_t total = assignment_.exercises.size();
  const auto position = entry.exercise.empty() ? total : addressees.exercise_called(entry.exercise);
  if (!position) return std::string(no_such_exercise);
  const Exercise* exercise = *position < total ? assignment_.exercises[*position].get() : nullptr;
  entry.part = part_meant_by(entry, exercise);
  if (std::string fault = entry.is_removal ? "" : fault_of(entry, exercise); !fault.empty())
    return fault;
  if (exercise != nullptr) {
    entry.exercise = exercise->id;
    name_ticked_items(entry, exercise->rubric);
  }
  const auto add = [&](std::size_t student) {
    // Removing a mark by hand removes those of its parts too.
    const bool removes_all =
        entry.is_removal && !entry.is_excused && entry.replaces.empty() && entry.item.empty();
    for (const Part part : {Part::whole, Part::answer, Part::reason}) {
      OverrideEntry seated = entry;
      seated.part = part;
      if (part == entry.part || (removes_all && entry.part == Part::whole))
        dockets_[{student, *position, part, entry.item}].add(std::move(seated), is_kept);
    }
  };
  if (entry.student == everyone || !entry.item.empty()) {
    add(0);
    return {};
  }
  const Addressees::Found found = addressees.students_called(entry.student);
  if (found.is_group) entry.group = entry.student;
  for (const Submission* student : found.students) {
    entry.student = student->who.student;
    add(static_cast<std::size_t>(student - input_.submissions.data()) + 1);
  }
  return std::string(found.students.empty() ? no_such_student : "");
}

// A mark can be removed although its student or its exercise has gone, and one that is missing from
// the folder can be given again.
void Overrides::remove_by_name(const std::vector<OverrideFile>& given) {
  std::set<std::tuple<std::string, std::string>> unseated, named, removed;
  for (const OverrideEntry& entry : unused_) {
    if (!entry.is_removal) unseated.insert(names_in(entry));
  }
  for (const OverrideFile& file : given) {
    for (const OverrideEntry& entry : file.entries) {
      if (!unseated.contains(names_in(entry))) named.insert(names_in(entry));
    }
  }
  for (const KeptMark& mark : dropped_) {
    if (named.contains(names_in(mark.entry))) removed.insert(names_in(mark.entry));
  }
  const auto is_removed = [&](const OverrideEntry& entry) {
    return removed.contains(names_in(entry));
  };
  std::erase_if(dropped_, [&](const KeptMark& mark) { return is_removed(mark.entry); });
  std::erase_if(unused_, is_removed);
}

Ruling Overrides::settle(Docket& docket, const Basis& now) {
  return docket.settle(
      now, {subject_of(docket.any_entry()),
            [&](std::string_view code, const OverrideEntry& entry, const std::string& text) {
              input_.notices.push_back(
                  {code, fmt::format("{}{}{}.", entry.place, entry.place.empty() ? "" : ": ", text),
                   file_of(entry), entry.student});
            }});
}

void Overrides::settle_rubrics() {
  for (const auto& exercise : assignment_.exercises) rubrics_.push_back(exercise->rubric);
  std::vector<std::tuple<std::uint64_t, std::string, std::size_t, double>> added;
  for (auto& [seat, docket] : dockets_) {
    if (seat.item.empty() || seat.exercise == rubrics_.size()) continue;
    Rubric& rubric = rubrics_[seat.exercise];
    const RubricItem* item = find_item(rubric, seat.item);
    const Ruling ruling = settle(docket, {.points = item != nullptr ? item->points : 0});
    // The spec has been changed since, and is the newer.
    if (ruling.hold == Hold::stale) docket.forget();
    if (ruling.hold == Hold::disputed) disputed_items_.emplace(seat.exercise, seat.item);
    if (ruling.valued == nullptr && ruling.hold != Hold::disputed) continue;
    const OverrideEntry& entry = ruling.valued != nullptr ? *ruling.valued : docket.any_entry();
    if (item == nullptr) {
      added.emplace_back(entry.position, seat.item, seat.exercise, entry.worth.value_or(0));
    } else {
      rubric[static_cast<std::size_t>(item - rubric.data())].points = entry.worth.value_or(0);
    }
  }
  std::sort(added.begin(), added.end());
  for (const auto& [position, text, exercise, worth] : added)
    rubrics_[exercise].push_back({text, text, worth});
}

void Overrides::weigh_against_whole(const Seat& seat, Rulings& rulings, bool is_part_by_hand,
                                    bool is_whole_by_hand) {
  Ruling& whole = rulings[0];
  Ruling& part = rulings[static_cast<std::size_t>(seat.part)];
  if (whole.valued == nullptr || whole.valued->is_excused || part.valued == nullptr) return;
  const OverrideEntry& newer = *(is_whole_by_hand ? whole : part).valued;
  const auto tell = [&](std::string_view code, const std::string& text) {
    input_.notices.push_back({code, newer.place + ": " + text, file_of(newer), newer.student});
  };
  if (is_part_by_hand == is_whole_by_hand) {
    tell("disputed-mark",
         fmt::format("{} has a score, and so has the whole exercise. A person must choose.",
                     subject_of(*part.valued)));
    whole = {.hold = Hold::disputed};
    return;
  }
  Ruling& older = is_whole_by_hand ? part : whole;
  tell("replaced-mark",
       fmt::format("this replaces your mark of {} for {}.", older.valued->value(),
                   is_whole_by_hand ? subject_of(*older.valued) : "the whole exercise"));
  dockets_[{seat.student, seat.exercise, older.valued->part}].withdraw();
  older.valued = nullptr;
}

std::vector<Overrides::Rulings> Overrides::rulings_of(std::size_t position,
                                                      const MarkedStudent* student) {
  std::vector<Rulings> all(assignment_.exercises.size() + 1);
  std::set<std::pair<std::size_t, Part>> given_by_hand;
  for (auto next = dockets_.lower_bound({position, 0});
       next != dockets_.end() && next->first.student == position; ++next) {
    const Seat& seat = next->first;
    if (!seat.item.empty()) continue;
    Basis now;
    if (seat.exercise < rubrics_.size()) {
      now.points = points_for(seat.part, *assignment_.exercises[seat.exercise]);
      now.rubric = &rubrics_[seat.exercise];
      // A mark for everyone rests on no answer, and is often given because the key was wrong.
      if (student != nullptr) {
        now.fingerprints = fingerprints_of(*student, seat.exercise);
        now.key = keys_[seat.exercise];
      }
    }
    if (next->second.has_score_by_hand()) given_by_hand.emplace(seat.exercise, seat.part);
    Rulings& rulings = all[seat.exercise];
    rulings[static_cast<std::size_t>(seat.part)] = settle(next->second, now);
    if (seat.part != Part::whole)
      weigh_against_whole(seat, rulings, given_by_hand.contains({seat.exercise, seat.part}),
                          given_by_hand.contains({seat.exercise, Part::whole}));
  }
  return all;
}

Marking Overrides::marking_from(const Rulings& own, std::size_t exercise) const {
  Marking marking;
  const Rulings& common = for_everyone_[exercise];
  marking.is_own = std::any_of(own.begin(), own.end(), says_anything);
  for (std::size_t part = 0; part < own.size(); ++part) {
    const bool is_own = says_anything(own[part]) || (part == 0 && marking.is_own);
    const Ruling& ruling = is_own ? own[part] : common[part];
    for (const Ruling* each : {is_own ? nullptr : &common[part], &own[part]}) {
      if (each != nullptr)
        marking.comments.insert(marking.comments.end(), each->comments.begin(),
                                each->comments.end());
    }
    Marking::OfPart& marked = marking.parts[part];
    marked.hold = ruling.hold;
    if (ruling.valued == nullptr) continue;
    const OverrideEntry& entry = *ruling.valued;
    marked.score = parse_amount(entry.score);
    if (!entry.rubric) continue;
    std::vector<RubricItem> ticked;
    for (const RubricItem& item : rubrics_[exercise]) {
      if (!holds(*entry.rubric, item.id)) continue;
      ticked.push_back(item);
      if (disputed_items_.contains({exercise, item.id})) marked.hold = Hold::disputed;
    }
    if (marked.hold != Hold::none) continue;
    marked.score = rubric_score(rubrics_[exercise], ticked, entry.extra,
                                points_for(entry.part, *assignment_.exercises[exercise]));
    marking.ticked.insert(marking.ticked.end(), ticked.begin(), ticked.end());
  }
  return marking;
}

void Overrides::apply(std::span<MarkedStudent> students) {
  if (dockets_.empty()) return;
  const auto excuses = [](const Rulings& rulings) {
    return rulings[0].valued != nullptr && rulings[0].valued->is_excused;
  };
  for (MarkedStudent& student : students) {
    const std::vector<Rulings> own = rulings_of(
        static_cast<std::size_t>(student.submission - input_.submissions.data()) + 1, &student);
    for (std::size_t i = 0; i < student.marks.size(); ++i) {
      Marking marking = marking_from(own[i], i);
      marking.is_excused = excuses(own[i]) || excuses(for_everyone_[i]) || excuses(own.back()) ||
                           excuses(for_everyone_.back());
      const auto is_said = [](const Marking::OfPart& part) {
        return part.score || part.hold != Hold::none;
      };
      const auto has_score = [](const Ruling& ruling) {
        return ruling.valued != nullptr && !ruling.valued->is_excused;
      };
      const auto tell = [&](std::string_view code, std::string_view what) {
        const std::string& id = student.submission->who.student;
        input_.notices.push_back({code,
                                  fmt::format("{} has a mark of their own for {}, {}.", id,
                                              assignment_.exercises[i]->id, what),
                                  "", id});
      };
      const Rulings& common = for_everyone_[i];
      if (marking.is_excused) {
        if (std::any_of(own[i].begin(), own[i].end(), has_score))
          tell("excused-mark", "which does not count while they are excused");
        marking = {.is_excused = true, .comments = marking.comments};
      } else if ((marking.is_own && has_score(common[0])) ||
                 (has_score(own[i][0]) && std::any_of(common.begin(), common.end(), has_score))) {
        tell("own-mark", "and does not get the one for everyone");
      }
      if (marking.is_excused || !marking.comments.empty() ||
          std::any_of(marking.parts.begin(), marking.parts.end(), is_said))
        put_on(student.marks[i], std::move(marking));
    }
    adjust(student, for_everyone_.back()[0]);
    adjust(student, own.back()[0]);
  }
}

std::vector<const OverrideEntry*> Overrides::entries() const {
  std::vector<const OverrideEntry*> all;
  for (const auto& [seat, docket] : dockets_) {
    for (const OverrideEntry& entry : docket.entries()) all.push_back(&entry);
  }
  return all;
}

}  // namespace myhill
