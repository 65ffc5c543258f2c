#include "grader/spec/reason.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

constexpr Text words_for_a_reason =
    "reason reasons reasoning justification justify explanation explain why";

Text letters_at(Text text) {
  return text.substr(0, static_cast<std::size_t>(
                            std::find_if_not(text.begin(), text.end(), is_letter) - text.begin()));
}

// Where the first line begins that opens with "Reason:", in any markup.
std::size_t reason_label_in(Text text) {
  for (const Text line : split(text, '\n')) {
    Text rest = line;
    for (;;) {
      rest.remove_prefix(std::min(rest.find_first_not_of(" \t#*_{"), rest.size()));
      if (!consume(rest, "\\")) break;
      rest.remove_prefix(letters_at(rest).size());
    }
    const Text word = letters_at(rest);
    rest.remove_prefix(std::min(rest.find_first_not_of("*_} \r", word.size()), rest.size()));
    const std::size_t begin = span_in(text, line).begin;
    if (is_listed(lower(word), words_for_a_reason) &&
        (rest.empty() || holds(Text(":."), rest[0])) && !trim(text.substr(0, begin)).empty())
      return begin;
  }
  return Text::npos;
}

// The answer of {answer: B, reason: ...}.
std::string answer_in_map(Text text, const Limits& limits) {
  if (!trim(text).starts_with('{') || !has(text, "reason")) return {};
  try {
    const Value map = parse_yaml(text, limits);
    const Value* answer = map.find("answer");
    return answer != nullptr && map.items.size() == 2 && map.find("reason") != nullptr
               ? answer->flattened()
               : "";
  } catch (const std::runtime_error&) {
    return {};
  }
}

}  // namespace

WithoutReason::WithoutReason(const Exercise& exercise, Written whole) : written_(whole) {
  if (!exercise.reason_points) return;
  rewritten_ = answer_in_map(whole.text, exercise.limits);
  if (is_rewritten()) {
    written_ = rewritten_;
    is_cut_ = true;
  } else if (const std::size_t label = reason_label_in(whole.plain()); label != Text::npos) {
    keep_until(label);
  }
}

void WithoutReason::keep_until(std::size_t end) {
  is_cut_ = true;
  const Text kept = written_.plain().substr(0, end);
  end = kept.find_last_not_of(" \t\r\n") + 1;
  if (written_.document == nullptr) {
    written_.text = kept.substr(0, end);
  } else {
    written_.document = &part_.emplace(written_.document->part({{0, end}}));
  }
}

bool may_give_a_reason(const Exercise& exercise, Written answer) {
  const Text opening = answer.plain().substr(0, 2000);
  return WithoutReason(exercise, answer).is_cut() ||
         (has_word(opening, exercise.alphabet, 3) && words_of(opening).size() > 2);
}

bool is_for_a_reason(std::string_view name) {
  return any_listed(words_of(replace_all(name, "_", " ")), words_for_a_reason);
}

}  // namespace myhill
