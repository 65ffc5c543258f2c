"""Builds the small programs that put the same pairs to libfa, foma and dk.brics."""

import subprocess
from pathlib import Path

from measure import verdicts
from workloads import Pair

SOURCES = Path(__file__).parent / "peers"
BRICS = "/usr/share/java/automaton.jar"


def native_peers(scratch: Path) -> dict[str, list[str | Path]]:
    subprocess.run(["g++", "-O2", SOURCES / "native.cpp", "-o", scratch / "native", "-lfa",
                    "-lfoma", "-lz"], check=True)
    return {name: [scratch / "native", name] for name in ("libfa", "foma")}


def all_peers(scratch: Path) -> dict[str, list[str | Path]]:
    subprocess.run(["javac", "-cp", BRICS, "-d", scratch, SOURCES / "Brics.java"], check=True)
    return native_peers(scratch) | {
        "dk.brics": ["java", "-Xss512m", "-cp", f"{BRICS}:{scratch}", "Brics"]}


def read_pairs(path: Path) -> list[Pair]:
    return [(row[0], row[1]) for row in map(str.split, path.read_text().splitlines())]


def write_pairs(scratch: Path, pairs: list[Pair]) -> Path:
    (scratch / "pairs").write_text("".join(f"{a}\t{b}\n" for a, b in pairs))
    return scratch / "pairs"


def require_agreement(our_output: str, peer_output: str, what: str) -> None:
    theirs = ["correct" if bit == "1" else "incorrect" for bit in peer_output.split()[0]]
    if verdicts(our_output) != theirs:
        raise SystemExit(f"the verdicts differ: {what}")
