#include "grader/exercise/variants.hpp"

#include "core/support/text.hpp"
#include "grader/input/hash.hpp"

namespace myhill {

std::size_t variant_drawn(std::string_view student, std::uint64_t salt, std::size_t count) {
  std::uint64_t hash = stable_hash(lower(composed_form(trim(student))), salt);
  // FNV leaves ids that differ in their last digit in step across exercises. SplitMix64 does not.
  hash = (hash ^ (hash >> 30U)) * 0xBF58476D1CE4E5B9ULL;
  hash = (hash ^ (hash >> 27U)) * 0x94D049BB133111EBULL;
  return static_cast<std::size_t>((hash ^ (hash >> 31U)) % count);
}

std::uint64_t salt_of(std::string_view seed, std::string_view exercise) {
  return stable_hash(std::string(seed) + "\n" + lower(exercise) + "\n");
}

std::uint64_t hash_of_dfa(const Dfa& dfa) {
  const auto bytes = [](const auto& items) {
    return std::string_view(reinterpret_cast<const char*>(items.data()),
                            items.size() * sizeof(items[0]));
  };
  return stable_hash(bytes(dfa.table), stable_hash(bytes(dfa.accepting)));
}

void Variants::attach(Exercise& first, std::size_t count, Build build, const Host& host,
                      std::shared_ptr<const Vary> vary, std::uint64_t salt) {
  auto variants = std::make_shared<Variants>();
  variants->first_ = &first;
  variants->build_ = std::move(build);
  variants->vary_ = std::move(vary);
  variants->salt_ = salt;
  while (variants->slots_.size() < count) variants->slots_.push_back({host.make_exclusive()});
  first.variants = variants.get();
  first.owned_variants = std::move(variants);
}

const Exercise& Variants::at(std::size_t number) const {
  if (number == 0) return *first_;
  Slot& slot = slots_.at(number);
  slot.exclusively([&] {
    if (slot.exercise) return;
    std::unique_ptr<Exercise> built = build_(number);
    built->variants = this;
    built->variant.number = number;
    slot.exercise = std::move(built);
  });
  return *slot.exercise;
}

const std::vector<Variants::Keyed>& Variants::all() const {
  slots_[0].exclusively([&] {
    for (std::size_t number = all_.empty() ? 0 : size(); number < size(); ++number) {
      try {
        const Exercise& each = at(number);
        Keyed& keyed = all_.emplace_back(
            Keyed{&each, stable_hash(each.kind + " " + join(each.alphabet.names(), "")) +
                             static_cast<std::uint64_t>(each.options.plus)});
        const Target* target = each.traits.describes_target ? each.checker->target() : nullptr;
        if (target != nullptr && target->small_dfa())
          keyed.target = hash_of_dfa(*target->small_dfa());
      } catch (const SpecError&) {
        continue;  // nobody can have answered it, and `verify` reports it
      }
    }
  });
  return all_;
}

const Exercise& variant_for(const Exercise& exercise, std::string_view student) {
  if (exercise.variants == nullptr || trim(student).empty()) return exercise;
  return exercise.variants->at(exercise.variants->number_for(student));
}

std::vector<std::string> wordings_of(const Exercise& exercise, std::string_view key) {
  const Vary* vary = exercise.variants != nullptr ? exercise.variants->vary() : nullptr;
  const Value* written = vary != nullptr ? vary->spec().value().find(key) : nullptr;
  if (written == nullptr) return {};
  std::vector<std::string> texts{std::string(trim(written->text))};
  for (std::size_t number = 0; number < vary->size() && has(written->text, "{{"); ++number)
    texts.push_back(vary->variant(number).filled(texts[0]));
  return texts;
}

std::string common_title(const Exercise& exercise) {
  const Vary* vary = exercise.variants != nullptr ? exercise.variants->vary() : nullptr;
  const Value* title = vary != nullptr ? vary->spec().value().find("title") : nullptr;
  if (title == nullptr) return exercise.title;
  return title->is_text() ? without_placeholders(trim(title->text)) : exercise.id;
}

}  // namespace myhill
