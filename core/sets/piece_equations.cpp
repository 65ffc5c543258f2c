#include "core/sets/piece_equations.hpp"

#include "core/sets/set_language.hpp"

namespace myhill {
namespace {

using PieceIs = KnownPiece::Is;

void put_in(Uses& uses, std::size_t piece, const Uses& parts, Budget& budget) {
  constexpr std::size_t most_uses = 200;
  Uses longer;
  for (const Use& use : uses) {
    if (use.piece != piece) {
      longer.push_back(use);
      continue;
    }
    Uses inner = parts;
    if (use.reversed) reverse_uses(inner);
    for (Use& part : inner) {
      for (Word& image : part.images) {
        Word mapped;
        for (const Symbol symbol : image) {
          budget.spend(1 + 4 * use.images[symbol].size());
          mapped.insert(mapped.end(), use.images[symbol].begin(), use.images[symbol].end());
        }
        image = std::move(mapped);
      }
      longer.push_back(std::move(part));
    }
  }
  if (longer.size() > most_uses) throw LimitReached("a set's pattern has too many blocks");
  uses = std::move(longer);
}

class EquationSolver {
 public:
  EquationSolver(Uses word, Alternative alternative, const std::vector<KnownPiece>& pieces,
                 Symbol symbols, Budget& budget)
      : word_(std::move(word)),
        left_(std::move(alternative)),
        pieces_(pieces),
        symbols_(symbols),
        budget_(budget) {}

  PieceSystem run() {
    while (!left_.equations.empty()) {
      auto [one, other] = std::move(left_.equations.back());
      left_.equations.pop_back();
      if (!is_defined_by(one, other)) std::swap(one, other);
      if (!is_defined_by(one, other))
        throw NotPlainlyRegular("it spells a word in two ways, or in terms of itself");
      if (one[0].reversed) reverse_uses(other);
      replace(one[0].piece, other);
    }
    for (Use& use : word_) use.piece = number_of(use.piece);
    for (Demand& demand : left_.demands) {
      for (Use& use : demand.uses) use.piece = number_of(use.piece);
    }
    for (const LinearForm& tie : left_.ties) {
      LengthTie renamed{{}, tie.constant};
      for (const auto& [piece, factor] : tie.factors) renamed.factors[number_of(piece)] = factor;
      system_.ties.push_back(std::move(renamed));
    }
    system_.word = std::move(word_);
    system_.demands = std::move(left_.demands);
    return std::move(system_);
  }

 private:
  [[nodiscard]] bool is_defined_by(const Uses& side, const Uses& other) const {
    return side.size() == 1 && pieces_[side[0].piece].is == PieceIs::word &&
           side[0].images == own_letters(symbols_) &&
           std::none_of(other.begin(), other.end(),
                        [&](const Use& use) { return use.piece == side[0].piece; });
  }

  void replace(std::size_t piece, const Uses& parts) {
    put_in(word_, piece, parts, budget_);
    for (Demand& demand : left_.demands) put_in(demand.uses, piece, parts, budget_);
    for (auto& [one, other] : left_.equations) {
      put_in(one, piece, parts, budget_);
      put_in(other, piece, parts, budget_);
    }
    // All the images of a use are equally long.
    LinearForm change{{{piece, -1}}};
    for (const Use& part : parts) {
      change.add(pieces_[part.piece].is == PieceIs::fixed ? LinearForm{{}, 1}
                                                          : LinearForm{{{part.piece, 1}}},
                 part.images.empty() ? 0 : static_cast<Integer>(part.images[0].size()));
    }
    for (LinearForm& tie : left_.ties) {
      if (tie.factors.contains(piece)) tie.add(change, tie.factors.at(piece));
    }
  }

  // The system gets only the pieces that it uses.
  std::size_t number_of(std::size_t piece) {
    const auto [entry, is_new] = numbers_.try_emplace(piece, system_.pieces.size());
    if (!is_new) return entry->second;
    system_.pieces.push_back(
        {pieces_[piece].name, pieces_[piece].is == PieceIs::word ? symbols_ : 1});
    if (pieces_[piece].is == PieceIs::fixed) system_.ties.push_back({{{entry->second, 1}}, -1});
    return entry->second;
  }

  Uses word_;
  Alternative left_;
  const std::vector<KnownPiece>& pieces_;
  Symbol symbols_;
  Budget& budget_;
  PieceSystem system_;
  std::map<std::size_t, std::size_t> numbers_;
};

}  // namespace

void Alternative::add(const Alternative& other) {
  demands.insert(demands.end(), other.demands.begin(), other.demands.end());
  ties.insert(ties.end(), other.ties.begin(), other.ties.end());
  equations.insert(equations.end(), other.equations.begin(), other.equations.end());
}

std::vector<Word> own_letters(Symbol symbols) {
  std::vector<Word> images;
  for (Symbol symbol = 0; symbol < symbols; ++symbol) images.push_back({symbol});
  return images;
}

PieceSystem as_system(Uses word, Alternative alternative, const std::vector<KnownPiece>& pieces,
                      Symbol symbols, Budget& budget) {
  PieceSystem system =
      EquationSolver(std::move(word), std::move(alternative), pieces, symbols, budget).run();
  if (const std::optional<std::string> cause = why_not_side_by_side(system))
    throw NotPlainlyRegular(*cause);
  return system;
}

}  // namespace myhill
