import json
import re
import subprocess
from xml.etree import ElementTree

import pytest
import yaml
from conftest import ROOT, write_site

NFA = "a b ε\n->p p {p,q} -\nq r r s\n->r - - -\n*s s - -\n"


@pytest.mark.parametrize("source", ["(a+ba)*b?", NFA, "∅"])
@pytest.mark.parametrize("goal, form", [
    ("regex", "text"), ("regex", "jflap"), ("nfa", "table"), ("nfa", "jflap"), ("nfa", "dot"),
    ("nfa", "tikz"), ("dfa", "table"), ("minimal", "tikz"),
])
def test_a_conversion_keeps_the_language(work, source, goal, form):
    work.write("made", work.run("convert", source, "--to", goal, "--format", form).stdout)
    assert work.run("compare", source, "made").stdout.startswith("equal")


def test_a_drawing_is_svg_with_names_as_text(work):
    source = json.dumps({"start": "<i>&", "accept": [], "transitions": {"<i>&": {"a": "<i>&"}}})
    picture = ElementTree.fromstring(
        work.run("convert", source, "--to", "nfa", "--format", "svg").stdout)
    assert picture.tag.endswith("svg") and "a" in "".join(picture.itertext())


@pytest.mark.parametrize("source, options, exercise", [
    ("(a+ba)*b", ["--to", "nfa"], {"kind": "thompson"}),
    (NFA, ["--to", "dfa"], {"kind": "subset", "states": "reachable"}),
    (NFA, ["--to", "minimal"], {"kind": "dfa", "max_states": "minimal"}),
    (NFA, ["--to", "regex"], {"kind": "elimination"}),
    (NFA, ["--to", "regex", "--method", "paths"], {"kind": "paths"}),
])
def test_worked_steps_are_graded_correct(work, source, options, exercise):
    work.write("source.txt", source)
    work.write("x.json", json.dumps({"alphabet": "ab", "language": {"file": "source.txt"},
                                     **exercise}))
    steps = work.run("convert", "source.txt", "--steps", *options).stdout
    work.run("check", "x.json", "--file", "-", input=steps)


def test_compare_gives_both_counterexamples(work):
    assert work.json("compare", "0*1", "01*", status=1) == {
        "outcome": "different", "alphabet": ["0", "1"], "only_in_a": "1", "only_in_b": "0"}
    work.run("compare", "hello", "hllo", status=1)
    assert "cannot read key.jff" in work.run("compare", "key.jff", "a", status=2).stderr


@pytest.mark.parametrize("service, workflow", [
    ("github", ".github/workflows/myhill.yml"), ("gitlab", ".gitlab-ci.yml")])
def test_init_writes_a_sound_course_and_overwrites_nothing(work, service, workflow):
    work.run("init", "course", "--ci", service)
    work.run("verify", "course", "--strict")
    assert "myhill verify" in json.dumps(yaml.safe_load(work.read(f"course/{workflow}")))
    publisher = ".github/workflows/site.yml" if service == "github" else workflow
    command = re.search(r"myhill (site [\w. -]+)",
                        json.dumps(yaml.safe_load(work.read(f"course/{publisher}"))))[1].split()
    assert command[1:] == ["practice.yaml", "--out", "public"]
    write_site(work.path / "course" / command[1], work.path / "course/public")
    assert work.grade("course/submissions", assignment="course/assignment.yaml").verdicts == {
        "s001": ["incorrect", "correct", "incorrect"]}
    assert "exists already" in work.run("init", "course", status=2).stderr


@pytest.mark.parametrize("service, workflow", [
    ("github", ".github/workflows/site.yml"), ("gitlab", ".gitlab-ci.yml")])
def test_init_publishes_nothing_that_is_for_marks(work, service, workflow):
    said = work.run("init", "course", "--ci", service).stdout
    work.run("verify", "course", "--strict")
    assert "site assignment.yaml" not in said and ("GitLab" in said) == (service == "gitlab")
    text = work.read(f"course/{workflow}")
    assert re.findall(r"myhill site (\S+)", text) == ["practice.yaml"]
    assert "assignment" not in text
    graded, practice = (
        [exercise["language"] for exercise in yaml.safe_load(work.read(name))["exercises"]]
        for name in ["course/assignment.yaml", "course/practice.yaml"])
    assert practice and not [language for language in practice if language in graded]


def test_after_init_git_takes_the_specs_and_no_students_work(work):
    work.write("course/.gitignore", "notes.txt")
    work.run("init", "course")
    work.run("grade", "course/assignment.yaml", "course/submissions", "--out", "course/week1")
    work.run("bundle", "gradescope", "course/assignment.yaml", "--out", "course")
    kept = ["hw_2_1_draft.yaml", "bank/q7.yaml", "bank/key.jff"]
    work.write_all(dict.fromkeys(kept + [
        "notes.txt", "hw2/Submissions/s001/q1.txt", "class.ZIP", "form.xlsx", "roster.txt",
        "Grades-1.csv", "overrides (1).json", "hw2/overrides.yaml", "class.jsonl",
        "s001_311_9001_q1.txt", "s001_311_text.html", "Given1_51_assignsubmission_file/q1.txt",
        "HW_s001_attempt_2030-02-01-09-15-00_q1.txt", "4711-902 - Given1 - Feb 1/q1.txt",
        "site/index.html"], ""), "course")
    subprocess.run(["git", "init", "-q", work.path / "course"], check=True)
    seen = subprocess.run(["git", "-C", work.path / "course", "ls-files", "--others",
                           "--exclude-standard"], capture_output=True, text=True, check=True)
    assert {name for name in seen.stdout.splitlines() if not name.startswith(".")} == {
        "assignment.yaml", "practice.yaml", *kept}
    assert ".github/workflows/site.yml" in seen.stdout


def test_the_bank_covers_every_kind_with_solutions_mistakes_and_templates(work):
    schema = json.loads((ROOT / "submissions-schema/v1/exercise.schema.json").read_text())
    specs = {path: yaml.load(path.read_text(), yaml.BaseLoader)
             for path in (ROOT / "exercises").glob("*/*.yaml")}
    specs = {path: spec for path, spec in specs.items() if "kind" in spec}
    assert len(specs) >= 100
    assert {spec["kind"] for spec in specs.values()} == set(schema["properties"]["kind"]["enum"])
    for path, spec in specs.items():
        assert spec["solutions"] and spec["difficulty"], path
        assert spec["kind"] == "essay" or spec["mistakes"], path
        assert work.run("show", path, "--template").stdout.strip()


def test_a_folder_with_two_assignments_asks_for_one(work):
    work.run("init", "course")
    assert "several assignments. Name one" in work.run("show", "course", status=2).stderr
