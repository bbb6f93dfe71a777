"""This module joins several methods into one workbook, in which each takes its inputs from the results of the last.

A method is laid out as it would be alone, on a case whose `feeds` stand in for some of its yellow cells. What it hands
back is then sorted: the yellow cells that are left go to the one Input sheet, its checks to the one verdict, and all
the rest becomes a chapter of sheets. No formula or check is written a second time.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pandas as pd

from workbook_engine.book import Block, Chart, Expr, Figures, Paragraph, Purpose, Role, Section, Sheet, Table
from workbook_engine.book.expression import Operand
from workbook_engine.book.functions import AND, IFERROR
from workbook_engine.book.sheet import Chapter
from workbook_engine.book.walk import blocks_of, blocks_on, figures_of
from workbook_engine.frame import words as say
from workbook_engine.frame.case import Case
from workbook_engine.frame.chart_cells import drawable
from workbook_engine.frame.loose_blocks import needed_by, room_for_loose, typed_label_tables
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.part import Part
from workbook_engine.frame.registry import find_method
from workbook_engine.frame.report import Phrase, Report
from workbook_engine.text import LANGUAGES, Language, Text

_LONGEST_SHEET_NAME = 31
_NO_FEEDS: Mapping[str, Block] = {}


@dataclass(frozen=True)
class Stage:
    """A stage is the place of one method in a larger workbook. Its settings and inputs are saved under `prefix`."""

    method: str
    prefix: str
    chapter: Chapter

    def case_within(self, whole: Case, feeds: Mapping[str, Block] = _NO_FEEDS) -> Case:
        """Return the case that the method sees: its own settings and cells, under the names that it knows them by."""
        return replace(
            whole,
            method=self.method,
            settings=self._own(whole.settings),
            inputs=self._own(whole.inputs),
            solved=None if whole.solved is None else self._own(whole.solved),
            feeds=feeds,
        )

    def laid_out(self, whole: Case, feeds: Mapping[str, Block] = _NO_FEEDS, ready: Block | None = None) -> "Laid":
        """Lay out this stage's method as a part of the workbook `whole`.

        `feeds` are earlier parts' results that replace some of its yellow cells. With `ready`, its checks stay silent
        until that flag is 1, since before then it has nothing to work on.
        """
        case = self.case_within(whole, feeds)
        part: Part = find_method(self.method).load("layout").part(case)
        laid = Laid(self, case, part)
        return laid if ready is None else laid.checked_once(ready)

    def _own(self, named: Mapping[str, Any]) -> dict[str, Any]:
        return {name.removeprefix(self.prefix): value for name, value in named.items() if name.startswith(self.prefix)}


@dataclass(frozen=True)
class Laid:
    """This is a stage together with its laid-out `Part`. `laid[name]` is a result that the part offers."""

    stage: Stage
    case: Case
    part: Part

    def __getitem__(self, name: str) -> Block:
        return self.part.offers[name]

    def yellow(self) -> list[Block]:
        """Return the part's cells that are still to be typed."""
        return [block for block in blocks_of(self.part.inputs) if block.role is Role.INPUT]

    def with_notices(self, notices: Iterable[Notice]) -> "Laid":
        """Return the part with other checks in place of its own."""
        return replace(self, part=replace(self.part, notices=list(notices)))

    def checked_once(self, ready: Block) -> "Laid":
        """Return the part with its checks silent until the flag `ready` is 1."""
        return self.with_notices(_once_ready(notice, ready) for notice in self.part.notices)

    def with_more(self, notices: Sequence[Notice], inputs: Sequence[Section] = ()) -> "Laid":
        """Return the part with checks and cells that only the larger workbook needs. They come after its own."""
        part = replace(self.part, notices=[*self.part.notices, *notices], inputs=[*self.part.inputs, *inputs])
        return replace(self, part=part)


def joined_parts(
    stages: Sequence[Laid], report: Report, tables: Mapping[str, pd.DataFrame], about: Sequence[Text]
) -> Part:
    """Join laid-out stages into one `Part`, with all yellow cells together and a chapter of sheets for each.

    `report` and `tables` are those of the whole workbook, and `about` goes before the stages' own explanations. The
    stages' yellow and pink blocks are renamed in place with their prefixes.
    """
    yellow: list[Section] = []
    chapters: list[Sheet] = []
    placed: set[Block] = set()
    for laid in stages:
        own_yellow, fed = _split_inputs(laid)
        if own_yellow:
            yellow += [Paragraph(laid.stage.chapter.name, "part", gap=1), *own_yellow]
        placed |= {*blocks_of([*own_yellow, *fed]), *blocks_on(laid.part.workings)}
        sheets = _chapter(laid, fed, placed)
        _prefix_names([*blocks_of(laid.part.inputs), *blocks_on(laid.part.workings)], laid.stage.prefix)
        for sheet in sheets:
            chapters.append(_in_chapter(sheet, laid.stage.chapter, chapters))
    return Part(
        report=report,
        inputs=yellow,
        workings=chapters,
        notices=_without_repeats([laid.part.notices for laid in stages]),
        tables=tables,
        about=[*about, *(text for laid in stages for text in laid.part.about)],
    )


def _once_ready(notice: Notice, ready: Block) -> Notice:
    """Silence a notice until `ready`. Until then an earlier part says what is wrong, in terms of its own cells."""

    def gated(condition: Operand) -> Expr:
        has_failed = True  # a check that cannot be worked out has not passed
        return AND(IFERROR(condition, has_failed), ready > 0)

    when = notice.when
    return replace(
        notice,
        when=gated(when) if isinstance(when, Expr) else lambda *index: gated(when(*index)),
        holds=np.logical_and(np.asarray(notice.holds), ready.value > 0),
    )


def _without_repeats(notices_by_part: Sequence[Sequence[Notice]]) -> list[Notice]:
    """Drop the checks that an earlier part makes in the same words. Two parts that are fed alike both have them."""
    kept: list[Notice] = []
    for notices in notices_by_part:
        earlier = {notice.remark for notice in kept}
        kept += [notice for notice in notices if notice.remark not in earlier]
    return kept


def _split_inputs(laid: Laid) -> tuple[list[Section], list[Section]]:
    """Split a part's input sections into those that still have yellow cells, and those of the cells that are fed."""

    def is_fed(block: Block) -> bool:
        return block.role is not Role.INPUT and laid.case.is_fed(block.name)

    yellow: list[Section] = []
    fed: list[Section] = []
    for section in laid.part.inputs:
        if not isinstance(section, Table | Figures):
            yellow.append(section)
            continue
        fed_blocks = [block for block in figures_of(section) if is_fed(block)]
        rest = section
        if fed_blocks:
            rest = _holding(section, [block for block in figures_of(section) if not is_fed(block)])
            # The section's own caption would tell the reader to type.
            fed.append(replace(_holding(section, fed_blocks), caption=_fed_caption(fed_blocks)))
        if any(block.role is Role.INPUT for block in blocks_of([rest])):
            yellow.append(rest)
        elif figures_of(rest) or not fed_blocks:  # nothing in it is to be typed, but its cells still need a place
            fed.append(rest)
    return yellow, fed


def _holding(section: Table | Figures, blocks: Sequence[Block]) -> Table | Figures:
    """Return the section with only `blocks` in it."""
    if isinstance(section, Table):
        return replace(section, columns=blocks)
    return replace(section, blocks=blocks)


def _fed_caption(blocks: Sequence[Block]) -> Text:
    """Return the caption for a table of inputs that an earlier part supplies.

    A two-way block has no column heading that names it, so its name becomes the caption.
    """
    if len(blocks[0].axes) == 2:
        return blocks[0].term.with_unit()
    return say.FED_CAPTION


def _chapter(laid: Laid, fed: Sequence[Section], placed: set[Block]) -> list[Sheet]:
    """Return a part's sheets: its results, what it is fed with, and its workings. Their blocks join `placed`."""
    part = laid.part
    name = laid.stage.chapter.name

    def with_loose(sections: Sequence[Section], further: Sequence[Block], caption: Text) -> list[Section]:
        """Return the sections, then tables for any unplaced blocks that they or `further` need. All join `placed`."""
        placed.update(blocks_of(sections))
        loose = room_for_loose([*needed_by(sections), *further], placed, caption)
        placed.update(blocks_of(loose))
        return [*sections, *loose]

    labels = typed_label_tables(part.inputs, placed)
    placed.update(blocks_of(labels))
    results = _results(part, placed, laid.case.lang)
    # Alone, the part's sentences would find a place for their figures, and its workings may count on that.
    phrases = [one for one in (*part.report.assumptions, *part.report.paragraph) if isinstance(one, Phrase)]
    in_sentences = [block for one in phrases for block in one.figures.values()]
    results_sheet = Sheet(
        name=say.RESULTS_OF.format(name),
        title=find_method(laid.stage.method).title,
        sections=with_loose([*results, *labels], in_sentences, say.FOR_WORDS_AND_CHARTS),
        note=say.DETAILS_NOTE,
    )
    if not fed:
        return [results_sheet, *part.workings]
    links = with_loose(fed, [], say.BEFORE_FEEDING)
    links_sheet = Sheet(say.FED_SHEET.format(name), say.FED_TITLE.format(name), links, say.FED_NOTE)
    return [results_sheet, links_sheet, *part.workings]


def _results(part: Part, placed: set[Block], lang: Language) -> list[Section]:
    """Return what the part's own first sheet and Details sheet would show, less the tables that its workings hold."""
    report = part.report
    results: list[Section] = []
    shown = set(placed)
    for section in (*report.sections, report.chart, *report.others, *part.details):
        if isinstance(section, Chart):
            results.append(drawable(section, lang))
        elif shown.isdisjoint(figures_of(section)):
            results.append(section)
            shown.update(figures_of(section))
    return results


def _prefix_names(blocks: Sequence[Block], prefix: str) -> None:
    """Give a part's yellow and pink cells the names that they are saved under in the whole workbook."""
    for block in dict.fromkeys(blocks):
        if block.role in (Role.INPUT, Role.SOLVED):
            block.name = prefix + block.name


def _in_chapter(sheet: Sheet, chapter: Chapter, earlier: Sequence[Sheet]) -> Sheet:
    """Put a sheet among its chapter's tabs. If an `earlier` sheet has its name, the chapter's name is added."""
    name = sheet.name
    is_taken = any(name[lang].casefold() == other.name[lang].casefold() for other in earlier for lang in LANGUAGES)
    if is_taken:
        longer = say.SHEET_OF_PART.format(name, chapter.name)
        name = Text(longer.en[:_LONGEST_SHEET_NAME], longer.ja[:_LONGEST_SHEET_NAME])
    return replace(sheet, name=name, purpose=Purpose.WORKING, chapter=chapter)
