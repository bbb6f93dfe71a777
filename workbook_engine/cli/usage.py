"""Help and usage errors in the reader's language. Typer's own are English, and cut Japanese off at the margin."""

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
_NEVER_FIRST = "、。）」，．"


class Command(TyperCommand):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        formatter.write(_help(self, ctx))


class Group(TyperGroup):
    def format_help(self, ctx: Any, formatter: Any) -> None:
        formatter.write(_help(self, ctx))


def usage_error(error: typer.TyperException) -> Text:
    message = getattr(error, "format_message", error.__str__)()
    found = ((re.match(pattern, message), sentence) for pattern, sentence in say.USAGE_ERRORS.items())
    text = next((sentence.format(*match.groups()) for match, sentence in found if match), verbatim(message + " "))
    close = get_close_matches(getattr(error, "option_name", ""), getattr(error, "possibilities", None) or ())
    for name in (close or re.findall(r"Did you mean '([\w-]+)", message))[:1]:
        text += say.PERHAPS.format(name)
    context = getattr(error, "ctx", None)
    return text + say.SEE_HELP.format(context.command_path if context else "workbook-engine")


def wrapped(text: str, width: int) -> Iterator[str]:
    """Japanese breaks anywhere but before a stop, and English at its spaces."""
    line = ""
    for word in re.findall(rf"(?:[!-~]+|.)[{_NEVER_FIRST}]* *", text):
        if line and sum(1 + (unicodedata.east_asian_width(c) in "WFA") for c in (line + word).rstrip()) > width:
            yield line.rstrip()
            line = ""
        line += word
    yield line.rstrip()


def _help(command: TyperCommand | TyperGroup, context: Any) -> str:
    lang: Language = context.obj
    width = min(shutil.get_terminal_size().columns, _WIDEST) - 1  # a full line makes the Windows console skip one
    parts = getattr(command, "commands", {})
    entries: dict[str, list[tuple[str, str]]] = {
        say.COMMANDS[lang]: [(name, part.help) for name, part in parts.items()]
    }
    usage = [context.command_path, *([say.A_COMMAND[lang]] if parts else [])]
    parameter: Any
    for parameter in (parameter for parameter in command.params if not getattr(parameter, "hidden", False)):
        if parameter.param_type_name == "argument":
            name = parameter.metavar
            heading = say.ARGUMENTS[lang]
        else:
            name = f"{', '.join(sorted(parameter.opts, key=len))} {parameter.metavar or ''}".rstrip()
            heading = parameter.rich_help_panel or say.OPTIONS[lang]
        entries.setdefault(heading, []).append((name, parameter.help))
        usage += [name.rpartition(", ")[2]] if parameter.required else []
    entries.setdefault(say.OPTIONS[lang], []).append(("--help", say.HELP[lang]))

    lines = [*wrapped(say.USAGE.format(" ".join(usage))[lang], width), "", *wrapped(command.help or "", width)]
    for heading, rows in entries.items():
        lines += ["", heading] if rows else []
        for name, help in rows:
            lines += [f"  {name}", *(" " * _INDENT + line for line in wrapped(help, width - _INDENT))]
    return "\n".join(lines)
