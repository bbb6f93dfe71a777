"""A small office: lengths of two markets over two years, and a project that slices them into ages."""

import shutil
from dataclasses import dataclass
from pathlib import Path

import pytest

import workbook_engine

RECORDS = """date,market,length_cm,count
2019-05-01,A,20,10
2019-11-02,A,30,5
2019-05-01,B,20,4
2019-05-01,B,30,6
2020-02-01,A,20,7
2020-06-01,A,30,9
"""
CURVE = 'linf = 60\nk = 0.25\nt0 = -0.3\nages = "1-3"\n'
PROJECT = f'[[records]]\nfiles = "records/*.csv"\n[[step]]\nmethod = "slice"\n{CURVE}'


@dataclass
class Office:
    folder: Path
    curve = CURVE
    usual_project = PROJECT

    @property
    def project(self):
        return self.folder / "project.toml"

    @property
    def output(self):
        return self.folder / "output"

    def write(self, name, text, encoding="utf-8"):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(text.encode(encoding))
        return path

    def change(self, name, old, new):
        text = (self.folder / name).read_text(encoding="utf-8")
        assert old in text
        self.write(name, text.replace(old, new))

    def run(self, project=None, **options):
        if project is not None:
            self.write("project.toml", project)
        return workbook_engine.batch(self.project, **options)

    def statuses(self, project=None, **options):
        """By file name, less its step."""
        workbooks = self.run(project, **options).workbooks
        names = (Path(name).stem.partition("_")[2] for name in workbooks["workbook"])
        return dict(zip(names, workbooks["status"], strict=True))

    def files(self):
        paths = (path for path in self.output.rglob("*") if path.is_file() and path.name != "lock")
        return {path.relative_to(self.output).as_posix(): path.read_bytes() for path in paths}

    def copy(self, folder):
        return Office(shutil.copytree(self.folder, folder))


def _new_office(folder):
    office = Office(folder)
    office.write("records/a.csv", RECORDS)
    office.write("project.toml", PROJECT)
    return office


@pytest.fixture
def office(tmp_path):
    return _new_office(tmp_path / "office")


@pytest.fixture(scope="session")
def _built_once(tmp_path_factory):
    office = _new_office(tmp_path_factory.mktemp("built"))
    office.write("project.toml", f'lang = "en"\n{PROJECT}')
    assert office.run().ok
    return office


@pytest.fixture
def built(_built_once, tmp_path):
    """The office after its first run."""
    return _built_once.copy(tmp_path / "built")
