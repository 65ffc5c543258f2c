// Makes an answer of a stretch of a document: the text that people are shown and that marks are
// kept for, and beside it how that reads.
#pragma once

#include "grader/intake/files/contents.hpp"
#include "grader/intake/files/submission.hpp"
#include "grader/intake/files/yaml_entries.hpp"
#include "grader/outline/labels.hpp"

namespace myhill {

class Shares {
 public:
  // Throws LimitReached.
  Shares(const Contents& file, const Origin& origin, const ExerciseMatcher& matcher);

  // From the label up to the next one, either of which may be null. The question ends at
  // `solution`.
  [[nodiscard]] Answer answer(std::uint32_t index, const Label* label, const Label* next,
                              std::optional<std::size_t> solution) const;
  // The whole lines of the file between two labels.
  [[nodiscard]] std::span<const Line> lines_between(const Label* label, const Label* next) const;
  [[nodiscard]] Span text_between(const Label* label, const Label* next) const;

  [[nodiscard]] std::uint32_t number_of_line(std::size_t place) const {
    return lines_[line_at(place)].number;
  }
  [[nodiscard]] const Document& document() const { return document_; }

 private:
  [[nodiscard]] std::size_t line_at(std::size_t place) const;

  const Contents& file_;
  const Origin& origin_;
  const ExerciseMatcher& matcher_;
  std::vector<Line> lines_;
  Document document_;
};

// All of a file as the answer to one exercise.
Answer whole_file(const Contents& file, Origin origin, std::uint32_t index,
                  const Exercise& exercise);

}  // namespace myhill
