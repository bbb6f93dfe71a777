"""Files that cannot be audited are refused with the reason, and nothing in a file reaches outside it."""

import io
import json
import re
import struct
import threading
import tracemalloc
import zipfile
from http.client import HTTPConnection
from http.server import BaseHTTPRequestHandler, HTTPServer
from random import Random

import openpyxl
import pytest

from tests.checking.audit.places import at
from tests.editing import LINKS, MAIN, Editor
from tests.methods.samples import SMALLEST_SAMPLES, built_sample
from tests.support import run_command
from workbook_engine import InputError, audit
from workbook_engine.options.common import ENGINES
from workbook_engine.reopening.opened_workbook import is_ours, open_workbook
from workbook_engine.xlsx import clean_copy, limits
from workbook_engine.xlsx.engines import recalculate
from workbook_engine.xlsx.engines.with_libreoffice import find_program

pytestmark = pytest.mark.exhaustive

COMPOUND_FILE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(504)
PROPERTIES = "docProps/custom.xml"


def zipped(parts):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return stream.getvalue()


def foreign_workbook():
    stream = io.BytesIO()
    openpyxl.Workbook().save(stream)
    return stream.getvalue()


def stamped(book, **fields):
    """With other fields in the stamp, which is left as the only one."""
    xml = book.parts[PROPERTIES]
    text = "".join(re.findall(r'name="workbook-engine-\d+"><vt:lpwstr>([^<]*)', xml))
    stamp = json.loads(text)["workbook-engine"]
    stamp |= fields | {"settings": stamp["settings"] | fields.get("settings", {})}
    value = json.dumps({"workbook-engine": stamp})
    book.parts[PROPERTIES] = f'<Properties><property name="workbook-engine-1"><v>{value}</v></property></Properties>'
    return book.replace("xl/sharedStrings.xml", '{"workbook-engine"', "").as_bytes()


def claiming(content, size):
    """With the unpacked size of the last part changed in the archive's directory."""
    at = content.rindex(b"PK\x01\x02") + 24
    return content[:at] + struct.pack("<I", size) + content[at + 4 :]


REFUSED = {
    "empty": (lambda book: b"", "not an .xlsx workbook"),
    "text": (lambda book: b"grade,count\nS,1\n", "not an .xlsx workbook"),
    "another archive": (lambda book: zipped({"notes.txt": "x"}), "not an .xlsx workbook"),
    "ods": (lambda book: zipped({"content.xml": "<a/>"}), "another format (.ods)"),
    "xls": (lambda book: COMPOUND_FILE + "Workbook".encode("utf-16-le"), "another format (.xls)"),
    "Excel 5": (lambda book: COMPOUND_FILE + "Book".encode("utf-16-le"), "another format (.xls)"),
    "Excel 4": (lambda book: b"\x09\x04\x06\x00\x00\x00\x10\x00", "with review"),
    "another compound file": (lambda book: COMPOUND_FILE, "not an .xlsx workbook"),
    "truncated": (lambda book: book.as_bytes()[:20_000], "truncated"),
    "encrypted": (lambda book: COMPOUND_FILE + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
    "not ours": (lambda book: foreign_workbook(), "not made by workbook-engine"),
    "newer": (lambda book: stamped(book, format=99, lang=None), "newer format (99)"),
    "newer method": (lambda book: stamped(book, method="otolith"), "'otolith', is unknown"),
    "no language": (lambda book: stamped(book, lang="fr"), "stamp"),
    "text as a size": (lambda book: stamped(book, settings={"ages": "many"}), "stamp"),
    "huge size": (lambda book: stamped(book, settings={"iterations": 10**9}), "1,000,000,000 iterations"),
    "overstated": (lambda book: stamped(book, settings={"ages": 60, "grades": 500}), "on sheets that span"),
    "broken xml": (lambda book: book.replace(book.sheets["Input"], "</row>", "").as_bytes(), "damaged"),
    "entities": (
        lambda book: book.replace(
            book.sheets["Input"], "<worksheet", '<!DOCTYPE a [<!ENTITY b "c">]><worksheet'
        ).as_bytes(),
        "damaged",
    ),
    "cell off the sheet": (lambda book: book.enter("Input", "A9999999", 1).as_bytes(), "damaged"),
    "sheet named as a file": (lambda book: book.add_sheet("[other.xlsx]S").as_bytes(), "damaged"),
    "claims 4 GB": (lambda book: claiming(book.as_bytes(), 2**32 - 2), "the limit is 400"),
    "long formula": (lambda book: book.formula(*at("landed", 0), "1+" * 9000 + "1").as_bytes(), "length of a formula"),
}


@pytest.mark.parametrize("name", REFUSED)
def test_a_refusal_says_which_it_is(book, path, name):
    make, words = REFUSED[name]
    path.write_bytes(make(book))
    status, out, err = run_command("audit", path)
    assert (status, out) == (2, "")
    assert words in err
    assert err.count(str(path)) == 1


def test_a_workbook_of_someone_else_is_pointed_to_review(path, tmp_path):
    path.write_bytes(foreign_workbook())
    assert not is_ours(path)
    for command in (["audit", path], ["fill", path, "-o", tmp_path / "out.xlsx"]):
        status, _, err = run_command(*command)
        assert (status, "not made by workbook-engine" in err, "with review" in err) == (2, True, True)
    assert "no such file" in run_command("audit", tmp_path / "absent.xlsx")[2]
    assert run_command("audit", tmp_path)[0] == 2


@pytest.mark.parametrize(
    ("filling", "repeats", "words"),
    [
        ("<c><v>1</v></c>", limits.LIMITS["cells"] + 1, "filled cells"),
        ("<a/>", limits.LIMITS["tags"] + 1, "XML tags"),
        (" " * 2**10, 2**10 * limits.LIMITS["part"], "one sheet"),
    ],
    ids=["cells", "tags", "part"],
)
def test_a_file_past_a_limit_is_refused_before_it_takes_up_memory(book, path, filling, repeats, words):
    book.replace(book.sheets["About"], "</sheetData>", f"<row>{filling * repeats}</row></sheetData>")
    path.write_bytes(zipped(book.parts))
    tracemalloc.start()
    with pytest.raises(InputError, match=words):
        audit(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 20 * 2**20


def test_a_part_that_understates_its_size_is_damaged(book, path):
    book.parts[book.sheets["Input"]] = book.parts.pop(book.sheets["Input"]) + " " * 10**7
    path.write_bytes(claiming(zipped(book.parts), 5000))
    with pytest.raises(InputError, match="damaged"):
        audit(path)


def test_a_long_formula_shared_by_many_cells_is_refused_unexpanded(book, path):
    first = f'<c><f t="shared" si="0" ref="A1:A2">{"A1+" * 5000}1</f></c>'
    sharers = '<c><f t="shared" si="0"/></c>' * 11_000
    book.replace(book.sheets["About"], "</sheetData>", f"<row>{first}{sharers}</row></sheetData>")
    with pytest.raises(InputError, match="number of characters"):
        audit(book.save(path))


def test_a_claimed_dimension_and_a_far_cell_cost_nothing(book, path):
    book.replace(book.sheets["Input"], '<dimension ref="A1:', '<dimension ref="A1:XFD1048576" old="')
    result = audit(book.enter("Input", "XFD1048576", 1).save(path))
    assert result.findings == ()
    assert "Input!XFD1048576" in result.warnings[-1].message


@pytest.mark.parametrize(("method", "sample"), SMALLEST_SAMPLES)
def test_no_setting_in_a_stamp_gives_a_traceback_or_a_huge_layout(method, sample, path):
    built, refused = built_sample(method, sample, "en"), 0
    for setting in built.layout.stamp.settings:
        for value in (10**9, None):
            path.write_bytes(stamped(Editor(built.content), settings={setting: value}))
            try:
                open_workbook(path)
            except InputError:
                refused += 1
    assert refused > 0


def test_bytes_changed_at_random_never_give_a_traceback(book, path):
    random, outcomes = Random(3), set()
    for _ in range(40):
        editor = Editor(book.as_bytes())
        part = random.choice(list(editor.parts))
        place, text = random.randrange(len(editor.parts[part])), editor.parts[part]
        editor.parts[part] = text[:place] + random.choice("09A$!<(") + text[place + 1 :]
        try:
            outcomes.add("findings" if audit(editor.save(path)).findings else "sound")
        except InputError:
            outcomes.add("refused")
    assert outcomes == {"sound", "findings", "refused"}


@pytest.fixture
def server():
    """A web server of the test's own, on this machine, that notes what it is asked for."""
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def log_message(self, *_):
            asked.append(self.path)  # every request is refused, and so logged

    with HTTPServer(("127.0.0.1", 0), Handler) as httpd:
        threading.Thread(target=httpd.serve_forever, args=(0.01,), daemon=True).start()
        probe = HTTPConnection(*httpd.server_address)
        probe.request("GET", "/probe")
        probe.getresponse()
        probe.close()
        assert set(asked) == {"/probe"}
        asked.clear()
        yield f"http://127.0.0.1:{httpd.server_port}", asked
        httpd.shutdown()


def test_no_engine_is_given_a_link_a_macro_or_a_web_address(book, path, tmp_path, server, monkeypatch):
    address, asked = server
    other = Editor(book.as_bytes()).enter(*at("landed", 0), 987654).save(tmp_path / "other.xlsx")
    book.parts["xl/vbaProject.bin"] = "not a real macro"
    book.parts["xl/externalLinks/externalLink1.xml"] = (
        f'<externalLink xmlns="{MAIN}" xmlns:r="{LINKS}"><externalBook r:id="to"/></externalLink>'
    )
    book.parts["xl/externalLinks/_rels/externalLink1.xml.rels"] = "<Relationships></Relationships>"
    book.link(
        "xl/externalLinks/_rels/externalLink1.xml.rels", "to", "externalLinkPath", f"{address}/b.xlsx", "External"
    )
    book.link("xl/_rels/workbook.xml.rels", "link", "externalLink", "externalLinks/externalLink1.xml")
    book.replace("xl/workbook.xml", "<definedNames>", '<definedNames><definedName name="far">[1]S!$A$1</definedName>')
    book.add_sheet("notes").formula("notes", "A1", f'_xlfn.WEBSERVICE("{address}/notes")')
    outward = {
        "C5": f'_xlfn.WEBSERVICE("{address}/cell")',
        "C6": "[1]Input!C7",
        "C7": f"'{other.parent.as_posix()}/[other.xlsx]Input'!C7",
        "D5": f"'{other.as_uri()}'#$Input.C7",
        "D6": f'DDE("soffice","{other.as_posix()}","Input.C7")',
        "D7": "mock|'topic'!A1",
        "E5": "INDIRECT(\"'[other.xlsx]Input'!C7\")",
        "E6": "far+MyMacro()",
        "E7": "SUMPRODUCT(A1:A1000000*A1:XFD1)",
        "G5": "SUM(A1:INDEX(A1:A2,1):XFD1048576)",
    }
    for cell, formula in outward.items():
        book.formula("Iteration 1", cell, formula)
    book.formula("Iteration 1", "G6", "310+N(notes!A1)").formula(*at("landed", 0), "[1]Input!C7")
    given = []
    monkeypatch.setattr(clean_copy, "recalculate", lambda *call: given.append(call) or recalculate(*call))

    result = audit(book.save(path), engine="all")

    assert asked == []
    assert {engine for _, engine in given} == set(ENGINES)
    assert result.check.engine == ", ".join(ENGINES if find_program() else ENGINES[:2])
    assert result.check.mismatches == 0  # the saved values stood in
    assert {finding.cell for finding in result.findings if "was not run" in finding.message} == set(outward)
    assert {finding.cell for finding in result.findings} == {*outward, "G6"}
    assert {"active_content", "formula_as_input"} <= {warning.code for warning in result.warnings}
    for content, _ in given:
        parts = Editor(content).parts
        assert [name for name in parts if "worksheets/" not in name and "workbook.xml" not in name] == [
            "[Content_Types].xml",
            "_rels/.rels",
        ]
        for word in ("127.0.0.1", "other.xlsx", "[1]", "DDE", "mock|", "MYMACRO", "XFD", "definedName"):
            assert word.lower() not in "".join(parts.values()).lower()


def test_cells_that_double_a_text_are_cut_short(book, path):
    book.add_sheet("notes", {"A1": "ab"})
    for row in range(2, 60):
        book.formula("notes", f"A{row}", f"A{row - 1}&A{row - 1}")
    (finding,) = audit(book.formula("Iteration 1", "G5", "LEN(notes!A59)").save(path)).findings
    assert finding.cell == "G5"
