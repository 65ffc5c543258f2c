#include "grader/exercise/condition.hpp"

namespace myhill {

Condition::Shared combined(Condition::Is is, std::vector<Condition::Shared> parts) {
  // A name can be used twice, and so double the parts at every level.
  constexpr std::size_t most_parts = 200;
  std::size_t size = 1;
  for (const Condition::Shared& part : parts) size += part ? part->size : most_parts;
  if (size > most_parts) return nullptr;
  return std::make_shared<const Condition>(Condition{is, std::move(parts), size});
}

}  // namespace myhill
