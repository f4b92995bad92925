"""`kern`: the kern of a section, and its stresses and neutral line under an eccentric load."""

from dataclasses import replace

from calc.calculators.declaration import Calculator, Number, Values
from calc.calculators.inputs import member
from calc.calculators.outputs.caveats import CAVEATS, not_used, with_caveats
from calc.calculators.theory.kern import limits as kern_limits
from calc.calculators.theory.kern.drawing import kern_drawing
from calc.calculators.theory.kern.section import HOLES, POLYGON, SECTION, outlined_section
from calc.core.dimensions import ANGLE, AREA, INERTIA, MOMENT, SIZE, STRESS, UTILISATION
from calc.core.errors import MissingInput
from calc.core.figures import Mark, Point
from calc.core.result import Outcome, Output
from calc.core.text import Term, Text
from calc.core.working import assume, givens, heading, remark, unrecorded
from calc.mechanics import eccentric, kern
from calc.mechanics.eccentric import CrossSection, Load

_MOST_CORNERS_LISTED = 12

_KERN = Text("Kern", "Inti penampang")
_CORNER = Text("Corner {place} of the kern", "Titik sudut inti ke-{place}")
_CURVED = Text(
    "The kern has {count} corners, too many to list: see the drawing.",
    "Inti memiliki {count} titik sudut, terlalu banyak untuk dirinci: lihat gambar.",
)
_STRESSES = Text("Stresses", "Tegangan")
_NEUTRAL_LINE = Text("Place of the load, and the neutral line", "Letak beban dan garis netral")
_MOST = Text("The most compressed fibre", "Serat yang paling tertekan")
_LEAST = Text("The least compressed fibre", "Serat yang paling sedikit tertekan")
_LOAD_POINT = Text("Load point (ex, ey)", "Titik beban (ex, ey)")
_NEEDS_P = Text(
    "Moments and allowable stresses need the force P. Give 0 for bending alone.",
    "Momen dan tegangan izin memerlukan gaya P. Isikan 0 untuk lentur saja.",
)
_ELASTIC = Text(
    "The section is elastic and can carry tension. Compression is positive. This is not a column check: "
    "buckling, and the growth of the eccentricity with deflection, are left out.",
    "Penampang bersifat elastis dan mampu menahan tarik. Tekan bertanda positif. Ini bukan pemeriksaan kolom: "
    "tekuk dan pertambahan eksentrisitas akibat lendutan tidak diperhitungkan.",
)
INSIDE = Term("inside", Text("In the kern: no tension", "Di dalam inti: tidak ada tarik"))
OUTSIDE = Term("outside", Text("Outside the kern: partly in tension", "Di luar inti: sebagian tertarik"))

P = replace(
    member.P,
    help=Text("Leave it out to get the kern alone.", "Kosongkan untuk menghitung intinya saja."),
    hint=None,
)
EX = Number(
    "ex",
    Text("Eccentricity along x", "Eksentrisitas searah x"),
    SIZE,
    least=-1e6,
    greatest=1e6,
    default=0.0,
    help=Text("From the centroid, to the right.", "Dari titik berat, ke kanan."),
)
EY = replace(
    EX,
    name="ey",
    label=Text("Eccentricity along y", "Eksentrisitas searah y"),
    help=Text("From the centroid, upwards.", "Dari titik berat, ke atas."),
)
MX = Number(
    "Mx",
    Text("Moment about x", "Momen terhadap x"),
    MOMENT,
    least=-1e13,
    greatest=1e13,
    default=0.0,
    help=Text("Positive compresses the top. Added to P·ey.", "Positif menekan sisi atas. Ditambahkan pada P·ey."),
)
MY = replace(
    MX,
    name="My",
    label=Text("Moment about y", "Momen terhadap y"),
    help=Text("Positive compresses the right. Added to P·ex.", "Positif menekan sisi kanan. Ditambahkan pada P·ex."),
)

OUTPUTS = (
    Output("kern_x", Text("Kern, either way along x", "Inti, ke kedua arah x"), SIZE, headline=True),
    Output("kern_y", Text("Kern, either way along y", "Inti, ke kedua arah y"), SIZE, headline=True),
    Output("sigma_max", Text("Greatest stress (+ compression)", "Tegangan terbesar (+ tekan)"), STRESS, headline=True),
    Output("sigma_min", Text("Least stress (− tension)", "Tegangan terkecil (− tarik)"), STRESS, headline=True),
    Output("position", Text("The load is", "Letak beban"), headline=True),
    CAVEATS,
    Output(
        "kern_ratio", Text("Eccentricity over the kern's reach", "Eksentrisitas dibagi jangkauan inti"), UTILISATION
    ),
    Output("neutral_x", Text("Neutral line cuts x at", "Garis netral memotong x di"), SIZE),
    Output("neutral_y", Text("Neutral line cuts y at", "Garis netral memotong y di"), SIZE),
    Output("neutral_angle", Text("Its angle, anticlockwise from x", "Sudutnya dari x, berlawanan jarum jam"), ANGLE),
    *kern_limits.OUTPUTS,
    Output("kern_right", Text("Kern to the right", "Inti ke kanan"), SIZE),
    Output("kern_left", Text("Kern to the left", "Inti ke kiri"), SIZE),
    Output("kern_top", Text("Kern upwards", "Inti ke atas"), SIZE),
    Output("kern_bottom", Text("Kern downwards", "Inti ke bawah"), SIZE),
    Output("xc", Text("Centroid of the polygon, x", "Titik berat poligon, x"), SIZE),
    Output("yc", Text("Centroid of the polygon, y", "Titik berat poligon, y"), SIZE),
    Output("A", Text("Area, A", "Luas, A"), AREA),
    Output("Ix", Text("Moment of inertia, Ix", "Momen inersia, Ix"), INERTIA),
    Output("Iy", Text("Moment of inertia, Iy", "Momen inersia, Iy"), INERTIA),
    Output("Ixy", Text("Product of inertia, Ixy", "Produk inersia, Ixy"), INERTIA),
)

Found = dict[str, float | Term | None]


def _kern(section: CrossSection) -> Found:
    heading(_KERN)
    right, left = kern.limit_along_x(section, 1), -kern.limit_along_x(section, -1)
    top, bottom = kern.limit_along_y(section, 1), -kern.limit_along_y(section, -1)
    if len(section.hull) > _MOST_CORNERS_LISTED:
        remark(_CURVED.fill(count=str(len(section.hull))))
    else:
        with unrecorded():
            corners = kern.kern_corners(section)
        for place, (u, v) in enumerate(corners, 1):
            givens(_CORNER.fill(place=str(place)), ("u_k", round(u, 9) + 0.0, SIZE), ("v_k", round(v, 9) + 0.0, SIZE))
    sides: Found = {"kern_right": right, "kern_left": left, "kern_top": top, "kern_bottom": bottom}
    return sides | {"kern_x": min(right, left), "kern_y": min(top, bottom)}


def _extreme_stresses(section: CrossSection, load: Load) -> list[float]:
    stresses = []
    for title, point in zip((_MOST, _LEAST), eccentric.extreme_points(section, load), strict=True):
        kern.state_point(title, point)
        stresses.append(eccentric.stress_at(section, load, point))
    # A load on the kern's edge leaves a trace of rounding, which is not tension.
    return [stress if abs(stress) > 1e-12 * abs(stresses[0]) else 0.0 for stress in stresses]


def _position(section: CrossSection, resultant: Point) -> Found:
    ratio = kern.kern_ratio(section, *resultant)
    position = INSIDE if kern.is_in_kern(ratio) else OUTSIDE
    x, y = eccentric.neutral_intercepts(section, *resultant)
    return {"kern_ratio": ratio, "position": position, "neutral_x": x, "neutral_y": y}


@with_caveats
def find_kern(values: Values) -> Outcome:
    force, ex, ey, Mx, My = values.get(P), values[EX], values[EY], values[MX], values[MY]
    has_limits = values.given(kern_limits.FC) or values.given(kern_limits.FT)
    outlined = outlined_section(values)
    if force is None and (Mx or My or has_limits):
        raise MissingInput(_NEEDS_P, P.name)
    assume(_ELASTIC)
    section = outlined.section
    found = _kern(section) | {name: getattr(section, name) for name in ("A", "Ix", "Iy", "Ixy")}
    found["xc"], found["yc"] = outlined.centroid or (None, None)

    # The neutral line of a force alone does not depend on its size.
    load, stresses = Load(1.0, ey, ex), []
    if force is not None:
        heading(_STRESSES)
        load = Load(force, eccentric.total_moment_x(force, ey, Mx), eccentric.total_moment_y(force, ex, My))
        found["sigma_max"], found["sigma_min"] = stresses = _extreme_stresses(section, load)
    found["neutral_angle"] = eccentric.neutral_angle(section, load)

    resultant = None
    if force == 0 and (ex or ey):
        not_used(values, EX, EY)
    if force:
        heading(_NEUTRAL_LINE)
        resultant = eccentric.resultant_x(load.My, force), eccentric.resultant_y(load.Mx, force)
        found |= _position(section, resultant)
    elif force is None and (values.given(EX) or values.given(EY)):
        heading(_NEUTRAL_LINE)
        givens(_LOAD_POINT, ("u", ex, SIZE), ("v", ey, SIZE))
        found |= _position(section, (ex, ey))
    elif Mx or My:
        found |= {"position": OUTSIDE, "neutral_x": 0.0, "neutral_y": 0.0}

    unmet = []
    if has_limits:
        unmet = kern_limits.exceeded(values, *stresses)
        found |= kern_limits.greatest_loads(values, section, load._replace(Mx=load.P * ey))
    point = Mark(_LOAD_POINT, (ex, ey), inputs=(EX.name, EY.name))
    return Outcome(
        values=found,
        unmet=unmet,
        figures=lambda: [kern_drawing(outlined, load, point, resultant if Mx or My else None)],
    )


CALCULATOR = Calculator(
    name="kern",
    title=Text("Kern and neutral line", "Inti penampang dan garis netral"),
    summary=Text(
        "The kern of a section or polygon, and its stresses and neutral line under an eccentric load or moments.",
        "Inti suatu profil atau poligon, serta tegangan dan garis netralnya akibat beban eksentris atau momen.",
    ),
    inputs=[SECTION, POLYGON, HOLES, EX, EY, MX, MY, P, kern_limits.FC, kern_limits.FT, kern_limits.SPAN],
    outputs=OUTPUTS,
    function=find_kern,
    example={"section": "I(d=300 mm, bf=300 mm, tw=15 mm, tf=15 mm)", "P": "500 kN", "ex": "40 mm", "ey": "80 mm"},
)
