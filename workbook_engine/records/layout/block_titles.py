"""What the title of each block says of its rows: the words in which the titles differ."""

import re
from dataclasses import replace

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records import words_decisions as ask
from workbook_engine.records import words_notes as tell
from workbook_engine.records.decisions import Reading, some
from workbook_engine.records.files.grid import Grid, shown
from workbook_engine.records.layout.column_roles import TITLE, role_given_to
from workbook_engine.records.layout.header_roles import heading_of
from workbook_engine.records.layout.measure_words import measure_of
from workbook_engine.records.layout.table_shape import Layout
from workbook_engine.records.layout.titles import read_titles
from workbook_engine.records.table import place
from workbook_engine.records.values.dates import PERIOD_IN_TITLE, period_or_none
from workbook_engine.records.values.label_kinds import is_grade, role_of_name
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
    """The blocks with their labels. Titles that name different measures are of different tables."""
    words = [_title_words(*block) for block in blocks]
    differing = [[word for word in own if not all(word in other for other in words)] for own in words]
    for (grid, _), own in zip(blocks, differing, strict=True):
        if any(measure_of(word) or _MEASURE.search(plain(word)) for word in own if not is_total(word)):
            raise clash(blocks[1][0] if grid is blocks[0][0] else grid, reading)
    names = [[word for word in own if not _period(word) and not is_total(word)] for own in differing]
    if any(names):
        role = _role_of_titles([" ".join(own) for own in names if own], blocks[0], reading)
    else:
        role = None
    found = []
    for (grid, layout), own, its_names in zip(blocks, differing, names, strict=True):
        labels = {period: word for word in own if (period := _period(word))}
        labels |= {TOTAL: ""} if any(map(is_total, own)) else {}
        labels |= {role: " ".join(its_names)} if role and its_names else {}
        found.append((replace(grid, labels=labels), layout))
    return found


def clash(block: Grid, reading: Reading) -> InputError:
    """The refusal of a block that cannot be read together with the first."""
    where = place(reading.name, block.sheet, int(block.row_numbers(0)))
    return reading.error(say.BLOCKS_CLASH.format(cells=block.block), where)


def _title_words(grid: Grid, layout: Layout) -> list[str]:
    """Without what `魚種：マアジ` and `単位：kg` say, which is read as in any title."""
    named = set(read_titles(replace(grid, around=()), layout.top, layout.bottom).labels.values())
    if layout.across:
        levels = {row for _, row, _ in layout.across.levels}
    else:
        levels = set()
    texts = [shown(cell) for row in range(layout.top) if row not in levels for cell in grid.row(row) if cell != ""]
    words = [word for text in texts for word in _PARTS.split(PERIOD_IN_TITLE.sub(r" \g<0> ", text))]
    words = [word for word in words if _period(word) or not (_PAGE.fullmatch(plain(word)) or word in named)]
    return [
        word
        for word in words
        if not (lone_unit(word) or lone_unit(f"({word})"))
        and (measure_of(word) or _MEASURE.search(word) or not heading_of(word))
    ]


def _period(word: str) -> str | None:
    period = period_or_none(word)
    if period is None:
        return None
    if period.year >= 0:
        return "year"
    return "month"


def _role_of_titles(names: list[str], first: tuple[Grid, Layout], reading: Reading) -> str | None:
    reading.obeyed.add(TITLE)
    if told := role_given_to(TITLE, reading):
        return told
    free = [role for role in ("market", "species", "gear", "grade") if role not in first[1].roles]
    roles = {"grade" if is_grade(name) else role_of_name(name) for name in names} - {None}
    role = next(iter(roles)) if len(roles) == 1 and roles <= set(free) else None
    if not free or not reading.schema.uses(role or free[0]):
        return None
    reason = ask.ROLE_GUESSED.format(header=some(names, 3), role=tell.ROLE_NAMES[role or free[0]])
    choices = [f"{one}={TITLE}" for one in (role or free[0], *free) if reading.schema.uses(one)]
    reading.decide(
        "role_guessed", "file" if role else "guess", reason, "column", choices, where=reading.place(first[0])
    )
    return role or free[0]
