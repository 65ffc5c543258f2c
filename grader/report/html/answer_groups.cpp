#include "grader/report/html/answer_groups.hpp"

#include <map>

#include "core/support/text.hpp"
#include "grader/spec/grade.hpp"
#include "grader/system/parallel.hpp"

namespace myhill {
namespace {

// Minimal DFAs are numbered canonically, so equal languages give equal keys.
std::string key_of(const Exercise& exercise, Written answer) {
  try {
    if (exercise.checker->marks() == Checker::Marks::stated)
      return "O" + exercise.checker->reading_of(piece_of(exercise, answer));
    if (const std::optional<Dfa> dfa = language_of_answer(exercise, answer)) {
      std::string key = "L";
      key.append(dfa->accepting.begin(), dfa->accepting.end());
      return key.append(reinterpret_cast<const char*>(dfa->table.data()),
                        dfa->table.size() * sizeof(State));
    }
  } catch (const std::runtime_error&) {
    // Then it is grouped like an answer without a language.
  }
  const Result result = grade_in_full(exercise, answer);
  std::string key = "M" + (result.messages.empty() ? "" : result.messages[0].text);
  for (const Message& message : result.messages) {
    if (message.code == "automaton") key += message.text;
  }
  return key;
}

}  // namespace

std::vector<AnswerGroup> group_answers(
    const Exercise& exercise, const std::vector<std::pair<std::size_t, const Answer*>>& answers,
    unsigned jobs) {
  std::map<std::pair<std::string_view, const Document*>, std::size_t> number_of_text;
  std::vector<const Answer*> distinct;
  for (const auto& [student, answer] : answers) {
    if (number_of_text.try_emplace({answer->text, answer->document.get()}, distinct.size()).second)
      distinct.push_back(answer);
  }
  std::vector<std::string> keys(distinct.size());
  for_each_index(distinct.size(), jobs,
                 [&](std::size_t i) { keys[i] = key_of(exercise, distinct[i]->written()); });
  std::unordered_map<std::string_view, std::size_t> number_of_key;
  std::vector<AnswerGroup> groups;
  for (const auto& [student, answer] : answers) {
    const std::string& key = keys[number_of_text.at({answer->text, answer->document.get()})];
    const auto [entry, fresh] = number_of_key.try_emplace(key, groups.size());
    using By = AnswerGroup::By;
    if (fresh) {
      groups.push_back({answer,
                        {},
                        key[0] == 'L'   ? By::language
                        : key[0] == 'O' ? By::options
                                        : By::first_fault,
                        key[0] == 'O' ? replace_all(key.substr(1), "; (", "\n(") : ""});
    }
    groups[entry->second].students.push_back(student);
  }
  std::stable_sort(groups.begin(), groups.end(), [](const AnswerGroup& a, const AnswerGroup& b) {
    return a.students.size() > b.students.size();
  });
  return groups;
}

}  // namespace myhill
