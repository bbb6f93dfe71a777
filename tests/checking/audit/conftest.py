from functools import cache

import pytest

from tests.checking.audit.places import sample
from tests.editing import Editor
from workbook_engine.building.build_command import as_bytes


@cache
def _built(lang):
    return as_bytes(sample(lang))


@pytest.fixture
def book():
    """Three grades by three ages, iterated twice. `places` has its addresses."""
    return Editor(_built("en"))


@pytest.fixture
def japanese_book():
    return Editor(_built("ja"))


@pytest.fixture
def path(tmp_path):
    return tmp_path / "book.xlsx"
