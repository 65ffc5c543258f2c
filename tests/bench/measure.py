"""Runs the real program and times whole processes."""

import contextlib
import json
import os
import statistics
import subprocess
import time
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from workloads import Pair

ROOT = Path(__file__).resolve().parents[2]
MYHILL = os.environ.get("MYHILL", str(ROOT / "build/myhill"))

Command = Sequence[str | Path]


def milliseconds(command: Command, runs: int, output: Path = Path(os.devnull),
                 check: bool = True, stderr: int | None = None) -> float:
    """The median wall time."""
    times = []
    for _ in range(runs):
        with output.open("w") as sink:
            began = time.perf_counter()
            subprocess.run(command, stdout=sink, stderr=stderr, check=check)
            times.append(1000 * (time.perf_counter() - began))
    return statistics.median(times)


@contextlib.contextmanager
def cores(count: int) -> Iterator[None]:
    """For the commands run inside it. Starting each through taskset would add to its time."""
    allowed = os.sched_getaffinity(0)
    os.sched_setaffinity(0, sorted(allowed)[:count])
    try:
        yield
    finally:
        os.sched_setaffinity(0, allowed)


def with_peak_memory(command: Command, patience: int = 600) -> tuple[str, float] | None:
    """The output and the peak resident MiB, or nothing if the command took too long."""
    done = subprocess.run(["/usr/bin/time", "-f", "%M", "timeout", str(patience), *command],
                          capture_output=True, text=True)
    if done.returncode == 124:
        return None
    done.check_returncode()
    return done.stdout, int(done.stderr.split()[-1]) / 1024


def write_class(folder: Path, pairs: Iterable[Pair],
                options: dict[str, str] | None = None) -> list[str | Path]:
    """One exercise per reference and one student per answer to it. Gives the grading command."""
    answers: dict[str, list[str]] = {}
    for reference, answer in pairs:
        answers.setdefault(reference, []).append(answer)
    (folder / "assignment.json").write_text(json.dumps({
        "defaults": {"kind": "regex", "alphabet": ["a", "b"], "plus": "repeat", **(options or {})},
        "exercises": [{"id": f"q{i}", "language": {"regex": reference}}
                      for i, reference in enumerate(answers)]}))
    with (folder / "class.jsonl").open("w") as lines:
        for number, row in enumerate(zip(*answers.values(), strict=True)):
            given = {f"q{i}": answer for i, answer in enumerate(row)}
            print(json.dumps({"student": f"s{number:06}", "answers": given}), file=lines)
    return [MYHILL, "grade", folder / "assignment.json", folder / "class.jsonl", "--format", "json"]


def verdicts(output: str) -> list[str]:
    """By exercise and then by student, which is the order of the pairs."""
    results = json.loads(output)["results"]
    return [r["verdict"] for r in sorted(results, key=lambda r: int(r["exercise"].strip("q") or 0))]
