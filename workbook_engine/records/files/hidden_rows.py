"""These find the rows that a spreadsheet hides, by hand or with a filter. They are read like any other."""

import html
import re
from collections.abc import Mapping

Hidden = dict[str, tuple[int, ...]]

_HIDDEN_ROW = re.compile(rb"""<(?:\w+:)?row\s[^>]*?\bhidden=["'](?:1|true)["'][^>]*>""")
_ODS_ROW = re.compile(rb"<table:(table|table-row)\s[^>]*>")
_MOST_REPEATS = 10_000


def in_xlsx(parts: Mapping[str, bytes]) -> Hidden:
    """Return the hidden rows of each sheet of an .xlsx file, by the sheet's name.

    `parts` are the files of its archive. The workbook gives each sheet an id, and its relationships give the file of
    that id.
    """
    links = re.findall(rb"<(?:\w+:)?Relationship\s[^>]*>", parts.get("xl/_rels/workbook.xml.rels", b""))
    targets = {
        _attribute(link, "Id"): _attribute(link, "Target").removeprefix("/").removeprefix("xl/") for link in links
    }
    hidden = {}
    for sheet in re.findall(rb"<(?:\w+:)?sheet\s[^>]*>", parts["xl/workbook.xml"]):
        xml = parts.get("xl/" + targets.get(_attribute(sheet, "id"), ""), b"")
        numbers = (_attribute(row, "r") for row in (_HIDDEN_ROW.findall(xml) if b"hidden=" in xml else ()))
        hidden[_attribute(sheet, "name")] = tuple(int(number) for number in numbers if number.isdecimal())
    return hidden


def in_ods(xml: bytes) -> Hidden:
    """Return the hidden rows of each sheet of an .ods file, by the sheet's name.

    Its rows have no numbers, and one tag may stand for many alike, so they are counted from the start of each sheet.
    """
    if b"table:visibility" not in xml:
        return {}
    hidden: dict[str, list[int]] = {}
    rows: list[int] = []
    row = 1
    for tag in _ODS_ROW.finditer(xml):
        if tag[1] == b"table":
            rows = hidden.setdefault(_attribute(tag[0], "name"), [])
            row = 1
            continue
        repeats = int(_attribute(tag[0], "number-rows-repeated") or 1)
        if _attribute(tag[0], "visibility") in ("collapse", "filter"):
            rows += range(row, row + min(repeats, _MOST_REPEATS))
        row += repeats
    return {name: tuple(rows) for name, rows in hidden.items()}


def _attribute(tag: bytes, name: str) -> str:
    """Return the value of an XML tag's attribute, in any namespace, or nothing."""
    found = re.search(rf"""[\s:]{name}=(["'])(.*?)\1""", tag.decode(errors="replace"))
    return html.unescape(found[2]) if found else ""
