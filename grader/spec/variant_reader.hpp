// Reads an exercise that has `vary`. It keeps what the assignment gave the exercise, so that a
// variant can be read long after the files were.
#pragma once

#include "grader/spec/exercise_reader.hpp"

namespace myhill {

class VariantReader {
 public:
  using Step = std::function<void(const Field& spec, const ExerciseContext& context)>;

  // Throws SpecError.
  VariantReader(const Field& spec, const ExerciseContext& context);

  [[nodiscard]] const std::shared_ptr<const Vary>& vary() const { return vary_; }
  // Takes the step with that variant's spec. A SpecError is made to name the variant.
  void with_variant(std::size_t number, const Step& step) const;

 private:
  std::shared_ptr<const Vary> vary_;
  SpecScope scope_;
  std::optional<Field> defaults_;
  LimitSettings limit_settings_;
  bool gives_no_feedback_;
};

// The first variant, which can give the others.
std::unique_ptr<Exercise> read_variants(const Field& spec, const std::string& default_id,
                                        const ExerciseContext& context);

}  // namespace myhill
