"""Files of format version 1, as a28576a wrote them with `init`, `convert` and `grade`.

It writes no overrides, so those are only what it read.
"""

import json
import shutil
from pathlib import Path

from test_schemas import validate

RELEASED = Path(__file__).parent / "released/1"


def test_a_released_course_gets_the_results_that_it_got(work):
    shutil.copytree(RELEASED, work.path, dirs_exist_ok=True)
    saved = json.loads(work.read("results.json"))
    validate("results", saved)
    graded = work.grade("submissions", "--overrides", "overrides.yaml",
                        assignment="assignment.yaml")
    assert len(graded.results) == len(saved["results"]) == 12
    for then in saved["results"]:
        now = graded.results[then["student"], then["exercise"]]
        then_codes, now_codes = ([m["code"] for m in r.pop("messages")] for r in (then, now))
        assert then.items() <= now.items()
        # The one-change hint comes before the other hints. All else keeps its order.
        assert then_codes.count("repair") == now_codes.count("repair")
        assert ([code for code in then_codes if code != "repair"]
                == [code for code in now_codes if code not in ("repair", "diagnosis")])
