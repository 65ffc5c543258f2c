#include "grader/outline/numberings.hpp"

#include <set>

#include "core/support/text.hpp"
#include "grader/input/page_text.hpp"

namespace myhill {
namespace {

using Rank = Label::Rank;

// 2 for "2", "b" and "ii".
std::size_t ordinal_of(const std::string& key, bool is_roman) {
  for (std::size_t value = 1; (is_roman || key.size() > 1) && !is_digit(key[0]) && value < 40;
       ++value) {
    if (key == list_number(value, "i")) return value;
  }
  return parse_size(key, key.size() == 1 ? static_cast<std::size_t>(key[0] - 'a' + 1) : SIZE_MAX);
}

struct Series {
  [[nodiscard]] const Label* first() const { return entries.front().label; }

  // The entry that the label stands under, if any.
  [[nodiscard]] const Entry* above(const Label* label) const {
    const auto next = std::partition_point(entries.begin(), entries.end(),
                                           [&](const Entry& each) { return each.label <= label; });
    return next == entries.begin() ? nullptr : &*(next - 1);
  }

  [[nodiscard]] bool encloses(const Series& other) const {
    const Entry* item = above(other.first());
    return item != nullptr && item != &entries.back() && item == above(other.entries.back().label);
  }

  // Each of the other's labels stands under this one's label for the same part.
  [[nodiscard]] bool agrees_with(const Series& other) const {
    return std::all_of(other.entries.begin(), other.entries.end(), [&](const Entry& entry) {
      return above(entry.label) != nullptr && above(entry.label)->part == entry.part;
    });
  }

  // Its headings are of a higher level, and the other's first stands under one of them.
  [[nodiscard]] bool is_over(const Series& other) const {
    return other.first()->heading_level != SIZE_MAX &&
           first()->heading_level < other.first()->heading_level &&
           above(other.first()) != nullptr &&
           (above(other.first()) != &entries.back() || entries.size() == 1);
  }

  // "Solution 1" and "Solution 2", after the problems.
  [[nodiscard]] bool solves(const Series& other) const {
    return first()->opens_solution && !other.first()->opens_solution && parts.size() > 1 &&
           parts.size() >= other.parts.size() && first() > other.entries.back().label;
  }

  // As the parts of several questions do, all in one style.
  [[nodiscard]] bool begins_again() const {
    return std::count_if(entries.begin(), entries.end(),
                         [&](const Entry& each) { return each.order == entries[0].order; }) > 1;
  }

  std::vector<Entry> entries{};
  Rank rank = Rank::bullet;
  std::set<const Question*> parts{};
};

class Chooser {
 public:
  Chooser(const Question& question, const ExerciseMatcher& matcher)
      : question_(question), matcher_(matcher) {}

  Choice choose(std::span<const Label> labels) {
    for (const Label& label : labels) enter(label);
    for (Series& series : all_) name_parts(series);
    const auto is_better = [](const Series& a, const Series& b) {
      return std::tuple(!a.parts.empty(), a.rank, a.parts.size(), b.first()) >
             std::tuple(!b.parts.empty(), b.rank, b.parts.size(), a.first());
    };
    std::sort(all_.begin(), all_.end(), is_better);
    if (all_.empty() || all_[0].parts.empty()) return {};
    Series* best = all_.data();
    for (Series& other : all_) {
      const bool is_a_peer = other.rank == best->rank && other.parts.size() > 1;
      const bool is_outer = other.parts.size() > best->parts.size()
                                ? other.encloses(*best)
                                : is_a_peer && other.first() < best->first() &&
                                      !other.begins_again() &&
                                      (best->begins_again() || has_steps(other, *best));
      if (other.rank > Rank::bullet &&
          (is_outer || other.solves(*best) || (other.rank >= best->rank && other.is_over(*best)) ||
           (other.parts.size() >= best->parts.size() && other.agrees_with(*best))))
        best = &other;
    }
    return settle(*best);
  }

 private:
  // An argument, unlike a regex or an automaton.
  [[nodiscard]] bool may_have_steps(const Question* part) const {
    return part == nullptr || !part->exercise ||
           !matcher_.assignment().exercises[*part->exercise]->traits.describes_target;
  }

  [[nodiscard]] bool has_steps(const Series& outer, const Series& inner) const {
    const Entry* item = outer.above(inner.first());
    return item != nullptr && item == outer.above(inner.entries.back().label) &&
           item->part != nullptr && item->part->exercise && may_have_steps(item->part);
  }

  [[nodiscard]] const Question* part_called(const std::string& key) const {
    Numbering path = question_.path;
    path.push_back(key);
    return matcher_.question(path);
  }

  // Its numbers below this question, whether it gives the question's own or not.
  [[nodiscard]] Numbering keys_of(const Label& label) const {
    const Numbering& all = label.exercise ? matcher_.path_of(*label.exercise) : label.numbering;
    const Numbering& path = question_.path;
    if (all.size() > path.size() && std::equal(path.begin(), path.end(), all.begin()))
      return {all.begin() + static_cast<std::ptrdiff_t>(path.size()), all.end()};
    return all.size() == 1 && !label.exercise ? all : Numbering{};
  }

  void enter(const Label& label) {
    Entry entry{&label, nullptr};
    for (const std::string& key : keys_of(label))
      entry.order.push_back(ordinal_of(key, label.count == Label::Count::roman));
    if (entry.order.empty() && label.rank != Rank::bullet) return;
    // Plain numbers begin anew in an inner list. A list that ends goes back to the one around it.
    std::vector<std::size_t>& open = open_[label.style];
    const auto rises = [&](std::size_t series) {
      return all_[series].entries.back().order < entry.order;
    };
    const auto is_next = [&](std::size_t series) {
      return all_[series].entries.back().order[0] + 1 == entry.order[0];
    };
    if (label.rank == Rank::number) {
      const auto next = std::find_if(open.rbegin(), open.rend(), is_next);
      const auto outermost =
          next != open.rend() ? next.base() - 1 : std::find_if(open.begin(), open.end(), rises);
      constexpr std::size_t deepest = 5;
      if (outermost != open.end())
        open.erase(outermost + 1, open.end());
      else if (open.size() >= deepest)
        open.back() = add_series(label);
      else
        open.push_back(add_series(label));
    }
    if (open.empty()) open.push_back(add_series(label));
    all_[open.back()].entries.push_back(std::move(entry));
  }

  std::size_t add_series(const Label& label) {
    all_.push_back({.rank = label.rank});
    return all_.size() - 1;
  }

  // "3.1" and "3.2" count within Homework 3, unless question 3 has such parts.
  [[nodiscard]] bool has_the_sheets_number(const Series& series) const {
    const auto is_prefixed = [&](const Entry& entry) {
      const Numbering& keys = entry.label->numbering;
      return keys.size() > 1 && is_digit(keys[1][0]) && keys[0] == series.first()->numbering[0] &&
             matcher_.question({keys[0], keys[1]}) == nullptr &&
             matcher_.question({keys[1]}) != nullptr;
    };
    return question_.path.empty() &&
           std::all_of(series.entries.begin(), series.entries.end(), is_prefixed);
  }

  void name_parts(Series& series) const {
    const std::vector<const Question*>& parts = question_.parts;
    const bool is_prefixed = has_the_sheets_number(series);
    const bool is_whole = series.entries.size() == parts.size();
    const bool has_no_gap = series.entries.back().order == std::vector{series.entries.size()};
    for (Entry& entry : series.entries) {
      const Label& label = *entry.label;
      const auto position = static_cast<std::size_t>(&entry - series.entries.data());
      Numbering keys = keys_of(label);
      if ((label.is_counted_throughout || (label.opens_solution && is_whole)) &&
          !question_.path.empty())
        keys = {std::to_string(position + 1)};
      entry.is_unsure = (label.is_guessed || (label.may_have_shifted && has_no_gap)) && !is_whole;
      if (is_prefixed) {
        entry.is_unsure |= keys[0] != assignment_number(matcher_.assignment().title) && !is_whole;
        keys.erase(keys.begin());
      }
      entry.part = keys.empty() ? nullptr : part_called(keys[0]);
      // Parts that are counted in another way, or not at all, go by their positions.
      const std::string& first_part = parts[0]->path.back();
      const bool is_alike = !keys.empty() && first_part[0] != '#' &&
                            is_digit(keys[0][0]) == is_digit(first_part[0]) &&
                            (label.count == Label::Count::roman) == (first_part == "i");
      const std::size_t number =
          keys.empty() ? position + 1 : ordinal_of(keys[0], label.count == Label::Count::roman);
      const bool may_count =
          (is_whole && parts.size() > 1) ||
          (!keys.empty() &&
           (first_part[0] == '#' || (label.rank > Rank::number && !question_.path.empty())));
      if (entry.part == nullptr && !is_alike && may_count && number >= 1 &&
          number <= parts.size()) {
        entry.part = parts[number - 1];
        entry.is_unsure = true;
        if (first_part[0] != '#') series.rank = Rank::bullet;
      }
      if (entry.part == nullptr) continue;
      series.parts.insert(entry.part);
      // "1.1" and "1.2" may be two exercises, however the assignment numbers them.
      entry.is_unsure |= entry.part->parts.empty() && keys.size() > 1 && is_digit(keys[1][0]);
    }
  }

  // Whether the label would stand in order among the chosen ones.
  static bool fills_a_gap(const Series& chosen, const Entry& entry) {
    if (chosen.parts.contains(entry.part) || entry.order.empty() || entry.order[0] == 0)
      return false;
    if (entry.part == nullptr && entry.label->count != chosen.first()->count) return false;
    if (entry.label->rank == Rank::heading && chosen.rank <= Rank::heading &&
        entry.part != nullptr && entry.label->exercise)
      return true;
    const Entry* before = chosen.above(entry.label);
    const Entry* after = before == nullptr                  ? chosen.entries.data()
                         : before == &chosen.entries.back() ? nullptr
                                                            : before + 1;
    return (before == nullptr || before->order < entry.order) &&
           (after == nullptr || entry.order < after->order);
  }

  static void add(Series& chosen, const Entry& entry) {
    const Entry* before = chosen.above(entry.label);
    const auto place = chosen.entries.insert(
        chosen.entries.begin() + (before == nullptr ? 0 : before + 1 - chosen.entries.data()),
        entry);
    if (entry.part != nullptr) chosen.parts.insert(entry.part);
    if (entry.is_unsure && place != chosen.entries.begin()) (place - 1)->is_unsure = true;
  }

  Choice settle(const Series& best) {
    Series chosen = best;
    bool has_rival = false;
    for (const Series& other : all_) {
      if (&other == &best || other.rank == Rank::bullet) continue;
      const bool is_alike = other.first()->style == best.first()->style;
      const auto is_new = [&](const Entry& entry) { return fills_a_gap(chosen, entry); };
      // "2a" and "2b" may stand among "1." and "3.".
      if ((!other.parts.empty() || other.rank > Rank::number) &&
          std::all_of(other.entries.begin(), other.entries.end(), is_new)) {
        for (const Entry& entry : other.entries) add(chosen, entry);
        continue;
      }
      if (other.parts.empty() || best.agrees_with(other)) continue;
      // After steps 1 and 2 of the second answer, "3." is either a step or the third answer.
      // So is a lone "2." after the third.
      if (Entry last = other.entries.back();
          is_alike && last.part != nullptr &&
          (is_new(last) || (other.entries.size() == 1 && !chosen.parts.contains(last.part)))) {
        last.is_unsure = true;
        add(chosen, last);
      }
      if (best.encloses(other) || best.is_over(other) || best.solves(other) ||
          has_steps(best, other) || other.begins_again() || other.first()->is_guessed)
        continue;
      const bool is_after = other.first() > best.entries.back().label;
      const bool may_be_steps =
          is_after && (may_have_steps(best.entries.back().part) || other.rank < best.rank);
      if (other.rank == best.rank && other.parts.size() == best.parts.size() &&
          best.parts.size() > 1 && !may_be_steps)
        return {};
      has_rival |=
          may_be_steps
              ? other.rank == best.rank && other.parts.size() == best.parts.size() &&
                    best.parts.size() > 1
              : other.parts.size() > best.parts.size() ||
                    (other.parts.size() > 1 &&
                     (other.rank == best.rank ||
                      (best.rank < Rank::heading && other.parts.size() == best.parts.size())));
    }
    Choice choice{std::move(chosen.entries)};
    const std::vector<std::size_t>& first = choice.entries[0].order;
    const bool counts_from_zero = !first.empty() && first[0] == 0 &&
                                  choice.entries[0].part == nullptr && best.rank == Rank::number;
    for (Entry& entry : choice.entries) entry.is_unsure |= has_rival || counts_from_zero;
    for (const Series& other : all_) {
      for (const Entry& entry : other.entries) {
        if (entry.part != nullptr && other.rank > Rank::bullet &&
            !chosen.parts.contains(entry.part))
          choice.passed_over.push_back(entry);
      }
    }
    return choice;
  }

  const Question& question_;
  const ExerciseMatcher& matcher_;
  std::vector<Series> all_;
  std::map<std::string_view, std::vector<std::size_t>>
      open_;  // for each style, from the outside in
};

}  // namespace

Choice choose_numbering(std::span<const Label> labels, const Question& question,
                        const ExerciseMatcher& matcher) {
  return Chooser(question, matcher).choose(labels);
}

}  // namespace myhill
