"""The docs are true: their commands run, their links lead somewhere, and they leave no option out."""

import re
import shlex
import shutil
import tomllib

import pytest

from tests.support import EXAMPLES, ROOT, run_command
from workbook_engine.batching.new_project.survey import survey
from workbook_engine.fishery.options import SAMPLE
from workbook_engine.frame.registry import METHODS
from workbook_engine.options.reading import READING

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md")), *sorted(EXAMPLES.rglob("README.md"))]
GUIDE = ROOT / "docs" / "guide.ja.md"
FENCE = re.compile(r"^ *```(sh|python)\n(.*?)^ *```", re.MULTILINE | re.DOTALL)


def text_of(path):
    return path.read_text(encoding="utf-8")


def each(pages):
    return pytest.mark.parametrize("page", pages, ids=lambda page: page.relative_to(ROOT).as_posix())


@pytest.fixture
def checkout(tmp_path, monkeypatch):
    """A working folder that stands for the repository."""
    for folder in ("examples", "templates"):
        shutil.copytree(ROOT / folder, tmp_path / folder, ignore=shutil.ignore_patterns("output"))
    monkeypatch.chdir(tmp_path)
    return tmp_path


@each([page for page in PAGES if FENCE.search(text_of(page))])
@pytest.mark.exhaustive
def test_commands_run(page, checkout):
    run_fences(text_of(page))


def test_the_guides_tables_are_taken_for_what_it_says(tmp_path):
    for number, table in enumerate(re.findall(r"```csv\n(.*?)```", text_of(GUIDE), re.DOTALL)):
        (tmp_path / f"{number}.csv").write_text(table, encoding="cp932")
    files = survey(tmp_path).files
    assert [file.role for file in files] == ["landings", "aged", "grades", "maturity"]
    assert not any(file.doubt for file in files)


def test_the_guide_lists_every_template():
    names = [name for method in METHODS.values() for name in method.templates]
    assert [name for name in names if f"`{name}`" not in text_of(GUIDE)] == []


def run_fences(text):
    """The `sh` and `python` fences, in order."""
    names = {"__name__": "docs"}
    for language, code in FENCE.findall(text):
        if language == "python":
            exec(code, names)
            continue
        for line in code.strip().splitlines():
            program, *arguments = shlex.split(line, comments=True)
            assert program == "workbook-engine", "use a console or text fence for what this test cannot run"
            status, _, err = run_command(*arguments)
            assert status == 0, f"{line}\n{err}"


@each(PAGES)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#\s]+)[^)]*\)", FENCE.sub("", text_of(page)))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def missing(options, page):
    return [option.flag for option in options if not re.search(rf"{option.flag}(?![\w-])", text_of(page))]


@pytest.mark.parametrize("method", METHODS.values(), ids=METHODS)
def test_a_methods_page_has_every_option(method):
    own = [option for option in (*method.options, *method.template_options) if option not in SAMPLE]
    if method.name == "assessment":  # it takes those of its parts, whose pages explain them
        parts = [METHODS[name] for name in ("series", "vpa", "per-recruit", "status", "stocking", "forecast")]
        theirs = {option.name for part in parts for option in (*part.options, *part.template_options)}
        own = [option for option in own if option.name not in theirs]
    assert missing(own, ROOT / "docs" / "methods" / f"{method.name}.md") == []


def test_every_reading_option_is_explained():
    assert missing(READING, ROOT / "docs" / "inputs.md") == []


def test_every_dependency_has_its_licence():
    required = tomllib.loads(text_of(ROOT / "pyproject.toml"))["project"]["dependencies"]
    listed = text_of(ROOT / "docs" / "licences.md").lower()
    assert [name for name in required if re.match(r"[\w-]+", name)[0].lower() not in listed] == []
