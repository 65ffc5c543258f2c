// "Regular:" or "No, L is not regular." before the evidence for it.
#pragma once

#include <optional>
#include <string_view>

namespace myhill {

// Takes such words off the front, and returns whether they say "regular".
std::optional<bool> take_regularity_claim(std::string_view& answer);

}  // namespace myhill
