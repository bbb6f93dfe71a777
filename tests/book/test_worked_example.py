"""The worked example in the package's docstring runs as it is written."""

import doctest

from workbook_engine import book


def test_the_tiny_method_gives_what_the_docstring_shows():
    outcome = doctest.testmod(book)
    assert outcome.failed == 0
    assert outcome.attempted > 10
