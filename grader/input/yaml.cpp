// Builds values from yaml-cpp's events rather than its nodes, to keep "null" as text and to count
// what aliases expand to.
#include <fmt/format.h>
#include <yaml-cpp/depthguard.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <map>
#include <optional>
#include <sstream>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/input/false_spaces.hpp"
#include "grader/input/quoted_latex.hpp"
#include "grader/input/value.hpp"

namespace myhill {
namespace {

constexpr char held_space = '\x1F';
constexpr char held_hash = '\x1E';

std::size_t indent_of(std::string_view line) {
  return std::min(line.find_first_not_of(' '), line.size());
}

// YAML takes a block's indentation from its first line, but a table's header is indented more than
// its rows. A stand-in for one space makes that legal without moving anything.
std::string with_indented_headers_allowed(std::string_view text) {
  std::string fixed(text);
  if (!has(text, "|")) return fixed;
  const std::vector<std::string_view> lines = split(text, '\n');
  for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
    const std::string_view opener = trim(lines[i].substr(0, lines[i].find(" #")));
    if (!opener.ends_with(" |") && !opener.ends_with(" |-") && !opener.ends_with(" |+")) continue;
    const std::size_t parent =
        has(opener, ": ") ? lines[i].find_first_not_of(" -") : indent_of(lines[i]);
    std::optional<std::string_view> first;
    std::size_t least = SIZE_MAX;
    for (; i + 1 < lines.size() && (trim(lines[i + 1]).empty() || indent_of(lines[i + 1]) > parent);
         ++i) {
      if (trim(lines[i + 1]).empty() ||
          (first && indent_of(lines[i + 1]) < least && trim(lines[i + 1]).starts_with('#')))
        continue;
      if (!first) first = lines[i + 1];
      least = std::min(least, indent_of(lines[i + 1]));
    }
    if (first && least < indent_of(*first)) fixed[span_in(text, *first).begin + least] = held_space;
  }
  return fixed;
}

// A stand-in keeps YAML from taking a symbol for the start of a comment.
std::string with_hashes_held(std::string text, const Alphabet& alphabet) {
  for (const std::string_view line : split(text, '\n')) {
    const std::size_t begin = span_in(text, line).begin;
    for (std::size_t at = 0; at < line.size(); ++at) {
      if (line[at] != '#') continue;
      const bool opens = at == 0 || line[at - 1] == ' ' || line[at - 1] == '\t';
      if (opens && is_worded_comment(line.substr(at), alphabet, at == indent_of(line))) break;
      text[begin + at] = held_hash;
    }
  }
  return text;
}

// yaml-cpp 0.7 writes the escapes \_ and \N as lone bytes of Latin-1.
std::string with_lone_bytes_mended(std::string_view text) {
  std::string mended;
  for (std::size_t at = 0; at < text.size();) {
    const Character c = character_at(text, at);
    mended += c.size == 1 ? utf8(static_cast<unsigned char>(text[at]))
                          : std::string(text.substr(at, c.size));
    at += c.size;
  }
  return mended;
}

bool looks_like_entry(std::string_view line) {
  consume(line, "- ");
  consume(line, "{");
  const std::size_t end = line.find_first_not_of("abcdefghijklmnopqrstuvwxyz_");
  return end > 0 && end < line.size() && line[end] == ':' &&
         (end + 1 == line.size() || line[end + 1] == ' ');
}

// The scalar at `at` with its quotes, or nothing if it has none. yaml-cpp lets a quote run to the
// end of the input, or over later entries to the next quote. Either would turn the rest of a spec,
// keys and all, into one prompt, so either is an error here.
std::string_view closed_quote(std::string_view text, std::size_t at) {
  // An anchor or a tag may come first.
  while (at < text.size() && (text[at] == '&' || text[at] == '!'))
    at = std::min(text.find_first_not_of(" \n", text.find_first_of(" \n", at)), text.size());
  if (at >= text.size() || (text[at] != '"' && text[at] != '\'')) return {};
  const char mark = text[at];
  std::optional<std::size_t> own_indent;
  for (std::size_t end = at + 1; end < text.size(); ++end) {
    if (mark == '"' ? text[end] == '\\' : text.substr(end).starts_with("''")) {
      ++end;
    } else if (text[end] == mark) {
      return text.substr(at, end + 1 - at);
    } else if (text[end] == '\n') {
      if (!own_indent) {
        const std::size_t line = text.rfind('\n', at) + 1;
        const std::string_view before = text.substr(line, at - line);
        // A value on a line of its own may go on at its own indentation.
        own_indent = has(before, ":") ? before.find_first_not_of(" -") + 1
                                      : indent_of(before) + (has(before, "-") ? 1 : 0);
      }
      const std::string_view next = text.substr(end + 1, text.find('\n', end + 1) - end - 1);
      if (indent_of(next) < *own_indent && looks_like_entry(trim(next))) break;
    }
  }
  throw SyntaxError("this quote is never closed.", {at, at + 1});
}

// The quoted scalar with the backslash of each LaTeX command doubled, if it has any that need it.
std::optional<std::string> with_latex_escaped(std::string_view scalar) {
  if (!scalar.starts_with('"')) return std::nullopt;
  const std::string_view inside = scalar.substr(1, scalar.size() - 2);
  const std::vector<std::size_t> commands = latex_commands_in(inside);
  if (commands.empty()) return std::nullopt;
  std::string escaped = "\"";
  std::size_t done = 0;
  for (const std::size_t at : commands) {
    escaped.append(inside.substr(done, at - done)) += '\\';
    done = at;
  }
  return escaped.append(inside.substr(done)) + '"';
}

std::size_t offset_of(const YAML::Mark& mark) {
  return static_cast<std::size_t>(std::max(mark.pos, 0));
}

// yaml-cpp's own words, such as "unknown token", do not say what to change.
std::string yaml_advice(std::string_view rest) {
  if (!rest.empty() && holds(std::string_view("?:,[]{}@`%*&|>-"), rest[0]))
    return fmt::format(
        "YAML takes the {} here for a sign of its own. Put text that holds it in "
        "'single quotes'.",
        quote(rest.substr(0, 1)));
  return "Text that starts with [, {, \", > or *, or that holds \\, # or \": \", needs 'single "
         "quotes'.";
}

// A line with a false space is taken for plain text, so the parser may only stop on the next one.
SyntaxError yaml_error(const YAML::Exception& error, std::string_view text) {
  const std::size_t at = std::min(offset_of(error.mark), text.size());
  const auto line_at = [&](std::size_t place) {
    const std::size_t begin = text.substr(0, place).rfind('\n') + 1;
    return text.substr(begin, text.find('\n', begin) - begin);
  };
  const std::string_view own = line_at(at);
  const std::size_t before = text.substr(0, span_in(text, own).begin).find_last_not_of(" \n");
  for (const std::string_view line :
       {before == std::string_view::npos ? own : line_at(before), own}) {
    const std::string_view space = false_space_in(line);
    // In the line before, a tab may be part of a block of text.
    if (!space.empty() && (space != "\t" || line.data() == own.data()))
      return {"this is not valid YAML. " + advice_on_false_space(space), span_in(text, space)};
  }
  return {fmt::format("this is not valid YAML ({}). {}", abridge(error.msg),
                      yaml_advice(text.substr(at))),
          {at, at + 1}};
}

struct Measure {
  std::uint64_t bytes = 0;
  std::size_t depth = 0;
};

Measure measure(const Value& value) {
  Measure total{sizeof(Value) + value.text.size() + value.key.size(), 1};
  for (const Value& item : value.items) {
    const Measure part = measure(item);
    total = {total.bytes + part.bytes, std::max(total.depth, part.depth + 1)};
  }
  return total;
}

class YamlBuilder : public YAML::EventHandler {
 public:
  YamlBuilder(std::string_view text, const Limits& limits) : text_(text), limits_(limits) {}

  std::vector<Value> documents;

  void OnDocumentStart(const YAML::Mark&) override {}
  void OnDocumentEnd() override {}

  void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const std::string_view rest = text_.substr(std::min(offset_of(mark), text_.size()));
    const bool expects_key = !open_.empty() && open_.back().value.is_map() && !open_.back().key;
    for (const std::string_view word : {"null", "Null", "NULL", "~"}) {
      if (!rest.starts_with(word)) continue;
      // An absent value is reported at the next key, which may itself begin with "null".
      const std::string_view after = trim(rest.substr(word.size(), rest.find('\n') - word.size()));
      if (expects_key || after.empty() || holds(std::string_view(",]}#"), after[0]))
        return OnScalar(mark, "?", anchor, std::string(word));
    }
    const bool has_key = !open_.empty() && open_.back().key;
    add({.offset = has_key ? open_.back().key->offset : offset_of(mark)}, anchor);
  }

  void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
    const auto found = anchors_.find(anchor);
    if (found == anchors_.end())
      throw SyntaxError("this alias refers to the value that it is part of.",
                        {offset_of(mark), offset_of(mark) + 1});
    charge(found->second);
    add(found->second, YAML::NullAnchor);
  }

  void OnScalar(const YAML::Mark& mark, const std::string& tag, YAML::anchor_t anchor,
                const std::string& text) override {
    Value value{
        .type = Value::Type::text, .quoted = tag == "!", .text = text, .offset = offset_of(mark)};
    if (text_.substr(std::min(value.offset, text_.size())).starts_with('!') &&
        !tag.starts_with("tag:yaml.org")) {
      throw SyntaxError("YAML takes a leading \"!\" for a tag. Put the text in quotes.",
                        {value.offset, value.offset + 1});
    }
    if (const auto escaped = with_latex_escaped(closed_quote(text_, value.offset))) {
      value.text = parse_yaml(*escaped, limits_).text;
    } else if (value.quoted && (has(text, "\xA0") || has(text, "\x85"))) {
      value.text = with_lone_bytes_mended(text);
    }
    std::replace(value.text.begin(), value.text.end(), held_space, ' ');
    std::replace(value.text.begin(), value.text.end(), held_hash, '#');
    add(std::move(value), anchor);
  }

  void OnSequenceStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                       YAML::EmitterStyle::value) override {
    open(Value::Type::list, mark, anchor);
  }
  void OnMapStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                  YAML::EmitterStyle::value) override {
    open(Value::Type::map, mark, anchor);
  }
  void OnSequenceEnd() override { close(); }
  void OnMapEnd() override { close(); }

 private:
  struct Open {
    Value value;
    YAML::anchor_t anchor;
    std::optional<Value> key;
    std::vector<Value> merged;
  };

  void charge(const Value& copied) {
    const Measure size = measure(copied);
    copied_bytes_ += size.bytes;
    if (copied_bytes_ > limits_.alias_bytes)
      exceed("YAML aliases expand to too much", "alias_bytes", limits_.alias_bytes);
    check_depth(size.depth);
  }

  void check_depth(std::size_t more) const {
    if (open_.size() + more > deepest_document)
      throw LimitReached(
          fmt::format("the document nests more than {} levels deep", deepest_document));
  }

  void open(Value::Type type, const YAML::Mark& mark, YAML::anchor_t anchor) {
    check_depth(1);
    open_.push_back({{.type = type, .offset = offset_of(mark)}, anchor});
  }

  void close() {
    Open done = std::move(open_.back());
    open_.pop_back();
    for (Value& entry : done.merged) {
      if (done.value.find(entry.key) == nullptr) done.value.items.push_back(std::move(entry));
    }
    add(std::move(done.value), done.anchor);
  }

  void add(Value value, YAML::anchor_t anchor) {
    if (anchor != YAML::NullAnchor) {
      charge(value);
      anchors_[anchor] = value;
    }
    if (open_.empty()) return documents.push_back(std::move(value));
    Open& parent = open_.back();
    if (parent.value.is_map()) {
      if (!parent.key) {
        parent.key = std::move(value);
        return;
      }
      value.key = parent.key->flattened();
      value.key_offset = parent.key->offset;
      parent.key.reset();
      if (value.key == "<<" && value.is_map()) {
        parent.merged.insert(parent.merged.end(), value.items.begin(), value.items.end());
        return;
      }
    }
    parent.value.items.push_back(std::move(value));
  }

  std::string_view text_;
  const Limits& limits_;
  std::vector<Open> open_;
  std::map<YAML::anchor_t, Value> anchors_;
  std::uint64_t copied_bytes_ = 0;
};

}  // namespace

Value parse_yaml(std::string_view text, const Limits& limits, const Alphabet& alphabet) {
  // yaml-cpp holds several hundred bytes per token of a flow collection until it ends.
  constexpr std::size_t most_punctuation = 1'000'000;
  const auto punctuation = std::count_if(
      text.begin(), text.end(), [](char c) { return holds(std::string_view("[{,:-?"), c); });
  if (static_cast<std::size_t>(punctuation) > most_punctuation)
    throw LimitReached("the YAML has more than a million items; give it as JSON");
  std::string prepared = with_indented_headers_allowed(text);
  std::istringstream stream(alphabet.has('#') ? with_hashes_held(std::move(prepared), alphabet)
                                              : prepared);
  YamlBuilder builder(text, limits);
  try {
    YAML::Parser parser(stream);
    // On some stray signs the parser yields empty documents for ever.
    constexpr std::size_t most_documents = 4;
    while (builder.documents.size() < most_documents && parser.HandleNextDocument(builder)) {
    }
    if (builder.documents.size() == most_documents)
      builder.documents.back().type = Value::Type::text;
  } catch (const YAML::DeepRecursion&) {
    throw LimitReached("the document nests too deeply");
  } catch (const YAML::Exception& error) {
    throw yaml_error(error, text);
  }
  std::erase_if(builder.documents, [](const Value& document) { return document.is_nothing(); });
  if (builder.documents.size() > 1)
    throw SyntaxError("unexpected text after the end of the YAML document.",
                      builder.documents[1].span());
  return builder.documents.empty() ? Value{} : std::move(builder.documents[0]);
}

}  // namespace myhill
