// The terminal, the environment and signals.
#pragma once

#include <optional>
#include <string>

namespace myhill {

// Whether standard output is a terminal whose user has not turned colour off.
bool wants_colour();
bool is_error_stream_a_terminal();
// Unless it is a terminal. It must be called before anything is printed.
void write_standard_output_in_large_blocks();

std::optional<std::string> environment_variable(const char* name);

// So that a closed pipe or a file-size limit gives an error and a tidy exit, not sudden death.
void survive_failed_writes();
// From now on the first request to stop is only noted. A second ends the program at once.
void note_interruptions();
bool was_interrupted();

}  // namespace myhill
