#include "grader/spec/keyless.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

// Of those that any kind may have, the ones that a reading needs.
constexpr std::string_view reading_keys = "points plus limits reason";

// As if in quotes, so that nothing looks for it in the spec's file.
Value unplaced(Value value) {
  value.quoted = value.is_text();
  value.offset = value.key_offset = 0;
  for (Value& item : value.items) item = unplaced(std::move(item));
  return value;
}

std::string reading_in(const Exercise& exercise, Written answer) {
  try {
    std::string reading = preview_answer(exercise, answer).reading;
    return exercise.traits.may_be_argument && !reading.empty()
               ? reading
               : exercise.checker->reading_of(piece_of(exercise, answer));
  } catch (const std::runtime_error&) {
    return exercise.checker->Checker::reading_of(answer.text);
  }
}

Result as_handed_in(const Exercise& exercise, Written answer, Result result) {
  const bool is_unread = result.verdict == Verdict::undecided && !result.suggestion &&
                         exercise.checker->marks() != Checker::Marks::by_a_person;
  if (is_unread || result.verdict == Verdict::invalid || result.verdict == Verdict::missing)
    return {.verdict = result.verdict,
            .messages = std::move(result.messages),
            .unopened = result.unopened};
  Result read{Verdict::handed_in};
  for (Message& message : result.messages) {
    if (message.code == "doubt" && !result.lacks_only_proof)
      read.messages.push_back(std::move(message));
  }
  if (exercise.checker->marks() == Checker::Marks::by_a_person) return read;
  const std::string reading(trim(reading_in(exercise, answer)));
  read.say("reading", (has(reading, "\n") ? "Read as:\n" : "Read as: ") + reading);
  return read;
}

}  // namespace

Field keyless_spec(const Field& spec, const Exercise& exercise) {
  const Kind& kind = *find_kind(exercise.kind);
  const Checker& checker = *exercise.checker;
  Value map{.type = Value::Type::map, .offset = spec.value().offset};
  const auto add = [&](std::string_view key, Value value) {
    map.items.push_back(std::move(value));
    map.items.back().key = key;
  };
  const auto add_text = [&](std::string_view key, std::string text) {
    add(key, {.type = Value::Type::text, .quoted = true, .text = std::move(text)});
  };
  add_text("kind", exercise.kind);
  add_text("feedback", "none");
  if (exercise.alphabet.size() > 0) {
    add("alphabet", {.type = Value::Type::list});
    for (const std::string& symbol : exercise.alphabet.names())
      map.items.back().items.push_back({.type = Value::Type::text, .quoted = true, .text = symbol});
  }
  const std::string keys = std::string(reading_keys) + " " + std::string(kind.keys);
  for (const std::string_view key : split(keys, ' ')) {
    const std::optional<Field> field = exercise.settings.find(key);
    if (field && !is_listed(key, "language answer equals require_proof")) add(key, field->value());
  }
  if (checker.marks() == Checker::Marks::stated)
    add("answer", unplaced(parse_yaml(
                      checker.editor().is == Editor::Is::several_options ? "['(A)']" : "'(A)'")));
  if (!spec.find("language")) return spec.with_value(std::move(map));
  const bool is_given = kind.needs >= Needs::automaton || !checker.given_machines().empty();
  add("language",
      is_given ? spec.at("language").value() : unplaced(parse_yaml(checker.stand_in())));
  return spec.with_value(std::move(map));
}

Result result_for_the_student(const Exercise& exercise, Written answer, const Caveats& caveats) {
  if (exercise.options.feedback != FeedbackLevel::none) {
    Result result = grade_answer(exercise, answer, caveats);
    hide_partial_score(result, exercise);
    return result;
  }
  // A compiled exercise has had its key taken out already.
  const Exercise& keyless = exercise.keyless ? *exercise.keyless : exercise;
  return as_handed_in(keyless, answer, grade_answer(keyless, answer, caveats));
}

}  // namespace myhill
