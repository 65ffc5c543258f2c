#include "grader/input/quoted_latex.hpp"

#include "core/notation/math_scanner.hpp"
#include "core/notation/regex_signs.hpp"
#include "core/notation/spellings.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

bool is_command(std::string_view name) {
  // Any word may follow a line break, so there a command's name must match in full.
  return is_math_command(name) || is_one_of(name, {"begin", "end"}) ||
         token_for_command(name[0] == 'n' ? name : known_command_prefix(name));
}

}  // namespace

std::vector<std::size_t> latex_commands_in(std::string_view typed) {
  // In a table, \ne and \to are a line break and a tab before the states e and o. Names this short
  // are commands only between operands, in a text that has no other line break or tab.
  constexpr std::size_t longest_doubtful_name = 3;
  std::vector<std::size_t> sure;
  std::vector<std::size_t> possible;
  bool has_spacing = false;
  for (std::size_t at = typed.find('\\'); at != std::string_view::npos;
       at = typed.find('\\', at + 2)) {
    const std::string_view name = command_at(typed, at);
    if (name.empty() || holds(std::string_view("xuU"), name[0])) continue;
    const bool may_be_spacing = holds(std::string_view("nrt"), name[0]);
    const bool is_doubtful = may_be_spacing && name.size() <= longest_doubtful_name;
    if (!is_command(name) || (is_doubtful && at + 1 + name.size() == typed.size())) {
      has_spacing |= may_be_spacing;
      continue;
    }
    possible.push_back(at);
    if (!is_doubtful) sure.push_back(at);
  }
  return has_spacing ? sure : possible;
}

}  // namespace myhill
