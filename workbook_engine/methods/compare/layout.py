"""`compare`: every age method that the inputs allow, side by side."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np

from workbook_engine.book import Block, Footer, Section, Series, Sheet, Table, constant
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import cells as age_parts
from workbook_engine.fishery.ages.composition import composition
from workbook_engine.fishery.ages.estimate import Estimate
from workbook_engine.fishery.ages.plus_group import pool_oldest
from workbook_engine.fishery.classes.cells import Classes, Grades, LengthClasses, grades, length_classes
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.growth_curve.cells import Growth, growth
from workbook_engine.fishery.growth_curve.notices import growth_notices
from workbook_engine.fishery.key import words as key_words
from workbook_engine.fishery.key.assumptions import key_assumptions
from workbook_engine.fishery.key.cells import Key, key_from_lengths, typed_key
from workbook_engine.fishery.share_interval.cells import measured_figures, really_measured
from workbook_engine.fishery.slicing.cells import sliced
from workbook_engine.frame.assembly import assemble
from workbook_engine.frame.case import Case, iteration_axis
from workbook_engine.frame.layout import Layout
from workbook_engine.frame.notice import Notice
from workbook_engine.frame.remark import Level
from workbook_engine.frame.report import Phrase, phrase
from workbook_engine.frame.result_tables import result_table
from workbook_engine.methods.age_length_key.sheet_key import age_length_key
from workbook_engine.methods.cohort_modes.sheet_ages import cohort_ages
from workbook_engine.methods.compare import words as say
from workbook_engine.methods.compare.sheet_results import PREFERRED, compared
from workbook_engine.methods.iterate.notices import iteration_notices
from workbook_engine.methods.iterate.sheet_worksheet import convergence_chart, iterated
from workbook_engine.methods.least_squares.sheet_fit import least_squares
from workbook_engine.methods.mixture.sheet_peak import mixed
from workbook_engine.methods.mixture.words import SD_NAMES, START_CAPTION
from workbook_engine.text import Text


class _Shared:
    """The inputs of the methods. Each enters the book when the first method asks for it."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.ages = age_parts.age_axis(case)
        self.iterations = iteration_axis(case)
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
        self.notices += growth_notices(curve, self.lengths, self.ages)
        return curve

    @cached_property
    def sizes(self) -> age_parts.LengthAtAge:
        sizes = age_parts.length_at_age(self.case, self.ages)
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
    pool_oldest(shared.ages, cut.used, cut.is_used)
    return Estimate(
        numbers=cut.numbers,
        used=cut.used,
        is_used=cut.is_used,
        sheets=[cut.sheet],
        notices=cut.notices,
        settings=cut.assumptions,
    )


def _iterate(shared: _Shared, classes: Classes, key: Key, prefix: Text) -> Estimate:
    run = iterated(classes, key, shared.iterations, prefix.format)
    settings: list[Phrase | Text] = [say.STOPS.format(shared.iterations.size), *key_assumptions(key)]
    notices = iteration_notices(run)
    return Estimate(
        numbers=run.numbers,
        used=key.used,
        is_used=key.is_used,
        sheets=run.sheets,
        notices=notices,
        convergence=run.plotted,
        settings=settings,
    )


def _least_squares(classes: Classes, key: Key, prefix: Text, rule: str) -> Estimate:
    found = least_squares(classes, key, singular=Level.CAUTION).estimate
    for sheet in found.sheets:
        sheet.name, sheet.title = prefix.format(sheet.name), prefix.format(sheet.title)
        sheet.context = sheet.context or sheet.name
    return replace(found, settings=[say.NOT_NEGATIVE, for_classes(classes.axis, say.KEY_RULES[rule])])


def _aged(shared: _Shared) -> Estimate:
    found = age_length_key(shared.case, shared.lengths, shared.ages).estimate
    return replace(found, settings=[say.OWN_FISH, *([say.GAPS_FILLED] if shared.case.whole("gap_rounds") else [])])


def _mixture(shared: _Shared) -> Estimate:
    case = shared.case
    found = mixed(case, shared.lengths, shared.sizes, shared.sampled).estimate()
    if case.flag("start_on_curve"):
        start = say.START_ON_CURVE
    else:
        start = say.START_AS_ENTERED
    return replace(found, settings=[say.MIXTURE_SETTINGS.format(SD_NAMES[case.choice("mixture_sd")], start)])


def _cohorts(shared: _Shared) -> Estimate:
    case = shared.case
    found = cohort_ages(case, shared.lengths, shared.ages, shared.growth, shared.sampled)
    sd_inf, sd_rate, season = found.cohorts.entered
    steps = say.COHORT_STEPS.format(case.whole("periods"), case.whole("cohort_rounds"))
    spread = phrase(say.COHORT_SPREAD, sd=sd_inf, rate=sd_rate, season=season)
    return replace(found.estimate, settings=[shared.growth.assumption(), spread, steps])


_ESTIMATORS: dict[str, Callable[[_Shared], Estimate]] = {
    "slice": _slice,
    "iterate-length": lambda s: _iterate(s, s.lengths, s.length_key, say.BY_LENGTH),
    "iterate-grade": lambda s: _iterate(s, s.grades, s.grade_key, say.BY_GRADE),
    "least-squares-length": lambda s: _least_squares(
        s.lengths, s.length_key, say.BY_LENGTH, s.case.choice("length_key")
    ),
    "least-squares-grade": lambda s: _least_squares(s.grades, s.grade_key, say.BY_GRADE, s.case.choice("grade_key")),
    "age-length-key": _aged,
    "mixture": _mixture,
    "cohort-modes": _cohorts,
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
    (report, disagreements) = compared(estimates, shown)
    inputs = [*shared.inputs, *(section for found in estimates.values() for section in found.inputs)]
    if not any(ages in block.axes for table in inputs if isinstance(table, Table) for block in table.columns):
        inputs.insert(1, age_parts.ages_table(ages))
    settling = [Series(e.convergence, "line", say.NAMES[m]) for m, e in estimates.items() if e.convergence is not None]
    return assemble(
        case,
        report=report,
        details=[
            Table(
                ages, [part.count for part in parts], [Footer([part.total for part in parts])], common.NUMBERS_AT_AGE
            ),
            *([convergence_chart(shared.iterations, settling)] if settling else []),
        ],
        inputs=inputs,
        workings=[*shared.sheets, *(sheet for found in estimates.values() for sheet in found.sheets)],
        notices=[
            *shared.notices,
            *_of_methods(estimates),
            *disagreements,
            *map(_left_out, case.choices("left_out")),
        ],
        tables={
            "ages": result_table(
                {"method": np.repeat(list(shown), ages.size), "age": np.tile(ages.labels.values, len(shown))},
                {name: np.concatenate([getattr(part, name).values for part in parts]) for name in ("count", "share")},
                where=np.concatenate([found.is_used for found in estimates.values()]),
            )
        },
        about=[say.ABOUT],
    )


def _of_methods(estimates: dict[str, Estimate]) -> Iterator[Notice]:
    """The reported method's first. That a fragile method beside it is unsure of itself is only a note."""
    for place, method in enumerate(sorted(estimates, key=PREFERRED.index)):
        is_fragile = method.startswith(("least-squares", "mixture"))
        for notice in estimates[method].notices:
            is_note = place > 0 and (notice.code == "stale" or (is_fragile and notice.level is Level.CAUTION))
            yield _labelled(notice.but(level=Level.INFO) if is_note else notice, say.NAMES[method])


def _left_out(method: str) -> Notice:
    is_out = constant(say.IS_LEFT_OUT.format(say.NAMES[method]), 1)
    return _labelled(Notice(say.LEFT_OUT.saying(say.WHY_LEFT_OUT[method]), is_out > 0, True), say.NAMES[method])


def _labelled(notice: Notice, label: Text) -> Notice:
    """Its topic and its sentence say whose it is."""
    topic = say.TOPIC.format(label, notice.remark.topic)
    return notice.but(topic=topic, **vars(say.IN_SENTENCE.format(label) + notice.remark))
