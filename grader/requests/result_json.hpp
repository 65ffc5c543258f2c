#pragma once

#include "grader/spec/grade.hpp"

namespace myhill {

// What a result's places refer to. Without an origin, messages have no place.
struct AnswerText {
  const Origin* origin = nullptr;
  std::string_view text{};
  bool is_for_a_student = false;  // who may see only the variant's values that the question shows
};

// Its two offsets, in characters.
std::string span_json(std::string_view answer, Span span);

// Appends the fields of one result, without the braces around them.
void append_result_fields(std::string& out, const Exercise& exercise, const Result& result,
                          const Scores& scores, const AnswerText& answer);

}  // namespace myhill
