"""A program's output has many tables, each under a comment such as `# catch at age`. This picks the kind's own."""

import re
from dataclasses import replace

import numpy as np

from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import Grid, shown

_COMMENT = re.compile(r"#+\s")
_SECTION_OF = {
    "catch": re.compile(r"catch.{0,9}at.age|\bcaa\b|漁獲尾数", re.IGNORECASE),
    "weight-at-age": re.compile(r"weights?.at.age|\bwaa\b|体重", re.IGNORECASE),
    "maturity": re.compile(r"maturity|\bmaa\b|成熟", re.IGNORECASE),
}


def section_of_kind(grid: Grid, reading: Reading) -> Grid:
    """Return the first section whose comment names the kind of table, or the whole grid if none does.

    The comment becomes the section's title. The ranges of all sections that match are recorded as choices for
    `--range`.
    """
    if reading.kind not in _SECTION_OF or not grid.columns or not grid.is_small:
        return grid
    first_column = grid.columns[0]
    comments = np.flatnonzero(first_column.where(lambda cell: _COMMENT.match(shown(cell)))).tolist()
    sections = []
    for comment, end in zip(comments, [*comments[1:], grid.height], strict=False):
        has_rows = sum(bool(grid.placed(row)) for row in range(comment + 1, end)) > 1
        if has_rows and _SECTION_OF[reading.kind].search(shown(first_column[comment])):
            sections.append((comment, end))
    if not sections:
        return grid
    comment, end = sections[0]
    ranges = [f"{grid.row_numbers(start)}:{grid.row_numbers(stop - 1)}" for start, stop in sections]
    reason = tell.SECTION.format(title=shown(first_column[comment]).lstrip("# "))
    reading.decide("section", "file", reason, "range", ranges)
    section = grid.cut(slice(comment + 1, end), slice(0, None))
    return replace(section, around=(grid.placed(comment), *grid.around))
