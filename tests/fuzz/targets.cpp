#include "tests/fuzz/targets.hpp"

#include "core/automata/simulator.hpp"
#include "core/notation/sets/math_parser.hpp"
#include "core/smt/set_comparison.hpp"
#include "core/support/text.hpp"
#include "grader/answers/arguments/argument.hpp"
#include "grader/answers/automata/description.hpp"
#include "grader/answers/automata/readers.hpp"
#include "grader/answers/automata/sketch.hpp"
#include "grader/answers/automata/tikz_reader.hpp"
#include "grader/answers/steps/fields.hpp"
#include "grader/document/html.hpp"
#include "grader/document/latex.hpp"
#include "grader/document/markdown.hpp"
#include "grader/document/tex_macros.hpp"
#include "grader/input/decode.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/intake/intake.hpp"
#include "grader/kinds/kinds.hpp"
#include "grader/office/package.hpp"
#include "grader/spec/grade.hpp"
#include "grader/system/loader.hpp"
#include "grader/system/local_host.hpp"

namespace myhill::test {
namespace {

// Small, so that the time goes to parsing.
constexpr Limits limits{.states = 2000, .work = 50'000};

void require(bool condition, const char* what) {
  if (!condition) throw std::logic_error(what);
}

const Alphabet& alphabet_for(const std::string& text) {
  static const std::array alphabets{Alphabet("ab"), Alphabet("ab01"), Alphabet("ab(+.e")};
  return alphabets[text.size() % alphabets.size()];
}

void regex(const std::string& text) {
  const Alphabet& alphabet = alphabet_for(text);
  const RegexText read(text, alphabet, Plus::automatic, limits);
  for (const RegexReading& reading : read.readings())
    to_nfa(reading.regex, alphabet.size(), limits);
  require(to_nfa(read.regex(), alphabet.size(), limits).size() >= 2 &&
              !to_text(read.regex(), alphabet, 300).empty(),
          "a regex has a start and an end");
}

void require_whole(const Machine& machine, const Alphabet& alphabet) {
  require(!machine.nfa.starts.empty() && machine.edge_places.size() == machine.nfa.edges.size(),
          "a machine has a start, and a place for each edge");
  nondeterminism(machine, alphabet);
}

void table(const std::string& text) {
  looks_like_table(text, alphabet_for(text));
  require_whole(
      read_table(text, alphabet_for(text), limits,
                 text.size() % 5 == 0 ? CellMeaning::one_name : CellMeaning::rows_or_sets),
      alphabet_for(text));
}

void tikz(const std::string& text) {
  require_whole(finite_automaton(read_tikz(text, limits), text, alphabet_for(text)),
                alphabet_for(text));
}

// JFLAP, DOT and the YAML and JSON automata.
void drawing(const std::string& text) {
  const Description description = read_description(text, {alphabet_for(text), limits});
  if (description.machine) require_whole(*description.machine, alphabet_for(text));
}

// Past its recogniser, so that the time goes to the one reader.
template <auto recognises, auto read>
void format(const std::string& text) {
  if (!recognises(trim(text))) return;
  const Description description = read(text, {alphabet_for(text), limits});
  if (description.machine) require_whole(*description.machine, alphabet_for(text));
}

template <auto recognises, auto read>
void diagram(const std::string& text) {
  if (!recognises(trim(text))) return;
  require_whole(finite_automaton(read(text, limits), text, alphabet_for(text)), alphabet_for(text));
}

void require_placed(const Document& document, std::string_view source) {
  const std::string_view text = document.text.text();
  require(is_utf8(text), "a document is text");
  std::size_t reached = 0;
  for (const Document::Block& block : document.blocks) {
    require(reached <= block.span.begin && block.span.begin + block.marker <= block.span.end &&
                block.span.end <= text.size(),
            "blocks follow each other in the text");
    reached = block.span.end;
    for (const Span cell : block.cells)
      require(block.span.begin <= cell.begin && cell.begin <= cell.end && cell.end <= reached,
              "a cell lies in its row");
  }
  reached = 0;
  for (const Document::Run& run : document.runs) {
    require(
        reached <= run.span.begin && run.span.begin < run.span.end && run.span.end <= text.size(),
        "runs follow each other in the text");
    reached = run.span.end;
  }
  for (std::size_t at = 0; at < text.size(); ++at) {
    const Span place = document.text.source_of({at, at + 1});
    require(place.begin <= place.end && place.end <= source.size(),
            "each character has a place in the file");
  }
}

void markdown(const std::string& text) {
  DocumentWriter out(text, alphabet_for(text), limits);
  read_markdown(text, out);
  require_placed(out.finish(), text);
}

void latex(const std::string& text) {
  const RewrittenText expanded = expand_tex(text, limits);
  DocumentWriter out(expanded.text(), alphabet_for(text), limits);
  LatexReader(out).read(expanded.text());
  Document document = out.finish();
  document.text.trace_back(expanded);
  require_placed(document, text);
}

void set(const std::string& text) {
  const Alphabet ab("ab");
  const SetLanguage language = read_set(text, ab);
  Budget budget(limits.work);
  const Word word = *ab.word("aabb");
  const bool is_member = language.contains(Runs(word), budget);
  try {
    require(accepts(to_nfa(language, 2, budget), word, budget) == is_member,
            "a set's automaton agrees with its membership");
  } catch (const NotPlainlyRegular&) {
    // A proper answer.
  }
}

// The value of a spec's `language`.
void language(const std::string& text) {
  SpecScope scope{local_host()};
  const Exercise exercise{.alphabet = Alphabet("ab"),
                          .limits = {.states = 2000, .work = 1'000'000}};
  try {
    scope.languages.emplace("L", SpecFile::parse("L", "regex: a(ab)*"));
    if (has(lower(text), "file")) return;
    const Language read =
        LanguageReader(scope, exercise).read(Field(SpecFile::parse("spec", text)));
    require(read.nfa ? read.nfa->symbols == 2 : read.set.has_value(),
            "a language is over the exercise's alphabet");
  } catch (const SpecError& error) {
    require(!error.cause.empty(), "an error has a cause");
  }
}

void proof(const std::string& text) {
  static const Alphabet ab("ab");
  static const SetLanguage language = read_set("{ a^n b^n }", ab);
  for (const Reading<Argument>& reading : read_argument(text, {ab, limits})) {
    const Argument& argument = reading.value;
    Budget budget(limits.work);
    if (argument.closure) {
      find_short_differences(after_steps(language, argument.closure->steps, budget),
                             argument.closure->gives, argument.closure->alphabet.size(),
                             Budget(limits.work));
    } else if (argument.pumping) {
      Round round(language, argument.pumping->proof, 3, budget);
      round.check(Obligation::split);
      round.check(Obligation::pumping);
    }
  }
}

const Assignment& sample() {
  static const Assignment assignment =
      load_assignment(MYHILL_SOURCE_DIR "/exercises/sample-class/homework.yaml");
  return assignment;
}

// Each file's first line is its path, so that layouts and the platforms' names are read too. A form
// feed comes between files.
void submission(const std::string& text) {
  std::vector<InputFile> files;
  for (const std::string_view each : split(text, '\f')) {
    const std::size_t first_line = std::min(each.find('\n'), each.size());
    InputFile file{{std::string(each.substr(first_line))}, "class", {"class"}};
    for (const std::string_view part :
         split(each.substr(0, std::min<std::size_t>(first_line, 300)), '/')) {
      if (file.parts.size() < 10) file.shown += "/" + file.parts.emplace_back(valid_utf8(part));
    }
    if (files.size() < 30) files.push_back(std::move(file));
  }
  const std::size_t count = files.size();
  try {
    const ClassInput input = read_class_files(sample(), std::move(files), {});
    require(input.files.size() == count, "each file is in the ledger once");
    for (const LedgerEntry& entry : input.files)
      require(!entry.students.empty() || !entry.unused.empty(), "a file is used or has a reason");
  } catch (const UsageError&) {
    // The layout is in doubt, or a sheet is cut short.
  }
}

void sheet(const std::string& text) { submission("class.csv\n" + text); }

void grade_by_each(const Assignment& bank, const std::string& text) {
  for (const auto& exercise : bank.exercises) {
    const Result result = grade_answer(*exercise, text);
    for (const Message& message : result.messages) {
      require(message.code != "internal-error" &&
                  (!message.span || message.span->begin <= text.size() + 1),
              "an answer gets a verdict, placed in its text");
    }
  }
}

// Traces, closures, path tables and the other answers that are written line by line.
void steps(const std::string& text) {
  static const Assignment bank = load_assignment(MYHILL_SOURCE_DIR "/tests/fuzz/steps.yaml");
  grade_by_each(bank, text);
}

void construction(const std::string& text) {
  static const Assignment bank =
      load_assignment(MYHILL_SOURCE_DIR "/tests/fuzz/constructions.yaml");
  grade_by_each(bank, text);
}

// From the markup to the reading, for regexes, automata and proofs among sentences.
void answer(const std::string& text) {
  static const Assignment bank = load_assignment(MYHILL_SOURCE_DIR "/tests/fuzz/answers.yaml");
  // Judging would take nearly all of the time, so each text is only read.
  const Exercise& exercise = *bank.exercises[text.size() % bank.exercises.size()];
  require(is_utf8(piece_of(exercise, text)), "a piece is text");
  preview_answer(exercise, text);
}

void html(const std::string& text) {
  require(is_utf8(html_to_page(text).text), "a page gives text");
  require_placed(read_html(text, alphabet_for(text), limits), text);
}

// Each part's first line is its name in the zip. A form feed comes between parts.
void office(const std::string& text) {
  Package package;
  for (const std::string_view part : split(text, '\f')) {
    const std::size_t first_line = std::min(part.find('\n'), part.size());
    package.add(std::string(part.substr(0, first_line)), std::string(part.substr(first_line)));
  }
  const std::optional<OfficeFile> file = read_office_file(package);
  if (!file) return;
  const Page& page = file->page;
  require(is_utf8(page.text) && page.styles.size() == page.text.size(), "a document gives text");
  require_placed(read_page(page.text, page.styles, alphabet_for(text), limits), page.text);
  for (const Csv& table : file->sheets) {
    for (const CsvRow& row : table.rows) require(!row.cells.empty(), "a row has a cell");
  }
}

constexpr FuzzTarget targets[] = {
    {"regex", regex},
    {"table", table},
    {"tikz", tikz},
    {"drawing", drawing},
    {"mermaid", diagram<is_mermaid, read_mermaid>},
    {"flowchart", diagram<is_flowchart, read_flowchart>},
    {"designer-latex", diagram<is_designer_latex, read_designer_latex>},
    {"automata-lib", format<is_automata_lib, read_automata_lib>},
    {"foreign", format<is_foreign, read_foreign>},
    {"list", table},
    {"markdown", markdown},
    {"latex", latex},
    {"answer", answer},
    {"set", set},
    {"language", language},
    {"proof", proof},
    {"submission", submission},
    {"sheet", sheet},
    {"steps", steps},
    {"construction", construction},
    {"html", html},
    {"office", office}};

}  // namespace

std::span<const FuzzTarget> fuzz_targets() { return targets; }

void run_fuzz_target(const FuzzTarget& target, std::string bytes) {
  std::string text;
  try {
    text = decode(std::move(bytes)).text;
    target.run(text);
  } catch (const SyntaxError& error) {
    require(error.span.begin <= text.size() + 1 && !locate({}, text, error.span).caret.empty(),
            "an error lies in the text");
  } catch (const LimitReached&) {
    // A proper answer.
  }
}

}  // namespace myhill::test
