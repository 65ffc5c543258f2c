// The three things that a page asks of the engine, whether over HTTP or inside the browser. Nothing
// here reads an exercise's target or solutions, except through the grading function.
#pragma once

#include <functional>

#include "grader/exercise/exercise.hpp"
#include "grader/input/value.hpp"

namespace myhill {

// Makes SVG, where there is something to make it with. Each gives empty text for no picture.
struct Painter {
  std::function<std::string(const Machine&, const Alphabet&)> automaton;
  std::function<std::vector<std::string>(const std::vector<Exhibit>&)> exhibits;
};

// `request` has an `answer`.
using Reply = std::string(const Exercise& exercise, const Value& request, const Painter* painter);

// Without a painter the client draws for itself: it gets the automata that the messages show, and
// the places of all wrong cells.
Reply check_reply;
// How the answer was read, its automaton, and that automaton's runs on the request's `words`.
Reply preview_reply;
// The answer, which is a draft, in the request's `format`. See spec/drafts.hpp.
Reply write_reply;

// By the request's `variant`, which is a number from 0, or else by its `student`. Throws
// UsageError.
const Exercise& variant_asked_for(const Exercise& exercise, const Value& request);

// For "check", "preview" or "write", and otherwise null.
Reply* reply_for(std::string_view route);

}  // namespace myhill
