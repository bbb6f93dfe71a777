"""The title of each block says something of its rows, in the words by which the titles differ."""

import re
from dataclasses import replace

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Grid, shown
from workbook_engine.records.layout.column_roles import TITLE, role_given_to
from workbook_engine.records.layout.header_roles import NAMES, PART, heading_of
from workbook_engine.records.layout.measure_words import measure_of
from workbook_engine.records.layout.table_shape import Layout
from workbook_engine.records.layout.titles import read_titles
from workbook_engine.records.table import place
from workbook_engine.records.values.dates import PERIOD_IN_TITLE, period_or_none
from workbook_engine.records.values.label_kinds import is_grade, is_sexes, role_of_name
from workbook_engine.records.values.names import is_total, plain
from workbook_engine.records.values.units import lone_unit

#: In place of a role, for a block that is the total of the others.
TOTAL = "total"
_PARTS = re.compile(r"[\s()（）【】\[\]<>＜＞《》■●○◆#:：、,・]+|(?<=[^ぁ-ん])の(?=[^ぁ-ん])")
_PAGE = re.compile(r"(?:表|table|その|no\.?|p\.?|page)?[\d./-]*(?:ページ|頁)?|続き|つづき|continued|単位|units?")
_MEASURE = re.compile(
    r"[体数重獲揚源魚]量|尾数|体重|金額|係数|[割率]|平均|weight|catch|number|price|value|mean|maturity|biomass"
)


def labelled(blocks: list[tuple[Grid, Layout]], reading: Reading) -> list[tuple[Grid, Layout]]:
    """Return the blocks of a sheet, each labelled with the period or name by which its title differs.

    The labels hold for all the block's rows, and a block of totals gets the label `TOTAL`. Titles that name different
    measures, such as catch and weight, belong to different tables, which is refused.
    """
    titles = [_title_words(grid, layout) for grid, layout in blocks]
    in_every_title = set.intersection(*map(set, titles))
    differing = [[word for word in title if word not in in_every_title] for title in titles]
    for position, words in enumerate(differing):
        if any(_names_a_measure(word) for word in words):
            # The first block is taken for the table, so the fault is never said to be in it.
            raise clash(blocks[max(position, 1)][0], reading)

    names = [" ".join(word for word in words if not _period_role(word) and not is_total(word)) for words in differing]
    role = None
    if any(names):
        role = _role_of_titles([name for name in names if name], blocks[0], reading)

    found = []
    for (grid, layout), words, name in zip(blocks, differing, names, strict=True):
        labels = {period: word for word in words if (period := _period_role(word))}
        if any(map(is_total, words)):
            labels[TOTAL] = ""
        if role and name:
            labels[role] = name
        found.append((replace(grid, labels=labels), layout))
    return found


def _names_a_measure(word: str) -> bool:
    """Say whether a word of a title names what the figures are, such as 尾数 or 金額, and not whose they are."""
    return not is_total(word) and bool(measure_of(word) or _MEASURE.search(plain(word)))


def clash(block: Grid, reading: Reading) -> InputError:
    """Return the refusal of a block that cannot be read together with the first."""
    where = place(reading.name, block.sheet, int(block.row_numbers(0)))
    tries = [("column", f"gear={TITLE}")] if reading.kind == "catch" else []
    return reading.error(say.BLOCKS_CLASH.format(cells=block.block), where, tries)


def _title_words(grid: Grid, layout: Layout) -> list[str]:
    """Return the words above a block that could tell it from the others.

    Page numbers cannot. Nor can `魚種：マアジ` and `単位：kg`, which are read as in any title.
    """
    already_read = set(read_titles(replace(grid, around=()), layout.top, layout.bottom).labels.values())
    title_rows = [row for row in range(layout.top) if row not in layout.label_rows]
    texts = [shown(cell) for row in title_rows for cell in grid.row(row) if cell != ""]
    words = [word for text in texts for word in _PARTS.split(PERIOD_IN_TITLE.sub(r" \g<0> ", text))]

    def tells_apart(word: str) -> bool:
        if not _period_role(word) and (_PAGE.fullmatch(plain(word)) or word in already_read):
            return False
        if lone_unit(word) or lone_unit(f"({word})"):
            return False
        return bool(measure_of(word) or _MEASURE.search(word) or not heading_of(word))

    return [word for word in words if tells_apart(word)]


def _period_role(word: str) -> str | None:
    """Return `year` or `month` for a word that names one."""
    period = period_or_none(word)
    if period is None:
        return None
    return "year" if period.year >= 0 else "month"


def _role_of_titles(names: list[str], first: tuple[Grid, Layout], reading: Reading) -> str | None:
    """Decide whether the `names` in the blocks' titles are markets, species, gears or grades.

    `--column ROLE=@title` decides first, and then the look of the names. Failing both, the first role that the `first`
    block has no column for is guessed, with a warning. None means that the names are not used.
    """
    grid, layout = first
    reading.obeyed.add(TITLE)
    if told := role_given_to(TITLE, reading):
        return told
    free = [role for role in NAMES if role not in layout.roles]
    if not free:
        return None
    looks = {"grade" if is_grade(name) else role_of_name(name) for name in names} - {None}
    if reading.kind == "catch" and is_sexes(names):
        looks = {PART}
    evident = [role for role in free if looks == {role}]
    role = (evident or free)[0]
    if not reading.schema.uses(role):
        return None
    reason = ask.ROLE_GUESSED.format(header=some(names, 3), role=tell.ROLE_NAMES[role])
    choices = [f"{one}={TITLE}" for one in (role, *free) if reading.schema.uses(one)]
    reading.decide("role_guessed", "file" if evident else "guess", reason, "column", choices, where=reading.place(grid))
    return role
