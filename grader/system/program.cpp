#include "grader/system/program.hpp"

#include <dlfcn.h>
#include <fmt/format.h>

#ifdef __linux__
#include <iconv.h>
#include <link.h>
#endif

#include "grader/system/files.hpp"

namespace myhill {

std::filesystem::path program_file() { return std::filesystem::read_symlink("/proc/self/exe"); }

std::set<std::filesystem::path> own_libraries() {
#ifdef __linux__
  // iconv loads a module per encoding, so those are opened first to be counted.
  const std::vector converters{iconv_open("UTF-8", "UTF-16LE"), iconv_open("UTF-8", "UTF-32LE")};
  std::set<std::filesystem::path> paths;
  dl_iterate_phdr(
      [](dl_phdr_info* object, std::size_t, void* found) {
        if (object->dlpi_name[0] == '/')
          static_cast<std::set<std::filesystem::path>*>(found)->emplace(object->dlpi_name);
        return 0;
      },
      &paths);
  for (iconv_t converter : converters) {
    if (reinterpret_cast<std::intptr_t>(converter) != -1) iconv_close(converter);
  }
  return paths;
#else
  throw UsageError("the platforms run Linux, so a bundle must be made on Linux.");
#endif
}

std::filesystem::path module_file(const char* name) {
  const std::filesystem::path folder = program_folder();
  return std::filesystem::exists(folder / name) ? folder / name
                                                : folder / MYHILL_MODULE_FOLDER / name;
}

void* function_in_module(const std::filesystem::path& module, const char* name) {
  void* loaded = dlopen(module.c_str(), RTLD_NOW);
  void* function = loaded == nullptr ? nullptr : dlsym(loaded, name);
  if (function == nullptr)
    throw UsageError(fmt::format("cannot load a module of myhill's: {}", dlerror()));
  return function;
}

}  // namespace myhill
