"""python -m tests.mutation [PATH ...]: change each coefficient and comparison, and list what no test notices.

mutmut skips decorated functions, which every formula is. Needs fork, so not on Windows.
"""

import argparse
from collections import Counter
from pathlib import Path

import pytest

from tests.mutation.mutants import mutants_of
from tests.mutation.reach import PACKAGES, reach_of
from tests.mutation.trial import killer_of

HARMLESS = Path(__file__).with_name("harmless")


def harmless():
    """Survivors that change no result. In each file a line that starts with # gives the reason for those below it."""
    lines = (line for path in HARMLESS.glob("*.txt") for line in path.read_text(encoding="utf-8").splitlines())
    return {line for line in lines if line and not line.startswith("#")}


class Campaign:
    def __init__(self, mutants, resume):
        self.mutants, self.resume, self.counts = mutants, resume, Counter()

    def _tests_for(self, mutant, items, kills):
        def reaches(item):
            lines = self.reach[item.nodeid]["lines"]
            if mutant.is_in_function:
                return not set(mutant.statement).isdisjoint(lines.get(mutant.path, ()))
            # A constant may be read from any module of its package.
            return any(path.startswith(f"{Path(mutant.path).parent}/") for path in lines)

        def promise(item):
            reached = self.reach[item.nodeid]
            return -kills[item.nodeid], mutant.path not in reached["lines"], reached["seconds"]

        return sorted(filter(reaches, items), key=promise)

    def pytest_runtestloop(self, session):
        if session.testsfailed:
            raise SystemExit("The tests could not be collected.")
        cache, excused = session.config.cache, harmless()
        items = session.items
        self.reach = reach_of(items, cache)
        killed = cache.get("mutation/killed", {})
        for mutant in self.mutants:
            if mutant.is_in_function and not self._tests_for(mutant, items, Counter()):
                mutant = mutant._replace(is_in_function=False)  # It may run on import.
            if mutant.name not in excused and not (self.resume and killed.get(mutant.name)):
                file = mutant.name.partition(" | ")[0]
                kills = Counter(killer for name, killer in killed.items() if name.startswith(file))
                killed[mutant.name] = killer_of(mutant, self._tests_for(mutant, items, kills))
                cache.set("mutation/killed", killed)
            outcome = "harmless" if mutant.name in excused else "killed" if killed[mutant.name] else "survived"
            self.counts[outcome] += 1
            if outcome == "survived":
                print(f"{mutant.line:4}  {mutant.name}", flush=True)
        return True


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="*", default=PACKAGES, help="these packages, or modules in them")
    parser.add_argument("--tests", nargs="+", default=["tests"])
    parser.add_argument("--resume", action="store_true", help="skip the mutants that an earlier run killed")
    options = parser.parse_args()
    files = (file for path in map(Path, options.paths) for file in sorted(path.rglob("*.py")) or [path])
    campaign = Campaign([each for file in files for each in mutants_of(file.as_posix())], options.resume)
    pytest.main(["-qq", "-s", "--tb=no", "-m", "engineering", *options.tests], plugins=[campaign])
    print(", ".join(f"{campaign.counts[outcome]} {outcome}" for outcome in ("killed", "harmless", "survived")))
    return int(campaign.counts["survived"] > 0 or campaign.counts.total() < len(campaign.mutants))


if __name__ == "__main__":
    raise SystemExit(main())
