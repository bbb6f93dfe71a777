"""This module finds how far each sheet of a file reaches, without reading its cells."""

import io
import posixpath
import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

from workbook_engine.book.address import column_number

_LAST_CELL = re.compile(rb'dimension ref="(?:\w+:)?(?P<column>[A-Z]+)(?P<row>\d+)"')
_HEAD = 4096  # bytes, within which a sheet states its size


def extents(content: bytes) -> dict[str, tuple[int, int]]:
    """Return the number of rows and of columns that each worksheet says it uses, or one cell if it does not say."""
    found = {}
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        for sheet_name, part_name in _sheet_parts(package):
            with package.open(part_name) as part:
                last_cell = _LAST_CELL.search(part.read(_HEAD))
            if last_cell:
                found[sheet_name] = (int(last_cell["row"]), column_number(last_cell["column"].decode()) + 1)
            else:
                found[sheet_name] = (1, 1)
    return found


def _sheet_parts(package: zipfile.ZipFile) -> Iterator[tuple[str, str]]:
    """Yield each sheet's name with the name of the part that holds it."""
    links = ElementTree.fromstring(package.read("xl/_rels/workbook.xml.rels"))
    targets = {link.get("Id"): link.get("Target", "") for link in links}
    workbook = ElementTree.fromstring(package.read("xl/workbook.xml"))
    for sheet in workbook.iterfind("{*}sheets/{*}sheet"):
        link_id = next(value for name, value in sheet.items() if name.endswith("}id"))
        # A target is relative to the folder xl, unless it begins with a slash.
        yield sheet.attrib["name"], posixpath.join("/xl", targets[link_id]).removeprefix("/")
