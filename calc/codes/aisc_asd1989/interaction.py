"""Chapter H: axial stress with bending stress."""

from math import inf, pi

from calc.codes.aisc_asd1989.compression import stub_factor
from calc.codes.aisc_asd1989.form_factor import APPENDIX
from calc.codes.aisc_asd1989.standard import STANDARD
from calc.codes.common.beam_column.actions import NEEDS_SWAY_K, UNSTABLE, Plane
from calc.codes.common.beam_column.amplification import AMPLIFICATION, EQUIVALENT_MOMENT, moment_factor
from calc.codes.common.beam_column.interaction import (
    AXIAL_TERM,
    INTERACTION_TITLE,
    Combined,
    Interaction,
    StressCase,
    axial_stress,
    bending_stress,
    on_one_line,
)
from calc.core.dimensions import RATIO, Ratio, Stress
from calc.core.errors import MissingInput
from calc.core.formula import condition, formula, variant
from calc.core.text import Text
from calc.core.working import citing, givens, heading, under

SWAY_MOMENT_FACTOR = 0.85
LIGHT_LOAD = 0.15
# ψ for a transverse load, by the ends and the load.
TRANSVERSE_CASES = {
    "pinned-uniform": 0.0,
    "propped-uniform": -0.4,
    "fixed-uniform": -0.4,
    "pinned-point": -0.2,
    "propped-point": -0.3,
    "fixed-point": -0.2,
}

_STABILITY = Text("Stability of the member", "Kestabilan batang")
_AT_THE_ENDS = Text("Stress at the braced points", "Tegangan di titik tertambat")


@formula("u_P", AXIAL_TERM)
def axial_term(fa: Stress, Fa: Stress) -> Ratio:
    return fa / Fa


@formula("u_P", AXIAL_TERM)
def yield_term(fa: Stress, Fy: Stress) -> Ratio:
    return fa / (0.6 * Fy)


@formula("u_P", Text("Axial term, with slender elements", "Suku aksial, dengan elemen langsing"), APPENDIX)
def slender_yield_term(fa: Stress, Fy: Stress, Q: Ratio) -> Ratio:
    return fa / (0.6 * Fy * Q)


@condition(
    Text("Which equations", "Persamaan yang berlaku"),
    Text("H1-3 alone", "cukup H1-3"),
    Text("H1-1 and H1-2", "H1-1 dan H1-2"),
)
def is_lightly_loaded(fa: Stress, Fa: Stress) -> bool:
    return fa / Fa <= LIGHT_LOAD


@formula(
    "F′_e",
    Text("Euler stress over the factor of safety", "Tegangan Euler dibagi faktor keamanan"),
    slenderness="Lc / r",
)
def allowable_euler_stress(E: Stress, slenderness: Ratio) -> Stress:
    return 12 * pi**2 * E / (23 * slenderness**2)


@condition(Text("Stability", "Kestabilan"), Text("stable", "stabil"), Text("unstable", "tidak stabil"), Fe="F′_e")
def is_stable(fa: Stress, Fe: Stress) -> bool:
    return fa < Fe


@formula("Cm", EQUIVALENT_MOMENT, "Comm. H1", Fe="F′_e")
def transverse_moment_factor(psi: Ratio, fa: Stress, Fe: Stress) -> Ratio:
    return 1 + psi * fa / Fe


@formula("B", Text("Amplifier", "Faktor amplifikasi"), Fe="F′_e")
def amplifier(Cm: Ratio, fa: Stress, Fe: Stress) -> Ratio:
    return Cm / (1 - fa / Fe)


_BENDING_TERM = Text("Bending term about {axis}", "Suku lentur terhadap sumbu {axis}")
_ABOUT_X, _ABOUT_Y = _BENDING_TERM.fill(axis="x"), _BENDING_TERM.fill(axis="y")


@formula("u_x", _ABOUT_X, B="Bx", fb="f_bx", Fb="F_bx")
def amplified_term_x(B: Ratio, fb: Stress, Fb: Stress) -> Ratio:
    return B * fb / Fb


@formula("u_x", _ABOUT_X, fb="f_bx", Fb="F_bx")
def plain_term_x(fb: Stress, Fb: Stress) -> Ratio:
    return fb / Fb


amplified_term_y = variant(amplified_term_x, "u_y", _ABOUT_Y, B="By", fb="f_by", Fb="F_by")
plain_term_y = variant(plain_term_x, "u_y", _ABOUT_Y, fb="f_by", Fb="F_by")


def _amplifier(plane: Plane, fa: float, E: float, slenderness: float) -> float:
    if not (plane.moment and slenderness):
        return 1.0
    heading(AMPLIFICATION.fill(axis=plane.axis), "H1")
    Fe = allowable_euler_stress(E, slenderness)
    if not is_stable(fa, Fe):
        return inf
    if plane.sway:
        # A lower Cm belongs to a braced member's diagram, and would hide the sway.
        Cm = max(plane.Cm or 0.0, SWAY_MOMENT_FACTOR)
        givens(EQUIVALENT_MOMENT, ("Cm", Cm, RATIO))
    elif plane.Cm is None and plane.psi is not None and plane.diagram.has_transverse_load:
        Cm = transverse_moment_factor(plane.psi, fa, Fe)
    else:
        Cm = moment_factor(plane)
    return amplifier(Cm, fa, Fe)


def _plain(axial: float, stresses: tuple[float, float], Fb: tuple[float, float]) -> Interaction:
    terms = (
        term(fb, allowed) if fb else 0.0
        for term, fb, allowed in zip((plain_term_x, plain_term_y), stresses, Fb, strict=True)
    )
    return on_one_line(axial, *terms)


def combined_stresses(case: StressCase) -> Combined:
    section, steel, slenderness, actions, Fa, Fb = (
        case.section,
        case.steel,
        case.slenderness,
        case.actions,
        case.Fa,
        case.Fb,
    )
    x, y = actions.x, actions.y
    under(STANDARD)
    heading(INTERACTION_TITLE, "H1" if actions.P >= 0 else "H2")
    fa = axial_stress(abs(actions.P), section.A)
    fbx, fby = bending_stress(x, section), bending_stress(y, section)
    if actions.P < 0:
        return Combined(_plain(yield_term(fa, steel.Fy), (fbx, fby), Fb))
    for plane in (x, y):
        if plane.sway and plane.moment and plane.K is None and (actions.P or not actions.second_order):
            raise MissingInput(NEEDS_SWAY_K.fill(axis=plane.axis), f"K{plane.axis}")
    if is_lightly_loaded(fa, Fa):
        citing("H1-3")
        return Combined(_plain(axial_term(fa, Fa), (fbx, fby), Fb))

    Bx = By = 1.0
    Fbx = Fb[0]
    if not actions.second_order:
        Bx, By = _amplifier(x, fa, steel.E, slenderness.x), _amplifier(y, fa, steel.E, slenderness.y)
        if inf in (Bx, By):
            return Combined(None, unmet=(UNSTABLE.fill(axis="x" if Bx == inf else "y"),))
        if fbx and not x.sway:
            Fbx = case.uniform_Fbx()
    heading(_STABILITY, "H1-1")
    terms = amplified_term_x(Bx, fbx, Fbx) if fbx else 0.0, amplified_term_y(By, fby, Fb[1]) if fby else 0.0
    stability = on_one_line(axial_term(fa, Fa), *terms)
    heading(_AT_THE_ENDS, "H1-2")
    Q = stub_factor(section, steel)
    at_the_ends = _plain(slender_yield_term(fa, steel.Fy, Q) if Q < 1 else yield_term(fa, steel.Fy), (fbx, fby), Fb)
    return Combined(max(stability, at_the_ends))
