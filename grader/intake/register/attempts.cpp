#include "grader/intake/register/attempts.hpp"

#include <fmt/format.h>

#include <map>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/intake/names/timestamp.hpp"
#include "grader/intake/platforms/platforms.hpp"
#include "grader/outline/name_words.hpp"

namespace myhill {
namespace {

struct Version {
  explicit Version(const InputFile& file) : argument(file.argument) {
    for (std::size_t i = file.parts.size() > 1 ? 1 : 0; i < file.parts.size(); ++i)
      read(i + 1 == file.parts.size() ? without_extensions(file.parts[i]) : file.parts[i]);
  }

  void read(std::string_view part) {
    if (const std::string handed_in = brightspace_time(part); !handed_in.empty()) {
      const std::optional<Moment> moment = read_moment(handed_in, true);
      spelled_date = handed_in;
      if (moment && moment->unknown_words.empty())
        time = fmt::format("{:07} {:05}", moment->day, moment->second);
    }
    const std::vector<NameWord> words = name_words(part);
    std::vector<std::pair<std::size_t, std::string>>& key = name.emplace_back();
    for (std::size_t at = 0; at < words.size(); ++at) {
      const std::string& word = words[at].text;
      const std::string_view before = at > 0 ? std::string_view(words[at - 1].text) : "";
      key.emplace_back(words[at].is_number() ? word.size() : SIZE_MAX, word);
      if (is_month(word) && spelled_date.empty() && at + 1 < words.size() &&
          words[at + 1].is_number())
        spelled_date = part.substr(words[at].place.begin,
                                   part.find(" - ", words[at].place.begin) - words[at].place.begin);
      is_late |= is_listed(word, "late overdue extension extensions resubmissions regrade");
      if (is_listed(word, "old draft drafts backup original previous")) stage = -1;
      if (is_listed(word,
                    "new final fixed revised updated corrected latest last resubmit resubmitted "
                    "resubmission resub"))
        stage = 1;
      std::uint64_t count = word == "second"                                  ? 2
                            : word == "third"                                 ? 3
                            : is_listed(word, "first copy kopie copia copie") ? 1
                                                                              : 0;
      const bool is_bracketed = words[at].place.begin > 0 && part[words[at].place.begin - 1] == '(';
      if (is_bracketed || is_listed(before, "v ver version attempt try rev revision draft final"))
        count = std::max(count, parse_natural(word).value_or(0));
      if (count > 0) numbers.push_back(count);
      // A platform's time, to the second, beats whatever the student called the file.
      const bool is_time = time.empty() && at + 5 < words.size() && is_in_date(words, at) &&
                           is_in_date(words, at + 5);
      if (is_time)
        time = part.substr(words[at].place.begin, words[at + 5].place.end - words[at].place.begin);
    }
  }

  [[nodiscard]] auto key() const { return std::tie(argument, time, is_late, stage, numbers, name); }

  std::uint32_t argument;
  std::string time;
  std::string spelled_date;  // which does not sort
  bool is_late = false;
  int stage = 0;
  std::vector<std::uint64_t> numbers;
  // A longer number is larger, and any number comes before a word.
  std::vector<std::vector<std::pair<std::size_t, std::string>>> name;
};

// "final" against "v2", "fixed" against "final", or q1.jff against q1.txt.
bool is_unclear(const Version& earlier, const Version& later) {
  if (earlier.argument != later.argument) return false;
  if (earlier.time != later.time) return earlier.time.empty();
  if (earlier.is_late != later.is_late) return false;
  if (earlier.spelled_date != later.spelled_date) return true;
  if (earlier.stage != later.stage) return earlier.stage == 0 && earlier.numbers > later.numbers;
  return earlier.numbers == later.numbers && (earlier.stage != 0 || earlier.name == later.name);
}

// Under either reading of the dates.
bool times_contradict(const Answer& earlier, const Answer& later) {
  if (!earlier.time || !later.time) return false;
  const auto contradict = [&](bool day_first) {
    const std::optional<Moment> one = read_moment(*earlier.time, day_first);
    const std::optional<Moment> other = read_moment(*later.time, day_first);
    return one && other && is_surely_before(*other, *one);
  };
  return contradict(false) || contradict(true);
}

void order_by_names(std::span<Answer> answers, std::span<const InputFile> files) {
  std::map<std::uint32_t, Version> versions;
  for (const Answer& answer : answers) {
    if (answer.file < files.size()) versions.try_emplace(answer.file, files[answer.file]);
  }
  const auto is_known = [&](const Answer& answer) { return versions.contains(answer.file); };
  if (versions.size() < 2 || !std::all_of(answers.begin(), answers.end(), is_known)) return;
  std::stable_sort(answers.begin(), answers.end(), [&](const Answer& a, const Answer& b) {
    return versions.at(a.file).key() < versions.at(b.file).key();
  });
  for (std::size_t i = 1; i < answers.size(); ++i) {
    if (answers[i - 1].file != answers[i].file &&
        is_unclear(versions.at(answers[i - 1].file), versions.at(answers[i].file)))
      answers[i - 1].is_unordered = answers[i].is_unordered = true;
  }
}

}  // namespace

bool is_surely_later(const InputFile& file, const InputFile& other) {
  const Version one(file), another(other);
  return !one.time.empty() && !another.time.empty() ? one.time > another.time
                                                    : one.stage > std::max(another.stage, 0);
}

void order_attempts(std::span<Answer> answers, std::span<const InputFile> files) {
  order_by_names(answers, files);
  for (std::size_t i = 1; i < answers.size(); ++i) {
    if (!times_contradict(answers[i - 1], answers[i])) continue;
    for (Answer& answer : answers) answer.is_unordered = true;
    return;
  }
}

}  // namespace myhill
