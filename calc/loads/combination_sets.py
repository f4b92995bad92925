"""Whole sets of combinations, with wind and earthquake in both directions."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from itertools import combinations as subsets

from calc.core.working import Citation, Standard, Unconfirmed
from calc.loads.combinations import SNI1727_2020, Combination, Method

ANALISIS_DAN_DISAIN = Standard("Analisis dan Disain")

# The standards whose factors each set has. From ASCE 7-10 on, wind is at strength level and they are the same.
SAME_AS = {
    "sni1727-2020": ("SNI 1727:2020", "SNI 1727:2013", "ASCE 7-22", "ASCE 7-16", "ASCE 7-10"),
    "lrfd-1993": ("AISC LRFD 1993",),
}

_ROOF_LOADS = ("Lr", "R")
_REVERSIBLE = ("W", "E")

# The load without which a combination adds nothing to the others, and the combination's factors.
Rule = tuple[str, Mapping[str, float]]


def _strength(f: float, roof_loads: Sequence[str]) -> list[Rule]:
    return [
        ("D", {"D": 1.4}),
        *(("L", {"D": 1.2, "L": 1.6, X: 0.5}) for X in roof_loads),
        *((X, {"D": 1.2, X: 1.6, **companion}) for X in roof_loads for companion in ({"L": f}, {"W": 0.5})),
        *(("W", {"D": 1.2, "W": 1.0, "L": f, X: 0.5}) for X in roof_loads),
        ("W", {"D": 0.9, "W": 1.0}),
    ]


def _strength_with_earthquake(leading: str, f: float, Ev: float, rho: float) -> list[Rule]:
    return [(leading, {"D": 1.2 + Ev, "E": rho, "L": f}), (leading, {"D": 0.9 - Ev, "E": rho})]


def _allowable(roof_loads: Sequence[str]) -> list[Rule]:
    return [
        ("D", {"D": 1.0}),
        ("L", {"D": 1.0, "L": 1.0}),
        *((X, {"D": 1.0, X: 1.0}) for X in roof_loads),
        *((X, {"D": 1.0, "L": 0.75, X: 0.75}) for X in roof_loads),
        ("W", {"D": 1.0, "W": 0.6}),
        *(("W", {"D": 1.0, "L": 0.75, "W": 0.45, X: 0.75}) for X in roof_loads),
        ("W", {"D": 0.6, "W": 0.6}),
    ]


def _allowable_with_earthquake(leading: str, Ev: float, rho: float) -> list[Rule]:
    return [
        (leading, {"D": 1 + 0.7 * Ev, "E": 0.7 * rho}),
        (leading, {"D": 1 + 0.525 * Ev, "L": 0.75, "E": 0.525 * rho}),
        (leading, {"D": 0.6 - 0.7 * Ev, "E": 0.7 * rho}),
    ]


def _written_out(rules: Iterable[Rule], citation: Citation, present: Collection[str]) -> Iterator[Combination]:
    for leading, factors in rules:
        if leading in present:
            for sign in (1, -1):
                signed = {load: sign * value if load in _REVERSIBLE else value for load, value in factors.items()}
                yield Combination({load: value for load, value in signed.items() if load in present}, citation)


def _distinct(found: Iterable[Combination]) -> list[Combination]:
    return list({frozenset(each.factors.items()): each for each in found}.values())


def sni1727_2020(
    method: Method, present: Collection[str], *, SDS: float = 0.0, rho: float = 1.0, half_live: bool = False
) -> list[Combination]:
    """For the loads that are `present`. E is the horizontal effect: the vertical one, 0.2 SDS D, goes into D."""
    f, Ev = 0.5 if half_live else 1.0, 0.2 * SDS
    roof_loads = [load for load in _ROOF_LOADS if load in present] or ["Lr"]
    # The vertical effect acts on a member that feels nothing of the horizontal one, such as a middle column.
    leading = "D" if Ev and "D" in present else "E"
    if method == "lrfd":
        basic, seismic = _strength(f, roof_loads), _strength_with_earthquake(leading, f, Ev, rho)
        parts = (basic, "2.3.1"), (seismic, Unconfirmed("2.3.6"))
    else:
        basic, seismic = _allowable(roof_loads), _allowable_with_earthquake(leading, Ev, rho)
        parts = (basic, "2.4.1"), (seismic, Unconfirmed("2.4.5"))
    return _distinct(
        each for rules, clause in parts for each in _written_out(rules, Citation(SNI1727_2020, clause), present)
    )


def lrfd_1993(present: Collection[str]) -> list[Combination]:
    """As the thesis chapter Analisis dan Disain combines D, L and the earthquake of SNI 03-1726-2002."""
    rules: list[Rule] = [
        ("D", {"D": 1.4}),
        ("L", {"D": 1.2, "L": 1.6}),
        ("E", {"D": 1.2, "L": 0.5, "E": 1.0}),
        ("E", {"D": 0.9, "E": 1.0}),
    ]
    return _distinct(_written_out(rules, Citation(ANALISIS_DAN_DISAIN, "5.1.2"), present))


def _with_loads_absent(combination: Combination) -> Iterator[Combination]:
    variable = [load for load in combination.factors if load != "D"]
    for count in range(1, len(variable) + 1):
        for absent in subsets(variable, count):
            if factors := {load: value for load, value in combination.factors.items() if load not in absent}:
                yield combination._replace(factors=factors)


def with_relieving_loads_absent(
    listed: Sequence[Combination], effects: Iterable[Mapping[str, float]]
) -> list[Combination]:
    """Adds a combination less some variable loads wherever that gives an effect a greater size of either sign."""
    candidates = [*listed, *(fewer for each in listed for fewer in _with_loads_absent(each))]
    worst = []
    for loads in effects:
        for sign in (1, -1):
            sizes = [sign * each.applied_to(loads) for each in candidates]
            if max(sizes) > 0:
                worst.append(candidates[sizes.index(max(sizes))])
    return _distinct([*listed, *worst])
