"""`build`, `template` and `fill`."""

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
from workbook_engine.options.common import ENGINE
from workbook_engine.options.reading import READING
from workbook_engine.text import Language

WORKBOOK = free_text("workbook", say.WORKBOOK, "BOOK.xlsx")


def register(app: typer.Typer, lang: Language) -> None:
    builds, templates = (typer.Typer(cls=Group, no_args_is_help=True) for _ in range(2))
    app.add_typer(builds, name="build", help=say.BUILD[lang])
    app.add_typer(templates, name="template", help=say.TEMPLATE[lang])
    for method in METHODS.values():
        for group, run, options in (
            (builds, _build, build_options(method)),
            (templates, _template, method.template_options),
        ):
            command = partial(run, lang, method.name)
            add_command(
                group, method.name, method.summary, lang, command, required=[OUTPUT], options=[*options, ENGINE]
            )
    every = _options_of_any_method()
    shown = [option for option in every if option.kind or option in READING]
    hidden = [option for option in every if option not in shown]
    add_command(
        app,
        "fill",
        say.FILL,
        lang,
        partial(_fill, lang),
        arguments=[WORKBOOK],
        required=[OUTPUT],
        options=[*shown, ENGINE],
        hidden=hidden,
    )


def _build(language: Language, method: str, /, *, json: bool = False, **given: Any) -> int:
    return print_outcome(workbook_engine.build(method, **given), language, as_json=json)


def _template(language: Language, method: str, /, *, json: bool = False, **given: Any) -> int:
    return print_outcome(workbook_engine.template(method, **given), language, as_json=json, with_results=False)


def _fill(language: Language, /, *, json: bool = False, **given: Any) -> int:
    # The method is known only once the workbook is open, so a flag that any method repeats has come as a list.
    single = {name: value[0] for name, value in given.items() if isinstance(value, list) and len(value) == 1}
    return print_outcome(workbook_engine.fill(**(given | single)), language, as_json=json)


def _options_of_any_method() -> list[Option]:
    every: dict[str, Option] = {}
    for option in (option for method in METHODS.values() for option in build_options(method)):
        first = every.setdefault(option.name, option)
        if option.repeatable and not first.repeatable:
            every[option.name] = first.but(repeatable=True)
    return list(every.values())
