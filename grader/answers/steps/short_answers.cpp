#include "grader/answers/steps/short_answers.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "grader/answers/steps/steps.hpp"
#include "grader/answers/steps/verdict_words.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

constexpr Text joining_words =
    "and then so but with where which since because gives while as for is to we now here";

class LawAnswerReader {
 public:
  LawAnswerReader(Text answer, const Alphabet& variables, const ReadOptions& options)
      : variables_(variables), options_(options), steps_(answer, variables) {}

  Readings<LawAnswer> run() {
    for (const Text line : steps_.lines()) {
      for (const Text clause : clauses_of(line)) read_clause(clause);
    }
    if (!holds_) steps_.fail(trim(steps_.text()), "say true or false first.");
    claim_.holds = holds_->holds;
    if (!holds_->is_plain)
      add_doubt(steps_.doubts, {"this is not a plain true or false.", holds_place_});
    if (reason_ && !claim_.holds && claim_.languages.size() < variables_.size())
      add_doubt(steps_.doubts,
                {"this may give a counterexample, but not as \"R = a\" does.", *reason_, true});
    return one_reading(std::move(claim_), steps_.doubts);
  }

 private:
  // A dot ends a clause only before a space, as it may also join two regexes.
  static std::vector<Text> clauses_of(Text line) {
    std::vector<Text> clauses;
    for (Text piece : split_outside_brackets(line, ",;")) {
      for (std::size_t stop = piece.find(". "); stop != Text::npos; stop = piece.find(". ")) {
        clauses.push_back(piece.substr(0, stop));
        piece = trim(piece.substr(stop + 1));
      }
      clauses.push_back(piece.ends_with('.') ? piece.substr(0, piece.size() - 1) : piece);
    }
    return clauses;
  }

  // The variable or "word" at the end of `before`, unless it is the end of a longer expression.
  [[nodiscard]] std::optional<Text> key_ending(Text before) const {
    Text key = before.substr(before.find_last_of(" \t(") + 1);
    const bool as_language = key.size() == 2 && key.ends_with(')') &&
                             before.substr(0, before.size() - 2).ends_with("L(");
    const Text earlier = trim(before.substr(0, before.size() - key.size() - (as_language ? 2 : 0)));
    if (as_language) key.remove_suffix(1);
    const bool is_variable = key.size() == 1 && key[0] >= 'A' && key[0] <= 'Z';
    const bool in_expression =
        !earlier.empty() &&
        (holds(Text("+|("), earlier.back()) || earlier.ends_with("∪") || earlier.ends_with("·") ||
         (variables_.has(static_cast<char32_t>(earlier.back())) &&
          words_of(earlier).back().size() == 1));
    return (is_variable || is_listed(lower(key), "word w")) && !in_expression ? std::optional(key)
                                                                              : std::nullopt;
  }

  void read_clause(Text clause) {
    const std::vector<Text> sides = split_outside_brackets(clause, "=:");
    std::vector<Text> keys;  // several in "R = S = a"
    for (std::size_t i = 0; i < sides.size(); ++i) {
      Text side = sides[i];
      if (side.size() > 2 && side.starts_with('"') && side.ends_with('"'))
        side = side.substr(1, side.size() - 2);
      const bool more = i + 1 < sides.size();
      std::optional<Text> key = more ? key_ending(side) : std::nullopt;
      // "F: R = a", and "holds: false".
      if (key && !holds_ && !variables_.word(*key) && says_true(side)) key.reset();
      if (more && !holds_ && is_listed(loose_name(side), "holds law answer")) continue;
      if (key) side = trim(side.substr(0, span_in(side, *key).begin));
      if (side.ends_with("L(")) side = trim(side.substr(0, side.size() - 2));
      if (!keys.empty() && (!side.empty() || !key)) side = assign(std::exchange(keys, {}), side);
      read_words(side, sides.size() > 1);
      if (key) keys.push_back(*key);
    }
  }

  // Returns the words that follow the value.
  Text assign(const std::vector<Text>& keys, Text side) {
    Text value = side;
    for (const Text word : split_outside_brackets(side, " ")) {
      if (!is_listed(lower(word), joining_words) || word.data() == side.data()) continue;
      value = trim(side.substr(0, span_in(side, word).begin));
      break;
    }
    // "R = R + ε" is part of a reason.
    if (std::any_of(value.begin(), value.end(),
                    [&](char c) { return variables_.has(static_cast<char32_t>(c)); }))
      return side;
    for (const Text key : keys) {
      const std::optional<Word> variable = variables_.word(key);
      if (!variable && key.size() == 1 && key != "w")
        steps_.fail(
            key,
            fmt::format("expected a language for one of {}, as in \"R = a\", or \"word = ab\".",
                        variables_.show()));
      // Every letter is a symbol here, but nobody means the word "lambda".
      const bool is_empty_word = holds(spellings_of("ε"), value);
      if (!variable) {
        claim_.word = read_word(is_empty_word ? "ε" : value, options_.alphabet,
                                claim_.word_place = steps_.place(value));
      } else if (!claim_.languages
                      .try_emplace(
                          (*variable)[0],
                          RegexEntry{is_empty_word ? RegexText("ε", options_.alphabet).readings()
                                                   : steps_.regexes_in(value, options_),
                                     steps_.place(value)})
                      .second) {
        add_doubt(steps_.doubts, {fmt::format("{} is given twice, and the first was used.", key),
                                  steps_.place(value), true});
      }
    }
    return trim(side.substr(value.size()));
  }

  void read_words(Text text, bool in_equation) {
    std::optional<YesOrNo> said = says_true(text);
    // "⊇ holds" is said of one direction.
    if (said && said->holds &&
        (has(text, "⊆") || has(text, "⊇") || has(text, "⊂") || has(text, "⊃")))
      said->is_plain = false;
    if (said && (!holds_ || (said->is_plain && !holds_->is_plain))) {
      holds_ = said;
      holds_place_ = steps_.place(text);
    } else if (said && said->holds != holds_->holds &&
               (said->is_plain || words_of(text).size() < 4)) {
      add_doubt(steps_.doubts, {"this contradicts the verdict before it.", steps_.place(text)});
    }
    std::vector<std::string> words = words_of(text);
    std::erase_if(words, [](Text word) {
      return is_listed(word, joining_words) ||
             is_listed(word,
                       "e g eg example instance counterexample a take let consider choose if true "
                       "false yes no");
    });
    if (words.empty() || (said && said->is_plain && words_of(text).size() < 6)) return;
    const bool has_formula = in_equation || text.find_first_of("+*|{(") != Text::npos ||
                             character_count(text) < text.size();
    if (!said && !has_formula && !is_prose(text, variables_) &&
        !any_listed(words, "lhs rhs left right both sides side by law"))
      add_doubt(steps_.doubts, left_over(text, steps_.place(text)));
    if (!reason_) reason_ = steps_.place(text);
  }

  const Alphabet& variables_;
  const ReadOptions& options_;
  Steps steps_;
  LawAnswer claim_;
  std::optional<YesOrNo> holds_;
  Span holds_place_;
  std::optional<Span> reason_;
};

}  // namespace

Readings<LawAnswer> read_law_answer(std::string_view answer, const Alphabet& variables,
                                    const ReadOptions& options) {
  return LawAnswerReader(answer, variables, options).run();
}

Readings<std::string> read_number(std::string_view answer) {
  const Alphabet none;
  const Steps steps(answer, none);
  const Text text = trim(steps.text());
  const std::size_t begin = text.find_last_not_of("0123456789") + 1;
  const Text lead = text.substr(0, begin);
  const std::vector<std::string> words = words_of(lead);
  const bool plain_words = std::all_of(words.begin(), words.end(), [](Text word) {
    return is_listed(word,
                     "p n m k pmin min the minimum minimal least smallest shortest pumping length "
                     "constant is it its of for l this language so");
  });
  const bool plain_signs = std::all_of(lead.begin(), lead.end(), [](char c) {
    return is_letter(c) || holds(Text(" \t\n=:_{}()'\\"), c);
  });
  if (begin == text.size() || !plain_words || !plain_signs)
    steps.fail(text, "expected a whole number.");
  return one_reading(std::string(text.substr(begin)));
}

}  // namespace myhill
