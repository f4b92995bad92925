"""The column curve of each code, drawn from the functions that the calculators use."""

from collections.abc import Callable
from math import inf, pi

from calc.codes.aisc360.compression import column_curve as aisc360
from calc.codes.aisc_asd1989 import compression as asd1989
from calc.codes.common.strength import ALLOWABLE_STRESS, CRITICAL_STRESS, SLENDERNESS, SLENDERNESS_LIMIT
from calc.codes.ppbbg1987 import compression as ppbbg1987
from calc.codes.registry import CODES
from calc.codes.sni2002 import compression as sni2002
from calc.core.dimensions import RATIO, STRESS
from calc.core.figures import Axis, Boundary, Curve, Plot, Point
from calc.core.text import Text, verbatim
from calc.mechanics.column import euler_stress

_FY = 240.0
_STEEL = CODES["sni1729-2020"].steel(_FY)
_ACROSS = Axis(SLENDERNESS, RATIO)
_TURNS_ELASTIC = Text("turns elastic", "mulai elastis")


def _sampled(stress: Callable[[float], float], first: int = 0) -> list[Point]:
    return [(ratio, stress(ratio)) for ratio in range(first, SLENDERNESS_LIMIT + 1, 2)]


def _euler(ratio: float) -> float:
    return euler_stress(_STEEL.E, ratio) if ratio else inf


def _aisc360(ratio: float) -> float:
    return aisc360.critical_stress(_FY, _euler(ratio))


def against_euler() -> Plot:
    return Plot(
        Text("The column curve and the ideal column, Fy = 240 MPa", "Kurva kolom dan kolom ideal, Fy = 240 MPa"),
        _ACROSS,
        Axis(Text("Stress", "Tegangan"), STRESS),
        [
            Curve(CRITICAL_STRESS, _sampled(_aisc360)),
            Curve(
                Text("Yield, then Euler", "Leleh, lalu Euler"),
                _sampled(lambda ratio: min(_FY, _euler(ratio))),
                dashed=True,
            ),
        ],
        boundaries=[Boundary(_TURNS_ELASTIC, pi * (2.25 * _STEEL.E / _FY) ** 0.5)],
    )


def sni_2002_and_2020() -> Plot:
    def by_omega(ratio: float) -> float:
        omega = sni2002.buckling_factor(sni2002.slenderness_parameter(ratio, _FY, _STEEL.E))
        return sni2002.critical_stress(_FY, omega)

    return Plot(
        Text("Critical stress before φ is applied, fy = 240 MPa", "Tegangan kritis sebelum dikalikan φ, fy = 240 MPa"),
        _ACROSS,
        Axis(CRITICAL_STRESS, STRESS),
        [
            Curve(verbatim(CODES["sni1729-2002"].name), _sampled(by_omega)),
            Curve(verbatim(CODES["sni1729-2020"].name), _sampled(_aisc360), dashed=True),
        ],
    )


def allowable_stresses() -> Plot:
    def by_omega(ratio: float) -> float:
        relative = ppbbg1987.relative_slenderness(ratio, ppbbg1987.limiting_slenderness(_STEEL.E, _FY))
        return ppbbg1987.buckling_stress(ppbbg1987.basic_stress(_FY), ppbbg1987.buckling_factor(relative))

    return Plot(
        Text(
            "The two allowable-stress codes on one steel: yield at 240 MPa, E = 200 GPa",
            "Dua peraturan tegangan izin untuk baja yang sama: leleh 240 MPa, E = 200 GPa",
        ),
        _ACROSS,
        Axis(ALLOWABLE_STRESS, STRESS),
        [
            Curve(verbatim(CODES["ppbbg-1987"].name), _sampled(by_omega)),
            Curve(
                verbatim(CODES["aisc-asd-1989"].name),
                _sampled(lambda ratio: asd1989.allowable_stress(ratio, _STEEL)),
                dashed=True,
            ),
        ],
    )
