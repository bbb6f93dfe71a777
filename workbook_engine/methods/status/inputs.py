"""`status`: its options as yellow cells, and back."""

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options, entered_rows
from workbook_engine.frame.plain import Plain
from workbook_engine.limits import check_size
from workbook_engine.methods.status import words as say

PLAIN = Plain(numbers=("low_below", "high_above", "trend_years", "trend_change"), switches=("by_range",))
KG_PER_TONNE = 1000
_LEAST_FOR_TONNES = 10_000  # kg
_CATCH_COLUMNS = {"t": "catch (t)", "kg": "catch (kg)", "fish": "catch (fish)", "": "catch"}


def prepare(given: Given) -> Draft:
    """A row for every year. One that the table skips stays empty, for the workbook to point out."""
    table = given.table("history")
    frame = table.frame.set_index("year")
    attrs = table.frame.attrs
    for column in ("catch", "index"):
        if frame[column].isna().all():
            raise InputError(say.NOTHING_IN[column].format(place=table.place()))
    first = int(frame.index.min())
    frame = frame.reindex(first + np.arange(check_size("years", int(frame.index.max()) - first + 1)))
    catch = frame["catch"].to_numpy(float)
    index = frame["index"].to_numpy(float)
    unit = attrs.get("catch_unit", "")
    if unit == "kg" and np.nanmax(catch) >= _LEAST_FOR_TONNES:
        catch = catch / KG_PER_TONNE
        unit = "t"
    decimals = int(np.clip(2 - np.floor(np.log10(np.nanmedian(index) or 1)), 0, 8))
    name = given["index_name"] or attrs.get("index_name", "")
    return Draft(
        {"years": len(frame), "catch_unit": unit, "index_decimals": decimals},
        {"year": frame.index.to_numpy(), "catch": catch, "index": index, "index_name": "" if name == "index" else name},
    )


def blank(given: Given) -> Draft:
    return Draft({"years": given["year_rows"], "catch_unit": given["catch_unit"], "index_decimals": 2})


def recover(case: Case) -> Options:
    headers = {"year": "year", "catch": _CATCH_COLUMNS[case.choice("catch_unit")], "index": "index"}
    history = entered_rows({header: case.inputs[name] for name, header in headers.items()})
    return {"history": history, "index_name": str(case.inputs["index_name"]) or None}
