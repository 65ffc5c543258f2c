// Excel's workbooks. A cell gives its stored value, so a date is the number of its day.
#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/office.hpp"
#include "grader/input/page_text.hpp"
#include "grader/input/unopenable.hpp"

namespace myhill {
namespace {

// Shared strings and far-off columns could otherwise make a small file into huge tables.
constexpr std::size_t most_bytes = std::size_t{256} << 20;

// For each format that a cell may have.
std::vector<bool> struck_formats(const XmlElement& styles) {
  const std::vector<XmlElement>& fonts = styles.child("fonts").children;
  std::vector<bool> are_struck;
  for (const XmlElement& format : styles.child("cellXfs").children) {
    const std::size_t font = parse_size(format.attribute("fontId"), 0);
    are_struck.push_back(font < fonts.size() && strikes_out(fonts[font]));
  }
  return are_struck;
}

// A plain string, or runs. One without a format of its own has the cell's.
std::string text_of_runs(const XmlElement& string, bool is_cell_struck) {
  PageText page;
  if (!is_cell_struck) page.add(string.child("t").text);
  for (const XmlElement& run : string.children) {
    const XmlElement& look = run.child("rPr");
    if (run.name == "r" && !(look ? strikes_out(look) : is_cell_struck))
      page.add(run.child("t").text, look.child("vertAlign").attribute("val") == "superscript");
  }
  return replace_all(replace_all(page.finish(), "_x000D_", ""), "_x000A_", "\n");
}

// The 27 of "AB3", counting from 0.
std::optional<std::size_t> column_of(std::string_view reference) {
  std::size_t number = 0;
  for (const char letter : reference.substr(0, 3)) {
    if (letter < 'A' || letter > 'Z') break;
    number = 26 * number + static_cast<std::size_t>(letter - 'A') + 1;
  }
  return number == 0 ? std::nullopt : std::optional(number - 1);
}

class Workbook {
 public:
  explicit Workbook(const Package& package)
      : struck_formats_(struck_formats(package.root_of("xl/styles.xml"))) {
    const bool has_struck_cells = holds(struck_formats_, true);
    const XmlElement shared = package.root_of("xl/sharedStrings.xml");
    for (const XmlElement& string : shared.children) {
      strings_.push_back(text_of_runs(string, false));
      if (has_struck_cells) strings_if_struck_.push_back(text_of_runs(string, true));
    }
  }

  Csv table_of(const XmlElement& sheet) {
    Csv table;
    std::uint32_t number = 0;
    for (const XmlElement& cells : sheet.child("sheetData").children) {
      number = static_cast<std::uint32_t>(parse_natural(cells.attribute("r")).value_or(number + 1));
      CsvRow row = row_of(cells, {{}, number});
      // Left out, such a row would take its student with it.
      if (row.cells.empty()) row = row_of(cells, {.line = number, .is_struck = true});
      if (!row.cells.empty()) table.rows.push_back(std::move(row));
    }
    return table;
  }

 private:
  CsvRow row_of(const XmlElement& cells, CsvRow row) {
    std::size_t next = 0;
    for (const XmlElement& cell : cells.children) {
      const std::size_t column = column_of(cell.attribute("r")).value_or(next);
      next = column + 1;
      std::string value = value_of(cell, row.is_struck);
      if (trim(value).empty()) continue;
      const std::size_t width = std::max(row.cells.size(), next);
      charge(value.size() + (width - row.cells.size()) * sizeof(std::string));
      row.cells.resize(width);
      row.cells[column] = std::move(value);
      if (cell.child("f") || is_one_of(cell.attribute("t"), {"", "n"}))
        row.computed.push_back(column);
    }
    return row;
  }

  void charge(std::size_t bytes) {
    bytes_ += bytes;
    if (bytes_ > most_bytes)
      throw LimitReached(fmt::format("the workbook's cells hold more than {} bytes", most_bytes));
  }

  [[nodiscard]] std::string value_of(const XmlElement& cell, bool keeps_struck) const {
    const std::string_view type = cell.attribute("t");
    const std::string& value = cell.child("v").text;
    const std::size_t format = parse_size(cell.attribute("s"), 0);
    const bool is_struck =
        !keeps_struck && format < struck_formats_.size() && struck_formats_[format];
    if (type == "inlineStr") return text_of_runs(cell.child("is"), is_struck);
    if (is_struck && type != "s") return {};
    if (type == "b") return value == "1" ? "true" : "false";
    if (value.empty() && cell.child("f")) return "=" + cell.child("f").text;
    if (type != "s" || value.empty()) return value;
    const auto index = parse_natural(trim(value));
    if (!index || *index >= strings_.size())
      throw Unopenable("the workbook is damaged (the text of a cell is missing).");
    return (is_struck ? strings_if_struck_ : strings_)[as_size(*index)];
  }

  std::vector<bool> struck_formats_;
  std::vector<std::string> strings_, strings_if_struck_;
  std::size_t bytes_ = 0;
};

}  // namespace

std::vector<Csv> xlsx_sheets(const Package& package) {
  Workbook workbook(package);
  std::vector<Csv> tables;
  for (const std::string& name : package.names()) {
    if (!name.starts_with("xl/worksheets/") || !name.ends_with(".xml")) continue;
    Csv table = workbook.table_of(package.root_of(name));
    if (!table.rows.empty()) tables.push_back(std::move(table));
  }
  if (tables.empty()) throw Unopenable("this is an Excel workbook without any cells.");
  return tables;
}

}  // namespace myhill
