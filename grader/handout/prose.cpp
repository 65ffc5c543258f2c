#include "grader/handout/prose.hpp"

#include <cmark-gfm-core-extensions.h>
#include <cmark-gfm.h>

#include <memory>

#include "core/support/text.hpp"
#include "grader/handout/held_notation.hpp"

namespace myhill::handout {
namespace {

using Is = Prose::Is;

// LaTeX nests no deeper, and it bounds the recursion.
constexpr unsigned deepest_prose = 12;

// By cmark's names. Any other is only its parts.
constexpr std::pair<std::string_view, Is> node_types[] = {{"paragraph", Is::paragraph},
                                                          {"heading", Is::heading},
                                                          {"block_quote", Is::quotation},
                                                          {"thematic_break", Is::rule},
                                                          {"list", Is::bullets},
                                                          {"item", Is::item},
                                                          {"code_block", Is::listing},
                                                          {"code", Is::code},
                                                          {"text", Is::text},
                                                          {"strong", Is::strong},
                                                          {"emph", Is::emphasis},
                                                          {"link", Is::link},
                                                          {"image", Is::link},
                                                          {"softbreak", Is::line_break},
                                                          {"linebreak", Is::line_break},
                                                          {"table", Is::table},
                                                          {"table_header", Is::row},
                                                          {"table_row", Is::row},
                                                          {"table_cell", Is::cell}};

// What the ^ or _ at the start applies to, and how much of the text that takes.
std::optional<std::pair<std::string_view, std::size_t>> script_in(std::string_view text) {
  if (text.size() < 2 || is_space(character_at(text, 1).code)) return std::nullopt;
  if (text[1] == '{' || text[1] == '(') {
    std::size_t depth = 0;
    for (std::size_t at = 1; at < std::min<std::size_t>(text.size(), 200); ++at) {
      depth += text[at] == '{' || text[at] == '(' ? 1 : 0;
      if ((text[at] == '}' || text[at] == ')') && --depth == 0)
        return {{text.substr(2, at - 2), at + 1}};
    }
    return std::nullopt;
  }
  const std::size_t end = is_digit(text[1])
                              ? std::min(text.find_first_not_of("0123456789", 1), text.size())
                              : 1 + character_at(text, 1).size;
  // As in ends_with.
  const bool is_in_a_word =
      text[0] == '_' && (text[1] == '_' || (end < text.size() && is_letter(text[end])));
  return is_in_a_word ? std::nullopt : std::optional(std::pair(text.substr(1, end - 1), end));
}

Prose with_scripts(std::string_view text, const Alphabet& alphabet, unsigned depth) {
  Prose all;
  for (std::size_t at = 1;
       depth < deepest_prose && (at = text.find_first_of("^_", at)) < text.size(); ++at) {
    const std::size_t word = text.rfind(' ', at) + 1;
    const std::string_view around = text.substr(word, text.find(' ', at) - word);
    // As in an address, or in hw_3.
    const bool is_a_name =
        has(around, "@") || has(around, "://") ||
        (text[at] == '_' && at > 1 && is_letter(text[at - 1]) && is_letter(text[at - 2]));
    const auto script = is_a_name ? std::nullopt : script_in(text.substr(at));
    if (!script || text[at - 1] == ' ' || text[at - 1] == text[at] ||
        alphabet.has(static_cast<char32_t>(text[at])))
      continue;
    all.parts.push_back({Is::text, std::string(text.substr(0, at))});
    all.parts.push_back({text[at] == '^' ? Is::raised : Is::lowered,
                         "",
                         {with_scripts(script->first, alphabet, depth + 1)}});
    text.remove_prefix(at + script->second);
    at = 0;
  }
  all.parts.push_back({Is::text, std::string(text)});
  return all;
}

class ProseBuilder {
 public:
  ProseBuilder(const HeldNotation& notation, const Alphabet& alphabet)
      : notation_(notation), alphabet_(alphabet) {}

  [[nodiscard]] Prose of(cmark_node* node, unsigned depth) const {
    const auto* type = std::find_if(
        std::begin(node_types), std::end(node_types),
        [&](const auto& each) { return each.first == cmark_node_get_type_string(node); });
    Prose prose{type == std::end(node_types) ? Is::sequence : type->second};
    if (prose.is == Is::text) return words(cmark_node_get_literal(node));
    if (prose.is == Is::code || prose.is == Is::listing)
      prose.text = notation_.as_typed(cmark_node_get_literal(node));
    if (prose.is == Is::link) prose.text = notation_.as_typed(cmark_node_get_url(node));
    if (cmark_node_get_list_type(node) == CMARK_ORDERED_LIST)
      prose = {Is::numbers, std::to_string(cmark_node_get_list_start(node))};
    if (depth == deepest_prose) {
      const std::unique_ptr<char, decltype(&std::free)> plain(cmark_render_plaintext(node, 0, 0),
                                                              &std::free);
      return words(plain.get());
    }
    for (cmark_node* part = cmark_node_first_child(node); part != nullptr;
         part = cmark_node_next(part))
      prose.parts.push_back(of(part, depth + 1));
    return prose;
  }

 private:
  [[nodiscard]] Prose words(std::string_view marked) const {
    Prose all;
    std::string plain;
    for (const HeldNotation::Fragment& piece : notation_.pieces_of(marked)) {
      if (piece.is == Is::text) {
        plain += piece.typed;
        continue;
      }
      all.parts.push_back(read_notation(std::exchange(plain, {}), alphabet_));
      all.parts.push_back({piece.is, std::string(trim(piece.tex))});
    }
    all.parts.push_back(read_notation(plain, alphabet_));
    return all;
  }

  const HeldNotation& notation_;
  const Alphabet& alphabet_;
};

}  // namespace

Prose read_prose(std::string_view markdown, const Alphabet& alphabet) {
  const HeldNotation notation(markdown);
  cmark_gfm_core_extensions_ensure_registered();
  const std::unique_ptr<cmark_parser, decltype(&cmark_parser_free)> parser(
      cmark_parser_new(CMARK_OPT_DEFAULT), &cmark_parser_free);
  cmark_parser_attach_syntax_extension(parser.get(), cmark_find_syntax_extension("table"));
  cmark_parser_feed(parser.get(), notation.marked().data(), notation.marked().size());
  const std::unique_ptr<cmark_node, decltype(&cmark_node_free)> root(
      cmark_parser_finish(parser.get()), &cmark_node_free);
  return ProseBuilder(notation, alphabet).of(root.get(), 0);
}

Prose read_line(std::string_view markdown, const Alphabet& alphabet) {
  Prose prose = read_prose(markdown, alphabet);
  if (prose.parts.size() != 1 || prose.parts[0].is != Is::paragraph)
    return read_notation(markdown, alphabet);
  return {Is::sequence, "", std::move(prose.parts[0].parts)};
}

Prose read_notation(std::string_view text, const Alphabet& alphabet) {
  return with_scripts(text, alphabet, 0);
}

std::string with_primes(std::string_view notation) {
  std::string out;
  for (std::size_t at = 0; at < notation.size(); ++at) {
    const bool is_prime = notation[at] == '\'' && at > 0 && notation[at - 1] != ' ' &&
                          (at + 1 == notation.size() || !is_letter(notation[at + 1]));
    out += is_prime ? "′" : notation.substr(at, 1);
  }
  return out;
}

std::string with_stars_escaped(std::string_view markdown) {
  const HeldNotation notation(markdown);
  const auto is_star = [](const HeldNotation::Fragment& piece) {
    return piece.typed.starts_with('*');
  };
  // One alone is safe.
  const bool may_pair =
      std::count_if(notation.held().begin(), notation.held().end(), is_star) > 0 &&
      std::count(markdown.begin(), markdown.end(), '*') > 1;
  std::string out;
  bool is_held = true;
  for (const HeldNotation::Fragment& piece : notation.pieces_of(notation.marked())) {
    is_held = !is_held;
    out +=
        is_held && may_pair && is_star(piece) ? replace_all(piece.typed, "*", "\\*") : piece.typed;
  }
  return out;
}

}  // namespace myhill::handout
