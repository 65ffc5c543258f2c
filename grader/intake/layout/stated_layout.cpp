// --layout. A pattern is matched against a path below the argument, folder by folder.
#include <fmt/format.h>

#include <set>

#include "core/support/text.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/intake/files/archive.hpp"
#include "grader/intake/layout/layout.hpp"
#include "grader/intake/layout/path_readings.hpp"

namespace myhill {
namespace {

using NamedBy = Layout::Student::NamedBy;

// A field such as "{student}", a star, or literal text.
using PathPiece = std::string;
using Part = std::vector<PathPiece>;

struct PathPattern {
  explicit PathPattern(const std::string& text) {
    const auto fail = [&](std::string_view cause) {
      throw UsageError(fmt::format("--layout {}: {}", quote(text), cause));
    };
    for (const std::string_view typed : split(text, '/')) {
      if (typed.empty() || typed == ".") continue;
      const std::string whole = composed_form(without_archive_extension(typed));
      Part& part = parts.emplace_back();
      for (std::string_view rest = whole; !rest.empty();) {
        const std::size_t size = rest[0] == '{'   ? rest.find('}') + 1
                                 : rest[0] == '*' ? rest.find_first_not_of('*')
                                                  : rest.find_first_of("{*");
        if (size == 0) fail("a { is never closed.");
        part.emplace_back(rest.substr(0, size));
        rest.remove_prefix(part.back().size());
        if (part.back()[0] != '{') continue;
        const std::vector<std::string> fields{"{student}", "{exercise}", "{section}"};
        if (!holds(fields, part.back()))
          fail(fmt::format("there is no field {}. The fields are {}, and * stands for anything.",
                           part.back(), join(fields, ", ")));
        if (part.back() != "{section}" && text.find(part.back()) != text.rfind(part.back()))
          fail(part.back() + " stands twice.");
      }
    }
    has_student = has(text, "{student}");
    if (!has_student && !has(text, "{exercise}")) fail("it has neither {student} nor {exercise}.");
  }

  std::vector<Part> parts;
  bool has_student;
};

struct Match {
  std::string_view student{};
  std::size_t depth = 0;
  std::string section{};
  std::optional<Mention> exercise{};
};

enum class DatedFolders : std::uint8_t { are_nobody, may_be_students };

class PathMatcher {
 public:
  PathMatcher(const InputFile& file, const IntakeContext& context, DatedFolders dates)
      : file_(file), context_(context), dates_(dates) {}

  // With `loosely`, the path need fit only as far as the student's folder.
  std::optional<Match> match(const PathPattern& pattern, std::size_t first_depth, bool loosely) {
    match_ = {};
    loosely_ = loosely;
    return parts_fit(pattern.parts, first_depth) ? std::optional(match_) : std::nullopt;
  }

 private:
  // Recursion is bounded by the pattern's length.
  bool parts_fit(std::span<const Part> parts, std::size_t depth) {
    const std::size_t size = file_.parts.size();
    if (parts.empty()) return depth == size || !match_.student.empty();
    if (parts[0] == Part{"**"}) {
      for (std::size_t next = depth; next < size; ++next) {
        if (parts_fit(parts.subspan(1), next)) return true;
      }
      return false;
    }
    if (depth + 1 < size && match_.student.empty() && is_passed_over(depth) &&
        parts.size() + depth < size && parts_fit(parts, depth + 1))
      return true;
    if (depth >= size || (parts.size() > 1 && depth + 1 == size)) return false;
    const Match before = match_;
    if (part_fits(parts[0], depth)) {
      const Match so_far = match_;
      if (parts_fit(parts.subspan(1), depth + 1)) return true;
      match_ = so_far;
      if (loosely_ && before.student.empty() && !match_.student.empty()) return true;
    }
    match_ = before;
    return false;
  }

  // In a path that is longer than the pattern, "hw3" and "late" need not be in it.
  [[nodiscard]] bool is_passed_over(std::size_t depth) const {
    const std::string& folder = file_.parts[depth];
    return depth > 0 && (name_in(folder, context_).empty() ||
                         (dates_ == DatedFolders::are_nobody && date_in(folder) == folder) ||
                         is_for_late_work(folder));
  }

  bool part_fits(Part part, std::size_t depth) {
    std::string_view name = file_.parts[depth];
    depth_ = depth;
    // ".*" stands for any ending, or none. A student's name may have dots of its own.
    if (part.size() > 1 && part.back() == "*" && part[part.size() - 2].ends_with('.')) {
      part.pop_back();
      part.back().pop_back();
      if (part.back().empty()) part.pop_back();
      if (depth + 1 == file_.parts.size()) name = without_extensions(name);
    }
    for (const std::string_view text : {without_copy_number(name), name}) {
      dead_ends_.clear();
      if (text.size() <= 1000 && pieces_fit(part, text)) return true;
    }
    return false;
  }

  // Each field takes as little as it can.
  bool pieces_fit(std::span<const PathPiece> pieces, std::string_view text) {
    if (pieces.empty()) return text.empty();
    if (!dead_ends_.emplace(pieces.size(), text.size()).second) return false;
    const PathPiece& piece = pieces[0];
    if (piece[0] != '{' && piece[0] != '*')
      return lower(text.substr(0, piece.size())) == lower(piece) &&
             pieces_fit(pieces.subspan(1), text.substr(piece.size()));
    for (std::size_t size = pieces.size() == 1 ? text.size() : 0; size <= text.size(); ++size) {
      if ((size == 0 && piece[0] == '{') || (size < text.size() && (text[size] & 0xC0) == 0x80))
        continue;
      const std::string_view taken = text.substr(0, size);
      std::optional<Mention> exercise;
      if (piece == "{exercise}") exercise = context_.matcher.by_label(taken);
      if ((piece == "{exercise}" && !exercise) ||
          (piece == "{student}" && !could_be_someone(taken)) ||
          !pieces_fit(pieces.subspan(1), text.substr(size)))
        continue;
      if (exercise) match_.exercise = exercise;
      if (piece == "{student}")
        std::tie(match_.student, match_.depth) = std::pair(trim(taken), depth_);
      if (piece == "{section}" && !personal_part(taken, context_.assignment().title).empty())
        match_.section += taken;
      return true;
    }
    return false;
  }

  [[nodiscard]] bool could_be_someone(std::string_view name) const {
    const bool is_an_exercise =
        depth_ + 1 == file_.parts.size() && !parse_natural(name) && context_.matcher.by_label(name);
    return !name_in(trim(name), context_).empty() && !is_an_exercise;
  }

  const InputFile& file_;
  const IntakeContext& context_;
  DatedFolders dates_;
  Match match_;
  std::size_t depth_ = 0;
  bool loosely_ = false;
  std::set<std::pair<std::size_t, std::size_t>> dead_ends_;
};

class Statement {
 public:
  Statement(const std::vector<std::string>& patterns, std::span<const Classified> files,
            const IntakeContext& context)
      : patterns_(patterns.begin(), patterns.end()),
        files_(files),
        context_(context),
        layout_{{}, std::vector<Layout::Seat>(files.size()), patterns} {}

  Layout layout() {
    for (std::size_t begin = 0, end = 0; begin < files_.size(); begin = end) {
      while (end < files_.size() && files_[end].file->argument == files_[begin].file->argument)
        ++end;
      const std::size_t first_depth = depth_of_class(begin, end);
      for (std::size_t i = begin; i < end; ++i) {
        if (files_[i].role != Classified::Role::nothing) seat(i, first_depth);
      }
    }
    const auto names_its_students = [](const Classified& each) {
      return each.names_its_students();
    };
    if (!any_fits_ && !files_.empty() &&
        std::none_of(files_.begin(), files_.end(), names_its_students)) {
      throw UsageError(fmt::format("no file fits --layout {}. One of the files is {}.",
                                   quote(layout_.patterns[0]),
                                   files_[files_.size() / 2].file->shown));
    }
    layout_.is_stated = true;
    return std::move(layout_);
  }

 private:
  // A folder named by a date is the student only in a path that has nobody else.
  std::optional<Match> match(const InputFile& file, std::size_t first_depth, bool loosely) const {
    const std::optional<Match> found = match(file, first_depth, loosely, DatedFolders::are_nobody);
    return found ? found : match(file, first_depth, loosely, DatedFolders::may_be_students);
  }

  std::optional<Match> match(const InputFile& file, std::size_t first_depth, bool loosely,
                             DatedFolders dates) const {
    for (const PathPattern& pattern : patterns_) {
      if (auto found = PathMatcher(file, context_, dates).match(pattern, first_depth, loosely)) {
        if (!pattern.has_student) found->student = file.parts[0];
        return found;
      }
    }
    return std::nullopt;
  }

  // A pattern may begin below the folder that an archive wraps everything in, or with the argument.
  [[nodiscard]] std::size_t depth_of_class(std::size_t begin, std::size_t end) const {
    const std::span<const Classified> files = files_.subspan(begin, end - begin);
    const auto any_fits = [&](std::size_t depth) {
      return std::any_of(files.begin(), files.end(), [&](const Classified& each) {
        return each.role != Classified::Role::nothing && match(*each.file, depth, false);
      });
    };
    const std::vector<std::string>& last = files.back().file->parts;
    for (std::size_t depth = 1; depth < last.size(); ++depth) {
      if (any_fits(depth)) return depth;
      const auto is_beside = [&](const Classified& each) {
        const std::vector<std::string>& parts = each.file->parts;
        return each.role != Classified::Role::nothing && parts.size() > depth + 1 &&
               !parts[depth + 1].empty() && parts[depth] != last[depth];
      };
      if (is_id_like(last[depth]) || std::any_of(files.begin(), files.end(), is_beside)) break;
    }
    return last.size() == 1 || any_fits(0) ? 0 : 1;
  }

  void seat(std::size_t index, std::size_t first_depth) {
    const Classified& each = files_[index];
    std::optional<Match> found = match(*each.file, first_depth, false);
    if (!found) found = match(*each.file, first_depth, true);
    any_fits_ |= found.has_value();
    if (!found && !patterns_[0].has_student) found = Match{each.file->parts[0]};
    Layout::Seat& place = layout_.seats[index];
    const bool is_folder = found && found->depth + 1 < each.file->parts.size();
    place.exercise = found && found->exercise
                         ? found->exercise
                         : exercise_below(each, is_folder ? found->depth : 0, context_.matcher);
    if (!found || (each.names_its_students() && !is_folder)) return;
    place.student = layout_.enter(found->student, found->student, found->section,
                                  is_folder ? NamedBy::folder : NamedBy::file);
    place.depth = static_cast<std::uint32_t>(found->depth);
  }

  std::vector<PathPattern> patterns_;
  std::span<const Classified> files_;
  const IntakeContext& context_;
  Layout layout_;
  bool any_fits_ = false;
};

}  // namespace

Layout stated_layout(const std::vector<std::string>& patterns, std::span<const Classified> files,
                     const IntakeContext& context) {
  return Statement(patterns, files, context).layout();
}

}  // namespace myhill
