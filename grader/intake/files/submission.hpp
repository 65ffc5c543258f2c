// What a class handed in, whatever it arrived as.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "core/support/text.hpp"
#include "grader/exercise/result.hpp"
#include "grader/input/hash.hpp"
#include "grader/input/place.hpp"
#include "grader/intake/files/scans.hpp"
#include "grader/spec/caveats.hpp"

namespace myhill {

// Which of a student's several answers counts.
enum class Attempt : std::uint8_t { unset, first, last, best };

struct Answer {
  // For changing: makes them if there are none, and copies them if another answer has them too.
  Caveats& own_caveats();
  void doubt(Doubt why) { own_caveats().doubts.push_back(std::move(why)); }
  [[nodiscard]] Written written() const { return {text, document.get()}; }
  // "form.csv:12"
  [[nodiscard]] std::string source() const;

  std::uint32_t exercise;  // its position in the assignment
  std::string text;
  Origin origin;
  std::shared_ptr<const Result> problem{};  // stands in for grading if the text could not be had
  std::shared_ptr<Caveats> caveats{};
  std::uint32_t file = 0;      // its position among the class's files
  bool is_unordered = false;   // it is not known to be earlier or later than the other attempts
  bool is_fallback = false;    // it only says why there is no answer, and gives way to any
  bool may_hold_more = false;  // if it does not read well, other exercises' answers may be in it
  bool is_superseded = false;  // a later row of its sheet counts, if that holds an answer
  bool is_reason = false;      // it is for another answer of the same exercise
  std::uint32_t first_picture = 0;  // how many its file has before it
  std::uint64_t digest = 0;  // of its file, if that has more in this answer than the text shows
  std::uint64_t pictures_digest = 0;               // of just that, if it is known
  std::shared_ptr<const std::string> reason{};     // from a column or a file of its own
  std::shared_ptr<const std::string> time{};       // as its row of a sheet gives it
  std::shared_ptr<const std::string> stated_id{};  // by its file, if there are variants. May be ""
  std::shared_ptr<const Document> document{};      // if the text alone does not say how it reads
  // What its mark was kept under while the same file was not cut into answers, or not restored.
  std::uint64_t former_fingerprint = 0;
};

// Of the attempts so far, and then this one, as version 1 has it.
inline std::uint64_t fingerprint_with(const Answer& answer,
                                      std::uint64_t so_far = stable_hash("")) {
  return stable_hash("\n", stable_hash(trim(answer.text), so_far + answer.digest));
}

// A value that might tell its owner from another person with the same id. See traits.hpp.
struct Trait {
  std::shared_ptr<const std::string> source;  // 'column "Surname"'
  std::string value;
  bool identifies;  // if not, it differs only from a value that does
};

struct Identity {
  std::string student;
  std::string name{};
  // Other ids of the same person, such as an e-mail address or "canvas:314".
  std::vector<std::string> aliases{};
  std::vector<Trait> traits{};
  std::string former_id{};  // that the files give, under which a browser may have kept marks
};

// The aliases under which a platform's own id is kept.
inline constexpr std::string_view canvas_alias = "canvas:";
inline constexpr std::string_view moodle_alias = "moodle:";
// The id under which a member's group handed in.
inline constexpr std::string_view group_alias = "group:";
// The folder of the section in which a student's files lay.
inline constexpr std::string_view section_alias = "section:";

// What follows `prefix` in the first alias that has it.
std::optional<std::string_view> alias_of(const Identity& who, std::string_view prefix);

inline bool has_account(const Identity& who) {
  return alias_of(who, canvas_alias) || alias_of(who, moodle_alias);
}

// What a student handed in that reached no exercise.
struct Unread {
  Result result;                   // for each exercise without an answer
  std::string text{};              // as much of it as a person can be shown
  std::uint64_t digest = 0;        // changes if it does
  std::string unopened_file{};     // the first
  std::uint64_t files_digest = 0;  // of all such, as version 1 of the fingerprints has it
};

// What a student handed in that only a person can read.
struct Attachment {
  std::string path;
  Scan scan;
  std::optional<std::uint32_t> exercise{};
  bool is_in_an_answer = false;  // or otherwise in text whose digest covers it
  bool is_the_document = false;  // in which that answer stands
};

struct Submission {
  Identity who;
  std::vector<Answer> answers{};  // by exercise, and then from the earliest attempt to the latest
  std::vector<std::string> sources{};
  std::shared_ptr<const Unread> unread{};
  std::vector<Attachment> attachments{};
  std::uint32_t team = 0;         // from 1, if one file is the work of several
  bool is_late = false;           // by the platform's word
  bool is_absent = false;         // known only from the roster
  bool is_work_expected = false;  // by the status in its sheet
};

// Adds to what a submission says about its unanswered exercises. If `cause.result` is `unopened`,
// they are undecided in a class, because the answers may be in what was not read.
void explain_unanswered(Submission& submission, const Unread& cause);
// For text that was not used. `why` is a sentence that names its place.
Unread unused_text(std::string_view code, std::string_view why, std::string_view text);
// Whether a cell under "Status" in Moodle's worksheet says that there is work, or may still be.
bool promises_work(std::string_view status);
// Whether a cell under that "Status", or under Gradescope's "Lateness", says that the work is late.
bool says_late(std::string_view cell);
// For a student with such a status and no work.
Unread not_among_the_files();
// An answer that is not one, for an exercise whose answer may be in `text`.
Answer perhaps_in(std::uint32_t exercise, std::string text, Origin origin, std::string_view why);

// Something about the input that the instructor should know.
struct Notice {
  std::string_view code;
  std::string text;
  std::string file{};
  std::string student{};
};

// Where one file went.
struct LedgerEntry {
  std::string path;
  std::vector<std::uint32_t> students{};   // positions among the submissions
  std::vector<std::uint32_t> exercises{};  // and in the assignment
  std::string unused{};                    // the reason, if it went nowhere
  bool is_late = false;
  bool is_of_a_team = false;
};

struct ClassInput {
  std::vector<Submission> submissions;  // by student
  std::vector<Notice> notices;
  std::vector<LedgerEntry> files{};
  std::vector<std::string> layout{};  // its patterns and platforms, the commonest first
};

}  // namespace myhill
