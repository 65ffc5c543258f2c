// The files of the self-check page, which `serve` sends and `site` writes.
#pragma once

#include <array>
#include <string_view>

#include "grader/system/embedded.hpp"

namespace myhill {

struct PageFile {
  [[nodiscard]] std::string_view text() const { return embedded(source); }

  std::string_view name, source;
};

inline constexpr std::array<PageFile, 6> page_files{{{"index.html", "grader/web/page/index.html"},
                                                     {"app.js", "page-script"},
                                                     {"style.css", "page-style"},
                                                     {"markdown.js", "markdown-script"},
                                                     {"mathematics.js", "mathematics-script"},
                                                     {"mathematics.css", "mathematics-style"}}};

}  // namespace myhill
