#include <fmt/format.h>

#include <set>

#include "core/notation/text/tokens.hpp"
#include "core/support/text.hpp"
#include "grader/handout/figure.hpp"
#include "grader/handout/handout.hpp"
#include "grader/handout/prose.hpp"
#include "grader/intake/submissions/place_syntax.hpp"
#include "grader/system/embedded.hpp"

namespace myhill::handout {
namespace {

constexpr std::string_view preamble_file = "grader/handout/files/preamble.tex";

constexpr std::pair<char, std::string_view> tex_signs[] = {{'\\', "\\textbackslash{}"},
                                                           {'^', "\\textasciicircum{}"},
                                                           {'~', "\\textasciitilde{}"},
                                                           {'<', "\\textless{}"},
                                                           {'>', "\\textgreater{}"},
                                                           {'|', "\\textbar{}"},
                                                           {'"', "''"},
                                                           {'`', "\\textasciigrave{}"},
                                                           {'[', "{[}"},
                                                           {']', "{]}"},
                                                           {'*', "{*}"},
                                                           {'\n', " "}};

std::string tex_of(std::string_view text) {
  std::string tex;
  for (const char c : printable(text)) {
    const auto* sign = std::find_if(std::begin(tex_signs), std::end(tex_signs),
                                    [&](const auto& each) { return each.first == c; });
    if (c == '"' && (tex.empty() || tex.back() == ' ' || tex.back() == '(')) {
      tex += "``";
      continue;
    }
    if (holds(std::string_view("{}_#%&$"), c)) tex += '\\';
    // Two hyphens or commas would be set as one sign.
    if (!tex.empty() && tex.back() == c && holds(std::string_view("-,'"), c)) tex += "{}";
    sign != std::end(tex_signs) ? tex += sign->second : tex += c;
  }
  return tex;
}

std::string tex_listing(std::string_view text) {
  std::vector<std::string> lines;
  for (const std::string_view line : split(text.substr(0, text.find_last_not_of('\n') + 1), '\n'))
    lines.push_back("\\mbox{}" + replace_all(tex_of(line), " ", "\\ "));
  return "\\begin{typed}\n" + join(lines, "\\\\\n") + "\n\\end{typed}\n";
}

// KaTeX's \empty is ∅, and a # is meant to count.
std::string for_latex(std::string_view formula) {
  std::string tex;
  for (std::size_t at = 0; at < formula.size(); ++at) {
    const std::string_view name = formula[at] == '\\' ? command_at(formula, at) : "";
    const std::size_t size = formula[at] == '\\' ? 1 + std::max<std::size_t>(name.size(), 1) : 1;
    tex += name == "empty" ? "\\emptyset" : formula[at] == '#' ? "\\#" : formula.substr(at, size);
    at += size - 1;
  }
  return tex;
}

std::string tex_display(const std::string& tex) {
  const bool is_its_own = tex.starts_with("\\begin{align}") || tex.starts_with("\\begin{align*}") ||
                          tex.starts_with("\\begin{gather}") ||
                          tex.starts_with("\\begin{gather*}") ||
                          tex.starts_with("\\begin{equation");
  return replace_all(is_its_own ? tex + "\n" : "\\[" + tex + "\n\\]\n", "\n\n", "\n");
}

// Recursion is bounded where the prose is read.
std::string tex_of(const Prose& prose) {
  using Is = Prose::Is;
  std::vector<std::string> parts;
  parts.reserve(prose.parts.size());
  for (const Prose& part : prose.parts) parts.push_back(tex_of(part));
  std::string inside = join(parts, prose.is == Is::row ? " & " : "");
  switch (prose.is) {
    case Is::text:
      return tex_of(prose.text);
    case Is::formula:
      return "$" + for_latex(prose.text) + "$";
    case Is::display:
      return tex_display(for_latex(prose.text));
    case Is::code:
      return "\\texttt{" + tex_of(prose.text) + "}";
    case Is::listing:
      return tex_listing(prose.text);
    case Is::raised:
      return "\\textsuperscript{" + inside + "}";
    case Is::lowered:
      return "\\textsubscript{" + inside + "}";
    case Is::strong:
      return "\\textbf{" + inside + "}";
    case Is::emphasis:
      return "\\emph{" + inside + "}";
    case Is::line_break:
      return "\\linebreakhere\n";
    case Is::paragraph:
      return inside + "\n\n";
    case Is::heading:
      return "\\textbf{" + inside + "}\\nopagebreak\n\n";
    case Is::quotation:
      return "\\begin{quote}\n" + inside + "\\end{quote}\n";
    case Is::rule:
      return "\\noindent\\hrulefill\n\n";
    case Is::bullets:
      return "\\begin{itemize}\\tight\n" + inside + "\\end{itemize}\n";
    case Is::numbers:
      return fmt::format("\\begin{{enumerate}}\\tight\\countfrom{{{}}}\n{}\\end{{enumerate}}\n",
                         prose.text, inside);
    case Is::item:
      return "\\item " + inside;
    case Is::row:
      return inside + "\\\\\\hline\n";
    case Is::link:
      return inside == tex_of(prose.text) ? inside
                                          : inside + " (\\texttt{" + tex_of(prose.text) + "})";
    case Is::table:
      return fmt::format(
          "\\begin{{center}}\\fitted{{\\begin{{tabular}}{{|*{{{}}}{{l|}}}}\\hline\n{}\\end{{"
          "tabular}}}}\\end{{center}}\n",
          prose.parts.at(0).parts.size(), inside);
    default:
      return inside;
  }
}

std::string tikz_of(const Figure& figure) {
  const auto at = [](Figure::Point point) {
    return fmt::format("({:.1f},{:.1f})", point.x, point.y);
  };
  std::string tex =
      fmt::format("\\begin{{tikzpicture}}[given automaton, scale={:.2f}]\n", scale_of(figure));
  for (const Figure::Ring& state : figure.states)
    tex += fmt::format("  \\draw{0} {1} ellipse ({2:.1f}pt and {3:.1f}pt) node {{{4}}};\n",
                       state.is_accepting ? "[double, double distance=1.6pt]" : "",
                       at(state.centre), state.radii.x - (state.is_accepting ? 1 : 0),
                       state.radii.y - (state.is_accepting ? 1 : 0), tex_of(state.name));
  for (const Figure::Arrow& arrow : figure.arrows) {
    tex += "  \\draw[->] " + at(arrow.curve.at(0));
    for (std::size_t i = 1; i + 2 < arrow.curve.size(); i += 3)
      tex += fmt::format(" .. controls {} and {} .. {}", at(arrow.curve[i]), at(arrow.curve[i + 1]),
                         at(arrow.curve[i + 2]));
    tex += arrow.label.empty()
               ? ";\n"
               : fmt::format("; \\node at {} {{{}}};\n", at(arrow.label_at), tex_of(arrow.label));
  }
  return tex + "\\end{tikzpicture}";
}

std::string tex_automaton(const Passage& piece, const Alphabet& alphabet) {
  const auto rows = cells_of(piece.machine, alphabet);
  std::string table;
  for (const auto& row : rows) {
    for (const std::string& cell : row)
      table += tex_of(cell) + (&cell == &row.back() ? "\\\\" : " & ");
    table += &row == rows.data() ? "\\hline\n" : "\n";
  }
  const std::optional<Figure>& figure = figure_of(piece.machine, alphabet);
  return fmt::format(
      "{}\\begin{{automaton}}\n{}\\fitted{{\\begin{{tabular}}{{r@{{\\ "
      "}}l|*{{{}}}{{c}}}}\n{}\\end{{tabular}}}}\n\\end{{automaton}}\n",
      piece.text.empty() ? "" : tex_of(piece.text) + "\\nopagebreak\n",
      figure ? tikz_of(*figure) + "\\beside\n" : "", rows[0].size() - 2, table);
}

std::string tex_of(const std::vector<Passage>& pieces, const Alphabet& alphabet) {
  std::string tex;
  for (const Passage& piece : pieces) {
    switch (piece.is) {
      case Passage::Is::markdown:
        tex += tex_of(read_prose(piece.text, alphabet));
        break;
      case Passage::Is::option:
        tex += fmt::format("\\option{{{}}}{{{}}}\n", piece.label,
                           tex_of(read_line(piece.text, alphabet)));
        break;
      case Passage::Is::notation:
        tex += tex_of(read_notation(with_primes(piece.text), alphabet)) + "\n\n";
        break;
      case Passage::Is::listing:
        tex += tex_listing(piece.text);
        break;
      case Passage::Is::automaton:
        tex += tex_automaton(piece, alphabet);
        break;
    }
  }
  return tex;
}

std::string tex_question(const Exercise& exercise) {
  const Alphabet& alphabet = exercise.alphabet;
  return fmt::format(
      "\n{}{}}}{{{}}}{{{}}}\n{}", latex_places.heading, tex_of(exercise.id),
      exercise.title == exercise.id ? "" : tex_of(read_line(exercise.title, alphabet)),
      worth_of(exercise), tex_of(question_of(exercise), alphabet));
}

std::string tex_solutions(const Exercise& exercise) {
  std::vector<std::string> solutions;
  for (const std::vector<Passage>& solution : solutions_to(exercise))
    solutions.push_back(tex_of(solution, exercise.alphabet));
  return fmt::format("\\begin{{solution}}\n{}\\end{{solution}}\n",
                     solutions.empty() ? fmt::format("\\emph{{{}}}\n", no_solution)
                                       : join(solutions, "\\orelse\n"));
}

}  // namespace

std::string as_latex(const Handout& handout) {
  std::string tex = student_remark(handout.student, handout.assignment, latex_places);
  if (!handout.has_solutions)
    tex +=
        "% Write each answer inside its answer environment, and hand in this file, not the PDF.\n"
        "% An answer is LaTeX, or plain text inside a verbatim environment. The comments show its "
        "form.\n";
  tex += fmt::format(
      "{}\n% Your own packages and macros go here.\n\n"
      "\\begin{{document}}\n\\sheet{{{}{}}}{{{}}}{{{}}}\n\n{}",
      embedded(preamble_file), tex_of(read_line(handout.assignment.title, {})),
      handout.has_solutions ? ": solutions" : "",
      !handout.student.empty() ? "Student: " + tex_of(handout.student)
      : handout.has_solutions  ? ""
                               : "Student: \\blank",
      handout.worth(), tex_of(read_prose(handout.assignment.instructions, {})));
  for (const Exercise* exercise : handout.exercises) {
    tex += tex_question(*exercise);
    if (!handout.has_solutions) tex += fmt::format("\\roomfor{{{}}}\n", room_for(*exercise));
    tex +=
        handout.has_solutions ? tex_solutions(*exercise) : place_for(*exercise, latex_places, tex);
  }
  return sealed(tex + "\n\\end{document}\n", "% ", "");
}

std::string beyond_pdflatex(std::string_view latex) {
  constexpr char32_t end_of_latin = 0x17F;
  std::string beyond;
  const std::u32string all = characters(latex);
  for (const char32_t c : std::set(all.begin(), all.end())) {
    if (c > end_of_latin && !has("–—‘’“”„…€•", utf8(c)) &&
        !has(embedded(preamble_file),
             fmt::format("\\sign{{{:04X}}}", static_cast<std::uint32_t>(c))))
      beyond += utf8(c);
  }
  return beyond;
}

}  // namespace myhill::handout
