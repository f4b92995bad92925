"""Which lines of the provisions each test runs, and for how long. Kept in pytest's cache until the test changes."""

import linecache
import os
import time

from coverage import Coverage

from tests.mutation.trial import first_failure, forked

PACKAGES = ["calc/codes", "calc/checks", "calc/loads"]


def _measure(items):
    coverage, seconds = Coverage(data_file=None, include=[f"{each}/*" for each in PACKAGES], config_file=False), {}
    with coverage.collect():
        for item in items:
            coverage.switch_context(item.nodeid)
            start = time.process_time()
            if not first_failure([item]):
                seconds[item.nodeid] = time.process_time() - start
    data, lines = coverage.get_data(), {name: {} for name in seconds}
    for path in data.measured_files():
        for number, names in data.contexts_by_lineno(path).items():
            for name in lines.keys() & names:
                lines[name].setdefault(os.path.relpath(path), []).append(linecache.getline(path, number).strip())
    return {name: {"seconds": seconds[name], "lines": lines[name]} for name in seconds}


def reach_of(items, cache):
    known = cache.get("mutation/reach", {})
    new = [item for item in items if known.get(item.nodeid, {}).get("stamp") != item.path.stat().st_mtime]
    measured = forked(_measure, new) if new else {}
    if failing := [item.nodeid for item in new if item.nodeid not in measured]:
        raise SystemExit(f"These tests fail without any mutant: {failing[:5]}")
    known |= {item.nodeid: measured[item.nodeid] | {"stamp": item.path.stat().st_mtime} for item in new}
    cache.set("mutation/reach", known)
    return known
