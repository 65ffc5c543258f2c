import json
import re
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
    assert command[2:] == ["--out", "public"]
    write_site(work.path / "course" / command[1], work.path / "course/public")
    assert work.grade("course/submissions", assignment="course/assignment.yaml").verdicts == {
        "s001": ["incorrect", "correct", "incorrect"]}
    assert "exists already" in work.run("init", "course", status=2).stderr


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
