// Markup that few readers will open is compressed, and work.js puts it in place when one does.
#pragma once

#include <string>
#include <string_view>

namespace myhill::html {

// An element that shows nothing, and holds the markup.
std::string packed(std::string_view attributes, std::string_view markup);

}  // namespace myhill::html
