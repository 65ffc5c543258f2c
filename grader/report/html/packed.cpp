#include "grader/report/html/packed.hpp"

#include <fmt/format.h>
#include <zlib.h>

#include "grader/report/html/parts.hpp"
#include "grader/spec/packing.hpp"

namespace myhill::html {

std::string packed(std::string_view attributes, std::string_view markup) {
  // The quickest, as the report is written at every grading.
  constexpr int level = 1;
  uLongf size = compressBound(markup.size());
  std::string bytes(size, '\0');
  // With that much room, only memory can run out.
  if (compress2(reinterpret_cast<Bytef*>(bytes.data()), &size,
                reinterpret_cast<const Bytef*>(markup.data()), markup.size(), level) != Z_OK)
    throw std::bad_alloc();
  bytes.resize(size);
  return tag("script", fmt::format("type=application/zlib {}", attributes), to_base64(bytes));
}

}  // namespace myhill::html
