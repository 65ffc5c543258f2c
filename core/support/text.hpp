// UTF-8 text helpers. None of them consults the locale.
#pragma once

#include <algorithm>
#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace myhill {

struct Character {
  char32_t code;
  std::size_t size;
};

inline constexpr char32_t replacement_character = 0xFFFD;

Character multibyte_at(std::string_view text, std::size_t at);

// A malformed byte reads as one U+FFFD.
inline Character character_at(std::string_view text, std::size_t at) {
  const auto byte = static_cast<unsigned char>(text[at]);
  return byte < 0x80 ? Character{byte, 1} : multibyte_at(text, at);
}

std::string utf8(char32_t code);
std::u32string characters(std::string_view text);
std::size_t character_count(std::string_view text);

inline bool is_digit(char32_t c) { return c >= '0' && c <= '9'; }
inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_letter(char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }
bool is_alphanumeric(char32_t code);
// Includes the no-break and zero-width spaces that editors insert.
bool is_space(char32_t code);

std::string_view trim(std::string_view text);
// From the start of `first` to the end of `last`, which are views of one text.
inline std::string_view through(std::string_view first, std::string_view last) {
  return {first.data(), static_cast<std::size_t>(last.data() - first.data()) + last.size()};
}
std::vector<std::string_view> split(std::string_view text, char separator);
// Splits at any of `separators`, except inside brackets or double quotes. Pieces are trimmed.
std::vector<std::string_view> split_outside_brackets(std::string_view text,
                                                     std::string_view separators);
// Removes `prefix` from the front of `text` if it is there.
inline bool consume(std::string_view& text, std::string_view prefix) {
  if (!text.starts_with(prefix)) return false;
  text.remove_prefix(prefix.size());
  return true;
}

std::string lower(std::string_view text);
// NFKC, which makes q₀ into q0.
std::string compatibility_form(std::string_view text);
// NFC, in which a letter and its accent are one character however they were typed.
std::string composed_form(std::string_view text);
std::string without_accents(std::string_view text);
// Only the letters and digits, in lower case: for names that people retype.
std::string loose_name(std::string_view text);
std::string replace_all(std::string_view text, std::string_view from, std::string_view to);
std::string join(const std::vector<std::string>& parts, std::string_view separator);
std::optional<std::uint64_t> parse_natural(std::string_view text);
// In a browser a size has 32 bits, and a larger number must not come out as a small one.
inline std::size_t as_size(std::uint64_t number) {
  return static_cast<std::size_t>(std::min<std::uint64_t>(number, SIZE_MAX));
}
inline std::size_t parse_size(std::string_view text, std::size_t otherwise) {
  return as_size(parse_natural(text).value_or(otherwise));
}
// Such as -2 or 0.5, without an exponent.
std::optional<double> parse_decimal(std::string_view text);

// Cuts the middle out of text that is too long for a message.
std::string abridge(std::string_view text, std::size_t most = 80);
std::string quote(std::string_view text);
// "1 state", "2 states".
std::string counted(std::uint64_t count, std::string_view noun);
// Swapping two neighbours counts as one edit, because it is one slip of the fingers.
std::size_t edit_distance(std::string_view a, std::string_view b);
// ` Did you mean "odd"?`, or nothing when no name is near.
std::string suggestion(std::string_view name, const std::vector<std::string>& known);

inline bool is_ascii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](unsigned char c) { return c < 0x80; });
}

inline bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

inline bool is_one_of(std::string_view text, std::initializer_list<std::string_view> options) {
  return std::find(options.begin(), options.end(), text) != options.end();
}

template <class Range, class Item>
bool holds(const Range& range, const Item& item) {
  return std::find(range.begin(), range.end(), item) != range.end();
}

}  // namespace myhill
