"""Every method has its place in a batch, and one step's results feed the next."""

import json
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import workbook_engine
from tests.methods.samples import SMALLEST_SAMPLES, built_sample, options_of
from tests.support import reopen
from workbook_engine.batching.plan.from_steps import _pooled
from workbook_engine.records import tidy_csv

WEIGHT = "weight_a = 1e-5\nweight_b = 3\n"
LANDINGS = '[[records]]\nname = "landings"\nfiles = "landings.csv"\n'
RAISE = f'[[step]]\nmethod = "raise"\ncounts = "slice"\nlanded_kg = "landings"\nlength_at_age = "sizes.csv"\n{WEIGHT}'
VPA = '[[step]]\nmethod = "vpa"\nm = 0.3\nterminal_f = 0.5\n'


def step_of(office, method, options):
    lines = ["[[step]]", f'method = "{method}"']
    for name, value in options.items():
        if isinstance(value, pd.DataFrame):
            value = office.write(f"{name}.csv", tidy_csv(value))
        value = str(value) if isinstance(value, Path) else np.asarray(value).tolist()
        lines += (f"{key} = {json.dumps(value)}" for key in (("from", "to") if name == "year" else (name,)))
    return "\n".join(lines)


@pytest.mark.exhaustive
@pytest.mark.parametrize(("method", "sample"), SMALLEST_SAMPLES)
def test_a_step_gives_what_build_gives(office, method, sample):
    options = options_of(method, sample)
    period = "year" if "year" in options else "all"
    outcome = office.run(f'period = "{period}"\n{step_of(office, method, options)}')
    assert outcome.ok and list(outcome.workbooks["status"]) == ["built"], outcome.warnings["message"].tolist()
    for name, expected in built_sample(method, sample, "en").layout.results.items():
        if len(expected):
            expected = expected.reset_index()
            pd.testing.assert_frame_equal(outcome.results[method][name][list(expected)], expected, check_dtype=False)


@pytest.fixture
def landed(office):
    """The office has landed weights too, for the same groups as its lengths."""
    office.write(
        "landings.csv", "date,market,weight_kg\n2019-01-05,A,60\n2019-09-05,A,40\n2019-03-01,B,50\n2020-03-01,A,80\n"
    )
    office.write("sizes.csv", "age,mean_cm,sd_cm\n1,20,1\n2,30,1\n3,35,1\n")
    office.chain = LANDINGS + office.usual_project + f'counts = "records"\n{RAISE}{VPA}catch = "raise"\n'
    return office


@pytest.mark.exhaustive
def test_markets_are_raised_apart_and_add_up_to_the_catch(landed):
    outcome = landed.run(landed.chain)
    raised = outcome.results["raise"]["ages"]
    assert raised.groupby(["year", "market"])["weight_kg"].sum().tolist() == pytest.approx([100, 50, 80])
    expected = raised.pivot_table("count", "year", "age", aggfunc="sum")
    assert reopen(outcome.output / "vpa/vpa.xlsx").inputs["catch"] == pytest.approx(expected.to_numpy())
    gaps = outcome.cautions.query("code == 'records_missing' and workbook == 'vpa/vpa.xlsx'")["message"]
    assert "B has no records for 2020" in " ".join(gaps)
    kg = outcome.reconciliation.query("option == 'landed_kg' and quantity == 'kg'")
    assert kg[["read", "used"]].to_numpy().tolist() == [[230, 230]]


@pytest.mark.parametrize(
    ("landings", "message"),
    [
        ("date,market,weight_kg\n2019-01-05,A,6\n2019-01-05,C,6\n", "counts: slice has nothing for this group"),
        ("date,market,weight_kg,count\n2019-01-05,A,6,1\n2019-01-06,A,,3\n", "row 3: these fish have no weight"),
    ],
)
def test_a_catch_that_would_be_short_is_not_analysed(landed, landings, message):
    landed.write("landings.csv", landings)
    workbooks = landed.run(landed.chain).workbooks
    assert message in " ".join(workbooks["message"])
    assert "landed_kg: landings has nothing for this group" in " ".join(workbooks["message"])
    assert workbooks["status"].iloc[-1] == "failed" and "It needs raise/raise_2019" in workbooks["message"].iloc[-1]


def test_a_landing_that_cannot_be_read_is_a_caution_in_its_own_workbook(landed):
    landed.change("landings.csv", "A,40", "A,4O")
    warnings = landed.run(landed.chain).warnings.query("code == 'rows_unread'")
    assert list(warnings["workbook"]) == ["raise/raise_2019_A.xlsx"] and "landings.csv:3" in warnings["message"].item()


def test_pooled_ages_have_the_mean_and_sd_of_all_their_fish():
    fish = [np.array([18.0, 22.0]), np.array([24.0, 26.0, 31.0])]
    frames = [pd.DataFrame({"age": [1], "count": len(own), "mean_cm": own.mean(), "sd_cm": own.std()}) for own in fish]
    together = np.concatenate(fish)
    assert _pooled(frames).iloc[0].tolist() == pytest.approx([1, 5, together.mean(), together.std()])


def test_a_sample_is_no_catch_until_it_is_raised(office):
    project = f'{office.usual_project}{VPA}catch = "slice"'
    assert "Put a raise step between" in office.run(project).workbooks["message"].iloc[-1]
    assert office.statuses(project.replace("[[step]]", "raised = true\n[[step]]", 1))[""] == "built"


@pytest.mark.parametrize(("more", "marked", "warned"), [("", 0, False), ("2019", 0, True), ("2019 2020", 1, False)])
def test_a_plus_group_keeps_its_mark_where_it_can_be_shared_back(office, more, marked, warned):
    office.change("records/a.csv", "count\n", "count\n" + "".join(f"{year}-05-01,A,40,6\n" for year in more.split()))
    project = f'{office.usual_project}{VPA}catch = "slice"'.replace("[[step]]", "raised = true\n[[step]]", 1)
    outcome = office.run(project)
    assert reopen(outcome.output / "vpa/vpa.xlsx").inputs["plus_group"] == marked
    assert ("plus_group_dropped" in set(outcome.warnings["code"])) == warned


def test_months_pool_into_fiscal_years(office):
    steps = f'{office.usual_project}period = "month"\ngroup_by = []\n{VPA}catch = "slice"'
    outcome = office.run('period = "fiscal-year"\n' + steps.replace("[[step]]", "raised = true\n[[step]]", 1))
    assert reopen(outcome.output / "vpa/vpa.xlsx").inputs["catch"].sum(axis=1).tolist() == [32, 9]


def test_a_growth_curve_feeds_later_steps(office):
    lengths = 60 * (1 - np.exp(-0.25 * (np.arange(1, 7) + 0.3)))
    rows = (f"{length + off},{age}\n" for age, length in enumerate(lengths, 1) for off in (-1, 0, 1))
    office.write("aged.csv", "length_cm,age\n" + "".join(rows))
    growth = 'period = "all"\ngroup_by = []\n[[step]]\nmethod = "growth"\naged = "aged.csv"\n'
    slicing = '[[step]]\nmethod = "slice"\ncounts = "records/a.csv"\nages = "1-3"\n'
    fitted = "".join(f'{name} = "growth"\n' for name in ("linf", "k", "t0"))
    keyed = '[[step]]\nmethod = "iterate"\niterations = 1\nlength_at_age = "growth"\n'
    outcome = office.run(growth + slicing + fitted + keyed)
    assert reopen(outcome.output / "slice/slice.xlsx").inputs["linf"] == pytest.approx(60)
    assert reopen(outcome.output / "iterate/iterate.xlsx").inputs["mean"] == pytest.approx(lengths)
    assert list(outcome.workbooks["sources"]) == ["aged.csv", *["records/a.csv; growth/growth.xlsx"] * 2]


def test_each_year_takes_its_own_aged_fish(office):
    rows = ["2019-06-01,20,1", "2020-02-01,30,2", "2020-06-01,30,3"]
    office.write("aged.csv", "\n".join(["date,length_cm,age", *rows, *rows]))
    step = '[[step]]\nmethod = "age-length-key"\ncounts = "records/a.csv"\naged = "aged.csv"'
    ages = (
        office.run(f'period = "fiscal-year"\ngroup_by = []\n{step}')
        .results["age-length-key"]["ages"]
        .query("count > 0")
    )
    assert ages[["year", "age", "count"]].to_numpy().tolist() == [[2019, 1, 21], [2019, 2, 11], [2020, 3, 9]]
    office.change("aged.csv", "30,3", "30,4")
    assert office.statuses() == {"FY2019": "unchanged", "FY2020": "built"}


def test_a_workbook_of_a_batch_audits_clean(built):
    assert workbook_engine.audit(built.output / "slice/slice_2019_A.xlsx").as_json()["findings"] == []
