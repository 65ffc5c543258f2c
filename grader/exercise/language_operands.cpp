// A language in terms of arbitrary ones, L or L1 and L2. It is read again for each of their values,
// but its parts that do not depend on them are read once.
#include <fmt/format.h>

#include <utility>

#include "grader/exercise/language_reader.hpp"

namespace myhill {

const Dfa* LanguageReader::operand(const std::string& name, const Field& field) {
  const auto found = std::find_if(operands_.begin(), operands_.end(),
                                  [&](const Operand& each) { return each.name == name; });
  if (found == operands_.end()) return nullptr;
  ++operand_uses_;
  if (found->value != nullptr) return found->value;
  if (found->alphabet && found->alphabet->names() != alphabet_.names())
    field.fail(fmt::format("{} is over {} here, and over {} elsewhere.", name, alphabet_.show(),
                           found->alphabet->show()));
  found->alphabet = alphabet_;
  // The words of odd length, as ∅ or Σ* could hide that a set is not regular.
  stand_in_ = {alphabet_.size(), std::vector<State>(alphabet_.size(), 1), {0, 1}};
  stand_in_.table.resize(std::size_t{2} * alphabet_.size(), 0);
  return &stand_in_;
}

LanguageReader::Kept& LanguageReader::kept(const Field& field) {
  return kept_.try_emplace({&field.value(), alphabet_.names()}, Kept{field}).first->second;
}

Language LanguageReader::read_once_if_fixed(const Field& field) {
  std::optional<Language>& known = kept(field).language;
  if (known) return *known;
  const std::size_t uses = operand_uses_;
  Language language = read_afresh(field);
  if (uses == operand_uses_) known = language;
  return language;
}

std::vector<std::optional<Alphabet>> LanguageReader::find_operands(
    const Field& field, const std::vector<std::string>& names) {
  for (const std::string& name : names) operands_.push_back({name});
  regular(field);
  std::vector<std::optional<Alphabet>> alphabets;
  alphabets.reserve(operands_.size());
  for (const Operand& each : operands_) alphabets.push_back(each.alphabet);
  return alphabets;
}

Nfa LanguageReader::with_operands(const Field& field, const std::vector<const Dfa*>& values,
                                  Budget& budget) {
  for (std::size_t i = 0; i < values.size(); ++i) operands_[i].value = values[i];
  // A limit may have ended the last reading anywhere.
  built_.clear();
  open_names_.clear();
  alphabet_ = exercise_.alphabet;
  depth_ = 0;
  budget_ = budget;
  // The first reading has given any warning already.
  const auto warnings = static_cast<std::ptrdiff_t>(scope_->warnings.size());
  Nfa nfa = automaton_of(field);
  scope_->warnings.erase(scope_->warnings.begin() + warnings, scope_->warnings.end());
  budget = budget_;
  return nfa;
}

OperandLanguage::OperandLanguage(const LanguageReader& reader, Field field)
    : scope_(*reader.scope_), reader_(reader), field_(std::move(field)) {
  scope_.on_built = nullptr;
}

std::function<Nfa(const std::vector<const Dfa*>&, Budget&)> OperandLanguage::maker() const {
  auto own = std::make_shared<OperandLanguage>(*this);
  own->reader_.scope_ = &own->scope_;
  return [own](const std::vector<const Dfa*>& values, Budget& budget) {
    return own->reader_.with_operands(own->field_, values, budget);
  };
}

}  // namespace myhill
