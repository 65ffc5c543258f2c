#include "core/closure_proofs/test_bed.hpp"

#include <map>
#include <set>

#include "core/closure_proofs/tracks.hpp"
#include "core/support/error.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {
namespace {

using Sizes = std::array<State, 2>;

// Enough for the 2,934 DFAs of 3 states over two symbols, the 4,096 NFAs of 2, and as many pairs.
constexpr double most_in_a_complete_level = 4200;
constexpr State most_states_renamed = 4;
constexpr State most_seeded_states = 8;
// Whatever is asked for these must be built, or the exercise cannot be posed.
constexpr State most_states_required = 2;
// Shares of the work limit.
constexpr std::uint64_t share_of_a_level = 4;
constexpr std::uint64_t share_of_a_seeded_target = 400;
constexpr std::uint64_t share_of_varied_tracks = 10;

std::vector<Sizes> sizes_for(const std::vector<GivenAutomaton>& given) {
  if (given.size() == 2)
    return {{1, 1}, {1, 2}, {2, 1}, {2, 2}, {1, 3}, {3, 1}, {2, 3}, {3, 2}, {3, 3}, {4, 4}, {5, 5}};
  std::vector<Sizes> sizes;
  for (State size = 1; size <= (given[0].is_nfa ? 6 : most_seeded_states); ++size)
    sizes.push_back({size, 0});
  return sizes;
}

// Most go to the first size that cannot be covered, where a smallest refutation is likeliest.
std::size_t seeded_count(const TrialLevel& level) {
  constexpr std::size_t by_states[] = {0, 600, 600, 600, 60, 20, 8, 4, 4};
  constexpr std::size_t pairs_of_three = 50;
  const std::size_t count = by_states[level.largest()];
  return level.sizes[1] == 0 || level.largest() < 3 ? count
         : level.largest() == 3                     ? pairs_of_three
                                                    : count / 4;
}

}  // namespace

class TestBed::Filler {
 public:
  Filler(TestBed& bed, const RecipeSetting& setting, const TargetMaker& make_target)
      : bed_(bed), given_(setting.given), make_target_(make_target) {}

  // Of two given automata, each is a track beside a small one, and beside the same track.
  void add_tracks(TrialLevel& level, State length, Tracks which, Budget& budget) {
    std::array<std::vector<Member>, 2> tracks, partners;
    for (std::size_t i = 0; i < given_.size(); ++i) {
      const Symbol symbols = given_[i].alphabet.size();
      for (Specimen& specimen : tracks_of(which, given_[i].is_nfa, symbols, length))
        tracks[i].push_back(kept(std::move(specimen)));
      if (given_.size() == 1) break;
      for (Specimen& specimen : track_partners(given_[i].is_nfa, symbols))
        partners[i].push_back(kept(std::move(specimen)));
    }
    partners[1].resize(std::max<std::size_t>(partners[1].size(), 1));
    for (std::size_t i = 0; i < std::max(tracks[0].size(), tracks[1].size()); ++i) {
      if (i < tracks[0].size()) {
        for (const Member second : partners[1]) add(level, tracks[0][i], second, budget);
      }
      if (i >= tracks[1].size()) continue;
      for (const Member first : partners[0]) add(level, first, tracks[1][i], budget);
      add(level, tracks[0][i % tracks[0].size()], tracks[1][i], budget);
    }
  }

  TrialLevel level(Sizes sizes, std::uint64_t work) {
    TrialLevel level{sizes, true};
    double count = 1;
    for (std::size_t i = 0; i < given_.size(); ++i) count *= shape(level, i).count();
    Budget budget = Budget(work).share(share_of_a_level);
    if (count <= most_in_a_complete_level && level.largest() <= most_states_renamed) {
      try {
        add_all(level, budget);
        return level;
      } catch (const LimitReached&) {
        if (level.total() <= most_states_required) throw;
      }
    }
    level = {sizes, false};
    add_seeded(level, work);
    return level;
  }

 private:
  struct Member {
    const Specimen* specimen = nullptr;
    std::uint32_t language = 0;
  };

  [[nodiscard]] SpecimenShape shape(const TrialLevel& level, std::size_t i) const {
    return {given_[i].is_nfa, level.sizes[i], given_[i].alphabet.size()};
  }

  Member kept(Specimen specimen) {
    const Dfa dfa = specimen.minimal_dfa();
    key_ = dfa.table;
    key_.insert(key_.end(), dfa.accepting.begin(), dfa.accepting.end());
    key_.push_back(dfa.symbols);
    const std::uint32_t language = language_numbers_.intern(key_);
    if (language == languages_.size()) languages_.push_back(dfa);
    return {&bed_.specimens_.emplace_back(std::move(specimen)), language};
  }

  void add(TrialLevel& level, Member first, Member second, Budget& budget) {
    const Target*& target = targets_[{first.language, second.language}];
    if (target == nullptr) {
      std::vector<const Dfa*> dfas{&languages_[first.language]};
      if (second.specimen != nullptr) dfas.push_back(&languages_[second.language]);
      target = &bed_.targets_.emplace_back(make_target_(dfas, budget));
    }
    level.cases.push_back({{first.specimen, second.specimen}, target});
  }

  void add_all(TrialLevel& level, Budget& budget) {
    std::array<std::vector<Member>, 2> members;
    for (std::size_t i = 0; i < given_.size(); ++i) {
      for (Specimen& specimen : every_specimen(shape(level, i)))
        members[i].push_back(kept(std::move(specimen)));
    }
    members[1].resize(std::max<std::size_t>(members[1].size(), 1));
    for (const Member first : members[0]) {
      for (const Member second : members[1]) add(level, first, second, budget);
    }
  }

  void add_seeded(TrialLevel& level, std::uint64_t work) {
    constexpr std::size_t most_failures = 3;
    std::set<std::vector<StateBits>> seen;
    Budget whole = Budget(work).share(share_of_a_level);
    for (std::size_t n = 0, failures = 0;
         n < seeded_count(level) && failures < most_failures && whole.left() > 0; ++n) {
      std::array<Member, 2> members;
      std::vector<StateBits> key;
      for (std::size_t i = 0; i < given_.size(); ++i) {
        members[i] = kept(seeded_specimen(shape(level, i), ++seed_));
        key.insert(key.end(), members[i].specimen->moves.begin(), members[i].specimen->moves.end());
        key.push_back(members[i].specimen->accepting);
      }
      if (!seen.insert(std::move(key)).second) continue;
      Budget budget = Budget(work).share(share_of_a_seeded_target);
      const std::uint64_t allowed = budget.left();
      try {
        add(level, members[0], members[1], budget);
      } catch (const LimitReached&) {
        if (level.total() <= most_states_required) throw;
        ++failures;
      }
      if (!whole.try_spend(allowed - budget.left())) return;
    }
  }

  TestBed& bed_;
  const std::vector<GivenAutomaton>& given_;
  const TargetMaker& make_target_;
  std::uint64_t seed_ = 0;
  std::vector<std::uint32_t> key_;
  SequenceTable language_numbers_;
  std::vector<Dfa> languages_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, const Target*> targets_;
};

TestBed::TestBed(const RecipeSetting& setting, const TargetMaker& make_target,
                 const Limits& limits) {
  Filler filler(*this, setting, make_target);
  for (const Sizes sizes : sizes_for(setting.given)) {
    levels_.push_back(filler.level(sizes, limits.work));
    if (levels_.back().cases.empty()) {
      levels_.pop_back();
      return;
    }
  }
}

TestBed::TestBed(const RecipeSetting& setting, const TargetMaker& make_target, State length,
                 Budget& budget)
    : levels_(2, {{length, 0}, false}) {
  Filler filler(*this, setting, make_target);
  filler.add_tracks(levels_[0], length, Tracks::plain, budget);
  Budget spare = budget.share(share_of_varied_tracks);
  const std::uint64_t allowed = spare.left();
  try {
    filler.add_tracks(levels_[1], length, Tracks::varied, spare);
  } catch (const LimitReached&) {
    // Those that were built are tried.
  }
  budget.spend(allowed - spare.left());
}

}  // namespace myhill
