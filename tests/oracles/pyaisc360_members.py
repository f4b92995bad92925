"""Our sections put to pyaisc360, in kips and inches. Widths are measured here from the dimensions, by B4.1."""

from math import cos, sin, sqrt
from types import SimpleNamespace

from pyaisc360 import Axis, FlexuralSlenderness
from pyaisc360 import chapter_e as e
from pyaisc360 import chapter_f as f
from pyaisc360 import chapter_g as g
from pyaisc360.chapter_b import AxialElement, FlexuralElement, classify_flexural, limiting_width_to_thickness
from pyaisc360.materials import Steel

from calc.sections import Angle, Bar, Box, Channel, IShape, KingCross, MonoI, Pipe, Round, Tee, Tube
from tests.reference.cases import UNITS

INCH, KIP, KSI, E = UNITS["in"], UNITS["kip"], UNITS["ksi"], 29_000.0
_POWERS = {"rx": 1, "ry": 1, "xo": 1, "yo": 1, "Sx": 3, "Sy": 3, "Zx": 3, "Zy": 3, "Ix": 4, "Iy": 4, "J": 4, "Cw": 6}


def in_inches(section):
    found = {name: getattr(section, name) / INCH**power for name, power in _POWERS.items()}
    found |= {"r": 0.0} | {name: size / INCH for name, size in section.shape.sizes().items()}
    s = SimpleNamespace(Ag=section.A / INCH**2, kind=type(section.shape), **found)
    if s.kind in (IShape, Channel, MonoI, KingCross):
        s.h, s.ho = s.d - s.tf - getattr(s, "tf2", s.tf) - 2 * s.r, s.d - s.tf
        s.rts = sqrt(sqrt(s.Iy * s.Cw) / s.Sx)
    return s


def steel(Fy):
    return Steel("trial", Fy / KSI, Fy / KSI + 15, "trial")


def _walls(s):
    """Width and thickness of the level walls, then of the upright ones."""
    if s.kind is Tube:
        return (s.b - 3 * s.t, s.t), (s.d - 3 * s.t, s.t)
    return (s.b - 2 * s.tw, s.tf), (s.d - 2 * s.tf, s.tw)


def _flange(s, b, t, count, web_ratio):
    if s.r:
        return e.SlenderElement("flange", AxialElement.ROLLED_I_FLANGE, b, t, count)
    # Its fault: E7 raises on a built-up flange, as it never passes h/tw on for kc. E7 depends only on λ/λr, so the
    # flange goes in as a rolled one, with λ scaled by its own two limits.
    welded = limiting_width_to_thickness(AxialElement.BUILT_UP_I_FLANGE, E, 50, h_over_tw=web_ratio)
    scale = limiting_width_to_thickness(AxialElement.ROLLED_I_FLANGE, E, 50) / welded
    return e.SlenderElement("flange", AxialElement.ROLLED_I_FLANGE, b, t, count, b / t * scale)


def elements(s):
    if s.kind in (Tube, Box):
        kind = AxialElement.RECTANGULAR_HSS_WALL if s.kind is Tube else AxialElement.OTHER_STIFFENED
        return [e.SlenderElement("wall", kind, b, t, 2) for b, t in _walls(s)]
    if s.kind is Angle:
        return [e.SlenderElement("leg", AxialElement.ANGLE_LEG, b, s.t) for b in (s.d, s.b)]
    if s.kind is Tee:
        # The standard has no kc for a welded tee. Ours is that of an I twice as deep.
        flange = _flange(s, s.bf / 2, s.tf, 2, 2 * (s.d - s.tf) / s.tw)
        return [flange, e.SlenderElement("stem", AxialElement.TEE_STEM, s.d, s.tw)]
    if s.kind in (Pipe, Round, Bar):
        return []
    flanges = {
        IShape: [(s.bf / 2, s.tf, 4)],
        Channel: [(s.bf, s.tf, 2)],
        KingCross: [(s.bf / 2, s.tf, 8)],
        MonoI: [(s.bf / 2, s.tf, 2), (getattr(s, "bf2", 0) / 2, getattr(s, "tf2", 0), 2)],
    }[s.kind]
    h, count = (s.h / 2, 4) if s.kind is KingCross else (s.h, 1)
    web = e.SlenderElement("web", AxialElement.I_WEB, h, s.tw, count)
    return [web, *(_flange(s, *flange, s.h / s.tw) for flange in flanges)]


def compression(section, Fy, lengths, basis, *, twists, angle=None):
    """The available strength in N. It would check twisting for every member, so `twists` says where E4 asks."""
    s, material = in_inches(section), steel(Fy)
    # It takes no length of zero.
    x, y, z = (max(length, 0.05 * section.rz) / INCH for length in lengths)
    symmetry = e.Symmetry.SINGLY_X if s.xo else e.Symmetry.SINGLY_Y if s.yo else e.Symmetry.DOUBLY
    if s.kind is Angle:
        c, n = cos(section.alpha), sin(section.alpha)
        s.Ix, s.Iy, s.xo, s.yo = section.Iw / INCH**4, section.Iz / INCH**4, s.xo * c + s.yo * n, s.yo * c - s.xo * n
        s.rx, s.ry, x, y = sqrt(s.Ix / s.Ag), sqrt(s.Iy / s.Ag), max(x, y), max(x, y)
        symmetry = e.Symmetry.SINGLY_X if s.d == s.b else e.Symmetry.UNSYMMETRIC
    member = e.CompressionMember(
        s, material, x, y, z if twists else 0, symmetry, s.xo, s.yo, elements=elements(s), angle=angle
    )
    found = e.compressive_strength(member, basis=basis).available * KIP
    # Its member check leaves out E7.2, which it has as a separate function.
    return found * e.round_hss_effective_area(1.0, s.D, s.t, E, material.Fy) if s.kind is Pipe else found


def _open_arguments(s, Fy, axis):
    lam = (s.bf if s.kind is Channel else s.bf / 2) / s.tf
    if axis == "y":
        grade, lam_p, lam_r = classify_flexural(FlexuralElement.MINOR_AXIS_FLANGE, lam, E, Fy)
        return {"flange_class": grade, "lam": lam, "lam_pf": lam_p, "lam_rf": lam_r}
    lam_w, kind = s.h / s.tw, FlexuralElement.ROLLED_I_FLANGE if s.r else FlexuralElement.BUILT_UP_I_FLANGE
    flange, lam_p, lam_r = classify_flexural(kind, lam, E, Fy, h_over_tw=lam_w, FL=0.7 * Fy)
    web, lam_pw, lam_rw = classify_flexural(FlexuralElement.I_WEB, lam_w, E, Fy)
    found = {"flange_class": flange, "web_class": web, "lam_pf": lam_p, "lam_rf": lam_r}
    if web is FlexuralSlenderness.COMPACT:
        c = s.ho / 2 * sqrt(s.Iy / s.Cw) if s.kind is Channel else 1.0
        return found | {"lam": lam, "h_over_tw": lam_w, "c": c}
    found |= {"Sxc": s.Sx, "Sxt": s.Sx, "hc": s.h, "bfc": s.bf, "tfc": s.tf, "tw": s.tw, "lam_f": lam, "lam_w": lam_w}
    if web is FlexuralSlenderness.SLENDER:
        return found
    return found | {"Iyc_over_Iy": s.tf * s.bf**3 / 12 / s.Iy, "lam_pw": lam_pw, "lam_rw": lam_rw, "ho": s.ho}


def _hollow_arguments(s, Fy, axis):
    (b, tf), (h, tw) = _walls(s)[:: 1 if axis == "x" else -1]
    kind = FlexuralElement.RECTANGULAR_HSS_FLANGE if s.kind is Tube else FlexuralElement.BOX_FLANGE
    flange = classify_flexural(kind, b / tf, E, Fy)[0]
    web = classify_flexural(FlexuralElement.RECTANGULAR_HSS_WEB, h / tw, E, Fy)[0]
    return {"flange_class": flange, "web_class": web, "b_over_t": b / tf, "h_over_tw": h / tw, "b": b, "t": tf}


def flexure(section, Fy, axis, Lb, Cb, basis):
    """The available moment in N·mm, and the arguments that it was given."""
    s, material, about = in_inches(section), steel(Fy), Axis.MAJOR
    if s.kind in (IShape, Channel):
        shape, arguments = f.ShapeType.ROLLED_I, _open_arguments(s, material.Fy, axis)
        about = Axis.MAJOR if axis == "x" else Axis.MINOR
    else:
        # Its fault: F7 takes x for the major axis, and uses Ix in Se even about y. So the section is turned.
        depth, width = ((s.D, s.D) if s.kind in (Pipe, Round) else (s.d, s.b))[:: 1 if axis == "x" else -1]
        if s.kind in (Tube, Box):
            shape = f.ShapeType.BOX if s.kind is Box else f.ShapeType.RECTANGULAR_HSS
            arguments = _hollow_arguments(s, material.Fy, axis)
        if axis == "y":
            s.Ix, s.Iy, s.Sx, s.Zx, s.ry = s.Iy, s.Ix, s.Sy, s.Zy, s.rx
        s.Ht, Lb = depth, Lb if s.Ix > s.Iy * (1 + 1e-9) else 0.0
        if s.kind is Pipe:
            grade = classify_flexural(FlexuralElement.ROUND_HSS, s.D / s.t, E, material.Fy)[0]
            shape, arguments = f.ShapeType.ROUND_HSS, {"D_over_t": s.D / s.t, "wall_class": grade}
        elif s.kind in (Bar, Round):
            shape, arguments = f.ShapeType.RECTANGULAR_BAR, {"d": depth, "t": width, "Z": s.Zx, "S": s.Sx}
    member = f.FlexuralMember(s, material, shape, Lb / INCH, Cb, about)
    return f.flexural_strength(member, basis=basis, **arguments).available * KIP * INCH, arguments


def shear(section, Fy, axis, basis, spacing=None, Lv=None):
    """The available strength in N."""
    s, Fy = in_inches(section), Fy / KSI
    phi, Omega = g.PHI_V, g.OMEGA_V
    if s.kind is Pipe:
        Vn = g.g5_strength(s.Ag, g.g5_critical_stress(s.D, s.t, (Lv or 1e12) / INCH, E, Fy)[0])
    elif s.kind in (Tube, Box):
        h, t = _walls(s)[axis == "x"]
        Vn = g.g4_strength(Fy, 2 * h * t, h / t, E)[0]
    elif s.kind is KingCross:
        Vn = g.g4_strength(Fy, s.d * s.tw, s.h / s.tw, E)[0]
    elif s.kind is Angle:
        Vn = g.g3_strength(Fy, s.d if axis == "x" else s.b, s.t, E)[0]
    elif axis == "y":
        # Its fault: `shear_strength` halves a channel's flange too, so G6 is called directly.
        flanges = [(s.bf, s.tf), (getattr(s, "bf2", s.bf), getattr(s, "tf2", s.tf))][: 1 if s.kind is Tee else 2]
        Vn = sum(g.g6_strength(Fy, b, t, E, channel=s.kind is Channel)[0] for b, t in flanges)
    elif s.kind is Tee:
        Vn = g.g3_strength(Fy, s.d, s.tw, E)[0]
    else:
        # G2.1(a) is for rolled I shapes. We do not stretch it to one with unequal flanges.
        kv, rolled = g.kv_coefficient(spacing and spacing / INCH / s.h), s.kind is IShape and s.r > 0
        Vn, _, phi, Omega = g.g2_1_strength(Fy, s.d * s.tw, s.h / s.tw, E, kv=kv, rolled=rolled)
    return (phi * Vn if basis.is_lrfd else Vn / Omega) * KIP
