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
FIRST_PAGE = ROOT / "docs/first-class.md"
# These need a built package, and the tests of the packages run them.
INSTALLS = ("sudo apt-get install ./build/packages", "cmake --install")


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


def files_in(page):
    """The name and text of each block that follows "save this as `NAME`:"."""
    return re.findall(r"[Ss]ave\s+this\s+as\s+`([^`]+)`:\n\n```\w*\n(.*?)```",
                      page.read_text(), re.S)


def without_blocks(page):
    return re.sub("```.*?```", "", page.read_text(), flags=re.S)


def anchors_in(page):
    """As GitHub makes them from headings."""
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-")
            for heading in re.findall(r"^#+ (.*)", without_blocks(page), re.M)}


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
                                           (ROOT / "docs/overrides.md").read_text(), re.S)[1])
    return work


def run_documented(course, command, shown):
    script = command.split()[0]
    if script.startswith(("ci/", ".ci/")):
        # These build the project or run this very test, which takes minutes.
        assert (ROOT / script).is_file() and os.access(ROOT / script, os.X_OK), command
        return
    if command.startswith(INSTALLS) or (SANITIZED and "myhill site" in command):
        return
    run_in_course(course, command, shown)


def run_in_course(course, command, shown):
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
    for name, text in files_in(page):
        course.write(name, text)
    for command, shown in commands_in(page):
        run_documented(course, command, shown)


@pytest.mark.parametrize("page", [*PAGES, ROOT / "CHANGELOG.md"], ids=lambda page: page.name)
def test_a_pages_links_lead_somewhere(page):
    prose = re.sub("`.*?`", "", without_blocks(page))
    for link in re.findall(r"\]\(([^):]+)\)", prose):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors_in(target), link


def test_the_first_page_gives_its_own_files():
    """Otherwise the files of `course` could stand in for one that the reader is never given."""
    assert {"hw1.yaml", "submissions/s001.txt", "overrides.json", "gradebook.csv"} <= {
        name for name, _ in files_in(FIRST_PAGE)}


def test_the_readme_has_commands_and_links_every_page():
    assert len(list(commands_in(PAGES[0]))) >= 5
    assert all(f"docs/{page.name}" in PAGES[0].read_text() for page in PAGES[1:])


def test_the_specs_in_the_docs_are_sound(work):
    blocks = re.findall(r"```yaml\n(.*?)```", "".join(page.read_text() for page in PAGES), re.S)
    specs = [block for block in blocks if re.search("^(kind|exercises):", block, re.M)]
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
