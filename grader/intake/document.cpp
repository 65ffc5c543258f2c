#include "grader/intake/document.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/grading/grade.hpp"
#include "grader/grading/parallel.hpp"
#include "grader/input/files.hpp"
#include "grader/input/value.hpp"
#include "grader/intake/yaml_entries.hpp"

namespace myhill {
namespace {

// One student's part of a file. It is kept apart from the register so that lines can be read in
// parallel.
class Draft {
 public:
  Draft(const Owner& owner, Origin origin, std::string source, const IntakeContext& context)
      : owner_(owner), origin_(std::move(origin)), context_(context), submission_{owner.identity} {
    submission_.sources.push_back(std::move(source));
  }

  void from_value(Value& value, std::string_view document, bool has_positions) {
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

  void from_lines(std::span<const Line> lines, std::string_view document) {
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
    for (const Line& line : strays)
      note("unused-line", fmt::format("{}:{}: {} was not used: it belongs to no exercise.",
                                      *origin_.file, line.number, quote(trim(line.text))));
  }

  // Call from a catch block.
  void fail(std::string_view text) {
    Result cause = result_of_current_exception();
    Message& message = cause.messages[0];
    message = {cause.verdict == Verdict::invalid ? "unreadable-submission" : message.code,
               fmt::format("{}: {}",
                           message.span ? locate(origin_, text, *message.span).label
                                        : submission_.sources[0],
                           message.text)};
    notices_.push_back({"unreadable-submission", message.text, *origin_.file});
    explain_unanswered(submission_, cause);
  }

  // Text too broken to parse may still say whose it is.
  void guess_student(std::string_view text) {
    const std::size_t key = text.find("student");
    const std::size_t colon = text.find(':', key);
    if (colon == std::string_view::npos || colon > key + 10) return;
    std::string_view value = trim(text.substr(colon + 1, 200));
    const bool quoted = consume(value, "\"");
    const std::size_t end = value.find_first_of(quoted ? "\"" : ",}\n");
    if (end != std::string_view::npos)
      other_key("student", std::string(value.substr(0, end)), origin_);
  }

  void submit() {
    for (Notice& notice : notices_) {
      notice.student = submission_.who.student;
      context_.class_register.notice(std::move(notice));
    }
    context_.class_register.add(std::move(submission_));
  }

 private:
  void note(std::string_view code, std::string text) {
    notices_.push_back({code, std::move(text), *origin_.file});
  }

  void require_answers() const {
    if (!has_answers_) throw SyntaxError("this is not a submission: it has no \"answers\".", {});
  }

  void other_key(const std::string& key, std::string text, Origin origin) {
    const std::string name = lower(trim(key));
    if (name == "student") {
      const std::string id(trim(text));
      if (!owner_.is_certain && !id.empty()) submission_.who = {id, submission_.who.name};
    } else if (name == "name") {
      if (!owner_.is_certain) submission_.who.name = trim(text);
    } else if (name == "version") {
      if (trim(text) != "1")
        note("newer-version", fmt::format("{} is of version {}, and was read as version 1.",
                                          submission_.sources[0], quote(text)));
    } else if (context_.matcher.by_id(key)) {
      has_answers_ = true;
      add(key, std::move(text), std::move(origin));
    } else if (!is_one_of(name, {"assignment", "$schema"})) {
      note("unknown-key", fmt::format("{}: the key {} was not used.{}", submission_.sources[0],
                                      quote(key), suggestion(key, {"student", "answers"})));
    }
  }

  void add(const std::string& id, std::string text, Origin origin,
           std::shared_ptr<const Result> problem = {}) {
    if (const auto exercise = context_.matcher.by_id(id))
      return submission_.answers.push_back(
          {*exercise, std::move(text), std::move(origin), std::move(problem)});
    const std::string cause = fmt::format(
        "{}:{}: there is no exercise {}, so that answer was not graded.{}", *origin.file,
        origin.line, quote(id), suggestion(id, context_.matcher.assignment().ids()));
    note("unknown-exercise", cause);
    explain_unanswered(submission_, Result::with_message(Verdict::missing, "unknown-exercise",
                                                         "No answer was found. " + cause));
  }

  void answer_block(const YamlEntry& block, std::string_view document, std::vector<Line>& strays) {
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
      const auto exercise = context_.matcher.by_id(entry.key);
      EntryText answer = text_of(
          entry, origin_,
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

  void flow_answers(const EntryText& block, Span place) {
    try {
      const Value answers = parse_document(block.text, context_.limits);
      if (!answers.is_map() && !(answers.is_list() && answers.items.empty()))
        throw SyntaxError("\"answers\" must be a map from exercise ids to answers.", {});
      for (const Value& answer : answers.items)
        add(answer.key, answer.flattened(), origin_of(answer, block.text, block.origin));
    } catch (const SyntaxError& error) {
      throw SyntaxError(error.what(), place);
    }
  }

  // "*q1" is an alias only in a file that defines &q1.
  static bool uses_anchor(std::string_view answer, std::string_view document) {
    const auto name_at = [&](std::size_t at) {
      return answer.substr(at, answer.find_first_of(" ,]}\n", at) - at);
    };
    if (answer.size() > 1 && answer[0] == '&' && is_letter(answer[1])) return !has(name_at(1), ";");
    const std::size_t star = answer.find('*');
    return star != std::string_view::npos &&
           (star == 0 || answer[star - 1] == ' ' || answer[star - 1] == '[') &&
           !name_at(star + 1).empty() && has(document, "&" + std::string(name_at(star + 1)) + " ");
  }

  std::string through_aliases(const std::string& key, std::string_view document) {
    if (alias_failure_) std::rethrow_exception(alias_failure_);
    try {
      if (!parsed_) parsed_ = std::make_unique<Value>(parse_yaml(document, context_.limits));
    } catch (const std::runtime_error&) {
      alias_failure_ = std::current_exception();
      throw;
    }
    const Value* answers = parsed_->find("answers");
    const Value* answer = answers == nullptr ? nullptr : answers->find(key);
    if (answer == nullptr) throw SyntaxError("the alias was not found.", {});
    return answer->flattened();
  }

  const Owner& owner_;
  Origin origin_;
  const IntakeContext& context_;
  Submission submission_;
  std::vector<Notice> notices_;
  bool has_answers_ = false;
  std::size_t first_byte_ = 0;
  std::unique_ptr<Value> parsed_;
  std::exception_ptr alias_failure_;
};

void read_json_lines(const InputFile& file, const Owner& owner, const IntakeContext& context) {
  constexpr std::size_t lines_per_block = 4096;
  const Origin origin = Origin::of_file(file.shown);
  std::vector<Line> lines = numbered_lines(file.text);
  std::erase_if(lines, [](const Line& line) { return trim(line.text).empty(); });
  for (std::size_t begin = 0; begin < lines.size(); begin += lines_per_block) {
    const std::size_t count = std::min(lines_per_block, lines.size() - begin);
    std::vector<Owner> owners(count, owner);
    std::vector<std::optional<Draft>> drafts(count);
    for_each_index(count, context.jobs, [&](std::size_t i) {
      const Line& line = lines[begin + i];
      const std::string number = ":" + std::to_string(line.number);
      if (!owner.is_certain && lines.size() > 1) owners[i].identity.student += number;
      Draft& draft = drafts[i].emplace(owners[i], Origin{origin.file, line.number},
                                       file.shown + number, context);
      try {
        Value value = parse_json(line.text);
        draft.from_value(value, line.text, false);
      } catch (const std::runtime_error&) {
        draft.guess_student(line.text);
        draft.fail(line.text);
      }
    });
    for (std::optional<Draft>& draft : drafts) draft->submit();
  }
}

// JSON, or YAML in flow style, holding one submission or a list of them.
void read_structured(const InputFile& file, const Owner& owner, const IntakeContext& context) {
  const Origin origin = Origin::of_file(file.shown);
  Value root;
  bool is_yaml = false;
  try {
    try {
      root = parse_json(file.text);
    } catch (const SyntaxError& json_error) {
      try {
        root = parse_yaml(file.text, context.limits);
        is_yaml = true;
      } catch (const SyntaxError&) {
        if (extension_of(file.name()) == "json") throw SyntaxError(json_error);
        throw;
      }
    }
  } catch (const std::runtime_error&) {
    Draft draft(owner, origin, file.shown, context);
    draft.guess_student(file.text);
    draft.fail(file.text);
    return draft.submit();
  }
  const std::span<Value> all = root.is_list() && !root.items.empty() && root.items[0].is_map()
                                   ? std::span(root.items)
                                   : std::span(&root, 1);
  for (std::size_t i = 0; i < all.size(); ++i) {
    const std::string suffix = all.size() > 1 ? fmt::format("#{}", i + 1) : "";
    Owner each = owner;
    if (!owner.is_certain) each.identity.student += suffix;
    Draft draft(each, origin, file.shown + suffix, context);
    try {
      draft.from_value(all[i], file.text, is_yaml && all.size() < 1000);
    } catch (const std::runtime_error&) {
      draft.guess_student(all.size() == 1 ? file.text : "");
      draft.fail(file.text);
    }
    draft.submit();
  }
}

void read_block_yaml(const InputFile& file, const Owner& owner, const IntakeContext& context) {
  const std::vector<Line> lines = numbered_lines(file.text);
  const auto is_marker = [](const Line& line) {
    return !line.text.starts_with(' ') && is_one_of(trim(line.text), {"---", "..."});
  };
  const auto has_content = [](const Line& line) {
    return !trim(line.text).empty() && !trim(line.text).starts_with('#') &&
           !line.text.starts_with('%');
  };
  std::vector<std::span<const Line>> documents;
  for (auto begin = lines.begin(); begin != lines.end();) {
    const auto end = std::find_if(begin, lines.end(), is_marker);
    if (std::any_of(begin, end, has_content)) documents.emplace_back(begin, end);
    begin = end == lines.end() ? end : end + 1;
  }
  if (documents.empty()) documents.emplace_back();
  for (const std::span<const Line> document : documents) {
    const std::string suffix = documents.size() > 1 ? fmt::format(":{}", document[0].number) : "";
    Owner each = owner;
    if (!owner.is_certain) each.identity.student += suffix;
    Draft draft(each, Origin::of_file(file.shown), file.shown + suffix, context);
    try {
      draft.from_lines(document, file.text);
    } catch (const std::runtime_error&) {
      draft.fail(file.text);
    }
    draft.submit();
  }
}

std::string_view first_content_line(std::string_view text) {
  while (!text.empty()) {
    const std::size_t end = std::min(text.find('\n'), text.size());
    const std::string_view line = trim(text.substr(0, end));
    if (!line.empty() && !line.starts_with('#') && line != "---") return line;
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return text;
}

}  // namespace

bool is_json_lines(const InputFile& file) {
  if (is_one_of(extension_of(file.name()), {"jsonl", "ndjson"})) return true;
  const std::string_view first = first_content_line(file.text);
  return first.starts_with("{\"") && first.ends_with('}') && has(first, "\"answers\"") &&
         first_content_line(std::string_view(file.text).substr(span_in(file.text, first).end))
             .starts_with("{\"");
}

bool is_document(const InputFile& file) {
  if (is_json_lines(file)) return true;
  const std::string_view first = first_content_line(file.text);
  if (first.starts_with('{') || first.starts_with('[') || first.starts_with("- "))
    return has(file.text, "\"answers\"") || has(file.text, "answers:");
  const std::vector<std::string_view> lines =
      split(std::string_view(file.text).substr(0, 65536), '\n');
  return std::any_of(lines.begin(), lines.end(), [](std::string_view line) {
    return has(line, ":") && line.find(':') < 20 &&
           loose_name(line.substr(0, line.find(':'))) == "answers";
  });
}

void read_document(const InputFile& file, const Owner& owner, const IntakeContext& context) {
  const std::string_view first = first_content_line(file.text);
  if (is_json_lines(file) && !first.empty()) return read_json_lines(file, owner, context);
  if (first.starts_with('{') || first.starts_with('[') || first.starts_with("- "))
    return read_structured(file, owner, context);
  read_block_yaml(file, owner, context);
}

std::vector<Answer> labelled_answers(std::string_view text, const Origin& origin,
                                     const ExerciseMatcher& matcher) {
  const std::vector<Line> lines = numbered_lines(text);
  std::vector<YamlEntry> entries;
  std::vector<std::uint32_t> exercises;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::string_view line = trim(lines[i].text);
    const std::size_t sign = line.substr(0, 80).find_first_of(":)");
    const bool named =
        sign != std::string_view::npos && is_alphanumeric(character_at(line, 0).code);
    const auto exercise = named ? matcher.by_id(std::string(line.substr(0, sign))) : std::nullopt;
    // Inside a 5-tuple, "q1:" may well be a state.
    if (exercise && (entries.empty() ||
                     span_in(lines[i].text, line).begin <=
                         span_in(entries[0].first.text, trim(entries[0].first.text)).begin)) {
      entries.push_back(
          {"", lines[i], trim(line.substr(sign + 1)), std::span(lines).subspan(i + 1, 0)});
      exercises.push_back(*exercise);
    } else if (!entries.empty()) {
      entries.back().block = {entries.back().block.data(), &lines[i] + 1};
    }
  }
  std::vector<Answer> answers;
  for (std::size_t i = 0; i < entries.size(); ++i) {
    EntryText answer = text_of(entries[i], origin,
                               matcher.assignment().exercises[exercises[i]]->alphabet.has('#'));
    answers.push_back({exercises[i], std::move(answer.text), std::move(answer.origin)});
  }
  return answers;
}

}  // namespace myhill
