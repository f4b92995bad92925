"""The checks, in the order that fails soonest: all of them, the quick ones, or the tests at some paths."""

import os
import sys
from collections.abc import Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from tempfile import TemporaryDirectory

from site_scripts import browsers
from site_scripts.environment import run_tool
from site_scripts.paths import ROOT

Checks = Mapping[str, Sequence[str]]

# Names a folder that holds the built site, so that each worker need not build its own.
BUILT_SITE = "KOLOM_BUILT_SITE"
# The README quotes this percentage of the provisions' lines and branches.
INDEPENDENT_REACH = 98

_PYTEST = ("pytest", "-q", "--numprocesses=2", "--dist=loadgroup", "--durations=5")
_TRACING = ("--cov=calc/codes", "--cov=calc/checks", "--cov-branch")
_QUICK = "not slow and not site"
_INDEPENDENT = f"independent and {_QUICK}"
_OTHERS_TRACED = f"engineering and not independent and {_QUICK}"

LINTERS: Checks = {
    "ruff": ("ruff", "check", "."),
    "ruff format": ("ruff", "format", "--check", "."),
    "import layers": ("lint-imports",),
    "JavaScript and CSS": ("node", "node_modules/@biomejs/biome/bin/biome", "ci", "--error-on-warnings"),
    "types": ("mypy",),
}
QUICK_TESTS: Checks = {"the quick tests": (*_PYTEST, "-m", _QUICK)}
TRACED_TESTS: Checks = {
    "the reach of the independent tests": (
        *(*_PYTEST, "-m", _INDEPENDENT, *_TRACING),
        *(f"--cov-fail-under={INDEPENDENT_REACH}", "--cov-report="),
    ),
    "every branch of the provisions": (
        *(*_PYTEST, "-m", _OTHERS_TRACED, *_TRACING, "--cov-append"),
        *("--cov-fail-under=100", "--cov-report=term-missing:skip-covered"),
    ),
}
TESTS_WITH_THE_SITE: Checks = {"the other tests": (*_PYTEST, "-m", f"not ({_INDEPENDENT}) and not ({_OTHERS_TRACED})")}


def _failures(checks: Checks) -> list[str]:
    failed = []
    for name, command in checks.items():
        print(f"\n== {name}", flush=True)
        if run_tool(*command):
            failed.append(name)
    return failed


def _failures_of_everything() -> list[str]:
    """The site is built beside the checks that do not need it."""
    with TemporaryDirectory() as scratch, ThreadPoolExecutor() as meanwhile:
        site = str(Path(scratch) / "site")
        installation = meanwhile.submit(browsers.install_missing)
        build = meanwhile.submit(run_tool, "python", "-m", "site_scripts", "build", "--into", site)
        failed = _failures({**LINTERS, **TRACED_TESTS})
        installation.result()
        if build.result():
            return [*failed, "the site's build, so the other tests did not run"]
        os.environ[BUILT_SITE] = site
        return failed + _failures(TESTS_WITH_THE_SITE)


def _node_id(typed: str) -> str:
    """A path, with or without `::test`, as pytest names it from the project's root."""
    name, separator, test = typed.partition("::")
    path = Path(name).resolve()
    if not path.exists():
        sys.exit(f"{path} does not exist.")
    if not path.is_relative_to(ROOT / "tests"):
        sys.exit(f"{path} selects no test. The tests are in {ROOT / 'tests'}.")
    return path.relative_to(ROOT).as_posix() + separator + test


def _tests_at(paths: Sequence[str], quick: bool) -> Checks:
    """In one process, whose fixtures build the site and find a browser only if a test asks for them."""
    pytest = ("python", "-m", "pytest", "-q", "-p", "tests.every_path", *(("-m", _QUICK) if quick else ()))
    return {"the chosen tests": (*pytest, *map(_node_id, paths))}


def main(paths: Sequence[str] = (), quick: bool = False) -> int:
    if paths:
        failed = _failures(_tests_at(paths, quick))
    elif quick:
        failed = _failures({**LINTERS, **QUICK_TESTS})
    else:
        failed = _failures_of_everything()
    if failed:
        print(f"\nFailed: {', '.join(failed)}")
    return 1 if failed else 0
