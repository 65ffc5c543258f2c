#include "grader/grading/verify.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "core/automata/compare.hpp"
#include "core/automata/properties.hpp"
#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/grading/verify_variants.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/spec/grade.hpp"
#include "grader/spec/other_variants.hpp"
#include "grader/system/loader.hpp"
#include "grader/system/parallel.hpp"
#include "grader/system/spec_files.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

class Audit {
 public:
  explicit Audit(const Exercise& exercise) : exercise_(exercise) {}

  std::vector<Finding> run() {
    for (const SpecWarning& warning : exercise_.warnings) {
      findings_.push_back({warning.is_problem, warning.code,
                           std::string(trim(warning.text + " " + warning.remedy)), warning.place});
    }
    // Until the key is clear, its solutions and examples would only repeat that it is not.
    if (std::any_of(findings_.begin(), findings_.end(), [](auto& each) { return each.is_error; }))
      return std::move(findings_);
    const Checker::Marks marks = exercise_.checker->marks();
    if (marks == Checker::Marks::by_a_person) return std::move(findings_);
    for (const KeyAnswer& solution : exercise_.solutions) check_answer(solution, Verdict::correct);
    for (const KeyAnswer& mistake : exercise_.mistakes) check_answer(mistake, Verdict::incorrect);
    try {
      for (const KeyWord& word : exercise_.accepts) check_word(word, true);
      for (const KeyWord& word : exercise_.rejects) check_word(word, false);
      if (const auto cause = exercise_.checker->why_unsolvable())
        add(true, "unsolvable", "no answer can be correct: " + *cause, exercise_.origin);
    } catch (const LimitReached& error) {
      add(true, "limit", fmt::format("the key could not be checked: {}.", error.what()),
          exercise_.origin);
    }
    if (exercise_.checker->may_be_unsolvable() && exercise_.solutions.empty()) {
      add(false, "no-solution",
          "no solution shows that this language is not regular, and a set can be regular in "
          "disguise. Add one to `solutions`" +
              std::string(!exercise_.traits.is_argument
                              ? ", or give the regular language as `equals`."
                              : "."),
          exercise_.origin);
    }
    // A construction's input may accept anything it likes.
    if (exercise_.language.nfa && find_kind(exercise_.kind)->needs <= Needs::regular_language)
      check_trivial(*exercise_.language.nfa);
    const bool has_opinion =
        !exercise_.accepts.empty() || !exercise_.rejects.empty() ||
        std::any_of(exercise_.solutions.begin(), exercise_.solutions.end(),
                    [&](const KeyAnswer& each) { return !repeats_target(each); });
    if (!has_opinion && marks == Checker::Marks::computed) {
      add(false, "no-second-opinion",
          "nothing checks the key. Add `accepts` and `rejects`, or `solutions` written apart from "
          "the target.",
          exercise_.origin);
    }
    return std::move(findings_);
  }

 private:
  void add(bool is_error, std::string_view code, std::string text, const Origin& origin) {
    Place place = locate({origin.file, origin.line, origin.column}, "", {});
    place.caret.clear();
    findings_.push_back({is_error, code, std::move(text), std::move(place)});
  }

  [[nodiscard]] bool repeats_target(const KeyAnswer& solution) const {
    if (!exercise_.language.regex || !exercise_.traits.is_one_regex()) return false;
    try {
      const Regex regex = read_regex(piece_of(exercise_, solution.text), exercise_.alphabet,
                                     exercise_.options.plus);
      return to_text(regex, exercise_.alphabet, 10'000) ==
             to_text(*exercise_.language.regex, exercise_.alphabet, 10'000);
    } catch (const std::runtime_error&) {
      return false;
    }
  }

  void check_answer(const KeyAnswer& key, Verdict expected) {
    const bool solution = expected == Verdict::correct;
    const Result result = grade_in_full(exercise_, key.text);
    if (result.verdict == Verdict::incorrect && !solution && exercise_.variants != nullptr &&
        is_right_for_another(grade_answer(exercise_, key.text)))
      add(false, "mistake-fits-another-variant",
          "this mistake is right for another variant, so whoever makes it will wait for a person.",
          key.origin);
    if (result.verdict == expected || (solution && result.lacks_only_proof)) return;
    std::string text = fmt::format("the {} {} is graded {}.", solution ? "solution" : "mistake",
                                   quote(abridge(replace_all(trim(key.text), "\n", " "), 50)),
                                   name_of(result.verdict));
    for (const Message& message : result.messages) {
      if (!is_one_of(message.code, {"hint", "diagnosis", "partial-credit"}))
        text += " " + replace_all(message.text, "Your ", "The ");
    }
    if (result.suggestion && !exercise_.rivals.empty())
      text +=
          " Add `empty: in` or `empty: out` to `number`, or list ε under `accepts` or `rejects`.";
    add(true, solution ? "solution-fails" : "mistake-does-not-fail", std::move(text), key.origin);
    if (!result.messages.empty() && result.messages[0].span)
      findings_.back().place = locate(key.origin, key.text, *result.messages[0].span);
  }

  void check_word(const KeyWord& key, bool expected) {
    Budget budget(exercise_.limits.work);
    if (exercise_.language.contains(key.word, budget) == expected) return;
    add(true, expected ? "accepts-disagrees" : "rejects-disagrees",
        fmt::format("{} is listed under `{}`, but the target {} it.",
                    exercise_.alphabet.show(key.word), expected ? "accepts" : "rejects",
                    expected ? "rejects" : "accepts"),
        key.origin);
  }

  void check_trivial(const Nfa& target) {
    Budget budget(exercise_.limits.work / 10);
    const bool is_empty = compare(only_words(target.symbols, {}), target, budget).equal();
    const Difference from_all = compare(all_words(target.symbols), target, budget);
    if (exercise_.is_trivial) {
      if (!is_empty && from_all.differs())
        add(true, "not-trivial",
            "`trivial` is set, but the target has some words and lacks others.", exercise_.origin);
    } else if (is_empty || from_all.equal()) {
      add(false, is_empty ? "empty-target" : "universal-target",
          fmt::format("the target language {}. If that is meant, add `trivial: true`.",
                      is_empty ? "is empty" : "holds every word"),
          exercise_.origin);
    }
  }

  const Exercise& exercise_;
  std::vector<Finding> findings_;
};

}  // namespace

bool Verified::is_sound() const {
  return std::none_of(findings.begin(), findings.end(),
                      [](const Finding& finding) { return finding.is_error; });
}

std::size_t Verification::count(bool errors) const {
  std::size_t total = 0;
  for (const Verified& item : items) {
    for (const Finding& finding : item.findings) total += finding.is_error == errors ? 1 : 0;
  }
  return total;
}

std::vector<Finding> verify_exercise(const Exercise& exercise) {
  if (exercise.variants == nullptr) return Audit(exercise).run();
  std::vector<Finding> findings;
  std::vector<const Exercise*> built;
  // One slip in the spec shows in every variant, so only its first is given in full.
  std::map<std::pair<std::string_view, std::string>, std::pair<std::size_t, std::size_t>> repeats;
  const auto add = [&](Finding finding) {
    const auto [entry, is_new] =
        repeats.try_emplace({finding.code, finding.place.label}, findings.size(), 0);
    if (is_new) return findings.push_back(std::move(finding));
    ++entry->second.second;
  };
  for (std::size_t number = 0; number < exercise.variants->size(); ++number) {
    try {
      const Exercise& variant = *built.emplace_back(&exercise.variants->at(number));
      for (Finding& finding : Audit(variant).run()) {
        if (!is_one_of(finding.code, {"unknown-name", "unused-name", "no-second-opinion"}))
          finding.text =
              fmt::format("in the variant {}: {}", variant.variant.label(), finding.text);
        add(std::move(finding));
      }
    } catch (const SpecError& error) {
      add({true, "bad-spec", error.cause, error.place});
    }
  }
  for (const auto& [where, repeat] : repeats) {
    if (repeat.second > 0 && findings[repeat.first].code != "no-second-opinion")
      findings[repeat.first].text +=
          fmt::format(" The same goes for {}.", counted(repeat.second, "other variant"));
  }
  for (Finding& finding : compare_variants(built)) findings.push_back(std::move(finding));
  return findings;
}

Verification verify_paths(const std::vector<std::string>& paths, const LimitSettings& limits,
                          unsigned jobs) {
  Verification verification;
  Limits scratch;
  apply_limits(scratch, limits);
  // Assignments come first: a file that one of them includes may need its defaults.
  std::vector<fs::path> specs;
  std::vector<fs::path> single_files;
  for (const fs::path path : paths) {
    std::error_code unknown;
    if (!fs::exists(path, unknown))
      throw UsageError(fmt::format("there is no file or folder {}", path.string()));
    SpecFiles found = fs::is_directory(path) ? find_specs(path) : SpecFiles{{}, {path}};
    specs.insert(specs.end(), found.assignments.begin(), found.assignments.end());
    single_files.insert(single_files.end(), found.exercises.begin(), found.exercises.end());
    verification.skipped.insert(verification.skipped.end(), found.others.begin(),
                                found.others.end());
  }
  specs.insert(specs.end(), single_files.begin(), single_files.end());
  if (specs.empty()) throw UsageError(fmt::format("no specs were found in {}", join(paths, ", ")));

  std::set<fs::path> seen;
  std::vector<std::unique_ptr<const Exercise>> exercises;
  for (const fs::path& path : specs) {
    if (!seen.insert(fs::weakly_canonical(path)).second) continue;
    std::vector<SpecError> problems;
    try {
      Assignment assignment = load_assignment(path, limits, &problems);
      for (const std::string& file : assignment.files) seen.insert(fs::weakly_canonical(file));
      std::move(assignment.exercises.begin(), assignment.exercises.end(),
                std::back_inserter(exercises));
    } catch (const SpecError& error) {
      problems.push_back(error);
    } catch (const UsageError& error) {
      problems.emplace_back(locate(Origin::of_file(path.string()), "", {}),
                            SyntaxError(error.what(), {}));
    }
    for (const SpecError& problem : problems)
      verification.items.push_back(
          {problem.place.file, "", {{true, "bad-spec", problem.cause, problem.place}}});
  }
  std::erase_if(verification.skipped,
                [&](const fs::path& path) { return seen.contains(fs::weakly_canonical(path)); });
  const std::size_t first = verification.items.size();
  verification.items.resize(first + exercises.size());
  for_each_index(exercises.size(), jobs, [&](std::size_t i) {
    verification.items[first + i] = {exercises[i]->file, exercises[i]->id,
                                     verify_exercise(*exercises[i])};
  });
  return verification;
}

}  // namespace myhill
