// A document, cut once into labels, words, formulas and punctuation.
//
// A formula is told by its form, so the language of the words around it does not matter: it is a
// run of symbols, signs and single letters. Dollars and code fonts only show where one ends.
#pragma once

#include <optional>

#include "grader/answers/finding/item_label.hpp"
#include "grader/answers/finding/phrases.hpp"
#include "grader/document/document.hpp"

namespace myhill {

struct Cut {
  enum class Is : std::uint8_t { word, formula, comma, stop, label };

  struct Part {
    [[nodiscard]] bool is_formula() const { return is == Is::formula; }
    [[nodiscard]] bool has(Role role) const {
      return ((roles >> static_cast<unsigned>(role)) & 1U) != 0;
    }

    std::string_view text;  // a view into the document's
    Is is;
    std::uint8_t style = 0;  // all that any of it has
    std::uint32_t block = 0;
    std::uint32_t sentence = 0;
    std::uint64_t roles = 0;
  };

  // The document and the alphabet must outlive this. With `has_options`, "(b)" is an answer, unless
  // it names the exercise. Throws LimitReached.
  Cut(const Document& of, const Alphabet& symbols, std::string_view exercise_id,
      const Limits& bounds, bool has_options = false);

  // Past either end, a stop.
  const Part& operator[](std::size_t at) const {
    static constexpr Part beyond{"", Is::stop, 0, UINT32_MAX, UINT32_MAX};
    return at < parts.size() ? parts[at] : beyond;
  }
  [[nodiscard]] bool is_worded(std::size_t at) const {
    return (*this)[at].is == Is::word || (*this)[at].is == Is::comma;
  }
  void give(std::size_t at, Role role) {
    parts[at].roles |= std::uint64_t{1} << static_cast<unsigned>(role);
  }

  // Where a view into the document's text stands in it, and in the file.
  [[nodiscard]] Span span(std::string_view part) const {
    return span_in(document.text.text(), part);
  }
  [[nodiscard]] Span place(std::string_view part) const { return document.text.place(part); }
  // The parts of a block are those from first_of(block) up to first_of(block + 1).
  [[nodiscard]] std::size_t first_of(std::size_t block) const { return firsts_[block]; }
  [[nodiscard]] std::size_t first_after_labels(std::size_t block) const;
  [[nodiscard]] std::size_t count_in(std::size_t block, Is is) const;
  // A block's line after the labels that open it. It is empty for a comment.
  [[nodiscard]] std::string_view line(std::size_t index, bool with_marker) const;
  // The sentence that holds this part, without the lines before the part's own.
  [[nodiscard]] std::string_view sentence_at(std::size_t at) const;

  const Document& document;
  const Alphabet& alphabet;
  const Limits& limits;
  std::vector<Part> parts;
  std::optional<ItemLabel> label;  // the number or letter before the answer
  Doubts doubts;                   // that any answer in it has, with places in the file

 private:
  void cut_block(std::size_t index, std::string_view exercise_id, Budget& budget);
  [[nodiscard]] bool has_sibling(std::string_view candidate) const;
  std::string_view take_labels(std::string_view line, std::string_view exercise_id);
  void turn_into_labels();

  bool has_options_;
  std::vector<std::size_t> firsts_;
  std::uint32_t sentence_ = 0;  // that is being cut
};

// 3 for "three".
std::optional<std::size_t> number_in_words(std::string_view word);

}  // namespace myhill
