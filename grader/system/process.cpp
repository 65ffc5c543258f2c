#include "grader/system/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>

#include "core/support/text.hpp"

// POSIX leaves it to the program to declare this.
extern char** environ;  // NOLINT(readability-redundant-declaration)

namespace myhill {
namespace {

std::vector<char*> pointers_to(const std::vector<std::string>& words) {
  std::vector<char*> pointers;
  pointers.reserve(words.size() + 1);
  for (const std::string& word : words) pointers.push_back(const_cast<char*>(word.c_str()));
  pointers.push_back(nullptr);
  return pointers;
}

// Writes and reads in turn, so that neither side waits on a full buffer.
std::optional<std::string> converse(int channel, std::string_view input,
                                    std::chrono::seconds patience) {
  using Clock = std::chrono::steady_clock;
  const auto deadline = Clock::now() + patience;
  std::string output;
  std::array<char, 16384> buffer;
  for (bool writing = true; Clock::now() < deadline;) {
    if (writing && input.empty()) {
      shutdown(channel, SHUT_WR);
      writing = false;
    }
    pollfd ready{channel, static_cast<short>(writing ? POLLIN | POLLOUT : POLLIN), 0};
    if (poll(&ready, 1, 200) <= 0) continue;
    if ((ready.revents & POLLOUT) != 0) {
      const ssize_t sent = send(channel, input.data(), input.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
      input.remove_prefix(sent >= 0         ? static_cast<std::size_t>(sent)
                          : errno == EAGAIN ? 0
                                            : input.size());
    }
    if ((ready.revents & ~POLLOUT) == 0) continue;
    const ssize_t got = read(channel, buffer.data(), buffer.size());
    if (got <= 0) return output;
    output.append(buffer.data(), static_cast<std::size_t>(got));
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::filesystem::path> find_program(const std::string& name, const char* setting) {
  const auto is_program = [](const std::filesystem::path& path) {
    std::error_code unknown;
    return access(path.c_str(), X_OK) == 0 && std::filesystem::is_regular_file(path, unknown);
  };
  if (const char* chosen = std::getenv(setting))
    return is_program(chosen) ? std::optional<std::filesystem::path>(chosen) : std::nullopt;
  const char* search_path = std::getenv("PATH");
  for (const std::string_view folder :
       split(search_path == nullptr ? "/usr/local/bin:/usr/bin" : search_path, ':')) {
    // A relative entry could pick up a program that a student handed in.
    if (folder.starts_with('/') && is_program(std::filesystem::path(folder) / name))
      return std::filesystem::path(folder) / name;
  }
  return std::nullopt;
}

std::optional<std::string> run_program_with_input(const std::vector<std::string>& command,
                                                  std::string_view input,
                                                  std::chrono::seconds patience,
                                                  const std::vector<std::string>& environment) {
  std::array<int, 2> ends{};
  if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends.data()) != 0) return std::nullopt;
  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
  if (access("/dev/null", W_OK) == 0)
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
  pid_t child = 0;
  const int failure =
      posix_spawn(&child, command[0].c_str(), &actions, nullptr, pointers_to(command).data(),
                  environment.empty() ? environ : pointers_to(environment).data());
  posix_spawn_file_actions_destroy(&actions);
  close(ends[1]);
  std::optional<std::string> output =
      failure == 0 ? converse(ends[0], input, patience) : std::nullopt;
  close(ends[0]);
  if (failure != 0) return std::nullopt;
  if (!output) kill(child, SIGKILL);
  int status = 0;
  while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
  }
  return WIFEXITED(status) ? output : std::nullopt;
}

}  // namespace myhill
