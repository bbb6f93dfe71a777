"""Which column has which role: by `--column`, or else by its header."""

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
Claims = dict[str, list[Heading]]

_WITH_SD = re.compile(r"±(s\.?d|標準偏差)")
_ANY_AMOUNT = ("数量", "漁獲量", "水揚量", "catch", "quantity", "qty")


def assignments(options: ReadOptions) -> dict[str, str]:
    """`--column ROLE=HEADER` as a mapping."""
    assigned: dict[str, str] = {}
    for option in options.column:
        name, *header = re.split("[=＝]", option, maxsplit=1)
        role = name.strip() if name.strip() in (IGNORE, KEEP) else role_named(name)
        if role is None or not "".join(header).strip():
            raise InputError(say.BAD_COLUMN_OPTION.format(value=option, roles=listed((*ROLES, IGNORE, KEEP), 99)))
        if role not in (IGNORE, KEEP) and assigned.setdefault(role, header[0].strip()) != header[0].strip():
            raise InputError(say.ROLE_TWICE.format(role=role, one=assigned[role], other=header[0]))
    return assigned


def is_told(verb: str, reading: Reading, *names: str) -> bool:
    """Whether `--column` says to `IGNORE` or to `KEEP` what has one of these names."""
    told = {plain(f"{verb}={name}") for name in names} & {plain(option) for option in reading.options.column}
    reading.obeyed |= told
    return bool(told)


def role_given_to(place: str, reading: Reading) -> str | None:
    """The role that `--column` gives to `SHEET`, `ACROSS` or `TITLE`."""
    return next((role for role, text in assignments(reading.options).items() if text == place), None)


def is_wanted(role: str, reading: Reading) -> bool:
    """Whether the kind has this role, and `--column` has not turned it off."""
    return reading.schema.uses(role) and assignments(reading.options).get(role) != NONE


def claims_under(header: Header, reading: Reading) -> Claims:
    """For each role the columns that claim it, best first. Empty columns give way to filled ones."""
    schema = reading.schema
    headings = _assigned(header, reading)
    taken = {one.column for one in headings}
    if reading.kind in MEASURED_KINDS:
        headings = [one for one in headings if one.role not in LABELS or one.column not in header.measure_columns]
        taken |= {column for column in header.measure_columns if not _heads_units(header, column)}
    for column in range(len(header.words)):
        if reading.options.column and is_told(IGNORE, reading, header.title(column), header.letter(column)):
            continue
        if column not in taken and (heading := _own_heading(header, column, reading) or header.heading(column)):
            if heading.role in schema.renames:
                heading = replace(heading, role=schema.renames[heading.role], tier=heading.tier + BORROWED)
            headings.append(heading)
    settle = {"grades": _bounds_settled, "length-at-age": _spread_settled}.get(reading.kind, _amount_settled)
    headings = [one for one in settle(headings, header, reading) if is_wanted(one.role, reading)]
    filled = [one for one in headings if one.assigned or not header.is_empty(one.column)]
    if reading.kind != "counts" or not filled:
        filled += [one for one in headings if all(one.role != other.role for other in filled)]
    if schema.sole and filled and all(one.role != schema.sole for one in filled):
        filled += _sole_column(header, filled, schema.sole)
    elif reading.kind in MEASURED_KINDS and header.measure_columns and all(one.role not in AMOUNTS for one in filled):
        filled += [replace(one, guessed=False) for one in _sole_column(header, filled, "count")]
    if reading.kind == "counts":
        filled += _amount_by_its_unit(header, filled, reading)
        filled = _body_weight_settled(filled, header, reading)
    claims: Claims = {}
    for heading in sorted(filled, key=lambda one: one.tier):
        claims.setdefault(heading.role, []).append(heading)
    return claims


def _heads_units(header: Header, column: int) -> bool:
    heading = header.heading(column)
    return heading is not None and heading.role == "unit"


def _amount_by_its_unit(header: Header, headings: list[Heading], reading: Reading) -> list[Heading]:
    """Beside grades, the one column of figures that is not money or boats is what its unit says: `kg`, `正味(kg)`."""
    roles = {one.role for one in headings}
    taken = {one.column for one in headings}
    if "grade" not in roles or not roles.isdisjoint((*AMOUNTS, *LENGTHS)) or role_given_to(ACROSS, reading):
        return []
    left = [c for c in range(len(header.words)) if c not in taken and any(map(is_number, header.below(c)))]
    left = [column for column in left if not is_other_figure(header.title(column))]
    if len(left) != 1 or header.heading(left[0]) or re.search(r"\d|当|あたり|/|per", title := header.title(left[0])):
        return []
    unit = lone_unit(title) or own_unit(title)[1]
    if unit and unit.size >= 1:
        heading = with_unit(Heading("count", title, column=left[0]), unit)
    else:
        heading = None
    told = is_told(IGNORE, reading, title, header.letter(left[0]))
    if heading and is_wanted(heading.role, reading) and not told:
        return [heading]
    return []


def _body_weight_settled(headings: list[Heading], header: Header, reading: Reading) -> list[Heading]:
    """Beside a single fish's length, 体重 is its weight, and any other weight is of a part of it or of the landing."""
    roles = {one.role for one in headings}
    if "length_cm" not in roles or "count" in roles or not is_wanted("weight_kg", reading):
        return headings
    found = (header.heading(column) for column in range(len(header.words)) if not header.is_empty(column))
    body = [one for one in found if one and one.role == "body_weight" and not is_told(IGNORE, reading, one.text)]
    rivals = [one for one in headings if one.role == "weight_kg"]
    if not body or any(one.assigned for one in rivals) or not (rivals or ("age" in roles and body[0].unit)):
        return headings
    return [*(one for one in headings if one not in rivals), *(replace(one, role="weight_kg") for one in body)]


def _own_heading(header: Header, column: int, reading: Reading) -> Heading | None:
    """A header that only this kind of table knows."""
    for role, pattern in reading.schema.words.items():
        if re.fullmatch(pattern, split_unit(shown(header.words[column]))[0]):
            return _heading_as(role, header, column)
    return None


def _heading_as(role: str, header: Header, column: int, tier: int = 0) -> Heading:
    unit = split_unit(shown(header.words[column]))[1] or unit_named(shown(header.lower[column]))
    fits = unit and unit.dimension == DIMENSIONS.get(role) and not is_number(header.lower[column])
    return Heading(role=role, text=header.title(column), unit=unit if fits else None, tier=tier, column=column)


def _sole_column(header: Header, headings: list[Heading], role: str) -> list[Heading]:
    """The one column of numbers that has no role, unless its header says that it is something else."""
    taken = {one.column for one in headings}
    left = [c for c in range(len(header.words)) if c not in taken and any(map(is_number, header.below(c)))]
    if len(left) != 1 or could_be_on_axis(header.words[left[0]]) or header.heading(left[0]):
        return []
    return [replace(_heading_as(role, header, left[0]), guessed=plain(header.title(left[0])) not in ("value", "値"))]


def _assigned(header: Header, reading: Reading) -> list[Heading]:
    columns = range(len(header.words))
    headings = []
    shared = assignments(ReadOptions(column=reading.options.main_column))
    shared = {role: text for role, text in shared.items() if role in (*PERIODS, *NAMES)}
    for role, text in (shared | (own := assignments(reading.options))).items():
        named = [column for column in columns if plain(text) == plain(shown(header.words[column]))]
        named = named or [column for column in columns if plain(text) in header.spellings(column)]
        tier = BY_NAME
        if not named and role in own and re.fullmatch(r"[A-Z]{1,2}", text):
            named = [column for column in columns if header.letter(column) == text][-1:]
            tier = BY_LETTER
        headings += [_heading_as(role, header, column, tier) for column in named]
    return headings


def _amount_settled(headings: list[Heading], header: Header, reading: Reading) -> list[Heading]:
    """`数量` under a title of （単位：尾） is a count. So is an index at age, for want of any other amount."""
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


def _spread_settled(headings: list[Heading], header: Header, reading: Reading) -> list[Heading]:
    """Papers print a mean and its SD in one cell. Only the header can tell that from a standard error."""
    for column, word in enumerate(map(shown, header.words)):
        name = plain(word)
        if _WITH_SD.search(name) and not re.search("重|weight", name):
            both = Heading("mean_cm", word, split_unit(word)[1], column=column)
            return [*(one for one in headings if one.column != column), both, replace(both, role="sd_cm")]
    return headings


def _bounds_settled(headings: list[Heading], header: Header, reading: Reading) -> list[Heading]:
    """A grade's `下限` may be a length or a weight: the title or an option must say which."""
    options = reading.options
    unclear = [
        one
        for one in headings
        if one.role in ("lower", "upper", "mean_cm")
        and not (one.unit or one.assigned or re.search(r"長|length|[fts]l", plain(one.text)))
    ]
    unit = header.titles.unit("length", "weight") or options.unit("length") or options.unit("weight")
    if unit is None and any(one.role in LENGTHS for one in unclear):
        raise reading.error(say.CM_OR_KG.format(header=unclear[0].text), reading.place(header.grid, header.bottom))
    return [(unit and one in unclear and with_unit(one, unit)) or one for one in headings]


def refuse_ties(claims: Claims, used: dict[str, Heading], header: Header, reading: Reading) -> None:
    """Ask which column is meant, where several have an equal claim to a role that is used."""
    for role, (best, *others) in claims.items():
        tied = [best, *(one for one in others if one.tier == best.tier)]
        if len(tied) > 1 and used.get(role) == best:
            names = listed(say.COLUMN_AT.format(one.text, header.letter(one.column)) for one in tied)
            message = say.SEVERAL_COLUMNS.format(columns=names, role=role, example=header.letter(best.column))
            if all(len(rivals) > 1 and rivals[0].text == rivals[1].text for rivals in claims.values()):
                message = say.SIDE_BY_SIDE.format(columns=names)
            tries = [("column", f"{role}={header.letter(one.column)}") for one in tied]
            raise reading.error(message, reading.place(header.grid, header.bottom), tries)


def unheaded_upper(header: Header, headings: dict[str, Heading]) -> dict[str, Heading]:
    """One header may stand over two columns of bounds, perhaps with a column of ～ between them."""
    if "length_cm" not in headings or "lower" in headings or "upper" in headings:
        return {}
    length = headings["length_cm"]
    rows = [header.grid.row(index) for index in range(header.bottom + 1, header.bottom + 20)]
    for column in range(length.column + 1, min(length.column + 3, len(header.words))):
        if header.words[column] != "":
            break
        differences = [round(number_or_nan(row[column]) - number_or_nan(row[length.column]), 6) for row in rows]
        widths = [width for width in differences if width > 0]
        even = len(widths) > 1 and 2 * max(map(widths.count, widths)) > len(widths)
        if even and not any(width < 0 for width in differences):
            return {"upper": replace(length, role="upper", column=column)}
    return {}


def with_unit_beside(heading: Heading, header: Header) -> Heading:
    """Database exports give a column's unit in another, such as 被鱗体長単位, and often as a code."""
    if heading.role not in DIMENSIONS or heading.unit:
        return heading
    name = plain(heading.text)
    units = {
        None if is_number(cell) else unit_named(shown(cell))
        for word, cells in zip(header.words, header.grid.columns, strict=True)
        if plain(shown(word)) in (name + "単位", name + "単位コード")
        for cell in cells.take(slice(header.bottom + 1, None)).values
        if cell not in ("", word)
    }
    if len(units) == 1 and (unit := next(iter(units))) and unit.dimension == DIMENSIONS[heading.role]:
        return replace(heading, unit=unit)
    # The national database's length classes are in whatever unit was used for the species.
    return replace(heading, unit_unclear=bool(units) or name == "開始の階級値" or has_strange_unit(name))
