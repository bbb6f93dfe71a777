import json
import os
import shutil
import subprocess
import sys

import pytest

from tests.support import ROOT
from workbook_engine.app.desk import Desk
from workbook_engine.app.server import make_page

ADDRESS, TOKEN = "127.0.0.1:5555", "the-token"


class Caller:
    """The page's requests, with no socket."""

    def __init__(self, page):
        self.page, self.client = page, page.test_client()

    def open(self, path, method="GET", token=TOKEN, host=ADDRESS, query=None, **more):
        query = {**({} if token is None else {"token": token}), **(query or {})}
        return self.client.open(path, method=method, base_url=f"http://{host}", query_string=query, **more)

    def ask(self, path, **body):
        return self.open(f"/api/{path}", "POST", data=json.dumps(body), content_type="application/json").json

    def upload(self, name, content):
        return self.open("/api/files", "POST", query={"name": name}, data=content).json


@pytest.fixture
def caller(tmp_path, monkeypatch):
    monkeypatch.setenv("APPDATA", str(tmp_path / "settings"))
    with Desk(tmp_path) as desk:
        page = make_page(desk, TOKEN, "en", lambda: None)
        page.config["ADDRESS"] = ADDRESS
        yield Caller(page)


@pytest.fixture(scope="module")
def served(tmp_path_factory):
    """The command as staff start it: its process, its address and its temporary folder."""
    folder = tmp_path_factory.mktemp("served")
    (folder / "temp").mkdir()
    environment = os.environ | {"TMPDIR": str(folder / "temp"), "TEMP": str(folder / "temp"), "APPDATA": str(folder)}
    command = [sys.executable, "-m", "workbook_engine", "app", "--no-browser", "--lang", "ja"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, env=environment, cwd=ROOT, encoding="utf-8") as process:
        yield process, process.stdout.readline().strip(), folder / "temp"
        process.terminate()


@pytest.fixture(scope="module")
def browser():
    program = shutil.which("chromium") or shutil.which("chromium-browser") or pytest.skip("Chromium is not installed")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


@pytest.fixture
def page(browser, served):
    """It fails on a request to any other address, which it does not let through, and on an error in a script."""
    address, faults = served[1], []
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
