// Runs another program, without a shell.
#pragma once

#include <chrono>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace myhill {

// Looks along PATH, unless the environment variable `setting` names the program.
std::optional<std::filesystem::path> find_program(const std::string& name, const char* setting);

// Returns what the program printed. Nothing if it could not be started, was killed, or had to be
// stopped after `patience`. `environment` replaces this process's own, if given.
std::optional<std::string> run_program_with_input(const std::vector<std::string>& command,
                                                  std::string_view input,
                                                  std::chrono::seconds patience,
                                                  const std::vector<std::string>& environment = {});

}  // namespace myhill
