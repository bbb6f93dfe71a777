import os

import pytest
from hypothesis import HealthCheck, settings

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # there is already a worker on every core


def pytest_collection_finish():
    from tests.garbage import collect_seldom  # NumPy must not load before its threads are set above

    collect_seldom()


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(items):
    from tests.by_method import place_in_the_run

    items.sort(key=place_in_the_run)


@pytest.fixture(autouse=True)
def shared_results(request, monkeypatch):
    from tests.by_method import shared_steps

    for step in shared_steps(request.node):
        monkeypatch.setattr(step.module, step.name, step)


@pytest.fixture(scope="session")
def calc(tmp_path_factory):
    from tests.calc import Calc, can_be_driven

    if not can_be_driven():
        pytest.skip("LibreOffice and its Python bridge (python3-uno) are not installed")
    office = Calc(tmp_path_factory.mktemp("calc"))
    yield office
    office.close()


@pytest.fixture(autouse=True)
def english_locale(monkeypatch):
    """So that tests read the same messages on a Japanese machine."""
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
