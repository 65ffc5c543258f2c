#include "grader/intake/matcher.hpp"

#include "core/support/text.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

struct NameToken {
  std::string text;
  std::size_t begin;
  bool ends_word;  // no letter or digit follows directly
};

// Runs of letters and runs of digits: "Q07_b" gives q, 7 and b.
std::vector<NameToken> tokens_of(std::string_view text) {
  std::vector<NameToken> tokens;
  for (std::size_t at = 0; at < text.size();) {
    const Character c = character_at(text, at);
    if (!is_alphanumeric(c.code)) {
      if (!tokens.empty()) tokens.back().ends_word = true;
    } else if (tokens.empty() || tokens.back().ends_word ||
               is_digit(tokens.back().text.back()) != is_digit(c.code)) {
      tokens.push_back({lower(utf8(c.code)), at, false});
    } else {
      tokens.back().text += lower(utf8(c.code));
    }
    at += c.size;
  }
  for (NameToken& token : tokens) {
    token.text.erase(0, std::min(token.text.find_first_not_of('0'), token.text.size() - 1));
    if (token.text == "question") token.text = "q";
    if (token.text == "exercise") token.text = "ex";
    if (token.text == "problem") token.text = "p";
  }
  if (!tokens.empty()) tokens.back().ends_word = true;
  return tokens;
}

bool matches_at(const std::vector<NameToken>& tokens, std::size_t at,
                const std::vector<std::string>& id) {
  if (id.empty() || at + id.size() > tokens.size() || !tokens[at + id.size() - 1].ends_word)
    return false;
  // The 3 of "hw3" is not exercise 3, though that of "q3" is.
  if (is_digit(id[0][0]) && at > 0 && !tokens[at - 1].ends_word &&
      !is_one_of(tokens[at - 1].text, {"q", "ex", "p"}))
    return false;
  return std::equal(id.begin(), id.end(), tokens.begin() + static_cast<std::ptrdiff_t>(at),
                    [](const std::string& a, const NameToken& b) { return a == b.text; });
}

}  // namespace

std::string_view without_extensions(std::string_view name) {
  for (bool outermost = true;; outermost = false) {
    const std::string extension = extension_of(name);
    const bool known =
        is_one_of(extension, {"txt", "jff", "jflap", "xml", "json", "yaml", "yml", "md", "tex",
                              "dot", "gv", "csv", "html", "pdf", "doc", "docx", "png", "jpg"});
    if (name.rfind('.') == 0 ||
        !(known || (outermost && extension.size() > 1 && is_letter(extension[0]))))
      return name;
    name = name.substr(0, name.rfind('.'));
  }
}

ExerciseMatcher::ExerciseMatcher(const Assignment& assignment) : assignment_(assignment) {
  for (const auto& exercise : assignment.exercises) {
    exact_.emplace(exercise->id, id_tokens_.size());
    exact_.emplace(lower(exercise->id), id_tokens_.size());
    std::vector<std::string>& id = id_tokens_.emplace_back();
    for (NameToken& token : tokens_of(exercise->id)) id.push_back(std::move(token.text));
  }
}

std::optional<std::uint32_t> ExerciseMatcher::by_id(const std::string& text) const {
  auto exact = exact_.find(text);
  if (exact == exact_.end()) exact = exact_.find(lower(trim(text)));
  if (exact != exact_.end()) return exact->second;
  const std::vector<NameToken> tokens = tokens_of(text);
  std::optional<std::uint32_t> found;
  for (std::uint32_t i = 0; i < id_tokens_.size(); ++i) {
    if (id_tokens_[i].size() != tokens.size() || !matches_at(tokens, 0, id_tokens_[i])) continue;
    if (found) return std::nullopt;
    found = i;
  }
  return found;
}

NameMatch ExerciseMatcher::within(std::string_view text) const {
  if (const auto whole = by_id(std::string(text))) return {whole};
  struct Hit {
    std::uint32_t exercise;
    std::size_t begin, end;
  };
  const std::vector<NameToken> tokens = tokens_of(text.substr(0, 1000));
  std::vector<Hit> hits;
  for (std::uint32_t i = 0; i < id_tokens_.size(); ++i) {
    for (std::size_t at = 0; at < tokens.size(); ++at) {
      if (matches_at(tokens, at, id_tokens_[i])) hits.push_back({i, at, at + id_tokens_[i].size()});
    }
  }
  NameMatch match;
  for (const Hit& hit : hits) {
    // In "q7_b", q7 is only the beginning of q7b.
    const auto covers = [&](const Hit& other) {
      return other.begin <= hit.begin && other.end >= hit.end &&
             other.end - other.begin > hit.end - hit.begin;
    };
    const std::string& id = assignment_.exercises[hit.exercise]->id;
    if (std::any_of(hits.begin(), hits.end(), covers) || holds(match.rivals, id)) continue;
    match.rivals.push_back(id);
    match.exercise = hit.exercise;
    const std::string_view prefix = text.substr(0, tokens[hit.begin].begin);
    match.prefix = prefix.substr(0, prefix.find_last_not_of(" _-.") + 1);
  }
  if (match.rivals.size() > 1) match.exercise.reset();
  if (match.exercise) match.rivals.clear();
  return match;
}

NameMatch ExerciseMatcher::by_file_name(std::string_view name) const {
  for (const std::string_view stem : {name, name.substr(0, name.rfind('.'))}) {
    if (const auto exact = exact_.find(lower(stem)); exact != exact_.end()) return {exact->second};
  }
  std::string_view stem = trim(without_extensions(name));
  // A browser's "(1)" is a copy number.
  if (const std::size_t open = stem.rfind('(');
      open != std::string_view::npos && open > 0 && stem.ends_with(')') &&
      parse_natural(stem.substr(open + 1, stem.size() - open - 2))) {
    stem = stem.substr(0, open);
  }
  return within(stem);
}

}  // namespace myhill
