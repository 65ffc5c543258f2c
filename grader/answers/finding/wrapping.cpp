#include "grader/answers/finding/wrapping.hpp"

#include <fmt/format.h>

#include <array>

#include "core/notation/text/prose.hpp"
#include "grader/answers/finding/dressing.hpp"
#include "grader/answers/finding/full_stop.hpp"
#include "grader/answers/finding/item_label.hpp"
#include "grader/answers/finding/remarks.hpp"

namespace myhill {
namespace {

// Each layer costs a pass over the text, so their number is bounded.
constexpr std::size_t most_layers = 60;
constexpr std::size_t most_remarks = 12;

}  // namespace

bool is_bare(std::string_view text) {
  // Without a letter past the few that alphabets begin with, there is no word either.
  static constexpr auto is_bare_sign = [] {
    std::array<bool, 256> table{};
    for (const unsigned char sign : std::string_view("()*+|?0123456789abcd")) table[sign] = true;
    return table;
  }();
  bool is_all_bare = true;
  for (const unsigned char byte : text) is_all_bare &= is_bare_sign[byte];
  return is_all_bare && !text.starts_with("**");
}

Reading<std::string_view> Unwrapper::peel(Allowance allowance, bool label,
                                          bool& label_first) const {
  Reading<std::string_view> reading{trim(text_)};
  std::string_view& text = reading.value;
  std::vector<Remark> remarks;
  for (std::size_t layer = 0, size = SIZE_MAX; layer < most_layers && text.size() < size; ++layer) {
    size = text.size();
    if (const auto item = label ? leading_label(text, exercise_id_) : std::nullopt) {
      const Span place = span_in(text_, item->text);
      if (item->names == ItemLabel::Names::another_exercise) {
        reading.doubts.push_back({fmt::format("{} seems to name another exercise than {}.",
                                              quote(item->text), quote(exercise_id_)),
                                  place});
      }
      if (!reading.as_rival &&
          !(item->is_heading && item->names == ItemLabel::Names::another_exercise)) {
        label_first = item->names == ItemLabel::Names::this_exercise;
        reading.as_rival = {
            fmt::format("{} may be a label, or part of the answer.", quote(item->text)), place};
      }
      text = trim(text.substr(item->text.size()));
      // A part's letter may follow a question's number, but a numbered list is the answer's own.
      label =
          item->text.find_first_of("0123456789") != std::string_view::npos && text.starts_with('(');
      continue;
    }
    text = undress_once(text, alphabet_);
    if (text.size() < size || holds_picture(text)) continue;
    if (const auto opening =
            allowance.opening > 0 ? opening_remark(text, alphabet_) : std::nullopt) {
      --allowance.opening;
      text = trim(text.substr(remarks.emplace_back(*opening).text.size()));
    } else if (const auto closing =
                   allowance.closing > 0 ? closing_remark(text, alphabet_) : std::nullopt) {
      --allowance.closing;
      text = trim(text.substr(0, span_in(text, remarks.emplace_back(*closing).text).begin));
      if (text.size() > 1 && text.ends_with(',') && !alphabet_.has(',')) text.remove_suffix(1);
    }
  }
  for (const Remark& remark : remarks) {
    if (std::optional<Doubt> doubt = doubt_about(remark, text, alphabet_)) {
      doubt->span = span_in(text_, remark.text);
      add_doubt(reading.doubts, std::move(*doubt));
    }
  }
  return reading;
}

// A table's header shows by its indentation which column a cell is in.
std::string_view Unwrapper::with_indentation(std::string_view part) const {
  const Span span = span_in(text_, part);
  const std::size_t line = span.begin == 0 ? 0 : text_.find_last_not_of(" \t", span.begin - 1) + 1;
  return line == 0 || text_[line - 1] == '\n' ? text_.substr(line, span.end - line) : part;
}

void Unwrapper::add_with_and_without_stop(Readings<std::string_view>& readings,
                                          const Reading<std::string_view>& reading) const {
  const std::string_view text = reading.value;
  const std::string_view before = text_.substr(0, span_in(text_, text).begin);
  const std::string_view after = text_.substr(span_in(text_, text).end);
  // Dollars or quotes that close after the dot make it a part of the formula.
  const bool is_in_sentence =
      text.ends_with('.') &&
      ((trim(after).empty() && is_prose(before.substr(before.rfind('\n') + 1), alphabet_)) ||
       (after.starts_with(' ') && is_prose(after.substr(0, after.find('\n')), alphabet_)));
  for (Reading<std::string_view>& way :
       with_or_without_stop(text_, text, is_in_sentence, alphabet_)) {
    way.doubts.insert(way.doubts.begin(), reading.doubts.begin(), reading.doubts.end());
    readings.push_back({with_indentation(way.value), std::move(way.doubts), reading.as_rival});
  }
}

Readings<std::string_view> Unwrapper::next_round() {
  constexpr std::array<Allowance, 8> rounds{{{0, 0},
                                             {most_remarks, 0},
                                             {0, 1},
                                             {most_remarks, 1},
                                             {0, 2},
                                             {most_remarks, 2},
                                             {0, most_remarks},
                                             {most_remarks, most_remarks}}};
  Readings<std::string_view> readings;
  while (readings.empty() && round_ < rounds.size()) {
    bool label_first = false;
    std::vector<Reading<std::string_view>> ways{peel(rounds[round_], true, label_first)};
    if (ways[0].as_rival) {
      Reading<std::string_view> kept = peel(rounds[round_], false, label_first);
      // A heading that is also a comment comes off either way, and its label still counts.
      if (kept.value.data() >= ways[0].value.data()) {
        ways[0].as_rival.reset();
      } else {
        if (label_first) std::swap(kept.as_rival, ways[0].as_rival);
        ways.insert(label_first ? ways.end() : ways.begin(), std::move(kept));
      }
    }
    ++round_;
    const auto is_new = [&](const Reading<std::string_view>& way) {
      const Span span = span_in(text_, way.value);
      const bool known = holds(tried_, span);
      tried_.push_back(span);
      return !known;
    };
    if (std::count_if(ways.begin(), ways.end(), is_new) == 0) continue;
    for (const Reading<std::string_view>& way : ways) add_with_and_without_stop(readings, way);
  }
  return readings;
}

}  // namespace myhill
