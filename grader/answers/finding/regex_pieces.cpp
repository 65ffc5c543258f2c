#include "grader/answers/finding/regex_pieces.hpp"

#include <fmt/format.h>

#include <map>
#include <set>

#include "core/notation/regex_parts.hpp"
#include "core/notation/text/entries.hpp"
#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/answers/finding/regex_names.hpp"
#include "grader/answers/finding/regex_stretch.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using Is = Cut::Is;

class RegexFinder {
 public:
  RegexFinder(const Cut& cut, Plus plus)
      : cut_(cut), plus_(plus), budget_(cut.limits.work), names_(cut, budget_) {}

  FoundRegexes run(const std::function<bool(std::size_t)>& is_taken) {
    found_.lack = "No regular expression was found in this answer.";
    for (std::size_t block = 0; block < cut_.document.blocks.size(); ++block) {
      if (!is_taken || !is_taken(block)) collect(block);
    }
    link_names();
    // Most answers are one line, which the checker is about to read anyway.
    const bool is_all = stretches_.size() == 1 && stretches_[0].first == 0 && !is_taken &&
                        stretches_[0].last + 1 == cut_.parts.size() && stretches_[0].fills_line &&
                        cut_.document.blocks.size() == 1;
    std::vector<const Stretch*> candidates;
    for (Stretch& each : stretches_) {
      each.is_readable = is_all || can_be_read(each);
      if (each.is_readable && !each.is_used && each.name != "Σ") candidates.push_back(&each);
    }
    // Only the last of a family of named parts is used by no other.
    for (Stretch& each : stretches_) {
      if (each.is_readable && !each.uses.empty() && !each.lead.empty())
        each.stands = std::max(each.stands, Stands::alone);
    }
    drop_mentions(candidates);
    candidates.empty() ? offer_slip() : offer(candidates);
    return std::move(found_);
  }

 private:
  using Stands = Stretch::Stands;

  [[nodiscard]] bool opens_definition(std::size_t at) const {
    const Text from = cut_.document.text.text().substr(cut_.span(cut_[at].text).begin, 100);
    return names_.is_formal(at) &&
           as_regex_definition(from.substr(0, from.find('\n')), cut_.alphabet);
  }

  void collect(std::size_t block) {
    const std::size_t begin = cut_.first_after_labels(block);
    const std::size_t end = cut_.first_of(block + 1);
    bool has_words = !cut_.document.blocks[block].cells.empty();
    for (std::size_t at = begin; at < end; ++at)
      has_words |=
          cut_[at].is == Is::word && !names_.is_formal(at) &&
          !(is_listed(cut_[at].text, "where and") && at + 1 < end && opens_definition(at + 1));
    for (std::size_t first = begin, last = 0; first < end; first = last + 1) {
      last = first;
      if (has_words ? !names_.is_term(first)
                    : !names_.is_formal(first) && (cut_[first].text != "." || first > begin))
        continue;
      while (has_words && last + 1 < end && names_.is_term(last + 1) &&
             !(cut_[last].is_formula() && cut_[last + 1].is_formula()))
        ++last;
      // Without words, a line's dots and commas are the regex's own.
      for (std::size_t next = last + 1;
           !has_words && next < end && !(!names_.is_formal(next - 1) && opens_definition(next));
           ++next) {
        if (names_.is_formal(next)) last = next;
      }
      add(first, last, !has_words);
    }
  }

  void add(std::size_t first, std::size_t last, bool fills_line) {
    const Text text = through(cut_[first].text, cut_[last].text);
    budget_.spend(sizeof(Stretch) + 10 * text.size());
    Stretch stretch{first, last, {}, {}, text, Stands::in_a_sentence, fills_line};
    std::vector<Text> sides = sides_of(text, cut_.alphabet);
    // "... = L" only names what came before.
    if (sides.size() > 1 && sides.back().starts_with('L') && !has(sides.back(), "*"))
      sides.pop_back();
    if (const auto part = as_regex_definition(text, cut_.alphabet)) {
      stretch.name = part->name;
      stretch.lead = text.substr(0, span_in(text, part->body).begin);
      stretch.body = trim(part->body);
    }
    if (sides.back().size() < text.size()) stretch.body = sides.back();
    if (stretch.body.empty()) {
      if (cut_[last + 1].is == Is::word) defined_in_words_.push_back(last + 1);
      return;
    }
    const Cut::Part& before = cut_[first - 1];
    const Cut::Part& after = cut_[last + 1];
    const std::size_t end = cut_.span(text).end;
    const bool begins_clause = before.block != cut_[first].block || before.is == Is::label ||
                               before.is == Is::stop || before.text == ":";
    const bool ends_clause = after.is == Is::stop || after.text == "," || after.text == "(" ||
                             cut_.document.text.text()[end] == '\n';
    if (begins_clause && ends_clause) stretch.stands = Stands::alone;
    const bool goes_on = !stretches_.empty() && stretches_.back().last + 1 == first && fills_line &&
                         stretches_.back().stands == Stands::as_the_answer &&
                         (before.style & Document::boxed) == 0;
    if (goes_on ||
        (cut_[first].has(Role::answer) && (ends_clause || after.is == Is::word) &&
         (ends_clause || is_listed(after.text, "is which"))) ||
        (cut_[last].style & Document::boxed) != 0)
      stretch.stands = Stands::as_the_answer;
    stretches_.push_back(stretch);
  }

  // A name means its last definition before the use, or else the first after it.
  void link_names() {
    std::map<Text, std::vector<Stretch*>> definitions;
    for (Stretch& each : stretches_) {
      if (!each.name.empty() && !cut_.alphabet.word(each.name) && !has(each.body, each.name))
        definitions[each.name].push_back(&each);
    }
    for (Stretch& each : stretches_) {
      const Makeup makeup = makeup_of(each.body, cut_.alphabet);
      if (makeup.names + makeup.letters == 0 && !names_.is_any_a_word()) continue;
      add_uses(each, each, definitions, 0);
    }
  }

  void add_uses(Stretch& user, const Stretch& of,
                const std::map<Text, std::vector<Stretch*>>& definitions, std::size_t depth) {
    constexpr std::size_t deepest = 100;
    for (const auto& [name, all] : definitions) {
      budget_.spend(of.body.size() + all.size() + user.uses.size());
      if (name == of.name || !has(of.body, name) || depth > deepest) continue;
      const auto later =
          std::find_if(all.begin(), all.end(), [&](const Stretch* each) { return each > &of; });
      const Stretch* meant = later == all.begin() ? *later : *(later - 1);
      if (meant == &user || holds(user.uses, meant) || holds(open_, meant)) continue;
      open_.push_back(meant);
      add_uses(user, *meant, definitions, depth + 1);
      open_.pop_back();
      user.uses.push_back(meant);
    }
  }

  [[nodiscard]] Excerpt excerpt(const Stretch& stretch) const {
    Excerpt whole = excerpt_of(cut_, {stretch.body});
    RewrittenText text;
    for (const Stretch* part : stretch.uses) {
      for (const Text piece : {part->lead, part->body})
        text.append(cut_.document.text, cut_.span(piece));
      text.write("\n", cut_.place(part->body.substr(part->body.size())));
    }
    text.append(whole[0].value, {0, whole[0].value.text().size()});
    whole[0].value = std::move(text);
    return whole;
  }

  bool can_be_read(Stretch& stretch) {
    const Makeup makeup = makeup_of(stretch.body, cut_.alphabet);
    // A name that stands alone in a sentence only refers to its regex.
    if (makeup.has_relation ||
        (makeup.symbols + makeup.operators == 0 && !stretch.fills_line && stretch.uses.size() < 2 &&
         !stretch.joins_names()) ||
        (makeup.operators == 0 && stretch.stands == Stands::in_a_sentence && stretch.lead.empty()))
      return false;
    const RewrittenText text = excerpt(stretch)[0].value;
    budget_.spend(1000 + 20 * text.text().size());
    try {
      const RegexText regex(text.text(), cut_.alphabet, plus_, cut_.limits);
    } catch (const SyntaxError&) {
      return false;
    }
    for (const Stretch* part : stretch.uses)
      stretches_[static_cast<std::size_t>(part - stretches_.data())].is_used = true;
    return true;
  }

  [[nodiscard]] bool is_only_a_word(const Stretch& stretch) const {
    return stretch.uses.empty() && makeup_of(stretch.body, cut_.alphabet).operators == 0;
  }

  // Sentences quote examples, and the parts of a regex that they explain.
  void drop_mentions(std::vector<const Stretch*>& candidates) {
    std::erase_if(candidates, [](const Stretch* each) { return each->is_used; });
    const std::vector<const Stretch*> all = candidates;
    const bool has_regex =
        !std::all_of(all.begin(), all.end(), [&](auto* each) { return is_only_a_word(*each); });
    std::erase_if(candidates, [&](const Stretch* each) {
      if (each->stands == Stands::as_the_answer || (each->fills_line && all.size() == 2))
        return false;
      if (is_only_a_word(*each))
        return has_regex ||
               (!each->fills_line && each->lead.empty() && cut_[each->last].is_formula() &&
                cut_[each->first - 1].text != ":" && each->first > 0);
      return each->stands == Stands::in_a_sentence && cut_[each->last + 1].is != Is::stop &&
             std::any_of(stretches_.begin(), stretches_.end(), [&](const Stretch& other) {
               budget_.spend(other.body.size());
               return other.body.size() > each->body.size() && has(other.body, each->body) &&
                      (holds(all, &other) ||
                       (other.fills_line && looks_like_a_regex(other.body, cut_.alphabet)));
             });
    });
  }

  // Nothing can be read, so the likeliest formula gets the reader's message.
  void offer_slip() {
    const bool has_sentences =
        std::count_if(cut_.parts.begin(), cut_.parts.end(),
                      [](const Cut::Part& part) { return part.is == Is::word; }) > 1;
    const Stretch* best = nullptr;
    for (const Stretch& each : stretches_) {
      if ((looks_like_a_regex(each.body, cut_.alphabet) || (each.fills_line && !has_sentences)) &&
          (best == nullptr || each.stands >= best->stands))
        best = &each;
    }
    found_.are_readable = false;
    const std::vector<Text> lines = all_lines(cut_, false);
    if (best != nullptr) {
      found_.pieces.push_back(excerpt(*best));
      found_.is_set_apart = false;
    } else if (lines.size() == 1 && !has(trim(lines[0]), " ") &&
               makeup_of(lines[0], cut_.alphabet).symbols * 2 > lines[0].size()) {
      found_.pieces.push_back(excerpt_of(cut_, lines));
    }
  }

  void offer(const std::vector<const Stretch*>& candidates) {
    constexpr std::size_t most_pieces = 12;
    Stands top = Stands::in_a_sentence;
    for (const Stretch* each : candidates) top = std::max(top, each->stands);
    std::vector<const Stretch*> chosen;
    std::set<Text> seen;
    for (std::size_t at = candidates.size(); at-- > 0;) {
      const Stretch* each = candidates[at];
      if (each->stands != top || !seen.insert(each->body).second) continue;
      if (chosen.size() == most_pieces) {
        add_doubt(found_.doubts, {"There are too many regexes to tell which is the answer.",
                                  cut_.place(each->body)});
        break;
      }
      chosen.insert(chosen.begin(), each);
    }
    found_.is_set_apart = top != Stands::in_a_sentence;
    for (const Stretch* each : chosen) found_.pieces.push_back(readings_of(*each));
    for (const Stretch* each : candidates) {
      if (each->stands != top && each->body.size() > chosen.back()->body.size() &&
          found_.rivals.size() < most_pieces)
        found_.rivals.push_back(excerpt(*each));
    }
    // They may be the parts of one regex.
    std::vector<const Stretch*> parts;
    for (const Stretch& each : stretches_) {
      if (holds(chosen, &each) ||
          (each.is_readable && !each.is_used && each.uses.empty() && each.name != "Σ" &&
           (each.stands != Stands::in_a_sentence || !each.lead.empty())))
        parts.push_back(&each);
    }
    for (const Text joint : {")(", ")∪("}) {
      if (parts.size() > 1 && parts.size() <= most_pieces)
        found_.rivals.push_back(joined(parts, joint));
    }
    doubt_neighbours(cut_, stretches_, chosen, found_.doubts);
    doubt_definitions_in_words(*chosen.back());
    doubt_retractions(cut_, chosen.front()->last + 1, found_.doubts);
  }

  // In "A = 0+1, R = three of A", the regex is only a part of the answer.
  void doubt_definitions_in_words(const Stretch& chosen) {
    for (const std::size_t at : defined_in_words_) {
      const Text sentence = cut_.sentence_at(at);
      const Text words = trim(sentence.substr(span_in(sentence, cut_[at].text).begin));
      budget_.spend(sentence.size());
      const bool is_one_word = !has(words, " ");
      const bool names_it = is_one_word ? has(words, chosen.name)
                                        : is_listed(chosen.name, words.substr(0, words.find('.')));
      if (at < chosen.last || chosen.name.empty() || !names_it) continue;
      Doubt doubt = left_over(words, cut_.place(words));
      doubt.unless_correct = !is_one_word;
      add_doubt(found_.doubts, std::move(doubt));
    }
  }

  [[nodiscard]] Excerpt joined(const std::vector<const Stretch*>& chosen, Text joint) const {
    RewrittenText text;
    for (const Stretch* each : chosen) {
      text.write(each == chosen.front() ? "(" : joint, cut_.place(each->body));
      text.append(cut_.document.text, cut_.span(unwrapped_regex(each->body, cut_.alphabet)));
    }
    text.write(")", cut_.place(chosen.back()->body));
    return one_reading(std::move(text));
  }

  // A dot, a label or a word of one letter beside a regex could be a part of it.
  [[nodiscard]] Excerpt readings_of(const Stretch& stretch) const {
    Stretch wider = stretch;
    const Cut::Part& after = cut_[stretch.last + 1];
    const bool is_closed = (cut_[stretch.last].style & ~after.style &
                            (Document::math | Document::code | Document::boxed)) != 0 ||
                           stretch.body.ends_with('"');
    const bool has_dot = after.text == "." &&
                         after.text.data() == stretch.body.data() + stretch.body.size() &&
                         !is_closed;
    if (has_dot) wider.body = through(stretch.body, after.text);
    const bool follows_words = cut_[stretch.first - 1].block == cut_[stretch.first].block &&
                               cut_[stretch.first - 1].is == Is::word;
    Excerpt readings = with_both_stops(excerpt(wider),
                                       follows_words || cut_[stretch.last + 2].block == after.block,
                                       cut_.alphabet);
    const auto add_unlikely = [&](Text body, Text part, const char* cause) {
      wider.body = body;
      readings.push_back(excerpt(wider)[0]);
      readings.back().doubts.push_back(
          unlikely_reading(fmt::format("{} {}", quote(part), cause), cut_.place(part)));
    };
    const Text label = cut_.label ? cut_.label->text : "";
    const bool is_plain = (cut_[stretch.first].style & (Document::math | Document::code)) == 0;
    if (is_plain && stretch.lead.empty() && cut_[stretch.first - 1].text.data() == label.data() &&
        cut_[stretch.first - 1].block == cut_[stretch.first].block && label.size() > 1 &&
        (label.back() == '.' || label[0] == '(') && cut_.alphabet.word(loose_name(label)))
      add_unlikely(through(label, stretch.body), label, "may be a label, or part of the answer.");
    const Text body = stretch.body;
    const Text front = body.substr(0, body.find(' ')), back = body.substr(body.rfind(' ') + 1);
    if (front.size() == body.size()) return readings;
    const bool is_number = front.find_first_not_of("0123456789.") == Text::npos &&
                           (follows_words || (stretch.first == 0 && front[0] != '0'));
    if (is_plain &&
        (is_number || (!stretch.fills_line && front.size() == 1 && is_letter(front[0]))))
      add_unlikely(body.substr(front.size()), front, "may belong to the words before the regex.");
    if (back.size() > 2 && holds(Text("(["), back[0]) &&
        parse_natural(back.substr(1, back.size() - 2)))
      add_unlikely(body.substr(0, body.size() - back.size()), back,
                   "may be a reference, and no part of the regex.");
    return readings;
  }

  const Cut& cut_;
  Plus plus_;
  Budget budget_;
  RegexNames names_;
  std::vector<std::size_t> defined_in_words_;  // the first word after each such "R ="
  std::vector<Stretch> stretches_;
  std::vector<const Stretch*> open_;  // the parts whose own names are being looked up
  FoundRegexes found_;
};

}  // namespace

FoundRegexes find_regexes(const Cut& cut, Plus plus,
                          const std::function<bool(std::size_t)>& is_taken) {
  return RegexFinder(cut, plus).run(is_taken);
}

}  // namespace myhill
