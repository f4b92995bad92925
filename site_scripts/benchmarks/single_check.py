"""Time one W-shape check, without its working, beside the same check in pyaisc360."""

from collections.abc import Callable, Iterator
from math import isclose
from timeit import timeit
from types import SimpleNamespace

from pyaisc360 import A992, chapter_e
from pyaisc360.chapter_b import AxialElement

from calc.codes.aisc360 import AISC360_16, compressive_strength
from calc.core.text import Style
from calc.core.units import INCH, KSI
from calc.mechanics.column import Lengths, Steel
from calc.sections import Section, find_section
from site_scripts.benchmarks import Figure

_ROUNDS, _CALLS = 25, 2_000
_SECTION, _FY, _LX, _LY = "W14X90", 50.0, 360.0, 180.0


def slender_elements(found: Section) -> list[chapter_e.SlenderElement]:
    kinds = (AxialElement.ROLLED_I_FLANGE, AxialElement.I_WEB)
    return [
        chapter_e.SlenderElement(plate.name.render(Style()), kind, plate.b / INCH, plate.t / INCH, plate.copies)
        for plate, kind in zip(found.plates, kinds, strict=True)
    ]


def _ours() -> Callable[[], float]:
    section, steel = find_section(_SECTION), Steel(_FY * KSI, 29_000 * KSI, 11_200 * KSI)

    def check() -> float:
        return compressive_strength(section, steel, Lengths(_LX * INCH, _LY * INCH, _LY * INCH), AISC360_16).capacity

    return check


def _theirs() -> Callable[[], float]:
    """The same limit states: both axes, and the slenderness of the flanges and the web."""
    found = find_section(_SECTION)
    section = SimpleNamespace(Ag=found.A / INCH**2, rx=found.rx / INCH, ry=found.ry / INCH)
    elements = slender_elements(found)

    def check() -> float:
        member = chapter_e.CompressionMember(section, A992, _LX, _LY, elements=elements)
        return float(chapter_e.compressive_strength(member).available) * KSI * INCH**2

    return check


def measure() -> Iterator[Figure]:
    checks = {"calc": _ours(), "pyaisc360": _theirs()}
    if not isclose(checks["calc"](), checks["pyaisc360"](), rel_tol=1e-6):
        raise SystemExit("The two do not agree on the strength, so their times cannot be compared.")
    # Alternating rounds and the least of each keep other work on the machine out of the ratio.
    rounds = [{name: timeit(check, number=_CALLS) for name, check in checks.items()} for _ in range(_ROUNDS)]
    seconds = {name: min(times[name] for times in rounds) / _CALLS for name in checks}
    ratio = seconds["calc"] / seconds["pyaisc360"]
    detail = " and ".join(f"{each * 1e6:.1f} µs" for each in seconds.values())
    yield Figure("One W-shape check, over pyaisc360's", ratio, 0.5, detail)
