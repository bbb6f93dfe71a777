"""This module reads the `[[step]]` tables of a project file. A method's keys are its options in the registry."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, get_args

from workbook_engine.batching.plan.file_names import LONGEST_STEP, is_step_name
from workbook_engine.batching.plan.groups import WHOLE_TIME, Grain, Scope
from workbook_engine.batching.project import words as say
from workbook_engine.batching.project.named_files import Locator
from workbook_engine.batching.project.project import (
    AGED_KINDS,
    LANDED_KG,
    REPORT_METHODS,
    YEARLY_KINDS,
    FromRecords,
    FromStep,
    Override,
    RecordsFile,
    Step,
    TableFile,
    TableFiles,
)
from workbook_engine.batching.project.toml_table import READING_KEYS, Section, file_tables
from workbook_engine.fishery.options import GROWTH, SAMPLE
from workbook_engine.frame.method import Method
from workbook_engine.frame.registry import find_method
from workbook_engine.options import Option, choice, suggestion, switch
from workbook_engine.options.common import TITLE
from workbook_engine.records import ReadOptions, fold
from workbook_engine.records.samples.grouped_samples import PeriodKind, Split
from workbook_engine.text import Text, listed, verbatim

PERIOD = choice("period", say.PERIOD_HELP, get_args(PeriodKind), "year")
_SCOPE_KEYS = ("market", "species", "except_species", "from", "to")
_STEP_KEYS = ("name", "method", "period", "group_by", *_SCOPE_KEYS, "whole_years", "when")
_WHOLE_YEARS = switch("whole_years", say.WHOLE_YEARS_HELP)
_MISPLACED = {**dict.fromkeys(READING_KEYS, say.BELONGS_WITH_FILES), "year": say.USE_FROM_AND_TO}
_POOLED_KINDS = ("counts", "catch", "weight-at-age")  # of which several workbooks make one table
_YEARLY = ("year", "fiscal-year")
_SHORT = ("quarter", "month")


def split_of(section: Section, default: tuple[Split, ...]) -> tuple[Split, ...]:
    """Return the names that a section's `group_by` sets groups apart by."""
    if "group_by" not in section.values:
        return default
    names = section.names("group_by")
    if not set(names) <= set(get_args(Split)):
        raise section.bad_value("group_by", say.SPLITS)
    return tuple(name for name in get_args(Split) if name in names)


def _options_of(method: Method) -> dict[str, Option]:
    """Return by name the options that a step may give its method.

    Those that pick a sample or a period are left out, since the batch sets them by grouping.
    """
    return {
        option.name: option for option in (*method.options, TITLE) if option not in SAMPLE and option.name != "period"
    }


@dataclass
class StepReader:
    """A step reader takes the steps in order, so that each may name the records and the steps before it."""

    locator: Locator
    shared: ReadOptions  # the reading options that the project gives every table
    grain: Grain  # the project's
    records: dict[str, tuple[RecordsFile, ...]]
    steps: dict[str, Step] = field(default_factory=dict)

    def add(self, section: Section) -> None:
        """Read and check one `[[step]]`.

        A step that names neither its method's main table nor any counts takes the project's records, if there is only
        one set. Its options are then parted into the feeds, which make its groups, and the rest.
        """
        named = section.text("method")
        with section.blamed():
            method = find_method(named)
        declared = _options_of(method)
        section.allow([*_STEP_KEYS, *declared], _MISPLACED)
        name = self._name(section, method)
        options = self._options(section, declared)
        main = method.options[0]
        lacks_main_table = bool(main.kind) and main.name not in options
        if lacks_main_table and not any(declared[key].kind == "counts" for key in options):
            takes_records = [option for option in declared.values() if option.kind == "counts"]
            if not takes_records:
                raise section.error(say.MISSING_KEY.format(main.name) + main.help)
            options[takes_records[0].name] = self._only_records(section, main)
        feeds = {key: options.pop(key) for key in declared if self._is_feed(declared[key], options.get(key), main)}
        grain, timeline = self._grains(section, feeds, method)
        overrides = [self._override(when, declared, feeds, grain) for when in section.sections("when", "[[step.when]]")]
        step = Step(
            name=name,
            method=method,
            grain=grain,
            timeline=timeline,
            scope=_scope(section, timeline),
            feeds=feeds,
            options=options,
            overrides=tuple(overrides),
            whole_years=section.get(_WHOLE_YEARS),
        )
        if step.whole_years and not any(declared[key].kind == "catch" for key in feeds):
            raise section.error(say.TAKES_NO_CATCH)
        self._check_fit(section, step, declared)
        self.steps[name] = step

    def _name(self, section: Section, method: Method) -> str:
        """Return a step's name, which must suit a folder and be its own."""
        name = section.text("name", method.name)
        if not is_step_name(name):
            raise section.bad_value("name", say.A_STEP_NAME.format(LONGEST_STEP))
        if fold(name) in map(fold, (*self.steps, *self.records)):
            raise section.error(say.NAME_TAKEN.format(name))
        return name

    def _only_records(self, section: Section, main: Option) -> FromRecords:
        """Return the project's records for a step that names none, if there is only one set."""
        if len(self.records) != 1:
            raise section.error(say.MISSING_KEY.format(main.name) + main.help)
        return FromRecords(*self.records)

    @staticmethod
    def _is_feed(option: Option, value: object, main: Option) -> bool:
        """Return whether an option's value decides which groups the step has."""
        makes_groups = option is main or option.kind in _POOLED_KINDS
        return isinstance(value, FromRecords) or (isinstance(value, FromStep) and makes_groups)

    def _options(self, section: Section, declared: Mapping[str, Option]) -> dict[str, Any]:
        return {key: self._value(section, option) for key, option in declared.items() if key in section.values}

    def _value(self, section: Section, option: Option) -> Any:
        """Return what an option's value stands for: records, an earlier step, files, or else itself.

        A plain value is checked here, but returned as it was typed.
        """
        value = section.values[option.name]
        takes_records = option.kind == "counts" or option.name == LANDED_KG
        is_name = isinstance(value, str)
        if is_name and value in self.records and takes_records:
            return FromRecords(value)
        if is_name and value in self.steps and (option.kind or option in GROWTH):
            return self._from_step(section, option, self.steps[value])
        is_list_of_files = option.kind and isinstance(value, list)
        is_file_or_pattern = (option.kind or takes_records) and isinstance(value, str | dict)
        if is_list_of_files or is_file_or_pattern:
            files = self._files(section, option)
            if takes_records:
                return self._as_records(files)
            return files[0] if len(files) == 1 else TableFiles(files)
        if option is TITLE:
            return section.text(option.name)
        section.get(option)
        return value

    def _from_step(self, section: Section, option: Option, source: Step) -> FromStep:
        """Return a reference to the earlier step `source`, refusing it if its results cannot serve `option`."""
        offered = set(source.method.provides)
        if "counts" in offered:  # numbers at age of several years make a catch
            offered.add("catch")
        if option.kind:
            can_feed = option.kind in offered
        else:
            can_feed = source.method.name == "growth"
        if not can_feed:
            raise section.error(say.CANNOT_FEED.format(step=source.name, method=source.method.name, key=option.name))
        return FromStep(source.name)

    def _files(self, section: Section, option: Option) -> tuple[TableFile, ...]:
        """Return the files that a key names or matches, each alone or in a table with its reading options.

        A name that finds no file is refused. So are several files for a kind of table that cannot be joined.
        """
        where = listed([section.where, option.name])
        files: dict[str, TableFile] = {}
        for values in file_tables(section.values[option.name]) or [{}]:  # an empty list is refused as lacking `file`
            inner = Section(values, where)
            inner.allow(["file", *READING_KEYS])
            if not inner.names("file"):
                raise inner.error(say.MISSING_KEY.format("file"))
            how = inner.reading(self.shared)
            for pattern in inner.names("file"):
                paths = self.locator.found_by(pattern)
                if not paths:
                    raise inner.error(say.NO_SUCH_TABLE.format(pattern) + self._nearest(pattern))
                for path in paths:
                    name = self.locator.named(path, inner)
                    files.setdefault(name, TableFile(name, path, how))
        if len(files) > 1 and option.kind not in (None, "counts", *AGED_KINDS, *YEARLY_KINDS):
            raise Section({}, where).error(say.ONE_FILE_ONLY.format(listed(files)))
        return tuple(files.values())

    def _nearest(self, name: str) -> Text:
        """Suggest the records, step or file that a mistyped name is likeliest to mean."""
        folder = self.locator.folder / name.replace("\\", "/").rpartition("/")[0]
        try:
            files = sorted(path.name for path in folder.iterdir() if path.is_file() and path.suffix != ".toml")
        except (OSError, ValueError):  # the folder's name may be mistyped too
            files = []
        known = [*self.records, *self.steps, *files]
        if known:
            return suggestion(name.rpartition("/")[2], known)
        return verbatim("")

    def _as_records(self, tables: Sequence[TableFile]) -> FromRecords:
        """Register files that a step names directly as a set of records, and return a reference to it.

        The set is named after its first file, with primes added if another set has that name.
        """
        files = tuple(RecordsFile(one.name, one.path, one.reading, labels={}, raised=False) for one in tables)
        name = files[0].name
        while self.records.setdefault(name, files) != files:
            name += "'"
        return FromRecords(name)

    def _grains(
        self, section: Section, feeds: Mapping[str, FromRecords | FromStep], method: Method
    ) -> tuple[Grain, Grain]:
        """Return how a step's workbooks are grouped, and how the rows within them are.

        The two differ only where one workbook holds many periods. By default a step groups as the step that feeds it
        does, or else as the project does. A stock's report or a method on catch at age pools the markets and has a row
        a year.
        """
        if not feeds:
            for key in ("period", "group_by", "from", "to"):
                if key in section.values:
                    raise section.error(say.RUNS_ONCE.format(key))
            single_workbook = replace(self.grain, period=WHOLE_TIME, split=())
            return single_workbook, single_workbook

        key, feed = next(iter(feeds.items()))
        kind = _options_of(method)[key].kind
        default_grain = self.grain
        if isinstance(feed, FromStep):
            source = self.steps[feed.name]
            if kind not in _POOLED_KINDS:  # each of the source's workbooks then gives one of this step's
                for name in ("period", "group_by"):
                    if name in section.values:
                        raise section.error(say.GROUPED_AS_SOURCE.format(key=name, step=feed.name))
                return source.grain, source.timeline
            default_grain = self._given_by(feed.name, "catch") if kind == "catch" else source.grain

        is_over_years = kind == "catch" or method.name in REPORT_METHODS
        if is_over_years:
            period = next(one for one in (default_grain.period, self.grain.period, PERIOD.default) if one in _YEARLY)
            default_grain = replace(
                default_grain, period=period, split=tuple(name for name in default_grain.split if name != "market")
            )
        # A method with an option `period` of its own, such as `series`, has a row for each period.
        row_period = next((option for option in method.options if option.name == "period"), None)
        if row_period and default_grain.period == WHOLE_TIME:
            default_grain = replace(default_grain, period=PERIOD.default)
        period = section.get(row_period or PERIOD, default_grain.period)
        timeline = replace(default_grain, period=period, split=split_of(section, default_grain.split))
        if is_over_years and timeline.period not in _YEARLY:
            raise section.bad_value("period", say.YEARLY)
        if is_over_years or row_period:
            return replace(timeline, period=WHOLE_TIME), timeline
        return timeline, timeline

    def _given_by(self, name: str, kind: str | None) -> Grain:
        """Return the grouping of the tables of `kind` that the earlier step `name` offers.

        Counts come one table a workbook. Other tables follow the workbook's rows, with months or quarters added up into
        years.
        """
        source = self.steps[name]
        if kind != "counts" and source.spans_periods and source.timeline.period in _SHORT:
            return replace(source.timeline, period="year")
        if kind == "counts":
            return source.grain
        return source.timeline

    def _override(
        self, when: Section, declared: Mapping[str, Option], feeds: Mapping[str, object], grain: Grain
    ) -> Override:
        """Read one `[[step.when]]`, which may change any option but those that make the groups."""
        changeable = {
            key: one for key, one in declared.items() if key not in feeds and one.kind not in ("counts", "catch")
        }
        when.allow([*_SCOPE_KEYS, *changeable], _MISPLACED | dict.fromkeys(declared, say.SAME_FOR_ALL_GROUPS))
        scope = _scope(when, grain)
        options = self._options(when, changeable)
        for name in get_args(Split):
            if scope.chooses(name) and name not in grain.split:
                raise when.error(say.NOT_SPLIT_SO.format(key=name))
        for key, value in options.items():
            if isinstance(value, FromRecords):
                raise when.error(say.AT.format(key, say.SAME_FOR_ALL_GROUPS))
        return Override(when.where, scope, options)

    def _check_fit(self, section: Section, step: Step, declared: Mapping[str, Option]) -> None:
        """Refuse an option whose earlier step or table is grouped in a way that this step cannot use.

        Fish can be added up into coarser groups, but not split into finer ones. An estimate, such as a growth curve,
        can serve finer groups, but several cannot be pooled. Effort is yearly, and cannot serve months or quarters.
        """
        for key, value in step.every_option():
            kind = declared[key].kind
            if isinstance(value, FromStep) and key in step.feeds:
                source = self._given_by(value.name, kind)
                if not step.timeline.can_pool(source):
                    raise section.error(say.SOURCE_TOO_COARSE.format(key=key, step=value.name))
                for name in get_args(Split):
                    if step.scope.chooses(name) and name not in source.split:
                        raise section.error(say.SOURCE_NOT_SPLIT_SO.format(key=name, step=value.name))
            elif isinstance(value, FromStep):
                if not self.steps[value.name].grain.can_pool(step.grain):
                    raise section.error(say.SOURCE_TOO_FINE.format(key=key, step=value.name))
            elif isinstance(value, TableFile) and kind == "effort" and step.grain.period in _SHORT:
                raise section.error(say.TABLE_IS_YEARLY.format(key))


def _scope(section: Section, grain: Grain) -> Scope:
    """Return the groups that a section's `market`, `species`, `from` and `to` choose."""
    first, end = (_month(section, key, grain) for key in ("from", "to"))
    if first is not None and end is not None and end <= first:
        raise section.error(say.ENDS_BEFORE_BEGINNING)
    return Scope(section.names("market"), section.names("species"), first, end, section.names("except_species"))


def _month(section: Section, key: str, grain: Grain) -> int | None:
    """Return `from` or `to`, as `key` says, in months from January of year 0, or None if it is not given.

    `to` gives the month after its last. A date in the middle of one of the step's periods is refused.
    """
    if key not in section.values:
        return None
    found = re.fullmatch(r"(\d{4})(?:-(0?[1-9]|1[0-2]))?", str(section.values[key]))
    if not found:
        raise section.bad_value(key, say.A_YEAR_OR_MONTH)
    year = int(found[1])
    past_the_end = 1 if key == "to" else 0
    if found[2]:
        month = 12 * year + int(found[2]) - 1 + past_the_end
    else:
        month = grain.year_begins(year + past_the_end)
    if not grain.begins_at(month):
        raise section.error(say.INSIDE_A_PERIOD.format(key=key, value=found[0], period=grain.period))
    return month
