#include "grader/input/code_pages.hpp"

#include <fmt/format.h>
#include <iconv.h>
#include <uchardet.h>

#include <array>
#include <cerrno>
#include <memory>

#include "core/notation/text/prose.hpp"
#include "core/support/error.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr std::array<CodePage, 15> all_pages{{
    {"Windows-1252", "CP1252", "WINDOWS-1252 ISO-8859-1 ISO-8859-15"},
    {"GBK", "GBK", "GB18030 GBK", true},
    {"Shift-JIS", "CP932", "SHIFT_JIS", true},
    {"CP949", "UHC", "UHC EUC-KR", true},
    {"Big5", "BIG5", "BIG5", true},
    {"Windows-1250", "CP1250", "WINDOWS-1250 ISO-8859-2"},
    {"Windows-1251", "CP1251", "WINDOWS-1251 MAC-CYRILLIC"},
    {"Windows-1253", "CP1253", "WINDOWS-1253 ISO-8859-7"},
    {"Windows-1254", "CP1254", "WINDOWS-1254 ISO-8859-9"},
    {"Windows-1255", "CP1255", "WINDOWS-1255 ISO-8859-8"},
    {"Windows-1256", "CP1256", "WINDOWS-1256"},
    {"Windows-1257", "CP1257", "WINDOWS-1257 ISO-8859-13"},
    {"Windows-874", "IBM874", "TIS-620 ISO-8859-11"},
    {"CP866", "IBM866", "IBM866"},
    {"CP437", "IBM437", ""},
}};
constexpr const CodePage& western = all_pages.front();
constexpr const CodePage& chinese = all_pages[1];
constexpr const CodePage& console = all_pages.back();

struct Conversion {
  std::string text;
  bool is_whole = true;
};

// Nothing if the system lacks one of the encodings.
std::optional<Conversion> convert(std::string bytes, const char* from, const char* to,
                                  std::size_t unit) {
  iconv_t opened = iconv_open(to, from);
  if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
  const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
  Conversion result{std::string(bytes.size() * 3 / unit + 8, '\0')};
  char* in = bytes.data();
  char* out = result.text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = result.text.size();
  while (iconv(opened, &in, &in_left, &out, &out_left) == SIZE_MAX && errno != E2BIG &&
         in_left >= unit && out_left >= 3) {
    result.is_whole = false;
    out += utf8(replacement_character).copy(out, 3);
    out_left -= 3;
    in += unit;
    in_left -= unit;
  }
  // The Hebrew converter holds its last letter back, in case an accent follows.
  iconv(opened, nullptr, nullptr, &out, &out_left);
  result.text.resize(result.text.size() - out_left);
  return result;
}

std::optional<std::string> convert_whole(std::string_view bytes, const char* from, const char* to) {
  std::optional<Conversion> result = convert(std::string(bytes), from, to, 1);
  return result && result->is_whole ? std::optional(std::move(result->text)) : std::nullopt;
}

bool decodes(std::string_view bytes, const CodePage& page) {
  return convert_whole(bytes, page.converter, "UTF-8").has_value();
}

std::size_t longest_high_run(std::string_view bytes) {
  std::size_t longest = 0;
  std::size_t run = 0;
  for (const char byte : bytes) longest = std::max(longest, run = (byte & 0x80) != 0 ? run + 1 : 0);
  return longest;
}

// uchardet goes by the statistics of prose, so it is believed only where there is some.
const CodePage* detected(std::string_view bytes) {
  constexpr std::size_t enough_letters = 12;
  std::string sample;
  for (const std::string_view line : split(bytes, '\n')) {
    if (!is_ascii(line) && sample.size() < 100'000) sample.append(line.substr(0, 100'000)) += '\n';
  }
  const auto high = static_cast<std::size_t>(
      std::count_if(sample.begin(), sample.end(), [](unsigned char c) { return c >= 0x80; }));
  if (high < enough_letters && longest_high_run(sample) < 3) return nullptr;
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), sample.data(), sample.size());
  uchardet_data_end(detector.get());
  const std::string_view found = uchardet_get_charset(detector.get());
  for (const CodePage& page : all_pages) {
    if (!found.empty() && is_listed(found, page.detected) && decodes(bytes, page)) return &page;
  }
  return nullptr;
}

bool holds_only_signs(std::string_view bytes, const CodePage& page) {
  const auto text = convert_whole(bytes, page.converter, "UTF-8");
  const std::u32string codes = characters(text.value_or(""));
  return text && std::all_of(codes.begin(), codes.end(), [](char32_t code) {
           return code < 0x80 ||
                  holds(std::u32string_view(U"ελΛΣ∑δφΦ∪∩→∈≤≥≠·（）＊＋｜，：　"), code);
         });
}

}  // namespace

std::span<const CodePage> code_pages() { return all_pages; }

const CodePage& guess_code_page(std::string_view bytes) {
  for (const CodePage& page : all_pages) {
    if (page.is_multibyte && holds_only_signs(bytes, page)) return page;
  }
  if (const CodePage* page = detected(bytes)) return *page;
  // Western text has accents one or two at a time.
  if (longest_high_run(bytes) < 4 && decodes(bytes, western)) return western;
  for (const CodePage& page : all_pages) {
    if (page.is_multibyte && decodes(bytes, page)) return page;
  }
  return western;
}

const CodePage& guess_code_page_of_names(std::string_view names) {
  const CodePage* page = detected(names);
  if (page != nullptr && (page->is_multibyte || page->name == "CP866")) return *page;
  const bool all_console_letters = std::all_of(
      names.begin(), names.end(), [](unsigned char c) { return c <= 0xA5 || c == 0xE1; });
  if (all_console_letters) return console;
  if (longest_high_run(names) > 1 && decodes(names, chinese)) return chinese;
  if (page != nullptr) return *page;
  return decodes(names, western) ? western : console;
}

std::string to_utf8(std::string_view bytes, const char* converter, std::size_t unit) {
  std::optional<Conversion> result = convert(std::string(bytes), converter, "UTF-8", unit);
  if (!result)
    throw SyntaxError(
        fmt::format("this system cannot read {} text. Save the file as UTF-8.", converter), {});
  return std::move(result->text);
}

std::string not_unicode(std::string_view subject, std::string_view code_page) {
  return fmt::format("{} is not Unicode, and seems to be in {}. Save it as UTF-8.", subject,
                     code_page);
}

std::vector<Decoding> other_decodings(std::string_view text, const CodePage& guess) {
  std::vector<Decoding> others;
  const auto bytes = is_ascii(text) ? std::nullopt : convert_whole(text, "UTF-8", guess.converter);
  if (!bytes) return others;
  for (const CodePage& page : all_pages) {
    std::optional<std::string> other = convert_whole(*bytes, page.converter, "UTF-8");
    const auto is_same = [&](const Decoding& known) { return known.text == *other; };
    if (other && *other != text && std::none_of(others.begin(), others.end(), is_same))
      others.push_back({std::move(*other), &page});
  }
  return others;
}

}  // namespace myhill
