"""One module a method: its inputs and NumPy's results become a book."""

from importlib import import_module

import numpy as np

from workbook_engine.catalog import find_method
from workbook_engine.layouts.case import Case
from workbook_engine.layouts.frame import Layout
from workbook_engine.limits import check_size


def lay_out(case: Case) -> Layout:
    """The book for `case`. It is quick, since formulas are spelled only when asked for."""
    module = import_module(f"{__name__}.{find_method(case.method).module}")
    with np.errstate(all="ignore"):  # people may type anything into a workbook; its checks say what is wrong
        layout: Layout = module.layout(case)
    check_size("cells", sum(block.values.size for block in layout.book.blocks))
    return layout
