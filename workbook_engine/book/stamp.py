"""The stamp says what a workbook is, so that it can be laid out again from the file alone."""

import json
from dataclasses import dataclass
from typing import Any

from workbook_engine.text import Language
from workbook_engine.version import VERSION, WORKBOOK_FORMAT

PROPERTY = "workbook-engine"
_LONGEST_PROPERTY = 250  # Excel cuts a document property at 255 characters


@dataclass(frozen=True)
class Stamp:
    """A stamp holds all that fixes a workbook's addresses and formulas, and none of its inputs."""

    method: str
    lang: Language
    settings: dict[str, Any]
    format: int = WORKBOOK_FORMAT
    version: str = VERSION

    def as_json(self) -> str:
        """Return the stamp as JSON with sorted keys, so that equal stamps give equal text."""
        fields = {
            "format": self.format,
            "version": self.version,
            "method": self.method,
            "lang": self.lang,
            "settings": self.settings,
        }
        return json.dumps({PROPERTY: fields}, sort_keys=True, separators=(",", ":"))

    def as_properties(self) -> dict[str, str]:
        """Cut the JSON into numbered document properties that are short enough for Excel to keep."""
        text = self.as_json()
        pieces = [text[start : start + _LONGEST_PROPERTY] for start in range(0, len(text), _LONGEST_PROPERTY)]
        return {f"{PROPERTY}-{number}": piece for number, piece in enumerate(pieces, 1)}
