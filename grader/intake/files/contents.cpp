#include "grader/intake/files/contents.hpp"

#include <fmt/format.h>

#include <set>

#include "core/support/text.hpp"
#include "grader/input/unopenable.hpp"
#include "grader/intake/files/archive.hpp"
#include "grader/office/package.hpp"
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
      if (!lower(entry->path).ends_with(".xml") && !entry->path.ends_with(".rels")) continue;
      std::optional<std::string> xml = reader.content(limits.file_bytes);
      if (!xml) exceed("the document is too large", "file_bytes", limits.file_bytes);
      package.add(entry->path, valid_utf8(*xml));
    }
  } catch (const SyntaxError& error) {
    throw Unopenable(replace_all(error.what(), "the archive", "the document"));
  }
  return package;
}

}  // namespace

bool is_office_document(std::string_view bytes, const Limits& limits) {
  if (!bytes.starts_with("PK\3\4") || (binary_format(bytes) == "a zip archive" &&
                                       !has(bytes, "content.xml") && !has(bytes, "_rels/.rels")))
    return false;
  const std::vector<std::string> names = member_names(bytes, limits, share_of(limits));
  return std::any_of(names.begin(), names.end(), [](const std::string& name) {
    return is_one_of(name, {"_rels/.rels", "word/document.xml", "xl/workbook.xml", "mimetype"});
  });
}

void for_each_part(std::string_view document, const std::vector<std::string>& names,
                   const Limits& limits,
                   const std::function<void(const std::string&, std::string_view)>& take) {
  const std::set<std::string_view> wanted(names.begin(), names.end());
  Allowance allowance = share_of(limits);
  try {
    ArchiveReader reader(document, limits, allowance);
    while (const auto entry = reader.next()) {
      if (!wanted.contains(entry->path)) continue;
      const std::optional<std::string> bytes = reader.content(limits.answer_bytes);
      if (bytes && bytes->size() >= reader.declared_size()) take(entry->path, *bytes);
    }
  } catch (const UsageError&) {
    throw;
  } catch (const std::runtime_error&) {
    // The text was read, and a person can open the document for the rest.
  }
}

void Contents::set_page(Page page) {
  if (page.pictures.size() == count_pictures(page.text)) pictures = std::move(page.pictures);
  text = std::move(page.text);
  styles =
      page.styles.find_first_not_of(u'\0') == std::u16string::npos ? u"" : std::move(page.styles);
  is_converted = true;
}

Contents read_contents(std::string bytes, const Limits& limits) {
  if (auto file = is_office_document(bytes, limits) ? read_office_file(unpack(bytes, limits))
                                                    : std::nullopt) {
    Contents contents{.tables = std::move(file->sheets),
                      .hidden_sheets = std::move(file->hidden_sheets)};
    contents.is_from_a_word_processor = contents.tables.empty();
    contents.set_page(std::move(file->page));
    return contents;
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
