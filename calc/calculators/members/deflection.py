"""`deflection`: a span's deflection from its end and midspan moments, against a fraction of the span."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import NamedTuple

from calc.calculators.declaration import Calculator, Choice, Doubt, Number, Values
from calc.calculators.declaration.doubts import Results
from calc.calculators.inputs import member, wall
from calc.calculators.members.section import state_properties
from calc.calculators.members.shear.run import AXIS
from calc.calculators.outputs import demand
from calc.calculators.outputs.caveats import CAVEATS, caveat, with_caveats
from calc.core.conditions import Answer, Question
from calc.core.dimensions import LENGTH, MOMENT, RATIO, SIZE, Length, Quantity, Ratio, Size, Utilisation
from calc.core.errors import MissingInput, NotCovered
from calc.core.figures import Axis, Curve, Mark, Plot, Point
from calc.core.formula import formula, variant
from calc.core.result import Outcome, Output
from calc.core.text import Term, Text, verbatim
from calc.core.working import NO_STANDARD, assume, givens, heading, remark, under
from calc.mechanics import deflection
from calc.mechanics.moment_diagram import MomentDiagram

_POINTS = 40
# An analysis leaves a small moment at a tip, from a fascia or an offset load.
_FREE_TIP = 0.1
_USUAL_LIMITS = (120, 150, 180, 200, 240, 250, 300, 360, 400, 480, 500, 600, 800, 1000)

_DEFLECTION = Text("Deflection", "Lendutan")
_GREATEST = Text("Greatest deflection", "Lendutan terbesar")
_ALLOWED = Text("Allowed deflection", "Lendutan izin")
_LEVEL = Text("Where the slope is zero, as a fraction of the span", "Letak kemiringan nol, sebagai bagian bentang")
_SHAPE = Text("Deflected shape", "Bentuk lendutan")
_POSITION = Text("Distance from end 1", "Jarak dari ujung 1")
_UPWARDS = Text("Displacement, upwards positive", "Perpindahan, positif ke atas")
_NO_MOMENT = Text("Give at least one of M1, Mmid and M2.", "Isikan paling sedikit satu dari M1, Mmid, dan M2.")
_SKEW = Text(
    "The principal axes of this section are inclined, so it deflects sideways too. That is not covered.",
    "Sumbu utama profil ini miring, sehingga profil juga melendut ke samping. Hal itu tidak dicakup.",
)
_UNLOADED = Text(
    "Mmid was not given, so no load is taken between the ends, not even the beam's own weight.",
    "Mmid tidak diisi, sehingga dianggap tidak ada beban di antara kedua ujung, termasuk berat sendiri balok.",
)
_NO_CANTILEVER = Text(
    "the span is supported at both ends: its moments look like a cantilever's",
    "bentang ditumpu di kedua ujung: momennya menyerupai momen kantilever",
)
_SUPPORTED = Text("The span is supported at both ends.", "Bentang ditumpu di kedua ujung.")
_FIXED = Text(
    "End {end} is fixed and does not rotate. A back span or a column that turns adds to the deflection.",
    "Ujung {end} terjepit dan tidak berotasi. Rotasi bentang belakang atau kolom menambah lendutan.",
)
_ALLOWED_AS = Text("Allowed deflection, L/{n}", "Lendutan izin, L/{n}")
_ASSUMED = (
    Text(
        "The moments are at service level, and any load on the span is spread evenly.",
        "Momen berasal dari beban layan, dan beban pada bentang dianggap terbagi rata.",
    ),
    Text(
        "The span is elastic. Shear deformation, axial force and camber are left out, and strength is not checked.",
        "Bentang bersifat elastis. Deformasi geser, gaya aksial, dan lawan lendut "
        "diabaikan, dan kekuatan tidak diperiksa.",
    ),
)

SPAN = replace(member.L, label=Text("Span", "Bentang"), help=None, zero=False, required=True)
M1 = Number(
    "M1",
    Text("Moment at end 1", "Momen di ujung 1"),
    MOMENT,
    least=-1e12,
    greatest=1e12,
    default=0.0,
    help=Text(
        "At service level. Sagging is positive, so a hogging end moment is negative.",
        "Akibat beban layan. Momen lapangan positif, sehingga momen tumpuan bertanda negatif.",
    ),
)
MMID = replace(
    M1,
    name="Mmid",
    label=Text("Moment at midspan", "Momen di tengah bentang"),
    default=None,
    help=Text("Leave it out if the span carries no load.", "Kosongkan jika tidak ada beban pada bentang."),
)
M2 = replace(M1, name="M2", label=Text("Moment at end 2", "Momen di ujung 2"), help=None)
SUPPORTS = Choice(
    "supports",
    Text("Supports", "Tumpuan"),
    [
        Term("both-ends", Text("Supported at both ends", "Ditumpu di kedua ujung")),
        Term("cantilever", Text("Cantilever", "Kantilever")),
    ],
    help=Text(
        "Both ends unless given. A cantilever is fixed at the end with the greater moment.",
        "Kedua ujung jika tidak diisi. Kantilever terjepit di ujung yang momennya lebih besar.",
    ),
)
LIMIT = Number(
    "limit",
    Text("Limit: the span over", "Batas: bentang dibagi"),
    least=50,
    greatest=5000,
    default=360.0,
    words={f"l/{n}": float(n) for n in _USUAL_LIMITS},
    help=Text("360 stands for L/360.", "360 berarti L/360."),
)


@formula("delta_a", _ALLOWED)
def allowed_deflection(L: Length, n: Ratio) -> Size:
    return L / n


@formula("delta_max", _GREATEST, delta="δ_ξ")
def greatest_deflection(delta: Size) -> Size:
    return abs(delta)


@formula("delta_max / delta_a", Text("Deflection over its limit", "Lendutan dibagi batasnya"))
def deflection_ratio(delta_max: Size, delta_a: Size) -> Utilisation:
    return delta_max / delta_a


@formula("x", _POSITION, xi="ξ")
def position(xi: Ratio, L: Length) -> Length:
    return xi * L


def _shape(point_at: Callable[[float], Point], place: float, allowed: float) -> Plot:
    points = [point_at(step / _POINTS) for step in range(_POINTS + 1)]
    greatest = point_at(place)
    level = allowed if greatest[1] > 0 else -allowed
    curves = [Curve(_SHAPE, points), Curve(_ALLOWED, [(0.0, level), (points[-1][0], level)], dashed=True)]
    return Plot(_SHAPE, Axis(_POSITION, LENGTH), Axis(_UPWARDS, SIZE), curves, [Mark(_GREATEST, greatest)])


class _Bent(NamedTuple):
    """`place`, where the deflection is greatest, and the argument of `at` are fractions of the span from end 1."""

    at_midspan: float
    place: float
    at: Callable[[float], float]


def _between_supports(L: float, E: float, I: float, inertia: str, start: float, middle: float, end: float) -> _Bent:
    assume(_SUPPORTED)
    at_midspan = variant(deflection.midspan_deflection, I=inertia)(L, E, I, middle, start, end)
    M0, at = deflection.free_moment(middle, start, end), variant(deflection.deflection_at, I=inertia)
    place = deflection.place_of_greatest(MomentDiagram(start, end, middle))
    givens(_LEVEL, ("ξ", place, RATIO))
    return _Bent(at_midspan, place, lambda xi: at(xi, deflection.weighted_moment(start, xi, end, M0), L, E, I))


def _as_cantilever(L: float, E: float, I: float, inertia: str, start: float, middle: float, end: float) -> _Bent:
    is_mirrored = abs(end) > abs(start)
    fixed, tip = (end, start) if is_mirrored else (start, end)
    assume(_FIXED.fill(end="2" if is_mirrored else "1"))
    M0, formula_at = deflection.free_moment(middle, start, end), variant(deflection.cantilever_deflection, I=inertia)

    def at(xi: float) -> float:
        return formula_at(1 - xi if is_mirrored else xi, L, E, I, fixed, tip, M0)

    at_midspan = variant(formula_at, "delta_mid", deflection.AT_MIDSPAN)(0.5, L, E, I, fixed, tip, M0)
    reach = deflection.place_of_greatest_in_cantilever(fixed, tip, M0)
    return _Bent(at_midspan, 1 - reach if is_mirrored else reach, at)


def _ask_if_cantilever(values: Values, _: Results) -> Iterator[Question]:
    """A cantilever's moment keeps its sign, and dies away towards the tip."""
    tip, fixed = sorted((values[M1], values[M2]), key=abs)
    middle = values.get(MMID)
    if fixed and abs(tip) <= _FREE_TIP * abs(fixed) and (middle is None or 0 <= middle / fixed <= 1):
        both, cantilever = (Answer(option.label, {SUPPORTS.name: option.key}) for option in SUPPORTS.options)
        yield Question(_NO_CANTILEVER, both, cantilever)


@with_caveats
def check_deflection(values: Values) -> Outcome:
    if not any(map(values.given, (M1, MMID, M2))):
        raise MissingInput(_NO_MOMENT, MMID.name)
    if values[member.SECTION].Ixy:
        raise NotCovered(_SKEW, member.SECTION.name)
    under(member.code_of(values).standard)
    heading(member.MEMBER)
    remark(verbatim(values[member.SECTION].name))
    section, inertia = wall.design_section(values), f"I{values[AXIS]}"
    under(NO_STANDARD)
    state_properties(section, inertia)
    for assumption in _ASSUMED:
        assume(assumption)
    L, E, I, start, end = values[SPAN], values[member.E], getattr(section, inertia), values[M1], values[M2]

    heading(_DEFLECTION)
    middle = values[MMID] if values.given(MMID) else deflection.mean_moment(start, end)
    if not values.given(MMID):
        caveat("no-span-load", _UNLOADED)
    solve = _as_cantilever if values.get(SUPPORTS) == "cantilever" else _between_supports
    at_midspan, place, deflection_at = solve(L, E, I, inertia, start, middle, end)
    x, greatest = position(place, L), greatest_deflection(deflection_at(place))

    heading(demand.CHECK)
    allowed = allowed_deflection(L, values[LIMIT])
    found = {"deflection": abs(at_midspan), "deflection_max": greatest, "x_max": x, "allowed": allowed}
    return Outcome(
        found | {"ratio": deflection_ratio(greatest, allowed)},
        figures=lambda: [_shape(lambda xi: (xi * L, -deflection_at(xi)), place, allowed)],
        labels={"allowed": _ALLOWED_AS.fill(n=Quantity(values[LIMIT], RATIO, 4))},
    )


CALCULATOR = Calculator(
    name="deflection",
    title=Text("Deflection of a span", "Lendutan suatu bentang"),
    summary=Text(
        "The deflection of a span from its end and midspan moments, and the greatest against a limit.",
        "Lendutan bentang dari momen ujung dan momen tengahnya, dan nilai terbesarnya terhadap batas.",
    ),
    inputs=[
        replace(
            member.CODE,
            advanced=True,
            help=Text(
                "It sets only E and a tube's design wall.", "Hanya menentukan E dan tebal desain dinding tabung."
            ),
        ),
        member.SECTION,
        wall.WALL,
        AXIS,
        member.E,
        SPAN,
        SUPPORTS,
        M1,
        MMID,
        M2,
        LIMIT,
    ],
    outputs=[
        Output("deflection_max", _GREATEST, SIZE, headline=True),
        demand.RATIO,
        Output("allowed", _ALLOWED, SIZE, headline=True),
        CAVEATS,
        Output("deflection", deflection.AT_MIDSPAN, SIZE),
        Output("x_max", Text("Place of the greatest, from end 1", "Letak lendutan terbesar, dari ujung 1"), LENGTH),
    ],
    function=check_deflection,
    example={"section": "WF 300x150x6.5x9", "L": "7 m", "M1": "-90 kN*m", "Mmid": "45 kN*m", "M2": "0 kN*m"},
    doubts=[Doubt(lambda values: not values.given(SUPPORTS), _ask_if_cantilever)],
)
