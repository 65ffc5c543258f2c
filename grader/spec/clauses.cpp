#include "grader/spec/clauses.hpp"

#include <optional>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

using Text = std::string_view;
using After = Clause::After;

constexpr Text leading_words =
    "the this that it it's it’s is i think believe my our final answer statement claim law "
    "identity language l minimum minimal least pumping length clearly indeed";

std::optional<After> opened_by(const std::string& word) {
  if (is_listed(word, "because since bc")) return After::because;
  if (is_listed(word, "so thus hence therefore")) return After::so;
  if (is_listed(word, words_of_contrast)) return After::but;
  if (is_listed(word, "- – —")) return After::pause;
  return std::nullopt;
}

class ClauseCutter {
 public:
  std::vector<Clause> cut(Text text) && {
    for (const Text line : split(text, '\n')) {
      for (const Text token : split(line, ' ')) take(trim(token));
      end_with(After::stop);
    }
    return std::move(clauses_);
  }

 private:
  void take(Text token) {
    if (token.empty()) return;
    const Text bare = token.substr(0, token.find_last_not_of(".,;:!?") + 1);
    const std::string word = lower(bare.substr(bare.starts_with('(') ? 1 : 0));
    if (const auto after = opened_by(word)) return end_with(*after);
    const bool leads_in = open_.text.empty() && is_listed(word, leading_words);
    Text& part = leads_in ? open_.lead_in : open_.text;
    if (!bare.empty()) part = part.empty() ? bare : through(part, bare);
    if (leads_in && word == "answer") open_.after = After::label;
    if (bare.size() == token.size()) return;
    open_.is_a_question = token.back() == '?';
    end_with(holds(Text(",;:"), token.back()) ? After::pause : After::stop);
  }

  void end_with(After next) {
    // "So, the answer is:" leads up to what follows.
    if (open_.text.empty()) {
      if (next != After::pause && next != After::stop) open_.after = next;
      open_.is_a_question = false;
      return;
    }
    clauses_.push_back(open_);
    open_ = {.after = next};
  }

  std::vector<Clause> clauses_;
  Clause open_;
};

}  // namespace

std::vector<Clause> clauses_of(std::string_view text) { return ClauseCutter().cut(text); }

}  // namespace myhill
