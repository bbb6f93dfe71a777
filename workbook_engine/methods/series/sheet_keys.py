"""Lay out the keys, which are typed, made from length at age, or made from aged fish."""

from dataclasses import dataclass, replace

import numpy as np

from workbook_engine.arrays import Flags
from workbook_engine.book import NOT_NEGATIVE, Axis, Block, Expr, Footer, Role, Section, Sheet, Table
from workbook_engine.book.functions import AND, OR, SUM
from workbook_engine.fishery.ages.cells import length_at_age
from workbook_engine.fishery.ages.order import skipped_age_notice
from workbook_engine.fishery.ages.plus_group import age_notices
from workbook_engine.fishery.classes.cells import LengthClasses
from workbook_engine.fishery.classes.words import for_classes
from workbook_engine.fishery.key import words as about_keys
from workbook_engine.fishery.key.cells import key_from_lengths
from workbook_engine.fishery.key.typed_shares import typed_shares
from workbook_engine.frame.case import Case, SettingError
from workbook_engine.frame.notice import Notice
from workbook_engine.methods.series import words as say
from workbook_engine.methods.series import words_keys
from workbook_engine.methods.series.sheet_key_choice import KeyChoice
from workbook_engine.methods.series.sheet_landings import Landings
from workbook_engine.methods.series.sheet_raising import Raising


@dataclass(frozen=True)
class Keys:
    """This holds each key's chances, classes by ages, with the cells, sheets and checks behind them."""

    chances: list[Block]
    sums: list[Block]  # of each key's chances, by age
    used: Expr  # an age that is not spare
    is_used: Flags
    entered: list[Block]  # the yellow numbers that the keys come from
    inputs: list[Section]  # with the table of the classes
    sheets: list[Sheet]
    notices: list[Notice]

    @property
    def ages(self) -> Axis:
        return self.chances[0].axes[1]


def key_input(index: int) -> str:
    """Return the name of the yellow cells of a typed key: `key`, and then `key_2` and so on."""
    return f"key_{index + 1}" if index else "key"


def keys_of(case: Case, given: Landings, choice: KeyChoice, ages: Axis, raising: Raising | None) -> Keys:
    """Lay out the keys that the setting `key` asks for: typed, aged, or by the rule probability or density."""
    source = case.choice("key")
    if source == "typed":
        return _typed(case, given, choice, ages)
    if source == "aged" and raising is not None:
        return _from_aged_fish(case, given, raising)
    if source == "aged" or choice.count > 1:
        raise SettingError(f"key = {source!r}")
    return _from_length_at_age(case, given, ages)


def _typed(case: Case, given: Landings, choice: KeyChoice, ages: Axis) -> Keys:
    """Lay out a table of yellow cells for each key. The first stands beside the classes."""
    classes = given.classes
    term = for_classes(classes.axis, about_keys.TYPED_KEY)
    entered = []
    typed_keys = []
    inputs: list[Section] = []
    sheets = []
    notices = []
    for index in range(choice.count):
        name = choice.named(term, index)
        typed = case.input(key_input(index), replace(term, en=name.en, ja=name.ja), (classes.axis, ages), NOT_NEGATIVE)
        key = typed_shares(typed)
        if index == 0:
            inputs.append(classes.table(say.KEY_CAPTIONS[case.choice("by")], [typed], [key.typed_sums]))
        else:
            caption = words_keys.FURTHER_KEY_CAPTION.format(index + 1)
            inputs.append(Table(classes.axis, [typed], [Footer([key.typed_sums])], caption))
        entered.append(typed)
        typed_keys.append(key)
        sheets.append(replace(key.sheet, name=choice.named(key.sheet.name, index), context=choice.context(index)))
        notices += [choice.while_in_use(notice, index) for notice in key.notices]

    return Keys(
        chances=[key.chances for key in typed_keys],
        sums=[key.sums for key in typed_keys],
        used=OR(*(key.used for key in typed_keys)),
        is_used=np.logical_or.reduce([key.is_used for key in typed_keys]),
        entered=entered,
        inputs=inputs,
        sheets=sheets,
        notices=notices,
    )


def _from_length_at_age(case: Case, given: Landings, ages: Axis) -> Keys:
    """Lay out the one key that normally distributed lengths at age give."""
    classes = given.classes
    sizes = length_at_age(case, ages)
    key = key_from_lengths(case, classes, sizes, case.choice("key"))
    class_table, *other_inputs = key.inputs
    assert isinstance(class_table, Table)
    return Keys(
        chances=[key.chances],
        sums=[key.sums],
        used=key.used,
        is_used=key.is_used,
        entered=[block for block in key.entered if block.role is Role.INPUT],
        inputs=[replace(class_table, caption=say.LIMITS_CAPTIONS[case.choice("by")]), *other_inputs, sizes.table()],
        sheets=key.sheets,
        notices=[*sizes.notices(classes if isinstance(classes, LengthClasses) else None), *key.notices],
    )


def _from_aged_fish(case: Case, given: Landings, raising: Raising) -> Keys:
    """Take the keys from the raised tables. An age between two that have fish is in use, though it has none."""
    at_age = raising.aged.at_age
    (ages,) = at_age.axes
    used = AND(SUM(at_age.so_far(ages)) > 0, SUM(at_age.onward(ages)) > 0)
    has_fish = at_age.values > 0
    is_used = np.logical_or.accumulate(has_fish) & np.logical_or.accumulate(has_fish[::-1])[::-1]
    return Keys(
        chances=[table.chances for table in raising.tables],
        sums=[table.sums for table in raising.tables],
        used=used,
        is_used=is_used,
        entered=[raising.aged.counts],
        inputs=[given.classes.table(say.CLASSES_CAPTIONS[case.choice("by")])],
        sheets=[],
        notices=[*age_notices(ages, used, is_used), skipped_age_notice(ages, used, is_used)],
    )
