import json

import pandas as pd
import pytest

from tests.methods.iterate.samples import KEY, LANDINGS
from tests.methods.samples import MODULES, built_sample, options_of
from tests.support import layout_of, run_command, typed_into
from workbook_engine import InputError, diff
from workbook_engine.book import Role
from workbook_engine.building.build_command import as_bytes
from workbook_engine.frame.registry import METHODS


def saved(path, method, lang="en", **options):
    layout = layout_of(method, lang, **options)
    path.write_bytes(as_bytes(layout))
    return layout


@pytest.mark.exhaustive
def test_a_changed_input_and_what_it_does(book, path, tmp_path):
    old, new = book.save(path), book.enter("Input", "C8", 350).save(tmp_path / "new.xlsx")
    difference = diff(old, new)
    assert difference.inputs.values.tolist() == [["landed", "Landed: grade 中", "Input", "C8", 310, 350, 40]]
    ages = difference.results["ages"]
    rebuilt = layout_of("iterate", counts=LANDINGS.assign(count=[120, 350, 45]), key=KEY, iterations=2).results["ages"]
    for column in ("count", "converged"):
        rows = ages[ages["column"] == column]
        assert rows["change"].sum() == pytest.approx(40)
        assert rows["new"].tolist() == pytest.approx(rebuilt[column][rows["age"]].tolist())
    assert [warning.code for warning in difference.warnings] == ["stale"]
    status, out, _ = run_command("diff", old, new)
    assert (status, "Landed: grade 中" in out) == (0, True)


@pytest.mark.exhaustive
def test_rows_are_matched_by_label_across_sizes_and_languages(path, tmp_path):
    saved(path, "iterate", counts=LANDINGS, key=KEY, iterations=2)
    counts = pd.concat([pd.DataFrame({"grade": ["特小"], "count": [7]}), LANDINGS])
    key = pd.concat([pd.DataFrame({"grade": ["特小"], "1": [0], "2": [0], "3": [0]}), KEY])
    saved(tmp_path / "new.xlsx", "iterate", "ja", counts=counts, key=key, iterations=2)
    difference = diff(path, tmp_path / "new.xlsx")
    assert difference.settings.values.tolist() == [["grades", 3, 4]]
    assert all("特小" in label for label in difference.inputs["label"])
    assert difference.inputs["old"].isna().all()
    assert diff(tmp_path / "new.xlsx", path).inputs["new"].isna().all()


def test_a_renamed_grade_is_one_change(book, path, tmp_path):
    difference = diff(book.save(path), book.enter("Input", "B8", "M").save(tmp_path / "new.xlsx"))
    assert difference.inputs[["old", "new"]].values.tolist() == [["中", "M"]]
    assert all(frame.empty for frame in difference.results.values())


def test_an_unreadable_input_is_shown_and_gives_no_results(book, path, tmp_path):
    difference = diff(book.save(path), book.enter("Input", "C8", "約300").save(tmp_path / "new.xlsx"))
    assert difference.inputs[["old", "new"]].values.tolist() == [[310, "約300"]]
    assert difference.results["ages"]["new"].isna().all()
    assert [warning.code for warning in difference.warnings] == ["bad_input"]


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.exhaustive
def test_every_method_against_itself_and_another_sample(method, path, tmp_path):
    first, *others = MODULES[method].SAMPLES
    path.write_bytes(built_sample(method, first, "en").content)
    (tmp_path / "new.xlsx").write_bytes(built_sample(method, first, "ja").content)
    assert run_command("diff", path, tmp_path / "new.xlsx")[:2] == (0, "The inputs and the results are the same.\n")
    for other in others[:1]:
        (tmp_path / "new.xlsx").write_bytes(built_sample(method, other, "en").content)
        printed = json.loads(run_command("diff", path, tmp_path / "new.xlsx", "--json")[1])
        assert printed["inputs"] or printed["settings"]


def test_two_methods_are_not_compared(book, path, tmp_path):
    saved(tmp_path / "new.xlsx", "slice", **options_of("slice", "nearest"))
    with pytest.raises(InputError, match="same method"):
        diff(book.save(path), tmp_path / "new.xlsx")


@pytest.mark.exhaustive
def test_sorting_the_rows_of_fish_is_no_change(path, tmp_path):
    layout = saved(path, "growth", **options_of("growth", "means, tagged"))
    lists = ("fish_age", "fish_length", "fish_count", "release", "recapture", "years_at_liberty")
    turned = {
        block.name: block.values[::-1].copy() for block in layout.book.with_role(Role.INPUT) if block.name in lists
    }
    (new := tmp_path / "new.xlsx").write_bytes(typed_into(layout, turned, path.read_bytes()))
    difference = diff(path, new)
    assert (len(turned), len(difference.inputs)) == (6, 0)
    assert all(frame.empty for frame in difference.results.values())
    turned["fish_count"][2] += 1
    turned["recapture"][0] += 2
    new.write_bytes(typed_into(layout, turned, path.read_bytes()))
    assert diff(path, new).inputs.set_index("name")["change"].to_dict() == {"fish_count": 1, "recapture": 2}
