"""The places where the editions differ. Nothing else reads an edition's year."""

from math import inf
from typing import Generic, NamedTuple, TypeVar

from calc.codes.common.notation import KL_NOTATION
from calc.core.working import Standard, Unconfirmed

T = TypeVar("T")


class _Identity(NamedTuple):
    standard: Standard
    year: int
    # For an SNI, the AISC edition that it translates.
    adopts: str = ""


class _Feature(Generic[T]):
    """What it was in 2005, and each change by its year. An edition that changes nothing keeps the latest."""

    def __init__(self, first: T, changes: dict[int, T]) -> None:
        self.first, self.changes = first, sorted(changes.items(), reverse=True)

    def __get__(self, edition: _Identity, _: type) -> T:
        for year, value in self.changes:
            if edition.year >= year:
                return value
        return self.first


def _since(year: int) -> _Feature[bool]:
    return _Feature(False, {year: True})


class Edition(_Identity):
    __slots__ = ()

    was_compared = _since(2022)

    # Chapter B
    limits_table = _Feature("Table B4.1", {2010: "Table B4.1a"})
    flexure_limits_table = _Feature("Table B4.1", {2010: "Table B4.1b"})
    design_wall_clause = _Feature[str](Unconfirmed("B3.12"), {2010: Unconfirmed("B4.2"), 2016: "B4.2"})
    tells_box_from_tube = _since(2016)
    has_one_limit_for_minor_axis_flanges = _since(2010)

    # Chapter C and its appendices
    amplification_clause = _Feature("C2.1b", {2010: "App. 8"})
    reduces_stiffness_by_parabola = _since(2010)
    measures_tau_b_against_Pns = _since(2016)

    # Chapter E. E7 reduces the area, where it used to reduce the stress by Q.
    uses_effective_area = _since(2016)
    torsion_clause = _Feature("E4-4", {2010: "E4", 2016: "E4-2"})
    single_angle_clause = _Feature("E5", {2010: Unconfirmed("E5"), 2016: "E5"})
    checks_thin_angles_for_twisting = _since(2010)
    thin_angle_depends_on_steel = _since(2016)
    built_up_clause = _Feature("E6.1", {2010: Unconfirmed("E6.1"), 2016: "E6.1"})
    # E6 then names only bolts and welds, and so no longer raises the slenderness of a laced member.
    exempts_lacing = _since(2010)
    has_connector_factor = _since(2010)
    built_up_is_of_two_shapes = _since(2010)

    # Chapter F
    greatest_Cb = _Feature(3.0, {2010: inf})
    has_lower_web_limit = _since(2010)
    has_simpler_flange_radius = _since(2016)
    rounds_up_minor_axis_flange_stress = _since(2022)
    checks_closed_sections_laterally = _since(2016)
    covers_slender_closed_webs = _since(2016)
    interpolates_closed_walls = _since(2022)
    has_lower_cap_for_bars = _since(2022)

    # Chapter G
    measures_half_flange_in_shear = _since(2010)
    counts_post_buckling_shear = _since(2016)
    has_renumbered_shear = _since(2016)

    # Chapter I
    composite_materials_clause = _Feature("I1.2", {2010: "I1.3"})
    classifies_filled_walls = _since(2010)
    transforms_bars_of_fill = _since(2010)
    has_composite_flexure_for_any_load = _since(2010)
    is_no_weaker_than_bare_steel = _since(2010)
    sizes_ties_by_diameter = _since(2010)
    keeps_bars_clear_of_core = _since(2010)
    counts_stronger_bars = _since(2016)
    has_revised_composite_stiffness = _since(2016)
    details_bars_of_fill = _since(2022)
    has_high_strength_appendix = _since(2022)
    has_lightly_loaded_composite_beams = _since(2022)

    def as_in_compared(self, clause: str) -> str:
        """For a rule that the other editions are only taken to share with the one whose text was seen."""
        return clause if self.was_compared else Unconfirmed(clause)


AISC360_05 = Edition(Standard("AISC 360-05", KL_NOTATION), 2005)
AISC360_10 = Edition(Standard("AISC 360-10", KL_NOTATION), 2010)
AISC360_16 = Edition(Standard("AISC 360-16"), 2016)
AISC360_22 = Edition(Standard("AISC 360-22", {"Fcr": "Fn"}), 2022)
SNI1729_2015 = Edition(Standard("SNI 1729:2015", KL_NOTATION), 2010, AISC360_10.standard.name)
SNI1729_2020 = Edition(Standard("SNI 1729:2020"), 2016, AISC360_16.standard.name)
