// The encodings from before Unicode. A few bytes of mathematics rarely show which one they are in,
// so a guess is only the first of several readings.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace myhill {

struct CodePage {
  std::string_view name;      // for people
  const char* converter;      // for iconv
  std::string_view detected;  // what uchardet calls it and its near relations
  bool is_multibyte = false;
};

std::span<const CodePage> code_pages();

const CodePage& guess_code_page(std::string_view bytes);
// For the file names of one archive or folder. Windows writes these in a console code page. Every
// name decodes under the guess, so different names stay different.
const CodePage& guess_code_page_of_names(std::string_view names);

// `unit` is the size of the encoding's smallest character. What does not convert becomes U+FFFD.
// Throws SyntaxError if the system lacks the encoding.
std::string to_utf8(std::string_view bytes, const char* converter, std::size_t unit = 1);

// The warning for `subject`, such as "this file".
std::string not_unicode(std::string_view subject, std::string_view code_page);

struct Decoding {
  std::string text;
  const CodePage* code_page;
};

// What `text`, which was decoded from `guess`, would be in each other code page that can hold it.
std::vector<Decoding> other_decodings(std::string_view text, const CodePage& guess);

}  // namespace myhill
