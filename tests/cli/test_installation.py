"""The command as a user gets it: installed into an empty environment, and run outside the checkout."""

import shutil
import subprocess
import sys
import venv

import pytest

from site_scripts.paths import ROOT
from site_scripts.runtime import build_wheel

ARGUMENTS = ["compression", "section=W14X90", "Fy=50 ksi", "Lx=30 ft", "Ly=15 ft", "--units", "us"]


def output_of(*command, cwd):
    return subprocess.run(command, cwd=cwd, check=True, capture_output=True, encoding="utf-8").stdout


def git_url(folder):
    """A repository of the files as they are now, committed or not."""
    for name in ("calc", "licenses"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE", "THIRD-PARTY-NOTICES.md"):
        shutil.copy(ROOT / name, folder)
    output_of("git", "init", cwd=folder)
    output_of("git", "add", ".", cwd=folder)
    output_of("git", "-c", "user.name=Test", "-c", "user.email=test@example.com", "commit", "-m", "All", cwd=folder)
    return f"git+{folder.as_uri()}"


@pytest.mark.slow
@pytest.mark.independent
@pytest.mark.parametrize("source", [build_wheel, git_url])
def test_the_installed_command_prints_the_working_and_927_kip(tmp_path, source):
    (tmp_path / "source").mkdir()
    venv.create(tmp_path / "environment")
    scripts = tmp_path / "environment" / ("Scripts" if sys.platform == "win32" else "bin")
    pip = [sys.executable, "-m", "pip", "--python", str(tmp_path / "environment")]
    output_of(*pip, "install", str(source(tmp_path / "source")), cwd=tmp_path)
    printed = output_of(str(scripts / "kolom"), *ARGUMENTS, cwd=tmp_path)
    assert "927 kip" in printed
    assert "Fe = π² E / (Lc/r)²" in printed


def test_a_bare_checkout_runs_on_the_standard_library_alone():
    assert "927 kip" in output_of(sys.executable, "-S", "-m", "calc", *ARGUMENTS, cwd=ROOT)


def test_the_package_gives_its_names_and_subpackages_on_first_use():
    code = "import calc; assert 'run' in dir(calc); calc.calculators.NAMES; from calc import *; print(run.__name__)"
    assert output_of(sys.executable, "-c", code, cwd=ROOT) == "run\n"
