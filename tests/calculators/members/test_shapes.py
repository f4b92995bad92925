"""The shapes other than the I as users reach them: E5, the design wall, odd sizes, and the working as displayed."""

import random
import re
from contextlib import suppress
from dataclasses import replace
from math import pi

import pytest

import calc
from calc import InputError, MissingInput, NotCovered
from calc.codes.registry import CODES
from calc.report.html import step_html
from calc.sections import find_section
from calc.sections.custom import FORMS
from tests.codes.members import random_members, random_other_shape
from tests.oracles.compression.other_shapes_older_codes import recompute
from tests.report.displayed import assert_steps_are_true
from tests.report.test_substitution import STYLES, assert_working_is_true

AISC_360 = [key for key, code in CODES.items() if code.edition]
OLDER = [key for key in CODES if key not in AISC_360]
UNEQUAL = "L(d=125 mm, b=75 mm, t=12 mm)"


def column(section, **inputs):
    return calc.run("compression", section=section, **({"Fy": 240} | inputs))


def e5_slenderness(section, L, leg, truss):
    """AISC 360-22 E5. The long leg is upright."""
    ratio = L / (section.ry if leg == "long" else section.rx)
    if truss == "planar":
        effective, added, floor = 72 + 0.75 * ratio if ratio <= 80 else 32 + 1.25 * ratio, 4, 0.95
    else:
        effective, added, floor = 60 + 0.8 * ratio if ratio <= 75 else 45 + ratio, 6, 0.82
    legs = section.shape.d / section.shape.b
    return max(effective + added * (legs**2 - 1), floor * L / section.rz) if leg == "short" and legs > 1 else effective


@pytest.mark.independent
@pytest.mark.parametrize("truss", ["planar", "space"])
@pytest.mark.parametrize("leg", ["long", "short"])
@pytest.mark.parametrize("name", [UNEQUAL, "L 100x100x10", "L4X3-1/2X1/2"])
def test_an_angle_loaded_through_one_leg(name, leg, truss):
    section = find_section(name)
    for index, ratio in enumerate((10, 40, 74.9, 75.1, 79.9, 80.1, 100, 134.3, 134.5, 154.9, 155.1)):
        L, code = ratio * (section.ry if leg == "long" else section.rx), AISC_360[index % len(AISC_360)]
        inputs, slenderness = (
            {"code": code, "L": L, "connected_leg": leg, "truss": truss},
            e5_slenderness(section, L, leg, truss),
        )
        if slenderness > 200:
            with pytest.raises(NotCovered, match="up to 200"):
                column(name, **inputs)
            continue
        Fe = pi**2 * CODES[code].E / slenderness**2
        Fn = 240 * 0.658 ** (240 / Fe) if 2.25 * Fe >= 240 else 0.877 * Fe
        assert column(name, **inputs).results["capacity"] == pytest.approx(0.9 * Fn * section.A)


@pytest.mark.independent
def test_a_thin_angle_loaded_through_one_leg_is_still_checked_for_twisting():
    name, code = "L(d=150 mm, b=150 mm, t=4 mm)", CODES["aisc360-22"]
    expected, taken = recompute(code.key, find_section(name), code.steel(240), (1000, 1000, 1000))
    assert "twisting" in taken
    assert column(name, code=code.key, L=1000, connected_leg="long").results["capacity"] == pytest.approx(expected)


def test_the_leg_ratio_of_e5_stops_short_of_1_7():
    assert column("L(d=169.9 mm, b=100 mm, t=14 mm)", L=2000, connected_leg="long").results["capacity"] > 0
    with pytest.raises(NotCovered, match=r"below 1\.7"):
        column("L(d=170 mm, b=100 mm, t=14 mm)", L=2000, connected_leg="long")


@pytest.mark.parametrize("inputs", [*({"code": code} for code in OLDER), {"K": 0.9}, {"Kx": 2}, {"Ky": 2}])
def test_e5_is_refused_under_older_codes_and_with_a_length_factor(inputs):
    with pytest.raises(NotCovered, match="E5"):
        column(UNEQUAL, L=2000, connected_leg="long", **inputs)


def test_an_angle_is_never_silently_taken_as_concentric():
    assert "connected by a single leg" in column(UNEQUAL, L=2000).to_html()
    with pytest.raises(MissingInput, match="which leg"):
        column(UNEQUAL, L=2000, truss="planar")


def test_an_angle_with_its_legs_swapped_is_told_so():
    with pytest.raises(InputError, match="long leg as d"):
        find_section("L(d=75 mm, b=125 mm, t=10 mm)")


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize(
    ("name", "custom", "t"),
    [("Tube 100x100x3.2", "tube(d=100, b=100, t={})", 3.2), ("Pipe 165.2x5", "pipe(D=165.2, t={})", 5)],
)
def test_the_design_wall(code, name, custom, t):
    def capacity(section, **inputs):
        return column(section, code=code, L=3000, **inputs).results["capacity"]

    full, reduced = (capacity(custom.format(f"{share * t:.4f} mm")) for share in (1, 0.93))
    assert capacity(name) == pytest.approx(reduced if code in AISC_360 else full)
    if code in AISC_360:
        assert capacity(name, wall="full") == pytest.approx(full)
        assert capacity(custom.format(t), wall="reduced") == pytest.approx(reduced)


@pytest.mark.independent
def test_a_wall_from_aiscs_table_is_not_reduced_twice():
    assert column("HSS6X6X1/4", L=0).results["Pn"] == pytest.approx(240 * 5.24 * 25.4**2)


def odd_columns(count):
    rng = random.Random(3)
    for _ in range(count):
        form = rng.choice(FORMS)
        names = [*form.required, *(name for name in form.optional if rng.random() < 0.5)]
        sizes = {
            name: rng.choice([0.5, 2, 8, 50] if name[0] in "tr" else [2, 25, 100, 101, 400, 10_000]) for name in names
        }
        lengths = {name: rng.choice([0, 50, 3000, 200_000]) for name in ("Lx", "Ly", "Lz")}
        section = f"{form.name}({', '.join(f'{name}={size} mm' for name, size in sizes.items())})"
        yield section, {"code": rng.choice(list(CODES)), "Fy": rng.choice([150, 1000]), "P": 1000, **lengths}


@pytest.mark.slow
def test_odd_shapes_and_lengths_give_a_sound_page_or_a_refusal():
    calculated = 0
    for section, inputs in odd_columns(150):
        with suppress(InputError):
            properties, found = calc.run("section", section=section), column(section, **inputs)
            assert 0 < found.results["capacity"] <= properties.results["A"] * inputs["Fy"], (section, inputs)
            assert not re.search(r"\b(nan|inf)\b", properties.to_html() + found.to_html()), (section, inputs)
            calculated += 1
    assert calculated > 60


def as_typed(shape):
    family, sizes = type(shape).__name__, shape.sizes()
    if family == "Box":
        sizes["t"] = sizes.pop("tw")
    form = {"MonoI": "I", "KingCross": "KC"}.get(family, family)
    return f"{form}({', '.join(f'{name}={size} mm' for name, size in sizes.items())})"


@pytest.mark.slow
@pytest.mark.parametrize("code", [key for key in CODES if key not in ("sni1729-2020", "sni1729-2015")])
def test_the_displayed_working_of_every_branch(code):
    """Of many random members, those that take a branch that none before them took. The two SNIs repeat AISC's."""
    seen = set()
    for index, (section, Fy, lengths) in enumerate(random_members(400, seed=1729, shape=random_other_shape)):
        capacity, taken = recompute(code, section, CODES[code].steel(Fy), lengths)
        taken |= {type(section.shape)}
        if capacity and not taken <= seen and all(L == 0 or 50 <= L <= 200_000 for L in lengths):
            seen |= taken
            found = column(as_typed(section.shape), code=code, Fy=Fy, Lx=lengths.x, Ly=lengths.y, Lz=lengths.z)
            for style in (STYLES[index % len(STYLES)], STYLES[(index + 4) % len(STYLES)]):
                html = "".join(step_html(step, style) for step in found.steps)
                assert assert_steps_are_true(replace(found, style=style).to_dict()["steps"], html, style.lang)
    assert len(seen) > 15


@pytest.mark.parametrize("truss", ["planar", "space"])
@pytest.mark.parametrize(("leg", "L"), [("long", 1000), ("long", 2000), ("short", 1000), ("short", 3200)])
def test_the_displayed_working_of_e5(leg, L, truss):
    assert assert_working_is_true(column(UNEQUAL, L=L, connected_leg=leg, truss=truss))


@pytest.mark.slow
@pytest.mark.parametrize(
    "section",
    [
        *(form.example for form in FORMS),
        "I(d=300, bf=200, tw=10, tf=19, bf2=125)",
        "UNP 200x75",
        "T 200x200",
        "C10X20",
        "L5X3X1/2",
        "Tube 100x50x3.2",
    ],
)
def test_the_displayed_working_of_each_family(section):
    assert assert_working_is_true(calc.run("section", section=section))
    assert assert_working_is_true(column(section, L=2000))
