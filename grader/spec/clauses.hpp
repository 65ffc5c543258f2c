// Cuts a reason into its clauses, so that one which only states the answer can be judged by itself.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

namespace myhill {

inline constexpr std::string_view words_of_contrast = "but though although however yet";

struct Clause {
  // What comes before it.
  enum class After : std::uint8_t { stop, pause, because, so, but, label };

  std::string_view text;  // without a lead-in such as "I think it is"
  std::string_view lead_in;
  After after = After::stop;
  bool is_a_question = false;
};

// None is empty.
std::vector<Clause> clauses_of(std::string_view text);

}  // namespace myhill
