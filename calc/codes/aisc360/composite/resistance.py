"""Chapter I: encased and filled columns."""

from functools import partial
from math import inf

from calc.codes.aisc360.composite import axial, limits, walls
from calc.codes.aisc360.composite.flexure import available_moment
from calc.codes.aisc360.compression.strength import allowable_strength
from calc.codes.aisc360.editions import Edition
from calc.codes.common import strength
from calc.codes.common.composite.column import Column, Resistance, areas_of
from calc.codes.common.composite.materials import modulus_in_mpa, us_modulus, within_limits
from calc.codes.common.strength import Method
from calc.core.dimensions import Force
from calc.core.errors import NotCovered
from calc.core.formula import formula
from calc.core.text import Term, Text
from calc.core.working import citing, heading

PHI_C = 0.75
OMEGA_C = 2.00

BARE_STEEL = Term("bare-steel", Text("The steel section alone", "Profil baja saja"))
_APPENDIX_2 = Text(
    "{code} sends a filled member of steel this strong to Appendix 2, which is not implemented.",
    "{code} mengatur komponen terisi beton dengan baja sekuat ini dalam Lampiran 2, yang belum tersedia.",
)


@formula("Pc", Text("Never less than the bare steel column", "Tidak kurang dari kolom baja tanpa beton"))
def at_least_bare_steel(P_comp: Force, P_bare: Force) -> Force:
    return max(P_comp, P_bare)


def resistance(column: Column, edition: Edition, method: Method, bare_steel: float | None = None) -> Resistance:
    """`bare_steel` is the available strength of the steel section by chapter E."""
    encased, permitted = bool(column.section.casing), limits.material_limits(edition)
    if edition.has_high_strength_appendix and not encased and column.materials.Fy > 525:
        raise NotCovered(_APPENDIX_2.fill(code=edition.standard.name), "Fy")
    # The metric formula is 5% above the one in ksi, so each code keeps to the one that its users apply.
    modulus = partial(modulus_in_mpa, 0.043) if edition.adopts else us_modulus
    column = column._replace(materials=within_limits(column.materials, permitted, modulus, "I2.1b"))
    areas = areas_of(column.section)
    unmet = limits.unmet(column, areas, edition)
    wall = None if encased else walls.in_compression(column, edition)

    clause = "I2.1b" if encased else "I2.2b"
    heading(axial.STIFFNESS, clause)
    EI = axial.effective_stiffness(column, areas, edition)
    heading(strength.STRENGTH, clause)
    Pno = axial.section_strength(column, areas, wall, edition)
    citing("I2.1b")
    Pe, buckling = axial.buckling_load(EI, column.lengths)
    Pn = axial.nominal_strength(Pno, Pe)
    capacity = strength.design_strength(PHI_C, Pn) if method == "lrfd" else allowable_strength(Pn, OMEGA_C)
    mode = buckling
    if bare_steel and bare_steel > capacity and edition.is_no_weaker_than_bare_steel:
        citing(edition.as_in_compared(clause))
        capacity, mode = at_least_bare_steel(capacity, bare_steel), BARE_STEEL

    return Resistance(
        capacity=capacity,
        Pn=Pn,
        mode=mode,
        EI=EI,
        bending=lambda axis, P: available_moment(column, axis, P, edition, method),
        unmet=tuple(unmet),
        figures={
            "Pno": Pno,
            "Pe": Pe if Pe < inf else None,
            "EIeff": EI[0] if buckling is strength.FLEXURAL_X else EI[1],
            "Ec": column.materials.Ec,
            "wall_class": wall.kind if wall else None,
            **areas._asdict(),
        },
    )
