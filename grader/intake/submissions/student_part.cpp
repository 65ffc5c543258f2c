#include "grader/intake/submissions/student_part.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/exercise/question.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/input/hash.hpp"
#include "grader/intake/names/traits.hpp"
#include "grader/spec/grade.hpp"
#include "grader/spec/reason.hpp"

namespace myhill {
namespace {

// "*q1" is an alias only in a file that defines &q1.
bool uses_anchor(std::string_view answer, std::string_view document) {
  const auto name_at = [&](std::size_t at) {
    return answer.substr(at, answer.find_first_of(" ,]}\n", at) - at);
  };
  if (answer.size() > 1 && answer[0] == '&' && is_letter(answer[1])) return !has(name_at(1), ";");
  const std::size_t star = answer.find('*');
  return star != std::string_view::npos &&
         (star == 0 || answer[star - 1] == ' ' || answer[star - 1] == '[') &&
         !name_at(star + 1).empty() && has(document, "&" + std::string(name_at(star + 1)) + " ");
}

}  // namespace

StudentPart::StudentPart(const Owner& owner, Origin origin, std::string source,
                         const IntakeContext& context)
    : owner_(owner), origin_(std::move(origin)), context_(context), submission_{owner.identity} {
  submission_.sources.push_back(std::move(source));
}

void StudentPart::from_value(Value& value, std::string_view document, bool has_positions) {
  if (!value.is_map())
    throw SyntaxError("expected a map with \"student\" and \"answers\".", value.span());
  for (Value& entry : value.items) {
    if (lower(trim(entry.key)) != "answers") {
      other_key(entry.key, entry.flattened(), origin_);
    } else if (entry.is_text() || (entry.is_list() && !entry.items.empty())) {
      throw SyntaxError("\"answers\" must be a map from exercise ids to answers.", entry.span());
    } else {
      has_answers_ = true;
      submission_.answers.reserve(entry.items.size());
      for (Value& answer : entry.items) {
        Origin origin = has_positions ? origin_of(answer, document, origin_)
                                      : Origin{origin_.file, origin_.line, 1, 0, false};
        add(answer.key, answer.is_text() ? std::move(answer.text) : answer.flattened(),
            std::move(origin));
      }
    }
  }
  require_answers();
}

void StudentPart::from_lines(std::span<const Line> lines, std::string_view document) {
  if (!lines.empty()) first_byte_ = span_in(document, lines[0].text).begin;
  std::vector<Line> strays;
  const std::vector<YamlEntry> entries = split_entries(lines, strays);
  // The student's id comes first, so that a later fault is filed under it.
  for (const YamlEntry& entry : entries) {
    if (lower(entry.key) == "answers") continue;
    EntryText value = text_of(entry, origin_);
    other_key(entry.key, std::move(value.text), std::move(value.origin));
  }
  for (const YamlEntry& entry : entries) {
    if (lower(entry.key) == "answers") answer_block(entry, document, strays);
  }
  require_answers();
  for (const Line& line : strays) {
    leave_unused("unused-line",
                 fmt::format("{}:{}: {} was not used: it belongs to no exercise.", *origin_.file,
                             line.number, quote(trim(line.text))),
                 line.text);
  }
}

void StudentPart::fail(std::string_view text) {
  Result cause = result_of_current_exception();
  Message& message = cause.messages[0];
  message = {cause.verdict == Verdict::invalid ? "unreadable-submission" : message.code,
             fmt::format(
                 "{}: {}",
                 message.span ? locate(origin_, text, *message.span).label : submission_.sources[0],
                 message.text)};
  notices_.push_back({"unreadable-submission", message.text, *origin_.file});
  has_failed_ = true;
  cause.unopened = !trim(text).empty();
  explain_unanswered(submission_,
                     {std::move(cause), std::string(text.substr(0, 100'000)), stable_hash(text)});
}

void StudentPart::guess_student(std::string_view text) {
  const std::size_t key = text.find("student");
  const std::size_t colon = text.find(':', key);
  if (colon == std::string_view::npos || colon > key + 10) return;
  std::string_view value = trim(text.substr(colon + 1, 200));
  const bool quoted = consume(value, "\"");
  const std::size_t end = value.find_first_of(quoted ? "\"" : ",}\n");
  if (end != std::string_view::npos)
    other_key("student", std::string(value.substr(0, end)), origin_);
}

void StudentPart::submit(const InputFile& file) {
  for (Notice& notice : notices_) {
    notice.student = submission_.who.student;
    context_.class_register.notice(std::move(notice));
  }
  for (const Doubt& doubt : owner_.doubts) {
    for (Answer& answer : submission_.answers) answer.doubt(doubt);
  }
  for (Answer& answer : submission_.answers) {
    answer.stated_id = stated_id_;
    const auto asked = asked_.find(answer.exercise);
    if (asked == asked_.end()) continue;
    const Exercise& exercise = variant_for(*context_.assignment().exercises[answer.exercise],
                                           stated_id_ ? *stated_id_ : "");
    if (asked->second != digest_of_question(exercise))
      answer.doubt(doubt_about_changed_question(exercise));
  }
  context_.class_register.add(std::move(submission_), &file);
}

void StudentPart::leave_unused(std::string_view code, std::string why, std::string_view text) {
  if (!trim(text).empty()) explain_unanswered(submission_, unused_text(code, why, text));
  note(code, std::move(why));
}

void StudentPart::note(std::string_view code, std::string text) {
  notices_.push_back({code, std::move(text), *origin_.file});
}

void StudentPart::require_answers() const {
  if (!has_answers_) throw SyntaxError("this is not a submission: it has no \"answers\".", {});
}

bool StudentPart::take_asked(std::string_view text) {
  try {
    const Value digests = parse_document(text, context_.assignment().limits);
    for (const Value& digest : digests.items) {
      if (const auto exercise = context_.matcher.by_id(digest.key)) asked_[*exercise] = digest.text;
    }
    return digests.is_map();
  } catch (const SyntaxError&) {
    return false;
  }
}

void StudentPart::other_key(const std::string& key, std::string text, Origin origin) {
  const std::string name = lower(trim(key));
  if (name == "student") {
    const std::string id(trim(text));
    if (!id.empty() && context_.assignment().varies())
      stated_id_ = std::make_shared<const std::string>(id);
    if (!owner_.is_certain && !id.empty() && id != submission_.who.student)
      submission_.who = {id, submission_.who.name, {}, std::move(submission_.who.traits)};
  } else if (name == "name") {
    if (owner_.identity.name.empty()) submission_.who.name = trim(text);
  } else if (name == "version") {
    if (trim(text) != "1")
      note("newer-version", fmt::format("{} is of version {}, and was read as version 1.",
                                        submission_.sources[0], quote(text)));
  } else if (exercise_for(key)) {
    has_answers_ = true;
    add(key, std::move(text), std::move(origin));
  } else if (name == "asked" ? !take_asked(text) : !is_one_of(name, {"assignment", "$schema"})) {
    if (!owner_.is_certain && !is_time_or_score(key) && !trim(text).empty())
      add_trait(submission_.who, std::make_shared<const std::string>("key " + quote(name)), text);
    leave_unused("unknown-key",
                 fmt::format("{}: the key {} was not used.{}", submission_.sources[0], quote(key),
                             suggestion(key, {"student", "answers"})),
                 is_letterhead_key(key) ? "" : text);
  }
}

std::optional<std::uint32_t> StudentPart::exercise_for(const std::string& key) const {
  if (const auto exercise = context_.matcher.by_id(key)) return exercise;
  const std::optional<Mention> label = context_.matcher.by_label(key);
  const bool is_an_answer =
      label && label->fit > Fit::position &&
      (context_.matcher.assignment().exercises[label->exercise]->reason_points ||
       !is_for_a_reason(key));
  return is_an_answer ? std::optional(label->exercise) : std::nullopt;
}

void StudentPart::add(const std::string& id, std::string text, Origin origin,
                      std::shared_ptr<const Result> problem) {
  if (const auto exercise = exercise_for(id)) {
    submission_.answers.push_back(
        {*exercise, std::move(text), std::move(origin), std::move(problem)});
    submission_.answers.back().is_reason =
        context_.matcher.assignment().exercises[*exercise]->reason_points &&
        !context_.matcher.by_id(id) && is_for_a_reason(id);
    return;
  }
  const std::string cause =
      fmt::format("{}:{}: there is no exercise {}, so that answer was not graded.{}", *origin.file,
                  origin.line, quote(id), suggestion(id, context_.matcher.assignment().ids()));
  leave_unused("unknown-exercise", cause, text);
}

void StudentPart::answer_block(const YamlEntry& block, std::string_view document,
                               std::vector<Line>& strays) {
  has_answers_ = true;
  if (const EntryText whole = text_of(block, origin_);
      !trim(whole.text).empty() && ((!block.rest.empty() && !block.rest.starts_with('#')) ||
                                    trim(whole.text).starts_with('{'))) {
    return flow_answers(whole, span_in(document, block.rest));
  }
  const std::size_t strays_before = strays.size();
  const std::vector<YamlEntry> entries = split_entries(block.block, strays);
  if (entries.empty() && strays.size() > strays_before)
    throw SyntaxError("\"answers\" must be a map from exercise ids to answers.",
                      span_in(document, trim(strays[strays_before].text)));
  if (entries.empty()) return;
  // Aliases are resolved within this document of the file.
  const std::string_view own_text =
      document.substr(first_byte_, span_in(document, block.block.back().text).end - first_byte_);
  for (const YamlEntry& entry : entries) {
    const auto exercise = exercise_for(entry.key);
    EntryText answer =
        text_of(entry, origin_,
                exercise && context_.matcher.assignment().exercises[*exercise]->alphabet.has('#'));
    std::shared_ptr<const Result> problem;
    if (uses_anchor(answer.text, own_text)) {
      try {
        answer.text = through_aliases(entry.key, own_text);
        answer.origin.verbatim = false;
      } catch (const LimitReached&) {
        problem = std::make_shared<const Result>(result_of_current_exception());
      } catch (const SyntaxError&) {
        // Then it stands as typed.
      }
    }
    add(entry.key, std::move(answer.text), std::move(answer.origin), std::move(problem));
  }
}

void StudentPart::flow_answers(const EntryText& block, Span place) {
  try {
    const Value answers = parse_document(block.text, context_.assignment().limits);
    if (!answers.is_map() && !(answers.is_list() && answers.items.empty()))
      throw SyntaxError("\"answers\" must be a map from exercise ids to answers.", {});
    for (const Value& answer : answers.items)
      add(answer.key, answer.flattened(), origin_of(answer, block.text, block.origin));
  } catch (const SyntaxError& error) {
    throw SyntaxError(error.what(), place);
  }
}

std::string StudentPart::through_aliases(const std::string& key, std::string_view document) {
  if (alias_failure_) std::rethrow_exception(alias_failure_);
  try {
    if (!parsed_)
      parsed_ = std::make_unique<Value>(parse_yaml(document, context_.assignment().limits));
  } catch (const std::runtime_error&) {
    alias_failure_ = std::current_exception();
    throw;
  }
  const Value* answers = parsed_->find("answers");
  const Value* answer = answers == nullptr ? nullptr : answers->find(key);
  if (answer == nullptr) throw SyntaxError("the alias was not found.", {});
  return answer->flattened();
}

}  // namespace myhill
