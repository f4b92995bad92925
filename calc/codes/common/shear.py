"""Steps of the shear check that the codes share."""

from math import pow, sqrt

from calc.codes.common.bending import BendingAxis
from calc.codes.common.shear_panels import Panel
from calc.codes.common.strength import CRITICAL_STRESS, NOT_SATISFIED, SATISFIED
from calc.core.dimensions import RATIO, Area, Force, Ksi, Ratio, Size, Stress
from calc.core.errors import NotCovered
from calc.core.formula import condition, formula, variant
from calc.core.text import Term, Text
from calc.core.working import assume, givens, heading
from calc.mechanics.column import Steel

WITH_BENDING = Term("shear-with-bending", Text("Shear with bending", "Geser dan lentur"))
YIELDING = Term("shear-yielding", Text("Shear yielding", "Leleh geser"))
INELASTIC_BUCKLING = Term("inelastic-shear-buckling", Text("Inelastic shear buckling", "Tekuk geser inelastis"))
ELASTIC_BUCKLING = Term("elastic-shear-buckling", Text("Elastic shear buckling", "Tekuk geser elastis"))
BUCKLING = Term("shear-buckling", Text("Shear buckling", "Tekuk geser"))

NOMINAL_SHEAR = Text("Nominal shear strength", "Kekuatan geser nominal")
DESIGN_SHEAR = Text("Design shear strength", "Kekuatan geser desain")
ALLOWABLE_SHEAR = Text("Allowable shear", "Gaya geser izin")
ALLOWABLE_SHEAR_STRESS = Text("Allowable shear stress", "Tegangan geser izin")
SHEAR_AREA = Text("Shear area", "Luas geser")
YIELD_LIMIT = Text("Limit for yielding in shear", "Batas leleh geser")
ELASTIC_LIMIT = Text("Limit of inelastic shear buckling", "Batas tekuk geser inelastis")
PLATE_COEFFICIENT = Text("Shear buckling coefficient of the plate", "Koefisien tekuk geser pelat")
STRENGTH_COEFFICIENT = Text("Shear strength coefficient", "Koefisien kekuatan geser")
RANGE = Text("Range of shear strength", "Daerah kekuatan geser")
STIFFENERS = Text("Spacing of the stiffeners", "Jarak pengaku")

_COUNTS = Text("close enough to count", "cukup rapat untuk diperhitungkan")
_TOO_FAR = Text("too far apart to count", "terlalu renggang untuk diperhitungkan")
_SHEAR_ABOUT = Text("Shear with bending about {axis}", "Geser yang menyertai lentur terhadap sumbu {axis}")
_STIFFENERS_ADEQUATE = Text(
    "The stiffeners are taken to be stiff enough. Their size and their welds are not checked.",
    "Pengaku dianggap cukup kaku. Ukuran dan lasnya tidak diperiksa.",
)
_TOO_THIN = Text(
    "The web is too thin: its h/tw is beyond what is covered here for shear.",
    "Badan terlalu tipis: h/tw melampaui batas yang dicakup di sini untuk geser.",
)


def shear_heading(axis: BendingAxis, clause: str) -> None:
    heading(_SHEAR_ABOUT.fill(axis=axis), clause)


@formula("lambda_v", Text("Slenderness in shear", "Kelangsingan terhadap geser"))
def slenderness(h: Size, t: Size) -> Ratio:
    return h / t


@formula("Aw", SHEAR_AREA)
def one_plate_area(d: Size, t: Size) -> Area:
    return d * t


@formula("Aw", SHEAR_AREA)
def two_plate_area(d: Size, t: Size) -> Area:
    return 2 * d * t


_CLEAR_AREAS = {1: variant(one_plate_area, d="h"), 2: variant(two_plate_area, d="h")}


def overall_area(panel: Panel) -> float:
    return (one_plate_area if panel.n == 1 else two_plate_area)(panel.d, panel.t)


def clear_area(panel: Panel, h: float) -> float:
    return _CLEAR_AREAS[panel.n](h, panel.t)


@condition(Text("Scope", "Lingkup"), SATISFIED, NOT_SATISFIED)
def is_covered(lambda_v: Ratio, lambda_max: Ratio) -> bool:
    return lambda_v <= lambda_max


def require_covered(lambda_v: float, greatest: float = 260.0) -> None:
    if not is_covered(lambda_v, greatest):
        raise NotCovered(_TOO_THIN, "section")


@condition(STIFFENERS, _COUNTS, _TOO_FAR)
def within_three_depths(a: Size, h: Size) -> bool:
    return a / h <= 3


@condition(STIFFENERS, _COUNTS, _TOO_FAR)
def within_handling_limit(a: Size, h: Size, lambda_v: Ratio) -> bool:
    return a / h <= min(3, (260 / lambda_v) ** 2)


def counted_spacing(a: float | None, h: float, lambda_v: float | None = None) -> float | None:
    """The spacing, if the stiffeners count. The codes before 2016 limit it by the web's slenderness too."""
    if a is None or not (within_three_depths(a, h) if lambda_v is None else within_handling_limit(a, h, lambda_v)):
        return None
    assume(_STIFFENERS_ADEQUATE)
    return a


@formula("kv", PLATE_COEFFICIENT)
def stiffened_coefficient(a: Size, h: Size) -> Ratio:
    return 5 + 5 / (a / h) ** 2


def fixed_coefficient(kv: float, symbol: str = "kv") -> float:
    givens(PLATE_COEFFICIENT, (symbol, kv, RATIO))
    return kv


@formula("lambda_pv", YIELD_LIMIT)
def yield_limit(kv: Ratio, E: Stress, Fy: Stress) -> Ratio:
    return 1.10 * sqrt(kv * E / Fy)


@formula("lambda_rv", ELASTIC_LIMIT)
def elastic_limit(kv: Ratio, E: Stress, Fy: Stress) -> Ratio:
    return 1.37 * sqrt(kv * E / Fy)


@formula("lambda_pv", YIELD_LIMIT)
def limit_of_1989(Fy: Ksi) -> Ratio:
    return 380 / sqrt(Fy)


@condition(RANGE, Text("it yields", "leleh"), Text("it buckles first", "tekuk terjadi lebih dahulu"))
def yields(lambda_v: Ratio, lambda_pv: Ratio) -> bool:
    return lambda_v <= lambda_pv


@condition(RANGE, INELASTIC_BUCKLING.label, ELASTIC_BUCKLING.label)
def buckles_inelastically(lambda_v: Ratio, lambda_rv: Ratio) -> bool:
    return lambda_v <= lambda_rv


@formula("Vn", NOMINAL_SHEAR)
def yield_strength(Fy: Stress, Aw: Area) -> Force:
    return 0.6 * Fy * Aw


@formula("Vn", NOMINAL_SHEAR)
def inelastic_strength(Fy: Stress, Aw: Area, lambda_pv: Ratio, lambda_v: Ratio) -> Force:
    return 0.6 * Fy * Aw * lambda_pv / lambda_v


@formula("F_cr2", CRITICAL_STRESS)
def long_pipe_stress(E: Stress, D: Size, t: Size) -> Stress:
    return 0.78 * E / pow(D / t, 1.5)


@condition(RANGE, Text("it yields", "leleh"), Text("it buckles first", "tekuk terjadi lebih dahulu"))
def pipe_yields(F_cr: Stress, Fy: Stress) -> bool:
    return F_cr >= 0.6 * Fy


def outstand_yields(panel: Panel, steel: Steel) -> bool:
    return yields(slenderness(panel.h, panel.t), yield_limit(1.2, steel.E, steel.Fy))


@formula("phi_v Vn", DESIGN_SHEAR)
def design_shear(phi_v: Ratio, Vn: Force) -> Force:
    return phi_v * Vn


@formula("Va", ALLOWABLE_SHEAR)
def allowable_shear(Fv: Stress, Aw: Area) -> Force:
    return Fv * Aw
