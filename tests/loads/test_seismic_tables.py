"""Every entry of the earthquake tables, and both sides of every bound. Expected values are model-written.

The tables of 2019 agree with coursework and programs that quote them. Those of 2002 are from recall, so they are also
held to the standard's own relations between its columns.
"""

import pytest
from pytest import approx

import calc
from calc.core.errors import MissingInput
from calc.loads import sni1726_2002, sni1726_2019
from calc.loads.spectrum_2019 import Spectrum, design_category, site_coefficients
from calc.loads.storey_forces import Storey

# Tc, then Am and Ar in zones 1 to 6, in hundredths.
SPECTRA_2002 = {
    "hard": (0.5, (10, 30, 45, 60, 70, 83), (5, 15, 23, 30, 35, 42)),
    "medium": (0.6, (13, 38, 55, 70, 83, 90), (8, 23, 33, 42, 50, 54)),
    "soft": (1.0, (20, 50, 75, 85, 90, 95), (20, 50, 75, 85, 90, 95)),
}
SITE_COEFFICIENTS = {
    "SA": ("0.8 0.8 0.8 0.8 0.8 0.8", "0.8 0.8 0.8 0.8 0.8 0.8"),
    "SB": ("0.9 0.9 0.9 0.9 0.9 0.9", "0.8 0.8 0.8 0.8 0.8 0.8"),
    "SC": ("1.3 1.3 1.2 1.2 1.2 1.2", "1.5 1.5 1.5 1.5 1.5 1.4"),
    "SD": ("1.6 1.4 1.2 1.1 1.0 1.0", "2.4 2.2 2.0 1.9 1.8 1.7"),
    "SE": ("2.4 1.7 1.3 1.1 0.9 0.8", "4.2 3.3 2.8 2.4 2.2 2.0"),
}


@pytest.mark.parametrize("soil", SPECTRA_2002)
def test_the_spectra_of_2002(soil):
    Tc, plateaus, numerators = SPECTRA_2002[soil]
    for zone, Am, Ar in zip(range(1, 7), plateaus, numerators, strict=True):
        spectrum = sni1726_2002.spectrum_of(zone, soil)
        assert abs(Am * Tc - Ar) <= 0.5
        assert (spectrum.Tc, spectrum.at(0.995 * Tc), spectrum.at(1.005 * Tc)) == approx(
            (Tc, Am / 100, Ar / 100.5 / Tc)
        )


def test_the_periods_of_2002():
    assert [sni1726_2002.longest_period(zone, 100) for zone in range(1, 7)] == approx([20, 19, 18, 17, 16, 15])
    assert sni1726_2002.approximate_period("steel-moment-frame", 16_000) == approx(0.085 * 8)
    assert sni1726_2002.approximate_period("concrete-moment-frame", 16_000) == approx(0.06 * 8)


@pytest.mark.parametrize("site_class", SITE_COEFFICIENTS)
def test_the_site_coefficients_at_and_between_the_columns(site_class):
    Fa, Fv = ([float(entry) for entry in row.split()] for row in SITE_COEFFICIENTS[site_class])
    for place in range(6):
        assert site_coefficients(site_class, (place + 1) / 4, (place + 1) / 10) == approx((Fa[place], Fv[place]))
    for place in range(5):
        halfway = (Fa[place] + Fa[place + 1]) / 2, (Fv[place] + Fv[place + 1]) / 2
        assert site_coefficients(site_class, (place + 1.5) / 4, (place + 1.5) / 10) == approx(halfway)


@pytest.mark.parametrize(
    ("system", "Ct", "x"),
    [
        ("steel-moment-frame", 0.0724, 0.8),
        ("concrete-moment-frame", 0.0466, 0.9),
        ("eccentrically-braced-frame", 0.0731, 0.75),
        ("buckling-restrained-braced-frame", 0.0731, 0.75),
        ("other", 0.0488, 0.75),
    ],
)
def test_the_approximate_periods_of_2019(system, Ct, x):
    for SD1, Cu in ((0.1, 1.7), (0.125, 1.65), (0.175, 1.55), (0.25, 1.45), (0.35, 1.4), (0.5, 1.4)):
        Ta = Ct * 30**x
        assert sni1726_2019.period_of(system, 30_000, SD1) == approx((Ta, Ta, Cu * Ta))


BUILDING = {"system": "steel-moment-frame", "I": 1, "R": 8, "levels": "30 m", "weights": "1 MN"}


@pytest.mark.independent
def test_the_design_accelerations_are_two_thirds_of_the_site_values():
    found = calc.run("seismic", **BUILDING, site_class="SD", Ss=0.75, S1=0.3).results
    assert (found["SDS"], found["SD1"]) == approx((0.6, 0.4))


@pytest.mark.parametrize(("SD1", "marked"), [(0.399, True), (0.4, False)])
def test_Cu_is_marked_where_it_is_unconfirmed(SD1, marked):
    found = calc.run("seismic", **BUILDING, SDS=0.8, SD1=SD1, S1=0.3)
    assert any("Table 17" in warning for warning in found.warnings) == marked


@pytest.mark.parametrize("side", [0.995, 1.005])
def test_a_computed_period_below_the_approximate_one_is_used_and_remarked_on(side):
    found = calc.run("seismic", **BUILDING, SDS=0.8, SD1=0.4, S1=0.3, T=(T := side * 0.0724 * 30**0.8))
    assert (found.results["T"], "is below Ta" in found.to_text()) == (approx(T), side < 1)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("T", "Sa"),
    [(0, 0.32), (0.05, 0.56), (0.101, 0.8), (0.495, 0.8), (0.505, 0.4 / 0.505), (3.98, 0.4 / 3.98), (5, 0.064)],
)
def test_the_design_spectrum_of_2019(T, Sa):
    assert Spectrum(0.8, 0.4, TL=4).at(T) == approx(Sa)


@pytest.mark.parametrize(
    ("name", "bound", "ordinary", "essential"),
    [
        ("SDS", 0.167, "AB", "AC"),
        ("SDS", 0.33, "BC", "CD"),
        ("SDS", 0.5, "CD", "DD"),
        ("SD1", 0.067, "AB", "AC"),
        ("SD1", 0.133, "BC", "CD"),
        ("SD1", 0.2, "CD", "DD"),
        ("S1", 0.75, "AE", "AF"),
    ],
)
def test_both_sides_of_each_design_category(name, bound, ordinary, essential):
    spectra = [Spectrum(0.1, 0.05)._replace(**{name: value}) for value in (0.995 * bound, bound)]
    for Ie, expected in ((1, ordinary), (1.25, ordinary), (1.26, essential), (1.5, essential)):
        assert "".join(design_category(spectrum, Ie) for spectrum in spectra) == expected


@pytest.mark.independent
@pytest.mark.parametrize(("SDS", "Ie", "Cs"), [(1.2, 1.5, 0.044 * 1.2 * 1.5), (0.8, 1, 0.5 * 0.6 / 8)])
def test_the_lower_limits_near_a_fault(SDS, Ie, Cs):
    assert sni1726_2019.response_coefficient(Spectrum(SDS, 0.4, 0.6), 4, 8, Ie).Cs == approx(Cs)


def test_a_hundredth_is_the_least_coefficient_even_near_a_fault():
    assert sni1726_2019.near_fault_lower_limit(0.1, 1, 0.6, 40) == 0.01


@pytest.mark.independent
def test_S1_is_asked_for_once_the_stiffest_site_could_have_it_at_0_6():
    SD1 = 2 / 3 * 0.8 * 0.6
    assert sni1726_2019.response_coefficient(Spectrum(0.5, 0.995 * SD1), 4, 8, 1).Cs == approx(0.022)
    with pytest.raises(MissingInput, match="Give S1"):
        sni1726_2019.response_coefficient(Spectrum(0.5, 1.005 * SD1), 4, 8, 1)


@pytest.mark.parametrize(("Ie", "allowed"), [(1, True), (1.01, False)])
def test_two_storeys_are_excused_only_in_the_lower_risk_categories(Ie, allowed):
    storeys = [Storey(4000, 1e6), Storey(8000, 1e6)]
    assert sni1726_2019.allows_static_method(storeys, "major", "D", Spectrum(0.8, 0.4), 0.4, Ie) == allowed
