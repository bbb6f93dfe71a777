import random

import pytest

from tests.checking.review.planting import FAULTS, cells_of, planted, repeated_blocks, unstamped
from tests.methods.samples import SMALLEST_SAMPLES, built_sample, options_of
from tests.support import layout_of, shared_file
from workbook_engine import InputError, audit, review


@pytest.mark.exhaustive
@pytest.mark.parametrize(("method", "sample"), SMALLEST_SAMPLES)
def test_no_finding_and_few_suspects(method, sample, tmp_path):
    (path := tmp_path / "book.xlsx").write_bytes(unstamped(built_sample(method, sample, "ja").layout))
    outcome = review(path)
    assert outcome.findings == ()
    assert len(outcome.suspects) <= 4
    assert outcome.not_checked <= 0.02 * outcome.check.cells


def test_faults_planted_in_the_iterations_come_first(tmp_path):
    layout, path = layout_of("iterate", **options_of("iterate", "typed key")), tmp_path / "book.xlsx"
    content, chance = unstamped(layout), random.Random(1)
    blocks = [block for block in repeated_blocks(layout) if block[0][0].sheet.startswith("Iteration")]
    for damaged, cell in filter(None, (planted(content, blocks, fault, chance) for fault in FAULTS)):
        path.write_bytes(damaged)
        assert cell in cells_of(review(path).suspects[0])
    with pytest.raises(InputError):
        audit(path)


@pytest.mark.exhaustive
def test_workbooks_saved_by_excel_agree():
    outcomes = [review(path) for path in sorted(shared_file("spreadsheets").glob("*.xlsx"))]
    assert sum(outcome.check.mismatches for outcome in outcomes) == 0
    assert sum(outcome.check.cells for outcome in outcomes) > 13_000
