#include "grader/grading/batch.hpp"

#include <fmt/format.h>

#include <atomic>
#include <bit>
#include <mutex>

#include "core/support/text.hpp"
#include "grader/grading/replaced_answers.hpp"
#include "grader/grading/variant_table.hpp"
#include "grader/spec/keyless.hpp"
#include "grader/system/parallel.hpp"

namespace myhill {
namespace {

constexpr std::size_t marks_per_block = 256;
constexpr std::size_t most_marks_in_memory = 100'000;

// The answers of a class with repeats folded. A result is kept only until its last use.
class DistinctAnswers {
 public:
  struct Entry {
    const Answer* answer;
    const Exercise* exercise;
    const Exercise* stated;  // see VariantTable
    std::size_t uses_left = 0;
    std::shared_ptr<const Result> result{};
  };

  DistinctAnswers(const std::vector<Submission>& submissions, const VariantTable& variants) {
    std::size_t total = 0;
    for (const Submission& submission : submissions) total += submission.answers.size();
    struct Slot {
      std::uint32_t hash = 0;
      std::uint32_t entry = UINT32_MAX;
    };
    std::vector<Slot> slots(std::bit_ceil(2 * total + 1));
    entries.reserve(total);
    entry_of.reserve(total);
    for (const Submission& submission : submissions) {
      for (const Answer& answer : submission.answers) {
        const Exercise* exercise = &variants.set_for(submission, answer.exercise);
        const Exercise* stated =
            answer.stated_id ? variants.stated_for(submission, answer) : nullptr;
        const std::hash<const void*> place_of;
        const std::size_t extras = place_of(answer.problem.get()) + place_of(answer.caveats.get()) +
                                   place_of(answer.document.get()) + place_of(exercise) +
                                   (stated != nullptr ? place_of(answer.stated_id.get()) : 0);
        const auto hash = static_cast<std::uint32_t>(std::hash<std::string>{}(answer.text) +
                                                     extras / 16 * 0x9E3779B9U);
        const auto is_same = [&](const Slot& slot) {
          if (slot.hash != hash) return false;
          const Entry& entry = entries[slot.entry];
          const Answer& known = *entry.answer;
          return entry.exercise == exercise && entry.stated == stated &&
                 (stated == nullptr || known.stated_id == answer.stated_id) &&
                 known.problem == answer.problem && known.caveats == answer.caveats &&
                 known.document == answer.document && known.text == answer.text;
        };
        std::size_t at = hash & (slots.size() - 1);
        while (slots[at].entry != UINT32_MAX && !is_same(slots[at]))
          at = (at + 1) & (slots.size() - 1);
        if (slots[at].entry == UINT32_MAX) {
          slots[at] = {hash, static_cast<std::uint32_t>(entries.size())};
          entries.push_back({&answer, exercise, stated});
        }
        ++entries[slots[at].entry].uses_left;
        entry_of.push_back(slots[at].entry);
      }
    }
  }

  std::vector<Entry> entries;           // in order of first use
  std::vector<std::uint32_t> entry_of;  // for each answer of the class in turn
};

// Several answers to one exercise count as one if they earn the same. Otherwise a person chooses.
Mark choose(const std::vector<Mark>& candidates, Attempt attempt) {
  const auto by_score = [](const Mark& a, const Mark& b) {
    return a.score().value_or(-1) < b.score().value_or(-1);
  };
  const auto [worst, best] = std::minmax_element(candidates.begin(), candidates.end(), by_score);
  const Mark& at_end = attempt == Attempt::first ? candidates.front() : candidates.back();
  const bool goes_by_order = attempt == Attempt::first || attempt == Attempt::last;
  if (goes_by_order && !at_end.answer->is_unordered) return at_end;
  const bool best_is_known = worst->score() || best->result->verdict == Verdict::correct;
  // The zero that a person gives to what is unreadable must not cost a readable attempt its marks.
  const bool is_all_unreadable =
      std::all_of(candidates.begin(), candidates.end(),
                  [](const Mark& each) { return each.result->verdict == Verdict::invalid; });
  if (attempt == Attempt::best) {
    if (best_is_known || is_all_unreadable) return *best;
    if (worst->result->verdict == Verdict::undecided) return *worst;
  }
  std::vector<std::string> sources;
  sources.reserve(candidates.size());
  for (const Mark& candidate : candidates)
    sources.push_back(
        fmt::format("{} ({})", candidate.answer->source(), name_of(candidate.result->verdict)));
  const std::string listed = abridge(join(sources, ", "), 1000);
  if (is_all_unreadable || (best->score() && worst->score() == best->score())) {
    Result result = *best->result;
    result.say(
        "several-answers",
        fmt::format("There are {} answers, {}: {}.", candidates.size(),
                    best->score() ? "which earn the same" : "and none could be read", listed));
    Mark same = *best;
    same.result = std::make_shared<const Result>(std::move(result));
    return same;
  }
  Result result = Result::with_message(
      Verdict::undecided, "several-answers",
      fmt::format("Not graded: there are {} answers{}: {}. {}", candidates.size(),
                  best->score() ? ", and they earn different marks" : "", listed,
                  goes_by_order || at_end.answer->is_unordered
                      ? "Their order is in doubt, so the instructor must choose."
                  : attempt == Attempt::best
                      ? "One could not be read, so the instructor must choose."
                      : "The instructor must choose, with --attempt or an override."));
  if (!worst->score()) {
    const Message& cause = worst->result->messages[0];
    result.say(cause.code, cause.text);
  }
  return {best->exercise, nullptr, std::make_shared<const Result>(std::move(result))};
}

Mark choose_among_attempts(const std::vector<Mark>& attempts, Attempt attempt) {
  std::vector<Mark> standing = attempts;
  std::erase_if(standing, [](const Mark& mark) { return mark.answer->is_superseded; });
  if (standing.empty()) standing = attempts;
  return unless_it_replaces_an_answer(
      standing.size() == 1 ? standing[0] : choose(standing, attempt), attempts);
}

class Batch {
 public:
  Batch(const Assignment& assignment, const std::vector<Submission>& submissions,
        const BatchOptions& options)
      : assignment_(assignment),
        options_(options),
        variants_(assignment, submissions, options.variant, options.jobs),
        distinct_(submissions, variants_),
        no_answer_(std::make_shared<const Result>(grade_answer(*assignment.exercises[0], ""))) {}

  // Threads take answers in order. Whoever finishes a block delivers it while the others grade on.
  void grade(std::span<const Submission> students, std::size_t per_block, const Deliver& deliver) {
    std::vector<Block> blocks((students.size() + per_block - 1) / per_block);
    std::vector<std::uint32_t> block_of_entry;
    const std::size_t first_entry = graded_;
    const std::size_t first_answer = next_answer_;
    std::size_t answer = first_answer;
    for (std::size_t i = 0; i < blocks.size(); ++i) {
      blocks[i].students =
          students.subspan(i * per_block, std::min(per_block, students.size() - i * per_block));
      for (const Submission& student : blocks[i].students) {
        for (const std::size_t end = answer + student.answers.size(); answer < end; ++answer)
          graded_ = std::max<std::size_t>(graded_, distinct_.entry_of[answer] + 1);
      }
      blocks[i].ungraded = graded_ - first_entry - block_of_entry.size();
      block_of_entry.resize(graded_ - first_entry, static_cast<std::uint32_t>(i));
    }
    std::mutex delivering;
    std::size_t delivered = 0;
    const auto deliver_finished = [&] {
      const std::unique_lock lock(delivering, std::try_to_lock);
      while (lock && delivered < blocks.size() && blocks[delivered].ungraded == 0) {
        std::vector<MarkedStudent> marked;
        for (const Submission& student : blocks[delivered++].students)
          marked.push_back(collect(student));
        deliver(marked);
      }
    };
    for_each_index(block_of_entry.size(), options_.jobs, [&](std::size_t i) {
      // Answers have left the cache since they were read.
      if (i + 1 < block_of_entry.size()) {
        const Answer* next = distinct_.entries[first_entry + i + 1].answer;
        __builtin_prefetch(&next->text);
        __builtin_prefetch(&next->problem);
        __builtin_prefetch(&next->document);
      }
      grade_entry(distinct_.entries[first_entry + i]);
      if (--blocks[block_of_entry[i]].ungraded == 0) deliver_finished();
    });
    deliver_finished();
    // Only now: freeing what a working thread allocated would make both wait for its heap.
    for (answer = first_answer; answer < next_answer_; ++answer) {
      DistinctAnswers::Entry& entry = distinct_.entries[distinct_.entry_of[answer]];
      if (entry.uses_left == 0) entry.result.reset();
    }
  }

 private:
  struct Block {
    std::span<const Submission> students;
    std::atomic<std::size_t> ungraded;  // of the answers that occur here for the first time
  };

  [[nodiscard]] std::shared_ptr<const Result> as_handed_in(
      std::shared_ptr<const Result> result) const {
    if (!result->unopened || options_.student_can_retry) return result;
    auto waiting = std::make_shared<Result>(*result);
    waiting->verdict = Verdict::undecided;
    return waiting;
  }

  [[nodiscard]] Mark mark_for(const Exercise& exercise, const Answer* answer,
                              std::shared_ptr<const Result> result) const {
    const bool is_unproven =
        result->verdict == Verdict::invalid
            ? !options_.invalid_scores_zero
            : result->verdict == Verdict::missing && answer != nullptr && answer->is_fallback;
    return {.exercise = &exercise,
            .answer = answer,
            .result = std::move(result),
            .is_zero_withheld = is_unproven && !options_.student_can_retry};
  }

  [[nodiscard]] std::shared_ptr<const Result> graded(const DistinctAnswers::Entry& entry) const {
    const Answer& answer = *entry.answer;
    const Exercise& exercise = *entry.exercise;
    if (options_.student_can_retry && exercise.keyless)
      return std::make_shared<const Result>(result_for_the_student(
          exercise, answer.written(), answer.caveats ? *answer.caveats : Caveats{}));
    auto result = std::make_shared<Result>(
        answer.caveats ? grade_answer(exercise, answer.written(), *answer.caveats)
                       : grade_answer(exercise, answer.written()));
    if (entry.stated != nullptr) weigh_stated_variant(*result, *entry.stated, answer);
    if (options_.wants_previews && !exercise.traits.is_one_regex())
      result->preview = preview_of_automaton(exercise, answer.written());
    return result;
  }

  void grade_entry(DistinctAnswers::Entry& entry) {
    entry.result = entry.answer->problem ? entry.answer->problem : graded(entry);
    entry.result = as_handed_in(std::move(entry.result));
    if (options_.progress)
      options_.progress(static_cast<std::size_t>(&entry - distinct_.entries.data()) + 1,
                        distinct_.entries.size());
  }

  std::shared_ptr<const Result> take_next_result() {
    DistinctAnswers::Entry& entry = distinct_.entries[distinct_.entry_of[next_answer_++]];
    --entry.uses_left;
    return entry.result;
  }

  MarkedStudent collect(const Submission& submission) {
    MarkedStudent student{&submission};
    student.marks.reserve(assignment_.exercises.size());
    auto answer = submission.answers.begin();
    while (student.marks.size() < assignment_.exercises.size()) {
      const Exercise& exercise = variants_.set_for(submission, student.marks.size());
      candidates_.clear();
      for (; answer != submission.answers.end() && answer->exercise == student.marks.size();
           ++answer) {
        candidates_.push_back(mark_for(exercise, &*answer, take_next_result()));
      }
      if (candidates_.empty()) {
        student.marks.push_back(mark_for(
            exercise, nullptr,
            submission.unread ? as_handed_in({submission.unread, &submission.unread->result})
                              : no_answer_));
      } else {
        student.marks.push_back(candidates_.size() == 1
                                    ? std::move(candidates_[0])
                                    : choose_among_attempts(candidates_, options_.attempt));
        student.marks.back().attempts = {answer - static_cast<std::ptrdiff_t>(candidates_.size()),
                                         answer};
      }
    }
    hold_back_zeros(student);
    return student;
  }

  void hold_back_zeros(MarkedStudent& student) const {
    const auto suspect =
        std::find_if(student.marks.begin(), student.marks.end(), [](const Mark& mark) {
          return (mark.result->verdict == Verdict::invalid ||
                  mark.result->verdict == Verdict::undecided) &&
                 std::any_of(mark.attempts.begin(), mark.attempts.end(),
                             [](const Answer& each) { return each.may_hold_more; });
        });
    if (suspect == student.marks.end()) return;
    for (Mark& mark : student.marks) {
      if (!mark.attempts.empty() || mark.result->verdict != Verdict::missing) continue;
      const std::string why = fmt::format("It may be in the text for {}, which was not understood.",
                                          suspect->exercise->id);
      mark.result =
          as_handed_in(std::make_shared<const Result>(unused_text("unused-text", why, "").result));
      mark.attempts = suspect->attempts;
    }
  }

  const Assignment& assignment_;
  const BatchOptions& options_;
  VariantTable variants_;
  DistinctAnswers distinct_;
  std::shared_ptr<const Result> no_answer_;
  std::vector<Mark> candidates_;
  std::size_t next_answer_ = 0;
  std::size_t graded_ = 0;
};

}  // namespace

void grade_class(const Assignment& assignment, const std::vector<Submission>& submissions,
                 const BatchOptions& options, const Deliver& deliver) {
  Batch batch(assignment, submissions, options);
  const std::size_t per_block = std::max<std::size_t>(
      1, marks_per_block * std::max(1U, options.jobs / 2) / assignment.exercises.size());
  // A thread that works alone waits for nobody, and so can reuse a block's memory for the next.
  const std::size_t per_round =
      options.jobs == 1 ? per_block
                        : std::max(per_block, most_marks_in_memory / assignment.exercises.size());
  for (std::size_t begin = 0; begin < submissions.size(); begin += per_round) {
    batch.grade(
        std::span(submissions).subspan(begin, std::min(per_round, submissions.size() - begin)),
        per_block, deliver);
  }
}

}  // namespace myhill
