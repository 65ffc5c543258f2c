#include "grader/handout/held_notation.hpp"

#include "core/support/error.hpp"
#include "core/support/text.hpp"

namespace myhill::handout {
namespace {

using Text = std::string_view;

// Of private use.
constexpr Text held_begin = "\uE000", held_end = "\uE001";

bool is_blank(char c) { return c == ' ' || c == '\n' || c == '\t'; }
bool is_wordy(char c) { return is_letter(c) || is_digit(c); }

// Of "$...$" at the start of the text, or 0. In "$5 and $6" and in "a$b" a dollar is itself.
std::size_t size_of_inline_formula(Text text) {
  if (text.size() < 3 || text[0] != '$' || is_blank(text[1]) || text[1] == '$') return 0;
  for (std::size_t at = 1; at < text.size() && !text.substr(at).starts_with("\n\n"); ++at) {
    if (text[at] == '$')
      return !is_blank(text[at - 1]) && (at + 1 == text.size() || !is_digit(text[at + 1])) ? at + 1
                                                                                           : 0;
    if (text[at] == '\\') ++at;
  }
  return 0;
}

std::vector<std::size_t> inner_bars(Text row) {
  std::vector<std::size_t> bars;
  const Span text = span_in(row, trim(row));
  for (std::size_t at = text.begin + 1; at + 1 < text.end; ++at) {
    if (row[at] == '|' && row[at - 1] != '\\') bars.push_back(at);
  }
  return bars;
}

}  // namespace

HeldNotation::HeldNotation(Text markdown) : all_(markdown), rest_(markdown) {
  while (!rest_.empty()) {
    if (rest_.starts_with("\n\n")) open_.clear();
    if (take_code() || take_formula() || take_emphasis_sign() || take_other_sign()) continue;
    marked_ += rest_[0];
    rest_.remove_prefix(1);
  }
  keep_surplus_bars();
}

void HeldNotation::hold(Fragment piece) {
  marked_.append(held_begin).append(std::to_string(held_.size())).append(held_end);
  rest_.remove_prefix(piece.typed.size());
  held_.push_back(piece);
}

bool HeldNotation::take_code() {
  const Text ticks = rest_.substr(0, rest_.find_first_not_of('`'));
  const std::size_t end = ticks.empty() ? Text::npos : rest_.find(ticks, ticks.size());
  const bool is_escape = rest_.size() > 1 && rest_[0] == '\\' && holds(Text("\\$*_"), rest_[1]);
  const std::size_t size = is_escape ? 2 : end == Text::npos ? ticks.size() : end + ticks.size();
  marked_ += replace_all(rest_.substr(0, size), held_begin, "\uFFFD");
  rest_.remove_prefix(size);
  return size > 0;
}

bool HeldNotation::take_formula() {
  for (const auto& [begin, end] :
       {std::pair<Text, Text>{"$$", "$$"}, {"\\[", "\\]"}, {"\\(", "\\)"}}) {
    const std::size_t at = rest_.starts_with(begin) ? rest_.find(end, 3) : Text::npos;
    if (at == Text::npos) continue;
    hold({rest_.substr(0, at + 2), begin == "\\(" ? Prose::Is::formula : Prose::Is::display,
          rest_.substr(2, at - 2)});
    return true;
  }
  const std::size_t size = size_of_inline_formula(rest_);
  if (size == 0 || (rest_.size() < all_.size() && is_wordy(all_[all_.size() - rest_.size() - 1])))
    return false;
  hold({rest_.substr(0, size), Prose::Is::formula, rest_.substr(1, size - 2)});
  return true;
}

// A star or an underscore opens emphasis only at the start of a word, and closes it only at the
// end.
bool HeldNotation::take_emphasis_sign() {
  if (rest_[0] != '*' && rest_[0] != '_') return false;
  const Text sign = rest_.substr(0, rest_.find_first_not_of(rest_[0]));
  const char before = rest_.size() < all_.size() ? all_[all_.size() - rest_.size() - 1] : ' ';
  const char after = sign.size() < rest_.size() ? rest_[sign.size()] : ' ';
  if ((is_blank(before) || before == '(' || before == '"') && !is_blank(after) &&
      !holds(Text(").,"), after)) {
    open_.push_back(sign);
  } else if (!open_.empty() && open_.back() == sign && !is_wordy(after) && after != '(') {
    open_.pop_back();
  } else if (!is_blank(before) || !is_blank(after)) {
    hold({sign});
    return true;
  }
  marked_ += sign;
  rest_.remove_prefix(sign.size());
  return true;
}

// A tag or a link's definition would hide text, and [ab](a+b) is a regex.
bool HeldNotation::take_other_sign() {
  const Text line = rest_.substr(0, rest_[0] == '[' ? rest_.find('\n') : 8);
  const std::size_t close = line.find(']');
  const bool is_link = close != Text::npos && (line.substr(close).starts_with("](http") ||
                                               line.substr(close).starts_with("](mailto:"));
  const bool hides =
      (rest_[0] == '<' && !line.starts_with("<http")) || (rest_[0] == '[' && !is_link);
  if (hides || rest_.starts_with(held_begin))
    hold({rest_.substr(0, hides ? 1 : held_begin.size())});
  return hides || line.starts_with(held_begin);
}

// Markdown drops the cells that a table's header has no column for, and "a|b" with them.
void HeldNotation::keep_surplus_bars() {
  std::vector<std::string> lines;
  std::optional<std::size_t> most;
  for (const Text line : split(marked_, '\n')) {
    const std::vector<std::size_t> bars = inner_bars(line);
    std::string& kept = lines.emplace_back(line);
    if (!has(line, "|")) most.reset();
    for (std::size_t i = bars.size(); most && i > *most; --i) kept.insert(bars[i - 1], "\\");
    if (!most && has(line, "|") && has(line, "-") && line.find_first_not_of("|-: ") == Text::npos)
      most = bars.size();
  }
  marked_ = join(lines, "\n");
}

std::vector<HeldNotation::Fragment> HeldNotation::pieces_of(Text part) const {
  std::vector<Fragment> pieces;
  for (std::size_t at = 0; (at = part.find(held_begin)) != Text::npos;) {
    const std::size_t end = part.find(held_end, at);
    const std::size_t number =
        parse_size(part.substr(0, end).substr(at + held_begin.size()), SIZE_MAX);
    if (end == Text::npos || number >= held_.size()) break;
    pieces.insert(pieces.end(), {{part.substr(0, at)}, held_[number]});
    part.remove_prefix(end + held_end.size());
  }
  pieces.push_back({part});
  return pieces;
}

std::string HeldNotation::as_typed(Text part) const {
  std::string typed;
  for (const Fragment& piece : pieces_of(part)) typed += piece.typed;
  return typed;
}

}  // namespace myhill::handout
