"""This module adds the commands `build`, `template` and `fill`."""

from functools import partial
from typing import Any

import typer

import workbook_engine
from workbook_engine.cli import words as say
from workbook_engine.cli.command import OUTPUT, add_command
from workbook_engine.cli.console import print_outcome
from workbook_engine.cli.usage import Group
from workbook_engine.frame.registry import METHODS, build_options
from workbook_engine.options import Option, free_text
from workbook_engine.options.common import ACCEPT, ENGINE
from workbook_engine.options.reading import READING
from workbook_engine.text import Language

WORKBOOK = free_text("workbook", say.WORKBOOK, "BOOK.xlsx")
_ABOUT_ADDING = ("pool_markets", "months", "replace", "add")  # shown in the help of `fill`, beside the tables


def register(app: typer.Typer, lang: Language) -> None:
    """Add `build` and `template`, each with a subcommand a method, and `fill`."""
    builds = typer.Typer(cls=Group, no_args_is_help=True)
    templates = typer.Typer(cls=Group, no_args_is_help=True)
    app.add_typer(builds, name="build", help=say.BUILD[lang])
    app.add_typer(templates, name="template", help=say.TEMPLATE[lang])
    for method in METHODS.values():
        add = partial(add_command, name=method.name, help=method.summary, lang=lang, required=[OUTPUT])
        add(builds, run=partial(_build, lang, method.name), options=[*build_options(method), ACCEPT, ENGINE])
        add(templates, run=partial(_template, lang, method.name), options=[*method.template_options, ENGINE])
    fill_options = _options_of_any_method()
    shown = [option for option in fill_options if option.kind or option in READING or option.name in _ABOUT_ADDING]
    hidden = [option for option in fill_options if option not in shown]
    add_command(
        app,
        "fill",
        say.FILL,
        lang,
        partial(_fill, lang),
        arguments=[WORKBOOK],
        required=[OUTPUT],
        options=[*shown, ACCEPT, ENGINE],
        hidden=hidden,
    )


def _build(language: Language, method: str, /, *, json: bool = False, **given: Any) -> int:
    return print_outcome(workbook_engine.build(method, **given), language, as_json=json)


def _template(language: Language, method: str, /, *, json: bool = False, **given: Any) -> int:
    return print_outcome(workbook_engine.template(method, **given), language, as_json=json, with_results=False)


def _fill(language: Language, /, *, json: bool = False, **given: Any) -> int:
    """Run `fill`, print the outcome and return the exit status.

    The method is unknown until the workbook is open, so a flag that any method repeats arrives as a list. One with a
    single value is unwrapped.
    """
    unwrapped = {name: value[0] for name, value in given.items() if isinstance(value, list) and len(value) == 1}
    return print_outcome(workbook_engine.fill(**(given | unwrapped)), language, as_json=json)


def _options_of_any_method() -> list[Option]:
    """Return every option that `fill` may be given. One that any method repeats may be repeated."""
    by_name: dict[str, Option] = {}
    for option in (option for method in METHODS.values() for option in build_options(method)):
        first_declared = by_name.setdefault(option.name, option)
        if option.repeatable and not first_declared.repeatable:
            by_name[option.name] = first_declared.but(repeatable=True)
    return list(by_name.values())
