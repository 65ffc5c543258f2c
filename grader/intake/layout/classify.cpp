#include "grader/intake/layout/classify.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/document/html.hpp"
#include "grader/intake/files/own_reports.hpp"
#include "grader/intake/sheets/sheet.hpp"
#include "grader/intake/submissions/answer_places.hpp"
#include "grader/intake/submissions/submission_file.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

// A lone name like s001_2030_01_q1.txt only looks like Canvas's. In a real download most of the
// files with answers do.
bool take_as_download(const Platform& platform, std::span<const InputFile> files,
                      std::span<Classified> classified, const ExerciseMatcher& matcher,
                      bool is_stated) {
  const Recogniser recognise = platform.make_recogniser(files);
  std::vector<std::unique_ptr<PlatformFile>> found(files.size());
  std::size_t recognised = 0;
  const auto is_open = [&](std::size_t i) {
    return classified[i].role != Classified::Role::nothing && !classified[i].platform;
  };
  for (std::size_t i = 0; i < files.size(); ++i) {
    auto each = is_open(i) ? recognise(files[i]) : std::nullopt;
    if (each) found[i] = std::make_unique<PlatformFile>(std::move(*each));
    recognised += each ? 1 : 0;
  }
  std::size_t others = 0;
  for (std::size_t i = 0; i < files.size() && recognised > 0 && !is_stated; ++i) {
    if (is_open(i) && !found[i] &&
        (!matcher.in_file_name(files[i].name()).empty() || is_submission_file(files[i])))
      ++others;
  }
  if (recognised == 0 || recognised < others) return false;
  for (std::size_t i = 0; i < files.size(); ++i) {
    if (found[i]) classified[i].platform = std::move(found[i]);
  }
  return true;
}

std::vector<Mention> mentions_in_name(const Classified& each, const ExerciseMatcher& matcher) {
  std::vector<Mention> mentions = matcher.in_file_name(each.name());
  if (!each.platform || each.platform->name_if_renamed.empty() ||
      each.name() != each.platform->name)
    return mentions;
  // An id may end in "-1" too.
  const std::optional<Mention> whole = sole(mentions);
  if (whole &&
      has(lower(each.name()), lower(matcher.assignment().exercises[whole->exercise]->id)) &&
      has(matcher.assignment().exercises[whole->exercise]->id, "-"))
    return mentions;
  std::vector<Mention> without_suffix = matcher.in_file_name(each.platform->name_if_renamed);
  if (without_suffix.empty()) {
    std::erase_if(mentions, [&](const Mention& mention) {
      return mention.place.begin > without_extensions(each.platform->name_if_renamed).size();
    });
    return mentions;
  }
  return without_suffix;
}

// The 2 of "hw3_q2.tex", where that question has parts.
const Question* question_in(std::string_view name, const ExerciseMatcher& matcher) {
  const std::vector<NameWord> words = name_words(name);
  for (std::size_t i = 1; i < words.size(); ++i) {
    if (words[i].is_number() && is_item_word(words[i - 1].text))
      return matcher.question({words[i].text});
  }
  return nullptr;
}

void cut_at_headings(Classified& each, const Origin& origin, const ExerciseMatcher& matcher) {
  const InputFile& file = *each.file;
  std::optional<Mention> named =
      exercise_below(each, each.platform ? each.platform->depth : 0, matcher);
  // A folder called "2" may turn out to be a student's.
  if (named && each.mentions.empty() && named->fit <= Fit::number) named.reset();
  // A README is more often the question than the answer.
  if (lower(file.name()).starts_with("readme")) return;
  Sections sections = split_by_outline(file, origin, matcher,
                                       named ? matcher.question(matcher.path_of(named->exercise))
                                             : question_in(each.name(), matcher));
  // With one exercise, numbered lines are its steps.
  const bool is_one_answer = matcher.assignment().exercises.size() == 1 && !sections.is_marked &&
                             !sections.leftovers.empty();
  if (!is_one_answer && (!sections.answers.empty() || !sections.perhaps.empty()))
    each.sections = std::make_unique<Sections>(std::move(sections));
}

// A student may have saved an answer as ".q2.txt". Tools keep only copies, or files of their own.
std::vector<Mention> mentions_in_hidden(const InputFile& file, const ExerciseMatcher& matcher) {
  const auto is_a_tools = [](const std::string& part) {
    return part.starts_with("._") || is_one_of(part, {"__MACOSX", ".git", ".github", ".venv"});
  };
  if (std::any_of(file.parts.begin(), file.parts.end(), is_a_tools)) return {};
  std::vector<Mention> mentions = matcher.in_file_name(file.name());
  std::erase_if(mentions, [](const Mention& mention) { return mention.fit < Fit::worded; });
  if (is_one_of(lower(file.name()), {".txt", ".jff"})) {
    for (std::uint32_t i = 0; i < matcher.assignment().exercises.size(); ++i)
      mentions.push_back({i, Fit::position});
  }
  return mentions;
}

void classify_one(Classified& each, InputFile& file, const IntakeContext& context) {
  if (file.why_clutter == hidden_file) each.mentions = mentions_in_hidden(file, context.matcher);
  if (file.type != InputFile::Type::file) return;
  if (each.platform && each.platform->text) {
    file.set_page({.text = *each.platform->text});
  }
  if (is_html(file.text) || (each.platform && each.platform->has_banner)) {
    file.set_page(html_to_page(file.text, each.platform && each.platform->has_banner));
  }
  each.mentions = mentions_in_name(each, context.matcher);
  if (file.problem) return;
  Origin origin = Origin::of_file(file.shown);
  origin.verbatim = !file.is_converted;
  // A table or a submission file may hold a whole sheet as one of its answers.
  const bool is_data =
      is_listed(extension_of(file.name()), "csv tsv xlsx json jsonl ndjson yaml yml");
  if (auto places = is_data ? std::nullopt : split_by_places(file.text, origin, context.matcher)) {
    each.sections = std::make_unique<Sections>(std::move(*places));
  } else if (is_submission_file(file)) {
    const std::vector<std::string> claims = stated_students(file);
    const bool is_class =
        claims.size() > 1 || (claims.empty() && is_json_lines(file) && has(trim(file.text), "\n"));
    each.role =
        is_class && !each.platform ? Classified::Role::class_document : Classified::Role::document;
    if (claims.size() == 1) each.claim = claims[0];
  } else if (!each.platform && is_sheet(file, context)) {
    each.role = Classified::Role::sheet;
  } else {
    cut_at_headings(each, origin, context.matcher);
  }
}

}  // namespace

std::optional<Mention> exercise_below(const Classified& each, std::size_t depth,
                                      const ExerciseMatcher& matcher) {
  std::optional<Mention> mention = sole(each.mentions);
  const std::vector<std::string>& parts = each.file->parts;
  for (std::size_t i = parts.size() - 1; each.mentions.empty() && !mention && i-- > depth + 1;)
    mention = matcher.by_label(without_copy_number(parts[i]));
  // An archive called q1.zip.
  if (each.mentions.empty() && !mention && each.platform && depth + 1 < parts.size())
    mention = sole(matcher.in_file_name(each.platform->name));
  return mention;
}

Classification classify(std::span<InputFile> files, const std::vector<std::string>& layout,
                        const IntakeContext& context) {
  Classification result;
  result.files.reserve(files.size());
  for (InputFile& file : files) {
    if (file.type == InputFile::Type::file && is_own_output(file)) {
      file.type = InputFile::Type::clutter;
      file.why_clutter = "it is one of myhill's reports or overrides";
    }
    result.files.push_back({&file, file.type == InputFile::Type::clutter ? Classified::Role::nothing
                                                                         : Classified::Role::work});
  }
  // Each argument may be another platform's download.
  for (std::size_t begin = 0, end = 0; begin < files.size(); begin = end) {
    const auto belongs = [&](const InputFile& file) {
      return file.argument == files[begin].argument ||
             (file.parts.size() == 1 && files[begin].parts.size() == 1);
    };
    while (end < files.size() && belongs(files[end])) ++end;
    for (const Platform& platform : platforms()) {
      const bool is_stated =
          std::any_of(layout.begin(), layout.end(),
                      [&](const std::string& each) { return platform_called(each) == &platform; });
      if ((layout.empty() || is_stated) &&
          take_as_download(platform, files.subspan(begin, end - begin),
                           std::span(result.files).subspan(begin, end - begin), context.matcher,
                           is_stated) &&
          !holds(result.platforms, platform.name))
        result.platforms.emplace_back(platform.name);
    }
  }
  for (std::size_t i = 0; i < files.size(); ++i) classify_one(result.files[i], files[i], context);
  return result;
}

}  // namespace myhill
