// Kind law: is an identity over language variables true?
// It is exactly when it holds with each variable taken as a symbol of its own (Gischer's test).
#include <fmt/format.h>

#include "core/automata/compare.hpp"
#include "core/automata/simulator.hpp"
#include "core/notation/text/signs.hpp"
#include "core/regex/builder.hpp"
#include "core/support/text.hpp"
#include "grader/answers/steps/short_answers.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

// Without e and u, which are notation.
constexpr std::string_view example_symbols = "abcdfghijklmnopqrstvwxyz0123456789";

// "R U S" is a union. So is "RUS", unless the law writes union in another way.
bool uses_u_as_variable(std::string_view law) {
  const bool has_other_union =
      law.find_first_of("+|") != std::string_view::npos || has_sign("∪", law);
  for (std::size_t at = law.find('U'); at != std::string_view::npos; at = law.find('U', at + 1)) {
    const std::string_view before = trim(law.substr(0, at));
    const std::string_view after = trim(law.substr(at + 1));
    const bool between_operands =
        !before.empty() && !holds(std::string_view("(+|=U"), before.back()) &&
        sign_at_end("∪", before) == 0 && !after.empty() &&
        !holds(std::string_view(")+|=*?^U"), after[0]) && sign_at_start("∪", after) == 0;
    if (!between_operands || (has_other_union && (law[at - 1] != ' ' || law[at + 1] != ' ')))
      return true;
  }
  return false;
}

Alphabet in_order_of_use(const Alphabet& variables, std::string law) {
  std::erase_if(law, [&](unsigned char c) { return !variables.has(c); });
  return Alphabet(law);
}

class LawChecker : public Checker {
 public:
  explicit LawChecker(const KindSetup& setup)
      : exercise_(setup.exercise), requires_example_(setup.flag("require_counterexample")) {
    const std::array fields{setup.spec.at("left"), setup.spec.at("right")};
    if (uses_u_as_variable(fields[0].typed() + " = " + fields[1].typed())) variables_.add('U');
    for (const Field& field : fields) learn_variables(field);
    variables_ = in_order_of_use(variables_, fields[0].typed() + fields[1].typed());
    for (std::size_t i = 0; i < 2; ++i) {
      sides_[i] = setup.languages.given_regex(fields[i], variables_);
      if (std::any_of(sides_[i].nodes.begin(), sides_[i].nodes.end(),
                      [](const RegexNode& node) { return node.op == RegexOp::any_symbol; })) {
        fields[i].fail("a law cannot mention Σ, because the substitution test is unsound for it.");
      }
    }
    Budget budget(exercise_.limits.work);
    difference_ =
        decide(to_nfa(sides_[0], variables_.size()), to_nfa(sides_[1], variables_.size()), budget);
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    return settle(
        read_law_answer(answer, variables_, {symbols_, exercise_.limits, exercise_.options.plus}),
        [&](const LawAnswer& claim) { return judge(claim); },
        [&](const LawAnswer& claim) {
          return (claim.holds ? "true" : "false") + show(examples_in(claim)[0].value);
        });
  }

  [[nodiscard]] std::string worked_solution() const override {
    if (difference_.equal()) return "true";
    std::string text = "false\n";
    for (Symbol variable = 0; variable < variables_.size(); ++variable)
      text += fmt::format("{} = {{{}}}\n", variables_.name(variable), symbols_.name(variable));
    const Word& word = difference_.first_word();
    return text + "word = " + (word.empty() ? "ε" : symbols_.spell(word));
  }

  [[nodiscard]] std::string answer_template() const override {
    std::string text =
        fmt::format("# Write true or false. After false, {} give a counterexample.\n...\n",
                    requires_example_ ? "you must" : "you may");
    for (const std::string& name : variables_.names())
      text += fmt::format("# {} = a language, such as {{a, ab}} or a*\n", name);
    return text + "# word = a word that is in one side only (optional)\n";
  }

  [[nodiscard]] std::string givens() const override {
    return fmt::format("{} = {}\n", to_text(sides_[0], variables_, 10'000),
                       to_text(sides_[1], variables_, 10'000));
  }

 private:
  using Example = std::map<Symbol, const Regex*>;  // a language for each variable

  [[nodiscard]] Result judge(const LawAnswer& claim) const {
    if (claim.holds && difference_.equal()) return Result::correct();
    if (claim.holds) {
      return Result::incorrect(
          "not-a-law", "This is not a law. " +
                           (requires_example_ ? "Look for languages that make the two sides differ."
                                              : own_example()));
    }
    if (difference_.equal())
      return Result::incorrect(
          "is-a-law",
          "This is a law: the two sides are equal whatever languages the variables stand for.");
    if (claim.languages.empty() && !claim.word && !requires_example_) return Result::correct();
    return settle(
        examples_in(claim), [&](const Example& example) { return check_example(claim, example); },
        [&](const Example& example) { return "false" + show(example); });
  }

  // The likeliest reading of each language, and then the next of each. Most languages refute a
  // false law, so a second reading would rescue nearly any example.
  static Readings<Example> examples_in(const LawAnswer& claim) {
    Readings<Example> examples;
    for (std::size_t way = 0; way < 2; ++way) {
      Reading<Example> example;
      bool is_new = way == 0;
      for (const auto& [variable, language] : claim.languages) {
        is_new |= way < language.readings.size();
        const RegexReading& reading = language.readings[way < language.readings.size() ? way : 0];
        example.value[variable] = &reading.regex;
        if (reading.against) example.doubts.push_back(*reading.against);
      }
      if (way > 0 && example.doubts.empty())
        example.doubts.push_back(unlikely_reading(
            "These languages are a counterexample only if a sign has its other meaning.", {}));
      if (is_new) examples.push_back(std::move(example));
    }
    return examples;
  }

  [[nodiscard]] std::string show(const Example& example) const {
    std::string text;
    for (const auto& [variable, language] : example)
      text +=
          fmt::format(", {} = {}", variables_.name(variable), show_reading(*language, symbols_));
    return text;
  }

  void learn_variables(const Field& field) {
    field.read_notation({}, [&](const Notation& key) {
      const std::string_view text = key.text();
      for (const std::string_view sign : std::initializer_list<std::string_view>{
               find_sign("∩", text), "&", "~", find_sign("¬", text), "‾", "^c", "^C", "^{c}", "ᶜ",
               "\u0305", "'", "-", find_sign("∖", text)}) {
        if (sign.empty() || !has(text, sign)) continue;
        throw SyntaxError(
            "a law cannot use intersection or complement, because the substitution test is unsound "
            "for them.",
            span_in(text, text.substr(text.find(sign), sign.size())));
      }
      // As a regex, L(M) would be the language of M.
      if (has(text, "L(") && !variables_.has('L')) variables_.add('L');
      for (;;) {
        try {
          return read_regex(text, variables_, exercise_.options.plus, exercise_.limits);
        } catch (const UnknownSymbol& unknown) {
          if (unknown.character < 'A' || unknown.character > 'Z')
            throw SyntaxError("a law's variables are capital letters.", unknown.span);
          variables_.add(unknown.character);
        }
      }
    });
  }

  [[nodiscard]] std::string own_example() const {
    std::vector<std::string> values;
    for (Symbol variable = 0; variable < variables_.size(); ++variable)
      values.push_back(
          fmt::format("{} = {{{}}}", variables_.name(variable), symbols_.name(variable)));
    const Word& word = difference_.first_word();
    return fmt::format("{}{} is in the {} side only.",
                       values.empty() ? "Here " : fmt::format("With {}, ", join(values, ", ")),
                       symbols_.show(word), difference_.missing.word == word ? "left" : "right");
  }

  [[nodiscard]] Result check_example(const LawAnswer& claim, const Example& example) const {
    RegexBuilder builder;
    std::vector<NodeId> values;
    for (Symbol variable = 0; variable < variables_.size(); ++variable) {
      if (!example.contains(variable))
        return Result::incorrect(
            "no-counterexample",
            fmt::format("It is false, but a counterexample needs a language for {}.",
                        variables_.name(variable)));
      values.push_back(builder.adopt(*example.at(variable)));
    }
    const auto side = [&](std::size_t i) {
      return to_nfa(builder.rooted_at(builder.adopt(sides_[i], values)), symbols_.size(),
                    exercise_.limits);
    };
    const std::array sides{side(0), side(1)};
    Budget budget(exercise_.limits.work);
    if (decide(sides[0], sides[1], budget).equal())
      return Result::incorrect("bad-counterexample",
                               "It is false, but with your languages the two sides are equal.");
    if (!claim.word) return Result::correct();
    const Word& word = *claim.word;
    const bool in_left = accepts(sides[0], word, budget);
    if (in_left != accepts(sides[1], word, budget)) return Result::correct();
    return Result::incorrect(
        "bad-counterexample",
        fmt::format("It is false, and your languages show it, but {} is in {}.",
                    symbols_.show(word), in_left ? "both sides" : "neither side"),
        claim.word_place);
  }

  const Exercise& exercise_;
  bool requires_example_;
  const Alphabet symbols_{example_symbols};
  Alphabet variables_;
  std::array<Regex, 2> sides_;
  Difference difference_;
};

}  // namespace

std::unique_ptr<const Checker> make_law_checker(const KindSetup& setup) {
  return std::make_unique<LawChecker>(setup);
}

}  // namespace myhill
