"""A tidy frame is written as CSV that is safe to open in a spreadsheet."""

import re

import pandas as pd

_FORMULA = re.compile(r"'*[=+\-@\t\r＝＋－＠]")


def tidy_csv(frame: pd.DataFrame) -> str:
    """Return the frame as CSV, with numbers in full. Text that could pass for a formula gets an apostrophe."""
    columns = {place: _written(column) for place, (_, column) in enumerate(frame.items())}
    text: str = pd.DataFrame(columns).to_csv(
        index=False, header=list(map(_escaped, headers(frame))), lineterminator="\n"
    )
    return text


def headers(frame: pd.DataFrame) -> list[str]:
    """Return the column labels as text, a plus group with its sign."""
    labels = [_number(label) if isinstance(label, float) else str(label) for label in frame.columns]
    if frame.attrs.get("plus_group") and isinstance(frame.columns[-1], int | float):
        labels[-1] += "+"
    return labels


def unescaped(text: str) -> str:
    """Return text as it was before `tidy_csv` wrote it."""
    if text[:1] == "'" and _FORMULA.match(text):
        return text[1:]
    return text


def _escaped(text: str) -> str:
    """Put an apostrophe before text that a spreadsheet could run as a formula.

    Such text gets one even if it begins with apostrophes already, so that `unescaped` can restore it exactly.
    """
    if _FORMULA.match(text):
        return "'" + text
    return text


def _number(number: float) -> str:
    """Return a number with all its digits, and a whole one without `.0`."""
    return repr(float(number)).removesuffix(".0")


def _written(column: pd.Series) -> pd.Series:
    """Return a column as the text of its cells, spelling each distinct value once."""
    if pd.api.types.is_datetime64_any_dtype(column):
        return column

    def write(value: object) -> str:
        if isinstance(value, str):
            return _escaped(value)
        if isinstance(value, float):
            return _number(value)
        return str(value)

    codes, values = pd.factorize(column)
    texts = pd.Series([*map(write, values), ""], dtype=object)  # A missing value has code -1, so it takes the blank.
    return texts.take(codes).reset_index(drop=True).set_axis(column.index)
