"""Run as a script beside any version of `calc`: answers a JSON list of cases with a line of JSON for each.

It uses public names alone, since the rest may differ between versions.
"""

import io
import json
import sys
from pathlib import Path

import calc
from calc.cli import main


def _calculation(name, inputs):
    try:
        result = calc.run(name, **inputs)
        indonesian = calc.run(name, lang="id", **inputs)
    except calc.InputError as error:
        return {"refusal": f"{type(error).__name__}, {error.field}: {error}"}
    return {
        "data": json.dumps(result.to_dict(), indent=0, ensure_ascii=False),
        "text": result.to_text(),
        "sheet": indonesian.to_html_report(date="1 May 2026").replace("><", ">\n<"),
    }


def _command(words, stdin):
    streams = sys.stdin, sys.stdout, sys.stderr
    sys.stdin = io.TextIOWrapper(io.BytesIO(stdin.encode()))
    sys.stdout = sys.stderr = printed = io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True)
    try:
        return {"status": str(main(words)), "printed": printed.buffer.getvalue().decode()}
    finally:
        sys.stdin, sys.stdout, sys.stderr = streams


def answer(case):
    if "command" in case:
        return _command(case["command"], case.get("stdin", ""))
    return _calculation(case["calculator"], case["inputs"])


if __name__ == "__main__":
    assert Path(calc.__file__).is_relative_to(Path.cwd()), f"{calc.__file__} is not the version that was asked for"
    for each in json.loads(Path(sys.argv[1]).read_text(encoding="utf-8")):
        print(json.dumps(answer(each)), flush=True)
