"""Lay out the workbook of `compare`, in which several methods work from one set of yellow cells."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property

import numpy as np
import pandas as pd

from workbook_engine.book import Axis, Block, Footer, Section, Series, Sheet, Table, constant
from workbook_engine.fishery import words as common
from workbook_engine.fishery.ages import cells as age_parts
from workbook_engine.fishery.ages.composition import Composition, composition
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
    """This holds the inputs that the methods share. Each enters the workbook when the first method asks for it."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.ages = age_parts.age_axis(case)
        self.iterations = iteration_axis(case)
        self.inputs: list[Section] = []
        self.sheets: list[Sheet] = []
        self.notices: list[Notice] = []

    @cached_property
    def lengths(self) -> LengthClasses:
        """Return the length classes, and add their checks.

        Their table is added to the Input sheet only if there is no length key, since a key brings that table with it.
        """
        classes = length_classes(self.case)
        self.notices += [*classes.notices, _labelled(classes.no_fish_notice(), say.LENGTHS)]
        if not self.case.choice("length_key"):
            self.inputs.append(classes.table(key_words.LENGTHS_CAPTION))
        return classes

    @cached_property
    def growth(self) -> Growth:
        """Return the growth curve, whose cells go to the top of the Input sheet."""
        curve = growth(self.case)
        self.inputs.insert(0, curve.figures())
        self.notices += growth_notices(curve, self.lengths, self.ages)
        return curve

    @cached_property
    def sizes(self) -> age_parts.LengthAtAge:
        """Return the mean and SD of length at age. If no key is made from them, they only start the mixture."""
        sizes = age_parts.length_at_age(self.case, self.ages)
        rules = (self.case.choice("length_key"), self.case.choice("grade_key"))
        makes_a_key = any(rule not in ("", "typed") for rule in rules)
        table = sizes.table()
        if not makes_a_key:
            table = replace(table, caption=START_CAPTION)
        self.inputs.insert(0, table)
        lengths = self.lengths if "classes" in self.case.settings else None
        self.notices += sizes.notices(lengths)
        return sizes

    @cached_property
    def sampled(self) -> Block:
        """Return the yellow cell for the fish really measured, where the counts were raised."""
        sampled = really_measured(self.case)
        self.inputs.insert(0, measured_figures(sampled))
        return sampled

    @cached_property
    def length_key(self) -> Key:
        """Return the key that spreads each age over the length classes."""
        return self._key(self.lengths, self.case.choice("length_key"), say.BY_LENGTH, say.LENGTHS)

    @cached_property
    def grades(self) -> Grades:
        """Return the market grades with their fish, and add their checks."""
        classes = grades(self.case)
        self.notices += [*classes.notices, _labelled(classes.no_fish_notice(), say.GRADES)]
        return classes

    @cached_property
    def grade_key(self) -> Key:
        """Return the key that spreads each age over the grades."""
        return self._key(self.grades, self.case.choice("grade_key"), say.BY_GRADE, say.GRADES)

    def _key(self, classes: LengthClasses | Grades, rule: str, prefix: Text, label: Text) -> Key:
        """Make a key by `rule`, which is "typed" or a rule for length at age, and add its inputs, sheets and checks.

        `prefix` and `label` tell its sheet and its checks from those of the other key.
        """
        if rule == "typed":
            key = typed_key(self.case, classes, self.ages)
        else:
            key = key_from_lengths(self.case, classes, self.sizes, rule, prefix.format(key_words.KEY_SHEET))
        position = len(self.inputs)
        if isinstance(classes, Grades) and "classes" in self.case.settings:
            position -= 1  # the table of grades is short, and that of lengths would push it out of sight
        self.inputs[position:position] = key.inputs
        self.sheets += key.sheets
        self.notices += [_labelled(notice, label) for notice in key.notices]
        return key


def _slice(shared: _Shared) -> Estimate:
    """Estimate the numbers at age by slicing the lengths, with the oldest age as a plus group."""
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
    """Estimate the numbers at age by iteration. `prefix` marks the sheets as those of lengths or of grades."""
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
    """Estimate the numbers at age by least squares. A singular key is only a caution, since other methods remain."""
    found = least_squares(classes, key, singular=Level.CAUTION).estimate
    for sheet in found.sheets:
        sheet.name = prefix.format(sheet.name)
        sheet.title = prefix.format(sheet.title)
        sheet.context = sheet.context or sheet.name
    return replace(found, settings=[say.NOT_NEGATIVE, for_classes(classes.axis, say.KEY_RULES[rule])])


def _aged(shared: _Shared) -> Estimate:
    """Estimate the numbers at age by an age-length key of the sample's own aged fish."""
    found = age_length_key(shared.case, shared.lengths, shared.ages).estimate
    settings: list[Phrase | Text] = [say.OWN_FISH]
    if shared.case.whole("gap_rounds"):
        settings.append(say.GAPS_FILLED)
    return replace(found, settings=settings)


def _mixture(shared: _Shared) -> Estimate:
    """Estimate the numbers at age by fitting a mixture of normal curves to the lengths."""
    case = shared.case
    found = mixed(case, shared.lengths, shared.sizes, shared.sampled).estimate()
    if case.flag("start_on_curve"):
        start = say.START_ON_CURVE
    else:
        start = say.START_AS_ENTERED
    return replace(found, settings=[say.MIXTURE_SETTINGS.format(SD_NAMES[case.choice("mixture_sd")], start)])


def _cohorts(shared: _Shared) -> Estimate:
    """Estimate the numbers at age by fitting cohorts on the growth curve to the lengths."""
    case = shared.case
    found = cohort_ages(case, shared.lengths, shared.ages, shared.growth, shared.sampled)
    sd_inf, sd_rate, season = found.cohorts.entered
    steps = say.COHORT_STEPS.format(case.whole("periods"), case.whole("cohort_rounds"))
    spread = phrase(say.COHORT_SPREAD, sd=sd_inf, rate=sd_rate, season=season)
    return replace(found.estimate, settings=[shared.growth.assumption(), spread, steps])


_ESTIMATORS: dict[str, Callable[[_Shared], Estimate]] = {
    "slice": _slice,
    "iterate-length": lambda shared: _iterate(shared, shared.lengths, shared.length_key, say.BY_LENGTH),
    "iterate-grade": lambda shared: _iterate(shared, shared.grades, shared.grade_key, say.BY_GRADE),
    "least-squares-length": lambda shared: _least_squares(
        shared.lengths, shared.length_key, say.BY_LENGTH, shared.case.choice("length_key")
    ),
    "least-squares-grade": lambda shared: _least_squares(
        shared.grades, shared.grade_key, say.BY_GRADE, shared.case.choice("grade_key")
    ),
    "age-length-key": _aged,
    "mixture": _mixture,
    "cohort-modes": _cohorts,
}


def layout(case: Case) -> Layout:
    """Lay out the whole workbook: the sheets of each method, and a first sheet that compares their shares."""
    shared = _Shared(case)
    estimates = {method: _ESTIMATORS[method](shared) for method in case.choices("methods")}
    shown = {method: _named_composition(method, found) for method, found in estimates.items()}
    report, disagreements = compared(estimates, shown)
    method_sheets = [sheet for found in estimates.values() for sheet in found.sheets]
    left_out = [_left_out(method) for method in case.choices("left_out")]
    return assemble(
        case,
        report=report,
        details=_details(shared, estimates, shown),
        inputs=_inputs(shared, estimates),
        workings=[*shared.sheets, *method_sheets],
        notices=[*shared.notices, *_of_methods(estimates), *disagreements, *left_out],
        tables={"ages": _ages_table(shared.ages, estimates, shown)},
        about=[say.ABOUT],
    )


def _named_composition(method: str, found: Estimate) -> Composition:
    """Return a method's numbers and shares as answers, in columns that are headed with its name."""
    name = say.NAMES[method]
    return composition(found.numbers, found.used, found.is_used, say.COUNT_BY.format(name), say.SHARE_BY.format(name))


def _inputs(shared: _Shared, estimates: dict[str, Estimate]) -> list[Section]:
    """Return the Input sheet. The ages get a table of their own if no other table runs along them."""
    inputs = list(shared.inputs)
    for found in estimates.values():
        inputs += found.inputs
    columns = [block for section in inputs if isinstance(section, Table) for block in section.columns]
    if not any(shared.ages in block.axes for block in columns):
        inputs.insert(1, age_parts.ages_table(shared.ages))
    return inputs


def _details(shared: _Shared, estimates: dict[str, Estimate], shown: dict[str, Composition]) -> list[Section]:
    """Return the Details sheet: each method's numbers at age, and the progress of those that iterate."""
    counts = [of_method.count for of_method in shown.values()]
    totals = Footer([of_method.total for of_method in shown.values()])
    details: list[Section] = [Table(shared.ages, counts, [totals], common.NUMBERS_AT_AGE)]
    progress = [
        Series(found.convergence, "line", say.NAMES[method])
        for method, found in estimates.items()
        if found.convergence is not None
    ]
    if progress:
        details.append(convergence_chart(shared.iterations, progress))
    return details


def _ages_table(ages: Axis, estimates: dict[str, Estimate], shown: dict[str, Composition]) -> pd.DataFrame:
    """Return the result `ages`, which has a row for each method and age."""
    keys = {"method": np.repeat(list(shown), ages.size), "age": np.tile(ages.labels.values, len(shown))}
    columns = {
        "count": np.concatenate([of_method.count.values for of_method in shown.values()]),
        "share": np.concatenate([of_method.share.values for of_method in shown.values()]),
    }
    is_used = np.concatenate([found.is_used for found in estimates.values()])
    return result_table(keys, columns, where=is_used)


def _of_methods(estimates: dict[str, Estimate]) -> Iterator[Notice]:
    """Yield every method's checks, labelled with its name, with those of the reported method first.

    For the other methods, two kinds of finding are lowered to notes because they do not touch the reported figure: pink
    cells that are out of date, and the cautions of least squares and the mixture, which are fragile methods.
    """
    for place, method in enumerate(sorted(estimates, key=PREFERRED.index)):
        is_reported = place == 0
        is_fragile = method.startswith(("least-squares", "mixture"))
        for notice in estimates[method].notices:
            is_own_doubt = notice.code == "stale" or (is_fragile and notice.level is Level.CAUTION)
            if is_own_doubt and not is_reported:
                notice = notice.but(level=Level.INFO)
            yield _labelled(notice, say.NAMES[method])


def _left_out(method: str) -> Notice:
    """Return a standing note that says why `method` is not in the comparison."""
    is_out = constant(say.IS_LEFT_OUT.format(say.NAMES[method]), 1)
    notice = Notice(say.LEFT_OUT.saying(say.WHY_LEFT_OUT[method]), when=is_out > 0, holds=True)
    return _labelled(notice, say.NAMES[method])


def _labelled(notice: Notice, label: Text) -> Notice:
    """Put `label` before the topic and the sentence of a notice, so that the reader sees whose it is."""
    topic = say.TOPIC.format(label, notice.remark.topic)
    sentence = say.IN_SENTENCE.format(label) + notice.remark
    return notice.but(topic=topic, en=sentence.en, ja=sentence.ja)
