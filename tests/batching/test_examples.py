"""The example projects give the published table and the simulated truth, and their summaries show it."""

import runpy
import shutil
from pathlib import PureWindowsPath

import numpy as np
import openpyxl
import pandas as pd
import pytest

import workbook_engine
from tests.support import EXAMPLES, ROOT, needs_libreoffice
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.values import saved_values


@pytest.fixture(scope="module")
def sagami(tmp_path_factory):
    return workbook_engine.batch(EXAMPLES / "sagami-batch/project.toml", tmp_path_factory.mktemp("sagami"), lang="ja")


@pytest.fixture(scope="module")
def chain(tmp_path_factory):
    folder = tmp_path_factory.mktemp("chain") / "chain"
    shutil.copytree(EXAMPLES / "chain", folder, ignore=shutil.ignore_patterns("output*"))
    return workbook_engine.batch(folder / "project.toml", lang="en")


def test_the_daily_records_give_table_5(sagami):
    printed = pd.read_csv(EXAMPLES / "sagami/table5_grade_iterative.csv", dtype=str, encoding="utf-8")
    ours = sagami.results["iterate"]["iterations"].set_index(["year", "iteration", "age"])["count"]
    assert sagami.ok and len(printed) == 15
    for _, row in printed.iterrows():
        for age in range(11):
            figure = row[str(age)]
            last_digit = 10 ** int(figure.partition("E")[2] or 0)
            assert abs(ours[int(row["year"]), int(row["iteration"]), age] - float(figure)) <= last_digit / 2
    landed = pd.read_csv(EXAMPLES / "sagami/table3_landings.csv", encoding="utf-8")["count"].sum()
    assert sagami.reconciliation.query("quantity == 'fish'")[["read", "used"]].to_numpy().tolist() == [[landed, landed]]


def recruits_over_truth(outcome, step):
    truth = pd.read_csv(EXAMPLES / "chain/true_recruits.csv", encoding="utf-8").set_index("year_class")["number"]
    well_seen = range(2008, 2018)  # caught at three ages or more, from the first
    assert outcome.ok and truth[well_seen].max() > 3 * truth[well_seen].min()
    return outcome.results[step]["recruits"].set_index("year_class")["number"][well_seen] / truth[well_seen]


@pytest.mark.exhaustive
def test_a_simulated_stock_gives_back_its_recruitment_and_raises_no_alarm(chain):
    assert np.abs(recruits_over_truth(chain, "vpa") - 1).max() < 0.1
    assert set(chain.warnings["level"]) <= {"note"}
    assert list(chain.results["forecast"]["years"]["year"].unique()) == [2020, 2021, 2022, 2023, 2024]


@pytest.mark.exhaustive
def test_measured_samples_give_it_back_too_and_a_correction_rebuilds_only_what_depends_on_it(tmp_path):
    folder = shutil.copytree(EXAMPLES / "chain", tmp_path / "chain", ignore=shutil.ignore_patterns("output*"))
    outcome = workbook_engine.batch(folder / "from_lengths.toml", lang="en")
    # From the true catch, vpa is within 3%. The rest is sampling error at the two oldest ages, which it starts from.
    for step, allowed in (("vpa", 0.15), ("multi-cohort", 0.1)):
        ratio = recruits_over_truth(outcome, step)
        assert np.abs(ratio / ratio.mean() - 1).max() < allowed, step
    with (folder / "synthetic_landings.csv").open("a", encoding="utf-8") as landings:
        landings.write("2012-12-01,South,5000\n")
    outcome = workbook_engine.batch(folder / "from_lengths.toml", lang="en")
    rebuilt = ["catch/catch_2012.xlsx", "vpa/vpa.xlsx", "multi-cohort/multi-cohort.xlsx"]
    assert list(outcome.workbooks.query("status == 'built'")["workbook"]) == rebuilt
    assert list(outcome.changes["workbook"].unique()) == rebuilt
    assert rebuilt[0] in outcome.workbooks.set_index("workbook")["sources"]["vpa/vpa.xlsx"]


def test_the_summary_opens_with_the_stocks_status_in_words(chain):
    book = openpyxl.load_workbook(chain.summary, data_only=True)
    standing = {}
    for sheet, row in zip(book.worksheets, (5, 4), strict=False):
        cells = zip(sheet[row], sheet[row + 1], strict=True)
        standing |= {head.value.partition("\n")[0]: cell.value for head, cell in cells if head.value}
    verdicts = chain.results["status"]["verdicts"].set_index("name")["value"]
    last = chain.results["vpa"]["years"].iloc[-1]
    assert [standing[name] for name in ("Stock", "Level", "Trend", "Year")] == [
        "Synthetic bream",
        *verdicts[["level", "trend"]],
        2019,
    ]
    assert [standing["Biomass"], standing["Spawning stock"]] == pytest.approx(
        [last["biomass_kg"] / 1000, last["ssb_kg"] / 1000]
    )
    forecast = chain.results["forecast"]["years"].query("scenario == 1").set_index("year")["catch_kg"]
    assert standing["Kind"] == "a forecast"
    assert standing["Forecast or ABC"] == pytest.approx(forecast[standing["Year to come"]] / 1000)
    words = " ".join([*book.sheetnames, *(str(cell.value) for row in book.worksheets[0] for cell in row)])
    assert [step for step in ("series", "vpa", "per-recruit") if step in words] == []


def test_the_summary_has_charts_and_a_link_to_every_workbook(sagami, chain):
    for outcome, charts in ((sagami, 1), (chain, 5)):
        book = openpyxl.load_workbook(outcome.summary)
        links = [cell.hyperlink for sheet in book for row in sheet for cell in row if cell.hyperlink]
        assert {PureWindowsPath(link.target).as_posix() for link in links if link.target} == set(
            outcome.workbooks["workbook"]
        )
        assert sum(len(sheet._charts) for sheet in book) == charts
    rows = openpyxl.load_workbook(sagami.summary, data_only=True).worksheets[0].iter_rows(min_col=2, values_only=True)
    row = next(row for row in rows if row[0] == 1995)
    assert [round(row[5]), round(row[13])] == [1849, 6707]


@needs_libreoffice
def test_libreoffice_recalculates_the_summary_to_its_saved_values(chain):
    content = chain.summary.read_bytes()
    saved, again = (
        [cell for grid in grids.values() for row in grid for cell in row if cell not in (None, "")]
        for grids in (saved_values(content), recalculate(content, "libreoffice"))
    )
    assert again == pytest.approx(saved, abs=1e-6)


def test_the_synthetic_records_are_what_their_script_makes(tmp_path):
    script = runpy.run_path(str(ROOT / "scripts/make_examples.py"))
    script["sagami_records"](tmp_path / "sagami-batch")
    script["chain_records"](tmp_path / "chain")
    made = list(tmp_path.rglob("*.csv"))
    assert len(made) == 13
    for path in made:
        assert path.read_bytes() == (EXAMPLES / path.relative_to(tmp_path)).read_bytes()
