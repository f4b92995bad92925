"""ASD 1989 and PPBBG 1987 for every shape that bends, model-written from the clauses.

Only a section's sizes and gross properties are shared. Everything is returned in N, mm and MPa.
"""

from math import inf, sqrt

from calc.sections import Bar, Box, Channel, IShape, KingCross, MonoI, Pipe, Round, Tube, find_section
from tests.oracles.compression import i_shapes, other_shapes_older_codes
from tests.oracles.flexure.i_shapes import KGF_CM2, KSI, asd_1989, ppbbg_kip

ASD, PPBBG = "aisc-asd-1989", "ppbbg-1987"
# Within 1% of a limit, on each side.
SIDES = (0.995, 1.005)
SHAPES = {
    "rolled I": find_section("WF 300x300x10x15"),
    "deep I": find_section("WF 600x200x11x17"),
    "thin flanges": IShape(300, 400, 8, 10).section(),
    "channel": Channel(300, 90, 9, 13).section(),
    "thin channel": Channel(400, 150, 7.5, 9).section(),
    "tube": Tube(250, 150, 10).section(),
    "thin tube": Tube(300, 250, 5).section(),
    "box": Box(400, 300, 12, 16).section(),
    "thin box": Box(500, 400, 9, 8).section(),
    "pipe": Pipe(300, 10).section(),
    "king cross": KingCross(400, 200, 8, 13, 16).section(),
    "round": Round(120).section(),
}


def allowable_load(code, s, steel, lengths):
    module = i_shapes if isinstance(s.shape, IShape) else other_shapes_older_codes
    return module.recompute(code, s, steel, lengths)[0]


def modulus(s, axis):
    return s.Sx if axis == "x" else s.Sy


def walls(shape, axis):
    """Depth and width, then the flat width and thickness of the flanges and of the webs."""
    if isinstance(shape, Tube):
        across, along = (shape.b - 3 * shape.t, shape.t), (shape.d - 3 * shape.t, shape.t)
    else:
        across, along = (shape.b - 2 * shape.tw, shape.tf), (shape.d - 2 * shape.tf, shape.tw)
    return (shape.d, shape.b, across, along) if axis == "x" else (shape.b, shape.d, along, across)


def _outstand(shape):
    return shape.bf / shape.tf / (1 if isinstance(shape, Channel) else 2)


def _Qs(shape, Fy):
    web = (shape.d - 2 * shape.tf) / shape.tw
    x = _outstand(shape) * sqrt(Fy / KSI / (4.05 / web**0.46 if web > 70 and not shape.r else 1))
    return 1.0 if x <= 95 else min(1, 1.293 - 0.00309 * x) if x < 195 else 26_200 / x**2


def _lost_width(b, t, f, coefficient):
    """A-B5-7 and A-B5-8, on the slender side of the equation's peak."""
    x = b / t * sqrt(f / KSI)
    return b * max(0, 1 - 253 / x * (1 - coefficient / x)) if x > 2 * coefficient else 0.0


def stub_factor(s, Fy):
    """Q of a column with no length."""
    shape, root = s.shape, sqrt(Fy / KSI)
    if isinstance(shape, Pipe):
        return min(1, (662 * KSI * shape.t / shape.D / Fy + 0.4) / 0.6)
    if isinstance(shape, Bar | Round):
        return 1.0
    if isinstance(shape, Tube | Box):
        slender = [(b, t) for b, t in walls(shape, "x")[2:] if b / t * root > 238]
        return 1 - sum(2 * t * _lost_width(b, t, 0.6 * Fy, 50.3) for b, t in slender) / s.A
    Qs, h, count = _Qs(shape, Fy), shape.d - 2 * shape.tf, 1
    if isinstance(shape, KingCross):
        h, count = h / 2, 4
    lost = _lost_width(h, shape.tw, 0.6 * Fy * Qs, 44.3) if h / shape.tw * root > 253 else 0
    return Qs * (1 - count * lost * shape.tw / s.A)


def _hollow_1989(s, Fy, axis, Lb, P, end_ratio):
    depth, width, (b, tf), (_, tw) = walls(s.shape, axis)
    root, share = sqrt(Fy / KSI), P / s.A / Fy
    if b / tf * root > 238:
        # Taken from both flanges, which is the package's stated simplification.
        lost = _lost_width(b, tf, 0.6 * Fy, 50.3)
        I = (s.Ix if axis == "x" else s.Iy) - 2 * lost * (tf**3 / 12 + tf * ((depth - tf) / 2) ** 2)
        return 0.6 * Fy * I / (depth / 2) / modulus(s, axis)
    compact = b / tf * root <= 190 and depth / tw * root <= (257 if share > 0.16 else 640 * (1 - 3.74 * share))
    braced = Lb <= max(1950 + 1200 * end_ratio, 1200) * width / root**2
    return Fy * (0.66 if compact and braced and depth <= 6 * width and tf <= 2 * tw and Fy <= 65 * KSI else 0.6)


def bending_stress_1989(s, Fy, axis, Lb=0.0, Cb=1.0, P=0.0, end_ratio=-1.0):
    shape, mild = s.shape, Fy <= 65 * KSI
    if isinstance(shape, Tube | Box):
        return _hollow_1989(s, Fy, axis, Lb, P, end_ratio)
    if isinstance(shape, Pipe):
        compact = shape.D / shape.t <= 3300 * KSI / Fy
        return Fy * (0.66 if mild else 0.6) if compact else 662 * KSI * shape.t / shape.D + 0.4 * Fy
    if isinstance(shape, Bar | Round):
        return Fy * (0.75 if mild and modulus(s, axis) <= min(s.Sx, s.Sy) else 0.6)
    if isinstance(shape, KingCross):
        return asd_1989(s, Fy, 0, 1, P)
    if isinstance(shape, Channel):
        twisting = 12_000 * KSI * Cb * shape.bf * shape.tf / (Lb * shape.d) if Lb and axis == "x" else inf
        return min(0.6 * Fy * _Qs(shape, Fy), twisting)
    if axis == "x":
        return asd_1989(s, Fy, Lb, Cb, P)
    x = _outstand(shape) * sqrt(Fy / KSI)
    return Fy * (min(0.75, 1.075 - 0.005 * x) if mild and x <= 95 and _Qs(shape, Fy) == 1 else 0.6 * _Qs(shape, Fy))


def plate_cap(b, t, edge=None):
    """Equations 4.32 and 4.33. The stiffener counts as no thicker than the plate, which is the package's reading."""
    ratio = b / t
    needed = 4.8 if ratio <= 13 else 2.8 * (ratio**2 - 144) ** (1 / 6)
    stiffened = edge and ratio <= 60 and edge[0] / min(edge[1], t) >= needed
    return (30_667 if stiffened else 3267) * KGF_CM2 * 100 / ratio**2


def plate_caps(s):
    """The least for the flanges or the walls, and that for the web of an open section."""
    shape = s.shape
    if isinstance(shape, Pipe | Bar | Round):
        return inf, inf
    if isinstance(shape, Tube | Box):
        across, along = walls(shape, "x")[2:]
        return min(plate_cap(*across, along), plate_cap(*along, across)), inf
    h = (shape.d - 2 * shape.tf) / (2 if isinstance(shape, KingCross) else 1)
    # The manual states that the web of a catalogue channel counts as stiffened, whatever its flanges.
    edge = inf if isinstance(shape, Channel) and shape.gauge else shape.bf
    return plate_cap(_outstand(shape), 1), plate_cap(h, shape.tw, (edge, shape.tf))


def bending_stress_ppbbg(s, Fy, axis, Lb=0.0, beta_star=None, stiffened=False):
    shape, (flange, web), limits = s.shape, plate_caps(s), [Fy / 1.5]
    if isinstance(shape, Tube | Box):
        across, along = walls(shape, axis)[2:]
        flange = plate_cap(*across, along)
    elif isinstance(shape, IShape | Channel) and axis == "x":
        limits.append(ppbbg_kip(s, Fy, Lb, beta_star, stiffened))
    elif isinstance(shape, Channel):
        limits.append(web * (shape.bf - s.xc) / s.xc)
    return min(flange, *limits)


def _webs(shape, axis):
    """Number, overall depth, clear depth and thickness. None for flanges or a pipe."""
    if isinstance(shape, Tube | Box):
        depth, _, (_, tf), (_, tw) = walls(shape, axis)
        return 2, depth, depth - 2 * tf, tw
    if isinstance(shape, Pipe) or (axis == "y" and not isinstance(shape, KingCross)):
        return None
    return 1, shape.d, shape.d - shape.tf - (shape.tf2 if isinstance(shape, MonoI) else shape.tf), shape.tw


def allowable_shear(code, s, Fy, axis, spacing=inf):
    shape, stress = s.shape, 0.4 * Fy if code == ASD else 0.58 * Fy / 1.5
    if not (webs := _webs(shape, axis)):
        return stress * (s.A / 2 if isinstance(shape, Pipe) else 4 * shape.bf * shape.tf / 3)
    n, d, h, t = webs
    if code == PPBBG:
        return stress * n * t * 2 * (s.Ix / s.Zx if axis == "x" else s.Iy / s.Zy)
    x, aspect = h / t * sqrt(Fy / KSI), spacing / h
    if x <= 380:
        return stress * n * d * t
    kv = 4 + 5.34 / aspect**2 if aspect < 1 else 5.34 + 4 / aspect**2
    Cv = 45_000 * kv / x**2 if 45_000 * kv / x**2 < 0.8 else 190 * sqrt(kv) / x
    return min(stress, Cv * Fy / 2.89) * n * h * t
