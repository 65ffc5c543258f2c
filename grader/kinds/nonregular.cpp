// Kind nonregular: a pumping-lemma argument, judged for every p.
#include <fmt/core.h>

#include "core/pumping/judge.hpp"
#include "core/support/text.hpp"
#include "grader/answers/fields.hpp"
#include "grader/answers/proof.hpp"
#include "grader/input/json_object.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

using Reason = Refutation::Reason;

std::string_view reason_name(Reason reason) {
  if (reason == Reason::too_short) return "too-short";
  if (reason == Reason::pumps) return "pumps";
  return reason < Reason::too_short ? "not-in-language" : "split-not-covered";
}

class NonregularChecker : public Checker {
 public:
  explicit NonregularChecker(const KindSetup& setup)
      : exercise_(setup.exercise),
        alphabet_(exercise_.alphabet),
        requires_split_(setup.flag("require_split")),
        host_(setup.host),
        memo_(host_.make_memo()) {
    if (!exercise_.language.set)
      setup.spec.at("language")
          .fail("a \"nonregular\" exercise needs a language given with the key \"set\".");
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    const Proof proof = read(answer);
    // Proofs that differ only in how they were typed are solved once.
    return memo_(fingerprint(proof), [&] { return grade(proof); });
  }

  [[nodiscard]] Preview preview(std::string_view answer) const override {
    const Proof proof = read(answer);
    Budget budget(100'000);
    constexpr Integer sample_p = 3;
    const std::optional<Runs> word =
        proof.prime ? std::nullopt : instantiate(proof.word, {Interval::exactly(sample_p)}, budget);
    return {word ? fmt::format("For p = {}, the word is {}.", sample_p, show(*word)) : ""};
  }

  [[nodiscard]] std::string answer_template() const override {
    return std::string(
               "word: ...   # in terms of p, with exponents such as ^p or ^(2p+1)\n"
               "i: ...      # a number, a term in p and |y|, or a list such as [0, 2]\n") +
           (requires_split_ ? "x: ...      # with variables in the exponents, so as to cover every "
                              "split\ny: ...\nz: ...\nwhere: ...  # what the variables satisfy\n"
                            : "");
  }

  [[nodiscard]] std::string givens() const override {
    return requires_split_ ? "Write out the split as well.\n" : "";
  }

  [[nodiscard]] std::optional<std::string> why_unsolvable() const override {
    return exercise_.language.nfa ? std::optional<std::string>("the language is regular.")
                                  : std::nullopt;
  }

  [[nodiscard]] bool is_same_answer(std::string_view answer,
                                    std::string_view mistake) const override {
    return read(answer) == read(mistake);
  }

 private:
  [[nodiscard]] Proof read(std::string_view answer) const {
    return read_proof(read_answer_map(answer, proof_keys(), exercise_.limits, alphabet_), answer,
                      alphabet_);
  }

  [[nodiscard]] Result grade(const Proof& proof) const {
    const Judgement judgement =
        judge(*exercise_.language.set, proof, host_.solver(), exercise_.limits);
    if (judgement.refutation) return refuted(proof, *judgement.refutation);
    if (exercise_.language.nfa)
      throw LimitReached(
          "the language is regular, so the proof must fail, but no p was found at which it does");
    if (requires_split_ && proof.cases.empty()) {
      return Result::incorrect("split-required",
                               "This exercise asks for the split too. Add x, y, z and where.");
    }
    Result result = Result::correct();
    result.details = {{"assurance", judgement.proved ? R"("proved")" : R"("checked")"},
                      {"from_p", std::to_string(judgement.from_p)}};
    if (judgement.proved) {
      result.say("proved", fmt::format("Proved for every p ≥ {}.", judgement.from_p));
    } else {
      result.details.push_back({"up_to_p", std::to_string(judgement.up_to_p)});
      result.say("checked",
                 fmt::format("Checked for every p from {} to {}. Larger p were not covered.",
                             judgement.from_p, judgement.up_to_p));
    }
    if (judgement.from_p > 1) {
      result.say("from-p", fmt::format("The argument holds only from p = {0} on. That is enough, "
                                       "but say so: a pumping length can always be raised to {0}.",
                                       judgement.from_p));
    }
    if (proof.prime)
      result.say("reading",
                 "q was taken to be the least number that fits: without a condition, the least "
                 "prime q ≥ p.");
    return result;
  }

  [[nodiscard]] std::string show(const Runs& word) const {
    return word.length() == 0 ? "ε" : '"' + word.show(alphabet_) + '"';
  }

  [[nodiscard]] Result refuted(const Proof& proof, const Refutation& refutation) const {
    const Runs& word = refutation.word;
    const std::array parts{word.slice(0, refutation.y_begin),
                           word.slice(refutation.y_begin, refutation.y_end),
                           word.slice(refutation.y_end, word.length())};
    const std::string opening = fmt::format("For p = {} your word is {}", refutation.p, show(word));
    const std::string split =
        fmt::format("x = {}, y = {}, z = {}", show(parts[0]), show(parts[1]), show(parts[2]));
    Result result;
    switch (refutation.reason) {
      case Reason::no_word:
        return Result::with_message(Verdict::invalid, "no-word",
                                    fmt::format("for p = {} and beyond there is no such word: an "
                                                "exponent is negative or undefined, or no q fits.",
                                                refutation.p),
                                    Span{});
      case Reason::no_count:
        return Result::with_message(
            Verdict::invalid, "no-count",
            fmt::format("for p = {} and {}, your i is negative or undefined.", refutation.p, split),
            Span{});
      case Reason::not_in_language:
        result.fault("not-in-language", opening + ", which is not in the language.");
        break;
      case Reason::too_short:
        result.fault("too-short", opening +
                                      ", which is shorter than p. You cannot choose p, so the word "
                                      "must be at least p long whatever p is.");
        break;
      case Reason::split_missed:
        result.fault("split-not-covered",
                     fmt::format("{}. Your split misses {}. You cannot choose the split: every one "
                                 "with |y| > 0 and |xy| ≤ p must be covered.",
                                 opening, split));
        break;
      case Reason::split_misspelt:
        result.fault("split-misspelt",
                     fmt::format("{}. Where the split is {}, your x, y and z spell {} instead.",
                                 opening, split, show(refutation.spelt)));
        break;
      case Reason::pumps:
        result.fault("pumps",
                     fmt::format("{}. Take {}. {}", opening, split, pumped_words(refutation)));
        result.say("rescue", rescue_advice(proof, refutation));
    }
    const auto spelt = [&](const Runs& runs) {
      return runs.length() > longest_written_word ? runs.show(alphabet_)
                                                  : alphabet_.spell(runs.word());
    };
    JsonObject json;
    json.text("reason", reason_name(refutation.reason))
        .raw("p", std::to_string(refutation.p))
        .text("word", spelt(word));
    if (refutation.obligation() != Obligation::word)
      json.text("x", spelt(parts[0])).text("y", spelt(parts[1])).text("z", spelt(parts[2]));
    if (!refutation.counts.empty()) json.raw("i", std::to_string(refutation.counts[0]));
    result.details.push_back({"refutation", json.str()});
    return result;
  }

  [[nodiscard]] std::string pumped_words(const Refutation& refutation) const {
    Budget budget(exercise_.limits.work);
    std::vector<std::string> parts;
    for (const Integer i : refutation.counts)
      parts.push_back(fmt::format(
          "i = {} gives {}", i,
          show(refutation.word.pumped(refutation.y_begin, refutation.y_end, i, budget))));
    return fmt::format("Then {}, which {} still in the language.", join(parts, " and "),
                       parts.size() == 1 ? "is" : "are");
  }

  [[nodiscard]] std::string rescue_advice(const Proof& proof, const Refutation& refutation) const {
    const Rescue rescue = find_rescue(*exercise_.language.set, proof, refutation, exercise_.limits);
    if (rescue.for_every_split)
      return fmt::format(
          "Another i would rescue this word: i = {} works for every split and p that was tried.",
          *rescue.for_every_split);
    if (rescue.for_this_split) {
      return fmt::format(
          "i = {} would deal with this split, but no single i that was tried deals with all. Let i "
          "depend on |y|, or choose another word.",
          *rescue.for_this_split);
    }
    return fmt::format(
        "No i that was tried (0 to {}) takes this split out of the language. Choose another word.",
        most_rescuing_i);
  }

  const Exercise& exercise_;
  const Alphabet& alphabet_;
  bool requires_split_;
  const Host& host_;
  Memo memo_;
};

}  // namespace

std::unique_ptr<const Checker> make_nonregular_checker(const KindSetup& setup) {
  return std::make_unique<NonregularChecker>(setup);
}

}  // namespace myhill
