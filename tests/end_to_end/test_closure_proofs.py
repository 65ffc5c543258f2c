"""Kind construction: its specs, refutations and drawings. Its notation is in answers/."""

import json

import jsonschema
import pytest
import yaml
from browser import MARKUP
from conftest import MYHILL, ROOT
from load import serving

BANK = ROOT / "exercises/closure-proofs"
SCHEMA = json.loads((ROOT / "submissions-schema/v1/results.schema.json").read_text())


def key_of(name):
    spec = yaml.load((BANK / f"{name}.yaml").read_text(), yaml.BaseLoader)
    return spec["solutions"][0], spec["mistakes"][0]["answer"]


def check(work, name, answer, status=1):
    return work.json("check", BANK / f"{name}.yaml", answer, status=status)


@pytest.mark.parametrize("name, word, sizes", [
    ("star-of-any-dfa", "0", [1]), ("complement-any-nfa", "0", [1]), ("insert-into-any", "", [1]),
    ("suffixes-of-any", "", [2]), ("mirrored-halves-of-any", "0", [2]),
    ("shuffle-any-two", "1", [1, 2]), ("maximal-words-of-any", "", [2])])
def test_a_classic_fault_gets_the_smallest_machine(work, name, word, sizes):
    result = check(work, name, key_of(name)[1])
    refutation = result["refutation"]
    assert (refutation["reason"], len(refutation["word"])) == ("wrong-language", len(word))
    assert [len(machine["transitions"]) for machine in refutation["machines"]] == sizes
    assert refutation["word"] in result["counterexamples"].values()
    jsonschema.validate({"version": 1, "results": [{"student": "s001", **result}]}, SCHEMA)


def test_a_refuting_machine_can_be_given_back_to_myhill(work):
    for name in ["complement-any-nfa", "rotations-of-any"]:
        machine = check(work, name, key_of(name)[1])["refutation"]["machines"][0]
        work.write("q.json", json.dumps({"kind": "nfa", "alphabet": "01",
                                         "language": {"automaton": machine}}))
        work.run("check", "q.json", json.dumps(machine))


def test_a_fault_that_needs_four_states_is_found_among_the_seeded(work):
    solution = key_of("prefixes-of-any")[0].replace("Σ*", "{ε} ∪ Σ ∪ Σ^2")
    result = check(work, "prefixes-of-any", solution)
    assert len(result["refutation"]["machines"][0]["transitions"]) == 4


@pytest.mark.parametrize("spec, covered", [
    ("alphabet: a", "DFAs: all 884 with up to 4 states"),
    ("alphabet: ab", "DFAs: all 3,000 with up to 3 states"),
    ("alphabet: abc", "DFAs: all 258 with up to 2 states"),
    ("alphabet: '0123456789'", "DFAs: all 2 with up to 1 state,"),
    ("alphabet: ab, given: nfa", "NFAs: all 4,104 with up to 2 states")])
def test_a_right_one_is_checked_and_says_on_what(work, spec, covered):
    work.write("q.yaml", f"{{kind: construction, language: {{not: {{not: L}}}}, {spec}}}")
    result = work.json("check", "q.yaml", "Q' = Q; s' = s; F' = F; δ' = δ")
    assert result["assurance"] == "checked"
    assert f"Checked on {result['machines_checked']:,} {covered}" in result["messages"][0]["text"]


@pytest.mark.parametrize("spec, cause", [
    ("language: {regex: 0*}", "must be written in terms of L."),
    ("language: {not: L}, given: [dfa, dfa]", 'there is no language "L"'),
    ("language: {not: L1}, given: [dfa, dfa]", "in terms of L1 and L2"),
    ("language: L, given: [dfa, dfa, dfa]", "one or two automata"),
    ("language: L, given: [pda]", "dfa, nfa"),
    ("language: L, build: regex", "nfa, dfa"),
    ("language: L, accepts: [0]", '"accepts"'),
    ("language: {set: '{ w w : w in L }'}", "regular"),
    ("language: {any: [L, {preimage: {of: L, map: {0: a, 1: b}}}]}", "L is over {a, b} here"),
    ("language: {set: '{ y x : x y in L }'}, limits: {work: 20000}", '"work"')])
def test_a_bad_spec_is_refused_with_its_place(work, spec, cause):
    work.write("q.yaml", f"{{kind: construction, alphabet: [0, 1], {spec}}}")
    refusal = work.run("show", "q.yaml", status=2).stderr
    assert "q.yaml:1:" in refusal and cause in refusal


def test_l_is_the_given_language_whatever_else_the_assignment_calls_so(work):
    work.write("key.txt", "1*")
    work.write("hw.yaml", """\
defaults: {alphabet: [0, 1]}
languages: {L: {regex: 0*}, ones: {file: key.txt}, both: {concat: [L, ones]}}
exercises:
  - {id: q1, kind: construction, language: {set: "{ w : w in both^R }"}}
  - {id: q2, kind: regex, language: both}
""")
    work.run("check", "hw.yaml#q2", "0*1*")
    work.run("check", "hw.yaml#q1", "Q' = Q ∪ {new}; s' = new; F' = {s}; δ'(new, 1) = new; "
             "δ'(new, ε) = F; δ'(q, a) = {p in Q : δ(p, a) = q}")


def test_an_error_has_its_place_in_the_latex(work):
    work.write("a.tex", "\\begin{align*}\nQ' &= Q \\\\ s' &= s \\\\ F' &= F \\\\\n"
               "\\delta'(q, a) &= \\{ \\delta(\\mathit{prev}, a) \\}\n\\end{align*}\n")
    shown = work.run("check", BANK / "reverse-any-dfa.yaml", "--file", "a.tex", status=1).stdout
    assert 'a.tex:3:36: the name "prev" is not known.' in shown


def test_a_class_hands_them_in_as_files_sheets_and_documents(work):
    names = {"q1": "unite-any-two", "q2": "first-halves-of-any"}
    for id, name in names.items():
        work.write(f"{id}.yaml", (BANK / f"{name}.yaml").read_text())
    work.write("hw.yaml", "exercises: [q1.yaml, q2.yaml]")
    first, second = (key_of(name)[0] for name in names.values())
    work.write_all({"s001/q1.txt": first, "s001/q2.md": f"Name: s001\n\n```\n{second}```\n",
                    "s002/answers.txt": f"Problem 1\n{first}\nProblem 2\n{second}",
                    "s003/answers.txt": f"Q1.\n{first}\nQ2.\n{second}"})
    work.write("more.csv", f'student,q1,q2\ns004,"{first}","{second.replace(chr(10), "   ")}"\n')
    work.write("more.jsonl", json.dumps({"student": "s005", "answers": {
        "q1": dict(line.split(" = ", 1) for line in first.splitlines()),
        "q2": second.splitlines()}}))
    assert work.grade("class", "more.csv", "more.jsonl").verdicts == {
        f"s00{n}": ["correct", "correct"] for n in range(1, 6)}


@pytest.mark.parametrize("separator", ",;\t")
def test_the_commas_of_a_quoted_construction_do_not_choose_the_separator(work, separator):
    work.write("class.csv", f"student{separator}delete-from-any\n" + "".join(
        f's00{n}{separator}"{answer}"\n' for n, answer in enumerate(key_of("delete-from-any"), 1)))
    assert work.grade("class.csv", assignment=BANK / "delete-from-any.yaml").verdicts == {
        "s001": ["correct"], "s002": ["incorrect"]}


def test_the_report_draws_the_given_and_the_built_automaton(work, page):
    solution, mistake = key_of("delete-from-any")
    answers = [solution, mistake, mistake.replace("q", "p"), solution.replace("δ(q, 1)", "δ(q, 0)")]
    work.write("class.jsonl", "\n".join(
        json.dumps({"student": f"s{n:03}", "answers": {"delete-from-any": answer}})
        for n, answer in enumerate(answers, 1)))
    work.run("grade", BANK / "delete-from-any.yaml", "class.jsonl", "--out", "out")
    page.driver.get((work.path / "out/report.html").as_uri())
    assert [len(group.find_elements("css selector", "figure svg"))
            for group in page.all(".group")] == [2, 2]
    assert "2 students" in page.text(".group")
    assert "(q0,before)" in page.text(".group figure + figure")
    page.picture("closure-report", height=1500)
    page.picture("closure-report-phone", 375)


def test_the_page_draws_them_too(page):
    solution, mistake = key_of("star-of-any-dfa")
    with serving(MYHILL, BANK / "star-of-any-dfa.yaml") as port:
        page.driver.get(f"http://127.0.0.1:{port}/")
        page.wait_for("#givens", "a DFA (Q, Σ, δ, s, F) for L")
        page.switch("Text")
        page.fill("#answer", solution.replace("F ∪ {new}", "F"))
        page.check("fails for the DFA shown")
        assert len(page.all("#result figure svg")) == 2
        page.picture("closure-page", height=1300)
        page.picture("closure-page-phone", 375)
        page.fill("#answer", mistake + MARKUP)
        page.check("<img")
        assert not page.all("#injected, img")
        page.fill("#answer", solution)
        page.check("not a proof")
