#include "grader/intake/submissions/shares.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/outline/filler_lines.hpp"
#include "grader/outline/restated.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

// An answer's text has lost the indentation and the comments of its lines in the file.
RewrittenText places_in(Text answer, Text typed) {
  RewrittenText places;
  std::size_t at = 0;
  for (const Text line : split(typed, '\n')) {
    const Text kept = answer.substr(at, answer.find('\n', at) - at);
    const std::size_t begin = std::min(line.find(kept), line.size());
    places.write(line.substr(0, begin), {at, at});
    places.copy(line.substr(begin, kept.size()), at);
    at += kept.size();
    places.write(std::string(line.substr(std::min(begin + kept.size(), line.size()))) + '\n',
                 {at, at});
    at = std::min(at + 1, answer.size());
  }
  return places;
}

}  // namespace

Shares::Shares(const Contents& file, const Origin& origin, const ExerciseMatcher& matcher)
    : file_(file),
      origin_(origin),
      matcher_(matcher),
      lines_(numbered_lines(file.text)),
      document_(read_page(file.text, file.styles, matcher.usual_symbols(),
                          matcher.assignment().limits)) {}

std::size_t Shares::line_at(std::size_t place) const {
  const auto line = std::partition_point(lines_.begin(), lines_.end() - 1, [&](const Line& each) {
    return span_in(file_.text, each.text).end < place;
  });
  return static_cast<std::size_t>(line - lines_.begin());
}

std::span<const Line> Shares::lines_between(const Label* label, const Label* next) const {
  const std::size_t first = label == nullptr ? 0 : line_at(label->source.begin);
  const std::size_t end = next == nullptr ? lines_.size() : line_at(next->source.begin);
  return std::span(lines_).subspan(first, std::max(first, end) - first);
}

Span Shares::text_between(const Label* label, const Label* next) const {
  const std::size_t begin = label == nullptr ? 0 : label->span.end;
  return {begin,
          std::max(begin, next == nullptr ? document_.text.text().size() : next->span.begin)};
}

Answer Shares::answer(std::uint32_t index, const Label* label, const Label* next,
                      std::optional<std::size_t> solution) const {
  const Exercise& exercise = *matcher_.assignment().exercises[index];
  Span share = text_between(label, next);
  const bool is_row = label != nullptr && label->cell_end > 0;
  if (is_row) share.end = label->cell_end;
  const Text whole = trim(document_.shown(share));
  if (whole.empty()) return {index, "", origin_};
  const std::vector<Span> kept = without_the_question(
      document_, {solution.value_or(span_in(document_.text.text(), whole).begin), share.end}, index,
      matcher_);

  const Span place = document_.text.place(whole);
  const std::size_t begin = label == nullptr ? 0 : std::min(label->source.end, place.begin);
  std::size_t first = line_at(begin);
  std::size_t end = std::max(line_at(place.end) + 1,
                             next == nullptr ? lines_.size() : line_at(next->source.begin));
  Text rest = lines_[first].text.substr(begin - span_in(file_.text, lines_[first].text).begin);
  const Text markup = rest.substr(0, place.begin - begin);
  rest = trim(rest.substr(
      label == nullptr ? 0 : std::min(markup.find_first_not_of("}]*_:.)=-#| \t"), markup.size())));
  if (is_row) {
    const std::size_t from = file_.text.rfind('|', place.begin) + 1;
    rest =
        trim(text_in(file_.text, {std::max(from, begin), std::min(file_.text.find('|', place.end),
                                                                  span_in(file_.text, rest).end)}));
    end = first + 1;
  }
  const auto says_nothing = [&](Text line) {
    return is_scaffolding(line) || (line.size() > 8 && holds(matcher_.by_wording(line), index) &&
                                    is_prose(line, exercise.alphabet));
  };
  if (says_nothing(rest)) {
    while (first + 1 < end && says_nothing(lines_[first + 1].text)) ++first;
    rest = lines_[first].text.substr(lines_[first].text.size());
  }
  while (end > first + 1 && is_scaffolding(lines_[end - 1].text)) --end;
  const std::span<const Line> block = std::span(lines_).subspan(first + 1, end - first - 1);
  EntryText text = text_of({"", lines_[first], rest, block}, origin_, exercise.alphabet.has('#'));
  const bool starts_below = text.origin.line > lines_[first].number && !block.empty();
  const Text typed =
      through(starts_below ? block[0].text : rest, block.empty() ? rest : block.back().text);
  Answer answer{index, std::move(text.text), origin_.verbatim ? text.origin : origin_};
  if (!file_.pictures.empty() && has(typed, picture_mark))
    answer.first_picture = static_cast<std::uint32_t>(
        count_pictures(text_in(file_.text, {0, span_in(file_.text, typed).begin})));

  const bool is_all_kept =
      kept.size() == 1 && trim(document_.shown(kept[0])).size() == whole.size();
  const bool is_plain =
      !document_.is_expanded && file_.styles.empty() && (is_row || trim(markup).empty());
  if (is_all_kept && is_plain) return answer;
  Span source = span_in(file_.text, typed);
  Document document = document_.part(kept);
  if (!document.blocks.empty() &&
      !matcher_.usual_symbols().word(join(exercise.alphabet.names(), ""))) {
    // Its symbols may have been taken for markup, so it is read again from its first line on.
    const std::size_t from = std::clamp(
        span_in(file_.text, lines_[line_at(document.text.source_of({0, 1}).begin)].text).begin,
        source.begin, source.end);
    const Document again =
        read_page(text_in(file_.text, {from, source.end}),
                  std::u16string_view(file_.styles).substr(std::min(from, file_.styles.size())),
                  exercise.alphabet, exercise.limits);
    document = again;
    document.text = {};
    document.text.append(again.text, {0, again.text.text().size()}, from);
  }
  if (trim(answer.text).empty()) answer.text = document.text.text();
  if (document.blocks.empty()) answer.is_fallback = true;
  document.text.confine_to(source);
  document.text.trace_back(places_in(answer.text, typed));
  answer.document = std::make_shared<const Document>(std::move(document));
  return answer;
}

Answer whole_file(const Contents& file, Origin origin, std::uint32_t index,
                  const Exercise& exercise) {
  origin.verbatim = !file.is_converted;
  Answer answer{index, file.text, std::move(origin)};
  try {
    if (!file.styles.empty())
      answer.document = std::make_shared<const Document>(
          read_page(file.text, file.styles, exercise.alphabet, exercise.limits));
  } catch (const LimitReached&) {
    // Grading meets the same limit, and says so.
  }
  return answer;
}

}  // namespace myhill
