// The second half of a pumping proof in sentences: what it says of the split, and how it pumps.
#include "core/notation/text/signs.hpp"
#include "core/support/text.hpp"
#include "grader/answers/arguments/piece_contents.hpp"
#include "grader/answers/arguments/prose_copies.hpp"
#include "grader/answers/arguments/prose_doubts.hpp"
#include "grader/answers/arguments/prose_word.hpp"

namespace myhill {
namespace {

constexpr std::string_view case_words =
    "case cases if either or otherwise alternatively possibility possibilities";
constexpr std::string_view unasserted_words =
    "if would unless otherwise cannot can't whether case cases either impossible need needs "
    "require requires";

struct Case {
  std::array<std::string, 3> pieces{};
  bool y_is_in_words = false;
  std::size_t y_sentence = 0;
  std::vector<std::string> conditions{}, counts{};
  std::size_t at = 0;
};

void add_once(std::vector<std::string>& list, const std::string& item) {
  if (std::none_of(list.begin(), list.end(), [&](const std::string& each) {
        return without_spaces(each) == without_spaces(item);
      }))
    list.push_back(item);
}

class PumpingFinder {
 public:
  PumpingFinder(const ProofText& text, const Alphabet& alphabet, const ChosenWord& word,
                ProseFields& fields)
      : text_(text),
        alphabet_(alphabet),
        letters_(word.letters),
        word_at_(word.at),
        fields_(fields) {}

  void run() {
    find_letters();
    for (std::size_t at = 0; at < text_.size(); ++at) {
      if (!text_[at].is_formula()) continue;
      if (at != word_at_ && !read_triple(at) && !read_piece(at) && !read_count(at))
        read_condition(at);
    }
    note_chosen_split(text_, letters_.pieces, fields_.doubts);
    if (last_count_at_) note_pumped_word_stays(text_, *last_count_at_, fields_.doubts);
    write_split();
    write_counts();
  }

 private:
  [[nodiscard]] bool is_fixed_number(const std::string& name) const {
    return name == letters_.length || name == letters_.second;
  }

  [[nodiscard]] std::optional<std::size_t> piece_named(const std::string& side) const {
    const auto* found =
        std::find(letters_.pieces.begin(), letters_.pieces.end(), lone_name(side).value_or(""));
    return found == letters_.pieces.end() ? std::nullopt
                                          : std::optional(found - letters_.pieces.begin());
  }

  // The letters of the exponent and of the split, wherever they are first used.
  void find_letters() {
    for (const ProofToken& token : text_) {
      for (std::size_t side = 0; side < token.sides.size(); ++side) {
        const std::string& text = token.sides[side];
        const std::string letter =
            lone_name(pumped_copies(text, letters_.pieces).value_or("")).value_or("");
        if (!letter.empty() && !is_fixed_number(letter)) add_once(exponents_, letter);
        if (side == token.signs.size() || token.signs[side] != "=") continue;
        const std::string& next = token.sides[side + 1];
        if (piece_named(text)) note_split_letters(next);
        for (const auto& [bars, other] : {std::pair(text, next), std::pair(next, text)}) {
          if (bars.size() > 2 && bars[0] == '|' && piece_named(bars.substr(1, bars.size() - 2)) &&
              lone_name(other))
            note_split_letters(alphabet_.name(0) + "^" + other);
        }
      }
    }
    if (!exponents_.empty()) return;
    for (const char* usual : {"i", "k"}) {
      if (!holds(split_letters_, usual) && !is_fixed_number(usual)) exponents_.emplace_back(usual);
    }
  }

  void note_split_letters(const std::string& word) {
    for (const std::string& name :
         variables_of_word(word, alphabet_).value_or(std::vector<std::string>{})) {
      if (!is_fixed_number(name)) add_once(split_letters_, name);
    }
  }

  void describe(std::size_t piece, const std::string& description, bool is_in_words,
                std::size_t at) {
    const Case& last = cases_.back();
    const std::string& known = last.pieces[piece];
    const bool opens_case =
        text_.sentence_says(at, case_words) || text_[at - 1].is == ProofToken::Is::stop;
    const bool is_other_form = piece == 1 && is_in_words != last.y_is_in_words;
    if (!known.empty() && without_spaces(known) != without_spaces(description)) {
      const bool is_marked =
          text_.sentence_says(at, case_words) || (opens_case && text_.says("case cases"));
      if (is_other_form &&
          (!is_marked || last.y_sentence == text_[at].sentence || !text_.says("case cases"))) {
        if (is_in_words) return;
      } else if (is_marked) {
        cases_.emplace_back();
      } else {
        return add_doubt(fields_.doubts,
                         {"This seems to describe the split in a second way.", text_[at].span});
      }
    }
    Case& current = cases_.back();
    current.pieces[piece] = description;
    current.at = at;
    if (piece == 1)
      std::tie(current.y_is_in_words, current.y_sentence) =
          std::pair(is_in_words, text_[at].sentence);
  }

  [[nodiscard]] bool is_piece_text(const std::string& text) const {
    std::string plain = text;
    for (const char* repeat : {"^{+}", "^{*}", "^(+)", "^+", "^*", "*"})
      plain = replace_all(plain, repeat, "");
    if (plain.ends_with('+')) plain.pop_back();
    return variables_of_word(plain, alphabet_).has_value();
  }

  // "(x, y, z) = (ε, a, b)".
  bool read_triple(std::size_t at) {
    const ProofToken& token = text_[at];
    const std::string names =
        "(" + join({letters_.pieces.begin(), letters_.pieces.end()}, ",") + ")";
    if (token.sides.size() != 2 || without_spaces(token.sides[0]) != names) return false;
    const std::string_view triple = token.sides[1];
    const std::vector<std::string_view> parts =
        triple.starts_with('(') && triple.ends_with(')')
            ? split(triple.substr(1, triple.size() - 2), ',')
            : std::vector<std::string_view>{};
    if (parts.size() != letters_.pieces.size()) {
      add_doubt(fields_.doubts, left_over(token.text, token.span));
      return true;
    }
    for (std::size_t piece = 0; piece < parts.size(); ++piece) {
      const std::string part(trim(parts[piece]));
      note_split_letters(part);
      describe(piece, part, false, at);
    }
    return true;
  }

  // "y = a^k", "y is of the form a^k" or "y consists only of a's".
  bool read_piece(std::size_t at) {
    const ProofToken& token = text_[at];
    const bool is_front = without_spaces(token.text) == letters_.pieces[0] + letters_.pieces[1];
    const std::optional<std::size_t> piece = is_front ? 1 : piece_named(token.sides[0]);
    if (!piece || (token.sides.size() > 1 && pieces_in(token.sides[1], alphabet_))) return false;
    if (!token.signs.empty()) {
      if (token.signs[0] != "=" && token.signs[0] != "∈") return false;
      if (token.sides[1].starts_with("Σ") ||
          (token.signs[0] == "∈" && !is_piece_text(token.sides[1])))
        return true;
      const bool is_denied =
          text_.follows(at, 3, "cannot can't not never") ||
          (text_.sentence_says(at, "if") && variables_of_word(token.sides[1], alphabet_) &&
           holds(spellings_of("ε"), token.sides[1]));
      if (!is_piece_text(token.sides[1]))
        add_doubt(fields_.doubts, left_over(token.text, token.span));
      if (is_piece_text(token.sides[1]) && !is_denied) describe(*piece, token.sides[1], false, at);
      return true;
    }
    if (*piece != 1 ||
        (text_.follows(at, 2, "pump pumping repeat repeating") && !text_[at + 1].is_word_of("is")))
      return true;
    const std::size_t next = text_.next_formula(at, 5).value_or(text_.size());
    const bool has_form = text_[next].signs.empty() && has(text_[next].text, "^") &&
                          is_piece_text(text_[next].text) &&
                          text_.follows(next, 1, "is be form equals like") &&
                          !text_.follows(next, 5, "not cannot can't");
    if (has_form && !is_front) {
      note_split_letters(text_[next].text);
      describe(1, text_[next].text, false, at);
    } else if (const auto contents = piece_contents_at(text_, at + 1, alphabet_)) {
      if (contents->holds.size() != 1 || text_.sentence_says(at, case_words))
        describe(1, contents->show(alphabet_), true, at);
    }
    return true;
  }

  void add_count(const std::string& count, std::size_t at) {
    if (count == "1") {
      says_one_ = at;
      return;
    }
    add_once(cases_.back().counts, count);
    add_once(counts_, count);
    count_at_ = count_at_.value_or(at);
    last_count_at_ = at;
  }

  // "xy²z", "i = 0" or "i ≠ 1".
  bool read_count(std::size_t at) {
    const ProofToken& token = text_[at];
    bool is_pumped = false;
    for (const std::string& side : token.sides) {
      const std::optional<std::string> copies = pumped_copies(side, letters_.pieces);
      is_pumped |= copies.has_value();
      if (!copies || has_exponent_letter(*copies)) continue;
      add_count(*copies, at);
      note_fixed_result(token, *copies);
      // "xyyz is still in L" may be a false start.
      are_alternatives_ |= is_said_to_stay(text_, at);
    }
    if (is_pumped || token.signs.empty() ||
        !holds(exponents_, lone_name(token.sides[0]).value_or("")))
      return is_pumped;
    const std::string& sign = token.signs[0];
    const std::string& value = token.sides[1];
    std::size_t next = at + 1;
    std::vector<std::string> listed{value};
    for (; (text_[next].is == ProofToken::Is::comma || text_[next].is_word_of("or and")) &&
           parse_natural(text_[next + 1].text);
         next += 2)
      listed.push_back(text_[next + 1].text);
    const bool goes_on = text_[next].is_word_of("etc") || text_[next + 1].is_word_of("etc");
    const bool is_split_letter = holds(split_letters_, token.sides[0]);
    if (sign == "=" && !goes_on && !(is_split_letter && has(value, "|") && value.size() == 3)) {
      for (const std::string& each : listed) add_count(each, at);
      are_alternatives_ |= listed.size() > 1 && text_[at + 1].is_word_of("or");
    } else if (sign == "=" && goes_on && value == "2") {
      range_ = {at, "≥ 2"};
    } else if (!is_split_letter &&
               ((sign == "≠" && value == "1") || (sign == ">" && value != "0") ||
                (sign == "≥" && value != "0" && value != "1"))) {
      range_ = {at, sign + " " + value};
    }
    return !is_split_letter || sign == "=";
  }

  [[nodiscard]] bool has_exponent_letter(const std::string& term) const {
    const auto letters = variables_of_word(alphabet_.name(0) + "^(" + term + ")", alphabet_)
                             .value_or(std::vector<std::string>{});
    return std::any_of(letters.begin(), letters.end(), [&](const std::string& name) {
      return holds(exponents_, name) && (!holds(split_letters_, name) || lone_name(term));
    });
  }

  // "xyyz = a^(p+1) b^p" shows that the writer has one y in mind.
  void note_fixed_result(const ProofToken& token, const std::string& copies) {
    for (std::size_t side = 1; side < token.sides.size() && parse_natural(copies) && copies != "1";
         ++side) {
      const auto letters = token.signs[side - 1] == "=" && has(token.sides[side], "^")
                               ? variables_of_word(token.sides[side], alphabet_)
                               : std::nullopt;
      if (letters &&
          std::all_of(letters->begin(), letters->end(),
                      [&](const std::string& name) { return is_fixed_number(name); }) &&
          cases_.back().pieces[1].empty())
        add_doubt(
            fields_.doubts,
            {"This pumped word is the same for every split, so the proof seems to choose one.",
             token.span});
    }
  }

  // "If |y| = k" supposes nothing.
  [[nodiscard]] bool names_length_of_y(const ProofToken& token) const {
    const std::string bars = "|" + letters_.pieces[1] + "|";
    return token.signs == std::vector<std::string>{"="} && holds(token.sides, bars) &&
           holds(split_letters_, token.sides[token.sides[0] == bars ? 1 : 0]);
  }

  // A statement about the split's numbers, made before the pumping or as a plain bound.
  void read_condition(std::size_t at) {
    const ProofToken& token = text_[at];
    if (token.signs.empty() || text_.follows(at, 2, "not")) return;
    const bool is_asserted =
        !text_.sentence_says(at, unasserted_words) &&
        (!count_at_ || text_.follows(at, 3, "since where with some because as"));
    if (!is_asserted && !names_length_of_y(token)) return;
    MathScope scope{.variables = {{"|x|"}, {"|y|"}}, .why_closed = "it is not of the split"};
    for (const std::string& name : split_letters_) scope.intern({name});
    const std::size_t own = scope.variables.size();
    for (const std::string& name : {letters_.length, letters_.second}) scope.intern({name});
    scope.piece_names = {letters_.pieces[0], letters_.pieces[1]};
    scope.piece_lengths = {Expression::variable(0), Expression::variable(1)};
    try {
      MathParser parser(token.text, alphabet_, scope);
      const std::vector<std::size_t> used = parser.condition().variables();
      parser.expect_end();
      const bool uses_other_bars =
          has(token.text, "|") && letters_.pieces != Letters{}.pieces && has(token.text, "|x");
      if (std::any_of(used.begin(), used.end(),
                      [&](std::size_t variable) { return variable < own; }) &&
          !uses_other_bars && !is_lemma_condition(token.text))
        add_once(cases_.back().conditions, token.text);
    } catch (const SyntaxError&) {
      // It is one of the sentences between, which are not judged.
    }
  }

  // Every split that is judged meets these anyway.
  [[nodiscard]] bool is_lemma_condition(const std::string& text) const {
    std::string plain =
        replace_all(replace_all(replace_all(without_spaces(text), "<=", "≤"), ">=", "≥"), "_", "");
    const std::string& y = letters_.pieces[1];
    return is_one_of(plain, {"|" + y + "|>0", "|" + y + "|≥1", y + "≠ε", y + "≠λ",
                             "|" + letters_.pieces[0] + y + "|≤" + letters_.length});
  }

  [[nodiscard]] bool counts_by_case() const {
    return cases_.size() > 1 && counts_.size() > 1 &&
           std::all_of(cases_.begin(), cases_.end(),
                       [](const Case& each) { return each.counts.size() == 1; });
  }

  void write_split() {
    Value list{.type = Value::Type::list, .key = "cases"};
    for (const Case& each : cases_) {
      ProseFields own;
      for (std::size_t piece = 0; piece < each.pieces.size(); ++piece) {
        if (!each.pieces[piece].empty())
          own.add(letters_.pieces[piece], each.pieces[piece], text_[each.at]);
      }
      if (!each.conditions.empty()) own.add("where", join(each.conditions, ", "), text_[each.at]);
      if (counts_by_case()) own.add("i", each.counts[0], text_[each.at]);
      list.items.push_back(std::move(own.map));
    }
    const std::vector<Value> entries = cases_.size() == 1 ? list.items[0].items : std::vector{list};
    fields_.map.items.insert(fields_.map.items.end(), entries.begin(), entries.end());
    if (text_.says("case cases") || cases_.size() > 1)
      add_doubt(fields_.doubts,
                {"The proof has cases, and some may have been missed or misread.", {}, true});
  }

  void write_counts() {
    if (counts_by_case()) return;
    if (count_at_) {
      fields_.claims_each_i = counts_.size() > 1 && !are_alternatives_ && cases_.size() == 1;
      return fields_.add("i", join(counts_, ", "), text_[*count_at_]);
    }
    if (range_) {
      if (text_.follows(range_->first, 3, "some choose pick take large enough"))
        add_doubt(fields_.doubts, {"This may mean some such number, and not every one.",
                                   text_[range_->first].span, true});
      return fields_.add("i", "any i " + range_->second, text_[range_->first]);
    }
    if (find_copies_in_words(text_, letters_.pieces[1], fields_)) return;
    if (says_one_) return fields_.add("i", "1", text_[*says_one_]);
    if (!speaks_of_pumping_piece(text_, letters_.pieces[1])) {
      fields_.missing = "the number of copies to pump, such as i = 2";
      return;
    }
    add_doubt(fields_.doubts, {"The number of copies is not given, and was taken to be 0 or 2."});
    fields_.add("i", "0, 2", text_[word_at_]);
  }

  const ProofText& text_;
  const Alphabet& alphabet_;
  Letters letters_;
  std::size_t word_at_;
  ProseFields& fields_;
  std::vector<std::string> exponents_, split_letters_, counts_;
  std::vector<Case> cases_{1};
  std::optional<std::size_t> count_at_, last_count_at_, says_one_;
  std::optional<std::pair<std::size_t, std::string>> range_;
  bool are_alternatives_ = false;
};

}  // namespace

bool find_pumping(const ProofText& text, const Alphabet& alphabet, ProseFields& fields) {
  const std::optional<ChosenWord> word = find_word(text, alphabet, fields);
  if (word) PumpingFinder(text, alphabet, *word, fields).run();
  if (!word && fields.missing.empty() && text.says("pump pumping"))
    fields.missing = "the word to pump, such as w = a^p b^p";
  return word || !fields.missing.empty();
}

}  // namespace myhill
