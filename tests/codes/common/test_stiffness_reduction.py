from math import log, log10

import pytest

from calc.codes.registry import CODES
from calc.codes.stiffness_reduction import stiffness_reduction
from calc.core.errors import InputError, NotCovered

KSI = 6.894757


def tau(key, share, method=None, Fy=50 * KSI):
    code = CODES[key]
    return stiffness_reduction(code, code.method(method), share * Fy * 1000, 1000, code.steel(Fy))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("Fy", "fa", "printed"),
    [
        (36, 20, 0.114),
        (36, 15, 0.695),
        (36, 12, 0.929),
        (36, 9.6, 1),
        (50, 28, 0.097),
        (50, 22, 0.606),
        (50, 16, 0.952),
    ],
)
def test_table_A_in_maryanto_and_siwaraman(Fy, fa, printed):
    # The table was made from allowable stresses of two decimals, which costs it up to two units in its last place.
    assert tau("aisc-asd-1989", fa / Fy, Fy=Fy * KSI) == pytest.approx(printed, abs=0.002)


@pytest.mark.independent
@pytest.mark.parametrize("key", ["sni1729-2020", "sni1729-2015", "aisc360-10", "aisc360-16", "aisc360-22"])
def test_the_parabola_of_C2_3(key):
    assert tau(key, 0.499) == 1
    assert tau(key, 0.51) == pytest.approx(0.9996)
    assert tau(key, 0.8) == tau(key, 0.5, "asd") == pytest.approx(0.64)


@pytest.mark.independent
@pytest.mark.parametrize("share", [0.36, 0.5, 0.8])
def test_the_logarithmic_forms(share):
    """Their coefficients have three and four figures."""
    assert tau("aisc-lrfd-1993", share) == pytest.approx(-7.38 * share * log10(share / 0.85), rel=1e-3)
    expected = min(1, -2.724 * share / 0.9 * log(share / 0.9))
    assert tau("aisc360-05", share) == pytest.approx(expected, rel=2e-4)
    assert tau("aisc360-05", share / 0.9 / 1.67, "asd") == pytest.approx(expected, rel=2e-4)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("key", "elastic", "greatest"),
    [
        ("aisc360-16", 0.5, 1),
        ("aisc360-05", 0.351, 0.9),
        ("aisc-lrfd-1993", 0.3315, 0.85),
        ("aisc-asd-1989", 6 / 23, 0.6),
    ],
)
def test_both_limits(key, elastic, greatest):
    assert tau(key, 0) == tau(key, elastic * 0.99) == 1
    assert 0.99 < tau(key, elastic * 1.01) < 1
    assert 0 < tau(key, greatest * 0.999) < 0.01
    with pytest.raises(InputError, match="larger"):
        tau(key, greatest * 1.001)


def test_it_is_never_above_one_where_the_two_branches_of_the_curve_miss_each_other():
    assert tau("aisc-lrfd-1993", 0.85 * 0.3901) == 1


@pytest.mark.parametrize("key", ["sni1729-2002", "ppbbg-1987"])
def test_a_code_with_no_known_rule_is_refused(key):
    with pytest.raises(NotCovered):
        tau(key, 0.5)
