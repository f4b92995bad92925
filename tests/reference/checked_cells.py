"""Finds which cells of the coverage table the tests compare with an independent value, by watching those tests run.

`python -m tests.reference.checked_cells` records them for the build. List here only a test that is marked
independent, under the provision that it really recomputes.
"""

import json
import random
from contextlib import suppress
from importlib import import_module
from itertools import product

import pytest

import calc
from calc.codes.registry import Code
from site_scripts.generated.cells import Cell, cell_of
from site_scripts.generated.coverage import CHECKED_CELLS

# Basis, provision, module and tests.
CHECKS = [
    ("printed", "compression", "reference.test_tables", "karomi_strong_axis_strengths aisc_manual_table_4_1"),
    ("printed", "flexure", "calculators.members.test_flexure", "printed_kip_stresses"),
    *(("peer", name, "codes.aisc360.test_pyaisc360_random", name) for name in ("compression", "flexure", "shear")),
    ("peer", "beam-column", "codes.aisc360.test_pyaisc360_random", "interaction"),
    ("recomputed", "compression", "codes.test_i_columns", "random_members_in_every_branch"),
    ("recomputed", "compression", "codes.test_other_columns", "random_members_in_every_branch"),
    ("recomputed", "flexure", "codes.test_i_beams", "f2_to_f5 sni_2002 lrfd_1993 asd_1989 kip_stress"),
    (
        "recomputed",
        "flexure",
        "codes.test_beam_plates",
        "flanges_about_y noncompact_boxes slender_box_flanges slender_box_flanges_under_sni_2002_and_asd_1989 "
        "a_compact_king_cross_is_plastic_about_both_axes",
    ),
    (
        "recomputed",
        "flexure",
        "calculators.members.test_flexure",
        "asd_lengths_and_weak_axis asd_tube_takes_the_higher_stress_only_within_lc "
        "a_deep_tube_buckles_laterally_only_from_2016 thin_pipes a_flat_bar_on_edge",
    ),
    (
        "recomputed",
        "shear",
        "calculators.members.test_shear",
        "welded_webs_on_both_sides_of_every_limit other_plates_under_aisc_360 pipes "
        "a_king_cross_counts_one_web_and_unequal_flanges_add flanges_and_pipes_under_the_older_codes "
        "ppbbg_holds_the_stress_at_the_neutral_axis",
    ),
    ("recomputed", "beam-column", "checks.beam_column.test_member", "the_ratio_agrees_with_a_separate_calculation"),
    ("printed", "compression", "codes.residual_stress.test_compression", "lrfd_manual_table_3_36"),
    (
        "recomputed",
        "flexure",
        "codes.residual_stress.test_flexure",
        "flanges_and_walls oblong_and_solid_sections lateral_buckling",
    ),
    ("recomputed", "shear", "codes.residual_stress.test_shear", "webs flanges pipes"),
    (
        "recomputed",
        "flexure",
        "codes.aisc360.test_open_beams",
        "an_i_shape_at_every_length a_compact_channel_at_every_length flanges_about_y "
        "a_king_cross_has_the_plates_of_its_i_shape_and_no_lateral_buckling",
    ),
    (
        "recomputed",
        "flexure",
        "codes.aisc360.test_closed_beams",
        "flanges pipes a_bar_on_edge_and_flat a_round_is_held_to_1_6_times_its_yield_moment",
    ),
    (
        "recomputed",
        "shear",
        "codes.aisc360.test_shear",
        "webs walls_stems_and_legs flanges unequal_flanges_buckle_separately pipes",
    ),
    ("recomputed", "beam-column", "checks.beam_column.test_shapes", "biaxial_bending_with_a_light_and_a_heavy_load"),
    ("recomputed", "flexure", "codes.aisc_asd1989.test_flexure", "every_shape a_flat_bar"),
    ("recomputed", "flexure", "codes.ppbbg1987.test_flexure", "every_shape a_flat_bar"),
    ("recomputed", "shear", "codes.allowable_stress.test_shear", "every_shape the_web_between_unequal_flanges"),
    (
        "recomputed",
        "beam-column",
        "codes.allowable_stress.test_interaction",
        "every_shape_under_asd_1989 every_shape_under_ppbbg",
    ),
    ("printed", "flexure", "codes.aisc_asd1989.test_flexure", "moments_of_the_ninth_edition_manual"),
    ("printed", "shear", "codes.allowable_stress.test_shear", "a_shear_of_the_ninth_edition_manual"),
    ("printed", "compression", "codes.allowable_stress.test_columns", "a_slender_tee_of_the_ninth_edition_manual"),
    ("recomputed", "composite-compression", "checks.composite.test_codes", "compression"),
    ("recomputed", "composite-flexure", "checks.composite.test_codes", "flexure"),
    *(
        ("printed", f"composite-{name}", "checks.composite.test_codes", "the_thin_boxes_of_aisc_design_example_I_7")
        for name in ("compression", "flexure")
    ),
    ("recomputed", "built-up", "checks.built_up.test_member", "random_members"),
    (
        "recomputed",
        "composite-compression",
        "checks.composite.test_strength",
        "squash_load_on_both_sides_of_each_wall_limit filled_column_curve encased_to_sni_2002 filled_to_lrfd_1993",
    ),
    (
        "recomputed",
        "composite-flexure",
        "checks.composite.test_strength",
        "encased_plastic_moment compact_filled_plastic_moment a_pipe_with_bars_confines_its_concrete "
        "encased_to_sni_2002 filled_to_lrfd_1993",
    ),
]
# A test is left once so many calculations in a row reach no new cell. That can only understate what is checked.
PATIENCE = {
    "codes.test_other_columns": 80,
    "codes.aisc360.test_pyaisc360_random": 150,
    "checks.built_up.test_member": 10,
}


class NothingNew(Exception):
    pass


def _argument_sets(test):
    choices = []
    for mark in (each for each in test.pytestmark if each.name == "parametrize"):
        names, values = mark.args
        choices.append(
            [{names: each} if isinstance(names, str) else dict(zip(names, each, strict=True)) for each in values]
        )
    return [{name: value for part in parts for name, value in part.items()} for parts in product(*choices)]


def _cell(provision, code, section):
    return Cell(provision, code.key, type(section.shape).__name__)


# The typed functions that tests import, and the cell of a call to each.
_TYPED = {
    "flexural_strength": lambda code, section, _, axis, *more: _cell(f"flexure-{axis}", code, section),
    "shear_strength": lambda code, section, _, axis, *more: _cell(f"shear-{axis}", code, section),
    "check_beam_column": lambda code, _, member, *more: _cell("beam-column", code, member.section),
}


def _prepare_peer(module, patch):
    """Its fixture, and its members in mixed order so that every shape comes early."""
    module.tabulated_c2.__wrapped__(patch)
    members = module.members()
    patch.setattr(module, "members", lambda: random.Random(0).sample(members, len(members)))


def _cells_reached(module, test, arguments, provision):
    """A calculation that is refused reaches no cell."""
    reached, patience = [], PATIENCE.get(module.__name__.removeprefix("tests."), 6)

    def watch(owner, name, cell_of_call):
        function = getattr(owner, name)

        def watched(*given, **named):
            result = function(*given, **named)
            cell = cell_of_call(result, *given)
            if cell and cell.provision.startswith(provision):
                reached.append(cell)
                if set(reached[:-patience]) == set(reached):
                    raise NothingNew
            return result

        patch.setattr(owner, name, watched)

    with pytest.MonkeyPatch.context() as patch, suppress(NothingNew):
        watch(calc, "run", lambda result, _: cell_of(result, "ratio" if provision == "composite-flexure" else ""))
        watch(Code, "compressive_strength", lambda _, code, section, *more: _cell("compression", code, section))
        for name in _TYPED.keys() & vars(module).keys():
            watch(module, name, lambda _, *given, name=name: _TYPED[name](*given))
        if "pyaisc360" in module.__name__:
            _prepare_peer(module, patch)
        test(**arguments)
    return reached


def checked_cells():
    found = {"printed": set(), "peer": set(), "recomputed": set()}
    for basis, provision, path, names in CHECKS:
        module = import_module(f"tests.{path}")
        for test in (getattr(module, f"test_{name}") for name in names.split()):
            assert pytest.mark.independent.mark in getattr(test, "pytestmark", []), f"{path}: {test.__name__}"
            for arguments in _argument_sets(test):
                found[basis].update(_cells_reached(module, test, arguments, provision))
    return {basis: sorted(map(" ".join, cells)) for basis, cells in found.items()}


if __name__ == "__main__":
    CHECKED_CELLS.write_text(json.dumps(checked_cells(), indent=0) + "\n", encoding="utf-8")
