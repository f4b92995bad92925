"""The answers of two versions of the package, side by side."""

import json
import os
import subprocess
import sys
from difflib import unified_diff
from itertools import islice
from pathlib import Path
from tempfile import TemporaryDirectory

_ANSWERS = Path(__file__).with_name("answers.py")
_LINES_SHOWN = 8


def answers(cases, folder):
    """As the `calc` in this folder gives them, one at a time."""
    with TemporaryDirectory() as scratch:
        asked = Path(scratch) / "cases.json"
        asked.write_text(json.dumps(cases), encoding="utf-8")
        variables = os.environ | {"PYTHONPATH": str(folder)}
        with subprocess.Popen(
            [sys.executable, _ANSWERS, asked], cwd=folder, env=variables, stdout=subprocess.PIPE
        ) as process:
            yield from map(json.loads, process.stdout)
    assert process.returncode == 0, f"The package in {folder} could not answer."


def _lines(answer):
    return [f"{part}: {line}" for part, text in answer.items() for line in text.splitlines()]


def describe(case, before, after):
    changed = islice(unified_diff(_lines(before), _lines(after), n=0, lineterm=""), 3, 3 + _LINES_SHOWN)
    return "\n    ".join([json.dumps(case, ensure_ascii=False), *(line[:200] for line in changed)])


def differences(cases, before, after):
    """A description of each case that the packages in the two folders answer differently."""
    both = zip(cases, answers(cases, before), answers(cases, after), strict=True)
    return [describe(case, old, new) for case, old, new in both if old != new]
