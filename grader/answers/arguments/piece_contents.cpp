#include "grader/answers/arguments/piece_contents.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr std::string_view exclusive_words =
    "only all entirely solely purely exclusively wholly just completely consists consist "
    "consisting "
    "composed made comprised comprises within inside among string sequence block run";
constexpr std::string_view other_words =
    "is are be must can will has have to contains contain containing holds includes include of up "
    "then thus therefore also necessarily a an the some both and mix mixture lies lie falls in "
    "first leading initial non-empty nonempty at least more letter letters symbol symbols s 's";

// The a of "a's", "as" or "$a$"; or "zeros".
std::optional<Symbol> symbol_named(const ProofText& text, std::size_t at,
                                   const Alphabet& alphabet) {
  const ProofToken& token = text[at];
  if (token.is_word_of("zeros zeroes zero")) return alphabet.find('0');
  if (token.is_word_of("ones")) return alphabet.find('1');
  if (token.is_word_of("left open opening")) return alphabet.find('(');
  std::string_view name = token.text;
  if (token.is == ProofToken::Is::word) {
    // "as" is the plural only where English could not have the word.
    if (!name.ends_with('s') ||
        (name == "as" && !text[at - 1].is_word_of("of only all just both and")))
      return std::nullopt;
    name.remove_suffix(name.ends_with("'s") ? 2 : 1);
  } else if (!token.is_formula()) {
    return std::nullopt;
  }
  const Word word = alphabet.word(name).value_or(Word{});
  return word.size() == 1 ? std::optional(word[0]) : std::nullopt;
}

}  // namespace

std::string PieceContents::show(const Alphabet& alphabet) const {
  std::vector<std::string> names;
  for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) {
    if (holds.empty() ? !myhill::holds(lacks, symbol) : myhill::holds(holds, symbol))
      names.push_back(alphabet.name(symbol) + "'s");
  }
  return fmt::format("{} {}",
                     holds.empty()      ? "only"
                     : holds.size() > 1 ? "both"
                                        : "contains",
                     join(names, " and "));
}

std::optional<PieceContents> piece_contents_at(const ProofText& text, std::size_t at,
                                               const Alphabet& alphabet) {
  Word named;
  bool is_exclusive = false;
  bool is_said = false;
  bool is_mixed = false;
  std::size_t end = at;
  for (;; ++at) {
    const ProofToken& token = text[at];
    const bool continues = named.empty() ||
                           token.is_word_of("s 's only and parentheses brackets") ||
                           text[at - 1].is_word_of("and");
    if (const std::optional<Symbol> symbol =
            continues ? symbol_named(text, at, alphabet) : std::nullopt) {
      named.push_back(*symbol);
    } else if (!continues || !(token.is_word_of(exclusive_words) || token.is_word_of(other_words) ||
                               token.is_word_of("one parentheses brackets") ||
                               (token.is_word_of("or") && text[at + 1].is_word_of("more")))) {
      break;
    }
    is_exclusive |= token.is_word_of(exclusive_words);
    is_mixed |= token.is_word_of("both mix mixture");
    is_said |= token.is_word_of("contains contain containing holds includes has have");
    if (!named.empty() && !token.is_word_of("and")) end = at + 1;
  }
  // "a's or b's", and "a's followed by b's", say more than is read here.
  if (named.empty() || text[end].is_word_of("or followed then")) return std::nullopt;
  const bool is_plural = text[end - 1].is == ProofToken::Is::word;
  if (!is_exclusive && !is_said && !is_mixed && !is_plural) return std::nullopt;
  PieceContents contents{.end = end};
  if (is_mixed || (!is_exclusive && (is_said || named.size() > 1))) {
    contents.holds = named;
    return contents;
  }
  for (Symbol symbol = 0; symbol < alphabet.size(); ++symbol) {
    if (!holds(named, symbol)) contents.lacks.push_back(symbol);
  }
  return contents;
}

std::optional<PieceContents> read_piece_contents(std::string_view text, const std::string& piece,
                                                 const Alphabet& alphabet) {
  const ProofText phrase(text, alphabet);
  if (phrase.size() == 1 && phrase[0].is_word_of("both mixed") && alphabet.size() == 2)
    return PieceContents{{0, 1}};
  auto contents = piece_contents_at(phrase, phrase[0].text == piece ? 1 : 0, alphabet);
  return contents && contents->end == phrase.size() ? contents : std::nullopt;
}

}  // namespace myhill
