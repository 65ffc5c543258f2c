"""The figures that myhill is held to, each beside its goal. A wrong verdict stops the run."""

import argparse
import json
import shutil
import statistics
import subprocess
from pathlib import Path

import workloads
from measure import MYHILL, ROOT, cores, milliseconds, verdicts, write_class
from page_times import time_report
from peer_libraries import native_peers, read_pairs, require_agreement, write_pairs
from workloads import Pair

ROUNDS = 21
WITH_ADVICE = {"feedback": "hint", "scoring": "partial"}


def row(work: str, figures: str, goal: str, is_met: bool) -> None:
    print(f"{work}: {figures} (goal: {goal}{'' if is_met else '; NOT MET'})")


def whole_class(scratch: Path, libfa: list[str | Path], pairs: list[Pair]) -> None:
    (scratch / "advice").mkdir(exist_ok=True)
    commands: dict[str, list[str | Path]] = {
        "libfa": [*libfa, write_pairs(scratch, pairs)],
        "bare": write_class(scratch, pairs),
        "warm": write_class(scratch, pairs),
        "advised": [*write_class(scratch / "advice", pairs, WITH_ADVICE), "--out",
                    scratch / "reports"]}
    commands["again"] = commands["advised"]
    times: dict[str, list[float]] = {name: [] for name in commands}
    # In turns, so that a slow spell of the machine falls on all of them.
    for _ in range(ROUNDS):
        shutil.rmtree(scratch / "reports", ignore_errors=True)
        for name, command in commands.items():
            with cores(2 if name in ("advised", "again") else 1):
                times[name].append(milliseconds(command, 1, scratch / name))
    for name in ("bare", "warm", "advised", "again"):
        require_agreement((scratch / name).read_text(), (scratch / "libfa").read_text(),
                          f"libfa and the {name} class")
    peer, bare, warm, advised, again = (statistics.median(taken) for taken in times.values())
    row(f"{len(pairs):,} answers, one core",
        f"{bare:.1f} ms, libfa {peer:.0f} ms, {peer / bare:.1f}x as fast", "8x", peer >= 8 * bare)
    row("the same, straight after itself", f"{warm:.1f} ms, {peer / warm:.1f}x as fast", "8x",
        peer >= 8 * warm)
    row("with hints, partial credit and --out, two cores",
        f"{advised:.0f} ms, {advised / peer:.2f}x libfa's time", "2x", advised <= 2 * peer)
    row("the same again, into the same folder", f"{again:.0f} ms, {again / peer:.2f}x libfa's time",
        "2x", again <= 2 * peer)
    report = scratch / "reports/report.html"
    megabytes = report.stat().st_size / 1e6
    ready, student = time_report(report, scratch)
    row("its report.html", f"{megabytes:.2f} MB, {megabytes / 2:.2f}x the goal; ready in "
        f"{ready:.0f} ms, a student's page in {student:.0f} ms", "2 MB", megabytes < 2)


def startup(scratch: Path, _: argparse.Namespace) -> None:
    subprocess.run(["g++", "-O2", "-x", "c++", "-", "-o", scratch / "empty"], check=True,
                   input=b"int main() {}")
    check = f"{MYHILL} check {ROOT}/exercises/regexes/ends-in-01.yaml (0+1)*1"
    medians: list[list[float]] = []
    for _round in range(5):
        subprocess.run(["hyperfine", "-N", "-i", "--warmup", "20", "--runs", "200", "--output",
                        scratch / "out", "--export-json", scratch / "times", scratch / "empty",
                        check], check=True, capture_output=True)
        medians.append([1000 * run["median"]
                        for run in json.loads((scratch / "times").read_text())["results"]])
    if 'matches "1"' not in (scratch / "out").read_text():
        raise SystemExit("check gave no counterexample")
    empty, ours = (statistics.median(pair[which] for pair in medians) for which in (0, 1))
    row("check", f"{ours:.2f} ms, an empty C++ program {empty:.2f} ms, {ours / empty:.1f}x", "4x",
        ours <= 4 * empty)


def decide(scratch: Path, work: str, language: object, answer: str, expected: str) -> None:
    """No peer finishes these, so the verdict is one that follows from how the case was made."""
    (scratch / "q.json").write_text(json.dumps(
        {"kind": "regex", "alphabet": "ab", "language": language}))
    (scratch / "q.jsonl").write_text(json.dumps({"student": "s001", "answers": {"q": answer}}))
    taken = milliseconds([MYHILL, "grade", scratch / "q.json", scratch / "q.jsonl", "--format",
                          "json"], 5, scratch / "out")
    [verdict] = verdicts((scratch / "out").read_text())
    if verdict not in (expected, "undecided"):
        raise SystemExit(f"{work}: {verdict}, which is wrong")
    row(work, f"{verdict} in {taken:.0f} ms, {taken / 1000:.3f}x the goal", "decided in 1 s",
        verdict == expected and taken < 1000)


def hard_languages(scratch: Path) -> None:
    for n in (24, 40):
        reference, answer = workloads.equal_far_apart(n)
        work = f"two equal symbols with {n} between them"
        decide(scratch, work, {"regex": reference}, answer, "correct")
        decide(scratch, f"{work}, answered with {n - 2}", {"regex": reference},
               workloads.equal_far_apart(n - 2)[1], "incorrect")
    target = {"not": {"regex": "(a|b)*a(a|b){30}"}}
    decide(scratch, "not Σ*aΣ^30", target, "(a|b)*b(a|b){30}|(a|b){0,30}", "correct")
    decide(scratch, "not Σ*aΣ^30, without the short words", target, "(a|b)*b(a|b){30}", "incorrect")
    decide(scratch, "a? 50,000 times, for a*", {"regex": "a*"}, "a?" * 50_000, "incorrect")


def goals(scratch: Path, options: argparse.Namespace) -> None:
    libfa = native_peers(scratch)["libfa"]
    for pairs in [*map(read_pairs, options.pairs)] or [list(workloads.textbook_class(10_000))]:
        whole_class(scratch, libfa, pairs)
    startup(scratch, options)
    hard_languages(scratch)
