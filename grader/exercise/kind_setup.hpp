// What a kind is given to make its checker from.
#pragma once

#include "core/support/text.hpp"
#include "grader/exercise/language_reader.hpp"

namespace myhill {

struct KindSetup {
  [[nodiscard]] bool flag(std::string_view key) const {
    return spec.find(key) && spec.at(key).flag();
  }
  [[nodiscard]] std::size_t count(std::string_view key, std::uint64_t fallback) const {
    return as_size(spec.find(key) ? spec.at(key).natural(0, 100'000) : fallback);
  }

  const Exercise& exercise;
  const Field& spec;
  LanguageReader& languages;
  const Host& host;
};

}  // namespace myhill
