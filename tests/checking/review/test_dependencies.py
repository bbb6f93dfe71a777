import random

import pytest
from openpyxl.utils import get_column_letter, rows_from_range

from workbook_engine.checking.any_workbook.workbook import Workbook


@pytest.mark.parametrize("seed", range(5))
def test_against_following_every_cell_of_every_range(made, seed):
    chance = random.Random(seed)

    def area():
        row, column = chance.randint(1, 12), chance.randint(1, 9)
        end = f"{get_column_letter(column + chance.choice([0, 0, 1, 4]))}{row + chance.choice([0, 0, 1, 5])}"
        return f"{get_column_letter(column)}{row}:{end}"

    ranges = {area().split(":")[0]: area() for _ in range(25)}
    cells = {area().split(":")[0]: 1 for _ in range(40)} | {cell: f"=SUM({read})" for cell, read in ranges.items()}
    reads = {cell: {at for row in rows_from_range(read) for at in row} for cell, read in ranges.items()}
    graph = Workbook(made(cells)).dependencies
    circular = set()
    for cell in graph.cells:
        reached = direct = {reader for reader in reads if cell.a1 in reads[reader]}
        while more := {reader for reader in reads if reads[reader] & reached} - reached:
            reached = reached | more
        circular |= reached & {cell.a1}
        assert {found.a1 for found in graph.listed(graph.reading(graph.mask([cell])))} == direct
        assert {found.a1 for found in graph.listed(graph.downstream(graph.mask([cell])))} == reached | {cell.a1}
    assert {cell.a1 for circle in graph.circles(certain=True) for cell in circle} == circular
