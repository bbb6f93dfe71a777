"""This module declares the command `app`, which opens the page."""

from functools import partial
from typing import Any

import typer

from workbook_engine.app import words as say
from workbook_engine.cli.command import add_command
from workbook_engine.options import switch
from workbook_engine.text import Language


def register(app: typer.Typer, lang: Language) -> None:
    add_command(app, "app", say.APP, lang, partial(_app, lang), options=[switch("no_browser", say.NO_BROWSER)])


def _app(language: Language, /, *, no_browser: bool = False, **_: Any) -> int:
    from workbook_engine.app.server import serve

    serve(language, opens_browser=not no_browser)
    return 0
