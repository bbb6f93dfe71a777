"""Workbooks get names that are safe on every system, differ between groups, and depend on no other group."""

import hashlib
import re
import unicodedata

from workbook_engine.batching.plan.groups import WHOLE_TIME, Grain
from workbook_engine.records import GroupKey, fold

LONGEST_STEP = 24  # it is also a sheet's name
_LONGEST_NAME = 24  # two names and a step stay under 255 bytes
_DIGITS_OF_HASH = 12
_UNSAFE = re.compile(r"[^\w・-]|_")  # the underscore parts the names
_DEVICE = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)


def is_step_name(name: str) -> bool:
    """Return whether a step's name can be a folder's name as it stands."""
    plain = re.fullmatch(rf"\w[\w・-]{{0,{LONGEST_STEP - 1}}}", name) and _has_one_case_pair(name)
    return bool(plain) and not _DEVICE.fullmatch(unicodedata.normalize("NFKC", name))


def workbook_name(step: str, key: GroupKey, grain: Grain) -> str:
    """Return the path of a group's workbook from the output folder.

    The step is in the file's name as well as its folder's, since Excel will not open two workbooks of one name.
    """
    parts = [step]
    if key.period != WHOLE_TIME:
        parts.append(key.period or "undated")
    parts += [_safe(getattr(key, split)) for split in grain.split]
    while not parts[-1]:  # an empty market or species at the end leaves no underscore
        parts.pop()
    return f"{step}/{'_'.join(parts)}.xlsx"


def _safe(name: str) -> str:
    """Return the name of a market or species as it can stand in a file's name.

    A name that has to be changed or shortened gets a hash added, so that two groups never share a file.
    """
    normal = "".join(unicodedata.normalize("NFKC", name).split())
    kept = _UNSAFE.sub("-", normal)[:_LONGEST_NAME]
    if kept == normal and fold(kept) == fold(name) and _has_one_case_pair(kept):
        return kept
    digest = hashlib.sha256(fold(name).encode(errors="surrogatepass")).hexdigest()
    return f"{kept[: _LONGEST_NAME // 2]}~{digest[:_DIGITS_OF_HASH]}"


def _has_one_case_pair(name: str) -> bool:
    """Return whether Windows, which compares names in upper case, folds this name as we do.

    The dotless i fails: it becomes I, and so would clash with a name that has a plain i.
    """
    return name.upper().casefold() == name.casefold()
