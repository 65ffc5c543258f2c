#include "grader/cli/progress.hpp"

#include <fmt/format.h>

#include "grader/system/files.hpp"
#include "grader/system/terminal.hpp"

namespace myhill {

using namespace std::chrono_literals;

Progress::Progress()
    : on_terminal_(is_error_stream_a_terminal()),
      next_draw_(std::chrono::steady_clock::now() + 1s) {
  note_interruptions();
}

void Progress::stop_if_interrupted() {
  if (was_interrupted()) throw UsageError("interrupted; earlier reports were left as they were");
}

void Progress::update(std::size_t done, std::size_t total) {
  constexpr std::size_t width = 30;
  stop_if_interrupted();
  if (!on_terminal_) return;
  const std::unique_lock lock(mutex_, std::try_to_lock);
  if (!lock || std::chrono::steady_clock::now() < next_draw_) return;
  next_draw_ = std::chrono::steady_clock::now() + 100ms;
  drawn_ = true;
  std::fputs(fmt::format("\r[{:{}}] {} of {} answers", std::string(width * done / total, '#'),
                         width, done, total)
                 .c_str(),
             stderr);
}

void Progress::clear() {
  if (drawn_) std::fputs("\r\x1B[K", stderr);
  drawn_ = false;
}

}  // namespace myhill
