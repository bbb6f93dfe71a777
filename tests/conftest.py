import gc
import os

import pytest
from hypothesis import HealthCheck, settings

RARELY = 5_000_000  # new objects
WORTH_COLLECTING = 50_000

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # there is already a worker on every core


def pytest_collection_finish():
    """Collecting garbage among the imported modules and the collected tests, again and again, is slow."""
    gc.freeze()
    gc.set_threshold(RARELY, 1, RARELY)


def pytest_runtest_logfinish():
    """Collect garbage between tests, when little is in use. What outlives that is shared, and is not searched again."""
    new_objects, younger_collections, _ = gc.get_count()
    if new_objects > WORTH_COLLECTING or younger_collections:
        gc.collect(generation=1)


@pytest.fixture(scope="session")
def calc(tmp_path_factory):
    from tests.calc import Calc, can_be_driven  # NumPy must not load before its threads are set

    if not can_be_driven():
        pytest.skip("LibreOffice and its Python bridge (python3-uno) are not installed")
    office = Calc(tmp_path_factory.mktemp("calc"))
    yield office
    office.close()


@pytest.fixture
def remembering(monkeypatch):
    """For a test that opens many copies of one workbook: what a copy has in common with an earlier one is reused."""
    from tests.remembering import remember_within_the_test

    remember_within_the_test(monkeypatch)


@pytest.fixture(autouse=True)
def english_locale(monkeypatch):
    """So that tests read the same messages on a Japanese machine."""
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
