// A dot at the end of an answer ends a sentence, or stands for any symbol. The text says which.
#pragma once

#include <string_view>

#include "core/automata/alphabet.hpp"
#include "grader/answers/finding/readings.hpp"

namespace myhill {

// `text` with or without its last dot, the likelier first. It is a view into `whole`, against which
// places are measured. `follows_words` says that it is the end of a sentence.
Readings<std::string_view> with_or_without_stop(std::string_view whole, std::string_view text,
                                                bool follows_words, const Alphabet& alphabet);

}  // namespace myhill
