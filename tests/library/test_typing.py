import os
import runpy
import subprocess
import sys
from pathlib import Path

import pytest

from site_scripts.paths import DOCS, ROOT
from tests.library.snippets import snippets

PROGRAM = Path(__file__).with_name("user_program.py")
PAGES = {"readme": ROOT / "README.md", "english": DOCS / "en/using.md", "indonesian": DOCS / "id/using.md"}
MISTAKES = 'import calc\ncalc.rum("compression")\ncalc.run("compression").verdikt\ncalc.run_batch(3)\n'


def test_the_user_program_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert runpy.run_path(str(PROGRAM))["batch"].verdict == "pass"


@pytest.mark.slow
def test_mypy_accepts_what_the_docs_teach_and_still_finds_mistakes(tmp_path):
    sources = {name: "".join(snippets(page)) for name, page in PAGES.items()}
    for name, source in (sources | {"program": PROGRAM.read_text(encoding="utf-8"), "mistakes": MISTAKES}).items():
        (tmp_path / f"{name}.py").write_text(source, encoding="utf-8")
    command = [sys.executable, "-m", "mypy", "--strict", "--cache-dir", ROOT / ".mypy_cache" / "user", "."]
    variables = os.environ | {"MYPYPATH": str(ROOT)}
    said = subprocess.run(command, cwd=tmp_path, env=variables, capture_output=True, encoding="utf-8").stdout
    places = [line.partition(": error")[0] for line in said.splitlines() if ": error" in line]
    assert places == ["mistakes.py:2", "mistakes.py:3", "mistakes.py:4"], said
