#include "grader/report/output.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/hash.hpp"
#include "grader/system/durable.hpp"
#include "grader/system/files.hpp"

namespace myhill {

namespace fs = std::filesystem;

namespace {

int close_file(std::FILE* file) { return file == stdout ? std::fflush(file) : std::fclose(file); }

}  // namespace

Output::Output(std::FILE* file, std::string name)
    : file_(file, close_file), name_(std::move(name)) {
  if (!file_) fail();
}

Output::Output(const fs::path& path, std::uint64_t* checksum)
    : Output(std::fopen(path.c_str(), "wbx"), path.string()) {
  checksum_ = checksum;
  if (checksum_ != nullptr) *checksum_ = stable_hash("");
}

Output Output::standard() { return {stdout, "standard output"}; }

void Output::fail() const {
  throw UsageError(fmt::format("cannot write {}: {}", name_, system_error_text()));
}

void Output::write(std::string_view text) {
  if (!text.empty() && std::fwrite(text.data(), 1, text.size(), file_.get()) != text.size()) fail();
  if (checksum_ != nullptr) *checksum_ = stable_hash(text, *checksum_);
  if (copy_) copy_->write(text);
}

void Output::close(bool durable) {
  if (std::fflush(file_.get()) != 0) fail();
  if (durable && file_.get() != stdout && !write_through(file_.get())) fail();
  if (close_file(file_.release()) != 0) fail();
  if (copy_) copy_->close(durable);
}

void write_file_atomically(const fs::path& path, std::string_view bytes) {
  const fs::path temporary = temporary_beside(path);
  try {
    Output output(temporary);
    output.write(bytes);
    output.close();
    fs::rename(temporary, path);
  } catch (const std::exception&) {
    std::error_code ignored;
    fs::remove(temporary, ignored);
    throw;
  }
}

std::string safe_file_name(std::string_view text) {
  constexpr std::size_t longest = 100;
  std::string name;
  for (const char32_t code : characters(text)) {
    const bool plain = is_alphanumeric(code) || (!name.empty() && name.back() != '.' &&
                                                 holds(std::u32string_view(U"._-@"), code));
    if (name.size() < longest) name += plain ? utf8(code) : "_";
  }
  if (name == text && !name.empty() && !name.ends_with('.')) return name;
  return fmt::format("{}~{:016x}", name, stable_hash(text));
}

}  // namespace myhill
