// Matches keys, headings, headers and file names to exercises. It forgives case, spacing, leading
// zeros and the word before a number, but where two exercises fit it names both and takes neither.
#pragma once

#include <map>
#include <optional>
#include <unordered_map>

#include "grader/exercise/exercise.hpp"
#include "grader/outline/name_words.hpp"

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

// The assignment as a tree: question 2 has the parts a and b.
struct Question {
  Numbering path{};  // an id without a number stands for itself, after a #
  std::optional<std::uint32_t> exercise{};
  std::vector<const Question*> parts{};  // in the assignment's order
};

class ExerciseMatcher {
 public:
  explicit ExerciseMatcher(const Assignment& assignment);
  ExerciseMatcher(const ExerciseMatcher&) = delete;
  ExerciseMatcher& operator=(const ExerciseMatcher&) = delete;

  // The whole text is the id.
  [[nodiscard]] std::optional<std::uint32_t> by_id(const std::string& text) const;
  // The whole text names the exercise in any way.
  [[nodiscard]] std::optional<Mention> by_label(std::string_view text) const;
  // Null if there is none. The empty numbering is the assignment's.
  [[nodiscard]] const Question* question(const Numbering& path) const;
  [[nodiscard]] const Numbering& path_of(std::uint32_t exercise) const {
    return known_[exercise].path;
  }
  // The exercises whose title or prompt is the text.
  [[nodiscard]] std::vector<std::uint32_t> by_wording(std::string_view text) const;

  // In plain notation.
  [[nodiscard]] std::string_view prompt_of(std::uint32_t exercise) const {
    return known_[exercise].prompt;
  }
  // The surest mentions in the text, in order.
  [[nodiscard]] std::vector<Mention> within(std::string_view text) const;
  [[nodiscard]] std::vector<Mention> in_file_name(std::string_view name) const;

  // "q1, q2".
  [[nodiscard]] std::string ids_of(const std::vector<Mention>& mentions) const;
  // Those of the small alphabets, with which one reading of a document serves all their exercises.
  [[nodiscard]] const Alphabet& usual_symbols() const { return usual_symbols_; }
  [[nodiscard]] const Assignment& assignment() const { return assignment_; }

 private:
  struct Known {
    std::vector<std::string> id_words;
    Numbering numbering, path;
    std::string prompt;
  };
  using Index = std::unordered_map<std::string, std::vector<std::uint32_t>>;

  void add_question(std::uint32_t exercise);

  const Assignment& assignment_;
  std::unordered_map<std::string, std::uint32_t> exact_;
  std::vector<Known> known_;
  Alphabet usual_symbols_;
  std::map<Numbering, Question> questions_;
  Index by_words_;              // of the id, and of its number
  Index by_wording_;            // loosely
  std::size_t longest_id_ = 1;  // in words
  bool counts_by_position_ = false;
};

// The first of the mentions, if all are of one exercise.
std::optional<Mention> sole(const std::vector<Mention>& mentions);

// For an answer that was placed by Fit::position.
Doubt placed_by_position(const Exercise& exercise);

}  // namespace myhill
