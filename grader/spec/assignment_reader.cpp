#include "grader/spec/assignment_reader.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/spec/compiled.hpp"

namespace myhill {
namespace {

constexpr std::uint64_t spec_version = 1;

std::string stem_of(std::string_view path) {
  const std::string_view name = split(path, '/').back();
  const std::size_t dot = name.rfind('.');
  return std::string(dot == 0 ? name : name.substr(0, dot));
}

}  // namespace

void AssignmentReader::attempt(const std::function<void()>& step) {
  try {
    step();
  } catch (const SpecError& error) {
    if (problems_ == nullptr) throw;
    const auto same = [&](const SpecError& known) {
      return std::string_view(known.what()) == error.what();
    };
    if (std::none_of(problems_->begin(), problems_->end(), same)) problems_->push_back(error);
  }
}

Field AssignmentReader::open(HostFile file) {
  scope_.files.push_back(file.path);
  Field root(SpecFile::parse(file.path, std::move(file.text)));
  if (const auto version = root.find("version"); version && version->natural(1) > spec_version) {
    version->fail(
        fmt::format("this spec needs a newer myhill: this one reads version {}.", spec_version));
  }
  return root;
}

void AssignmentReader::read_whole(HostFile file) {
  const Field root = open(std::move(file));
  if (root.find("answers"))
    root.fail("this is a submission, not a spec. The assignment comes first in the command.");
  if (!root.find("exercises") && !root.find("defaults")) {
    add_exercise_file(root);
    if (assignment_.exercises.empty()) return;
    title_ = assignment_.exercises[0]->title;
    assignment_.limits = assignment_.exercises[0]->limits;
    return;
  }
  root.allow_only({"title", "instructions", "seed", "defaults", "languages", "exercises", "version",
                   "$schema"});
  if (const auto text = root.find("instructions")) assignment_.instructions = trim(text->text());
  if (const auto seed = root.find("seed")) assignment_.seed = trim(seed->text());
  if (const auto title = root.find("title")) title_ = title->text();
  defaults_ = root.find("defaults");
  if (defaults_) check_defaults(*defaults_);
  if (defaults_ && defaults_->find("limits"))
    apply_limits(assignment_.limits, defaults_->at("limits"));
  const std::vector<Field> items = root.at("exercises").list();
  if (items.empty()) root.at("exercises").fail("the assignment has no exercises.");
  with_languages_of(root, [&] {
    for (const Field& item : items)
      attempt([&] { item.value().is_text() ? include(item) : add(item, ""); });
  });
}

void AssignmentReader::include(const Field& reference) {
  const Field root = open(reference.open(scope_.host));
  if (root.find("exercises")) reference.fail("this is an assignment, and assignments do not nest.");
  add_exercise_file(root);
}

void AssignmentReader::add_exercise_file(const Field& root) {
  with_languages_of(root, [&] { add(root, stem_of(root.file().path)); });
}

void AssignmentReader::add(const Field& spec, const std::string& default_id) {
  const ExerciseContext context{scope_, defaults_, settings_, assignment_.seed, gives_no_feedback_};
  auto exercise = compiled_ != nullptr
                      ? read_and_compile(spec, default_id, context, compiled_->emplace_back())
                      : read_exercise(spec, default_id, context);
  const auto [first, fresh] =
      first_use_of_id_.try_emplace(lower(exercise->id), locate(exercise->origin, "", {}).label);
  if (!fresh)
    spec.find("id").value_or(spec).fail(
        fmt::format("the id {} is already used at {}.", quote(exercise->id), first->second));
  assignment_.exercises.push_back(std::move(exercise));
}

void AssignmentReader::with_languages_of(const Field& root, const std::function<void()>& step) {
  if (!root.find("languages")) return step();
  const std::map<std::string, Field> outer = scope_.languages;
  const std::vector<Field> definitions = root.at("languages").entries();
  std::set<std::string> names;
  for (const Field& definition : definitions) {
    const std::string& name = definition.value().key;
    if (!names.insert(name).second)
      definition.fail_in_file(
          SyntaxError(fmt::format("the language {} is defined twice.", quote(name)),
                      definition.value().key_span()));
    scope_.languages.insert_or_assign(name, definition);
    scope_.used_languages.erase(name);
  }
  step();
  for (const Field& definition : definitions) {
    if (!scope_.used_languages.contains(definition.value().key))
      attempt([&] { check_unused(definition); });
  }
  scope_.languages = outer;
}

// No exercise gives this language an alphabet, so it gets whatever symbols it mentions.
void AssignmentReader::check_unused(const Field& definition) {
  for (Exercise scratch;;) {
    try {
      LanguageReader(scope_, scratch).read(definition);
      return;
    } catch (const SpecError& error) {
      if (!error.unknown_symbol || scratch.alphabet.has(*error.unknown_symbol)) throw;
      scratch.alphabet.add(*error.unknown_symbol);
    }
  }
}

Assignment AssignmentReader::finish(const std::string& default_title) {
  assignment_.title = title_.value_or(default_title);
  apply_limits(assignment_.limits, settings_);
  assignment_.files = std::move(scope_.files);
  return std::move(assignment_);
}

}  // namespace myhill
