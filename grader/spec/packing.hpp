// Numbers, texts and automata as bytes, for compiled exercises. The bytes travel as base 64.
#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill {

std::string to_base64(std::string_view bytes);

class Packer {
 public:
  void number(std::uint64_t value);
  void text(std::string_view value);
  void nfa(const Nfa& nfa);
  // All but its set and the texts that describe that.
  void language(const Language& language);

  [[nodiscard]] std::string base64() const;

 private:
  void condition(const Condition& condition);

  std::string bytes_;
};

// Reads what a Packer of the same release wrote, in the same order. Throws UsageError if the bytes
// end early.
class Unpacker {
 public:
  explicit Unpacker(std::string_view base64);

  std::uint32_t number();
  std::string text();
  Nfa nfa();
  Language language();

 private:
  std::string_view take(std::size_t size);
  Condition::Shared condition();

  std::string bytes_;
  std::size_t at_ = 0;
};

}  // namespace myhill
