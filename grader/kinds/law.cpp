// Kind law: is an identity over language variables true?
// It is exactly when it holds with each variable taken as a symbol of its own (Gischer's test).
#include <fmt/core.h>

#include "core/automata/compare.hpp"
#include "core/automata/simulator.hpp"
#include "core/notation/spellings.hpp"
#include "core/regex/builder.hpp"
#include "core/support/text.hpp"
#include "grader/answers/statements.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

// Without e and u, which are notation.
constexpr std::string_view example_symbols = "abcdfghijklmnopqrstvwxyz0123456789";

class LawChecker : public Checker {
 public:
  explicit LawChecker(const KindSetup& setup)
      : exercise_(setup.exercise), requires_example_(setup.flag("require_counterexample")) {
    const std::array fields{setup.spec.at("left"), setup.spec.at("right")};
    for (const Field& field : fields) learn_variables(field);
    for (std::size_t i = 0; i < 2; ++i) {
      sides_[i] = fields[i].read([&](std::string_view text) {
        return read_regex(text, variables_, exercise_.options.plus, exercise_.limits);
      });
      if (std::any_of(sides_[i].nodes.begin(), sides_[i].nodes.end(),
                      [](const RegexNode& node) { return node.op == Op::any_symbol; })) {
        fields[i].fail("a law cannot mention Σ, because the substitution test is unsound for it.");
      }
    }
    Budget budget(exercise_.limits.work);
    difference_ =
        decide(to_nfa(sides_[0], variables_.size()), to_nfa(sides_[1], variables_.size()), budget);
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    const Claim claim = read(answer);
    if (claim.holds)
      return difference_.equal()
                 ? Result::correct()
                 : Result::incorrect("not-a-law", "This is not a law. " + own_example());
    if (difference_.equal())
      return Result::incorrect(
          "is-a-law",
          "This is a law: the two sides are equal whatever languages the variables stand for.");
    if (claim.languages.empty() && !claim.word && !requires_example_) return Result::correct();
    return check_example(claim, answer);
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
  struct Claim {
    bool holds = false;
    std::map<Symbol, std::string_view> languages;
    std::optional<std::string_view> word;
  };

  void learn_variables(const Field& field) {
    field.read([&](std::string_view text) {
      for (const std::string_view sign : {"∩", "&", "\\cap", "~", "¬", "\\overline", "\\bar", "^c",
                                          "^C", "^{c}", "ᶜ", "\u0305", "'", "-", "∖"}) {
        if (!has(text, sign)) continue;
        throw SyntaxError(
            "a law cannot use intersection or complement, because the substitution test is unsound "
            "for them.",
            span_in(text, text.substr(text.find(sign), sign.size())));
      }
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

  [[nodiscard]] Claim read(std::string_view answer) const {
    Claim claim;
    std::optional<bool> holds;
    for (const std::string_view line : statements_of(answer, variables_)) {
      for (std::string_view piece : split_outside_brackets(line, ",;")) {
        auto sides = split_label(piece);
        const bool introduces =
            sides && is_one_of(loose_name(sides->key), {"holds", "answer", "law"});
        const std::string first = loose_name(introduces ? sides->value
                                             : sides    ? sides->key
                                                        : piece);
        if (!holds && (!sides || sides->key.size() > 1) &&
            is_one_of(first, {"true", "yes", "t", "false", "no", "f"})) {
          holds = is_one_of(first, {"true", "yes", "t"});
          if (!sides || introduces) continue;
          sides = split_label(piece = sides->value);
        }
        if (piece.empty()) continue;
        const std::optional<Word> variable = sides ? variables_.word(sides->key) : std::nullopt;
        if (variable && variable->size() == 1) {
          claim.languages[(*variable)[0]] = sides->value;
        } else if (sides && is_one_of(sides->key, {"word", "w"})) {
          claim.word = sides->value;
        } else {
          throw SyntaxError(
              holds ? fmt::format(
                          "expected a language for one of {}, as in \"R = a\", or \"word = ab\".",
                          variables_.show())
                    : "expected true or false.",
              span_in(answer, piece));
        }
      }
    }
    if (!holds) throw SyntaxError("say true or false first.", span_in(answer, trim(answer)));
    claim.holds = *holds;
    return claim;
  }

  [[nodiscard]] std::string own_example() const {
    const Alphabet symbols(example_symbols);
    std::vector<std::string> values;
    for (Symbol variable = 0; variable < variables_.size(); ++variable)
      values.push_back(
          fmt::format("{} = {{{}}}", variables_.name(variable), symbols.name(variable)));
    const Word& word = difference_.first_word();
    return fmt::format("{}{} is in the {} side only.",
                       values.empty() ? "Here " : fmt::format("With {}, ", join(values, ", ")),
                       symbols.show(word), difference_.missing.word == word ? "left" : "right");
  }

  [[nodiscard]] Result check_example(const Claim& claim, std::string_view answer) const {
    const Alphabet symbols(example_symbols);
    RegexBuilder builder;
    std::vector<NodeId> values;
    for (Symbol variable = 0; variable < variables_.size(); ++variable) {
      if (!claim.languages.contains(variable))
        return Result::incorrect(
            "no-counterexample",
            fmt::format("It is false, but a counterexample needs a language for {}.",
                        variables_.name(variable)));
      values.push_back(
          builder.adopt(readings_of(answer, claim.languages.at(variable),
                                    {symbols, exercise_.limits, exercise_.options.plus})[0]));
    }
    const auto side = [&](std::size_t i) {
      return to_nfa(builder.rooted_at(builder.adopt(sides_[i], values)), symbols.size(),
                    exercise_.limits);
    };
    const std::array sides{side(0), side(1)};
    Budget budget(exercise_.limits.work);
    if (decide(sides[0], sides[1], budget).equal())
      return Result::incorrect("bad-counterexample",
                               "It is false, but with your languages the two sides are equal.");
    if (!claim.word) return Result::correct();
    const Word word = read_word(*claim.word, symbols, span_in(answer, *claim.word));
    const bool in_left = accepts(sides[0], word, budget);
    if (in_left != accepts(sides[1], word, budget)) return Result::correct();
    return Result::incorrect(
        "bad-counterexample",
        fmt::format("It is false, and your languages show it, but {} is in {}.", symbols.show(word),
                    in_left ? "both sides" : "neither side"),
        span_in(answer, *claim.word));
  }

  const Exercise& exercise_;
  bool requires_example_;
  Alphabet variables_;
  std::array<Regex, 2> sides_;
  Difference difference_;
};

}  // namespace

std::unique_ptr<const Checker> make_law_checker(const KindSetup& setup) {
  return std::make_unique<LawChecker>(setup);
}

}  // namespace myhill
