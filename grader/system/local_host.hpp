// The engine's host on this machine: its files, its z3 and its threads.
#pragma once

#include <filesystem>

#include "grader/exercise/host.hpp"

namespace myhill {

const Host& local_host();

// Throws UsageError.
HostFile open_file(const std::filesystem::path& path);

}  // namespace myhill
