import json
import os
import pty
import subprocess
import time

from conftest import MYHILL, ROOT
import workloads  # in tests/bench, which conftest puts on the path
from measure import write_class


def write_mixed_class(work):
    """Regexes, DOT files and proofs, under a work limit that only some answers fit."""
    pairs = list(workloads.textbook_class(4000))[:600]
    work.write("hw.yaml", json.dumps({"defaults": {"alphabet": "ab"}, "exercises": [
        {"id": "q1", "kind": "regex", "language": {"regex": pairs[0][0]}, "limits": {"work": 350}},
        {"id": "q2", "kind": "any", "language": {"symbol_at": {"position": -20, "is": "a"}},
         "limits": {"work": 200_000}, "feedback": "hint", "scoring": "partial"},
        {"id": "q3", "kind": "nonregular", "language": {"set": "{ a^n b^n }"}}]}))
    lines = []
    for n, (_, answer) in enumerate(pairs):
        drawing = f"digraph {{ s [shape=point]; s -> p; p -> q{n} [label=a] }}" + " /*" * (n % 2)
        lines.append(json.dumps({"student": f"s{n:03}", "answers": {
            "q1": answer, "q2": drawing if n % 3 else f"Σ*aΣ^{{{n % 25}}}",
            "q3": f"{{word: a^p{' ' * (n % 7)}b^p, i: {n % 3}}}"}}))
    work.write("class.jsonl", "\n".join(lines))
    work.write("reversed.jsonl", "\n".join(reversed(lines)))


def without_lines(results):
    """A message about a place names the student's file and line, which the order does change."""
    for result in results:
        for message in result["messages"]:
            if "line" in message:
                label = f"{message.pop('file')}:{message.pop('line')}"
                message["text"] = message["text"].removeprefix(label)
    return results


def test_results_do_not_depend_on_threads_or_order(work):
    write_mixed_class(work)
    one, eight = (work.run("grade", "hw.yaml", "class.jsonl", "--format", "json", "--jobs", jobs)
                  for jobs in ["1", "8"])
    assert one.stdout == eight.stdout
    results = json.loads(one.stdout)["results"]
    assert {result["verdict"] for result in results} == {"correct", "incorrect", "undecided"}
    backwards = work.json("grade", "hw.yaml", "reversed.jsonl", "--jobs", "3")["results"]
    assert without_lines(backwards) == without_lines(results)


def test_reports_do_not_depend_on_threads(work):
    grade = write_class(work.path, workloads.textbook_class(4000),
                        {"feedback": "hint", "scoring": "partial"})[1:]
    written = []
    for jobs in ["1", "3", "8"]:
        printed = work.run(*grade, "--jobs", jobs, "--out", jobs).stdout
        assert printed == work.read(f"{jobs}/results.json")
        written.append({path.relative_to(work.path / jobs): path.read_bytes()
                        for path in work.path.glob(f"{jobs}/**/*") if path.is_file()})
    assert len(written[0]) > 200 and written[0] == written[1] == written[2]


def test_verify_does_not_depend_on_threads(work):
    assert len({work.run("verify", ROOT / "exercises/constructions", "--format", "json",
                         "--jobs", jobs).stdout for jobs in ["1", "8"]}) == 1


def test_a_run_that_lasts_shows_progress_on_a_terminal(work):
    work.write("class.jsonl", "\n".join(
        json.dumps({"student": f"s{n}", "answers": {"q2": f"a{{{n % 100}}}b{{{n // 100}}}"}})
        for n in range(5000)))
    reader, terminal = pty.openpty()
    with subprocess.Popen([MYHILL, "grade", "hw.yaml", "class.jsonl", "--format", "json",
                           "--jobs", "1"], cwd=work.path, stdout=subprocess.PIPE,
                          stderr=terminal) as run:
        # The run waits on its full pipe, so it lasts over a second however fast it is.
        run.stdout.read(1)
        time.sleep(1.2)
        run.communicate()
    os.set_blocking(reader, False)
    assert b" of 5000 answers" in os.read(reader, 1000)
