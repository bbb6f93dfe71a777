"""Unpack the Windows zip under Wine and use it as an office would: python scripts/try_under_wine.py ZIP

Needs Linux with Debian's wine, wine64, locales and binutils. Wine is not Windows: see docs/windows.md.
"""

import argparse
import json
import re
import shutil
import subprocess
import time
from concurrent.futures import ThreadPoolExecutor, wait
from http.client import HTTPConnection
from pathlib import Path
from typing import Any
from zipfile import ZipFile

from make_windows_zip import ROOT, described
from windows.runtime import TOP, files_in
from windows.wine import Wine, running_wine

OFFICE = "水産 試験場 (本場)"
FOLDER = rf"C:\{OFFICE}\{TOP}"
WORK = r"C:\資源 評価"
PATIENCE = 600
# Part of every Windows 10. Wine also has stand-ins for Visual C++'s DLLs, which a PC may lack.
_OF_WINDOWS = re.compile(
    r"api-ms-win-.*|(advapi32|bcrypt|bcryptprimitives|crypt32|iphlpapi|kernel32|msvcrt|ntdll|ole32|oleaut32|propsys"
    r"|rpcrt4|shell32|user32|userenv|version|winmm|ws2_32)\.dll"
)


def expect(holds: object, otherwise: str) -> None:
    if not holds:
        raise SystemExit(f"Failed: {otherwise}")


def run(wine: Wine, line: str, status: int = 0, typed: str = "\n") -> str:
    process = wine.start(line)
    out, err = process.communicate(typed, PATIENCE)
    expect(process.returncode == status, f"{line} ended with {process.returncode}\n{out}{err}")
    return out


def engine(wine: Wine, arguments: str, status: int = 0) -> str:
    return run(wine, rf'"{FOLDER}\workbook-engine.cmd" {arguments}', status)


def every_dll_is_carried(folder: Path) -> None:
    binaries = [path for path in files_in(folder) if path.suffix in (".dll", ".exe", ".pyd")]
    headers = subprocess.run(["objdump", "-p", *binaries], stdout=subprocess.PIPE, check=True).stdout.decode().lower()
    wanted = set(re.findall(r"dll name: (\S+)", headers)) - {path.name.lower() for path in binaries}
    missing = [name for name in wanted if not _OF_WINDOWS.fullmatch(name)]
    expect(wanted and not missing, f"the folder relies on {missing}")
    print(f"{len(binaries)} binaries need no DLL beyond the folder's and Windows' own")


class Page:
    """The page is started as staff start it, and asked as its scripts ask it."""

    def __init__(self, wine: Wine) -> None:
        self.process = wine.start(rf'"{FOLDER}\起動.cmd" --no-browser')
        self.process.stdin.close()  # so that a failure does not wait for a key
        line = ThreadPoolExecutor(1).submit(self.process.stdout.readline).result(PATIENCE)
        address = re.fullmatch(r"http://127\.0\.0\.1:(\d+)/(\?token=\S+)\n", line)
        if not address:
            raise SystemExit(f"Failed: the first line is not the page's address: {line}{self.process.stderr.read()}")
        self._port = int(address[1])
        self._query = address[2]

    def get(self, path: str, body: str | None = None) -> bytes:
        """Return the answer to a request, which is a POST if it has a body."""
        connection = HTTPConnection("127.0.0.1", self._port, timeout=PATIENCE)
        connection.request("POST" if body else "GET", path + self._query, body, {"Content-Type": "application/json"})
        answer = connection.getresponse()
        content = answer.read()
        expect(answer.status == 200, f"{path} answered {answer.status}: {content!r}")
        return content

    def ask(self, route: str, **body: object) -> Any:
        return json.loads(self.get(f"/api/{route}", json.dumps(body)))

    def run(self, **body: object) -> Any:
        """Run the year's job, and return its results."""
        state = self.ask("run", **body)
        deadline = time.monotonic() + PATIENCE
        while state["state"] == "running" and time.monotonic() < deadline:
            time.sleep(1)
            state = json.loads(self.get("/api/run"))
        expect(state["state"] == "done" and state["verdict"] != "error", f"the year's job ended so: {state}")
        return state


def the_page(wine: Wine, examples: Path, work: Path) -> None:
    """Start the page, use it for the paper's example and for two years of an office, and quit."""
    started = time.perf_counter()
    used = wine.processor_seconds()

    def report(what: str) -> None:
        wall = time.perf_counter() - started
        processor = wine.processor_seconds() - used
        print(f"{what} {wall:.1f} s after the start ({processor:.1f} s of processor time)")

    page = Page(wine)
    for name in re.findall(r'"/?(static/[^"?]+)', page.get("/").decode()):
        page.get(f"/{name}")
    expect(json.loads(page.get("/api/setup"))["words"]["quit"] == "終了", "the page is not in Japanese")
    report("The first page came")
    example = page.ask("example")
    expect("2,204" in str(example["parts"]), "the example lacks the paper's 2,204 fish of age 4 in 1993")
    report("The example came")
    expect(page.get(f"/api/files/{example['file']['ticket']}").startswith(b"PK"), "the download is no workbook")
    the_offices_year(page, examples / "office", work)
    page.ask("quit")
    expect(page.process.wait(PATIENCE) == 0, "the page did not quit cleanly")
    expect(not list((wine.prefix / "drive_c" / "users").rglob("workbook-engine-page-*")), "temporary files were left")


def the_offices_year(page: Page, office: Path, work: Path) -> None:
    """Take the synthetic office's records to their four reports, and then add next year's."""
    records = shutil.copytree(office / "records", work / "沿岸 資源")
    folder = rf"{WORK}\{records.name}"
    expect("C:" in [place["name"] for place in page.ask("folders")["places"]], "the page offers no drive")
    practice = page.ask("survey", **page.ask("practice"))
    expect(len(practice["stocks"]) == 4, "the folder to practise on lacks a stock")
    asked = [question["kind"] for question in page.ask("survey", folder=folder)["questions"]]
    expect(asked == ["m", "grade", "gap"], f"the page asked about {asked}")
    first = page.run(folder=folder, replies={"m:マダイ": "0.22", "grade:豆": "小小"})
    verdicts = {workbook["title"]: workbook["verdict"] for workbook in first["workbooks"]}
    expect(verdicts == {"マダイ": "caution", "イサキ": "ok", "イセエビ": "ok", "サワラ": "ok"}, f"it made {verdicts}")
    for workbook in first["workbooks"]:
        parts = page.ask("report", output=first["output"]["ticket"], name=workbook["name"])["parts"]
        has_chart = any(part["kind"] == "chart" for part in parts)
        expect(has_chart and "評価対象年：2023年" in str(parts), f"the report of {workbook['title']} is not whole")
    print("The page took an office's folder to its four reports")

    shutil.copytree(office / "next_year", records, dirs_exist_ok=True)
    changes = page.ask("survey", folder=folder)["changes"]
    expect((len(changes["new"]), len(changes["changed"])) == (6, 2), f"next year's files were taken so: {changes}")
    moves = page.run(folder=folder)["moves"]
    expect(len(moves) == 4 and all("2024年" in move["why"][0] for move in moves), f"next year gave {moves}")
    print("With next year's files, it said what moved in each report")


def a_build_and_an_audit(wine: Wine) -> None:
    tables = rf"{FOLDER}\examples\sagami"
    book = rf'"{WORK}\マダイ 年齢別.xlsx"'
    engine(wine, rf'build series --counts "{tables}\table3_landings.csv" --key "{tables}\table3_key.csv" -o {book}')
    said = engine(wine, f"audit {book}")
    expect("指摘はありません" in said, f"the audit said: {said}")
    engine(wine, "audit ない.xlsx", status=2)
    print("A workbook was built, and its audit found nothing")


def a_batch(wine: Wine, records: Path) -> None:
    with (records / "project.toml").open("a", encoding="utf-8") as project:  # five workbooks alone start no worker
        project.write('\n[[step]]\nmethod = "series"\ncounts = "landings"\nkey = "key.csv"\n')
    batch = ThreadPoolExecutor(1).submit(engine, wine, rf'batch "{WORK}\{records.name}\project.toml" --jobs 2')
    workers = set()
    while wait([batch], timeout=0.5).not_done:
        workers |= {process for process, line in wine.processes().items() if b"--multiprocessing-fork" in line}
    batch.result()
    books = sorted(path.name for path in (records / "output").rglob("*.xlsx"))
    expect(len(books) == 7 and len(workers) == 2, f"{len(workers)} workers made {books}")
    print("A batch made six workbooks and their summary, in two processes")


def other_ways_in(wine: Wine, folder: Path) -> None:
    shutil.copy(folder / "起動.cmd", wine.prefix / "drive_c")  # as Explorer takes one file out of an unopened zip
    expect("すべて展開" in run(wine, r"C:\起動.cmd", status=1), "起動.cmd alone does not say to unpack the zip")
    print("起動.cmd alone says to unpack the zip")

    # Wine 8 tells a program on a share its own path wrongly, so only the data are on one.
    share = wine.prefix / "dosdevices" / "unc" / "localhost" / "共有"
    share.parent.mkdir(parents=True, exist_ok=True)
    share.unlink(missing_ok=True)
    share.symlink_to(folder / "examples")
    typed = "workbook-engine read key \\\\localhost\\共有\\sagami\\table3_key.csv\nexit\n"
    said = run(wine, rf'"{FOLDER}\workbook-engine.cmd"', typed=typed)
    expect("0.264" in said, f"the prompt said: {said}")
    print("The prompt of workbook-engine.cmd knows the command, which reads a file by a share's path")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("zip", type=Path)
    parser.add_argument("--cache", type=Path, default=ROOT / "build" / "wine", help="where Wine's prefix is kept")
    given = parser.parse_args()
    print(described(given.zip))
    with running_wine(given.cache) as wine:
        office, work = (wine.prefix / "drive_c" / name for name in (OFFICE, WORK.removeprefix("C:\\")))
        for old in (office, work):
            shutil.rmtree(old, ignore_errors=True)
        with ZipFile(given.zip) as archive:
            archive.extractall(office)
        folder = office / TOP
        unpacked = files_in(office)
        records = shutil.copytree(folder / "examples" / "sagami-batch", work / "水揚 記録")
        every_dll_is_carried(folder)
        the_page(wine, folder / "examples", work)
        a_build_and_an_audit(wine)
        a_batch(wine, records)
        other_ways_in(wine, folder)
        expect(files_in(office) == unpacked, "the program added files to its own folder")
    print("All passed")


if __name__ == "__main__":
    main()
