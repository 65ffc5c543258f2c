#include "grader/answers/arguments/proof_tokens.hpp"

#include <algorithm>
#include <utility>

#include "core/notation/sets/math_scanner.hpp"
#include "core/notation/text/prose.hpp"
#include "core/notation/text/signs.hpp"
#include "core/support/text.hpp"
#include "grader/answers/arguments/proof_markup.hpp"

namespace myhill {
namespace {

using Is = ProofToken::Is;

constexpr std::size_t longest_proof = 20'000;

// Each spelling with its sign. A longer spelling comes before the one that it begins with.
const std::vector<std::pair<std::string_view, std::string_view>>& relation_signs() {
  static const auto signs = [] {
    std::vector<std::pair<std::string_view, std::string_view>> all;
    for (const std::string_view sign : {"≠", "≤", "≥", "→", "∈", "∉"}) {
      for (const std::string_view spelling : spellings_of(sign)) {
        if (!spelling.starts_with('\\')) all.emplace_back(spelling, sign);
      }
    }
    all.insert(all.end(), {{":=", "="}, {"==", "="}, {"=", "="}, {"<", "<"}, {">", ">"}});
    return all;
  }();
  return signs;
}

bool is_operator(char32_t c) { return holds(std::u32string_view(U"=<>≤≥≠∈∉+-·∩∪∖^/→"), c); }
char32_t first_of(std::string_view text) { return text.empty() ? 0 : character_at(text, 0).code; }
char32_t last_of(std::string_view text) { return text.empty() ? 0 : characters(text).back(); }

bool has_relation(std::string_view text) {
  return std::any_of(relation_signs().begin(), relation_signs().end(),
                     [&](const auto& sign) { return has(text, sign.first); });
}

// What stands between spaces, or a whole pair of braces.
struct Chunk {
  Is is;
  std::string text;
  Span span;
  bool is_delimited = false;  // by dollars
  char32_t gap = ' ';         // the strongest break before it
};

class Tokenizer {
 public:
  Tokenizer(std::string_view text, const Alphabet& alphabet)
      : in_(without_proof_markup(text, alphabet), alphabet, SIZE_MAX), alphabet_(alphabet) {}

  std::vector<ProofToken> run() {
    cut();
    for (std::size_t at = 0; at < chunks_.size(); ++at) classify(at);
    for (const Chunk& chunk : chunks_) add(chunk);
    for (ProofToken& token : tokens_) {
      if (token.is_formula()) cut_at_relations(token);
    }
    return std::move(tokens_);
  }

 private:
  [[nodiscard]] bool is_sign(char32_t c, std::u32string_view signs) const {
    return holds(signs, c) && !alphabet_.has(c);
  }

  // How far the bracket at the scanner reaches, or 0 if it is not closed within the formula.
  [[nodiscard]] std::size_t bracket_size() const {
    const char32_t open = in_.ahead(0);
    const char32_t close = open == '{' ? '}' : ')';
    int depth = 0;
    for (std::size_t at = 0; in_.ahead(at) != 0 && in_.ahead(at) != paragraph_mark; ++at) {
      depth += in_.ahead(at) == open ? 1 : in_.ahead(at) == close ? -1 : 0;
      if (depth == 0) return at + 1;
    }
    return 0;
  }

  // Whether the bracket at the scanner holds a remark or a label, and not part of a formula.
  [[nodiscard]] bool opens_remark(std::size_t size) const {
    const std::string inside = in_.text_between(in_.position() + 1, in_.position() + size - 1);
    if (size == 0 || has_relation(inside) || holds(inside, formula_mark)) return true;
    const std::vector<std::string> words = words_of(inside);
    const bool stands_free = (in_.ahead(size) == ' ' || in_.ahead(size) == 0) &&
                             (chunks_.empty() || !is_operator(last_of(chunks_.back().text)));
    return std::any_of(words.begin(), words.end(),
                       [&](const std::string& word) { return is_english(word); }) ||
           (stands_free && is_listed(inside, "1 2 3 4 i ii iii"));
  }

  void cut() {
    char32_t gap = ' ';
    for (bool is_delimited = false; in_.peek() != 0;) {
      const char32_t next = in_.peek();
      const Span place = in_.here();
      if (next == formula_mark || next == line_mark) {
        is_delimited ^= next == formula_mark;
        gap = std::max(gap == ' ' ? U'\0' : gap, in_.next());
        continue;
      }
      if (next == paragraph_mark) is_delimited = false;
      Chunk chunk{Is::formula, "", place, is_delimited, std::exchange(gap, ' ')};
      if (in_.take({U"..."}) || (!alphabet_.has(next) && in_.take_dots())) {
        chunk = {Is::word, "etc", place};
      } else if (in_.take({U"i.e.", U"e.g.", U"s.t.", U"=>", U"⇒", U"∴", U"∧", U"∀", U"∃", U"—",
                           U"--"}) ||
                 (is_sign(next, U",:)") && !in_.sees({U":="})) ||
                 (is_sign(next, U"(") && opens_remark(bracket_size()))) {
        if (holds(std::u32string_view(U",:()"), next)) in_.next();
        chunk = next == U'∀' ? Chunk{Is::word, "all", place} : Chunk{Is::comma, utf8(next), place};
      } else if (next == paragraph_mark || is_sign(next, U".;") ||
                 (is_sign(next, U"?") && !is_latin(in_.ahead(1)))) {
        chunk.is = Is::stop;
        in_.next();
      } else {
        take_text(chunk);
      }
      chunks_.push_back(std::move(chunk));
    }
  }

  void take_text(Chunk& chunk) {
    const std::size_t begin = in_.position();
    for (;;) {
      const char32_t next = in_.ahead(0);
      const bool joins = (next == '.' && is_latin(in_.ahead(1)) && !is_latin(in_.ahead(2))) ||
                         (next == ':' && in_.ahead(1) == '=');
      if (in_.position() > begin && (next <= ' ' || (is_sign(next, U",.;:?)⇒…") && !joins))) break;
      in_.move_to(in_.position() +
                  std::max<std::size_t>(1, is_sign(next, U"({") ? bracket_size() : 1));
    }
    chunk.text = in_.text_between(begin, in_.position());
    std::replace_if(
        chunk.text.begin(), chunk.text.end(), [](char c) { return c > 0 && c < ' '; }, ' ');
    in_.move_to(in_.position() - 1);
    chunk.span.end = std::max(chunk.span.begin, in_.here().end);
    in_.next();
  }

  // Not a word over the alphabet, and not pieces of a split such as xyz.
  [[nodiscard]] bool is_english(const std::string& word) const {
    const auto is_part = [](char c) { return is_letter(c) || c == '\'' || c == '-'; };
    if (word.size() < 2 || !std::all_of(word.begin(), word.end(), is_part) ||
        alphabet_.word(word) || word.ends_with('\''))
      return false;
    if (word.find('-') < 2 && word.size() < 4) return false;
    return word.find_first_not_of("uvwxyz") != std::string::npos &&
           !is_listed(word, "xyiz xykz uviw uvkw rst rsst rt mod");
  }

  void classify(std::size_t at) {
    Chunk& chunk = chunks_[at];
    if (chunk.is != Is::formula) return;
    std::string word = chunk.text;
    while (word.size() > 3 && word.ends_with('!') && is_letter(word[word.size() - 2]))
      word.pop_back();
    const bool follows_formula = at > 0 && chunks_[at - 1].is == Is::formula;
    const bool is_operand = follows_formula && is_operator(last_of(chunks_[at - 1].text));
    const std::string next = at + 1 < chunks_.size() ? lower(chunks_[at + 1].text) : "";
    const bool is_article =
        is_one_of(word, {"a", "A", "I"}) && !chunk.is_delimited && !is_operand &&
        is_english(next) &&
        !is_listed(next,
                   "and or is in for where with so which then to of as since because were was be "
                   "has must would only that by but are than intersect union");
    const bool is_plural =
        (word.ends_with("'s") && alphabet_.word(word.substr(0, word.size() - 2))) ||
        (word.size() == 2 && word[1] == 's' && alphabet_.has(static_cast<char32_t>(word[0]))) ||
        (word == "s" && follows_formula && chunk.gap == formula_mark && !chunk.is_delimited &&
         chunk.span.begin <= chunks_[at - 1].span.end + 2);
    const bool is_empty_word = is_operand && holds(spellings_of("ε"), word);
    if (is_article || is_plural ||
        (is_english(word) && !is_empty_word &&
         !(is_operand && word.size() == 2 && !is_listed(word, "is in to so by of as we it"))))
      chunk = {Is::word, lower(word), chunk.span};
  }

  void add(const Chunk& chunk) {
    if (chunk.is == Is::formula && !tokens_.empty() && tokens_.back().is_formula()) {
      ProofToken& last = tokens_.back();
      const bool is_linked = is_operator(last_of(last.text)) || is_operator(first_of(chunk.text));
      const bool continues_word =
          chunk.gap == line_mark && alphabet_.has(first_of(chunk.text)) && has(chunk.text, "^");
      if (chunk.gap == ' ' || is_linked || continues_word) {
        last.text +=
            (chunk.text.starts_with('^') || chunk.text.starts_with('_') ? "" : " ") + chunk.text;
        last.span.end = chunk.span.end;
        return;
      }
    }
    tokens_.push_back({chunk.is, chunk.text, chunk.span});
  }

  void cut_at_relations(ProofToken& formula) const {
    formula.sides.emplace_back();
    int depth = 0;
    for (std::string_view rest = formula.text; !rest.empty();) {
      const auto sign =
          std::find_if(relation_signs().begin(), relation_signs().end(),
                       [&](const auto& each) { return rest.starts_with(each.first); });
      if (depth == 0 && sign != relation_signs().end() &&
          (!alphabet_.has(first_of(rest)) || formula.sides.size() == 1)) {
        formula.signs.emplace_back(sign->second);
        formula.sides.emplace_back();
        rest.remove_prefix(sign->first.size());
        continue;
      }
      depth += rest[0] == '{' ? 1 : rest[0] == '}' && depth > 0 ? -1 : 0;
      formula.sides.back() += rest[0];
      rest.remove_prefix(1);
    }
    for (std::string& side : formula.sides) side = std::string(trim(side));
  }

  MathScanner in_;
  const Alphabet& alphabet_;
  std::vector<Chunk> chunks_;
  std::vector<ProofToken> tokens_;
};

}  // namespace

std::vector<ProofToken> proof_tokens(std::string_view text, const Alphabet& alphabet) {
  if (character_count(text) > longest_proof)
    throw LimitReached("a proof in sentences is longer than " + std::to_string(longest_proof) +
                       " characters");
  return Tokenizer(text, alphabet).run();
}

}  // namespace myhill
