#include "grader/intake/layout/student_names.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "core/support/text.hpp"

namespace myhill {
namespace {

using Student = Layout::Student;

std::vector<std::string_view> words_in(std::string_view name) {
  if (has(name, "@")) return {name};
  std::vector<std::string_view> words = split_outside_brackets(name, " _-.");
  std::erase(words, "");
  return words;
}

void rename(Identity& who, std::string_view id) {
  const std::string kept(id);
  if (!holds(who.aliases, who.student)) who.aliases.push_back(who.student);
  who.former_id = std::exchange(who.student, kept);
}

bool is_a_course(std::string_view word) {
  const std::vector<NameWord> words = name_words(word);
  // FA21 and BS2021 are intakes, and belong to the id.
  return words.size() == 2 && words[0].text.size() > 1 && !words[0].is_number() &&
         (is_id_like(word) || is_assignment_word(words[0].text)) &&
         !(words[1].text.size() == 4 && words[1].text.starts_with("20"));
}

// The "cs301_" that most files have, or their "_dfa" and "_answers".
void trim_shared_ends(std::vector<Student>& students, const Roster& roster) {
  for (const bool is_front : {true, false, true, false}) {
    std::map<std::string, std::map<Student*, std::string>> rests_with;  // the course, if it is one
    for (Student& student : students) {
      const std::vector<std::string_view> words =
          split_outside_brackets(student.who.student, " _-");
      if (words.size() < 2 || student.named_by != Student::NamedBy::file ||
          roster.knows(student.who.student))
        continue;
      const std::string end = lower(is_front ? words[0] : words.back());
      const std::string_view rest =
          is_front ? through(words[1], words.back()) : through(words[0], words[words.size() - 2]);
      if (!rest.empty() && !is_section_name(rest) && (is_affix_word(end) || is_a_course(end)))
        rests_with[is_affix_word(end) ? "" : end][&student] = rest;
    }
    for (const auto& [course, rests] : rests_with) {
      const bool is_shared =
          2 * rests.size() > students.size() &&
          (rests.size() > 1 || (course.empty() && is_id_like(rests.begin()->second)));
      for (const auto& [student, rest] : rests) {
        if (is_shared || (course.empty() && roster.knows(rest))) rename(student->who, rest);
      }
    }
  }
}

void take_ids_within(std::vector<Student>& students, const Roster& roster) {
  std::set<std::string> whole_names;
  std::map<std::string, std::size_t> shapes;
  for (const Student& student : students) {
    whole_names.insert(id_key(student.who.student));
    if (words_in(student.who.student).size() == 1) ++shapes[shape_of(student.who.student)];
  }
  const auto is_known = [&](std::string_view id) {
    return roster.has_id(id) || whole_names.contains(id_key(id));
  };
  std::map<std::string, std::map<Student*, std::string>> names_with;
  std::map<std::string, std::set<std::string>> ids_beside;
  for (Student& student : students) {
    std::vector<std::string_view> ids = words_in(student.who.student);
    if (ids.size() < 2 || roster.knows(student.who.student)) continue;
    const bool is_a_file = student.named_by == Student::NamedBy::file;
    std::erase_if(ids, [&](std::string_view word) {
      return !is_id_like(word) ||
             !(is_known(word) || (is_a_file && 2 * shapes[shape_of(word)] >= students.size()));
    });
    if (ids.size() != 1) continue;
    const std::string rest =
        loose_name(personal_part(replace_all(student.who.student, ids[0], ""), ""));
    names_with[std::string(ids[0])][&student] = rest;
    ids_beside[rest].emplace(ids[0]);
  }
  for (const auto& [id, names] : names_with) {
    // With two people's names beside it, it is a course or a year.
    std::set<std::string> people;
    for (const auto& [student, rest] : names) {
      if (!rest.empty() && ids_beside[rest].size() == 1) people.insert(rest);
    }
    for (const auto& [student, rest] : names) {
      if (is_known(id) || people.size() < 2) rename(student->who, id);
    }
  }
}

// "lee" and "lee_parity" may be one student, and "lee_final" may replace the work of "lee".
void look_for_longer_names(Layout& layout, const IntakeContext& context) {
  std::map<std::string, Student*> by_name;
  for (Student& student : layout.students) by_name[id_key(student.who.student)] = &student;
  for (Student& student : layout.students) {
    const std::string_view name = student.who.student;
    const std::vector<std::string_view> words = words_in(name);
    for (std::size_t i = 1; i < words.size() && !context.roster.knows(name); ++i) {
      const std::string_view front = through(words[0], words[i - 1]),
                             back = through(words[i], words.back());
      for (const auto& [shorter, more] : {std::pair(front, back), std::pair(back, front)}) {
        const auto other = by_name.find(id_key(shorter));
        if (other == by_name.end()) continue;
        const std::string text =
            fmt::format("{} and {} may be one student.", quote(shorter), quote(name));
        context.class_register.notice({"conflict", text, {}, std::string(name)});
        for (Student* each : {other->second, &student}) {
          context.class_register.may_belong_to(each->who.student,
                                               unused_text("conflict", text, ""));
          if (personal_part(more, "").empty()) each->doubt = text;
        }
      }
    }
  }
}

}  // namespace

std::uint32_t Layout::enter(std::string_view name, std::string_view written,
                            const std::string& section, Student::NamedBy named_by) {
  const auto [entry, is_new] = number_of.try_emplace({id_key(name), section}, students.size());
  if (is_new) students.push_back({{std::string(name)}, named_by});
  Student& student = students[entry->second];
  if (is_new && !section.empty())
    student.who.aliases.push_back(fmt::format("{}{}", section_alias, section));
  // Marks may have been kept under the name as it is written.
  if (is_new && written != name) student.who.former_id = student.who.aliases.emplace_back(written);
  student.named_by = std::max(student.named_by, named_by);
  return entry->second;
}

bool Layout::has_student(std::string_view name) const {
  const auto next = number_of.lower_bound({id_key(name), ""});
  return next != number_of.end() && next->first.first == id_key(name);
}

void settle_ids(Layout& layout, const IntakeContext& context) {
  trim_shared_ends(layout.students, context.roster);
  take_ids_within(layout.students, context.roster);
  look_for_longer_names(layout, context);
}

void note_classmates_inside(Layout& layout, const std::vector<PathReading>& readings,
                            const IntakeContext& context) {
  const auto without_digits = [](std::string_view name) {
    std::string key = id_key(name);
    std::replace_if(
        key.begin(), key.end(), [](char c) { return is_digit(c); }, '0');
    return key;
  };
  for (std::size_t i = 0; i < readings.size(); ++i) {
    Layout::Seat& seat = layout.seats[i];
    for (const PathName& inner : readings[i].names) {
      if (seat.student == Layout::nobody || inner.depth <= seat.depth || !inner.is_telling)
        continue;
      const std::string& owner = layout.students[seat.student].who.student;
      const auto listed = context.roster.find({owner});
      const auto other = context.roster.find({std::string(inner.name)});
      const bool is_a_classmate =
          listed ? other && other != listed
                 : !context.roster.knows(owner) &&
                       (layout.has_student(inner.name) ||
                        (is_id_like(owner) && without_digits(owner) == without_digits(inner.name)));
      if (is_a_classmate && id_key(inner.name) != id_key(owner)) seat.also_named = inner.name;
    }
  }
}

}  // namespace myhill
