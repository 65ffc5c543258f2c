#include "grader/feedback/refutations.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/json_object.hpp"

namespace myhill {
namespace {

using Why = Refutation::Reason;

std::string_view reason_name(Why reason) {
  if (reason == Why::too_short) return "too-short";
  if (reason == Why::pumps) return "pumps";
  return reason < Why::too_short ? "not-in-language" : "split-not-covered";
}

std::string spelt_runs(const Runs& word, const Alphabet& alphabet) {
  return word.length() > longest_written_word ? word.show(alphabet) : alphabet.spell(word.word());
}

std::string pumped_words(const Refutation& refutation, const Letters& letters,
                         const Alphabet& alphabet, std::string_view language) {
  Budget budget;
  std::vector<std::string> parts;
  parts.reserve(refutation.counts.size());
  for (const Integer i : refutation.counts)
    parts.push_back(fmt::format(
        "{} = {} gives {}", letters.count, i,
        show_runs(refutation.word.pumped(refutation.y_begin, refutation.y_end, i, budget),
                  alphabet)));
  return fmt::format("Then {}, which {} still in {}.", join(parts, " and "),
                     parts.size() == 1 ? "is" : "are", language);
}

}  // namespace

std::string show_runs(const Runs& word, const Alphabet& alphabet) {
  return word.length() == 0 ? "ε" : '"' + word.show(alphabet) + '"';
}

Result refuted_pumping(const Refutation& refutation, const Letters& letters,
                       const Alphabet& alphabet, std::string_view language) {
  const auto show = [&](const Runs& word) { return show_runs(word, alphabet); };
  const std::string& p = letters.length;
  const auto& [x, y, z] = letters.pieces;
  const Runs& word = refutation.word;
  const std::array parts{word.slice(0, refutation.y_begin),
                         word.slice(refutation.y_begin, refutation.y_end),
                         word.slice(refutation.y_end, word.length())};
  const std::string opening =
      fmt::format("For {} = {} your word is {}", p, refutation.p, show(word));
  const std::string split = fmt::format("{} = {}, {} = {}, {} = {}", x, show(parts[0]), y,
                                        show(parts[1]), z, show(parts[2]));
  Result result;
  switch (refutation.reason) {
    case Why::no_word:
      return Result::with_message(
          Verdict::invalid, "no-word",
          fmt::format("for {} = {} and beyond there is no such word: an exponent is negative or "
                      "undefined, or no {} fits.",
                      p, refutation.p, letters.second.empty() ? "q" : letters.second),
          Span{});
    case Why::no_count:
      return Result::with_message(
          Verdict::invalid, "no-count",
          fmt::format("for {} = {} and {}, your {} is negative or undefined.", p, refutation.p,
                      split, letters.count),
          Span{});
    case Why::not_in_language:
      result.fault("not-in-language", fmt::format("{}, which is not in {}.", opening, language));
      break;
    case Why::too_short:
      result.fault("too-short",
                   fmt::format("{0}, which is shorter than {1}. You cannot choose {1}, so the word "
                               "must be at least {1} long whatever {1} is.",
                               opening, p));
      break;
    case Why::split_missed:
      result.fault("split-not-covered",
                   fmt::format("{0}. Your split misses {1}. You cannot choose the split: every one "
                               "with |{3}| > 0 and |{2}{3}| ≤ {4} must be covered.",
                               opening, split, x, y, p));
      break;
    case Why::split_misspelt:
      result.fault("split-misspelt",
                   fmt::format("{}. Where the split is {}, your {}, {} and {} spell {} instead.",
                               opening, split, x, y, z, show(refutation.spelt)));
      break;
    case Why::pumps:
      result.fault("pumps", fmt::format("{}. Take {}. {}", opening, split,
                                        pumped_words(refutation, letters, alphabet, language)));
  }
  JsonObject json;
  json.text("reason", reason_name(refutation.reason))
      .raw("p", std::to_string(refutation.p))
      .text("word", spelt_runs(word, alphabet));
  if (refutation.obligation() != Obligation::word)
    json.text("x", spelt_runs(parts[0], alphabet))
        .text("y", spelt_runs(parts[1], alphabet))
        .text("z", spelt_runs(parts[2], alphabet));
  if (!refutation.counts.empty()) json.raw("i", std::to_string(refutation.counts[0]));
  result.details.push_back({"refutation", json.str()});
  return result;
}

std::string rescue_advice(const Rescue& rescue, const Letters& letters, bool names_the_count) {
  if (rescue.for_every_split && !names_the_count)
    return fmt::format("Another {} would rescue this word.", letters.count);
  if (rescue.for_every_split)
    return fmt::format(
        "Another {0} would rescue this word: {0} = {1} works for every split and {2} that was "
        "tried.",
        letters.count, *rescue.for_every_split, letters.length);
  if (rescue.for_this_split)
    return fmt::format(
        "{1} would deal with this split, but no single {0} that was tried deals with all. "
        "Let {0} depend on |{2}|, or choose another word.",
        letters.count,
        names_the_count ? fmt::format("{} = {}", letters.count, *rescue.for_this_split)
                        : "Another " + letters.count,
        letters.pieces[1]);
  return fmt::format(
      "No {} that was tried (0 to {}) takes this split out of the language. Choose another word.",
      letters.count, most_rescuing_i);
}

Result refuted_fooling_set(const Confusion& confusion, const WrittenFoolingSet& written,
                           const Alphabet& alphabet, std::string_view language) {
  const std::string pair =
      fmt::format("{} = {} and {} = {}", written.smaller, confusion.i, written.larger, confusion.j);
  if (!confusion.has_words)
    return Result::with_message(Verdict::invalid, "no-word",
                                fmt::format("for {} there is no such word or suffix: an exponent "
                                            "is negative or undefined. {} is the smaller index.",
                                            pair, written.smaller),
                                Span{});
  const auto extended = [&](Runs word) {
    Budget budget;
    word.append(confusion.suffix, 1, budget);
    return show_runs(word, alphabet);
  };
  Result result = Result::incorrect(
      "not-distinguished",
      fmt::format("For {} your words are {} and {}, and your suffix is {}. {} {} {} {} {} in {}, "
                  "so the suffix does not tell them apart.",
                  pair, show_runs(confusion.first, alphabet), show_runs(confusion.second, alphabet),
                  show_runs(confusion.suffix, alphabet), confusion.both_in ? "Both" : "Neither",
                  extended(confusion.first), confusion.both_in ? "and" : "nor",
                  extended(confusion.second), confusion.both_in ? "are" : "is", language));
  result.details.push_back(
      {"refutation", JsonObject()
                         .text("reason", "not-distinguished")
                         .raw("i", std::to_string(confusion.i))
                         .raw("j", std::to_string(confusion.j))
                         .texts("words", {spelt_runs(confusion.first, alphabet),
                                          spelt_runs(confusion.second, alphabet)})
                         .text("suffix", spelt_runs(confusion.suffix, alphabet))
                         .str()});
  return result;
}

Result refuted_closure_argument(const Runs& word, bool is_from_steps, const Alphabet& alphabet) {
  Result result = Result::incorrect(
      "wrong-set", fmt::format("Your steps do not give the set that you state: {} is {}.",
                               show_runs(word, alphabet),
                               is_from_steps ? "in their result, but not in your set"
                                             : "in your set, but not in their result"));
  result.details.push_back({"refutation", JsonObject()
                                              .text("reason", "wrong-set")
                                              .text("word", spelt_runs(word, alphabet))
                                              .text("only_in", is_from_steps ? "steps" : "gives")
                                              .str()});
  return result;
}

}  // namespace myhill
