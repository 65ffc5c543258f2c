// Says where each file of a class went.
#pragma once

#include "grader/report/report.hpp"

namespace myhill {

// Two lines: the layout, and how many files were used.
std::string ledger_summary(const ClassInput& input);

// What --dry-run prints.
std::string ledger_text(const ReportContext& context);

// The members "layout" and "files" of a JSON object.
void write_ledger_json(const ReportContext& context, Output& output);

}  // namespace myhill
