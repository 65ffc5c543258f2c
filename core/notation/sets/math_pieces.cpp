// What a spec's set can say beyond a student's: "in L" for a named language, and "x y in L".
#include <fmt/format.h>

#include "core/automata/operations.hpp"
#include "core/notation/sets/fractions.hpp"
#include "core/notation/sets/math_parser.hpp"

namespace myhill {
namespace {

using Op = Expression::Op;

bool continues_name(char32_t c) { return is_alphanumeric(c) || c == '_' || c == '\''; }

// L_1, L_{1} and L1 are one name.
std::string without_subscripts(std::string_view name) {
  std::string plain = compatibility_form(name);
  std::erase_if(plain, [](char c) { return c == '_' || c == '{' || c == '}'; });
  return plain;
}

// Where a name that begins here can end, the last place first. A hyphen may be part of it.
std::vector<std::size_t> name_ends(const MathScanner& in) {
  std::vector<std::size_t> ends;
  bool is_braced = false;
  for (std::size_t size = 0; size > 0 || is_alphanumeric(in.ahead(0)); ++size) {
    const char32_t next = in.ahead(size);
    const bool brace = is_braced ? next == '}' : next == '{' && in.ahead(size - 1) == '_';
    is_braced = is_braced != brace;
    if (brace || continues_name(next)) continue;
    ends.insert(ends.begin(), in.position() + size);
    if (next != '-') break;
  }
  return ends;
}

bool is_one_word(const Pattern& pattern) { return pattern.size() == 1 && pattern[0].word_variable; }

}  // namespace

std::optional<std::string> MathParser::take_language_name() {
  if (scope_.languages == nullptr || in.peek() == 0) return std::nullopt;
  const std::vector<std::string>& names = scope_.languages->names;
  for (const std::size_t end : name_ends(in)) {
    const std::string typed = in.text_between(in.position(), end);
    auto found = std::find(names.begin(), names.end(), typed);
    if (found == names.end())
      found = std::find_if(names.begin(), names.end(), [&](const std::string& name) {
        return without_subscripts(name) == without_subscripts(typed);
      });
    if (found == names.end()) continue;
    in.move_to(end);
    return *found;
  }
  return std::nullopt;
}

bool MathParser::sees_language_name() {
  const std::size_t before = in.position();
  const bool found = take_language_name() && in.ahead(0) != '(';
  in.move_to(before);
  return found;
}

void MathParser::refuse_unknown_name() {
  const char32_t first = in.peek();
  if (scope_.languages == nullptr || !is_latin(first) || in.sees({U"L(", U"Sigma"})) return;
  const std::size_t end = name_ends(in)[0];
  const std::string typed = in.text_between(in.position(), end);
  const std::string advice = suggestion(typed, scope_.languages->names);
  const bool looks_like_name =
      first <= 'Z' || has(typed, "-") || (typed.size() > 2 && !advice.empty());
  if (alphabet_.word(typed) || !looks_like_name) return;
  throw SyntaxError(fmt::format("there is no language {}.{}", quote(typed),
                                advice.empty() ? " Define it under \"languages\"." : advice),
                    {in.here().begin, in.here().begin + typed.size()});
}

void MathParser::refuse_symbol_as_variable(char32_t letter, Span place) const {
  if (!alphabet_.has(letter)) return;
  throw SyntaxError(
      fmt::format("{} is a symbol of the alphabet, so it cannot be a variable. Use another letter.",
                  utf8(letter)),
      place);
}

std::optional<Dfa> MathParser::named_language(bool may_be_joined) {
  if (!sees_language_name()) return std::nullopt;
  const Span first = in.here();
  const std::string name = take_language_name().value_or("");
  const Span place{first.begin, first.begin + name.size()};
  if (alphabet_.word(name))
    throw SyntaxError(
        fmt::format("{} is both a language and a word. Give the language another name.",
                    quote(name)),
        place);
  Budget& budget = scope_.languages->budget;
  Dfa language = scope_.languages->open(name, place);
  budget.spend(language.table.size());
  const auto become = [&](const Nfa& nfa) { language = minimal_dfa(nfa, budget); };
  for (;;) {
    if (in.take({U"*", U"^*", U"^{*}", U"^(*)"})) {
      become(star(language.to_nfa()));
    } else if (in.take({U"^+", U"^{+}", U"^(+)"})) {
      become(concatenate(language.to_nfa(), star(language.to_nfa())));
    } else if (in.take({U"^R", U"^{R}", U"^(R)"})) {
      become(reverse(language.to_nfa()));
    } else if (in.take({U"^c", U"^{c}", U"^(c)", U"^C"})) {
      become(complement(language.to_nfa(), budget));
    } else {
      break;
    }
  }
  if (!may_be_joined || !in.sees({U"∪", U"∩", U"∖"})) return language;
  const char32_t sign = in.next();
  const std::optional<Dfa> other = named_language(false);
  if (!other) refuse_unknown_name();
  if (!other || in.sees({U"∪", U"∩", U"∖"}))
    in.fail("only two names can be joined here. Define the whole under \"languages\".");
  const Nfa right = sign == U'∖' ? complement(other->to_nfa(), budget) : other->to_nfa();
  become(sign == U'∪' ? unite(language.to_nfa(), right)
                      : intersect(language.to_nfa(), right, budget));
  return language;
}

std::shared_ptr<const Dfa> MathParser::used_language() {
  if (!sees_language_name()) return nullptr;
  const std::size_t before = in.position();
  const std::string name = take_language_name().value_or("");
  const std::size_t after_name = in.position();
  in.move_to(before);
  auto language = std::make_shared<const Dfa>(named_language().value_or(Dfa{}));
  const bool is_unchanged = trim(in.text_between(after_name, in.position())).empty();
  scope_.languages_used.emplace_back(is_unchanged ? name : "", language);
  return language;
}

void MathParser::each_token_ahead(const std::function<void()>& visit) {
  const std::size_t before = in.position();
  char32_t previous = ' ';
  int depth = 0;
  for (std::size_t at = before; in.move_to(at), in.ahead(0) != 0 && depth >= 0; ++at) {
    const char32_t next = in.ahead(0);
    depth += alphabet_.has(next) ? 0 : next == '{' ? 1 : next == '}' ? -1 : 0;
    if (next != ' ' && (next == U'∈' || holds(std::u32string_view(U" ,:;|(∃∀∧∨¬"), previous)))
      visit();
    previous = next;
  }
  in.move_to(before);
}

void MathParser::declare_symbol_variables() {
  each_token_ahead([&] {
    const char32_t letter = in.next();
    if (((letter < 'a' || letter >= 's') && letter != U'σ') || alphabet_.has(letter)) return;
    while (in.take({U","}) && is_latin(in.peek())) in.next();
    // Further on in the alphabet, "n in {0, 1}" is about a number.
    if (in.take({U"in", U"∈"}) &&
        (in.sees_sign("Σ") || ((letter <= 'd' || letter == U'σ') && in.sees({U"{"}))))
      add_word(utf8(letter));
  });
}

// The patterns of "x y, y x in L", up to its "in". None, if something else comes.
std::vector<Pattern> MathParser::subjects_of_in() {
  std::vector<Pattern> subjects;
  try {
    do {
      if (sees_end_of_pattern()) return {};
      subjects.push_back(pattern());
    } while (in.take({U","}));
  } catch (const SyntaxError&) {
    return {};
  }
  return in.sees({U"in", U"∈", U"∉", U"not in", U"is in", U"is not in"}) ? subjects
                                                                         : std::vector<Pattern>{};
}

bool MathParser::declare_hidden_words() {
  bool speaks_of_pieces = false;
  each_token_ahead([&] {
    if (in.take({U"in", U"∈"})) {
      speaks_of_pieces |= sees_language_name();
      return;
    }
    MathScope unchanged = scope_;
    const std::size_t before = in.position();
    std::vector<Pattern> found = subjects_of_in();
    in.take({U"in", U"∈", U"∉", U"not in", U"is in", U"is not in"});
    if (in.sees({U"N", U"Z"}) && !sees_language_name()) found.clear();
    // In "n = t, x y in L" the t ends another clause.
    if (found.size() > 1 && is_one_word(found[0])) found.clear();
    speaks_of_pieces |= !found.empty();
    if (found.empty()) {
      in.move_to(before);
      scope_ = unchanged;
      try {
        if (in.take_name(scope_.word_names) && in.take({U"="})) found = {pattern()};
      } catch (const SyntaxError&) {
        // The error is raised when the clause is read.
      }
    }
    std::swap(scope_, unchanged);
    for (const std::string& name : unchanged.word_names) {
      if (!found.empty() && !name.starts_with("word") && !scope_.find(name)) add_word(name);
    }
  });
  return speaks_of_pieces;
}

Expression MathParser::stated(WordStatement statement) {
  const std::size_t mark = scope_.intern({fmt::format("statement{}", scope_.variables.size())});
  make_tests_whole(statement.body);
  scope_.statements.emplace(mark, std::move(statement));
  return Expression::of(Op::equal, Expression::variable(mark), Expression::number(0));
}

Expression MathParser::belonging(const std::vector<Pattern>& subjects) {
  std::shared_ptr<const Dfa> shared = used_language();
  if (!shared) {
    refuse_unknown_name();
    shared = std::make_shared<const Dfa>(minimal_dfa(regex_after_in(), scope_.languages->budget));
  }
  Expression each;
  for (const Pattern& subject : subjects)
    each.operands.push_back(stated({WordStatement::Says::belongs, subject, shared}));
  return each;
}

std::optional<Expression> MathParser::pieces_atom() {
  const MathScope unchanged = scope_;
  const Span place = in.here();
  const std::size_t before = in.position();
  const std::vector<Pattern> subjects = subjects_of_in();
  if (std::all_of(subjects.begin(), subjects.end(), is_one_word)) {
    in.move_to(before);
    scope_ = unchanged;
    return std::nullopt;
  }
  for (std::size_t i = unchanged.variables.size(); i < scope_.variables.size(); ++i) {
    const std::string& name = scope_.variables[i].name;
    if (name.starts_with("star") || name.starts_with("|word"))
      throw SyntaxError(
          "only a word can be in a language. Name this piece, as in \"x y in L and y in 0*\".",
          place);
  }
  const std::string typed(trim(in.text_between(before, in.position())));
  if (is_letter(typed[0]) && trim(split(typed, ',')[0]).size() == 1)
    refuse_symbol_as_variable(static_cast<char32_t>(typed[0]), place);
  const bool denied = in.take({U"∉", U"not in", U"is not in"});
  in.take({U"in", U"∈", U"is in"});
  Expression test = belonging(subjects);
  for (Expression& each : test.operands) {
    if (denied) each = Expression::of(Op::negation, std::move(each));
  }
  return test;
}

}  // namespace myhill
