"""AISC 360-16 against pyaisc360 on seeded random members. Every difference and every refusal has its reason here."""

import random
from collections import Counter
from functools import cache
from math import sqrt

import pytest
from pyaisc360 import Basis, FlexuralSlenderness, appendix_8, chapter_c, chapter_e, chapter_h
from pyaisc360.core.exceptions import OutOfScopeError

from calc.checks.beam_column.member import BeamColumn, check_beam_column
from calc.codes.aisc360.compression.single_angle import effective_slenderness
from calc.codes.common.beam_column.actions import GREATEST_RATIO, Actions, Plane, Storey
from calc.codes.common.bending import Span
from calc.codes.flexure import flexural_strength
from calc.codes.registry import CODES
from calc.codes.shear import shear_strength
from calc.core.errors import NotCovered
from calc.mechanics.column import Lengths, member_slenderness
from calc.mechanics.moment_diagram import MomentDiagram
from calc.sections import Angle, Bar, Box, Channel, IShape, KingCross, MonoI, Pipe, Round, Tee, Tube, catalogue
from tests.codes.members import random_members, random_other_shape
from tests.oracles import pyaisc360_members as theirs
from tests.oracles.pyaisc360_members import INCH, KIP

CODE = CODES["aisc360-16"]
BASES = {"lrfd": Basis.LRFD, "asd": Basis.ASD}
SLENDER, COMPACT = FlexuralSlenderness.SLENDER, FlexuralSlenderness.COMPACT


@cache
def members():
    found = [*random_members(1000, seed=81), *random_members(2000, seed=82, shape=random_other_shape)]
    return [(*member, "asd" if index % 3 == 0 else "lrfd") for index, member in enumerate(found)]


@pytest.fixture(autouse=True)
def tabulated_c2(monkeypatch):
    """It computes c2 by E7-4 where we take table E7.1, which is worth up to 0.3% of a width."""
    monkeypatch.setattr(chapter_e, "c2_from_c1", {0.18: 1.31, 0.20: 1.38, 0.22: 1.49}.__getitem__)


def e4_applies(section, Fy, lengths):
    shape = section.shape
    if isinstance(shape, Angle):
        return lengths.z > 0 and not chapter_e.single_angle_ftb_can_be_neglected(shape.d / shape.t, CODE.E, Fy)
    built_up = isinstance(shape, KingCross) or (isinstance(shape, IShape) and not shape.r)
    return lengths.z > 0 and bool(section.xo or section.yo or built_up or lengths.z > lengths.y)


@pytest.mark.independent
def test_compression():
    compared = Counter()
    for section, Fy, lengths, method in members():
        try:
            expected = theirs.compression(section, Fy, lengths, BASES[method], twists=e4_applies(section, Fy, lengths))
        except OutOfScopeError:
            with pytest.raises(NotCovered):
                CODE.compressive_strength(section, CODE.steel(Fy), lengths, method)
            continue
        ours = CODE.compressive_strength(section, CODE.steel(Fy), lengths, method).capacity
        if isinstance(section.shape, Pipe) and ours < expected * (1 - 1e-5):
            # Its fault: just past 0.11 E/Fy it lets E7-7 give up to 1.2% more than the gross area.
            assert 0.11 < section.shape.D / section.shape.t * Fy / CODE.E < 0.114 and ours > expected / 1.0122
            continue
        # The margin is for its closed-form cubic, and for the short length that stands for zero.
        assert ours == pytest.approx(expected, rel=1e-5), (section.shape, Fy, lengths)
        compared[type(section.shape)] += 1
    assert len(compared) == 11 and min(compared.values()) > 100


@pytest.mark.independent
def test_angles_loaded_through_one_leg():
    rng, compared = random.Random(83), 0
    for section, Fy, _, method in members():
        if not isinstance(angle := section.shape, Angle):
            continue
        for leg, truss in (("long", "planar"), ("short", "planar"), ("long", "space"), ("short", "space")):
            L, ra = section.rz * rng.uniform(20, 230), section.ry if leg == "long" else section.rx
            config = chapter_e.AngleConfig(
                *(size / INCH for size in (L, ra, section.rz, angle.d, angle.b)),
                chapter_e.TrussType.PLANAR if truss == "planar" else chapter_e.TrussType.BOX_OR_SPACE,
                chapter_e.ConnectedLeg("connected through the shorter leg")
                if leg == "short" and angle.d > angle.b
                else chapter_e.ConnectedLeg.EQUAL_OR_LONGER,
            )
            lengths = Lengths(L, L, L)
            try:
                twists = e4_applies(section, Fy, lengths)
                expected = theirs.compression(section, Fy, lengths, BASES[method], twists=twists, angle=config)
            except OutOfScopeError:
                expected = None
            # Its fault: it holds the legs to a ratio of 1.7 only when the short one is connected.
            if expected is None or angle.d / angle.b >= 1.7:
                with pytest.raises(NotCovered):
                    effective_slenderness(section, L, leg, truss)
                continue
            effective = effective_slenderness(section, L, leg, truss)
            slenderness = member_slenderness(section, lengths)._replace(effective=effective)
            ours = CODE.strength_at(section, CODE.steel(Fy), slenderness, method).capacity
            assert ours == pytest.approx(expected, rel=1e-5), (angle, Fy, L, leg, truss)
            compared += 1
    assert compared > 400


def reason_to_refuse_flexure(section, Fy, axis, arguments):
    """Where it returns a number although the member is outside the clause that it applies."""
    s, root = theirs.in_inches(section), sqrt(CODE.E / Fy)
    flange, web = arguments.get("flange_class"), arguments.get("web_class")
    if s.kind in (IShape, Channel) and axis == "y":
        # F6 is for the minor axis. The limit on a channel's web is our own.
        return s.Iy > s.Ix or (s.kind is Channel and s.h / s.tw > 3.76 * root)
    if s.kind is Channel:
        return {flange, web} != {COMPACT}  # F3 to F5 are for I shapes.
    if s.kind is IShape and web is SLENDER:
        return s.h / s.tw > min(260, 0.4 * root**2) or s.h * s.tw > 10 * s.bf * s.tf  # F13.2
    # F7 does not address slender webs with slender flanges. We hold a box's web to F13.2 as well.
    return web is SLENDER and (flange is SLENDER or arguments["h_over_tw"] > min(260, 0.4 * root**2))


@pytest.mark.independent
def test_flexure():
    rng, seen = random.Random(84), Counter()
    for section, Fy, _, method in members():
        kind = type(section.shape)
        # We refuse the first three, and no clause covers the last.
        for axis in "" if kind in (Tee, Angle, MonoI, KingCross) else "xy":
            span = Span(min(section.rx, section.ry) * 10 ** rng.uniform(1, 3), rng.choice([1, rng.uniform(1, 2.3)]))
            try:
                ours = flexural_strength(CODE, section, CODE.steel(Fy), axis, span, method).capacity
            except NotCovered:
                ours = None
            try:
                expected, arguments = theirs.flexure(section, Fy, axis, span.Lb, span.Cb, BASES[method])
            except OutOfScopeError:
                # It refuses a tube with slender webs, which no mill makes. We check one as F7.3 does a box.
                assert ours is None or kind is Tube
                continue
            case = section.shape, Fy, axis, span
            assert (ours is None) == reason_to_refuse_flexure(section, Fy, axis, arguments), case
            if ours is None:
                seen["refused"] += 1
            elif ours == pytest.approx(expected, rel=1e-9):
                seen[kind] += 1
            elif arguments.get("flange_class") is SLENDER:
                # It moves the neutral axis for Se. We take the lost width from both flanges, which gives less.
                assert kind in (Tube, Box) and 0.8 * expected < ours < expected, case
                seen["Se"] += 1
            else:
                # Its fault: aw of F7.3 takes the webs to be as thick as the flanges.
                assert kind is Box and arguments["web_class"] is SLENDER and section.shape.tw != section.shape.tf, case
                assert ours == pytest.approx(expected, rel=0.03), case
                seen["aw"] += 1
    assert all(seen[kind] > 100 for kind in (IShape, Channel, Tube, Box, Pipe, Round, Bar)), seen
    assert seen["Se"] and seen["aw"] and seen["refused"]


@pytest.mark.independent
def test_shear():
    rng, compared = random.Random(85), 0
    for section, Fy, _, method in members():
        for axis in "" if isinstance(section.shape, Bar | Round) else "xy":
            length = rng.choice([None, section.rx * rng.uniform(1, 10)])
            try:
                ours = shear_strength(CODE, section, CODE.steel(Fy), axis, method, length, length).capacity
            except NotCovered:
                # It has no limit on a web's slenderness; ours is 260.
                assert max(plate.b / plate.t for plate in section.plates) > 260
                continue
            expected = theirs.shear(section, Fy, axis, BASES[method], length, length)
            assert ours == pytest.approx(expected, rel=1e-9), (section.shape, Fy, axis, length)
            compared += 1
    assert compared > 5000


def their_ratio(member, actions, basis):
    (section, (Fy, *_), lengths, span), P = member[:4], (actions.P + actions.P_lt) / KIP
    s, storey = theirs.in_inches(section), actions.x.storey
    B2 = 1.0
    if actions.x.sway:
        RM = appendix_8.RM_factor(storey.load, storey.load)
        Pe = appendix_8.story_buckling_strength(RM, storey.shear, storey.height, storey.drift)
        B2 = appendix_8.B2_multiplier(storey.load, Pe, basis)
    Pns = Fy / theirs.KSI * chapter_e.effective_area(s.Ag, theirs.elements(s), theirs.E, *[Fy / theirs.KSI] * 2)[0]
    if actions.direct_analysis and chapter_c.alpha_for(basis) * P >= Pns:
        return GREATEST_RATIO
    moments = []
    for plane, I in ((actions.x, s.Ix), (actions.y, s.Iy)):
        EI = theirs.E * I
        if actions.direct_analysis:
            EI = chapter_c.reduced_flexural_stiffness(theirs.E, I, P, Pns, basis)
        Cm = appendix_8.Cm_no_transverse_load(-plane.diagram.start / plane.diagram.end)
        B1 = appendix_8.B1_multiplier(Cm, P, appendix_8.Pe1(EI, plane.L / INCH), basis)
        forces = appendix_8.amplified_forces(plane.diagram.end, plane.M_lt or 0, actions.P, actions.P_lt, B1, B2)
        moments += [forces.Mr, theirs.flexure(section, Fy, plane.axis, span.Lb, span.Cb, basis)[0]]
    Pc = theirs.compression(section, Fy, lengths, basis, twists=False)
    # H1-1b alone halves the axial ratio, which we also report by itself.
    return min(max(chapter_h.combined_axial_flexure(forces.Pr, Pc, *moments).ratio, forces.Pr / Pc), GREATEST_RATIO)


@pytest.mark.independent
def test_interaction():
    rng, shapes, seen = random.Random(86), [entry.section for entry in catalogue() if entry.family == "W"], Counter()
    for _ in range(1500):
        section, Fy, method = rng.choice(shapes), rng.choice([250, 345, 450]), rng.choice(["lrfd", "asd"])
        L, P, direct = (
            section.ry * rng.uniform(40, 120),
            Fy * section.A * rng.uniform(0.1, 0.85) ** 2,
            rng.random() < 0.5,
        )
        Mx, My = (Fy * S * rng.uniform(0.02, 0.3) for S in (section.Sx, section.Sy))
        x = Plane("x", L, MomentDiagram(Mx * rng.uniform(-1, 1), Mx), 1.0)
        y = Plane("y", L, MomentDiagram(My * rng.uniform(-1, 1), My), 1.0)
        if rng.random() < 0.5:
            storey = Storey(None, 10 * P, None, P * rng.uniform(0.1, 1), L / 400, L)
            x = x._replace(sway=True, M_lt=Mx * rng.random(), storey=storey)
        actions = Actions(P, x, y, 0.2 * P * x.sway, direct_analysis=direct)
        member = BeamColumn(section, CODE.steel(Fy), Lengths(L, L, L), Span(L, rng.uniform(1, 2)))
        try:
            expected = their_ratio(member, actions, BASES[method])
        except OutOfScopeError:
            expected = GREATEST_RATIO  # It raises for an unstable member, which we fail.
        # Shears of 1 N, because the comparison is of H1 alone.
        ours = check_beam_column(CODE, method, member, actions, (1.0, 1.0)).ratio
        assert ours == pytest.approx(expected, rel=1e-8), (section.name, Fy, method, actions)
        seen["unstable" if ours == GREATEST_RATIO else ours > 1] += 1
    assert len(seen) == 3 and min(seen.values()) > 50
