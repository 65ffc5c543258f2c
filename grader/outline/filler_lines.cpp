#include "grader/outline/filler_lines.hpp"

#include "core/notation/text/prose.hpp"
#include "core/notation/text/signs.hpp"
#include "core/support/text.hpp"
#include "grader/outline/name_words.hpp"

namespace myhill {

bool is_scaffolding(std::string_view line) {
  line = trim(line);
  if (line.empty() ||
      (line.size() > 2 && line.find_first_not_of(line[0]) == std::string_view::npos &&
       holds(std::string_view("-=_*"), line[0])))
    return true;
  // Only commands, so that an answer on the same line is not taken with them.
  while (consume(line, "\\")) {
    const std::string_view command = line.substr(0, line.find_first_of("{[ \\"));
    line.remove_prefix(command.size());
    if (is_one_of(command, {"begin", "end"}) && consume(line, "{")) {
      const std::string_view environment = line.substr(0, line.find('}'));
      if (!is_listed(
              environment,
              "document enumerate questions parts problem question exercise solution answer"))
        return false;
      line.remove_prefix(std::min(environment.size() + 1, line.size()));
      if (line.starts_with('[') && environment == "enumerate")
        line.remove_prefix(line.find(']') + 1);
    } else if (command == "label" && line.starts_with('{') && has(line, "}")) {
      line.remove_prefix(line.find('}') + 1);
    } else if (!is_listed(
                   command,
                   "solution answer maketitle newpage clearpage pagebreak bigskip medskip hrule")) {
      return false;
    }
    line = trim(line);
  }
  return line.empty();
}

bool is_letterhead(std::string_view line, std::string_view title) {
  if (is_scaffolding(line)) return true;
  if (has(line, ":") && is_letterhead_key(line.substr(0, line.find(':')))) return true;
  if (line.size() > 100 || trim(line).find_first_of("*+|^{>", 2) < trim(line).size() - 2)
    return false;
  const std::string_view rest = personal_part(line, title);
  const std::vector<NameWord> words = name_words(rest);
  const bool is_id = is_id_like(rest) && words.size() <= 2 &&
                     rest.find_first_not_of("01") != std::string_view::npos;
  return (rest.empty() && !loose_name(line).empty()) || is_id;
}

bool may_end_a_heading(std::string_view regex, const Alphabet& alphabet) {
  const std::size_t space = regex.find(' ');
  if (space == std::string_view::npos) return false;
  const std::u32string first = characters(regex.substr(0, space));
  if (first.find_first_not_of(U"-–.,;:>)]=|/→•") == std::u32string::npos) return true;
  const std::vector<std::string> words = words_of(regex.substr(0, space));
  const bool is_foreign = std::any_of(first.begin(), first.end(), [&](char32_t c) {
    return is_alphanumeric(c) && !alphabet.has(c);
  });
  return is_foreign && words.size() == 1 && words[0].size() > 2 && first[0] != '\\' &&
         first[0] != '$' && !holds(spellings_of("ε"), words[0]) && words[0] != "sigma" &&
         !(first.back() == ':' && is_listed(words[0], "answer ans regex solution")) &&
         regex.find_first_of("*+|", space) != std::string_view::npos;
}

}  // namespace myhill
