// Text that is equal for equal arguments and for no others, so that each is judged only once.
#pragma once

#include "core/arguments/pumping_proof.hpp"

namespace myhill {

// Every list is preceded by its length, so no two values give the same text.
struct Fingerprint {
  void add(Integer number) { (text += std::to_string(number)) += ' '; }
  void add(Symbol symbol) { add(Integer{symbol}); }
  void add(std::size_t number) { add(static_cast<Integer>(number)); }
  void add(bool flag) { text += flag ? '+' : '-'; }

  template <class T>
  void add(const std::vector<T>& items) {
    add(items.size());
    for (const T& item : items) add(item);
  }

  template <class T>
  void add(const std::optional<T>& item) {
    add(item.has_value());
    if (item) add(*item);
  }

  template <class... Parts>
  void add_all(const Parts&... parts) {
    (add(parts), ...);
  }

  void add(const Expression& term) {
    add_all(static_cast<Integer>(term.op), term.value, term.operands);
  }
  void add(const Piece& piece) {
    add_all(piece.base, piece.exponent, piece.word_variable, piece.reversed, piece.inner);
  }
  void add(const SplitCase& split) {
    add_all(split.x, split.y, split.z, split.where, split.pumps, split.describes, split.any_x,
            split.any_y, split.y_holds, split.y_lacks);
  }
  void add(const EveryCount& every) { add_all(every.variable, every.condition); }
  void add(const Proof& proof) {
    add_all(proof.word, proof.pumps, proof.prime, proof.cases, proof.variables, proof.every_count);
  }

  std::string text;
};

}  // namespace myhill
