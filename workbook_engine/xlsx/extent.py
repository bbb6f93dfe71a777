"""How far each sheet of a file reaches."""

import io
import posixpath
import re
import zipfile
from xml.etree import ElementTree

from workbook_engine.book.address import column_number

_LAST_CELL = re.compile(rb'dimension ref="(?:\w+:)?([A-Z]+)(\d+)"')
_HEAD = 4096  # bytes, within which a sheet states its size


def extents(content: bytes) -> dict[str, tuple[int, int]]:
    """The rows and columns that each worksheet says it uses."""
    found = {}
    with zipfile.ZipFile(io.BytesIO(content)) as package:
        links = ElementTree.fromstring(package.read("xl/_rels/workbook.xml.rels"))
        parts = {link.get("Id"): posixpath.join("/xl", link.get("Target", ""))[1:] for link in links}
        for sheet in ElementTree.fromstring(package.read("xl/workbook.xml")).iterfind("{*}sheets/{*}sheet"):
            link = next(value for name, value in sheet.items() if name.endswith("}id"))
            with package.open(parts[link]) as part:
                last = _LAST_CELL.search(part.read(_HEAD))
            if last:
                found[sheet.attrib["name"]] = (int(last[2]), column_number(last[1].decode()) + 1)
            else:
                found[sheet.attrib["name"]] = (1, 1)
    return found
