// The parser's place among the tokens, and what it can see from there.
#include "core/notation/closure_proofs/parser.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Is = RecipeToken::Is;

constexpr std::size_t deepest_nesting = 100;
constexpr std::uint64_t most_steps = 200'000;
// No left side or value is longer, and the bound keeps looking ahead from costing n².
constexpr std::size_t furthest_look = 200;

}  // namespace

RecipeParser::RecipeParser(std::vector<RecipeToken> tokens, const Alphabet& alphabet,
                           std::function<bool(const std::string&)> is_built)
    : tokens_(std::move(tokens)),
      alphabet_(alphabet),
      is_built_(std::move(is_built)),
      steps_(most_steps) {}

RecipeParser::Nesting::Nesting(RecipeParser& parser, bool is_bracket, bool takes_lists)
    : parser_(parser),
      brackets_(parser.brackets_),
      took_lists_(std::exchange(parser.takes_lists_, takes_lists)) {
  if (parser.depth_ >= deepest_nesting)
    throw LimitReached(fmt::format("a formula is nested more than {} deep", deepest_nesting));
  ++parser.depth_;
  parser.brackets_ += is_bracket ? 1 : 0;
}

RecipeParser::Nesting::~Nesting() {
  --parser_.depth_;
  parser_.brackets_ = brackets_;
  parser_.takes_lists_ = took_lists_;
}

const RecipeToken& RecipeParser::peek(std::size_t ahead) const { return token(position + ahead); }

const RecipeToken& RecipeParser::next() {
  if (!steps_.try_spend(1)) throw LimitReached("the construction is too involved to read");
  const RecipeToken& first = peek();
  position += first.is == Is::end ? 0 : 1;
  return first;
}

bool RecipeParser::sees(std::string_view spellings, std::size_t ahead) const {
  const RecipeToken& first = peek(ahead);
  const std::string& text = first.text;
  return first.is != Is::literal &&
         (is_listed(text, spellings) || (text.size() > 1 && text[0] >= 'A' && text[0] <= 'Z' &&
                                         is_letter(text[1]) && is_listed(lower(text), spellings)));
}

bool RecipeParser::take(std::string_view spellings) {
  if (!sees(spellings)) return false;
  next();
  return true;
}

void RecipeParser::expect(std::string_view sign) {
  if (!take(sign)) fail_expecting(quote(sign));
}

void RecipeParser::fail_expecting(std::string_view what) const {
  if (peek().starts_line && position > 0) {
    const std::size_t end = tokens_[position - 1].place.end;
    throw SyntaxError(fmt::format("expected {} at the end of this line.", what), {end, end});
  }
  throw SyntaxError(fmt::format("expected {}, not {}.", what, quote(peek().text)), peek().place);
}

std::size_t RecipeParser::past_call(std::size_t ahead) const {
  if (!sees("(", ++ahead) || peek(ahead).starts_line) return ahead;
  for (std::size_t at = ahead, depth = 0; at < ahead + furthest_look; ++at) {
    if (sees("(", at)) ++depth;
    if (sees(")", at) && --depth == 0) return at + 1;
    if (peek(at).is == Is::end) break;
  }
  return ahead;
}

bool RecipeParser::sees_definition(std::size_t ahead) const {
  const RecipeToken& first = peek(ahead);
  if (first.is != Is::name) return false;
  const bool is_built = is_built_(first.text);
  const bool may_be_helper = brackets_ == 0 && is_letter(first.text[0]) &&
                             (sees("(", ahead + 1) || (first.starts_line && first.text[0] <= 'Z'));
  const bool is_introduced =
      first.starts_line || (position + ahead > 0 && tokens_[position + ahead - 1].text == "where");
  return (is_built || (may_be_helper && is_introduced)) && sees("= ⊇ ∋", past_call(ahead));
}

bool RecipeParser::sees_case(std::size_t ahead) const {
  for (std::size_t at = ahead, depth = 0; at < ahead + furthest_look; ++at) {
    if (peek(at).is == Is::end || (at > ahead && depth == 0 && peek(at).starts_line)) break;
    if (depth == 0 && sees("if otherwise else when", at)) return at > ahead;
    if (depth == 0 && sees("= ≠ ∈ ∉ ⊆ in notin is ; : ) } ⟧", at)) break;
    if (depth == 0 && sees(",", at) && !sees("if otherwise else when", at + 1)) break;
    if (sees("( { ⟦", at)) ++depth;
    if (sees(") } ⟧", at)) --depth;
  }
  return false;
}

bool RecipeParser::sees_quantifier(std::size_t ahead) const {
  return sees("∃ ∀ for forall foreach exists exist", ahead) ||
         (sees("there", ahead) && sees("is are exists exist", ahead + 1));
}

}  // namespace myhill
