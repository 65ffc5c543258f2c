// Reads an assignment from an assignment file, or from one or more exercise files.
#pragma once

#include "grader/exercise/language_reader.hpp"
#include "grader/spec/limit_settings.hpp"

namespace myhill {

// Its functions throw UsageError, which is a SpecError where the fault has a place.
class AssignmentReader {
 public:
  // Given `problems`, a broken exercise is recorded there and the others are still read.
  AssignmentReader(const Host& host, const LimitSettings& settings,
                   std::vector<SpecError>* problems)
      : settings_(settings), problems_(problems), scope_{host} {}

  // From now on, adds each exercise to `compiled` as well, in the form of spec/compiled.hpp.
  void compile_into(std::vector<std::string>& compiled) { compiled_ = &compiled; }
  // From now on, reads each exercise as if it had `feedback: none`.
  void give_no_feedback() { gives_no_feedback_ = true; }
  // The file is the whole assignment.
  void read_whole(HostFile file);
  // The file is one of a folder's exercises.
  void read_one(HostFile file) { add_exercise_file(open(std::move(file))); }
  Assignment finish(const std::string& default_title);

 private:
  void attempt(const std::function<void()>& step);
  Field open(HostFile file);
  void include(const Field& reference);
  void add_exercise_file(const Field& root);
  void add(const Field& spec, const std::string& default_id);
  void with_languages_of(const Field& root, const std::function<void()>& step);
  void check_unused(const Field& definition);

  const LimitSettings& settings_;
  std::vector<SpecError>* problems_;
  std::vector<std::string>* compiled_ = nullptr;
  bool gives_no_feedback_ = false;
  Assignment assignment_;
  std::optional<std::string> title_;
  SpecScope scope_;
  std::optional<Field> defaults_;
  std::map<std::string, std::string> first_use_of_id_;
};

}  // namespace myhill
