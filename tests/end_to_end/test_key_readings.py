"""A key is never guessed at."""

import pytest

EVEN_AS = "a b\n->* e o e\no e o"
ODD_AS = "a b\n-> e o e\n* o e o"
EVEN_NUMBERS = "{kind: regex, alphabet: '01', language: {number: {base: 2, mod: 2, is: 0%s}}%s}"


def regex_key(key, alphabet="ab", more=""):
    return f"{{kind: regex, alphabet: '{alphabet}', language: {{regex: '{key}'}}{more}}}"


def verdict(work, answer):
    work.write("class/s001/ex.txt", answer)
    return work.grade("class", assignment="ex.yaml").verdicts["s001"][0]


@pytest.mark.parametrize("spec, spellings, depends, wrong", [
    (regex_key("a+b+"), ["a^+b^+", "a ∪ b^+"], ["aa*bb*", "a|bb*"], "ba"),
    (regex_key("a+b+", more=", accepts: [ab]"), ["a^+b^+", "a ∪ b^+"], ["aa*bb*"], "ba"),
    (regex_key("[01]+k", "01k"), ["(0 ∪ 1)^+k", "0 ∪ 1 ∪ k"], ["(0|1)(0|1)*k", "0|1|k"], "kk"),
    (regex_key("a+b*"), ["a^+b*", "a ∪ b*"], ["aa*b*", "a|b*"], "ba"),
    (regex_key("^b*(ab+a)*$"), ["(ab^+a)*", "(ab ∪ a)*"], ["b*(abb*a)*", "b*(a|ab)*"], "b"),
    (regex_key("(a+b)+ab"), ["(a ∪ b)^+ab"], ["(a|b)(a|b)*ab", "a|b|ab"], "bb"),
    ("{kind: regex, alphabet: ab, language: {automaton: {start: p, accept: q, transitions: "
     "{p: {a: q}, q: {ab: q}}}}}", ["commas", "`accepts`"], ["a(a|b)*", "a(ab)*"], "b"),
    (regex_key("1^20", "01"), ["1^{2}0", "1^{20}"], ["110", "1{20}"], "0"),
    (regex_key("(0|1)^10", "01"), ["^{10}", "^{1}0"], ["(0|1){10}"], "0"),
    (regex_key("a.b"), ["ab", "aΣb"], ["ab", "a(a|b)b"], "b"),
    (regex_key("(a|b)*a."), ["Σ", "full stop"], ["(a|b)*a", "(a|b)*a(a|b)"], "b"),
    (regex_key("b[ab]*∪ε"), ["b(a ∪ b)*", "b(ab)*"], ["b(a|b)*|ε", "b(ab)*|ε"], "a"),
    (regex_key("1{0,1}", "01"), ["1^{0,1}", "1(0 ∪ 1)"], ["1?", "10|11"], "0"),
    (regex_key("a*", "a*"), ["^*", "\\*"], ["a^*", "a\\*"], "aa"),
    ("{kind: regex, alphabet: ab, language: {set: '{ w in a+b+ : |w| = 2 }'}}",
     ["a^+b^+", "a ∪ b^+"], ["ab", "bb"], "ba"),
    ("{kind: equation, alphabet: ab, s: a+b+, t: b}", ["a^+b^+", "a ∪ b^+"], ["(a|b)*b"], "a"),
    ("{kind: words, alphabet: ab, in: 1, out: 1, language: {set: '{ a^n b^m : m = n/2 }'}}",
     ["\\frac{n}{2}", "floor(n/2)"], ["in: aaab\nout: b"], "in: b\nout: aab"),
    ("{kind: dfa, alphabet: ab, language: {automaton: {start: even, accept: [even], transitions: "
     "{even: {a: odd, b: even}, odd: {a: evn, b: odd}}}}}", ['"evn"', '"even"'], [EVEN_AS], ODD_AS),
    ("kind: dfa\nalphabet: ab\nlanguage:\n  automaton: |\n    start: p\n    accept: p\n"
     "    p a q\n    p b p\n    q a r\n    q b q\n", ['"r"', '"dead"'], [EVEN_AS], ODD_AS),
])
def test_a_key_with_two_readings_fails_verify_and_gives_only_the_marks_that_both_do(
        work, spec, spellings, depends, wrong):
    work.write("ex.yaml", spec)
    (finding,) = work.json("verify", "ex.yaml", status=1)["findings"]
    assert all(spelling in finding["text"] for spelling in spellings)
    assert [verdict(work, answer) for answer in depends] == ["undecided"] * len(depends)
    assert verdict(work, wrong) == "incorrect"


@pytest.mark.parametrize("key, more, right", [
    ("(a+b)*ab", "", "(a|b)*ab"),
    ("a* + b*", "", "a*|b*"),
    ("ε+a+b", "", "ε|a|b"),
    ("(a|b)+a+", "", "(a|b)(a|b)*a"),
    ("a^+b^+", "", "a+b+"),
    ("a+b+", ", plus: repeat", "aa*bb*"),
    ("ab+ba", ", accepts: [ab]", "ab|ba"),
    ("ab+ba", ", solutions: [ba|ab]", "ab|ba"),
    ("aa+ab+ba", "", "aa|ab|ba"),
    ("a.b", ", rejects: [aab]", "ab"),
    ("(a|b)*a.", ", accepts: [ab]", "(a|b)*a(a|b)"),
    (".*a.", "", "(a|b)*a(a|b)"),
])
def test_a_key_with_one_ordinary_reading_is_plain(work, key, more, right):
    work.write("ex.yaml", regex_key(key, more=more))
    work.run("verify", "ex.yaml")
    assert verdict(work, right) == "correct"


@pytest.mark.parametrize("language", [
    "{automaton: {start: p, accept: q, transitions: {p: {a: q, b: dead}}}}",
    "{automaton: {start: p, accept: q, transitions: {p: {a: q, b: r}, r: {}}}}",
    "{automaton: {states: [p, q, r], start: p, accept: q, transitions: {p: {a: q, b: r}}}}",
])
def test_a_trap_that_is_named_or_listed_is_no_slip(work, language):
    work.write("ex.yaml", f"{{kind: regex, alphabet: ab, language: {language}}}")
    work.run("verify", "ex.yaml")
    assert verdict(work, "a") == "correct"


@pytest.mark.parametrize("spec", [
    "kind: regex\nalphabet: 'a#'\nlanguage:\n  regex: a* # a*\n",
    "kind: regex\nalphabet: 'a#'\nlanguages:\n  L:\n    regex: a* # a*\nlanguage: L\n",
    "{kind: regex, alphabet: ab, language: {automaton: {start: q0, accept: q1, transitions: "
    "{q0: {a: q1}, q1: {a: Q1, b: Q1}}}}}",
    "kind: regex\nalphabet: ab\nlanguage:\n  regex: |\n    a*\n    b*\n",
])
def test_a_key_of_which_a_part_may_be_lost_gives_no_mark(work, spec):
    work.write("ex.yaml", spec)
    assert work.json("verify", "ex.yaml", status=1)["findings"][0]["code"] == "doubtful-key"
    assert verdict(work, "a*") == "undecided"


def test_only_verify_spells_out_the_key(work):
    work.write("ex.yaml", regex_key("a+b+"))
    done = work.run("check", "ex.yaml", "aa*bb*", status=1)
    assert "two meanings" in done.stderr and "a^+b^+" not in done.stdout + done.stderr


@pytest.mark.parametrize("inside, beside, with_empty, without", [
    ("", "", "correct", "undecided"),
    (", empty: in", "", "correct", "incorrect"),
    (", empty: out", "", "incorrect", "correct"),
    ("", ", accepts: [ε]", "correct", "incorrect"),
    ("", ", rejects: [ε]", "incorrect", "correct"),
    ("", ", mistakes: ['(0|1)*0']", "correct", "incorrect"),
    ("", ", solutions: ['ε|(0|1)*0']", "correct", "undecided"),
])
def test_the_spec_says_whether_the_empty_word_is_a_numeral(
        work, inside, beside, with_empty, without):
    work.write("ex.yaml", EVEN_NUMBERS % (inside, beside))
    work.run("verify", "ex.yaml")
    assert [verdict(work, "ε|(0|1)*0"), verdict(work, "(0|1)*0")] == [with_empty, without]


@pytest.mark.parametrize("beside, without", [
    ("", "undecided"), (", accepts: [ε]", "incorrect"), (", rejects: [ε]", "correct")])
def test_the_same_goes_for_val_in_a_set(work, beside, without):
    work.write("ex.yaml", "{kind: regex, alphabet: '01', "
               "language: {set: '{ w : val(w) mod 2 = 0 }'}%s}" % beside)
    work.run("verify", "ex.yaml")
    assert verdict(work, "(0|1)*0") == without


def test_a_solution_that_would_wait_for_that_fails_verify(work):
    work.write("ex.yaml", EVEN_NUMBERS % ("", ", solutions: ['(0|1)*0']"))
    assert "empty: out" in work.json("verify", "ex.yaml", status=1)["findings"][0]["text"]
