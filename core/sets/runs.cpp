#include "core/sets/runs.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/support/text.hpp"

namespace myhill {

Runs::Runs(const Word& word) {
  for (const Symbol symbol : word) append(symbol, 1);
}

void Runs::append(Symbol symbol, Integer length) {
  if (length <= 0) return;
  if (length >= infinity - length_) number_too_large();
  length_ += length;
  if (!runs_.empty() && runs_.back().symbol == symbol) {
    runs_.back().length += length;
  } else {
    runs_.push_back({symbol, length});
  }
}

void Runs::append(const Runs& other, Integer copies, Budget& budget) {
  if (other.length_ == 0 || copies == 0) return;
  if (copies >= infinity / other.length_) number_too_large();
  if (other.runs_.size() == 1) return append(other.runs_[0].symbol, other.length_ * copies);
  budget.spend(std::min<std::uint64_t>(other.runs_.size() * static_cast<std::uint64_t>(copies),
                                       infinity / 2) *
               8);
  while (copies-- > 0) {
    for (const Run& run : other.runs_) append(run.symbol, run.length);
  }
}

Runs Runs::slice(Integer from, Integer to) const {
  Runs part;
  Integer begin = 0;
  for (const Run& run : runs_) {
    if (begin >= to) break;
    part.append(run.symbol, std::min(to, begin + run.length) - std::max(from, begin));
    begin += run.length;
  }
  return part;
}

Runs Runs::reversed() const {
  Runs result = *this;
  std::reverse(result.runs_.begin(), result.runs_.end());
  return result;
}

Runs Runs::pumped(Integer y_begin, Integer y_end, Integer i, Budget& budget) const {
  budget.spend(40 + runs_.size());
  Runs result = slice(0, y_begin);
  result.append(slice(y_begin, y_end), i, budget);
  result.append(slice(y_end, length_), 1, budget);
  return result;
}

Integer Runs::copies_at(Integer from, const Word& base) const {
  Integer matched = 0;
  const auto size = static_cast<Integer>(base.size());
  for (const Run& run : runs_) {
    Integer left = run.length - from;
    from = std::max<Integer>(0, -left);
    if (left > 0 && size == 1) return run.symbol == base[0] ? left : 0;
    for (; left > 0; --left, ++matched) {
      if (base[static_cast<std::size_t>(matched % size)] != run.symbol) return matched / size;
    }
  }
  return matched / size;
}

Integer Runs::count(Symbol symbol) const {
  Integer total = 0;
  for (const Run& run : runs_) total += run.symbol == symbol ? run.length : 0;
  return total;
}

Word Runs::word() const {
  if (length_ > longest_written_word) throw LimitReached("the word is too long to write out");
  Word result;
  for (const Run& run : runs_)
    result.insert(result.end(), static_cast<std::size_t>(run.length), run.symbol);
  return result;
}

std::string Runs::show(const Alphabet& alphabet) const {
  if (length_ == 0) return "ε";
  if (length_ <= 12 || length_ <= 2 * static_cast<Integer>(runs_.size()))
    return abridge(alphabet.spell(word()));
  std::vector<std::string> parts;
  parts.reserve(runs_.size());
  for (const Run& run : runs_)
    parts.push_back(run.length == 1 ? alphabet.name(run.symbol)
                                    : fmt::format("{}^{}", alphabet.name(run.symbol), run.length));
  return abridge(join(parts, " "));
}

}  // namespace myhill
