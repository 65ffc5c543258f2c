"""Whose each file is, and the ledger that says so."""

import json
import random
import re
import shlex
import subprocess

import pytest
from conftest import MYHILL, RIGHT, Graded, Workspace, answer, corpus, regex_homework
from downloads import DOWNLOADS, tarred, zipped
from test_schemas import validate

# {s} is a student, {q} an exercise and {n} its number, {g} a section.
LAYOUTS = [
    "{s}/{q}.txt", "{s}/hw3/{q}.txt", "{s}/{s}_{q}.txt", "{s}/{q}/answer.txt", "{s}/p{n}.txt",
    "{s}/hw3_{n}.txt", "{s}_{q}.txt", "{q}_{s}.txt", "{s}-hw3-{q}.txt", "hw3_{s}_problem{n}.txt",
    "{q}/{s}.txt", "{q}/{s}/answer.txt", "{g}/{s}/{q}.txt", "{g}/{s}_{q}.txt", "{g}/{q}/{s}.txt",
    "export/{g}/{s}/src/{q}.txt", "{s}.zip!{q}.txt", "{g}/{s}.zip!work/{q}.txt",
    "{s}/hw3.zip!{q}.txt", "{s}.txt", "{g}/{s}.md", "{s}/answers.txt", "{s}.yaml",
]
STRAYS = {"q1.txt": "a", "README.md": "Hand in by Friday.", "notes.txt": "Ask about s001.",
          ".DS_Store": "x", "__MACOSX/._q1.txt": "x", "handout.pdf": "%PDF-1.7\n",
          "solutions/q2.txt": "b", "Thumbs.db": "x"}
IDS = [lambda i: f"s{i + 1:03}", lambda i: str(20300417 + 13 * i),
       lambda i: f"s{i + 1:03}@example.edu", lambda i: "stud" + "abcdefghijklmnop"[i] * 2,
       lambda i: "Alder Key Birch Cedar New Elm Fir Page Hazel Larch Day Maple".split()[i]]


def random_class(rng):
    """The files, and for each student and exercise the word that was handed in last."""
    layout, id_of = rng.choice(LAYOUTS), rng.choice(IDS)
    sections = rng.choice([["secA", "secB"], ["Section 1", "Section 2"], ["monday", "friday"],
                           ["north", "south", "east", "west"]])
    has_late = rng.random() < 0.3
    files, words = {}, {}

    def fresh_word():
        return "".join(rng.choices("ab", k=12)) + "a"

    for i in range(rng.randint(4, 12)):
        student = id_of(i)
        prefix = "late/" if has_late and rng.random() < 0.25 else ""
        for n in sorted(rng.sample([1, 2, 3], rng.choice([1, 2, 3, 3]))):
            path = prefix + layout.format(s=student, q=f"q{n}", n=n, g=sections[i % len(sections)])
            word = words[student, f"q{n}"] = fresh_word()
            if "{q}" not in layout and "{n}" not in layout:
                opening, label = ("answers:\n", "  q") if ".yaml" in path else ("", "Problem ")
                files[path] = files.get(path, opening) + f"{label}{n}: {word}\n"
                continue
            if rng.random() < 0.15:
                files[path] = fresh_word()
                path = path.replace(".zip", " (1).zip") if "!" in path else path[:-4] + " (1).txt"
            files[path] = word
    files.update(rng.sample(sorted(STRAYS.items()), rng.randint(0, 3)))
    return files, words


def with_inner_zips(files):
    outer, inner = {}, {}
    for path, content in files.items():
        archive, _, member = path.rpartition("!")
        (inner.setdefault(archive, {}) if archive else outer)[member] = content
    return outer | {archive: zipped(members) for archive, members in inner.items()}


def grades_a_random_class(work, seed):
    """Whether it needed no flag. If it did, one of the commands that are shown must be right."""
    rng = random.Random(seed)
    files, words = random_class(rng)
    work.write("hw.yaml", regex_homework("q1", "q2", "q3"))
    root = rng.choice(["class", "class.zip", "class.tar.gz"])
    if root == "class":
        work.write_all(with_inner_zips(files))
    else:
        work.write(root, (zipped if root == "class.zip" else tarred)(with_inner_zips(files)))
    done = subprocess.run([MYHILL, "grade", "hw.yaml", root, "--attempt", "last", "--format",
                           "json"], cwd=work.path, capture_output=True, text=True)
    if done.returncode == 0:
        graded = Graded(json.loads(done.stdout))
    else:
        choices = [Graded(json.loads(work.run(*shlex.split(line)[1:]).stdout))
                   for line in done.stderr.splitlines() if line.startswith("  myhill")]
        graded, = (each for each in choices if set(each.verdicts) == {key[0] for key in words})
    # Each answer is one word outside the language, so the counterexample says which was graded.
    assert {key: result["counterexamples"].get("should_reject")
            for key, result in graded.results.items() if result["verdict"] != "missing"} == words
    assert set(graded.verdicts) == {student for student, _ in words}
    ledger = graded.output["files"]
    assert sorted(entry["path"] for entry in ledger) == sorted(
        f"{root}/{path.replace('!', '/')}" for path in files)
    assert {entry["path"] for entry in ledger if "unused" in entry} == {
        f"{root}/{path}" for path in files if path in STRAYS}
    assert {(student, exercise) for entry in ledger for student in entry.get("students", [])
            for exercise in entry["exercises"]} == set(words)
    return done.returncode == 0


@pytest.mark.parametrize("first", range(0, 300, 100))
def test_no_answer_reaches_the_wrong_student_and_few_classes_need_a_flag(tmp_path, first):
    assert sum(grades_a_random_class(Workspace(tmp_path / str(seed)), seed)
               for seed in range(first, first + 100)) >= 95


@pytest.fixture
def two(work):
    work.write("hw.yaml", regex_homework("q1", "q2"))
    return work


def test_a_dry_run_shows_the_decision_and_writes_nothing(two):
    two.write_all({"secA/s001/q1.txt": "(", "secA/s001/q2.txt": "a", "secB/s002/q2.txt": "a",
                   "secB/s002/scan.pdf": "%PDF-1.7\n"})
    two.write("roster.txt", "s001\ns002\ns003\n")
    words = ["class", "--dry-run", "--roster", "roster.txt", "--out", "out"]
    shown = two.run("grade", "hw.yaml", *words).stdout
    assert shown.startswith("""\
Homework 3: 3 students
Layout: {section}/{student}/{exercise}.*
Files: 3 used, 1 unused

Students
  s001: q1, q2
  s002: q2
  s003: absent

Files
  class/secA/s001/q1.txt → s001: q1
  class/secA/s001/q2.txt → s001: q2
  class/secB/s002/q2.txt → s002: q2
  class/secB/s002/scan.pdf is not used: """)
    dry, real = two.grade(*words).output, two.grade("class")
    assert dry["results"] == [] and dry["files"] == real.output["files"]
    assert not (two.path / "out").exists()
    validate("results", real.output)
    assert "2 students\nLayout: {section}/{student}/{exercise}.*\nFiles: 3 used, 1 unused\n" in (
        two.run("grade", "hw.yaml", "class").stdout)


@pytest.mark.parametrize("name, patterns", [
    ("{s}/{q}.txt", ["{student}/{exercise}.*", "{exercise}/{student}.*"]),
    ("{s}_{q}.txt", ["{student}_{exercise}.*", "{exercise}_{student}.*"])])
def test_two_layouts_that_fit_equally_stop_the_run_and_either_can_be_stated(two, name, patterns):
    two.write_all({name.format(s=s, q=q): answer(q) for s in (1, 2) for q in (1, 2)})
    refusal = two.run("grade", "hw.yaml", "class", "--out", "out", status=2).stderr
    assert all(f"--layout '{pattern}'" in refusal for pattern in patterns)
    assert not (two.path / "out").exists()
    assert two.grade("class", "--layout", patterns[0]).verdicts == {"1": RIGHT, "2": RIGHT}
    assert two.grade("class", "--layout", patterns[1]).verdicts == {
        "1": ["correct", "incorrect"], "2": ["incorrect", "correct"]}


@pytest.mark.parametrize("dates", [
    ["2024-01-17", "2024-60-19"], ["2030-01-30_10-22-11", "2030-01-30_10-22-48"]])
@pytest.mark.parametrize("name", ["{d}/{q}.txt", "{d}_{q}.txt", "{q}_{d}.txt", "{q}/{d}.txt"])
def test_dates_alone_may_be_students_or_attempts(two, name, dates):
    two.write_all({name.format(d=date, q=f"q{n}"): answer(n) for date in dates for n in (1, 2)})
    refusal = two.run("grade", "hw.yaml", "class", status=2).stderr
    as_students, as_attempts = re.findall("--layout '(.*)'", refusal)
    assert two.grade("class", "--layout", as_students).verdicts == dict.fromkeys(dates, RIGHT)
    assert two.grade("class", "--layout", as_attempts).verdicts == {"class": RIGHT}


def test_dates_are_one_students_if_the_folder_says_whose_or_no_answer_repeats(two):
    two.write_all({"q1_2030-01-30.txt": answer(1), "q2_2030-02-01.txt": answer(2)})
    assert two.grade("class").verdicts == {"class": RIGHT}
    two.write_all({f"2030-01-{day}/q1.txt": answer(1) for day in (29, 30)}, folder="s001")
    assert two.grade("s001").verdicts == {"s001": ["correct", "missing"]}


def test_a_stated_layout_looks_for_the_student_below_a_date(two):
    two.write_all({"2030-01-30/s001/q1.txt": answer(1), "2030-01-30/s001/scan.pdf": "%PDF-1.7\n"})
    assert two.grade("class", "--layout", "{student}/{exercise}.*").verdicts == {
        "s001": ["correct", "undecided"]}


@pytest.mark.parametrize("layout", [each for each in LAYOUTS if "{q}" in each or "{n}" in each])
def test_the_layout_that_is_printed_can_be_given_back(two, layout):
    two.write_all(with_inner_zips({
        layout.format(s=f"s00{i}", q=f"q{n}", n=n, g=f"sec{'AB'[i % 2]}"): answer(n)
        for i in range(4) for n in (1, 2)}))
    inferred = two.grade("class")
    pattern, = inferred.output["layout"]
    assert two.grade("class", "--layout", pattern).verdicts == inferred.verdicts == {
        f"s00{i}": RIGHT for i in range(4)}


def test_a_stated_layout_takes_in_the_rest_of_a_students_folder(two):
    two.write_all({"s001/q1.txt": answer(1), "s001/more/q2.txt": answer(2)})
    graded = two.grade("class", "--layout", "{student}/{exercise}.*")
    assert graded.verdicts["s001"][1] == "correct"


@pytest.mark.parametrize("pattern, said", [
    ("{exercise}.*", "no file"), ("{studnet}/*", "{student}"), ("{student", "never closed"),
    ("x/y/{student}/{exercise}.*", "no file")])
def test_a_faulty_pattern_is_refused(two, pattern, said):
    two.write_all({"s001/q1.txt": answer(1), "s002/q1.txt": answer(1)})
    assert said in two.run("grade", "hw.yaml", "class", "--layout", pattern, status=2).stderr


def test_both_forms_of_an_accent_are_one_student(two):
    two.write("class.zip", zipped({"\u00e9tudiant/q1.txt": answer(1), "s002/q1.txt": answer(1),
                                   "e\u0301tudiant/q2.txt": answer(2)}))
    assert two.grade("class.zip").verdicts == {"s002": ["correct", "missing"], "étudiant": RIGHT}


def test_reports_that_were_moved_into_the_class_are_not_submissions(two):
    two.write_all({"s001/q1.txt": answer(1), "s002/q2.txt": "a"})
    before = two.grade("class", "--out", "class/old")
    (two.path / "class/old/.myhill-files").unlink()
    (two.path / "class/old/grades.csv").rename(two.path / "class/marks.csv")
    (two.path / "class/old/feedback/s002.txt").rename(two.path / "class/s002/q1.txt")
    after = two.grade("class")
    assert after.verdicts == before.verdicts
    assert sum("unused" not in entry for entry in after.output["files"]) == 2


@pytest.mark.parametrize("names, students", [
    (["2030/fall/secA/s001/q1.txt", "2030/fall/secB/s002/q1.txt"], ["s001", "s002"]),
    (["cs301/inbox/studa/q1.txt", "cs301/inbox/studb/q1.txt"], ["studa", "studb"]),
    (["studa_q1.txt", "studb_q1.txt", "q1.txt", "q2.txt"], ["studa", "studb"]),
    (["secA/studa_q1.txt", "secA/studb_q2.txt", "secB/studc_q1.txt"], ["studa", "studb", "studc"]),
    (["q1/s001.txt", "q2/s001.txt", "q1/s002.txt"], ["s001", "s002"])])
def test_wrappers_and_strays_never_merge_a_small_class(two, names, students):
    two.write_all(dict.fromkeys(names, "a"))
    graded = two.grade("class")
    assert list(graded.verdicts) == students and "submissions" not in graded.notices


@pytest.mark.parametrize("name, content", [
    ("q1.txt", answer(1)), ("answers.yaml", f"answers:\n  q1: {answer(1)}"),
    ("hw3.zip", zipped({"q1.txt": answer(1)})), ("hw3/q1.txt", answer(1))], ids=range(4))
def test_arguments_of_one_name_are_told_apart_by_their_folders(two, name, content):
    two.write_all({f"s00{n}/{name}": content for n in (1, 2)})
    graded = two.grade(*(f"class/s00{n}/{name.split('/')[0]}" for n in (1, 2)))
    assert graded.verdicts == {"s001": ["correct", "missing"], "s002": ["correct", "missing"]}


@pytest.mark.parametrize("layout", ["{s}/q1.txt", "{s}_q1.txt", "hw3_{s}_q1_v2.txt", "q1/{s}.txt",
                                    "{s}_hw3/q1.txt"])
def test_initials_that_look_like_a_homework_or_a_version_are_students(work, layout):
    work.write("hw.yaml", regex_homework("q1", "q2"))
    ids = ["ab12", "cd345", "hw42", "hw423", "ps31", "tp2", "v12"]
    work.write_all({layout.format(s=id): answer(1) for id in ids} | {"hw3/q1.txt": "a"})
    graded = work.grade("class")
    assert {student.removesuffix("_hw3"): verdicts[0]
            for student, verdicts in graded.verdicts.items()} == dict.fromkeys(ids, "correct")


@pytest.mark.parametrize("count", [3, 4, 9])
def test_sections_of_one_student_each(two, count):
    two.write_all({f"{'nsewabcde'[n]}campus/s00{n}/q1.txt": answer(1) for n in range(count)})
    assert list(two.grade("class").verdicts) == [f"s00{n}" for n in range(count)]


def test_a_refusal_shows_each_layouts_students_and_a_roster_settles_it(two):
    two.write_all({"north/alder/q1.txt": "a", "south/birch/q1.txt": "a"}, folder="my class")
    assert two.run("grade", "hw.yaml", "my class", status=2).stderr.endswith("""
  myhill grade hw.yaml 'my class' --layout '{student}/**'
    # 2 students: north, south
  myhill grade hw.yaml 'my class' --layout '{section}/{student}/{exercise}.*'
    # 2 students: alder, birch
""")
    two.write("roster.txt", "alder\nbirch\n")
    assert list(two.grade("my class", "--roster", "roster.txt").verdicts) == ["alder", "birch"]


@pytest.mark.parametrize("layout", ["{s}/q1.txt", "{s}_q1.txt", "q1/{s}.txt", "{s}_hw3_q1.txt"])
def test_no_name_is_dropped_or_shortened_for_being_a_word(two, layout):
    names = ["Alder", "Ann Page", "Birch", "Class", "Final", "Key", "Late F", "New"]
    two.write_all({layout.format(s=name): answer(1) for name in names})
    assert two.grade("class").verdicts == dict.fromkeys(names, ["correct", "missing"])


def test_a_name_with_a_version_word_holds_both_back(two):
    two.write_all({f"{name}.txt": "Q1: b\nQ2: a" for name in ["alder", "alder_final", "birch"]})
    assert two.grade("class").verdicts == {
        "alder": ["undecided"] * 2, "alder_final": ["undecided"] * 2, "birch": ["incorrect"] * 2}


def test_a_templates_placeholder_is_no_id(two):
    two.write_all({f"s00{n}.yaml": f"student: your-id\nanswers:\n  q{n}: {answer(n)}"
                   for n in (1, 2)})
    assert two.grade("class").verdicts == {"s001": ["correct", "missing"],
                                           "s002": ["missing", "correct"]}


def test_a_platform_can_be_named(work):
    work.write("c.zip", DOWNLOADS["canvas.zip"])
    assert work.grade("c.zip", "--layout", "canvas").output == work.grade("c.zip").output
    refusal = work.run("grade", "hw.yaml", "c.zip", "--layout", "moodle", status=2).stderr
    assert "platform" in refusal


def test_a_student_has_one_id_whether_present_or_absent(work):
    work.write("roster.csv", "Student,ID,SIS Login ID,Section\nS 1,311,s001,A\nS 2,312,s002,A\n")
    for week, number in [("one", 311), ("two", 312)]:
        work.write(f"{week}/name_{number}_9001_q2.txt", "b")
        assert list(work.grade(week, "--roster", "roster.csv").verdicts) == ["s001", "s002"]
    work.write("marks.yaml", "overrides: [{student: name_312, exercise: q2, score: 1}]")
    assert work.grade("two", "--roster", "roster.csv", "--overrides", "marks.yaml").results[
        "s002", "q2"]["score"] == 1


@pytest.mark.parametrize("name", ["{s}/q1 {stem}.jff", "{s}/{stem}_q1.jff", "{s}_q1_{stem}.jff"])
def test_real_jflap_files_need_no_flag(work, name):
    files = [path for path in sorted(corpus("jflap7").rglob("*.jff"))
             if not any(c.isdigit() for c in path.stem)]
    work.write_all({name.format(s=f"s{n:03}", stem=path.stem): path.read_bytes()
                    for n, path in enumerate(files)})
    assert len(files) > 5 and list(work.grade("class").verdicts) == [
        f"s{n:03}" for n in range(len(files))]


ATTEMPT = "Homework 3_{}_attempt_2030-02-01-09-15-00_q{}.txt"


@pytest.mark.parametrize("names, students", [
    (["q1_dfa_s001.txt", "q2_regex_s001.txt", "q1_dfa_s002.txt"], ["s001", "s002"]),
    (["q1/alder_dfa.txt", "q2/alder_regex.txt", "q1/birch_dfa.txt"], ["alder", "birch"]),
    (["cs301_q1_alder.txt", "cs301_q2_alder.txt", "cs301_q1_birch.txt"], ["alder", "birch"]),
    (["s001_Feb 1, 2030 926 PM_q1.txt", "s001_Feb 2, 2030 1015 AM_q2.txt", "s002_q1.txt"],
     ["s001", "s002"]),
    (["Q1 (File responses)/mine - S One.txt", "Q2 (File responses)/work - S One.txt",
      "Q1 (File responses)/mine - S Two.txt"], ["S One", "S Two"]),
    (["alder/q1.txt", "birch/q1.txt", "emailed/elm/q1.txt", "solution.txt"],
     ["alder", "birch", "elm"]),
    (["ab12/q1.txt", "cd34/q1.txt", "ps3/q1.txt"], ["ab12", "cd34", "ps3"]),
    (["FA21-001_q1.txt", "FA21-002_q1.txt", "FA22-003_q1.txt"],
     ["FA21-001", "FA21-002", "FA22-003"]),
    (["ab123_q1.txt", "cd456_q1.txt", "ef789_q1.txt", "cs301_elm_q1.txt", "cs301_fir_q1.txt"],
     ["ab123", "cd456", "cs301_elm", "cs301_fir", "ef789"]),
    ([ATTEMPT.format(id, 1) for id in ["a_elm", "b_elm", "fir"]], ["a_elm", "b_elm", "fir"])],
    ids=range(10))
def test_other_words_in_a_name_neither_split_nor_merge_students(two, names, students):
    two.write_all({name: answer(2 if "q2" in name.lower() else 1) for name in names})
    verdicts = two.grade("class").verdicts
    assert list(verdicts) == students and all(each[0] == "correct" for each in verdicts.values())


@pytest.mark.parametrize("first, second, other", [
    ("alder_20300201_q1.txt", "alder_20300203_q2.txt", "{}_q1.txt"),
    ("q1/mine - S Alder.txt", "q2/other - S Alder.txt", "q1/{}.txt"),
    ("honours/alder/q1.txt", "honours/birch/q2.txt", "{}/q1.txt")])
def test_files_that_may_be_one_students_or_two_wait(two, first, second, other):
    others = ["elm", "fir", "oak"]
    two.write_all({first: answer(1), second: answer(2)} |
                  {other.format(name): answer(1) for name in others})
    verdicts = two.grade("class").verdicts
    assert [verdicts.pop(name) for name in others] == [["correct", "missing"]] * 3
    assert verdicts and all("undecided" in each for each in verdicts.values())


def test_brightspaces_roster_has_a_sign_before_each_id(two):
    two.write("roster.csv", "OrgDefinedId,Username,End-of-Line Indicator\n#1,#s001,#\n#2,#s002,#\n")
    two.write("class/s001/q1.txt", answer(1))
    assert list(two.grade("class", "--roster", "roster.csv").verdicts) == ["s001", "s002"]
