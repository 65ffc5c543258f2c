// Takes the one candidate that explains the files. docs/classes.md prints these rules.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/intake/layout/candidates.hpp"
#include "grader/intake/layout/student_names.hpp"

namespace myhill {
namespace {

using Candidates = std::vector<const Candidate*>;

bool is_most(std::size_t part, std::size_t whole) { return 2 * part > whole; }

// Some students are called Key or New, but not three in four.
bool has_names(const Candidate& one) {
  return is_most(one.at_level, one.files) && 4 * one.telling > one.at_level;
}

bool seat_alike(const Layout& a, const Layout& b) {
  const auto id_at = [](const Layout& layout, const Layout::Seat& seat) {
    return std::pair(seat.student == Layout::nobody
                         ? ""
                         : std::string_view(layout.students[seat.student].who.student),
                     seat.exercise ? seat.exercise->exercise : Layout::nobody);
  };
  return std::equal(a.seats.begin(), a.seats.end(), b.seats.begin(),
                    [&](const Layout::Seat& one, const Layout::Seat& other) {
                      return id_at(a, one) == id_at(b, other);
                    });
}

bool explains(const Candidate& one, std::size_t most_answers) {
  return one.students > 0 && 2 * one.answers >= most_answers && 2 * one.crowded <= one.students &&
         !one.has_a_word_in_several_sections && 2 * one.in_several_sections < one.students;
}

// Keeps those with the most files of a kind, if that is most of the files.
void keep_most(Candidates& all, std::size_t Candidate::*kind) {
  std::size_t most = 0;
  for (const Candidate* one : all)
    most = std::max(most, is_most(one->*kind, one->files) ? one->*kind : 0);
  std::erase_if(all, [&](const Candidate* one) { return one->*kind < most; });
}

// Whether ids such as 101 and 102 could as well be those of sections.
bool may_merge_students(const Candidate& outer, const Candidate& inner) {
  return outer.level < inner.level && has_names(inner) &&
         2 * outer.with_several_names >= outer.students &&
         ((outer.crowded > 0 && inner.telling == inner.files) ||
          is_most(inner.in_folders, inner.files) || inner.students < inner.files);
}

Candidates narrow(Candidates all, bool has_one_argument) {
  std::size_t most_answers = 0;
  for (const Candidate* one : all) most_answers = std::max(most_answers, one->answers);
  keep_most(all, &Candidate::listed);
  const bool is_listed = is_most(all[0]->listed, all[0]->files);
  if (is_listed && all.size() == 1) return all;
  std::erase_if(all, [&](const Candidate* one) { return !explains(*one, most_answers); });
  // A group on the roster hands in as one, unless its members each answer the same exercise.
  if (is_listed && all.size() > 1 && all[0]->level != all[1]->level)
    return {all[all[0]->crowded > 0 && has_names(*all[1]) ? 1 : 0]};
  Candidates with_ids = all;
  keep_most(with_ids, &Candidate::with_ids);
  const auto is_rival = [&](const Candidate* inner) {
    return may_merge_students(*with_ids[0], *inner);
  };
  if (with_ids.size() < all.size() && std::none_of(all.begin(), all.end(), is_rival))
    all = with_ids;
  if (all.size() == 2 && is_most(all[1]->with_ids, all[1]->files) &&
      may_merge_students(*all[0], *all[1]))
    return {all[1]};
  if (all.size() < 2) return all;
  const Candidate& outer = *all[0];
  if (outer.level == 0 && is_most(all[1]->dated, all[1]->files))
    return outer.repeating > 0 ? Candidates{all[1], &outer} : Candidates{&outer};
  // The one folder in the call is the class, unless it has an id.
  if (outer.level == 0 && has_one_argument && outer.with_ids == 0 &&
      (has_names(*all[1]) || is_most(all[1]->in_folders, all[1]->files)))
    all.erase(all.begin());
  Candidates telling = all;
  std::erase_if(telling, [](const Candidate* one) { return !has_names(*one); });
  return telling.empty() ? Candidates{all[0]} : telling;
}

[[noreturn]] void refuse(const Candidates& all, bool explain, const std::string& command) {
  constexpr std::size_t most_shown = 4;
  std::string text =
      explain ? "more than one layout fits this class" : "no layout fits all of this class";
  text += ", so it is not clear whose each file is. Give a --roster, or run one of these:";
  for (const Candidate* one : all) {
    const std::vector<Layout::Student>& students = one->layout.students;
    text += "\n  " + command;
    text += fmt::format(" --layout '{}'", one->layout.patterns[0]);
    std::vector<std::string> first;
    for (std::size_t i = 0; i < std::min(students.size(), most_shown); ++i)
      first.push_back(abridge(students[i].who.student));
    text += fmt::format("\n    # {}: {}{}", counted(students.size(), "student"),
                        one_line(join(first, ", ")), students.size() > most_shown ? ", …" : "");
  }
  throw UsageError(text);
}

}  // namespace

Layout choose_layout(const std::vector<std::string>& stated, std::span<const Classified> files,
                     const IntakeContext& context, const std::string& command) {
  constexpr std::size_t deepest_level = 6;
  const std::array readings{read_paths(files, First::student, context),
                            read_paths(files, First::exercise, context)};
  const auto read_alike = [](const PathReading& a, const PathReading& b) {
    return a.exercise_depth == b.exercise_depth && a.names.size() == b.names.size() &&
           (a.names.empty() || a.names.back().name == b.names.back().name);
  };
  const std::size_t ways =
      std::equal(readings[0].begin(), readings[0].end(), readings[1].begin(), read_alike) ? 1 : 2;
  std::size_t levels = 1;
  for (const PathReading& reading : readings[0])
    levels = std::clamp(reading.names.size(), levels, deepest_level);
  std::vector<Candidate> candidates;
  for (std::size_t i = 0; i < ways * (levels + 1); ++i) {
    Candidate one = candidate_at(i / ways, files, readings.at(i % ways), context);
    const auto same =
        std::find_if(candidates.begin(), candidates.end(), [&](const Candidate& other) {
          return seat_alike(one.layout, other.layout) ||
                 (one.students > 0 && one.layout.patterns == other.layout.patterns);
        });
    if (same == candidates.end()) candidates.push_back(std::move(one));
  }
  Candidates all;
  for (const Candidate& one : candidates) {
    // Nobody means a whole class to be one student.
    const bool is_one_crowd =
        one.level == 0 && one.students == 1 && one.crowded == 1 && one.with_ids == 0;
    if (one.students > 0 && !is_one_crowd) all.push_back(&one);
  }
  if (!stated.empty()) {
    // A pattern that myhill prints means what it meant then. Any other is taken literally.
    std::erase_if(all, [&](const Candidate* one) { return one->layout.patterns != stated; });
    if (all.empty()) return stated_layout(stated, files, context);
  }
  const bool has_one_argument =
      !files.empty() && files.front().file->argument == files.back().file->argument;
  const Candidates left = all.size() < 2 ? all : narrow(all, has_one_argument);
  if (all.size() > 1 && left.size() != 1) refuse(left.empty() ? all : left, !left.empty(), command);
  Candidate& chosen = left.empty()
                          ? candidates[std::min(ways, candidates.size() - 1)]
                          : candidates[static_cast<std::size_t>(left[0] - candidates.data())];
  chosen.layout.is_stated = !stated.empty();
  for (Layout::Student& student : chosen.layout.students) student.may_be_several &= stated.empty();
  settle_ids(chosen.layout, context);
  note_classmates_inside(chosen.layout, readings[0], context);
  return std::move(chosen.layout);
}

}  // namespace myhill
