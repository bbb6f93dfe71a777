"""`iterate`: its options as yellow cells, and back."""

from typing import Any

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.intake import classes
from workbook_engine.intake.given import Draft, Given
from workbook_engine.intake.keyed import blank_keyed, keyed_draft, recover_keyed
from workbook_engine.layouts.case import Case
from workbook_engine.text import intake as say


def prepare(given: Given) -> Draft:
    draft = keyed_draft(given)
    return draft | Draft({"iterations": given["iterations"]}) | _bootstrap(given, draft.settings["ages"])


def blank(given: Given) -> Draft:
    return blank_keyed(given) | Draft({"iterations": given["iterations"], "bootstrap": 0, "seed": 0})


def recover(case: Case) -> dict[str, Any]:
    options = recover_keyed(case)
    if case.settings["bootstrap"]:
        options |= {name: case.settings[name] for name in ("bootstrap", "seed")}
        options["measured"] = classes.recover_measured(case)
        if case.settings["key"] == "typed":
            aged = np.asarray(case.inputs["aged"])[~np.isnan(case.inputs["key"]).all(axis=0)]
            options["key_n"] = None if np.isnan(aged).any() else aged.tolist()
    return options | {"iterations": case.settings["iterations"]}


def _bootstrap(given: Given, ages: int) -> Draft:
    if not given["bootstrap"]:
        return Draft({"bootstrap": 0, "seed": 0})
    inputs = {"sampled": given["measured"]}
    if given.has("key") and (aged := given["key_n"]):
        if len(aged) not in (1, ages):
            raise InputError(say.ONE_OR_EACH.format(flag="--key-n", given=len(aged), ages=ages))
        inputs["aged"] = np.broadcast_to(aged, ages)
    return Draft({"bootstrap": given["bootstrap"], "seed": given["seed"]}, inputs)
