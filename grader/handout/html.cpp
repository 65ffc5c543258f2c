#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/handout/figure.hpp"
#include "grader/handout/handout.hpp"
#include "grader/handout/prose.hpp"
#include "grader/report/html/parts.hpp"
#include "grader/report/markup.hpp"
#include "grader/system/embedded.hpp"

namespace myhill::handout {
namespace {

using html::tag;

constexpr std::pair<Prose::Is, std::string_view> plain_tags[] = {
    {Prose::Is::raised, "sup"},
    {Prose::Is::lowered, "sub"},
    {Prose::Is::strong, "strong"},
    {Prose::Is::emphasis, "em"},
    {Prose::Is::paragraph, "p"},
    {Prose::Is::heading, "h3"},
    {Prose::Is::quotation, "blockquote"},
    {Prose::Is::bullets, "ul"},
    {Prose::Is::item, "li"},
    {Prose::Is::row, "tr"},
    {Prose::Is::cell, "td"}};

class HtmlWriter {
 public:
  HtmlWriter(const Alphabet& alphabet, bool is_for_mathjax)
      : alphabet_(alphabet), is_for_mathjax_(is_for_mathjax) {}

  // Recursion is bounded where the prose is read.
  [[nodiscard]] std::string of(const Prose& prose) const {
    using Is = Prose::Is;
    std::string inside;
    for (const Prose& part : prose.parts) inside += of(part);
    for (const auto& [is, name] : plain_tags) {
      if (is == prose.is) return tag(name, "", inside);
    }
    switch (prose.is) {
      case Is::text:
        return words(prose.text);
      case Is::formula:
        return formula(prose.text, "$", "math");
      case Is::display:
        return formula(prose.text, "$$", "math display");
      case Is::code:
        return tag("code", "", escape_markup(prose.text));
      case Is::listing:
        return tag("pre", "", escape_markup(prose.text));
      case Is::line_break:
        return "<br>";
      case Is::rule:
        return "<hr>";
      case Is::link:
        return tag("a", fmt::format("href=\"{}\"", escape_markup(prose.text)), inside);
      case Is::numbers:
        return tag("ol", "start=" + prose.text, inside);
      case Is::table:
        return tag("table", "class=\"table table-bordered w-auto\"", inside);
      default:
        return inside;
    }
  }

  [[nodiscard]] std::string of(const std::vector<Passage>& pieces) const {
    std::string out;
    for (const Passage& piece : pieces) {
      switch (piece.is) {
        case Passage::Is::markdown:
          out += of(read_prose(piece.text, alphabet_));
          break;
        case Passage::Is::option:
          out += tag("p", "class=option", piece.label + " " + of(read_line(piece.text, alphabet_)));
          break;
        case Passage::Is::notation:
          out += tag("p", "", of(read_notation(with_primes(piece.text), alphabet_)));
          break;
        case Passage::Is::listing:
          out += tag("pre", "", escape_markup(piece.text));
          break;
        case Passage::Is::automaton:
          out += automaton(piece);
          break;
      }
      out += '\n';
    }
    return out;
  }

 private:
  [[nodiscard]] std::string words(std::string_view text) const {
    return is_for_mathjax_ ? replace_all(escape_markup(text), "$", "\\$") : escape_markup(text);
  }

  [[nodiscard]] std::string formula(std::string_view tex, std::string_view dollars,
                                    std::string_view style) const {
    // A backslash may stay as it is, and is easier to read.
    const std::string escaped = replace_all(escape_markup(tex), "&#92;", "\\");
    const std::string source = fmt::format("{0}{1}{0}", dollars, escaped);
    return is_for_mathjax_
               ? source
               : tag("span", fmt::format("class=\"{}\" data-tex=\"{}\"", style, escaped), source);
  }

  [[nodiscard]] std::string svg_of(const Figure& figure) const {
    const auto at = [&](Figure::Point point) {
      return fmt::format("{:.1f},{:.1f}", point.x, figure.size.y - point.y);
    };
    const auto lettering = [&](Figure::Point point, std::string_view text) {
      return tag(
          "text",
          fmt::format("transform=\"translate({})\" y=3.5 fill=currentColor stroke=none", at(point)),
          escape_markup(text));
    };
    std::string shapes =
        "<marker id=tip viewBox=\"0 0 8 8\" refX=8 refY=4 markerWidth=8 markerHeight=8 orient=auto>"
        "<path d=\"M0 1L8 4L0 7L2 4Z\" fill=currentColor stroke=none></path></marker>";
    for (const Figure::Ring& state : figure.states) {
      for (const double inset : state.is_accepting ? std::vector{0.0, 2.5} : std::vector{0.0})
        shapes += tag("ellipse",
                      fmt::format("transform=\"translate({})\" rx={:.1f} ry={:.1f}",
                                  at(state.centre), state.radii.x - inset, state.radii.y - inset),
                      "");
      shapes += lettering(state.centre, state.name);
    }
    for (const Figure::Arrow& arrow : figure.arrows) {
      std::string path;
      for (const Figure::Point& point : arrow.curve)
        path += (path.empty() ? "M" : &point == &arrow.curve[1] ? "C" : " ") + at(point);
      shapes += tag("path", fmt::format("d=\"{}\" marker-end=\"url(#tip)\"", path), "") +
                lettering(arrow.label_at, arrow.label);
    }
    return tag(
        "svg",
        fmt::format("role=img aria-label=\"The automaton of the table\" viewBox=\"-2 -2 {:.0f} "
                    "{:.0f}\" width={:.0f}pt "
                    "fill=none stroke=currentColor stroke-width=0.7 font-size=10 "
                    "text-anchor=middle style=\"max-width:100%\"",
                    figure.size.x + 4, figure.size.y + 4, scale_of(figure) * (figure.size.x + 4)),
        shapes);
  }

  [[nodiscard]] std::string automaton(const Passage& piece) const {
    std::string rows;
    for (const auto& row : cells_of(piece.machine, alphabet_)) {
      std::string cells;
      for (const std::string& cell : row)
        cells += tag(rows.empty() && !cell.empty() ? "th" : "td", "", words(cell));
      rows += tag("tr", "", cells);
    }
    const std::optional<Figure>& figure = figure_of(piece.machine, alphabet_);
    return tag("figure", "",
               (piece.text.empty() ? "" : tag("figcaption", "", words(piece.text))) +
                   (figure ? svg_of(*figure) : "") +
                   tag("table", "class=\"moves table-sm\"", rows));
  }

  const Alphabet& alphabet_;
  bool is_for_mathjax_;
};

std::string html_exercise(const Exercise& exercise, bool has_solutions) {
  const HtmlWriter writer(exercise.alphabet, false);
  std::string out = tag("h2", "",
                        fmt::format("<span>{} {}</span> <small>{}</small>",
                                    tag("b", "", escape_markup(exercise.id)),
                                    exercise.title == exercise.id
                                        ? ""
                                        : writer.of(read_line(exercise.title, exercise.alphabet)),
                                    worth_of(exercise))) +
                    writer.of(question_of(exercise));
  if (!has_solutions) {
    return tag("section", "",
               out + tag("div",
                         fmt::format("class=answer data-exercise=\"{}\" style=\"min-height:{}em\"",
                                     escape_markup(exercise.id), 1.4 * (room_for(exercise) + 1)),
                         "<h3>Answer</h3>"));
  }
  std::vector<std::string> solutions;
  for (const std::vector<Passage>& solution : solutions_to(exercise))
    solutions.push_back(writer.of(solution));
  return tag("section", "",
             out + tag("div", "class=answer",
                       "<h3>Solution</h3>" + (solutions.empty()
                                                  ? tag("p", "", tag("em", "", no_solution))
                                                  : join(solutions, "<p><em>Or:</em></p>"))));
}

}  // namespace

std::string as_html(const Handout& handout) {
  const Alphabet no_symbols;
  const HtmlWriter writer(no_symbols, false);
  const Assignment& assignment = handout.assignment;
  const std::string ending = handout.has_solutions ? ": solutions" : "";
  std::string body = fmt::format(
      "<header><h1>{}{}</h1><p>{}<span>{}</span></p></header>\n<main>{}\n",
      writer.of(read_line(assignment.title, {})), ending,
      !handout.student.empty() ? tag("span", "", "Student: " + escape_markup(handout.student))
      : handout.has_solutions  ? "<span></span>"
                               : "<span>Student: <span class=blank></span></span>",
      handout.worth(), writer.of(read_prose(assignment.instructions, {})));
  for (const Exercise* exercise : handout.exercises)
    body += html_exercise(*exercise, handout.has_solutions) + "\n";
  body += "</main>";
  // KaTeX and its fonts would be most of the file.
  if (has(body, " data-tex=\""))
    body += tag("style", "", embedded("mathematics-style")) +
            tag("script", "", embedded("mathematics-script")) +
            tag("script", "", embedded("sheet-script"));
  return sealed(
      fmt::format(
          "<!doctype html>\n<html lang=en>\n<meta charset=utf-8>\n<meta name=viewport "
          "content=\"width=device-width, initial-scale=1\">\n"
          "<link rel=icon href=\"data:,\">\n<title>{}{}</title>\n<style>{}</style>\n{}</html>\n",
          escape_markup(assignment.title), ending, embedded("grader/handout/files/sheet.css"),
          body),
      "<!-- ", " -->");
}

std::string question_for_mathjax(const Exercise& exercise) {
  return HtmlWriter(exercise.alphabet, true).of(question_of(exercise));
}

}  // namespace myhill::handout
