#include "core/arguments/closure_steps.hpp"

#include "core/sets/set_algebra.hpp"

namespace myhill {
namespace {

SetLanguage after_step(SetLanguage language, const ClosureStep& step, Budget& budget) {
  using Does = ClosureStep::Does;
  switch (step.does) {
    case Does::complement:
      return complement_of(std::move(language));
    case Does::reverse:
      return reverse_of(std::move(language), budget);
    case Does::intersect:
      return intersection_of(std::move(language), as_set(step.regular, budget));
    case Does::minus:
      return intersection_of(std::move(language), complement_of(as_set(step.regular, budget)));
    case Does::unite:
      return union_of(std::move(language), as_set(step.regular, budget));
    case Does::image:
      return image_of(std::move(language), step.map, budget);
    default:
      return preimage_of(std::move(language), step.map);
  }
}

}  // namespace

SetLanguage after_steps(SetLanguage language, const std::vector<ClosureStep>& steps,
                        Budget& budget) {
  for (const ClosureStep& step : steps) language = after_step(std::move(language), step, budget);
  return language;
}

}  // namespace myhill
