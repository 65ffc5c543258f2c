#include "grader/intake/layout/path_readings.hpp"

#include <set>

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"

namespace myhill {
namespace {

std::string_view stem_of(const InputFile& file) {
  return without_copy_number(without_extensions(file.name()));
}

class PathReader {
 public:
  PathReader(std::span<const Classified> files, First first, const IntakeContext& context)
      : first_(first), context_(context) {
    for (const Classified& each : files) {
      if (!is_two_numbers(each)) continue;
      firsts_.insert(each.mentions[0].exercise);
      lasts_.insert(each.mentions[1].exercise);
    }
  }

  PathReading read(const Classified& each) {
    const std::vector<std::string>& parts = each.file->parts;
    const bool holds_several = each.role == Classified::Role::document ||
                               (each.is_cut() && each.sections->answers.size() > 1);
    PathReading reading;
    for (std::uint32_t depth = 0; depth + 1 < parts.size(); ++depth) {
      const std::optional<Mention>& exercise = exercise_of(parts[depth]);
      const bool is_surer = exercise && depth > 0 && !holds_several &&
                            (each.mentions.empty() || each.mentions[0].fit <= exercise->fit);
      if (exercise && (exercise->fit == Fit::id ||
                       (is_surer && (first_ == First::exercise ||
                                     (exercise->fit > Fit::number && each.mentions.empty()))))) {
        std::tie(reading.exercise, reading.exercise_depth) = std::pair(exercise, depth);
      } else if (depth > 0) {
        add(reading, exercise ? PathName{parts[depth], parts[depth], 0, true} : named(parts[depth]),
            depth, *each.file);
      }
    }
    const auto depth = static_cast<std::uint32_t>(parts.size() - 1);
    const std::string_view stem = stem_of(*each.file);
    // Google Forms adds the account's name to whatever the file was called.
    if (depth > 0 && parts[depth - 1].ends_with("(File responses)") && has(stem, " - ")) {
      reading.names.clear();
      add(reading, named(stem.substr(stem.rfind(" - "))), depth, *each.file);
      if (!reading.exercise && !holds_several) reading.exercise = sole(each.mentions);
      return reading;
    }
    // Labels inside a file beat a number in its name, and so does a folder.
    if (each.mentions.empty() ||
        (each.mentions[0].fit <= Fit::number && (holds_several || reading.exercise))) {
      if (!each.names_its_students())
        add(reading, named(without_extensions(each.file->name())), depth, *each.file);
      return reading;
    }
    reading.exercise = sole(each.mentions);
    reading.exercise_depth = depth;
    // In a student's 3_1.txt and 3_2.txt, the 3 is the assignment's number.
    if (is_two_numbers(each) &&
        (reading.names.empty() || (firsts_.size() == 1 && lasts_.size() > 1)))
      reading.exercise = each.mentions[first_ == First::student || !reading.names.empty() ? 1 : 0];
    const Span place = reading.exercise
                           ? reading.exercise->place
                           : Span{each.mentions[0].place.begin, each.mentions.back().place.end};
    const PathName before = named(stem.substr(0, place.begin));
    const PathName after = named(stem.substr(std::min(place.end, stem.size())));
    const bool is_after = before.name.empty() || (first_ == First::exercise && after.is_telling);
    add(reading, is_after ? after : before, depth, *each.file);
    if (const PathName& other = is_after ? before : after; other.is_telling)
      reading.across = other.name;
    return reading;
  }

 private:
  static bool is_two_numbers(const Classified& each) {
    return each.mentions.size() == 2 && each.mentions[0].fit <= Fit::number;
  }

  const std::optional<Mention>& exercise_of(const std::string& folder) {
    const auto [entry, is_new] = exercises_.try_emplace(folder);
    if (is_new) entry->second = context_.matcher.by_label(without_copy_number(folder));
    if (is_new && entry->second && context_.roster.knows(folder)) entry->second.reset();
    return entry->second;
  }

  [[nodiscard]] PathName named(std::string_view written) const {
    constexpr std::string_view separators = " _-.,";
    written.remove_prefix(std::min(written.find_first_not_of(separators), written.size()));
    written = written.substr(0, written.find_last_not_of(" _-,") + 1);
    if (written.empty()) return {};
    const std::string_view name = name_in(written, context_);
    return {written, name, 0,
            !personal_part(name, "").empty() || name_words(name).empty() ||
                context_.roster.knows(name)};
  }

  static void add(PathReading& reading, PathName name, std::uint32_t depth, const InputFile& file) {
    std::vector<PathName>& names = reading.names;
    // s001/s001_q1.txt has one name, and so has "Student One/one.docx".
    const std::string_view above =
        names.empty() ? std::string_view(file.parts[0]) : names.back().name;
    const bool is_repeated =
        depth > 0 && !is_section_name(above) &&
        (!names.empty() || !personal_part(above, "").empty()) &&
        !is_id_like(name.name) == !is_id_like(above) &&
        (id_key(above) == id_key(name.name) || (!names.empty() && !is_id_like(above) &&
                                                name.is_telling && names_agree(above, name.name)));
    if (name.name.empty() || is_repeated) return;
    name.depth = depth;
    names.push_back(name);
  }

  First first_;
  const IntakeContext& context_;
  std::set<std::uint32_t> firsts_, lasts_;  // of names that are two numbers
  std::unordered_map<std::string_view, std::optional<Mention>> exercises_;
};

// "late" is no level if it makes a path longer than the others, or holds an id.
void pass_over_late_folders(std::vector<PathReading>& readings, const IntakeContext& context) {
  std::map<std::size_t, std::size_t> lengths;
  const auto late_in = [](const PathReading& reading) {
    return std::find_if(reading.names.begin(), reading.names.end(), [](const PathName& each) {
      return !each.is_telling && is_for_late_work(each.name);
    });
  };
  for (const PathReading& reading : readings) {
    if (!reading.names.empty() && late_in(reading) == reading.names.end())
      ++lengths[reading.names.size()];
  }
  const auto usual =
      std::max_element(lengths.begin(), lengths.end(),
                       [](const auto& a, const auto& b) { return a.second < b.second; });
  for (PathReading& reading : readings) {
    const auto late = late_in(reading);
    if (reading.names.end() - late > 1 && usual != lengths.end() &&
        (reading.names.size() > usual->first || is_id_like(late[1].name) ||
         context.roster.knows(late[1].name)))
      reading.names.erase(late);
  }
}

// Among ab12/ and cd34/, ps3/ is a student and not Problem Set 3.
void restore_initials(std::span<const Classified> files, std::vector<PathReading>& readings) {
  std::map<std::uint32_t, std::size_t> initials_at;
  std::size_t named = 0;
  for (const PathReading& reading : readings) {
    if (reading.names.empty()) continue;
    ++named;
    if (!initials_of(reading.names[0].name).empty() && !is_id_like(reading.names[0].name))
      ++initials_at[reading.names[0].depth];
  }
  for (const auto& [depth, count] : initials_at) {
    for (std::size_t i = 0; i < files.size() && 2 * count > named; ++i) {
      const std::vector<std::string>& parts = files[i].file->parts;
      if (readings[i].names.empty() && depth + 1 < parts.size() &&
          (readings[i].exercise ? readings[i].exercise_depth != depth : files[i].is_cut()) &&
          !initials_of(parts[depth]).empty() && !is_assignment_word(initials_of(parts[depth])))
        readings[i].names.push_back({parts[depth], parts[depth], depth, true});
    }
  }
}

bool is_the_instructors(std::string_view name) {
  const std::vector<std::string> words = words_of(replace_all(name, "_", " "));
  return is_listed(join(words, ""),
                   "readme index solution solutions answerkey handout notes syllabus template") &&
         name.find_first_of("0123456789") == std::string_view::npos;
}

}  // namespace

std::vector<PathReading> read_paths(std::span<const Classified> files, First first,
                                    const IntakeContext& context) {
  PathReader reader(files, first, context);
  std::vector<PathReading> readings;
  for (const Classified& each : files)
    readings.push_back(each.role == Classified::Role::nothing || each.platform ? PathReading{}
                                                                               : reader.read(each));
  pass_over_late_folders(readings, context);
  restore_initials(files, readings);
  // Nobody is called so.
  for (PathReading& reading : readings) {
    std::vector<PathName>& names = reading.names;
    while (!names.empty() && !context.roster.knows(names.back().name) &&
           is_the_instructors(names.back().name))
      names.pop_back();
  }
  return readings;
}

std::string_view name_in(std::string_view written, const IntakeContext& context) {
  return context.roster.knows(written) ? written
                                       : without_numbered_tags(written, context.assignment().title);
}

bool is_for_late_work(std::string_view folder) {
  const std::vector<std::string> words = words_of(replace_all(folder, "_", " "));
  return personal_part(folder, "").empty() &&
         any_listed(words,
                    "late ontime time overdue extension extensions resubmissions resubmitted "
                    "regrade makeup emailed");
}

std::string pattern_of(const InputFile& file, const PathReading& reading, const PathName* student) {
  if (student == nullptr) return "{exercise}.*";
  std::string pattern;
  for (std::uint32_t depth = 1; depth < student->depth; ++depth) {
    const auto is_here = [&](const PathName& name) { return name.depth == depth; };
    if (reading.exercise && depth == reading.exercise_depth) pattern += "{exercise}/";
    if (std::any_of(reading.names.begin(), reading.names.end(), is_here)) pattern += "{section}/";
  }
  const std::size_t last = file.parts.size() - 1;
  const bool is_exercise_inside = reading.exercise && reading.exercise_depth >= student->depth;
  const bool has_inner_name = student != &reading.names.back() && student[1].depth < last;
  if (student->depth < last)
    return pattern + (has_inner_name       ? "{student}/**"
                      : is_exercise_inside ? "{student}/{exercise}.*"
                                           : "{student}/*");
  if (!is_exercise_inside) return pattern + "{student}.*";
  const bool is_first =
      span_in(file.name(), student->written).begin < reading.exercise->place.begin;
  return pattern + (is_first ? "{student}_{exercise}.*" : "{exercise}_{student}.*");
}

}  // namespace myhill
