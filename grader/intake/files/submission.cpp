#include "grader/intake/files/submission.hpp"

#include <fmt/format.h>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/input/hash.hpp"

namespace myhill {

Caveats& Answer::own_caveats() {
  if (caveats.use_count() != 1) caveats = std::make_shared<Caveats>(caveats ? *caveats : Caveats{});
  return *caveats;
}

std::string Answer::source() const {
  return fmt::format("{}:{}", origin.file ? *origin.file : "answer", origin.line);
}

std::optional<std::string_view> alias_of(const Identity& who, std::string_view prefix) {
  for (std::string_view alias : who.aliases) {
    if (consume(alias, prefix)) return alias;
  }
  return std::nullopt;
}

void explain_unanswered(Submission& submission, const Unread& cause) {
  constexpr std::size_t most_messages = 10;
  constexpr std::size_t longest_text = 6000;
  Unread all = submission.unread ? *submission.unread : Unread{{cause.result.verdict}};
  Result& result = all.result;
  if (result.verdict == Verdict::missing || cause.result.verdict == Verdict::undecided)
    result.verdict = cause.result.verdict;
  result.unopened |= cause.result.unopened;
  for (const Message& message : cause.result.messages) {
    const auto is_same = [&](const Message& known) { return known.text == message.text; };
    if (result.messages.size() < most_messages &&
        std::none_of(result.messages.begin(), result.messages.end(), is_same))
      result.messages.push_back(message);
  }
  if (!cause.text.empty() && all.text.size() < longest_text)
    all.text.append(all.text.empty() ? "" : "\n\n").append(abridge(cause.text, longest_text));
  all.digest += cause.digest;
  all.files_digest += cause.files_digest;
  if (all.unopened_file.empty()) all.unopened_file = cause.unopened_file;
  submission.unread = std::make_shared<const Unread>(std::move(all));
}

Unread unused_text(std::string_view code, std::string_view why, std::string_view text) {
  Unread unread{
      Result::with_message(Verdict::missing, code, fmt::format("No answer was found. {}", why)),
      std::string(trim(text)), stable_hash(trim(text))};
  unread.result.unopened = true;
  return unread;
}

bool promises_work(std::string_view status) {
  status = trim(status);
  return status.starts_with("Submitted") || status.starts_with("Draft") ||
         has(status, "Extension granted");
}

bool says_late(std::string_view cell) {
  const bool is_a_time =
      has(cell, ":") && cell.find_first_not_of("0123456789: ") == std::string_view::npos;
  return is_a_time ? cell.find_first_of("123456789") != std::string_view::npos
                   : holds(words_of(cell), "late");
}

Unread not_among_the_files() {
  Unread unread = unused_text(
      "not-downloaded",
      "The platform lists a submission, a draft or an extension, but no work is among the files.",
      "");
  unread.digest = 0;  // as for any absent student, so that their marks still fit
  return unread;
}

Answer perhaps_in(std::uint32_t exercise, std::string text, Origin origin, std::string_view why) {
  return {.exercise = exercise,
          .text = std::move(text),
          .origin = std::move(origin),
          .problem = std::make_shared<const Result>(unused_text("unused-text", why, "").result),
          .is_fallback = true};
}

}  // namespace myhill
