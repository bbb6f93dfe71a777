"""Run the paper's iteration for many periods at once, and the estimate that links their year classes.

Landings are periods by classes, and fish are periods by ages. A key is classes by ages, with columns that sum to 1.
Where the periods have different keys, these are stacked as periods by classes by ages.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from workbook_engine.arrays import Floats, divide


@dataclass(frozen=True)
class Step:
    """A step is one iteration, from the fish at age that it begins with."""

    raising: Floats  # periods by classes: landed over fitted
    following: Floats  # periods by ages: the amounts that the iteration ends with


def fitted(key: Floats, fish: Floats) -> Floats:
    """Return the fish that each class would hold, given the fish at age."""
    return (key * fish[:, None, :]).sum(axis=2)


def shared_out(amounts: Floats, key: Floats, fish: Floats, known: Floats | float = 0.0) -> Step:
    """Do one iteration: divide each class's amount among the ages, and sum the parts by age.

    The division follows the fish that `key` and the current `fish` at age put in that class. `amounts` may be fish or
    kg. `known` holds amounts whose ages are known already, and is added to the result.
    """
    raising = divide(amounts, fitted(key, fish))
    return Step(raising, known + fish * (raising[:, :, None] * key).sum(axis=1))


def iterate(landed: Floats, key: Floats, start: Floats, iterations: int, known: Floats | float = 0.0) -> list[Step]:
    """Iterate from the fish at age `start`. Fish `known` at age, which `landed` leaves out, join every step."""
    steps = [shared_out(landed, key, start, known)]
    while len(steps) < iterations:
        steps.append(shared_out(landed, key, steps[-1].following, known))
    return steps


@dataclass(frozen=True)
class Model:
    """The model has shares at age as an effect of age times an effect of year class."""

    age_effect: Floats
    class_effect: Floats
    strength: Floats  # periods by ages: the effect of each cell's year class
    sums: Floats  # by period: of the two effects multiplied, over the ages
    shares: Floats


def model(age_effect: Floats, class_effect: Floats, year_class: NDArray[np.int_]) -> Model:
    """Return the shares that these effects give. `year_class` counts from 1, and is 0 in a cell that takes no part."""
    strength = np.append(0.0, class_effect)[year_class]
    product = age_effect * strength
    sums = product.sum(axis=1)
    return Model(
        age_effect=age_effect,
        class_effect=class_effect,
        strength=strength,
        sums=sums,
        shares=divide(product, sums[:, None]),
    )


@dataclass(frozen=True)
class LinkedStep:
    """A linked step renews first the effects of age, and then those of year class."""

    before: Model  # with the effects that the step begins with
    fitted: Step  # the landings' shares, shared out by `before`
    between: Model  # with the effects of age renewed
    class_effect: Floats  # renewed


def link(shares: Floats, key: Floats, year_class: NDArray[np.int_], classes: int, iterations: int) -> list[LinkedStep]:
    """Fit Shepherd and Nicholson's model through the key. The step after the last iteration gives the estimate.

    `shares` are each year's landings by class, as shares of its fish, and `classes` is the number of year classes. All
    effects start at 1. Each step divides the landings among the ages by the model's shares. It then multiplies each
    effect by the landings that its age or year class received, over the model's shares there.
    """

    def by_year_class(cells: Floats) -> Floats:
        """Sum a table of years by ages along each year class."""
        return np.bincount(year_class.ravel(), cells.ravel(), classes + 1)[1:].astype(float)

    age_effect = np.ones(key.shape[-1])
    class_effect = np.ones(classes)
    steps = []
    for _ in range(iterations + 1):
        before = model(age_effect, class_effect, year_class)
        landed_at_age = shared_out(shares, key, before.shares)
        age_effect = age_effect * divide(landed_at_age.following.sum(axis=0), before.shares.sum(axis=0))
        between = model(age_effect, class_effect, year_class)
        class_effect = class_effect * divide(by_year_class(landed_at_age.following), by_year_class(between.shares))
        steps.append(LinkedStep(before=before, fitted=landed_at_age, between=between, class_effect=class_effect))
    return steps


def half_distance(one: Floats, other: Floats) -> Floats:
    """Return, for each period, the fish that would have to move for `one` to be `other`.

    That is half the sum of the gaps, since a fish that moves opens a gap in two places.
    """
    distance: Floats = np.abs(one - other).sum(axis=1) / 2
    return distance
