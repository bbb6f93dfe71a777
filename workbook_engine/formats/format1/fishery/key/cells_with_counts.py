"""Counts by grade or by length, with their key: the inputs of the methods that unmix a sample."""

from workbook_engine.fishery.key.cells_with_counts import Keyed
from workbook_engine.formats.format1.fishery.ages.cells import age_axis, length_at_age
from workbook_engine.formats.format1.fishery.classes.cells import LengthClasses, grades, length_classes
from workbook_engine.formats.format1.fishery.key.cells import key_from_lengths, typed_key
from workbook_engine.frame.case import Case


def keyed(case: Case, *, with_sample_sizes: bool = False) -> Keyed:
    """Settings `by` (grade or length) and `key` (typed, probability or density)."""
    classes, ages = grades(case) if case.choice("by") == "grade" else length_classes(case), age_axis(case)
    if case.choice("key") == "typed":
        key = typed_key(case, classes, ages, with_sample_sizes=with_sample_sizes)
        return Keyed(classes, key, None, key.inputs, key.notices)
    sizes = length_at_age(case, ages, with_sample_sizes=with_sample_sizes)
    key = key_from_lengths(case, classes, sizes, case.choice("key"))
    lengths = classes if isinstance(classes, LengthClasses) else None
    return Keyed(classes, key, sizes, [sizes.table(), *key.inputs], [*sizes.notices(lengths), *key.notices])
