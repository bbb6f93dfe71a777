"""Long lists of records have columns of slip numbers and sums of money, which are only skimmed.

Nearly every such cell differs from the others, so they would cost ten times as much as all the columns that are read.
All that matters is whether a cell is blank, or a word such as 合計.
"""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from workbook_engine.records import limits
from workbook_engine.records.files.grid import Cells, is_words
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.layout.table_shape import AMOUNTS, CLASSES
from workbook_engine.records.values.numbers import is_number

SAMPLE_LINES = 2_000
_ANY_NUMBER = "0"


def columns_to_skim(lines: Sequence[list[str]]) -> list[int]:
    """Return the columns of a long list whose numbers need not be parsed, judging by its first `lines`.

    Those have an unknown header and many distinct values, as slip numbers do. None is returned unless the known headers
    already give both an amount and a class.
    """
    tops = (top for top, line in enumerate(lines[: limits.ROWS_TO_HEADER]) if any(map(heading_of, line)))
    top = next(tops, None)
    is_long = len(lines) >= SAMPLE_LINES
    if top is None or not is_long or not any(map(is_number, lines[top + 1])):
        return []
    roles = {heading.role for heading in map(heading_of, lines[top]) if heading}
    if roles.isdisjoint(AMOUNTS) or roles.isdisjoint(CLASSES):
        return []
    unknown = [column for column, word in enumerate(lines[top]) if is_words(word.strip()) and not heading_of(word)]
    distinct = {column: {line[column] for line in lines if column < len(line)} for column in unknown}
    return [column for column in unknown if len(distinct[column]) > len(lines) / 4]


def skimmed(column: pd.Series, titles: bool) -> Cells:
    """Return a chunk of an unused column with every number replaced by "0", which saves time and memory.

    Blanks and words such as 合計 stay. `titles` is true for the file's first chunk, whose top rows are kept as typed,
    since they hold the titles and header and may be shown.
    """
    if pd.api.types.is_numeric_dtype(column):
        return Cells(np.zeros(len(column), dtype=np.int32), [_ANY_NUMBER])
    texts = column.tolist()
    kept = limits.SHOWN_ROWS + 1 if titles else 0
    texts[kept:] = [_ANY_NUMBER if text[-1:].isdigit() and " " not in text else text for text in texts[kept:]]
    return Cells.of(pd.Series(texts, dtype=object))
