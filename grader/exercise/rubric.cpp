#include "grader/exercise/rubric.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/support/text.hpp"
#include "grader/input/json_object.hpp"

namespace myhill {

Rubric read_rubric(const Field& list, double most) {
  Rubric rubric;
  for (const Field& item : list.list()) {
    if (!item.value().is_map())
      item.fail("a rubric's item looks like {text: Names the pumping length, points: 1}.");
    item.allow_only({"text", "points", "id"});
    const std::string text(trim(item.at("text").text()));
    const std::string id(item.find("id") ? trim(item.at("id").text()) : text);
    if (text.empty() || id.empty() || find_item(rubric, id) != nullptr)
      item.fail("each item of a rubric needs a text of its own.");
    const double points = item.at("points").signed_amount();
    if (std::abs(points) > most)
      item.at("points").fail(
          fmt::format("this is more than the {} that a marker can give.", format_number(most)));
    rubric.push_back({id, text, points});
  }
  return rubric;
}

const RubricItem* find_item(const Rubric& rubric, std::string_view id) {
  const auto found = std::find_if(rubric.begin(), rubric.end(),
                                  [&](const RubricItem& item) { return item.id == id; });
  return found == rubric.end() ? nullptr : &*found;
}

double rubric_score(const Rubric& rubric, std::span<const RubricItem> ticked, double extra,
                    double most) {
  const auto first = std::find_if(rubric.begin(), rubric.end(),
                                  [](const RubricItem& item) { return item.points != 0; });
  double sum = first != rubric.end() && first->points < 0 ? most : 0;
  for (const RubricItem& item : ticked) sum += item.points;
  return std::round(std::clamp(std::clamp(sum, 0.0, most) + extra, 0.0, most) * 1e4) / 1e4;
}

std::string with_sign(double number) {
  return (number < 0 ? "-" : "+") + format_number(std::abs(number));
}

}  // namespace myhill
