"""The method of LRFD 1993 and SNI 2002: the column is its steel section, with a modified Fy, E and r."""

from collections.abc import Callable
from typing import NamedTuple

from calc.codes.common import strength
from calc.codes.common.beam_column.amplification import Rigidity
from calc.codes.common.composite import approximate_moment, modified_limits
from calc.codes.common.composite.column import FC, Areas, Column, Resistance, areas_of
from calc.codes.common.composite.materials import MaterialLimits, within_limits
from calc.core.dimensions import Area, Ratio, Size, Stress
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.core.working import Unconfirmed, citing, heading
from calc.mechanics.column import Slenderness, slenderness_x, slenderness_y

PHI_C = 0.85
_ENCASED, _FILLED = (0.7, 0.6, 0.2), (1.0, 0.85, 0.4)

MODIFIED_YIELD = Text("Modified yield stress", "Tegangan leleh modifikasi")
MODIFIED_MODULUS = Text("Modified elastic modulus", "Modulus elastisitas modifikasi")
MODIFIED_RADIUS = Text("Modified radius of gyration", "Radius girasi modifikasi")


class Rules(NamedTuple):
    """`critical_stress` takes KL/rm, Fmy and Em, and gives its results by name, with "Fcr" among them."""

    materials: MaterialLimits
    concrete_modulus: Callable[[float, float], float]
    detailing: modified_limits.Limits
    critical_stress: Callable[[float, float, float], dict[str, float]]
    axial_clause: str
    transition_clause: str
    moment_clause: str


@formula("Fmy", MODIFIED_YIELD, fc=FC)
def modified_yield(Fy: Stress, c1: Ratio, Fyr: Stress, Asr: Area, As: Area, c2: Ratio, fc: Stress, Ac: Area) -> Stress:
    return Fy + c1 * Fyr * (Asr / As) + c2 * fc * (Ac / As)


@formula("Em", MODIFIED_MODULUS)
def modified_modulus(E: Stress, c3: Ratio, Ec: Stress, Ac: Area, As: Area) -> Stress:
    return E + c3 * Ec * (Ac / As)


@formula("r_mx", MODIFIED_RADIUS, r="rx", side="h")
def modified_radius_x(r: Size, side: Size) -> Size:
    return max(r, 0.3 * side)


@formula("EI_x", Text("Stiffness for moment amplification", "Kekakuan untuk amplifikasi momen"), rm="r_mx")
def stiffness_x(Em: Stress, As: Area, rm: Size) -> Rigidity:
    return Em * As * rm**2


modified_radius_y = variant(modified_radius_x, "r_my", r="ry", side="b")
stiffness_y = variant(stiffness_x, "EI_y", rm="r_my")
modified_slenderness_x = variant(slenderness_x, "Lcx / r_mx", r="r_mx")
modified_slenderness_y = variant(slenderness_y, "Lcy / r_my", r="r_my")
nominal_strength = variant(strength.nominal_strength, Ag="As")


def _modified(column: Column, areas: Areas) -> tuple[float, float]:
    Fy, E, fc, _, Fyr, Ec = column.materials
    c1, c2, c3 = _ENCASED if column.section.casing else _FILLED
    Fmy = modified_yield(Fy, c1, Fyr, areas.Asr, areas.As, c2, fc, areas.Ac)
    return Fmy, modified_modulus(E, c3, Ec, areas.Ac, areas.As)


def resistance(column: Column, rules: Rules) -> Resistance:
    materials = within_limits(column.materials, rules.materials, rules.concrete_modulus, rules.axial_clause)
    steel, casing, lengths = column.section.steel, column.section.casing, column.lengths
    areas = areas_of(column.section)
    # The walls are held to the yield stress that the steel has, not to the part of it that counts.
    unmet = modified_limits.unmet(column, areas, rules.detailing)
    column = column._replace(materials=materials)

    clause = rules.axial_clause if casing else Unconfirmed(rules.axial_clause)
    heading(Text("Modified properties", "Properti modifikasi"), clause)
    Fmy, Em = _modified(column, areas)
    rx, ry = steel.rx, steel.ry
    if casing:
        rx, ry = modified_radius_x(rx, casing[1]), modified_radius_y(ry, casing[0])
    EI = stiffness_x(Em, areas.As, rx), stiffness_y(Em, areas.As, ry)

    heading(strength.STRENGTH, rules.axial_clause)
    about_x, about_y = (modified_slenderness_x, modified_slenderness_y) if casing else (slenderness_x, slenderness_y)
    ratio, mode = strength.flexural_mode(Slenderness(about_x(lengths.x, rx), about_y(lengths.y, ry)))
    unmet += strength.required_slenderness(ratio)
    on_the_curve = rules.critical_stress(ratio, Fmy, Em)
    citing(rules.axial_clause)
    Pn = nominal_strength(on_the_curve["Fcr"], areas.As)
    capacity = strength.design_strength(PHI_C, Pn)

    bending = approximate_moment.Bending(
        column=column,
        areas=areas,
        axial_capacity=capacity,
        moment_clause=rules.moment_clause,
        transition_clause=rules.transition_clause,
    )
    figures = {"Fmy": Fmy, "Em": Em, "rm": rx if mode is strength.FLEXURAL_X else ry, "slenderness": ratio}
    figures |= {"Ec": materials.Ec, "Mnc": bending.unrecorded_composite_moment("x"), **areas._asdict(), **on_the_curve}
    return Resistance(
        capacity=capacity, Pn=Pn, mode=mode, EI=EI, bending=bending.available, unmet=tuple(unmet), figures={**figures}
    )
