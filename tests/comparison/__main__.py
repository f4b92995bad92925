"""python -m tests.comparison [COMMIT]: show where this checkout answers otherwise than a commit did.

For a change that should alter no result. It proves nothing about whether either answer is right.
"""

import argparse
import json
import subprocess
import tarfile
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from site_scripts.paths import ROOT
from tests.comparison.cases import every_case
from tests.comparison.differences import differences


def _export(commit, folder):
    archive = subprocess.run(["git", "archive", commit, "calc"], cwd=ROOT, check=True, stdout=subprocess.PIPE).stdout
    with tarfile.open(fileobj=BytesIO(archive)) as files:
        files.extractall(folder)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("commit", nargs="?", default="HEAD")
    parser.add_argument("--cases", type=Path, help="a JSON list of further cases, as in tests/reference/data")
    options = parser.parse_args()
    cases = every_case(json.loads(options.cases.read_text(encoding="utf-8")) if options.cases else ())
    with TemporaryDirectory() as before:
        _export(options.commit, before)
        found = differences(cases, Path(before), ROOT)
    print(*found, f"{len(found)} differences in {len(cases)} cases.", sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    raise SystemExit(main())
