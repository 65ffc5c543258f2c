// Finds the pieces of a split in texts such as xyz and uv²w.
#include "core/support/text.hpp"
#include "grader/answers/arguments/proof_letters.hpp"

namespace myhill {
namespace {

struct Factor {
  std::string name, exponent;
};

std::string take_exponent(MathScanner& in) {
  in.peek();
  const std::size_t begin = in.position();
  if (is_digit(in.peek())) {
    while (is_digit(in.ahead(0))) in.next();
    return in.text_between(begin, in.position());
  }
  int depth = 0;
  do {
    const char32_t next = in.next();
    depth += next == '(' || next == '{' ? 1 : next == ')' || next == '}' ? -1 : 0;
  } while (depth > 0 && in.peek() != 0);
  const bool is_bracketed = in.position() > begin + 1;
  return std::string(trim(
      in.text_between(begin + (is_bracketed ? 1 : 0), in.position() - (is_bracketed ? 1 : 0))));
}

// Nothing unless the text is names with exponents.
std::vector<Factor> factors_in(std::string_view text) {
  std::vector<Factor> factors;
  try {
    MathScanner in(text);
    while (in.peek() != 0) {
      const bool is_bracketed = in.take({U"("});
      if (!is_variable_letter(in.peek())) return {};
      factors.push_back({in.read_name()});
      if (is_bracketed && !in.take({U")"})) return {};
      if (in.take({U"^"})) factors.back().exponent = take_exponent(in);
      in.take({U"·", U".", U","});
    }
  } catch (const SyntaxError&) {
    return {};
  }
  return factors;
}

// Books take the pieces from the end of the alphabet.
std::optional<PieceNames> as_pieces(const PieceNames& names, const Alphabet& alphabet) {
  for (const std::string& name : names) {
    if (name[0] < 'r' || alphabet.has(static_cast<char32_t>(name[0])) ||
        std::count(names.begin(), names.end(), name) > 1)
      return std::nullopt;
  }
  return names;
}

}  // namespace

std::optional<std::string> lone_name(std::string_view text) {
  const std::vector<Factor> factors = factors_in(text);
  return factors.size() == 1 && factors[0].exponent.empty() ? std::optional(factors[0].name)
                                                            : std::nullopt;
}

std::optional<PieceNames> pieces_in(std::string_view text, const Alphabet& alphabet) {
  const std::vector<Factor> factors = factors_in(text);
  if (factors.size() != 3 ||
      !(factors[0].exponent + factors[1].exponent + factors[2].exponent).empty())
    return std::nullopt;
  return as_pieces({factors[0].name, factors[1].name, factors[2].name}, alphabet);
}

std::optional<PieceNames> pieces_in_pumped(std::string_view text, const Alphabet& alphabet) {
  const std::vector<Factor> factors = factors_in(text);
  if (factors.size() < 3 || (factors.size() == 3 && factors[1].exponent.empty()))
    return std::nullopt;
  const auto names = as_pieces({factors[0].name, factors[1].name, factors.back().name}, alphabet);
  return names && copies_in(text, *names) ? names : std::nullopt;
}

std::optional<std::string> copies_in(std::string_view text, const PieceNames& pieces) {
  const std::vector<Factor> factors = factors_in(text);
  if (factors.size() < 2 || factors.front().name != pieces[0] || factors.back().name != pieces[2] ||
      !(factors.front().exponent + factors.back().exponent).empty())
    return std::nullopt;
  const std::vector<Factor> middle(factors.begin() + 1, factors.end() - 1);
  // Text that was copied from a PDF has lost its superscripts: xy2z, xyiz.
  if (middle.size() == 1 && middle[0].name.size() > pieces[1].size() &&
      middle[0].name.starts_with(pieces[1]) && is_digit(middle[0].name.back()))
    return middle[0].name.substr(pieces[1].size());
  if (middle.size() == 2 && middle[0].name == pieces[1] && is_one_of(middle[1].name, {"i", "k"}))
    return middle[1].name;
  std::vector<std::string> terms;
  std::size_t plain = 0;
  for (const Factor& factor : middle) {
    if (factor.name != pieces[1]) return std::nullopt;
    if (factor.exponent.empty()) {
      ++plain;
    } else {
      terms.push_back(factor.exponent);
    }
  }
  if (plain > 0 || terms.empty()) terms.push_back(std::to_string(plain));
  return join(terms, " + ");
}

}  // namespace myhill
