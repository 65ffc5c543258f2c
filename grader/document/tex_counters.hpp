// The numbers that LaTeX prints and its source does not spell out.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace myhill {

class TexCounters {
 public:
  // Obeys \newcounter, \setcounter, \addtocounter or \stepcounter.
  void change(std::string_view command, std::string_view counter, std::string_view amount);
  // `form` is "arabic", "alph" or the like.
  [[nodiscard]] std::string shown(std::string_view counter, std::string_view form) const;
  [[nodiscard]] bool has(std::string_view counter) const { return counts_.contains(counter); }
  // Counts a heading or an environment. A section begins its subsections anew.
  std::string next(std::string_view counter);

  // `option` is what stands in brackets after \begin{environment}.
  void begin_list(std::string_view environment, std::string_view option);
  void end_list() { lists_.pop_back(); }
  [[nodiscard]] std::size_t list_depth() const { return lists_.size(); }
  // Empty in a list without numbers.
  std::string next_item(std::string_view command);

 private:
  struct List {
    std::string counter;  // empty if it has no numbers
    std::string_view form;
  };

  std::map<std::string, std::size_t, std::less<>> counts_;
  std::vector<List> lists_;
};

}  // namespace myhill
