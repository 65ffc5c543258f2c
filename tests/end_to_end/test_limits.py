import resource
import signal
import subprocess
import time

import pytest
from conftest import MYHILL, SANITIZED
import oversized  # in tests/bench, which conftest puts on the path


def cap_memory():
    # The sanitizers reserve terabytes of address space.
    if not SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30))


@pytest.mark.parametrize("case", oversized.CASES, ids=lambda case: case[0])
def test_an_oversized_input_gets_its_verdict_and_the_rest_is_graded(work, case):
    _, name, content, verdict = case
    work.write("hw.yaml", oversized.SPEC)
    work.write(f"class/s001/{name}", content())
    work.write("class/s002/q.txt", "a*")
    graded = work.grade("class", preexec_fn=cap_memory)
    assert graded.verdicts == {"s001": [verdict], "s002": ["correct"]}
    assert "out of memory" not in graded.text("s001", "q")


def test_100000_students(work):
    work.write("hw.yaml", oversized.SPEC)
    work.write("class.jsonl", oversized.large_class(100_000))
    verdicts = list(work.grade("class.jsonl", preexec_fn=cap_memory).verdicts.values())
    assert (len(verdicts), verdicts.count(["correct"])) == (100_000, 2000)


def test_an_instructor_can_raise_a_limit(work):
    answer = "Σ*a|a{200000}"
    assert '"repeat"' in work.run("check", "hw.yaml#q2", answer, status=1).stdout
    work.run("check", "hw.yaml#q2", answer, "--limit", "repeat=200000")
    work.write("hw.yaml", work.read("hw.yaml").replace("defaults: {",
                                                       "defaults: {limits: {repeat: 200000}, "))
    work.run("check", "hw.yaml#q2", answer)


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.fixture
def earlier_reports(work):
    work.write("hw.yaml", oversized.SPEC)
    work.write("class.jsonl", oversized.large_class(3))
    work.run("grade", "hw.yaml", "class.jsonl", "--out", "out")
    return snapshot(work.path / "out")


def test_a_failed_write_leaves_earlier_reports_whole(work, earlier_reports):
    work.write("class.jsonl", oversized.large_class(500))
    done = work.run("grade", "hw.yaml", "class.jsonl", "--out", "out", status=2,
                    preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000)))
    assert "cannot write" in done.stderr
    assert snapshot(work.path / "out") == earlier_reports


def test_a_full_standard_output_is_an_error(work):
    with open("/dev/full", "w") as full:
        assert subprocess.run([MYHILL, "check", work.path / "hw.yaml#q2", "Σ*a"], stdout=full,
                              stderr=subprocess.DEVNULL).returncode == 2


def test_an_interrupted_run_leaves_earlier_reports_whole(work, earlier_reports):
    work.write("class.jsonl", oversized.large_class(20_000))
    # Nothing reads the output yet, so the run cannot finish before the signal.
    with subprocess.Popen([MYHILL, "grade", "hw.yaml", "class.jsonl", "--out", "out",
                           "--format", "json"], cwd=work.path, stdout=subprocess.PIPE) as run:
        while run.poll() is None and not (work.path / "out/.myhill-staging").exists():
            time.sleep(0.01)
        run.send_signal(signal.SIGINT)
        run.communicate()
    assert run.returncode == 2
    assert snapshot(work.path / "out") == earlier_reports
