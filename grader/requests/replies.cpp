#include "grader/requests/replies.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/support/text.hpp"
#include "grader/exercise/variants.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/input/decode.hpp"
#include "grader/requests/automaton_json.hpp"
#include "grader/requests/result_json.hpp"
#include "grader/spec/drafts.hpp"
#include "grader/spec/keyless.hpp"

namespace myhill {
namespace {

// Throws SyntaxError.
std::string answer_in(const Value& request) {
  return decode(request.find("answer")->flattened()).whole();
}

void append_list(std::string& out, std::string_view key, const std::vector<std::string>& items) {
  if (!items.empty()) out += fmt::format(R"(, "{}": [{}])", key, join(items, ", "));
}

void append_for_drawing(std::string& out, const Result& result, std::string_view answer) {
  constexpr std::size_t most_cells = 2000;
  std::vector<std::string> automata, cells;
  automata.reserve(result.exhibits.size());
  for (const Exhibit& exhibit : result.exhibits)
    automata.push_back(automaton_json(exhibit.machine, exhibit.alphabet).str());
  for (const Span cell : result.wrong_cells) {
    if (cells.size() < most_cells && cell.end > 0) cells.push_back(span_json(answer, cell));
  }
  if (result.verdict == Verdict::invalid && result.messages[0].span)
    cells.push_back(span_json(answer, *result.messages[0].span));
  append_list(out, "automata", automata);
  append_list(out, "wrong_cells", cells);
  cells.clear();
  for (const std::string& cell : result.blank_cells) {
    if (cells.size() < most_cells) cells.push_back(json_string(cell));
  }
  append_list(out, "blank_cells", cells);
}

std::vector<std::string> runs_of(const Machine& machine, const Alphabet& alphabet,
                                 const Value* words) {
  constexpr std::size_t most_words = 2;
  constexpr std::size_t longest_word = 200;
  const std::vector<Value> wanted = words != nullptr ? words->as_list() : std::vector<Value>{};
  std::vector<std::string> runs;
  for (std::size_t i = 0; i < std::min(wanted.size(), most_words); ++i) {
    const std::optional<Word> word = alphabet.word(wanted[i].text);
    if (word && word->size() <= longest_word)
      runs.push_back(run_json(machine.nfa, *word, alphabet).str());
  }
  return runs;
}

}  // namespace

std::string check_reply(const Exercise& exercise, const Value& request, const Painter* painter) {
  const Origin origin = Origin::of_file("answer");
  std::string answer;
  Result result;
  try {
    answer = answer_in(request);
    result = result_for_the_student(exercise, answer);
  } catch (const SyntaxError&) {
    result = result_of_current_exception();
  }
  std::string out = "{";
  append_result_fields(out, exercise, result,
                       scores_of(result, exercise, score_of(result, exercise)),
                       {&origin, answer, true});
  if (painter == nullptr) {
    append_for_drawing(out, result, answer);
  } else {
    std::vector<std::string> pictures = painter->exhibits(result.exhibits);
    for (std::string& picture : pictures) picture = json_string(picture);
    append_list(out, "drawings", pictures);
  }
  return out + "}";
}

std::string preview_reply(const Exercise& exercise, const Value& request, const Painter* painter) {
  JsonObject json;
  std::string answer;
  try {
    answer = answer_in(request);
    if (trim(answer).empty()) return json.str();
    const Preview preview = preview_answer(exercise.keyless ? *exercise.keyless : exercise, answer);
    // A student who is still at work should mark the start, and not be shown a guess.
    if (preview.drawing && preview.drawing->start_is_guessed)
      throw SyntaxError(preview.drawing->doubts.at(0).text, {});
    if (!preview.reading.empty()) json.text("reading", preview.reading);
    if (preview.is_in_doubt) json.flag("in_doubt", true);
    if (!preview.drawing) return json.str();
    JsonObject automaton = automaton_json(*preview.drawing, exercise.alphabet);
    automaton.list("runs", runs_of(*preview.drawing, exercise.alphabet, request.find("words")));
    const std::string picture =
        painter != nullptr ? painter->automaton(*preview.drawing, exercise.alphabet) : "";
    if (!picture.empty()) automaton.text("svg", picture);
    json.raw("automaton", automaton.str());
    if (preview.is_of_a_regex) json.flag("from_regex", true);
  } catch (const SyntaxError& error) {
    const Place place = locate({}, answer, error.span);
    json.text("problem", error.what()).text("excerpt", place.source_line + "\n" + place.caret);
  } catch (const LimitReached& error) {
    json.text("problem", fmt::format("too large to show: {}.", error.what()));
  }
  return json.str();
}

std::string write_reply(const Exercise& exercise, const Value& request, const Painter*) {
  try {
    const Value* format = request.find("format");
    const LaidOutTable written =
        write_draft(exercise, answer_in(request), format != nullptr ? format->text : "answer");
    std::vector<std::string> rows;
    // In characters, as the page counts them.
    std::size_t bytes = 0, count = 0;
    const auto count_to = [&](std::size_t at) {
      count += character_count(text_in(written.text, {std::exchange(bytes, at), at}));
      return count;
    };
    for (const std::vector<Span>& row : written.places) {
      std::vector<std::string> cells;
      for (const Span cell : row) {
        const std::size_t begin = count_to(cell.begin);
        cells.push_back(fmt::format("[{}, {}]", begin, count_to(cell.end)));
      }
      rows.push_back("[" + join(cells, ", ") + "]");
    }
    return JsonObject().text("text", written.text).list("places", rows).str();
  } catch (const std::runtime_error& error) {
    return JsonObject().text("problem", error.what()).str();
  }
}

const Exercise& variant_asked_for(const Exercise& exercise, const Value& request) {
  const Value* number = request.find("variant");
  const Value* student = request.find("student");
  if (number == nullptr) return variant_for(exercise, student != nullptr ? student->text : "");
  const std::size_t position = parse_size(number->text, SIZE_MAX);
  if (position >= variant_count(exercise))
    throw UsageError("the exercise has changed, and has no such variant. Reload the page.");
  return variant_at(exercise, position);
}

Reply* reply_for(std::string_view route) {
  if (route == "check") return check_reply;
  if (route == "preview") return preview_reply;
  return route == "write" ? write_reply : nullptr;
}

}  // namespace myhill
