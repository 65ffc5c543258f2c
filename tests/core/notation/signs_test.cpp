#include "core/notation/text/signs.hpp"

#include "core/support/text.hpp"
#include "grader/system/files.hpp"
#include "tests/support/catch.hpp"

namespace myhill::test {

TEST_CASE("the manual's table of signs is the readers' table") {
  const std::string page = read_text(MYHILL_SOURCE_DIR "/docs/signs.md");
  std::vector<std::string> shown, expected;
  for (const std::string_view line : split(page, '\n')) {
    if (!line.starts_with("| `")) continue;
    const std::string row = replace_all(replace_all(line, "\\|", "\1"), "`", "");
    std::vector<std::string> cells;
    for (const std::string_view cell : split(row, '|'))
      cells.push_back(replace_all(trim(cell), "\1", "|"));
    REQUIRE(cells.size() == 8);
    shown.push_back(join({cells[1], cells[3], cells[4], cells[5], cells[6]}, "\t"));
  }
  for (const SignRow& row : sign_table()) {
    std::string& line = expected.emplace_back(row.sign);
    for (const std::string_view list : {row.look_alikes, row.commands, row.typed, row.loose})
      line.append("\t").append(list);
  }
  CHECK(shown == expected);
}

}  // namespace myhill::test
