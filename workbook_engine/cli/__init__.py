"""This package only reads arguments and prints. Commands import the engine when they run, so `--help` is quick."""

import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from typing import Annotated

import typer

from workbook_engine.cli import words as say
from workbook_engine.cli.command import BAD_INPUT
from workbook_engine.cli.console import warn
from workbook_engine.cli.usage import Group, usage_error
from workbook_engine.process import THREAD_LIMITS, collect_garbage_seldom
from workbook_engine.text import Language, default_language
from workbook_engine.version import VERSION

# Each has `register(app, lang)`.
_COMMAND_MODULES = ("app", "demo", "build", "audit", "review", "explain", "diff", "read", "batch")


def main(arguments: Sequence[str] | None = None) -> None:
    """Run the command line on `arguments`, by default the program's own, and exit with the command's status."""
    if arguments is None:  # started as a program
        collect_garbage_seldom()
        for name in THREAD_LIMITS:  # the arrays are small, and starting threads for them costs more than it gains
            os.environ.setdefault(name, "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # a cp932 console cannot show every name
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    lang, other_arguments = _split_language(arguments)
    typer_arguments = _with_language(other_arguments, lang)
    help_language = _spoken_language(lang)
    app = make_app(help_language)
    _keep_only(app, other_arguments)
    try:
        sys.exit(app(typer_arguments, prog_name="workbook-engine", obj=help_language, standalone_mode=False) or 0)
    except typer.TyperException as error:
        is_help = type(error).__name__ == "NoArgsIsHelpError"
        warn(error.message if is_help else say.ERROR.format(usage_error(error))[help_language])
        sys.exit(BAD_INPUT)


def make_app(lang: Language) -> typer.Typer:
    """Return the program with all its commands, and with its help in `lang`."""
    app = typer.Typer(
        cls=Group,
        help=say.PROGRAM[lang],
        no_args_is_help=True,
        add_completion=False,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
    )

    @app.callback()
    def common_options(
        version: Annotated[
            bool, typer.Option("--version", metavar="", help=say.VERSION[lang], callback=_show_version)
        ] = False,
    ) -> None:
        """Declare the options that come before any command. Their callbacks do all the work."""

    for name in _COMMAND_MODULES:
        import_module(f"{__name__}.{name}").register(app, lang)
    return app


def _keep_only(app: typer.Typer, words: Sequence[str]) -> None:
    """Drop every command but the one that `words` name, if they name one.

    Typer would otherwise work out the parameters of every method's commands, at each start.
    """
    commands = [command for command in app.registered_commands if [command.name] == words[:1]]
    groups = [group for group in app.registered_groups if [group.name] == words[:1]]
    if commands or groups:
        app.registered_commands = commands
        app.registered_groups = groups
    for group in groups:
        if group.typer_instance:
            _keep_only(group.typer_instance, words[1:])


def _split_language(arguments: Sequence[str]) -> tuple[str | None, list[str]]:
    """Return the value of --lang, which help and errors need before any parsing, and the other arguments."""
    lang = None
    rest = []
    words = iter(arguments)
    for word in words:
        if word == "--lang" or word.startswith("--lang="):
            lang = word.partition("=")[2] or next(words, "")
        else:
            rest.append(word)
    return lang, rest


def _with_language(arguments: list[str], lang: str | None) -> list[str]:
    """Return the arguments with `--lang` inserted after the command's name, where Typer expects it.

    This lets the user type it anywhere. It is left out for `--help`, `--version` or an incomplete command.
    """
    name_length = 2 if arguments[:1] in (["build"], ["template"]) else 1  # these two go on to name a method
    asks_about_the_program = len(arguments) < name_length or "--help" in arguments or "--version" in arguments
    if lang is None or asks_about_the_program:
        return arguments
    return [*arguments[:name_length], "--lang", lang, *arguments[name_length:]]


def _spoken_language(lang: str | None) -> Language:
    """Return the language of help and errors. It is English for an unknown value, which the command then refuses."""
    if lang is None:
        return default_language()
    return "ja" if lang.lower() == "ja" else "en"


def _show_version(asked: bool) -> None:
    """Print the version and stop, if --version was given."""
    if asked:
        print(f"workbook-engine {VERSION}")
        raise typer.Exit
