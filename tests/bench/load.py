"""Starts a server on loopback, and plays a class of clients against the self-check one."""

import asyncio
import contextlib
import functools
import http.server
import json
import subprocess
import threading
import time
from collections.abc import Iterator
from pathlib import Path


@contextlib.contextmanager
def serving(myhill: str | Path, assignment: Path, *options: str) -> Iterator[int]:
    """Gives the port."""
    with subprocess.Popen([myhill, "serve", assignment, "--port", "0", *options],
                          stdout=subprocess.PIPE, text=True) as server:
        try:
            assert server.stdout is not None
            yield int(server.stdout.readline().rsplit(":", 1)[1].strip("/\n"))
        finally:
            server.terminate()


class QuietFiles(http.server.SimpleHTTPRequestHandler):
    def log_message(self, format: str, *_: object) -> None:
        pass


@contextlib.contextmanager
def hosting(folder: Path) -> Iterator[int]:
    """A static host, which knows nothing of myhill. Gives the port."""
    handler = functools.partial(QuietFiles, directory=str(folder))
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), handler) as host:
        threading.Thread(target=host.serve_forever, daemon=True).start()
        try:
            yield host.server_port
        finally:
            host.shutdown()


async def client(port: int, script: list[tuple[str, int, str]], until: float,
                 latencies: list[float], errors: list[str]) -> None:
    """Repeats its (answer, status, expected text) requests, at least once."""
    connection = None
    while True:
        for answer, status, expected in script:
            body = json.dumps({"exercise": "q2", "answer": answer}).encode()
            began = time.perf_counter()
            try:
                reader, writer = connection or await asyncio.open_connection("127.0.0.1", port)
                writer.write(b"POST /api/check HTTP/1.1\r\nHost: localhost\r\n"
                             b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
                head = (await asyncio.wait_for(reader.readuntil(b"\r\n\r\n"), 60)).decode()
                reply = await reader.readexactly(int(head.split("Content-Length: ")[1].split()[0]))
                connection = None if "Connection: close" in head else (reader, writer)
                if int(head.split()[1]) != status or expected not in reply.decode():
                    errors.append(head + reply.decode()[:200])
            except (OSError, EOFError) as error:
                errors.append(repr(error))
                connection = None
            latencies.append(1000 * (time.perf_counter() - began))
        if time.perf_counter() >= until:
            return


def play_class(port: int, clients: int, seconds: float) -> tuple[list[float], list[str]]:
    """For the sample homework. One client sends oversized answers, and is not timed."""
    usual = [("b*a(b+ab*a)*", 200, '"correct"'), ("b*ab*", 200, '"aaa"'), ("a(", 200, '"invalid"')]
    oversized = [("a" * 2_000_000, 413, "too large"), ("(a?)^50000 b^50000", 200, '"verdict"')]
    latencies: list[float] = []
    errors: list[str] = []

    async def everyone() -> None:
        until = time.perf_counter() + seconds
        await asyncio.gather(client(port, oversized, until, [], errors), *(
            client(port, usual, until, latencies, errors) for _ in range(clients - 1)))

    asyncio.run(everyone())
    return sorted(latencies), errors
