"""Chapter E by its typed function: the methods, and what it reports beside the strength."""

from math import pi, sqrt

import pytest

from calc import InputError
from calc.codes.aisc360 import compressive_strength
from calc.codes.aisc360.compression.single_angle import effective_slenderness
from calc.codes.registry import CODES
from calc.core.errors import NotCovered
from calc.core.text import Style
from calc.core.working import recording
from calc.mechanics.column import Lengths
from calc.sections import Angle, IShape, Pipe, Tee, Tube
from calc.sections.built_up import assemble
from tests.codes.aisc360.editions import FY, STEEL, YEARS, E, around, every_edition, exactly

STOCKY = IShape(300, 300, 12, 20, 15).section()


def curve(Fe, Q=1):
    return Q * FY * 0.658 ** (Q * FY / Fe) if 2.25 * Fe >= Q * FY else 0.877 * Fe


def at_stress(key, section, Fe):
    """Of a column that buckles about y at this elastic stress, and cannot twist."""
    return compressive_strength(section, STEEL, Lengths(0, pi * section.ry * sqrt(E / Fe), 0), CODES[key].edition)


@pytest.mark.independent
def test_the_defaults_and_the_methods():
    lengths, Pn = Lengths(0, 60 * STOCKY.ry, 0), curve(pi**2 * E / 3600) * STOCKY.A
    with recording() as working:
        assert compressive_strength(STOCKY, STEEL, lengths).capacity == exactly(0.9 * Pn)
    assert working.standard.name == "SNI 1729:2020"
    assert compressive_strength(STOCKY, STEEL, lengths, method="asd").capacity == exactly(Pn / 1.67)
    with pytest.raises(InputError, match="neither lrfd nor asd"):
        compressive_strength(STOCKY, STEEL, lengths, method="wsd")


@pytest.mark.independent
@every_edition
def test_what_is_reported_of_a_section_with_no_slender_element(key):
    Q, Ae = (None, STOCKY.A) if YEARS[key] >= 2016 else (1, None)
    for Fe in around(FY / 2.25):
        found = at_stress(key, STOCKY, Fe)
        assert (found.Fe, found.Fcr) == exactly((Fe, curve(Fe)))
        assert (found.Q, found.Ae, found.locally_reduced) == (Q, Ae, False)
    braced = compressive_strength(STOCKY, STEEL, Lengths(0, 0, 0), CODES[key].edition)
    assert (braced.Fe, braced.Fcr) == (None, FY)


@pytest.mark.independent
@pytest.mark.parametrize("key", [key for key, year in YEARS.items() if year < 2016])
def test_q_has_a_share_only_in_inelastic_buckling(key):
    for flange, Q in ((14.5, 1.415 - 0.74 * 0.58), (20, 1.415 - 0.74 * 0.8)):
        section = IShape(300, 300, 12, 150 / flange, 15).section()
        for Fe, reduced in zip(around(Q * FY / 2.25), (False, True), strict=True):
            found = at_stress(key, section, Fe)
            assert (found.Q, found.Fcr) == exactly((Q, curve(Fe, Q)))
            assert ("with local buckling" in found.governing.label.render(Style())) == reduced


@pytest.mark.parametrize("key", [key for key, year in YEARS.items() if year < 2016])
def test_the_rule_for_tees_reports_no_reduction(key):
    found = compressive_strength(Tee(150, 300, 12, 20, 15).section(), STEEL, Lengths(3e3, 3e3, 3e3), CODES[key].edition)
    assert (found.Q, found.locally_reduced, found.mode.key) == (1, False, "flexural-buckling-x")


@pytest.mark.independent
@every_edition
def test_a_pipe_keeps_its_area_until_the_equation_falls_below_one(key):
    for ratio in (68.8, *around(71.25), 100):
        section, factor = Pipe(10 * ratio, 10).section(), min(1, 23.75 / ratio + 2 / 3)
        found = compressive_strength(section, STEEL, Lengths(0, 0, 0), CODES[key].edition)
        assert (found.Pn, found.locally_reduced) == (exactly(factor * FY * section.A), factor < 1)


@pytest.mark.independent
@every_edition
def test_a_wall_just_past_its_limit(key):
    for ratio in (*around(35), 36):
        section = Tube(10 * ratio + 30, 10 * ratio + 30, 10).section()
        root = 1.38 * 35 / ratio
        share = (1 - 0.2 * root) * root if YEARS[key] >= 2016 else 48 / ratio * (1 - 9.5 / ratio)
        lost = 400 * ratio * (1 - share) if ratio > 35 else 0
        found = compressive_strength(section, STEEL, Lengths(0, 0, 0), CODES[key].edition)
        assert found.Pn == exactly(FY * (section.A - lost))


@pytest.mark.independent
@pytest.mark.parametrize(("truss", "intercept", "slope"), [("planar", 32, 1.25), ("space", 45, 1)])
def test_e5_stops_at_200(truss, intercept, slope):
    section = Angle(100, 100, 10).section()
    within, beyond = ((each - intercept) / slope * section.ry for each in around(200))
    assert effective_slenderness(section, within, "long", truss) == exactly(199.4)
    with pytest.raises(NotCovered, match="up to 200"):
        effective_slenderness(section, beyond, "long", truss)


@pytest.mark.independent
@pytest.mark.parametrize("Lz", [5000, 8000])
def test_the_warning_of_braces_on_one_flange_gives_both_stresses(Lz):
    s = IShape(400, 200, 8, 13, 16).section()
    centred = min(pi**2 * E * (s.ry / 2000) ** 2, (pi**2 * E * s.Cw / Lz**2 + STEEL.G * s.J) / (s.Ix + s.Iy))
    # E4(d), with ho = 387 and ya = 200.
    offset = (pi**2 * E * s.Iy * (193.5**2 + 200**2) / Lz**2 + STEEL.G * s.J) / (s.A * (s.rx**2 + s.ry**2 + 200**2))
    with recording() as working:
        compressive_strength(s, STEEL, Lengths(0, 2000, Lz))
    (warning,) = working.warnings
    assert f"is {curve(offset):.3g} MPa and not {curve(centred):.3g} MPa" in warning.render(Style())


@pytest.mark.independent
@every_edition
def test_parts_that_are_tied_into_a_closed_section_do_not_twist(key):
    part = Angle(100, 100, 10).section()
    section = assemble(part, "four-angles", 400, on_fillers=False).section()
    Fe = pi**2 * E * (part.Ix / part.A + 200**2) / 6000**2
    found = compressive_strength(section, STEEL, Lengths(6000, 6000, 12_000), CODES[key].edition)
    assert found.Pn == exactly(curve(Fe) * 4 * part.A)
