#include "grader/exercise/catalogue.hpp"

namespace myhill {
namespace {

constexpr CatalogueEntry entries[] = {
    {"empty", "", "no words at all", "{words: []}"},
    {"empty-word", "", "only the empty word", "{length: {is: 0}}"},
    {"all-words", "", "every word", "{length: {min: 0}}"},
    {"non-empty", "", "every word but the empty one", "{length: {min: 1}}"},
    {"even-length", "", "words of even length", "{length: {mod: 2, is: 0}}"},
    {"odd-length", "", "words of odd length", "{length: {mod: 2, is: 1}}"},
    {"length-multiple-of-3", "", "words whose length is a multiple of 3",
     "{length: {mod: 3, is: 0}}"},
    {"even-as", "ab", "an even number of a's", "{count: {of: a, mod: 2, is: 0}}"},
    {"odd-as", "ab", "an odd number of a's", "{count: {of: a, mod: 2, is: 1}}"},
    {"even-bs", "ab", "an even number of b's", "{count: {of: b, mod: 2, is: 0}}"},
    {"odd-bs", "ab", "an odd number of b's", "{count: {of: b, mod: 2, is: 1}}"},
    {"as-then-bs", "ab", "any a's, and then any b's", "{regex: 'a*b*'}"},
    {"contains-aab", "ab", "words that contain aab", "{contains: aab}"},
    {"ends-in-abb", "ab", "words that end in abb", "{ends_with: abb}"},
    {"even-zeros", "01", "an even number of 0s", "{count: {of: 0, mod: 2, is: 0}}"},
    {"odd-zeros", "01", "an odd number of 0s", "{count: {of: 0, mod: 2, is: 1}}"},
    {"even-ones", "01", "an even number of 1s", "{count: {of: 1, mod: 2, is: 0}}"},
    {"odd-ones", "01", "an odd number of 1s", "{count: {of: 1, mod: 2, is: 1}}"},
    {"ends-in-01", "01", "words that end in 01", "{ends_with: 01}"},
    {"contains-000", "01", "three 0s in a row", "{contains: 000}"},
    {"no-00", "01", "no two 0s in a row", "{not: {contains: 00}}"},
    {"no-11", "01", "no two 1s in a row", "{not: {contains: 11}}"},
    {"alternating", "01", "0s and 1s in turn", "{not: {any: [{contains: 00}, {contains: 11}]}}"},
    {"same-first-and-last", "01", "non-empty words whose first and last symbols agree",
     "{regex: '0|1|0Σ*0|1Σ*1'}"},
    {"second-last-is-1", "01", "the last symbol but one is 1",
     "{symbol_at: {position: -2, is: 1}}"},
    {"third-last-is-1", "01", "the last symbol but two is 1", "{symbol_at: {position: -3, is: 1}}"},
    {"binary-multiple-of-3", "01", "multiples of 3 in binary",
     "{number: {base: 2, mod: 3, is: 0}}"},
    {"binary-multiple-of-5", "01", "multiples of 5 in binary",
     "{number: {base: 2, mod: 5, is: 0}}"},
};

}  // namespace

std::span<const CatalogueEntry> catalogue() { return entries; }

const CatalogueEntry* find_in_catalogue(std::string_view name) {
  for (const CatalogueEntry& entry : entries) {
    if (entry.name == name) return &entry;
  }
  return nullptr;
}

}  // namespace myhill
