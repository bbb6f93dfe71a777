"""This module serves the page on this PC alone, until it is told to quit."""

import logging
import secrets
import signal
import sys
import tempfile
import threading
import webbrowser
from collections.abc import Callable
from html import escape
from pathlib import Path

from flask import Flask, Response, abort, current_app, request
from waitress.server import create_server
from werkzeug.exceptions import HTTPException, RequestEntityTooLarge

from workbook_engine.app import checking, making, reading
from workbook_engine.app import words as say
from workbook_engine.app.asking import Refusal, language, spoken
from workbook_engine.app.desk import LARGEST_UPLOAD, Desk
from workbook_engine.app.forms import described_methods, described_reading
from workbook_engine.app.words_page import PAGE
from workbook_engine.app.year import folders, results, running, surveying
from workbook_engine.errors import InputError
from workbook_engine.text import Language

HOST = "127.0.0.1"
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'",
    "Cache-Control": "no-store",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
# Windows takes these from its registry, where they are often wrong.
_TYPES = {".js": "text/javascript", ".css": "text/css"}
_TIME_TO_ANSWER = 0.3  # seconds between a request to quit and quitting
_STATIC = Path(__file__).with_name("static")


def make_page(desk: Desk, token: str, lang: Language, stop: Callable[[], None]) -> Flask:
    """Make the application. It answers only at the address in its `config["ADDRESS"]`, and only to `token`."""
    page = Flask(__name__, static_folder=None)
    page.config.update(MAX_CONTENT_LENGTH=LARGEST_UPLOAD, DESK=desk, LANG=lang)
    page.json.sort_keys = False  # type: ignore[attr-defined]
    for part in (folders, surveying, running, results, reading, making, checking):
        page.register_blueprint(part.routes, url_prefix="/api")
    page.register_error_handler(Exception, _as_message)

    @page.before_request
    def only_our_own_page() -> None:
        """Refuse any request without this run's token, or with another host or origin.

        Other users of a shared PC can reach the port, and any web site can make the browser call it.
        """
        address = page.config["ADDRESS"]
        is_our_host = request.headers.get("Host") == address
        is_our_origin = request.headers.get("Origin") in (None, f"http://{address}")
        has_token = secrets.compare_digest(request.args.get("token", "").encode(), token.encode())
        if not (is_our_host and is_our_origin and has_token):
            abort(Response(f"{say.NOT_ALLOWED.ja}\n{say.NOT_ALLOWED.en}\n", 403, mimetype="text/plain"))

    @page.after_request
    def with_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @page.get("/")
    def index() -> str:
        return (_STATIC / "index.html").read_text(encoding="utf-8").format(token=escape(token), lang=language())

    @page.get("/static/<name>")
    def static(name: str) -> Response:
        files = {path.name: path for path in _STATIC.iterdir() if path.suffix in _TYPES}
        path = files.get(name) or abort(404)
        return Response(path.read_bytes(), mimetype=_TYPES[path.suffix])

    @page.get("/api/setup")
    def setup() -> dict[str, object]:
        return {
            "words": {name: text[language()] for name, text in PAGE.items()},
            "methods": described_methods(language()),
            "reading": described_reading(language()),
            "largest": LARGEST_UPLOAD,
        }

    @page.post("/api/files")
    def upload() -> dict[str, str]:
        name = request.args.get("name")
        if not name:
            raise Refusal(say.NO_FILE)
        return desk.described(desk.receive(name, request.stream))

    @page.get("/api/files/<ticket>")
    def download(ticket: str) -> Response:
        return desk.sent(ticket)

    @page.post("/api/quit")
    def quit_() -> dict[str, str]:
        threading.Timer(_TIME_TO_ANSWER, stop).start()
        return {}

    return page


def _as_message(error: Exception) -> tuple[dict[str, str], int] | HTTPException:
    """Turn an error into what the page shows: a sentence, and the field that it is about."""
    if isinstance(error, InputError):
        field = error.field if isinstance(error, Refusal) else ""
        return {"error": spoken(error.text), "field": field}, 400
    if isinstance(error, RequestEntityTooLarge):
        return {"error": PAGE["too_large"][language()]}, 413
    if isinstance(error, HTTPException):
        return error
    current_app.logger.error("", exc_info=error)
    return {"error": say.FAULT.format(f"{type(error).__name__}: {error}")[language()]}, 500


def serve(lang: Language, *, opens_browser: bool) -> None:
    """Print the page's address, and serve it until Quit is pressed or a signal comes."""
    token = secrets.token_urlsafe(24)
    stopped = threading.Event()
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # requests wait whenever a page loads its scripts
    with Desk(Path(tempfile.gettempdir())) as desk:
        page = make_page(desk, token, lang, stopped.set)
        server = create_server(page, host=HOST, port=0, max_request_body_size=LARGEST_UPLOAD + 1, threads=6)
        page.config["ADDRESS"] = f"{HOST}:{server.effective_port}"  # type: ignore[union-attr]
        address = f"http://{page.config['ADDRESS']}/?token={token}"
        for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"):
            if hasattr(signal, name):
                signal.signal(getattr(signal, name), lambda *_: stopped.set())
        threading.Thread(target=server.run, daemon=True).start()
        print(address, flush=True)
        print(say.RUNNING[lang], file=sys.stderr, flush=True)
        if opens_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        making.load_the_engine()  # while the page opens
        while not stopped.wait(0.5):  # on Windows an endless wait hears no Ctrl+C
            pass
        running.stop(page)
