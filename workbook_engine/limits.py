"""The largest sizes that a workbook may have. Past them a request is refused before any work is done."""

from workbook_engine.errors import InputError
from workbook_engine.text import limits as say

LIMITS = {
    "classes": 500,
    "ages": 60,
    "iterations": 1_000,
    "years": 150,
    "rows": 10_000,
    "targets": 50,
    "bootstrap": 10_000,
    "cells": 1_500_000,
    "formulas_cells": 100_000,
}


def check_size(what: str, asked: int) -> int:
    if asked > LIMITS[what]:
        name, cure = say.NAMES_AND_CURES[what]
        raise InputError(say.TOO_LARGE.format(asked=asked, name=name, limit=LIMITS[what], cure=cure))
    return asked
