"""The stocks of the reference data, with the settings of their expected files."""

from functools import cache

import numpy as np
import pandas as pd

from tests.support import layout_of, shared_file

STOCKS = {"ex1": 3, "haddock": 5}  # years of retrospective
CASES = ("untuned", "fixed_ls", "update_ls", "update_ml", "update_ls_midyear")


def peer(stock, name):
    return shared_file("peers", "assessment", stock, f"{name}.csv")


def expected(stock, name, case):
    return pd.read_csv(peer(stock, f"expected_{name}")).query("case == @case")


def options(stock, case):
    m = pd.read_csv(peer(stock, "m"))["m"].tolist()
    tables = {"catch": "catch", "weight_at_age": "weight", "maturity": "maturity"}
    common = {option: peer(stock, name) for option, name in tables.items()} | {"m": m}
    common |= {"retrospective": STOCKS[stock]} if case in ("untuned", "update_ls") else {}
    if case == "untuned":
        return common | {"terminal": "recent-mean"}
    return common | {
        "terminal": "tuned",
        "index": peer(stock, "index"),
        "follows": ["{}={}:{}-{}".format(*row) for row in pd.read_csv(peer(stock, "index_spec")).to_numpy()],
        "objective": "ml" if "ml" in case else "ls",
        "selectivity": np.minimum(0.2 + 0.8 * np.arange(len(m)) / 3, 1).tolist() if "fixed" in case else None,
        "index_timing": "mid" if "midyear" in case else "start",
    }


@cache
def analysed(stock, case):
    return layout_of("vpa", **options(stock, case))
