"""A project file that cannot be followed is refused before anything is written."""

import pytest

from workbook_engine import InputError
from workbook_engine.batching.project.project_file import load_project
from workbook_engine.frame.registry import METHODS

RECORDS = '[[records]]\nfiles = "records/*.csv"\n'
SLICE = RECORDS + '[[step]]\nmethod = "slice"\n'
VPA = '[[step]]\nmethod = "vpa"\n'


@pytest.mark.parametrize(
    ("project", "message"),
    [
        ('perod = "year"\n' + SLICE, "project.toml: there is no key called perod here. Did you mean period?"),
        (SLICE + "lnf = 60", r"project.toml, \[\[step\]\] no. 1: .* lnf here. Did you mean linf?"),
        (SLICE + "[[step.when]]\nmarkt = 'A'", r"\[\[step.when\]\] no. 1: .* Did you mean market?"),
        ('[[records]]\nfile = "x"', "Did you mean files?"),
        (SLICE + "counts = { file = 'records/a.csv', shet = 'x' }", "counts: .* Did you mean sheet?"),
        (SLICE + 'length_unit = "mm"', r"in its \[\[records\]\]"),
        (SLICE + "year = 2019", "Choose years with from and to"),
        (RECORDS + '[[step]]\nmethod = "slise"', "Did you mean slice?"),
        (RECORDS + "[[step]]\nlinf = 3", "the key method is needed"),
        (VPA, "the key catch is needed"),
        (RECORDS, r"there is no \[\[step\]\]"),
        ("step = 3", r"Begin each with a line \[\[step\]\]"),
        ("format = 2\nnovelty = 1", "has format 2, and this version reads up to 1"),
        ('output = "C:\\data"', "not valid TOML.*line 1.*write paths with /"),
        ('output = "."\n' + SLICE, "cannot be the output folder"),
        ('output = "records"\n' + SLICE + 'counts = "records/a.csv"', "no file matches"),
        ('output = "records"\n[[step]]\nmethod = "slice"\ncounts = "records/a.csv"', "inside the output folder"),
        ('period = "week"\n' + SLICE, "toml: period: week will not do"),
        ('group_by = ["gear"]\n' + SLICE, "group_by: .* will not do"),
        ("title = 3\n" + SLICE, "title: 3 will not do. Give text in quotes"),
        ('[alias]\nperiod = "month"\n' + SLICE, r"period stands below \[alias\]"),
        ("alias = 3\n" + SLICE, "alias: 3 will not do"),
        (RECORDS + 'encoding = "klingon"', r"\[\[records\]\] no. 1: encoding"),
        (SLICE + "linf = -1", "no. 1: linf: -1 will not do"),
        (SLICE + 'counts = "recods"', "Did you mean records?"),
        (SLICE + 'counts = "records/b.csv"', "Did you mean a.csv?"),
        (SLICE + 'name = "../x"', "name: ../x will not do"),
        (SLICE + 'name = "CON"', "name: CON will not do"),
        (SLICE + '[[step]]\nmethod = "slice"\nname = "SLICE"', "SLICE is already"),
        (SLICE + 'from = "2019-07"', r"from = 2019-07 falls inside a workbook's period \(year\)"),
        (SLICE + "from = 2020\nto = 2019", "to is earlier than from"),
        (SLICE + "from = 2019-04-01", "Give a year such as 2019"),
        (SLICE + "group_by = []\n[[step.when]]\nmarket = 'A'", "not grouped by market"),
        (SLICE + "[[step.when]]\ncounts = 'records'", "the same for all of them"),
        (SLICE + '[[step]]\nmethod = "iterate"\nlength_at_age = "slice"', "cannot stand for length_at_age"),
        (SLICE + '[[step]]\nmethod = "slice"\nname = "b"\nlinf = "slice"', "cannot stand for linf"),
        (SLICE + '[[step]]\nmethod = "raise"\ncounts = "slice"\nperiod = "month"', "do not each lie within"),
        (SLICE + VPA + 'catch = "slice"\nperiod = "fiscal-year"', "do not each lie within"),
        (SLICE + VPA + 'catch = "slice"\nperiod = "month"', "catch at age goes by years"),
        (SLICE + "group_by = []\n" + VPA + 'catch = "slice"\nmarket = "A"', "none can be picked"),
        (VPA + 'catch = "records/a.csv"\nfrom = 2019', "runs once"),
        (RECORDS + '[[step]]\nmethod = "raise"\nperiod = "month"\neffort = "records/a.csv"', "a table by year"),
        (
            RECORDS
            + '[[step]]\nmethod = "mixture"\n[[step]]\nmethod = "iterate"\ngroup_by = []\nlength_at_age = "mixture"',
            "several workbooks for one group",
        ),
    ],
)
def test_a_fault_is_named_with_its_place_and_cure(office, project, message):
    with pytest.raises(InputError, match=message):
        office.run(project)
    assert not office.output.exists()


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "cp932", "utf-16"])
def test_it_may_be_saved_as_notepad_saves_it(office, encoding):
    office.write("project.toml", f'title = "髙知のマダイ"\n{SLICE}'.replace("\n", "\r\n"), encoding)
    assert load_project(office.project, None, None, None).title == "髙知のマダイ"


def test_patterns_find_what_windows_would_and_skip_excels_scraps(office):
    for name in ("B.CSV", "~$a.csv", ".a.csv", "[old].csv", "deep/c.csv"):
        office.write(f"records/{name}", "")
    office.write("project.toml", SLICE.replace('"records/*.csv"', r"['records\*.csv', 'records/[old].csv']"))
    found = load_project(office.project, None, None, None).files()
    assert list(found) == ["records/B.CSV", "records/[old].csv", "records/a.csv"]


def test_no_method_has_an_option_that_a_step_uses_for_itself():
    options = [option for method in METHODS.values() for option in method.options]
    own_keys = {"name", "method", "group_by", "from", "to", "when", "except_species", "whole_years"}
    assert not {option.name for option in options} & own_keys
    # A method's own period is the step's: the time that a row of its workbook covers.
    periods = {option.metavar for option in options if option.name == "period"}
    assert periods == {"year|fiscal-year|quarter|month", "year|fiscal-year"}
