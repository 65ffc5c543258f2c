// The self-check page as a folder of files, with the engine inside it.
#pragma once

#include "grader/report/staged_folder.hpp"
#include "grader/system/loader.hpp"

namespace myhill {

// The folder that holds the engine as WebAssembly. Throws a UsageError that says how to build it.
std::filesystem::path find_site_parts();

void write_site(const CompiledAssignment& compiled, const std::filesystem::path& parts,
                StagedFolder& folder);

}  // namespace myhill
