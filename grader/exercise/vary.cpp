#include "grader/exercise/vary.hpp"

#include <fmt/format.h>

#include <set>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

// Marks and rubrics are kept by exercise, and the variant is drawn by the id.
constexpr Text fixed_keys = "id points bonus reason feedback";
constexpr Text shown_keys = "title prompt options word";

bool is_a_name(Text text) {
  const std::u32string letters = characters(text);
  return !letters.empty() && !is_digit(letters[0]) &&
         std::all_of(letters.begin(), letters.end(),
                     [](char32_t c) { return is_alphanumeric(c) || c == '_' || c == '-'; });
}

// Whether it ends in a LaTeX command, with any arguments so far, as in "\frac{1}".
bool awaits_argument(Text text) {
  constexpr std::size_t longest_call = 200;
  text.remove_prefix(text.size() - std::min(text.size(), longest_call));
  for (int depth = 0; !text.empty() && (depth > 0 || text.back() == '}'); text.remove_suffix(1))
    depth += text.back() == '}' ? 1 : text.back() == '{' ? -1 : 0;
  const auto before =
      std::find_if_not(text.rbegin(), text.rend(), [](char c) { return is_letter(c); });
  return before != text.rbegin() && before != text.rend() && *before == '\\';
}

// Puts `value_of(name)` for each {{name}} for which it gives anything.
template <class ValueOf>
std::string substituted(Text text, ValueOf value_of) {
  constexpr std::size_t longest_name = 100;
  std::string out;
  for (std::size_t at = 0; (at = text.find("{{")) != Text::npos;) {
    const std::size_t end = text.substr(0, at + longest_name).find("}}", at);
    const Text name = end == Text::npos ? Text() : trim(text.substr(at + 2, end - at - 2));
    const std::optional<Text> value = is_a_name(name) ? value_of(name) : std::nullopt;
    out += text.substr(0, value ? at : at + 1);
    // All of a^{{n}} is the exponent, as the braces make it look.
    const bool is_script = out.ends_with('^') ||
                           (out.ends_with('_') && std::count(out.begin(), out.end(), '$') % 2 == 1);
    if (value)
      out += (is_script && character_count(*value) > 1) || awaits_argument(out)
                 ? fmt::format("{{{}}}", *value)
                 : std::string(*value);
    text.remove_prefix(value ? end + 2 : at + 1);
  }
  return out.append(text);
}

// Its text, or the {{name}} without quotes that YAML took for a map in a map.
Text text_of(const Value& value, Text file) {
  const Text rest = file.substr(std::min(value.offset, file.size()));
  if (!value.is_map() || !rest.starts_with("{{") || !has(rest, "}}")) return value.text;
  const Text typed = rest.substr(0, rest.find("}}") + 2);
  return is_a_name(trim(typed.substr(2, typed.size() - 4))) ? typed : Text();
}

// Recursion is bounded by deepest_document.
template <class Visit>
void for_each_name(const Value& value, Text file, const Visit& visit) {
  const Text text = text_of(value, file);
  for (const Text part : {Text(value.key), text}) {
    substituted(part, [&](Text name) {
      visit(name, value);
      return std::optional<Text>("");
    });
  }
  if (!text.empty()) return;
  for (const Value& item : value.items) for_each_name(item, file, visit);
}

[[noreturn]] void refuse_so_many(const Field& vary) {
  vary.fail(
      fmt::format("an exercise may have at most {} variants, and this gives more.", most_variants));
}

}  // namespace

std::string Variant::label() const {
  std::vector<std::string> parts;
  for (const Setting& each : settings) {
    if (each.is_shown)
      parts.push_back(each.name + " = " + abridge(replace_all(trim(each.text), "\n", " "), 40));
  }
  return parts.empty() ? fmt::format("number {}", number + 1) : join(parts, ", ");
}

std::string Variant::filled(Text text) const {
  return substituted(text, [&](Text name) -> std::optional<Text> {
    for (const Setting& each : settings) {
      if (each.name == name) return each.text;
    }
    return std::nullopt;
  });
}

std::string without_placeholders(Text text) {
  return substituted(text, [](Text) { return std::optional<Text>("…"); });
}

Vary::Vary(Field spec) : spec_(std::move(spec)) {
  const Field vary = spec_.at("vary");
  if (vary.value().items.empty())
    vary.fail("\"vary\" gives the values of each name, as in vary: {w: [aab, aba]}.");
  vary.value().is_map() ? combine(vary) : take_as_listed(vary);
  check_uses();
}

void Vary::add_name(const Field& entry) {
  const std::string name(trim(entry.value().key));
  if (!is_a_name(name) || holds(names_, name))
    entry.fail_in_file(SyntaxError("each name in \"vary\" is one word, and is given once.",
                                   entry.value().key_span()));
  names_.push_back(name);
}

void Vary::combine(const Field& lists) {
  choices_.emplace_back();
  for (const Field& entry : lists.entries()) {
    add_name(entry);
    const std::vector<Field> values = entry.list();
    if (values.empty()) entry.fail(fmt::format("{} needs a list of values.", quote(names_.back())));
    if (values.size() > most_variants / choices_.size()) refuse_so_many(lists);
    std::vector<Choice> longer;
    for (const Choice& choice : choices_) {
      for (const Field& value : values) longer.emplace_back(choice).push_back(&value.value());
    }
    choices_ = std::move(longer);
  }
}

void Vary::take_as_listed(const Field& maps) {
  if (maps.value().items.size() > most_variants) refuse_so_many(maps);
  for (const Field& map : maps.list()) {
    if (!map.value().is_map())
      map.fail("each variant in this list is a map of names to values, as in {w: aab, n: 3}.");
    for (const Field& entry : choices_.empty() ? map.entries() : std::vector<Field>{})
      add_name(entry);
    Choice& choice = choices_.emplace_back(names_.size());
    for (const Field& entry : map.entries()) {
      const auto name = std::find(names_.begin(), names_.end(), trim(entry.value().key));
      if (name == names_.end() ||
          choice[static_cast<std::size_t>(name - names_.begin())] != nullptr)
        entry.fail(
            fmt::format("every variant must give the names that the first gives, once each: {}.",
                        join(names_, ", ")));
      choice[static_cast<std::size_t>(name - names_.begin())] = &entry.value();
    }
    for (std::size_t i = 0; i < names_.size(); ++i) {
      if (choice[i] == nullptr) map.fail(fmt::format("this variant has no {}.", quote(names_[i])));
    }
  }
}

void Vary::check_uses() {
  const SpecFile& file = spec_.file();
  std::set<std::string> used, shown;
  for (const Field& entry : spec_.entries()) {
    const std::string key = lower(trim(entry.value().key));
    if (key == "vary") continue;
    for_each_name(entry.value(), file.text, [&](Text name, const Value& value) {
      const bool is_new = used.emplace(name).second;
      if (holds(names_, name) && is_listed(key, fixed_keys))
        entry.fail(fmt::format("{} must be the same in every variant.", quote(key)));
      if (is_listed(key, shown_keys)) shown.emplace(name);
      if (is_new && !holds(names_, name))
        warnings_.push_back({"unknown-name",
                             fmt::format("\"vary\" has no {}, so {{{{{}}}}} stays as it is.{}",
                                         quote(name), name, suggestion(name, names_)),
                             locate(file.origin, file.text, {value.offset, value.offset + 1})});
    });
  }
  for (const std::string& name : names_) {
    is_shown_.push_back(shown.contains(name));
    if (!used.contains(name))
      warnings_.push_back({"unused-name",
                           fmt::format("nothing uses {}. Write {{{{{}}}}} where its value belongs.",
                                       quote(name), name),
                           locate(file.origin, file.text, spec_.at("vary").value().key_span())});
  }
}

Variant Vary::variant(std::size_t number) const {
  Variant variant{number};
  for (std::size_t i = 0; i < names_.size(); ++i)
    variant.settings.push_back({names_[i], choices_[number][i]->flattened(), is_shown_[i]});
  return variant;
}

// A value that is only a {{name}} becomes that name's value, which may be a list or a map.
Value Vary::filled(const Value& value, const Choice& choice, const Variant& variant) const {
  const Text text = text_of(value, spec_.file().text);
  const Text typed = trim(text);
  const bool is_alone = typed.size() > 4 && typed.starts_with("{{") && typed.ends_with("}}");
  const auto name =
      is_alone ? std::find(names_.begin(), names_.end(), trim(typed.substr(2, typed.size() - 4)))
               : names_.end();
  Value out{value.type, value.quoted, variant.filled(value.text), {}, {}, value.offset};
  if (name != names_.end()) {
    out = *choice[static_cast<std::size_t>(name - names_.begin())];
  } else {
    // Its size is no longer that of its place in the file.
    out.quoted |= out.text != value.text;
    for (const Value& item : value.items) {
      if (&value != &spec_.value() || !is_listed(lower(trim(item.key)), "vary rubric")) {
        out.items.push_back(filled(item, choice, variant));
      } else if (lower(trim(item.key)) == "rubric") {
        out.items.push_back(item);
      }
    }
  }
  out.key = variant.filled(value.key);
  out.key_offset = value.key_offset;
  return out;
}

Field Vary::spec_of(std::size_t number) const {
  return spec_.with_value(filled(spec_.value(), choices_[number], variant(number)));
}

}  // namespace myhill
