# Sourced by the other scripts. `need PACKAGE...` installs whichever Debian packages are missing.
# shellcheck shell=bash disable=SC2034

build_packages=(g++ cmake ninja-build pkg-config libfmt-dev libyaml-cpp-dev rapidjson-dev
  libcli11-dev libpugixml-dev libarchive-dev libutf8proc-dev libcpp-httplib-dev libgraphviz-dev
  libgumbo-dev libcsv-dev libhowardhinnant-date-dev zlib1g-dev nettle-dev liblzma-dev libzstd-dev libbz2-dev libjs-katex
  libjs-marked libcmark-gfm-dev libcmark-gfm-extensions-dev esbuild z3 graphviz)
test_packages=(catch2 librapidcheck-dev python3 python3-pytest python3-pytest-xdist python3-jsonschema
  python3-yaml python3-selenium git busybox-static dpkg-dev file ccache strace
  texlive-latex-base texlive-pictures lmodern poppler-utils)
page_packages=(chromium chromium-driver firefox-esr fonts-dejavu-core)
lint_packages=(libaugeas-dev clang-format clang-tidy flake8 mypy python3-typeshed shellcheck)
site_packages=(emscripten bison flex dpkg-dev)
# Debian has no WebAssembly builds of these, so the site's engine compiles their sources.
site_sources=(yaml-cpp pugixml gumbo-parser utf8proc graphviz)
packaging_packages=(dpkg-dev file)
sanitizer_packages=(clang libclang-rt-dev)
libcxx_packages=(clang libc++-dev libc++abi-dev dpkg-dev)
libcxx_sources=(yaml-cpp fmtlib pugixml cpp-httplib)
bench_packages=(python3 python3-yaml time hyperfine libaugeas-dev libfoma-dev libautomaton-java
  default-jdk-headless python3-selenium chromium chromium-driver)

need() {
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not a Debian system. Assuming that it has the equivalents of: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    dpkg-query --show --showformat='${Status}\n' "$package" 2>/dev/null |
      grep -q 'ok installed' || missing+=("$package")
  done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Installing: ${missing[*]}" >&2
  [ "$(id -u)" -eq 0 ] || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -qq -y --no-install-recommends "${missing[@]}" >/dev/null
}

# The linters and axe-core, as package-lock.json pins them.
need_node_modules() {
  command -v npm >/dev/null || need nodejs npm
  [ node_modules/.package-lock.json -nt package-lock.json ] || npm ci --silent
}

# Debian has no driver for Firefox. Without conda-forge's, or one on the PATH, its test is skipped.
need_geckodriver() {
  if ! command -v geckodriver >/dev/null && [ ! -x build/tools/bin/geckodriver ] &&
    command -v micromamba >/dev/null; then
    micromamba create --yes --quiet --prefix "$PWD/build/tools" --channel conda-forge geckodriver
  fi
}

# need_sources FOLDER PACKAGE... unpacks Debian's source of each package as FOLDER/PACKAGE. It keeps
# its own lists, so the system's APT needs no deb-src lines and is left as it is.
need_sources() {
  local folder=$PWD/$1 package missing=()
  shift
  for package in "$@"; do [ -d "$folder/$package" ] || missing+=("$package"); done
  [ ${#missing[@]} -gt 0 ] || return 0
  echo "Fetching the sources of: ${missing[*]}" >&2
  local scratch=$folder/apt
  rm -rf "$scratch"
  mkdir -p "$scratch/lists/partial" "$scratch/parts"
  local file
  for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    [ ! -r "$file" ] ||
      sed -E '/^deb-src/d; s/^deb /deb-src /; s/^Types:.*/Types: deb-src/' "$file" >"$scratch/parts/${file##*/}"
  done
  local apt=(apt-get -qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$scratch/parts"
    -o "Dir::State::Lists=$scratch/lists" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=
    -o "APT::Sandbox::User=$(id -un)")
  # Other repositories may offer no sources. A package that is not found fails below.
  "${apt[@]}" update >/dev/null 2>&1 || true
  for package in "${missing[@]}"; do
    (cd "$scratch" && "${apt[@]}" source "$package" >/dev/null)
    mv "$scratch/$package"-*/ "$folder/$package"
  done
  rm -rf "$scratch"
}

# build FOLDER TARGET [CMAKE OPTION...]
build() {
  local folder=$1 target=$2 generator=(-G Ninja)
  shift 2
  # A folder that was configured by hand keeps its generator.
  [ ! -f "$folder/CMakeCache.txt" ] || generator=()
  ! command -v ccache >/dev/null || export CMAKE_CXX_COMPILER_LAUNCHER=ccache
  cmake -S . -B "$folder" "${generator[@]}" "$@" >/dev/null
  cmake --build "$folder" --target "$target" --parallel "$(nproc)"
}

build_for_tests() {
  need "${build_packages[@]}" "${test_packages[@]}"
  build build all -DMYHILL_WERROR=ON -DMYHILL_TESTS=ON -DMYHILL_REQUIRE_TESTS=ON
  ci/site -DMYHILL_WERROR=ON
}

# build_sanitized TARGET: one build with ASan and UBSan serves the tests and the fuzzers.
build_sanitized() {
  need "${build_packages[@]}" "${test_packages[@]}" "${sanitizer_packages[@]}"
  ci/site
  build build-asan "$1" -DCMAKE_CXX_COMPILER=clang++ -DMYHILL_SANITIZE=address,undefined \
    -DMYHILL_WERROR=ON -DMYHILL_REQUIRE_TESTS=ON
  export LSAN_OPTIONS="suppressions=$PWD/tests/leaks.supp:print_suppressions=0"
}

# run_tests FOLDER [CTEST OPTION...]
run_tests() {
  ctest --test-dir "$@" --output-on-failure --no-tests=error --parallel "$(nproc)"
  # What pytest ran and skipped, which CTest shows only on a failure.
  grep -E '^(SKIPPED|[0-9]+ passed)' "$1/Testing/Temporary/LastTest.log"
}
