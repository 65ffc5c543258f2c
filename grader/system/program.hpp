// The running program's own file and libraries. POSIX has no call for either, so this is where a
// new system needs code.
#pragma once

#include <filesystem>
#include <set>

namespace myhill {

std::filesystem::path program_file();
inline std::filesystem::path program_folder() { return program_file().parent_path(); }

// With the dynamic loader and iconv's modules. Throws UsageError except on Linux.
std::set<std::filesystem::path> own_libraries();

// One of myhill's own: beside the program in a build folder, and under lib once installed.
std::filesystem::path module_file(const char* name);

// Loads the module for good. Throws UsageError.
void* function_in_module(const std::filesystem::path& module, const char* name);

}  // namespace myhill
