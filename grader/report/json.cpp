#include "grader/report/json.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/report/ledger.hpp"
#include "grader/requests/result_json.hpp"
#include "grader/system/parallel.hpp"

namespace myhill {
namespace {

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

void append_result_json(std::string& out, const Mark& mark, const Identity* student) {
  out += '{';
  if (student != nullptr) {
    append_json_string(out += R"("student": )", student->student);
    if (!student->name.empty()) append_json_string(out += R"(, "name": )", student->name);
    out += ", ";
  }
  append_result_fields(
      out, *mark.exercise, *mark.result, mark.score(),
      mark.answer != nullptr ? AnswerText{&mark.answer->origin, mark.answer->text} : AnswerText{});
  out += '}';
}

std::unique_ptr<Report> make_json_report(const ReportContext& context, Output output) {
  return std::make_unique<JsonReport>(context, std::move(output));
}

}  // namespace myhill
