// What a reader of the page would see, whichever markup it was written in.
//
// The text is in plain notation, which is all that later stages know:
//
//   signs               ε ∅ Σ δ ∪ → ∈ ∉ ≤ and the rest, as the characters themselves
//   raised and lowered  a^{n}, a^n, q_{0}
//   accents             a combining mark after the letter, or ‾{...} over several
//   fractions           ((a)⁄(b))
//   labelled arrows     p -a-> q
//   cases               ⟦ value if condition; value if condition ⟧
//   a table's row       | cell | cell |
//
// What is crossed out is left out. Every character keeps its place in the file.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/automata/alphabet.hpp"
#include "core/support/doubt.hpp"
#include "core/support/limits.hpp"
#include "core/support/rewritten_text.hpp"
#include "grader/input/text_style.hpp"

namespace myhill {

// Spans are ranges of the document's own text, whose source_of() gives the place in the file.
struct Document : TextStyle {
  struct Run {
    [[nodiscard]] bool is_emphasis() const {
      return (style & (bold | italic | underlined | boxed)) != 0;
    }

    Span span;
    unsigned style;
  };

  // One line, except that a listing has all of its own.
  struct Block {
    enum class Is : std::uint8_t {
      paragraph,
      heading,
      item,
      row,
      display,
      listing,  // the source of a drawing or of data, as it was typed
      picture,
      comment,
    };

    Is is = Is::paragraph;
    bool continues = false;  // the paragraph or the table of the line before
    Span span{};
    std::size_t marker = 0;  // the size of a bullet or number that was typed at its start
    std::vector<Span> cells{};
  };

  // Where the markup itself begins something. It may have no text of its own.
  struct Opening {
    enum class Is : std::uint8_t {
      heading,
      item,
      end_of_list,
      named,  // an environment or a command of LaTeX that only the course's own files define
    };

    Is is;
    std::size_t depth = 0;
    std::string number{};     // that the markup counts out, and that is not in the text
    std::string name{};       // such as "homeworkProblem"
    bool is_guessed = false;  // the number
    std::size_t at = 0;
    Span source{};
  };

  [[nodiscard]] std::string_view shown(Span span) const { return text_in(text.text(), span); }
  // The first run that ends after this place.
  [[nodiscard]] std::vector<Run>::const_iterator run_from(std::size_t at) const;
  // The first that begins just here, or null.
  [[nodiscard]] const Opening* opening_at(std::size_t at) const;
  // Appends a part of the text, with `emphasis_mark` after each name that is set apart.
  void copy_with_emphasis(Span part, RewrittenText& to) const;

  // Only these stretches of the text, which are in order.
  [[nodiscard]] Document part(const std::vector<Span>& kept) const;

  RewrittenText text;
  std::vector<Opening> openings;
  bool is_expanded = false;  // by macros, so a part of the source may not read the same alone
  std::vector<Block> blocks;
  std::vector<Run> runs;  // the stretches that have a style, in order
  Doubts doubts;          // where what the page shows had to be guessed
};

// Tells the markup from the content. A sign that is in `symbols` is never markup. Time and memory
// are linear in the text. Throws LimitReached.
Document read_document(std::string_view text, const Alphabet& symbols, const Limits& limits = {});

// The same for a page with the `styles` of input/page.hpp, on which people type markup too.
Document read_page(std::string_view text, std::u16string_view styles, const Alphabet& symbols,
                   const Limits& limits = {});

// For a key, in which nothing has to be found: all but its comments.
RewrittenText plain_notation(std::string_view text, const Alphabet& symbols,
                             const Limits& limits = {}, bool marks_emphasis = false);

}  // namespace myhill
