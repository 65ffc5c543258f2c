// Kind choice: pick one option, or all that apply.
#include <fmt/format.h>

#include "grader/answers/finding/item_label.hpp"
#include "grader/answers/steps/choices.hpp"
#include "grader/feedback/credit.hpp"
#include "grader/feedback/settle.hpp"
#include "grader/kinds/kinds.hpp"

namespace myhill {
namespace {

using Picked = std::set<std::size_t>;

std::vector<std::string> read_options(const Field& field) {
  std::vector<std::string> options;
  const bool is_lettered = field.value().is_map();
  for (const Field& item : is_lettered ? field.entries() : field.list()) {
    if (is_lettered && loose_name(item.value().key) != loose_name(option_label(options.size())))
      item.fail_in_file(
          SyntaxError("options are lettered in order, from A.", item.value().key_span()));
    const std::string text = replace_all(trim(item.text()), "\n", " ");
    if (text.empty() || holds(options, text)) item.fail("each option needs a text of its own.");
    options.push_back(text);
  }
  if (options.size() < 2 || options.size() > most_options)
    field.fail(fmt::format("\"options\" needs a list of 2 to {} texts.", most_options));
  return options;
}

class ChoiceChecker : public Checker {
 public:
  explicit ChoiceChecker(const KindSetup& setup)
      : exercise_(setup.exercise), options_(read_options(setup.spec.at("options"))) {
    for (const std::string& option : options_)
      plain_options_.emplace_back(plain_notation(option, exercise_.alphabet).text());
    const Field answer = setup.spec.at("answer");
    if (answer.value().is_nothing()) answer.fail("\"answer\" needs an option, or a list of them.");
    for (const Field& item : answer.list()) {
      key_.merge(item.read([&](std::string_view text) {
        Picks picks = read(plain_notation(text, exercise_.alphabet).text());
        if (picks.doubts.empty()) return std::move(picks.options);
        throw SyntaxError(picks.doubts[0].text + " Write a letter in brackets, as in \"(A)\".",
                          picks.doubts[0].span);
      }));
    }
    takes_several_ = answer.value().is_list() || key_.size() != 1;
  }

  [[nodiscard]] Result check(std::string_view answer) const override {
    Picks picks = read(answer);
    const auto is_copied = [&](const std::string& option) { return has(answer, option); };
    // A quiz that exports every option as ticked has them on one line.
    if (picks.options.size() == options_.size() && has(trim(answer), "\n") &&
        std::all_of(plain_options_.begin(), plain_options_.end(), is_copied))
      add_doubt(
          picks.doubts,
          {"This repeats every option. A colour or a ring may mark the chosen one.", {}, true});
    return settle(
        one_reading(picks.options, picks.doubts),
        [&](const Picked& picked) { return judge(picked); },
        [&](const Picked& picked) { return shown(picked); });
  }

  // Some students list every option, and set their own apart.
  [[nodiscard]] Found find(const Cut& cut) const override {
    constexpr std::size_t most_runs = 1000;
    Found found = Checker::find(cut);
    if (found.pieces.size() != 1 || cut.document.runs.size() > most_runs) return found;
    const Picked listed = named_in(found.pieces[0][0].value.text());
    Picked marked;
    RewrittenText labels;
    for (const Document::Run& run : cut.document.runs) {
      const std::string_view text = cut.document.shown(run.span);
      for (const std::size_t option : run.is_emphasis() ? named_in(text) : Picked{}) {
        if (listed.contains(option) && marked.insert(option).second)
          labels.write(option_label(option) + " ", cut.place(text));
      }
    }
    if (!marked.empty() && marked != listed) found.pieces.push_back(one_reading(std::move(labels)));
    return found;
  }

  // An option's text may look like a lead-in or a comment, and its letter like an item's label.
  [[nodiscard]] bool takes_as_typed(std::string_view answer) const override {
    const std::optional<ItemLabel> label = leading_label(trim(answer), exercise_.id);
    try {
      return !(label && label->names == ItemLabel::Names::this_exercise) &&
             !read(answer).may_have_remarks;
    } catch (const SyntaxError&) {
      return false;
    }
  }

  [[nodiscard]] std::string reading_of(std::string_view answer) const override {
    return shown(read(answer).options);
  }
  [[nodiscard]] bool is_same_answer(std::string_view answer,
                                    std::string_view mistake) const override {
    return read(answer).options == read(mistake).options;
  }
  [[nodiscard]] std::string answer_template() const override {
    return takes_several_ ? "(...), (...)\n" : "(...)\n";
  }
  [[nodiscard]] Marks marks() const override { return Marks::stated; }
  [[nodiscard]] std::vector<std::size_t> right_options() const override {
    return {key_.begin(), key_.end()};
  }
  [[nodiscard]] Editor editor() const override {
    return {takes_several_ ? Editor::Is::several_options : Editor::Is::one_option, false, options_};
  }

  [[nodiscard]] std::string givens() const override {
    std::string text;
    for (std::size_t option = 0; option < options_.size(); ++option) text += shown({option}) + "\n";
    return text + (takes_several_ ? "Give the letters of all that apply, or \"none\".\n"
                                  : "Give one letter.\n");
  }

 private:
  [[nodiscard]] Picks read(std::string_view answer) const {
    return read_picks(answer, plain_options_, exercise_.alphabet);
  }

  [[nodiscard]] Picked named_in(std::string_view text) const {
    try {
      return read(text).options;
    } catch (const SyntaxError&) {
      return {};
    }
  }

  [[nodiscard]] std::string shown(const Picked& picked) const {
    std::vector<std::string> texts;
    texts.reserve(picked.size());
    for (const std::size_t option : picked)
      texts.push_back(option_label(option) + " " + options_[option]);
    return picked.empty() ? "none" : join(texts, "; ");
  }

  [[nodiscard]] Result judge(const Picked& picked) const {
    if (picked == key_) return Result::correct();
    if (!takes_several_) {
      return picked.size() == 1
                 ? Result::incorrect("wrong-option", fmt::format("{} is not the right option.",
                                                                 option_label(*picked.begin())))
                 : Result::incorrect("wrong-form", "Exactly one option is right.");
    }
    std::vector<std::size_t> wrong;
    std::set_difference(picked.begin(), picked.end(), key_.begin(), key_.end(),
                        std::back_inserter(wrong));
    const std::size_t right = picked.size() - wrong.size();
    Result result{Verdict::incorrect};
    if (!wrong.empty()) result.say("wrong-option", "At least one of your options does not apply.");
    if (right < key_.size())
      result.say("missing-option", "At least one option that applies is left out.");
    if (!wrong.empty() && exercise_.options.feedback == FeedbackLevel::hint)
      result.say("repair", fmt::format("Hint: look again at {}.", option_label(wrong[0])));
    if (exercise_.options.partial_credit) {
      // Picking everything, or at random, earns nothing.
      const std::size_t others = options_.size() - key_.size();
      const auto share = [](std::size_t part, std::size_t whole) {
        return whole == 0 ? 0 : static_cast<double>(part) / static_cast<double>(whole);
      };
      give_credit(result,
                  most_partial_credit *
                      std::max(0.0, share(right, key_.size()) - share(wrong.size(), others)),
                  "right options count for you and wrong ones against you");
    }
    return result;
  }

  const Exercise& exercise_;
  std::vector<std::string> options_, plain_options_;
  Picked key_;
  bool takes_several_ = false;
};

}  // namespace

std::unique_ptr<const Checker> make_choice_checker(const KindSetup& setup) {
  return std::make_unique<ChoiceChecker>(setup);
}

}  // namespace myhill
