"""How far apart the ties may be, and the slenderness of the member with the ties that it has."""

from math import ceil
from typing import NamedTuple

from calc.codes.common.built_up import ideal_slenderness as ideal
from calc.codes.common.built_up import modified_slenderness as modified
from calc.codes.common.built_up.ties import TieRules, Ties, clear_gap
from calc.core.dimensions import LENGTH, Length, Quantity, Ratio
from calc.core.errors import NotCovered
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import assume, citing, givens, remark, unrecorded, warn
from calc.mechanics.column import Slenderness
from calc.sections.built_up import BuiltUp

_SPACING = Text("Spacing of the ties", "Jarak antarpengikat")
_ALONG_A_CHORD = Text("Between ties along one part", "Antara pengikat sepanjang satu profil")
_NEEDS_LENGTH = Text(
    "The spacing of the ties is limited by the member's slenderness, so this length cannot be zero.",
    "Jarak antarpengikat dibatasi oleh kelangsingan batang, sehingga panjang ini tidak boleh nol.",
)
_LEAST_TAKEN = Text(
    "No spacing of the ties was given, so the least number of panels, {panels}, was taken.",
    "Jarak pengikat tidak diisi, sehingga dipakai jumlah medan paling sedikit, yaitu {panels}.",
)
_TOO_FAR_APART = Text(
    "The ties are {a} apart along one part, and may be no more than {a_max}.",
    "Jarak pengikat sepanjang satu profil {a}, padahal paling besar boleh {a_max}.",
)
_TOO_FEW = Text(
    "The member must have at least {panels} panels.", "Batang harus terbagi dalam sedikitnya {panels} medan."
)
_ABOUT = Text("Slenderness about {axis}, between the parts", "Kelangsingan terhadap sumbu {axis}, di antara profil")
_STANDS_IN = Text(
    "From here on, this value is the slenderness about {axis}.",
    "Selanjutnya nilai ini dipakai sebagai kelangsingan terhadap sumbu {axis}.",
)
_UNMODIFIED = Text(
    "This code does not raise the slenderness for the flexibility of such ties.",
    "Peraturan ini tidak menaikkan kelangsingan akibat kelenturan pengikat seperti ini.",
)
_FLEXIBLE = Text(
    "This code ignores the stretch of the lacing. In theory it raises the slenderness about {axis} to {ideal}, "
    "which would govern.",
    "Peraturan ini mengabaikan perubahan panjang diagonal. Secara teori kelangsingan terhadap sumbu {axis} naik "
    "menjadi {ideal}, dan nilai itu akan menentukan.",
)
# The rise in the governing slenderness from which an ignored flexibility is worth a warning.
_NOTICEABLE = 1.05


class Panels(NamedTuple):
    """`a` is the distance between ties along one part, and `step` the length of one panel."""

    step: float
    a: float
    a_max: float
    least: int
    unmet: tuple[Text, ...]


@formula("n_min", Text("Least number of panels", "Jumlah medan paling sedikit"))
def least_panels(L: Length, k: Ratio, a_max: Length, n_code: Ratio) -> Ratio:
    return max(ceil(k * L / a_max), n_code)


def lay_out_panels(shape: BuiltUp, ties: Ties, length: float, whole: Slenderness, rules: TieRules) -> Panels:
    if not (min if rules.has_ideal_slenderness else max)(whole.x, whole.y):
        raise NotCovered(_NEEDS_LENGTH, "L")
    rules.heading(_SPACING, rules.requirements_clause)
    if rules.has_ideal_slenderness:
        greatest = ideal.greatest_spacing
        if shape.hy:
            laced = ideal.greatest_spacing_of_laced_chords
            greatest = laced if ties.is_lacing else ideal.greatest_spacing_with_no_material_axis
        a_max = greatest(shape.part.rz, whole.x, whole.y)
    else:
        a_max = modified.greatest_spacing(shape.part.rz, max(whole.x, whole.y))
        if rules.spacing_in_contact and ties.kind == "fillers" and clear_gap(shape) < 1:
            a_max = modified.greatest_spacing_in_contact(a_max, rules.spacing_in_contact)
    least = int(least_panels(length, ties.steps_between_nodes, a_max, rules.least_panels))
    if ties.step is None:
        warn(_LEAST_TAKEN.fill(panels=str(least)))
    step = length / least if ties.step is None else ties.step
    a = step * ties.steps_between_nodes
    givens(_ALONG_A_CHORD, ("a", a, LENGTH))

    unmet = []
    if not modified.spacing_is_allowed(a, a_max):
        unmet.append(_TOO_FAR_APART.fill(a=Quantity(a, LENGTH), a_max=Quantity(a_max, LENGTH)))
    if step * rules.least_panels > length * (1 + 1e-3):
        unmet.append(_TOO_FEW.fill(panels=str(rules.least_panels)))
    return Panels(step=step, a=a, a_max=a_max, least=least, unmet=tuple(unmet))


def _flexibility(shape: BuiltUp, ties: Ties, panels: Panels, h: float) -> float:
    if ties.is_lacing:
        return ideal.lacing_flexibility(shape.parts * shape.part.A, ties, panels.step, h)
    return ideal.part_slenderness(panels.a, shape.part.rz)


def _warn_of_flexible_lacing(shape: BuiltUp, ties: Ties, panels: Panels, whole: Slenderness, governing: float) -> None:
    for axis, h, slenderness in _free_axes(shape, whole):
        with unrecorded():
            in_theory = ideal.ideal_slenderness(slenderness, ideal.CHORDS, _flexibility(shape, ties, panels, h))
        if in_theory > _NOTICEABLE * governing:
            warn(_FLEXIBLE.fill(axis=axis, ideal=Quantity(in_theory, significant=3)))


def _free_axes(shape: BuiltUp, whole: Slenderness) -> list[tuple[str, float, float]]:
    """Each axis whose buckling shears the ties, the distance between the parts across it, and its slenderness."""
    return [each for each in (("x", shape.hy, whole.x), ("y", shape.h, whole.y)) if all(each)]


def ideal_with_battens(shape: BuiltUp, panels: Panels, whole: Slenderness) -> Slenderness:
    lambda_1, found = ideal.part_slenderness(panels.a, shape.part.rz), {"x": whole.x, "y": whole.y}
    for axis, _, slenderness in _free_axes(shape, whole):
        found[axis] = ideal.ideal_slenderness(slenderness, ideal.CHORDS, lambda_1)
    return whole._replace(x=found["x"], y=found["y"])


def slenderness_with_ties(
    shape: BuiltUp, ties: Ties, panels: Panels, whole: Slenderness, rules: TieRules
) -> tuple[Slenderness, tuple[Text, ...]]:
    found = {"x": whole.x, "y": whole.y}
    of_lacing = 0.0
    for axis, h, slenderness in _free_axes(shape, whole):
        if not rules.modifies(ties.is_lacing):
            assume(_UNMODIFIED)
            continue
        clause = (ties.is_lacing and rules.flexibility_clause) or rules.slenderness_clause
        rules.heading(_ABOUT.fill(axis=axis), clause)
        if rules.has_ideal_slenderness:
            lambda_1 = _flexibility(shape, ties, panels, h)
            if ties.is_lacing:
                of_lacing = max(of_lacing, lambda_1)
            citing(rules.slenderness_clause)
            found[axis] = ideal.ideal_slenderness(slenderness, ideal.CHORDS, lambda_1)
        else:
            found[axis] = modified.modified_slenderness(shape, slenderness, panels.a, h, ties.connectors, rules)
        remark(_STANDS_IN.fill(axis=axis))
    if ties.is_lacing:
        _warn_of_flexible_lacing(shape, ties, panels, whole, max(found.values()))
    unmet = ideal.required_lacing_stiffness(of_lacing, min(found.values())) if of_lacing else ()
    return whole._replace(x=found["x"], y=found["y"]), unmet
