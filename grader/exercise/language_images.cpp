// The keys `image` and `preimage`, whose operand may have an alphabet of its own.
#include <fmt/format.h>

#include <utility>

#include "core/support/text.hpp"
#include "grader/answers/automata/transducer_reader.hpp"
#include "grader/exercise/language_reader.hpp"

namespace myhill {
namespace {

bool has_all(const Alphabet& alphabet, const Alphabet& others) {
  return alphabet.word(join(others.names(), "")).has_value();
}

// The map or the transducer of an image or a preimage.
class Translation {
 public:
  explicit Translation(const Field& argument)
      : field_(chosen(argument)), is_map_(argument.find("map")) {}

  [[nodiscard]] Alphabet inputs() const {
    if (!is_map_) return field_.read(transducer_inputs);
    Alphabet keys;
    for (const Field& entry : field_.entries()) {
      const std::string_view key = trim(entry.value().key);
      const Symbol before = keys.size();
      if (!key.empty() && key != "ε") keys.add(character_at(key, 0).code);
      if (character_count(key) != 1 || keys.size() == before)
        entry.fail_in_file(SyntaxError("a map's keys are single symbols, each given once.",
                                       entry.value().key_span()));
    }
    if (keys.size() == 0) field_.fail("a map gives a word for each symbol, as in {0: 00, 1: ε}.");
    return keys;
  }

  [[nodiscard]] Alphabet outputs() const {
    const Alphabet read = inputs();
    if (!is_map_)
      return field_.read([&](std::string_view text) { return transducer_outputs(text, read); });
    Alphabet symbols;
    for (const Field& entry : field_.entries()) add_symbols(symbols, trim(entry.text()));
    return symbols;
  }

  // A symbol that a map leaves out stays as it is.
  [[nodiscard]] Transducer between(const Alphabet& from, const Alphabet& to) const {
    if (!is_map_)
      return field_.read([&](std::string_view text) { return read_transducer(text, from, to); });
    std::vector<std::optional<Word>> given(from.size());
    for (const Field& entry : field_.entries()) {
      const char32_t key = characters(trim(entry.value().key))[0];
      try {
        if (!from.has(key)) from.reject(key, entry.value().key_span());
      } catch (const SyntaxError& error) {
        entry.fail_in_file(error);
      }
      given[from.find(key).value_or(0)] = entry.word(to);
    }
    std::vector<Word> images;
    for (Symbol symbol = 0; symbol < from.size(); ++symbol) {
      const std::optional<Word> image = given[symbol] ? given[symbol] : to.word(from.name(symbol));
      if (!image) field_.fail(fmt::format("the map has no word for {}.", quote(from.name(symbol))));
      images.push_back(*image);
    }
    return Transducer::of_map(images, to.size());
  }

 private:
  static Field chosen(const Field& argument) {
    argument.allow_only({"of", "map", "transducer", "alphabet"});
    if (argument.find("map").has_value() == argument.find("transducer").has_value())
      argument.fail("give exactly one of \"map\" and \"transducer\".");
    if (const std::optional<Field> map = argument.find("map")) return *map;
    Field table = argument.at("transducer");
    if (!table.value().is_text())
      table.fail("a transducer is a table whose cells are state/output.");
    return table;
  }

  Field field_;
  bool is_map_;
};

}  // namespace

// `alphabet` comes as the symbols that the translation has on the operand's side, and is left as
// those that the operand was read over.
Nfa LanguageReader::operand_over(Alphabet& alphabet, const Field& argument) {
  const std::optional<Field> stated = argument.find("alphabet");
  if (stated || has_all(alphabet_, alphabet)) alphabet = stated ? stated->alphabet() : alphabet_;
  const Field operand = argument.at("of");
  const Alphabet outer = std::exchange(alphabet_, alphabet);
  const std::size_t depth = depth_;
  const std::size_t open_names = open_names_.size();
  try {
    Nfa nfa = automaton_of(operand);
    alphabet_ = outer;
    return nfa;
  } catch (const SpecError& error) {
    alphabet_ = outer;
    if (stated || !error.unknown_symbol || has_all(alphabet, outer) ||
        !outer.has(*error.unknown_symbol))
      throw;
  }
  // As under {c: ε}, the operand speaks of the exercise's symbols too.
  budget_.spend(exercise_.limits.work / 1000);
  depth_ = depth;
  open_names_.resize(open_names);
  for (const char32_t symbol : characters(join(outer.names(), ""))) alphabet.add(symbol);
  return operand_over(alphabet, argument);
}

Nfa LanguageReader::translated(const Field& argument, bool is_image) {
  std::optional<std::pair<Alphabet, Transducer>>& known = kept(argument).translation;
  Nfa operand;
  if (known && has_operand_values()) {
    const Alphabet outer = std::exchange(alphabet_, known->first);
    operand = automaton_of(argument.at("of"));
    alphabet_ = outer;
  } else {
    const Translation translation(argument);
    Alphabet own = is_image ? translation.inputs() : translation.outputs();
    operand = operand_over(own, argument);
    known = {own,
             is_image ? translation.between(own, alphabet_) : translation.between(alphabet_, own)};
  }
  return (is_image ? image : preimage)(operand, known->second, budget_);
}

}  // namespace myhill
