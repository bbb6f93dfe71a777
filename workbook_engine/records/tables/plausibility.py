"""These warn of figures that do not fit each other, which is how a wrong column, unit or code shows."""

import re

import numpy as np

from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.files.grid import Floats, shown
from workbook_engine.records.layout.column_roles import IGNORE, KEEP, is_told
from workbook_engine.records.layout.entries import Entries
from workbook_engine.records.table import figure
from workbook_engine.records.values.names import plain

# Grams over centimetres cubed: about 0.001 for an eel, 0.01 for a mackerel and 0.04 for a puffer.
_CONDITION = (0.0004, 0.2)
_AGE_CODES = (88, 90, 98, 99)
_MOST_AGED = 500  # No office ages more fish of one grade and age.
_SLACK = 0.15  # A product may differ from the figure beside it by this share of the larger.
_NOT_YEARS = re.compile(r"[(\[_](?:in)?(?:months?|days?|weeks?|[かヶヵカ]?月|日|週)|[月日]齢")
_CATCHES = re.compile(r"漁獲(?!係数|死亡|圧|割合)|水揚|catch|landing|canum|caa")
_OTHER_QUANTITY = re.compile(
    r"資源[尾重]?[数量]|親魚[尾量]数?|\w\w係数|漁獲割合|選択率|成熟[率割]合?|体重"
    r"|mortality|stock(?:numbers|size)|population|abundance|biomass|selectivity|maturity|weight"
)


def ages_checked(entries: Entries, age: Floats, *, may_be_unknown: bool) -> Floats:
    """Return the ages, with a warning for any far beyond the rest, or if the header gives months or days.

    An outlying age may be a slip or a code. With `may_be_unknown`, a usual code for "not aged", such as 99, becomes
    NaN.
    """
    reading = entries.reading
    header = entries.fields["age"].heading.text
    if _NOT_YEARS.search(plain(header)) and not is_told(KEEP, reading, header):
        reading.decide(
            "unit_guessed", "guess", ask.AGES_NOT_YEARS.format(header=header), "column", [f"{KEEP}={header}"]
        )
    ages = np.unique(age[~np.isnan(age)])
    plausible_count = _before_gap(ages)
    for odd in ages[plausible_count:]:
        if is_told(KEEP, reading, figure(odd)):
            continue
        coded = may_be_unknown and odd in _AGE_CODES
        oldest_plausible = ages[plausible_count - 1]
        reason = (ask.AGE_CODE if coded else ask.AGE_GAP).format(below=figure(oldest_plausible), age=figure(odd))
        choices = [f"{verb}={figure(odd)}" for verb in ((IGNORE, KEEP) if coded else (KEEP, IGNORE))]
        where = reading.place(entries.grid, int(entries.rows[np.argmax(age == odd)]))
        reading.decide("age_gap", "guess", reason, "column", choices, where=where)
        if coded:
            age = np.where(age == odd, np.nan, age)
    return age


def _before_gap(ages: Floats) -> int:
    """Return how many of the sorted distinct ages are plausible, so that the rest can be warned of.

    The rest are codes such as 99 far above the others, or the last one or two ages after a jump of at least four years
    that more than doubles the age.
    """
    uncoded = int(np.searchsorted(ages, min(_AGE_CODES)))
    if 0 < uncoded < len(ages) and set(ages[uncoded:]) <= set(_AGE_CODES) and 2 * ages[uncoded - 1] < ages[uncoded]:
        return uncoded
    for count in range(max(len(ages) - 2, 2), len(ages)):
        if ages[count] - ages[count - 1] >= max(ages[count - 1] + 1, 4):
            return count
    return len(ages)


def check_title_of_catch(entries: Entries) -> None:
    """Warn if a catch-at-age table's title names another quantity, such as stock numbers or weight.

    The wrong table may have been given, and all tables of year by age look alike but for their titles.
    """
    title = entries.titles.text
    if _CATCHES.search(title) or entries.grid.lowestoft is not None:
        found = None
    else:
        found = _OTHER_QUANTITY.search(title)
    if found and not is_told(KEEP, entries.reading, found[0]):
        reason = ask.OTHER_QUANTITY.format(quantity=found[0])
        where = entries.reading.place(entries.grid)
        entries.reading.decide("other_contents", "guess", reason, "column", [f"{KEEP}={found[0]}"], where=where)


def check_not_aged_fish(entries: Entries, count: Floats) -> None:
    """Warn if counts by grade and age are all small whole numbers, with no word for catch in the titles.

    Such a table is probably the sample of aged fish, given by mistake for the landings.
    """
    reading = entries.reading
    if reading.from_frame or "count" not in entries or "weight_kg" in entries or "boxes" in entries:
        return
    grades = entries.fields["grade"]
    if grades.row is not None and all(shown(name).isascii() for name in grades.cells.values):
        return  # Columns such as A and B may be any samples.
    if _CATCHES.search(entries.titles.text + plain(entries.fields["count"].heading.text)):
        return
    if (count % 1 == 0).all() and count.max() <= _MOST_AGED and not is_told(KEEP, reading, "count"):
        where = reading.place(entries.grid)
        reading.decide("other_contents", "guess", ask.LIKE_AGED_FISH, "column", [f"{KEEP}=count"], where=where)


def check_amounts(entries: Entries, columns: dict[str, Floats], *, single_fish: bool) -> None:
    """Warn where the amounts of a counts table contradict each other, or rest on a unit that nothing states.

    Fish times mean weight must come near the weight, and boxes times fish a box near the count. A single fish's weight
    must fit its length. An unstated unit of weight is warned of only where the weights are all that the fish can be
    estimated from.
    """
    for roles in (("count", "mean_kg", "weight_kg"), ("boxes", "fish_per_box", "count")):
        if all(role in entries and role in columns for role in roles):
            _check_product(entries, columns, *roles)
    if "weight_kg" not in entries or "weight_kg" not in columns:
        return
    if single_fish:
        _check_condition(entries, columns["weight_kg"], columns["length_cm"])
        return
    weighed = columns["weight_kg"] > 0
    only_weighed = weighed.any() and np.isnan(columns["count"][weighed]).all() and "fish_per_box" not in columns
    if only_weighed and not entries.states_unit("weight_kg"):
        where = entries.reading.place(entries.grid)
        entries.reading.decide("unit_guessed", "guess", ask.WEIGHTS_AS_KG, "weight_unit", ["kg", "t", "g"], where=where)


def _check_condition(entries: Entries, weights: Floats, lengths: Floats) -> None:
    """Warn if the median weight is impossible for a fish of the median length.

    That usually means grams read as kg, mm read as cm, or a column that is not the fish's own weight.
    """
    heading = entries.fields["weight_kg"].heading
    known = (weights > 0) & (lengths > 0)
    if not known.any() or (heading.assigned and entries.states_unit("weight_kg")):
        return
    kg = np.median(weights[known])
    cm = np.median(lengths[known])
    condition_factor = 1000 * kg / cm**3
    if _CONDITION[0] < condition_factor < _CONDITION[1]:
        return
    units_to_try = []
    if not entries.unit("weight_kg"):
        units_to_try.append(("weight_unit", "g"))
    if not entries.unit("length_cm"):
        units_to_try.append(("length_unit", "mm"))
    reason = ask.NO_SUCH_FISH.format(header=heading.text, cm=f"{cm:.4g}", kg=f"{kg:.4g}")
    choices = [f"weight_kg={heading.text}", "weight_kg=@none"]
    where = entries.reading.place(entries.grid)
    entries.reading.decide("weight_implausible", "guess", reason, "column", choices, where=where, others=units_to_try)


def _check_product(entries: Entries, columns: dict[str, Floats], *roles: str) -> None:
    """Warn if three `roles` do not multiply out, as when fish times mean weight is far from the kg stated.

    That usually means a wrong column or unit.
    """
    first, second, third = (columns[role] for role in roles)
    product = first * second
    known = (product > 0) & (third > 0)
    wrong = known & (np.abs(product - third) > _SLACK * np.maximum(product, third))
    # Small amounts are coarsely rounded, so the rows that are off must matter to the whole.
    if np.abs(product - third)[wrong].sum() > _SLACK / 3 * third[known].sum():
        names = dict(
            zip(("first", "second", "third"), (entries.fields[role].heading.text for role in roles), strict=True)
        )
        sums = {"product": figure(round(product[wrong].sum(), 3)), "stated": figure(round(third[wrong].sum(), 3))}
        where = entries.reading.place(entries.grid, int(entries.rows[np.argmax(wrong)]))
        entries.reading.warn("amounts_disagree", tell.AMOUNTS_DISAGREE.format(**names, **sums, rows=wrong.sum()), where)
