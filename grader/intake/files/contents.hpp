// What a file holds, whether it is plain text, an office document or a workbook.
#pragma once

#include <filesystem>
#include <functional>

#include "core/support/limits.hpp"
#include "grader/input/csv.hpp"
#include "grader/input/decode.hpp"
#include "grader/input/page.hpp"

namespace myhill {

struct Contents {
  std::string text{};
  std::string encoding_fault{};  // as DecodedText has it. The text then only shows whose it is
  bool is_converted = false;     // the text's lines and columns are not the file's
  std::vector<Csv> tables{};     // a workbook's sheets, which `text` shows too
  bool is_in_named_encoding = false;
  std::u16string styles{};  // as a Page has them, unless it is all plain
  std::vector<std::string> hidden_sheets{};
  bool is_from_a_word_processor = false;
  std::vector<std::string> pictures{};  // as a Page has them

  void set_page(Page page);
};

// Told from the names of its members, because a class's zip may hold such documents unpacked.
bool is_office_document(std::string_view bytes, const Limits& limits);

// Calls `take` with the name and the bytes of each of those parts that the document has.
void for_each_part(std::string_view document, const std::vector<std::string>& names,
                   const Limits& limits,
                   const std::function<void(const std::string&, std::string_view)>& take);

// Throws Unopenable or LimitReached.
Contents read_contents(std::string bytes, const Limits& limits);

// A CSV file that the call names, or the first sheet of a workbook. Throws UsageError.
Csv read_table(const std::filesystem::path& path);

}  // namespace myhill
