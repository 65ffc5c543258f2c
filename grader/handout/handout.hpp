// The sheet that students are given, in each format. They are all made from the same pieces.
#pragma once

#include "grader/exercise/exercise.hpp"

namespace myhill::handout {

struct Handout {
  // "10 points"
  [[nodiscard]] std::string worth() const;

  const Assignment& assignment;
  std::vector<const Exercise*> exercises;  // the student's variants
  std::string student;
  bool has_solutions = false;
};

struct Passage {
  enum class Is : std::uint8_t { markdown, option, notation, listing, automaton };

  Is is;
  std::string text{};   // for an automaton, its caption
  std::string label{};  // of an option
  Machine machine{Nfa()};
};

// The prompt, the alphabet, the options and the given automata. Nothing of the key.
std::vector<Passage> question_of(const Exercise& exercise);
// Each model solution. None if the spec has none and myhill cannot work one out.
std::vector<std::vector<Passage>> solutions_to(const Exercise& exercise);

// "2 points", and what else a student should know about them.
std::string worth_of(const Exercise& exercise);
// For an answer by hand, in lines.
unsigned room_for(const Exercise& exercise);
// A header, and a row for each state.
std::vector<std::vector<std::string>> cells_of(const Machine& machine, const Alphabet& alphabet);

inline constexpr std::string_view no_solution =
    "The spec has no solution, and myhill cannot work one out.";

// Adds a last line, between those signs of a comment, by which a later edit shows.
std::string sealed(std::string sheet, std::string_view before, std::string_view after);
bool is_as_written(std::string_view sheet);

std::string as_latex(const Handout& handout);
// The characters of such a sheet that pdflatex shows as a question mark.
std::string beyond_pdflatex(std::string_view latex);
std::string as_markdown(const Handout& handout);
std::string as_html(const Handout& handout);
// One question for a page on which MathJax sets what stands between dollar signs.
std::string question_for_mathjax(const Exercise& exercise);

}  // namespace myhill::handout
