#include "grader/feedback/brevity.hpp"

#include <algorithm>
#include <array>

#include "core/support/text.hpp"

namespace myhill {

void set_aside_all_but_three(Result& result) {
  const std::optional<std::string>& missing = result.should_accept.word;
  const std::optional<std::string>& extra = result.should_reject.word;
  // As Difference::first_word chooses the word that is diagnosed.
  const bool is_missing_first =
      missing && (!extra || character_count(*missing) <= character_count(*extra));
  const std::string_view too_little = "accepts-too-little";
  const std::string_view too_much = "accepts-too-much";
  const auto by_worth = std::to_array<std::string_view>(
      {is_missing_first ? too_little : too_much, "repair", "hint", "diagnosis", "complement",
       "reverse", "only-empty-word", is_missing_first ? too_much : too_little, "finitely-many",
       "too-strict", "too-loose", "run"});
  int room = 3;
  for (const std::string_view code : by_worth) {
    for (Message& message : result.messages) {
      if (message.code == code) message.is_aside = --room < 0;
    }
  }
}

}  // namespace myhill
