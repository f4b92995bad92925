"""The inputs that say how a single angle takes its load."""

from calc.calculators.declaration import Choice, Values
from calc.calculators.inputs import member
from calc.core.errors import NotCovered
from calc.core.text import Term, Text
from calc.sections import Angle

_NO_K = Text(
    "E5 already allows for the end restraint, so K must be 1.",
    "E5 sudah memperhitungkan kekangan ujung, sehingga K harus 1.",
)


def _is_angle(values: Values) -> bool:
    return isinstance(values[member.SECTION].shape, Angle)


CONNECTED_LEG = Choice(
    "connected_leg",
    Text("Loaded through", "Dibebani melalui"),
    [
        Term("long", Text("The long or an equal leg", "Kaki panjang atau kaki sama")),
        Term("short", Text("The short leg", "Kaki pendek")),
        Term("concentric", Text("The centroid", "Titik berat")),
    ],
    aliases={"equal": "long", "either": "long", "none": "concentric"},
    help=Text("For a single angle.", "Untuk siku tunggal."),
    applies=_is_angle,
)
TRUSS = Choice(
    "truss",
    Text("Truss", "Rangka batang"),
    [
        Term("planar", Text("Planar, or a lone member", "Bidang, atau batang tunggal")),
        Term("space", Text("Box or space", "Boks atau ruang")),
    ],
    aliases={"box": "space", "plane": "planar"},
    default="planar",
    help=Text("For a single angle loaded through one leg.", "Untuk siku tunggal yang dibebani melalui satu kaki."),
    applies=lambda values: _is_angle(values) and values.get(CONNECTED_LEG) != "concentric",
)


def as_stated(values: Values) -> tuple[str, str]:
    """The leg and the truss, each empty if it was not given."""
    return values.get(CONNECTED_LEG) or "", values[TRUSS] if values.given(TRUSS) else ""


def require_no_factor(values: Values) -> None:
    is_through_a_leg = _is_angle(values) and any(as_stated(values)) and values.get(CONNECTED_LEG) != "concentric"
    if is_through_a_leg and member.code_of(values).single_angle and (values[member.KX], values[member.KY]) != (1, 1):
        raise NotCovered(_NO_K, member.K.name)
