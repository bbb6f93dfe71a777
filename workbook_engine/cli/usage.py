"""This module words help and usage errors in the reader's language.

Typer's own are in English, and cut Japanese off at the margin.
"""

import re
import shutil
import unicodedata
from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any

import typer
from typer.core import TyperCommand, TyperGroup

from workbook_engine.cli import words as say
from workbook_engine.text import Language, Text, verbatim

_WIDEST = 100
_INDENT = 6
_NEVER_FIRST = "、。）」，．"  # no line of Japanese may begin with these


class Command(TyperCommand):
    """This is a command that prints our help in place of Typer's."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        formatter.write(_help(self, ctx))


class Group(TyperGroup):
    """This is a group of commands that prints our help in place of Typer's."""

    def format_help(self, ctx: Any, formatter: Any) -> None:
        formatter.write(_help(self, ctx))


def usage_error(error: typer.TyperException) -> Text:
    """Reword one of Typer's errors in both languages, with the likeliest name meant and where to find help."""
    message = getattr(error, "format_message", error.__str__)()
    text = _translated(message)
    close = get_close_matches(getattr(error, "option_name", ""), getattr(error, "possibilities", None) or ())
    suggestions = close or re.findall(r"Did you mean '([\w-]+)", message)
    if suggestions:
        text += say.PERHAPS.format(suggestions[0])
    context = getattr(error, "ctx", None)
    return text + say.SEE_HELP.format(context.command_path if context else "workbook-engine")


def _translated(message: str) -> Text:
    """Return our sentence for one of Typer's messages, or the message as it is if we have none."""
    for pattern, sentence in say.USAGE_ERRORS.items():
        match = re.match(pattern, message)
        if match:
            return sentence.format(*match.groups())
    return verbatim(message + " ")


def _columns(text: str) -> int:
    """Return the width of text on a console, where a Japanese character takes two columns."""
    return sum(2 if unicodedata.east_asian_width(character) in "WFA" else 1 for character in text)


def wrapped(text: str, width: int) -> Iterator[str]:
    """Yield lines of at most `width` columns. Japanese breaks anywhere but before a stop, and English at spaces."""
    line = ""
    # A word is a run of ASCII or any one other character, with the stops and spaces after it.
    for word in re.findall(rf"(?:[!-~]+|.)[{_NEVER_FIRST}]* *", text):
        if line and _columns((line + word).rstrip()) > width:
            yield line.rstrip()
            line = ""
        line += word
    yield line.rstrip()


def _help(command: TyperCommand | TyperGroup, context: Any) -> str:
    """Return a command's help: its usage, what it does, and its commands, arguments and options under headings."""
    lang: Language = context.obj  # as `cli.main` passes it
    width = min(shutil.get_terminal_size().columns, _WIDEST) - 1  # a full line makes the Windows console skip one
    subcommands = getattr(command, "commands", {})
    entries: dict[str, list[tuple[str, str]]] = {
        say.COMMANDS[lang]: [(name, subcommand.help) for name, subcommand in subcommands.items()]
    }
    usage = [context.command_path]
    if subcommands:
        usage.append(say.A_COMMAND[lang])
    parameter: Any
    for parameter in command.params:
        if getattr(parameter, "hidden", False):
            continue
        if parameter.param_type_name == "argument":
            name = parameter.metavar
            heading = say.ARGUMENTS[lang]
        else:
            flags = ", ".join(sorted(parameter.opts, key=len))
            name = f"{flags} {parameter.metavar or ''}".rstrip()
            heading = parameter.rich_help_panel or say.OPTIONS[lang]
        entries.setdefault(heading, []).append((name, parameter.help))
        if parameter.required:
            usage.append(name.rpartition(", ")[2])  # the longest flag only
    entries.setdefault(say.OPTIONS[lang], []).append(("--help", say.HELP[lang]))

    lines = [*wrapped(say.USAGE.format(" ".join(usage))[lang], width), "", *wrapped(command.help or "", width)]
    for heading, rows in entries.items():
        if rows:
            lines += ["", heading]
        for name, help in rows:
            lines += [f"  {name}", *(" " * _INDENT + line for line in wrapped(help, width - _INDENT))]
    return "\n".join(lines)
