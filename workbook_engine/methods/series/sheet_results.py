"""The first sheet and the Details sheet show periods by ages, in fish and in kg."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from workbook_engine.arrays import divide, only_where
from workbook_engine.book import Block, Chart, Figures, Section, Series, Table, answer, constant, working
from workbook_engine.book.functions import (
    AND,
    COUNT,
    COUNTIF,
    IF,
    INDEX,
    ISNUMBER,
    MATCH,
    MAX,
    NOT,
    SMALL,
    N,
    flag,
    ratio,
    shown_if,
)
from workbook_engine.fishery.ages.commonest import commonest_age
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.frame.case import Case
from workbook_engine.frame.report import Phrase, Report, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series.sheet_estimate import Aged, Estimate
from workbook_engine.methods.series.sheet_iterations import Iterated
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.methods.series.sheet_linked import Linked
from workbook_engine.text import Term, Text

_NO_FISH = 1e-100  # the mean weight of fewer would be rounding error


@dataclass(frozen=True)
class Shown:
    report: Report
    details: list[Section]
    tables: dict[str, pd.DataFrame]


def shown_results(
    case: Case, given: Landings, landed: Aged, paper: Iterated, linked: Linked | None, found: Estimate, mark: Block
) -> Shown:
    periods = given.periods
    key = given.key
    recorded = given.recorded
    rows, ages = found.fish.axes
    in_use = working(say.AGE_IN_USE, (ages,), flag(key.used), key.is_used)

    def shown(term: Term, block: Block, *flags: Block) -> Block:
        """Empty where any of `flags`, which are of the period or of the whole workbook, is 0."""
        holds = np.all([np.broadcast_to(one.values > 0, rows.size) for one in flags], axis=0)
        if ages in block.axes:
            flags = (*flags, in_use)
            holds = np.outer(holds, key.is_used)
        formula = shown_if(AND(*(one > 0 for one in flags)), block)
        return answer(term, block.axes, formula, only_where(holds, block.values), scale=block.scale)

    def total_of(term: Term, block: Block) -> Block:
        formula = shown_if(COUNT(block.over(ages)) > 0, block.total(ages))
        return answer(
            term, (rows,), formula, only_where(~np.isnan(block.values).all(axis=1), block.numbers.sum(axis=1))
        )

    fish = shown(say.FISH_AT_AGE, found.fish, recorded)
    kg = shown(say.WEIGHT_AT_AGE, found.kg, found.has_kg)
    total_fish = total_of(say.TOTAL_FISH, fish)
    total_kg = total_of(say.TOTAL_KG, kg)
    shares = only_where(
        ~np.isnan(fish.values) & (total_fish.values > 0)[:, None], divide(fish.numbers, total_fish.numbers[:, None])
    )
    share = answer(
        say.SHARE_AT_AGE, fish.axes, IF(N(total_fish) > 0, shown_if(ISNUMBER(fish), fish / total_fish), ""), shares
    )
    fewest = constant(say.NO_FISH, _NO_FISH)
    means = only_where(
        ~np.isnan(kg.values) & (found.fish.values > _NO_FISH), divide(found.kg.values, found.fish.values)
    )
    mean_kg = answer(
        say.MEAN_WEIGHT_AT_AGE, fish.axes, shown_if(AND(ISNUMBER(kg), found.fish > fewest), kg / fish), means
    )
    remark = answer(mark.term, (rows,), mark, mark.values)

    by_paper = shown(say.BY_PAPER, paper.numbers, recorded) if linked else fish
    if linked:
        by_link = shown(say.BY_LINK, linked.numbers, recorded, linked.possible)
    else:
        by_link = None
    if linked:
        when = [(landed.total,), *[(landed.total, linked.possible)] * 2]
    else:
        when = [(landed.total,)]
    misfits = [shown(one.term, one, *flags) for one, flags in zip(found.misfits, when, strict=True)]
    left = shown(say.FISH_LEFT, landed.fish_left, recorded)
    entered = shown(say.FISH_LANDED, given.total_fish, recorded)
    details: list[Section] = [
        Chart(say.WEIGHT_CHART, periods.name, [Series(kg)], say.KG_AXIS, stacked=True),
        Table(rows, [mean_kg]),
        Table(rows, [share]),
        *([Table(rows, [by_paper]), Table(rows, [by_link])] if by_link is not None else []),
        Table(rows, [entered, left, *misfits], caption=for_classes(given.classes.axis, say.FIT_CAPTION)),
    ]
    report = Report(
        fish,
        [Table(rows, [remark, total_fish, fish], caption=say.FISH_TABLE)],
        Chart(say.FISH_CHART, periods.name, [Series(fish)], say.FISH_AXIS, stacked=True),
        *_words(case, given, found, fish, total_kg),
        others=[
            Figures(
                [_mean_of(one) for one in misfits],
                for_classes(given.classes.axis, say.BOTH_CAPTION if linked else say.FIT_CAPTION),
            ),
            Table(rows, [total_kg, kg], caption=say.WEIGHT_TABLE),
        ],
    )
    columns = {
        "count": by_paper,
        "share": share,
        "linked": by_link,
        "weight_kg": kg,
        "mean_kg": mean_kg,
        "reported": fish,
    }
    by_period = {"count": total_fish, "weight_kg": total_kg, "unassigned": left}
    by_period |= dict(zip(("misfit", "linked_misfit", "linked_apart"), misfits, strict=False))
    keys = {"year": periods.year, **({} if periods.part is None else {periods.kind: periods.part})}
    return Shown(
        report,
        details,
        {
            "ages": result_table(
                {name: np.repeat(one.values, ages.size) for name, one in keys.items()}
                | {"age": np.tile(ages.labels.values, rows.size)},
                {name: np.nan if one is None else one.values.ravel() for name, one in columns.items()},
                where=~np.isnan(fish.values).ravel(),
            ),
            "periods": result_table(keys, by_period, where=recorded.values > 0),
        },
    )


def _mean_of(block: Block) -> Block:
    known = block.values[~np.isnan(block.values)]
    formula = shown_if(COUNT(block.over()) > 0, ratio(block.total(), COUNT(block.over())))
    return answer(block.term, (), formula, known.mean() if known.size else np.nan, scale=1)


def _words(
    case: Case, given: Landings, found: Estimate, fish: Block, total_kg: Block
) -> tuple[list[Phrase | Text], list[Phrase | Text]]:
    """The assumptions and the paragraph, whose figures are those of the latest period with fish."""
    periods = given.periods
    (rows, ages) = fish.axes
    by = case.choice("by")
    serials = periods.serial.values * (given.total_fish.values > 0)
    serial = working(say.SERIAL_WITH_FISH, (rows,), IF(given.total_fish > 0, periods.serial, 0), serials)
    count = working(say.PERIODS_WITH_FISH, (), COUNTIF(serial.over(), ">0"), np.count_nonzero(serials))
    at = int(serials.argmax())
    earliest = int(np.where(serials > 0, serials, np.inf).argmin())
    row = working(say.LATEST_ROW, (), MATCH(MAX(serial.over()), serial.over(), 0), at + 1)
    lowest = SMALL(serial.over(), COUNT(serial.over()) - MAX(count, 1) + 1)
    names = periods.name
    first = working(
        say.FIRST_PERIOD,
        (),
        INDEX(names.over(), MATCH(lowest, serial.over(), 0)),
        np.array(names.values[earliest], object),
    )
    last = working(say.LAST_PERIOD, (), INDEX(names.over(), row), np.array(names.values[at], object))
    latest = working(say.LATEST_FISH, (ages,), N(INDEX(fish.over(rows), row)), fish.numbers[at])
    kg = working(say.LATEST_KG, (), N(INDEX(total_kg.over(), row)), total_kg.numbers[at])

    iterations = case.size("iterations")
    key = say.KEYS["typed" if case.choice("key") == "typed" else "normal"].format(say.CLASSES[by])
    is_paper = Phrase(say.BY_ITERATION.format(iterations))
    is_linked = Phrase(say.BY_LINKING.format(iterations))
    told_paper = Phrase(say.TOLD_PAPER.format(iterations=iterations))
    told_linked = Phrase(say.TOLD_LINKED.format(iterations=iterations))
    assumed = [is_paper]
    told = [told_paper]
    if (switch := found.switch) is not None:
        on = (switch > 0, switch.value > 0)
        off = (NOT(switch > 0), not switch.value > 0)
        assumed = [is_paper.only_if(*off), is_linked.only_if(*on)]
        told = [told_paper.only_if(*off), told_linked.only_if(*on)]
    span = {"first": first, "last": last, "count": count}
    suffix = say.PERIOD_SUFFIXES[periods.kind]
    paragraph: list[Phrase | Text] = [
        Phrase(say.TOLD_DATA.format(classes=say.CLASSES[by], suffix=suffix), span),
        *told,
        phrase(say.TOLD_LATEST.format(suffix=suffix), last=last),
        *commonest_age(latest).phrases,
        phrase(say.TOLD_KG, kg=kg).only_if(kg > 0, kg.value > 0),
        key,
        for_classes(given.classes.axis, say.LIMITS),
        *[say.IF_SAMPLED] * (by == "length"),
    ]
    return [*assumed, key], paragraph
