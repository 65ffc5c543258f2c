#include "core/notation/closure_proofs/glossary.hpp"

#include <fmt/format.h>

#include "core/notation/closure_proofs/formulas.hpp"
#include "core/notation/text/prose.hpp"

namespace myhill {
namespace {

using Op = Formula::Op;
using Hold = GivenName::Hold;

// In the order of RecipePart.
constexpr Op given_parts[] = {Op::states, Op::start, Op::accepting, Op::triples};
constexpr const char* missing_parts[] = {
    "the states are missing. Add a line such as Q' = Q × {0, 1}.",
    "the start state is missing. Add a line such as s' = s, or S' = ... for several.",
    "the accepting states are missing. Add a line such as F' = F.",
    "the moves are missing. Add rules such as δ'(q, a) = δ(q, a)."};

bool is_self_definition(const WrittenDefinition& written) {
  return written.cases.size() == 1 && written.left.op == Op::name &&
         are_written_alike(written.left, written.cases[0].operands[0]);
}

// The q of "q ∈ F", but not the new of "new ∉ Q".
void add_variables(const Formula& condition, std::vector<std::string>& names) {
  if (condition.op == Op::member || condition.op == Op::subset) {
    for (const std::string& name : names_in(condition.operands[0])) names.push_back(name);
  } else if (condition.op != Op::negation) {
    for (const Formula& part : condition.operands) add_variables(part, names);
  }
}

}  // namespace

Glossary::Glossary(RecipeOutline& outline, const RecipeSetting& setting)
    : outline_(outline), setting_(setting) {
  // "s' = s'" only says that the constant s' is the start.
  std::erase_if(outline.definitions, [&](const WrittenDefinition& written) {
    return is_self_definition(written) &&
           looks_built(written.left.text, outline.bare_names_are_given);
  });
  read_signatures();
  choose_built_names();
}

const GivenName* Glossary::given(const std::string& name) const {
  const auto found = given_.find(name);
  return found == given_.end() ? nullptr : &found->second;
}

bool Glossary::is_defined(std::string_view name) const {
  return std::any_of(outline_.definitions.begin(), outline_.definitions.end(),
                     [&](const WrittenDefinition& written) { return written.left.text == name; });
}

bool Glossary::is_constant(const std::string& name) const { return holds(constants_, name); }

std::vector<std::string> Glossary::known_names() const {
  std::vector<std::string> names = constants_;
  for (const WrittenDefinition& written : outline_.definitions) names.push_back(written.left.text);
  for (const auto& [name, meaning] : given_) {
    if (meaning.hold == Hold::firm) names.push_back(name);
  }
  return names;
}

void Glossary::add_usual_names(std::uint32_t given, bool has_signature) {
  const bool is_only = setting_.given.size() == 1;
  const std::string number = std::to_string(given + 1);
  const std::string own = is_only && outline_.bare_names_are_given ? "" : number;
  const auto add = [&](const std::string& name, Op op, Hold hold) {
    given_.try_emplace(name, GivenName{op, given, hold});
  };
  const std::vector<std::string> suffixes =
      is_only ? std::vector<std::string>{"", "1", "_M", "M"}
              : std::vector<std::string>{number, "_M" + number, given == 0 ? "_A" : "_B"};
  for (const std::string& suffix : suffixes) {
    const Hold hold = suffix == own && !has_signature ? Hold::firm : Hold::alias;
    add("Q" + suffix, Op::states, hold);
    add("s" + suffix, Op::start, hold);
    add("F" + suffix, Op::accepting, hold);
    add("δ" + suffix, Op::triples, hold);
    add("Δ" + suffix, Op::triples, Hold::alias);
    add("L" + suffix, Op::run, Hold::weak);
    add("A" + suffix, Op::accepting, Hold::weak);
    for (const char* start : {"q0", "s0", "q_start", "q_init"})
      add(start + suffix, Op::start, Hold::alias);
    // Some courses call the states S.
    add("S" + suffix,
        is_defined("S") && !is_defined("Q") && !is_defined("Q'") ? Op::states : Op::start,
        Hold::weak);
  }
  add("q" + number, Op::start, Hold::weak);
  if (!is_only) add("q" + number + "0", Op::start, Hold::alias);
}

void Glossary::define(const std::string& name, const Formula& value) {
  outline_.definitions.push_back(
      {labelled(Op::name, name, value.place), {case_of(value, {}, Formula::Mark::always)}});
}

void Glossary::read_signatures() {
  const Signature* built = nullptr;
  std::vector<const Signature*> given;
  const auto are_alike = [](const Signature& a, const Signature* b) {
    return b != nullptr && std::equal(a.begin(), a.end(), b->begin(), are_written_alike);
  };
  for (const Signature& signature : outline_.signatures) {
    if (are_alike(signature, built) || std::any_of(given.begin(), given.end(), [&](auto* other) {
          return are_alike(signature, other);
        }))
      continue;
    const bool is_built = given.size() == setting_.given.size() ||
                          std::any_of(signature.begin(), signature.end(), [&](const Formula& item) {
                            return item.op != Op::name || is_defined(item.text);
                          });
    if (is_built && built != nullptr)
      throw SyntaxError(
          "this is a second new automaton. Name a given one's parts plainly, as in "
          "(Q, Σ, δ, s, F), and build only one.",
          signature[0].place);
    if (is_built) built = &signature;
    if (!is_built) given.push_back(&signature);
  }
  // With two given, a lone tuple such as (Q, Σ, δ, s, F) could be either.
  if (given.size() < setting_.given.size()) given.clear();
  if (given.size() == 2 && (*given[0])[0].text.ends_with('2')) std::swap(given[0], given[1]);
  for (std::uint32_t i = 0; i < setting_.given.size(); ++i) {
    for (std::size_t part = 0; part < built_.size() && !given.empty(); ++part)
      given_[(*given[i])[part].text] = {given_parts[part], i, Hold::firm};
  }
  for (std::uint32_t i = 0; i < setting_.given.size(); ++i) add_usual_names(i, !given.empty());
  for (std::size_t part = 0; part < built_.size() && built != nullptr; ++part) {
    const Formula& item = (*built)[part];
    if (item.op == Op::name && is_defined(item.text)) {
      built_[part] = item.text;
    } else if (likeliest(static_cast<RecipePart>(part)).empty() || item.op != Op::name) {
      // No name that can be typed ends in a space.
      built_[part] = built_name(static_cast<RecipePart>(part)) + " ";
      define(built_[part], item);
    }
  }
}

bool Glossary::is_used_elsewhere(const std::string& name) const {
  return std::any_of(outline_.definitions.begin(), outline_.definitions.end(),
                     [&](const WrittenDefinition& other) {
                       return other.left.text != name &&
                              std::any_of(
                                  other.cases.begin(), other.cases.end(),
                                  [&](const Formula& each) { return mentions(each, name); });
                     });
}

// Q' before any other, and a name that nothing uses before one that helps to define another.
std::string Glossary::likeliest(RecipePart part) const {
  std::string best;
  int best_rank = 0;
  for (const WrittenDefinition& written : outline_.definitions) {
    const std::string& name = written.left.text;
    const bool is_fallback = (part == RecipePart::states && name[0] == 'S') ||
                             (part == RecipePart::start && name[0] == 'q');
    if ((part_suggested_by(name) != part && !(is_fallback && looks_like_variable(name))) ||
        holds(built_, name) || (written.left.op == Op::call && part != RecipePart::moves))
      continue;
    const int rank = part_suggested_by(name) != part
                         ? 1
                         : 2 + (name.ends_with('\'') ? 2 : 0) + (is_used_elsewhere(name) ? 0 : 1);
    if (rank > best_rank) best = name;
    best_rank = std::max(best_rank, rank);
  }
  return best;
}

void Glossary::choose_built_names() {
  for (std::size_t part = 0; part < built_.size(); ++part) {
    if (built_[part].empty()) built_[part] = likeliest(static_cast<RecipePart>(part));
  }
  std::string& start = built_[static_cast<std::size_t>(RecipePart::start)];
  std::string& states = built_[static_cast<std::size_t>(RecipePart::states)];
  // A lone S' is the start, and then it is the states that are missing.
  if (start.empty() && states.starts_with('S')) std::swap(start, states);
  collect_constants(labelled(Op::name, states, {}), false, {});
  const auto listed =
      std::find_if(constants_.begin(), constants_.end(),
                   [](const std::string& name) { return is_listed(name, "s' q0' s0'"); });
  const Span end = outline_.definitions.empty() ? Span{} : outline_.definitions.back().left.place;
  if (start.empty() && listed != constants_.end())
    define(start = built_name(RecipePart::start) + " ", labelled(Op::name, *listed, end));
  for (std::size_t part = 0; part < built_.size(); ++part) {
    if (built_[part].empty()) throw SyntaxError(missing_parts[part], end);
  }
}

void Glossary::add_constant(const std::string& name) {
  const GivenName* meaning = given(name);
  if (meaning != nullptr && meaning->op == Op::start && meaning->hold != Hold::weak) {
    // In Q ∪ {s} the s is new only if the given start goes by another name.
    const bool has_other_name = std::any_of(given_.begin(), given_.end(), [&](const auto& other) {
      return other.first != name && other.second.op == Op::start && !is_defined(other.first) &&
             other.second.given == meaning->given && is_used_elsewhere(other.first);
    });
    if (!has_other_name) return;
  } else if ((meaning != nullptr && meaning->hold == Hold::firm) || is_listed(name, "ε ∅")) {
    return;
  }
  given_.erase(name);
  if (!is_constant(name)) constants_.push_back(name);
}

// Recursion follows formulas, and each definition once.
void Glossary::collect_constants(const Formula& term, bool is_listed,
                                 std::vector<std::string> bound) {
  if ((term.op == Op::name || term.op == Op::call) && is_defined(term.text) &&
      !holds(followed_, term.text)) {
    followed_.push_back(term.text);
    for (const WrittenDefinition& written : outline_.definitions) {
      if (written.left.text != term.text) continue;
      for (const Formula& each : written.cases) {
        std::vector<std::string> variables = names_in(written.left);
        add_variables(each.operands[1], variables);
        collect_constants(each.operands[0], false, variables);
      }
    }
  }
  if (term.op == Op::name && is_listed && !is_defined(term.text) && !holds(bound, term.text)) {
    const bool is_copy =
        term.text.ends_with('\'') && holds(bound, term.text.substr(0, term.text.size() - 1));
    primes_make_copies |= is_copy;
    if (!is_copy) add_constant(term.text);
  }
  if (term.op == Op::builder) add_variables(term.operands[1], bound);
  for (const Formula& operand : term.operands) {
    const bool is_lone_name = term.op == Op::unite && operand.op == Op::name &&
                              operand.text[0] >= 'a' && operand.text[0] <= 'z' &&
                              !looks_like_variable(operand.text);
    collect_constants(operand,
                      term.op == Op::listing || is_lone_name ||
                          (term.op == Op::tuple && is_listed) ||
                          (term.op == Op::builder && &operand == term.operands.data() &&
                           !(operand.op == Op::name && mentions(term.operands[1], operand.text))),
                      bound);
  }
}

}  // namespace myhill
