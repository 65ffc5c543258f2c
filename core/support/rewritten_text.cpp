#include "core/support/rewritten_text.hpp"

#include <algorithm>

namespace myhill {

void RewrittenText::copy(std::string_view piece, std::size_t begin) {
  if (piece.empty()) return;
  if (pieces_.empty() || !pieces_.back().verbatim || pieces_.back().source.end != begin)
    pieces_.push_back({text_.size(), {begin, begin}, true});
  pieces_.back().source.end += piece.size();
  text_ += piece;
}

void RewrittenText::write(std::string_view piece, Span source) {
  if (piece.empty()) return;
  pieces_.push_back({text_.size(), source, false});
  text_ += piece;
}

void RewrittenText::append(const RewrittenText& other, Span part, std::size_t offset) {
  for (std::size_t at = part.begin; at < part.end;) {
    const Piece* piece = &other.piece_at(at);
    const std::size_t end =
        piece == &other.pieces_.back() ? part.end : std::min(part.end, (piece + 1)->at);
    const std::string_view text = text_in(other.text_, {at, end});
    piece->verbatim ? copy(text, offset + piece->source.begin + at - piece->at)
                    : write(text, shifted(piece->source, offset));
    at = end;
  }
}

void RewrittenText::truncate(std::size_t size) {
  if (size >= text_.size()) return;
  while (!pieces_.empty() && pieces_.back().at >= size) pieces_.pop_back();
  if (!pieces_.empty() && pieces_.back().verbatim)
    pieces_.back().source.end = pieces_.back().source.begin + size - pieces_.back().at;
  text_.resize(size);
}

void RewrittenText::confine_to(Span part) {
  for (Piece& piece : pieces_) {
    piece.verbatim &= piece.source.begin >= part.begin && piece.source.end <= part.end;
    piece.source = {std::clamp(piece.source.begin, part.begin, part.end) - part.begin,
                    std::clamp(piece.source.end, part.begin, part.end) - part.begin};
  }
}

void RewrittenText::trace_back(const RewrittenText& earlier) {
  RewrittenText traced;
  for (std::size_t i = 0; i < pieces_.size(); ++i) {
    const auto& [at, source, verbatim] = pieces_[i];
    const std::size_t end = i + 1 < pieces_.size() ? pieces_[i + 1].at : text_.size();
    verbatim ? traced.append(earlier, source)
             : traced.write(text_in(text_, {at, end}), earlier.source_of(source));
  }
  *this = std::move(traced);
}

const RewrittenText::Piece& RewrittenText::piece_at(std::size_t at) const {
  return *(std::partition_point(pieces_.begin(), pieces_.end(),
                                [&](const Piece& piece) { return piece.at <= at; }) -
           1);
}

Span RewrittenText::source_of(Span span) const {
  if (pieces_.empty()) return {};
  if (span.begin >= text_.size()) return {pieces_.back().source.end, pieces_.back().source.end};
  const Piece& first = piece_at(span.begin);
  const std::size_t begin = first.source.begin + (first.verbatim ? span.begin - first.at : 0);
  const std::size_t end = std::min(span.end, text_.size());
  if (end <= span.begin) return {begin, begin};
  const Piece& last = piece_at(end - 1);
  return {begin,
          std::max(begin, last.verbatim ? last.source.begin + end - last.at : last.source.end)};
}

}  // namespace myhill
