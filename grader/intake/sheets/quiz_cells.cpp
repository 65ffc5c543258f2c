#include "grader/intake/sheets/quiz_cells.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/document/html.hpp"
#include "grader/intake/register/file_caveats.hpp"
#include "grader/intake/submissions/shares.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

// "[LaTeX: a^*] (/equation_images/...)" is an equation, and "[alt] (/files/...)" a picture.
std::string from_canvas(Text rest) {
  std::string typed;
  for (std::size_t middle = 0;
       (middle = std::min(rest.find("] (/"), rest.find("] (http"))) != Text::npos;) {
    const Text address = rest.substr(middle, rest.find_first_of(" \n", middle + 2) - middle);
    const std::size_t formula = rest.rfind("[LaTeX: ", middle);
    const std::size_t open =
        std::min(formula != Text::npos ? formula : rest.rfind('[', middle), middle);
    Text inside = rest.substr(open, middle - open);
    const bool is_equation =
        consume(inside, "[LaTeX: ") || (consume(inside, "[") && has(address, "equation_images"));
    typed.append(rest.substr(0, open))
        .append(is_equation ? "\\(" + std::string(inside) + "\\)" : std::string(picture_mark));
    rest.remove_prefix(middle + std::min(address.rfind(')'), address.size() - 1) + 1);
  }
  return typed.append(rest);
}

// "[alt]" is a picture, and what is crossed out has a stroke after each character.
std::string from_moodle(Text rest) {
  std::string typed;
  while (!rest.empty()) {
    const Text bracket = rest.substr(0, rest[0] == '[' ? rest.substr(0, 200).find(']') + 1 : 0);
    const bool is_picture =
        has_word(bracket, Alphabet("abcd"), 3) && bracket.find_first_of("=\\^") == Text::npos;
    const Text taken = is_picture ? bracket : rest.substr(0, character_at(rest, 0).size);
    rest.remove_prefix(taken.size());
    if (!consume(rest, "\u0336")) typed += is_picture ? picture_mark : taken;
  }
  return typed;
}

// Where Moodle's "Attachments: dfa.jff (812 bytes)" begins, or 0 if the cell is just a file's name.
std::size_t attachment_in(Text cell, Quiz quiz) {
  const Text size = cell.substr(std::min(cell.rfind(" ("), cell.size()));
  const bool has_size =
      quiz == Quiz::moodle && size.size() > 4 && is_digit(size[2]) &&
      any_listed(words_of(replace_all(lower(size), "b)", " b")), "b bytes octets ko mo");
  if (has_size && has(cell, ": "))
    return has(cell, "Attachments: ") ? cell.rfind("Attachments: ") : cell.rfind('\n') + 1;
  const bool is_a_name = cell.size() < 200 && cell.find_first_of("\n*|") == Text::npos &&
                         without_extensions(cell).size() < cell.size() &&
                         is_listed(lower(cell.substr(cell.rfind('.') + 1)),
                                   "txt jff jflap pdf doc docx odt tex md png jpg jpeg heic zip");
  return is_a_name ? 0 : Text::npos;
}

// Both exports put each cell of a table on a line of its own, and leave the empty ones out.
std::string with_rows_restored(Text text, const Alphabet& alphabet) {
  std::vector<Text> cells = split(text, '\n');
  std::erase_if(cells, [](Text line) { return trim(line).empty(); });
  const auto is_symbol = [&](Text line) {
    return character_count(trim(line)) == 1 &&
           (alphabet.word(lower(trim(line))) || trim(line) == "ε");
  };
  const auto first = std::find_if(cells.begin(), cells.end(), is_symbol);
  const std::ptrdiff_t columns = std::min<std::ptrdiff_t>(
      std::find_if_not(first, cells.end(), is_symbol) - first, alphabet.size() + 1);
  if (columns < alphabet.size() || cells.end() - first <= 2 * columns) return {};
  std::string table;
  for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
    const bool ends_row =
        cell < first ? cell + 1 != first : (cell - first + 2) % (columns + 1) == 0;
    table.append(trim(*cell)).append(ends_row || has(*cell, ":") ? "\n" : "\t");
  }
  return table;
}

}  // namespace

Contents as_typed(const std::string& cell, Quiz quiz) {
  Contents contents{quiz == Quiz::canvas   ? from_canvas(cell)
                    : quiz == Quiz::moodle ? from_moodle(cell)
                                           : cell};
  try {
    if (is_html(cell)) contents.set_page(html_to_page(cell));
  } catch (const LimitReached&) {
    // Grading meets the same limit, and says so.
  }
  return contents;
}

void restore_rich_text(Answer& answer, Quiz quiz, const Exercise& exercise) {
  if (answer.problem) return;
  const std::string cell(trim(answer.text));
  const std::size_t attachment = attachment_in(cell, quiz);
  if (attachment != Text::npos)
    answer.doubt(
        {"The export has only the name of a file that was handed in. Download the quiz's files, "
         "and grade those.",
         {},
         attachment > 0});
  if (quiz == Quiz::none && !is_html(cell)) return;
  const Contents typed = as_typed(attachment == 0 ? cell : cell.substr(0, attachment), quiz);
  if (typed.text != cell) {
    answer.former_fingerprint = fingerprint_with(answer);
    answer.text = typed.text;
    answer.document = whole_file(typed, answer.origin, answer.exercise, exercise).document;
    if (answer.caveats) answer.own_caveats().other_texts.clear();
  }
  if (has(typed.text, picture_mark))
    answer.doubt({"The export has left a picture or a link out of this answer."});
  if (quiz == Quiz::none) return;
  const std::string rows =
      exercise.traits.may_be_table ? with_rows_restored(typed.text, exercise.alphabet) : "";
  std::string restored = rows.empty() ? typed.text : rows;
  // Moodle writes bold text in capitals, and italics between underscores.
  if (quiz == Quiz::moodle)
    restored = with_small_letters(exercise.traits.is_one_regex() && !exercise.alphabet.has('_')
                                      ? replace_all(replace_all(restored, "_", ""), "Ε", "ε")
                                      : restored,
                                  exercise.alphabet, Capitals::anywhere);
  if (restored == typed.text) return;
  answer.own_caveats().unless_right = {std::move(restored),
                                       "as it was before the export changed it"};
  answer.doubt(
      {"The export has changed a table, or text in bold or italics, in this answer.", {}, true});
}

}  // namespace myhill
