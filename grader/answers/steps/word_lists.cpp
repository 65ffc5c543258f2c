#include "grader/answers/steps/word_lists.hpp"

#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "grader/answers/automata/transition_list.hpp"
#include "grader/answers/steps/steps.hpp"
#include "grader/answers/steps/verdict_words.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

class WordListReader {
 public:
  WordListReader(Text answer, const Alphabet& alphabet)
      : alphabet_(alphabet),
        steps_(answer, alphabet),
        has_commas_(has(answer, ",") && !alphabet.has(',')) {}

  Readings<std::vector<ListedWord>> run() {
    for (const Text line : steps_.lines()) {
      for (const Text token : split_outside_brackets(without_punctuation(line, alphabet_), ",; \t"))
        take(token);
      end_label(false);
      end_words();
    }
    return one_reading(std::move(words_), steps_.doubts);
  }

 private:
  [[nodiscard]] bool is_label_word(Text token) const {
    return !alphabet_.word(token) &&
           (token == "∈" || token == "∉" || token == "=" ||
            is_listed(loose_name(token),
                      "in out not notin outside accept accepts accepted reject rejects rejected "
                      "member members nonmembers non "
                      "the language l words strings is are and of that two three"));
  }

  void take(Text token) {
    if (token.empty()) return;
    const std::size_t colon =
        alphabet_.word(token)
            ? Text::npos
            : std::min(split_outside_brackets(token, ":=")[0].size(), token.size());
    if (colon < token.size() && (colon == 0 || is_label_word(token.substr(0, colon)))) {
      extend_label(token.substr(0, colon));
      end_label(true);
      return take(token.substr(colon + 1));
    }
    if (colon < token.size())
      steps_.fail(token.substr(0, colon), "expected \"in\" or \"out\" here.");
    if (is_label_word(token)) return extend_label(token);
    end_label(false);
    const bool is_list = (token.starts_with('[') || token.starts_with('{')) &&
                         (token.ends_with(']') || token.ends_with('}')) && !alphabet_.word(token);
    for (const Text item :
         split_outside_brackets(is_list ? token.substr(1, token.size() - 2) : token, ", \t")) {
      if (!item.empty()) add_word(item);
    }
  }

  // In LaTeX, "$a b$" is one word.
  void add_word(Text word) {
    const Text pair = waiting_.empty() ? word : through(waiting_.back(), word);
    if (has_commas_ && !waiting_.empty() &&
        trim(pair.substr(waiting_.back().size())).size() == word.size())
      add_doubt(steps_.doubts,
                {quote(pair) + " may be one word or two.", steps_.place(pair), true});
    waiting_.push_back(word);
  }

  void extend_label(Text token) { label_ = label_ ? through(*label_, token) : token; }

  // A label before a colon heads the words after it. Without one it speaks of those before it, if
  // there are any: "ab is in L".
  void end_label(bool heads) {
    const std::optional<Text> label = std::exchange(label_, std::nullopt);
    // Alone among the words, it is a look-alike of ε.
    if (label == "∈" && !heads && headed_on_this_line_) return waiting_.push_back(*label);
    const std::optional<bool> inside = label ? says_accepted(*label) : std::nullopt;
    if (!inside && heads) steps_.fail(*label, "expected \"in\" or \"out\" here.");
    if (!inside && label && *label != "and")
      add_doubt(steps_.doubts, left_over(*label, steps_.place(*label)));
    if (!inside) return;
    if (heads || waiting_.empty() || headed_on_this_line_) end_words();
    headed_on_this_line_ = heads || waiting_.empty();
    inside_ = inside;
    if (!headed_on_this_line_) end_words();
  }

  void end_words() {
    if (!inside_ && !waiting_.empty()) steps_.fail(waiting_[0], "begin with \"in:\" or \"out:\".");
    for (const Text item : std::exchange(waiting_, {}))
      words_.push_back(
          {read_word(item, alphabet_, steps_.place(item)), *inside_, steps_.place(item)});
    headed_on_this_line_ = false;
  }

  const Alphabet& alphabet_;
  Steps steps_;
  bool has_commas_;
  std::vector<ListedWord> words_;
  std::vector<Text> waiting_;
  std::optional<Text> label_;
  std::optional<bool> inside_;
  bool headed_on_this_line_ = false;
};

}  // namespace

Readings<std::vector<ListedWord>> read_word_lists(std::string_view answer,
                                                  const Alphabet& alphabet) {
  return WordListReader(answer, alphabet).run();
}

}  // namespace myhill
