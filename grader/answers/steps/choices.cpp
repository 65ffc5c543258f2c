#include "grader/answers/steps/choices.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

constexpr Text choice_fillers =
    "and option options choice choices letter both only the my answer answers is are it its i "
    "think choose pick select "
    "correct";

bool is_wordy(char c) {
  return is_letter(c) || is_digit(c) || static_cast<unsigned char>(c) >= 0x80;
}
bool is_blank(char c) { return holds(Text(" \t\r\n"), c); }
char folded(char c) { return is_letter(c) ? static_cast<char>(c | 0x20) : c; }

// How much of the text spells the option, or 0. Spaces count only between letters.
std::size_t spelt_length(Text option, Text text, bool folds_case) {
  if (option.size() > 1 && option.ends_with('.')) option.remove_suffix(1);
  std::size_t at = 0;
  char last = ' ';
  bool has_gap = false;
  for (const char wanted : option) {
    if (is_blank(wanted)) {
      has_gap = true;
      continue;
    }
    const std::size_t before = at;
    while (at < text.size() && is_blank(text[at]) && text[at] != '\n') ++at;
    const auto is_plain = [](char c) { return is_letter(c) || is_digit(c); };
    if (at == text.size() ||
        (folds_case ? folded(text[at]) != folded(wanted) : text[at] != wanted) ||
        (is_plain(last) && is_plain(wanted) && has_gap != (at > before)))
      return 0;
    last = text[at++];
    has_gap = false;
  }
  return at == text.size() || holds(Text(" \t\r\n,;.]}\"'"), text[at]) ? at : 0;
}

class PickReader {
 public:
  PickReader(Text answer, const std::vector<std::string>& options, const Alphabet& alphabet)
      : answer_(answer), rest_(answer), options_(options), alphabet_(alphabet) {}

  Picks run() {
    bool says_none = false;
    while (!(rest_ = trim(rest_)).empty()) {
      if (take_option() || take_filler()) continue;
      const Text word = next_word();
      if (lower(word) == "none" && picks_.options.empty()) {
        says_none = !takes_none_for_an_option(word);
        rest_.remove_prefix(word.size());
      } else if (!take_letters(word)) {
        leave_over(says_none);
      }
    }
    if (says_none && !picks_.options.empty())
      add_doubt(picks_.doubts, {"This says \"none\", and also names an option."});
    if (picks_.options.empty() && !says_none) refuse(trim(answer_));
    picks_.may_have_remarks &= !is_debated_ && options_before_leftovers_ == picks_.options.size();
    return std::move(picks_);
  }

 private:
  struct Match {
    std::size_t option = 0;
    std::size_t size = 0;
    bool is_exact = false;  // in its case too
  };

  [[nodiscard]] Text next_word() const {
    return rest_.substr(
        0, static_cast<std::size_t>(std::find_if_not(rest_.begin(), rest_.end(), is_wordy) -
                                    rest_.begin()));
  }

  [[nodiscard]] Match by_text(Text text) const {
    Match best;
    for (const bool folds_case : {false, true}) {
      for (std::size_t option = 0; option < options_.size(); ++option) {
        if (const std::size_t size = spelt_length(options_[option], text, folds_case);
            size > best.size)
          best = {option, size, !folds_case};
      }
    }
    return best;
  }

  [[nodiscard]] std::optional<std::size_t> lettered(char letter) const {
    const auto option = static_cast<std::size_t>(folded(letter) - 'a');
    return is_letter(letter) && option < options_.size() ? std::optional(option) : std::nullopt;
  }

  [[nodiscard]] Match by_letter(Text text) const {
    const std::size_t at = text.starts_with('(') ? 1 : 0;
    const std::optional<std::size_t> option = at < text.size() ? lettered(text[at]) : std::nullopt;
    if (!option) return {};
    const char after = at + 1 < text.size() ? text[at + 1] : ' ';
    const bool is_closed = holds(Text(").:"), after);
    if (at == 1 ? after != ')' : !is_closed && !holds(Text(" \t\r\n,;&/?!]}\"'"), after)) return {};
    return {*option, at + (is_closed ? 2 : 1), text[at] <= 'Z'};
  }

  bool take_option() {
    const Match text = by_text(rest_);
    const Match letter = by_letter(rest_);
    if (text.size == 0 && letter.size == 0) return false;
    // A full stop after an option's text does not make it a letter.
    const bool is_same_span =
        text.size == letter.size || (text.size == 1 && letter.size == 2 && rest_[1] == '.');
    const bool is_letter_meant =
        is_same_span ? letter.is_exact && !text.is_exact : letter.size > text.size;
    const Match chosen = is_letter_meant ? letter : text;
    const Text typed = rest_.substr(0, chosen.size);
    if (is_same_span && !is_letter_meant && text.option != letter.option) {
      add_doubt(picks_.doubts,
                {fmt::format("{} may be the letter of option {}, or the text of option {}.",
                             quote(typed), option_label(letter.option), option_label(text.option)),
                 span_in(answer_, typed)});
    }
    picks_.options.insert(chosen.option);
    rest_.remove_prefix(chosen.size);
    if (is_letter_meant) take_text_after(letter.option);
    return true;
  }

  void take_text_after(std::size_t option) {
    const Text after = rest_.substr(std::min(rest_.find_first_not_of(" \t-:"), rest_.size()));
    const Match text = by_text(after);
    if (text.size == 0 || (text.option != option && by_letter(after).size >= text.size)) return;
    rest_ = after.substr(text.size);
    if (text.option != option) {
      add_doubt(picks_.doubts,
                {fmt::format("This is the text of option {}, but it has the letter {}.",
                             option_label(text.option), option_label(option)),
                 span_in(answer_, after.substr(0, text.size))});
    }
  }

  // "none" may be short for "None of the above".
  bool takes_none_for_an_option(Text word) {
    const auto found = std::find_if(options_.begin(), options_.end(), [](const std::string& text) {
      return lower(text).starts_with("none ");
    });
    if (found == options_.end()) return false;
    const auto option = static_cast<std::size_t>(found - options_.begin());
    picks_.options.insert(option);
    add_doubt(picks_.doubts, {fmt::format("{} may mean no option, or option {}.", quote(word),
                                          option_label(option)),
                              span_in(answer_, word)});
    return true;
  }

  bool take_filler() {
    if (consume(rest_, "[ ]") || consume(rest_, "☐")) {
      rest_.remove_prefix(std::min(rest_.find('\n'), rest_.size()));
      return true;
    }
    for (const Text sign : {"[x]", "[X]", "☑", "☒", "•", "- ", "* ", "“", "”"}) {
      if (consume(rest_, sign)) return true;
    }
    const Text word = next_word();
    const std::size_t size = holds(Text(",;.:!&/[]{}\"'"), rest_[0])  ? 1
                             : is_listed(lower(word), choice_fillers) ? word.size()
                                                                      : 0;
    rest_.remove_prefix(size);
    return size > 0;
  }

  // "BD", or the "T" of true.
  bool take_letters(Text word) {
    std::set<std::size_t> named;
    for (std::size_t option = 0; option < options_.size() && word.size() == 1; ++option) {
      const std::string text = loose_name(options_[option]);
      if (is_listed(text, "true false yes no") && text[0] == folded(word[0])) named.insert(option);
    }
    const bool rises =
        std::adjacent_find(word.begin(), word.end(), std::greater_equal()) == word.end();
    const bool are_letters = word.size() > 1 && !alphabet_.word(word) &&
                             std::all_of(word.begin(), word.end(), [&](char c) {
                               return lettered(c) && (rises || c <= 'Z');
                             });
    for (const char letter : are_letters ? word : Text())
      named.insert(lettered(letter).value_or(0));
    if (named.empty() ||
        (word.size() < rest_.size() && !holds(Text(" \t\r\n,;."), rest_[word.size()])))
      return false;
    picks_.options.merge(named);
    rest_.remove_prefix(word.size());
    return true;
  }

  // An "a" before a word is the article.
  [[nodiscard]] bool names_another_option(Text line) const {
    for (std::size_t at = 0; at < line.size(); ++at) {
      const Text rest = line.substr(at);
      const bool is_article = folded(rest[0]) == 'a' && rest.size() > 2 && rest[1] == ' ' &&
                              !rest.substr(2).starts_with("is ");
      if ((at > 0 && line[at - 1] != ' ') || is_article) continue;
      for (const Match& match : {by_letter(rest), by_text(rest)}) {
        if (match.size > 0 && !picks_.options.contains(match.option)) return true;
      }
    }
    return false;
  }

  // "B is wrong" and "B fails" speak of an option, and do not pick it.
  [[nodiscard]] bool passes_judgement(Text line) const {
    if (options_before_leftovers_) return false;
    const std::vector<std::string> before =
        words_of(answer_.substr(0, span_in(answer_, line).begin));
    return (!before.empty() && is_listed(before.back(), "is are")) ||
           is_listed(lower(next_word()),
                     "wrong incorrect false fails isn aren can cannot doesn does");
  }

  void leave_over(bool has_answered) {
    const Text line = trim(rest_.substr(0, rest_.find('\n')));
    if (picks_.options.empty() && !has_answered) refuse(line);
    add_doubt(picks_.doubts, left_over(line, span_in(answer_, line)));
    picks_.may_have_remarks = true;
    is_debated_ |= names_another_option(line) || passes_judgement(line);
    options_before_leftovers_ = options_before_leftovers_.value_or(picks_.options.size());
    rest_.remove_prefix(line.size());
  }

  [[noreturn]] void refuse(Text part) const {
    throw SyntaxError(
        fmt::format("{} is none of the options.{} Give a letter from A to {}, or an option's text.",
                    quote(part), suggestion(part, options_), option_label(options_.size() - 1)[1]),
        span_in(answer_, part));
  }

  Text answer_, rest_;
  const std::vector<std::string>& options_;
  const Alphabet& alphabet_;
  Picks picks_;
  std::optional<std::size_t> options_before_leftovers_;
  bool is_debated_ = false;
};

}  // namespace

std::string option_label(std::size_t option) {
  return fmt::format("({})", static_cast<char>('A' + option));
}

Picks read_picks(std::string_view answer, const std::vector<std::string>& options,
                 const Alphabet& alphabet) {
  constexpr std::size_t longest_answer = 100'000;
  if (answer.size() > longest_answer) throw LimitReached("the answer is too long for a choice");
  return PickReader(answer, options, alphabet).run();
}

}  // namespace myhill
