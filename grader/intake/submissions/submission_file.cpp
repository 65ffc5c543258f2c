#include "grader/intake/submissions/submission_file.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/intake/submissions/student_part.hpp"
#include "grader/system/files.hpp"
#include "grader/system/parallel.hpp"

namespace myhill {
namespace {

void note_lost_students(const InputFile& file, const IntakeContext& context) {
  const std::string text =
      fmt::format("{} is cut short or broken, and may have had more students.", file.shown);
  context.class_register.notice({"unreadable-submission", text, file.shown});
  context.class_register.may_belong_to_the_absent(unused_text("unreadable-submission", text, ""));
}

// One per line, except that an object printed with indentation, as by jq, stays together.
std::vector<Line> json_records(std::string_view text) {
  std::vector<Line> records;
  bool is_open = false;
  for (const Line& line : numbered_lines(text)) {
    if (trim(line.text).empty()) continue;
    if (is_open && !line.text.starts_with('{')) {
      const std::size_t begin = span_in(text, records.back().text).begin;
      records.back().text = text.substr(begin, span_in(text, line.text).end - begin);
      is_open = !line.text.starts_with('}');
    } else {
      records.push_back(line);
      is_open = trim(line.text) == "{";
    }
  }
  return records;
}

bool is_one_json_list(std::string_view text) {
  if (!trim(text).starts_with('[')) return false;
  if (trim(text.substr(0, text.find('\n'))) == "[") return true;
  try {
    return parse_json(text).is_list();
  } catch (const std::runtime_error&) {
    return false;
  }
}

void read_json_lines(const InputFile& file, const Owner& owner, const IntakeContext& context) {
  constexpr std::size_t lines_per_block = 4096;
  const Origin origin = Origin::of_file(file.shown);
  const std::vector<Line> lines = json_records(file.text);
  for (std::size_t begin = 0; begin < lines.size(); begin += lines_per_block) {
    const std::size_t count = std::min(lines_per_block, lines.size() - begin);
    std::vector<Owner> owners(count, owner);
    std::vector<std::optional<StudentPart>> parts_read(count);
    for_each_index(count, context.jobs, [&](std::size_t i) {
      const Line& line = lines[begin + i];
      const std::string number = ":" + std::to_string(line.number);
      if (!owner.is_certain && lines.size() > 1) owners[i].identity.student += number;
      StudentPart& part = parts_read[i].emplace(owners[i], Origin{origin.file, line.number},
                                                file.shown + number, context);
      try {
        Value value = parse_json(line.text);
        part.from_value(value, line.text, false);
      } catch (const std::runtime_error&) {
        part.guess_student(line.text);
        part.fail(line.text);
      }
    });
    for (std::optional<StudentPart>& part : parts_read) part->submit(file);
    if (begin + count == lines.size() && lines.size() > 1 && parts_read.back()->has_failed() &&
        (!file.text.ends_with('\n') || has(lines.back().text, "\n")))
      note_lost_students(file, context);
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
        root = parse_yaml(file.text, context.assignment().limits);
        is_yaml = true;
      } catch (const SyntaxError&) {
        if (extension_of(file.name()) == "json") throw SyntaxError(json_error);
        throw;
      }
    }
  } catch (const std::runtime_error&) {
    StudentPart part(owner, origin, file.shown, context);
    part.guess_student(file.text);
    part.fail(file.text);
    if (trim(file.text).starts_with('[') || trim(file.text).starts_with("- ")) {
      if (file.parts.size() == 1 && stated_students(file).size() > 1)
        throw_not_whole(file, "this list of submissions is cut short or broken: " +
                                  result_of_current_exception().messages[0].text);
      note_lost_students(file, context);
    }
    return part.submit(file);
  }
  const std::span<Value> all = root.is_list() && !root.items.empty() && root.items[0].is_map()
                                   ? std::span(root.items)
                                   : std::span(&root, 1);
  for (std::size_t i = 0; i < all.size(); ++i) {
    const std::string suffix = all.size() > 1 ? fmt::format("#{}", i + 1) : "";
    Owner each = owner;
    if (!owner.is_certain) each.identity.student += suffix;
    StudentPart part(each, origin, file.shown + suffix, context);
    try {
      part.from_value(all[i], file.text, is_yaml && all.size() < 1000);
    } catch (const std::runtime_error&) {
      part.guess_student(all.size() == 1 ? file.text : "");
      part.fail(file.text);
    }
    part.submit(file);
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
    StudentPart part(each, Origin::of_file(file.shown), file.shown + suffix, context);
    try {
      part.from_lines(document, file.text);
    } catch (const std::runtime_error&) {
      part.fail(file.text);
    }
    part.submit(file);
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

bool is_submission_file(const InputFile& file) {
  if (is_json_lines(file)) return true;
  const std::string_view first = first_content_line(file.text);
  if (first.starts_with('{') || first.starts_with('[') || first.starts_with("- "))
    return has(file.text, "\"answers\"") || has(file.text, "answers:");
  const std::vector<std::string_view> lines =
      split(std::string_view(file.text).substr(0, 65536), '\n');
  const bool is_yaml = is_one_of(extension_of(file.name()), {"yaml", "yml"});
  return std::any_of(lines.begin(), lines.end(), [&](std::string_view line) {
    if (line.substr(0, 20).find(':') == std::string_view::npos) return false;
    const std::string_view key = line.substr(0, line.find(':'));
    // In a plain text, "Answers:" is only a heading.
    const bool is_key = is_yaml || has(key, "answers") || has(lines[0], "student");
    return is_key && (loose_name(key) == "answers" || (is_yaml && key == "student"));
  });
}

std::vector<std::string> stated_students(const InputFile& file) {
  std::vector<std::string> claims;
  const std::string_view text = file.text;
  for (std::size_t at = text.find("tudent"); at != std::string_view::npos && claims.size() < 2;
       at = text.find("tudent", at + 1)) {
    if (at == 0 || lower(text.substr(at - 1, 1)) != "s") continue;
    const std::size_t before =
        at < 2 ? std::string_view::npos : text.find_last_not_of(" \t\"'", at - 2);
    std::string_view rest = text.substr(at + 6, 300);
    rest.remove_prefix(std::min(rest.find_first_not_of(" \"'"), rest.size()));
    if ((before != std::string_view::npos && !holds(std::string_view("\n{,-"), text[before])) ||
        !consume(rest, ":"))
      continue;
    rest = trim(rest.substr(0, rest.find('\n')));
    const bool is_flow =
        before != std::string_view::npos && text[before] != '\n' && text[before] != '-';
    if (rest.starts_with('"') || rest.starts_with('\'')) {
      rest = rest.substr(0, rest.find(rest[0], 1) + 1);
    } else if (is_flow) {
      rest = rest.substr(0, rest.find_first_of(",}"));
    }
    const std::string claim = composed_form(trim(text_of({"", {rest, 1}, rest, {}}, {}).text));
    if (!claim.empty() && (claims.empty() || id_key(claims[0]) != id_key(claim)))
      claims.push_back(claim);
  }
  return claims;
}

void read_submission_file(const InputFile& file, const Owner& owner, const IntakeContext& context) {
  const std::string_view first = first_content_line(file.text);
  if (is_json_lines(file) && !first.empty() && !is_one_json_list(file.text))
    return read_json_lines(file, owner, context);
  if (first.starts_with('{') || first.starts_with('[') || first.starts_with("- "))
    return read_structured(file, owner, context);
  read_block_yaml(file, owner, context);
}

}  // namespace myhill
