// Builds values from RapidJSON's events, which keeps numbers as they were typed and gives places.
#include <fmt/format.h>
#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

#include <utility>

#include "core/support/text.hpp"
#include "grader/input/decode.hpp"
#include "grader/input/value.hpp"

namespace myhill {
namespace {

[[noreturn]] void refuse_json(std::string_view cause, std::size_t at) {
  throw SyntaxError(fmt::format("this is not valid JSON. {}", cause), {at, at + 1});
}

// The parser works on a copy of a stream of its own type, so that one would not show how far it is.
struct JsonStream : rapidjson::InsituStringStream {};

class JsonBuilder : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, JsonBuilder> {
 public:
  explicit JsonBuilder(std::string_view text) : text_(text) {}

  Value parse() && {
    const rapidjson::ParseResult result =
        rapidjson::Reader().Parse<rapidjson::kParseInsituFlag>(stream_, *this);
    if (!result) refuse_json(rapidjson::GetParseError_En(result.Code()), result.Offset());
    if (stream_.Tell() < text_.size()) refuse_json("It holds a zero byte.", stream_.Tell());
    return std::move(root_);
  }

  // For a number, true and false.
  bool Default() {
    Value& value = add(Value::Type::text, false);
    value.text = text_.substr(value.offset, last_token_end_ - value.offset);
    return true;
  }
  bool Null() {
    add(Value::Type::nothing, true);
    return true;
  }
  bool String(const char* text, std::size_t size, bool) {
    add(Value::Type::text, true).text = checked({text, size});
    return true;
  }
  bool Key(const char* text, std::size_t size, bool) {
    key_offset_ = token_offset();
    key_ = checked({text, size});
    return true;
  }
  bool StartObject() { return open(Value::Type::map); }
  bool StartArray() { return open(Value::Type::list); }
  bool EndObject(std::size_t) { return close(); }
  bool EndArray(std::size_t) { return close(); }

 private:
  // An event comes when its token has been read.
  std::size_t token_offset() {
    std::size_t at = std::exchange(last_token_end_, stream_.Tell());
    while (text_[at] <= ' ' || text_[at] == ',' || text_[at] == ':') ++at;
    return at;
  }

  [[nodiscard]] std::string_view checked(std::string_view text) {
    if (may_be_malformed_ && !is_utf8(text))
      refuse_json("A string is not Unicode.", stream_.Tell() - 1);
    return text;
  }

  Value& add(Value::Type type, bool quoted) {
    constexpr std::size_t most_values = 4'000'000;
    if (++values_ > most_values)
      throw LimitReached("the JSON has more than four million items; give a class as JSON Lines");
    Value& value = open_.empty() ? root_ : open_.back()->items.emplace_back();
    value.type = type;
    value.quoted = quoted;
    value.key.swap(key_);
    value.key_offset = std::exchange(key_offset_, 0);
    value.offset = token_offset();
    return value;
  }

  // This also bounds the parser's recursion.
  bool open(Value::Type type) {
    if (open_.size() >= deepest_document)
      throw LimitReached(
          fmt::format("the document nests more than {} levels deep", deepest_document));
    open_.push_back(&add(type, false));
    // Room for a student's answers, as growing a list moves every value in it.
    constexpr std::size_t usual_answers = 32;
    if (open_.size() == 2 && root_.is_map() && root_.items.size() <= 4)
      open_.back()->items.reserve(usual_answers);
    return true;
  }

  bool close() {
    token_offset();
    open_.pop_back();
    return true;
  }

  std::string_view text_;
  std::string unescaped_{text_};
  JsonStream stream_{rapidjson::InsituStringStream(unescaped_.data())};
  // An escape can spell half of a surrogate pair.
  bool may_be_malformed_ = has(text_, "\\u") || !is_utf8(text_);
  std::size_t last_token_end_ = 0;
  Value root_;
  std::vector<Value*> open_;
  std::string key_;
  std::size_t key_offset_ = 0;
  std::size_t values_ = 0;
};

}  // namespace

Value parse_json(std::string_view text) { return JsonBuilder(text).parse(); }

}  // namespace myhill
