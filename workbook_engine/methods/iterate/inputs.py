"""Turn the options of `iterate` into yellow cells, and yellow cells back into options."""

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
    """Return the settings and yellow cells of a workbook that is built from tables."""
    draft = keyed_draft(given)
    return draft | _bootstrap(given, ages=draft.settings["ages"])


def blank(given: Given) -> Draft:
    """Return the settings of a template. It has no bootstrap, which only the engine could run."""
    return blank_keyed(given) | _NO_BOOTSTRAP


def recover(case: Case) -> Options:
    """Return the options that would build this workbook again.

    The bootstrap's options come back only if it was run. `key_n` does only if every age of a typed key has its number
    aged.
    """
    options = recover_keyed(case)
    if not case.whole("bootstrap"):
        return options
    options |= _BOOTSTRAP.recover(case)
    if case.choice("key") == "typed":
        is_in_key = ~np.isnan(case.inputs["key"]).all(axis=0)
        aged = np.asarray(case.inputs["aged"])[is_in_key]
        options["key_n"] = None if np.isnan(aged).any() else aged.tolist()
    return options


def _bootstrap(given: Given, ages: int) -> Draft:
    """Return the bootstrap's settings, with the fish aged at each age where a typed key is to be resampled too.

    `--key-n` must give one number for all ages or one for each, and is otherwise refused.
    """
    if not given["bootstrap"]:
        return _NO_BOOTSTRAP
    inputs = {}
    if given.has("key") and given["key_n"]:
        aged = given["key_n"]
        if len(aged) not in (1, ages):
            raise InputError(catch_at_age_words.ONE_OR_EACH.format(flag="--key-n", given=len(aged), ages=ages))
        inputs["aged"] = np.broadcast_to(aged, ages)
    return _BOOTSTRAP.draft(given) | Draft(inputs=inputs)
