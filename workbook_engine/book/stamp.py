"""The stamp that says what a workbook is, so that it can be laid out again from the file alone."""

import json
from dataclasses import dataclass
from typing import Any

from workbook_engine.text import Language
from workbook_engine.version import VERSION, WORKBOOK_FORMAT

PROPERTY = "workbook-engine"
_LONGEST_PROPERTY = 250  # Excel cuts a document property at 255 characters


@dataclass(frozen=True)
class Stamp:
    method: str
    lang: Language
    settings: dict[str, Any]
    format: int = WORKBOOK_FORMAT
    version: str = VERSION

    def as_json(self) -> str:
        fields = {"format": self.format, "version": self.version, "method": self.method, "lang": self.lang}
        return json.dumps({PROPERTY: fields | {"settings": self.settings}}, sort_keys=True, separators=(",", ":"))

    def as_properties(self) -> dict[str, str]:
        text = self.as_json()
        starts = range(0, len(text), _LONGEST_PROPERTY)
        return {f"{PROPERTY}-{n}": text[start : start + _LONGEST_PROPERTY] for n, start in enumerate(starts, 1)}
