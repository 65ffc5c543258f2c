#include "tests/support/helpers.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/spec/exercise_reader.hpp"
#include "grader/system/files.hpp"
#include "grader/system/local_host.hpp"

namespace myhill::test {

std::unique_ptr<const Exercise> exercise_from(const std::string& yaml) {
  const Field spec(SpecFile::parse("spec.yaml", yaml));
  SpecScope scope{local_host()};
  if (const std::optional<Field> named = spec.find("languages")) {
    for (const Field& entry : named->entries()) scope.languages.emplace(entry.value().key, entry);
  }
  return read_exercise(spec, "spec", {scope, std::nullopt, {}});
}

std::unique_ptr<const Exercise> exercise_for(const std::string& language, const std::string& more) {
  return exercise_from(fmt::format("{{{}, language: {}}}", more, language));
}

std::string texts(const Result& result) {
  std::vector<std::string> lines;
  lines.reserve(result.messages.size());
  for (const Message& message : result.messages) lines.push_back(message.text);
  return join(lines, "\n");
}

const Message* message_with(const Result& result, std::string_view code) {
  const auto found = std::find_if(result.messages.begin(), result.messages.end(),
                                  [&](const Message& message) { return message.code == code; });
  return found == result.messages.end() ? nullptr : &*found;
}

std::string_view verdict(const Exercise& exercise, std::string_view answer) {
  return name_of(grade_answer(exercise, answer).verdict);
}

std::optional<std::filesystem::path> corpus_file(const std::string& name) {
  const std::filesystem::path path =
      std::filesystem::path(MYHILL_SOURCE_DIR) / "../shared/corpus" / name;
  if (std::filesystem::exists(path)) return path;
  fmt::print("skipped: the corpus file {} is absent\n", name);
  return std::nullopt;
}

std::vector<Reference> theorielearn(std::initializer_list<std::string_view> kinds) {
  const auto path = corpus_file("theorielearn/questions.jsonl");
  const std::string lines = path ? read_text(*path) : "";
  std::vector<Reference> references;
  for (const std::string_view line : split(lines, '\n')) {
    if (line.empty()) continue;
    const Value question = parse_json(line);
    if (is_one_of(question.find("kind")->text, kinds))
      references.push_back(
          {question.find("alphabet")->text, question.find("reference")->flattened()});
  }
  return references;
}

std::string as_tuple(const Nfa& nfa, const Alphabet& alphabet) {
  std::vector<std::string> states, starts, accepting, edges;
  for (State state = 0; state < nfa.size(); ++state) {
    states.push_back(fmt::format("\"q{}\"", state));
    if (holds(nfa.starts, state)) starts.push_back(states.back());
    if (nfa.accepts_in(state)) accepting.push_back(states.back());
  }
  edges.reserve(nfa.edges.size());
  for (const Edge& edge : nfa.edges) {
    edges.push_back(fmt::format("[{}, \"{}\", {}]", states[edge.from],
                                edge.symbol == epsilon ? "ε" : alphabet.name(edge.symbol),
                                states[edge.to]));
  }
  return fmt::format(R"({{"states": [{}], "start": [{}], "accept": [{}], "transitions": [{}]}})",
                     join(states, ", "), join(starts, ", "), join(accepting, ", "),
                     join(edges, ", "));
}

}  // namespace myhill::test
