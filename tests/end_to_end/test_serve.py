import gzip
import http.client
import json

import pytest
from conftest import MYHILL, SAMPLE
from load import play_class, serving

SECRETS = """\
defaults: {alphabet: ab}
exercises:
  - {id: q1, kind: regex, language: {regex: abbabb*}, solutions: [abbab^+], accepts: [abbabbb]}
  - {id: q2, kind: regex, language: {words: [abbabb]}, feedback: verdict,
     mistakes: [{answer: a, hint: abbab}]}
"""


def ask(port, path, body=None, **headers):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    data = json.dumps(body) if isinstance(body, dict) else body
    connection.request("GET" if body is None else "POST", path, data,
                       {name.replace("_", "-"): value for name, value in headers.items()})
    response = connection.getresponse()
    return response.status, response.read().decode()


@pytest.fixture
def port(work):
    with serving(MYHILL, work.write("hw.yaml", SECRETS)) as number:
        yield number


def test_a_check_gives_what_the_command_gives(work, port):
    status, reply = ask(port, "/api/check", {"exercise": "q1", "answer": "a+b"})
    assert (status, json.loads(reply)) == (200, work.json("check", "hw.yaml#q1", "a+b", status=1))


def test_keys_stay_on_the_server_and_the_feedback_level_holds(port):
    listing = ask(port, "/api/exercises")[1]
    assert [exercise["id"] for exercise in json.loads(listing)["exercises"]] == ["q1", "q2"]
    attempt = {"exercise": "q2", "answer": "a", "words": ["b"]}
    replies = [ask(port, "/api/check", attempt)[1], ask(port, "/api/preview", attempt)[1]]
    assert json.loads(replies[0])["verdict"] == "incorrect"
    assert "abbab" not in listing + "".join(replies)
    for path in ["/hw.yaml", "/../../../exercises/starter/assignment.yaml"]:
        assert ask(port, path)[0] == 404


@pytest.mark.parametrize("body, headers, status", [
    ("{", {}, 400), ("[" * 5000, {}, 400), (b"\xff", {}, 400), ({"exercise": "q1"}, {}, 400),
    ({"exercise": "q9", "answer": "a"}, {}, 404), ("a" * 300_000, {}, 413),
    (gzip.compress(b" " * 1_000_000), {"Content_Encoding": "gzip"}, 413),
    ("--x", {"Content_Type": "multipart/form-data; boundary=x"}, 400), (None, {}, 405),
], ids=range(9))
def test_a_bad_request_gets_a_clear_refusal(port, body, headers, status):
    got, reply = ask(port, "/api/check", body, **headers)
    assert got == status and json.loads(reply)["error"]


def test_work_per_request_is_limited(port):
    reply = json.loads(ask(port, "/api/check", {"exercise": "q1", "answer": "(a^99999)^3"})[1])
    assert reply["verdict"] == "undecided" and "200000" in reply["messages"][0]["text"]


def test_the_rate_is_limited_for_each_client(work):
    attempt = {"exercise": "q2", "answer": "a"}
    with serving(MYHILL, work.path / "hw.yaml", "--rate", "1") as port:
        statuses = [ask(port, "/api/check", attempt, X_Forwarded_For=f"{n}, one")[0]
                    for n in range(200)]
        assert statuses[:10] == [200] * 10 and 429 in statuses
        assert ask(port, "/api/check", attempt, X_Forwarded_For="another")[0] == 200


def test_a_port_in_use_is_an_error(work, port):
    assert "cannot listen" in work.run("serve", "hw.yaml", "--port", str(port), status=2).stderr


def test_200_clients_at_once():
    with serving(MYHILL, SAMPLE / "homework.yaml") as port:
        latencies, errors = play_class(port, 200, 0)
    assert (len(latencies), errors) == (199 * 3, [])
