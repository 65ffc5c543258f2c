#include "grader/spec/exercise_reader.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/exercise/catalogue.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/kinds/settings.hpp"
#include "grader/spec/key_readings.hpp"
#include "grader/spec/keyless.hpp"
#include "grader/spec/plain_answers.hpp"
#include "grader/spec/variant_reader.hpp"

namespace myhill {
namespace {

std::vector<std::string> default_keys() {
  return {"kind",     "alphabet", "points", "plus",       "complete", "max_states", "scoring",
          "feedback", "limits",   "topic",  "difficulty", "reason",   "bonus"};
}

const Kind& read_kind(const Field& field) {
  std::vector<std::string> names;
  for (const Kind& kind : kinds()) names.emplace_back(kind.name);
  return kinds()[field.choice(names)];
}

std::optional<double> read_reason(const Field& field) {
  if (lower(field.value().text) == "false") return std::nullopt;
  if (!field.value().is_map())
    field.fail("\"reason\" needs the points that the reason earns, as in reason: {points: 2}.");
  field.allow_only({"points"});
  return field.at("points").amount();
}

// Applied to the defaults and then to the exercise itself.
void apply_settings(Exercise& exercise, const Field& spec) {
  Options& options = exercise.options;
  if (const auto field = spec.find("kind")) exercise.kind = read_kind(*field).name;
  if (const auto field = spec.find("alphabet")) exercise.alphabet = field->alphabet();
  if (const auto field = spec.find("points")) exercise.points = field->amount();
  if (const auto field = spec.find("reason")) exercise.reason_points = read_reason(*field);
  if (const auto field = spec.find("bonus")) exercise.is_bonus = field->flag();
  if (const auto field = spec.find("topic")) exercise.topic = field->text();
  if (const auto field = spec.find("difficulty")) exercise.difficulty = field->text();
  if (const auto field = spec.find("limits")) apply_limits(exercise.limits, *field);
  if (const auto field = spec.find("plus"))
    options.plus = static_cast<Plus>(field->choice({"auto", "union", "repeat"}));
  if (const auto field = spec.find("complete")) options.complete = field->flag();
  if (const auto field = spec.find("scoring"))
    options.partial_credit = field->choice({"all-or-nothing", "partial", "structural"}) > 0;
  if (const auto field = spec.find("feedback"))
    options.feedback =
        static_cast<FeedbackLevel>(field->choice({"counterexample", "verdict", "hint", "none"}));
  if (const auto field = spec.find("max_states")) {
    const bool number = !field->text().empty() && is_digit(field->text()[0]);
    options.max_states = number ? std::optional(field->natural(1)) : std::nullopt;
  }
}

KeyAnswer read_key_answer(const Field& field) {
  if (field.value().is_nothing()) field.fail("this answer is empty. The empty word is ε.");
  // Here, as in a spec's words, "" is the empty word.
  return {field.value().is_text() && field.text().empty() ? "ε" : field.typed(), field.origin()};
}

KeyAnswer read_mistake(const Field& field) {
  if (!field.find("answer") && !field.find("hint") && !field.find("credit"))
    return read_key_answer(field);
  field.allow_only({"answer", "hint", "credit"});
  KeyAnswer mistake = read_key_answer(field.at("answer"));
  if (const auto hint = field.find("hint")) mistake.hint = trim(hint->text());
  if (const auto credit = field.find("credit")) {
    mistake.credit = credit->amount();
    if (*mistake.credit > most_partial_credit)
      credit->fail(
          fmt::format("\"credit\" is a share of the points, from 0 to {}.", most_partial_credit));
  }
  return mistake;
}

void read_keys(Exercise& exercise, const Field& spec) {
  const auto items = [&](std::string_view key) {
    return spec.find(key) ? spec.at(key).list() : std::vector<Field>{};
  };
  for (const Field& item : items("solutions")) exercise.solutions.push_back(read_key_answer(item));
  for (const Field& item : items("mistakes")) exercise.mistakes.push_back(read_mistake(item));
  if (const auto rubric = spec.find("rubric"))
    exercise.rubric = read_rubric(*rubric, exercise.reason_points.value_or(exercise.points));
  for (const Field& item : items("accepts"))
    exercise.accepts.push_back({item.word(exercise.alphabet), item.origin()});
  for (const Field& item : items("rejects"))
    exercise.rejects.push_back({item.word(exercise.alphabet), item.origin()});
}

void check_keys(const Field& spec, const Kind* kind) {
  spec.allow_only(exercise_keys(kind, spec.is_whole_file()));
}

void read_language(Exercise& exercise, const Field& field, Needs needs, LanguageReader& reader) {
  exercise.language = needs == Needs::any_language ? reader.read(field) : reader.regular(field);
  if (needs == Needs::automaton) exercise.language.machine = reader.automaton(field);
  if (needs == Needs::regex && !exercise.language.regex) {
    field.fail(fmt::format("a \"{}\" exercise is about a given regex: use the key \"regex\".",
                           exercise.kind));
  }
}

// A spec is YAML whatever its alphabet, so " #" ends a value that has no quotes.
std::vector<Place> cut_values(const Field& field, const Alphabet& alphabet) {
  const SpecFile& file = field.file();
  std::vector<Place> places;
  for (std::vector<const Value*> pending{&field.value()}; !pending.empty();) {
    const Value& value = *pending.back();
    pending.pop_back();
    for (const Value& item : value.items) pending.push_back(&item);
    if (!value.is_text() || value.quoted || value.span().end > file.text.size()) continue;
    const std::string_view after = std::string_view(file.text).substr(value.span().end);
    const std::string_view rest = trim(after.substr(0, after.find('\n')));
    if (rest.starts_with('#') && !is_worded_comment(rest, alphabet, true))
      places.push_back(locate(file.origin, file.text, span_in(file.text, rest)));
  }
  return places;
}

void doubt_cut_values(const Field& spec, const Alphabet& alphabet, SpecScope& scope,
                      LanguageReader& reader) {
  const std::string cause =
      "YAML takes this for a comment, though # is a symbol here. Put the whole value in quotes.";
  std::vector<Field> fields = spec.entries();
  std::erase_if(fields, [](const Field& entry) {
    return !is_listed(entry.value().key,
                      "language solutions mistakes accepts rejects word left right s t equals");
  });
  const std::size_t own = fields.size();
  for (const auto& [name, definition] : scope.languages) {
    if (reader.has_read(name)) fields.push_back(definition);
  }
  for (std::size_t i = 0; i < fields.size(); ++i) {
    const bool is_example =
        i < own && is_listed(fields[i].value().key, "solutions accepts rejects");
    for (Place& place : cut_values(fields[i], alphabet)) {
      if (is_example) {
        scope.warnings.push_back({"doubtful-key", cause, std::move(place), true});
      } else {
        reader.doubt_key(cause, std::move(place));
      }
    }
  }
}

}  // namespace

std::vector<std::string> exercise_keys(const Kind* kind, bool has_own_file) {
  std::vector<std::string> keys = default_keys();
  keys.insert(keys.end(), {"id", "title", "prompt", "solutions", "mistakes", "rubric", "vary",
                           "version", "$schema"});
  if (has_own_file) keys.emplace_back("languages");
  for (const Kind& each : kinds()) {
    if (kind != nullptr && kind != &each) continue;
    if (each.has_language()) keys.insert(keys.end(), {"language", "accepts", "rejects", "trivial"});
    for (const std::string_view key : split(each.keys, ' ')) keys.emplace_back(key);
  }
  // Without a kind, most come many times.
  std::set<std::string> seen{""};
  std::erase_if(keys, [&](const std::string& key) { return !seen.insert(key).second; });
  return keys;
}

void check_defaults(const Field& defaults) {
  std::vector<std::string> keys = default_keys();
  for (const std::string_view key : split(kind_setting_keys, ' ')) keys.emplace_back(key);
  defaults.allow_only(keys);
  Exercise scratch;
  apply_settings(scratch, defaults);
  scratch.settings.defaults = defaults;
  check_kind_settings(scratch);
}

std::unique_ptr<Exercise> read_exercise(const Field& spec, const std::string& default_id,
                                        const ExerciseContext& context) {
  if (spec.find("vary")) return read_variants(spec, default_id, context);
  auto exercise = read_in_every_way(
      [&](const Ways& ways) { return read_one_way(spec, default_id, context, ways); });
  if (exercise->options.feedback == FeedbackLevel::none)
    exercise->keyless = read_one_way(keyless_spec(spec, *exercise), exercise->id,
                                     {context.scope, std::nullopt, context.limit_settings}, {});
  // A way that led to no exercise may have left some.
  context.scope.warnings.clear();
  return exercise;
}

std::unique_ptr<Exercise> read_one_way(const Field& spec, const std::string& default_id,
                                       const ExerciseContext& context, const Ways& ways) {
  if (!spec.value().is_map())
    spec.fail("expected an exercise: a map with keys such as kind, alphabet and language.");
  auto exercise = std::make_unique<Exercise>();
  exercise->ways = ways;
  if (context.defaults) apply_settings(*exercise, *context.defaults);
  apply_settings(*exercise, spec);
  apply_limits(exercise->limits, context.limit_settings);
  if (context.gives_no_feedback) exercise->options.feedback = FeedbackLevel::none;
  const Kind* kind = find_kind(exercise->kind);
  check_keys(spec, kind);
  if (kind == nullptr)
    spec.fail(
        "the key \"kind\" is missing. It says what students give: regex, dfa, nfa, any and so on.");

  exercise->traits = kind->traits;
  exercise->settings = {spec, context.defaults};
  check_kind_settings(*exercise);
  exercise->id =
      default_id.empty() || spec.find("id") ? std::string(trim(spec.at("id").text())) : default_id;
  if (exercise->id.empty()) spec.at("id").fail("the id is empty.");
  exercise->title = spec.find("title") ? trim(spec.at("title").text()) : exercise->id;
  if (const auto prompt = spec.find("prompt")) exercise->prompt = trim(prompt->text());
  exercise->origin = spec.origin();
  exercise->file = spec.file().path;

  if (exercise->alphabet.size() == 0 && spec.find("language")) {
    const std::string& name = spec.at("language").value().text;
    const CatalogueEntry* entry =
        context.scope.languages.contains(name) ? nullptr : find_in_catalogue(name);
    if (entry != nullptr) exercise->alphabet = Alphabet(entry->alphabet);
  }
  if (exercise->alphabet.size() == 0 && kind->needs != Needs::nothing)
    spec.fail("the key \"alphabet\" is missing, as in alphabet: [a, b].");
  LanguageReader reader(context.scope, *exercise, kind->needs == Needs::regex);
  if (kind->has_language()) read_language(*exercise, spec.at("language"), kind->needs, reader);
  read_keys(*exercise, spec);
  if (const auto trivial = spec.find("trivial")) exercise->is_trivial = trivial->flag();
  try {
    exercise->checker = kind->make({*exercise, spec, reader, context.scope.host});
  } catch (const LimitReached& error) {
    spec.fail(fmt::format("this exercise cannot be prepared: {}.", error.what()));
  }
  if (kind->traits.is_one_regex())
    exercise->plain_answers = std::make_shared<PlainAnswers>(*exercise);
  if (exercise->alphabet.has('#'))
    doubt_cut_values(spec, exercise->alphabet, context.scope, reader);
  exercise->key_in_doubt = reader.met_doubt();
  exercise->forks = reader.forks();
  exercise->warnings = std::exchange(context.scope.warnings, {});
  return exercise;
}

}  // namespace myhill
