"""What a code says beyond the number: requirements, advice, the governing limit state."""

import pytest

import calc
from calc.codes.registry import CODES
from calc.sections import find_section
from tests.oracles.compression.i_shapes import KGF, KIP, OLDER_CODES

H300 = "WF 300x300x10x15"
KSI = KIP / 25.4**2


def column(code, section=H300, **inputs):
    return calc.run("compression", code=code, section=section, **{"Fy": "240 MPa", **inputs})


def mentions(found, words):
    return any(words in warning for warning in found.warnings)


@pytest.mark.parametrize("code", CODES)
def test_slenderness_of_200_is_a_requirement_in_the_older_codes_and_advice_since(code):
    within, beyond = (column(code, L=ratio * find_section(H300).ry, P="1 kN") for ratio in (199.99, 200.01))
    assert (within.verdict, mentions(within, "above 200")) == ("pass", False)
    assert (beyond.verdict, mentions(beyond, "above 200")) == ("fail" if code in OLDER_CODES else "pass", True)


def test_a_slender_section_under_sni_2002_is_not_told_that_200_is_only_advice():
    found = column("sni1729-2002", "WF 600x200x11x17", L="9 m", P="1 kN")
    assert found.verdict == "fail"
    assert not mentions(found, "does not forbid")


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("lengths", "governing"),
    [
        ({"L": 0}, "yielding"),
        ({"L": "6 m"}, "flexural-buckling-y"),
        ({"Lx": "9 m", "Ly": "3 m"}, "flexural-buckling-x"),
        ({"L": "3 m", "Lz": "9 m"}, "torsional-buckling"),
    ],
)
def test_the_governing_limit_state_is_named(code, lengths, governing):
    assert column(code, **lengths).results["governing"] == governing


@pytest.mark.parametrize("code", CODES)
def test_a_braced_slender_section_is_governed_by_local_buckling(code):
    assert column(code, "I(d=600 mm, bf=400 mm, tw=5 mm, tf=8 mm)", L=0).results["governing"] == "local-buckling"


@pytest.mark.parametrize("code", ["sni1729-2002", "ppbbg-1987"])
def test_twisting_beyond_the_code_is_flagged(code):
    assert mentions(column(code, L="3 m", Lz="9 m"), "no rule for torsional buckling")
    assert not mentions(column(code, L="3 m"), "no rule for torsional buckling")


@pytest.mark.parametrize(
    ("code", "E", "G"),
    [
        *((code, 29_000 * KSI, 11_200 * KSI) for code in CODES if code.startswith("aisc")),
        ("sni1729-2020", 200_000, 77_200),
        ("sni1729-2015", 200_000, 77_200),
        ("sni1729-2002", 200_000, 80_000),
        ("ppbbg-1987", 21_000 * KGF, 8_100 * KGF),
    ],
)
def test_each_code_has_its_own_moduli(code, E, G):
    assert CODES[code].steel(240) == pytest.approx((240, E, G))


@pytest.mark.independent
@pytest.mark.parametrize(("ratio", "increase"), [(119, 1), (121, 1 / 0.995), (160, 1.25), (199, 1 / 0.605), (201, 1)])
def test_secondary_members_gain_only_from_120_to_200(ratio, increase):
    """Maryanto and Siwaraman (1996), equation 4.39."""
    length = ratio * find_section(H300).ry
    main, secondary = (column("aisc-asd-1989", L=length, secondary=switch).results for switch in ("no", "yes"))
    assert secondary["capacity"] == pytest.approx(increase * main["capacity"])


@pytest.mark.independent
def test_ppbbg_says_when_a_web_counts_as_unstiffened():
    found = column("ppbbg-1987", "I(d=630 mm, bf=300 mm, tw=8 mm, tf=15 mm)", L="2 m")
    assert found.results["Fa"] == pytest.approx(3267 * (10 / 75) ** 2 * KGF / 100)
    assert mentions(found, "stiffener rule is not met")


def test_ppbbg_says_when_it_departs_from_the_letter_of_the_stiffener_rule():
    # W36X256: bf/tf = 7.1 and bf/tw = 12.7, against the 9.0 that its web needs.
    assert mentions(column("ppbbg-1987", "W36X256", L="3 m"), "own thickness")
    assert not mentions(column("ppbbg-1987", L="3 m"), "own thickness")
