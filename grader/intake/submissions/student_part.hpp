// One student's part of a YAML or JSON file. It is kept apart from the register so that lines can
// be read in parallel.
#pragma once

#include <map>

#include "grader/input/value.hpp"
#include "grader/intake/files/yaml_entries.hpp"
#include "grader/intake/submissions/submission_file.hpp"

namespace myhill {

class StudentPart {
 public:
  StudentPart(const Owner& owner, Origin origin, std::string source, const IntakeContext& context);

  void from_value(Value& value, std::string_view document, bool has_positions);
  void from_lines(std::span<const Line> lines, std::string_view document);
  // Call from a catch block.
  void fail(std::string_view text);
  // Text too broken to parse may still say whose it is.
  void guess_student(std::string_view text);
  [[nodiscard]] bool has_failed() const { return has_failed_; }
  void submit(const InputFile& file);

 private:
  void note(std::string_view code, std::string text);
  void leave_unused(std::string_view code, std::string why, std::string_view text);
  void require_answers() const;
  [[nodiscard]] bool take_asked(std::string_view text);
  void other_key(const std::string& key, std::string text, Origin origin);
  [[nodiscard]] std::optional<std::uint32_t> exercise_for(const std::string& key) const;
  void add(const std::string& id, std::string text, Origin origin,
           std::shared_ptr<const Result> problem = {});
  void answer_block(const YamlEntry& block, std::string_view document, std::vector<Line>& strays);
  void flow_answers(const EntryText& block, Span place);
  std::string through_aliases(const std::string& key, std::string_view document);

  const Owner& owner_;
  Origin origin_;
  const IntakeContext& context_;
  Submission submission_;
  std::shared_ptr<const std::string> stated_id_;
  std::map<std::uint32_t, std::string> asked_;  // the digest of each exercise's question
  std::vector<Notice> notices_;
  bool has_answers_ = false, has_failed_ = false;
  std::size_t first_byte_ = 0;
  std::unique_ptr<Value> parsed_;
  std::exception_ptr alias_failure_;
};

}  // namespace myhill
