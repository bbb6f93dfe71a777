"""Typer commands are made from declared options."""

from collections.abc import Callable, Sequence
from functools import cache
from inspect import Parameter, Signature
from typing import Annotated, Any

import typer

from workbook_engine.cli import words as say
from workbook_engine.cli.console import print_json, warn
from workbook_engine.cli.usage import Command
from workbook_engine.errors import InputError
from workbook_engine.options import Option, free_text, switch
from workbook_engine.options.common import LANG
from workbook_engine.options.reading import READING
from workbook_engine.text import Language, Text

OUTPUT = free_text("output", say.OUTPUT, "OUT.xlsx")
JSON = switch("json", say.JSON)
BAD_INPUT = 2  # the exit status


def add_command(
    app: typer.Typer,
    name: str,
    help: Text,
    lang: Language,
    run: Callable[..., int],
    *,
    arguments: Sequence[Option] = (),
    required: Sequence[Option] = (),
    options: Sequence[Option] = (),
    hidden: Sequence[Option] = (),
) -> None:
    """Add a Typer command that calls `run` with what was typed, and exits with the status that it returns.

    `arguments` are positional, and `hidden` flags are left out of the help. Every command gets `--lang` and `--json`.
    Values are passed on unparsed, to be checked by the same code as those from Python. An `InputError` is printed, and
    gives status 2.
    """

    def command(**values: Any) -> None:
        # Typer gives None, False or an empty list for a flag that was not typed.
        given = {key: value for key, value in values.items() if value not in (None, False, [])}
        try:
            status = run(**given)
        except InputError as error:
            warn(say.ERROR.format(error.text)[lang])
            if values["json"]:
                print_json({"error": error.text[lang]})
            status = BAD_INPUT
        raise typer.Exit(status)

    parameters = [
        *(_argument(argument, lang) for argument in arguments),
        *(_flag(option, lang, required=True) for option in required),
        *(_flag(option, lang) for option in (*options, LANG, JSON)),
        *(_flag(option, lang, hidden=True) for option in hidden),
    ]
    # Typer reads a command's arguments and flags from its function's signature.
    command.__signature__ = Signature(parameters)  # type: ignore[attr-defined]
    command.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    app.command(name, cls=Command, help=help[lang])(command)


def _argument(argument: Option, lang: Language) -> Parameter:
    """Return the parameter from which Typer makes a positional argument."""
    info = typer.Argument(metavar=argument.metavar, help=argument.help[lang], show_default=False)
    return Parameter(argument.name, Parameter.KEYWORD_ONLY, annotation=Annotated[str, info])


@cache
def _flag(option: Option, lang: Language, *, required: bool = False, hidden: bool = False) -> Parameter:
    """Return the parameter from which Typer makes the option's flag. Many commands share the same one."""
    flags = [option.flag, "-o"] if option.name == "output" else [option.flag]
    info = typer.Option(
        *flags,
        metavar=option.metavar,
        help=described(option)[lang],
        show_default=False,
        hidden=hidden,
        rich_help_panel=say.READING_PANEL[lang] if option in READING else None,
    )
    is_switch = not option.metavar
    value_type: Any
    if is_switch:
        value_type = bool
    elif option.repeatable:
        value_type = list[str] | None
    else:
        value_type = str | None
    default: object
    if required:
        default = Parameter.empty
    elif is_switch:
        default = False
    else:
        default = None
    return Parameter(option.name, Parameter.KEYWORD_ONLY, annotation=Annotated[value_type, info], default=default)


def described(option: Option) -> Text:
    """Return the option's help, with its default and whether it may be repeated."""
    default = option.default_in_words
    text = option.help + say.DEFAULT.format(default) if default else option.help
    if option.repeatable and option not in READING:
        return text + say.REPEATABLE
    return text
