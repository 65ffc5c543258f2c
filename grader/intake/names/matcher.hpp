// Matches keys, headings, headers and file names to exercises. It forgives case, spacing, leading
// zeros and the word before a number, but where two exercises fit it names both and takes neither.
#pragma once

#include <optional>
#include <unordered_map>

#include "grader/exercise/exercise.hpp"
#include "grader/intake/files/name_words.hpp"

namespace myhill {

// How surely a text names an exercise, from least to most.
enum class Fit : std::uint8_t {
  position,  // "2" for the second exercise, where no id has a number
  number,    // "2" for q2
  worded,    // "problem 2"
  id
};

struct Mention {
  std::uint32_t exercise;
  Fit fit;
  Span place{};
};

// The parts of an exercise's number: "Q2(b)" has 2 and b.
using Numbering = std::vector<std::string>;

class ExerciseMatcher {
 public:
  explicit ExerciseMatcher(const Assignment& assignment);

  // The whole text is the id.
  [[nodiscard]] std::optional<std::uint32_t> by_id(const std::string& text) const;
  // The whole text names the exercise in any way.
  [[nodiscard]] std::optional<Mention> by_label(std::string_view text) const;
  [[nodiscard]] std::optional<Mention> by_numbering(const Numbering& numbering) const;
  // Whether some exercise is a part of this one, as 2b is of 2.
  [[nodiscard]] bool has_parts(const Numbering& numbering) const;
  // The exercises whose title or prompt is the text.
  [[nodiscard]] std::vector<std::uint32_t> by_wording(std::string_view text) const;

  // The surest mentions in the text, in order.
  [[nodiscard]] std::vector<Mention> within(std::string_view text) const;
  [[nodiscard]] std::vector<Mention> in_file_name(std::string_view name) const;

  // "q1, q2".
  [[nodiscard]] std::string ids_of(const std::vector<Mention>& mentions) const;
  [[nodiscard]] const Assignment& assignment() const { return assignment_; }

 private:
  struct Known {
    std::vector<std::string> id_words;
    Numbering numbering;
    std::string title, prompt;  // loosely
  };

  const Assignment& assignment_;
  std::unordered_map<std::string, std::uint32_t> exact_;
  std::vector<Known> known_;
  bool counts_by_position_ = false;
};

// The first of the mentions, if all are of one exercise.
std::optional<Mention> sole(const std::vector<Mention>& mentions);

// For an answer that was placed by Fit::position.
Doubt placed_by_position(const Exercise& exercise);

}  // namespace myhill
