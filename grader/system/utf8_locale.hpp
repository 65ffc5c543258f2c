// libarchive converts member names through the locale. This gives it UTF-8 on one thread for the
// length of a scope, whatever the user's locale is.
#pragma once

#include <clocale>

namespace myhill {

class Utf8Locale {
 public:
  Utf8Locale() : previous_(uselocale(utf8())) {}
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() { uselocale(previous_); }

 private:
  // Null where the system has no such locale, and then uselocale changes nothing.
  static locale_t utf8() {
    static const locale_t locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
    return locale;
  }

  locale_t previous_;
};

}  // namespace myhill
