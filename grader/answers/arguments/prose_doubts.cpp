#include "grader/answers/arguments/prose_doubts.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr std::string_view nonregular_words = "nonregular non-regular irregular";

// "So L is regular", as opposed to "if L is regular".
bool concludes_regular(const ProofText& text, std::size_t at) {
  return text[at].is_word_of("regular") && text.follows(at, 2, "is be") &&
         !text.sentence_says(
             at,
             "not no never cannot can't isn't if assume assuming assumed assumption suppose "
             "supposing supposed "
             "were would contradiction contradicts contradicting false wrong impossible");
}

// "So L is not regular", as opposed to "it is not non-regular".
bool concludes_nonregular(const ProofText& text, std::size_t at) {
  const bool is_denied = text.follows(at, 3, "not isn't cannot can't");
  return (text[at].is_word_of("regular") ? is_denied
                                         : text[at].is_word_of(nonregular_words) && !is_denied) &&
         !text.sentence_says(at, "if although though but looks seems like");
}

// Past the end if there is none.
std::size_t last_verdict_in(const ProofText& text) {
  std::size_t last = text.size();
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at].is_word_of(nonregular_words) ||
        text[at].is_word_of("regular contradiction contradicts contradicting"))
      last = at;
  }
  return last;
}

// Whether the words after a piece narrow it down to some of the splits.
bool narrows(const ProofText& text, std::size_t at) {
  for (std::size_t next = at + 1; text[next].is == ProofToken::Is::word; ++next) {
    const ProofToken& word = text[next];
    const ProofToken& after = text[next + 1];
    if (word.is_word_of("not cannot can't isn't never least most within in among inside so then "
                        "since because and but which may might could can any arbitrary possibly"))
      return false;
    if (word.is_word_of("single empty odd even last middle half") ||
        (word.is_word_of("one two three") && !after.is_word_of("or of")) ||
        (word.is_word_of("first") && text.follows(next, 2, "be is")) ||
        (word.is_word_of("all") && text.follows(next, 1, "be is") &&
         text.precedes(next, 2, "the")) ||
        (word.is_word_of("length size exactly") && parse_natural(after.text) &&
         !text[next + 2].is_word_of("or")))
      return true;
  }
  return false;
}

}  // namespace

void note_second_thoughts(const ProofText& text, Doubts& doubts) {
  for (const ProofToken& token : text) {
    if (token.is_word_of(
            "wait oops ignore scratch disregard nevermind mistake sorry unsure stuck idk"))
      add_doubt(doubts, {"This seems to take part of the proof back.", token.span});
  }
  const ProofToken& verdict = text[last_verdict_in(text)];
  const bool is_the_assumption = verdict.sentence == 0 && verdict.is_word_of("regular");
  if (!is_the_assumption) note_other_conclusion(text, false, doubts);
}

void note_other_conclusion(const ProofText& text, bool shows_regular, Doubts& doubts) {
  const std::size_t at = last_verdict_in(text);
  const auto note = [&](std::string_view conclusion) {
    add_doubt(doubts,
              {fmt::format("The text seems to conclude that {}.", conclusion), text[at].span});
  };
  if (shows_regular) {
    if (concludes_nonregular(text, at)) note("the language is not regular");
  } else if (concludes_regular(text, at) && !text.from(at).says("not isn't but however") &&
             text[at].sentence + 1 >= text[text.size() - 1].sentence) {
    note("the language is regular");
  } else if (text[at].is_word_of("contradiction") && text.follows(at, 3, "no not")) {
    note("there is no contradiction");
  }
}

void note_dots(const ProofText& text, Doubts& doubts) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    const bool follows_formula = text[at - 1].is_formula();
    const bool precedes_formula = text[at + 1].is_formula();
    if (text[at].is_word_of("etc") && (follows_formula || precedes_formula))
      add_doubt(doubts, {"What these dots stand for was not understood. Write an exponent.",
                         text[at].span, !follows_formula || !precedes_formula});
  }
}

void note_other_sets(const ProofText& text, Doubts& doubts) {
  const auto has_operation = [](const ProofToken& token) {
    return has(token.text, "∩") || has(token.text, "∖") || has(token.text, "‾");
  };
  if (text.says(
          "closed closure complement intersect intersection intersecting homomorphism reversal") ||
      std::any_of(text.begin(), text.end(), has_operation))
    add_doubt(doubts, {"The proof may be about another set, made from the language in a way that "
                       "was not understood.",
                       {},
                       true});
}

void note_chosen_split(const ProofText& text, const PieceNames& pieces, Doubts& doubts) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    std::string name = text[at].is_formula() ? without_spaces(text[at].text) : "";
    std::erase(name, '|');
    if ((holds(pieces, name) || name == pieces[0] + pieces[1]) &&
        text[at + 1].is_word_of("be is to has have as being equals equal contains consists") &&
        narrows(text, at))
      add_doubt(doubts,
                {"This seems to choose the split, which the opponent does.", text[at].span});
  }
}

bool is_said_to_stay(const ProofText& text, std::size_t at) {
  return holds(text[at].signs, "∈") ||
         (text[at + 1].is_word_of("is stays remains") && text.precedes(at, 3, "in") &&
          !text.precedes(at, 3, "not no never"));
}

void note_pumped_word_stays(const ProofText& text, std::size_t at, Doubts& doubts) {
  if (!is_said_to_stay(text, at)) return;
  for (std::size_t next = at + 1; next < text.size(); ++next) {
    const ProofToken& token = text[next];
    const bool denies =
        token.is_word_of("not isn't cannot can't no") && !text.precedes(next, 3, "regular");
    if (denies || holds(token.signs, "∉") || holds(token.signs, "≠") ||
        token.is_word_of("but however yet although contradiction contradicts contradicting "
                         "impossible absurd false"))
      return;
  }
  add_doubt(doubts, {"This says that the pumped word is in the language.", text[at].span});
}

}  // namespace myhill
