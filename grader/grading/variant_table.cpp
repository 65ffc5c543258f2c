#include "grader/grading/variant_table.hpp"

#include <fmt/format.h>

#include <set>

#include "grader/exercise/question.hpp"
#include "grader/intake/names/people.hpp"
#include "grader/system/parallel.hpp"

namespace myhill {
namespace {

// The page takes whichever id is typed, and a roster or a platform may know several for one person.
bool is_known_as(const Identity& who, std::string_view id) {
  const auto is_it = [key = id_key(id)](std::string_view known) {
    return id_key(known) == key || id_key(known.substr(0, known.find('@'))) == key;
  };
  return is_it(who.student) || is_it(who.former_id) ||
         std::any_of(who.aliases.begin(), who.aliases.end(), is_it);
}

std::string_view id_that_draws(const Submission& student) {
  std::string_view id = student.who.student;
  for (const Answer& answer : student.answers) {
    if (answer.stated_id && !answer.stated_id->empty() &&
        is_known_as(student.who, *answer.stated_id))
      id = *answer.stated_id;
  }
  return id;
}

}  // namespace

VariantTable::VariantTable(const Assignment& assignment, const std::vector<Submission>& submissions,
                           std::optional<std::size_t> shown, unsigned jobs)
    : assignment_(assignment), first_student_(submissions.data()), shown_(shown) {
  if (!assignment.varies()) return;
  std::set<std::pair<std::size_t, std::size_t>> numbers;
  for (const Submission& student : submissions) {
    ids_.push_back(id_that_draws(student));
    for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
      if (assignment.exercises[i]->variants != nullptr)
        numbers.emplace(i, number_for(student, *assignment.exercises[i]));
    }
  }
  const std::vector needed(numbers.begin(), numbers.end());
  std::vector<std::exception_ptr> faults(needed.size());
  for_each_index(needed.size(), jobs, [&](std::size_t i) {
    try {
      variant_at(*assignment.exercises[needed[i].first], needed[i].second);
    } catch (const SpecError&) {
      faults[i] = std::current_exception();
    }
  });
  // The first, whichever thread met it.
  for (const std::exception_ptr& fault : faults) {
    if (fault) std::rethrow_exception(fault);
  }
}

std::size_t VariantTable::number_for(const Submission& student, const Exercise& exercise) const {
  if (shown_) return *shown_;
  return exercise.variants->number_for(ids_[static_cast<std::size_t>(&student - first_student_)]);
}

const Exercise* VariantTable::stated_for(const Submission& student, const Answer& answer) const {
  const Exercise& first = *assignment_.exercises[answer.exercise];
  if (!answer.stated_id || first.variants == nullptr || shown_) return nullptr;
  const std::size_t number = variant_for(first, *answer.stated_id).variant.number;
  return number == number_for(student, first) ? nullptr : &first.variants->at(number);
}

void weigh_stated_variant(Result& result, const Exercise& stated, const Answer& answer) {
  const bool is_right = result.verdict == Verdict::correct;
  if (is_right && !can_be_right_by_luck(stated)) return;
  Result other = grade_answer(stated, answer.written());
  if (other.verdict == Verdict::missing || (is_right && other.verdict == Verdict::correct)) return;
  result = std::move(other);
  const std::string whose = answer.stated_id->empty() ? "on a sheet that names no student"
                                                      : "for the id " + quote(*answer.stated_id);
  withhold(result,
           {{fmt::format("The answer was written {}, which has another variant ({}) than this "
                         "student. It was read as an answer to that variant.",
                         whose, stated.variant.label())}},
           [&] { return stated.checker->Checker::reading_of(answer.text); });
  result.verdict = Verdict::undecided;
}

}  // namespace myhill
