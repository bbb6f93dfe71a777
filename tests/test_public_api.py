"""What programs may rely on. Nothing in public_api.txt may go or change; new lines are added by hand."""

import inspect
import json
import re
import shutil
from dataclasses import fields

import openpyxl
import pytest
from typer.main import get_command

import workbook_engine
from tests.methods.samples import EVERY_SAMPLE, built_sample
from tests.support import EXAMPLES, ROOT, edited, run_command
from workbook_engine.cli import make_app
from workbook_engine.frame.registry import METHODS, build_options

SNAPSHOT = ROOT / "tests" / "public_api.txt"


def python_names():
    for name in workbook_engine.__all__:
        yield f"python {name}"
        if inspect.isfunction(function := getattr(workbook_engine, name)):
            for position, parameter in enumerate(inspect.signature(function).parameters.values()):
                place = f"#{position} " * (parameter.kind is parameter.POSITIONAL_OR_KEYWORD)
                yield f"python {name} {place}{parameter.replace(annotation=parameter.empty)}"
            result = inspect.signature(function, eval_str=True).return_annotation
            if result.__module__.startswith("workbook_engine"):
                members = [*(field.name for field in fields(result)), *dir(result)]
                yield from (f"python {name}().{member}" for member in members if not member.startswith("_"))


def flags(command, words="flag"):
    for name, part in getattr(command, "commands", {}).items():
        if name not in METHODS:
            yield from flags(part, f"{words} {name}")
    if not words.endswith("fill"):  # it takes the flags of every method
        yield from (f"{words} {flag}" for parameter in command.params for flag in parameter.opts)


def method_options():
    for method in METHODS.values():
        for command, options in (("build", build_options(method)), ("template", method.template_options)):
            for option in options:
                default = "" if option.default is None else f" = {option.default}"
                choices = f" {option.metavar}" * ("|" in option.metavar)
                yield f"option {command} {method.name} {option.flag}{choices}{default}"
        yield from (f"template {name}" for name in method.templates)


def result_columns():
    for method, sample in EVERY_SAMPLE:
        for name, frame in built_sample(method, sample, "en").layout.results.items():
            table = frame.reset_index()
            yield from (f"result {method} {name}.{column}" for column in table)
            if name != "scenarios":  # their names are words for people, in the workbook's language
                yield from (f"result {method} {name}[{row}]" for row in table.get("name", ()))


def json_paths(value, path):
    yield path
    if isinstance(value, dict) and not path.endswith(".results"):
        for name, item in value.items():
            yield from json_paths(item, f"{path}.{name}".replace(".precedents.precedents", ".precedents"))
    elif isinstance(value, list):
        for item in value:
            yield from json_paths(item, path)


def json_names(folder):
    shutil.copytree(ROOT / "tests" / "fixtures" / "batch-format-1", folder / "project")
    sagami, book, damaged = EXAMPLES / "sagami", folder / "a.xlsx", folder / "damaged.xlsx"
    landings, key = ["--counts", sagami / "table3_landings.csv"], ["--key", sagami / "table3_key.csv"]

    def printed(*command):
        return json_paths(json.loads(run_command(*command, "--json")[1]), f"json {command[0]}")

    yield from printed("build", "iterate", *landings, *key, "--year", 1993, "--iterations", 1, "-o", book)
    yield from printed("build", "iterate", "-o", book)
    yield from printed("template", "sample-size", "-o", folder / "empty.xlsx")
    yield from printed("fill", book, *landings, "--year", 1994, "--iterations", 2, "-o", folder / "b.xlsx")
    damaged.write_bytes(edited(book.read_bytes(), lambda workbook: workbook["Results"].cell(9, 3, 1)))
    yield from printed("audit", damaged)
    yield from printed("explain", damaged, "Results!D9")
    by_hand = openpyxl.Workbook()
    for row in range(1, 9):
        by_hand.active.append([row, 2 * row, 99 if row == 5 else f"=A{row}*B{row}"])
    by_hand.active["E1"] = "=E1"
    by_hand.save(folder / "by hand.xlsx")
    yield from printed("review", folder / "by hand.xlsx")
    yield from printed("diff", book, folder / "b.xlsx")
    yield from printed("read", "counts", EXAMPLES / "sagami-batch" / "records" / "synthetic_1993.csv")
    yield from printed("init", EXAMPLES / "sagami-batch", "-o", folder / "new.toml")
    with (folder / "project" / "records.csv").open("a", encoding="utf-8") as records:
        records.write("2019,A,20,1\n2019,A,20,many\n")
    yield from printed("batch", folder / "project" / "project.toml", "--jobs", 1)
    yield from printed("demo", "--paper", "flounder", "-o", folder / "demo")


@pytest.fixture(scope="module")
def names(tmp_path_factory):
    every = [python_names(), flags(get_command(make_app("en"))), method_options(), result_columns()]
    return {name for part in (*every, json_names(tmp_path_factory.mktemp("api"))) for name in part}


def with_fewer_choices(name):
    """An option may gain choices after those that it had."""
    for choices in re.findall(r"\S+\|\S+", name):
        each = choices.split("|")
        yield from (name.replace(choices, "|".join(each[:count])) for count in range(2, len(each)))


def test_the_snapshot_is_the_public_api(names):
    recorded = set(SNAPSHOT.read_text(encoding="utf-8").splitlines())
    lost = recorded - names - {shorter for name in names for shorter in with_fewer_choices(name)}
    assert not lost, "these were public, and must keep working:\n" + "\n".join(sorted(lost))
    assert not names - recorded, "add these to public_api.txt, for good:\n" + "\n".join(sorted(names - recorded))
