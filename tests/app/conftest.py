import json
import os
import shutil
import subprocess
import sys
from types import SimpleNamespace

import pytest

from tests.support import ROOT
from workbook_engine.app.desk import Desk
from workbook_engine.app.server import make_page

ADDRESS = "127.0.0.1:5555"
TOKEN = "the-token"


class Caller:
    """A caller makes the page's requests, with no socket."""

    def __init__(self, page):
        self.page = page
        self.client = page.test_client()

    def open(self, path, method="GET", token=TOKEN, host=ADDRESS, query=None, **more):
        query = {**({} if token is None else {"token": token}), **(query or {})}
        return self.client.open(path, method=method, base_url=f"http://{host}", query_string=query, **more)

    def ask(self, path, **body):
        return self.open(f"/api/{path}", "POST", data=json.dumps(body), content_type="application/json").json

    def upload(self, name, content):
        return self.open("/api/files", "POST", query={"name": name}, data=content).json

    def run(self, folder, **body):
        """Start the year's job, and return how it ended or why it did not start."""
        started = self.ask("run", folder=str(folder), **body)
        if started.get("state") != "running":
            return started
        self.page.config["RUN"].thread.join()
        return self.open("/api/run").json


@pytest.fixture
def caller(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "cpu_count", lambda: 1)  # small projects are quicker with no workers
    monkeypatch.setenv("APPDATA", str(tmp_path / "settings"))
    with Desk(tmp_path) as desk:
        page = make_page(desk, TOKEN, "en", lambda: None)
        page.config["ADDRESS"] = ADDRESS
        yield Caller(page)


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    """Start the command as staff do. What it would open on the desktop is only written to the file `opened`."""
    folder = tmp_path_factory.mktemp("served")
    temporary = folder / "temp"
    temporary.mkdir()
    opener = folder / "xdg-open"
    opener.write_text(f'#!/bin/sh\necho "$1" >> "{folder}/opened"\n', encoding="utf-8")
    opener.chmod(0o755)
    places = {"TMPDIR": temporary, "TEMP": temporary, "APPDATA": folder, "PATH": f"{folder}:{os.environ['PATH']}"}
    environment = os.environ | {name: str(place) for name, place in places.items()}
    command = [sys.executable, "-m", "workbook_engine", "app", "--no-browser", "--lang", "ja"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment, cwd=ROOT, encoding="utf-8") as process:
        address = process.stdout.readline().strip()
        yield SimpleNamespace(process=process, address=address, temporary=temporary, opened=folder / "opened")
        process.terminate()


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser") or pytest.skip("Chromium is not installed")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def page(browser, served):
    """Open the page. It fails on an error in a script, and on a request elsewhere, which it does not let through."""
    address = served.address
    faults = []
    context = browser.new_context(viewport={"width": 1366, "height": 768})
    context.set_default_timeout(120_000)
    origin = address.partition("?")[0]
    context.route(
        lambda url: not url.startswith(origin), lambda route: (faults.append(route.request.url), route.abort())
    )
    page = context.new_page()
    page.on("pageerror", faults.append)
    page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
    page.goto(address)
    yield page
    context.close()
    assert faults == []
