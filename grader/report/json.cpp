// Results are written directly rather than through a JSON tree, because for a large class building
// the tree would take longer than grading.
#include "grader/report/json.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/report/ledger.hpp"
#include "grader/spec/grade.hpp"
#include "grader/system/parallel.hpp"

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

void append_message(std::string& out, const Message& message, const Answer* answer) {
  if (out.back() != '[') out += ", ";
  out.append(R"({"code": ")").append(message.code).append(R"(", "text": )");
  if (message.span && answer != nullptr) {
    const Place place = locate(answer->origin, answer->text, *message.span);
    append_json_string(out, place.label + ": " + message.text);
    out += fmt::format(R"(, "file": {}, "line": {}, "column": {}, "excerpt": {})",
                       json_string(place.file), place.line, place.column,
                       json_string(place.source_line + "\n" + place.caret));
  } else {
    append_json_string(out, message.text);
  }
  out += message.is_aside ? R"(, "aside": true})" : "}";
}

[[gnu::noinline]] std::string diagnosis_json(const Mark& mark) {
  const Diagnosis& diagnosis = *mark.result->diagnosis;
  const std::optional<Span> span = mark.result->blamed_span();
  if (diagnosis.state || !span || mark.answer == nullptr) return diagnosis.fields.str();
  const auto offset = [&](std::size_t bytes) {
    return std::to_string(character_count(std::string_view(mark.answer->text).substr(0, bytes)));
  };
  return JsonObject(diagnosis.fields).list("span", {offset(span->begin), offset(span->end)}).str();
}

class JsonReport : public Report {
 public:
  // Writing is under a third of the work, and goes on beside the grading.
  JsonReport(const ReportContext& context, Output output)
      : context_(context),
        jobs_(std::max(1U, context.jobs / 3)),
        output_(std::move(output)),
        pieces_(jobs_) {
    output_.write(R"({"version": 1, "results": [)");
  }

  void add(std::span<const MarkedStudent> students) override {
    const std::size_t share = (students.size() + jobs_ - 1) / jobs_;
    const std::size_t used = (students.size() + share - 1) / share;
    for_each_index(used, jobs_, [&](std::size_t piece) {
      std::string out = std::move(pieces_[piece]);
      out.clear();
      for (const MarkedStudent& student :
           students.subspan(piece * share, std::min(share, students.size() - piece * share))) {
        for (const Mark& mark : student.marks)
          append_result_json(out += ",\n", mark, &student.submission->who);
      }
      pieces_[piece] = std::move(out);
    });
    for (std::size_t piece = 0; piece < used; ++piece) {
      output_.write(std::string_view(pieces_[piece]).substr(is_empty_ ? 1 : 0));
      is_empty_ = false;
    }
  }

  void finish(std::vector<Notice>& notices) override {
    std::vector<std::string> items;
    for (const Notice& notice : notices) {
      JsonObject item;
      item.text("code", notice.code).text("text", notice.text);
      if (!notice.file.empty()) item.text("file", notice.file);
      if (!notice.student.empty()) item.text("student", notice.student);
      items.push_back("\n" + item.str());
    }
    output_.write(fmt::format("\n], \"notices\": [{}], ", join(items, ",")));
    write_ledger_json(context_, output_);
    output_.write("}\n");
    output_.close();
  }

 private:
  ReportContext context_;
  unsigned jobs_;
  Output output_;
  std::vector<std::string> pieces_;
  bool is_empty_ = true;
};

}  // namespace

[[gnu::flatten]] void append_result_json(std::string& out, const Mark& mark,
                                         const Identity* student) {
  const Result& result = *mark.result;
  out += '{';
  if (student != nullptr) {
    append_json_string(out += R"("student": )", student->student);
    if (!student->name.empty()) append_json_string(out += R"(, "name": )", student->name);
    out += ", ";
  }
  append_json_string(out += R"("exercise": )", mark.exercise->id);
  const std::optional<double> score = mark.score();
  out.append(R"(, "verdict": ")").append(name_of(result.verdict));
  out.append(R"(", "score": )").append(score ? format_number(*score) : "null");
  out.append(R"(, "points": )").append(format_number(mark.exercise->points));
  append_counterexamples(out, result);
  for (const Detail& detail : result.details)
    out.append(", \"").append(detail.key).append("\": ").append(detail.json);
  if (result.diagnosis) out.append(R"(, "diagnosis": )").append(diagnosis_json(mark));
  if (const auto& likely = result.suggestion) {
    out.append(R"(, "suggestion": )")
        .append(JsonObject()
                    .text("reading", likely->reading)
                    .text("verdict", name_of(likely->verdict))
                    .number("score", score_of(*likely, *mark.exercise))
                    .str());
  }
  out += R"(, "messages": [)";
  for (const Message& message : result.messages) append_message(out, message, mark.answer);
  out += "]}";
}

std::unique_ptr<Report> make_json_report(const ReportContext& context, Output output) {
  return std::make_unique<JsonReport>(context, std::move(output));
}

}  // namespace myhill
