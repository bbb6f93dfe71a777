"""These limits say how large a saved workbook may be to be opened. Each leaves room for the largest that we build."""

import math

from workbook_engine.errors import InputError
from workbook_engine.xlsx import words as say

MEGABYTE = 2**20

# `words.SIZES` says what each of these measures.
LIMITS = {
    "file": 100,  # MB, as are the next four
    "unpacked": 400,
    "part": 128,
    "index": 4,
    "looks": 24,
    "parts": 10_000,
    "tags": 16_000_000,
    "cells": 2_000_000,
    "characters": 150_000_000,
    "formula": 16_384,
    "span": 6_000_000,
}


def check_count(what: str, asked: int) -> None:
    """Raise an `InputError` if the file has more of `what` than its limit."""
    if asked > LIMITS[what]:
        raise InputError(say.TOO_LARGE.format(what=say.SIZES[what], asked=asked, limit=LIMITS[what]))


def check_bytes(what: str, asked: int) -> None:
    """Raise an `InputError` if `asked` bytes exceed the limit for `what`, which is in megabytes."""
    check_count(what, math.ceil(asked / MEGABYTE))
