"""The inputs that describe a member between its lateral braces."""

from calc.calculators.declaration import Number, Switch, Values
from calc.calculators.inputs import member
from calc.calculators.inputs.slips import query_at
from calc.codes.common.bending import Span
from calc.codes.common.moment_gradient import GRADIENT
from calc.core.dimensions import LENGTH
from calc.core.text import Text


def has_kip_stress(values: Values) -> bool:
    return member.code_of(values).flexure.has_kip_stress


def has_gradient_factor(values: Values) -> bool:
    return member.code_of(values).flexure.gradient is not None


LB = Number(
    "Lb",
    Text("Unbraced length", "Panjang tak terbreis"),
    LENGTH,
    least=50,
    greatest=200_000,
    zero=True,
    help=Text(
        "Between the points where the compression flange is held sideways. Zero means braced throughout.",
        "Antara titik-titik tempat sayap tekan ditahan ke samping. Nol berarti terbreis penuh.",
    ),
    hint=query_at("Lb"),
)
CB = Number(
    "Cb",
    GRADIENT,
    least=0.5,
    greatest=5,
    help=Text(
        "From the moment diagram unless given; 1 when there is none. Give 1 for a cantilever with a free tip.",
        "Dari diagram momen jika tidak diisi; 1 bila tidak ada diagram. Isikan 1 untuk kantilever berujung bebas.",
    ),
    applies=has_gradient_factor,
)
BETA_STAR = Number(
    "beta_star",
    Text("End restraint, β*", "Kekangan ujung, β*"),
    least=0,
    greatest=1.3,
    help=Text(
        "PPBBG only, for a statically indeterminate beam: the sum of its end moments over twice the fixed-end moment. "
        "Leave it out for a determinate one.",
        "Hanya PPBBG, untuk balok statis tak tentu: jumlah momen ujungnya dibagi dua kali momen jepit. "
        "Kosongkan untuk balok statis tertentu.",
    ),
    advanced=True,
    applies=has_kip_stress,
)
STIFFENED = Switch(
    "stiffened",
    Text("Web stiffened at the supports", "Badan berpengaku samping di perletakan"),
    help=Text(
        "PPBBG only: without such stiffeners the kip stress has a further limit.",
        "Hanya PPBBG: tanpa pengaku samping, tegangan kip mendapat batas tambahan.",
    ),
    applies=has_kip_stress,
)
KIP_INPUTS = (BETA_STAR, STIFFENED)


def span_of(values: Values, Lb: float, Cb: float, compression: float = 0.0) -> Span:
    return Span(
        Lb=Lb,
        Cb=Cb,
        compression=compression,
        beta_star=values.get(BETA_STAR),
        stiffened_at_supports=values.get(STIFFENED) == "yes",
    )
