#include "grader/answers/arguments/proof_text.hpp"

#include <algorithm>

#include "core/notation/text/plain_notation.hpp"
#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/answers/arguments/proof_tokens.hpp"

namespace myhill {

bool ProofToken::is_word_of(std::string_view list) const {
  return is == Is::word && is_listed(text, list);
}

ProofText::ProofText(std::string_view text, const Alphabet& alphabet)
    : tokens_(proof_tokens(text, alphabet)) {
  std::size_t sentence = 0;
  for (ProofToken& token : tokens_) {
    token.sentence = sentence;
    sentence += token.is == ProofToken::Is::stop ? 1 : 0;
  }
}

ProofText ProofText::from(std::size_t first) const {
  ProofText rest = *this;
  rest.tokens_.erase(rest.tokens_.begin(),
                     rest.tokens_.begin() + static_cast<std::ptrdiff_t>(std::min(first, size())));
  return rest;
}

std::size_t ProofText::words() const {
  return static_cast<std::size_t>(std::count_if(
      begin(), end(), [](const ProofToken& token) { return token.is == ProofToken::Is::word; }));
}

bool ProofText::says(std::string_view list) const {
  return std::any_of(begin(), end(),
                     [&](const ProofToken& token) { return token.is_word_of(list); });
}

bool ProofText::sentence_says(std::size_t at, std::string_view list) const {
  const std::size_t sentence = (*this)[at].sentence;
  while (at > 0 && (*this)[at - 1].sentence == sentence) --at;
  for (; at < size() && tokens_[at].sentence == sentence; ++at) {
    if (tokens_[at].is_word_of(list)) return true;
  }
  return false;
}

bool ProofText::is_near(std::size_t at, bool forwards, std::size_t reach,
                        std::string_view list) const {
  for (std::size_t step = 1; step <= reach; ++step) {
    const ProofToken& token = (*this)[forwards ? at + step : at - step];
    if (token.is_formula() || token.is == ProofToken::Is::stop) return false;
    if (token.is_word_of(list)) return true;
  }
  return false;
}

bool ProofText::follows(std::size_t at, std::size_t reach, std::string_view list) const {
  return is_near(at, false, reach, list);
}

bool ProofText::precedes(std::size_t at, std::size_t reach, std::string_view list) const {
  return is_near(at, true, reach, list);
}

std::optional<std::size_t> ProofText::next_formula(std::size_t at, std::size_t reach) const {
  for (std::size_t next = at + 1;
       next <= at + 1 + reach && (*this)[next].is != ProofToken::Is::stop; ++next) {
    if (tokens_[next].is_formula()) return next;
  }
  return std::nullopt;
}

bool is_set_text(std::string_view text) {
  return text.starts_with('{') && end_of_braces(text, 0) == text.size();
}

std::string without_spaces(std::string text) {
  std::erase(text, ' ');
  return text;
}

}  // namespace myhill
