#include "grader/grading/key_digest.hpp"

#include <fmt/format.h>

#include <map>
#include <set>
#include <span>

#include "core/automata/dfa.hpp"
#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/input/hash.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/kinds/settings.hpp"
#include "grader/system/files.hpp"
#include "grader/system/local_host.hpp"

namespace myhill {
namespace {

constexpr std::uint64_t most_work_for_a_digest = 400'000;

// A checker keeps its kind's keys to itself, so they are taken from the file.
struct SpecSource {
  explicit SpecSource(const std::string& file) : path(file) {
    std::error_code unknown;
    // A pipe cannot be read twice.
    if (std::filesystem::is_regular_file(file, unknown))
      root = SpecFile::parse(file, read_text(file))->root;
    const Value* exercises = root.find("exercises");
    if (exercises == nullptr) return;
    for (const Value& spec : exercises->is_map() ? std::span(exercises, 1) : exercises->items) {
      if (const Value* id = spec.find("id")) by_id.emplace(trim(id->text), &spec);
    }
  }

  [[nodiscard]] const Value& spec_of(const Exercise& exercise) const {
    const auto found = by_id.find(exercise.id);
    return found == by_id.end() ? root : *found->second;
  }

  [[nodiscard]] std::string contents_of(const std::string& name) const {
    try {
      return local_host().open_beside(path, name).text;
    } catch (const UsageError&) {
      return name;  // The spec was read, so this is no file but a language or a state called
                    // "file".
    }
  }

  std::string path;
  Value root;
  std::map<std::string_view, const Value*> by_id;
};

// As written, with the files that it names and the named languages that it mentions.
std::uint64_t hash_as_written(const Value& key, const SpecSource& own, const SpecSource& outer) {
  std::uint64_t hash = stable_hash("");
  std::vector<std::pair<const Value*, const SpecSource*>> pending{{&key, &own}};
  std::set<const Value*> followed;
  while (!pending.empty()) {
    const auto [value, source] = pending.back();
    pending.pop_back();
    const std::string name = lower(trim(value->key));
    const std::string text = name == "file" ? source->contents_of(value->text) : value->text;
    hash = stable_hash(fmt::format("{}:{}:{}\n", name, value->items.size(), trim(text)), hash);
    for (const Value& item : value->items) pending.emplace_back(&item, source);
    for (const SpecSource* scope : {&own, &outer}) {
      const Value* languages = scope->root.find("languages");
      if (languages == nullptr) continue;
      for (const Value& definition : languages->items) {
        if (has(value->text, definition.key) && followed.insert(&definition).second)
          pending.emplace_back(&definition, scope);
      }
    }
  }
  return hash;
}

// The same however the language is written. Nothing if it is large, or if its form matters.
std::optional<std::uint64_t> hash_of_language(const Exercise& exercise, Needs needs) {
  if (!exercise.language.nfa || needs == Needs::automaton || needs == Needs::regex)
    return std::nullopt;
  try {
    Budget budget(most_work_for_a_digest);
    const Dfa dfa = minimal_dfa(*exercise.language.nfa, budget);
    std::uint64_t hash = stable_hash("");
    for (const State next : dfa.table) hash = stable_hash(std::to_string(next) + " ", hash);
    for (const std::uint8_t accepts : dfa.accepting)
      hash = stable_hash(accepts != 0 ? "+" : "-", hash);
    return hash;
  } catch (const LimitReached&) {
    return std::nullopt;
  }
}

std::string key_digest(const Exercise& exercise, const SpecSource& own, const SpecSource& outer) {
  const FormSettings form(exercise);
  const ArgumentSettings argument(exercise.settings);
  const Kind& kind = *find_kind(exercise.kind);
  std::uint64_t hash = stable_hash(fmt::format(
      "{} {} {} {} {} {} {} {}", exercise.kind, join(exercise.alphabet.names(), ","),
      exercise.options.complete, form.allows_empty_moves, exercise.options.max_states.value_or(0),
      form.minimal, static_cast<int>(argument.method), argument.requires_split));
  std::set<std::string_view> keys{"language"};
  for (const std::string_view key : split(kind.keys, ' ')) keys.insert(key);
  // These are in the hash already, or only say when a person is asked.
  for (const std::string_view key : split(kind_setting_keys, ' ')) keys.erase(key);
  const Variants* variants = exercise.variants;
  // With variants, it covers who gets which, and all of them as they are written.
  if (variants != nullptr) {
    hash += variants->salt();
    keys.insert({"kind", "alphabet", "max_states", "complete", "languages"});
  } else if (const auto language = hash_of_language(exercise, kind.needs)) {
    hash += *language;
    keys.erase("language");
  }
  for (std::size_t number = 0; number < variant_count(exercise); ++number) {
    const std::optional<Field> filled =
        variants != nullptr ? std::optional(variants->vary()->spec_of(number)) : std::nullopt;
    if (filled) hash = stable_hash("variant", hash);
    for (const std::string_view key : keys) {
      if (const Value* value = (filled ? filled->value() : own.spec_of(exercise)).find(key))
        hash += hash_as_written(*value, own, outer);
    }
  }
  // The letter keeps YAML and spreadsheets from taking it for a number.
  return fmt::format("k{:016x}", hash);
}

}  // namespace

std::vector<std::string> key_digests(const Assignment& assignment) {
  std::map<std::string, SpecSource> sources;
  const auto source = [&](const std::string& file) -> const SpecSource& {
    return sources.try_emplace(file, file).first->second;
  };
  std::vector<std::string> digests;
  digests.reserve(assignment.exercises.size());
  for (const auto& exercise : assignment.exercises)
    digests.push_back(key_digest(*exercise, source(exercise->file), source(assignment.files[0])));
  return digests;
}

}  // namespace myhill
