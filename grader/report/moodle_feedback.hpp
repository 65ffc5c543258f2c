// The zip of feedback files that Moodle hands out. There is none unless some student has a Moodle
// participant id.
#pragma once

#include "grader/report/report.hpp"
#include "grader/report/zip.hpp"

namespace myhill {

struct Feedback {
  std::string text, page;
};

class MoodleFeedback {
 public:
  MoodleFeedback(const ReportContext& context, StagedFolder& folder);

  // If Moodle gives the feedback to a team, its name.
  [[nodiscard]] std::optional<std::string_view> team_of(const Identity& who) const;
  void add(const Identity& who, const Feedback& feedback);
  void finish(std::vector<Notice>& notices);

 private:
  [[nodiscard]] std::string address_of(const Identity& who) const;
  void put(const std::string& address, const Feedback& feedback);

  StagedFolder& folder_;
  bool is_download_, has_teams_ = false;
  std::optional<ZipWriter> zip_;
  std::map<std::string, std::optional<Feedback>> of_team_;  // nothing if its members' differs
};

}  // namespace myhill
