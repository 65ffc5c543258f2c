// The pieces of HTML that the class report and the students' pages share.
#pragma once

#include "grader/report/report.hpp"

namespace myhill::html {

// Past these, a browser could no longer open the file. It says what it leaves out.
inline constexpr std::size_t most_pages = 5000;  // of students who have nothing that waits
inline constexpr std::size_t most_listed = 300;
inline constexpr std::size_t longest_block = 1500;
inline constexpr std::size_t longest_work = 200'000;

// `inner` is markup already.
std::string tag(std::string_view name, std::string_view attributes, std::string_view inner);
// `blamed` is lit up.
std::string text_block(std::string_view text, std::size_t longest = longest_block,
                       std::optional<Span> blamed = {});
std::string and_more(std::size_t total, std::size_t shown, std::string_view noun);
// To the student's page. Its name can be hidden.
std::string link_to(std::size_t student, const ClassInput& input);
std::string links_to(std::span<const std::size_t> students, const ClassInput& input);
// "1 5 9", by which the script knows them.
std::string positions_of(std::span<const std::size_t> students);
// "q1", or "q1: Its title".
std::string title_of(const Exercise& exercise);
// The page up to its body. `policy` adds to a Content-Security-Policy that allows only styles.
std::string page_head(std::string_view title, std::string_view policy, std::string_view style);

}  // namespace myhill::html
