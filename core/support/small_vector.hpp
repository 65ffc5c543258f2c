// A vector of plain values whose first few live inside it. Grading a textbook answer takes about a
// microsecond, so allocating its scratch space would be a large share of the work.
#pragma once

#include <algorithm>
#include <array>
#include <memory>
#include <type_traits>

namespace myhill {

template <class T, std::size_t inline_capacity>
class SmallVector {
  static_assert(std::is_trivial_v<T>);

 public:
  // Not defaulted, so that the inline storage is never zeroed.
  SmallVector() { items_ = inline_.data(); }
  SmallVector(const SmallVector&) = delete;
  SmallVector& operator=(const SmallVector&) = delete;

  [[gnu::always_inline]] void push_back(T item) {
    if (size_ == capacity_) reserve(2 * capacity_);
    items_[size_++] = item;
  }

  T pop_back() { return items_[--size_]; }

  void assign(std::size_t count, T item) {
    size_ = 0;
    if (count > capacity_) reserve(count);
    std::fill_n(items_, size_ = count, item);
  }

  [[nodiscard]] bool empty() const { return size_ == 0; }
  [[nodiscard]] std::size_t size() const { return size_; }
  T& back() { return items_[size_ - 1]; }
  T& operator[](std::size_t i) { return items_[i]; }
  const T& operator[](std::size_t i) const { return items_[i]; }

 private:
  [[gnu::noinline]] void reserve(std::size_t capacity) {
    std::unique_ptr<T[]> larger(new T[capacity]);
    std::copy_n(items_, size_, larger.get());
    heap_ = std::move(larger);
    items_ = heap_.get();
    capacity_ = capacity;
  }

  std::array<T, inline_capacity> inline_;
  std::unique_ptr<T[]> heap_;
  T* items_;
  std::size_t size_ = 0;
  std::size_t capacity_ = inline_capacity;
};

}  // namespace myhill
