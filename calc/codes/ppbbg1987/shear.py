"""The greatest elastic shear stress, against 0.58 of the basic stress."""

from calc.codes.aisc_asd1989.standard import STANDARD as ASD_1989
from calc.codes.common import peak_shear, shear
from calc.codes.common.bending import BendingAxis, Shear
from calc.codes.common.shear_panels import Panel, no_shear_rule
from calc.codes.ppbbg1987.compression import basic_stress
from calc.codes.ppbbg1987.standard import STANDARD
from calc.core.dimensions import Force, Inertia, Modulus, Ratio, Size, Stress
from calc.core.formula import formula, variant
from calc.core.text import Text
from calc.core.units import KSI
from calc.core.working import Unconfirmed, heading, under
from calc.mechanics.column import Steel
from calc.sections import MonoI, Section

# The factor 0.58 is as Maryanto and Siwaraman (1996) use it. Its clause number is not known.
_CLAUSE = Unconfirmed("τ̄")


@formula("τ̄", shear.ALLOWABLE_SHEAR_STRESS, basic="σ̄")
def allowable_stress(basic: Stress) -> Stress:
    return 0.58 * basic


@formula("S", Text("First moment of half of the section", "Momen statis setengah penampang"))
def first_moment(Z: Modulus) -> Modulus:
    return Z / 2


@formula("Va", Text("Allowable shear, on n webs", "Gaya geser izin, pada n badan"), tau="τ̄")
def web_shear(tau: Stress, I: Inertia, n: Ratio, t: Size, S: Modulus) -> Force:
    return tau * I * n * t / S


_peak_shear = variant(shear.allowable_shear, Fv="τ̄")


def _require_stocky(web: Panel, Fy: float) -> None:
    """This code's own rule for web buckling is not known, so a web must be stocky by the AISC code of its day."""
    under(ASD_1989)
    heading(peak_shear.BORROWED_LIMIT, "F4")
    peak_shear.require_yielding(shear.yields(shear.slenderness(web.h_to_face, web.t), shear.limit_of_1989(Fy / KSI)))
    under(STANDARD)


def shear_strength(section: Section, steel: Steel, axis: BendingAxis) -> Shear:
    # Z / 2 is the first moment at the centroid only where the section is symmetric about the axis.
    if isinstance(section.shape, MonoI):
        raise no_shear_rule(section, axis)
    web = peak_shear.web_of(section, axis)
    if web is None:
        Aw = peak_shear.peak_area(section, steel, axis, STANDARD, _CLAUSE)
        tau = allowable_stress(basic_stress(steel.Fy))
        return Shear(_peak_shear(tau, Aw), shear.YIELDING, Fv=tau)
    _require_stocky(web, steel.Fy)
    shear.shear_heading(axis, _CLAUSE)
    tau = allowable_stress(basic_stress(steel.Fy))
    I, Z = (section.Ix, section.Zx) if axis == "x" else (section.Iy, section.Zy)
    return Shear(web_shear(tau, I, web.n, web.t, first_moment(Z)), shear.YIELDING, Fv=tau)
