#include "grader/answers/automata/automaton_pieces.hpp"

#include <set>

#include "core/notation/text/prose.hpp"
#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"
#include "grader/answers/automata/automaton_lines.hpp"
#include "grader/answers/automata/automaton_notes.hpp"
#include "grader/answers/automata/table_header.hpp"
#include "grader/answers/automata/tikz_reader.hpp"
#include "grader/answers/finding/regex_pieces.hpp"

namespace myhill {
namespace {

class AutomatonFinder {
 public:
  AutomatonFinder(const Cut& cut, const ReadOptions& options, const DescriptionReader& read)
      : cut_(cut),
        read_(read),
        options_(options),
        lines_(automaton_lines(cut)),
        is_taken_(cut.document.blocks.size()) {
    options_.expect_automaton = true;
    options_.expect_regex = false;
  }

  Found run(bool is_asked_for) {
    constexpr std::size_t most_pieces = 12;
    found_.lack =
        "No automaton was found in this answer: no table, list of transitions or drawing.";
    for (const Line& line : lines_) {
      if (line.is == Sort::note) notes_.push_back(line.text);
    }
    find_drawings();
    find_tables(is_asked_for);
    std::stable_sort(pieces_.begin(), pieces_.end(),
                     [](const auto& a, const auto& b) { return a.first < b.first; });
    if (pieces_.size() > most_pieces)
      found_.doubts.push_back({"There are too many automata to tell which is the answer."});
    for (std::size_t at = pieces_.size() - std::min(pieces_.size(), most_pieces);
         at < pieces_.size(); ++at)
      found_.pieces.push_back(std::move(pieces_[at].second));
    if (!pieces_.empty() && (!notes_.empty() || has_picture(cut_))) weigh_the_rest();
    return std::move(found_);
  }

  [[nodiscard]] bool is_taken(std::size_t block) const { return is_taken_[block]; }

 private:
  using Text = std::string_view;
  using Line = AutomatonLine;
  using Sort = Line::Is;

  [[nodiscard]] std::optional<Machine> machine_in(const Excerpt& excerpt) const {
    try {
      const Text text = excerpt[0].value.text();
      return (read_ ? read_(text) : read_description(text, options_)).machine;
    } catch (const SyntaxError&) {
      return std::nullopt;
    }
  }

  void find_drawings() {
    std::vector<std::size_t> listings;
    for (std::size_t block = 0; block < cut_.document.blocks.size(); ++block) {
      if (cut_.document.blocks[block].is == Document::Block::Is::listing) listings.push_back(block);
    }
    for (const std::size_t block : listings) {
      const Text source = cut_.line(block, true);
      if (listings.size() == 1 || may_draw_automaton(source, cut_.limits))
        pieces_.emplace_back(block, excerpt_of(cut_, {source}));
    }
  }

  [[nodiscard]] bool has_symbol_column(const Line& row) const {
    const std::vector<Span>& cells = cut_.document.blocks[row.block].cells;
    return std::any_of(cells.begin(), cells.end(), [&](Span cell) {
      return column_for(cut_.document.shown(cell), cut_.alphabet);
    });
  }

  // The ranges of rows whose header has a column for a symbol.
  [[nodiscard]] std::vector<Span> grids() const {
    std::vector<Span> found;
    for (std::size_t at = 0, end = 0; at < lines_.size(); at = std::max(end, at + 1)) {
      for (end = at; end < lines_.size() && lines_[end].is == Sort::row &&
                     (end == at || cut_.document.blocks[lines_[end].block].continues);)
        ++end;
      if (end > at + 1 && (has_symbol_column(lines_[at]) ||
                           (end > at + 2 && has_symbol_column(lines_[at + 1]) &&
                            cut_.document.blocks[lines_[at].block].cells.size() != 3)))
        found.push_back({at, end});
    }
    return found;
  }

  // States may be called by any words, so rows that leave nothing in doubt are no sentences.
  bool take_all_lines() {
    Excerpt excerpt = excerpt_of(cut_, all_lines(cut_, true), true);
    const std::optional<Machine> machine = machine_in(excerpt);
    if (!machine || !machine->doubts.empty() || !machine->notes.empty() ||
        !machine->mentioned_once.empty() || !holds(machine->nfa.accepting, 1))
      return false;
    std::erase_if(notes_, [](Text note) { return !is_comment(note); });
    is_taken_.flip();
    pieces_.emplace_back(0, std::move(excerpt));
    return true;
  }

  void find_tables(bool is_asked_for) {
    const bool has_drawing = !pieces_.empty();
    std::vector<Span> ranges = grids();
    const bool has_grid = !ranges.empty();
    if (!has_grid && !has_drawing && is_asked_for && !notes_.empty() && take_all_lines()) return;
    if (!has_grid) ranges.push_back({0, lines_.size()});
    for (std::size_t each = ranges.size() - std::min<std::size_t>(ranges.size(), 20);
         each < ranges.size(); ++each) {
      const Span range = ranges[each];
      std::vector<const Line*> own;
      // A declaration belongs to the table before it, unless it comes before them all.
      const std::size_t end = each + 1 < ranges.size() ? ranges[each + 1].begin : lines_.size();
      for (std::size_t at = each == 0 ? 0 : ranges[each - 1].end; at < end; ++at) {
        const Line& line = lines_[at];
        const bool is_inside = at >= range.begin && at < range.end;
        if (line.is == Sort::declaration || (is_inside && line.is != Sort::note))
          own.push_back(&line);
        if (!is_inside && ranges.size() == 1 &&
            (line.is == Sort::transition || line.is == Sort::formal))
          notes_.push_back(line.text);
      }
      add_table(own, has_drawing, is_asked_for || has_grid);
    }
  }

  // Sentences between its lines, or columns besides the states and the symbols.
  [[nodiscard]] bool has_free_layout(const std::vector<const Line*>& own) const {
    const auto header = std::find_if(own.begin(), own.end(),
                                     [](const Line* line) { return line->is == Sort::row; });
    if (header == own.end())
      return std::any_of(own.front(), own.back(), [&](const Line& line) {
        return line.is == Sort::note
                   ? !is_comment(line.text)
                   : line.is == Sort::transition && is_prose(line.text, cut_.alphabet);
      });
    const std::vector<Span>& cells = cut_.document.blocks[(*header)->block].cells;
    return has_symbol_column(**header) &&
           std::count_if(cells.begin(), cells.end(), [&](Span cell) {
             return !column_for(cut_.document.shown(cell), cut_.alphabet);
           }) > 1;
  }

  // A slip of the pen can make a row or a transition look like a sentence.
  void doubt_spoilt_lines(const std::vector<const Line*>& own) {
    const auto is_move = [](const Line* line) { return line->is != Sort::declaration; };
    const auto first = std::find_if(own.begin(), own.end(), is_move);
    if (first == own.end()) return;
    if ((*first)->is == Sort::row) {
      for (const Line& line : lines_) {
        const Text whole = cut_.line(line.block, true);
        if (line.is != Sort::row && whole.ends_with(" |"))
          add_doubt(found_.doubts, left_over(whole, cut_.place(whole)));
      }
      return;
    }
    const auto touches = [&](const Line& before, const Line& after) {
      const Span gap{cut_.place(before.text).end, cut_.place(after.text).begin};
      return before.block == after.block || cut_.document.blocks[after.block].continues ||
             (before.block + 1 == after.block && gap.end <= gap.begin + 2);
    };
    const Line* begin = *first;
    const Line* end = *std::find_if(own.rbegin(), own.rend(), is_move) + 1;
    while (begin != lines_.data() && touches(begin[-1], *begin)) --begin;
    while (end != lines_.data() + lines_.size() && touches(end[-1], *end)) ++end;
    std::set<std::string> names;
    for (const Line* line : own) {
      for (std::string& word : words_of(line->text)) names.insert(std::move(word));
    }
    const auto opens_as_a_move = [&](Text text) {
      const std::vector<std::string> words = words_of(text.substr(0, 200));
      return words.size() > 2 &&
             std::all_of(words.begin(), words.begin() + 3, [&](const auto& word) {
               return names.contains(word) || cut_.alphabet.word(word);
             });
    };
    for (const Line* line = begin; line != end; ++line) {
      const Text text = line->text;
      const bool has_notation =
          (line->is == Sort::note && opens_as_a_move(text)) || has(text, ": [") ||
          has(text, ": {") || find_arrow(text) || has(text, "δ(") ||
          (line != begin && line[-1].is == Sort::transition && line[-1].text.ends_with('='));
      if (has_notation && !is_comment(text) && !std::binary_search(own.begin(), own.end(), line))
        add_doubt(found_.doubts, left_over(text, cut_.place(text)));
    }
  }

  void add_table(const std::vector<const Line*>& own, bool has_drawing, bool is_expected) {
    std::vector<Text> texts;
    bool has_moves = false, has_rows = false;
    for (const Line* line : own) {
      texts.push_back(line->text);
      has_rows |= line->is == Sort::formal;
      has_moves |= line->is == Sort::transition || line->is == Sort::row;
    }
    if (texts.empty()) return;
    Excerpt excerpt = excerpt_of(cut_, texts, true);
    const bool is_all = texts.size() == lines_.size() && !has_drawing;
    if (has_drawing || !is_expected || (!is_all && !has_moves)) {
      const std::optional<Machine> machine = machine_in(excerpt);
      const bool is_whole = machine && !machine->nfa.edges.empty() && !machine->start_is_guessed &&
                            (!has_drawing || holds(machine->nfa.accepting, 1));
      const bool looks_formal =
          !has_drawing && (is_expected || is_all) && (texts.size() > 1 || is_all) &&
          (machine ? is_expected &&
                         (!machine->nfa.edges.empty() || (has_rows && !machine->start_is_guessed))
                   : looks_like_table(excerpt[0].value.text(), cut_.alphabet) && is_expected);
      if (!is_whole && !looks_formal)
        return void(notes_.insert(notes_.end(), texts.begin(), texts.end()));
    }
    found_.waits_if_unread |= has_free_layout(own);
    doubt_spoilt_lines(own);
    if (!has_drawing && pieces_.empty()) found_.splits = splits_of(cut_, texts, true);
    for (const Line* line : own) is_taken_[line->block] = true;
    pieces_.emplace_back(own.front()->block, std::move(excerpt));
    last_is_typed_ = pieces_.size() == 1;
  }

  void weigh_the_rest() {
    doubt_retractions(cut_, cut_.first_of(pieces_.front().first), found_.doubts);
    const std::optional<Machine> machine = machine_in(found_.pieces.back());
    if (machine) weigh_notes(cut_, notes_, *machine, last_is_typed_, found_);
  }

  const Cut& cut_;
  const DescriptionReader& read_;
  ReadOptions options_;
  std::vector<Line> lines_;
  std::vector<bool> is_taken_;
  std::vector<Text> notes_;
  std::vector<std::pair<std::size_t, Excerpt>> pieces_;  // with the blocks at which they begin
  bool last_is_typed_ = false;                           // it is the only one, and no drawing
  Found found_;
};

}  // namespace

Found find_description(const Cut& cut, const ReadOptions& options, const DescriptionReader& read) {
  FoundRegexes regexes;
  if (options.expect_regex) {
    regexes = find_regexes(cut, options.plus);
    const bool may_be_row =
        cut.document.blocks.size() > 1 &&
        !has(regexes.pieces.empty() ? "" : regexes.pieces[0][0].value.text(), "*");
    if (regexes.are_readable && !may_be_row) return regexes;
  }
  AutomatonFinder finder(cut, options, read);
  Found automata = finder.run(options.expect_automaton);
  if (options.expect_automaton && !automata.pieces.empty()) return automata;
  if (!options.expect_regex || !automata.pieces.empty())
    regexes =
        find_regexes(cut, options.plus, [&](std::size_t block) { return finder.is_taken(block); });
  if (options.expect_automaton)
    return regexes.are_readable && regexes.is_set_apart && !has_picture(cut) ? std::move(regexes)
                                                                             : automata;
  if (automata.pieces.empty() || (options.expect_regex && regexes.are_readable)) {
    if (!options.expect_regex)
      regexes.lack = "No regular expression or automaton was found in this answer.";
    return regexes;
  }
  if (options.expect_regex && (!regexes.pieces.empty() || has_picture(cut)))
    automata.doubts.push_back(
        {"The automaton may be only working, and the regex could not be read."});
  if (options.expect_regex || !regexes.are_readable || !regexes.is_set_apart) return automata;
  automata.pieces.insert(automata.pieces.end(), regexes.pieces.begin(), regexes.pieces.end());
  automata.doubts.insert(automata.doubts.end(), regexes.doubts.begin(), regexes.doubts.end());
  return automata;
}

}  // namespace myhill
