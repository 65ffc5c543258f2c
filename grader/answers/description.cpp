#include "grader/answers/description.hpp"

#include <array>

#include "core/notation/regex_parts.hpp"
#include "core/notation/tikz_reader.hpp"
#include "core/support/text.hpp"
#include "grader/answers/readers.hpp"

namespace myhill {
namespace {

struct Format {
  bool (*recognises)(std::string_view text);
  Description (*read)(std::string_view text, const ReadOptions& options);
};

bool is_tikz(std::string_view text) { return has(text, "\\node") || has(text, "tikzpicture"); }

Description as_tikz(std::string_view text, const ReadOptions& options) {
  return {.machine = read_tikz(text, options.alphabet, options.limits)};
}

constexpr std::array formats{
    Format{is_jflap, read_jflap},       Format{is_dot, read_dot},     Format{is_tikz, as_tikz},
    Format{is_designer, read_designer}, Format{is_tuple, read_tuple},
};

Description as_regex(std::string_view text, const ReadOptions& options) {
  return {.regex = RegexText(text, options.alphabet, options.plus, options.limits)};
}

Description as_table(std::string_view text, const ReadOptions& options) {
  return {.machine = read_table(text, options.alphabet, options.limits, options.cells)};
}

Description as_regex_or_table(std::string_view text, const ReadOptions& options) {
  // A table whose states are called 0 and 1 is a regex too, so its look comes first.
  if (!options.expect_regex && looks_like_table(text, options.alphabet))
    return as_table(text, options);
  try {
    return as_regex(text, options);
  } catch (const SyntaxError&) {
    if (options.expect_regex && looks_like_table(text, options.alphabet))
      return as_table(text, options);
    try {
      return as_table(text, options);
    } catch (const SyntaxError&) {
      if (options.expect_automaton) throw;
    }
    throw;
  }
}

}  // namespace

Nfa Description::nfa(const ReadOptions& options) const {
  return machine ? machine->nfa : to_nfa(regex->regex(), options.alphabet.size(), options.limits);
}

Description read_description(std::string_view text, const ReadOptions& options) {
  // Every format in the table has one of these signs, and hardly any regex does.
  if (std::any_of(text.begin(), text.end(),
                  [](char c) { return c == ':' || c == '<' || c == '{'; })) {
    const std::string_view content = inside_code_fence(text);
    for (const Format& format : formats) {
      if (!format.recognises(trim(content))) continue;
      if (content.size() == trim(text).size()) return format.read(text, options);
      // Blanking the fence keeps every offset.
      std::string blanked(text.size(), ' ');
      blanked.replace(span_in(text, content).begin - 1, content.size() + 1,
                      "\n" + std::string(content));
      return format.read(blanked, options);
    }
  }
  return as_regex_or_table(text, options);
}

}  // namespace myhill
