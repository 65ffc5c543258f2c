import json

import jsonschema
import pytest
import yaml
from conftest import ROOT, SAMPLE

FOLDER = ROOT / "submissions-schema/v1"


def validate(name, instance):
    path = FOLDER / f"{name}.schema.json"
    schema = json.loads(path.read_text())
    jsonschema.Draft7Validator.check_schema(schema)
    resolver = jsonschema.RefResolver(path.as_uri(), schema)
    jsonschema.Draft7Validator(schema, resolver=resolver).validate(instance)


@pytest.mark.parametrize("loader", [yaml.BaseLoader, yaml.SafeLoader])
def test_shipped_files_fit_their_schemas(loader):
    files = [path for path in (ROOT / "exercises").rglob("*") if path.suffix in (".yaml", ".json")]
    assert len(files) > 20
    for path in files:
        document = yaml.load(path.read_text(), loader)
        name = ("submission" if "answers" in document else
                "assignment" if "exercises" in document else "exercise")
        validate(name, document)


def test_real_output_fits_the_results_schema(work):
    work.write("broken.yaml", "answers: {")
    validate("results", work.json("grade", SAMPLE / "homework.yaml", SAMPLE / "submissions",
                                  "broken.yaml"))
    for answer, extra in [("a(", []), ("a or the empty word", []),
                          ("Σ*a" * 9, ["--limit", "work=300"])]:
        validate("results", work.json("check", "hw.yaml#q2", answer, *extra, status=1))


@pytest.mark.parametrize("name, instance", [
    ("exercise", {"kind": "regex", "langauge": "empty"}),
    ("exercise", {"kind": "regex", "language": {"regex": "a", "contains": "a"}}),
    ("assignment", {"title": "no exercises"}),
    ("submission", {"student": "s001"}),
    ("results", {"version": 1, "results": [{"verdict": "fine"}]}),
])
def test_the_schemas_refuse_what_is_wrong(name, instance):
    with pytest.raises(jsonschema.ValidationError):
        validate(name, instance)
