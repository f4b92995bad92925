"""B1 and B2 by hand, from Appendix 8 of AISC 360-22, for a column whose Euler load is 10 MN."""

from math import inf, nan, pi

import pytest

from calc import InputError, MissingInput
from calc.codes.common.beam_column.actions import Actions, Plane, Storey
from calc.codes.common.beam_column.amplification import Stiffness, amplified, moment_factor
from calc.codes.registry import CODES
from calc.core.text import Style
from calc.core.working import Equation, recording
from calc.mechanics.moment_diagram import MomentDiagram

L, EULER, SQUASH, M = 4000.0, 1e7, 5e6, 1e8
EI = EULER * L**2 / pi**2
UNIFORM = MomentDiagram(M, M)


def required(P, code="aisc360-22", method="lrfd", tau_b=None, frame=None, y=None, **x):
    actions = Actions(P, Plane("x", L, UNIFORM)._replace(**x), y or Plane("y", L), **frame or {})
    return amplified(CODES[code].in_strengths, method, actions, Stiffness(EI, EI, SQUASH, tau_b))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("x", "Cm"),
    [
        ({"diagram": MomentDiagram(-M / 2, M)}, 0.4),
        ({"diagram": MomentDiagram(0, 0, M)}, 1),
        ({"diagram": MomentDiagram()}, 1),
        ({"diagram": UNIFORM, "Cm": 0.85}, 0.85),
    ],
)
def test_Cm(x, Cm):
    assert moment_factor(Plane("x", L, **x)) == pytest.approx(Cm)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("x", "K1"), [({}, 1), ({"K": 0.8}, 0.8), ({"K": 1.3}, 1), ({"K": 0.8, "sway": True, "storey": Storey(1)}, 1)]
)
@pytest.mark.parametrize(("method", "alpha"), [("lrfd", 1), ("asd", 1.6)])
def test_B1(x, K1, method, alpha):
    assert required(2e6, method=method, **x).Mx == pytest.approx(M / (1 - alpha * 2e6 * K1**2 / EULER))


@pytest.mark.independent
def test_B1_is_one_in_tension_and_when_braced_throughout():
    assert [required(-2e6).Mx, required(2e6, L=0).Mx, required(2e6, K=0).Mx] == [M, M, M]


@pytest.mark.independent
@pytest.mark.parametrize(
    ("share", "fixed", "tau_b"),
    [(0.495, None, 1), (0.504, None, 4 * 0.504 * 0.496), (0.7, None, 4 * 0.7 * 0.3), (0.7, 0.8, 0.8)],
)
def test_tau_b(share, fixed, tau_b):
    found = required(share * SQUASH, tau_b=fixed, frame={"direct_analysis": True})
    assert found.Mx == pytest.approx(M / (1 - share * SQUASH / (0.8 * tau_b * EULER)), rel=1e-9)


def test_direct_analysis_leaves_no_stiffness_at_the_squash_load():
    found = required(1.001 * SQUASH, frame={"direct_analysis": True})
    assert found.unstable
    assert "buckling load about x" in found.unmet[0].render(Style())


@pytest.mark.independent
@pytest.mark.parametrize(
    ("code", "storey", "Pe"),
    [
        ("aisc360-22", Storey(load=2e7, buckling_load=9e7), 9e7),
        ("aisc360-22", Storey(load=2e7, shear=3e5, drift=10, height=L), 0.85 * 3e5 * L / 10),
        ("sni1729-2002", Storey(load=2e7, shear=3e5, drift=10, height=L), 3e5 * L / 10),
    ],
)
def test_B2_from_the_storey(code, storey, Pe):
    found = required(2e6, code, sway=True, K=1.5, storey=storey, M_lt=-3e7)
    assert found.Mx == pytest.approx(M / 0.8 + 3e7 / (1 - 2e7 / Pe))


@pytest.mark.independent
def test_a_moment_from_sway_alone_takes_only_B2():
    alone = {"diagram": MomentDiagram(), "M_lt": M, "K": 1.5}
    assert required(2e6, sway=True, storey=Storey(1.2), **alone).factors == {"B1x": 1, "B2x": 1.2}
    assert required(2e6, **alone).Mx == M


@pytest.mark.independent
@pytest.mark.parametrize(("K", "K2"), [(1.5, 1.5), (0.9, 1)])
def test_B2_from_the_column_alone(K, K2):
    found = required(8e5, sway=True, K=K, frame={"P_lt": 2e5})
    B2 = 1 / (1 - 1e6 * K2**2 / EULER)
    assert (found.P, found.Mx) == pytest.approx((8e5 + B2 * 2e5, B2 * M))


@pytest.mark.independent
def test_the_compression_from_sway_takes_the_greater_B2_and_none_before_2005():
    def Pr(code, x, y):
        sways = {"sway": True, "K": 1.5, "storey": Storey(1.2)}
        about_y = Plane("y", L, sway=True, K=1.5, storey=Storey(y)) if y else None
        return required(1e6, code, y=about_y, frame={"P_lt": 1e5}, **sways | {"storey": Storey(x), "sway": bool(x)}).P

    found = [Pr("aisc360-05", *B2) for B2 in ((1.2, 1.3), (1.3, 1.2), (1, 0), (0, 1))]
    assert found == pytest.approx([1.13e6, 1.13e6, 1.1e6, 1.1e6])
    assert Pr("aisc-lrfd-1993", 1.2, 1.3) == pytest.approx(1.1e6)


@pytest.mark.parametrize("share", [0.995, 1.005])
def test_the_limits_of_the_effective_length_method(share):
    found = required(1e6, sway=True, K=2, storey=Storey(1.5 * share))
    assert ["above 1.5" in cause.en for cause in found.unmet] == [True] * (share > 1)
    assert not required(1e6, "sni1729-2002", sway=True, K=2, storey=Storey(1.5 * share)).unmet


@pytest.mark.independent
def test_K_may_be_left_out_of_a_stiff_frame():
    assert required(1e5, sway=True, storey=Storey(1.095)).Mx == pytest.approx(1.095 * M)


@pytest.mark.parametrize(
    ("P", "changes", "field"),
    [
        (1e6, {"sway": True}, "Kx"),
        (1e6, {"sway": True, "storey": Storey(1.105)}, "Kx"),
        (1e6, {"sway": True, "storey": Storey(1.05), "code": "sni1729-2002"}, "Kx"),
        (1e6, {"sway": True, "frame": {"second_order": True}}, "Kx"),
        (1e6, {"y": Plane("y", L, UNIFORM, sway=True), "frame": {"second_order": True}}, "Ky"),
        (1e6, {"sway": True, "K": 2, "frame": {"direct_analysis": True}}, "B2x"),
        (0.0, {"sway": True, "K": 2}, "B2x"),
    ],
)
def test_what_a_swaying_column_must_be_given(P, changes, field):
    with pytest.raises(MissingInput) as refusal:
        required(P, **changes)
    assert refusal.value.field == field


@pytest.mark.parametrize(
    ("P", "changes"), [(1e6, {"K": 2}), (-1e6, {}), (1e6, {"frame": {"second_order": True, "direct_analysis": True}})]
)
def test_second_order_moments_are_taken_as_they_are(P, changes):
    assert required(P, sway=True, **{"frame": {"second_order": True}} | changes)[:3] == (P, M, 0)


@pytest.mark.parametrize("method", ["lrfd", "asd"])
def test_a_second_order_analysis_for_asd_is_taken_to_be_at_strength_level(method):
    with recording() as working:
        required(1e6, method=method, frame={"second_order": True})
    assert any("1.6 times" in each.en for each in working.assumptions) == (method == "asd")


@pytest.mark.parametrize("P", [nan, inf])
def test_a_force_that_is_not_finite_is_refused(P):
    with pytest.raises(InputError, match="finite"):
        required(P)


@pytest.mark.parametrize(
    ("code", "clause", "confirmed"),
    [
        ("aisc360-05", "C2.1b", True),
        ("aisc360-10", "App. 8", True),
        ("sni1729-2002", "7.4.3", False),
        ("aisc-lrfd-1993", "C1", False),
    ],
)
def test_the_clause_that_is_cited(code, clause, confirmed):
    with recording() as working:
        required(1e6, code)
    cited = {(step.citation.clause, step.citation.confirmed) for step in working.steps if isinstance(step, Equation)}
    assert cited == {(clause, confirmed)}
