"""These read text without a separator: columns parted by spaces, and the Lowestoft files of ICES."""

import csv
import io
import re
import unicodedata
from collections import Counter
from itertools import takewhile

from workbook_engine.errors import InputError
from workbook_engine.records import limits
from workbook_engine.records import words as say
from workbook_engine.records.files.grid import Cells, Grid
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.values.numbers import is_number
from workbook_engine.records.values.units import lone_unit

_WORD = re.compile(r'"[^"]*"|\S+(?: [(（]\S+[)）])?')
# The second number of a Lowestoft file's second line says what it holds.
_FLEETS = 100
_FLEET_FILE = re.compile(rb".*\n[ \t]*1\d\d[ \t,\r]*\n.*\n[ \t]*\d{4}[ \t,]+\d{4}\b")
LOWESTOFT_KINDS = {_FLEETS: "index", 2: "catch", 3: "weight-at-age", 4: "weight-at-age", 6: "maturity"}
# Its fifth line gives the form: a row of figures for each year, one row for all years, or one figure for everything.
_BY_YEAR = 1
_ALL_YEARS = 2
_ONE_VALUE = 3


def is_spaced(sample: str) -> bool:
    """Say whether text looks like a table whose columns are parted by spaces alone.

    At least half its lines must be several words with a number among them, and few may have another separator. A comma
    that groups thousands is no separator, and `20.5 cm` is one value.
    """
    lines = [line for line in sample.splitlines()[: limits.ROWS_TO_HEADER] if line.strip()]

    def is_parted(words: list[str]) -> bool:
        one_length = len(words) == 2 and lone_unit(words[1])  # 20.5 cm
        return len(words) > 1 and any(map(is_number, words)) and not one_length

    def has_separator(line: str) -> bool:
        without_millions = re.sub(r"\d,(?=\d{3},\d{3})", "", line)
        return re.search(r"[\t;|]|,(?!\d{3}(?![\d,]))", without_millions) is not None

    if len(lines) < 2 or any("," in line and any(map(heading_of, line.split(","))) for line in lines):
        return False
    parted = sum(is_parted(line.split()) for line in lines)
    return parted >= len(lines) / 2 and sum(map(has_separator, lines)) < len(lines) / 4


def spaced_as_csv(text: str, name: str) -> bytes:
    """Return text parted by spaces as CSV. A line with cells missing is laid out by where its words stand.

    Titles and notes stay whole, as one cell. A short line of the table whose words do not each stand under one column
    is refused, since it is unclear which cell is missing.
    """
    limits.check_size(name, text.count("\n"), 1, limits.SHEET_CELLS)
    lines = [list(_WORD.finditer(line)) for line in text.splitlines()]
    width = _width_of(lines)
    full_lines = [words for words in lines[: limits.SHOWN_ROWS] if len(words) == width and is_number(words[-1][0])]
    spans = []
    for column in zip(*map(_spans, full_lines), strict=True):
        starts, ends = zip(*column, strict=True)
        spans.append((min(starts), max(ends)))

    stream = io.StringIO()
    in_body = False
    for row, words in enumerate(lines, 1):
        cells = [word[0].strip('"') for word in words]
        number_count = sum(map(is_number, cells))
        is_short = 1 < len(cells) < width
        if len(cells) != width and not number_count and sum(heading_of(cell) is not None for cell in cells) < 2:
            cells = [" ".join(cells)]  # This is a title or a note.
        elif is_short and in_body:
            cells = _by_position(words, spans)
            if not cells:
                raise InputError(say.CELLS_UNCLEAR.format(name=name, row=row))
        elif is_short and len(cells) == width - 1:
            cells = _by_position(words, spans) or ["", *cells]  # R prints a header without its corner.
        elif len(cells) != width and not in_body and 2 * number_count < len(cells) and not heading_of(cells[0]):
            cells = [" ".join(cells)]  # This is a title with a number in it.
        in_body |= len(words) == width
        csv.writer(stream, lineterminator="\n").writerow(cells)
    return stream.getvalue().encode()


def _width_of(lines: list[list[re.Match[str]]]) -> int:
    """Return how many columns the table has: as many as its longest line of figures, or as most of its lines."""
    sizes = [(len(words), sum(is_number(word[0]) for word in words)) for words in lines if words]
    widths = [size for size, numbers in sizes if 2 * numbers >= size > 1]
    # The lines of a ledger are mostly words, but nearly all of one length.
    usual = Counter(size for size, numbers in sizes if numbers)
    widths += [size for size, times in usual.items() if 2 * times >= len(sizes) > 2]
    return max(widths, default=1)


def _spans(words: list[re.Match[str]]) -> list[tuple[int, int]]:
    """Return where each word begins and ends on a screen, on which a kanji is two columns wide."""

    def shown_width(text: str) -> int:
        return sum(1 + (unicodedata.east_asian_width(letter) in "WF") for letter in text)

    return [(shown_width(word.string[: word.start()]), shown_width(word.string[: word.end()])) for word in words]


def _by_position(words: list[re.Match[str]], spans: list[tuple[int, int]]) -> list[str]:
    """Return the cells of a line that lacks some, by putting each word in the column that it stands under.

    `spans` are the columns' extents on a screen. The result is empty unless each word has one column to itself and the
    line is padded with runs of spaces.
    """
    cells = [""] * len(spans)
    for word, (start, end) in zip(words, _spans(words), strict=True):
        under = [column for column, (left, right) in enumerate(spans) if start < right and left < end]
        if len(under) != 1 or cells[under[0]] or "  " not in word.string:
            return []
        cells[under[0]] = word[0].strip('"')
    return cells


def lowestoft(content: bytes, name: str) -> Grid | None:
    """Return a Lowestoft file as a table of year by age, or None for any other text.

    Such a file has a title, then a line each for sex and contents, years, ages and form, and then its figures.

    One row for all years, or one figure for all ages, is repeated to fill the table. A wrong number of figures is
    refused.
    """
    texts = content[: limits.MEGABYTE].decode(errors="replace").splitlines()
    lines = [_words(line) for line in texts[:5]]
    head = [
        [int(word) for word in line[:size] if word.isdecimal()]
        for line, size in zip(lines[1:], (2, 2, 2, 1), strict=False)
    ]
    if [len(line) for line in head] != [2, 2, 2, 1] or any(is_number(word) for word in lines[4][1:2]):
        return None
    (sex, contents), (first_year, last_year), (youngest, oldest), (form,) = head
    has_likely_codes = sex < 10 and contents < 20 and form < 6
    has_likely_ranges = 1850 < first_year <= last_year < 2150 and youngest <= oldest < 200
    if not (has_likely_codes and has_likely_ranges):
        return None
    years = range(first_year, last_year + 1)
    ages = range(youngest, oldest + 1)
    figures = [word for line in texts[5:] for word in _words(line) if word]
    wanted = {_BY_YEAR: len(years) * len(ages), _ALL_YEARS: len(ages), _ONE_VALUE: 1}.get(form)
    if len(figures) != wanted:
        raise InputError(say.LOWESTOFT_SIZE.format(name=name, found=len(figures), years=len(years), ages=len(ages)))
    figures *= len(years) * len(ages) // len(figures)
    # The header takes the place of the last line of settings, so that each year keeps its row.
    table: list[list[object]] = [[" ".join(lines[0])], [], [], [], ["year", *ages]]
    table += [[year, *figures[i * len(ages) : (i + 1) * len(ages)]] for i, year in enumerate(years)]
    columns = [Cells.of(line[c] if c < len(line) else "" for line in table) for c in range(len(ages) + 1)]
    return Grid(columns, lowestoft=contents)


def lowestoft_fleets(content: bytes, name: str) -> Grid | None:
    """Return a Lowestoft file of tuning fleets as a table of indices, or None for any other text.

    Its second line is 100 plus the number of fleets. Each fleet has a line for its name, years, timing and ages, and
    then for each year its effort and its catch at each age. An index is a catch over its effort.
    """
    if not _FLEET_FILE.match(content):
        return None
    lines = [line.strip(" \t,") for line in content[: limits.MEGABYTE].decode(errors="replace").splitlines()]
    remaining_lines = iter(filter(None, lines[2:]))

    def numbers() -> list[float]:
        """Take the next line, and return its numbers up to any remark."""
        return [float(word) for word in takewhile(is_number, _words(next(remaining_lines)))]

    indices: dict[str, dict[int, float | str]] = {}
    try:
        for _ in range(int(lines[1]) - _FLEETS):
            fleet = " ".join(next(remaining_lines).split())
            first_year, last_year = map(int, numbers()[:2])
            numbers()  # The line of timing is not needed.
            youngest, oldest = map(int, numbers()[:2])
            for year in range(first_year, last_year + 1):
                effort, *catches = numbers()
                for age, catch in zip(range(youngest, oldest + 1), catches[: oldest + 1 - youngest], strict=True):
                    is_known = effort > 0 and catch >= 0  # A missing figure is written as -1.
                    indices.setdefault(f"{fleet} age {age}", {})[year] = catch / effort if is_known else ""
    except (StopIteration, ValueError):
        raise InputError(say.BROKEN_FLEETS.format(name=name)) from None
    years = sorted({year for index in indices.values() for year in index})
    columns = [Cells.of([title, *(index.get(year, "") for year in years)]) for title, index in indices.items()]
    return Grid([Cells.of(["year", *years]), *columns], lowestoft=_FLEETS)


def _words(line: str) -> list[str]:
    """Split a line of a Lowestoft file, whose figures are parted by spaces or commas."""
    return re.split(r"[\s,]+", line.strip(" \t,"))
