"""How twisting, and a load through one leg, lower the strength of shapes other than the I."""

from collections.abc import Callable

from calc.codes.aisc360.compression.single_angle import Truss, effective_slenderness
from calc.codes.common.strength import DESIGN_STRENGTH
from calc.codes.registry import CODES
from calc.core.dimensions import FORCE, LENGTH
from calc.core.figures import Axis, Curve, Plot, Point
from calc.core.text import Text
from calc.mechanics.column import Lengths, Slenderness, member_slenderness
from calc.sections import Section, find_section

_CODE = CODES["sni1729-2020"]
_BJ_37 = _CODE.steel(240)
_STEPS = 60
_AXES = Axis(Text("Length", "Panjang"), LENGTH), Axis(DESIGN_STRENGTH, FORCE)
_TITLE = Text("{section} in BJ 37, K = 1, to SNI 1729:2020", "{section} mutu BJ 37, K = 1, SNI 1729:2020")


def _strengths(
    section: Section, longest: float, adjusted: Callable[[Slenderness], Slenderness] = lambda pinned: pinned
) -> list[Point]:
    points: list[Point] = []
    for step in range(3, _STEPS + 1):
        L = longest * step / _STEPS
        slenderness = adjusted(member_slenderness(section, Lengths(L, L, L)))
        points.append((L, _CODE.strength_at(section, _BJ_37, slenderness, "lrfd").capacity))
    return points


def _cost_of_twisting(name: str, longest: float) -> Plot:
    section = find_section(name)
    held = _strengths(section, longest, lambda pinned: pinned._replace(Lcz=0))
    return Plot(
        _TITLE.fill(section=name),
        *_AXES,
        [
            Curve(Text("With twisting", "Dengan puntir"), _strengths(section, longest)),
            Curve(Text("Flexural buckling alone", "Tekuk lentur saja"), held, dashed=True),
        ],
    )


def tee() -> Plot:
    return _cost_of_twisting("T 125x125x6x9", 5000)


def king_cross() -> Plot:
    return _cost_of_twisting("KC 400x200x8x13", 20_000)


def angle() -> Plot:
    section, longest = find_section("L 75x75x6"), 3000

    def through_one_leg(truss: Truss) -> list[Point]:
        return _strengths(
            section,
            longest,
            lambda pinned: pinned._replace(effective=effective_slenderness(section, pinned.Lcz, "long", truss)),
        )

    return Plot(
        _TITLE.fill(section=section.name),
        *_AXES,
        [
            Curve(Text("One leg, planar truss", "Satu kaki, rangka bidang"), through_one_leg("planar")),
            Curve(Text("One leg, space truss", "Satu kaki, rangka ruang"), through_one_leg("space")),
            Curve(Text("At the centroid", "Di titik berat"), _strengths(section, longest), dashed=True),
        ],
    )
