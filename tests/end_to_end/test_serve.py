import contextlib
import gzip
import http.client
import json
import socket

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


def exchange(port, requests):
    """All that the server sends until it closes the connection."""
    received = b""
    with socket.create_connection(("127.0.0.1", port), timeout=60) as connection:
        with contextlib.suppress(ConnectionError):
            connection.sendall(requests)
        with contextlib.suppress(ConnectionError):
            while part := connection.recv(65536):
                received += part
    return received


def with_body(head, body):
    return f"{head}\r\nContent-Length: {len(body)}\r\n\r\n".encode() + body


# Longer than the library's buffer, which would hide what is left by dropping it.
LEFTOVER = b"GET /api/exercises HTTP/1.1\r\n\r\n" * 300


@pytest.mark.parametrize("request_, status", [
    (with_body("PUT /api/check HTTP/1.1", LEFTOVER), 405),
    (with_body("GET /nothing HTTP/1.1", LEFTOVER), 404),
    (with_body("HEAD /nothing HTTP/1.1", LEFTOVER), 404),
    (with_body("POST /api/check HTTP/1.1\r\nContent-Type: multipart/form-data; boundary=x",
               LEFTOVER), 400),
    (with_body("POST /api/check HTTP/1.1\r\nRange: pages", LEFTOVER), 400),
    (with_body("POST /api/check HTTP/1.1", LEFTOVER * 32), 413),
    (b"POST /api/check HTTP/1.1\r\nTransfer-Encoding: chunked\r\n\r\n50000\r\n" + LEFTOVER * 32,
     413),
    (b"NONSENSE\r\n" + LEFTOVER, 400),
], ids=range(8))
def test_the_connection_closes_after_a_body_that_was_not_read(port, request_, status):
    received = exchange(port, request_)
    assert received.startswith(b"HTTP/1.1 %d " % status) and received.count(b"HTTP/1.1") == 1
    head, body = received.split(b"\r\n\r\n")
    assert b"Connection: close" in head and json.loads(body)["error"]


def test_the_connection_stays_open_after_a_body_that_was_read(port):
    connection = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
    for body, status in [("{", 400), ('{"exercise": "q1", "answer": "a"}', 200), ("", 400)]:
        connection.request("POST", "/api/check", body)
        response = connection.getresponse()
        assert response.status == status and response.read()
        # Newer versions of the library close after every refusal.
        assert status != 200 or not response.will_close


@pytest.mark.parametrize("ranges", ["bytes=0-9", "bytes=0-1,5-6", "bytes=999999-", "pages"])
def test_a_range_is_ignored(port, ranges):
    assert ask(port, "/api/exercises", Range=ranges) == (200, ask(port, "/api/exercises")[1])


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
