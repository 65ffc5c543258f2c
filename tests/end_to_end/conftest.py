"""Drives the real program in a scratch folder."""

import contextlib
import csv
import io
import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest
from browser import open_browser

ROOT = Path(__file__).resolve().parents[2]
sys.path.append(str(ROOT / "tests/bench"))
from load import hosting, serving  # noqa: E402

MYHILL = Path(os.environ.get("MYHILL", ROOT / "build/myhill"))
SANITIZED = bool(os.environ.get("MYHILL_SANITIZE"))
SAMPLE = ROOT / "exercises/sample-class"
STARTER = ROOT / "exercises/starter/assignment.yaml"

HOMEWORK = """\
title: Homework 3
defaults: {alphabet: [a, b]}
exercises:
  - {id: q1, kind: dfa, language: even-as}
  - {id: q2, kind: regex, language: {ends_with: a}, points: 2}
"""
EVEN_AS = "       a  b\n->* e  o  e\n    o  e  o\n"
RIGHT = ["correct", "correct"]


def regex_homework(*ids):
    """The answer to the nth exercise is `answer(n)`."""
    return "title: Homework 3\ndefaults: {kind: regex, alphabet: [a, b]}\nexercises:\n" + "".join(
        f"  - {{id: '{id}', language: {{ends_with: a{'b' * n}}}}}\n" for n, id in enumerate(ids, 1))


def answer(n):
    return "(a+b)*a" + "b" * n


class Workspace:
    def __init__(self, path):
        self.path = path
        self.write("hw.yaml", HOMEWORK)

    def write(self, name, content):
        file = self.path / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content if isinstance(content, bytes) else content.encode())
        return file

    def read(self, name):
        return (self.path / name).read_text(encoding="utf-8-sig")

    def write_all(self, files, folder="class"):
        for name, content in files.items():
            self.write(f"{folder}/{name}", content)

    def rows(self, name):
        return list(csv.reader(io.StringIO(self.read(name))))

    def run(self, *words, status=0, **options):
        done = subprocess.run([MYHILL, *words], cwd=self.path, capture_output=True,
                              encoding="utf-8", timeout=600, **options)
        assert done.returncode == status, done.stdout[-2000:] + done.stderr[-2000:]
        return done

    def json(self, *words, **options):
        return json.loads(self.run(*words, "--format", "json", **options).stdout)

    def grade(self, *words, assignment="hw.yaml", **options):
        return Graded(self.json("grade", assignment, *words, **options))


class Graded:
    def __init__(self, output):
        self.output = output
        self.results = {(r["student"], r["exercise"]): r for r in output["results"]}
        self.notices = "\n".join(notice["text"] for notice in output["notices"])
        self.verdicts = {}
        for result in output["results"]:
            self.verdicts.setdefault(result["student"], []).append(result["verdict"])

    def text(self, student, exercise):
        return "\n".join(m["text"] for m in self.results[student, exercise]["messages"])


def pytest_make_parametrize_id(val, argname):
    """An archive's bytes hold the time, and every worker must give a test the same name."""
    return argname if isinstance(val, bytes) else None


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if "browser" in item.fixturenames:
            item.add_marker(pytest.mark.page)
    # The longest files start first, so that no core is left waiting for one at the end.
    items.sort(key=lambda item: item.path.stem not in (
        "test_site_engine", "test_canvas", "test_team", "test_queue",
        "test_accessibility", "test_answers"))


@pytest.fixture
def work(tmp_path):
    return Workspace(tmp_path)


@pytest.fixture(scope="session")
def browser(tmp_path_factory):
    opened = open_browser(tmp_path_factory.mktemp("downloads"))
    yield opened
    opened.driver.quit()


@pytest.fixture
def page(browser, work):
    with browser.new_tab(work.path):
        yield browser


def write_site(assignment, folder):
    """Gives its address. The engine is WebAssembly, so a sanitized program uses the plain one's."""
    parts = {"MYHILL_SITE_PARTS": str(ROOT / "build/site")} if SANITIZED else {}
    done = subprocess.run([MYHILL, "site", assignment, "--out", folder], capture_output=True,
                          text=True, env={**os.environ, **parts})
    assert done.returncode == 0, done.stderr
    return (folder / "index.html").as_uri()


@contextlib.contextmanager
def showing(page, assignment, how="served"):
    """Opens the page: "served" by myhill, as a site on a "static" host, or as a local "file"."""
    if SANITIZED and how != "served":
        pytest.skip("sanitizers do not reach into WebAssembly")
    with contextlib.ExitStack() as stack:
        if how == "served":
            address = f"http://127.0.0.1:{stack.enter_context(serving(MYHILL, assignment))}/"
        else:
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            address = write_site(assignment, folder / "course")
        if how == "static":
            address = f"http://127.0.0.1:{stack.enter_context(hosting(folder))}/course/"
        page.screen()
        page.driver.get(address)
        yield address
        assert page.errors() == []


def corpus(name):
    path = ROOT.parent / "shared/corpus" / name
    if not path.exists():
        pytest.skip(f"the corpus folder {name} is absent")
    return path
