#include "grader/intake/submissions/tex_in_places.hpp"

#include "core/notation/text/prose.hpp"
#include "core/notation/text/tokens.hpp"
#include "grader/intake/submissions/place_syntax.hpp"

namespace myhill {
namespace {

constexpr std::string_view defining_commands = "newcommand renewcommand providecommand def";

}  // namespace

std::string_view before_tex_comment(std::string_view line) {
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (line.substr(at).starts_with("\\verb") && at + 5 < line.size() && !is_letter(line[at + 5])) {
      at = std::min(line.find(line[at + 5], at + 6), line.size());
    } else if (line[at] == '\\') {
      ++at;
    } else if (line[at] == '%') {
      // In "n % 2" it is more likely a slip than a comment, and a reader will say so.
      const std::string_view after = trim(line.substr(at + 1, 4));
      if (after.empty() || !is_digit(after[0]) || trim(line.substr(0, at)).empty())
        return line.substr(0, at);
    }
  }
  return line;
}

void take_out_tex_comments(std::vector<Line>& lines) {
  std::vector<Line> kept;
  bool is_verbatim = false, has_text = false;
  for (const Line& line : lines) {
    const std::string_view text = is_verbatim ? line.text : before_tex_comment(line.text);
    is_verbatim = (is_verbatim || has(text, "\\begin{verbatim}")) && !has(text, "\\end{verbatim}");
    has_text |= !trim(text).empty();
    if (!trim(text).empty() || text.size() == line.text.size()) kept.push_back({text, line.number});
  }
  if (has_text) lines = std::move(kept);
}

TexDefinitions::TexDefinitions(std::string_view sheet) {
  // It is read again for each place that uses it.
  constexpr std::size_t longest = 200'000;
  const std::size_t body = sheet.find("\\begin{document}");
  if (body == std::string_view::npos) return;
  const std::size_t own = sheet.substr(0, body).find(own_macros_words);
  source_ = own == std::string_view::npos ? "" : "\\documentclass{article}\n";
  source_ += text_in(sheet, {own == std::string_view::npos ? 0 : own, body});
  for (const std::string_view line : split(sheet.substr(body), '\n')) {
    const std::string_view name = trim(line).starts_with('\\') ? command_at(trim(line), 0) : "";
    const bool is_whole =
        std::count(line.begin(), line.end(), '{') == std::count(line.begin(), line.end(), '}');
    if (is_whole && (is_listed(name, defining_commands) || is_listed(name, "tikzset tikzstyle")))
      source_.append(line) += '\n';
  }
  if (source_.size() > longest) source_.clear();
  bool defines_next = false;
  for (std::size_t at = 0; (at = source_.find('\\', at)) != std::string::npos; ++at) {
    const std::string_view name = command_at(source_, at);
    if (std::exchange(defines_next, is_listed(name, defining_commands))) names_.emplace(name);
  }
  source_ += "\\begin{document}\n";
}

void TexDefinitions::apply_to(Answer& answer, const Exercise& exercise) const {
  bool uses_any = has(answer.text, "tikzpicture") && has(source_, "\\tikzs");
  for (std::size_t at = 0; !uses_any && (at = answer.text.find('\\', at)) != std::string::npos;
       ++at)
    uses_any = names_.contains(command_at(answer.text, at));
  if (!uses_any) return;
  try {
    Document document = read_document(source_ + answer.text + "\n\\end{document}\n",
                                      exercise.alphabet, exercise.limits);
    document.text.confine_to({source_.size(), source_.size() + answer.text.size()});
    answer.document = std::make_shared<const Document>(std::move(document));
  } catch (const LimitReached&) {
    // Its macros are then unknown commands, which a reader names.
  }
}

}  // namespace myhill
