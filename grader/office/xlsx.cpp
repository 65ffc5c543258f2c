// Excel's workbooks, both as tables for a class and as a page for one student's answers.
#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/support/text.hpp"
#include "grader/input/equations.hpp"
#include "grader/input/page_text.hpp"
#include "grader/input/unopenable.hpp"
#include "grader/office/number_format.hpp"
#include "grader/office/package.hpp"

namespace myhill {
namespace {

struct CellLook {
  unsigned style = 0;
  bool is_struck = false;
  std::string number_format{};
};

CellLook look_of_font(const XmlElement& font) {
  const std::string_view position = font.child("vertAlign").attribute("val");
  CellLook look{.is_struck = strikes_out(font)};
  for (const auto& [is_set, style] : {std::pair{is_on(font.child("b")), Page::bold},
                                      {is_on(font.child("i")), Page::italic},
                                      {is_on(font.child("u")), Page::underlined},
                                      {position == "superscript", Page::raised},
                                      {position == "subscript", Page::lowered}})
    look.style |= is_set ? unsigned{style} : 0U;
  return look;
}

// For each format that a cell may have.
std::vector<CellLook> looks_in(const XmlElement& styles) {
  std::map<std::size_t, std::string_view> own_formats;
  for (const XmlElement& format : styles.child("numFmts").children)
    own_formats[parse_size(format.attribute("numFmtId"), 0)] =
        format.attribute("formatCode").substr(0, 255);
  std::vector<CellLook> fonts;
  for (const XmlElement& font : styles.child("fonts").children) fonts.push_back(look_of_font(font));
  std::vector<CellLook> looks;
  for (const XmlElement& format : styles.child("cellXfs").children) {
    const std::size_t font = parse_size(format.attribute("fontId"), 0);
    const std::size_t id = parse_size(format.attribute("numFmtId"), 0);
    looks.push_back(font < fonts.size() ? fonts[font] : CellLook{});
    looks.back().number_format = own_formats.contains(id) ? own_formats[id] : built_in_format(id);
  }
  return looks;
}

// A plain string, or runs. One without a format of its own has the cell's.
Page text_of_runs(const XmlElement& string, const CellLook& cell) {
  PageText page;
  const auto add = [&](const XmlElement& run, const CellLook& look) {
    if (!look.is_struck)
      page.add(replace_all(replace_all(replace_all(run.child("t").text, "_x000A_", "\n"),
                                       "_x000D_\n", "\n"),
                           "_x000D_", "\n"),
               look.style);
  };
  add(string, cell);
  for (const XmlElement& run : string.children) {
    if (run.name == "r") add(run, run.child("rPr") ? look_of_font(run.child("rPr")) : cell);
  }
  return page.finish();
}

// The row's number and the column, which counts from 0.
using CellPlace = std::pair<std::size_t, std::size_t>;

// "AB3" gives 3 and 27.
CellPlace place_of_cell(std::string_view reference, CellPlace otherwise = {}) {
  std::size_t column = 0;
  for (int i = 0; i < 3 && !reference.empty() && reference[0] >= 'A' && reference[0] <= 'Z'; ++i) {
    column = 26 * column + static_cast<std::size_t>(reference[0] - 'A') + 1;
    reference.remove_prefix(1);
  }
  return column == 0 ? otherwise : CellPlace(parse_size(reference, otherwise.first), column - 1);
}

struct FilledRow {
  std::size_t number;
  bool is_struck = false;
  std::map<std::size_t, Page> cells{};
};

class Workbook {
 public:
  Workbook(const Package& package, const XmlElement& workbook)
      : looks_(looks_in(package.root_of(package.related(package.main_part(), "styles")))),
        strings_(package.root_of(package.related(package.main_part(), "sharedStrings"))),
        counts_from_1904_(
            is_one_of(workbook.child("workbookPr").attribute("date1904"), {"1", "true"})) {}

  void add_sheet(const XmlElement& sheet) {
    std::vector<FilledRow> rows;
    std::set<std::size_t> columns;
    std::size_t number = 0;
    for (const XmlElement& cells : sheet.child("sheetData").children) {
      number = parse_size(cells.attribute("r"), number + 1);
      FilledRow row = row_of(cells, {number});
      // Left out, such a row would take its student with it.
      if (row.cells.empty()) row = row_of(cells, {number, true});
      for (const auto& [column, cell] : row.cells) columns.insert(column);
      if (!row.cells.empty()) rows.push_back(std::move(row));
    }
    if (!rows.empty()) {
      file_.sheets.push_back(table_of(rows, columns));
      set_page(rows, columns, sheet.child("mergeCells"));
    }
    if (sheet.child("drawing") || sheet.child("oleObjects")) page_.add(picture_mark);
    page_.end_line();
  }

  OfficeFile finish(std::vector<std::string> hidden_sheets) {
    file_.page = page_.finish();
    file_.hidden_sheets = std::move(hidden_sheets);
    return std::move(file_);
  }

 private:
  // Shared strings and far-off columns could otherwise make a small file into huge tables.
  void charge(std::size_t bytes) {
    constexpr std::size_t most_bytes = std::size_t{256} << 20;
    bytes_ += bytes;
    if (bytes_ > most_bytes)
      throw LimitReached(fmt::format("the workbook's cells hold more than {} bytes", most_bytes));
  }

  FilledRow row_of(const XmlElement& cells, FilledRow row) {
    std::size_t next = 0;
    for (const XmlElement& cell : cells.children) {
      const std::size_t column = place_of_cell(cell.attribute("r"), {0, next}).second;
      next = column + 1;
      Page value = value_of(cell, row.is_struck);
      if (!trim(value.text).empty()) row.cells[column] = std::move(value);
    }
    return row;
  }

  Page value_of(const XmlElement& cell, bool keeps_struck) {
    const std::string_view type = cell.attribute("t");
    const std::string& value = cell.child("v").text;
    const std::size_t format = parse_size(cell.attribute("s"), 0);
    CellLook look = format < looks_.size() ? looks_[format] : CellLook{};
    look.is_struck &= !keeps_struck;
    if (type == "inlineStr") return text_of_runs(cell.child("is"), look);
    if (type == "s" && !value.empty()) {
      const std::size_t index = parse_size(trim(value), SIZE_MAX);
      if (index >= strings_.children.size())
        throw Unopenable("the workbook is damaged (the text of a cell is missing).");
      Page text = text_of_runs(strings_.children[index], look);
      charge(4 * text.text.size() + 100 * strings_.children[index].children.size());
      return text;
    }
    const bool is_number = is_one_of(type, {"", "n"});
    Page shown;
    if (!look.is_struck)
      shown.add(value.empty() && cell.child("f") ? "=" + cell.child("f").text
                : type == "b"                    ? (value == "1" ? "true" : "false")
                : is_number ? formatted_number(value, look.number_format, counts_from_1904_)
                            : value,
                look.style | (is_number || cell.child("f") ? Page::computed : 0));
    return shown;
  }

  // Near the left edge columns keep their numbers. Further out, empty ones are closed up.
  Csv table_of(const std::vector<FilledRow>& rows, const std::set<std::size_t>& columns) {
    constexpr std::size_t kept_columns = 100;
    std::map<std::size_t, std::size_t> position_of;
    std::size_t next = 0;
    for (const std::size_t column : columns)
      next = 1 + (position_of[column] = std::max(next, std::min(column, kept_columns)));
    Csv table;
    for (const FilledRow& filled : rows) {
      CsvRow row{.line = static_cast<std::uint32_t>(filled.number), .is_struck = filled.is_struck};
      const std::size_t width = position_of[filled.cells.rbegin()->first] + 1;
      charge(width * sizeof(std::string));
      row.cells.resize(width);
      for (const auto& [column, cell] : filled.cells) {
        row.cells[position_of[column]] = cell.text;
        if ((cell.styles[0] & Page::computed) != 0) row.computed.push_back(position_of[column]);
      }
      table.rows.push_back(std::move(row));
    }
    return table;
  }

  void set_page(const std::vector<FilledRow>& rows, const std::set<std::size_t>& columns,
                const XmlElement& merges) {
    constexpr std::size_t most_blanks = 50, most_merged = 8;
    std::map<CellPlace, PageCell::Merged> covered;
    for (const XmlElement& merge : merges.children) {
      const std::string_view range = merge.attribute("ref");
      const CellPlace first = place_of_cell(range.substr(0, range.find(':')));
      const CellPlace last = place_of_cell(range.substr(range.find(':') + 1));
      for (std::size_t i = 1; i < most_merged * most_merged; ++i) {
        const CellPlace place(first.first + i / most_merged, first.second + i % most_merged);
        if (place.first > last.first || place.second > last.second) continue;
        charge(100);
        covered[place] = i % most_merged == 0 ? PageCell::Merged::above : PageCell::Merged::left;
      }
    }
    page_.begin_table();
    for (const FilledRow& row : rows) {
      if (row.is_struck) continue;
      page_.begin_row();
      std::size_t next = *columns.begin();
      const auto add_blanks = [&](std::size_t end) {
        for (end = std::min(end, next + most_blanks); next < end; ++next) {
          const auto merged = covered.find({row.number, next});
          charge(sizeof(PageCell));
          page_.begin_cell(merged == covered.end() ? PageCell::Merged::no : merged->second);
        }
      };
      for (const auto& [column, cell] : row.cells) {
        add_blanks(column);
        page_.add_cell(cell);
        next = column + 1;
      }
      add_blanks(*columns.rbegin() + 1);
    }
    page_.end_table();
  }

  std::vector<CellLook> looks_;
  XmlElement strings_;
  bool counts_from_1904_;
  std::size_t bytes_ = 0;
  PageText page_;
  OfficeFile file_;
};

}  // namespace

OfficeFile read_xlsx(const Package& package, const XmlElement& workbook) {
  Workbook cells(package, workbook);
  auto parts = package.relationships_of(package.main_part());
  std::vector<std::string> hidden;
  std::set<std::string> read;
  for (const XmlElement& sheet : workbook.child("sheets").children) {
    const std::string& part = parts[std::string(sheet.attribute("id"))].part;
    if (!is_one_of(sheet.attribute("state"), {"", "visible"})) {
      hidden.emplace_back(sheet.attribute("name"));
    } else if (read.insert(lower(part)).second) {
      const XmlElement root = package.root_of(part);
      if (!root && !part.empty()) throw Unopenable("the workbook is damaged (a sheet is missing).");
      cells.add_sheet(root);
    }
  }
  OfficeFile file = cells.finish(std::move(hidden));
  if (file.sheets.empty()) throw Unopenable("this is an Excel workbook that shows no cells.");
  return file;
}

}  // namespace myhill
