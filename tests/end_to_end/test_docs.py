"""Runs the commands in the README and the docs, and compares the output that they show."""

import os
import re
import shutil
import signal
import subprocess

import pytest
from conftest import MYHILL, ROOT, SANITIZED
from downloads import sheet, zipped

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def commands_in(page):
    """Each command with the lines shown below it. A block without prompts is all commands."""
    for block in re.findall(r"```(?:sh|console)\n(.*?)```", page.read_text(), re.S):
        block = block.replace("\\\n", "")
        if not block.startswith("$ "):
            yield from ((line, None) for line in block.splitlines())
            continue
        for entry in re.split(r"^\$ ", block, flags=re.M)[1:]:
            command, _, shown = entry.partition("\n")
            yield command, shown


@pytest.fixture
def course(work):
    """The files that the docs speak of."""
    shutil.copytree(ROOT / "exercises", work.path / "exercises")
    (work.path / "build").symlink_to(MYHILL.parent)
    shutil.copy(ROOT / "exercises/starter/assignment.yaml", work.path / "hw1.yaml")
    work.write("canvas.zip", zipped({"s001_311_9001_q1.txt": "Σ*01"}))
    work.write("gradebook.csv", sheet([["Student", "ID", "Section", "Homework 1 (7)"],
                                       ["Points Possible", "", "", 5],
                                       ["s001", 311, "A", ""]]))
    work.write("class.zip", zipped({"A/s001/q1.txt": "Σ*01"}))
    work.write("moodle.zip", zipped({"s001_51_assignsubmission_file/q1.txt": "Σ*01"}))
    work.write("worksheet.csv", sheet([["Identifier", "Grade", "Maximum Grade"],
                                       ["Participant 51", "", 10]]))
    work.write("form.csv", sheet([["Your id", "Give a regex"], ["s001", "Σ*01"]]))
    work.write("overrides.yaml", re.search(r"```yaml\n(overrides:.*?)```",
                                           (ROOT / "docs/marking.md").read_text(), re.S)[1])
    # An installation is simulated rather than made.
    work.write("bin/sudo", '#!/bin/sh\nexec "$@" --simulate\n').chmod(0o755)
    return work


def run_documented(course, command, shown):
    script = command.split()[0]
    if script.startswith(("ci/", ".ci/")):
        # These run this very test, or take minutes: CI runs them beside it.
        if script not in ("ci/demo", "ci/build", "ci/site", "ci/package"):
            assert script == ".ci/run" or f"\n{script}" in (ROOT / ".ci/run").read_text()
        elif not SANITIZED:
            subprocess.run(command, shell=True, cwd=ROOT, check=True, capture_output=True)
        return
    if SANITIZED and (script in ("sudo", "cmake") or "myhill site" in command):
        return
    environment = {**os.environ, "HOME": str(course.path),
                   "PATH": f"{course.path}/bin:{MYHILL.parent}:{os.environ['PATH']}"}
    serves = "myhill serve" in command
    command = re.sub(r"( --port \d+)?( +#.*)?$", " --port 0", command, 1) if serves else command
    with subprocess.Popen(["bash", "-c", command], cwd=course.path, env=environment, text=True,
                          stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                          start_new_session=True) as process:
        output = process.stdout.readline() if serves else process.stdout.read()
        if serves:
            os.killpg(process.pid, signal.SIGTERM)
            assert output.startswith("Serving"), command
        elif shown:
            assert output == shown, command
        else:
            assert process.wait() == 0, command


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_is_true(course, page):
    for command, shown in commands_in(page):
        run_documented(course, command, shown)
    prose = re.sub("(?s:```.*?```)|`.*?`", "", page.read_text())
    for target in re.findall(r"\]\(([^)#:]+)[)#]", prose):
        assert (page.parent / target).exists(), target


def test_the_readme_has_commands_and_links_every_page():
    assert len(list(commands_in(PAGES[0]))) >= 5
    assert all(f"docs/{page.name}" in PAGES[0].read_text() for page in PAGES[1:])


def test_the_specs_in_the_docs_are_sound(work):
    specs = re.findall(r"```yaml\n(.*?)```", "".join(
        (ROOT / f"docs/{page}.md").read_text() for page in ("specs", "kinds", "closure-proofs")
    ), re.S)
    shutil.copytree(ROOT / "exercises/regexes", work.path / "regexes")
    for number, spec in enumerate(specs):
        work.write(f"specs/{number}.yaml", spec)
    assert len(work.json("verify", "specs")["exercises"]) >= len(specs) >= 2


def test_each_example_of_a_language_key_is_one(work):
    table = (ROOT / "docs/specs.md").read_text().split("## Languages")[1].split("###")[0]
    examples = re.findall(r"^\|[^|]*\| `(\w+: .*?)` \|", table, re.M)
    work.write("key.jff", "0*")
    for number, example in enumerate(examples):
        work.write(f"{number}.yaml", f"kind: words\nalphabet: 01\nlanguage:\n  {example}"
                   .replace("of: a,", "of: 0,"))
        work.run("show", f"{number}.yaml")
    assert len(examples) >= 20
