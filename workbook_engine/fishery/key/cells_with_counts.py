"""Lay out counts by grade or by length with their key, for the methods that part a sample into ages."""

from dataclasses import dataclass

from workbook_engine.book import Section
from workbook_engine.fishery.ages.cells import LengthAtAge, age_axis, length_at_age
from workbook_engine.fishery.classes.cells import Grades, LengthClasses, grades, length_classes
from workbook_engine.fishery.key.cells import Key, key_from_lengths, typed_key
from workbook_engine.frame.case import Case
from workbook_engine.frame.notice import Notice


@dataclass(frozen=True)
class Keyed:
    """This holds one sample's classes and their key."""

    classes: Grades | LengthClasses
    key: Key
    sizes: LengthAtAge | None  # None for a typed key
    inputs: list[Section]
    notices: list[Notice]  # of the key; the classes have their own


def keyed(case: Case, *, with_sample_sizes: bool = False) -> Keyed:
    """Lay out a sample and its key, by the settings `by` (grade or length) and `key` (typed, probability, density)."""
    classes = grades(case) if case.choice("by") == "grade" else length_classes(case)
    ages = age_axis(case)
    if case.choice("key") == "typed":
        key = typed_key(case, classes, ages, with_sample_sizes=with_sample_sizes)
        return Keyed(classes=classes, key=key, sizes=None, inputs=key.inputs, notices=key.notices)
    sizes = length_at_age(case, ages, with_sample_sizes=with_sample_sizes)
    key = key_from_lengths(case, classes, sizes, case.choice("key"))
    lengths = classes if isinstance(classes, LengthClasses) else None
    return Keyed(
        classes=classes,
        key=key,
        sizes=sizes,
        inputs=[sizes.table(), *key.inputs],
        notices=[*sizes.notices(lengths), *key.notices],
    )
