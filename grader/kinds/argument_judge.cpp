#include "grader/kinds/argument_judge.hpp"

#include <fmt/format.h>

#include "core/arguments/fingerprint.hpp"
#include "core/support/text.hpp"
#include "grader/feedback/refutations.hpp"
#include "grader/feedback/settle.hpp"

namespace myhill {
namespace {

// Equal for arguments that differ only in how they were typed.
std::string key_of(const Argument& argument) {
  Fingerprint print;
  print.add_all(argument.claims_each_i, argument.is_prose, argument.closure.has_value(),
                argument.pumping.has_value());
  if (const auto& written = argument.pumping) {
    const Letters& letters = written->letters;
    print.add(written->proof);
    print.text += join({letters.length, letters.second, letters.count, letters.pieces[0],
                        letters.pieces[1], letters.pieces[2]},
                       " ");
  }
  if (const auto& written = argument.fooling) {
    print.add_all(written->fooling.word, written->fooling.suffix, written->fooling.index,
                  written->claims_both_orders);
    print.text += written->smaller + " " + written->larger;
  }
  if (argument.closure)
    print.text += "\n" + argument.closure->alphabet.show() + argument.closure->shown;
  return std::move(print.text);
}

}  // namespace

// The set that a pumping proof or a fooling set is about.
struct ArgumentJudge::Subject {
  const SetLanguage& language;
  const Alphabet& alphabet;
  std::string_view name;
};

struct ArgumentJudge::Finding {
  [[nodiscard]] bool holds() const { return result.verdict == Verdict::correct; }

  Result result;
  bool proved = false;
  Doubts doubts{};
};

std::string_view name_of(Method method) {
  constexpr std::array names{"any method", "the pumping lemma", "a fooling set",
                             "closure properties"};
  return names[static_cast<std::size_t>(method)];
}

ArgumentJudge::ArgumentJudge(const KindSetup& setup, const SetLanguage& language,
                             const ArgumentRules& rules)
    : exercise_(setup.exercise),
      language_(language),
      settings_(exercise_.settings),
      rules_(rules),
      known_(setup, language),
      host_(setup.host),
      memo_(host_.make_memo()) {}

Result ArgumentJudge::judge(const Argument& argument) const {
  const Method used = argument.closure   ? Method::closure
                      : argument.fooling ? Method::fooling_set
                                         : Method::pumping;
  if (const Method asked = settings_.method; asked != Method::any && asked != used) {
    return Result::incorrect("wrong-method",
                             fmt::format("This argument uses {}, but the exercise asks for {}.",
                                         name_of(used), name_of(asked)));
  }
  Result result = memo_(key_of(argument), [&] { return grade(argument); });
  if (result.suggestion) result.suggestion->reading = argument.shown;
  return result;
}

Result ArgumentJudge::grade(const Argument& argument) const {
  Finding finding = argument.closure
                        ? by_closure(argument, *argument.closure)
                        : directly(argument, {language_, exercise_.alphabet, "the language"});
  if (finding.holds()) {
    if (rules_.is_regular)
      throw LimitReached(rules_.is_discreet ? "the argument could not be checked far enough"
                                            : "the language is regular, so the proof must fail, "
                                              "but no p was found at which it does");
    finding.result.details.insert(finding.result.details.begin(),
                                  {"assurance", finding.proved ? R"("proved")" : R"("checked")"});
  }
  const auto no_reading_yet = [] { return std::string(); };
  if (finding.holds() && !finding.proved && settings_.requires_proof)
    withhold_for_lack_of_proof(finding.result, no_reading_yet);
  if (!finding.doubts.empty()) withhold(finding.result, finding.doubts, no_reading_yet);
  return std::move(finding.result);
}

ArgumentJudge::Finding ArgumentJudge::by_closure(const Argument& argument,
                                                 const ClosureArgument& closure) const {
  using Match = KnownSets::Match;
  Budget budget(exercise_.limits.work);
  const SetComparison steps =
      compare_sets(after_steps(language_, closure.steps, budget), closure.gives,
                   closure.alphabet.size(), host_.solver(), exercise_.limits);
  if (steps.word)
    return {refuted_closure_argument(*steps.word, steps.is_in_left, closure.alphabet)};
  const bool has_proof = argument.pumping || argument.fooling;
  Finding finding =
      has_proof
          ? directly(argument, {closure.gives, closure.alphabet, "the set that your steps give"})
          : Finding{Result::incorrect("proof-required",
                                      "That set may not be assumed not to be regular. Prove it: "
                                      "add a word and i, or a fooling set and a suffix.")};
  const Match known = finding.holds() && finding.proved
                          ? Match::none
                          : known_.find(closure.gives, closure.alphabet);
  if (known != Match::none && !(finding.holds() && known != Match::proved)) {
    const std::vector<Message> faults =
        has_proof && !finding.holds() ? finding.result.messages : std::vector<Message>{};
    finding = {Result::correct(), known == Match::proved};
    finding.result.say("known", "That set is known not to be regular.");
    if (known == Match::but_for_empty_word)
      finding.doubts.push_back({"The set differs from a known one by the empty word."});
    if (!faults.empty())
      finding.doubts.push_back(
          {"The set needs no proof, but the one that is given fails. " + faults[0].text});
  } else if (!has_proof && argument.is_prose) {
    finding.doubts.push_back({"No proof of the last set was found in the text."});
  }
  finding.proved &= steps.proved;
  if (!steps.proved && finding.holds())
    finding.result.details.push_back({"up_to_length", std::to_string(steps.up_to_length)});
  finding.result.messages.insert(
      finding.result.messages.begin(),
      steps.proved
          ? Message{"steps", "Your steps give the set that you state."}
          : Message{"steps", fmt::format("Your steps agree with the set that you state on every "
                                         "word of up to {} symbols. Longer words were not covered.",
                                         steps.up_to_length)});
  return finding;
}

// Where the writer claims more than the argument needs, and only a part of it holds, a person
// decides.
ArgumentJudge::Finding ArgumentJudge::directly(const Argument& argument,
                                               const Subject& subject) const {
  if (const auto& written = argument.fooling) {
    Finding finding = by_fooling_set(*written, subject);
    if (!written->claims_both_orders) return finding;
    Finding other = by_fooling_set(mirrored(*written), subject);
    if (finding.holds() == other.holds())
      return finding.result.verdict == Verdict::invalid ? other : finding;
    Finding& sound = finding.holds() ? finding : other;
    sound.doubts.push_back(
        {fmt::format("The suffix works where {} {} {}, but not the other way round, and the answer "
                     "does not say which is smaller.",
                     written->smaller, finding.holds() ? "<" : ">", written->larger)});
    return sound;
  }
  const WrittenProof& written = argument.pumping.value();
  Finding finding = by_pumping(written, subject);
  for (std::size_t i = 0;
       argument.claims_each_i && finding.holds() && i < written.proof.pumps.size(); ++i) {
    WrittenProof single = written;
    single.proof.pumps = {written.proof.pumps[i]};
    if (by_pumping(single, subject).holds()) continue;
    finding.doubts.push_back(
        {"The text names several numbers of copies, and not each of them works for every split."});
    break;
  }
  return finding;
}

ArgumentJudge::Finding ArgumentJudge::by_pumping(const WrittenProof& written,
                                                 const Subject& subject) const {
  const auto& [proof, letters] = written;
  const Judgement judgement =
      myhill::judge(subject.language, proof, host_.solver(), exercise_.limits);
  if (const auto& refutation = judgement.refutation) {
    Result result = refuted_pumping(*refutation, letters, subject.alphabet, subject.name);
    if (refutation->reason == Refutation::Reason::pumps && !rules_.is_discreet)
      result.say("rescue",
                 rescue_advice(find_rescue(subject.language, proof, *refutation, exercise_.limits),
                               letters, exercise_.options.feedback == FeedbackLevel::hint));
    return {std::move(result)};
  }
  const auto says_what_y_is = [](const SplitCase& each) {
    return !each.any_y || !each.y_holds.empty() || !each.y_lacks.empty();
  };
  if (settings_.requires_split &&
      std::none_of(proof.cases.begin(), proof.cases.end(), says_what_y_is))
    return {Result::incorrect("split-required",
                              "This exercise asks for the split too. Add x, y, z and where.")};
  const std::string& p = letters.length;
  Result result = Result::correct();
  result.details = {{"from_p", std::to_string(judgement.from_p)}};
  if (judgement.proved) {
    result.say("proved", fmt::format("Proved for every {} ≥ {}.", p, judgement.from_p));
  } else {
    result.details.push_back({"up_to_p", std::to_string(judgement.up_to_p)});
    result.say("checked",
               fmt::format("Checked for every {0} from {1} to {2}{3}. Larger {0} were not covered.",
                           p, judgement.from_p, judgement.up_to_p,
                           proof.every_count ? ", with the first few numbers of copies" : ""));
  }
  if (judgement.from_p > 1)
    result.say("from-p", fmt::format("The argument holds only from {1} = {0} on. That is enough, "
                                     "but say so: a pumping length can always be raised to {0}.",
                                     judgement.from_p, p));
  if (proof.prime)
    result.say("reading", fmt::format("{0} was taken to be the least number that fits: without a "
                                      "condition, the least prime {0} ≥ {1}.",
                                      letters.second, p));
  return {std::move(result), judgement.proved};
}

ArgumentJudge::Finding ArgumentJudge::by_fooling_set(const WrittenFoolingSet& written,
                                                     const Subject& subject) const {
  const FoolingJudgement judgement =
      myhill::judge(subject.language, written.fooling, host_.solver(), exercise_.limits);
  if (judgement.confusion)
    return {refuted_fooling_set(*judgement.confusion, written, subject.alphabet, subject.name)};
  const std::string pairs =
      fmt::format("{} ≤ {} < {}", judgement.from_i, written.smaller, written.larger);
  Result result = Result::correct();
  result.details = {{"from_p", std::to_string(judgement.from_i)}};
  if (judgement.proved) {
    result.say("proved", fmt::format("Proved for all {}.", pairs));
  } else {
    result.details.push_back({"up_to_p", std::to_string(judgement.up_to_j)});
    result.say("checked", fmt::format("Checked for all {} ≤ {}. Larger pairs were not covered.",
                                      pairs, judgement.up_to_j));
  }
  if (judgement.from_i > 1)
    result.say("from-p", fmt::format("The argument holds only from {} = {} on. That is enough, but "
                                     "leave the earlier words out of the set.",
                                     written.smaller, judgement.from_i));
  return {std::move(result), judgement.proved};
}

}  // namespace myhill
