"""Three independent spreadsheet engines behind one call. None of them trusts a saved value."""

from importlib import import_module

from workbook_engine.book.compare import Grids
from workbook_engine.options.common import ENGINE


def recalculate(content: bytes, engine: str) -> Grids:
    """Return every cell of the .xlsx file `content`, as the module `with_<engine>` recalculates it."""
    # Imported on demand: `formulas` alone takes seconds to load.
    module = import_module(f"{__name__}.with_{ENGINE.parse(engine)}")
    grids: Grids = module.recalculate(content)
    return grids
