"""Each row and each column of a published table is a `Line`, which has a path of labels that say what it holds."""

import re
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise

from workbook_engine.records.files.grid import Cell, Placed, shown
from workbook_engine.records.layout.header import heading_in
from workbook_engine.records.layout.header_roles import NAMES, PERIODS
from workbook_engine.records.layout.label_runs import is_figure, is_summary, role_of_labels
from workbook_engine.records.layout.measure_words import OTHER, measure_of
from workbook_engine.records.layout.published.rectangles import NotPublishedError, count_up
from workbook_engine.records.values.dates import eras_carried, period_or_none
from workbook_engine.records.values.label_kinds import is_grade, own_unit, role_of_name
from workbook_engine.records.values.names import DITTOS, is_statistic, plain, totalled
from workbook_engine.records.values.numbers import is_dash, is_number, number_or_nan
from workbook_engine.records.values.units import Unit, has_strange_unit, lone_unit

#: One row of a header or one column of a side: a cell for each line.
Tier = list[Placed]

_IDLE = re.compile(r"[本今当]年度?|実績|内訳|区分|項目|thisyear")
_NAME_AND_AMOUNT = re.compile(r"(.+?)の?((?:漁獲|水揚げ?|生産|取扱)数?量)")
_FOOTNOTE = re.compile(r"\s*(?:[※*＊]\d?|[(（]?注\d?[)）]?|(?<=[^\d(（])\d[)）])$|^\d[)）]\s*")
_NUMERIC = re.compile(r"[-\d\s.,/年月日度]+")


@dataclass(eq=False)
class Line:
    """A line is a row or a column of figures, with what its labels say."""

    #: Its row or column in the grid.
    index: int
    #: Its labels as they are written, outermost first.
    words: list[str] = field(default_factory=list)
    #: Those of them that are periods or names, which tell it from other lines.
    path: list[str] = field(default_factory=list)
    periods: dict[str, Placed] = field(default_factory=dict)
    #: By the tier that each stands in.
    names: dict[int, Placed] = field(default_factory=dict)
    #: 上旬, 中旬 or 下旬. Their records are of one month, and add up to it.
    part_of_month: str = ""
    amount: str | None = None
    unit: Unit | None = None
    #: The word that marks it as a total, if one does.
    total: str | None = None
    #: Whether it holds something else than amounts of fish, such as money or a ratio.
    is_other: bool = False

    @property
    def title(self) -> str:
        """Return its labels for a message."""
        return " ".join(self.words)


def read_lines(
    indices: list[int], tiers: list[Tier], has_figures: list[bool], *, is_top: bool, by_month: bool, by_weight: bool
) -> list[Line]:
    """Read the labels of a table's rows or columns, and return a `Line` for each one that has figures.

    `indices` are their places in the grid, and `tiers` their levels of labels, the outermost first. `is_top` is true
    for columns. `by_month` and `by_weight` say that the table's words mention months or weights, which helps to tell
    whether bare numbers are months.
    """
    tiers = [_with_eras(tier) for tier in tiers]
    tiers = _without_serials(tiers, by_month, by_weight)
    tiers = [part for tier in tiers for part in _split(tier, has_figures)]
    tiers = [tier for tier in tiers if any(cell != "" for cell, _, _ in tier)]
    _spread_labels(tiers)
    if is_top:
        _join_broken_words(tiers)
    lines = []
    for position, index in enumerate(indices):
        line = Line(index)
        for depth, tier in enumerate(tiers):
            _read_label(line, tier[position], depth)
        if has_figures[position]:
            lines.append(line)
    return lines


def _with_cells(tier: Tier, cells: list[Cell]) -> Tier:
    return [(cell, row, column) for cell, (_, row, column) in zip(cells, tier, strict=True)]


def _cells(tier: Tier) -> list[Cell]:
    return [cell for cell, _, _ in tier]


def _with_eras(tier: Tier) -> Tier:
    return _with_cells(tier, eras_carried(["" if cell in DITTOS else cell for cell in _cells(tier)]))


def _without_serials(tiers: list[Tier], by_month: bool, by_weight: bool) -> list[Tier]:
    """Return the tiers without those that are only serial numbers or codes, and with bare months as `4月`.

    A tier of numbers is dropped if the other labels already tell its lines apart. Numbers from 1 to 12 become months if
    the table speaks of months, or if it is of weights and they do not look like ages or quarters.
    """
    kept = []
    for tier in tiers:
        cells = _cells(tier)
        bare = {position: number_or_nan(cell) for position, cell in enumerate(cells) if is_figure(cell)}
        words = [cell for position, cell in enumerate(cells) if cell != "" and position not in bare]
        paths = [tuple(other[position][0] for other in tiers if other is not tier) for position in bare]
        is_needless = len(paths) > 1 and len(set(paths)) == len(paths) and all(any(path) for path in paths)
        if is_needless and not words:
            continue
        numbers = list(bare.values())
        like_months = count_up(numbers) or any(map(period_or_none, words))
        # Without the word, 1 to 4 could be quarters or ages. Neither begins late or runs to 10 in a table of weights.
        unlike_ages = bool(numbers) and by_weight and (len(set(numbers)) >= 10 or numbers[0] > 3)
        if (by_month or unlike_ages) and like_months and set(numbers) <= set(range(1, 13)):
            for position, number in bare.items():
                cells[position] = f"{number:g}月"
        kept.append(_with_cells(tier, cells))
    return kept


def _split(tier: Tier, has_figures: list[bool]) -> list[Tier]:
    """Split one tier of labels into an outer and an inner one, where it mixes two levels.

    Years among months go to the outer tier, as do headings that have no figures of their own. Otherwise the outer tier
    is blank.
    """
    cells = _cells(tier)
    periods = [period_or_none(cell) for cell in cells]
    dated = [period for period in periods if period and not period.gives("day")]
    outer: list[Cell] = [""] * len(cells)
    inner = list(cells)
    if any(period.gives("year") for period in dated) and any(not period.gives("year") for period in dated):
        for position, period in enumerate(periods):
            if period and period.gives("year") and period.gives("month") and period.months == 1:
                outer[position] = f"{period.year:g}年度" if period.fiscal else f"{period.year:g}年"
                inner[position] = f"{period.month:g}月"
            elif period and period.gives("year"):
                outer[position] = cells[position]
                inner[position] = ""
    else:
        times = Counter(cell for cell, figures in zip(cells, has_figures, strict=True) if figures and cell != "")
        labels_recur = max(times.values(), default=0) > 1
        for position, cell in enumerate(cells):
            heads_periods = bool(dated) and not periods[position]
            if (
                not has_figures[position] and cell not in times and (heads_periods or (labels_recur and not dated))
            ) or (not has_figures[position] and periods[position] and not any(map(period_or_none, times))):
                outer[position] = cell
                inner[position] = ""
    return [_with_cells(tier, outer), _with_cells(tier, inner)]


def _spread_labels(tiers: list[Tier]) -> None:
    """Write each label on all the lines that it stands for, as if no cell were merged.

    A blank takes the label before it if its line has an inner label, and begins no new group further out.
    """
    for outer, inner in pairwise(tiers):
        _move_to_start(outer, inner)
    written = [_cells(tier) for tier in tiers]
    for position in range(1, len(tiers[0]) if tiers else 0):
        for depth, tier in enumerate(tiers):
            if written[depth][position] not in ("", tier[position - 1][0]):
                break
            inner_cells = [cells[position] for cells in written[depth + 1 :]]
            has_inner_label = any(cell != "" and not _unit_in(cell) for cell in inner_cells)
            # A bare unit carries on a label that stands over several units, as 合計 may over kg and t.
            has_only_unit = not any(cells[position] != "" for cells in written[:-1]) and any(inner_cells)
            if has_inner_label or has_only_unit:
                tier[position] = tier[position - 1]


def _move_to_start(outer: Tier, inner: Tier) -> None:
    """Move each `outer` label that is centred over its group to the group's first line, in place.

    A group begins wherever the first `inner` label comes again. Labels can then be filled forward, as those of merged
    cells are.
    """
    cells = _cells(inner)
    starts = [position for position, cell in enumerate(cells) if cell == cells[0] != ""]
    labelled = [position for position, (cell, _, _) in enumerate(outer) if cell != ""]
    if outer[0][0] != "" or not 1 < len(starts) <= len(labelled):
        return
    ends = [*starts[1:], len(cells)]
    if all(start <= position < end for start, position, end in zip(starts, labelled, ends, strict=False)):
        for start, position in zip(starts, labelled, strict=False):
            outer[start], outer[position] = outer[position], outer[start]


def _join_broken_words(tiers: list[Tier]) -> None:
    """Join a name that a narrow column breaks over two rows of the header, as くろ over まぐろ."""
    for outer, inner in pairwise(tiers):
        for position, (start, _, _) in enumerate(list(outer)):
            end, row, column = inner[position]
            heads_others = outer.count(outer[position]) > 1 or _cells(outer).count(start) > 1
            is_whole = role_of_name(shown(start)) in ("market", "gear") or shown(start).endswith("類")
            if _is_bare_word(start) and _is_bare_word(end) and not (heads_others or is_whole or is_grade(shown(end))):
                inner[position] = (f"{start}{end}", row, column)
                outer[position] = ("", row, column)


def _is_bare_word(cell: Cell) -> bool:
    """Say whether a label is a word that means nothing by itself to the reader."""
    text = shown(cell)
    is_known = heading_in(text) or _unit_in(text) or measure_of(text) or is_summary(text) or _IDLE.fullmatch(text)
    return text != "" and not is_known and not re.search(r"\d", text)


def _unit_in(cell: Cell) -> Unit | None:
    text = plain(shown(cell))
    if is_number(cell):
        return None
    return lone_unit(f"({text})" if text in ("t", "g") else text)


def _read_label(line: Line, label: Placed, depth: int) -> None:
    """Record on `line` what one of its labels says: a unit, a measure, a total, a period or a name.

    `depth` is the label's tier. An age, a length or an unknown unit raises `NotPublishedError`, which leaves the table
    to the reading by headers.
    """
    cell, row, column = label
    text = " ".join(_FOOTNOTE.sub("", shown(cell)).split()).strip("【】《》＜＞■●○◆")
    if not text or is_dash(text) or text in line.words[-1:]:
        return
    line.words.append(text)
    if has_strange_unit(text) and not (own_unit(text)[1] or _unit_in(text) or measure_of(text) == OTHER):
        raise NotPublishedError
    if unit := _unit_in(text):
        line.unit = unit
        line.is_other = line.is_other or unit.dimension not in ("weight", "count")
        return
    if measure_of(text) == OTHER or is_statistic(text) or _compares_years(text):
        line.is_other = True
        return
    if re.fullmatch("[上中下]旬", text):
        line.part_of_month = text
        line.path.append(text)
        return
    text, unit = own_unit(text)
    line.unit = unit or line.unit
    if (base := totalled(text)) is not None:
        line.total = text
        text = base
    if not measure_of(text) and (both := _NAME_AND_AMOUNT.fullmatch(text)):  # マアジ水揚量
        line.amount = "weight_kg"
        text = both[1]
    if not text or _IDLE.fullmatch(plain(text)):
        return
    if (heading := heading_in(text)) and not is_grade(text):
        if heading.role in ("count", "weight_kg"):
            line.amount = heading.role
        elif heading.role not in (*PERIODS, *NAMES):  # Those only say what the labels under them are.
            raise NotPublishedError
        return

    if period := period_or_none(text):
        _add_period(line, (text, row, column), _role_of_period(period.gives("year"), period.gives("month")))
    elif not line.total and (_NUMERIC.fullmatch(text) or role_of_labels([text], "counts", (), era=False) != "grade"):
        raise NotPublishedError  # Ages, lengths and doubtful dates are for the plain reader.
    else:
        line.names[depth] = (text, row, column)
        line.path.append(text)


def _compares_years(text: str) -> bool:
    """Say whether a label sets a year against an earlier one, as `2021/2020` and `R5-R4` do."""
    periods = [period_or_none(part) for part in re.split("[/-]", plain(text))]
    if len(periods) != 2 or periods[0] is None or periods[1] is None:
        return False
    return periods[0].year > periods[1].year


def _role_of_period(has_year: bool, has_month: bool) -> str:
    if has_year and not has_month:
        return "year"
    return "month" if has_month and not has_year else "date"


def _add_period(line: Line, label: Placed, role: str) -> None:
    """Record `label` as the line's year, month or date, as `role` says.

    A second label of that role must name the same period, as R1 does beside 2019, or `NotPublishedError` is raised.
    """
    assert role in PERIODS
    if role not in line.periods:
        line.periods[role] = label
        line.path.append(shown(label[0]))
        return
    first = period_or_none(line.periods[role][0])
    second = period_or_none(label[0])
    if first is None or second is None or str(first[:3]) != str(second[:3]):
        raise NotPublishedError
