"""`iterate`: its options as yellow cells, and back."""

import numpy as np

from workbook_engine.errors import InputError
from workbook_engine.fishery.catch_at_age import words as catch_at_age_words
from workbook_engine.fishery.inputs import MEASURED
from workbook_engine.fishery.key.inputs_with_counts import blank_keyed, keyed_draft, recover_keyed
from workbook_engine.frame.case import Case
from workbook_engine.frame.given import Draft, Given, Options
from workbook_engine.frame.plain import Plain

PLAIN = Plain(settings=("iterations",))
_BOOTSTRAP = MEASURED | Plain(settings=("bootstrap", "seed"))
_NO_BOOTSTRAP = Draft({"bootstrap": 0, "seed": 0})


def prepare(given: Given) -> Draft:
    draft = keyed_draft(given)
    return draft | _bootstrap(given, draft.settings["ages"])


def blank(given: Given) -> Draft:
    return blank_keyed(given) | _NO_BOOTSTRAP


def recover(case: Case) -> Options:
    options = recover_keyed(case)
    if case.whole("bootstrap"):
        options |= _BOOTSTRAP.recover(case)
        if case.choice("key") == "typed":
            aged = np.asarray(case.inputs["aged"])[~np.isnan(case.inputs["key"]).all(axis=0)]
            options["key_n"] = None if np.isnan(aged).any() else aged.tolist()
    return options


def _bootstrap(given: Given, ages: int) -> Draft:
    if not given["bootstrap"]:
        return _NO_BOOTSTRAP
    inputs = {}
    if given.has("key") and (aged := given["key_n"]):
        if len(aged) not in (1, ages):
            raise InputError(catch_at_age_words.ONE_OR_EACH.format(flag="--key-n", given=len(aged), ages=ages))
        inputs["aged"] = np.broadcast_to(aged, ages)
    return _BOOTSTRAP.draft(given) | Draft(inputs=inputs)
