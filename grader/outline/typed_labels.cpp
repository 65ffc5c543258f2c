#include "grader/outline/typed_labels.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using Rank = Label::Rank;

constexpr std::size_t longest_label = 120;

bool is_part_word(Text word) {
  return is_listed(word, "part teil teilaufgabe parte partie apartado inciso subproblem");
}

bool is_boundary(Text rest) { return rest.empty() || is_space(character_at(rest, 0).code); }

// Takes off what ends a label, and gives it. A mere space gives " ", and the line's end "".
std::optional<Text> take_closer(Text& rest) {
  const Text text = trim(rest);
  const bool is_spaced = is_boundary(rest);
  for (const Text closer : {":-", ":", "：", ".)", ").", "):", ".-", ")-", ")", "]", ".", "、",
                            "）", "．", "=>", "=", "-", "–", "—"}) {
    const bool is_dash = is_one_of(closer, {"-", "–", "—"});
    if (!text.starts_with(closer) || (is_dash && !is_boundary(text.substr(closer.size()))))
      continue;
    // The dash of "1.->q0" is an arrow's.
    if (closer.ends_with('-') && text.substr(closer.size()).starts_with('>')) continue;
    if (is_spaced && !is_dash && closer[0] != ':' && closer[0] != '=') continue;
    rest = text.substr(closer.size());
    return closer;
  }
  return is_spaced ? std::optional<Text>(text.empty() ? "" : " ") : std::nullopt;
}

bool is_short(const NameWord& word) {
  return word.place.end - word.place.begin <= (word.is_number() ? 2U : 1U) ||
         is_listed(word.text, "ii iii iv vi vii viii ix");
}

// Takes off the "b" of "2b", "2(b)", "2.b" or "2 part b", or the 1 of "2.1".
std::optional<std::string> take_part(Text& rest) {
  const std::vector<NameWord> words = name_words(rest.substr(0, 20));
  const bool is_worded = words.size() > 1 && is_part_word(words[0].text);
  if (words.empty() || !is_short(words[is_worded ? 1 : 0])) return std::nullopt;
  const NameWord& part = words[is_worded ? 1 : 0];
  const Text before = rest.substr(0, words[0].place.begin);
  const bool is_bracketed = before.ends_with('(') && before.size() < 3 &&
                            !before.starts_with(' ') &&
                            rest.substr(part.place.end).starts_with(')');
  if (!is_bracketed &&
      !is_one_of(is_worded ? trim(before) : before, {"", ".", "-", "_", is_worded ? "," : ""}))
    return std::nullopt;
  rest.remove_prefix(part.place.end);
  return part.text;
}

// "(2 points)", or "(DFA)".
Text without_aside(Text rest) {
  rest = trim(rest);
  const std::size_t close = rest.substr(0, 40).find_first_of(")]");
  if (rest.find_first_of("([") != 0 || close == Text::npos ||
      !any_listed(words_of(rest.substr(0, close)),
                  "point points pt pts mark marks punkte puntos bonus optional regex dfa nfa"))
    return rest;
  rest = trim(rest.substr(close + 1));
  return consume(rest, ":") || consume(rest, ". ") ? trim(rest) : rest;
}

// In Homework 3, "3.1" may be the first exercise.
bool is_known(const Numbering& numbering, const ExerciseMatcher& matcher) {
  return matcher.question(numbering) != nullptr ||
         (numbering.size() == 2 && numbering[0] == assignment_number(matcher.assignment().title) &&
          matcher.question({numbering[1]}) != nullptr);
}

// The words before the number, if they are those of a label.
std::optional<std::size_t> words_before_number(const std::vector<NameWord>& words,
                                               bool is_set_apart) {
  // "HW3 Q1"
  std::size_t at =
      words.size() > 3 && is_assignment_word(words[0].text) && words[1].is_number() ? 2 : 0;
  const std::size_t first = at;
  while (at + 1 < words.size() && (is_item_word(words[at].text) || is_part_word(words[at].text) ||
                                   (at > first && is_listed(words[at].text, "to for"))))
    ++at;
  const bool has_unknown_word =
      is_set_apart && at == 0 && words.size() > 1 && !is_short(words[0]) && words[1].is_number() &&
      !is_counting_word(words[0].text) &&
      !is_listed(words[0].text,
                 "step case table lemma theorem claim example state chapter lecture dfa nfa");
  if (has_unknown_word) return 1;
  return at < words.size() && is_short(words[at]) && (first == 0 || at > first) ? std::optional(at)
                                                                                : std::nullopt;
}

std::optional<TypedLabel> numbered_label(Text line, bool is_set_apart,
                                         const ExerciseMatcher& matcher) {
  const std::vector<NameWord> words = name_words(line.substr(0, longest_label));
  const std::optional<std::size_t> at = words_before_number(words, is_set_apart);
  if (!at || !is_short(words[*at])) return std::nullopt;
  const NameWord& number = words[*at];
  TypedLabel label{
      .rest = {}, .word = line.substr(0, number.place.begin), .numbering = {number.text}};
  if (*at == 0 ? !is_one_of(label.word, {"", "(", "（", "["})
               : words[0].place.begin > 0 || label.word.find_first_of(":=>*+|_") != Text::npos ||
                     label.word.find('(') < label.word.size() - 1 ||
                     (label.word.ends_with('(') && label.word.size() < 5))
    return std::nullopt;
  // "[10]" is the points.
  if (label.word == "[" && number.is_number() && matcher.question({number.text}) == nullptr)
    return std::nullopt;
  const bool is_worded = *at > 0 && !is_part_word(words[0].text);
  // "Q0" is a state, and "[0-9]" a class.
  if ((is_worded && !number.is_number()) || (number.text == "0" && trim(label.word).size() == 1))
    return std::nullopt;
  if (is_worded)
    label.rank = trim(label.word).size() == 1                   ? Rank::short_form
                 : is_item_word(words[*at - 1].text) || *at > 1 ? Rank::heading
                                                                : Rank::section;
  Text rest = line.substr(number.place.end);
  if (consume(rest, "题") || consume(rest, "題")) label.rank = Rank::heading;
  // "(1)" and "(a)" may also begin a regex.
  const bool may_run_on = *at == 0 && (!label.word.empty() || !number.is_number());
  // The longest numbering that the assignment has wins, and else the longest of all.
  std::optional<TypedLabel> best;
  for (int parts_left = 4; parts_left > 0; --parts_left) {
    label.rest = rest;
    const std::optional<Text> closer = take_closer(label.rest);
    const bool fits = is_known(label.numbering, matcher);
    const bool is_open = closer && trim(*closer).empty();
    const bool is_tabbed = fits && rest.rfind('\t') == 0 && number.is_number();
    const bool may_be_open = *at > 0 || is_tabbed ||
                             (is_set_apart && (number.is_number() || closer == "")) ||
                             (fits && label.numbering.size() > 1 && number.is_number());
    if (closer && (!is_open || may_be_open) && (closer != "=" || (*at > 0 && fits)) &&
        (!may_run_on || is_boundary(label.rest) || !is_ascii(*closer)) &&
        (fits || !best || !is_known(best->numbering, matcher) || is_set_apart || *at > 0)) {
      label.closer = *closer;
      best = label;
    }
    const std::optional<std::string> part = take_part(rest);
    if (!part || !number.is_number()) break;
    label.numbering.push_back(*part);
  }
  return best;
}

// By an id that is not a number, by a title, or as "hw3_1a" and "Problem One" do.
std::optional<TypedLabel> named_label(Text line, bool is_set_apart,
                                      const ExerciseMatcher& matcher) {
  std::size_t end = line.size();
  for (const Text closer : {":", ")", ". ", " - "})
    end = std::min(end, line.substr(0, longest_label).find(closer));
  const Text name = line.substr(0, end);
  if (name.empty() || name.size() > longest_label ||
      name.find_first_of(is_set_apart ? "*+|(" : "*+|({") != Text::npos ||
      !is_alphanumeric(character_at(name, 0).code))
    return std::nullopt;
  TypedLabel label{.rest = line.substr(end), .exercise = matcher.by_id(std::string(name))};
  label.closer = take_closer(label.rest).value_or("");
  if (const auto titled = matcher.by_wording(name);
      !label.exercise && titled.size() == 1 && is_set_apart)
    label.exercise = titled[0];
  const std::string first = lower(name.substr(0, name.find_first_of(" _-0123456789")));
  if (!label.exercise && (is_assignment_word(first) || (first.size() > 3 && is_item_word(first)))) {
    const std::optional<Mention> mention = matcher.by_label(name);
    if (mention && mention->fit >= (label.closer.empty() ? Fit::worded : Fit::number))
      label.exercise = mention->exercise;
  }
  const bool is_brief = loose_name(name).size() < 4 && !is_set_apart;
  label.rank = is_brief ? Rank::short_form : Rank::heading;
  return label.exercise && !(is_brief && label.closer.empty()) ? std::optional(label)
                                                               : std::nullopt;
}

}  // namespace

std::optional<TypedLabel> typed_label(std::string_view line, bool is_set_apart,
                                      const ExerciseMatcher& matcher) {
  // What a word processor makes of (c), (e) and (r).
  for (const auto& [sign, letter] : {std::pair{"©", "c"}, {"€", "e"}, {"®", "r"}}) {
    if (consume(line, sign)) return TypedLabel{trim(line), "(", ")", Rank::number, {letter}};
  }
  std::optional<TypedLabel> label = numbered_label(line, is_set_apart, matcher);
  if (!label || matcher.question(label->numbering) == nullptr) {
    if (auto named = named_label(line, is_set_apart, matcher)) label = std::move(named);
  }
  if (label) label->rest = without_aside(label->rest);
  return label;
}

}  // namespace myhill
