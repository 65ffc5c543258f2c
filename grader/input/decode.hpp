// The one place where bytes become text: valid UTF-8, with \n line ends and no byte-order mark.
//
// A byte-order mark names the encoding. Bytes without one are UTF-8, or else in the encoding that
// the user named. Nothing is guessed, as a few bytes of mathematics fit most encodings.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace myhill {

inline constexpr std::string_view undecoded_mark = "\uFFFD";

struct DecodedText {
  // Throws Unopenable if there is a fault.
  [[nodiscard]] std::string whole() &&;

  std::string text;
  std::string fault{};  // if the bytes did not decode, and `text` is with_bytes_spelt_out
  bool is_in_named_encoding = false;
};

// `encoding` may be empty. Throws Unopenable, saying what the bytes are, if they are not text.
DecodedText decode(std::string bytes, const std::string& encoding = "");

// Nothing if the bytes are not in that encoding, or iconv does not know it.
std::optional<std::string> to_utf8(std::string_view bytes, const std::string& encoding);

// "a PDF", "a PNG image" and so on, or nothing.
std::string_view binary_format(std::string_view bytes);

bool is_utf8(std::string_view bytes);
// With U+FFFD for each byte that is not UTF-8.
std::string valid_utf8(std::string_view bytes);
// With the code of each such byte after the mark, so that different names stay different.
std::string with_bytes_spelt_out(std::string_view bytes);

}  // namespace myhill
