"""What Canvas's and Moodle's quizzes leave of rich text, and Brightspace's attempts."""
import pytest
from conftest import RIGHT, answer, regex_homework
from downloads import sheet

REGEX = "{id: q1, kind: regex, alphabet: ab, language: {ends_with: ab}}"
DFA = "{id: q1, kind: dfa, alphabet: ab, language: even-as}"


def classic(cell):
    return [["name", "id", "sis_id", "section", "section_id", "section_sis_id", "submitted",
             "501: Give it.", "1.0", "n correct", "n incorrect", "score"],
            ["S 1", "311", "s001", "A", "5", "", "2030-02-01 21:15:00 UTC", cell, "0.0", 0, 1, 0]]


def new(*cells):
    return [["Name", "ID", "SISID", "SectionIDs", "SectionNames", "SectionSISIDs", "Submitted",
             "ElapsedTime", "Attempt"]
            + ["ItemID", "ItemType", "Give it.", "EarnedPoints", "Status"] * len(cells)
            + ["NumberOfCorrect", "NumberOfIncorrect", "NoResponse", "PointsPossible",
               "OverallScore"],
            ["S 1", "311", "s001", "5", "A", "", "2030-02-01 21:15:00 UTC", "00:10:00", 1]
            + [each for cell in cells for each in ("700", "essay", cell, 0, "Graded")] + [0] * 5]


def moodle(cell):
    return [["Last name", "First name", "ID number", "Status", "Completed", "Grade/1.00",
             "Response 1"], ["1", "S", "s001", "Finished", "1 February 2030  9:15 AM", "-", cell]]


@pytest.mark.parametrize("spec, export, cell, verdict", [
    (REGEX, classic, r"[LaTeX: (a \cup b)^*ab] (/equation_images/x?scale=1)", "correct"),
    (REGEX, classic, "[[ab]^*] (https://example.edu/equation_images/x) ab", "correct"),
    (REGEX, classic, "[LaTeX: a^*] (/equation_images/x)", "incorrect"),
    (REGEX, classic, "[ab] (a|b)*", "incorrect"), (REGEX, classic, "regex.pdf", "undecided"),
    (REGEX, classic, "b\n\n[] (/users/311/files/9/preview)", "undecided"),
    (DFA, classic, "a\n\nb\n\n->*e\n\no\n\ne\n\no\n\ne\n\no", "correct"),
    (DFA, classic, "a\n\nb\n\n->*e\n\no\n\no\n\ne\n\no", "undecided"),
    (REGEX, new, "<p>(a+b)<sup>*</sup>a<s>a</s>b</p>", "correct"),
    (REGEX, new, "<p>a</p>", "incorrect"), (REGEX, new, '<p>a<img src="/f/9"></p>', "undecided"),
    (REGEX, new, "", "missing"),
    (REGEX, moodle, "(A+B)*AB", "correct"), (REGEX, moodle, "(a+b)*_ab_", "correct"),
    (REGEX, moodle, "(a+b)*aa\u0336b", "correct"), (REGEX, moodle, "b   [drawing]", "undecided"),
    (REGEX, moodle, "Attachments: q1.jff (812\u00a0bytes)", "undecided"),
    (REGEX, moodle, "bAttachments: q1.png (12.3KB)", "undecided"),
    (REGEX, moodle, "(a+b)*ab   Attachments: q1.png (1\u00a0bytes)", "correct"),
    (DFA, moodle, "A   \t\tB      \t\t->*e   \t\to   \t\te      \t\to   \t\te   \t\to", "correct"),
    (DFA, moodle, "start: q0   Q0, a -> q1   q0, b -> q0   q1, a -> q0   q1, b -> q1",
     "undecided")],
    ids=lambda value: value if isinstance(value, str) and len(value) < 10 else "")
def test_a_cell_is_graded_as_it_was_typed_or_waits(work, spec, export, cell, verdict):
    work.write("hw.yaml", spec)
    work.write("quiz.csv", sheet(export(cell)))
    assert work.grade("quiz.csv").verdicts == {"s001": [verdict]}


def test_a_new_quiz_has_nothing_left_over(work):
    work.write("hw.yaml", regex_homework("q1", "q2"))
    work.write("quiz.csv", sheet(new(*(f"<p>{answer(n)}</p>" for n in (1, 2)))))
    graded = work.grade("quiz.csv")
    assert (graded.verdicts, graded.notices) == ({"s001": RIGHT}, "")


@pytest.mark.parametrize("earlier, later, verdict", [
    ("Feb 9, 2030 1135 PM", "Feb 10, 2030 915 AM", "correct"),
    ("Mar 1, 2030 1205 AM", "Mar 1, 2030 105 AM", "correct"),
    ("Mar 1, 2030 915 AM", "Mar 1, 2030 115 PM", "correct"),
    ("28 March, 2030 1305", "05 April, 2030 0905", "correct"),
    ("28 maaliskuuta 2030 1305", "5 huhtikuuta 2030 0905", "undecided")])
@pytest.mark.parametrize("joint", ["/", " - "])
def test_brightspaces_attempts_go_by_their_times(work, earlier, later, verdict, joint):
    work.write_all({f"4711-902 - S 1 - {earlier}{joint}q2_v9.txt": "b",
                    f"4711-902 - S 1 - {later}{joint}q2.txt": "Σ*a"})
    assert work.grade("class", "--attempt", "last").verdicts["S 1_4711"][1] == verdict


@pytest.mark.parametrize("day, verdict", [(1, "incorrect"), (3, "undecided")])
def test_a_later_attempt_that_is_not_read_holds_back_a_zero(work, day, verdict):
    work.write_all({"4711-902 - S 1 - Feb 2, 2030 915 AM/q2.txt": "b",
                    f"4711-902 - S 1 - Feb {day}, 2030 915 AM/all.pdf": "%PDF-1.7\n",
                    "index.html": "<html><body><p>Submissions</p></body></html>"})
    assert work.grade("class", "--attempt", "last").verdicts == {"S 1_4711": ["undecided", verdict]}


def test_an_item_that_is_only_text_is_no_question(work):
    work.write("hw.yaml", f"exercises: [{REGEX}]")
    header, row = classic(answer(1))
    work.write("c.csv", sheet([header[:7] + ["500: Read this.", "0.0"] + header[7:],
                               row[:7] + ["", ""] + row[7:]]))
    assert work.grade("c.csv").verdicts == {"s001": ["correct"]}


@pytest.mark.parametrize("zone, verdict", [("-05:00", "correct"), ("+05:00", "incorrect"),
                                           ("- late", "undecided")])
def test_what_follows_a_time_may_be_its_zone(work, zone, verdict):
    work.write("c.csv", sheet([["Timestamp", "student", "q2"],
                               [f"2030-02-01 09:00:00 {zone}", "s001", "Σ*a"],
                               ["2030-02-01 10:00:00 +00:00", "s001", "b"]]))
    assert work.grade("c.csv").verdicts["s001"][1] == verdict
