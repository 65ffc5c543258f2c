#include "grader/input/value.hpp"

#include <fmt/format.h>

#include <set>

#include "core/support/text.hpp"
#include "grader/input/false_spaces.hpp"
#include "grader/input/json_object.hpp"
#include "grader/input/quoted_latex.hpp"

namespace myhill {
namespace {

bool same_key(std::string_view typed, std::string_view known) {
  return typed == known ||
         (trim(typed).size() == known.size() && lower(trim(typed)) == lower(known));
}

// Recursion is bounded by deepest_document.
void append_flow(std::string& out, const Value& value) {
  if (value.is_nothing()) {
    out += "[]";
  } else if (value.is_text() &&
             (value.quoted || value.text.find_first_of(",[]{}") != std::string::npos)) {
    append_json_string(out, value.text);
  } else if (value.is_text()) {
    out += value.text;
  } else {
    out += value.is_map() ? '{' : '[';
    for (const Value& item : value.items) {
      if (&item != &value.items.front()) out += ", ";
      const bool set_member = value.is_map() && item.is_nothing() && !item.quoted;
      if (set_member) {
        out += item.key;
        continue;
      }
      if (value.is_map()) {
        append_json_string(out, item.key);
        out += ": ";
      }
      append_flow(out, item);
    }
    out += value.is_map() ? '}' : ']';
  }
}

}  // namespace

const Value* Value::find(std::string_view wanted) const {
  if (!is_map()) return nullptr;
  const auto found = std::find_if(items.begin(), items.end(),
                                  [&](const Value& item) { return same_key(item.key, wanted); });
  return found == items.end() ? nullptr : &*found;
}

void Value::allow_only(const std::vector<std::string>& known) const {
  std::set<std::string_view> seen;
  for (const Value& item : items) {
    const auto match = std::find_if(known.begin(), known.end(), [&](const std::string& name) {
      return same_key(item.key, name);
    });
    if (match == known.end()) {
      const std::string_view space = false_space_in(item.key);
      std::string advice =
          space.empty() ? suggestion(item.key, known) : " " + advice_on_false_space(space);
      if (advice.empty()) advice = fmt::format(" The keys here are: {}.", join(known, ", "));
      throw SyntaxError(fmt::format("unknown key {}.{}", quote(item.key), advice), item.key_span());
    }
    if (!seen.insert(*match).second)
      throw SyntaxError(fmt::format("the key {} is given twice.", quote(item.key)),
                        item.key_span());
  }
}

std::vector<Value> Value::as_list() const {
  if (is_text()) return {*this};
  if (!is_map()) return items;
  std::vector<Value> members;
  for (const Value& item : items) {
    if (!item.is_nothing()) return {*this};
    members.push_back({.type = Type::text, .text = item.key, .offset = item.key_offset});
  }
  return members;
}

std::string Value::flattened() const {
  if (is_text() || is_nothing()) return text;
  std::string out;
  append_flow(out, *this);
  return out;
}

Value parse_document(std::string_view text, const Limits& limits, const Alphabet& alphabet,
                     std::string_view file) {
  const std::string name = lower(file);
  const bool is_named_json = name.ends_with(".json");
  const bool is_bracketed = trim(text).starts_with('{') || trim(text).starts_with('[');
  if (!is_bracketed && !is_named_json) return parse_yaml(text, limits, alphabet);
  // JSON takes the \t of \text for a tab, and only the YAML reader knows better.
  const bool json_first =
      !name.ends_with(".yaml") && !name.ends_with(".yml") && latex_commands_in(text).empty();
  std::exception_ptr refusal;
  for (const bool as_json : {json_first, !json_first}) {
    try {
      return as_json ? parse_json(text) : parse_yaml(text, limits, alphabet);
    } catch (const SyntaxError&) {
      if (as_json == is_named_json || !refusal) refusal = std::current_exception();
    } catch (const LimitReached&) {
      if (as_json || json_first) throw;
      refusal = std::current_exception();
    }
  }
  std::rethrow_exception(refusal);
}

Origin origin_of(const Value& value, std::string_view document, const Origin& file) {
  std::size_t at = std::min(value.offset, document.size());
  const std::string_view rest = document.substr(at);
  const std::string_view first_line = split(value.text, '\n')[0];
  bool verbatim = value.is_text();
  if (value.quoted && (rest.starts_with('|') || rest.starts_with('>')) && has(rest, "\n")) {
    at += rest.find('\n') + 1;
    const std::string_view line = document.substr(at, document.find('\n', at) - at);
    verbatim = rest[0] == '|' && line.ends_with(first_line);
    if (verbatim) at += line.size() - first_line.size();
  } else {
    if (value.quoted && !rest.empty()) ++at;
    verbatim = verbatim && document.substr(at).starts_with(value.text);
  }
  const Place place = locate(file, document, {at, at});
  const auto column = static_cast<std::uint32_t>(place.column);
  return {file.file, static_cast<std::uint32_t>(place.line), column, column - 1, verbatim};
}

}  // namespace myhill
