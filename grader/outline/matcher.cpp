#include "grader/outline/matcher.hpp"

#include <fmt/format.h>

#include <array>
#include <set>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"

namespace myhill {
namespace {

using Words = std::vector<NameWord>;

// The words that matter to an id: "Question 1, part b" gives q, 1 and b.
Words id_words(std::string_view text) {
  Words words;
  for (NameWord& word : name_words(text.substr(0, 1000))) {
    if (word.text == "part" && !words.empty() && words.back().is_number()) continue;
    if (!words.empty() && is_item_word(words.back().text)) {
      constexpr std::array numbers{"one", "two",   "three", "four", "five",
                                   "six", "seven", "eight", "nine"};
      const auto* const spelled = std::find(numbers.begin(), numbers.end(), word.text);
      if (spelled != numbers.end()) word.text = std::to_string(spelled - numbers.begin() + 1);
    }
    if (word.text == "question") word.text = "q";
    if (word.text == "exercise") word.text = "ex";
    if (word.text == "problem") word.text = "p";
    words.push_back(std::move(word));
  }
  return words;
}

// "hw3-q2b-parity" gives 2 and b, and "ends-in-01" nothing.
Numbering numbering_of(const Words& id) {
  std::size_t at = id.size() > 2 && is_assignment_word(id[0].text) && id[1].is_number() ? 2 : 0;
  if (at + 1 < id.size() && is_item_word(id[at].text)) ++at;
  Numbering numbering;
  for (; at < id.size(); ++at) {
    const bool is_part = id[at].text.size() == 1 || is_listed(id[at].text, "ii iii iv vi");
    if (!id[at].is_number() && !(is_part && (!numbering.empty() || id.size() == 1))) break;
    numbering.push_back(id[at].text);
  }
  return numbering;
}

bool matches_at(const Words& words, std::size_t at, const std::vector<std::string>& wanted) {
  const std::size_t end = at + wanted.size();
  if (wanted.empty() || end > words.size() ||
      !std::equal(wanted.begin(), wanted.end(), words.begin() + static_cast<std::ptrdiff_t>(at),
                  [](const std::string& a, const NameWord& b) { return a == b.text; }))
    return false;
  return end == words.size() || !words[end].is_glued || is_affix_word(words[end].text) ||
         (words[end].text == "v" && end + 1 < words.size()) || words[end].text == "题";
}

// How surely the number at `at` is an exercise's. That of "hw3" is not, though that of "q3" is.
std::optional<Fit> fit_of_number(const Words& words, std::size_t at, std::size_t parts) {
  const NameWord& number = words[at];
  const std::size_t digits = number.place.end - number.place.begin;
  if (!number.is_number() || (digits > 2 && digits > number.text.size()) || is_in_date(words, at))
    return std::nullopt;
  if (at == 0) return Fit::number;
  const std::string& before = words[at - 1].text;
  if (is_item_word(before)) return Fit::worded;
  if (before == "part" || (parts > 1 && is_assignment_word(before))) return Fit::number;
  if (number.is_glued || is_counting_word(before)) return std::nullopt;
  return Fit::number;
}

// In "q7_b", q7 is only the beginning of q7b.
std::vector<Mention> surest(const std::vector<Mention>& all) {
  std::vector<Mention> kept;
  for (const Mention& mention : all) {
    const auto covers = [&](const Mention& other) {
      return other.place.begin <= mention.place.begin && other.place.end >= mention.place.end &&
             other.place.end - other.place.begin > mention.place.end - mention.place.begin;
    };
    if (std::any_of(all.begin(), all.end(), covers)) continue;
    if (!kept.empty() && mention.fit > kept[0].fit) kept.clear();
    if (kept.empty() || mention.fit == kept[0].fit) kept.push_back(mention);
  }
  return kept;
}

template <class Index>
std::vector<std::uint32_t> listed_under(const Index& index, const std::string& key) {
  const auto found = index.find(key);
  return found == index.end() || key.empty() ? std::vector<std::uint32_t>() : found->second;
}

std::string plain_prompt(const Exercise& exercise) {
  try {
    return std::string(plain_notation(exercise.prompt, exercise.alphabet).text());
  } catch (const LimitReached&) {
    return exercise.prompt;
  }
}

}  // namespace

ExerciseMatcher::ExerciseMatcher(const Assignment& assignment) : assignment_(assignment) {
  std::map<Numbering, std::size_t> uses;
  for (const auto& exercise : assignment.exercises) {
    exact_.emplace(exercise->id, known_.size());
    exact_.emplace(lower(exercise->id), known_.size());
    const Words words = id_words(exercise->id);
    known_.push_back({{}, numbering_of(words), {}, plain_prompt(*exercise)});
    for (const NameWord& word : words) known_.back().id_words.push_back(word.text);
    ++uses[known_.back().numbering];
  }
  counts_by_position_ =
      known_.size() > 1 && std::all_of(known_.begin(), known_.end(), [](const Known& each) {
        return each.numbering.empty() || !is_digit(each.numbering[0][0]);
      });
  for (std::uint32_t i = 0; i < known_.size(); ++i) {
    Known& known = known_[i];
    const Exercise& exercise = *assignment.exercises[i];
    const bool is_numbered = !known.numbering.empty() && uses[known.numbering] == 1;
    known.path = is_numbered ? known.numbering : Numbering{"#" + exercise.id};
    add_question(i);
    for (const char32_t symbol : characters(join(exercise.alphabet.names(), ""))) {
      if (is_alphanumeric(symbol) && (exercise.alphabet.size() <= 4 || is_digit(symbol)))
        usual_symbols_.add(symbol);
    }
    longest_id_ = std::max(longest_id_, known.id_words.size());
    for (const std::string& key : std::set{join(known.id_words, " "), join(known.numbering, " "),
                                           counts_by_position_ ? std::to_string(i + 1) : ""})
      by_words_[key].push_back(i);
    std::set wordings{loose_name(exercise.title), loose_name(exercise.prompt),
                      loose_name(known.prompt)};
    for (const char* key : {"title", "prompt"}) {
      for (const std::string& each : wordings_of(exercise, key)) wordings.insert(loose_name(each));
    }
    for (const std::string& wording : wordings) by_wording_[wording].push_back(i);
  }
}

void ExerciseMatcher::add_question(std::uint32_t exercise) {
  Question* above = &questions_[{}];
  for (const std::string& key : known_[exercise].path) {
    Numbering path = above->path;
    path.push_back(key);
    const auto [entry, is_new] = questions_.try_emplace(path, Question{path});
    if (is_new) above->parts.push_back(&entry->second);
    above = &entry->second;
  }
  above->exercise = exercise;
}

const Question* ExerciseMatcher::question(const Numbering& path) const {
  const auto found = questions_.find(path);
  return found == questions_.end() ? nullptr : &found->second;
}

std::optional<std::uint32_t> ExerciseMatcher::by_id(const std::string& text) const {
  auto exact = exact_.find(text);
  if (exact == exact_.end()) exact = exact_.find(lower(trim(text)));
  if (exact != exact_.end()) return exact->second;
  std::vector<std::string> words;
  for (NameWord& word : id_words(text)) words.push_back(std::move(word.text));
  std::vector<std::uint32_t> found = listed_under(by_words_, join(words, " "));
  std::erase_if(found, [&](std::uint32_t i) { return known_[i].id_words != words; });
  return found.size() == 1 ? std::optional(found[0]) : std::nullopt;
}

std::optional<Mention> ExerciseMatcher::by_label(std::string_view text) const {
  const std::optional<Mention> mention = sole(within(text));
  if (!mention) return std::nullopt;
  const auto says_more = [&](std::string_view rest) {
    return !personal_part(rest, assignment_.title).empty();
  };
  return says_more(text.substr(0, mention->place.begin)) ||
                 says_more(text.substr(mention->place.end))
             ? std::nullopt
             : mention;
}

std::vector<std::uint32_t> ExerciseMatcher::by_wording(std::string_view text) const {
  return listed_under(by_wording_, loose_name(text.substr(0, 10'000)));
}

std::vector<Mention> ExerciseMatcher::within(std::string_view text) const {
  const Words words = id_words(text);
  std::vector<Mention> all;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const auto add_number = [&](std::uint32_t exercise, const Numbering& numbering, Fit at_most) {
      if (!matches_at(words, at, numbering)) return;
      if (const std::optional<Fit> fit = fit_of_number(words, at, numbering.size())) {
        all.push_back({exercise,
                       std::min(*fit, at_most),
                       {words[fit == Fit::worded ? at - 1 : at].place.begin,
                        words[at + numbering.size() - 1].place.end}});
      }
    };
    std::set<std::uint32_t> likely;
    std::string key;
    for (std::size_t end = at; end < std::min(words.size(), at + longest_id_); ++end) {
      key.append(end == at ? "" : " ").append(words[end].text);
      for (const std::uint32_t i : listed_under(by_words_, key)) likely.insert(i);
    }
    for (const std::uint32_t i : likely) {
      const Known& known = known_[i];
      // An id that is only a number needs the same care as any number.
      if (matches_at(words, at, known.id_words) &&
          (!words[at].is_number() || known.id_words != known.numbering)) {
        all.push_back(
            {i, Fit::id, {words[at].place.begin, words[at + known.id_words.size() - 1].place.end}});
      }
      add_number(i, known.numbering, Fit::worded);
      if (counts_by_position_) add_number(i, {std::to_string(i + 1)}, Fit::position);
    }
  }
  return surest(all);
}

std::vector<Mention> ExerciseMatcher::in_file_name(std::string_view name) const {
  const std::string_view stem = without_copy_number(without_extensions(name));
  for (const std::string_view whole : {name, name.substr(0, name.rfind('.')), stem}) {
    const auto exact = exact_.find(lower(whole));
    if (exact != exact_.end())
      return {{exact->second, parse_natural(whole) ? Fit::number : Fit::id, {0, whole.size()}}};
  }
  std::vector<Mention> mentions = within(stem);
  if (!mentions.empty() && mentions[0].fit > Fit::number) return mentions;
  const std::vector<std::uint32_t> titled = by_wording(stem);
  return titled.size() == 1 ? std::vector<Mention>{{titled[0], Fit::worded, {0, stem.size()}}}
                            : mentions;
}

std::string ExerciseMatcher::ids_of(const std::vector<Mention>& mentions) const {
  std::vector<std::string> ids;
  for (const Mention& mention : mentions) {
    const std::string& id = assignment_.exercises[mention.exercise]->id;
    if (!holds(ids, id)) ids.push_back(id);
  }
  return join(ids, ", ");
}

std::optional<Mention> sole(const std::vector<Mention>& mentions) {
  const auto differs = [&](const Mention& each) { return each.exercise != mentions[0].exercise; };
  if (mentions.empty() || std::any_of(mentions.begin(), mentions.end(), differs))
    return std::nullopt;
  return mentions[0];
}

Doubt placed_by_position(const Exercise& exercise) {
  return {
      fmt::format("Only its position says that this is the answer to {}.", exercise.id), {}, true};
}

}  // namespace myhill
