#include "grader/feedback/diagnoses.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/feedback/wording.hpp"

namespace myhill {
namespace {

// As the ε of (a|) is.
bool is_unwritten(const RegexNode& node) { return node.span.begin == node.span.end; }

class RegexWording {
 public:
  RegexWording(const RegexFault& fault, const Regex& regex, const Alphabet& alphabet)
      : fault_(fault),
        alphabet_(alphabet),
        part_(is_unwritten(regex.nodes[fault.part])
                  ? "the empty alternative of the underlined part"
                  : "the underlined " + to_text({regex.nodes, fault.part}, alphabet, longest_part)),
        word_(concatenated(fault.pieces)) {}

  [[nodiscard]] std::string sentence() const {
    using Reason = RegexFault::Reason;
    switch (fault_.reason) {
      case Reason::wrong_branch:
        return cut() + " No word that is matched through this part is in the language.";
      case Reason::needless:
        return cut() + " The only words that this part adds to your regex are wrong ones.";
      case Reason::too_loose:
        return cut() + too_loose();
      case Reason::wrong_piece:
        return cut() +
               " Something else is needed there. As it stands, your regex matches no word of the "
               "language.";
      case Reason::matched:
        return cut();
      case Reason::dies:
        return where_it_dies();
      case Reason::ends:
        break;
    }
    const std::string match = brief(with_right_piece(1), alphabet_);
    if (word_.empty())
      return fmt::format(
          "your regex cannot match ε: it expects more, such as {}. Its shortest match is {}.",
          part_, match);
    return fmt::format(
        "your regex can read all of {}, but cannot stop there: it expects more, such as {}. Its "
        "shortest match that begins this way is {}.",
        brief(word_, alphabet_), part_, match);
  }

 private:
  static constexpr std::size_t longest_part = 40;
  static constexpr std::size_t longest_cut = 60;

  [[nodiscard]] Word with_right_piece(std::size_t replaced) const {
    std::vector<Word> pieces = fault_.pieces;
    pieces[replaced] = fault_.right_piece;
    return concatenated(pieces);
  }

  [[nodiscard]] std::string too_loose() const {
    const Word right_word = with_right_piece(fault_.blamed_piece);
    return fmt::format(
        " This part allows too much: {} is fine there{}, but {} is not.",
        brief(fault_.right_piece, alphabet_),
        right_word == fault_.right_piece ? "" : ", as in " + brief(right_word, alphabet_),
        brief(fault_.pieces[fault_.blamed_piece], alphabet_));
  }

  [[nodiscard]] std::string cut() const {
    if (fault_.pieces.size() == 1)
      return fmt::format("{} matches {}{}.", part_, word_.empty() ? "" : "all of ",
                         brief(word_, alphabet_));
    std::string before, after;
    const std::vector<std::string> pieces = spelt(fault_.pieces, alphabet_);
    for (std::size_t i = 0; i < pieces.size(); ++i) {
      if (i < fault_.blamed_piece) before += pieces[i] + " · ";
      if (i > fault_.blamed_piece) after += " · " + pieces[i];
    }
    const std::string& piece = pieces[fault_.blamed_piece];
    return fmt::format("{0} is matched as {1}[{2}]{3}, where [{2}] comes from {4}.",
                       brief(word_, alphabet_), abridge(before, longest_cut),
                       piece.empty() ? "ε" : abridge(piece), abridge(after, longest_cut), part_);
  }

  [[nodiscard]] std::string where_it_dies() const {
    std::vector<std::string> allowed;
    for (const Symbol symbol : fault_.next_symbols) allowed.push_back(brief({symbol}, alphabet_));
    if (allowed.empty() && !fault_.may_end) return "your regex matches no word at all.";
    if (fault_.pieces[0].empty()) {
      return allowed.empty()
                 ? "your regex matches only ε."
                 : fmt::format("a match can begin only with {}, so {} fails at its first symbol.",
                               one_of(allowed), brief(word_, alphabet_));
    }
    return fmt::format(
        "matching {} gets as far as {}. There your regex {}, but the word goes on with {}.",
        brief(word_, alphabet_), brief(fault_.pieces[0], alphabet_),
        allowed.empty()
            ? "is at its end"
            : (fault_.may_end ? "allows only " : "expects ") + one_of(allowed) + " next",
        brief({fault_.pieces[1][0]}, alphabet_));
  }

  const RegexFault& fault_;
  const Alphabet& alphabet_;
  std::string part_;
  Word word_;
};

// A part that is unwritten has no characters to underline, so the part that holds it stands in.
Span place_of(const Regex& regex, NodeId part) {
  for (NodeId id = part; id < regex.nodes.size() && is_unwritten(regex.nodes[part]); ++id) {
    const RegexNode& node = regex.nodes[id];
    if ((!node.is_leaf() && node.left == part) || (node.is_binary() && node.right == part))
      part = id;
  }
  return regex.nodes[part].span;
}

}  // namespace

void explain_fault(Result& result, const RegexFault& fault, const Regex& regex,
                   const Alphabet& alphabet) {
  using Reason = RegexFault::Reason;
  constexpr const char* reasons[] = {"wrong-branch", "needless", "too-loose", "wrong-piece",
                                     "matched",      "dies",     "ends"};
  JsonObject fields;
  fields.text("reason", reasons[static_cast<std::size_t>(fault.reason)])
      .texts("pieces", spelt(fault.pieces, alphabet));
  if (fault.reason == Reason::dies) {
    std::vector<std::string> next;
    for (const Symbol symbol : fault.next_symbols) next.push_back(alphabet.name(symbol));
    fields.texts("next", next);
  } else if (fault.reason != Reason::ends) {
    fields.number("piece", static_cast<double>(fault.blamed_piece));
  }
  if (fault.reason == Reason::too_loose || fault.reason == Reason::ends)
    fields.text(fault.reason == Reason::ends ? "rest" : "right_piece",
                alphabet.spell(fault.right_piece));
  result.diagnosis = std::make_shared<const Diagnosis>(Diagnosis{fields, std::nullopt});
  result.say("diagnosis", "Hint: " + RegexWording(fault, regex, alphabet).sentence(),
             place_of(regex, fault.part));
}

}  // namespace myhill
