// What a recipe computes with: given states, atoms, and tuples and sets of those. Each is stored
// once, so that two are equal exactly when their numbers are.
#pragma once

#include <map>
#include <unordered_map>

#include "core/closure_proofs/specimens.hpp"
#include "core/support/limits.hpp"
#include "core/support/sequence_table.hpp"

namespace myhill {

using Object = std::uint32_t;

// q0, q1 and so on; the first of two automata has p0, p1.
std::string given_state_name(std::size_t given, State state, std::size_t given_count);

class Objects {
 public:
  enum class Is : std::uint8_t { state, atom, tuple, set };

  // The budget must outlive this.
  Objects(std::size_t given_count, Budget& budget);

  static Object state(std::size_t given, State state) {
    return static_cast<Object>(given) * most_specimen_states + state;
  }
  Object atom(std::string_view text);
  Object number(std::int64_t value);
  Object states(std::size_t given, StateBits bits);

  // A tuple or set is made by pushing its items. Another may be made in between.
  std::size_t open() {
    pending_.push_back(0);
    return pending_.size();
  }
  void push(Object item) {
    budget_.spend(6);
    pending_.push_back(item);
  }
  // A lone object stands for the set that holds it.
  void push_members(Object set);
  Object close(Is is, std::size_t opened);
  void abandon(std::size_t opened) { pending_.resize(opened - 1); }
  // Valid until the next push.
  [[nodiscard]] std::span<const Object> pushed(std::size_t opened) const {
    return {pending_.data() + opened, pending_.size() - opened};
  }
  Object set_of(Object only);

  [[nodiscard]] Is is(Object object) const { return static_cast<Is>(table_[object][0]); }
  [[nodiscard]] bool is_set(Object object) const { return is(object) == Is::set; }
  [[nodiscard]] std::size_t size(Object whole) const { return table_[whole].size() - 1; }
  [[nodiscard]] Object item(Object whole, std::size_t at) const { return table_[whole][at + 1]; }
  [[nodiscard]] bool has_member(Object set, Object member) const;
  // Nothing unless it is a state, or a set of states, of that automaton.
  [[nodiscard]] std::optional<StateBits> bits_of(Object object, std::size_t given) const;
  [[nodiscard]] const std::string& text(Object atom) const { return atoms_[item(atom, 0)].text; }
  [[nodiscard]] std::optional<std::int64_t> number_of(Object object) const;
  [[nodiscard]] std::size_t count() const { return table_.size(); }
  // Cut short where it would be too long to read.
  [[nodiscard]] std::string show(Object object) const;

 private:
  struct Atom {
    std::string text;
    std::optional<std::int64_t> number;
  };

  [[nodiscard]] std::string show(Object object, std::size_t& room) const;

  std::size_t given_count_;
  Budget& budget_;
  SequenceTable table_;  // each begins with what it is
  std::vector<std::uint32_t> pending_;
  std::vector<Atom> atoms_;
  std::map<std::string, Object, std::less<>> by_text_;
  std::unordered_map<std::int64_t, Object> by_number_;
  std::vector<Object> by_bits_;
};

}  // namespace myhill
