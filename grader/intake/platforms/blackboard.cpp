// "Homework 3_s001_attempt_2030-02-01-09-15-00_q1.txt". Without the last part it is the receipt of
// that attempt, which holds any text that was typed in.
#include <set>

#include "core/support/text.hpp"
#include "grader/intake/platforms/platforms.hpp"

namespace myhill {
namespace {

constexpr std::string_view time_form = "_0000-00-00-00-00-00";

std::size_t find_time(std::string_view name) {
  const auto fits = [](char c, char form) { return form == '0' ? is_digit(c) : c == form; };
  const auto* found =
      std::search(name.begin(), name.end(), time_form.begin(), time_form.end(), fits);
  return found == name.end() ? std::string_view::npos
                             : static_cast<std::size_t>(found - name.begin());
}

std::optional<PlatformFile> read_blackboard_name(std::string_view name) {
  const std::size_t time = find_time(name);
  // The word before the time is "attempt" in the course's language.
  const std::size_t word = time == std::string_view::npos || time == 0 ? std::string_view::npos
                                                                       : name.rfind('_', time - 1);
  if (word == std::string_view::npos || word == 0 ||
      name.rfind('_', word - 1) == std::string_view::npos ||
      !is_one_of(lower(name.substr(word + 1, time - word - 1)),
                 {"attempt", "intento", "tentativa", "tentative", "versuch", "poging", "tentativo",
                  "尝试"}))
    return std::nullopt;
  std::string_view rest = name.substr(time + time_form.size());
  PlatformFile found{{{std::string(name.substr(0, word))}}};
  if (consume(rest, "_")) {
    found.name = rest;
  } else {
    found.text = "";
  }
  return found;
}

// What stands before the id, which may have underscores of its own. A receipt shows where it ends.
// Otherwise it is the shortest that could be one, if all the names have it.
std::string shared_title(std::span<const InputFile> files) {
  std::set<std::string> titles;
  for (const InputFile& file : files) {
    const std::optional<PlatformFile> found = in_flat_download(file, read_blackboard_name);
    if (!found) continue;
    const std::string& stem = found->owners[0].student;
    titles.insert(stem.substr(0, stem.rfind('_') + 1));
    if (!file.text.starts_with("Name:")) continue;
    const std::string_view line = std::string_view(file.text).substr(0, file.text.find('\n'));
    const std::string id(line.substr(line.rfind('(') + 1, line.rfind(')') - line.rfind('(') - 1));
    if (stem.ends_with("_" + id)) return stem.substr(0, stem.size() - id.size());
  }
  return !titles.empty() && titles.rbegin()->starts_with(*titles.begin()) ? *titles.begin() : "";
}

void read_receipt(std::string_view receipt, PlatformFile& found) {
  const std::string_view opener = "\nSubmission Field:";
  const std::size_t field = receipt.find(opener);
  if (field == std::string_view::npos) {
    // In another language, it is a text like any other.
    found.text.reset();
    return;
  }
  std::string_view name = receipt.substr(0, receipt.find('\n'));
  if (consume(name, "Name:")) found.owners[0].name = trim(name.substr(0, name.rfind('(')));
  std::string_view typed = receipt.substr(field + opener.size());
  const std::size_t comments = typed.rfind("\nComments:");
  std::string_view comment = typed.substr(std::min(comments, typed.size()));
  typed = trim(typed.substr(0, std::min(comments, typed.rfind("\nFiles:"))));
  consume(comment, "\nComments:");
  comment = trim(comment.substr(0, comment.rfind("\nFiles:")));
  if (!typed.starts_with("There is no student submission text")) found.text = typed;
  // Students who find no text box put their answers in the comment.
  if (!comment.starts_with("There are no student comments"))
    (found.text->empty() ? *found.text : found.comment) = comment;
}

}  // namespace

Recogniser blackboard_recogniser(std::span<const InputFile> files) {
  return [title = shared_title(files)](const InputFile& file) {
    std::optional<PlatformFile> found = in_flat_download(file, read_blackboard_name);
    if (!found) return found;
    std::string& id = found->owners[0].student;
    id.erase(0, !title.empty() && id.starts_with(title) ? title.size() : id.rfind('_') + 1);
    if (found->text) read_receipt(file.text, *found);
    return found;
  };
}

}  // namespace myhill
