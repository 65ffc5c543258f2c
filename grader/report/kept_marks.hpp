// The marks that a report folder keeps in marks.json, so that a regrade cannot lose them.
//
// The folder's reports show the same marks. They tell which are gone from a marks.json that was
// changed, and stand in for it in a folder that never had one.
#pragma once

#include "grader/report/report.hpp"

namespace myhill {

struct FolderMarks {
  std::vector<KeptMark> marks;
  std::string title{};   // of the assignment that they were given for, if that is known
  std::string damage{};  // why there may be marks that could not be read
  std::vector<std::string> downloads{};
};

FolderMarks read_folder_marks(const std::filesystem::path& folder);

// If the title differs and a marked exercise does too, the marks are another assignment's, and
// none is taken over. `keys` are the assignment's key_digests.
void disown_if_foreign(FolderMarks& kept, const Assignment& assignment,
                       const std::vector<std::string>& keys);

// Throws UsageError if the file has another title, and a mark that would apply by mistake.
void refuse_if_foreign(const OverrideFile& file, const Assignment& assignment,
                       const std::vector<std::string>& keys);

// A paragraph that names the marks, or nothing if none would be lost.
std::string objection_to_dropping(const std::vector<KeptMark>& dropped, std::string_view damage,
                                  const std::filesystem::path& folder);

std::unique_ptr<Report> make_marks_file(const ReportContext& context, Output output);

}  // namespace myhill
