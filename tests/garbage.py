"""Searching for garbage would take a twelfth of the tests' time, so little is left for the collector to find.

Formulas refer to one another in circles, and a run makes thousands of books. Here a book cuts its circles as it goes,
which frees its formulas at once.
"""

import gc

from workbook_engine.book import Book

_OBJECTS_BETWEEN_SEARCHES = 3_000_000


def collect_seldom():
    """Have books free their own formulas, and never search the modules and tests that are loaded by now."""
    Book.__del__ = _drop_formulas
    gc.freeze()
    gc.set_threshold(_OBJECTS_BETWEEN_SEARCHES, 2, 5)


def _drop_formulas(book):
    for block in book.places:
        if block.formula is not None:
            block.formula = _dropped


def _dropped(*_):
    raise AssertionError("This formula went with its book. Keep the layout for as long as its formulas are used.")
