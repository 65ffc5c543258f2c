#include "grader/spec/loader.hpp"

#include <fmt/core.h>

#include "core/support/text.hpp"
#include "grader/spec/exercise_reader.hpp"

namespace myhill {
namespace {

namespace fs = std::filesystem;

constexpr std::uint64_t spec_version = 1;

bool has_top_key(std::string_view text, std::string_view key) {
  if (trim(text).starts_with('{'))
    return has(text, fmt::format("\"{}\"", key)) || has(text, fmt::format("{}:", key));
  const std::vector<std::string_view> lines = split(text, '\n');
  return std::any_of(lines.begin(), lines.end(), [&](std::string_view line) {
    return lower(line.substr(0, key.size() + 1)) == fmt::format("{}:", key);
  });
}

class Loader {
 public:
  Loader(const LimitSettings& settings, std::vector<SpecError>* problems)
      : settings_(settings), problems_(problems) {}

  Assignment load(const fs::path& path) {
    assignment_.title = fs::absolute(path / "").lexically_normal().parent_path().stem().string();
    std::error_code unknown;
    if (fs::is_directory(path, unknown)) {
      load_folder(path);
    } else {
      load_file(path);
    }
    apply_limits(assignment_.limits, settings_);
    assignment_.files = std::move(scope_.files);
    return std::move(assignment_);
  }

 private:
  template <class Step>
  void attempt(Step step) {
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

  Field open(const fs::path& path) {
    Field root(SpecFile::load(path));
    scope_.files.push_back(path);
    if (const auto version = root.find("version"); version && version->natural(1) > spec_version) {
      version->fail(
          fmt::format("this spec needs a newer myhill: this one reads version {}.", spec_version));
    }
    return root;
  }

  void load_folder(const fs::path& folder) {
    const SpecFiles found = find_specs(folder);
    if (found.assignments.size() == 1 && fs::equivalent(found.assignments[0].parent_path(), folder))
      return load_file(found.assignments[0]);
    if (found.exercises.empty())
      throw UsageError(fmt::format("{} holds no exercise files.", folder.string()));
    for (const fs::path& path : found.exercises) add_exercise_file(open(path));
  }

  void load_file(const fs::path& path) {
    const Field root = open(path);
    if (root.find("answers"))
      root.fail("this is a submission, not a spec. The assignment comes first in the command.");
    if (!root.find("exercises") && !root.find("defaults")) {
      add_exercise_file(root);
      if (assignment_.exercises.empty()) return;
      assignment_.title = assignment_.exercises[0]->title;
      assignment_.limits = assignment_.exercises[0]->limits;
      return;
    }
    root.allow_only({"title", "defaults", "languages", "exercises", "version", "$schema"});
    if (const auto title = root.find("title")) assignment_.title = title->text();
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

  void include(const Field& reference) {
    const fs::path path =
        (reference.file().path.parent_path() / reference.text()).lexically_normal();
    std::error_code unknown;
    if (!fs::is_regular_file(path, unknown))
      reference.fail(fmt::format("there is no file {}.", path.string()));
    const Field root = open(path);
    if (root.find("exercises"))
      reference.fail("this is an assignment, and assignments do not nest.");
    add_exercise_file(root);
  }

  void add_exercise_file(const Field& root) {
    with_languages_of(root, [&] { add(root, root.file().path.stem().string()); });
  }

  void add(const Field& spec, const std::string& default_id) {
    auto exercise = read_exercise(spec, default_id, {scope_, defaults_, settings_});
    const auto [first, fresh] =
        first_use_of_id_.try_emplace(lower(exercise->id), locate(exercise->origin, "", {}).label);
    if (!fresh)
      spec.find("id").value_or(spec).fail(
          fmt::format("the id {} is already used at {}.", quote(exercise->id), first->second));
    assignment_.exercises.push_back(std::move(exercise));
  }

  template <class Step>
  void with_languages_of(const Field& root, Step step) {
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
  void check_unused(const Field& definition) {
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

  const LimitSettings& settings_;
  std::vector<SpecError>* problems_;
  Assignment assignment_;
  SpecScope scope_;
  std::optional<Field> defaults_;
  std::map<std::string, std::string> first_use_of_id_;
};

}  // namespace

Assignment load_assignment(const fs::path& path, const LimitSettings& limits,
                           std::vector<SpecError>* problems) {
  return Loader(limits, problems).load(path);
}

Assignment load_exercise(const std::string& reference, const LimitSettings& limits) {
  std::error_code unknown;
  const std::size_t hash =
      fs::exists(reference, unknown) ? std::string::npos : reference.rfind('#');
  Assignment assignment = load_assignment(reference.substr(0, hash), limits);
  if (hash != std::string::npos) {
    const Exercise* wanted = &assignment.exercise(reference.substr(hash + 1));
    std::erase_if(assignment.exercises, [&](const auto& each) { return each.get() != wanted; });
  } else if (assignment.exercises.size() > 1) {
    throw UsageError(fmt::format(
        "{0} has several exercises. Name one, as in {0}#{1}. The ids are: {2}", reference,
        assignment.exercises[0]->id, abridge(join(assignment.ids(), ", "), 200)));
  }
  return assignment;
}

SpecFiles find_specs(const fs::path& folder) {
  std::vector<fs::path> paths;
  for (auto entry = fs::recursive_directory_iterator(folder);
       entry != fs::recursive_directory_iterator(); ++entry) {
    if (entry->path().filename().string().starts_with('.')) {
      entry.disable_recursion_pending();
    } else if (entry->is_regular_file() &&
               is_one_of(extension_of(entry->path().string()), {"yaml", "yml", "json"})) {
      paths.push_back(entry->path());
    }
  }
  std::sort(paths.begin(), paths.end());
  SpecFiles found;
  for (const fs::path& path : paths) {
    // Told from the text, so that a spec too broken to parse is still found and reported.
    std::string text = "kind:";
    try {
      text = read_text(path);
    } catch (const UsageError&) {
      // Loading it will give the cause.
    }
    const auto has_any = [&](std::initializer_list<std::string_view> keys) {
      return std::any_of(keys.begin(), keys.end(),
                         [&](std::string_view key) { return has_top_key(text, key); });
    };
    if (has_any({"answers", "student", "overrides", "results", "$id"})) continue;
    if (has_any({"exercises", "defaults"})) {
      found.assignments.push_back(path);
    } else {
      (has_any({"kind", "language", "alphabet", "prompt", "solutions"}) ? found.exercises
                                                                        : found.others)
          .push_back(path);
    }
  }
  return found;
}

}  // namespace myhill
