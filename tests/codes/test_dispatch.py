"""What flexure, shear and Cb do before they hand a member to its code: refusals, caps and notes."""

from math import inf, nan, sqrt

import pytest

from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength, gradient_factor, needs_unbraced_length
from calc.codes.registry import CODES
from calc.codes.shear import shear_strength
from calc.core.errors import InputError, NotCovered
from calc.core.working import Givens, recording
from calc.mechanics.column import Lengths, Steel
from calc.mechanics.moment_diagram import MomentDiagram
from calc.sections import Channel, IShape, KingCross, Tube
from tests.oracles.flexure.i_shapes import KGF_CM2, KSI

WF = IShape(400, 200, 8, 13, 16).section()
STEEL = Steel(240.0)
CAPS = {"sni1729-2002": 2.3, "aisc-asd-1989": 2.3, "aisc360-05": 3.0}
ONE_METHOD = {"sni1729-2002": "lrfd", "aisc-lrfd-1993": "lrfd", "aisc-asd-1989": "asd", "ppbbg-1987": "asd"}


def bend(key, section=WF, axis="x", steel=STEEL, **span):
    return flexural_strength(CODES[key], section, steel, axis, Span(**span), CODES[key].method())


def shear(key, section=WF, axis="x", **lengths):
    return shear_strength(CODES[key], section, STEEL, axis, CODES[key].method(), **lengths)


def with_notes(function, *arguments, **named):
    with recording() as working:
        found = function(*arguments, **named)
    return found, " ".join(text.en for text in (*working.warnings, *working.assumptions))


@pytest.mark.parametrize("key", CODES)
def test_moduli(key):
    metric = {"sni1729-2002": (200_000, 80_000), "ppbbg-1987": (2_100_000 * KGF_CM2, 810_000 * KGF_CM2)}
    expected = (29_000 * KSI, 11_200 * KSI) if key.startswith("aisc") else metric.get(key, (200_000, 77_200))
    assert CODES[key].steel(240) == pytest.approx((240, *expected))


@pytest.mark.independent
@pytest.mark.parametrize("key", [key for key in CODES if key not in ONE_METHOD])
@pytest.mark.parametrize(("method", "factor"), [(None, 0.9), ("lrfd", 0.9), ("asd", 1 / 1.67)])
def test_the_method_reaches_the_code(key, method, factor):
    section = IShape(300, 300, 10, 15, 18).section()
    found = CODES[key].compressive_strength(section, STEEL, Lengths(0, 0, 0), method)
    assert found.capacity == pytest.approx(factor * 240 * section.A)


@pytest.mark.parametrize(("key", "own"), ONE_METHOD.items())
def test_the_method_of_another_code_is_refused(key, own):
    code, other = CODES[key], "asd" if own == "lrfd" else "lrfd"
    for check in (
        lambda: code.compressive_strength(WF, STEEL, Lengths(0, 0, 0), other),
        lambda: flexural_strength(code, WF, STEEL, "x", Span(), other),
        lambda: shear_strength(code, WF, STEEL, "x", other),
    ):
        with pytest.raises(NotCovered, match=f"has no method .*{other}.*; it has {own}"):
            check()


@pytest.mark.parametrize("key", ["sni1729-2020", *ONE_METHOD])
@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        *(({"Lb": value}, "Lb") for value in (-1, nan)),
        *(({"Lb": 1000, "Cb": value}, "Cb") for value in (0, nan, inf)),
        *(({"compression": value}, "P") for value in (nan, inf)),
        *(({"steel": Steel(value)}, "Fy") for value in (-240, nan, inf)),
    ],
)
def test_unsound_bending_is_refused(key, inputs, field):
    with pytest.raises(InputError) as refusal:
        bend(key, **inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize(("name", "field"), [("stiffener_spacing", "a"), ("Lv", "Lv")])
@pytest.mark.parametrize("length", [0, -1, nan, inf])
def test_an_unsound_shear_length_is_refused(name, field, length):
    with pytest.raises(InputError, match="greater than zero") as refusal:
        shear("sni1729-2020", **{name: length})
    assert refusal.value.field == field


@pytest.mark.parametrize(("key", "cap"), CAPS.items())
def test_a_typed_cb_is_capped(key, cap):
    uniform = bend(key, Lb=40_000).capacity
    for Cb in (0.995 * cap, 1.005 * cap):
        found, notes = with_notes(bend, key, Lb=40_000, Cb=Cb)
        assert found.capacity == pytest.approx(min(Cb, cap) * uniform)
        assert ("Cb was lowered" in notes) == (Cb > cap)


@pytest.mark.independent
@pytest.mark.parametrize("key", [key for key in CODES if key not in ("ppbbg-1987", "aisc-asd-1989")])
@pytest.mark.parametrize(
    ("diagram", "Cb"),
    [((0, 8), 100 / 60), ((-8, 8), 100 / 44), ((0, 0, 8), 100 / 88), ((-8, -8, 2), 100 / 31), ((8, -4), 100 / 46)],
)
def test_cb_from_the_quarter_points(key, diagram, Cb):
    with recording() as working:
        assert gradient_factor(CODES[key], MomentDiagram(*diagram)) == pytest.approx(min(Cb, CAPS.get(key, inf)))
    shows_cap = any(isinstance(step, Givens) and "The most" in step.title.en for step in working.steps)
    assert shows_cap == (Cb > CAPS.get(key, inf))


@pytest.mark.independent
@pytest.mark.parametrize(
    ("diagram", "Cb", "warned"),
    [
        ((4, 8), 1.75 - 0.525 + 0.075, False),
        ((8, -2), 1.75 + 0.2625 + 0.01875, False),
        ((-8, 8), 2.3, False),
        ((0, 8, 6), 1.75, True),
        # The peak is 0.1% above the end.
        ((0, 8, 6.13), 1.0, False),
    ],
)
def test_cb_from_the_end_moments(diagram, Cb, warned):
    found, notes = with_notes(gradient_factor, CODES["aisc-asd-1989"], MomentDiagram(*diagram))
    assert (found, "only the end moments" in notes) == (pytest.approx(Cb), warned)


@pytest.mark.parametrize(("key", "diagram"), [("ppbbg-1987", (-1, 1)), ("sni1729-2020", (0, 0))])
def test_no_gradient(key, diagram):
    assert gradient_factor(CODES[key], MomentDiagram(*diagram)) == 1


@pytest.mark.parametrize("key", CODES)
def test_which_members_need_an_unbraced_length(key):
    def needs(section, axis="x"):
        return needs_unbraced_length(CODES[key], section, axis)

    assert (needs(WF), needs(WF, "y"), needs(Tube(200, 200, 8).section())) == (True, False, False)
    unchecked = key in ("sni1729-2015", "aisc360-10", "aisc360-05")
    assert needs(Tube(700, 100, 8).section()) != unchecked
    assert needs(Tube(200, 100, 8).section()) != (unchecked or key == "ppbbg-1987")


@pytest.mark.independent
@pytest.mark.parametrize("key", ["sni1729-2020", "sni1729-2002"])
def test_the_web_of_a_channel_bent_about_y(key):
    def channel(side):
        return Channel(5 * side * 3.76 * sqrt(200_000 / 240) + 40, 100, 5, 20).section()

    cap, stocky = 1.6 if CODES[key].edition else 1.5, channel(0.995)
    assert bend(key, stocky, "y").Mn == pytest.approx(240 * min(stocky.Zy, cap * stocky.Sy))
    with pytest.raises(NotCovered, match="uniform compression"):
        bend(key, channel(1.005), "y")


def test_channels_and_king_crosses_state_what_is_assumed():
    cross = KingCross(400, 200, 8, 13, 16).section()
    assert "shear centre" in with_notes(bend, "sni1729-2002", Channel(300, 90, 9, 13, 14).section())[1]
    assert "taken not to buckle laterally" in with_notes(bend, "sni1729-2002", cross)[1]
    assert "web along the force" in with_notes(shear, "sni1729-2002", cross)[1]


@pytest.mark.independent
@pytest.mark.parametrize(
    ("key", "section", "axis", "stress", "area"),
    [
        ("sni1729-2002", Tube(400, 200, 4).section(), "x", 0.9 * 0.9 * 5 * 200_000 / 97**2, 3200),
        ("sni1729-2020", WF, "y", 0.9 * 0.6 * 240, 5200),
        ("ppbbg-1987", WF, "x", 0.58 * 160, 2 * WF.Ix * 8 / WF.Zx),
    ],
)
def test_stiffeners_with_no_rule_are_ignored(key, section, axis, stress, area):
    found, notes = with_notes(shear, key, section, axis, stiffener_spacing=200)
    assert found.capacity == pytest.approx(stress * area)
    assert "stiffeners are ignored" in notes
