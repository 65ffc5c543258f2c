// The two ways in which reading or judging can stop short. They lead to different verdicts:
// unreadable text is the writer's fault, and a limit never is.
#pragma once

#include <cstddef>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace myhill {

// A range of bytes in the text that was read.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;
  friend bool operator==(const Span&, const Span&) = default;
};

// `part` must be a view into `whole`.
inline Span span_in(std::string_view whole, std::string_view part) {
  const auto begin = static_cast<std::size_t>(part.data() - whole.data());
  return {begin, begin + part.size()};
}

inline std::string_view text_in(std::string_view whole, Span span) {
  return whole.substr(span.begin, span.end - span.begin);
}

inline Span shifted(Span span, std::size_t by) { return {span.begin + by, span.end + by}; }

// What has no place in the text has the span {0, 0}.
inline std::optional<Span> if_placed(Span span) {
  return span.end > 0 ? std::optional(span) : std::nullopt;
}

class SyntaxError : public std::runtime_error {
 public:
  SyntaxError(const std::string& cause, Span where) : std::runtime_error(cause), span(where) {}
  Span span;
};

// Carries the symbol, so that a caller without an alphabet can learn one by reading again.
class UnknownSymbol : public SyntaxError {
 public:
  UnknownSymbol(const std::string& cause, Span where, char32_t found)
      : SyntaxError(cause, where), character(found) {}
  char32_t character;
};

class LimitReached : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

}  // namespace myhill
