"""What ageing a few fish of each grade gives `series`, on real fish of known age: python benchmarks/aged_fish.py

Some lingcod of each grade are drawn as the aged fish, and the other ages are hidden. It prints a table of
docs/choosing.md, and needs ../shared.
"""

import numpy as np
import pandas as pd
from timing import ROOT, finish, judge

from workbook_engine.building.case_from_options import draft_case
from workbook_engine.frame.registry import METHODS
from workbook_engine.methods.series.layout import part

DATA = ROOT.parent / "shared" / "peers" / "known_ages_lingcod.csv"
GRADES_FROM_CM = np.arange(25, 86, 10)
DRAWS = 20
# Each trial has the fish aged in a grade, and the last year in which any are.
TRIALS = [(5, 2019), (10, 2019), (20, 2019), (10, 2011)]


def lingcod() -> pd.DataFrame:
    """Return a row for each fish, with its year, grade and age."""
    counts = pd.read_csv(DATA, encoding="utf-8")
    fish = counts.loc[counts.index.repeat(counts["count"])].reset_index(drop=True)
    fish["grade"] = [f"grade {number + 1}" for number in np.searchsorted(GRADES_FROM_CM, fish["length_cm"])]
    return fish[["year", "grade", "age"]]


def one_draw(fish: pd.DataFrame, aged_in_grade: int, last_aged: int, seed: int) -> pd.DataFrame:
    """Return each year's percent of fish put in the wrong age, and percent of ages whose interval holds the truth."""
    shuffled = fish[fish["year"] <= last_aged].sample(frac=1, random_state=seed)
    aged = shuffled.groupby(["year", "grade"]).head(aged_in_grade)
    landings = fish.groupby(["year", "grade"]).size().rename("count").reset_index()
    case = draft_case(METHODS["series"], {"counts": landings, "aged": aged, "spare_rows": 0}, "en").case
    with np.errstate(all="ignore"):
        ages = part(case).tables["ages"]

    truth = fish.groupby(["year", "age"]).size().reindex(ages.index, fill_value=0)
    misaged = (ages["reported"] - truth).abs().groupby("year").sum() / 2 / truth.groupby("year").sum()
    covered = truth.between(ages["low"] - 1e-9, ages["high"] + 1e-9).groupby("year").mean()
    return 100 * pd.DataFrame({"misaged": misaged, "covered": covered})


def main() -> None:
    fish = lingcod()
    for aged_in_grade, last_aged in TRIALS:
        draws = pd.concat({seed: one_draw(fish, aged_in_grade, last_aged, seed) for seed in range(DRAWS)})
        has_aged = draws.index.get_level_values("year") <= last_aged
        for label, years in (("those years", draws[has_aged]), ("the others", draws[~has_aged])):
            if years.empty:
                continue
            by_draw = years.groupby(level=0).mean()
            mean = by_draw.mean()
            error = by_draw.sem()
            name = f"{aged_in_grade} a grade to {last_aged}, {label}"
            print(f"{name}: misaged {mean['misaged']:.1f} ± {error['misaged']:.1f}%")
            judge(f"{name}: covered (± {error['covered']:.1f})", mean["covered"], at_least=90, unit="%")


if __name__ == "__main__":
    main()
    finish()
