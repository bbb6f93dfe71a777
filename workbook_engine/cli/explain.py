"""`explain`."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

import typer

import workbook_engine
from workbook_engine.checking.audit import words_output as say
from workbook_engine.checking.audit.options import DEPTH
from workbook_engine.checking.audit.words import EMPTY
from workbook_engine.checking.review import words as review
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import print_json, warn_of
from workbook_engine.cli.review import ANY_WORKBOOK
from workbook_engine.options import free_text
from workbook_engine.text import Language

if TYPE_CHECKING:
    from workbook_engine.checking.explain.own_workbook import Explanation, Precedent

_MOST_BRANCHES = 15


def register(app: typer.Typer, lang: Language) -> None:
    arguments = [ANY_WORKBOOK, free_text("cell", say.CELL, "CELL")]
    add_command(app, "explain", say.EXPLAIN, lang, partial(_explain, lang), arguments=arguments, options=[DEPTH])


def _explain(language: Language, /, *, json: bool = False, **given: Any) -> int:
    explanation = workbook_engine.explain(**given)
    if json:
        print_json(explanation.as_json())
    else:
        print(*_explained(explanation, language), sep="\n")
        warn_of(explanation.warnings, language)
    return 0


def _explained(explanation: "Explanation", lang: Language) -> Iterator[str]:
    yield f"{explanation.sheet}!{explanation.cell}"
    lines = vars(explanation) | {
        "role": say.ROLES[explanation.role],
        "source": explanation.equation and explanation.source,
        "value": f"{_number(explanation.value, lang, 15)} {explanation.unit or ''}".rstrip(),
        "saved": _number(explanation.saved, lang, 15),
    }
    if explanation.method:
        captions = say.LINES
    else:
        captions = say.LINES | {"value": review.VALUE}
    yield from (say.LINE.format(caption, lines[name])[lang] for name, caption in captions.items() if lines[name])
    if explanation.precedents:
        yield say.PRECEDENTS[lang]
        yield from _branches(explanation, "", lang)


def _branches(parent: "Precedent", indent: str, lang: Language) -> Iterator[str]:
    """In ASCII, which every console shows. A damaged cell is never among those left out."""
    nodes = [node for number, node in enumerate(parent.precedents) if number < _MOST_BRANCHES or node.finding]
    left_out = len(parent.precedents) - len(nodes)
    for node in nodes:
        is_last = node is nodes[-1] and not left_out
        role = "" if node.formula else f"[{say.ROLES[node.role][lang]}]"
        parts = [f"{node.sheet}!{node.cell} = {_number(node.value, lang, 7)}", node.meaning, role]
        parts += [say.DAMAGED_MARK[lang]] if node.finding else []
        yield indent + ("`- " if is_last else "+- ") + "  ".join(filter(None, parts))
        yield from _branches(node, indent + ("   " if is_last else "|  "), lang)
    if left_out:
        yield f"{indent}`- {say.MORE_CELLS.format(left_out)[lang]}"


def _number(value: object, lang: Language, digits: int) -> str:
    if value is None:
        return EMPTY[lang]
    if isinstance(value, float):
        return f"{value:.{digits}g}"
    return str(value)
