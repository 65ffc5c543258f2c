#include "core/closure_proofs/objects.hpp"

#include <bit>

#include "core/support/text.hpp"

namespace myhill {
namespace {

// The sets of the first eight states, which nearly all are, are looked up in a table.
constexpr std::size_t state_sets = 256;
constexpr std::size_t most_digits = 9;

}  // namespace

std::string given_state_name(std::size_t given, State state, std::size_t given_count) {
  return (given + 1 < given_count ? "p" : "q") + std::to_string(state);
}

Objects::Objects(std::size_t given_count, Budget& budget)
    : given_count_(given_count), budget_(budget), by_bits_(given_count * state_sets) {
  for (Object object = 0; object < state(given_count, 0); ++object)
    table_.intern(std::array{static_cast<std::uint32_t>(Is::state), object});
}

Object Objects::atom(std::string_view text) {
  budget_.spend(24 + text.size());
  if (const auto known = by_text_.find(text); known != by_text_.end()) return known->second;
  budget_.spend(512 + 4 * text.size());
  const Object object = table_.intern(
      std::array{static_cast<std::uint32_t>(Is::atom), static_cast<std::uint32_t>(atoms_.size())});
  Atom& added = atoms_.emplace_back(Atom{std::string(text)});
  std::string_view digits = text;
  const std::int64_t sign = consume(digits, "-") ? -1 : 1;
  if (const auto value = digits.size() > most_digits ? std::nullopt : parse_natural(digits))
    added.number = sign * static_cast<std::int64_t>(*value);
  by_text_.emplace(text, object);
  return object;
}

Object Objects::number(std::int64_t value) {
  if (const auto known = by_number_.find(value); known != by_number_.end()) return known->second;
  return by_number_[value] = atom(std::to_string(value));
}

Object Objects::states(std::size_t given, StateBits bits) {
  Object unkept = 0;
  Object& known = bits < state_sets ? by_bits_[given * state_sets + bits] : unkept;
  if (known != 0) return known;
  const std::size_t opened = open();
  for (unsigned rest = bits; rest != 0; rest &= rest - 1)
    push(state(given, static_cast<State>(std::countr_zero(rest))));
  return known = close(Is::set, opened);
}

void Objects::push_members(Object set) {
  if (!is_set(set)) return push(set);
  budget_.spend(12 * size(set));
  pending_.insert(pending_.end(), table_[set].begin() + 1, table_[set].end());
}

Object Objects::close(Is is, std::size_t opened) {
  const auto first = pending_.begin() + static_cast<std::ptrdiff_t>(opened);
  if (is == Is::set && pending_.size() > opened + 1) {
    budget_.spend((pending_.size() - opened) * std::bit_width(pending_.size() - opened));
    std::sort(first, pending_.end());
    pending_.erase(std::unique(first, pending_.end()), pending_.end());
  }
  pending_[opened - 1] = static_cast<std::uint32_t>(is);
  const std::size_t before = count();
  const Object object = table_.intern({&pending_[opened - 1], pending_.size() - opened + 1});
  pending_.resize(opened - 1);
  // The tables double as they grow, and others are indexed by object.
  budget_.spend(object == before ? 96 + 12 * size(object) : 6);
  return object;
}

Object Objects::set_of(Object only) {
  const std::size_t opened = open();
  push(only);
  return close(Is::set, opened);
}

bool Objects::has_member(Object set, Object member) const {
  if (!is_set(set)) return set == member;
  return std::binary_search(table_[set].begin() + 1, table_[set].end(), member);
}

std::optional<StateBits> Objects::bits_of(Object object, std::size_t given) const {
  const Object first = state(given, 0);
  if (object - first < most_specimen_states) return 1U << (object - first);
  if (!is_set(object)) return std::nullopt;
  unsigned bits = 0;
  for (const Object member : table_[object].subspan(1)) {
    if (member - first >= most_specimen_states) return std::nullopt;
    bits |= 1U << (member - first);
  }
  return bits;
}

std::optional<std::int64_t> Objects::number_of(Object object) const {
  return is(object) == Is::atom ? atoms_[item(object, 0)].number : std::nullopt;
}

std::string Objects::show(Object object) const {
  std::size_t room = 40;
  return show(object, room);
}

// Each call uses up room, which bounds the depth too.
std::string Objects::show(Object object, std::size_t& room) const {
  if (is(object) == Is::state)
    return given_state_name(object / most_specimen_states, object % most_specimen_states,
                            given_count_);
  if (is(object) == Is::atom) return text(object).empty() ? "ε" : abridge(text(object), 40);
  if (size(object) == 0) return "∅";
  std::vector<std::string> items;
  while (items.size() < size(object) && room > 0) {
    --room;
    items.push_back(show(item(object, items.size()), room));
  }
  if (is_set(object)) std::sort(items.begin(), items.end());
  if (items.size() < size(object)) items.emplace_back("…");
  return is_set(object) ? "{" + join(items, ", ") + "}" : "(" + join(items, ", ") + ")";
}

}  // namespace myhill
