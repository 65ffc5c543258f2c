#include "grader/feedback/diagnoses.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/feedback/wording.hpp"

namespace myhill {
namespace {

class AutomatonWording {
 public:
  AutomatonWording(const AutomatonFault& fault, const Machine& machine, const Alphabet& alphabet)
      : fault_(fault),
        machine_(machine),
        alphabet_(alphabet),
        state_("state " + quote(machine.names[fault.state])),
        word_(brief(fault.words[0], alphabet)),
        whole_(brief(concatenated({fault.words[0], fault.suffix}), alphabet)) {}

  [[nodiscard]] std::string sentence() const {
    using Reason = AutomatonFault::Reason;
    switch (fault_.reason) {
      case Reason::merged:
        return merged();
      case Reason::accepting:
        return machine_.nfa.accepts_in(fault_.state)
                   ? fmt::format(
                         "{} leads to {}, which accepts. But no word that leads there is in the "
                         "language.",
                         word_, state_)
                   : fmt::format(
                         "{} leads to {}, which does not accept. But every word that leads there "
                         "is in the language.",
                         word_, state_);
      case Reason::stuck:
        return fmt::format(
            "{} your automaton is in {}, which has no move on {}. It needs one to accept {}.",
            after(fault_.words[0]), state_, next_symbol(), whole_);
      case Reason::bad_prefix:
        return fmt::format(
            "{} promises too much. A run can be there after {} and {}, but no word of the language "
            "begins with {}.",
            state_, word_, fault_.suffix.empty() ? "accept" : "go on to accept", word_);
      case Reason::shared:
        return shared();
      case Reason::accepts_wrongly:
        return fmt::format(
            "a run on {} ends in {}, which accepts. But no word that can end there is in the "
            "language.",
            word_, state_);
      case Reason::accepted:
        return fmt::format("a run on {} ends in {}, which accepts.", word_, state_);
      case Reason::dies:
        return where_runs_die();
      case Reason::ends:
        break;
    }
    return fmt::format(
        "{} can lead only to {}, {}.{}", whole_, states(),
        fault_.states.size() == 1 ? "which does not accept" : "and none of these accepts",
        earlier_death());
  }

 private:
  [[nodiscard]] std::string after(const Word& read) const {
    return read.empty() ? "at the start" : "after " + brief(read, alphabet_);
  }

  [[nodiscard]] std::string next_symbol() const { return brief({fault_.suffix[0]}, alphabet_); }

  [[nodiscard]] std::string states() const {
    std::vector<std::string> names{quote(machine_.names[fault_.state])};
    for (const State state : fault_.states) {
      if (state != fault_.state) names.push_back(quote(machine_.names[state]));
    }
    return "state " + one_of(names);
  }

  [[nodiscard]] std::string contrast() const {
    const std::size_t inside = fault_.is_first_inside ? 0 : 1;
    return fmt::format("{} is in the language and {} is not",
                       brief(concatenated({fault_.words[inside], fault_.suffix}), alphabet_),
                       brief(concatenated({fault_.words[1 - inside], fault_.suffix}), alphabet_));
  }

  [[nodiscard]] std::string merged() const {
    return fmt::format(
        "{} and {} both lead to {}, but {}{}. Your automaton has forgotten something that it "
        "needs.",
        word_, brief(fault_.words[1], alphabet_), state_,
        fault_.suffix.empty() ? ""
                              : fmt::format("with {} added, ", brief(fault_.suffix, alphabet_)),
        contrast());
  }

  [[nodiscard]] std::string shared() const {
    return fmt::format("{} promises too much. Both {} and {} can lead there, and {}. But {}.",
                       state_, word_, brief(fault_.words[1], alphabet_),
                       fault_.suffix.empty()
                           ? "it accepts"
                           : fmt::format("from there {} leads to an accepting state",
                                         brief(fault_.suffix, alphabet_)),
                       contrast());
  }

  [[nodiscard]] std::string where_runs_die() const {
    const bool has_long_labels = machine_.named_states() < machine_.nfa.size();
    return fmt::format("the runs on {} that get furthest stop {} in {}, with no move {}.", whole_,
                       after(fault_.words[0]), states(),
                       has_long_labels ? "that fits the rest, " + brief(fault_.suffix, alphabet_)
                                       : "on " + next_symbol());
  }

  [[nodiscard]] std::string earlier_death() const {
    if (!fault_.death) return {};
    const Word& word = fault_.words[0];
    const std::size_t read = fault_.death->symbols_read;
    return fmt::format(" Another run stops {} in {}, which has no move on {}.",
                       after(stretch(word, 0, read)), quote(machine_.names[fault_.death->state]),
                       brief({word[read]}, alphabet_));
  }

  const AutomatonFault& fault_;
  const Machine& machine_;
  const Alphabet& alphabet_;
  std::string state_, word_, whole_;
};

}  // namespace

void explain_fault(Result& result, const AutomatonFault& fault, const Machine& machine,
                   const Alphabet& alphabet) {
  constexpr const char* reasons[] = {"merged",     "accepting", "stuck",
                                     "bad-prefix", "shared",    "accepts-wrongly",
                                     "accepted",   "dies",      "ends"};
  JsonObject fields;
  fields.text("reason", reasons[static_cast<std::size_t>(fault.reason)])
      .text("state", machine.names[fault.state])
      .number("state_index", fault.state)
      .texts("words", spelt(fault.words, alphabet))
      .text("suffix", alphabet.spell(fault.suffix));
  result.diagnosis = std::make_shared<const Diagnosis>(Diagnosis{fields, fault.state});
  result.say("diagnosis", "Hint: " + AutomatonWording(fault, machine, alphabet).sentence(),
             if_placed(machine.state_places[fault.state]));
}

}  // namespace myhill
