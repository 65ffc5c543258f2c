#include "grader/document/markdown.hpp"

#include "core/notation/text/prose.hpp"
#include "core/support/text.hpp"
#include "grader/document/listings.hpp"
#include "grader/document/markdown_spans.hpp"
#include "grader/input/page.hpp"

namespace myhill {
namespace {

using Text = std::string_view;

Text line_at(Text rest) { return rest.substr(0, rest.find('\n')); }
Text after_line(Text rest) { return rest.substr(std::min(line_at(rest).size() + 1, rest.size())); }

bool is_ruled(Text line) {
  return has(line, "-") && line.find_first_not_of("-|:+ \t") == Text::npos && has(line, "|") &&
         (has(line, "--") || has(line, "|-") || has(line, ":-"));
}

// A paragraph is quoted if all its lines are. Otherwise > marks a start state.
bool is_quoted(Text rest) {
  for (; !trim(line_at(rest)).empty(); rest = after_line(rest)) {
    if (!trim(line_at(rest)).starts_with('>')) return false;
  }
  return true;
}

class BlockReader {
 public:
  BlockReader(Text text, DocumentWriter& out, bool is_fenced)
      : rest_(text),
        out_(out),
        spans_(out, is_fenced ? SpanReader::Knows::formulas : SpanReader::Knows::tags),
        is_fenced_(is_fenced) {}

  void run() {
    const unsigned style = out_.style;
    if (is_fenced_) out_.style |= Document::code;
    if (is_source_file(rest_)) source_ = trim(source_in(rest_));
    bool opens_paragraph = true;
    for (; !rest_.empty(); consume(rest_, "\n")) {
      Text line = trim(line_at(rest_));
      if (opens_paragraph) is_quoted_ = !is_fenced_ && out_.is_markup('>') && is_quoted(rest_);
      opens_paragraph = line.empty();
      if (is_quoted_ && line.starts_with('>')) rest_.remove_prefix(rest_.find('>') + 1);
      line = trim(line_at(rest_));
      if (line.empty() || is_rule(line)) {
        rest_.remove_prefix(line_at(rest_).size());
        out_.end_paragraph();
      } else if (!take_page_row() && !take_fence() && !take_listing() && !take_table()) {
        const bool is_heading = take_heading_mark();
        spans_.take_line(rest_);
        is_heading ? out_.end_paragraph() : out_.end_line();
      }
    }
    out_.end_paragraph();
    out_.style = style;
  }

 private:
  [[nodiscard]] bool is_rule(Text line) const {
    return line.size() > 2 && holds(Text("-=_*"), line[0]) && out_.is_markup(line[0]) &&
           line.find_first_not_of(line[0]) == Text::npos;
  }

  // A single # begins a comment.
  bool take_heading_mark() {
    const Text line = trim(line_at(rest_));
    const std::size_t size = line.find_first_not_of('#');
    if (is_fenced_ || size < 2 || size > 6 || line[size] != ' ' ||
        (!out_.is_markup('#') && !has_word(line, out_.symbols)))
      return false;
    rest_.remove_prefix(span_in(rest_, line).begin + size + 1);
    out_.begin(DocumentWriter::Is::heading);
    out_.open({Document::Opening::Is::heading, size - 1}, line.substr(0, size));
    return true;
  }

  bool take_fence() {
    const Text line = trim(line_at(rest_));
    const Text fence = line.substr(0, 3);
    if (is_fenced_ || (fence != "```" && fence != "~~~") || !out_.is_markup(fence[0])) return false;
    const Text tag = line.substr(std::min(line.find_first_not_of(fence[0]), line.size()));
    if (has(tag, fence)) return false;
    const bool names_language =
        !out_.symbols.word(trim(tag)) && tag.find_first_of("*+|(") == Text::npos;
    const Text body =
        names_language || tag.empty() ? after_line(rest_) : rest_.substr(span_in(rest_, tag).begin);
    const std::size_t end = std::min(body.find(fence), body.size());
    out_.end_paragraph();
    read_typed_text(body.substr(0, end), out_);
    rest_ = body.substr(std::min(body.find_first_not_of(fence[0], end), body.size()));
    return true;
  }

  bool take_listing() {
    const Text from = rest_.substr(span_in(rest_, trim(line_at(rest_))).begin);
    const Text listing = from.data() == source_.data() ? source_ : listing_at(from);
    if (listing.empty()) return false;
    add_listing(listing, out_);
    rest_ = from.substr(listing.size());
    return true;
  }

  bool take_page_row() {
    const auto is_border = [&](Text at) { return (out_.page_style(at) & Page::border) != 0; };
    if (!is_border(rest_)) return false;
    if (out_.page_style(rest_) == Page::first_border) out_.end_paragraph();
    const Text row = line_at(rest_);
    for (std::size_t begin = 1, end = 1; end < row.size(); ++end) {
      if (!is_border(row.substr(end))) continue;
      Text cell = trim(row.substr(begin, end - begin));
      out_.begin_cell();
      SpanReader(out_, SpanReader::Knows::emphasis, false).take_line(cell);
      begin = end + 1;
    }
    out_.end_line();
    rest_.remove_prefix(row.size());
    return true;
  }

  bool take_table() {
    if (is_quoted_ || !out_.is_markup('|') || !has(line_at(rest_), "|") ||
        !is_ruled(trim(line_at(after_line(rest_)))) || is_ruled(trim(line_at(rest_))))
      return false;
    out_.end_paragraph();
    for (Text from = rest_; has(line_at(from), "|"); from = after_line(from)) {
      if (!is_ruled(trim(line_at(from)))) read_row(trim(line_at(from)));
      rest_ = from.substr(line_at(from).size());
    }
    out_.end_paragraph();
    return true;
  }

  void read_row(Text row) {
    consume(row, "|");
    const bool has_formulas = std::count(row.begin(), row.end(), '$') % 2 == 0 && has(row, "\\");
    while (!row.empty()) {
      std::size_t end = 0;
      for (bool in_code = false; end < row.size() && (in_code || row[end] != '|'); ++end) {
        in_code ^= row[end] == '`' || (row[end] == '$' && has_formulas);
        if (row[end] == '\\') ++end;
      }
      Text cell = trim(row.substr(0, end));
      out_.begin_cell();
      spans_.take_line(cell);
      row.remove_prefix(std::min(end + 1, row.size()));
    }
    out_.end_line();
  }

  Text rest_;
  Text source_;  // if the text is a program or XML, but for a label
  DocumentWriter& out_;
  SpanReader spans_;
  bool is_fenced_;
  bool is_quoted_ = false;
};

}  // namespace

void read_markdown(std::string_view text, DocumentWriter& out) {
  BlockReader(text, out, false).run();
}

void read_typed_text(std::string_view text, DocumentWriter& out) {
  BlockReader(text, out, true).run();
}

}  // namespace myhill
