"""Files with different columns are pooled with every fish in its own year, or are refused."""

from itertools import product

import numpy as np
import pandas as pd
import pytest

from workbook_engine import InputError
from workbook_engine.app.pooling import pooled_records
from workbook_engine.records import group_counts
from workbook_engine.records.samples.tally import combinations

FURTHER_COLUMNS = {
    "none": {},
    "market": {"market": ["North", "North", "South", "South"]},
    "species": {"species": "Bream"},
    "gear": {"gear": ["net", "net", "line", "line"]},
    "weight": {"weight_kg": 50},
}


def pooled(folder, *further_columns):
    """Pool a file a year from 2018 on. The first has 100 fish, and the second 200."""
    files = []
    for number, columns in enumerate(further_columns):
        counts = np.array([10, 20, 30, 40]) * (number + 1)
        records = pd.DataFrame({"year": 2018 + number, "month": [3, 3, 9, 9], "grade": list("SLSL"), "count": counts})
        files.append((folder / f"{number}.csv", {}))
        records.assign(**columns).to_csv(folder / f"{number}.csv", index=False)
    return pooled_records(files, "", needs_grades=True)


@pytest.mark.parametrize(("first", "second"), list(product(FURTHER_COLUMNS, repeat=2)))
def test_a_column_that_one_file_lacks_moves_no_fish(first, second, tmp_path):
    table = pooled(tmp_path, FURTHER_COLUMNS[first], FURTHER_COLUMNS[second])
    grouping = group_counts([table], period="year", by=())
    assert [group.table.frame["count"].sum() for group in grouping.groups] == [100, 200]


def test_fish_by_grade_are_not_pooled_with_fish_by_length(tmp_path):
    with pytest.raises(InputError, match=r"0\.csv, 1\.csv: these have different columns"):
        pooled(tmp_path, {}, {"length_cm": [10, 11, 12, 13]})


@pytest.mark.parametrize("seed", range(5))
def test_rows_share_a_number_only_if_they_agree_in_every_column_blanks_included(seed):
    random = np.random.default_rng(seed)
    years = random.choice([2018, 2019, np.nan], 60)
    markets = pd.Series(random.choice(["North", "South", None], 60), dtype="category")
    rows = list(zip(years.astype(str), markets.cat.codes, strict=True))
    numbers = combinations([years, markets]).tolist()
    assert len(set(rows)) == len(set(numbers)) == len(set(zip(rows, numbers, strict=True)))
