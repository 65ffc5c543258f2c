#include "grader/report/notices.hpp"

#include <fmt/format.h>

#include <span>
#include <unordered_map>

#include "core/support/text.hpp"

namespace myhill {
namespace {

std::string gist_of(const Notice& notice) {
  std::string gist = notice.text;
  for (const std::string* name : {&notice.file, &notice.student}) {
    if (!name->empty()) gist = replace_all(gist, *name, "");
  }
  // A line of the file.
  if (gist.starts_with(':')) gist.erase(0, gist.find_first_not_of(":0123456789"));
  return gist;
}

}  // namespace

std::vector<std::string> folded_notices(const std::vector<Notice>& notices) {
  constexpr std::size_t fewest_folded = 4, longest_list = 1500;
  std::vector<std::vector<const Notice*>> alike;
  std::unordered_map<std::string, std::size_t> position_of;
  for (const Notice& notice : notices) {
    const auto [position, is_new] = position_of.try_emplace(gist_of(notice), alike.size());
    if (is_new) alike.emplace_back();
    alike[position->second].push_back(&notice);
  }
  std::vector<std::string> texts;
  for (const std::vector<const Notice*>& all : alike) {
    texts.push_back(all[0]->text);
    std::vector<std::string> others;
    for (const Notice* each : std::span(all).subspan(1)) {
      const bool names_student = !each->student.empty() && each->file == all[0]->file;
      others.push_back(all.size() < fewest_folded            ? each->text
                       : names_student || each->file.empty() ? each->student
                                                             : each->file);
    }
    if (all.size() < fewest_folded) {
      texts.insert(texts.end(), others.begin(), others.end());
    } else {
      texts.back() += fmt::format(" The same goes for {} more: {}.", others.size(),
                                  abridge(join(others, ", "), longest_list));
    }
  }
  return texts;
}

}  // namespace myhill
