"""Follow each released year class through a table of catch by year and age."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.arrays import Flags, Floats


@dataclass(frozen=True)
class Followed:
    """This has a row for each class: its `catch` at each age, and its `recruits`, which are 0 where not known.

    A class is `seen` if the table has any year of its life. It is `early` if it was fished before the table begins, and
    `ongoing` if it is fished after the table ends.
    """

    catch: Floats
    recruits: Floats
    seen: Flags
    early: Flags
    ongoing: Flags


def follow(hatched: Floats, years: Floats, ages: Floats, catch: Floats, recruits: Floats) -> Followed:
    """Follow the classes that `hatched` in these years along the diagonals of `catch`.

    `recruits` are by year. A year or an age that is NaN is left out, as a plus group must be.
    """
    year_at_age = np.add.outer(hatched, ages)
    is_cell_of_class = year_at_age[:, None, :] == years[None, :, None]  # by class, year and age
    # `fmin` and `fmax` skip NaN.
    year_recruited = hatched + np.fmin.reduce(ages)
    last_fished = hatched + np.fmax.reduce(ages)
    return Followed(
        catch=(is_cell_of_class * catch).sum(axis=1),
        recruits=np.equal.outer(year_recruited, years) @ recruits,
        seen=is_cell_of_class.any(axis=(1, 2)),
        early=year_recruited < np.fmin.reduce(years),
        ongoing=last_fished > np.fmax.reduce(years),
    )
