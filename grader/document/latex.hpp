// The front end for LaTeX whose macros have been expanded. Markdown and HTML hand it their
// formulas.
//
// Braces that belong to no command are kept, as people forget to escape those of a set. So is an
// unknown command, which a reader can then name.
#pragma once

#include "core/notation/text/tokens.hpp"
#include "grader/document/tex_counters.hpp"
#include "grader/document/writer.hpp"
#include "grader/input/tex_commands.hpp"

namespace myhill {

class LatexReader {
 public:
  // Without `keeps_braces`, groups are as invisible as TeX makes them.
  explicit LatexReader(DocumentWriter& out, bool keeps_braces = true)
      : out_(out), keeps_braces_(keeps_braces) {}

  void read(std::string_view text);
  void read_formula(std::string_view formula, bool is_displayed);
  // Takes what begins with the backslash at the front of `rest`.
  void take_command(std::string_view& rest);

 private:
  using Holds = TexEnvironment::Holds;

  [[nodiscard]] bool in_math() const { return (out_.style & Document::math) != 0; }
  [[nodiscard]] bool takes_away(std::string_view after) const;
  bool is_a_mere_group(std::string_view rest);
  std::string_view take_until(std::string_view& rest, std::string_view close);
  std::string_view take_argument(std::string_view& rest);
  std::string_view take_option(std::string_view& rest);
  void take_sign(std::string_view& rest);
  void take_script(std::string_view& rest);
  void take_escape(std::string_view& rest);
  bool take_special(std::string_view name, std::string_view whole, std::string_view& rest);
  // In latex_outline.cpp.
  bool take_counting(std::string_view name, std::string_view typed, std::string_view& rest);
  void take_item(std::string_view name, std::string_view typed, std::string_view& rest);
  std::string take_numbers(std::string_view& rest);
  void open_heading(std::string_view typed, bool is_numbered);
  void open_environment(std::string_view name, std::string_view option, std::string_view whole,
                        std::string_view& body);
  bool open_own_command(std::string_view typed, std::string_view& rest);

  void take_known(const TexCommand& command, std::string_view typed, std::string_view& rest);
  void take_unknown(std::string_view typed, std::string_view& rest);
  void take_environment(std::string_view whole, std::string_view& rest);
  void read_column(std::string_view body);
  void read_body(Holds holds, std::string_view name, std::string_view body);
  void add_drawing(std::string_view source);
  void end_row(std::string_view typed);

  DocumentWriter& out_;
  bool keeps_braces_;
  Holds layout_ = Holds::text;
  std::size_t depth_ = 0;
  TexCounters counters_;
  struct Theorem {
    std::string_view title;  // on the page
    bool is_numbered;
  };
  std::map<std::string_view, Theorem> theorems_;
  std::vector<std::string_view> styles_;  // of TikZ, which were set outside a picture
};

}  // namespace myhill
