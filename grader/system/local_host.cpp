#include "grader/system/local_host.hpp"

#include <deque>
#include <mutex>
#include <unordered_map>

#include "grader/system/files.hpp"
#include "grader/system/z3.hpp"

namespace myhill {
namespace {

// A thread that wants a result which another is computing waits for it.
class SharedResults {
 public:
  Result get(const std::string& key, const std::function<Result()>& compute) {
    const std::shared_ptr<Entry> entry = entry_for(key);
    const std::lock_guard lock(entry->mutex);
    if (!entry->result) entry->result = compute();
    return *entry->result;
  }

 private:
  struct Entry {
    std::mutex mutex;
    std::optional<Result> result;
  };

  std::shared_ptr<Entry> entry_for(const std::string& key) {
    constexpr std::size_t most_remembered = 5000;
    const std::lock_guard lock(mutex_);
    if (const auto known = entries_.find(key); known != entries_.end()) return known->second;
    if (oldest_first_.size() == most_remembered) {
      entries_.erase(oldest_first_.front());
      oldest_first_.pop_front();
    }
    oldest_first_.push_back(key);
    return entries_[key] = std::make_shared<Entry>();
  }

  std::mutex mutex_;
  std::unordered_map<std::string, std::shared_ptr<Entry>> entries_;
  std::deque<std::string> oldest_first_;
};

class LocalHost : public Host {
 public:
  [[nodiscard]] HostFile open_beside(const std::string& spec_path,
                                     const std::string& name) const override {
    const std::filesystem::path path =
        (std::filesystem::path(spec_path).parent_path() / name).lexically_normal();
    std::error_code unknown;
    if (!std::filesystem::is_regular_file(path, unknown))
      throw UsageError("there is no file " + path.string() + ".");
    return open_file(path);
  }

  [[nodiscard]] const Solver& solver() const override { return z3_solver(); }

  [[nodiscard]] Memo make_memo() const override {
    return [results = std::make_shared<SharedResults>()](const std::string& key,
                                                         const std::function<Result()>& compute) {
      return results->get(key, compute);
    };
  }

  [[nodiscard]] Exclusive make_exclusive() const override {
    return [mutex = std::make_shared<std::mutex>()](const std::function<void()>& step) {
      const std::lock_guard lock(*mutex);
      step();
    };
  }
};

}  // namespace

const Host& local_host() {
  static const LocalHost host;
  return host;
}

HostFile open_file(const std::filesystem::path& path) { return {path.string(), read_text(path)}; }

}  // namespace myhill
