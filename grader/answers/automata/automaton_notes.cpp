#include "grader/answers/automata/automaton_notes.hpp"

#include <fmt/format.h>

#include <set>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/transition_list.hpp"

namespace myhill {
namespace {

// What a note is about, by the stems that several languages have for it.
constexpr std::string_view start_stems = "start ini anfang нач Нач 初";
constexpr std::string_view accepting_stems =
    "accept final endzust akzept acept aceit accett приним допуск 终 接受";
constexpr std::string_view loop_stems = "loop stay remain unchanged ignor schleife bucle петл 自环";
constexpr std::string_view move_stems = "transition edge arrow goes";

struct AutomatonNote {
  [[nodiscard]] bool speaks_of(std::string_view stems) const {
    const std::vector<std::string_view> all = split(stems, ' ');
    return std::any_of(all.begin(), all.end(), [&](std::string_view stem) {
      return std::any_of(words.begin(), words.end(), [&](const std::string& word) {
        return is_ascii(stem) ? word.starts_with(stem) : has(word, stem);
      });
    });
  }

  std::string_view text;
  std::vector<std::string> words;
  StateSet named;  // in order
};

class NoteWeigher {
 public:
  NoteWeigher(const Cut& cut, const Machine& machine, Found& found)
      : cut_(cut),
        machine_(machine),
        nfa_(machine.nfa),
        found_(found),
        names_(machine.names.begin(), machine.names.end()) {}

  void run(const std::vector<std::string_view>& texts, bool is_typed) {
    constexpr std::size_t most_notes = 200, longest_note = 2000;
    const bool lacks_accepting = !holds(nfa_.accepting, 1);
    const bool is_partial = missing_transition(machine_, cut_.alphabet).has_value();
    std::optional<AutomatonNote> of_start, of_accepting;
    for (std::size_t at = 0; at < std::min(texts.size(), most_notes); ++at) {
      const Text text = texts[at].substr(0, longest_note);
      const AutomatonNote note{text, words_of(text), states_in(text)};
      const bool accepts = note.speaks_of(accepting_stems);
      const bool adds = (!lacks_accepting && adds_accepting(note)) || adds_move(note);
      // These could only mend an automaton, so they do not hold up a right one.
      const bool may_complete = is_partial && is_typed && may_give_moves(note);
      const bool may_mark = lacks_accepting ? accepts || !note.named.empty() : swaps(note);
      if (adds || may_complete || may_mark)
        add_doubt(found_.doubts, doubt_about_remark(cut_, text, !adds));
      if (note.speaks_of(start_stems) && note.named.size() == 1 && !of_start) {
        of_start = note;
      } else if (!note.named.empty() &&
                 (accepts || (note.named.size() < names_.size() &&
                              !(of_accepting && of_accepting->speaks_of(accepting_stems))))) {
        of_accepting = note;
      }
    }
    if (lacks_accepting && has_picture(cut_))
      add_doubt(found_.doubts, {"The picture may show which states accept.", {}, true});
    if (is_typed && machine_.start_is_guessed && of_start) guess("start", *of_start);
    if (is_typed && lacks_accepting && of_accepting) guess("accept", *of_accepting);
  }

 private:
  using Text = std::string_view;

  [[nodiscard]] StateSet states_in(Text note) const {
    StateSet named;
    const std::string spaced = replace_all(replace_all(note, "：", ":"), "。", ".");
    for (const Text piece : split_outside_brackets(spaced, " ,:;.=\t")) {
      for (const std::string& name : names_.contains(state_name(piece))
                                         ? std::vector{state_name(piece)}
                                         : set_members(piece)) {
        const std::optional<State> state =
            names_.contains(name) ? machine_.find(name) : std::nullopt;
        if (state && !holds(named, *state)) named.push_back(*state);
      }
    }
    return named;
  }

  // "q1 is accepting too", "both states accept" or a second F.
  [[nodiscard]] bool adds_accepting(const AutomatonNote& note) const {
    constexpr std::size_t longest_claim = 16;
    const auto rejecting = static_cast<std::size_t>(
        std::count_if(note.named.begin(), note.named.end(),
                      [&](State state) { return !nfa_.accepts_in(state); }));
    if (trim(note.text).starts_with("F =")) return rejecting > 0;
    if (!note.speaks_of(accepting_stems) || note.speaks_of(start_stems) || is_comment(note.text) ||
        note.words.size() >= longest_claim ||
        any_listed(note.words, "not non no never reject rejects rejecting nicht kein não не") ||
        has(note.text, "非"))
      return false;
    if (note.named.empty()) {
      const auto reason = std::find_if(note.words.begin() + 1, note.words.end(),
                                       [](Text word) { return is_listed(word, "because since"); });
      return reason - note.words.begin() < 6 && any_listed(note.words, "both all every") &&
             any_listed(note.words, "state states") && holds(nfa_.accepting, 0);
    }
    return rejecting == note.named.size() ||
           (rejecting > 0 && any_listed(note.words, "also too well"));
  }

  [[nodiscard]] bool has_edge(std::optional<State> from, std::optional<Symbol> symbol,
                              std::optional<State> to) const {
    return std::any_of(nfa_.edges.begin(), nfa_.edges.end(), [&](const Edge& edge) {
      return edge.from == from.value_or(edge.from) && edge.symbol == symbol.value_or(edge.symbol) &&
             edge.to == to.value_or(edge.to);
    });
  }

  // Whether it gives a transition, a loop or an ε-move that the machine lacks.
  [[nodiscard]] bool adds_move(const AutomatonNote& note) const {
    for (const Transition& move : transitions_in(note.text.substr(0, 400), cut_.alphabet)) {
      const std::optional<State> from = machine_.find(state_name(move.from));
      const std::optional<State> to = machine_.find(state_name(move.to));
      const std::optional<Word> label =
          cut_.alphabet.word(move.label.substr(move.label.find('=') + 1));
      if (from && to && (!label || label->size() == 1) &&
          !has_edge(from, label ? std::optional(label->front()) : std::nullopt, to))
        return true;
    }
    if (any_listed(note.words, "no not without")) return false;
    if (note.named.size() == 1 && any_listed(note.words, "loop loops"))
      return !has_edge(note.named[0], {}, note.named[0]);
    return note.named.size() > 1 && holds(note.words, "ε") && note.speaks_of(move_stems) &&
           !has_edge({}, epsilon, {}) && !holds(note.words, "closure");
  }

  [[nodiscard]] bool may_give_moves(const AutomatonNote& note) const {
    const auto is_symbol = [&](const std::string& word) {
      return word.size() == 1 && cut_.alphabet.word(word);
    };
    if (!is_english(note.words) && !is_comment(note.text) &&
        std::any_of(note.words.begin(), note.words.end(), is_symbol))
      return true;
    const bool has_sign = has(note.text, "→") || has(note.text, "->") || has(note.text, "δ") ||
                          holds(note.words, "go");
    return note.speaks_of(loop_stems) ||
           ((has_sign || note.speaks_of(move_stems)) &&
            (note.named.size() > 1 || any_listed(note.words, "other remaining missing unlisted")));
  }

  // It comes after the automaton, and may ask for its complement.
  [[nodiscard]] bool swaps(const AutomatonNote& note) const {
    const RewrittenText& piece = found_.pieces.back()[0].value;
    return note.named.empty() && cut_.place(note.text).begin >= piece.place(piece.text()).end &&
           (note.speaks_of("complem komplem дополн") ||
            (note.speaks_of(accepting_stems) &&
             (!is_english(note.words) || note.speaks_of("swap flip invert exchang switch"))));
  }

  void guess(Text key, const AutomatonNote& note) {
    std::vector<std::string> names;
    names.reserve(note.named.size());
    for (const State state : note.named) names.push_back(machine_.names[state]);
    const Span place = cut_.place(note.text);
    Reading<RewrittenText>& reading = found_.pieces.back()[0];
    reading.value.write(fmt::format("\n{}: {}", key, join(names, ", ")), place);
    std::erase_if(found_.doubts, [&](const Doubt& doubt) { return doubt.span == place; });
    reading.doubts.push_back({fmt::format("{} was taken to give the {}.", quote(note.text),
                                          key == "start" ? "start state" : "accepting states"),
                              place});
  }

  const Cut& cut_;
  const Machine& machine_;
  const Nfa& nfa_;
  Found& found_;
  std::set<std::string> names_;
};

}  // namespace

void weigh_notes(const Cut& cut, const std::vector<std::string_view>& notes, const Machine& machine,
                 bool is_typed, Found& found) {
  constexpr std::size_t most_states = 1000;
  if (machine.names.size() <= most_states) NoteWeigher(cut, machine, found).run(notes, is_typed);
}

}  // namespace myhill
