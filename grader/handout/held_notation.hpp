// Takes out of a prompt what Markdown must not see, and leaves a numbered mark for each piece.
#pragma once

#include "grader/handout/prose.hpp"

namespace myhill::handout {

class HeldNotation {
 public:
  struct Fragment {
    std::string_view typed;
    Prose::Is is = Prose::Is::text;
    std::string_view tex{};
  };

  explicit HeldNotation(std::string_view markdown);

  [[nodiscard]] const std::string& marked() const { return marked_; }
  // A part of the marked text, as its plain stretches and its held pieces in turn.
  [[nodiscard]] std::vector<Fragment> pieces_of(std::string_view part) const;
  [[nodiscard]] std::string as_typed(std::string_view part) const;
  [[nodiscard]] const std::vector<Fragment>& held() const { return held_; }

 private:
  void hold(Fragment piece);
  bool take_code();
  bool take_formula();
  bool take_emphasis_sign();
  bool take_other_sign();
  void keep_surplus_bars();

  std::string_view all_, rest_;
  std::string marked_;
  std::vector<Fragment> held_;
  std::vector<std::string_view> open_;  // signs of emphasis
};

}  // namespace myhill::handout
