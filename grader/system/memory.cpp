#include "grader/system/memory.hpp"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace myhill {

void prefer_large_pages() {
#ifdef __GLIBC__
  constexpr std::size_t page = std::size_t{2} << 20;
  constexpr std::size_t ahead = 4 * page;
  // So that the block comes from the heap, and what is given back stays there.
  mallopt(M_MMAP_THRESHOLD, 2 * ahead);
  mallopt(M_TRIM_THRESHOLD, 4 * ahead);
  static void* block = std::malloc(page + ahead);
  if (block == nullptr) return;
  const std::size_t before_page = page - reinterpret_cast<std::uintptr_t>(block) % page;
  madvise(static_cast<char*>(block) + before_page, ahead, MADV_HUGEPAGE);
  if (void* const kept = std::realloc(block, before_page)) block = kept;
#endif
}

}  // namespace myhill
