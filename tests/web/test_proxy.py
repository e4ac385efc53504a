"""The manual's nginx settings, in a real nginx on loopback."""

import re
import socket
import subprocess
import time
import urllib.error
import urllib.request
from contextlib import contextmanager
from pathlib import Path

import pytest

from tests.web.server import served

MANUAL = Path(__file__).parents[2] / "docs/web.md"
TEMPORARY = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))


@contextmanager
def nginx(folder, address):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    location = re.search(r"(?s)```nginx\n(.*?)```", MANUAL.read_text("utf-8"))[1]
    server = f"listen 127.0.0.1:{port}; {location.replace('http://127.0.0.1:8000', address)}"
    (folder / "nginx.conf").write_text(
        "daemon off; master_process off; pid nginx.pid; events {} "
        f"http {{ access_log access.log; {TEMPORARY} server {{ {server} }} }}"
    )
    with subprocess.Popen(["nginx", "-p", folder, "-c", "nginx.conf", "-e", "error.log"]) as process:
        try:
            while not (folder / "nginx.pid").exists():  # it is written once the port is open
                assert process.poll() is None, (folder / "error.log").read_text()
                time.sleep(0.01)
            yield f"http://127.0.0.1:{port}"
        finally:
            process.kill()


def status_of(opener, url, data, headers):
    try:
        return opener.open(urllib.request.Request(url, data, headers)).status
    except urllib.error.HTTPError as error:
        return error.code


@pytest.mark.nginx
def test_a_class_answers_through_the_proxy(desk):
    desk.build()
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}), urllib.request.HTTPCookieProcessor())
    with served(desk.path / "out", "--behind-proxy") as (_, address, link), nginx(desk.path, address) as front:
        opener.open(link.replace(address, front))
        codes = opener.open(f"{front}/teach/exam/-/download/codes.csv").read().decode()
        paper = re.search(r"(?m)^C3,.*(/p/\S+)", codes)[1]
        assert "Receipt" in opener.open(front + paper, b"q1=955").read().decode()
        # A caller cannot pass for many by naming other addresses.
        guesses = [status_of(opener, front, b"code=WRONG", {"X-Forwarded-For": f"192.0.2.{n}"}) for n in range(21)]
    assert guesses == [403] * 20 + [429] and not (desk.path / "access.log").read_text()
    desk.run("grade out")
    assert desk.totals()["C3"] == 2
