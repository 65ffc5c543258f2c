// A value in a spec file, which can say what is wrong with itself and where.
#pragma once

#include <optional>

#include "core/automata/alphabet.hpp"
#include "grader/document/document.hpp"
#include "grader/exercise/host.hpp"
#include "grader/input/usage_error.hpp"
#include "grader/input/value.hpp"

namespace myhill {

class SpecError : public UsageError {
 public:
  SpecError(Place where, const SyntaxError& error);

  Place place;
  std::string cause;
  std::optional<char32_t> unknown_symbol;
};

// A key or a command's argument in plain notation, which knows its places in the file.
class Notation {
 public:
  // Throws LimitReached.
  Notation(Origin origin, std::string typed, const Alphabet& alphabet, bool may_be_table = false)
      : origin_(std::move(origin)),
        typed_(std::move(typed)),
        plain_(plain_notation(typed_, alphabet, {}, may_be_table)) {}

  [[nodiscard]] std::string_view text() const { return plain_.text(); }
  [[nodiscard]] Place place_of(Span span) const {
    return locate(origin_, typed_, span.end == 0 ? span : plain_.source_of(span));
  }

  template <class Reader>
  auto read(Reader reader) const {
    try {
      return reader(*this);
    } catch (const SyntaxError& error) {
      throw SpecError(place_of(error.span), error);
    }
  }

 private:
  Origin origin_;
  std::string typed_;
  RewrittenText plain_;
};

struct SpecFile {
  // Throws SpecError if the text is not YAML.
  static std::shared_ptr<const SpecFile> parse(const std::string& path, std::string text);

  std::string path;
  Origin origin;
  std::string text;
  Value root;
};

class Field {
 public:
  explicit Field(std::shared_ptr<const SpecFile> file)
      : file_(std::move(file)), value_(&file_->root) {}

  [[nodiscard]] const Value& value() const { return *value_; }
  [[nodiscard]] const SpecFile& file() const { return *file_; }
  [[nodiscard]] Origin origin() const;
  // Another value in its place in the file.
  [[nodiscard]] Field with_value(Value value) const;
  [[nodiscard]] bool is_whole_file() const { return value_->offset == file_->root.offset; }

  [[nodiscard]] std::optional<Field> find(std::string_view key) const;
  // Fails if the key is missing.
  [[nodiscard]] Field at(std::string_view key) const;
  // Fails unless this is a map with no other keys.
  void allow_only(const std::vector<std::string>& keys) const;
  // A list's items; anything else but nothing counts as a list of one.
  [[nodiscard]] std::vector<Field> list() const;
  [[nodiscard]] std::vector<Field> entries() const;

  [[nodiscard]] const std::string& text() const;
  // A regex or an answer, as typed, even where YAML took [ab] for a list.
  [[nodiscard]] std::string typed() const { return value_->flattened(); }
  [[nodiscard]] std::uint64_t natural(std::uint64_t least = 0,
                                      std::uint64_t most = INT32_MAX) const;
  [[nodiscard]] double amount() const;
  [[nodiscard]] double signed_amount() const;
  [[nodiscard]] bool flag() const;
  // The position of the text among `options`.
  [[nodiscard]] std::size_t choice(const std::vector<std::string>& options) const;
  [[nodiscard]] Word word(const Alphabet& alphabet) const;
  [[nodiscard]] Alphabet alphabet() const;
  // The file that this text names.
  [[nodiscard]] HostFile open(const Host& host) const;

  [[noreturn]] void fail(const std::string& cause) const;
  [[noreturn]] void fail_in_file(const SyntaxError& error) const;

  // Calls `reader` on typed(), and places its errors in the file.
  template <class Reader>
  auto read(Reader reader) const {
    const std::string source = typed();
    try {
      return reader(source);
    } catch (const SyntaxError& error) {
      throw SpecError(locate(origin(), source, error.span), error);
    } catch (const LimitReached& error) {
      fail(error.what());
    }
  }

  // The same for a reader of a Notation.
  template <class Reader>
  auto read_notation(const Alphabet& alphabet, Reader reader, bool may_be_table = false) const {
    return read([&](const std::string& source) {
      return Notation(origin(), source, alphabet, may_be_table).read(reader);
    });
  }

 private:
  Field(std::shared_ptr<const SpecFile> file, const Value& value)
      : file_(std::move(file)), value_(&value) {}
  [[nodiscard]] std::string subject() const;

  std::shared_ptr<const SpecFile> file_;
  const Value* value_;
};

// A number such as 2 or 0.5 that is not negative, read without the locale.
std::optional<double> parse_amount(std::string_view text);
// The same, or with a plus or a minus before it.
std::optional<double> parse_signed_amount(std::string_view text);

}  // namespace myhill
