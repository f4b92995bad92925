"""A load combination, and each standard's combinations of dead and live load."""

from collections.abc import Mapping, Sequence
from functools import cache
from typing import Literal, NamedTuple

from calc.core.errors import NotCovered, quoted
from calc.core.text import Text
from calc.core.working import Citation, Standard, Unconfirmed

Method = Literal["lrfd", "asd"]

SNI1727_2020 = Standard("SNI 1727:2020")

_NO_COMBINATIONS = Text(
    "No load combinations are known for {code} with the method {method}.",
    "Tidak ada kombinasi beban yang dikenal untuk {code} dengan metode {method}.",
)


class Combination(NamedTuple):
    """`factors` are by load symbol: D, L, Lr, R, W, E. A load that takes no part is absent."""

    factors: Mapping[str, float]
    citation: Citation

    @property
    def name(self) -> Text:
        """Such as 1.2D + 1.6L, with a decimal comma in Indonesian."""
        terms = (
            f"{'−' if factor < 0 else '+'} {'' if abs(factor) == 1 else f'{abs(factor):.4g}'}{symbol}"
            for symbol, factor in self.factors.items()
        )
        written = " ".join(terms).removeprefix("+ ")
        return Text(written, written.replace(".", ","))

    def applied_to(self, loads: Mapping[str, float]) -> float:
        """The combined effect of service loads, by symbol. A load that is not given is zero."""
        return sum(factor * loads.get(symbol, 0.0) for symbol, factor in self.factors.items())


_GRAVITY_FACTORS: Mapping[Method, Sequence[Mapping[str, float]]] = {
    "lrfd": ({"D": 1.4}, {"D": 1.2, "L": 1.6}),
    "asd": ({"D": 1.0}, {"D": 1.0, "L": 1.0}),
}


# By the standard that they are in. SNI 1729 since 2015 and AISC 360 have none of their own, and refer to these.
_CLAUSES: Mapping[str, Mapping[Method, str]] = {
    "SNI 1727:2020": {"lrfd": "2.3.1", "asd": "2.4.1"},
    "SNI 1727:2013": {"lrfd": Unconfirmed("2.3.2"), "asd": Unconfirmed("2.4.1")},
    "SNI 03-1729-2002": {"lrfd": Unconfirmed("6.2.2")},
    "PPIUG 1983": {"asd": Unconfirmed("1.1")},
    "ASCE 7-22": {"lrfd": Unconfirmed("2.3.1"), "asd": Unconfirmed("2.4.1")},
    "ASCE 7-16": {"lrfd": "2.3.1", "asd": "2.4.1"},
    "ASCE 7-10": {"lrfd": "2.3.2", "asd": "2.4.1"},
    "ASCE 7-02": {"lrfd": Unconfirmed("2.3.2"), "asd": Unconfirmed("2.4.1")},
    "AISC LRFD 1993": {"lrfd": Unconfirmed("A4.1")},
    "AISC ASD 1989": {"asd": "A4.1"},
}


@cache
def gravity_combinations(standard: str, method: Method) -> Sequence[Combination]:
    """The combinations of dead load D and live load L in the standard of this name."""
    clause = _CLAUSES.get(standard, {}).get(method)
    if clause is None:
        raise NotCovered(_NO_COMBINATIONS.fill(code=quoted(standard), method=quoted(method)), "method")
    citation = Citation(Standard(standard), clause)
    return tuple(Combination(factors, citation) for factors in _GRAVITY_FACTORS[method])
