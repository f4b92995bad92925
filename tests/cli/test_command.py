import json
import shlex

import pytest

from calc.calculators import NAMES, calculator
from calc.cli import main

# AISC Design Examples v16, E.1D: 927 kip.
COLUMN = ["compression", "code=aisc360-22", "section=W14X90", "Fy=50 ksi", "Lx=30 ft", "Ly=15 ft"]


@pytest.mark.independent
@pytest.mark.parametrize(
    ("load", "status", "verdict"), [([], 0, None), (["P=927 kip"], 0, "pass"), (["P=928 kip"], 1, "fail")]
)
def test_the_exit_status_and_the_json_give_the_verdict(capsys, load, status, verdict):
    assert main([*COLUMN, "--json", "--units", "us", *load]) == status
    printed = json.loads(capsys.readouterr().out)
    assert printed["verdict"] == verdict
    assert printed["results"]["capacity"] == pytest.approx(927 * 4448.22, rel=1e-3)
    assert printed["warnings"] == []
    assert any(step.get("clause") == "AISC 360-22 E3-2" for step in printed["steps"])


def test_the_working_is_in_the_language_and_units_asked_for(capsys):
    main([*COLUMN, "P=300 ton", "--lang", "id", "--units", "mks"])
    printed = capsys.readouterr().out
    assert all(words in printed for words in ("Tekuk lentur", "0,658", "kgf/cm²", "420 tf", "MEMENUHI"))


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        ([*COLUMN, "P=-5 kN"], "P: -5 kN is negative"),
        ([*COLUMN, "fy=50"], "Did you mean Fy?"),
        ([*COLUMN, "P=500", "kN"], "name=value"),
        ([*COLUMN, "Fy=36 ksi"], "twice"),
        ([*COLUMN, "--units", "imperial"], "si, mks, us"),
        ([*COLUMN, "--verbose"], "--verbose"),
        ([*COLUMN, "K=abc", "--lang", "id"], "K: “abc” bukan"),
        (["compresion"], "Did you mean compression?"),
        (["compression"], "section: This is needed."),
    ],
)
def test_a_refusal_is_one_line_on_stderr_and_status_2(capsys, arguments, words):
    assert main(arguments) == 2
    printed, message = capsys.readouterr()
    assert (printed, message.count("\n")) == ("", 1)
    assert words in message


def test_the_help_lists_every_calculator(capsys):
    assert main(["--help"]) == 0
    printed = capsys.readouterr().out
    assert all(f"\n  {name} " in printed for name in NAMES)


@pytest.mark.parametrize("lang", ["en", "id"])
@pytest.mark.parametrize("name", NAMES)
def test_a_calculator_s_help_names_its_inputs_and_has_an_example_that_runs(capsys, name, lang):
    assert main([name, "--help", "--lang", lang]) == 0
    printed = capsys.readouterr().out
    assert all(f"\n  {declared.name} " in printed for declared in calculator(name).inputs)
    example = next(line for line in printed.splitlines() if line.startswith("  kolom "))
    assert main([*shlex.split(example)[1:], "--lang", lang]) == 0


# As a cantilever it would fail.
DOUBTFUL = ["deflection", "section=WF 200x100", "L=3 m", "M1=-30 kN*m"]


@pytest.mark.parametrize(
    ("words", "plain", "strict"),
    [
        (DOUBTFUL, 0, 1),
        ([*DOUBTFUL, "supports=both-ends"], 0, 0),
        ([*DOUBTFUL, "supports=cantilever"], 1, 1),
        ([*DOUBTFUL, "supports=none"], 2, 2),
        (["compression", "section=L 100x100x10", "grade=BJ 37", "L=2 m", "P=200 kN"], 0, 1),
        (["section", "section=WF 200x100"], 0, 0),
    ],
)
def test_strict_fails_a_conditional_pass_and_changes_nothing_else(capsys, words, plain, strict):
    assert main([*words, "--json"]) == plain
    printed = capsys.readouterr()
    assert main([*words, "--json", "--strict"]) == strict
    assert capsys.readouterr() == printed


@pytest.mark.parametrize(("load", "plain", "strict"), [(100, 0, 0), (200, 0, 1), (300, 1, 1), ("?", 2, 2)])
def test_strict_fails_a_batch_in_which_one_member_is_conditional(tmp_path, load, plain, strict):
    (tmp_path / "a.csv").write_text(f"id,section,P\nK1,WF 300x300,200\nK2,L 100x100x10,{load}\n")
    words = ["batch", str(tmp_path / "a.csv"), "grade=BJ 37", "L=2 m"]
    assert (main(words), main([*words, "--strict"])) == (plain, strict)
