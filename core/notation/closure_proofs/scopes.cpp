// Which builder or quantifier each variable belongs to.
#include <fmt/format.h>

#include "core/notation/closure_proofs/plans.hpp"
#include "core/notation/closure_proofs/resolver.hpp"
#include "core/notation/text/prose.hpp"

namespace myhill {
namespace {

using Op = Formula::Op;
using Mark = Formula::Mark;

bool is_trailing(const Formula& formula) {
  return (formula.op == Op::exists || formula.op == Op::for_all) && formula.mark != Mark::none;
}

// The names that a binder such as "p", "p ∈ X" or "(p, q) ∈ X" introduces.
std::vector<Formula> subjects_of(const Formula& binder) {
  if (binder.op == Op::name) return {binder};
  if (binder.op == Op::member || binder.op == Op::subset) return subjects_of(binder.operands[0]);
  std::vector<Formula> subjects;
  for (const Formula& part : binder.operands) {
    if (binder.op != Op::tuple) break;
    for (Formula& subject : subjects_of(part)) subjects.push_back(std::move(subject));
  }
  return subjects;
}

bool is_alphabet(const Formula& set) {
  return any_part(set, [](const Formula& part) {
    return part.op == Op::name && (part.text.starts_with("Σ") || is_listed(part.text, "Γ sigma"));
  });
}

// Being in it is no test, so "x ∈ SET" can only be a declaration.
bool is_whole_domain(const Formula& set) {
  return is_alphabet(set) || (set.op == Op::name && set.text[0] == 'Q');
}

}  // namespace

void Resolver::open_frame(bool is_rule) { frames_.push_back({frame_count_++, is_rule}); }

Formula Resolver::declare(const Formula& name, bool is_implied) {
  Frame& frame = frames_.back();
  for (Local& local : frame.locals) {
    if (local.variable.text != name.text || name.text.empty()) continue;
    local.is_implied &= is_implied;
    return local.variable;
  }
  frame.locals.push_back(
      {{.op = Op::variable, .place = name.place, .text = name.text, .index = recipe_.slots++},
       0,
       is_implied});
  frame_of_slot_.push_back(frame.id);
  return frame.locals.back().variable;
}

// Whether the name has no meaning that would keep it from being a variable.
bool Resolver::is_free(const std::string& name) const {
  const GivenName* given = glossary_.given(name);
  if (given != nullptr && given->hold == GivenName::Hold::weak && given->op != Op::run)
    return !glossary_.is_defined(name) || name.size() == 1;
  return (given == nullptr || given->op == Op::run) && !glossary_.is_defined(name) &&
         !glossary_.is_constant(name) && !is_symbol(name) &&
         !is_listed(name, "ε ∅ Σ Σ_ε Γ true false True False empty") &&
         !(glossary_.primes_make_copies && name.ends_with('\''));
}

// "for a ∈ Σ" makes a variable even of a symbol, and "for s ∈ Q" of the start.
bool Resolver::may_be_declared(const std::string& name) const {
  const GivenName* given = glossary_.given(name);
  return is_free(name) || (looks_like_variable(name) && !glossary_.is_defined(name) &&
                           (given == nullptr || given->op == Op::start));
}

void Resolver::declare_binder(const Formula& binder, bool shadows) {
  const bool is_alone =
      binder.op == Op::name || (!binder.operands.empty() && binder.operands[0].op == Op::name);
  const bool has_whole_domain = binder.operands.size() == 2 && is_whole_domain(binder.operands[1]);
  for (const Formula& subject : subjects_of(binder)) {
    const bool is_declared = is_alone && (shadows || has_whole_domain || binder.op == Op::name);
    if (is_declared ? may_be_declared(subject.text)
                    : is_free(subject.text) && looks_like_variable(subject.text) &&
                          (shadows || find_local(subject.text) == nullptr))
      declare(subject, binder.op != Op::name && !frames_.back().is_rule);
  }
}

// The q of "q ∈ F" among a builder's conditions, which need not be said to be a variable.
void Resolver::declare_subject(const Formula& condition, const Formula& element,
                               bool is_declaration) {
  if (is_declaration) return declare_binder(condition, true);
  if (condition.op != Op::member && condition.op != Op::subset) return;
  const Formula& domain = condition.operands[1];
  for (const Formula& subject : subjects_of(condition)) {
    const std::string& text = subject.text;
    const GivenName* given = glossary_.given(text);
    const bool is_alone = condition.operands[0].op == Op::name;
    const bool is_start = given != nullptr && given->op == Op::start && !is_free(text);
    const auto& own = frames_.back().locals;
    if (std::any_of(own.begin(), own.end(),
                    [&](const Local& each) { return each.variable.text == text; }))
      continue;
    if (find_local(text) != nullptr || is_start) {
      const bool is_whole = is_alone && is_whole_domain(domain);
      if (is_start && is_whole) declare(subject, true);
      if (!(is_start && is_whole) && is_alone && mentions(element, text) &&
          !mentions(domain, text) &&
          chooses(Ambiguity::bound_again, is_whole,
                  fmt::format("In a builder, {} is {}.", text,
                              is_whole ? "the one from outside it" : "a new variable")))
        declare(subject, false);
    } else if (is_alone && is_alphabet(domain) && may_be_declared(text) &&
               looks_like_variable(text)) {
      declare(subject, !frames_.back().is_rule);
    } else if (is_free(text) &&
               (looks_like_variable(text) || (is_alone && mentions(element, text))) &&
               (given == nullptr || mentions(element, text))) {
      declare(subject, true);
    }
  }
}

// The parts of a condition, with those of its trailing quantifiers that are not really quantified:
// "for all q ∈ F" only says where q comes from if `outer` has a q.
std::vector<Formula> Resolver::opened(const Formula& condition, const Formula& outer) {
  std::vector<Formula> parts;
  for (Formula& part : conjuncts_of(condition)) {
    if (is_trailing(part)) {
      open_quantifier(part, outer, parts);
    } else if (part.op == Op::tuple) {
      for (Formula& each : part.operands) parts.push_back(std::move(each));
    } else {
      parts.push_back(std::move(part));
    }
  }
  return parts;
}

void Resolver::open_quantifier(const Formula& quantifier, const Formula& outer,
                               std::vector<Formula>& parts) {
  const Formula& body = quantifier.operands[2];
  const std::vector<Formula> binders = conjuncts_of(quantifier.operands[0]);
  std::vector<std::string> universal;
  for (const Formula& binder : binders) {
    const std::size_t before = universal.size();
    const bool is_first = &binder == binders.data();
    for (const Formula& subject : subjects_of(binder)) {
      const bool is_new = is_first || find_local(subject.text) == nullptr;
      if (quantifier.op == Op::for_all && is_new && !mentions(outer, subject.text) &&
          mentions(body, subject.text) &&
          (quantifier.mark == Mark::trails ||
           chooses(Ambiguity::bare_for, false, "\"for\" means \"for all\".")))
        universal.push_back(subject.text);
    }
    if (universal.size() == before) declare_binder(binder, is_first);
  }
  Formula kept{Op::for_all, quantifier.place, {{}, {}, {}}};
  for (std::size_t i = 0; i < kept.operands.size(); ++i) {
    for (Formula& part : conjuncts_of(quantifier.operands[i])) {
      const bool is_quantified =
          std::any_of(universal.begin(), universal.end(),
                      [&](const std::string& name) { return mentions(part, name); });
      if (is_quantified) {
        kept.operands[i].operands.push_back(std::move(part));
      } else if (i > 0 || part.op != Op::name) {
        for (Formula& each : opened(part, outer)) parts.push_back(std::move(each));
      }
    }
  }
  if (!universal.empty()) parts.push_back(std::move(kept));
}

std::vector<Formula> Resolver::conditions(const std::vector<Formula>& written) {
  std::vector<Formula> tests;
  for (const Formula& part : written) {
    for (Formula& test : conjuncts_of(resolve(part, {.may_declare = true})))
      tests.push_back(std::move(test));
  }
  return tests;
}

// Ends the innermost frame. The variables in `bound_already` get their values from outside.
Formula Resolver::closed(Op op, Formula element, std::vector<Formula> tests, Within within,
                         const std::vector<Formula>& bound_already) {
  std::vector<Formula> unbound;
  for (const Local& local : frames_.back().locals) {
    const auto is_it = [&](const Formula& part) {
      return part.op == Op::variable && part.index == local.variable.index;
    };
    if (local.uses == 0 ||
        std::any_of(bound_already.begin(), bound_already.end(),
                    [&](const Formula& pattern) { return any_part(pattern, is_it); }))
      continue;
    if (local.is_implied && local.uses == 1 &&
        !(within == Within::accepting && any_part(element, is_it)))
      throw SyntaxError(fmt::format("the name {} is not known, and is used nowhere else. If any "
                                    "value will do, say so, as in \"for some {} ∈ Q\".",
                                    quote(local.variable.text), local.variable.text),
                        local.variable.place);
    unbound.push_back(local.variable);
  }
  const std::uint32_t id = frames_.back().id;
  frames_.pop_back();
  DefaultDomains domains{.alphabet = [&](std::uint32_t given) {
    return alphabet(setting_.given[given].alphabet, {});
  }};
  if (within != Within::nothing && !unbound.empty()) {
    domains.built_states = part(RecipePart::states);
    // Where states are sets, a rule's builder is more likely to make one state than several.
    domains.built_states_come_first =
        within == Within::accepting ||
        !any_part(recipe_.definitions[domains.built_states->index].value,
                  [](const Formula& each) { return each.op == Op::power_set; });
  }
  const Span place = element.place;
  const bool by_pattern = op == Op::builder && is_pattern(element, unbound);
  return {.op = op,
          .place = place,
          .operands = planned(std::move(element), std::move(tests), std::move(unbound), domains),
          .index = id,
          .mark = by_pattern ? Mark::by_pattern : Mark::none};
}

Formula Resolver::builder(const Formula& written, Context context) {
  const Formula& element = written.operands[0];
  const bool is_case = written.mark == Mark::always || written.mark == Mark::otherwise;
  open_frame();
  const std::vector<Formula> parts = opened(written.operands[1], element);
  for (const Formula& each : parts)
    declare_subject(each, element, written.mark == Mark::declares && &each == parts.data());
  for (const Formula& subject : subjects_of(element)) {
    const bool is_tested = mentions(written.operands[1], subject.text);
    if (is_free(subject.text) && find_local(subject.text) == nullptr &&
        looks_like_variable(subject.text) &&
        (is_tested || (context.within == Within::accepting && !is_case)))
      declare(subject, true);
  }
  std::vector<Formula> tests = conditions(parts);
  Formula result = closed(Op::builder, resolve(element, {.is_word = context.is_word}),
                          std::move(tests), context.within);
  result.place = written.place;
  return result;
}

Formula Resolver::quantifier(const Formula& written) {
  open_frame();
  std::vector<Formula> parts;
  if (is_trailing(written)) {
    parts = opened(written, {});
  } else {
    const std::vector<Formula> binders = conjuncts_of(written.operands[0]);
    for (const Formula& binder : binders) {
      declare_binder(binder, &binder == binders.data() || written.op == Op::for_all);
      if (binder.op != Op::name) parts.push_back(binder);
    }
    parts.push_back(written.operands[1]);
    parts.push_back(written.op == Op::exists ? written.operands[2]
                                             : joined(Op::negation, written.operands[2]));
  }
  std::vector<Formula> tests = conditions(parts);
  Formula some =
      closed(Op::some, Formula{Op::all, written.place}, std::move(tests), Within::nothing);
  return written.op == Op::for_all && !is_trailing(written) ? joined(Op::negation, std::move(some))
                                                            : some;
}

}  // namespace myhill
