"""Edit a built workbook in its XML, so that all else stays as it was, saved values too.

It shares no code with the reader under test.
"""

import io
import re
import zipfile
from functools import lru_cache
from xml.sax.saxutils import escape, quoteattr, unescape

from openpyxl.formula.translate import Translator
from openpyxl.utils import column_index_from_string, get_column_letter

CELL = re.compile(r'<c r="([A-Z]+)(\d+)"([^>]*?)(?:/>|>(.*?)</c>)', re.DOTALL)
REFERENCE = re.compile(
    r""""(?:[^"]|"")*"|(?<![\w$])(?:(?P<sheet>'[^']+'|\w+)!)?"""
    r"(?P<area>\$?[A-Z]{1,3}\$?\d+(?::\$?[A-Z]{1,3}\$?\d+)?)(?![\w(])"
)
CORNER = re.compile(r"(\$?)([A-Z]+)(\$?)(\d+)")
MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"


def parts(content):
    return dict(_unzipped(content))


@lru_cache(maxsize=4)  # a test edits many copies of one file
def _unzipped(content):
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        return {name: archive.read(name).decode("utf-8") for name in archive.namelist()}


class Editor:
    def __init__(self, content):
        self.parts = parts(content)
        names = re.findall(r'<sheet name="([^"]+)"', self.parts["xl/workbook.xml"])
        self.sheets = {unescape(name): f"xl/worksheets/sheet{number}.xml" for number, name in enumerate(names, 1)}

    def as_bytes(self):
        stream = io.BytesIO()
        with zipfile.ZipFile(stream, "w") as archive:
            for name, text in self.parts.items():
                archive.writestr(name, text)
        return stream.getvalue()

    def save(self, path):
        path.write_bytes(self.as_bytes())
        return path

    def replace(self, part, old, new):
        assert old in self.parts[part]
        self.parts[part] = self.parts[part].replace(old, new)
        return self

    def cells(self, sheet):
        """The attributes and the inner XML of each cell, by row and column from 1."""
        found = CELL.findall(self.parts[self.sheets[sheet]])
        return {(int(row), column_index_from_string(letters)): (rest, inner) for letters, row, rest, inner in found}

    def write(self, sheet, cells):
        rows = {}
        for (row, column), (rest, inner) in sorted(cells.items()):
            rows.setdefault(row, []).append(f'<c r="{get_column_letter(column)}{row}"{rest}>{inner}</c>')
        data = "".join(f'<row r="{row}">{"".join(parts)}</row>' for row, parts in rows.items())
        before, _, after = re.split(r"(<sheetData>.*</sheetData>)", self.parts[self.sheets[sheet]], flags=re.DOTALL)
        self.parts[self.sheets[sheet]] = f"{before}<sheetData>{data}</sheetData>{after}"
        return self

    def raw(self, sheet, a1, inner, kind=None):
        return self.write(sheet, self.cells(sheet) | {place(a1): (f' t="{kind}"' if kind else "", inner)})

    def enter(self, sheet, a1, value):
        """A number, a text, an error such as #N/A, or None."""
        return self.raw(sheet, a1, *stored(value))

    def enter_all(self, sheet, values):
        """As `enter`, for values by row and column from 1."""
        contents = {at: stored(value) for at, value in values.items()}
        typed = {at: (f' t="{kind}"' if kind else "", inner) for at, (inner, kind) in contents.items()}
        return self.write(sheet, self.cells(sheet) | typed)

    def formula(self, sheet, a1, formula):
        """Another formula over the saved value that is there."""
        rest, inner = (cells := self.cells(sheet)).get(place(a1), ("", ""))
        saved = "" if 't="s"' in rest or "<v>" not in inner else inner[inner.index("<v>") :]
        return self.write(sheet, cells | {place(a1): (rest if saved else "", f"<f>{escape(formula)}</f>{saved}")})

    def saved_value(self, sheet, a1, value):
        formula = self.cells(sheet)[place(a1)][1].partition("</f>")[0]
        kind = None if not isinstance(value, str) else "e" if value.startswith("#") else "str"
        return self.raw(sheet, a1, f"{formula}</f><v>{escape(str(value))}</v>", kind)

    def add_sheet(self, name, values=()):
        number = 1000 + len(self.sheets)
        self.sheets[name] = f"xl/worksheets/sheet{number}.xml"
        self.parts[self.sheets[name]] = f'<worksheet xmlns="{MAIN}"><sheetData></sheetData></worksheet>'
        entry = f'<sheet name={quoteattr(name)} sheetId="{number}" r:id="added{number}"/>'
        self.replace("xl/workbook.xml", "</sheets>", f"{entry}</sheets>")
        self.link("xl/_rels/workbook.xml.rels", f"added{number}", "worksheet", f"worksheets/sheet{number}.xml")
        for a1, value in dict(values).items():
            self.enter(name, a1, value)
        return self

    def link(self, part, name, kind, target, mode="Internal"):
        link = f'<Relationship Id="{name}" Type="{LINKS}/{kind}" Target="{target}" TargetMode="{mode}"/>'
        return self.replace(part, "</Relationships>", f"{link}</Relationships>")

    def rewrite_references(self, change):
        """`change(sheet, prefix, area)` gives the new text of each reference, in formulas and in names."""

        def rewritten(xml, own_sheet, tag):
            def one(match):
                if not match["area"]:
                    return match[0]
                prefix = f"{match['sheet']}!" if match["sheet"] else ""
                return change((match["sheet"] or own_sheet).strip("'"), prefix, match["area"])

            return re.sub(rf"(<{tag}(?: [^>]*)?>)([^<]*)", lambda f: f[1] + REFERENCE.sub(one, f[2]), xml)

        for sheet, part in self.sheets.items():
            self.parts[part] = rewritten(self.parts[part], sheet, "f")
        self.parts["xl/workbook.xml"] = rewritten(self.parts["xl/workbook.xml"], "", "definedName")
        return self

    # A spreadsheet adjusts every reference when cells move. A script, `adjusting=False`, does not.

    def rename(self, old, new, *, adjusting=True):
        if adjusting:
            self.rewrite_references(
                lambda sheet, prefix, area: (f"'{new}'!" if prefix and sheet == old else prefix) + area
            )
        self.sheets[new] = self.sheets.pop(old)
        return self.replace("xl/workbook.xml", f'<sheet name="{escape(old)}"', f"<sheet name={quoteattr(new)}")

    def remove(self, lost, *, adjusting=True):
        if adjusting:
            self.rewrite_references(lambda sheet, prefix, area: ("#REF!" if sheet == lost else prefix) + area)
        del self.parts[self.sheets.pop(lost)]
        entry = re.search(rf'<sheet name="{re.escape(escape(lost))}"[^>]*>', self.parts["xl/workbook.xml"])[0]
        return self.replace("xl/workbook.xml", entry, "")

    def shift(self, target, way, at, count=1, *, adjusting=True):
        """Insert `count` rows or columns before the one numbered `at`, or delete them if it is negative."""
        axis = ["rows", "columns"].index(way)

        def moved(position):
            line = position[axis]
            if at <= line < at - count:
                return None
            return tuple(n + count * (line >= at) if number == axis else n for number, n in enumerate(position))

        def adjusted(sheet, prefix, area):
            corners = CORNER.findall(area)
            places = [moved((int(row), column_index_from_string(letters))) for _, letters, _, row in corners]
            if sheet != target or not any(places):
                return prefix + (area if sheet != target else "#REF!")
            for end, (_, letters, _, row) in enumerate(corners):  # a range that loses an end shrinks
                kept = [int(row), column_index_from_string(letters)]
                kept[axis] = at - end
                places[end] = places[end] or kept
            spelled = (f"{c[0]}{get_column_letter(p[1])}{c[2]}{p[0]}" for c, p in zip(corners, places, strict=True))
            return prefix + ":".join(spelled)

        if adjusting:
            self.rewrite_references(adjusted)
        return self.write(target, {moved(at): cell for at, cell in self.cells(target).items() if moved(at)})

    def cut(self, target, source, down, across):
        """Cut the range `source` and paste it so far away, as Excel does: what read the cells beneath gets #REF!."""

        def cells_in(area):
            (top, left), (bottom, right) = place(area.partition(":")[0]), place(area.rpartition(":")[2])
            return {(row, column) for row in range(top, bottom + 1) for column in range(left, right + 1)}

        def moved(corner):
            letters = get_column_letter(column_index_from_string(corner[2]) + across)
            return f"{corner[1]}{letters}{corner[3]}{int(corner[4]) + down}"

        taken = cells_in(source)
        beneath = {(row + down, column + across) for row, column in taken}

        def adjusted(sheet, prefix, area):
            if sheet == target and cells_in(area) <= taken:
                return prefix + CORNER.sub(moved, area)
            return prefix + ("#REF!" if sheet == target and cells_in(area) <= beneath else area)

        cells = self.rewrite_references(adjusted).cells(target)
        pasted = {(row + down, column + across): cells[row, column] for row, column in taken & cells.keys()}
        return self.write(target, {at: cell for at, cell in cells.items() if at not in taken | beneath} | pasted)

    def copy_sheet(self, original, name):
        self.add_sheet(name).parts[self.sheets[name]] = self.parts[self.sheets[original]]
        return self

    def share_formulas(self):
        """As Excel saves a range that was filled down: the first formula alone. Return how many lost their text."""
        shared = 0
        for sheet in self.sheets:
            cells, firsts = self.cells(sheet), {}
            for (row, column), (rest, inner) in sorted(cells.items()):
                if not inner.startswith("<f>"):
                    continue
                text, _, saved = inner[3:].partition("</f>")
                a1, first = (
                    f"{get_column_letter(column)}{row}",
                    firsts.get((row - 1, column)) or firsts.get((row, column - 1)),
                )
                if first and first[1].translate_formula(a1) == "=" + unescape(text):
                    cells[row, column], shared = (rest, f'<f t="shared" si="{first[0]}"/>{saved}'), shared + 1
                else:
                    first = len(firsts), Translator("=" + unescape(text), a1)
                    cells[row, column] = rest, f'<f t="shared" ref="{a1}:ZZ9999" si="{first[0]}">{text}</f>{saved}'
                firsts[row, column] = first
            self.write(sheet, cells)
        return shared


def place(a1):
    _, letters, _, row = CORNER.fullmatch(a1).groups()
    return int(row), column_index_from_string(letters)


def stored(value):
    if value is None:
        return "", None
    if isinstance(value, str) and value.startswith("#"):
        return f"<v>{value}</v>", "e"
    if isinstance(value, str):
        return f'<is><t xml:space="preserve">{escape(value)}</t></is>', "inlineStr"
    return f"<v>{float(value)!r}</v>", None
