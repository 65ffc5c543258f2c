"""Prompts as Markdown with mathematics, on the page and in the class report."""

import json

import pytest
from browser import MARKUP
from conftest import ROOT, showing

RICH = """\
Give a **minimal** DFA for $L = \\{ w \\in \\Sigma^* : \\#_a(w) \\equiv 0 \\pmod 2 \\}$,
in *two* steps:

1. Draw it, as in `q_0 -> $x$ && <q_1>`.
2. Read [the notes](notes.pdf) on \\(a^*b^*\\) and the $n$th word.

$$\\delta^*(q, wa) = \\delta(\\delta^*(q, w), a)$$

| word | in $L$ |
|---|---|
| ab | no |
"""
# Markdown or KaTeX would change each of these, if left to itself.
PLAIN = [
    "0*1*", "(a+b)*a(a+b)*", "a*b* or b*a*", "Σ*0Σ* and (0 ∪ 1)* 1*", "a** = (a*)*", "[ab](a+b)",
    "#_{01}(w) = #_{10}(w)", "q_0 and q_1_2_", "{ w$w : w in {a,b}* } over a, b and $",
    "It costs $5 or $6.", "~a~ and ~~b~~", "[w]: class", MARKUP, "<!-- a -->", "<script>1</script>",
    "<div>a</div>", "[a](javascript:alert(1))", "$\\frac{1$", "a < b > c & d", "\ue0000\ue001",
]


def assignment(work, prompts):
    return work.write("hw.yaml", json.dumps({"exercises": [
        {"id": f"q{number}", "kind": "essay", "prompt": prompt}
        for number, prompt in enumerate(prompts)]}))


def report(work, page):
    work.write("s001.yaml", "answers: {q0: Because.}")
    work.run("grade", "hw.yaml", "s001.yaml", "--out", "out")
    page.driver.get((work.path / "out/report.html").as_uri())


def assert_rich(page, prompt):
    page.wait(lambda: len(page.all(f"{prompt} .katex")) == 5)
    assert [page.text(f"{prompt} {part}") for part in ["strong", "em", "ol code", "a", "td"]] == [
        "minimal", "two", "q_0 -> $x$ && <q_1>", "the notes", "ab"]
    assert len(page.all(f"{prompt} .katex-display math")) == 1
    page.wait(lambda: page.driver.execute_script(
        "return [...document.fonts].some((font) => font.status === 'loaded')"))


@pytest.mark.parametrize("how", ["served", "file"])
def test_markdown_and_mathematics_are_rendered(work, page, how):
    with showing(page, assignment(work, [RICH]), how):
        assert_rich(page, "#prompt")
        page.picture("prompt")
        page.picture("prompt-phone", 375)
        report(work, page)
        assert_rich(page, "#exercise-0 .prompt")
        page.press("Start marking")
        assert_rich(page, "#view .prompt")
        page.picture("prompt-report")


def test_notation_and_html_stay_as_they_were_typed(work, page):
    with showing(page, assignment(work, PLAIN + ["**the set a*b* or $a^*$**"])):
        for number, prompt in enumerate(PLAIN):
            page.open(f"q{number}", f"q{number}")
            assert page.text("#prompt") == prompt
        report(work, page)
        assert [each.text for each in page.all("[id^=exercise-] .prompt")][:-1] == PLAIN
        assert page.text(".prompt strong").startswith("the set a*b* or")
        assert not page.all(".prompt :is(img, a, em, script, div), #injected")


def test_nothing_in_a_prompt_is_fetched(work, page):
    prompt = "![graph](graph.png) $\\href{page.html}{x} \\includegraphics{graph.png}$"
    with showing(page, assignment(work, [prompt])):
        page.one("#prompt .katex")
        assert [link.text for link in page.all("#prompt :is(a, img)")] == ["graph"]


def test_options_may_hold_mathematics(work, page):
    work.write("q.yaml", "{kind: choice, options: ['$a^n b^n$', 'a*b*'], answer: (B)}")
    with showing(page, work.path / "q.yaml"):
        page.one(".options .katex")
        assert "(B) a*b*" in page.text(".options")


def test_every_prompt_of_the_bank_keeps_its_text(page):
    with showing(page, ROOT / "exercises", "file"):
        changed = page.driver.execute_async_script("""
            const [done] = arguments, changed = [], words = (text) => text.replace(/\\s+/g, " ");
            (async () => {
              for (const { id, prompt } of myhillSite.listing.exercises) {
                location.hash = id;
                await new Promise((go) => addEventListener("hashchange", go, { once: true }));
                const shown = document.querySelector("#prompt").innerText;
                if (words(shown) !== words(prompt)) changed.push(id);
              }
              done(changed);
            })();""")
        assert changed == []


def test_a_report_without_mathematics_does_not_carry_katex(work):
    work.write("s001.yaml", "answers: {q2: a}")
    work.run("grade", "hw.yaml", "s001.yaml", "--out", "out")
    assert "KaTeX_Main" not in work.read("out/report.html")
