#include "grader/requests/listing.hpp"

#include <fmt/format.h>

#include "grader/answers/automata/table_writer.hpp"
#include "grader/exercise/question.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/input/hash.hpp"
#include "grader/requests/automaton_json.hpp"

namespace myhill {
namespace {

std::string editor_json(const Editor& editor) {
  constexpr const char* names[] = {"text",         "prose",      "grid",
                                   "text-or-grid", "one-option", "several-options"};
  JsonObject json;
  json.text("is", names[static_cast<std::size_t>(editor.is)])
      .flag("empty_moves", editor.has_empty_moves)
      .texts("options", editor.options);
  const Worksheet& sheet = editor.worksheet;
  if (sheet.is.empty()) return json.str();
  std::vector<std::string> sizes;
  sizes.reserve(sheet.sizes.size());
  for (const std::size_t size : sheet.sizes) sizes.push_back(std::to_string(size));
  return json
      .raw("worksheet", JsonObject()
                            .text("is", sheet.is)
                            .texts("labels", sheet.labels)
                            .list("sizes", sizes)
                            .str())
      .str();
}

std::string traits_json(const KindTraits& traits) {
  return JsonObject()
      .flag("is_one_regex", traits.is_one_regex())
      .flag("is_deterministic", traits.is_deterministic)
      .flag("may_be_argument", traits.may_be_argument)
      .flag("is_argument", traits.is_argument)
      .flag("is_split", traits.is_split)
      .flag("chooses_own_symbols", traits.chooses_own_symbols)
      .str();
}

// Each comes with its table, so that a page can find its place in the givens.
std::vector<std::string> given_automata(const Exercise& exercise) {
  std::vector<std::string> items;
  for (const Machine* machine : exercise.checker->given_machines())
    items.push_back(automaton_json(*machine, exercise.alphabet)
                        .text("table", write_table(*machine, exercise.alphabet))
                        .str());
  return items;
}

}  // namespace

std::string question_json(const Exercise& exercise) {
  constexpr const char* levels[] = {"counterexample", "verdict", "hint", "none"};
  return JsonObject()
      .text("id", exercise.id)
      .text("title", exercise.title)
      .text("prompt", exercise.prompt)
      .text("kind", exercise.kind)
      .text("topic", exercise.topic)
      .text("difficulty", exercise.difficulty)
      .number("points", exercise.all_points())
      .raw("reason_points", number_or_null(exercise.reason_points))
      .flag("bonus", exercise.is_bonus)
      .text("feedback", levels[static_cast<std::size_t>(exercise.options.feedback)])
      .number("variant", static_cast<double>(exercise.variant.number))
      .number("variants", static_cast<double>(variant_count(exercise)))
      .text("asks", digest_of_question(exercise))
      .text("common_title", common_title(exercise))
      .texts("alphabet", exercise.alphabet.names())
      .text("givens", exercise.checker->givens())
      .list("given_automata", given_automata(exercise))
      .text("template", exercise.checker->answer_template())
      .raw("editor", editor_json(exercise.checker->editor()))
      .raw("traits", traits_json(exercise.traits))
      .str();
}

std::string edition_json(std::string_view course, std::string_view keys) {
  const auto digest = [](std::string_view text) {
    return text.empty() ? "" : fmt::format("{:016x}", stable_hash(text));
  };
  return JsonObject().text("course", digest(course)).text("edition", digest(keys)).str();
}

std::string listing_json(const Assignment& assignment, std::string_view student) {
  std::vector<std::string> items;
  items.reserve(assignment.exercises.size());
  for (const auto& exercise : assignment.exercises)
    items.push_back(question_json(variant_for(*exercise, student)));
  return JsonObject()
      .number("version", 1)
      .text("title", assignment.title)
      .text("instructions", assignment.instructions)
      .list("exercises", items)
      .str();
}

}  // namespace myhill
