"""What `myhill site` writes, and what a browser then does with it."""

import base64
import json
import os
import re

import pytest
import yaml
from conftest import ROOT, SANITIZED, STARTER, showing, write_site

SECRETS = """\
defaults: {alphabet: ab, feedback: hint}
languages:
  key: {regex: abbabb*}  # a remark on abbab
  other: {words: [abbaba]}
exercises:
  - {id: q1, kind: regex, language: key, solutions: [abbab^+], accepts: [abbabbb],
     mistakes: [{answer: abbabb, hint: Repeat.}]}
  - {id: q2, kind: dfa, language: {ends_with: abbab}, feedback: verdict,
     mistakes: [{answer: a, hint: abbab}]}
  - {id: q3, kind: dfa, language: {automaton: {start: abbab, accept: [], transitions: {}}}}
  - {id: q4, kind: nfa, language: {file: abbab.txt}}
  - {id: q5, kind: classify, language: {set: "{ abbab a^n }"}}
  - {id: q6, kind: nonregular, language: {set: "{ a^n b^n }"}, solutions: [{word: abbab, i: 2}]}
  - {id: q7, kind: essay, solutions: [abbab]}
"""
PARTS = {"MYHILL_SITE_PARTS": str(ROOT / "build/site")}


def run_site(work, *words, status=0, parts=PARTS):
    return work.run("site", *words, status=status, env={**os.environ, **parts})


def contents(folder):
    """Of all that differs between sites, with the compiled exercises decoded."""
    site = json.loads((folder / "exercises.js").read_text().split("=", 1)[1].rstrip(";\n"))
    return site["listing"], [
        b"".join(base64.b64decode(reading, validate=True) for reading in each.split())
        for each in site["compiled"]]


def test_a_site_holds_no_key_as_text(work):
    work.write("abbab.txt", "abbab")
    write_site(work.write("hw.yaml", SECRETS), work.path / "site")
    listing, compiled = contents(work.path / "site")
    assert len(compiled) == 7 and b"Repeat." in compiled[0]
    assert b"abbab" not in json.dumps(listing).encode() + b"".join(compiled)


def test_the_banks_site_is_small_and_holds_no_solution(work):
    write_site(ROOT / "exercises", work.path / "site")
    files = list((work.path / "site").iterdir())
    assert sum(file.stat().st_size for file in files) < 8 << 20
    assert not any(str(ROOT).encode() in file.read_bytes() for file in files)
    listing, compiled = contents(work.path / "site")
    assert len(compiled) > 250
    for exercise, target in zip(listing["exercises"], compiled):
        path = ROOT / f"exercises/{exercise['topic']}/{exercise['id']}.yaml"
        spec = yaml.load(path.read_text(), yaml.BaseLoader)
        # These are kept, and a solution may be a part of one.
        kept = json.dumps([spec.get("mistakes"), spec.get("options")], ensure_ascii=False)
        for solution in spec["solutions"]:
            if isinstance(solution, str) and len(solution) > 5 and solution not in kept:
                assert solution.encode() not in target, path


def test_the_same_assignment_gives_the_same_site(work):
    for folder in "ab":
        run_site(work, STARTER, "--out", folder, "--title", "Week 1")
    assert work.read("a/.myhill-files") == work.read("b/.myhill-files")
    assert contents(work.path / "a")[0]["title"] == "Week 1"


def test_without_its_parts_it_names_the_command(work):
    parts = {"MYHILL_SITE_PARTS": "parts"}
    assert "`ci/site`" in run_site(work, "hw.yaml", status=2, parts=parts).stderr
    work.write("parts/engine.js", "// myhill engine 0.0.0\n")
    assert "another version" in run_site(work, "hw.yaml", status=2, parts=parts).stderr
    assert not (work.path / "site").exists()


def test_it_replaces_only_its_own_files_and_publishes_no_spec(work):
    work.write("site/index.html", "A course page")
    assert "not written by myhill" in run_site(work, "hw.yaml", status=2).stderr
    assert work.read("site/index.html") == "A course page"
    run_site(work, "hw.yaml", "--force")
    run_site(work, "hw.yaml")
    assert "has answer keys" in run_site(work, "hw.yaml", "--out", ".", status=2).stderr


def test_a_key_in_doubt_is_refused(work):
    work.write("key.dot", "digraph { s [shape=point]; s -> p; p [shpae=doublecircle] }")
    work.write("q.yaml", "{kind: dfa, alphabet: ab, language: {file: key.dot}}")
    assert "no answer could be marked" in run_site(work, "q.yaml", status=2).stderr


def test_the_demo_needs_neither_npm_nor_emscripten():
    scripts = "".join((ROOT / "ci" / name).read_text() for name in ["demo", "build"])
    packages = re.search(r"build_packages=\([^)]*", (ROOT / "ci/packages.sh").read_text())[0]
    assert not re.search("npm|node|emscripten|ci/site|site_packages", scripts + packages)


def test_a_site_asks_only_for_its_own_files_and_may_send_nothing(page):
    with showing(page, STARTER, "static") as address:
        page.open("q3", "More 0s")
        page.fill("#field-word", "0^(p+1) 1^p")
        page.fill("#field-i", "0")
        page.check("No fault found")
        asked = page.driver.execute_script(
            "return performance.getEntriesByType('resource').map(({ name }) => name)")
        assert {name.removeprefix(address) for name in asked if not name.startswith("blob:")} == {
            "app.js", "engine.js", "exercises.js", "markdown.js", "mathematics.css",
            "mathematics.js", "style.css"}
        assert page.driver.execute_async_script(
            "fetch('app.js').then(() => 'sent', () => 'refused').then(arguments[0])") == "refused"
        assert "Content Security Policy" in page.errors()[0]


def test_only_an_argument_is_told_that_a_site_has_no_solver(work, page):
    work.write("hw.yaml", """\
defaults: {kind: classify, alphabet: ab}
exercises:
  - {id: q1, title: Regular, language: {regex: "a*b"}}
  - {id: q2, title: Equal counts, language: {set: "{ a^n b^n }"}}
""")
    with showing(page, work.path / "hw.yaml", "file"):
        page.fill("#answer", "It is not regular. a*b")
        page.check("Suggestion: correct")
        assert "has no solver" not in page.text("#result")
        page.open("q2", "Equal counts")
        page.fill("#answer", "{word: a^p b^p, i: 2}")
        page.check("No fault found")
        assert "Checked for every p from 1 to" in page.text("#result")
        assert "has no solver" in page.text("#result")
        assert page.text("#progress").startswith("1 of 2")


def test_the_page_stays_alive_while_an_answer_is_checked(work, page):
    work.write("q.yaml", "{kind: regex, alphabet: ab, language: {regex: 'Σ*(aΣ^24a + bΣ^24b)Σ*'}}")
    with showing(page, work.path / "q.yaml", "file"):
        page.fill("#answer", "Σ*aΣ^24aΣ* + Σ*bΣ^24bΣ*")
        # The notice comes from a timer, which a page that was busy grading could not run.
        page.driver.execute_script("""
            window.shown = [];
            const start = setTimeout, result = document.querySelector("#result");
            window.setTimeout = (run) => start(run, 0);
            new MutationObserver(() => shown.push(result.innerText))
              .observe(result, { childList: true });""")
        page.press("Check")
        page.one("#result .verdict")
        assert page.driver.execute_script("return shown")[0] == "Checking…"


@pytest.mark.skipif(SANITIZED, reason="sanitizers do not reach into WebAssembly")
def test_a_site_without_its_engine_says_so_and_keeps_the_answer(work, page):
    address = write_site(STARTER, work.path / "site")
    (work.path / "site/engine.js").unlink()
    page.driver.get(address)
    page.fill("#answer", "0*")
    page.check("engine.js did not load")
    page.driver.refresh()
    assert page.one("#answer").get_attribute("value") == "0*"


def test_the_bank_goes_by_topic_and_keeps_progress(page):
    with showing(page, ROOT / "exercises", "static") as address:
        page.wait_for("#overview", "Myhill-Nerode")
        assert len(page.all("#overview a")) > 20
        page.driver.get(f"{address}#ends-in-01")
        page.fill("#answer", "Σ*01")
        page.check("✓ Correct")
        page.one("#next a").click()
        page.driver.get(f"{address}index.html")
        page.wait(lambda: re.search(r"Regexes\s+1 of \d+", page.text("#overview")))
        assert page.text("#progress").startswith("1 of ")
