#include "grader/spec/packing.hpp"

#include "grader/input/usage_error.hpp"

namespace myhill {
namespace {

constexpr std::string_view digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
// A number takes seven bits a byte, lowest first, and this bit says that more follow.
constexpr unsigned goes_on = 0x80;

}  // namespace

void Packer::number(std::uint64_t value) {
  for (; value >= goes_on; value /= goes_on) bytes_ += static_cast<char>(value % goes_on + goes_on);
  bytes_ += static_cast<char>(value);
}

void Packer::text(std::string_view value) {
  number(value.size());
  bytes_ += value;
}

void Packer::nfa(const Nfa& nfa) {
  number(nfa.symbols);
  number(nfa.size());
  for (const std::uint8_t accepts : nfa.accepting) number(accepts);
  number(nfa.starts.size());
  for (const State start : nfa.starts) number(start);
  number(nfa.edges.size());
  for (const Edge& edge : nfa.edges) {
    for (const std::uint32_t part : {edge.from, edge.symbol, edge.to}) number(part);
  }
}

// Recursion is bounded by the size that `combined` allows.
void Packer::condition(const Condition& condition) {
  number(static_cast<std::uint8_t>(condition.is));
  number(condition.size);
  nfa(condition.nfa);
  text(condition.phrase.if_met);
  text(condition.phrase.if_broken);
  number(condition.parts.size());
  for (const Condition::Shared& part : condition.parts) this->condition(*part);
}

void Packer::language(const Language& language) {
  nfa(language.nfa.value());
  number(language.machine ? 1 : 0);
  if (language.machine) {
    nfa(language.machine->nfa);
    number(language.machine->names.size());
    for (const std::string& name : language.machine->names) text(name);
  }
  number(language.regex ? 1 : 0);
  if (language.regex) {
    number(language.regex->root);
    number(language.regex->nodes.size());
    for (const RegexNode& node : language.regex->nodes) {
      number(static_cast<std::uint8_t>(node.op));
      for (const std::uint32_t part : {node.left, node.right, node.min, node.max}) number(part);
    }
  }
  number(language.condition ? 1 : 0);
  if (language.condition) condition(*language.condition);
}

std::string Packer::base64() const { return to_base64(bytes_); }

std::string to_base64(std::string_view bytes) {
  std::string out;
  unsigned held = 0;
  unsigned bits = 0;
  for (const unsigned char byte : bytes) {
    held = held << 8 | byte;
    for (bits += 8; bits >= 6;) out += digits[(held >> (bits -= 6)) % 64];
  }
  if (bits > 0) out += digits[(held << (6 - bits)) % 64];
  return out.append((4 - out.size() % 4) % 4, '=');
}

Unpacker::Unpacker(std::string_view base64) {
  unsigned held = 0;
  unsigned bits = 0;
  for (const char digit : base64.substr(0, base64.find_first_not_of(digits))) {
    held = held << 6 | static_cast<unsigned>(digits.find(digit));
    if ((bits += 6) >= 8) bytes_ += static_cast<char>(held >> (bits -= 8));
  }
}

std::string_view Unpacker::take(std::size_t size) {
  if (size > bytes_.size() - at_) throw UsageError("this compiled exercise is cut short.");
  return std::string_view(bytes_).substr((at_ += size) - size, size);
}

std::uint32_t Unpacker::number() {
  std::uint32_t value = 0;
  for (std::uint32_t weight = 1;; weight *= goes_on) {
    const auto byte = static_cast<unsigned char>(take(1)[0]);
    value += byte % goes_on * weight;
    if (byte < goes_on) return value;
  }
}

std::string Unpacker::text() { return std::string(take(number())); }

Nfa Unpacker::nfa() {
  Nfa nfa(number());
  for (auto left = number(); left > 0; --left) nfa.add_state(number() != 0);
  for (auto left = number(); left > 0; --left) nfa.starts.push_back(number());
  // Unlike a call's arguments, the items between braces are evaluated in order.
  for (auto left = number(); left > 0; --left) nfa.edges.push_back({number(), number(), number()});
  return nfa;
}

Condition::Shared Unpacker::condition() {
  Condition read{.is = static_cast<Condition::Is>(number()),
                 .size = number(),
                 .nfa = nfa(),
                 .phrase = {text(), text()}};
  for (auto left = number(); left > 0; --left) read.parts.push_back(condition());
  return std::make_shared<const Condition>(std::move(read));
}

Language Unpacker::language() {
  Language language{nfa()};
  if (number() != 0) {
    language.machine = Machine{nfa()};
    for (auto left = number(); left > 0; --left) language.machine->names.push_back(text());
  }
  if (number() != 0) {
    language.regex = Regex{.root = number()};
    for (auto left = number(); left > 0; --left)
      language.regex->nodes.push_back(
          {static_cast<RegexOp>(number()), number(), number(), number(), number()});
  }
  if (number() != 0) language.condition = condition();
  return language;
}

}  // namespace myhill
