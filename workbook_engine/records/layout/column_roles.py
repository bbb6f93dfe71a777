"""These settle which column has which role: as `--column` says, or else by its header."""

import re
from dataclasses import replace

from workbook_engine.errors import InputError
from workbook_engine.records import words as say
from workbook_engine.records.decisions import Reading
from workbook_engine.records.files.grid import shown
from workbook_engine.records.layout.header import Header
from workbook_engine.records.layout.header_roles import (
    BORROWED,
    BY_LETTER,
    BY_NAME,
    DIMENSIONS,
    NAMES,
    PERIODS,
    ROLES,
    Heading,
    role_named,
    split_unit,
    with_unit,
)
from workbook_engine.records.layout.label_runs import could_be_on_axis
from workbook_engine.records.layout.table_shape import AMOUNTS, LABELS, LENGTHS, MEASURED_KINDS
from workbook_engine.records.options import ReadOptions
from workbook_engine.records.values.dates import period_or_none
from workbook_engine.records.values.label_kinds import is_other_figure, own_unit
from workbook_engine.records.values.names import plain
from workbook_engine.records.values.numbers import is_number, number_or_nan
from workbook_engine.records.values.units import has_strange_unit, lone_unit, unit_named
from workbook_engine.text import listed

#: In place of a header, these give a role to the sheets' names, a cross-table's top, and the titles of blocks.
SHEET = "@sheet"
ACROSS = "@across"
TITLE = "@title"
#: In place of a header, this keeps a role from being read at all.
NONE = "@none"
#: In place of a role, these leave out the columns or rows that have a label, or keep them against the evidence.
IGNORE = "ignore"
KEEP = "keep"
#: In place of a role, this leaves out the rows that have another label in the column of this one.
ONLY = "only"
VERBS = (IGNORE, KEEP, ONLY)
#: For each role, the headings that claim it, best first.
Claims = dict[str, list[Heading]]

_WITH_SD = re.compile(r"±(s\.?d|標準偏差)")
_PER_SOMETHING = re.compile(r"\d|当|あたり|/|per")
# These headers leave it to the unit whether they are of fish, weights or boxes.
_ANY_AMOUNT = ("数量", "漁獲量", "水揚量", "catch", "quantity", "qty")


def assignments(options: ReadOptions) -> dict[str, str]:
    """Return the header that `--column ROLE=HEADER` gives to each role. A malformed option is refused."""
    assigned: dict[str, str] = {}
    for option in options.column:
        name, *rest = re.split("[=＝]", option, maxsplit=1)
        header = "".join(rest).strip()
        role = name.strip() if name.strip() in VERBS else role_named(name)
        if role is None or not header:
            raise InputError(say.BAD_COLUMN_OPTION.format(value=option, roles=listed((*ROLES, *VERBS), 99)))
        if role in VERBS:
            continue
        if assigned.setdefault(role, header) != header:
            raise InputError(say.ROLE_TWICE.format(role=role, one=assigned[role], other=header))
    return assigned


def is_told(verb: str, reading: Reading, *names: str) -> bool:
    """Say whether `--column VERB=NAME` was given for any of `names`, where `verb` is ignore, keep or only.

    A match is recorded as obeyed, since an option that nothing used is refused later.
    """
    told = {plain(f"{verb}={name}") for name in names} & {plain(option) for option in reading.options.column}
    reading.obeyed |= told
    return bool(told)


def role_given_to(place: str, reading: Reading) -> str | None:
    """Return the role that `--column ROLE=PLACE` gives to `place`, or None.

    `place` stands in for a header: `SHEET` for the sheets' names, `ACROSS` for a cross-table's top, or `TITLE` for the
    titles of blocks.
    """
    return next((role for role, text in assignments(reading.options).items() if text == place), None)


def is_wanted(role: str, reading: Reading) -> bool:
    """Say whether the kind has this role, and `--column` has not turned it off."""
    return reading.schema.uses(role) and assignments(reading.options).get(role) != NONE


def claims_under(header: Header, reading: Reading) -> Claims:
    """Return for each role, such as `year` or `count`, the columns under this header that could have it.

    The best comes first: columns that `--column` names go before those with a known header. Roles that this kind of
    table does not use are left out.
    """
    headings = _named_columns(header, reading)
    if reading.kind == "grades":
        headings = _bounds_settled(headings, header, reading)
    elif reading.kind == "length-at-age":
        headings = _spread_settled(headings, header)
    else:
        headings = _amount_settled(headings, header, reading)
    headings = [one for one in headings if is_wanted(one.role, reading)]
    headings = _preferring_filled(headings, header, reading)
    headings += _unnamed_figures(header, headings, reading)
    if reading.kind == "counts":
        headings += _amount_by_its_unit(header, headings, reading)
        headings = _body_weight_settled(headings, header, reading)

    claims: Claims = {}
    for heading in sorted(headings, key=lambda one: one.tier):
        claims.setdefault(heading.role, []).append(heading)
    return claims


def _named_columns(header: Header, reading: Reading) -> list[Heading]:
    """Return the headings of the columns that an option names, and then of those with a known header.

    Columns that `--column ignore=` names are skipped. A header that means something else in this kind
    (`Schema.renames`) gets that role, and ranks after the role's own headers.
    """
    renames = reading.schema.renames
    headings = _assigned(header, reading)
    taken = {one.column for one in headings}
    if reading.kind in MEASURED_KINDS:
        # A column of words such as 数量 and 金額 holds no labels, whatever stands over it.
        headings = [one for one in headings if one.role not in LABELS or one.column not in header.measure_columns]
        taken |= {column for column in header.measure_columns if not _heads_units(header, column)}
    for column in range(len(header.words)):
        ignored = reading.options.column and is_told(IGNORE, reading, header.title(column), header.letter(column))
        if ignored or column in taken:
            continue
        heading = _own_heading(header, column, reading) or header.heading(column)
        if heading and heading.role in renames:
            heading = replace(heading, role=renames[heading.role], tier=heading.tier + BORROWED)
        if heading:
            headings.append(heading)
    return headings


def _preferring_filled(headings: list[Heading], header: Header, reading: Reading) -> list[Heading]:
    """Return the headings without empty columns whose role a filled column also has.

    A counts table loses all its empty columns, since landing records have spare ones. A column that `--column` names
    always stays.
    """
    filled = [one for one in headings if one.assigned or not header.is_empty(one.column)]
    if reading.kind == "counts" and filled:
        return filled
    filled_roles = {one.role for one in filled}
    return filled + [one for one in headings if one.role not in filled_roles]


def _unnamed_figures(header: Header, headings: list[Heading], reading: Reading) -> list[Heading]:
    """Return a heading for a lone column of figures, where the kind or the words beside it say what it must be.

    It is the catch of a history if its header has a unit of weight, or the kind's `Schema.sole` role. It is also the
    amount where a column beside it gives each row's unit or measure. The result is a list of one or none.
    """
    roles = {one.role for one in headings}
    sole = reading.schema.sole
    if reading.kind == "history" and roles and roles.isdisjoint(AMOUNTS):  # イサキ(t) is a catch.
        return [one for one in _sole_column(header, headings, "weight_kg") if one.unit]
    if sole and roles and sole not in roles:
        return _sole_column(header, headings, sole)
    if reading.kind == "counts" and "unit" in roles and roles.isdisjoint(AMOUNTS):  # A database exports so.
        values = [one for one in _free_figures(header, headings) if plain(header.title(one)) in ("value", "値")]
        if values:
            return [_heading_as("weight_kg", header, values[0])]
    if reading.kind in MEASURED_KINDS and header.measure_columns and roles.isdisjoint(AMOUNTS):
        return [replace(one, guessed=False) for one in _sole_column(header, headings, "count")]
    return []


def _free_figures(header: Header, headings: list[Heading]) -> list[int]:
    """Return the columns that hold numbers and have no role yet."""
    taken = {one.column for one in headings}
    return [column for column in range(len(header.words)) if column not in taken and header.has_numbers(column)]


def _heads_units(header: Header, column: int) -> bool:
    """Say whether a column is headed 単位, or the like."""
    heading = header.heading(column)
    return heading is not None and heading.role == "unit"


def _amount_by_its_unit(header: Header, headings: list[Heading], reading: Reading) -> list[Heading]:
    """Return a heading for the amount of a list of grades whose header is unknown but has a unit: `正味(kg)`.

    It must be the only unexplained column of figures, apart from money and boats. A rate, or a weight in grams, is not
    taken for the amount.
    """
    roles = {one.role for one in headings}
    if "grade" not in roles or not roles.isdisjoint((*AMOUNTS, *LENGTHS)) or role_given_to(ACROSS, reading):
        return []
    free = [column for column in _free_figures(header, headings) if not is_other_figure(header.title(column))]
    if len(free) != 1:
        return []
    column = free[0]
    title = header.title(column)
    if header.heading(column) or _PER_SOMETHING.search(title) or is_told(IGNORE, reading, title, header.letter(column)):
        return []
    unit = lone_unit(title) or own_unit(title)[1]
    if unit is None or unit.size < 1:  # Grams are the weight of one fish.
        return []
    heading = with_unit(Heading("count", title, column=column), unit)
    return [heading] if heading and is_wanted(heading.role, reading) else []


def _body_weight_settled(headings: list[Heading], header: Header, reading: Reading) -> list[Heading]:
    """In a list of single fish, return the headings with the column 体重 (body weight) as the fish's weight.

    It replaces any other column of weights, which is of a part of the fish or of the whole landing, unless `--column`
    named that. With no such rival, 体重 is read only if the fish are aged and its header has a unit.
    """
    roles = {one.role for one in headings}
    if "length_cm" not in roles or "count" in roles or not is_wanted("weight_kg", reading):
        return headings
    known = (header.heading(column) for column in range(len(header.words)) if not header.is_empty(column))
    of_body = [one for one in known if one and one.role == "body_weight" and not is_told(IGNORE, reading, one.text)]
    rivals = [one for one in headings if one.role == "weight_kg"]
    if not of_body or any(one.assigned for one in rivals):
        return headings
    is_aged_and_weighed = "age" in roles and of_body[0].unit
    if not (rivals or is_aged_and_weighed):
        return headings
    others = [one for one in headings if one not in rivals]
    return others + [replace(one, role="weight_kg") for one in of_body]


def _own_heading(header: Header, column: int, reading: Reading) -> Heading | None:
    """Return the heading of a column whose header only this kind of table knows."""
    for role, pattern in reading.schema.words.items():
        if re.fullmatch(pattern, split_unit(shown(header.words[column]))[0]):
            return _heading_as(role, header, column)
    return None


def _heading_as(role: str, header: Header, column: int, tier: int = 0) -> Heading:
    """Give a column a role whatever its header says, with the header's unit if that fits the role."""
    unit = split_unit(shown(header.words[column]))[1] or unit_named(shown(header.lower[column]))
    fits = unit and unit.dimension == DIMENSIONS.get(role) and not is_number(header.lower[column])
    return Heading(role=role, text=header.title(column), unit=unit if fits else None, tier=tier, column=column)


def _sole_column(header: Header, headings: list[Heading], role: str) -> list[Heading]:
    """Give `role` to the one column of numbers that has none, unless its header says that it is something else."""
    free = _free_figures(header, headings)
    if len(free) != 1:
        return []
    column = free[0]
    if could_be_on_axis(header.words[column]) or header.heading(column):
        return []
    is_just_values = plain(header.title(column)) in ("value", "値")
    return [replace(_heading_as(role, header, column), guessed=not is_just_values)]


def _assigned(header: Header, reading: Reading) -> list[Heading]:
    """Return the headings that `--column ROLE=HEADER` gives, matching a column's header or else its letter.

    The main table's options for periods and names apply here too, but only by header.
    """
    columns = range(len(header.words))
    of_this_table = assignments(reading.options)
    of_main_table = assignments(ReadOptions(column=reading.options.main_column))
    inherited = {role: text for role, text in of_main_table.items() if role in (*PERIODS, *NAMES)}
    headings = []
    for role, text in (inherited | of_this_table).items():
        named = [column for column in columns if plain(text) == plain(shown(header.words[column]))]
        named = named or [column for column in columns if plain(text) in header.spellings(column)]
        tier = BY_NAME
        if not named and role in of_this_table and re.fullmatch(r"[A-Z]{1,2}", text):
            named = [column for column in columns if header.letter(column) == text][-1:]
            tier = BY_LETTER
        headings += [_heading_as(role, header, column, tier) for column in named]
    return headings


def _amount_settled(headings: list[Heading], header: Header, reading: Reading) -> list[Heading]:
    """Return the headings with the role of an ambiguous amount corrected.

    A lone amount such as `数量` (quantity) becomes fish, weight or boxes by the unit in the title, such as
    （単位：尾）. In a table by age with no amount at all, an index right of the ages is read as the count.
    """
    amounts = [one for one in headings if one.role in AMOUNTS]
    roles = {one.role for one in headings}
    if not amounts and "age" in roles and reading.schema.uses("count") and roles.isdisjoint(LENGTHS):
        age = next(one.column for one in headings if one.role == "age")
        return [replace(one, role="count") if one.role == "index" and one.column > age else one for one in headings]
    if len(amounts) != 1 or plain(amounts[0].text) not in _ANY_AMOUNT or amounts[0].assigned:
        return headings
    unit = header.titles.unit("count", "weight", "boxes")
    settled = unit and with_unit(amounts[0], unit)
    if settled is None or settled.role == amounts[0].role:
        return headings
    return [settled if one is amounts[0] else one for one in headings]


def _spread_settled(headings: list[Heading], header: Header) -> list[Heading]:
    """Return the headings with a column headed `mean ± SD` as both `mean_cm` and `sd_cm`.

    The header must say SD, since the cells alone cannot tell that from a standard error.
    """
    for column, word in enumerate(map(shown, header.words)):
        name = plain(word)
        if _WITH_SD.search(name) and not re.search("重|weight", name):
            both = Heading("mean_cm", word, split_unit(word)[1], column=column)
            return [*(one for one in headings if one.column != column), both, replace(both, role="sd_cm")]
    return headings


def _bounds_settled(headings: list[Heading], header: Header, reading: Reading) -> list[Heading]:
    """In a table of grades, decide whether a header such as `下限` (lower bound) is a length or a weight.

    A unit in the titles or an option decides. With neither, such a bound is refused.
    """

    def is_unclear(heading: Heading) -> bool:
        names_length = re.search(r"長|length|[fts]l", plain(heading.text))
        return heading.role in ("lower", "upper", "mean_cm") and not (heading.unit or heading.assigned or names_length)

    unclear = [one for one in headings if is_unclear(one)]
    unit = header.titles.unit("length", "weight") or reading.options.unit("length") or reading.options.unit("weight")
    if unit:
        return [(with_unit(one, unit) or one) if one in unclear else one for one in headings]
    if any(one.role in LENGTHS for one in unclear):
        raise reading.error(say.CM_OR_KG.format(header=unclear[0].text), reading.place(header.grid, header.bottom))
    return headings


def refuse_ties(claims: Claims, used: dict[str, Heading], header: Header, reading: Reading) -> None:
    """Refuse a table in which several columns have an equal claim to a role in `used`, and ask which is meant.

    Adjacent columns that write the same years in two ways are no tie. If every known header stands twice, the message
    suggests tables side by side.
    """
    for role, (best, *others) in claims.items():
        tied = [best, *(one for one in others if one.tier == best.tier and not _same_periods(header, best, one))]
        if len(tied) > 1 and used.get(role) == best:
            names = listed(say.COLUMN_AT.format(one.text, header.letter(one.column)) for one in tied)
            message = say.SEVERAL_COLUMNS.format(columns=names, role=role, example=header.letter(best.column))
            if all(len(rivals) > 1 and rivals[0].text == rivals[1].text for rivals in claims.values()):
                message = say.SIDE_BY_SIDE.format(columns=names)
            tries = [("column", f"{role}={header.letter(one.column)}") for one in tied]
            raise reading.error(message, reading.place(header.grid, header.bottom), tries)


def _same_periods(header: Header, one: Heading, other: Heading) -> bool:
    """Say whether two columns write the same years in two ways, as 2019 and R1."""
    firsts, seconds = (header.below(heading.column) for heading in (one, other))
    if one.role not in ("year", "fiscal_year") or abs(one.column - other.column) > 1:
        return False
    pairs = [(period_or_none(first), period_or_none(second)) for first, second in zip(firsts, seconds, strict=False)]
    same = [first.year == second.year for first, second in pairs if first and second]
    return bool(same) and all(same)


def unheaded_upper(header: Header, headings: dict[str, Heading]) -> dict[str, Heading]:
    """Find the upper bounds where one header stands over both bounds, perhaps with a column of ～ between them.

    They are in one of the next two columns, which has no header, is never below the lengths, and mostly exceeds them by
    one width. The result is empty if there is no such column.
    """
    if "length_cm" not in headings or "lower" in headings or "upper" in headings:
        return {}
    length = headings["length_cm"]
    rows = header.first_rows(19)
    for column in range(length.column + 1, min(length.column + 3, len(header.words))):
        if header.words[column] != "":
            break
        differences = [round(number_or_nan(row[column]) - number_or_nan(row[length.column]), 6) for row in rows]
        widths = [width for width in differences if width > 0]
        mostly_one_width = len(widths) > 1 and 2 * max(map(widths.count, widths)) > len(widths)
        if mostly_one_width and not any(width < 0 for width in differences):
            return {"upper": replace(length, role="upper", column=column)}
    return {}


def with_unit_beside(heading: Heading, header: Header) -> Heading:
    """Return the heading with the unit that a database export gives in another column, such as 被鱗体長単位.

    If that column holds codes or several units, or the header has an unknown unit, the heading is marked
    `unit_unclear`, so that the unit is asked for and not assumed.
    """
    if heading.role not in DIMENSIONS or heading.unit:
        return heading
    name = plain(heading.text)
    units = set()
    for word, cells in zip(header.words, header.grid.columns, strict=True):
        if plain(shown(word)) in (name + "単位", name + "単位コード"):
            stated = set(cells.take(slice(header.bottom + 1, None)).values) - {"", word}
            units |= {None if is_number(cell) else unit_named(shown(cell)) for cell in stated}
    unit = next(iter(units)) if len(units) == 1 else None
    if unit and unit.dimension == DIMENSIONS[heading.role]:
        return replace(heading, unit=unit)
    # The national database's length classes are in whatever unit was used for the species.
    return replace(heading, unit_unclear=bool(units) or name == "開始の階級値" or has_strange_unit(name))
