// One student's work in the class report. It is there once, and work.js copies from it.
#pragma once

#include "grader/report/html/feedback_page.hpp"

namespace myhill::html {

// A template with an element for each exercise, and a last one for what was not cut into answers.
// `paths` has a line for each of their files, which may give their name away.
std::string stored_work(const MarkedStudent& student, std::span<const ShownAnswer> shown,
                        std::size_t position, std::string_view paths);

}  // namespace myhill::html
