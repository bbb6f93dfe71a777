"""Where the tests' workbook has its cells, by the layout."""

from tests.methods.samples import built_sample
from workbook_engine.book import Cell
from workbook_engine.xlsx.formula_text import Area


def sample(lang="en", method="iterate", name="typed key"):
    """By default three grades by three ages, iterated twice."""
    return built_sample(method, name, lang).layout


def block(what, layout=None):
    """An input or a solved block by its name, or the last block of a term."""
    blocks = (layout or sample()).book.blocks
    if isinstance(what, str):
        return next(one for one in blocks if one.name == what and one.formula is None)
    return what if any(one is what for one in blocks) else [one for one in blocks if one.term.en == what.en][-1]


def cell(what, *index, layout=None, down=0, across=0):
    found = (layout or sample()).book.places[block(what, layout)].cell(index)
    return Cell(found.sheet, found.row + down, found.column + across)


def at(what, *index, **where):
    """The sheet and the address, as an `Editor` takes them."""
    found = cell(what, *index, **where)
    return found.sheet, found.a1


def area(what, layout=None):
    found = block(what, layout)
    place = (layout or sample()).book.places[found]
    return Area(place.sheet, *place.area(found.shape))


def where(result):
    return [(finding.kind, finding.sheet, finding.cell) for finding in result.findings]


def codes(result):
    return [warning.code for warning in result.warnings]
