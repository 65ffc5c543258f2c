"""The benchmarks behind docs/performance.md. Run them with ci/bench."""

import argparse
import json
import statistics
import subprocess
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path

import oversized
import workloads
import yaml
from copiers import similar
from goals import goals, startup
from growth import growth
from load import hosting, play_class, serving
from measure import MYHILL, ROOT, cores, milliseconds, verdicts, with_peak_memory, write_class
from page_times import time_page
from peer_libraries import all_peers, read_pairs, require_agreement, write_pairs
from variants import variants


def peers(scratch: Path, options: argparse.Namespace) -> None:
    commands = all_peers(scratch)
    loads = {path.stem: read_pairs(path) for path in options.pairs} or {
        "class of 10,000": list(workloads.textbook_class(10_000)),
        "long regexes": [workloads.multiples(15)],
        "n = 20, equal": [workloads.far_from_the_end(20, True)],
        "n = 20, different": [workloads.far_from_the_end(20, False)]}
    for name, pairs in loads.items():
        grade = write_class(scratch, pairs)
        output, memory = with_peak_memory(grade) or ("", 0)
        every_core = milliseconds(grade, 31, scratch / "out")
        with cores(1):
            one_core = milliseconds(grade, 31, scratch / "out")
        print(f"{name}: {verdicts(output).count('correct')} of {len(pairs)} correct\n"
              f"  myhill    {every_core:9.1f} ms {memory:6.0f} MiB  (one core: {one_core:.1f} ms)")
        file = write_pairs(scratch, pairs)
        for peer, command in commands.items():
            times = []
            for _ in range(3):
                run = with_peak_memory([*command, file], options.patience)
                if run is None:
                    print(f"  {peer:9} over {options.patience} s")
                    break
                require_agreement(output, run[0], f"{peer} on {name}")
                times.append(float(run[0].split()[1]))
                if times[0] > 5000 or len(times) == 3:
                    median = sorted(times)[len(times) // 2]
                    print(f"  {peer:9} {median:9.1f} ms {run[1]:6.0f} MiB  "
                          f"{median / every_core:.1f}x ({median / one_core:.1f}x on one core)")
                    break


def blowup(scratch: Path, _: argparse.Namespace) -> None:
    for equal in (True, False):
        grade = write_class(scratch, [workloads.far_from_the_end(40, equal)])
        taken = milliseconds(grade, 51, scratch / "out")
        print(f"n = 40: {verdicts((scratch / 'out').read_text())[0]} in {taken:.1f} ms")


def scale(scratch: Path, _: argparse.Namespace) -> None:
    base = list(workloads.textbook_class(10_000))
    before = 0.0
    for copies in (1, 10, 100):
        # Padding makes every text distinct, so none is graded from the cache.
        grade = write_class(scratch, ((reference, " " * (i // 10) + answer + " " * (i % 10))
                                      for reference, answer in base for i in range(copies)))
        taken = milliseconds(grade, 21 if copies < 100 else 5)
        memory = (with_peak_memory(grade) or ("", 0))[1]
        growth = f", {taken / before:.1f}x the time" if before else ""
        print(f"{copies * len(base):,} answers: {taken:.0f} ms, {memory:.0f} MiB{growth}")
        before = taken


def folders(scratch: Path, _: argparse.Namespace) -> None:
    pairs = list(workloads.textbook_class(10_000))
    keys = list(dict(pairs))[:3]
    answers = [[answer for reference, answer in pairs if reference == key] for key in keys]
    write_class(scratch, [(key, key) for key in keys])
    times = []
    for size in (3_000, 30_000):
        for number in range(size):
            folder = scratch / f"class{size}/s{number:06}"
            folder.mkdir(parents=True)
            for i, given in enumerate(answers):
                (folder / f"q{i}.txt").write_text(given[number % len(given)])
        grade: list[str | Path] = [MYHILL, "grade", scratch / "assignment.json",
                                   scratch / f"class{size}", "--format", "json"]
        output, memory = with_peak_memory(grade) or ("", 0)
        if len(verdicts(output)) != 3 * size or set(verdicts(output)) != {"correct", "incorrect"}:
            raise SystemExit("the class was misread")
        times.append(milliseconds(grade, 11))
        print(f"{size:,} folders of 3 files: {times[-1]:.0f} ms, {memory:.0f} MiB")
    print(f"ten times the folders: {times[1] / times[0]:.1f}x the time")


def proofs(scratch: Path, _: argparse.Namespace) -> None:
    def timed(spec: Path, answer: object) -> tuple[float, str]:
        text = answer if isinstance(answer, str) else json.dumps(answer)
        taken = milliseconds([MYHILL, "check", spec, text, "--format", "json"], 3, scratch / "out",
                             check=False)
        result = json.loads((scratch / "out").read_text())
        return taken, result.get("assurance", result["verdict"])

    def report(name: str, runs: list[tuple[float, str]]) -> None:
        times = [taken for taken, _ in runs]
        print(f"{name}: median {statistics.median(times):.0f} ms, slowest {max(times):.0f} ms, "
              f"{dict(Counter(outcome for _, outcome in runs))}")

    for method in ["pumping", "fooling-sets", "closure-arguments"]:
        specs = [spec for spec in sorted((ROOT / "exercises" / method).glob("*.yaml"))
                 if "\nvary:" not in spec.read_text()]
        report(method, [timed(spec, answer) for spec in specs for answer in yaml.load(
            spec.read_text(), yaml.BaseLoader).get("solutions", [])])
    runs = []
    for language, answer in workloads.SLY_PROOFS:
        (scratch / "q.json").write_text(json.dumps(
            {"kind": "nonregular", "alphabet": "ab", "language": {"set": language}}))
        runs.append(timed(scratch / "q.json", answer))
    report("proofs that fail rarely or late", runs)
    class_of_proofs(scratch)


def class_of_proofs(scratch: Path) -> None:
    textbook = {
        "anbn": "a^(P) b^(P)", "more-as": "a^(P+1) b^(P)", "equal-counts": "0^(P) 1^(P)",
        "pairs-then-cs": "(ab)^(P) c^(P)", "doubled-words": "a^(P) b a^(P) b",
        "mirrored-words": "a^(P) bb a^(P)", "palindromes": "a^(P) b a^(P)",
        "squares": "1^((P)^2)", "powers-of-two": "a^(2^(P))", "factorials": "a^((P)!)"}
    (scratch / "all.json").write_text(json.dumps(
        {"exercises": [str(ROOT / f"exercises/pumping/{name}.yaml") for name in textbook]}))
    variants = [("p", 2), ("p", 0), ("p+1", 3), ("2p", 2), ("p", 1)]
    (scratch / "class.jsonl").write_text("\n".join(json.dumps({"student": f"s{n:03}", "answers": {
        name: {"word": word.replace("P", variants[n % 5][0]), "i": variants[n % 5][1]}
        for name, word in textbook.items()}}) for n in range(50)))
    taken = milliseconds([MYHILL, "grade", scratch / "all.json", scratch / "class.jsonl",
                          "--format", "json"], 1, scratch / "out")
    found = [r["verdict"] for r in json.loads((scratch / "out").read_text())["results"]]
    print(f"500 proofs, 50 distinct: {taken:.0f} ms, {dict(Counter(found))}")


def constructions(scratch: Path, _: argparse.Namespace) -> None:
    bank = ROOT / "exercises/closure-proofs"
    times = [milliseconds([MYHILL, "check", spec, answer], 5)
             for spec in sorted(bank.glob("*.yaml"))
             for answer in yaml.load(spec.read_text(), yaml.BaseLoader)["solutions"]]
    print(f"{len(times)} solutions: median {statistics.median(times):.0f} ms, "
          f"slowest {max(times):.0f} ms")
    for name, answer in oversized.CONSTRUCTIONS.items():
        (scratch / "class.jsonl").write_text(
            json.dumps({"student": "s001", "answers": {"star-of-any-dfa": answer}}))
        grade: list[str | Path] = [MYHILL, "grade", bank / "star-of-any-dfa.yaml",
                                   scratch / "class.jsonl", "--format", "json"]
        output, memory = with_peak_memory(grade) or ("", 0)
        print(f"{name}: {json.loads(output)['results'][0]['verdict']}, "
              f"{milliseconds(grade, 3):.0f} ms, {memory:.0f} MiB")


def limits(scratch: Path, _: argparse.Namespace) -> None:
    (scratch / "q.yaml").write_text(oversized.SPEC)
    whole_class = ("100,000 students", "class.jsonl", lambda: oversized.large_class(100_000), "")
    for number, (name, file, make, _verdict) in enumerate([*oversized.CASES, whole_class]):
        path = scratch / str(number) / "s001" / file
        path.parent.mkdir(parents=True)
        content = make()
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        grade: list[str | Path] = ["prlimit", f"--as={2 << 30}", MYHILL, "grade",
                                   scratch / "q.yaml", path.parents[1], "--format", "json"]
        output, memory = with_peak_memory(grade) or ("", 0)
        taken = milliseconds(["sh", "-c", 'exec "$@" 2>&1', "sh", *grade], 1)
        print(f"{name}: {verdicts(output)[0]}, {taken:.0f} ms, {memory:.0f} MiB")
    for language in oversized.TARGETS:
        (scratch / "t.yaml").write_text(oversized.target_spec(language))
        taken = milliseconds(["sh", "-c", '"$@" 2>&1 | grep -q "the limit"', "sh", MYHILL, "show",
                              scratch / "t.yaml"], 3)
        print(f"{language}: refused, {taken:.0f} ms")


def server(_scratch: Path, _options: argparse.Namespace) -> None:
    with serving(MYHILL, ROOT / "exercises/sample-class/homework.yaml") as port:
        latencies, errors = play_class(port, 200, 30)
    median, slow = (latencies[int(share * len(latencies))] for share in (0.5, 0.99))
    print(f"200 clients for 30 s: {len(latencies):,} requests, {len(errors)} errors, "
          f"median {median:.1f} ms, 99th percentile {slow:.1f} ms")
    if errors:
        raise SystemExit(errors[0])


def page(scratch: Path, _: argparse.Namespace) -> None:
    subprocess.run([MYHILL, "site", ROOT / "exercises", "--out", scratch / "site"], check=True,
                   stdout=subprocess.DEVNULL)
    size = sum(file.stat().st_size for file in (scratch / "site").iterdir())
    print(f"the bank's site: {size / 2**20:.1f} MiB")
    for name, server_of_page in [("static", hosting(scratch / "site")),
                                 ("served", serving(MYHILL, ROOT / "exercises"))]:
        with server_of_page as port:
            first, later = time_page(f"http://127.0.0.1:{port}/", scratch)
        for what, times in [("first verdict", first), *later.items()]:
            print(f"{name}, {what}: median {statistics.median(times):.0f} ms, "
                  f"slowest {max(times):.0f} ms of {len(times)}")


BENCHMARKS: dict[str, Callable[[Path, argparse.Namespace], None]] = {
    bench.__name__: bench
    for bench in (goals, peers, blowup, scale, folders, growth, similar, startup, proofs,
                  constructions, variants, limits, server, page)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help=f"of {', '.join(BENCHMARKS)} (default: all)")
    parser.add_argument("--pairs", nargs="+", type=Path, default=[],
                        help="for goals and peers: files of reference<TAB>answer lines, grouped by "
                        "reference")
    parser.add_argument("--patience", type=int, default=60, help="seconds allowed to each peer")
    options = parser.parse_args()
    # The goals include the start-up.
    for name in options.names or [name for name in BENCHMARKS if name != "startup"]:
        print(f"== {name}", flush=True)
        with tempfile.TemporaryDirectory() as scratch:
            BENCHMARKS[name](Path(scratch), options)


if __name__ == "__main__":
    main()
