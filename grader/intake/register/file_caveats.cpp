#include "grader/intake/register/file_caveats.hpp"

#include <fmt/format.h>

#include "core/support/text.hpp"
#include "grader/input/page_text.hpp"
#include "grader/system/files.hpp"

namespace myhill {
namespace {

// A form's link to an upload, a shortcut, or Git's pointer to a large file.
bool is_a_link(const InputFile& file, std::string_view text) {
  constexpr std::size_t longest = 2000;
  if (text.size() > longest) return false;
  // A proof's sentence may end in "www."
  const std::size_t web = text.find("www.");
  const bool has_address =
      web != std::string_view::npos && web + 4 < text.size() && is_letter(text[web + 4]);
  return (has_address || has(text, "://") || file.name().ends_with(".gdoc")) &&
         !has(text, "<structure");
}

}  // namespace

void add_caveats_of(const InputFile& file, Answer& answer) {
  if (answer.problem) return;
  if (is_a_link(file, answer.text)) {
    answer.own_caveats().if_unreadable = "It seems to be a link, and links are not followed.";
    answer.may_hold_more = true;
  }
  // One class may hold files in several encodings.
  if (file.is_in_named_encoding && !is_ascii(answer.text)) {
    answer.own_caveats().if_unreadable =
        fmt::format("{} was read as {}, as --encoding says, and may be in another encoding.",
                    file.shown, named_encoding());
    answer.may_hold_more = true;
  }
  if (!file.encoding_fault.empty()) {
    answer.doubt({fmt::format("In {}, {}", file.shown, file.encoding_fault)});
    // A heading may be among what did not decode.
    answer.may_hold_more |= has(answer.text, undecoded_mark) && has(trim(answer.text), "\n");
  }
  if (file.is_converted && (has(answer.text, picture_mark) || has(answer.text, unread_mark))) {
    answer.digest = file.digest;
    answer.doubt({fmt::format(
        "{} has a picture, or something else that only a person can read, in this answer.",
        file.shown)});
  }
}

}  // namespace myhill
