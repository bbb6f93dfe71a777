"""What a newcomer does after the demo. The examples' READMEs run it for every paper."""

import re
import shlex

import numpy as np
import pandas as pd

from tests.support import EXAMPLES, run_command
from workbook_engine import demo, diff
from workbook_engine.demos.options import PAPERS


def test_every_papers_demo_is_run_from_its_readme():
    for paper in PAPERS:
        readme = (EXAMPLES / paper / "README.md").read_text(encoding="utf-8")
        assert f"```sh\nworkbook-engine demo --paper {paper} " in readme


def test_an_input_can_be_changed_and_its_command_run_again(tmp_path, monkeypatch):
    assert demo(tmp_path, paper="sardine", lang="en").ok
    monkeypatch.chdir(folder := tmp_path / "sardine")
    commands = [shlex.split(line)[1:] for line in (folder / "commands.txt").read_text(encoding="utf-8").splitlines()]
    assert sorted(command[-1] for command in commands) == sorted(path.name for path in folder.glob("*.xlsx"))

    lengths = folder / "lengths_1951.csv"
    rows = lengths.read_text(encoding="utf-8").splitlines()
    rows[5] = rows[5].replace(",140,", ",1400,")
    lengths.write_text("\n".join(rows), encoding="utf-8")
    command = next(command for command in commands if command[-1] == "age-length-key.xlsx")
    assert run_command(*command[:-1], "changed.xlsx")[0] == 0
    assert len(diff("age-length-key.xlsx", "changed.xlsx").inputs) == 1

    again = demo(tmp_path, paper="sardine", lang="en")
    assert [warning.code for warning in again.warnings] == ["changed_input"]
    assert lengths.read_text(encoding="utf-8").splitlines() == rows


def test_the_summary_is_short_and_the_file_has_every_figure(tmp_path):
    status, out, _ = run_command("demo", "--paper", "flounder", "-o", tmp_path, "--lang", "en")
    table = pd.read_csv(tmp_path / "comparison.csv", encoding="utf-8-sig")
    agree = table[table["Agrees"] == "yes"]
    assert status == 0
    assert len(out.splitlines()) <= 15
    assert re.search(rf"flounder.*\| +{len(table)} \| +{len(agree)} \| ", out)
    loosest = agree.loc[(agree["Tolerance"] / agree["Published or known"].abs()).replace(np.inf, 0).idxmax()]
    assert re.search(rf"{re.escape(loosest['Figure'])} is [\d.,]+, beside [\d.,]+ ± ", out)
    assert agree.index.equals(table.query("abs(Ours - `Published or known`) <= Tolerance").index)
    assert table["Note"].drop(agree.index).notna().all()
