from functools import cache

import pytest

from tests.editing import Editor
from tests.methods.samples import options_of
from tests.support import layout_of
from workbook_engine.pipeline.step3_build.build_command import as_bytes


@cache
def _built(lang):
    return as_bytes(layout_of("iterate", lang, **options_of("iterate", "typed key")))


@pytest.fixture
def book():
    """Three grades by three ages, iterated twice. The landings are in Input!C7:C9 and the key in D7:F9."""
    return Editor(_built("en"))


@pytest.fixture
def japanese_book():
    return Editor(_built("ja"))


@pytest.fixture
def path(tmp_path):
    return tmp_path / "book.xlsx"
