#include "grader/spec/variant_reader.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"

namespace myhill {
namespace {

// Recursion is bounded by deepest_document.
void gather_file_names(const Value& value, std::set<std::string>& names) {
  if (value.is_text() && lower(trim(value.key)) == "file") names.insert(value.text);
  for (const Value& item : value.items) gather_file_names(item, names);
}

// They hold keys whether or not their variant is built, so they must be known as the assignment's.
void note_files_of(const Vary& vary, SpecScope& scope) {
  if (!has(lower(vary.spec().value().flattened()), "file")) return;
  std::set<std::string> names;
  for (std::size_t number = 0; number < vary.size(); ++number)
    gather_file_names(vary.spec_of(number).value(), names);
  for (const std::string& name : names) {
    try {
      const std::string path = scope.host.open_beside(vary.spec().file().path, name).path;
      if (!holds(scope.files, path)) scope.files.push_back(path);
    } catch (const UsageError&) {
      continue;  // its variant says so when it is built
    }
  }
}

}  // namespace

VariantReader::VariantReader(const Field& spec, const ExerciseContext& context)
    : vary_(std::make_shared<const Vary>(spec)),
      scope_{context.scope.host, context.scope.languages},
      defaults_(context.defaults),
      limit_settings_(context.limit_settings),
      gives_no_feedback_(context.gives_no_feedback) {}

void VariantReader::with_variant(std::size_t number, const Step& step) const {
  SpecScope scope = scope_;
  const Field spec = vary_->spec_of(number);
  try {
    if (const auto own = spec.find("languages")) {
      for (const Field& definition : own->entries())
        scope.languages.insert_or_assign(definition.value().key, definition);
    }
    step(spec, {scope, defaults_, limit_settings_, {}, gives_no_feedback_});
  } catch (const SpecError& error) {
    throw SpecError(
        error.place,
        SyntaxError(
            fmt::format("in the variant {}: {}", vary_->variant(number).label(), error.cause), {}));
  }
}

std::unique_ptr<Exercise> read_variants(const Field& spec, const std::string& default_id,
                                        const ExerciseContext& context) {
  const VariantReader reader(spec, context);
  const auto read = [reader, default_id](std::size_t number, SpecScope* outer = nullptr) {
    std::unique_ptr<Exercise> exercise;
    reader.with_variant(number, [&](const Field& filled, const ExerciseContext& own) {
      exercise = read_exercise(filled, default_id, own);
      if (outer == nullptr) return;
      outer->used_languages.merge(own.scope.used_languages);
      outer->files.insert(outer->files.end(), own.scope.files.begin(), own.scope.files.end());
    });
    exercise->variant = reader.vary()->variant(number);
    return exercise;
  };
  std::unique_ptr<Exercise> first = read(0, &context.scope);
  const Vary& vary = *reader.vary();
  first->warnings.insert(first->warnings.end(), vary.warnings().begin(), vary.warnings().end());
  // As they are written, with {{names}}, they could not be checked alone.
  if (const auto own = spec.find("languages")) {
    for (const Field& definition : own->entries())
      context.scope.used_languages.insert(definition.value().key);
  }
  note_files_of(vary, context.scope);
  Variants::attach(*first, vary.size(), read, context.scope.host, reader.vary(),
                   salt_of(context.seed, first->id));
  return first;
}

}  // namespace myhill
