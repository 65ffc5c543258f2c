#include "grader/input/html_text.hpp"

#include <charconv>
#include <optional>

#include "core/support/text.hpp"

namespace myhill {
namespace {

std::optional<char32_t> entity(std::string_view name) {
  const std::initializer_list<std::pair<std::string_view, char32_t>> named = {
      {"amp", '&'},         {"lt", '<'},      {"gt", '>'},      {"quot", '"'},     {"apos", '\''},
      {"nbsp", ' '},        {"ensp", ' '},    {"emsp", ' '},    {"epsilon", U'ε'}, {"lambda", U'λ'},
      {"Lambda", U'Λ'},     {"Sigma", U'Σ'},  {"sum", U'∑'},    {"delta", U'δ'},   {"phi", U'φ'},
      {"empty", U'∅'},      {"Oslash", U'Ø'}, {"oslash", U'ø'}, {"cup", U'∪'},     {"cap", U'∩'},
      {"rarr", U'→'},       {"lowast", U'∗'}, {"middot", U'·'}, {"sdot", U'⋅'},    {"bull", U'•'},
      {"le", U'≤'},         {"ge", U'≥'},     {"ne", U'≠'},     {"isin", U'∈'},    {"minus", U'−'},
      {"ndash", U'–'},      {"mdash", U'—'},  {"sup1", U'¹'},   {"sup2", U'²'},    {"sup3", U'³'},
      {"alpha", U'α'},      {"beta", U'β'},   {"gamma", U'γ'},  {"sigma", U'σ'},   {"epsi", U'ε'},
      {"varepsilon", U'ε'}, {"ldquo", '"'},   {"rdquo", '"'},   {"lsquo", '\''},   {"rsquo", '\''}};
  for (const auto& [known, code] : named) {
    if (known == name) return code;
  }
  if (!consume(name, "#")) return std::nullopt;
  const int base = consume(name, "x") || consume(name, "X") ? 16 : 10;
  std::uint32_t code = 0;
  const auto parsed = std::from_chars(name.data(), name.data() + name.size(), code, base);
  const bool valid = parsed.ptr == name.data() + name.size() && code > 0 && code <= 0x10FFFF &&
                     (code < 0xD800 || code > 0xDFFF);
  return valid ? std::optional<char32_t>(code == 0xA0 ? ' ' : code) : std::nullopt;
}

class Extractor {
 public:
  explicit Extractor(std::string_view html) : rest_(html) {}

  std::string decode_only() {
    while (!rest_.empty()) character();
    return std::move(text_);
  }

  std::string run() {
    while (!rest_.empty()) {
      if (consume(rest_, "<!--")) {
        skip_past("-->");
      } else if (rest_.size() > 1 && rest_[0] == '<' &&
                 (is_letter(rest_[1]) || rest_[1] == '/' || rest_[1] == '!')) {
        tag();
      } else {
        character();
      }
    }
    return std::move(text_);
  }

 private:
  std::string_view skip_past(std::string_view mark) {
    const std::string_view skipped = rest_.substr(0, rest_.find(mark));
    rest_.remove_prefix(std::min(rest_.size(), skipped.size() + mark.size()));
    return skipped;
  }

  void end_line() {
    if (!text_.empty() && text_.back() != '\n') text_ += '\n';
  }

  void character() {
    const std::size_t end =
        rest_[0] == '&' ? rest_.substr(0, 12).find(';') : std::string_view::npos;
    const auto code =
        end == std::string_view::npos ? std::nullopt : entity(rest_.substr(1, end - 1));
    if (code) {
      text_ += utf8(*code);
    } else if (consume(rest_, "\xC2\xA0")) {
      text_ += ' ';
      return;
    } else if (rest_[0] == '\n' && in_row_) {
      text_ += ' ';
    } else {
      text_ += rest_[0];
    }
    rest_.remove_prefix(code ? end + 1 : 1);
  }

  void tag() {
    std::string_view inside = skip_past(">").substr(1);
    const bool closing = consume(inside, "/");
    const std::string name = lower(inside.substr(0, inside.find_first_of(" \n\t/")));
    if (!closing && is_one_of(name, {"head", "title", "h1", "script", "style"})) {
      skip_past("</" + std::string(inside.substr(0, name.size())) + ">");
    } else if (name == "sup") {
      text_ += closing ? "}" : "^{";
    } else if (name == "td" || name == "th") {
      if (closing) text_ += " | ";
    } else if (name == "tr") {
      in_row_ = !closing;
      end_line();
    } else if (name == "img") {
      equation(inside);
    } else if (!in_row_ && is_one_of(name, {"br", "p", "div", "li", "pre", "h2", "h3", "h4"})) {
      end_line();
    }
  }

  // Canvas's equation editor leaves a picture that carries its LaTeX.
  void equation(std::string_view attributes) {
    const std::string_view key = "data-equation-content=\"";
    const std::size_t at = attributes.find(key);
    if (at == std::string_view::npos) {
      text_ += "[picture]";
      return;
    }
    const std::string_view after_tag = rest_;
    rest_ = attributes.substr(at + key.size());
    rest_ = rest_.substr(0, rest_.find('"'));
    while (!rest_.empty()) character();
    rest_ = after_tag;
  }

  std::string_view rest_;
  std::string text_;
  bool in_row_ = false;
};

}  // namespace

bool is_html(std::string_view text) {
  const std::string opening = lower(trim(text).substr(0, 14));
  return opening.starts_with("<!doctype html") || opening.starts_with("<html") ||
         opening.starts_with("<body") || opening.starts_with("<p>") || opening.starts_with("<p ") ||
         opening.starts_with("<div") || opening.starts_with("<head") || opening.starts_with("<pre");
}

std::string with_entities_decoded(std::string_view text) { return Extractor(text).decode_only(); }

std::string html_to_text(std::string_view html) { return Extractor(html).run(); }

}  // namespace myhill
