#include "grader/intake/names/people.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/intake/names/traits.hpp"
#include "grader/outline/name_words.hpp"

namespace myhill {
namespace {

std::vector<std::string> ids_of(const Identity& person) {
  std::vector<std::string> ids{id_key(person.student)};
  for (const std::string& alias : person.aliases) {
    if (!alias.starts_with(group_alias) && !alias.starts_with(section_alias))
      ids.push_back(id_key(alias));
  }
  return ids;
}

std::vector<std::string> names_of(const Identity& person) {
  std::vector<std::string> names;
  for (const std::string& id : ids_of(person)) {
    std::string_view bare = std::string_view(id).substr(0, id.find('@'));
    consume(bare, canvas_alias);
    if (!bare.starts_with(moodle_alias)) names.emplace_back(bare);
  }
  for (const std::string& name : {person.name, person.student}) {
    names.push_back(loose_name(name));
    // "One, Student" is "Student One".
    if (const std::size_t comma = name.find(','); comma != std::string::npos)
      names.push_back(loose_name(name.substr(comma) + name.substr(0, comma)));
  }
  std::erase(names, "");
  names.erase(std::unique(names.begin(), names.end()), names.end());
  return names;
}

bool differ_on_a_platform(const Identity& a, const Identity& b) {
  for (const std::string_view platform : {canvas_alias, moodle_alias}) {
    const auto one = alias_of(a, platform);
    const auto other = alias_of(b, platform);
    if (one && other && *one != *other) return true;
  }
  return false;
}

bool contradict(const Identity& a, const Identity& b) {
  return differ_on_a_platform(a, b) ||
         (alias_of(a, moodle_alias) && alias_of(b, moodle_alias) && a.name != "Participant" &&
          b.name != "Participant" && !names_agree(a.name, b.name));
}

std::vector<std::string> addresses_of(const Identity& person) {
  std::vector<std::string> addresses = ids_of(person);
  std::erase_if(addresses, [](const std::string& id) { return !has(id, "@"); });
  return addresses;
}

}  // namespace

// Most look-ups find nobody, and an empty bucket says so without a walk through memory.
People::People() {
  for (Index* index : {&by_id_, &by_name_}) index->max_load_factor(0.2F);
}

People::People(const std::vector<Identity>& people) : People() {
  for (Index* index : {&by_id_, &by_name_}) index->reserve(people.size());
  people_.reserve(people.size());
  for (const Identity& person : people) add(person);
}

void People::add(const Identity& person) {
  const auto enter = [&](Index& index, const std::string& key) {
    std::optional<std::size_t>& entry = index.try_emplace(key, people_.size()).first->second;
    if (entry != people_.size()) entry.reset();
  };
  for (const std::string& id : ids_of(person)) enter(by_id_, id);
  for (const std::string& name : names_of(person)) enter(by_name_, name);
  people_.push_back(person);
}

std::optional<std::size_t> People::find(const Identity& person) const {
  if (people_.empty()) return std::nullopt;
  const auto look_up = [&](const Index& index,
                           const std::vector<std::string>& keys) -> std::optional<std::size_t> {
    for (const std::string& key : keys) {
      const auto entry = index.find(key);
      if (entry != index.end() && entry->second && !contradict(people_[*entry->second], person))
        return entry->second;
    }
    return std::nullopt;
  };
  const auto by_id = look_up(by_id_, ids_of(person));
  return by_id ? by_id : look_up(by_name_, names_of(person));
}

bool People::has_id(std::string_view id) const { return by_id_.contains(id_key(id)); }

// Looked up both ways, so that two namesakes on either side match nobody by name.
std::vector<std::optional<std::size_t>> match_people(const People& others,
                                                     const std::vector<Identity>& students) {
  const People among_students(students);
  std::vector<std::optional<std::size_t>> matches;
  for (const Identity& other : others.all()) {
    const auto student = among_students.find(other);
    matches.push_back(student && others.find(students[*student]) == matches.size() ? student
                                                                                   : std::nullopt);
  }
  return matches;
}

std::string id_key(std::string_view id) { return lower(is_ascii(id) ? id : composed_form(id)); }

bool names_agree(std::string_view a, std::string_view b) {
  if (loose_name(without_accents(a)) == loose_name(without_accents(b))) return true;
  const auto words_in = [](std::string_view name) {
    std::vector<std::string> words;
    for (NameWord& word : name_words(without_accents(replace_all(name, "'", ""))))
      words.push_back(std::move(word.text));
    std::sort(words.begin(), words.end());
    return words;
  };
  const std::vector<std::string> some = words_in(a);
  const std::vector<std::string> others = words_in(b);
  return std::includes(some.begin(), some.end(), others.begin(), others.end()) ||
         std::includes(others.begin(), others.end(), some.begin(), some.end());
}

std::string why_two_people(const Identity& a, const Identity& b) {
  const auto both = [](std::string_view what, std::string_view one, std::string_view other) {
    return fmt::format("the {} {} and {}", what, quote(one), quote(other));
  };
  const std::vector<std::string> some = addresses_of(a);
  const std::vector<std::string> others = addresses_of(b);
  const bool share =
      std::find_first_of(some.begin(), some.end(), others.begin(), others.end()) != some.end();
  if (!share && !some.empty() && !others.empty()) return both("addresses", some[0], others[0]);
  if (differ_on_a_platform(a, b)) return "two accounts on the platform";
  // A platform shortens names in its own ways.
  const bool is_typed = !alias_of(a, canvas_alias) && !alias_of(b, canvas_alias);
  if (is_typed && !names_agree(a.name, b.name)) return both("names", a.name, b.name);
  if (std::string trait = differing_trait(a, b); !trait.empty()) return trait;
  const auto section = alias_of(a, section_alias);
  const auto other_section = alias_of(b, section_alias);
  return !share && section && other_section && section != other_section
             ? both("sections", *section, *other_section)
             : "";
}

}  // namespace myhill
