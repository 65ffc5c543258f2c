#include "grader/intake/submissions/tex_in_places.hpp"

#include "core/notation/text/tokens.hpp"

namespace myhill {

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

TexDefinitions::TexDefinitions(std::string_view sheet) : sheet_(sheet) {
  try {
    all_ = tex_definitions_in(sheet);
  } catch (const LimitReached&) {
    // Its macros are then unknown commands, which a reader names.
  }
}

void TexDefinitions::note_those_before(std::size_t end, bool are_in_a_place) {
  for (; noted_ < all_.size() && all_[noted_].source.begin < end; ++noted_) {
    const TexDefinition& each = all_[noted_];
    const bool is_local = are_in_a_place && !text_in(sheet_, each.source).starts_with("\\gdef");
    if (each.is_style && is_local) continue;
    std::string& kept = each.is_style ? styles_ : is_local ? of_earlier_places_ : macros_;
    kept.append(text_in(sheet_, each.source)) += '\n';
    if (each.macro.size() > 1) names_.insert(each.macro.substr(1));
  }
}

void TexDefinitions::move_to(Span place) {
  note_those_before(std::exchange(end_of_place_, place.end), true);
  note_those_before(place.begin, false);
}

void TexDefinitions::apply_to(Answer& answer, const Exercise& exercise) const {
  // They are read again for each place that uses them.
  constexpr std::size_t longest = 200'000;
  bool uses_any = has(answer.text, "tikzpicture") && !styles_.empty();
  for (std::size_t at = 0; !uses_any && (at = answer.text.find('\\', at)) != std::string::npos;
       ++at)
    uses_any = names_.contains(command_at(answer.text, at));
  if (!uses_any || of_earlier_places_.size() + macros_.size() + styles_.size() > longest) return;
  const std::string preamble =
      "\\documentclass{article}\n" + of_earlier_places_ + macros_ + styles_ + "\\begin{document}\n";
  try {
    Document document = read_document(preamble + answer.text + "\n\\end{document}\n",
                                      exercise.alphabet, exercise.limits);
    document.text.confine_to({preamble.size(), preamble.size() + answer.text.size()});
    answer.document = std::make_shared<const Document>(std::move(document));
  } catch (const LimitReached&) {
    // Its macros are then unknown commands, which a reader names.
  }
}

}  // namespace myhill
