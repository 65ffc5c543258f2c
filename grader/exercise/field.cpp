#include "grader/exercise/field.hpp"

#include <fmt/format.h>

#include "core/notation/text/spellings.hpp"
#include "core/support/text.hpp"
#include "grader/document/labels.hpp"

namespace myhill {

SpecError::SpecError(Place where, const SyntaxError& error)
    : UsageError(fmt::format("{}: {}\n    {}\n    {}", where.label, error.what(), where.source_line,
                             where.caret)),
      place(std::move(where)),
      cause(error.what()) {
  if (const auto* unknown = dynamic_cast<const UnknownSymbol*>(&error))
    unknown_symbol = unknown->character;
}

std::shared_ptr<const SpecFile> SpecFile::parse(const std::string& path, std::string text) {
  auto file = std::make_shared<SpecFile>(SpecFile{path, Origin::of_file(path), std::move(text)});
  try {
    file->root = parse_document(file->text, {}, {}, path);
  } catch (const SyntaxError& error) {
    throw SpecError(locate(file->origin, file->text, error.span), error);
  } catch (const LimitReached& error) {
    throw SpecError(locate(file->origin, file->text, {}), SyntaxError(error.what(), {}));
  }
  return file;
}

Origin Field::origin() const { return origin_of(*value_, file_->text, file_->origin); }

Field Field::with_value(Value value) const {
  const auto both = std::make_shared<const std::pair<std::shared_ptr<const SpecFile>, Value>>(
      file_, std::move(value));
  // The pointer to the file keeps the value alive too, in this field and in those below it.
  return {std::shared_ptr<const SpecFile>(both, file_.get()), both->second};
}

std::string Field::subject() const { return value_->key.empty() ? "this" : quote(value_->key); }

std::optional<Field> Field::find(std::string_view key) const {
  const Value* found = value_->find(key);
  return found == nullptr ? std::nullopt : std::optional(Field(file_, *found));
}

Field Field::at(std::string_view key) const {
  if (auto found = find(key)) return std::move(*found);
  fail(fmt::format("the key \"{}\" is missing.", key));
}

void Field::allow_only(const std::vector<std::string>& keys) const {
  if (!value_->is_map())
    fail(fmt::format("{} must be a map with keys such as: {}.", subject(),
                     abridge(join(keys, ", "), 120)));
  try {
    value_->allow_only(keys);
  } catch (const SyntaxError& error) {
    fail_in_file(error);
  }
}

std::vector<Field> Field::list() const {
  if (value_->is_text() || value_->is_map()) return {*this};
  std::vector<Field> fields;
  for (const Value& item : value_->items) fields.push_back(Field(file_, item));
  return fields;
}

std::vector<Field> Field::entries() const {
  if (value_->is_text() || value_->is_list()) fail(subject() + " must be a map.");
  std::vector<Field> fields;
  for (const Value& item : value_->items) fields.push_back(Field(file_, item));
  return fields;
}

const std::string& Field::text() const {
  if (value_->is_nothing()) fail(subject() + " has no value. The empty word is ε or \"\".");
  if (!value_->is_text())
    fail(subject() + " must be text. Put it in quotes if it has brackets or a colon.");
  return value_->text;
}

std::uint64_t Field::natural(std::uint64_t least, std::uint64_t most) const {
  const auto number = parse_natural(trim(value_->text));
  if (!number || *number < least || *number > most)
    fail(fmt::format("{} must be a whole number from {} to {}.", subject(), least, most));
  return *number;
}

double Field::amount() const {
  const auto number = parse_amount(value_->text);
  if (!number) fail(subject() + " must be a number such as 2 or 0.5.");
  return *number;
}

double Field::signed_amount() const {
  const std::optional<double> number = parse_signed_amount(text());
  if (!number) fail(fmt::format("{} needs a number, such as 1, 0.5 or -1.", subject()));
  return *number;
}

bool Field::flag() const { return choice({"false", "true", "no", "yes"}) % 2 == 1; }

std::size_t Field::choice(const std::vector<std::string>& options) const {
  const auto found = std::find(options.begin(), options.end(), lower(trim(value_->text)));
  if (found == options.end()) {
    fail(fmt::format("{} cannot be {}.{} The choices are: {}.", subject(), quote(typed()),
                     suggestion(value_->text, options), join(options, ", ")));
  }
  return static_cast<std::size_t>(found - options.begin());
}

Word Field::word(const Alphabet& alphabet) const {
  const std::string& typed_word = text();
  return read([&](std::string_view) {
    return read_word(label_text(typed_word, alphabet), alphabet, {0, typed_word.size()});
  });
}

Alphabet Field::alphabet() const {
  Alphabet alphabet;
  const auto add = [&](char32_t symbol) {
    if (symbol == U'ε' || symbol == U'∅' || symbol == replacement_character || symbol < ' ' ||
        is_space(symbol)) {
      fail(fmt::format("{} cannot be a symbol.", quote(utf8(symbol))));
    }
    if (alphabet.has(symbol))
      fail(fmt::format("the symbol {} is listed twice.", quote(utf8(symbol))));
    alphabet.add(symbol);
  };
  if (value_->is_text()) {
    for (const char32_t symbol : characters(text())) {
      if (symbol != ',' && !is_space(symbol)) add(symbol);
    }
  } else {
    for (const Value& item : value_->as_list()) {
      const std::u32string symbol = characters(trim(item.text));
      if (symbol.size() != 1)
        fail_in_file(SyntaxError(
            fmt::format("a symbol is one character, but {} is not.", quote(item.flattened())),
            item.span()));
      add(symbol[0]);
    }
  }
  if (alphabet.size() == 0) fail("the alphabet needs at least one symbol.");
  return alphabet;
}

HostFile Field::open(const Host& host) const {
  const std::string& name = text();
  try {
    return host.open_beside(file_->path, name);
  } catch (const UsageError& error) {
    fail(error.what());
  }
}

void Field::fail(const std::string& cause) const {
  fail_in_file(SyntaxError(cause, value_->span()));
}

void Field::fail_in_file(const SyntaxError& error) const {
  throw SpecError(locate(file_->origin, file_->text, error.span), error);
}

std::optional<double> parse_signed_amount(std::string_view text) {
  text = trim(text);
  const bool is_negative = consume(text, "-") || consume(text, "−") || consume(text, "–");
  if (!is_negative) consume(text, "+");
  const std::optional<double> amount = parse_amount(text);
  return amount && is_negative ? 0 - *amount : amount;
}

std::optional<double> parse_amount(std::string_view text) {
  constexpr double most = 1e9;
  const std::optional<double> number = parse_decimal(trim(text));
  return number && !has(text, "-") && *number <= most ? number : std::nullopt;
}

}  // namespace myhill
