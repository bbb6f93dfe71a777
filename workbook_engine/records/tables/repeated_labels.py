"""In some tables a label may have only one row."""

import pandas as pd

from workbook_engine.records import words as say
from workbook_engine.records.decisions import Reading
from workbook_engine.records.values.names import fold


def refuse_repeats(frame: pd.DataFrame, labels: pd.DataFrame, reading: Reading) -> None:
    """Refuse the first row whose labels an earlier one has."""
    repeats = labels.duplicated()
    if repeats.any():
        again = repeats.idxmax()
        first = frame.loc[(labels == labels.loc[again]).all(axis=1).idxmax()]
        values = (frame.loc[again, name] for name in labels)
        what = " / ".join(value if isinstance(value, str) else f"{value:g}" for value in values)
        raise reading.error_at(frame.loc[again], say.REPEATED.format(what=what, row=first["row"]))


def class_labels(frame: pd.DataFrame) -> pd.DataFrame:
    """Return the classes of a frame, in the form in which they are matched."""
    if "lower" in frame:
        return frame[["lower", "upper"]]
    return frame[["grade"]].astype("str").map(fold)
