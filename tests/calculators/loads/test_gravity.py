"""Expected values are model-written arithmetic. The published floors are among the reference cases."""

import pytest
from pytest import approx

import calc

BUILDING = {
    "layers": "<b>Slab</b> {0}; Ceiling",
    "thicknesses": "100 mm",
    "unit_weights": "24 kN/m3",
    "layer_loads": "; 0.6 kPa",
    "roof_layer_loads": "1 kPa",
    "live": "2 kPa",
    "roof_live": "1 kPa",
    "wall_height": "4 m",
    "wall_weight": "2.5 kPa",
    "levels": "8 m; 4 m",
    "areas": "50 m2; 100 m2",
    "wall_lengths": "0 m; 20 m",
    "storage": "no",
    "frame_weights": "10 kN; 30 kN",
}


def run(**changes):
    return calc.run("gravity-loads", **BUILDING | changes)


@pytest.mark.independent
def test_the_highest_level_is_the_roof_and_the_totals_are_handed_on():
    found = run()
    assert found.results == approx(
        {"dead": 3e-3, "roof_dead": 1e-3, "wall_load": 10, "D": 590e3, "L": 200e3, "Lr": 50e3, "W": 665e3}
        | {"W_2019": 590e3}
    )
    current, older, combinations = found.outcome.handovers
    assert (current.inputs["code"], current.inputs["weights"]) == ("sni1726-2019", "530 kN; 60 kN")
    assert (older.inputs["code"], older.inputs["weights"]) == ("sni1726-2002", "590 kN; 75 kN")
    assert current.inputs["levels"] == older.inputs["levels"] == "4 m; 8 m"
    assert calc.run(combinations.calculator, **combinations.inputs).results["P_max"] == approx(1053e3)


@pytest.mark.independent
@pytest.mark.parametrize(
    ("changes", "weights"),
    [
        ({"storage": ""}, "530 kN; 60 kN"),
        ({"storage": "yes"}, "580 kN; 60 kN"),
        ({"storage": "yes", "live_fraction": 0.24}, "580 kN; 72 kN"),
        ({"storage": "yes", "live_fraction": 0.26}, "582 kN; 73 kN"),
        ({"live_fraction": 0.3}, "590 kN; 75 kN"),
        ({"partitions": "0 kPa"}, "530 kN; 60 kN"),
        ({"partitions": "0.47 kPa"}, "578 kN; 60 kN"),
        ({"partitions": "0.49 kPa"}, "579 kN; 60 kN"),
        ({"storage": "yes", "roof_layer_loads": "", "roof_live": ""}, "580 kN; 185 kN"),
    ],
)
def test_the_2019_weight_holds_live_load_only_for_storage_and_partitions(changes, weights):
    found = run(**changes)
    assert found.outcome.handovers[0].inputs["weights"] == weights
    assert any("7.7.2" in warning and "Unconfirmed" in warning for warning in found.warnings)


@pytest.mark.parametrize(
    ("lengths", "named"),
    [
        ("20 m; 20 m; 0 m", None),
        ("0 m; 20 m; 5 m", None),
        ("20 m; 20 m", "3"),
        ("20 m; 0 m", "2, 3"),
        ("; 9 m; 0 m", "1"),
    ],
)
def test_a_storey_without_walls_is_named_in_the_headline(lengths, named):
    three = {"levels": "4 m; 8 m; 12 m", "areas": "9 m2; 9 m2; 9 m2", "frame_weights": "9 kN; 9 kN; 9 kN"}
    found = run(**three, wall_lengths=lengths)
    said = [row.display.render(found.style) for row in found.shown() if row.headline and row.name == "caveats"]
    assert said == ([f"No walls at level {named}."] if named else [])
    assert any("walls" in warning for warning in found.warnings) == bool(named)


@pytest.mark.independent
def test_a_roof_that_is_not_described_is_a_floor():
    found = run(roof_layer_loads="", roof_live="")
    assert (found.results["D"], found.results["L"], found.results["Lr"]) == approx((690e3, 300e3, 0))
    assert "roof has no layers" in found.warnings[0]


def test_a_name_is_shown_as_typed_and_never_as_markup():
    assert "<b>Slab</b> {0}" in run().to_text()
    assert "<b>" not in run().to_html()


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"unit_weights": ""}, "unit_weights", "Row 1"),
        ({"unit_weights": "2400 kN/m3"}, "unit_weights", "Did you mean 2400 kgf/m³"),
        ({"layer_loads": "1 kPa; 1 kPa"}, "layer_loads", "Row 1: .* not both"),
        ({"areas": "50 m2"}, "areas", "Row 2"),
        ({"wall_height": "", "wall_weight": ""}, "wall_height", "needed"),
        ({"live": ""}, "live", "needed"),
    ],
)
def test_refusals(changes, field, words):
    with pytest.raises(calc.InputError, match=words) as refusal:
        run(**changes)
    assert refusal.value.field == field
