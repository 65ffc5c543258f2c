#include "grader/answers/arguments/prose_word.hpp"

#include "core/support/text.hpp"

namespace myhill {
namespace {

constexpr std::string_view choosing_words =
    "choose chose chosen choosing pick picking take taking consider select use using let set";

std::string_view without_bars(std::string_view side) {
  return side.size() > 2 && side.starts_with('|') && side.ends_with('|')
             ? side.substr(1, side.size() - 2)
             : side;
}

struct Candidate {
  std::size_t at;
  std::string text, name;
  std::vector<std::string> variables;
  bool is_named;  // by a letter, or as the word that is split
  bool is_cued;
};

class WordFinder {
 public:
  WordFinder(const ProofText& text, const Alphabet& alphabet, ProseFields& fields)
      : text_(text), alphabet_(alphabet), fields_(fields) {}

  std::optional<ChosenWord> run() {
    find_pieces();
    find_length();
    for (std::size_t at = 0; at < text_.size(); ++at) collect(at);
    if (has_outer_parts()) {
      fields_.missing = "one word to pump. Pumping within a chosen part of a word is not judged";
      return std::nullopt;
    }
    const Candidate* word = choose();
    if (word == nullptr) return std::nullopt;
    note_rivals(*word);
    const std::vector<std::string> definition = define_numbers(*word);
    letters_.word = word->name;
    const ProofToken& token = text_[word->at];
    fields_.add("length", letters_.length, token);
    fields_.add("word", (word->name.empty() ? "" : word->name + " = ") + word->text, token);
    if (!definition.empty()) fields_.add("let", join(definition, ", "), token);
    if (letters_.pieces != Letters{}.pieces)
      fields_.add("split", join({letters_.pieces.begin(), letters_.pieces.end()}, " "), token);
    return ChosenWord{letters_, word->at};
  }

 private:
  void find_pieces() {
    for (const auto find : {pieces_in_pumped, pieces_in}) {
      for (const ProofToken& token : text_) {
        for (const std::string& side : token.sides) {
          const std::optional<PieceNames> pieces = find(without_bars(side), alphabet_);
          if (!pieces) continue;
          letters_.pieces = *pieces;
          return;
        }
      }
    }
  }

  // A letter that stands alone, or with a lower bound.
  [[nodiscard]] std::optional<std::string> number_named(std::size_t at) const {
    const ProofToken& token = text_[at];
    auto name = token.is_formula() ? lone_name(token.sides[0]) : std::nullopt;
    if (!name || name->starts_with('L') || holds(letters_.pieces, *name) || alphabet_.word(*name))
      return std::nullopt;
    return name;
  }

  void find_length() {
    const std::string bound = "|" + letters_.pieces[0] + letters_.pieces[1] + "|";
    for (const ProofToken& token : text_) {
      for (std::size_t side = 0; side < token.signs.size() && !length_; ++side) {
        if (replace_all(without_spaces(token.sides[side]), "_", "") == bound &&
            token.signs[side] == "≤")
          length_ = lone_name(token.sides[side + 1]);
      }
    }
    for (std::size_t at = 0; at < text_.size() && !length_; ++at) {
      const bool is_after = text_.follows(at, 3, "length constant number") &&
                            text_.follows(at, 5, "pumping") && !text_.follows(at, 2, "for of") &&
                            !text_.follows(at, 2, choosing_words);
      const bool is_before = (text_[at + 1].is_word_of("be is denote as") &&
                              text_.precedes(at, 6, "pumping constant states")) ||
                             text_[at + 1].is_word_of("states");
      const bool is_given = text_.follows(at, 2, "constant integer") &&
                            text_.sentence_says(at, "pumping lemma") &&
                            text_.sentence_says(at, "exists there");
      const bool is_called = text_[at - 1].is_word_of("be") && text_.follows(at, 4, "pumping");
      if ((is_after || is_before || is_given || is_called) &&
          !text_.precedes(at, 3, "regular prime") && !text_.precedes(at, 3, "string word language"))
        length_ = number_named(at);
    }
  }

  void collect(std::size_t at) {
    const ProofToken& token = text_[at];
    if (!token.is_formula()) return;
    const bool is_equation = !token.signs.empty() && token.signs[0] == "=";
    std::string name = is_equation ? lone_name(token.sides[0]).value_or("") : "";
    if (alphabet_.word(name)) name.clear();
    bool is_split = false;
    for (const std::string& side : token.sides) {
      if (pumped_copies(side, letters_.pieces)) return;
      is_split |= pieces_in(side, alphabet_).has_value();
    }
    const bool is_other = !is_split && is_equation &&
                          (name.empty() ? !variables_of_word(token.sides[0], alphabet_)
                                        : name.starts_with('L') ||
                                              (holds(letters_.pieces, name) && !names_word(name)));
    if (is_other || text_.follows(at, 1, "language")) return;
    for (const std::string& side : token.sides) {
      auto variables = is_set_text(side) ? std::nullopt : variables_of_word(side, alphabet_);
      const bool is_number =
          variables && variables->empty() &&
          (side.size() < 2 || (name.size() == 1 && name[0] >= 'i' && name[0] <= 'q'));
      if (!variables || is_number) continue;
      const bool is_cued = text_.follows(at, 4, choosing_words) ||
                           text_.follows(at, 3, "string word pump pumping write split");
      candidates_.push_back(
          {at, side, name, std::move(*variables), is_split || !name.empty(), is_cued});
      return;
    }
  }

  // The stronger lemma, in which xyz is chosen and y = uvw is split.
  [[nodiscard]] bool has_outer_parts() const {
    const auto is_given = [&](const char* name) {
      return !holds(letters_.pieces, name) &&
             std::any_of(text_.begin(), text_.end(), [&](const ProofToken& token) {
               return token.sides.size() > 1 && token.sides[0] == name;
             });
    };
    return names_word("y") && is_given("x") && is_given("z");
  }

  // As the w of "w = uvw" does.
  [[nodiscard]] bool names_word(const std::string& name) const {
    return std::any_of(text_.begin(), text_.end(), [&](const ProofToken& token) {
      return token.sides.size() == 2 && token.sides[0] == name &&
             pieces_in(token.sides[1], alphabet_);
    });
  }

  // The first of those that are most plainly put forward.
  [[nodiscard]] const Candidate* choose() const {
    const auto rank = [&](const Candidate& each) {
      const bool has_length = length_ && holds(each.variables, *length_);
      if (each.variables.size() > 2 || (each.variables.size() == 2 && length_ && !has_length))
        return 0;
      const int put_forward = each.is_named ? 3 : each.is_cued ? 2 : 0;
      if (each.variables.empty()) return std::min(put_forward, 1);
      return put_forward + (has_length && each.variables.size() == 1 ? 1 : 0) +
             (put_forward > 0 && has_length ? 1 : 0);
    };
    const Candidate* best = nullptr;
    for (const Candidate& each : candidates_) {
      // What comes after a named word is about that word.
      if (best != nullptr && best->is_named && !best->variables.empty() &&
          (best->is_cued || !each.is_cued))
        break;
      if (rank(each) > (best == nullptr ? 0 : rank(*best))) best = &each;
    }
    return best;
  }

  void note_rivals(const Candidate& word) {
    for (const Candidate& other : candidates_) {
      const bool is_chosen = (other.is_named && (other.name == word.name || other.is_cued)) ||
                             text_.follows(other.at, 3, "choose pick instead");
      const bool has_new_letter =
          std::any_of(other.variables.begin(), other.variables.end(),
                      [&](const std::string& name) { return !holds(word.variables, name); });
      if (is_chosen && !has_new_letter && squeezed(other.text) != squeezed(word.text))
        add_doubt(fields_.doubts,
                  {"This seems to be a second word to pump.", text_[other.at].span});
    }
  }

  static std::string squeezed(std::string text) {
    std::erase_if(text, [](char c) { return holds(std::string_view(" (){}"), c); });
    return text;
  }

  // What the text says of a letter: that it is prime, and what it is at least.
  [[nodiscard]] std::vector<std::string> said_of(const std::string& name,
                                                 const std::string& length) const {
    std::vector<std::string> said;
    const auto say = [&](const std::string& statement) {
      if (!holds(said, statement)) said.push_back(statement);
    };
    for (std::size_t at = 0; at < text_.size(); ++at) {
      const ProofToken& token = text_[at];
      if (number_named(at) != name) continue;
      const bool is_prime = text_.follows(at, 2, "prime") ||
                            (text_.precedes(at, 5, "prime") && !text_.precedes(at, 3, "not"));
      if (is_prime) say(name + " is prime");
      if (token.signs.size() == 1 && has(token.sides[1], length) && !has(token.sides[1], "|") &&
          is_one_of(token.signs[0], {"≥", ">", "="}))
        say(name + " " + token.signs[0] + " " + token.sides[1]);
      if (!token.signs.empty()) continue;
      const bool is_strict = text_.precedes(at, 8, "greater larger bigger exceeding above") &&
                             !text_.precedes(at, 10, "equal");
      const std::optional<std::size_t> next = text_.next_formula(at, 10);
      const ProofToken& bound = text_[next.value_or(text_.size())];
      if (bound.sides.size() == 2 && bound.sides[0].empty() && has(bound.sides[1], length)) {
        say(name + " " + bound.signs[0] + " " + bound.sides[1]);
      } else if (is_strict || text_.precedes(at, 10, "least equal")) {
        if (bound.sides.size() == 1 && has(bound.text, length))
          say(name + (is_strict ? " > " : " ≥ ") + bound.text);
        if (text_.precedes(at, 12, "pumping"))
          say(join({name, is_strict ? ">" : "≥", length}, " "));
      }
    }
    return said;
  }

  // Without a named length, a bound such as q ≥ n shows which letter it is.
  void guess_length(const Candidate& word) {
    for (std::size_t at = 0; at < text_.size() && !length_; ++at) {
      const ProofToken& token = text_[at];
      if (token.signs.size() != 1 || !holds(word.variables, token.sides[0]) ||
          !is_one_of(token.signs[0], {"≥", ">"}))
        continue;
      const auto bound =
          variables_of_word(alphabet_.name(0) + "^(" + token.sides[1] + ")", alphabet_);
      if (bound && bound->size() == 1 && (*bound)[0] != token.sides[0]) length_ = (*bound)[0];
    }
    if (length_ || word.variables.empty()) return;
    const std::string& first = word.variables[0];
    const std::string unnamed = first == "p" ? "n" : "p";
    const bool is_chosen = word.variables.size() == 1 && said_of(first, unnamed).size() > 1;
    length_ = is_chosen ? unnamed : holds(word.variables, "p") ? "p" : first;
  }

  std::vector<std::string> define_numbers(const Candidate& word) {
    guess_length(word);
    letters_.length = length_.value_or("p");
    for (std::size_t at = 0; at < text_.size(); ++at) {
      const ProofToken& token = text_[at];
      const bool is_fixed =
          token.sides.size() == 2 && token.signs[0] == "=" && parse_natural(token.sides[1]);
      const bool is_limited =
          text_.follows(at, 1, "prime even odd") ||
          (text_[at + 1].is_word_of("is be") && text_.precedes(at, 3, "prime even odd") &&
           text_.sentence_says(at, "assume suppose let where"));
      if (number_named(at) == letters_.length && (is_fixed || is_limited) &&
          !word.variables.empty())
        add_doubt(
            fields_.doubts,
            {"This seems to choose the pumping length, which the opponent does.", token.span});
    }
    const auto second =
        std::find_if(word.variables.begin(), word.variables.end(),
                     [&](const std::string& name) { return name != letters_.length; });
    if (second == word.variables.end()) return {};
    letters_.second = *second;
    std::vector<std::string> said = said_of(*second, letters_.length);
    if (std::none_of(said.begin(), said.end(),
                     [](const std::string& each) { return !each.ends_with("prime"); })) {
      add_doubt(fields_.doubts, {"The text does not seem to say how " + *second + " depends on " +
                                     letters_.length + ".",
                                 text_[word.at].span});
      said.push_back(*second + " ≥ " + letters_.length);
    }
    return said;
  }

  const ProofText& text_;
  const Alphabet& alphabet_;
  ProseFields& fields_;
  Letters letters_;
  std::optional<std::string> length_;
  std::vector<Candidate> candidates_;
};

}  // namespace

std::optional<std::string> pumped_copies(std::string_view side, const PieceNames& pieces) {
  const std::optional<std::string> copies = copies_in(without_bars(side), pieces);
  // |xz| is a length that proofs use, and xyz is the word itself.
  return (copies == "1" && !has(side, "^")) || (side.starts_with('|') && !has(side, pieces[1]))
             ? std::nullopt
             : copies;
}

std::optional<ChosenWord> find_word(const ProofText& text, const Alphabet& alphabet,
                                    ProseFields& fields) {
  return WordFinder(text, alphabet, fields).run();
}

}  // namespace myhill
