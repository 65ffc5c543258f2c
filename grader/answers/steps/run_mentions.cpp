#include "grader/answers/steps/run_mentions.hpp"

#include <utility>

#include "core/notation/text/spellings.hpp"

namespace myhill {
namespace {

using Restates = StateMention::Restates;

void resolve_tags(std::vector<StateMention>& mentions, const Alphabet& alphabet) {
  std::vector<StateMention*> tagged;
  for (StateMention& mention : mentions) {
    if (!mention.tag.empty()) tagged.push_back(&mention);
  }
  if (tagged.empty()) return;
  const std::uint64_t first = tagged[0]->tag == "0" ? 0 : 1;
  bool counts = true;
  for (std::size_t i = 0; i < tagged.size(); ++i)
    counts &= tagged[i]->tag == std::to_string(first + i);
  if (counts) return;
  bool are_prefixes = false;
  for (StateMention* mention : tagged) {
    mention->read = read_word(mention->tag, alphabet, mention->tag_place);
    are_prefixes |= mention->read->size() > 1;
  }
  for (StateMention* mention : tagged) {
    if (are_prefixes) mention->prefix = std::exchange(mention->read, std::nullopt);
  }
}

bool is_at(const Word& part, const Word& word, std::size_t at) {
  return at + part.size() <= word.size() &&
         std::equal(part.begin(), part.end(), word.begin() + static_cast<std::ptrdiff_t>(at));
}

std::vector<Run::Visit> place(const std::vector<StateMention>& mentions, const Word& word,
                              bool with_start, bool bare_arrows_restate) {
  std::vector<Run::Visit> visits;
  std::size_t position = 0;
  for (std::size_t i = 0; i < mentions.size(); ++i) {
    const StateMention& mention = mentions[i];
    const StateMention* next = i + 1 < mentions.size() ? &mentions[i + 1] : nullptr;
    const bool restates = mention.restates == Restates::surely ||
                          (mention.restates == Restates::if_arrow_follows && next != nullptr &&
                           next->after_arrow && (next->read || bare_arrows_restate));
    bool fits = true;
    if (mention.prefix) {
      position = mention.prefix->size();
      fits = is_at(*mention.prefix, word, 0);
    } else if (mention.rest) {
      position = word.size() - std::min(word.size(), mention.rest->size());
      fits = is_at(*mention.rest, word, position);
    } else if (mention.read) {
      fits = position >= word.size() || is_at(*mention.read, word, position);
      position += mention.read->size();
    } else if (i == 0 ? !with_start : !restates) {
      ++position;
    }
    visits.push_back({mention.states, mention.place, position, mention.wrong_input || !fits,
                      mention.is_argument});
  }
  return visits;
}

}  // namespace

std::vector<std::vector<Run::Visit>> ways_to_place(std::vector<StateMention> mentions,
                                                   const Word& word, const Alphabet& alphabet) {
  resolve_tags(mentions, alphabet);
  std::vector<std::vector<Run::Visit>> ways{place(mentions, word, true, true)};
  const bool only_states = std::none_of(
      mentions.begin(), mentions.end(),
      [](const StateMention& mention) { return mention.read || mention.prefix || mention.rest; });
  if (!only_states || mentions.empty()) return ways;
  const auto add = [&](bool with_start, bool bare_arrows_restate) {
    std::vector<Run::Visit> way = place(mentions, word, with_start, bare_arrows_restate);
    const auto ends_alike = [&](const std::vector<Run::Visit>& known) {
      return known[0].position == way[0].position && known.back().position == way.back().position;
    };
    if ((with_start || way.back().position <= word.size()) &&
        std::none_of(ways.begin(), ways.end(), ends_alike))
      ways.push_back(std::move(way));
  };
  add(true, false);
  add(false, true);
  return ways;
}

}  // namespace myhill
