"""A method's demo builds its examples in a workshop, and sets our figures beside the published ones."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Protocol

import pandas as pd

from workbook_engine.text import Text


@dataclass(frozen=True)
class Figure:
    """A published figure stands beside ours. `remark` says why the paper's figure is not to be met, where it is not."""

    label: Text
    ours: float
    published: float
    tolerance: float
    remark: Text | None = None

    @property
    def agrees(self) -> bool:
        """Say whether our figure is within the tolerance of the published one."""
        return bool(abs(self.ours - self.published) <= self.tolerance)


Comparison = Iterator[Figure]


class Workshop(Protocol):
    """A workshop is the place where a demo finds its example files and builds its workbooks."""

    def build(self, method: str, name: str, **options: Any) -> dict[str, pd.DataFrame]:
        """Build `name`.xlsx and return its results. Tables are given as the names of example files.

        The title names the `year`, unless the further option `period_name` has better words for it.
        """

    def table(self, name: str, **how: Any) -> pd.DataFrame:
        """Read an example file. `how` goes to `pandas.read_csv`."""
