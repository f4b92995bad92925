"""What `python3 -m site_scripts test` runs, in a small project that has the real conftest.py and settings."""

import os
import shutil
import subprocess
import sys

import pytest

from site_scripts import __main__ as entry
from site_scripts import test as command
from site_scripts.paths import ROOT

LINTERS = ["ruff", "ruff", "lint-imports", "node", "mypy"]
FILES = {
    "codes/test_a.py": """
import pytest
@pytest.mark.independent
def test_independent(): pass
def test_refusal(): pass
@pytest.mark.independent
@pytest.mark.slow
def test_sweep(): pass
""",
    "core/test_b.py": """
import pytest
@pytest.mark.parametrize("unit", ["m", "mm"])
def test_unit(unit): pass
""",
    "browser/test_c.py": "def test_page(site): pass",
    "codes/members.py": "",
}


class Project:
    """Runs pytest for real, in one process and untraced, and only notes the other tools."""

    def __init__(self, root):
        self.root, self.tools, self.runs, self.errors, self.failing = root, [], [], "", None

    def run_tool(self, *words):
        if "pytest" not in words:
            self.tools.append("build" if "build" in words else words[0])
            return int(self.tools[-1] == self.failing)
        options = [word for word in words[words.index("pytest") + 1 :] if not word.startswith(("--cov", "--num"))]
        settings = os.environ | {"PYTHONPATH": str(ROOT), command.BUILT_SITE: str(self.root / "site")}
        found = subprocess.run(
            [sys.executable, "-m", "pytest", "-rp", *options],
            cwd=self.root,
            env=settings,
            capture_output=True,
            text=True,
        )
        self.runs.append([line.partition("::test_")[2] for line in found.stdout.splitlines() if "PASSED" in line])
        self.errors += found.stdout + found.stderr
        return found.returncode


@pytest.fixture
def project(tmp_path, monkeypatch):
    for name, source in FILES.items():
        (tmp_path / "tests" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "tests" / name).write_text(source, encoding="utf-8")
    for name in ("pyproject.toml", "tests/conftest.py"):
        shutil.copy(ROOT / name, tmp_path / name)
    (tmp_path / "site").mkdir()
    made = Project(tmp_path)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv(command.BUILT_SITE, "")
    monkeypatch.setattr(command, "ROOT", tmp_path)
    monkeypatch.setattr(command, "run_tool", made.run_tool)
    monkeypatch.setattr(command.browsers, "install_missing", lambda: None)
    return made


@pytest.mark.slow
def test_the_full_run_takes_each_test_once_and_traces_the_independent_ones_first(project):
    assert command.main() == 0
    assert sorted(project.tools) == sorted([*LINTERS, "build"])
    assert project.runs == [["independent"], ["refusal"], ["page", "sweep", "unit[m]", "unit[mm]"]]


@pytest.mark.slow
@pytest.mark.parametrize(("failing", "status"), [(None, 0), ("mypy", 1)])
def test_the_quick_run_lints_and_leaves_out_the_site_and_the_slow_tests(project, failing, status):
    project.failing = failing
    assert command.main(quick=True) == status
    assert (project.tools, project.runs) == (LINTERS, [["independent", "refusal", "unit[m]", "unit[mm]"]])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("paths", "quick", "run"),
    [
        (["codes/", "browser/test_c.py"], False, ["independent", "refusal", "sweep", "page"]),
        (["codes"], True, ["independent", "refusal"]),
        (["../tests/core/test_b.py::test_unit[m]", "codes/test_a.py::test_sweep"], False, ["unit[m]", "sweep"]),
        (["core/test_b.py::test_unit"], True, ["unit[m]", "unit[mm]"]),
    ],
)
def test_paths_run_their_tests_and_nothing_else(project, monkeypatch, paths, quick, run):
    monkeypatch.chdir(project.root / "tests")
    assert command.main(paths, quick) == 0
    assert (project.tools, project.runs) == ([], [run])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("path", "quick", "words"),
    [
        ("tests/codes/members.py", False, "tests/codes/members.py selects no test."),
        ("tests/browser", True, "tests/browser selects no test that is “not slow and not site”."),
        ("tests/codes/test_a.py::test_misspelt", False, "not found"),
    ],
)
def test_a_path_that_selects_no_test_fails_even_beside_one_that_does(project, path, quick, words):
    assert command.main(["tests/core", path], quick) == 1
    assert project.runs == [[]]
    assert words in project.errors


@pytest.mark.parametrize(("path", "words"), [("tests/cor", "cor does not exist"), ("site", "site selects no test")])
def test_a_wrong_path_is_refused_before_anything_runs(project, path, words):
    with pytest.raises(SystemExit, match=words):
        command.main(["tests/core", path])
    assert project.runs == project.tools == []


@pytest.mark.parametrize("flags", [[], ["--quick"]])
def test_paths_survive_the_restart_in_the_projects_own_python(tmp_path, monkeypatch, flags):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(sys, "argv", ["site_scripts", "test", *flags, "test_a.py::test_b[1/../2]"])
    monkeypatch.setattr(entry.environment, "prepare", lambda: None)
    monkeypatch.setattr(entry.environment, "is_active", lambda: False)
    monkeypatch.setattr(entry.environment, "run_tool", lambda *words: sys.exit(list(words)))
    monkeypatch.setattr(os, "execve", lambda _, words, settings: sys.exit(words))
    with pytest.raises(SystemExit) as restart:
        entry.main()
    assert restart.value.code[3:] == ["test", *flags, f"{tmp_path / 'test_a.py'}::test_b[1/../2]"]
