#include "grader/report/moodle_feedback.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/intake/intake.hpp"

namespace myhill {
namespace {

constexpr const char* feedback_zip_name = "moodle-feedback.zip";

}  // namespace

MoodleFeedback::MoodleFeedback(const ReportContext& context, StagedFolder& folder)
    : folder_(folder), is_download_(holds(context.input.layout, download_of("Moodle"))) {
  const std::vector<Submission>& all = context.input.submissions;
  // In a team assignment Moodle reads every number as a group's.
  has_teams_ = std::any_of(all.begin(), all.end(),
                           [&](const Submission& each) { return team_of(each.who).has_value(); });
  const auto is_addressed = [&](const Submission& each) { return !address_of(each.who).empty(); };
  if (std::none_of(all.begin(), all.end(), is_addressed)) return;
  zip_.emplace();
  folder.announce(feedback_zip_name);
}

std::optional<std::string_view> MoodleFeedback::team_of(const Identity& who) const {
  const auto group = alias_of(who, group_alias);
  return is_download_ && group && parse_natural(group->substr(group->rfind('_') + 1))
             ? group
             : std::nullopt;
}

// Moodle reads only the number, and needs a name without underscores before it.
std::string MoodleFeedback::address_of(const Identity& who) const {
  const auto team = team_of(who);
  const auto number = team         ? team->substr(team->rfind('_') + 1)
                      : has_teams_ ? std::nullopt
                                   : alias_of(who, moodle_alias);
  if (!number) return {};
  std::string name;
  for (const char32_t code :
       characters(team ? team->substr(0, team->rfind('_')) : std::string_view(who.name)))
    name += is_alphanumeric(code) ? utf8(code) : " ";
  return fmt::format("{}_{}", trim(name).empty() ? "Participant" : trim(name), *number);
}

void MoodleFeedback::put(const std::string& address, const Feedback& feedback) {
  zip_->add(address + "_assignsubmission_file_/feedback.txt", feedback.text);
  zip_->add(address + "_assignsubmission_file_/feedback.html", feedback.page);
}

void MoodleFeedback::add(const Identity& who, const Feedback& feedback) {
  const std::string address = zip_ ? address_of(who) : "";
  if (address.empty()) return;
  if (!team_of(who)) return put(address, feedback);
  std::optional<Feedback>& known = of_team_.try_emplace(address, feedback).first->second;
  if (known && known->text != feedback.text) known.reset();
}

void MoodleFeedback::finish(std::vector<Notice>& notices) {
  if (!zip_) return;
  for (const auto& [address, feedback] : of_team_) {
    if (feedback) {
      put(address, *feedback);
    } else {
      notices.push_back(
          {"not-uploaded",
           fmt::format("{} has nothing for the group {}, because its members' feedback differs.",
                       feedback_zip_name, quote(address))});
    }
  }
  Output output = folder_.create(feedback_zip_name);
  output.write(zip_->finish());
  output.close();
}

}  // namespace myhill
