#include "grader/intake/document.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/intake/draft.hpp"
#include "grader/system/files.hpp"
#include "grader/system/parallel.hpp"

namespace myhill {
namespace {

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
