// Splits a block of "key: value" lines by indentation alone. Students write [ab]*c and *q1 without
// quotes, which a YAML parser refuses together with the rest of the file; here each value stands
// or falls by itself, and what is not quoted is the text that was typed.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "grader/input/place.hpp"

namespace myhill {

struct Line {
  std::string_view text;
  std::uint32_t number;
};

struct YamlEntry {
  std::string key;
  Line first;                   // the line with the key
  std::string_view rest;        // what follows the colon on that line
  std::span<const Line> block;  // the lines that belong to it
};

std::vector<Line> numbered_lines(std::string_view text);

// Lines before the first key, other than comments, are added to `strays`.
std::vector<YamlEntry> split_entries(std::span<const Line> lines, std::vector<Line>& strays);

struct EntryText {
  std::string text;
  Origin origin;
};

// With `hash_is_symbol`, " #" does not begin a comment.
EntryText text_of(const YamlEntry& entry, const Origin& file, bool hash_is_symbol = false);

}  // namespace myhill
