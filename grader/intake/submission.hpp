// What a class handed in, whatever it arrived as.
#pragma once

#include <memory>
#include <string>
#include <unordered_map>
#include <vector>

#include "grader/exercise/result.hpp"
#include "grader/input/place.hpp"

namespace myhill {

// Which of a student's several answers counts.
enum class Attempt : std::uint8_t { unset, first, last, best };

struct Answer {
  std::uint32_t exercise;  // its position in the assignment
  std::string text;
  Origin origin;
  std::shared_ptr<const Result> problem{};  // stands in for grading if the text could not be had
};

struct Identity {
  std::string student;
  std::string name{};
  // Other ids of the same person, such as an e-mail address or "canvas:314".
  std::vector<std::string> aliases{};
};

struct Submission {
  Identity who;
  std::vector<Answer> answers{};  // by exercise, and then in the order read
  std::vector<std::string> sources{};
  // The result for exercises without an answer, if there is more to say than that it is missing.
  std::shared_ptr<const Result> when_unanswered{};
};

// Something about the input that the instructor should know.
struct Notice {
  std::string_view code;
  std::string text;
  std::string file{};
  std::string student{};
};

struct ClassInput {
  std::vector<Submission> submissions;  // by student
  std::vector<Notice> notices;
};

// Gathers submissions, joining those of one student. Ids that differ only in case are one student.
class Register {
 public:
  void add(Submission submission);
  void notice(Notice notice) { input_.notices.push_back(std::move(notice)); }
  ClassInput finish();

 private:
  ClassInput input_;
  std::unordered_map<std::string, std::size_t> position_of_;
};

// Adds to what a submission says about its unanswered exercises. `invalid` and `undecided` outrank
// `missing`, because the answers may be in what could not be read.
void explain_unanswered(Submission& submission, const Result& cause);

}  // namespace myhill
