// Kind construction: a closure proof, as an automaton made from an arbitrary given one.
#include <fmt/format.h>

#include <set>
#include "core/notation/closure_proofs/reader.hpp"

#include "core/notation/text/prose.hpp"
#include "grader/answers/arguments/argument_pieces.hpp"
#include "grader/exercise/kind_setup.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/feedback/trials.hpp"

namespace myhill {
namespace {

// The map of an image or a preimage, which an answer may call h.
std::vector<std::pair<std::string, std::string>> homomorphism_in(const Field& language,
                                                                 const RecipeSetting& setting) {
  const bool is_image = language.find("image").has_value();
  const std::optional<Field> argument = language.find(is_image ? "image" : "preimage");
  const std::optional<Field> map = argument ? argument->find("map") : std::nullopt;
  if (!map) return {};
  std::vector<std::pair<std::string, std::string>> images;
  const Alphabet& given = setting.given[0].alphabet;
  const Alphabet& to = is_image ? setting.alphabet : given;
  for (const std::string& symbol : (is_image ? given : setting.alphabet).names()) {
    images.emplace_back(symbol, symbol);
    for (const Field& entry : map->entries()) {
      if (trim(entry.value().key) == symbol) images.back().second = to.spell(entry.word(to));
    }
  }
  return images;
}

RecipeSetting read_setting(const KindSetup& setup) {
  RecipeSetting setting{setup.exercise.alphabet, {}};
  if (const std::optional<Field> given = setup.spec.find("given")) {
    for (const Field& item : given->list())
      setting.given.push_back({item.choice({"dfa", "nfa"}) == 1});
    if (setting.given.empty() || setting.given.size() > 2)
      given->fail("\"given\" lists one or two automata, each \"dfa\" or \"nfa\".");
  } else {
    setting.given.push_back({false});
  }
  if (const std::optional<Field> build = setup.spec.find("build"))
    setting.builds_dfa = build->choice({"nfa", "dfa"}) == 1;
  const Field language = setup.spec.at("language");
  const std::vector<std::string> names = setting.given.size() == 1
                                             ? std::vector<std::string>{"L"}
                                             : std::vector<std::string>{"L1", "L2"};
  const auto alphabets = setup.languages.find_operands(language, names);
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (!alphabets[i])
      language.fail(fmt::format("a construction's language must be written in terms of {}.",
                                join(names, " and ")));
    setting.given[i].alphabet = alphabets[i].value_or(Alphabet());
  }
  if (names.size() == 1) setting.homomorphism = homomorphism_in(language, setting);
  return setting;
}

class ClosureProofChecker : public Checker {
 public:
  explicit ClosureProofChecker(const KindSetup& setup)
      : exercise_(setup.exercise),
        setting_(read_setting(setup)),
        bed_(
            setting_,
            [&, language = setup.spec.at("language")](const std::vector<const Dfa*>& given,
                                                      Budget& budget) {
              return setup.languages.with_operands(language, given, budget);
            },
            exercise_.limits),
        language_(setup.languages, setup.spec.at("language")),
        requires_proof_(setup.flag("require_proof")) {}

  [[nodiscard]] Found find(const Cut& cut) const override { return find_construction(cut); }

  [[nodiscard]] Result check(std::string_view answer) const override {
    try {
      return judge_text(read_recipe(answer, setting_));
    } catch (const SyntaxError& error) {
      // Among sentences, a formula that cannot be read need not be a definition at all.
      if (!has_sentences(answer)) throw;
      return Result::with_message(Verdict::undecided, "unread-proof",
                                  fmt::format("Not graded: {}", error.what()),
                                  if_placed(error.span));
    }
  }

  [[nodiscard]] Preview preview(std::string_view answer) const override {
    const RecipeText text = read_recipe(answer, setting_);
    if (text.refusal) throw SyntaxError(*text.refusal);
    return {std::string(trim(text.text))};
  }

  [[nodiscard]] std::string reading_of(std::string_view answer) const override {
    return Checker::reading_of(read_recipe(answer, setting_).text);
  }

  [[nodiscard]] std::string answer_template() const override {
    return fmt::format("Q' = ...\ns' = ...\nF' = ...\nδ'(q, σ) = ...\n{}",
                       setting_.builds_dfa ? "" : "δ'(q, ε) = ...\n");
  }

  [[nodiscard]] Editor editor() const override { return {.worksheet = {"recipe"}}; }

  [[nodiscard]] std::string givens() const override {
    std::string text;
    for (std::size_t i = 0; i < setting_.given.size(); ++i) {
      const GivenAutomaton& given = setting_.given[i];
      const bool has_own_symbols = given.alphabet.names() != setting_.alphabet.names();
      text += fmt::format("Given: {1} (Q{0}, {2}, δ{0}, s{0}, F{0}) for L{0}{3}{4}\n",
                          setting_.given.size() == 1 ? "" : std::to_string(i + 1),
                          given.is_nfa ? "an NFA" : "a DFA", has_own_symbols ? "Γ" : "Σ",
                          given.is_nfa ? ", which may have ε-moves" : "",
                          has_own_symbols ? ", where Γ = " + given.alphabet.show() : "");
    }
    std::vector<std::string> images;
    for (const auto& [symbol, image] : setting_.homomorphism)
      images.push_back(fmt::format("h({}) = {}", symbol, image.empty() ? "ε" : image));
    if (!images.empty()) text += fmt::format("Given: {}\n", join(images, ", "));
    return text + fmt::format("Build: {}\n",
                              setting_.builds_dfa ? "a DFA" : "an NFA, which may have ε-moves");
  }

  // It has the same given alphabets, and the same h.
  [[nodiscard]] std::string stand_in() const override {
    const auto translated = [](std::string_view way, std::string_view name, const Alphabet& given,
                               const JsonObject& map) {
      return JsonObject()
          .raw(way, JsonObject()
                        .text("of", name)
                        .texts("alphabet", given.names())
                        .raw("map", map.str())
                        .str())
          .str();
    };
    if (!setting_.homomorphism.empty()) {
      JsonObject map;
      std::vector<std::string> symbols;
      for (const auto& [symbol, image] : setting_.homomorphism)
        map.text(symbols.emplace_back(symbol), image);
      const Alphabet& given = setting_.given[0].alphabet;
      return translated(symbols == given.names() ? "image" : "preimage", "L", given, map);
    }
    std::vector<std::string> parts;
    for (const GivenAutomaton& given : setting_.given) {
      JsonObject erasure;
      for (const std::string& symbol : given.alphabet.names()) erasure.text(symbol, "");
      parts.push_back(translated(
          "image", setting_.given.size() == 1 ? "L" : fmt::format("L{}", parts.size() + 1),
          given.alphabet, erasure));
    }
    return JsonObject().list("any", parts).str();
  }

  [[nodiscard]] bool is_same_answer(std::string_view answer,
                                    std::string_view mistake) const override {
    const RecipeText given = read_recipe(answer, setting_);
    const RecipeText known = read_recipe(mistake, setting_);
    Budget budget = Budget(exercise_.limits.work).share(share_for_blowups);
    return !given.readings.empty() && !known.readings.empty() &&
           RecipeTrial(setting_, bed_, budget)
               .agree(given.readings[0].recipe, known.readings[0].recipe);
  }

 private:
  // Tags such as "before" and "after" are words too, but there are few of them.
  [[nodiscard]] bool has_sentences(std::string_view answer) const {
    constexpr std::size_t most_tags = 5;
    std::set<std::string> words;
    for (std::string& word : words_of(answer)) {
      if (has_word(word, setting_.alphabet, 4)) words.insert(std::move(word));
    }
    const std::vector<std::string_view> lines = split(answer, '\n');
    return words.size() > most_tags ||
           std::any_of(lines.begin(), lines.end(), [&](std::string_view line) {
             return !has(line, "=") && is_prose(line, setting_.alphabet);
           });
  }

  [[nodiscard]] Result judge_text(const RecipeText& text) const {
    try {
      if (text.refusal) throw SyntaxError(*text.refusal);
      return judge_readings(text);
    } catch (const SyntaxError& error) {
      if (text.leftovers.empty()) throw;
      if (text.text.empty())
        return Result::with_message(
            Verdict::undecided, "unread-proof",
            "Not graded: this construction is in words, which a person has to read. To have it "
            "checked, define Q', s', F' and δ', a line each.");
      // The sentences may say what the formulas lack.
      Result result;
      result.say("syntax-error", fmt::format("Without that, {}", error.what()),
                 if_placed(error.span));
      withhold(result, text.leftovers, {});
      return result;
    }
  }

  [[nodiscard]] Result judge_readings(const RecipeText& text) const {
    const Options& options = exercise_.options;
    const bool seeks_mend = options.wants_advice();
    // The readings share one budget, so that having several does not multiply the wait.
    Budget budget(exercise_.limits.work);
    Readings<const RecipeReading*> readings;
    for (const RecipeReading& reading : text.readings)
      readings.push_back({&reading, reading.doubts});
    const auto show = [&] { return Checker::reading_of(text.text); };
    const auto judge = [&](const RecipeReading* reading) {
      const TrialOutcome outcome =
          RecipeTrial(setting_, bed_, budget).run(reading->recipe, language_.maker(), seeks_mend);
      Result result = result_of_trial(outcome, setting_, options);
      for (const std::string& note : reading->notes) result.say("reading", note);
      for (const std::string& caution : reading->cautions) {
        if (result.verdict == Verdict::incorrect) result.say("reading", caution);
      }
      if (result.verdict == Verdict::incorrect && outcome.idle_rule)
        withhold(result,
                 {{"As it was read, this rule never applies, so it may have been misread.",
                   *outcome.idle_rule}},
                 show);
      return result;
    };
    Result result = settle(readings, judge, [&](const RecipeReading*) { return show(); });
    if (requires_proof_ && result.verdict == Verdict::correct)
      withhold_for_lack_of_proof(result, show);
    return result;
  }

  const Exercise& exercise_;
  RecipeSetting setting_;
  TestBed bed_;
  OperandLanguage language_;  // for the given automata that depend on the answer
  bool requires_proof_;
};

}  // namespace

std::unique_ptr<const Checker> make_closure_proof_checker(const KindSetup& setup) {
  return std::make_unique<ClosureProofChecker>(setup);
}

}  // namespace myhill
