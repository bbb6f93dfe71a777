"""Write the assumptions and the paragraph of the first sheet, as live sentences."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.book import Block, Expr, working
from workbook_engine.book.functions import COUNT, COUNTIF, IF, INDEX, MATCH, MAX, NOT, ROUND, SMALL, N, joined
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.frame.case import Case
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series import words_aged
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.methods.series.sheet_periods import Periods
from workbook_engine.methods.series.sheet_workings import Ageing, Workings
from workbook_engine.text import Term, Text, verbatim

Sentences = list[Phrase | Text]
_DECIMALS = 9  # so that rounding error decides no comparison


@dataclass(frozen=True)
class _Span:
    """A span is the periods that have fish, with the row of the one whose figures the paragraph gives."""

    first: Block
    last: Block
    count: Block
    row: Block  # of the period whose figures are given, counted from 1
    leading: Block  # that period's name
    is_latest: Expr  # that period is the last, as it is unless the last is only a part of a year
    holds_latest: bool  # the same for NumPy

    def in_row(self, term: Term, block: Block) -> Block:
        """Return the cell or row of `block` for the period in the paragraph, with 0 where it looks empty."""
        rows, *across = block.axes
        expected = block.numbers[int(self.row.value) - 1]
        return working(term, tuple(across), N(INDEX(block.over(rows), self.row)), expected, scale=block.scale)


def assumptions(case: Case, work: Workings) -> Sentences:
    """Return the method and the key in a line or two, and a sentence for when landings are raised to a total catch."""
    iterations = case.size("iterations")
    if work.ageing:
        in_period = work.ageing.own.aged.in_period
        has_own = in_period.values.sum() > 0
        method: Sentences = [
            Phrase(say.BY_OWN_FISH.format(iterations)).only_if(in_period.total() > 0, has_own),
            Phrase(say.BY_ITERATION.format(iterations)).only_if(in_period.total() <= 0, not has_own),
        ]
    else:
        method = _as_chosen(work, say.BY_ITERATION.format(iterations), say.BY_LINKING.format(iterations))
    factor = work.given.covered.factor
    raised = Phrase(say.RAISED_ALIKE).only_if(
        ROUND(MAX(factor.over()), _DECIMALS) > 1, factor.values.max().round(_DECIMALS) > 1
    )
    return [*method, *_key(case, work), raised]


def paragraph(case: Case, work: Workings, at_age: dict[str, Block], total_kg: Block) -> Sentences:
    """Return the paragraph: the data, the method, the figures of the latest whole period, and the limits."""
    given = work.given
    classes = given.classes.axis
    iterations = case.size("iterations")
    span = _span(given)
    data = say.TOLD_DATA.format(classes=say.CLASSES[case.choice("by")])
    by_paper = say.TOLD_PAPER.format(iterations=iterations)
    sentences: Sentences = [
        phrase(data, first=span.first, last=span.last, count=span.count),
        *given.covered.phrases,
        *_as_chosen(work, by_paper, say.TOLD_LINKED.format(iterations=iterations)),
        *_key(case, work),
    ]
    if work.ageing:
        sentences.append(_own_fish(work.ageing))

    commonest = commonest_age(span.in_row(say.LATEST_FISH, at_age["reported"]))
    sentences += [
        phrase(say.TOLD_LATEST, period=span.leading).only_if(span.is_latest, span.holds_latest),
        phrase(say.TOLD_LATEST_WHOLE, period=span.leading).only_if(NOT(span.is_latest), not span.holds_latest),
        *commonest.phrases,
    ]
    if work.ageing:
        low = commonest.of(span.in_row(words_aged.LOW_SHOWN, at_age["low"]))
        high = commonest.of(span.in_row(words_aged.HIGH_SHOWN, at_age["high"]))
        sentences.append(phrase(words_aged.TOLD_INTERVAL, low=low, high=high).only_if(high > 0, high.value > 0))
    kg = span.in_row(say.LATEST_KG, total_kg)
    sentences.append(phrase(say.TOLD_KG, kg=kg).only_if(kg > 0, kg.value > 0))

    if work.ageing:
        borrowed = work.ageing.intervals.borrowed_periods
        with_interval = work.ageing.intervals.has_interval
        has_any = with_interval.values.any()
        sentences.append(Phrase(for_classes(classes, words_aged.LIMITS)).only_if(with_interval.total() > 0, has_any))
        sentences.append(Phrase(for_classes(classes, say.LIMITS)).only_if(with_interval.total() <= 0, not has_any))
        sentences.append(phrase(words_aged.TOLD_BORROWED, periods=borrowed).only_if(borrowed > 0, borrowed.value > 0))
    else:
        sentences.append(for_classes(classes, say.LIMITS))
    if not given.by_grade:
        sentences.append(say.IF_SAMPLED)
    return sentences


def _as_chosen(work: Workings, by_paper: Text, by_linking: Text) -> Sentences:
    """Return the sentence for the paper's estimate, or that for the linked one while the yellow cell chooses it."""
    switch = work.found.switch
    if switch is None:
        return [by_paper]
    is_linked = switch.value > 0
    return [Phrase(by_paper).only_if(NOT(switch > 0), not is_linked), Phrase(by_linking).only_if(switch > 0, is_linked)]


def _key(case: Case, work: Workings) -> Sentences:
    """Say where the key comes from, and whether the periods have different ones.

    The sentence for a typed key says that it holds in every period, so it is hidden once any period has another.
    """
    classes = say.CLASSES[case.choice("by")]
    source = case.choice("key")
    sentence = Phrase(say.KEYS.get(source, say.KEYS["normal"]).format(classes))
    number = work.choice.number
    if number is None:
        return [sentence]
    several = MAX(number.over()) > 1
    are_several = number.values.max() > 1
    if source == "typed":
        sentence = sentence.only_if(NOT(several), not are_several)
    return [sentence, Phrase(say.KEYS["several"].format(classes)).only_if(several, are_several)]


def _own_fish(ageing: Ageing) -> Phrase:
    """Say how many fish were aged in how many periods, and how they enter the estimate."""
    aged = ageing.own.aged
    (classes,) = aged.class_place.axes
    in_period = aged.in_period
    fish = working(words_aged.ALL_AGED, (), in_period.total(), in_period.values.sum())
    periods = working(words_aged.AGED_PERIODS, (), COUNTIF(in_period.over(), ">0"), np.sum(in_period.values > 0))
    told = phrase(for_classes(classes, words_aged.TOLD_OWN), fish=fish, periods=periods, k=ageing.own.key_weight)
    return told.only_if(fish > 0, fish.value > 0)


def _span(given: Landings) -> _Span:
    """Find the first, the last and the last whole period with fish, in whatever order they were typed.

    The paragraph gives the figures of the last whole one, or of the last if none is whole.
    """
    periods = given.periods
    rows = periods.axis
    expected_serial = periods.serial.values * (given.total_fish.values > 0)
    serial = working(say.SERIAL_WITH_FISH, (rows,), IF(given.total_fish > 0, periods.serial, 0), expected_serial)
    count = working(say.PERIODS_WITH_FISH, (), COUNTIF(serial.over(), ">0"), np.count_nonzero(expected_serial))
    last_row = working(say.LATEST_ROW, (), MATCH(MAX(serial.over()), serial.over(), 0), expected_serial.argmax() + 1)
    names = _with_suffix(periods)
    row = last_row

    if periods.in_a_year == 1:  # a month or a quarter is whole, though its year may not be
        is_part = given.covered.is_part
        label = given.covered.label
        expected = np.where(is_part.values > 0, label.values, names.values)
        names = working(say.IN_A_SENTENCE, (rows,), IF(is_part > 0, label, names), expected)
        whole_serial = working(
            say.SERIAL_IF_WHOLE, (rows,), IF(is_part > 0, 0, serial), expected_serial * (is_part.values < 1)
        )
        formula = IF(MAX(whole_serial.over()) > 0, MATCH(MAX(whole_serial.over()), whole_serial.over(), 0), last_row)
        expected_row = whole_serial.values.argmax() + 1 if whole_serial.values.any() else last_row.value
        row = working(say.LEADING_ROW, (), formula, expected_row)

    def name_in(term: Term, place: Block) -> Block:
        return working(term, (), INDEX(names.over(), place), np.array(names.values[int(place.value) - 1], object))

    # Rows with no fish are 0, so the earliest period comes after all of those.
    first_serial = SMALL(serial.over(), COUNT(serial.over()) - MAX(count, 1) + 1)
    first_name = INDEX(periods.name.over(), MATCH(first_serial, serial.over(), 0))
    expected_first_index = np.where(expected_serial > 0, expected_serial, np.inf).argmin()
    return _Span(
        first=working(say.FIRST_PERIOD, (), first_name, np.array(periods.name.values[expected_first_index], object)),
        last=name_in(say.LAST_PERIOD, last_row),
        count=count,
        row=row,
        leading=name_in(say.LEADING_PERIOD, row),
        is_latest=row.eq(last_row),
        holds_latest=row.value == last_row.value,
    )


def _with_suffix(periods: Periods) -> Block:
    """Return each period's name as a sentence has it, which in Japanese adds 年 or 年度."""
    suffix = say.PERIOD_SUFFIXES[periods.kind]
    names = np.array([verbatim(name) + suffix for name in periods.name.values], dtype=object)
    return working(say.IN_A_SENTENCE, (periods.axis,), joined(periods.name, suffix), names)
