#include "grader/intake/layout/path_readings.hpp"

#include <fmt/format.h>

#include <set>

#include "core/support/text.hpp"
#include "grader/input/usage_error.hpp"

namespace myhill {
namespace {

using Name = PathReading::Name;

constexpr std::string_view separators = " _-.,";

std::string_view stem_of(const InputFile& file) {
  return without_copy_number(without_extensions(file.name()));
}

std::string_view without_separators(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(separators), text.size()));
  return text.substr(0, text.find_last_not_of(separators) + 1);
}

bool takes_part(const Classified& file) {
  return file.role != Classified::Role::nothing && !file.platform;
}

// What speaks for the students' names standing on one side of the exercise's.
struct Side {
  void add(const Classified& file, std::string_view name, std::uint32_t exercise,
           const Roster& roster) {
    const std::string key = id_key(name);
    const std::string& path = file.file->shown;
    listed += roster.knows(name) ? 1 : 0;
    if (is_id_like(name)) ids.insert(key);
    clashes +=
        places.insert(fmt::format("{}/{}/{}", path.substr(0, path.rfind('/')), key, exercise))
                .second
            ? 0
            : 1;
  }

  std::size_t listed = 0, alone = 0, clashes = 0;
  std::set<std::string> ids, places;
};

class PathReader {
 public:
  PathReader(std::span<const Classified> files, const IntakeContext& context)
      : files_(files), context_(context), readings_(files.size()) {}

  std::vector<PathReading> read() {
    weigh_numbered_folders();
    for (std::size_t i = 0; i < files_.size(); ++i) {
      if (takes_part(files_[i])) read_folders(i);
    }
    weigh_sides();
    for (std::size_t i = 0; i < files_.size(); ++i) {
      if (takes_part(files_[i]) && !files_[i].names_its_students()) read_file_name(i);
    }
    read_initials();
    return std::move(readings_);
  }

 private:
  struct Folder {
    std::optional<Mention> exercise;
    std::size_t personal_begin, personal_size;
  };

  // Of the folders at one depth that are called "2" or "p2".
  struct Numbered {
    std::size_t files = 0, crossed = 0, file_is_surer = 0, folder_is_surer = 0, unnamed = 0;
    bool has_stranger = false;  // such as "7", where there is no exercise 7
    const Classified* example = nullptr;
    bool are_exercises = false;
  };

  [[nodiscard]] std::string_view personal(std::string_view name) const {
    return context_.roster.knows(name) ? name : personal_part(name, context_.assignment().title);
  }

  const Folder& folder(const std::string& name) {
    const auto [entry, is_new] = folders_.try_emplace(name);
    if (!is_new) return entry->second;
    std::string_view part = personal(name);
    // "Team C#" is not "Team C++".
    if (!part.empty() && !is_id_like(part) && name.starts_with(part) &&
        name_words(std::string_view(name).substr(part.size())).empty())
      part = without_separators(name);
    const auto exercise =
        context_.roster.knows(name) ? std::nullopt : context_.matcher.by_label(name);
    return entry->second = {exercise, part.empty() ? 0 : span_in(name, part).begin, part.size()};
  }

  void weigh_numbered_folders() {
    for (const Classified& each : files_) {
      const std::vector<std::string>& parts = each.file->parts;
      for (std::size_t depth = 1; takes_part(each) && depth + 1 < parts.size(); ++depth) {
        const std::optional<Mention>& exercise = folder(parts[depth]).exercise;
        if (!exercise && !parts[depth].empty() && parts[depth].size() < 4 &&
            is_digit(parts[depth].back()))
          numbered_[depth].has_stranger = true;
        if (exercise && exercise->fit < Fit::id && !each.name().empty())
          count(numbered_[depth], each, *exercise, depth);
      }
    }
    for (auto& [depth, tally] : numbered_) {
      const bool is_even = tally.file_is_surer == tally.folder_is_surer;
      tally.are_exercises = is_even ? !tally.has_stranger && tally.unnamed > 0
                                    : tally.folder_is_surer > tally.file_is_surer;
      if (!is_even || tally.has_stranger || tally.unnamed > 0 || 3 * tally.crossed < tally.files ||
          tally.example == nullptr)
        continue;
      const std::string above = depth > 1 ? "**/" : "";
      refuse_to_choose(*tally.example->file, above + "{student}/{exercise}.*",
                       above + "{exercise}/{student}.*");
    }
  }

  void count(Numbered& tally, const Classified& each, const Mention& by_folder, std::size_t depth) {
    const std::optional<Mention> by_file = sole(each.mentions);
    ++tally.files;
    if (each.role == Classified::Role::document ||
        (each.is_cut() && each.sections->answers.size() > 1)) {
      ++tally.file_is_surer;
    } else if (!by_file) {
      tally.unnamed += each.file->problem ? 0 : 1;
    } else if (by_file->fit != by_folder.fit) {
      ++(by_file->fit > by_folder.fit ? tally.file_is_surer : tally.folder_is_surer);
    } else if (by_file->exercise != by_folder.exercise) {
      ++tally.crossed;
      const auto is_personal = [&](const std::string& part) {
        return folder(part).personal_size > 0;
      };
      const auto& parts = each.file->parts;
      if (std::none_of(parts.begin() + 1, parts.begin() + static_cast<std::ptrdiff_t>(depth),
                       is_personal))
        tally.example = &each;
    }
  }

  void read_folders(std::size_t index) {
    const std::vector<std::string>& parts = files_[index].file->parts;
    PathReading& reading = readings_[index];
    for (std::uint32_t depth = 0; depth + 1 < parts.size(); ++depth) {
      const Folder& known = folder(parts[depth]);
      if (known.exercise &&
          (known.exercise->fit == Fit::id || (depth > 0 && numbered_[depth].are_exercises))) {
        reading.exercise = known.exercise;
        reading.exercise_depth = depth;
      } else if (depth > 0 && (known.personal_size > 0 || known.exercise)) {
        const std::string_view name = parts[depth];
        reading.names.push_back(
            {name, known.exercise ? name : name.substr(known.personal_begin, known.personal_size),
             depth});
      }
    }
  }

  [[nodiscard]] std::pair<Name, Name> around(const Classified& each, Span place) const {
    const std::string_view stem = stem_of(*each.file);
    const auto depth = static_cast<std::uint32_t>(each.file->parts.size() - 1);
    const std::string_view before = without_separators(stem.substr(0, place.begin));
    const std::string_view after =
        without_separators(stem.substr(std::min(place.end, stem.size())));
    // The b of "q1_b" and the 2 of "q1_2" tell versions or parts apart.
    const bool is_tag = after.size() < 3 && !before.empty();
    return {
        {before, before.empty() ? before : personal(before), depth},
        {after, after.empty() || (is_tag && !parse_natural(before)) ? "" : personal(after), depth}};
  }

  // Whether the name's mentions count. Labels inside beat a number, and so does a folder.
  [[nodiscard]] bool heeds_name(std::size_t index) const {
    const Classified& each = files_[index];
    if (each.mentions.empty()) return false;
    const bool holds_several = each.role == Classified::Role::document ||
                               (each.is_cut() && each.sections->answers.size() > 1);
    return each.mentions[0].fit > Fit::number || (!holds_several && !readings_[index].exercise);
  }

  [[nodiscard]] static bool is_two_numbers(const Classified& each) {
    return each.mentions.size() == 2 && each.mentions[0].fit <= Fit::number;
  }

  void weigh_sides() {
    Side before, after;
    std::optional<std::size_t> example, numbers;
    std::set<std::uint32_t> firsts, lasts;
    for (std::size_t i = 0; i < files_.size(); ++i) {
      const Classified& each = files_[i];
      if (!takes_part(each) || !heeds_name(i)) continue;
      if (is_two_numbers(each)) {
        firsts.insert(each.mentions[0].exercise);
        lasts.insert(each.mentions[1].exercise);
        if (readings_[i].names.empty() && !sole(each.mentions)) numbers = i;
        continue;
      }
      const auto [first, second] = around(each, each.mentions[0].place);
      if (first.personal.empty() || second.personal.empty() || each.mentions.size() > 1) {
        before.alone += first.personal.empty() ? 0 : 1;
        after.alone += second.personal.empty() || each.mentions.size() > 1 ? 0 : 1;
        continue;
      }
      before.add(each, first.personal, each.mentions[0].exercise, context_.roster);
      after.add(each, second.personal, each.mentions[0].exercise, context_.roster);
      if (readings_[i].names.empty()) example = i;
    }
    const auto evidence = [](const Side& side, const Side& other) {
      return std::tuple(side.listed, side.ids.size() > 1 && other.ids.size() < 2,
                        2 * side.alone > side.places.size() ? side.alone : 0,
                        !side.ids.empty() && side.clashes == 0, side.clashes == 0);
    };
    name_is_last_ = evidence(after, before) > evidence(before, after);
    const bool is_even = evidence(after, before) == evidence(before, after);
    // In 3_1.txt and 3_2.txt, the 3 is the assignment's number or the student's.
    first_number_is_other_ = !is_even ? !name_is_last_ : firsts.size() == 1 && lasts.size() > 1;
    numbers_are_clear_ = !is_even || first_number_is_other_;
    if (is_even && numbers && firsts.size() > 1 && lasts.size() > 1)
      refuse_to_choose(*files_[*numbers].file, pattern_for(*numbers, 1, false),
                       pattern_for(*numbers, 0, true));
    if (is_even && example && 3 * std::min(before.clashes, after.clashes) > before.places.size())
      refuse_to_choose(*files_[*example].file, pattern_for(*example, 0, false),
                       pattern_for(*example, 0, true));
  }

  [[nodiscard]] std::string pattern_for(std::size_t index, std::size_t mention,
                                        bool name_is_last) const {
    const Classified& each = files_[index];
    const auto [first, second] = around(each, each.mentions[mention].place);
    return pattern_of(*each.file, {each.mentions[mention], first.depth},
                      name_is_last ? &second : &first);
  }

  void read_file_name(std::size_t index) {
    const Classified& each = files_[index];
    PathReading& reading = readings_[index];
    const std::string_view stem = stem_of(*each.file);
    Name name{without_extensions(each.file->name()),
              {},
              static_cast<std::uint32_t>(each.file->parts.size() - 1)};
    if (heeds_name(index)) {
      std::optional<Mention> mention = sole(each.mentions);
      if (is_two_numbers(each) && (mention || numbers_are_clear_))
        mention = each.mentions[first_number_is_other_ || !numbers_are_clear_ ? 1 : 0];
      const auto [first, second] = around(
          each, mention ? mention->place
                        : Span{each.mentions[0].place.begin, each.mentions.back().place.end});
      name = first.personal.empty() || (name_is_last_ && !second.personal.empty()) ? second : first;
      reading.exercise = mention;
      reading.exercise_depth = name.depth;
    } else if (!stem.empty() && !lower(stem).starts_with("readme")) {
      name.personal = personal(stem);
    }
    if (!name.personal.empty()) reading.names.push_back(name);
  }

  // Among ids such as ab12 and cd345, "hw42" and "v12" are ids too.
  void read_initials() {
    std::map<std::uint32_t, std::set<std::string>> initials_at;
    for (const PathReading& reading : readings_) {
      if (!reading.names.empty())
        initials_at[reading.names[0].depth].insert(initials_of(reading.names[0].personal));
    }
    const std::string own_number = assignment_number(context_.assignment().title);
    for (const auto& [depth, initials] : initials_at) {
      if (initials.size() < (initials.contains("") ? 3U : 2U)) continue;
      for (std::size_t i = 0; i < files_.size(); ++i) {
        const InputFile& file = *files_[i].file;
        if (!takes_part(files_[i]) || !readings_[i].names.empty() || depth >= file.parts.size())
          continue;
        const bool is_file = depth + 1 == file.parts.size();
        const std::string_view name = is_file ? stem_of(file) : std::string_view(file.parts[depth]);
        std::vector<std::string_view> ids = split_outside_brackets(name, separators);
        std::erase_if(ids, [&](std::string_view word) {
          return initials_of(word).empty() || !context_.matcher.within(word).empty() ||
                 (!own_number.empty() && assignment_number(word) == own_number);
        });
        if (!ids.empty()) readings_[i].names.push_back({name, ids[0], depth});
      }
    }
  }

  std::span<const Classified> files_;
  const IntakeContext& context_;
  std::vector<PathReading> readings_;
  std::unordered_map<std::string_view, Folder> folders_;
  std::map<std::size_t, Numbered> numbered_;  // by depth
  bool name_is_last_ = false, first_number_is_other_ = false, numbers_are_clear_ = false;
};

// Keeps the separators at the ends of the text, and puts a star for what is between them.
std::string starred(std::string_view text) {
  const std::string_view middle = without_separators(text);
  if (middle.empty()) return std::string(text);
  const Span place = span_in(text, middle);
  return fmt::format("{}*{}", text.substr(0, place.begin), text.substr(place.end));
}

std::string pattern_of_name(const InputFile& file, const PathReading& reading,
                            const PathReading::Name* student) {
  const std::string_view stem = stem_of(file);
  std::vector<std::pair<Span, std::string_view>> fields;
  if (student != nullptr && student->depth + 1 == file.parts.size())
    fields.emplace_back(span_in(stem, student->personal), "{student}");
  const bool has_student = !fields.empty();
  if (reading.exercise && reading.exercise_depth + 1 == file.parts.size()) {
    if (!has_student) return "{exercise}.*";
    fields.emplace_back(reading.exercise->place, "{exercise}");
    if (fields[1].first.begin < fields[0].first.begin) std::swap(fields[0], fields[1]);
  }
  if (!has_student) return "*";
  std::string pattern;
  std::size_t done = 0;
  for (const auto& [place, field] : fields) {
    pattern.append(starred(stem.substr(done, place.begin - done))).append(field);
    done = std::min(place.end, stem.size());
  }
  return pattern + starred(stem.substr(done)) + ".*";
}

}  // namespace

std::vector<PathReading> read_paths(std::span<const Classified> files,
                                    const IntakeContext& context) {
  return PathReader(files, context).read();
}

std::string pattern_of(const InputFile& file, const PathReading& reading,
                       const PathReading::Name* student) {
  std::string pattern;
  for (std::uint32_t depth = 1; depth + 1 < file.parts.size(); ++depth) {
    if (student != nullptr && depth == student->depth) {
      const Span place = span_in(student->written, student->personal);
      const std::string_view after =
          without_copy_number(student->written)
              .substr(std::min(place.end, without_copy_number(student->written).size()));
      pattern += fmt::format("{}{{student}}{}/", starred(student->written.substr(0, place.begin)),
                             starred(after));
    } else if (reading.exercise && depth == reading.exercise_depth) {
      pattern += "{exercise}/";
    } else {
      pattern += student != nullptr && depth < student->depth ? "{section}/" : "*/";
    }
  }
  return pattern + pattern_of_name(file, reading, student);
}

void refuse_to_choose(const InputFile& example, const std::string& one, const std::string& other) {
  throw UsageError(
      fmt::format("two layouts fit this class about equally, so it is not clear whose {} is. Give "
                  "a --roster, or one of:\n"
                  "  --layout '{}'\n  --layout '{}'",
                  example.shown, one, other));
}

}  // namespace myhill
