"""Plain options go into a workbook as they are, and come back from it the same way."""

from dataclasses import dataclass

import numpy as np

from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options

_CELLS = {"measured": "sampled"}  # `measured` already names the yellow cells of a length composition


@dataclass(frozen=True)
class Plain:
    """This lists the options that are copied unchanged into a setting or a yellow cell of the same name.

    A method declares them as `PLAIN` in its `inputs` module, so that its `prepare`, `blank` and `recover` need handle
    only the other options. Join two lists with `|`.
    """

    settings: tuple[str, ...] = ()
    needed: tuple[str, ...] = ()  # numbers that must be given
    numbers: tuple[str, ...] = ()  # numbers that may be left out
    switches: tuple[str, ...] = ()  # 1 or 0 in the cell

    def __or__(self, other: "Plain") -> "Plain":
        return Plain(
            settings=self.settings + other.settings,
            needed=self.needed + other.needed,
            numbers=self.numbers + other.numbers,
            switches=self.switches + other.switches,
        )

    def draft(self, given: Given) -> Draft:
        """Return the settings and cells of a build, which must have every needed number."""
        given.need(*self.needed)
        return self.blank(given)

    def blank(self, given: Given) -> Draft:
        """Return the settings and cells of a template. A cell with no option is empty, or 0 for a switch."""
        cells = [name for name in (*self.needed, *self.numbers, *self.switches) if given.takes(name)]
        inputs = dict.fromkeys(self.switches, 0) | {_CELLS.get(name, name): given[name] for name in cells}
        return Draft({name: given[name] for name in self.settings}, inputs)

    def recover(self, case: Case) -> Options:
        """Return the options that the workbook's settings and cells stand for."""
        numbers = {name: case.inputs.get(_CELLS.get(name, name), np.nan) for name in (*self.needed, *self.numbers)}
        return {
            **{name: case.settings[name] for name in self.settings},
            **{name: None if np.isnan(number) else float(number) for name, number in numbers.items()},
            **{name: bool(case.inputs[name] > 0) for name in self.switches},
        }
