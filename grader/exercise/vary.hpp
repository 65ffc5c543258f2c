// An exercise's `vary`: the values that its {{names}} take, and its spec with them filled in.
#pragma once

#include "grader/exercise/field.hpp"
#include "grader/exercise/spec_forks.hpp"

namespace myhill {

inline constexpr std::size_t most_variants = 1000;

// Which of its forms an exercise is in.
struct Variant {
  struct Setting {
    std::string name, text;
    bool is_shown;  // in the question. Any other may be part of the key
  };

  // "w = aab, n = 3", with only what the question shows. Otherwise "number 2".
  [[nodiscard]] std::string label() const;
  [[nodiscard]] std::string filled(std::string_view text) const;

  std::size_t number = 0;
  std::vector<Setting> settings{};
};

class Vary {
 public:
  // The spec has the key. Throws SpecError.
  explicit Vary(Field spec);

  [[nodiscard]] std::size_t size() const { return choices_.size(); }
  [[nodiscard]] Variant variant(std::size_t number) const;
  // Without `vary`.
  [[nodiscard]] Field spec_of(std::size_t number) const;
  [[nodiscard]] const Field& spec() const { return spec_; }
  // For each {{name}} that it does not have.
  [[nodiscard]] const std::vector<SpecWarning>& warnings() const { return warnings_; }

 private:
  using Choice = std::vector<const Value*>;  // for each name

  void combine(const Field& lists);
  void take_as_listed(const Field& maps);
  void add_name(const Field& entry);
  void check_uses();
  [[nodiscard]] Value filled(const Value& value, const Choice& choice,
                             const Variant& variant) const;

  Field spec_;
  std::vector<std::string> names_;
  std::vector<bool> is_shown_;
  std::vector<Choice> choices_;
  std::vector<SpecWarning> warnings_;
};

// With "…" for each {{name}}.
std::string without_placeholders(std::string_view text);

}  // namespace myhill
