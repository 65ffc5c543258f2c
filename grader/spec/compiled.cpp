#include "grader/spec/compiled.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/support/text.hpp"
#include "grader/answers/automata/table_writer.hpp"
#include "grader/answers/steps/choices.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/spec/grade.hpp"
#include "grader/spec/keyless.hpp"
#include "grader/spec/packing.hpp"
#include "grader/spec/variant_reader.hpp"

namespace myhill {
namespace {

// What stands in a value's place.
enum class Packed : std::uint8_t { value, language, automaton, options };

// A definition may be read over several alphabets.
using Built = std::vector<std::pair<Alphabet, Language>>;

// A regex's automaton still has the regex's shape, and the minimal DFA does not.
Nfa shapeless(const Nfa& nfa, const Limits& limits) {
  constexpr std::uint64_t share_of_work = 50;
  constexpr State always_small = 2000;
  try {
    Budget budget(limits.work / share_of_work);
    const Dfa dfa = minimal_dfa(nfa, budget);
    if (dfa.size() <= std::max(nfa.size(), always_small)) return dfa.to_nfa();
  } catch (const LimitReached&) {
    // The comparisons do without it.
  }
  return nfa;
}

class Compiler {
 public:
  Compiler(const Exercise& exercise, const SpecScope& scope,
           const std::map<const Value*, Built>& built)
      : exercise_(exercise),
        scope_(scope),
        built_(built),
        target_is_a_set_(exercise.language.set &&
                         (!exercise.language.nfa || exercise.traits.is_argument)) {}

  std::string run(const Value& spec, const std::optional<Field>& defaults) && {
    out_.text(exercise_.id);
    out_.number(exercise_.only_rescues ? 1 : 0);
    out_.number(exercise_.ways.size());
    for (const auto& [fork, way] : exercise_.ways) {
      out_.text(std::to_string(fork));
      out_.number(way);
    }
    pack(defaults ? defaults->value() : Value{}, false);
    for (const Value& entry : spec.items) {
      const std::string key = lower(trim(entry.key));
      if (is_one_of(key,
                    {"solutions", "rubric", "accepts", "rejects", "languages", "title", "prompt"}))
        continue;
      out_.number(1);
      if (key == "mistakes") {
        pack_mistakes();
      } else if (key == "answer") {
        pack_options(entry);
      } else {
        pack(entry, target_is_a_set_ && key != "equals");
      }
    }
    out_.number(0);
    pack_definitions();
    return out_.base64();
  }

 private:
  void begin(Packed what, std::string_view key) {
    out_.number(static_cast<std::uint8_t>(what));
    out_.text(key);
  }

  // Its items must follow.
  void begin_value(const Value& value, std::size_t items) {
    begin(Packed::value, value.key);
    out_.number(static_cast<std::uint8_t>(value.type));
    out_.number(value.quoted ? 1 : 0);
    out_.text(value.text);
    out_.number(items);
  }

  // Proofs reason about the parts of a set that is not regular, so with `keeps_sets` those stay
  // sets. Recursion is bounded by deepest_document.
  void pack(const Value& value, bool keeps_sets) {
    const auto found = built_.find(&value);
    const auto compiles = [&](const auto& each) {
      return each.second.nfa && !(keeps_sets && each.second.set);
    };
    if (found != built_.end() && std::all_of(found->second.begin(), found->second.end(), compiles))
      return pack_language(value.key, found->second);
    begin_value(value, value.items.size());
    kept_texts_ += value.text + "\n";
    for (const Value& item : value.items) pack(item, keeps_sets);
  }

  void pack_language(std::string_view key, const Built& built) {
    begin(Packed::language, key);
    out_.number(built.size());
    for (const auto& [alphabet, language] : built) {
      Language kept;
      if (!exercise_.checker->given_machines().empty()) kept.machine = language.machine;
      if (find_kind(exercise_.kind)->needs == Needs::regex) kept.regex = language.regex;
      kept.nfa =
          kept.machine || kept.regex ? *language.nfa : shapeless(*language.nfa, exercise_.limits);
      // A hint names the parts of a condition, but never a whole one, which would be the key.
      if (language.condition && language.condition->is != Condition::Is::plain)
        kept.condition = language.condition;
      out_.text(join(alphabet.names(), ""));
      out_.language(kept);
    }
  }

  // Only a mistake that changes the feedback is kept. Where its language is all that counts, that
  // is all that is kept of it.
  void pack_mistakes() {
    const bool shows_hints = exercise_.options.feedback != FeedbackLevel::verdict;
    const bool by_language = exercise_.traits.describes_target;
    std::vector<std::pair<const KeyAnswer*, std::optional<Nfa>>> kept;
    for (const KeyAnswer& mistake : exercise_.mistakes) {
      if (!shows_hints || (!mistake.credit && mistake.hint.empty())) continue;
      try {
        const ReadOptions options = exercise_.read_options();
        kept.emplace_back(
            &mistake,
            by_language
                ? std::optional(
                      read_description(piece_of(exercise_, mistake.text), options).nfa(options))
                : std::nullopt);
      } catch (const std::runtime_error&) {
        continue;  // `verify` reports a mistake that cannot be read
      }
    }
    const auto pack_text = [&](std::string key, std::string text) {
      begin_value({.type = Value::Type::text,
                   .quoted = true,
                   .text = std::move(text),
                   .key = std::move(key)},
                  0);
    };
    begin_value({.type = Value::Type::list, .key = "mistakes"}, kept.size());
    for (const auto& [mistake, nfa] : kept) {
      begin_value({.type = Value::Type::map}, mistake->credit ? 3 : 2);
      if (nfa) {
        begin(Packed::automaton, "answer");
        out_.text(join(exercise_.alphabet.names(), ""));
        out_.nfa(shapeless(*nfa, exercise_.limits));
      } else {
        pack_text("answer", mistake->text);
      }
      pack_text("hint", mistake->hint);
      if (mistake->credit) pack_text("credit", fmt::format("{:.17f}", *mistake->credit));
    }
  }

  void pack_options(const Value& answer) {
    const std::vector<std::size_t> options = exercise_.checker->right_options();
    begin(Packed::options, answer.key);
    out_.number(exercise_.checker->editor().is == Editor::Is::several_options ? 1 : 0);
    out_.number(options.size());
    for (const std::size_t option : options) out_.number(option);
  }

  // The named languages that this exercise read, if what was kept of it still mentions them.
  void pack_definitions() {
    std::map<std::string, Field> waiting = scope_.languages;
    for (auto next = waiting.begin(); next != waiting.end();) {
      const Value& definition = next->second.value();
      if (!scope_.used_languages.contains(next->first) || !has(kept_texts_, next->first)) {
        ++next;
        continue;
      }
      out_.number(1);
      pack(definition, target_is_a_set_);
      waiting.erase(next);
      next = waiting.begin();
    }
    out_.number(0);
  }

  const Exercise& exercise_;
  const SpecScope& scope_;
  const std::map<const Value*, Built>& built_;
  bool target_is_a_set_;
  std::string kept_texts_;
  Packer out_;
};

// Recursion follows the nesting of the spec that was compiled.
Value unpack(Unpacker& in, SpecScope& scope) {
  const auto what = static_cast<Packed>(in.number());
  Value value{.type = Value::Type::text, .quoted = true, .key = in.text()};
  if (what == Packed::language) {
    // No spec can have such a name.
    value.text = fmt::format("\1{}", scope.compiled.size());
    for (auto left = in.number(); left > 0; --left) {
      Alphabet alphabet(in.text());
      scope.compiled[value.text].emplace_back(std::move(alphabet), in.language());
    }
  } else if (what == Packed::automaton) {
    const Alphabet alphabet(in.text());
    value.text = write_table(with_numbered_states(in.nfa()), alphabet);
  } else if (what == Packed::options) {
    const bool takes_several = in.number() != 0;
    for (auto left = in.number(); left > 0; --left)
      value.items.push_back({.type = Value::Type::text, .text = option_label(in.number())});
    value.type = takes_several ? Value::Type::list : Value::Type::text;
    if (!takes_several) value.text = std::exchange(value.items, {}).at(0).text;
  } else {
    value.type = static_cast<Value::Type>(in.number());
    value.quoted = in.number() != 0;
    value.text = in.text();
    for (auto left = in.number(); left > 0; --left) value.items.push_back(unpack(in, scope));
  }
  return value;
}

std::string compile_reading(const Field& spec, const Exercise& reading,
                            const ExerciseContext& context) {
  std::map<const Value*, Built> built;
  std::vector<Field> alive;  // so that no other value takes a built-in language's address
  SpecScope scope = context.scope;
  scope.used_languages.clear();
  scope.on_built = [&](const Field& field, const Alphabet& alphabet, const Language& language) {
    Built& known = built[&alive.emplace_back(field).value()];
    const auto is_same = [&](const auto& each) { return each.first.names() == alphabet.names(); };
    if (std::none_of(known.begin(), known.end(), is_same)) known.emplace_back(alphabet, language);
  };
  const auto exercise = read_one_way(
      spec, reading.id, {scope, context.defaults, context.limit_settings}, reading.ways);
  exercise->only_rescues = reading.only_rescues;
  return Compiler(*exercise, scope, built).run(spec.value(), context.defaults);
}

std::unique_ptr<Exercise> read_compiled_reading(std::string_view compiled, const Host& host) {
  Unpacker in(compiled);
  SpecScope scope{host};
  const std::string id = in.text();
  const bool only_rescues = in.number() != 0;
  Ways ways;
  for (auto left = in.number(); left > 0; --left) {
    const auto fork = static_cast<std::uint32_t>(parse_natural(in.text()).value_or(0));
    ways[fork] = in.number();
  }
  const auto field_of = [&](Value value) {
    return Field(
        std::make_shared<const SpecFile>(SpecFile{id, Origin::of_file(id), "", std::move(value)}));
  };
  const auto unpack_map = [&] {
    Value map{.type = Value::Type::map};
    while (in.number() != 0) map.items.push_back(unpack(in, scope));
    return field_of(std::move(map));
  };
  const std::optional<Field> defaults = field_of(unpack(in, scope));
  const Field spec = unpack_map();
  for (const Field& definition : unpack_map().entries())
    scope.languages.emplace(definition.value().key, definition);
  auto exercise = read_one_way(spec, id, {scope, defaults, {}}, ways);
  exercise->only_rescues = only_rescues;
  return exercise;
}

std::string compile_variant(const Field& spec, const Exercise& exercise,
                            const ExerciseContext& context) {
  if (exercise.keyless)
    return compile_reading(keyless_spec(spec, exercise), *exercise.keyless,
                           {context.scope, std::nullopt, context.limit_settings});
  std::string compiled = compile_reading(spec, exercise, context);
  for (const auto& rival : exercise.rivals)
    compiled += " " + compile_reading(spec, *rival, context);
  return compiled;
}

std::unique_ptr<Exercise> read_compiled_variant(std::string_view compiled, const Host& host) {
  const std::vector<std::string_view> readings = split(compiled, ' ');
  auto exercise = read_compiled_reading(readings.at(0), host);
  for (std::size_t i = 1; i < readings.size(); ++i)
    exercise->rivals.push_back(read_compiled_reading(readings[i], host));
  return exercise;
}

}  // namespace

std::unique_ptr<Exercise> read_and_compile(const Field& spec, const std::string& default_id,
                                           const ExerciseContext& context, std::string& compiled) {
  auto exercise = read_exercise(spec, default_id, context);
  if (exercise->variants == nullptr) {
    compiled = compile_variant(spec, *exercise, context);
    return exercise;
  }
  const VariantReader reader(spec, context);
  for (std::size_t number = 0; number < exercise->variants->size(); ++number) {
    const Exercise& variant = exercise->variants->at(number);
    reader.with_variant(number, [&](const Field& filled, const ExerciseContext& own) {
      compiled.append(number == 0 ? "" : "\n").append(compile_variant(filled, variant, own));
    });
  }
  return exercise;
}

std::unique_ptr<const Exercise> read_compiled(std::string_view compiled, const Host& host) {
  const std::vector<std::string_view> lines = split(compiled, '\n');
  auto first = read_compiled_variant(lines[0], host);
  if (lines.size() > 1) {
    Variants::attach(
        *first, lines.size(),
        [variants = std::vector<std::string>(lines.begin(), lines.end()),
         &host](std::size_t number) { return read_compiled_variant(variants[number], host); },
        host);
  }
  return first;
}

}  // namespace myhill
