// Judges an argument that a language is not regular: by pumping, by a fooling set, or by closure.
#pragma once

#include "grader/answers/arguments/argument.hpp"
#include "grader/kinds/known_sets.hpp"
#include "grader/kinds/settings.hpp"

namespace myhill {

std::string_view name_of(Method method);

struct ArgumentRules {
  bool is_regular = false;   // so that no argument can hold
  bool is_discreet = false;  // nothing may hint at whether one could
};

class ArgumentJudge {
 public:
  // `language` must outlive this.
  ArgumentJudge(const KindSetup& setup, const SetLanguage& language, const ArgumentRules& rules);

  // Throws LimitReached. Called from several threads at once.
  [[nodiscard]] Result judge(const Argument& argument) const;
  [[nodiscard]] const KnownSets& known() const { return known_; }

 private:
  struct Subject;
  struct Finding;

  [[nodiscard]] Result grade(const Argument& argument) const;
  [[nodiscard]] Finding by_closure(const Argument& argument, const ClosureArgument& closure) const;
  [[nodiscard]] Finding directly(const Argument& argument, const Subject& subject) const;
  [[nodiscard]] Finding by_pumping(const WrittenProof& written, const Subject& subject) const;
  [[nodiscard]] Finding by_fooling_set(const WrittenFoolingSet& written,
                                       const Subject& subject) const;

  const Exercise& exercise_;
  const SetLanguage& language_;
  ArgumentSettings settings_;
  ArgumentRules rules_;
  KnownSets known_;
  const Host& host_;
  Memo memo_;
};

}  // namespace myhill
