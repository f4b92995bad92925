from math import sqrt

import pytest

import calc
from calc.core.errors import InputError
from tests.report.test_substitution import assert_working_is_true

SECTIONS = {"inertia_ratio": "", "section": "W14X90", "end_section": "W14X34", "L": "8 m"}


def run(**inputs):
    return calc.run("nonprismatic", **{"profile": "stepped", "end_fraction": 0.4, "inertia_ratio": 0.1} | inputs)


@pytest.mark.parametrize(
    ("profile", "a", "ratio", "c"),
    [
        ("stepped", 0.25, 0.3, (1.56 + 1.30 + 1.22 + 1.12) / 4),
        ("stepped", 0.4, 0.15, (2.6 + 1.9) / 2),
        ("stepped", 0, 1, 1),
        ("tapered", 0.5, 0.1, 1.43),
        ("table 4.5", 0.45, 0.2, (1.18 + 1.12) / 2),
        ("tapered-depth", 0.5, 0.9, 1.02),
    ],
)
def test_interpolation(profile, a, ratio, c):
    assert run(profile=profile, end_fraction=a, inertia_ratio=ratio).results["K_table"] == pytest.approx(c)


@pytest.mark.parametrize("inputs", [{"end_fraction": 0.401}, {"inertia_ratio": 0.099}])
def test_outside_the_table_there_is_only_the_eigenvalue(inputs):
    found = run(**inputs)
    assert "K_table" not in found.results
    assert any("outside table 4.3" in warning for warning in found.warnings)


def test_the_greater_of_table_and_eigenvalue_is_handed_on():
    assert run(L="6 m").outcome.handovers[0].inputs == {"K": "2.6", "L": "6 m"} | dict.fromkeys(
        ("Kx", "Ky", "Kz", "Lx", "Ly", "Lz"), ""
    )
    low = run(profile="tapered-depth")
    assert any("unsafe" in warning for warning in low.warnings)
    assert [link.inputs for link in low.outcome.handovers] == [{"Kx": "1.252"}, {"Ky": "1.252"}]


@pytest.mark.independent
def test_the_two_segments_obey_equation_4_48():
    found = run(profile="two-segment", end_fraction=0.3, inertia_ratio=0.4).results
    assert found["K1"] / found["K2"] == pytest.approx(0.7 / 0.3 * sqrt(0.4))


@pytest.mark.parametrize("profile", ["stepped", "two-segment"])
def test_both_sections_reach_the_column_check_with_the_members_buckling_load(profile):
    found = run(profile=profile, **SECTIONS)
    assert found.results["K"] == found.results["Ky"] > found.results["Kx"]
    for link, name in zip(found.outcome.handovers, ("W14X90", "W14X34"), strict=True):
        assert link.inputs["section"] == name
        Fe = calc.run(link.calculator, Fy=345, **link.inputs).results["Fe"]
        # AISC rounds r to three figures, which is up to 0.7% of Fe.
        assert Fe * calc.run("section", section=name).results["A"] == pytest.approx(found.results["Pcr"], rel=0.007)


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"end_fraction": 0.51}, "end_fraction"),
        ({"profile": "two-segment", "end_fraction": 0}, "end_fraction"),
        ({"profile": "two-segment", "end_fraction": 1}, "end_fraction"),
        ({"inertia_ratio": 0}, "inertia_ratio"),
        ({"inertia_ratio": 1.01}, "inertia_ratio"),
        ({"inertia_ratio": ""}, "inertia_ratio"),
        ({"supports": "cantilever"}, "supports"),
        (SECTIONS | {"profile": "tapered"}, "inertia_ratio"),
        (SECTIONS | {"end_section": ""}, "end_section"),
        (SECTIONS | {"end_section": "W24X55"}, "end_section"),
    ],
)
def test_refusals_name_the_field(inputs, field):
    with pytest.raises(InputError) as refusal:
        run(**inputs)
    assert refusal.value.field == field


@pytest.mark.parametrize(
    "inputs",
    [
        SECTIONS,
        SECTIONS | {"profile": "two-segment", "supports": "cantilever", "end_fraction": 0.999},
        {"profile": "tapered", "end_fraction": 0.37, "inertia_ratio": 0.23},
        {"profile": "tapered-width", "end_fraction": 0},
        {"end_fraction": 0.5, "inertia_ratio": 0.001},
    ],
)
def test_the_working_is_true(inputs):
    assert assert_working_is_true(run(**inputs), whole_page=True)


def test_each_figure_names_its_axis():
    """The depth steps more than the width, so K is greater about x, and yet the member buckles about y."""
    sections = {"section": "WF 400x200x8x13", "end_section": "WF 200x200x8x12"}
    found = calc.run("nonprismatic", profile="stepped", end_fraction=0.25, L="8 m", E="210 GPa", **sections)
    labels, results = {row.name: row.label.render(found.style) for row in found.shown()}, found.results
    assert [labels[name][-7:] for name in ("K", "K_table", "inertia_ratio", "Pcr")] == ["about x"] * 3 + ["about y"]
    assert (results["K"], results["Pcr"]) == (results["Kx"], results["Pcr_y"])
    # The mill's Ix and Iy are 23700 and 1740 cm4.
    for axis, I in (("x", 237e6), ("y", 17.4e6)):
        euler = 9.8696 * 210e3 * I / (results[f"K{axis}"] * 8000) ** 2
        assert results[f"Pcr_{axis}"] == pytest.approx(euler, rel=5e-3)
    assert [(link.inputs["section"], link.inputs["E"]) for link in found.outcome.handovers] == [
        (name, "210 GPa") for name in sections.values()
    ]
