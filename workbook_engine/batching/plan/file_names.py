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
    while not parts[-1]:
        parts.pop()
    return f"{step}/{'_'.join(parts)}.xlsx"


def _safe(name: str) -> str:
    """Return the name of a market or species as it can stand in a file's name.

    Groups differ under `fold`, so only a name that had to be changed needs a hash to stay its own.
    """
    normal = "".join(unicodedata.normalize("NFKC", name).split())
    kept = _UNSAFE.sub("-", normal)[:_LONGEST_NAME]
    if kept == normal and fold(kept) == fold(name) and _has_one_case_pair(kept):
        return kept
    digest = hashlib.sha256(fold(name).encode(errors="surrogatepass")).hexdigest()
    return f"{kept[: _LONGEST_NAME // 2]}~{digest[:_DIGITS_OF_HASH]}"


def _has_one_case_pair(name: str) -> bool:
    """Return whether the name survives Windows comparing it in upper case, where the dotless i is an I."""
    return name.upper().casefold() == name.casefold()
