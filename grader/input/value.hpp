// A YAML or JSON document in which every scalar is the text that was typed: 01, no and null are
// words or state names here, never numbers, booleans or absences.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/automata/alphabet.hpp"
#include "core/support/limits.hpp"
#include "grader/input/place.hpp"

namespace myhill {

struct Value {
  enum class Type : std::uint8_t { nothing, text, list, map };

  [[nodiscard]] bool is_nothing() const { return type == Type::nothing; }
  [[nodiscard]] bool is_text() const { return type == Type::text; }
  [[nodiscard]] bool is_list() const { return type == Type::list; }
  [[nodiscard]] bool is_map() const { return type == Type::map; }
  [[nodiscard]] Span span() const { return {offset, offset + (quoted ? 1 : text.size())}; }
  [[nodiscard]] Span key_span() const { return {key_offset, key_offset + key.size()}; }

  // The entry of a map with this key, whatever its case or padding.
  [[nodiscard]] const Value* find(std::string_view wanted) const;
  // Throws SyntaxError at the first key that is repeated or is not in `known`.
  void allow_only(const std::vector<std::string>& known) const;
  // The items of a list or of a set like {p, q}; a lone text counts as a list of one.
  [[nodiscard]] std::vector<Value> as_list() const;
  // A text as it is, and anything else in a flow style that parse_document reads back.
  [[nodiscard]] std::string flattened() const;

  Type type = Type::nothing;
  bool quoted = false;
  std::string text;
  std::string key;  // if this is an entry of a map
  std::vector<Value> items;
  std::size_t offset = 0;
  std::size_t key_offset = 0;
};

inline constexpr std::size_t deepest_document = 200;

// These throw SyntaxError or LimitReached. If `alphabet` has the symbol #, only a comment in words
// is a comment.
Value parse_yaml(std::string_view text, const Limits& limits = {}, const Alphabet& alphabet = {});
Value parse_json(std::string_view text);
// The ending of `file` says which language comes first, and whose error is thrown. Without such an
// ending it is JSON, if the text opens with a bracket. The other is tried next, since people write
// YAML's liberties in JSON files.
Value parse_document(std::string_view text, const Limits& limits = {},
                     const Alphabet& alphabet = {}, std::string_view file = {});

// Where the text of `value`, which was parsed from `document`, begins.
Origin origin_of(const Value& value, std::string_view document, const Origin& file);

}  // namespace myhill
