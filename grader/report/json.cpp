#include "grader/report/json.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/report/ledger.hpp"
#include "grader/requests/result_json.hpp"
#include "grader/system/parallel.hpp"

namespace myhill {
namespace {

void append_total(std::string& out, const MarkedStudent& student) {
  append_json_string(out += out.empty() ? "\n{\"student\": " : ",\n{\"student\": ",
                     student.submission->who.student);
  out.append(R"(, "total": )")
      .append(student.is_settled() ? format_number(student.total()) : "null");
  out.append(R"(, "out_of": )").append(format_number(student.maximum()));
  if (!student.adjustments.empty())
    out.append(R"(, "adjusted_by": )").append(format_number(student.total() - student.earned()));
  out += student.submission->is_late ? R"(, "late": true})" : "}";
}

std::string similar_json(const ReportContext& context) {
  const auto ids_of = [&](const std::vector<std::size_t>& students) {
    std::vector<std::string> ids;
    ids.reserve(students.size());
    for (const std::size_t student : students)
      ids.push_back(context.input.submissions[student].who.student);
    return ids;
  };
  std::vector<std::string> items;
  for (const Likeness& likeness : context.similar) {
    std::vector<std::string> evidence;
    evidence.reserve(likeness.evidence.size());
    for (const Evidence& each : likeness.evidence) {
      evidence.push_back(JsonObject()
                             .text("exercise", context.assignment.exercises[each.exercise]->id)
                             .text("feature", each.feature)
                             .text("text", each.text)
                             .texts("students", ids_of(each.students))
                             .str());
    }
    items.push_back(
        "\n" +
        JsonObject().texts("students", ids_of(likeness.students)).list("evidence", evidence).str());
  }
  return join(items, ",");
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
    for (const MarkedStudent& student : students) append_total(totals_, student);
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
    output_.write(fmt::format("\n], \"totals\": [{}], \"similar\": [{}], \"notices\": [{}], ",
                              totals_, similar_json(context_), join(items, ",")));
    write_ledger_json(context_, output_);
    output_.write("}\n");
    output_.close();
  }

 private:
  ReportContext context_;
  unsigned jobs_;
  Output output_;
  std::vector<std::string> pieces_;
  std::string totals_;
  bool is_empty_ = true;
};

}  // namespace

void append_result_json(std::string& out, const Mark& mark, const Identity* student) {
  out += '{';
  if (student != nullptr) {
    append_json_string(out += R"("student": )", student->student);
    if (!student->name.empty()) append_json_string(out += R"(, "name": )", student->name);
    out += ", ";
  }
  append_result_fields(out, *mark.exercise, *mark.result, mark.scores(),
                       mark.answer != nullptr
                           ? AnswerText{&mark.answer->origin, mark.answer->text,
                                        student == nullptr && mark.exercise->keyless}
                           : AnswerText{});
  out += '}';
}

std::unique_ptr<Report> make_json_report(const ReportContext& context, Output output) {
  return std::make_unique<JsonReport>(context, std::move(output));
}

}  // namespace myhill
