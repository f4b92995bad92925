"""The inputs of `flexure`: the axis, the bracing, and the moment or its diagram."""

from dataclasses import replace

from calc.calculators.declaration import Choice, Number, Values
from calc.calculators.inputs import member, span
from calc.codes.common.beam import Form, beam_of
from calc.codes.common.bending import BendingAxis
from calc.codes.flexure import needs_unbraced_length
from calc.core.dimensions import MOMENT
from calc.core.text import Term, Text
from calc.core.working import warn
from calc.mechanics.moment_diagram import MomentDiagram

_GREATEST_MOMENT = 1e12

_END_IS_ZERO = Text("{name} was not given, and is taken as zero.", "{name} tidak diisi, sehingga dianggap nol.")
_DIAGRAM_IS_LARGER = Text(
    "The moment diagram peaks above M, so its peak is the demand.",
    "Puncak diagram momen melebihi M, sehingga puncak itulah yang dipakai sebagai beban.",
)


def axis_of(values: Values) -> BendingAxis:
    return "y" if values[AXIS] == "y" else "x"


def buckles_laterally(values: Values) -> bool:
    return needs_unbraced_length(member.code_of(values), values[member.SECTION], axis_of(values))


def length_counts(values: Values) -> bool:
    """ASD 1989 also asks for the length before it calls a tube compact, about either axis."""
    is_hollow = beam_of(values[member.SECTION], axis_of(values)).form is Form.HOLLOW
    return buckles_laterally(values) or (is_hollow and member.code_of(values).flexure.length_always_counts)


def gradient_counts(values: Values) -> bool:
    rule = member.code_of(values).flexure
    if rule.gradient is None:
        return False
    return _is_open_about_x(values) if rule.length_always_counts else buckles_laterally(values)


def _is_open_about_x(values: Values) -> bool:
    return beam_of(values[member.SECTION], axis_of(values)).is_open and axis_of(values) == "x"


def _kips(values: Values) -> bool:
    return span.has_kip_stress(values) and _is_open_about_x(values)


AXIS = Choice(
    "axis",
    Text("Bending about", "Lentur terhadap"),
    [Term("x", Text("x axis", "Sumbu x")), Term("y", Text("y axis", "Sumbu y"))],
    default="x",
    help=Text("x is the strong axis of an I shape or channel.", "x adalah sumbu kuat profil I atau kanal."),
)
L = replace(
    member.L,
    help=Text("Stands for Lb when that is left out.", "Dipakai sebagai Lb bila Lb tidak diisi."),
    advanced=True,
    applies=length_counts,
)
LB = replace(span.LB, applies=length_counts, fallback=lambda values: values.get(L))
CB = replace(span.CB, applies=gradient_counts)
KIP_INPUTS = (replace(span.BETA_STAR, applies=_kips), replace(span.STIFFENED, applies=_kips))
M = Number(
    "M",
    Text("Moment", "Momen"),
    MOMENT,
    least=-_GREATEST_MOMENT,
    greatest=_GREATEST_MOMENT,
    help=Text(
        "The greatest moment, of either sign. Or give the diagram; or neither, to get the strength alone.",
        "Momen terbesar, bertanda apa pun. Atau isikan diagramnya; atau kosongkan keduanya untuk kekuatannya saja.",
    ),
    hint=member.load_level,
)
M1 = replace(
    M,
    name="M1",
    label=Text("Moment at one brace", "Momen di satu titik breis"),
    help=Text(
        "An ordinate of the moment diagram: M1 and M2 of one sign mean single curvature. Either may be the larger.",
        "Ordinat diagram momen: M1 dan M2 yang bertanda sama berarti kurvatur tunggal. Mana pun boleh lebih besar.",
    ),
    hint=None,
)
MMID = replace(
    M1,
    name="Mmid",
    label=Text("Moment midway", "Momen di tengah"),
    help=Text(
        "Makes the diagram the parabola of an evenly spread load. Leave it out for a straight line.",
        "Menjadikan diagramnya parabola beban merata. Kosongkan untuk garis lurus.",
    ),
)
M2 = replace(M1, name="M2", label=Text("Moment at the other brace", "Momen di titik breis lainnya"))


def diagram_of(values: Values) -> MomentDiagram | None:
    if not any(map(values.given, (M1, MMID, M2))):
        return None
    if values.given(M1) != values.given(M2):
        warn(_END_IS_ZERO.fill(name=(M2 if values.given(M1) else M1).name))
    return MomentDiagram(values.get(M1) or 0.0, values.get(M2) or 0.0, values.get(MMID))


def demand_of(values: Values, diagram: MomentDiagram | None) -> float | None:
    given = values.get(M)
    if diagram is None:
        return None if given is None else abs(given)
    if given is not None and diagram.peak > abs(given) * (1 + 1e-9):
        warn(_DIAGRAM_IS_LARGER)
    return max(abs(given or 0.0), diagram.peak)
