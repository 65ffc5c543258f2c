#include "grader/document/tex_counters.hpp"

#include <array>

#include "core/support/text.hpp"
#include "grader/input/page_text.hpp"

namespace myhill {
namespace {

// From enumitem's "label=(\alph*)" or the older "(a)". Empty if the option does not say.
std::string_view form_in(std::string_view option) {
  const std::string text = lower(option);
  for (const std::string_view form : {"alph", "roman", "arabic"}) {
    if (has(text, "\\" + std::string(form))) return form;
  }
  const std::string sample =
      loose_name(replace_all(text.substr(0, text.find(',')), "\\bfseries", ""));
  return sample == "a" ? "alph" : sample == "i" ? "roman" : sample == "1" ? "arabic" : "";
}

}  // namespace

void TexCounters::change(std::string_view command, std::string_view counter,
                         std::string_view amount) {
  std::size_t& count = counts_[std::string(trim(counter))];
  amount = trim(amount);
  const bool is_negative = consume(amount, "-");
  // Sizes wrap around, so -1 and a step give 0.
  const std::size_t value = is_negative ? 0 - parse_size(amount, 0) : parse_size(amount, count);
  if (command == "setcounter") count = value;
  if (command == "addtocounter") count += value;
  if (command.ends_with("stepcounter")) ++count;
}

std::string TexCounters::shown(std::string_view counter, std::string_view form) const {
  const auto found = counts_.find(trim(counter));
  return list_number(found == counts_.end() ? 0 : found->second, lower(form) == "alph"    ? "a"
                                                                 : lower(form) == "roman" ? "i"
                                                                                          : "1");
}

std::string TexCounters::next(std::string_view counter) {
  if (counter.ends_with("section")) {
    counts_.erase("sub" + std::string(counter));
    counts_.erase("subsub" + std::string(counter));
  }
  return std::to_string(++counts_[std::string(counter)]);
}

void TexCounters::begin_list(std::string_view environment, std::string_view option) {
  constexpr std::array<std::string_view, 4> usual_forms{"arabic", "alph", "roman", "alph"};
  const auto depth =
      static_cast<std::size_t>(std::count_if(lists_.begin(), lists_.end(), [](const List& list) {
        return list.counter.starts_with("enum");
      }));
  List list{"enum" + list_number(depth + 1, "i"), usual_forms.at(std::min<std::size_t>(depth, 3))};
  if (environment == "questions") list = {"question", "arabic"};
  if (environment == "parts") list = {"partno", "alph"};
  if (environment == "subparts") list = {"subpart", "roman"};
  if (myhill::has(environment, "item") || environment == "description") list = {};
  if (!form_in(option).empty()) list.form = form_in(option);
  const std::string settings = replace_all(option, " ", "");
  if (const std::size_t start = settings.find("start="); start != std::string::npos) {
    counts_[list.counter] =
        parse_size(split(std::string_view(settings).substr(start + 6), ',')[0], 1) - 1;
  } else if (!myhill::has(settings, "resume")) {
    counts_[list.counter] = 0;
  }
  lists_.push_back(std::move(list));
}

std::string TexCounters::next_item(std::string_view command) {
  if (lists_.empty()) return command == "question" ? next("question") : "";
  if (lists_.back().counter.empty()) return {};
  next(lists_.back().counter);
  return shown(lists_.back().counter, lists_.back().form);
}

}  // namespace myhill
