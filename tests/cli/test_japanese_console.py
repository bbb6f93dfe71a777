"""The console speaks Japanese throughout, and within its width."""

import re
import unicodedata

import pytest
from typer.main import get_command

from tests.support import EXAMPLES, run_command
from workbook_engine.cli import make_app

SAGAMI = [
    "--counts",
    EXAMPLES / "sagami/table3_landings.csv",
    "--key",
    EXAMPLES / "sagami/table3_key.csv",
    "--year",
    1993,
]


def commands(command, words=()):
    yield words, command
    for name, part in getattr(command, "commands", {}).items():
        yield from commands(part, (*words, name))


@pytest.mark.exhaustive
@pytest.mark.parametrize("lang", ["ja", "en"])
def test_help_is_whole_at_80_columns(lang, monkeypatch):
    monkeypatch.setenv("COLUMNS", "80")
    for words, command in commands(get_command(make_app(lang))):
        status, out, _ = run_command(*words, "--help", "--lang", lang)
        shown = [command.help, *(parameter.help for parameter in command.params if not parameter.hidden)]
        assert status == 0
        assert [help for help in shown if "".join(help.split()) not in "".join(out.split())] == []
        assert max(sum(1 + (unicodedata.east_asian_width(c) in "WFA") for c in line) for line in out.splitlines()) < 80
        assert lang == "en" or not re.search("Usage|Options|Commands|required|Show this", out)


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["build", "iterate", "--cuonts", "a"], "--cuonts というオプションはありません。--counts のことでしょうか。"),
        (["build", "itrate"], "itrate というコマンドや手法はありません。iterate のことでしょうか。"),
        (["build", "iterate"], "--output を指定してください。"),
        (["audit"], "BOOK.xlsx を指定してください。"),
        (["audit", "a.xlsx", "b c"], "「b c」はどのオプションの値でもありません。"),
        (["audit", "a.xlsx", "--json=1"], "--json に値は指定できません。"),
        (["audit", "a.xlsx", "--report"], "--report の後ろに値を指定してください。"),
    ],
)
def test_usage_errors(arguments, said):
    status, out, err = run_command("--lang", "ja", *arguments)
    assert (status, out) == (2, "")
    assert err.startswith(f"エラー: {said}")
    assert "--help" in err


def test_the_result_is_the_first_sheets_table(tmp_path):
    _, out, _ = run_command("build", "iterate", *SAGAMI, "-o", tmp_path / "a.xlsx", "--lang", "ja")
    table = out[: out.rindex("-+")]
    assert "報告値" in table
    assert re.search(r"\| 4 +\| +2,204 \|", table)
    assert re.findall(r"[a-z]{3,}", table) == []
