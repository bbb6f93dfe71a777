"""`compare`: every age method that the inputs allow, side by side."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import numpy as np

from workbook_engine.book import Block, Chart, Footer, Section, Series, Sheet, Table
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import cells as age_parts
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.fishery.key import words as key_words
from workbook_engine.fishery.share_interval import words as share_interval_words
from workbook_engine.fishery.share_interval.cells import measured_figures, really_measured
from workbook_engine.formats.format1.fishery.ages import cells as age_parts_then
from workbook_engine.formats.format1.fishery.ages.estimate import Estimate
from workbook_engine.formats.format1.fishery.classes.cells import Classes, Grades, LengthClasses, grades, length_classes
from workbook_engine.formats.format1.fishery.growth_curve.cells import Growth, growth
from workbook_engine.formats.format1.fishery.key.cells import Key, key_from_lengths, typed_key
from workbook_engine.formats.format1.fishery.slicing.cells import sliced
from workbook_engine.formats.format1.frame.assembly import assemble
from workbook_engine.formats.format1.methods.age_length_key.sheet_key import age_length_key
from workbook_engine.formats.format1.methods.cohort_modes.sheet_ages import cohort_ages
from workbook_engine.formats.format1.methods.iterate.notices import iteration_notices
from workbook_engine.formats.format1.methods.iterate.sheet_worksheet import iterated
from workbook_engine.formats.format1.methods.least_squares.sheet_fit import least_squares
from workbook_engine.formats.format1.methods.mixture.sheet_peak import mixed
from workbook_engine.frame.case import Case, iteration_axis
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.cohort_modes import words as cohort_modes_words
from workbook_engine.methods.compare import words as say
from workbook_engine.methods.iterate.sheet_worksheet import convergence_chart
from workbook_engine.methods.mixture.words import START_CAPTION
from workbook_engine.text import Text


class _Shared:
    """The inputs of the methods. Each enters the book when the first method asks for it."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.ages, self.iterations = age_parts_then.age_axis(case), iteration_axis(case)
        self.inputs: list[Section] = []
        self.sheets: list[Sheet] = []
        self.notices: list[Notice] = []

    @cached_property
    def lengths(self) -> LengthClasses:
        classes = length_classes(self.case)
        self.notices += [*classes.notices, _labelled(classes.no_fish_notice(), say.LENGTHS)]
        if not self.case.choice("length_key"):
            self.inputs.append(classes.table(key_words.LENGTHS_CAPTION))
        return classes

    @cached_property
    def growth(self) -> Growth:
        curve = growth(self.case)
        self.inputs.insert(0, curve.figures())
        self.notices.append(curve.unit_notice(self.lengths))
        return curve

    @cached_property
    def sizes(self) -> age_parts_then.LengthAtAge:
        sizes = age_parts_then.length_at_age(self.case, self.ages)
        only_a_start = not {self.case.choice("length_key"), self.case.choice("grade_key")} - {"", "typed"}
        self.inputs.insert(0, replace(sizes.table(), caption=START_CAPTION) if only_a_start else sizes.table())
        self.notices += sizes.notices(self.lengths if "classes" in self.case.settings else None)
        return sizes

    @cached_property
    def sampled(self) -> Block:
        sampled = really_measured(self.case)
        self.inputs.insert(0, measured_figures(sampled))
        return sampled

    @cached_property
    def length_key(self) -> Key:
        return self._key(self.lengths, self.case.choice("length_key"), say.BY_LENGTH, say.LENGTHS)

    @cached_property
    def grades(self) -> Grades:
        classes = grades(self.case)
        self.notices += [*classes.notices, _labelled(classes.no_fish_notice(), say.GRADES)]
        return classes

    @cached_property
    def grade_key(self) -> Key:
        return self._key(self.grades, self.case.choice("grade_key"), say.BY_GRADE, say.GRADES)

    def _key(self, classes: LengthClasses | Grades, rule: str, prefix: Text, label: Text) -> Key:
        if rule == "typed":
            key = typed_key(self.case, classes, self.ages)
        else:
            key = key_from_lengths(self.case, classes, self.sizes, rule, prefix.format(key_words.KEY_SHEET))
        # Grades come first: their table is short, and lengths would push it out of sight.
        position = len(self.inputs) - (isinstance(classes, Grades) and "classes" in self.case.settings)
        self.inputs[position:position] = key.inputs
        self.sheets += key.sheets
        self.notices += [_labelled(notice, label) for notice in key.notices]
        return key


def _slice(shared: _Shared) -> Estimate:
    cut = sliced(shared.case, shared.lengths, shared.ages, shared.growth)
    return Estimate(cut.numbers, cut.used, cut.is_used, [cut.sheet], cut.notices)


def _iterate(shared: _Shared, classes: Classes, key: Key, prefix: Text) -> Estimate:
    run = iterated(classes, key, shared.iterations, prefix.format)
    return Estimate(run.numbers, key.used, key.is_used, run.sheets, iteration_notices(run), convergence=run.plotted)


def _least_squares(classes: Classes, key: Key, prefix: Text) -> Estimate:
    found = least_squares(classes, key, singular=Level.CAUTION).estimate
    for sheet in found.sheets:
        sheet.name, sheet.title = prefix.format(sheet.name), prefix.format(sheet.title)
        sheet.context = sheet.context or sheet.name
    return found


_ESTIMATORS: dict[str, Callable[[_Shared], Estimate]] = {
    "slice": _slice,
    "iterate-length": lambda s: _iterate(s, s.lengths, s.length_key, say.BY_LENGTH),
    "iterate-grade": lambda s: _iterate(s, s.grades, s.grade_key, say.BY_GRADE),
    "least-squares-length": lambda s: _least_squares(s.lengths, s.length_key, say.BY_LENGTH),
    "least-squares-grade": lambda s: _least_squares(s.grades, s.grade_key, say.BY_GRADE),
    "age-length-key": lambda s: age_length_key(s.case, s.lengths, s.ages).estimate,
    "mixture": lambda s: mixed(s.case, s.lengths, s.sizes, s.sampled).estimate(),
    "cohort-modes": lambda s: cohort_ages(s.case, s.lengths, s.ages, s.growth, s.sampled).estimate,
}


def layout(case: Case) -> Layout:
    shared = _Shared(case)
    ages = shared.ages
    estimates = {method: _ESTIMATORS[method](shared) for method in case.choices("methods")}
    shown = {
        method: composition(
            found.numbers,
            found.used,
            found.is_used,
            *(term.format(say.NAMES[method]) for term in (say.COUNT_BY, say.SHARE_BY)),
        )
        for method, found in estimates.items()
    }
    parts = list(shown.values())
    inputs = [*shared.inputs, *(section for found in estimates.values() for section in found.inputs)]
    if not any(ages in block.axes for table in inputs if isinstance(table, Table) for block in table.columns):
        inputs.insert(1, age_parts.ages_table(ages))
    settling = [Series(e.convergence, "line", say.NAMES[m]) for m, e in estimates.items() if e.convergence is not None]
    return assemble(
        case,
        results=[
            Table(
                ages,
                [part.share for part in parts],
                [Footer([part.total_share for part in parts])],
                cohort_modes_words.AGE_COMPOSITION,
            ),
            Table(
                ages, [part.count for part in parts], [Footer([part.total for part in parts])], common.NUMBERS_AT_AGE
            ),
        ],
        charts=[
            Chart(
                cohort_modes_words.AGE_COMPOSITION,
                ages.labels,
                [Series(part.share) for part in parts],
                share_interval_words.SHARE_AXIS,
            ),
            *([convergence_chart(shared.iterations, settling)] if settling else []),
        ],
        inputs=inputs,
        workings=[*shared.sheets, *(sheet for found in estimates.values() for sheet in found.sheets)],
        notices=[
            *shared.notices,
            *(_labelled(n, say.NAMES[m]) for m, found in estimates.items() for n in found.notices),
        ],
        tables={
            "ages": result_table(
                {"method": np.repeat(list(shown), ages.size), "age": np.tile(ages.labels.values, len(shown))},
                {name: np.concatenate([getattr(part, name).values for part in parts]) for name in ("count", "share")},
                where=np.concatenate([found.is_used for found in estimates.values()]),
            )
        },
        answer=parts[0].share,
        about=[say.ABOUT],
    )


def _labelled(notice: Notice, label: Text) -> Notice:
    """Cautions about one method share its row on the first sheet, and every sentence says whose it is."""
    topic = label if notice.level in (Level.CAUTION, Level.INFO) else say.TOPIC.format(label, notice.remark.topic)
    return notice.but(topic=topic, **vars(say.IN_SENTENCE.format(label) + notice.remark))
