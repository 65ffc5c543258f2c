// The pieces of HTML that the sections of the class report share.
#pragma once

#include "grader/report/report.hpp"

namespace myhill::html {

// Past these, a browser could no longer open the file. It says what it leaves out.
inline constexpr std::size_t most_pages = 5000;
inline constexpr std::size_t most_listed = 300;
inline constexpr std::size_t longest_block = 1500;

// One student's answer to the exercise at hand.
struct Handed {
  std::size_t student;  // their position in the class
  std::string fingerprint;
};

// `inner` is markup already.
std::string tag(std::string_view name, std::string_view attributes, std::string_view inner);
// `blamed` is lit up.
std::string text_block(std::string_view text, std::size_t longest = longest_block,
                       std::optional<Span> blamed = {});
// Its source, which the report's script renders.
std::string prompt_of(const Exercise& exercise);
std::string and_more(std::size_t total, std::size_t shown, std::string_view noun);
// To the student's page, if they have one.
std::string link_to(std::size_t student, const ClassInput& input);
std::string links_to(std::span<const Handed> answers, const ClassInput& input);

// All that the student handed in for the mark. Empty if that is nothing.
std::string own_text(const Mark& mark, const Submission& submission, std::size_t longest);

// The attributes by which marking.js knows the answers.
std::string answer_attributes(std::size_t exercise, std::string_view name,
                              std::span<const Handed> answers);
// The place where it puts a form that marks all of `answers`.
std::string marking_slot(std::size_t exercise, std::span<const Handed> answers,
                         std::optional<double> suggested = {});
std::optional<double> suggested_score(const Mark& mark);

}  // namespace myhill::html
