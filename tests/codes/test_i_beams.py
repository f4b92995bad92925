"""Branches with no published example, against a separate calculation, on seeded I shapes of every class."""

import random
from math import sqrt

import pytest

from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength
from calc.codes.registry import CODES
from calc.core.errors import NotCovered
from calc.sections import IShape
from tests.oracles.flexure import i_shapes as again


def beams(seed, count=400):
    rng = random.Random(seed)
    for _ in range(count):
        d, Fy = rng.uniform(250, 1200), rng.choice([210, 240, 290, 345, 410, 480])
        bf = d * rng.uniform(0.25, 0.8)
        tf, tw = bf / 2 / rng.choice([rng.uniform(4, 14), rng.uniform(10, 36)]), d / rng.uniform(25, 165)
        section = IShape(d, bf, tw, tf, rng.choice([0, 0.03 * d])).section()
        Lb, P = bf * rng.choice([0, rng.uniform(1, 25), rng.uniform(10, 90)]), rng.choice([0, rng.uniform(0, 0.85)])
        yield section, Fy, Span(Lb, rng.choice([1, rng.uniform(1, 2.3)]), P * Fy * section.A)


def strength(key, section, Fy, span, axis="x"):
    code = CODES[key]
    try:
        return flexural_strength(code, section, code.steel(Fy), axis, span, code.method())
    except NotCovered:
        return None


@pytest.mark.independent
@pytest.mark.parametrize("key", [key for key, code in CODES.items() if code.edition])
def test_f2_to_f5(key):
    code, webs = CODES[key], set()
    for section, Fy, span in beams(key):
        found, web = strength(key, section, Fy, span), again.ratios(section)[1] * sqrt(Fy / code.E)
        if found is None:
            shape = section.shape
            assert web > 5.7
            assert again.ratios(section)[1] * shape.tw**2 > 10 * shape.bf * shape.tf
            continue
        webs.add((web > 3.76) + (web > 5.7))
        # The clause's Lr has the rounded coefficients 1.95 and 6.76; here it is an exact root.
        expected = again.aisc_360(section, Fy, code.E, span.Lb, span.Cb, code.edition.year)
        assert found.Mn == pytest.approx(expected, rel=2e-3)
    assert webs == {0, 1, 2}


@pytest.mark.independent
@pytest.mark.parametrize("axis", ["x", "y"])
def test_sni_2002(axis):
    for section, Fy, span in beams(2002):
        found = strength("sni1729-2002", section, Fy, span, axis)
        expected = again.sni_2002(section, Fy, span.Lb, span.Cb, axis, span.compression)
        assert (found and found.capacity) == pytest.approx(expected and 0.9 * expected)


@pytest.mark.independent
def test_lrfd_1993():
    for section, Fy, span in beams(1993):
        found = strength("aisc-lrfd-1993", section, Fy, span)
        assert (found and found.Mn) == pytest.approx(again.lrfd_1993(section, Fy, *span[:3]))


@pytest.mark.independent
def test_asd_1989():
    for section, Fy, span in beams(1989, 1000):
        found = strength("aisc-asd-1989", section, Fy, span)
        assert (found and found.Fb) == pytest.approx(again.asd_1989(section, Fy, *span[:3]))


@pytest.mark.independent
@pytest.mark.parametrize("stiffened", [False, True])
@pytest.mark.parametrize("beta_star", [None, 0.0, 0.6, 1.3])
def test_kip_stress(beta_star, stiffened):
    checked = 0
    for section, Fy, span in beams(1987):
        span = span._replace(beta_star=beta_star, stiffened_at_supports=stiffened)
        if found := strength("ppbbg-1987", section, Fy, span):
            checked += 1
            assert found.Fb == pytest.approx(again.ppbbg_kip(section, Fy, span.Lb, beta_star, stiffened))
            plate = 3267 * again.KGF_CM2 * 100 / again.ratios(section)[0] ** 2
            assert found.capacity == pytest.approx(min(found.Fb, plate) * section.Sx)
    assert checked > 300


@pytest.mark.independent
def test_sni_2002_counts_no_more_than_a_Cb_of_2_3():
    section = IShape(400, 200, 8, 13, 16).section()
    found = strength("sni1729-2002", section, 240, Span(40_000, 3))
    assert found.Mn == pytest.approx(again.sni_2002(section, 240, 40_000, 2.3, "x", 0))
    assert found.Mn < 0.5 * 240 * section.Zx
