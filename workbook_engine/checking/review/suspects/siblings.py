"""Cells that differ from the same place on sheets of the same layout, such as one a year or one an iteration."""

from collections import Counter
from collections.abc import Iterator

from workbook_engine.book.address import Cell
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form, Link
from workbook_engine.checking.graph.sheet import FormulaSheet
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.suspects.fit import Fit, fit
from workbook_engine.checking.review.suspects.patterns import (
    EVIDENCE,
    HINT,
    NOTHING,
    WORDS,
    Objection,
    is_like,
    kind_of,
    pattern_at,
    reads_the_same,
)
from workbook_engine.text import listed
from workbook_engine.xlsx.cells import Position

_FEWEST_SHEETS = 3
_SHARED = 0.7  # of the formulas of the larger of two sheets, that make them siblings
_MOST_FAMILIES = 30  # that a sheet is compared with


def sibling_breaks(book: Workbook) -> Iterator[Objection]:
    for family in _families(book):
        yield from _Family(book, family).breaks()


def _families(book: Workbook) -> list[list[FormulaSheet]]:
    families: list[tuple[set[tuple[Position, object]], list[FormulaSheet]]] = []
    for sheet in book.sheets.values():
        own: set[tuple[Position, object]] = {(at, form.code) for at, form in sheet.forms.items() if form.links}
        for shared, members in reversed(families[-_MOST_FAMILIES:]):
            if len(own & shared) >= _SHARED * max(len(own), len(shared)):
                members.append(sheet)
                break
        else:
            families += [(own, [sheet])] if own else []
    return [members for _, members in families if len(members) >= _FEWEST_SHEETS]


def _is_majority(count: int, among: int) -> bool:
    return count > 1 and 3 * count >= 2 * among


class _Family:
    def __init__(self, book: Workbook, sheets: list[FormulaSheet]) -> None:
        self._book = book
        self._sheets = sheets
        self._names = list(book.sheets)
        self._order = {name: number for number, name in enumerate(self._names)}
        self._votes: dict[tuple[Form | None, ...], tuple[list[int], dict[int, Form]]] = {}

    def breaks(self) -> Iterator[Objection]:
        for at in sorted(set().union(*(sheet.forms for sheet in self._sheets))):
            forms = tuple([sheet.forms.get(at) for sheet in self._sheets])
            if forms not in self._votes:
                self._votes[forms] = self._vote(forms)
            agreeing, expected = self._votes[forms]
            for number, form in expected.items():
                nearest = sorted(agreeing, key=lambda other: abs(other - number))[:2]
                if objection := self._judged(
                    self._sheets[number], at, form, [self._sheets[n] for n in nearest], len(agreeing)
                ):
                    yield objection

    def _vote(self, forms: tuple[Form | None, ...]) -> tuple[list[int], dict[int, Form]]:
        """The sheets that agree, and what each of the others would have. The first may differ, since it starts them."""
        shapes = [form and (form.code.tokens, *(link[1:] for link in form.links)) for form in forms]
        shape, count = Counter(shapes).most_common(1)[0]
        if shape is None or not _is_majority(count, len(forms) - (shapes[0] != shape)):
            return [], {}
        voters = {number: form for number, form in enumerate(forms) if form and shapes[number] == shape}
        model = next(iter(voters.values()))
        targets = [self._target(voters, slot) for slot in range(len(model.links))]
        agreeing = []
        expected = {}
        for number, sheet in enumerate(self._sheets):
            own = voters[number].links if number in voters else model.links
            links = [
                self._moved(link, target, sheet, number in voters) for link, target in zip(own, targets, strict=True)
            ]
            if number in voters and tuple(links) == own:
                agreeing.append(number)
            elif model.links and None not in links:
                expected[number] = self._book.forms.form(
                    model.between, tuple(filter(None, links)), model.has_whole_lines
                )
        if _is_majority(len(agreeing), len(forms) - (0 not in agreeing)):
            return (agreeing, expected)
        return ([], {})

    def _target(self, voters: dict[int, Form], slot: int) -> str | int | None:
        """The sheet that most refer to: by its name, or by how many sheets away it is."""
        ballots: list[list[str | int]] = []
        for number, form in voters.items():
            own = self._sheets[number].name
            name = form.links[slot].sheet or own
            ballots.append([name, self._order[name] - self._order[own]] if name in self._order else [name])
        target, count = Counter(vote for ballot in ballots for vote in ballot).most_common(1)[0]
        if _is_majority(count, len(voters) - (target not in ballots[0])):
            return target
        return None

    def _moved(self, link: Link, target: str | int | None, sheet: FormulaSheet, is_own: bool) -> Link | None:
        """None for the first of a chain of sheets, which has none before it."""
        if target is None:
            return link if is_own else None
        if isinstance(target, int):
            number = self._order[sheet.name] + target
            is_first = sheet is self._sheets[0 if target < 0 else -1]
            if not 0 <= number < len(self._names) or (target and is_first and self._names[number] != link.sheet):
                return None
            target = self._names[number]
        return link._replace(sheet="" if target == sheet.name else target)

    def _judged(
        self, sheet: FormulaSheet, at: Position, form: Form, nearest: list[FormulaSheet], support: int
    ) -> Objection | None:
        cell = Cell(sheet.name, *at)
        pattern = pattern_at(sheet, at)
        own = sheet.forms[at] if pattern >= 0 else None
        if pattern == WORDS or (pattern == NOTHING and at in sheet.values):
            return None
        if own and reads_the_same(own, form, cell):
            return None
        if fit(self._book, form, cell, [Cell(other.name, *at) for other in nearest]) < Fit.CLOSE:
            return None
        # The first and the last sheet often start or close the others, and then differ in whole rows or columns.
        beside = [(at[0] + down, at[1] + across) for down, across in ((0, 1), (1, 0), (0, -1), (-1, 0))]
        is_alone = not any(pattern_at(sheet, p) == pattern != pattern_at(nearest[0], p) for p in beside)
        is_outer = sheet in (self._sheets[0], self._sheets[-1]) and not (own and own.code.tokens == form.code.tokens)
        if not is_alone and (pattern == NOTHING or is_outer):
            return None
        if own and not is_like(own, form, cell) and any(pattern_at(sheet, p) == pattern for p in beside):
            return None  # it belongs to a table that the other sheets do not have there
        reason = say.LIKE_SIBLINGS.format(listed(other.name for other in nearest))
        weight = EVIDENCE if is_alone and pattern != NOTHING else HINT
        return Objection(
            cell=cell, kind=kind_of(own, form, cell), expected=form, reason=reason, weight=weight, support=support
        )
