#include "core/smt/solver.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr std::uint64_t work_per_solver_step = 50;

std::optional<Integer> model_value(std::string_view output, std::string_view name) {
  const std::size_t at = output.find(fmt::format("({} ", name));
  if (at == std::string_view::npos) return std::nullopt;
  output.remove_prefix(at + name.size() + 2);
  const auto value = parse_natural(output.substr(0, output.find(')')));
  return value && *value < infinity / 4 ? std::optional(static_cast<Integer>(*value))
                                        : std::nullopt;
}

Model run(const Solver& solver, const Limits& limits, const smt::Script& script,
          const smt::Terms& wanted) {
  const std::string output = solver(fmt::format(
      "(set-option :rlimit {})\n{}{}\n(get-value ({}))\n",
      std::clamp<std::uint64_t>(limits.work / work_per_solver_step, 1, INT32_MAX), script.text(),
      script.has_quantifiers() ? "(check-sat-using (then simplify qe-light (or-else qsat smt)))"
                               : "(check-sat)",
      join(wanted, " ")));
  if (output.starts_with("unsat\n")) return {Solved::holds};
  if (!output.starts_with("sat\n")) return {};
  Model model{Solved::fails};
  for (const smt::Term& name : wanted) {
    const std::optional<Integer> value = model_value(output, name);
    if (!value) return {};
    model.values.push_back(*value);
  }
  return model;
}

}  // namespace

Model find_failure(const Solver& solver, const Limits& limits,
                   const std::function<smt::Terms(smt::Script&)>& state_failure,
                   const std::function<bool(std::vector<Integer>&)>& is_real) {
  if (!solver) return {};
  for (const smt::Witnesses witnesses : {smt::Witnesses::guessed, smt::Witnesses::quantified}) {
    smt::Script script(witnesses);
    smt::Terms wanted;
    try {
      smt::Terms names = state_failure(script);
      script.finish();
      wanted = std::move(names);
    } catch (const std::runtime_error&) {
      // No encoding, or a constant too large to compute.
    }
    Model model = wanted.empty() ? Model{} : run(solver, limits, script, wanted);
    try {
      if (model.is == Solved::holds ||
          (model.is == Solved::fails && (script.is_exact() || is_real(model.values))))
        return model;
    } catch (const LimitReached&) {
      // Too large to replay, so nothing is known.
    }
    if (!script.has_guessed()) break;
  }
  return {};
}

}  // namespace myhill
