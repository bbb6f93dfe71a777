"""Take the table of releases that `stocking` and `forecast` are given."""

import pandas as pd

from workbook_engine.errors import InputError
from workbook_engine.fishery.at_age import words as say
from workbook_engine.frame.given import Given
from workbook_engine.text import listed

RELEASE_COLUMNS = ("released", "mixing", "marked")


def release_rows(given: Given) -> pd.DataFrame:
    """Return the releases of one species by year of release, with NaN for a figure that is not known."""
    table = given.table("releases")
    frame = table.frame
    if "species" in frame and frame["species"].nunique() > 1:
        raise InputError(say.SEVERAL_SPECIES.format(place=table.place(), species=listed(frame["species"].unique())))
    frame = frame.reindex(columns=["year", *RELEASE_COLUMNS]).astype(float)
    for row in frame.index[frame["mixing"] > frame["marked"]]:
        raise InputError(say.MORE_THAN_MARKED.format(place=table.place(row), year=frame["year"][row]))
    return frame.set_index(frame["year"].astype(int)).drop(columns="year")
