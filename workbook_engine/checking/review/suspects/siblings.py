"""A cell may differ from the same place on sheets of the same layout, such as one a year or one an iteration."""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator
from itertools import groupby
from typing import NamedTuple

from workbook_engine.book import Cell
from workbook_engine.checking.any_workbook.workbook import Workbook
from workbook_engine.checking.graph.forms import Form, Link
from workbook_engine.checking.graph.sheet import neighbours
from workbook_engine.checking.review import words as say
from workbook_engine.checking.review.suspects.chains import Family
from workbook_engine.checking.review.suspects.fit import Fit, fit
from workbook_engine.checking.review.suspects.patterns import (
    EVIDENCE,
    HINT,
    NOTHING,
    WORDS,
    Objection,
    is_formula,
    is_like,
    kind_of,
    pattern_at,
    reads_the_same,
)
from workbook_engine.text import listed
from workbook_engine.xlsx.cells import Position

_FEWEST_BEFORE_A_SLIP = 2  # sheets that show what the later copies should have had

_Shape = Hashable  # a formula, less the sheets that it refers to


class _Vote(NamedTuple):
    """This is what the sheets say of one place. They go by their numbers in the family."""

    agreeing: list[int]
    expected: dict[int, Form]  # what each of the others would have


class _Before:
    """This is the target of a handover: whichever sheet comes before in the chain."""


# A reference points at a sheet by its name, by how many tabs away it is, or as the one before.
_Target = str | int | type[_Before] | None


def sibling_breaks(book: Workbook, family: Family) -> Iterator[Objection]:
    """Object to the cells in which a sheet of the `family` lacks the formula that the others have in that place."""
    return _Siblings(book, family).breaks()


def _is_majority(count: int, among: int) -> bool:
    """Tell whether `count` is at least two, and two in three."""
    return count > 1 and 3 * count >= 2 * among


def _shape(form: Form | None) -> _Shape:
    return form and (form.code.tokens, *(link._replace(sheet="") for link in form.links))


class _Siblings:
    """The sheets of a family vote on each place. A sheet's `number` is its index in the family.

    A `slot` is the number of a reference within its formula, and `chains.Handover` says what a handover is.
    """

    def __init__(self, book: Workbook, family: Family) -> None:
        self._book = book
        self._family = family
        self._sheets = family.sheets
        self._tabs = list(book.sheets)
        self._tab_numbers = {name: number for number, name in enumerate(self._tabs)}
        self._handovers: dict[Position, set[int]] = defaultdict(set)
        for position, slot in family.handovers:
            self._handovers[position].add(slot)

    def breaks(self) -> Iterator[Objection]:
        """Take a vote wherever a sheet has a formula, and judge each sheet that dissents."""
        votes: dict[Hashable, _Vote] = {}  # the cells of a filled range have the same forms, and so one vote
        for at in sorted(set().union(*(sheet.forms for sheet in self._sheets))):
            forms = tuple([sheet.forms.get(at) for sheet in self._sheets])
            handovers = frozenset(self._handovers.get(at, ()))
            if (forms, handovers) not in votes:
                votes[forms, handovers] = self._vote(forms, handovers)
            vote = votes[forms, handovers]
            for number in vote.expected:
                if objection := self._judged(number, at, vote, is_a_handover=bool(handovers)):
                    yield objection

    def _vote(self, forms: tuple[Form | None, ...], handovers: frozenset[int]) -> _Vote:
        """Decide which formula belongs in one cell of sibling sheets, and which sheets lack it.

        `forms` has that cell's formula on each sheet, and `handovers` numbers the references that should read the sheet
        before. A dissenting first sheet does not count against the majority, since it starts the series. The vote is
        empty if nothing is decided.
        """
        shapes = list(map(_shape, forms))
        original_shape = self._before_a_copied_slip(shapes)
        shape, count = Counter(shapes).most_common(1)[0]
        first_sheet_dissents = shapes[0] != shape
        if original_shape:
            shape = original_shape
        elif shape is None or not _is_majority(count, len(forms) - first_sheet_dissents):
            return _Vote([], {})
        voters = {number: form for number, form in enumerate(forms) if form and shapes[number] == shape}
        model = next(iter(voters.values()))
        targets = [_Before if slot in handovers else self._target(voters, slot) for slot in range(len(model.links))]

        vote = _Vote([], {})
        for number in range(len(forms)):
            own_links = voters.get(number, model).links
            links = [
                self._pointed(link, target, number, voters) for link, target in zip(own_links, targets, strict=True)
            ]
            if number in voters and tuple(links) == own_links:
                vote.agreeing.append(number)
            elif links and None not in links:
                pointed = tuple(filter(None, links))
                vote.expected[number] = self._book.forms.form(model.between, pointed, model.has_whole_lines)
        first_sheet_dissents = 0 not in vote.agreeing
        has_majority = _is_majority(len(vote.agreeing), len(forms) - first_sheet_dissents)
        # In a chain the first sheets are the originals, however many copies there are of a slip.
        is_decided = original_shape or handovers or has_majority
        return vote if is_decided and vote.agreeing else _Vote([], {})

    def _before_a_copied_slip(self, shapes: list[_Shape]) -> _Shape:
        """Return the formula that a chain had in this place, if it changed once and stayed changed to the end."""
        if not self._family.is_a_chain:
            return None
        original = shapes[1]  # the first sheet starts the chain, and may rightly differ
        runs = [list(run) for _, run in groupby(shapes if shapes[0] == original else shapes[1:])]
        if len(runs) == 2 and len(runs[0]) >= _FEWEST_BEFORE_A_SLIP:
            return original
        return None

    def _target(self, voters: dict[int, Form], slot: int) -> _Target:
        """Return the sheet that most `voters` read by their reference number `slot`, or None if they disagree.

        It is a name if they read one fixed sheet, or a number of tabs if each reads a sheet that far from itself.
        """
        ballots: list[list[str | int]] = []
        for number, form in voters.items():
            own_sheet = self._sheets[number].name
            sheet_read = form.links[slot].sheet or own_sheet
            ballots.append([sheet_read])
            if sheet_read in self._tab_numbers:
                ballots[-1].append(self._tab_numbers[sheet_read] - self._tab_numbers[own_sheet])
        target, count = Counter(vote for ballot in ballots for vote in ballot).most_common(1)[0]
        first_voter_dissents = target not in ballots[0]
        if _is_majority(count, len(voters) - first_voter_dissents):
            return target
        return None

    def _pointed(self, link: Link, target: _Target, number: int, voters: dict[int, Form]) -> Link | None:
        """Return `link` as it should be on sheet `number` of the family, reading the sheet that `target` means.

        Return None if no such sheet can be named, as for the first of a series, which has none before it. With no
        `target`, the `voters` keep their own links.
        """
        sheet = self._sheets[number]
        if target is None:
            return link if number in voters else None
        if isinstance(target, str):
            name = target
        elif isinstance(target, int):
            tab = self._tab_numbers[sheet.name] + target
            if not 0 <= tab < len(self._tabs):
                return None
            name = self._tabs[tab]
            starts_the_series = sheet is self._sheets[0 if target < 0 else -1]
            if target and starts_the_series and name != link.sheet:
                return None
        elif number == 0:  # the target is `_Before`, and the first sheet has none before it
            return None
        else:
            name = self._sheets[number - 1].name
        return link._replace(sheet="" if name == sheet.name else name)

    def _judged(self, number: int, at: Position, vote: _Vote, *, is_a_handover: bool) -> Objection | None:
        """Object to the cell `at` of sheet `number`, unless it has reason to differ from what the others voted for.

        A handover that reads other cells, or was typed over, is objected to at once. Otherwise the expected formula
        must fit the cell closely. The cell is alone if each neighbour that shares its pattern has that pattern on the
        nearest agreeing sheet too. The objection is evidence for a filled cell that is alone or in a chain, and else a
        hint.
        """
        sheet = self._sheets[number]
        cell = Cell(sheet.name, *at)
        expected = vote.expected[number]
        pattern = pattern_at(sheet, at)
        own_form = sheet.forms[at] if is_formula(pattern) else None
        is_text = pattern == WORDS or (pattern == NOTHING and at in sheet.values)
        if is_text or (own_form and reads_the_same(own_form, expected, cell)):
            return None
        nearest_agreeing = [
            self._sheets[other] for other in sorted(vote.agreeing, key=lambda other: abs(other - number))[:2]
        ]
        if is_a_handover and pattern != NOTHING and (own_form is None or own_form.code.tokens == expected.code.tokens):
            return self._broken_handover(number, cell, own_form, expected, len(vote.agreeing))
        if fit(self._book, expected, cell, [Cell(other.name, *at) for other in nearest_agreeing]) < Fit.CLOSE:
            return None

        beside = [(other.row, other.column) for other in neighbours(cell)]
        alike_beside = [other for other in beside if pattern_at(sheet, other) == pattern]
        is_alone = all(pattern_at(nearest_agreeing[0], other) == pattern for other in alike_beside)
        sibling_pattern = pattern_at(nearest_agreeing[0], at)
        if (
            own_form
            and alike_beside
            and is_alone
            and all(pattern_at(nearest_agreeing[0], other) != sibling_pattern for other in beside)
        ):
            return None  # it goes on as its row or column does, and it is the other sheets that break off there
        # The first and the last sheet often start or close the others, and then differ in whole rows or columns.
        is_outer = number in (0, len(self._sheets) - 1) and not (
            own_form and own_form.code.tokens == expected.code.tokens
        )
        if not is_alone and (pattern == NOTHING or is_outer):
            return None
        if own_form and alike_beside and not is_like(own_form, expected, cell):
            return None  # it belongs to a table that the other sheets do not have there
        # Sheets of years or months drift apart, and the steps of a chain have no reason to.
        is_clear = pattern != NOTHING and (is_alone or self._family.is_a_chain)
        return Objection(
            cell=cell,
            kind=kind_of(own_form, expected, cell),
            expected=expected,
            reason=say.LIKE_SIBLINGS.format(listed(other.name for other in nearest_agreeing)),
            weight=EVIDENCE if is_clear else HINT,
            support=len(vote.agreeing),
        )

    def _broken_handover(
        self, number: int, cell: Cell, own_form: Form | None, expected: Form, support: int
    ) -> Objection:
        """Object to a cell by which sheet `number` should carry on from the one before, and does not.

        If the cell does not read that sheet at all, and no other sheet does, its work is reported as lost.
        """
        sheet_before = self._sheets[number - 1].name
        is_skipped = own_form is None or all(link.sheet != sheet_before for link in own_form.links)
        reason = say.CHAIN_BREAKS.format(sheet_before) if is_skipped else say.LIKE_CHAIN
        return Objection(
            cell=cell,
            kind=kind_of(own_form, expected, cell),
            expected=expected,
            reason=reason,
            weight=2 * EVIDENCE,
            support=support,
            cause=reason if is_skipped else None,
            skipped_sheets=[sheet_before] if is_skipped and not self._book.sheet_readers[sheet_before] else [],
        )
