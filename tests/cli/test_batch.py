"""`kolom batch`: exit statuses and exports."""

import csv
import io
import json

import openpyxl
import pytest

from calc.cli import main
from tests.schedule.files import MEMBER, single, text

DEFAULTS = [f"{name}={value}" for name, value in MEMBER.items()]
NAMES = ["=1+1", "+1", "-2+3", "@SUM(A1)", "<img src=x onerror=alert(1)>", "{name}", "#N/A", "007"]


@pytest.fixture
def batch(tmp_path):
    def run(rows, *words):
        path = tmp_path / "columns.csv"
        path.write_text(text(rows), encoding="utf-8", newline="")
        return main(["batch", str(path), *DEFAULTS, *words])

    return run


@pytest.mark.parametrize(("load", "status", "verdict"), [(500, 0, "pass"), (3000, 1, "fail"), ("?", 2, None)])
def test_the_exit_status_and_the_json(batch, capsys, load, status, verdict):
    assert batch([["id", "P"], ["K1", 100], ["K2", load]], "--json") == status
    printed = json.loads(capsys.readouterr().out)
    assert [(each["id"], each["verdict"]) for each in printed["members"]] == [("K2", verdict), ("K1", "pass")]
    assert printed["members"][1]["ratio"] == single(P="100 kN")
    assert [(each["row"], each["column"]) for each in printed["problems"]] == [(3, "P")] * (status == 2)


def test_a_bad_row_outranks_a_failure_and_is_named(batch, capsys):
    assert batch([["id", "P"], ["K1", 3000], ["K2", "?"]], "--lang", "id") == 2
    assert "K2: baris 3, kolom P" in capsys.readouterr().err


def test_a_missing_file_and_an_unknown_option_are_refused(batch, tmp_path, capsys):
    assert main(["batch", str(tmp_path / "none.csv")]) == 2
    assert batch([["id", "P"], ["K1", 1]], "secton=H 200x200") == 2
    assert "section" in capsys.readouterr().err


@pytest.mark.parametrize("lang", ["en", "id"])
def test_the_template_passes_as_it_is(tmp_path, capsys, lang):
    assert main(["batch", "--template", "--lang", lang]) == 0
    (tmp_path / "a.csv").write_text(capsys.readouterr().out, encoding="utf-8", newline="")
    assert main(["batch", str(tmp_path / "a.csv")]) == 0


NAMED = [["id", "case", "P"], *([name, name, 900 - place] for place, name in enumerate(NAMES)), ["=2+2", "", "=3+3"]]


def test_names_stay_text_in_csv(batch, capsys):
    batch(NAMED, "--csv")
    rows = list(csv.reader(io.StringIO(capsys.readouterr().out)))
    assert [row[0].removeprefix("'") for row in rows[2 : 2 + len(NAMES)]] == NAMES
    assert not [cell for row in rows for cell in row if cell.startswith(("=", "+", "-", "@"))]


def test_names_stay_text_in_a_workbook(batch, tmp_path):
    batch([*NAMED, ["bell\a\uffff", "", 1]], "--output", str(tmp_path / "out.xlsx"))
    book = openpyxl.load_workbook(tmp_path / "out.xlsx")
    rows = list(book.worksheets[0].iter_rows(min_row=3, max_row=2 + len(NAMES), values_only=True))
    assert [(row[0], row[5]) for row in rows] == [(name, name) for name in NAMES]
    assert rows[0][1] == single(P="900 kN")
    assert {cell.data_type for sheet in book for row in sheet.iter_rows() for cell in row} <= {"s", "inlineStr", "n"}
