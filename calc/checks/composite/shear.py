"""The shear that the moment diagram needs, against the steel section alone."""

from calc.checks.beam_column.implied_shear import shear_limit
from calc.codes.common.beam_column.actions import Actions, diagram_shear
from calc.codes.common.bending import BendingAxis
from calc.codes.common.composite.column import Column
from calc.codes.common.strength import NOT_SATISFIED, SATISFIED, Method
from calc.codes.registry import Code
from calc.core.dimensions import FORCE, Force, Quantity
from calc.core.formula import condition
from calc.core.text import Text
from calc.core.working import givens, heading
from calc.mechanics.column import Steel

_SHEAR = Text("Shear, with bending about {axis}", "Geser, bersama lentur terhadap sumbu {axis}")
_FORCES = Text(
    "From the moment diagram, and the steel section's strength as in the shear calculator",
    "Dari diagram momen, dan kekuatan profil baja menurut kalkulator shear",
)
_TOO_MUCH = Text(
    "The moments about {axis} need a shear of {V}, and the steel section carries {Vc}. "
    "The shear strength of the concrete and ties is not implemented, so it is not counted.",
    "Momen terhadap sumbu {axis} menimbulkan gaya geser {V}, sedangkan profil baja memikul {Vc}. "
    "Kekuatan geser beton dan sengkang belum tersedia, sehingga tidak diperhitungkan.",
)


@condition(Text("Shear in the steel section", "Geser pada profil baja"), SATISFIED, NOT_SATISFIED)
def steel_carries(Vr: Force, Vc: Force) -> bool:
    return Vr <= Vc


def unmet_in_shear(code: Code, method: Method, column: Column, actions: Actions) -> tuple[Text, ...]:
    steel, found = Steel(column.materials.Fy, column.materials.E, code.G), []
    shears: dict[BendingAxis, float] = {"x": diagram_shear(actions.x), "y": diagram_shear(actions.y)}
    for axis, Vr in shears.items():
        if not Vr:
            continue
        Vc = shear_limit(code, method, column.section.steel, steel, axis)
        heading(_SHEAR.fill(axis=axis))
        givens(_FORCES, ("Vr", Vr, FORCE), ("Vc", Vc, FORCE))
        if not steel_carries(Vr, Vc):
            found.append(_TOO_MUCH.fill(axis=axis, V=Quantity(Vr, FORCE), Vc=Quantity(Vc, FORCE, rounds_down=True)))
    return tuple(found)
