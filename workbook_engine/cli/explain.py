"""This is the command line of `explain`."""

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

import typer

import workbook_engine
from workbook_engine.checking import words as common
from workbook_engine.checking.explain import words as say
from workbook_engine.checking.explain.options import DEPTH, TO
from workbook_engine.cli.command import add_command
from workbook_engine.cli.console import print_json, warn_of
from workbook_engine.cli.review import ANY_WORKBOOK
from workbook_engine.options import free_text
from workbook_engine.text import Language

if TYPE_CHECKING:
    from workbook_engine.checking.explain.outcome import Explanation, Precedent

_MOST_BRANCHES = 15
_ALL_DIGITS = 15
_DIGITS_IN_A_TREE = 7


def register(app: typer.Typer, lang: Language) -> None:
    arguments = [ANY_WORKBOOK, free_text("cell", say.CELL, "CELL")]
    add_command(app, "explain", say.EXPLAIN, lang, partial(_explain, lang), arguments=arguments, options=[DEPTH, TO])


def _explain(language: Language, /, *, json: bool = False, **given: Any) -> int:
    explanation = workbook_engine.explain(**given)
    if json:
        print_json(explanation.as_json())
    else:
        print(*_explained(explanation, language), sep="\n")
        warn_of(explanation.warnings, language)
    return 0


def _explained(explanation: "Explanation", lang: Language) -> Iterator[str]:
    """Yield the lines that tell of the cell itself, and then its trail, or else its tree and its sources."""
    yield f"{explanation.sheet}!{explanation.cell}"
    # A line is printed for each caption in `say.LINES` whose field of the explanation is not empty.
    fields = vars(explanation) | {
        "role": say.ROLES[explanation.role],
        "source": explanation.source if explanation.equation else None,
        "value": f"{_number(explanation.value, lang, _ALL_DIGITS)} {explanation.unit or ''}".rstrip(),
        "saved": _number(explanation.saved, lang, _ALL_DIGITS),
    }
    captions = say.LINES if explanation.method else say.LINES | {"value": say.VALUE}
    yield from (common.LINE.format(caption, fields[name])[lang] for name, caption in captions.items() if fields[name])
    if explanation.trail:
        yield say.TRAIL[lang]
        yield from (f"{step:>3}. {_line(node, lang)}" for step, node in enumerate(explanation.trail))
        return
    if explanation.precedents:
        yield say.PRECEDENTS[lang]
        yield from _branches(explanation, "", lang)
    if explanation.sources:
        yield say.SOURCES[lang]
        for source in explanation.sources:
            cell = f"{source.sheet}!{source.cell}"
            yield (
                "  " + say.SOURCE.format(name=source.name, cell=cell, meaning=source.meaning, steps=source.steps)[lang]
            )


def _branches(parent: "Precedent", indent: str, lang: Language) -> Iterator[str]:
    """Draw the tree under `parent` in ASCII, which every console shows. A damaged cell is never left out."""
    nodes = [node for number, node in enumerate(parent.precedents) if number < _MOST_BRANCHES or node.finding]
    left_out = len(parent.precedents) - len(nodes)
    for node in nodes:
        is_last = node is nodes[-1] and not left_out
        yield indent + ("`- " if is_last else "+- ") + _line(node, lang)
        yield from _branches(node, indent + ("   " if is_last else "|  "), lang)
    if left_out:
        yield f"{indent}`- {say.MORE_CELLS.format(left_out)[lang]}"


def _line(node: "Precedent", lang: Language) -> str:
    """Describe one cell in a line: its address, value and meaning, and whether it is typed or damaged."""
    parts = [f"{node.sheet}!{node.cell} = {_number(node.value, lang, _DIGITS_IN_A_TREE)}", node.meaning]
    if not node.formula:
        parts.append(f"[{say.ROLES[node.role][lang]}]")
    if node.finding:
        parts.append(say.DAMAGED_MARK[lang])
    return "  ".join(filter(None, parts))


def _number(value: object, lang: Language, digits: int) -> str:
    """Spell a cell's value: a number to `digits` significant digits, and an empty cell in words."""
    if value is None:
        return common.EMPTY[lang]
    if isinstance(value, float):
        return f"{value:.{digits}g}"
    return str(value)
