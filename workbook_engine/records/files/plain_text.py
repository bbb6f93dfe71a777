"""Text without a separator: columns parted by spaces, and the Lowestoft files of ICES."""

import csv
import io
import re
import unicodedata
from collections import Counter

from workbook_engine.errors import InputError
from workbook_engine.records import limits
from workbook_engine.records import words as say
from workbook_engine.records.files.grid import Cells, Grid
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.values.numbers import is_number
from workbook_engine.records.values.units import lone_unit

_WORD = re.compile(r'"[^"]*"|\S+(?: [(（]\S+[)）])?')
# The second number of a Lowestoft file's second line says what it holds.
LOWESTOFT_KINDS = {2: "catch", 3: "weight-at-age", 4: "weight-at-age", 6: "maturity"}
_BY_YEAR = 1
_ALL_YEARS = 2
_ONE_VALUE = 3


def is_spaced(sample: str) -> bool:
    """Whether most lines are several words with a number among them, and nothing else parts those."""
    lines = [line for line in sample.splitlines()[: limits.ROWS_TO_HEADER] if line.strip()]
    parted = [words for line in lines if len(words := line.split()) > 1 and any(map(is_number, words))]
    parted = [words for words in parted if not (len(words) == 2 and lone_unit(words[1]))]  # 20.5 cm
    marked = [
        line for line in lines if re.search(r"[\t;|]|,(?!\d{3}(?![\d,]))", re.sub(r"\d,(?=\d{3},\d{3})", "", line))
    ]
    headed = any("," in line and any(map(heading_of, line.split(","))) for line in lines)
    return 2 * len(parted) >= len(lines) > 1 and 4 * len(marked) < len(lines) and not headed


def spaced_as_csv(text: str, name: str) -> bytes:
    """A line with cells missing is laid under the full lines by where its words stand."""
    limits.check_size(name, text.count("\n"), 1, limits.SHEET_CELLS)
    lines = [list(_WORD.finditer(line)) for line in text.splitlines()]
    counts = Counter(len(words) for words in lines if sum(is_number(word[0]) for word in words) * 2 >= len(words) > 1)
    # The lines of a ledger are mostly words, but nearly all of one length.
    usual = Counter(len(words) for words in lines if any(is_number(word[0]) for word in words))
    width = max([1, *counts, *(size for size, times in usual.items() if 2 * times >= sum(map(bool, lines)) > 2)])
    full = [words for words in lines[: limits.SHOWN_ROWS] if len(words) == width and is_number(words[-1][0])]
    spans = [(min(s[0] for s in column), max(s[1] for s in column)) for column in zip(*map(_spans, full), strict=True)]
    stream = io.StringIO()
    in_body = False
    for row, words in enumerate(lines, 1):
        cells = [word[0].strip('"') for word in words]
        numbers = sum(map(is_number, cells))
        if len(cells) != width and not numbers and sum(heading_of(cell) is not None for cell in cells) < 2:
            cells = [" ".join(cells)]  # a title or a note
        elif 1 < len(cells) < width and not in_body and len(cells) == width - 1:
            cells = _by_position(words, spans) or ["", *cells]  # a header without its corner, as R prints it
        elif 1 < len(cells) < width and in_body:
            if not (cells := _by_position(words, spans)):
                raise InputError(say.CELLS_UNCLEAR.format(name=name, row=row))
        elif len(cells) != width and not in_body and 2 * numbers < len(cells) and not heading_of(cells[0]):
            cells = [" ".join(cells)]
        in_body |= len(words) == width
        csv.writer(stream, lineterminator="\n").writerow(cells)
    return stream.getvalue().encode()


def _spans(words: list[re.Match[str]]) -> list[tuple[int, int]]:
    def shown_width(text: str) -> int:
        return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)

    return [(shown_width(word.string[: word.start()]), shown_width(word.string[: word.end()])) for word in words]


def _by_position(words: list[re.Match[str]], spans: list[tuple[int, int]]) -> list[str]:
    """Nothing unless the columns are padded into line, and each word is under just one."""
    cells = [""] * len(spans)
    for word, (start, end) in zip(words, _spans(words), strict=True):
        under = [column for column, (left, right) in enumerate(spans) if start < right and left < end]
        if len(under) != 1 or cells[under[0]] or "  " not in word.string:
            return []
        cells[under[0]] = word[0].strip('"')
    return cells


def lowestoft(content: bytes, name: str) -> Grid | None:
    """A title, then lines for sex and contents, years, ages and form, then the figures: as a table of year by age."""
    lines = [
        re.split(r"[\s,]+", line.strip(" \t,"))
        for line in content[: limits.MEGABYTE].decode(errors="replace").splitlines()
    ]
    head = [
        [int(word) for word in line[:size] if word.isdecimal()]
        for line, size in zip(lines[1:], (2, 2, 2, 1), strict=False)
    ]
    if [len(line) for line in head] != [2, 2, 2, 1] or any(is_number(word) for word in lines[4][1:2]):
        return None
    (sex, contents), (first, last), (youngest, oldest), (form,) = head
    if not (sex < 10 and contents < 20 and 1850 < first <= last < 2150 and youngest <= oldest < 200 and form < 6):
        return None
    years = range(first, last + 1)
    ages = range(youngest, oldest + 1)
    figures = [word for line in lines[5:] for word in line if word]
    wanted = {_BY_YEAR: len(years) * len(ages), _ALL_YEARS: len(ages), _ONE_VALUE: 1}.get(form)
    if len(figures) != wanted:
        raise InputError(say.LOWESTOFT_SIZE.format(name=name, found=len(figures), years=len(years), ages=len(ages)))
    figures *= len(years) * len(ages) // len(figures)
    # The header takes the place of the last line of settings, so that each year keeps its row.
    table: list[list[object]] = [[" ".join(lines[0])], [], [], [], ["year", *ages]]
    table += [[year, *figures[i * len(ages) : (i + 1) * len(ages)]] for i, year in enumerate(years)]
    columns = [Cells.of(line[c] if c < len(line) else "" for line in table) for c in range(len(ages) + 1)]
    return Grid(columns, lowestoft=contents)
