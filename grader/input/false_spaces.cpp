#include "grader/input/false_spaces.hpp"

#include "core/support/text.hpp"

namespace myhill {

std::string_view false_space_in(std::string_view line) {
  bool is_indentation = true;
  for (std::size_t at = 0; at < line.size();) {
    const Character c = character_at(line, at);
    const bool is_unusual = c.size > 1 && is_space(c.code);
    if (is_indentation ? is_unusual || c.code == '\t' : is_unusual && line[at - 1] == ':')
      return line.substr(at, c.size);
    is_indentation &= c.code == ' ' || c.code == '-';
    at += c.size;
  }
  return {};
}

std::string advice_on_false_space(std::string_view space) {
  return space == "\t" ? "Indent with spaces, and not with tabs."
                       : "A no-break space, or another unusual one, stands where YAML needs a "
                         "plain space. Type it again.";
}

}  // namespace myhill
