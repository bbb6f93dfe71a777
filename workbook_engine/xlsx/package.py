"""An .xlsx file may come from anyone. It is checked against the limits first, and then read part by part as asked."""

import io
import posixpath
import re
import zipfile
import zlib
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import NamedTuple
from xml.etree.ElementTree import Element
from xml.parsers.expat import ExpatError

from workbook_engine.book.address import Cell
from workbook_engine.errors import InputError
from workbook_engine.xlsx import words as say
from workbook_engine.xlsx.cells import SheetCells, as_tree, parse, read_cells, read_strings
from workbook_engine.xlsx.limits import MEGABYTE, check_bytes, check_count

# These signatures begin a zip file, each entry of its directory, and its closing record.
_ZIP = b"PK\x03\x04"
_ZIP_ENTRY = b"PK\x01\x02"
_ZIP_END = b"PK\x05\x06"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"  # the container of an .xls file, and of an encrypted .xlsx file
# An .xls file with no container begins with this record.
_BARE_RECORDS = re.compile(rb"\x09[\x00\x02\x04\x08][\x04\x06\x08\x10]\x00")
_LONGEST_ZIP_END = 22 + 2**16  # the record, and a comment after it
_AFTER_ZIP_END = 18  # bytes of that record that follow its signature
_ENCRYPTED_FLAG = 1
_ACTIVE_PARTS = ("vbaproject", "macrosheet", "externallink", "connections", "activex")
# As Excel has it. An engine could take a name with these characters for the address of another file.
_SHEET_NAME = re.compile(r"(?!')[^\\/:*?\[\]\x00-\x1f]{1,255}")


class _Element(NamedTuple):
    attributes: dict[str, str]
    text: list[str]


class Package:
    """A package is an opened .xlsx file. Its errors do not name the file, which only the caller knows."""

    def __init__(self, content: bytes) -> None:
        self._sheets: dict[str, SheetCells] = {}
        self._characters = 0
        self._bytes_of_looks = 0
        with damage_reported():
            self._archive = _archive(content)
            self._members = {member.filename.casefold(): member for member in self._archive.infolist()}
            self._root_links = self.links("")
            main = self._main_part()
            self._workbook = self._index(main)
            self._workbook_links = self.links(main)
            self._sheet_parts = self._find_sheet_parts()
        self._spellings = {name.casefold(): name for name in self._sheet_parts}

    @property
    def sheet_names(self) -> list[str]:
        return list(self._sheet_parts)

    def sheet_called(self, name: str) -> str | None:
        """Return the sheet that a formula means by `name`, in which case does not count."""
        return self._spellings.get(name.casefold())

    def cells(self, sheet: str) -> SheetCells:
        """Return the cells of a sheet, which are read and counted against the limits when first asked for."""
        if sheet not in self._sheets:
            with damage_reported():
                self._sheets[sheet] = read_cells(self._read(self._sheet_parts[sheet]), self.strings, self._spend)
        return self._sheets[sheet]

    def is_filled(self, at: Cell) -> bool:
        """Tell whether the cell has a value or a formula."""
        cells = self.cells(at.sheet)
        return (at.row, at.column) in cells.values or (at.row, at.column) in cells.formulas

    @cached_property
    def strings(self) -> list[str]:
        """These are the texts that all sheets share. Some programs save texts in the sheets instead.

        The limits on cells and tags are checked here, since no sheet's cells are parsed before these.
        """
        part = _first(self._workbook_links, "sharedStrings")
        with damage_reported():
            self._check_counts()
            if part in self._members:
                return read_strings(self._read(part))
            return []

    @cached_property
    def properties(self) -> dict[str, str]:
        """These are the custom document properties, by name."""
        with damage_reported():
            elements = self._index(_first(self._root_links, "custom-properties"))["property"]
        return {element.attributes.get("name", ""): "".join(element.text).strip("\n") for element in elements}

    @property
    def defined_names(self) -> dict[str, str]:
        """These say what each name of the whole workbook stands for, by the name in lower case."""
        return self._names.get(None, {})

    def names_on(self, sheet: str) -> dict[str, str]:
        """Return the names as a formula on `sheet` means them: its own go before the workbook's."""
        if sheet in self._names:
            return self.defined_names | self._names[sheet]
        return self.defined_names

    @cached_property
    def _names(self) -> dict[str | None, dict[str, str]]:
        """These are the defined names by the sheet that they belong to, which is None for the workbook's own."""
        sheet_by_number = {
            str(number): sheet.attributes.get("name") for number, sheet in enumerate(self._workbook["sheet"])
        }
        names: dict[str | None, dict[str, str]] = {}
        for attributes, text in self._workbook["definedName"]:
            if "localSheetId" in attributes:
                owner = sheet_by_number.get(attributes["localSheetId"], "")
            else:
                owner = None
            names.setdefault(owner, {})[attributes.get("name", "").casefold()] = "".join(text)
        return names

    @property
    def calculation(self) -> dict[str, str]:
        """These are the settings of calculation, as the file names them: calcMode, iterate, fullPrecision."""
        return {name: value for element in self._workbook["calcPr"] for name, value in element.attributes.items()}

    @property
    def calculates_manually(self) -> bool:
        return self.calculation.get("calcMode") == "manual"

    @property
    def rounds_as_displayed(self) -> bool:
        """Tell whether Excel's "precision as displayed" is on, which rounds each value to its number format."""
        return self.calculation.get("fullPrecision") in ("0", "false")

    @property
    def counts_from_1904(self) -> bool:
        """Tell whether the file numbers its dates from 1904 instead of 1900."""
        return any(element.attributes.get("date1904") in ("1", "true") for element in self._workbook["workbookPr"])

    @property
    def has_active_content(self) -> bool:
        """Active content is macros, and links to other files."""
        return self.has_part(*_ACTIVE_PARTS)

    def is_hidden(self, sheet: str) -> bool:
        entries = (entry.attributes for entry in self._workbook["sheet"])
        return any(entry.get("name") == sheet and entry.get("state", "visible") != "visible" for entry in entries)

    def part_of(self, sheet: str) -> str:
        """Return the name of the part, a file within the zip file, that holds the sheet."""
        return self._sheet_parts[sheet]

    def part_for(self, kind: str) -> str:
        """Return the name of the workbook's part of this kind, such as its styles or its theme."""
        return _first(self._workbook_links, kind)

    def tree(self, part: str) -> Element:
        """Parse a part that says how things look. An absent one is empty."""
        if part not in self._members:
            return Element("absent")
        self._spend_on_looks(self._members[part].file_size)
        return as_tree(self._read(part))

    def surroundings(self, sheet: str) -> Element:
        """Parse a sheet without its cells, which leaves its widths, merged cells and conditional formats."""
        xml = self._read(self._sheet_parts[sheet])
        opening = xml.find(b"sheetData")
        closing = xml.rfind(b"sheetData>")
        if 0 <= opening < closing:
            cells_start = xml.index(b">", opening) + 1
            cells_end = xml.rindex(b"<", 0, closing)
            xml = xml[:cells_start] + xml[cells_end:]
        self._spend_on_looks(len(xml))
        return as_tree(xml)

    def _spend_on_looks(self, size: int) -> None:
        """Add to the bytes of styles and drawings parsed, and refuse the file once they pass the limit."""
        self._bytes_of_looks += size
        check_bytes("looks", self._bytes_of_looks)

    def has_part(self, *words: str) -> bool:
        """Tell whether the name of any part contains one of `words`, which are in lower case."""
        return any(word in name for name in self._members for word in words)

    def _main_part(self) -> str:
        """Return the name of the part that lists the sheets. Refuse a zip file of any other format."""
        main = _first(self._root_links, "officeDocument")
        is_xlsb = main.endswith("workbook.bin")
        is_ods = "content.xml" in self._members
        if is_xlsb or is_ods:
            raise InputError(say.OTHER_FORMAT.format(".xlsb" if main else ".ods"))
        if not main.startswith("xl/"):
            raise InputError(say.DAMAGED if self.has_part("xl/workbook.xml") else say.NOT_A_WORKBOOK)
        return main

    def _find_sheet_parts(self) -> dict[str, str]:
        """Return the part of each worksheet by its name. Refuse names and parts that Excel would refuse."""
        parts = {}
        for sheet in self._workbook["sheet"]:
            kind, part = self._workbook_links[sheet.attributes["id"]]
            if kind == "worksheet":
                parts[sheet.attributes["name"]] = part
        names_differ = len({name.casefold() for name in parts}) == len(parts)
        parts_differ = len(set(parts.values())) == len(parts)
        names_are_allowed = all(map(_SHEET_NAME.fullmatch, parts))
        if not (parts and names_differ and parts_differ and names_are_allowed):
            raise InputError(say.DAMAGED)
        return parts

    def links(self, part: str) -> dict[str, tuple[str, str]]:
        """Return the kind and the name of each part that `part` points to, by the link's id.

        The part "" stands for the file as a whole. Addresses outside the file are left out.
        """
        folder, name = posixpath.split(part)
        links = {}
        for link, _ in self._index(posixpath.join(folder, "_rels", f"{name}.rels"))["Relationship"]:
            if link.get("TargetMode") != "External":
                kind = link["Type"].rpartition("/")[2]
                target = posixpath.normpath(posixpath.join("/", folder, link["Target"]))
                links[link["Id"]] = (kind, target.lstrip("/").casefold())
        return links

    def _index(self, part: str) -> dict[str, list[_Element]]:
        """Return the elements of a small part by tag, without prefixes. Each has its own text and its children's."""
        elements: dict[str, list[_Element]] = defaultdict(list)
        if part not in self._members:
            return elements
        check_bytes("index", self._members[part].file_size)
        open_elements: list[_Element] = []

        def start(tag: str, attributes: dict[str, str]) -> None:
            open_elements.append(_Element({name.rpartition(":")[2]: value for name, value in attributes.items()}, []))
            elements[tag.rpartition(":")[2]].append(open_elements[-1])

        def text(characters: str) -> None:
            for element in open_elements[-2:]:  # the element and its parent
                element.text.append(characters)

        def end(_: str) -> None:
            open_elements.pop()

        parse(self._read(part), start, end, text)
        return elements

    def _read(self, part: str) -> bytes:
        return b"".join(self._chunks(part))

    def _chunks(self, part: str) -> Iterator[bytes]:
        """Yield a part in pieces, so that one that understates its size fails before it has filled the memory."""
        with self._archive.open(self._members[part]) as stream:
            while chunk := stream.read(MEGABYTE):
                yield chunk

    def _check_counts(self) -> None:
        """Refuse too many cells or tags. Counting is many times quicker than parsing, and takes no memory."""
        tags = 0
        cells = 0
        parts = [*self._sheet_parts.values(), _first(self._workbook_links, "sharedStrings")]
        for part in filter(self._members.get, parts):
            for chunk in self._chunks(part):
                tags += chunk.count(b"<")
                cells += chunk.count(b"c>")  # the end of a cell's closing tag, with or without a prefix
        check_count("cells", cells)
        check_count("tags", tags)

    def _spend(self, characters: int) -> None:
        """Add to the count of characters read from the sheets, and refuse the file once it passes the limit."""
        self._characters += characters
        check_count("characters", self._characters)


def _first(links: dict[str, tuple[str, str]], wanted: str) -> str:
    """Return the first linked part of the `wanted` kind, or the empty text."""
    return next((part for kind, part in links.values() if kind == wanted), "")


def is_xls(content: bytes) -> bool:
    """Tell whether this is an .xls file.

    Excel 97 names its stream Workbook and Excel 5 Book. Before that the records stood bare.
    """
    if content.startswith(_COMPOUND_FILE):
        return any(_has_stream(content, name) for name in ("Workbook", "WORKBOOK", "Book", "BOOK"))
    return bool(_BARE_RECORDS.match(content))


def _has_stream(content: bytes, name: str) -> bool:
    """Tell whether a compound file has this name anywhere in it, spelled as its directory would spell it."""
    return name.encode("utf-16-le") in content


def _archive(content: bytes) -> zipfile.ZipFile:
    """Open the zip file, unless it is none, is encrypted or truncated, or would unpack beyond the limits."""
    check_bytes("file", len(content))
    if content.startswith(_COMPOUND_FILE) and _has_stream(content, "EncryptedPackage"):
        raise InputError(say.ENCRYPTED)
    if is_xls(content):
        raise InputError(say.OLD_FORMAT)
    if not content.startswith(_ZIP):
        raise InputError(say.NOT_A_WORKBOOK)
    if _ZIP_END not in content[-_LONGEST_ZIP_END:-_AFTER_ZIP_END]:
        raise InputError(say.TRUNCATED)
    check_count("parts", content.count(_ZIP_ENTRY))
    archive = zipfile.ZipFile(io.BytesIO(content))
    members = archive.infolist()
    if any(member.flag_bits & _ENCRYPTED_FLAG for member in members):
        raise InputError(say.ENCRYPTED)
    if any(member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members):
        raise InputError(say.DAMAGED)
    check_bytes("unpacked", sum(member.file_size for member in members))
    check_bytes("part", max((member.file_size for member in members), default=0))
    return archive


@contextmanager
def damage_reported() -> Iterator[None]:
    """Turn whatever a malformed part raises into the one message that says the file is damaged."""
    try:
        yield
    except (
        zipfile.BadZipFile,
        zlib.error,
        ExpatError,
        EOFError,
        LookupError,
        NotImplementedError,
        OverflowError,
        ValueError,
    ):
        raise InputError(say.DAMAGED) from None
