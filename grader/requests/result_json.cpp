// Results are written directly rather than through a JSON tree, because for a large class building
// the tree would take longer than grading.
#include "grader/requests/result_json.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/spec/grade.hpp"

namespace myhill {
namespace {

void append_counterexamples(std::string& out, const Result& result) {
  out += R"(, "counterexamples": {)";
  const auto append = [&](std::string_view key, const Counterexample& counterexample) {
    if (!counterexample.searched) return;
    if (out.back() != '{') out += ", ";
    out += key;
    if (counterexample.word) {
      append_json_string(out, *counterexample.word);
    } else {
      out += "null";
    }
  };
  append(R"("should_accept": )", result.should_accept);
  append(R"("should_reject": )", result.should_reject);
  out += '}';
}

void append_message(std::string& out, const Message& message, const AnswerText& answer) {
  if (out.back() != '[') out += ", ";
  out.append(R"({"code": ")").append(message.code).append(R"(", "text": )");
  if (message.span && answer.origin != nullptr) {
    const Place place = locate(*answer.origin, answer.text, *message.span);
    append_json_string(out, place.label + ": " + message.text);
    out += fmt::format(R"(, "file": {}, "line": {}, "column": {}, "excerpt": {})",
                       json_string(place.file), place.line, place.column,
                       json_string(place.source_line + "\n" + place.caret));
  } else {
    append_json_string(out, message.text);
  }
  out += message.is_aside ? R"(, "aside": true})" : "}";
}

[[gnu::noinline]] std::string parts_json(const Exercise& exercise, const Scores& scores) {
  const auto part = [](std::optional<double> score, double points) {
    return JsonObject().raw("score", number_or_null(score)).number("points", points).str();
  };
  return JsonObject()
      .raw("answer", part(scores.answer, exercise.points))
      .raw("reason", part(scores.reason, exercise.reason_points.value_or(0)))
      .str();
}

[[gnu::noinline]] std::string variant_json(const Variant& variant, bool is_for_a_student) {
  JsonObject json;
  for (const Variant::Setting& each : variant.settings) {
    if (each.is_shown || !is_for_a_student) json.text(each.name, each.text);
  }
  return json.str();
}

[[gnu::noinline]] std::string diagnosis_json(const Result& result, const AnswerText& answer) {
  const Diagnosis& diagnosis = *result.diagnosis;
  const std::optional<Span> span = result.blamed_span();
  if (diagnosis.state || !span || answer.origin == nullptr) return diagnosis.fields.str();
  return JsonObject(diagnosis.fields).raw("span", span_json(answer.text, *span)).str();
}

}  // namespace

std::string span_json(std::string_view answer, Span span) {
  return fmt::format("[{}, {}]", character_count(answer.substr(0, span.begin)),
                     character_count(answer.substr(0, span.end)));
}

[[gnu::flatten]] void append_result_fields(std::string& out, const Exercise& exercise,
                                           const Result& result, const Scores& scores,
                                           const AnswerText& answer) {
  append_json_string(out += R"("exercise": )", exercise.id);
  if (!exercise.variant.settings.empty())
    out.append(R"(, "variant": )").append(variant_json(exercise.variant, answer.is_for_a_student));
  out.append(R"(, "verdict": ")").append(name_of(result.verdict));
  out.append(R"(", "score": )").append(number_or_null(scores.whole));
  out.append(R"(, "points": )").append(format_number(exercise.all_points()));
  if (exercise.is_bonus) out += R"(, "bonus": true)";
  if (exercise.reason_points) out.append(R"(, "parts": )").append(parts_json(exercise, scores));
  append_counterexamples(out, result);
  for (const Detail& detail : result.details)
    out.append(", \"").append(detail.key).append("\": ").append(detail.json);
  if (result.diagnosis) out.append(R"(, "diagnosis": )").append(diagnosis_json(result, answer));
  if (const auto& likely = result.suggestion) {
    out.append(R"(, "suggestion": )")
        .append(JsonObject()
                    .text("reading", likely->reading)
                    .text("verdict", name_of(likely->verdict))
                    .number("score", score_of(*likely, exercise))
                    .str());
  }
  out += R"(, "messages": [)";
  for (const Message& message : result.messages) append_message(out, message, answer);
  out += ']';
}

}  // namespace myhill
