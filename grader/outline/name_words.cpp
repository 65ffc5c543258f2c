#include "grader/outline/name_words.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

constexpr std::string_view item_words =
    "q qn qu ques question p pb prob problem ex exo exercise task no nr item answer ans solution "
    "sol "
    "aufgabe frage ejercicio pregunta problema exercice esercizio opgave questão exercício zadanie "
    "übung problème exercici soru úloha bài задача задание 练习 习题 第 問 問題 问题 문제";
constexpr std::string_view assignment_words =
    "hw hwk homework assignment assign asgn pset problemset worksheet quiz exam midterm "
    "hausaufgabe "
    "übungsblatt tarea devoir";
constexpr std::string_view version_words =
    "version attempt revision draft copy kopie copia copie final fixed revised updated corrected "
    "resubmit resubmitted resubmission resub backup latest late";
constexpr std::string_view content_words =
    "answer answers solution solutions submission submissions dfa nfa regex regexp automaton "
    "automata proof jflap myanswers reason reasoning justification explanation";
// These say nothing only before a number. Alone, each could be an initial or a surname.
constexpr std::string_view words_before_numbers =
    "v ver rev try ps set sheet blatt td tp week day page part batch round fig q p ex prob no";
constexpr std::string_view picture_words = "scan img image photo picture pic screenshot figure dsc";
// These say nothing where the whole name is made of such words.
constexpr std::string_view everyday_words =
    "class classes students student subs uploads upload export download downloads file files src "
    "source work my the of for and on time ontime extension extensions overdue makeup regrade "
    "resubmissions old new first second third last original previous try attempts versions drafts "
    "question questions problem problems exercise exercises task tasks dfas nfas regexes "
    "proofs scans images photos pictures figures document doc docs untitled readme notes note "
    "license makefile key keys template example examples sample handout instructions rubric "
    "syllabus roster grades gradebook out output report reports feedback results graded todo misc "
    "tmp temp folder archive all abgaben entregas extra more other others additional emailed paper "
    "responses";
constexpr std::string_view section_words =
    "section sec sect group grp team lab tutorial tut recitation cohort gruppe grupo groupe monday "
    "tuesday wednesday thursday friday morning afternoon evening";

std::size_t digits_in(const NameWord& word) { return word.place.end - word.place.begin; }

bool is_year(const NameWord& word) {
  return word.is_number() && digits_in(word) == 4 && word.text.starts_with("20");
}

// The words of "Feb 1, 2030" or "1 Feb 2030", with a time such as "926 PM".
std::size_t spelled_date(const std::vector<NameWord>& words, std::size_t at) {
  const auto is_day = [](const NameWord& word) { return word.is_number() && digits_in(word) < 3; };
  if (at + 2 >= words.size() || words[at].is_glued || !is_year(words[at + 2]) ||
      !((is_month(words[at].text) && is_day(words[at + 1])) ||
        (is_day(words[at]) && is_month(words[at + 1].text))))
    return 0;
  return at + 4 < words.size() && is_listed(words[at + 4].text, "am pm") ? 5 : 3;
}

// How many words from `at` on make one phrase that says nothing about a person.
std::size_t impersonal_phrase(const std::vector<NameWord>& words, std::size_t at, bool loosely,
                              const std::vector<NameWord>& title) {
  const auto same = [](const NameWord& a, const NameWord& b) { return a.text == b.text; };
  // The title "HW" is only the beginning of "hw2".
  const bool is_a_phrase = title.size() > 1 || (!title.empty() && !is_affix_word(title[0].text));
  if (is_a_phrase && !title[0].is_number() && at + title.size() <= words.size() &&
      std::equal(title.begin(), title.end(), words.begin() + static_cast<std::ptrdiff_t>(at), same))
    return title.size();
  if (const std::size_t size = spelled_date(words, at)) return size;
  const std::string& word = words[at].text;
  if (words[at].is_number()) return is_in_date(words, at) ? 1 : 0;
  const bool has_number = at + 1 < words.size() && words[at + 1].is_number();
  if (loosely && is_listed(word, picture_words)) {
    std::size_t end = at + 1;
    while (end < words.size() && words[end].is_number()) ++end;
    return end - at;
  }
  // "student 3" and "submission_501" are people, and so is "p001".
  if (has_number && is_listed(word, "student submission")) return 0;
  // No course has so many assignments that "hw423" is one.
  if (has_number && word.size() < 4 && is_assignment_word(word) && words[at + 1].is_glued &&
      words[at + 1].text.size() > 2 && !is_year(words[at + 1]))
    return 0;
  const bool counts =
      has_number && (digits_in(words[at + 1]) < 3 || is_listed(word, "attempt version revision") ||
                     (is_year(words[at + 1]) && word.size() > 2));
  if (is_affix_word(word) || (loosely && is_listed(word, everyday_words)) ||
      (counts && (is_listed(word, words_before_numbers) || is_item_word(word))))
    return counts ? 2 : 1;
  return 0;
}

// An address may hold any word, so only what has a separator and a number of its own comes off.
std::string_view address_in(std::string_view name, std::string_view title) {
  constexpr std::string_view separators = " _-";
  const std::size_t sign = name.rfind('@');
  if (sign == std::string_view::npos || name.find('@') != sign) return name;
  std::size_t end = name.find_first_of(separators, name.find('.', sign));
  while (end != std::string_view::npos && !personal_part(name.substr(end), title).empty())
    end = name.find_first_of(separators, end + 1);
  name = name.substr(0, end);
  for (std::size_t begin = sign; begin > 1; --begin) {
    if (holds(separators, name[begin - 1]) && is_digit(name[begin - 2]) &&
        personal_part(name.substr(0, begin), title).empty())
      return name.substr(begin);
  }
  return name;
}

// Without a browser's "(1)", even where that is all of it.
std::string_view bare_name(std::string_view name) {
  name = without_copy_number(name.substr(0, 1000));
  return name.starts_with('(') && name.size() <= 4 && !has(name, "@") ? "" : name;
}

// Such a tag is not an id, even where the name has nothing else.
bool is_nobodys(const NameWord& first, std::string_view tag, std::string_view title) {
  const std::string number = assignment_number(title);
  return is_picture_word(first.text) || loose_name(tag) == loose_name(title) ||
         (!number.empty() && assignment_number(tag) == number);
}

}  // namespace

std::vector<NameWord> name_words(std::string_view text) {
  std::vector<NameWord> words;
  bool in_word = false;
  for (std::size_t at = 0; at < text.size();) {
    const Character c = character_at(text, at);
    const bool is_part = is_alphanumeric(c.code);
    // The Q of "SmithQ1" begins a word.
    const bool is_hump = c.code == 'Q' && at > 0 && text[at - 1] >= 'a' && at + 1 < text.size() &&
                         is_digit(text[at + 1]);
    if (is_part && (!in_word || is_hump || words.back().is_number() != is_digit(c.code)))
      words.push_back({"", {at, at}, in_word});
    at += c.size;
    in_word = is_part;
    if (!is_part) continue;
    words.back().text += lower(text.substr(at - c.size, c.size));
    words.back().place.end = at;
  }
  for (NameWord& word : words)
    word.text.erase(0, std::min(word.text.find_first_not_of('0'), word.text.size() - 1));
  return words;
}

bool is_item_word(std::string_view word) { return is_listed(word, item_words); }

bool is_assignment_word(std::string_view word) { return is_listed(word, assignment_words); }

bool is_picture_word(std::string_view word) { return is_listed(word, picture_words); }

bool is_month(std::string_view word) {
  return is_listed(word,
                   "jan feb mar apr may jun jul aug sep oct nov dec january february march april "
                   "june july august september october november december");
}

bool is_counting_word(std::string_view word) {
  return is_assignment_word(word) || is_listed(word, version_words) ||
         is_listed(word, picture_words) || is_listed(word, section_words) ||
         is_listed(word, "student submission") ||
         (is_listed(word, words_before_numbers) && !is_item_word(word) && word != "part");
}

bool is_affix_word(std::string_view word) {
  return is_assignment_word(word) || is_listed(word, version_words) ||
         is_listed(word, content_words);
}

bool is_in_date(const std::vector<NameWord>& words, std::size_t at) {
  const auto is_pair = [&](std::size_t i) {
    return i < words.size() && words[i].is_number() && digits_in(words[i]) == 2;
  };
  // The year is at most five places back, if the time follows.
  std::size_t year = at;
  while (year > 0 && at - year < 5 && is_pair(year)) --year;
  return is_year(words[year]) && is_pair(year + 1) && is_pair(year + 2);
}

std::string_view date_in(std::string_view name) {
  const std::vector<NameWord> words = name_words(name);
  std::size_t first = 0;
  while (first < words.size() && !is_in_date(words, first)) ++first;
  if (first == words.size()) return {};
  std::size_t last = first;
  while (last + 1 < words.size() && is_in_date(words, last + 1)) ++last;
  return name.substr(words[first].place.begin, words[last].place.end - words[first].place.begin);
}

std::string_view without_extensions(std::string_view name) {
  for (bool outermost = true;; outermost = false) {
    const std::string extension = extension_of(name);
    const bool known = is_listed(
        extension,
        "txt jff jflap xml json yaml yml md tex dot gv csv html pdf doc docx odt png jpg");
    if (name.rfind('.') == 0 ||
        !(known || (outermost && extension.size() > 1 && is_letter(extension[0]))))
      return name;
    name = name.substr(0, name.rfind('.'));
  }
}

std::string_view without_copy_number(std::string_view stem) {
  for (;;) {
    stem = trim(stem);
    const std::size_t open = stem.rfind('(');
    if (open == std::string_view::npos || open == 0 || !stem.ends_with(')') ||
        stem.size() - open > 4 || !parse_natural(stem.substr(open + 1, stem.size() - open - 2)))
      return stem;
    stem = stem.substr(0, open);
  }
}

std::string_view personal_part(std::string_view name, std::string_view title) {
  if (has(name, "@")) return address_in(bare_name(name), title);
  name = bare_name(name);
  const std::vector<NameWord> words = name_words(name);
  const std::vector<NameWord> title_words = name_words(title);
  const auto personal_words = [&](bool loosely) {
    std::vector<std::size_t> kept;
    for (std::size_t at = 0; at < words.size();) {
      // Letters within an id, as in "s12v3", belong to it.
      const bool is_inside = words[at].is_glued && holds(kept, at - 1) && words[at].text.size() < 2;
      const std::size_t size = is_inside ? 0 : impersonal_phrase(words, at, loosely, title_words);
      if (size == 0) kept.push_back(at);
      at += std::max<std::size_t>(size, 1);
    }
    return kept;
  };
  const auto between_ends = [&](const std::vector<std::size_t>& kept) {
    if (kept.empty()) return std::string_view();
    const std::size_t begin = words[kept.front()].place.begin;
    const bool keeps_bracket = kept.back() + 1 == words.size() && has(name.substr(begin), "(");
    return name.substr(begin, (keeps_bracket ? name.size() : words[kept.back()].place.end) - begin);
  };
  const std::string_view least = between_ends(personal_words(true));
  return least.empty() || is_id_like(least) ? least : between_ends(personal_words(false));
}

std::string_view without_numbered_tags(std::string_view name, std::string_view title) {
  if (has(name, "@")) return address_in(bare_name(name), title);
  name = bare_name(name);
  const std::vector<NameWord> words = name_words(name);
  const std::vector<NameWord> title_words = name_words(title);
  std::vector<Span> kept, tags;
  for (std::size_t at = 0, size = 0; at < words.size(); at += std::max<std::size_t>(size, 1)) {
    // Letters within an id, as in "s12v3", belong to it.
    const bool is_inside = words[at].is_glued && words[at].text.size() < 2;
    size =
        is_inside ? 0 : impersonal_phrase(words, at, is_picture_word(words[at].text), title_words);
    if (size == 1 && !words[at].is_number()) size = 0;
    const Span place{words[at].place.begin,
                     words[at + std::max<std::size_t>(size, 1) - 1].place.end};
    if (size == 0)
      kept.push_back(place);
    else if (!is_nobodys(words[at], text_in(name, place), title))
      tags.push_back(place);
  }
  if (kept.empty() && !date_in(name).empty()) return date_in(name);
  if (kept.empty()) return words.empty() ? name : tags.empty() ? "" : text_in(name, tags[0]);
  // "Team C#" is not "Team C++".
  return text_in(name, {kept[0] == words[0].place ? 0 : kept[0].begin,
                        kept.back() == words.back().place ? name.size() : kept.back().end});
}

std::string initials_of(std::string_view name) {
  const std::vector<NameWord> words = name_words(name);
  const bool fits =
      words.size() == 2 && !words[0].is_number() && words[1].is_glued && words[0].text.size() <= 3;
  return fits ? words[0].text : "";
}

std::string assignment_number(std::string_view name) {
  const std::vector<NameWord> words = name_words(name);
  for (std::size_t at = 0; at + 1 < words.size(); ++at) {
    if ((is_assignment_word(words[at].text) || is_listed(words[at].text, "ps set sheet blatt")) &&
        words[at + 1].is_number() && words[at + 1].text.size() < 3)
      return words[at + 1].text;
  }
  return {};
}

bool is_letterhead_key(std::string_view key) {
  const std::vector<std::string> words = words_of(key.substr(0, 40));
  return !words.empty() &&
         all_listed(words,
                    "name full student id number no netid email e mail date due course class "
                    "section group author title assignment version instructor collaborators");
}

bool is_section_name(std::string_view name) {
  const std::vector<NameWord> words = name_words(name);
  return std::any_of(words.begin(), words.end(), [](const NameWord& word) {
    // The last letter of "secA" is the section's.
    const std::string_view stem = std::string_view(word.text).substr(0, word.text.size() - 1);
    return is_listed(word.text, section_words) || is_listed(stem, section_words);
  });
}

bool is_id_like(std::string_view name) {
  return has(name, "@") ||
         std::count_if(name.begin(), name.end(), [](char c) { return is_digit(c); }) >= 3;
}

std::string shape_of(std::string_view name) {
  if (has(name, "@")) return lower(name.substr(name.find('@')));
  if (name.find_first_of("0123456789") == std::string_view::npos) return {};
  std::string shape;
  for (const NameWord& word : name_words(name)) {
    if (!word.is_glued && !shape.empty()) shape += '_';
    // 9 and 10 are alike, but 01 and 001 are not.
    const std::size_t size = digits_in(word);
    shape.append(word.is_number() && size < 3 ? 1 : size, word.is_number() ? '9' : 'a');
  }
  return shape;
}

}  // namespace myhill
