// All the variants of one exercise. Each is built when it is first needed.
#pragma once

#include "grader/exercise/exercise.hpp"
#include "grader/exercise/host.hpp"

namespace myhill {

// Which of `count` variants a student gets. Marks depend on it, so it must never change.
std::size_t variant_drawn(std::string_view student, std::uint64_t salt, std::size_t count);
std::uint64_t salt_of(std::string_view seed, std::string_view exercise);

// Equal for the minimal DFAs of one language.
std::uint64_t hash_of_dfa(const Dfa& dfa);

// Its functions may be called from several threads at once.
class Variants {
 public:
  // Throws SpecError.
  using Build = std::function<std::unique_ptr<Exercise>(std::size_t number)>;

  struct Keyed {
    const Exercise* exercise;
    std::uint64_t notation;                 // equal where an answer is read alike
    std::optional<std::uint64_t> target{};  // if the answer describes it, and it is small
  };

  // `first` is number 0, and is given the others.
  static void attach(Exercise& first, std::size_t count, Build build, const Host& host,
                     std::shared_ptr<const Vary> vary = {}, std::uint64_t salt = 0);

  [[nodiscard]] std::size_t size() const { return slots_.size(); }
  [[nodiscard]] std::uint64_t salt() const { return salt_; }
  // Null on a static site, which has only what was built from it.
  [[nodiscard]] const Vary* vary() const { return vary_.get(); }
  [[nodiscard]] std::size_t number_for(std::string_view student) const {
    return variant_drawn(student, salt_, size());
  }
  // Throws SpecError.
  [[nodiscard]] const Exercise& at(std::size_t number) const;
  // Every one that can be built.
  [[nodiscard]] const std::vector<Keyed>& all() const;

 private:
  struct Slot {
    Exclusive exclusively;
    std::unique_ptr<const Exercise> exercise{};
  };

  const Exercise* first_ = nullptr;
  Build build_;
  std::shared_ptr<const Vary> vary_;
  std::uint64_t salt_ = 0;
  mutable std::vector<Slot> slots_;
  mutable std::vector<Keyed> all_;  // under the first slot's lock
};

// The exercise itself, if it does not vary or no student is named. Throws SpecError.
const Exercise& variant_for(const Exercise& exercise, std::string_view student);
inline std::size_t variant_count(const Exercise& exercise) {
  return exercise.variants != nullptr ? exercise.variants->size() : 1;
}
// Throws SpecError.
inline const Exercise& variant_at(const Exercise& exercise, std::size_t number) {
  return exercise.variants != nullptr ? exercise.variants->at(number) : exercise;
}
// The title or the prompt with its {{names}}, and then as each variant has it.
std::vector<std::string> wordings_of(const Exercise& exercise, std::string_view key);
// With "…" where the variants differ.
std::string common_title(const Exercise& exercise);

}  // namespace myhill
