// The languages that any spec can name without defining them.
#pragma once

#include <span>
#include <string_view>

namespace myhill {

struct CatalogueEntry {
  std::string_view name;
  std::string_view alphabet;  // the symbols that it mentions; empty if it suits any alphabet
  std::string_view description;
  std::string_view definition;  // as under `language` in a spec
};

std::span<const CatalogueEntry> catalogue();
const CatalogueEntry* find_in_catalogue(std::string_view name);

}  // namespace myhill
