"""python3 -m site_scripts serve | build | test | bench"""

import argparse
import os
import sys
from importlib import import_module
from pathlib import Path

from site_scripts import environment
from site_scripts.paths import ROOT


def _from_here(typed: str) -> str:
    """The command runs in the project's root, which may not be where the path was typed."""
    name, separator, test = typed.partition("::")
    return f"{Path.cwd() / name}{separator}{test}"


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python3 -m site_scripts", description="Each command installs what it needs.")
    commands = parser.add_subparsers(dest="command", required=True)
    serve = commands.add_parser("serve", help="build the site and serve it on this machine")
    serve.add_argument("--port", type=int, default=8000)
    build = commands.add_parser("build", help="build the site")
    build.add_argument("--into", help="a folder other than site/")
    test = commands.add_parser("test", help="run the linters, the type checker and every test")
    test.add_argument("--quick", action="store_true", help="leave out the site, the browser and the slow tests")
    test.add_argument(
        "paths", nargs="*", type=_from_here, metavar="PATH", help="run only these folders, files or FILE::TEST"
    )
    bench = commands.add_parser("bench", help="run the benchmarks")
    bench.add_argument("--only", choices=["single_check", "batch", "browser"])
    return parser


def main() -> int:
    options = vars(_parser().parse_args())
    environment.prepare()
    if not environment.is_active():
        command = ["-m", "site_scripts", *sys.argv[1:]]
        if paths := options.get("paths"):
            command[2:] = ["test", *["--quick"] * options["quick"], *paths]
        if os.name == "nt":
            return environment.run_tool("python", *command)
        os.chdir(ROOT)
        os.execve(environment.PYTHON, [str(environment.PYTHON), *command], environment.variables())
    return int(import_module(f"site_scripts.{options.pop('command')}").main(**options))


if __name__ == "__main__":
    raise SystemExit(main())
