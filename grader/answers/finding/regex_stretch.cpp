#include "grader/answers/finding/regex_stretch.hpp"

#include "core/notation/text/prose.hpp"
#include "core/notation/text/tokens.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

class NeighbourWeigher {
 public:
  NeighbourWeigher(const Cut& cut, const std::vector<Stretch>& all,
                   const std::vector<const Stretch*>& chosen, Doubts& doubts)
      : cut_(cut), all_(all), chosen_(chosen), last_(*chosen.back()), doubts_(doubts) {}

  void weigh(const Stretch& each) {
    const bool is_chosen = holds(chosen_, &each);
    const bool shares_sentence = cut_[each.last].sentence == cut_[last_.last].sentence;
    if (!each.is_readable && may_be_the_answer(each))
      return add_doubt(doubts_, left_over(each.body, cut_.place(each.body)));
    if (!is_chosen && !shares_sentence) return;
    if (const Text words = change_to(each, is_chosen); !words.empty())
      return add_doubt(doubts_, doubt_about_remark(cut_, words, false));
    if (!is_chosen && &each > &last_ && cut_[each.first].has(Role::continues)) {
      const bool adds_words = cut_[each.first - 1].text != "by";
      // After a comma it goes on with the answer, and not with a remark.
      if (cut_[each.first - (adds_words ? 2 : 3)].text == ",")
        add_doubt(doubts_, doubt_about_remark(cut_, cut_.sentence_at(each.first), !adds_words));
    }
    const bool is_other_part =
        !is_chosen && !each.is_used && !each.is_readable && is_of_symbols(each);
    if (last_.stands == Stands::in_a_sentence && doubts_.empty() &&
        (is_other_part || (&each == &last_ && has_picture(cut_))))
      add_doubt(doubts_, {"This regex may be only a part of what the sentences describe.",
                          cut_.place(last_.body), true});
    if (&each == &last_ && (cut_[each.last].style & Document::italic) != 0 &&
        each.body.find_first_of("*^") == Text::npos)
      add_doubt(doubts_, {"An editor may have turned this regex's stars into italics.",
                          cut_.place(each.body), true});
  }

 private:
  using Text = std::string_view;
  using Stands = Stretch::Stands;

  [[nodiscard]] bool is_of_symbols(const Stretch& stretch) const {
    const Makeup makeup = makeup_of(stretch.body, cut_.alphabet);
    return makeup.names + makeup.letters == 0 && !makeup.has_relation;
  }

  [[nodiscard]] bool may_be_the_answer(const Stretch& unread) const {
    if ((unread.fills_line || unread.joins_names()) && holds(unread.uses, &last_)) return true;
    if (unread.stands < last_.stands || unread.stands == Stands::in_a_sentence) return false;
    return looks_like_a_regex(unread.body, cut_.alphabet) ||
           (unread.fills_line && has(unread.body, "*") && !unread.body.starts_with('L') &&
            !makeup_of(unread.body, cut_.alphabet).has_relation);
  }

  // The words of its sentence that may make another regex of it, if there are any.
  [[nodiscard]] Text change_to(const Stretch& stretch, bool is_chosen) const {
    const Cut::Part& part = cut_[stretch.last];
    const Text sentence = cut_.sentence_at(stretch.last);
    const Text rest = trim(sentence.substr(span_in(sentence, part.text).end));
    // "R or S" gives two pieces, which are settled as such.
    if (chosen_.size() > 1 && cut_[stretch.last + 2].is_formula()) return {};
    if (part.has(Role::amends) && (is_chosen || (stretch.is_readable && &stretch < &last_)))
      return rest.size() < 2 ? sentence : rest;
    if (is_chosen && is_taken_further(stretch, rest)) return rest;
    return is_chosen && chosen_.size() == 1 && cut_[stretch.first].has(Role::continues)
               ? cut_.sentence_at(stretch.first - 1)
               : Text();
  }

  // Whether the rest of a regex's line may do more than describe it. In English a phrase says when
  // it only describes. In any language, a symbol or a regex close behind may be an operand.
  [[nodiscard]] bool is_taken_further(const Stretch& stretch, Text rest) const {
    const Cut::Part& part = cut_[stretch.last];
    const std::size_t next = stretch.last + (cut_[stretch.last + 1].text == "," ? 2 : 1);
    const bool goes_on =
        cut_[next].block == part.block || is_listed(cut_[next].text, "and with then");
    if (cut_[next].is != Cut::Is::word || !goes_on || part.has(Role::describes)) return false;
    const std::vector<std::string> words = words_of(cut_.sentence_at(stretch.last).substr(0, 1000));
    const bool is_one_word =
        stretch.first == 0 && cut_[next + 1].is == Cut::Is::stop && is_ascii(rest);
    if (is_one_word || any_listed(words, "the is and of by with to one then that")) return true;
    return !is_ideograph(character_at(cut_[next].text, 0).code) &&
           std::any_of(all_.begin(), all_.end(), [&](const Stretch& other) {
             return (other.first == next + 1 || other.first == next + 2) && other.lead.empty() &&
                    cut_[other.first - 1].is == Cut::Is::word && is_of_symbols(other);
           });
  }

  const Cut& cut_;
  const std::vector<Stretch>& all_;
  const std::vector<const Stretch*>& chosen_;
  const Stretch& last_;
  Doubts& doubts_;
};

}  // namespace

bool Stretch::joins_names() const {
  std::string rest(body);
  for (const Stretch* part : uses) {
    if (part->name == body) return false;
    rest = replace_all(rest, part->name, "");
  }
  return trim(rest).empty();
}

Makeup makeup_of(std::string_view text, const Alphabet& alphabet) {
  Makeup makeup;
  for (std::size_t at = 0; at < text.size();) {
    const TextToken token = token_at(text, at, alphabet);
    at += token.size;
    if (token.is == TextToken::Is::symbol || holds(std::u32string_view(U"εϵλΛ∅Σ"), token.code)) {
      ++makeup.symbols;
    } else if (holds(std::u32string_view(U"*+|∪?^U"), token.code) ||
               token.level == TextToken::Level::raised) {
      ++makeup.operators;
    } else if (token.code == '_' || (token.code >= 'A' && token.code <= 'Z') ||
               token.level == TextToken::Level::lowered) {
      ++makeup.names;
    } else if (token.is == TextToken::Is::letter) {
      ++makeup.letters;
    } else if (holds(std::u32string_view(U"=<>≤≥≠∉⊆→#:∖‾×"), token.code) ||
               (token.code == U'∈' && at > token.size && at < text.size() && text[at] == ' ' &&
                text[at - token.size - 1] == ' ')) {
      makeup.has_relation = true;
    }
  }
  return makeup;
}

bool looks_like_a_regex(std::string_view text, const Alphabet& alphabet) {
  const Makeup makeup = makeup_of(text, alphabet);
  return makeup.operators > 0 && makeup.symbols > 0 && makeup.names == 0 &&
         makeup.letters <= makeup.symbols && !makeup.has_relation;
}

void doubt_neighbours(const Cut& cut, const std::vector<Stretch>& all,
                      const std::vector<const Stretch*>& chosen, Doubts& doubts) {
  NeighbourWeigher weigher(cut, all, chosen, doubts);
  for (const Stretch& each : all) weigher.weigh(each);
}

}  // namespace myhill
