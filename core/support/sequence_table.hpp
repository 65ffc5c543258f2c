// Gives each distinct sequence of integers a dense id. The sequences lie end to end in one array,
// because searches create millions of short ones.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace myhill {

class SequenceTable {
 public:
  using Sequence = std::span<const std::uint32_t>;

  // A new sequence gets the id size(). `sequence` must not point into this table.
  std::uint32_t intern(Sequence sequence) {
    if (2 * size() >= slots_.size()) grow();
    std::size_t slot = first_slot(sequence);
    for (; slots_[slot] != vacant; slot = (slot + 1) & (slots_.size() - 1)) {
      const Sequence held = (*this)[slots_[slot]];
      if (std::equal(held.begin(), held.end(), sequence.begin(), sequence.end()))
        return slots_[slot];
    }
    slots_[slot] = size();
    items_.insert(items_.end(), sequence.begin(), sequence.end());
    ends_.push_back(items_.size());
    return slots_[slot];
  }

  // Valid until the next intern().
  Sequence operator[](std::uint32_t id) const {
    return {items_.data() + ends_[id], ends_[id + 1] - ends_[id]};
  }

  [[nodiscard]] std::vector<std::uint32_t> copy(std::uint32_t id) const {
    return {(*this)[id].begin(), (*this)[id].end()};
  }

  [[nodiscard]] std::uint32_t size() const { return static_cast<std::uint32_t>(ends_.size() - 1); }

 private:
  static constexpr std::uint32_t vacant = UINT32_MAX;

  [[nodiscard]] std::size_t first_slot(Sequence sequence) const {
    std::uint64_t hash = sequence.size();
    for (const std::uint32_t item : sequence)
      hash = (hash ^ (hash >> 29) ^ item) * 0x9E3779B97F4A7C15ULL;
    return (hash >> 32) & (slots_.size() - 1);
  }

  void grow() {
    slots_.assign(std::max<std::size_t>(64, slots_.size() * 2), vacant);
    ends_.reserve(slots_.size() / 2 + 1);
    if (items_.empty()) items_.reserve(2 * slots_.size());
    for (std::uint32_t id = 0; id < size(); ++id) {
      std::size_t slot = first_slot((*this)[id]);
      while (slots_[slot] != vacant) slot = (slot + 1) & (slots_.size() - 1);
      slots_[slot] = id;
    }
  }

  std::vector<std::uint32_t> items_;
  std::vector<std::size_t> ends_{0};
  std::vector<std::uint32_t> slots_;
};

}  // namespace myhill
