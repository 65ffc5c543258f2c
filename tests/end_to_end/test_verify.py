from xml.etree import ElementTree

import pytest
from conftest import ROOT

BINARY = "kind: regex\nalphabet: [0, 1]\n"
PROOF = "kind: nonregular\nalphabet: ab\n"


def findings(work, spec, status):
    work.write("specs/x.yaml", spec)
    return {f["code"]: f["text"] for f in work.json("verify", "specs", status=status)["findings"]}


@pytest.mark.parametrize("language, key, word", [
    ("{not: {any: [{contains: 00}, {ends_with: 0}]}}", "(01^+)*", "1"),
    ("{starts_with: 01}", "0ε10*", "011"),
])
def test_wrong_keys_from_lecture_notes_are_caught(work, language, key, word):
    found = findings(work, f"{BINARY}language: {language}\nsolutions: ['{key}']", 1)
    assert f'does not match "{word}"' in found["solution-fails"]


@pytest.mark.parametrize("spec, code, status", [
    (BINARY + "language: no-00\nmistakes: ['(1|01)*0?']", "mistake-does-not-fail", 1),
    (BINARY + "language: no-00\nmistakes: ['(1']", "mistake-does-not-fail", 1),
    (BINARY + "language: no-00\naccepts: [100]", "accepts-disagrees", 1),
    (BINARY + "language: no-00\nrejects: [ε]", "rejects-disagrees", 1),
    ("{kind: decomposition, language: even-as, word: aa, p: 1}", "unsolvable", 1),
    ("{kind: dfa, language: ends-in-abb, max_states: 3}", "unsolvable", 1),
    (BINARY + "language: {regex: 0∅}\nrejects: [0]", "empty-target", 0),
    (BINARY + "language: {regex: (0*1*)*}\naccepts: [0]", "universal-target", 0),
    (BINARY + "language: no-00\ntrivial: true", "not-trivial", 1),
    (BINARY + "language: {regex: 0*}\nsolutions: [0*]", "no-second-opinion", 0),
    (PROOF + "language: {set: '{ u v : |u| = |v| }'}", "no-solution", 0),
    (PROOF + "language: {set: '{ a^n b^m }'}", "unsolvable", 1),
    (PROOF + "language: {set: '{ a^n b^m : m = n/2 }'}", "rounded-division", 1),
    (PROOF + "language: {set: '{ a^i b^j : if j = 2k then i = j }'}", "doubtful-key", 1),
    (PROOF + "language: {set: '{ w w }'}\nknown: ['{ a^n b^m }']", "bad-spec", 1),
    ("{kind: classify, alphabet: ab, language: {set: '{ w w }'}, equals: {length: {mod: 2}}}",
     "bad-spec", 1),
    (BINARY + "language: [", "bad-spec", 1),
    ("languages: {x: {not: y}, y: {star: x}}\n" + BINARY + "language: no-00", "bad-spec", 1),
    ("languages: {x: {contians: a}}\n" + BINARY + "language: no-00", "bad-spec", 1),
])
def test_findings(work, spec, code, status):
    assert code in findings(work, spec, status)


def test_a_division_that_is_always_exact_is_no_cause_for_a_warning(work):
    assert findings(work, PROOF + "language: {set: '{ a^(2n) b^m : m = 2n/2 }'}\naccepts: [aab]\n"
                    "solutions: [{word: a^(2p) b^p, i: 2}]", 0) == {}


def test_a_cycle_names_its_members(work):
    work.write("hw.yaml", "languages: {x: {not: y}, y: {star: x}}\n"
               "exercises: [{id: q, kind: dfa, alphabet: ab, language: x}]")
    assert "hw.yaml:1:36: these names form a cycle: x → y → x." in work.run(
        "check", "hw.yaml", "a", status=2).stderr


def test_ci_formats_escape_their_text(work):
    work.write("a,b/x.yaml", BINARY + 'language: no-00\nsolutions: ["<1%\\n::error::\\x01"]')
    line = work.run("verify", "a,b", "--format", "github", status=1).stdout.splitlines()[0]
    assert line.startswith("::error file=a%2Cb/x.yaml,line=4,col=") and "<1%25" in line
    report = ElementTree.fromstring(work.run("verify", "a,b", "--format", "junit", status=1).stdout)
    failure = report.find("testsuite/testcase/failure")
    assert "<1%" in failure.text and failure.get("message") == failure.text


def test_github_gets_paths_as_the_repository_has_them(work):
    work.write("week1/b.yaml", BINARY + "language: no-00\nsolutions: [00]")
    for folder in [".", "./week1", "week1/."]:
        output = work.run("verify", folder, "--format", "github", status=1).stdout
        assert "::error file=week1/b.yaml,line=4," in output and "file=." not in output


@pytest.mark.parametrize("name, text", [
    ("k8s.yaml", "apiVersion: v1\nkind: Secret\n---\napiVersion: v1\nkind: Pod\nspec: {{ .x }}"),
    ("bare.yaml", "apiVersion: v1\nkind: List"),
    ("drone.yml", "kind: pipeline\nname: default\nsteps:\n- name: test"),
    ("travis.yml", "language: python\nscript: pytest"),
    ("_config.yml", "title: Theory\ntheme: minima\ndefaults:\n  - scope: {path: ''}"),
    ("pod.json", '{"kind": "Pod", "metadata": {"name": "x"}}'),
])
def test_the_files_of_other_tools_are_named_and_passed_over(work, name, text):
    work.write(name, text)
    assert f"{name}, which is not a spec" in work.run("verify", ".").stderr
    work.run("verify", name, status=1)


@pytest.mark.parametrize("text", [
    "kind: regex\nauthor: x", "kind: regexp\nlanguage: no-00\nauthor: x", "kind: rgx",
    "language: no-00\nalphabt: ab", "kind: Pod\nalphabet: ab\nauthor: x",
    "defaults: {alphabet: ab}\nproblems: []", '{"kind": "dfa", "author": "x"}', '{"kind": "x", ',
])
def test_a_broken_spec_is_not_taken_for_another_tools_file(work, text):
    assert "bad-spec" in findings(work, text, 1)


def test_warnings_fail_only_when_strict_and_no_specs_is_no_success(work):
    work.run("verify", "hw.yaml")
    work.run("verify", "hw.yaml", "--strict", status=1)
    work.write("empty/config.yml", "theme: plain")
    work.run("verify", "empty", status=2)


def test_the_bank_is_sound(work):
    output = work.json("verify", "--strict", ROOT / "exercises")
    assert len(output["exercises"]) >= 220 and not output["findings"]
