"""An option is obeyed or refused, never ignored."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from workbook_engine.records import words as say
from workbook_engine.records.decisions import Reading, pasted
from workbook_engine.records.files.grid import shown
from workbook_engine.records.files.sources import Source
from workbook_engine.records.layout.column_roles import ACROSS, IGNORE, KEEP, ONLY, SHEET, TITLE, assignments
from workbook_engine.records.layout.header_roles import DIMENSIONS
from workbook_engine.records.options import UNIT_CHOICES
from workbook_engine.records.table import figure
from workbook_engine.records.values.names import plain


def check_obeyed(reading: Reading, source: Source, frame: pd.DataFrame) -> None:
    """Refuse a reading option that had no effect or that the table contradicts, rather than ignore it.

    With `keep_bad_rows`, as in a batch, it is only a warning, since a project's options are meant for many files.
    """
    for option, value, stated in _not_obeyed(reading, source, frame):
        text = say.OPTION_CONTRADICTED if stated else say.OPTION_UNUSED
        text = text.format(option=pasted([(option, value)], reading.options), stated=stated)
        if not reading.keep_bad_rows:
            raise reading.error(text)
        reading.warn("option_not_applied", text)


def _not_obeyed(reading: Reading, source: Source, frame: pd.DataFrame) -> Iterator[tuple[str, str, str]]:
    """Yield the name and value of each option that had no effect, and anything the table states instead.

    The steps of a reading enter in `reading.obeyed` what they acted on. A unit or a class width that none acted on
    still passes if it agrees with the table.
    """
    options = reading.options
    if options.sheet and not source.grids[0].sheet:  # a text file or a DataFrame has no sheets
        yield "sheet", options.sheet[0], ""
    for role, header in assignments(options).items():
        names_unused_place = header in (ACROSS, SHEET, TITLE) and header not in reading.obeyed
        if not reading.schema.uses(role) or names_unused_place:
            yield "column", f"{role}={header}", ""
    for option in options.column:
        verb, _, label = plain(option).partition("=")
        if plain(option) in reading.obeyed:
            continue
        # A label that was never in doubt is kept anyway, so `keep` is at fault only if the file lacks its label.
        # `keep=count` names no label: it vouches for the counts themselves.
        if verb in (IGNORE, ONLY) or (verb == KEEP and label != "count" and not _has_label(source, label)):
            yield "column", option, ""
    for dimension in UNIT_CHOICES:
        name = f"{dimension}_unit"
        unit = options.unit(dimension)
        units_used = [one for one in reading.units if DIMENSIONS.get(one.role) == dimension]
        if unit and name not in reading.obeyed and all(one.size != unit.size for one in units_used):
            unit_in_file = next((one.unit for one in units_used if one.basis == "file"), "")
            yield name, getattr(options, name), unit_in_file
    if options.class_width and "class_width" not in reading.obeyed:
        widths = (frame["upper"] - frame["lower"]).dropna() if "upper" in frame else pd.Series()
        if not np.isclose(widths.to_numpy(float), options.class_width).any():
            stated = f"{figure(round(widths.min(), 6))} cm" if len(widths) else ""
            yield "class_width", f"{options.class_width:g}", stated


def _has_label(source: Source, label: str) -> bool:
    """Say whether any cell or sheet's name contains this label."""
    cells = (cell for grid in source.grids for column in grid.columns for cell in (grid.sheet, *column.values))
    return any(label in plain(shown(cell)) for cell in cells)
