#include "grader/intake/files/contents.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/office.hpp"
#include "grader/input/page_text.hpp"
#include "grader/input/unopenable.hpp"
#include "grader/intake/files/archive.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

// As for any archive inside another.
Allowance share_of(const Limits& limits) {
  return {limits.archive_bytes / 8, limits.archive_files / 8 + 1};
}

Package unpack(std::string_view bytes, const Limits& limits) {
  Package package;
  Allowance allowance = share_of(limits);
  try {
    ArchiveReader reader(bytes, limits, allowance);
    while (const auto entry = reader.next()) {
      if (!entry->path.ends_with(".xml")) continue;
      std::optional<std::string> xml = reader.content(limits.file_bytes);
      if (!xml) exceed("the document is too large", "file_bytes", limits.file_bytes);
      package.add(entry->path, valid_utf8(*xml));
    }
  } catch (const SyntaxError& error) {
    throw Unopenable(replace_all(error.what(), "the archive", "the document"));
  }
  return package;
}

std::string text_of_tables(const std::vector<Csv>& tables) {
  PageText page;
  for (const Csv& table : tables) {
    std::size_t first = SIZE_MAX;
    std::size_t width = 0;
    for (const CsvRow& row : table.rows) {
      std::size_t blank = 0;
      while (row[blank].empty()) ++blank;
      first = std::min(first, blank);
      width = std::max(width, row.cells.size());
    }
    page.begin_table();
    for (const CsvRow& row : table.rows) {
      if (row.is_struck) continue;
      page.begin_row();
      for (std::size_t column = first; column < std::min(width, row.cells.size() + 50); ++column) {
        page.begin_cell();
        page.add(row[column]);
      }
    }
    page.end_table();
  }
  return page.finish();
}

}  // namespace

bool is_office_document(std::string_view bytes, const Limits& limits) {
  if (!bytes.starts_with("PK\3\4") ||
      (binary_format(bytes) == "a zip archive" && !has(bytes, "content.xml")))
    return false;
  const std::vector<std::string> names = member_names(bytes, limits, share_of(limits));
  return std::any_of(names.begin(), names.end(), [](const std::string& name) {
    return is_one_of(name,
                     {"word/document.xml", "xl/workbook.xml", "ppt/presentation.xml", "mimetype"});
  });
}

Contents read_contents(std::string bytes, const Limits& limits) {
  if (is_office_document(bytes, limits)) {
    const Package package = unpack(bytes, limits);
    const std::vector<std::string> parts = package.names();
    if (holds(parts, "word/document.xml")) return {docx_text(package), "", true};
    if (holds(parts, "content.xml")) return {odt_text(package), "", true};
    if (holds(parts, "xl/workbook.xml")) {
      std::vector<Csv> tables = xlsx_sheets(package);
      std::string text = text_of_tables(tables);
      return {std::move(text), "", true, std::move(tables)};
    }
  }
  DecodedText decoded = decode(std::move(bytes), named_encoding());
  return {
      std::move(decoded.text), std::move(decoded.fault), false, {}, decoded.is_in_named_encoding};
}

Csv read_table(const std::filesystem::path& path) {
  try {
    Contents contents = read_contents(read_bytes(path, Limits{}.file_bytes), {});
    if (!contents.encoding_fault.empty()) throw Unopenable(contents.encoding_fault);
    return contents.tables.empty() ? parse_csv(contents.text) : std::move(contents.tables[0]);
  } catch (const UsageError&) {
    throw;
  } catch (const std::runtime_error& error) {
    throw UsageError(fmt::format("{}: {}", path.string(), error.what()));
  }
}

}  // namespace myhill
