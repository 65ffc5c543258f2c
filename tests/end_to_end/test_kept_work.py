"""The page never loses work, and never shows a verdict that is not that of the work on screen.

released/1-page/browser.json is the storage that the page of 176103e left.
"""

import contextlib
import json
import signal
import subprocess
from pathlib import Path

from conftest import EVEN_AS, HOMEWORK, MYHILL, showing, write_site

RELEASED = Path(__file__).parent / "released/1-page"
ONE_REGEX = ("title: Homework\nexercises:\n  - {id: q1, kind: regex, alphabet: ab, "
             "prompt: The words that end in a., language: {ends_with: a}}\n")


def shown(page, selector="#answer"):
    return page.driver.execute_script("return document.querySelector(arguments[0])?.value",
                                      selector)


@contextlib.contextmanager
def server_for(page, spec, port=0):
    with subprocess.Popen([MYHILL, "serve", spec, "--port", str(port)], stdout=subprocess.PIPE,
                          text=True) as server:
        try:
            page.driver.get("about:blank")
            page.driver.get(server.stdout.readline().split()[-1])
            yield server, int(page.driver.execute_script("return location.port"))
        finally:
            server.kill()


def test_two_tabs_follow_each_other_and_check_what_they_show(work, page):
    with showing(page, work.write("hw.yaml", ONE_REGEX)) as address:
        first = page.driver.current_window_handle
        page.fill("#answer", "b*")
        page.check("Not correct")
        with page.second_tab(address) as second:
            page.wait(lambda: shown(page) == "b*")
            page.fill("#answer", "Σ*a")
            page.check("✓ Correct")
            page.driver.switch_to.window(first)
            page.wait(lambda: shown(page) == "Σ*a")
            assert page.text("#result") == "" and "another tab" in page.text("#replaced")
            page.fill("#answer", "a")
            page.check("Not correct")
            page.driver.switch_to.window(second)
            page.wait(lambda: shown(page) == "a")
            page.press("Undo")
            page.wait(lambda: shown(page) == "Σ*a")
            page.check("✓ Correct")


def test_a_tab_that_missed_a_change_checks_its_own_text_and_keeps_the_others(work, page):
    with showing(page, work.write("hw.yaml", ONE_REGEX)):
        page.fill("#answer", "b*")
        # A tab is not told of its own writes.
        page.driver.execute_script("""
            const key = Object.keys(localStorage).find((each) => each.endsWith(":work:q1"));
            localStorage.setItem(key, JSON.stringify({ answer: "Σ*a", revision: "other" }));""")
        page.check("Not correct")
        page.one("#answer").send_keys("b")
        page.driver.refresh()
        page.one("#earlier:not([hidden]) summary").click()
        page.press("Put it back")
        page.wait(lambda: shown(page) == "Σ*a")


def test_drawing_goes_on_undisturbed_beside_a_second_tab(work, page):
    with showing(page, work.path / "hw.yaml") as address:
        first = page.driver.current_window_handle
        with page.second_tab(address) as second:
            page.one(".canvas")
            page.driver.switch_to.window(first)
            canvas = page.one(".canvas")
            for _ in range(3):
                canvas.send_keys("n")
                page.check("Not correct")
            page.driver.switch_to.window(second)
            page.wait(lambda: len(page.all(".canvas .state")) == 3)


def test_two_courses_on_one_port_keep_their_work_apart(work, page):
    one, other = (work.write(f"{name}/hw.yaml", ONE_REGEX) for name in ["one", "other"])
    with server_for(page, one) as (_, port):
        page.fill("#answer", "Σ*a")
        page.check("✓ Correct")
    with server_for(page, other, port):
        page.one("#answer")
        assert shown(page) == "" and page.text("#progress").startswith("0 of 1")
        page.fill("#answer", "b")
        page.one("#other-work summary").click()
        page.press("Bring them here")
        page.wait(lambda: shown(page) == "Σ*a")
        page.press("Undo")
        page.wait(lambda: shown(page) == "b")
    with server_for(page, one, port):
        page.wait(lambda: shown(page) == "Σ*a")
        page.wait_for("#progress", "1 of 1")


def test_a_site_keeps_work_through_a_mended_key_but_not_its_tick(work, page):
    def open_site(spec):
        page.driver.get("about:blank")
        page.driver.get(write_site(work.write("hw.yaml", spec), work.path / "site"))
        page.one("#answer")

    with showing(page, work.write("hw.yaml", ONE_REGEX), "file"):
        open_site(ONE_REGEX)
        page.fill("#answer", "Σ*a")
        page.check("✓ Correct")
        open_site(ONE_REGEX.replace("in a.", "in b.").replace("with: a", "with: b"))
        assert shown(page) == "Σ*a" and page.text("#progress").startswith("0 of 1")
        page.one("#exercises .sign.incorrect")
        open_site(ONE_REGEX.replace("The words that end in a.", "Any even length."))
        assert shown(page) == ""


def test_a_file_never_destroys_an_answer(work, page):
    with showing(page, work.path / "hw.yaml", "file"):
        page.one("#file").send_keys(str(work.write("even.txt", EVEN_AS)))
        page.one(".canvas .state")
        page.press("SVG")
        page.wait((work.path / "q1.svg").exists)
        for name, said in [("q1.svg", "only a picture"), (work.write("empty.txt", ""), "is empty")]:
            page.one("#file").send_keys(str(work.path / name))
            page.wait_for("#result", said)
        page.check("✓ Correct")
        page.one("#file").send_keys(str(work.write("notes.txt", "Buy milk.")))
        page.wait(lambda: shown(page) == "Buy milk.")
        page.one("#replaced button").click()
        page.wait(lambda: shown(page) == EVEN_AS)


def test_a_downloaded_submission_loads_back(work, page):
    work.write("hw.yaml", HOMEWORK.replace("points: 2", "reason: {points: 1}"))
    with showing(page, work.path / "hw.yaml", "file"):
        page.one("#file").send_keys(str(work.write("even.txt", EVEN_AS)))
        page.one(".canvas .state")
        page.open("q2", "q2")
        page.fill("#answer", "Σ*a")
        page.fill("#reason", "It ends so.")
        page.fill("#student", "   ")
        page.press("Download submission")
        assert not page.driver.execute_script("return student.validity.valid")
        page.fill("#student", "s001\n")
        page.wait((work.path / "s001.json").exists)
        page.driver.execute_script("localStorage.clear()")
        page.driver.refresh()
        page.fill("#answer", "b")
        page.one("#file").send_keys(str(work.path / "s001.json"))
        page.wait_for("#replaced", "2 answers came from s001.json")
        page.wait(lambda: shown(page) == "Σ*a")
        assert (shown(page, "#reason"), shown(page, "#student")) == ("It ends so.", "s001")
        page.press("Undo")
        page.wait(lambda: shown(page) == "b")
        page.one("#submission-file").send_keys(str(work.path / "s001.json"))
        page.wait(lambda: shown(page) == "Σ*a")
        page.open("q1", "q1")
        page.one(".canvas .state")
        page.check("✓ Correct")


def test_a_server_that_hangs_or_is_down_is_not_blamed_on_the_answer(work, page):
    with server_for(page, work.path / "hw.yaml") as (server, _):
        page.one("#file").send_keys(str(work.write("even.txt", EVEN_AS)))
        page.one(".canvas .state")
        page.switch("Text")
        page.driver.execute_script("""
            const { timeout } = AbortSignal;
            AbortSignal.timeout = () => timeout.call(AbortSignal, 500);""")
        server.send_signal(signal.SIGSTOP)
        page.one("#answer").send_keys(" ")
        page.check("does not answer")
        server.kill()
        server.wait()
        page.press("Grid")
        page.wait_for("#editor", "cannot be reached")
        page.wait_for("#preview", "cannot be reached")
        assert "readable" not in page.text("main") and "Mend it" not in page.text("main")
        page.fill("#student", "s001\n")
        page.wait((work.path / "s001.json").exists)
    assert work.grade("s001.json").verdicts == {"s001": ["correct", "missing"]}


def test_work_that_the_release_kept_is_still_there(work, page):
    spec = RELEASED / "assignment.yaml"
    with showing(page, spec):
        page.one("#answer")
        page.driver.execute_script("""
            localStorage.clear();
            Object.assign(localStorage, arguments[0]);
            """, json.loads((RELEASED / "browser.json").read_text()))
        page.driver.refresh()
        page.wait_for("#progress", "5 of 6")
        page.open("drawn", "drawn")
        page.wait(lambda: len(page.all(".canvas .state")) == 2)
        for exercise, field, value in [("grid", "[aria-label='Row 1: on a']", "q0"),
                                       ("run", "[aria-label='After a']", "o"),
                                       ("proof", "#field-word", "a^p b^p")]:
            page.open(exercise, exercise)
            page.wait(lambda: shown(page, field) == value)
        page.press("Download submission")
        page.wait((work.path / "s001.json").exists)
    assert work.grade("s001.json", assignment=spec).verdicts == {
        "s001": ["correct"] * 6}


def test_a_student_is_told_when_the_question_is_no_longer_the_one_they_see(work, page):
    spec = ("{title: Quiz, exercises: [{id: q1, kind: choice, options: [Yes, No], answer: No},"
            " {id: q2, kind: essay}]}")
    with server_for(page, work.write("hw.yaml", spec)) as (_, port):
        page.open("q2", "q2")
        page.fill("#answer", "Because.")
        page.open("q1", "q1")
        page.one("[value='(B)']").click()
    work.write("hw.yaml", spec.replace("Yes, No", "No, Yes").replace("q2", "q3"))
    with subprocess.Popen([MYHILL, "serve", work.path / "hw.yaml", "--port", str(port)],
                          stdout=subprocess.PIPE) as server:
        try:
            server.stdout.readline()
            page.check("has changed since the page was opened")
            page.driver.refresh()
            page.wait_for("#replaced", "has changed since you answered it")
            assert "Because." in page.one("#other-work").get_attribute("textContent")
        finally:
            server.kill()


def test_a_submission_remembers_the_questions_that_it_answers(work, page):
    spec = ("{title: Quiz, exercises: [{id: q1, kind: choice, options: [Yes, No], answer: Yes},"
            " {id: q2, kind: regex, alphabet: a, prompt: Even., language: {regex: (aa)*}}]}")
    with showing(page, work.write("hw.yaml", spec), "file"):
        page.one("[value='(B)']").click()
        page.open("q2", "q2")
        page.fill("#answer", "a")
        page.fill("#student", "s001\n")
        page.wait((work.path / "s001.json").exists)
        page.driver.execute_script("localStorage.clear()")
    assert work.grade("s001.json").verdicts == {"s001": ["incorrect", "incorrect"]}
    work.write("hw.yaml", spec.replace("Yes, No", "No, Yes").replace("Even", "Odd"))
    assert work.grade("s001.json").verdicts == {"s001": ["undecided", "undecided"]}
    with showing(page, work.path / "hw.yaml", "file"):
        page.one("#submission-file").send_keys(str(work.path / "s001.json"))
        page.wait_for("#replaced", "2 answers came from s001.json")
        page.press("Download submission")
        page.wait_for("#hand-in-status", "the question has changed in q1, q2")
