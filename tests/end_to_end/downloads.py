"""One small class, as each platform would export it."""

import csv
import html
import io
import tarfile
import zipfile

from conftest import EVEN_AS

WRONG_DFA = "a b\n->*e o e\no e e\n"
# Student number, then the answers to q1 and q2.
CLASS = [(1, EVEN_AS, "(a+b)*a"), (2, WRONG_DFA, "[ab]*a"), (3, EVEN_AS, "(a ∪ ε)*")]
MARKS = [[1, 2], [0, 2], [1, 0]]


def zipped(files):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return buffer.getvalue()


def tarred(files):
    buffer = io.BytesIO()
    with tarfile.open(fileobj=buffer, mode="w:gz") as archive:
        for name, content in files.items():
            data = content if isinstance(content, bytes) else content.encode()
            member = tarfile.TarInfo(name)
            member.size = len(data)
            archive.addfile(member, io.BytesIO(data))
    return buffer.getvalue()


def sheet(rows, **dialect):
    buffer = io.StringIO()
    csv.writer(buffer, **dialect).writerows(rows)
    return buffer.getvalue()


def files_named(first, second=None):
    files = {first.format(n=n, q="q1"): q1 for n, q1, _ in CLASS}
    files.update({(second or first).format(n=n, q="q2"): q2 for n, _, q2 in CLASS})
    return files


def typed(q1, q2):
    lines = ["q1:", *q1.splitlines(), "Q2) " + q2]
    return "".join(f"<p>{html.escape(line).replace(' ', '&nbsp;')}</p>" for line in lines)


def gradescope():
    index = "---\n" + "...\n".join(
        f"submission_5{n}:\n  :submitters:\n  - :name: Student {n}\n    :sid: 's00{n}'\n"
        f"    :email: s00{n}@example.edu\n  :results:\n    output: 'broken\n'\n"
        "  :history:\n  - :submitters:\n    - :sid: other\n" for n, _, _ in CLASS)
    return zipped({"assignment_9_export/submission_metadata.yml": index,
                   **files_named("assignment_9_export/submission_5{n}/{q}.txt")})


def flattened(answer):
    return answer.strip().replace("\n", "   ")


DOWNLOADS = {
    "folders.zip": zipped({**files_named("hw3/s00{n}/work/first_last_L01_{q}.jff.txt",
                                         "hw3/s00{n}/Q02 (1).TXT"), "__MACOSX/._x": "x"}),
    "nested.tar.gz": tarred({f"s00{n}.zip": zipped({"hw3/q1.txt": q1, "hw3/q2.txt": q2})
                             for n, q1, q2 in CLASS}),
    "flat.zip": zipped(files_named("s00{n}_{q}.txt")),
    "sections.zip": zipped({**files_named("section1/s00{n}/{q}.txt")}),
    "canvas.zip": zipped(files_named("s00{n}_31{n}_900{n}_{q}.txt",
                                     "s00{n}_LATE_31{n}_901{n}_{q}-1.txt")),
    "canvas-anonymous.zip": zipped(files_named("anon_x{n}Y_900{n}_{q}.txt")),
    "canvas-quiz.zip": zipped(files_named("last_first31{n}_question_7_900{n}_{q}.txt")),
    "canvas-text.zip": zipped({
        f"s00{n}_31{n}_text.html": f"<!DOCTYPE html><html><head><title>q2: s00{n}</title></head>"
        f"<body><h1>q2: s00{n}</h1><div>{typed(q1, q2)}</div></body></html>"
        for n, q1, q2 in CLASS}),
    "moodle.zip": zipped(files_named("Étudiant {n}_5{n}_assignsubmission_file/{q}.txt")),
    "moodle-3.zip": zipped(files_named("S {n}_5{n}_assignsubmission_file_/sub/{q}.txt",
                                       "S {n}_5{n}_assignsubmission_file_{q}.txt")),
    "moodle-text.zip": zipped({
        f"Participant_5{n}_assignsubmission_onlinetext/onlinetext.html":
        f"<!DOCTYPE html><html><body>{typed(q1, q2)}</body></html>" for n, q1, q2 in CLASS}),
    "blackboard.zip": zipped({
        **files_named("Homework 3_s00{n}_attempt_2030-02-01-09-15-00_{q}.txt"),
        **{f"Homework 3_s00{n}_attempt_2030-02-01-09-15-00.txt":
           f"Name: Student {n} (s00{n})\nAssignment: Homework 3\nCurrent Grade: Needs Grading\n\n"
           "Submission Field:\nThere is no student submission text data for this assignment.\n\n"
           "Comments:\nThere are no student comments for this assignment.\n\nFiles:\n"
           "\tOriginal filename: q1.txt\n" for n, _, _ in CLASS}}),
    "brightspace.zip": zipped(files_named("471{n}-902 - S {n} - Feb 1, 2030 915 AM - {q}.txt",
                                          "471{n}-902 - S {n} - Feb 2, 2030 115 PM/{q}.txt")),
    "gradescope.zip": gradescope(),
    "plain.csv": sheet([["student", "q1", "q2"]] + [[f"s00{n}", a, b] for n, a, b in CLASS]),
    "excel.csv": ("Homework 3\r\n\r\n" + sheet(
        [[" Student ", "Q2", "Question 1"]] + [[f"s00{n} ", b, a] for n, a, b in CLASS],
        delimiter=";")).encode("utf-8-sig"),
    "unicode.txt": sheet([["student", "q1", "q2"]] + [[f"s00{n}", a, b] for n, a, b in CLASS],
                         delimiter="\t").encode("utf-16"),
    "google.csv": sheet(
        [["Timestamp", "Username", "Q1: a DFA, please", "Q2: a regex", "Q2: a regex [Score]"]]
        + [["2030/02/01 9:15:00 PM EST", f"s00{n}@example.edu", a, b, ""] for n, a, b in CLASS]
        + [["2030/02/01 11:00:00 AM EST", "S001@example.edu", "", "b", ""]],
        quoting=csv.QUOTE_ALL),
    "microsoft.csv": sheet(
        [["ID", "Start time", "Completion time", "Email", "Name", "q1", "Points - q1", "q2"]]
        + [[9 - n, "2/1/30 21:00", "2/1/30 21:15", f"s00{n}@example.edu", "", a, "", b]
           for n, a, b in CLASS]),
    "moodle-quiz.csv": sheet(
        [["Last name", "First name", "Email address", "State", "Completed", "Grade/3.00",
          "Question 1", "Response 1", "Question 2", "Response 2"]]
        + [["S", n, f"s00{n}@example.edu", "Finished", "1 February 2030 9:15 AM", "-", "text",
            flattened(a), "text", b] for n, a, b in CLASS]
        + [["S", 1, "s001@example.edu", "In progress", "-", "-", "", "-", "", "-"]]
    ).encode("utf-8-sig"),
}
