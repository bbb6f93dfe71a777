"""Arguments and printing only. Commands import the engine when they run, so that `--help` is quick."""

import io
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.util import find_spec
from itertools import pairwise
from typing import Annotated

import typer

from workbook_engine.text import Language, default_language
from workbook_engine.text import cli as say
from workbook_engine.version import VERSION

# Each has `register(app, lang)`.
_COMMAND_MODULES = ("demo", "build", "audit", "read", "batch")


def main(arguments: Sequence[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a cp932 console cannot show every name
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    make_app(_language(arguments))(arguments, prog_name="workbook-engine")


def make_app(lang: Language) -> typer.Typer:
    app = typer.Typer(
        help=say.PROGRAM[lang], no_args_is_help=True, add_completion=False, pretty_exceptions_enable=False
    )

    @app.callback()
    def common_options(
        version: Annotated[bool, typer.Option("--version", help=say.VERSION[lang], callback=_show_version)] = False,
    ) -> None:
        pass

    for name in _COMMAND_MODULES:
        if find_spec(f"{__name__}.{name}"):
            import_module(f"{__name__}.{name}").register(app, lang)
    return app


def _language(arguments: Sequence[str]) -> Language:
    """Found before the arguments are parsed, since help and errors need it."""
    chosen = [value for flag, value in pairwise(arguments) if flag == "--lang"]
    chosen += [argument.removeprefix("--lang=") for argument in arguments if argument.startswith("--lang=")]
    return default_language() if not chosen else "ja" if chosen[-1].lower() == "ja" else "en"


def _show_version(asked: bool) -> None:
    if asked:
        print(f"workbook-engine {VERSION}")
        raise typer.Exit
