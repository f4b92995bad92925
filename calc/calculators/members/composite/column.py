"""From the inputs to a composite column that can be built, and its opening lines in the working."""

from calc.calculators.declaration import Values
from calc.calculators.members.composite import inputs
from calc.codes.common.composite.column import FC, Column, Materials, Ties
from calc.codes.common.composite.materials import DENSITY
from calc.core.dimensions import AREA, RATIO, SIZE, STRESS, Quantity
from calc.core.errors import InputError, MissingInput, NotCovered
from calc.core.text import Text
from calc.core.working import assume, givens, warn
from calc.mechanics.column import Lengths, Steel
from calc.sections import Box, IShape, Pipe, Section, Tube
from calc.sections.composite import Bars, Composite, bar_diameter

_SHAPES = Text(
    "Composite columns are covered for encased doubly symmetric I shapes, and for filled tubes, boxes and pipes.",
    "Kolom komposit yang dicakup adalah profil I simetris ganda terbungkus beton, serta tabung, boks, dan pipa "
    "terisi beton.",
)
_DOES_NOT_ENCASE = Text(
    "The concrete must be larger than the steel section, which measures {size} this way.",
    "Beton harus lebih besar daripada profil baja, yang berukuran {size} pada arah ini.",
)
_UNSYMMETRIC = Text(
    "The bars must be symmetric about both axes: give an even number, 4 or more.",
    "Tulangan harus simetris terhadap kedua sumbu: isikan jumlah genap, paling sedikit 4.",
)
_BAR_SIZE = Text("Give the diameter of the bars, or bar_area.", "Isikan diameter tulangan, atau bar_area.")
_AREA_WINS = Text(
    "{area} was given, so {diameter} was not used.", "{area} telah diisi, sehingga {diameter} tidak dipakai."
)
_TOO_MANY_ON_TOP = Text(
    "The top face can hold at most half of the bars.", "Sisi atas memuat paling banyak separuh jumlah tulangan."
)
_BARS_OUTSIDE = Text(
    "With this distance to their centres the bars do not fit round the edge of the concrete.",
    "Dengan jarak ke pusat tulangan ini, tulangan tidak muat di sekeliling tepi beton.",
)
_BARS_HIT_STEEL = Text(
    "The bars run into the steel section. Change their cover, their number or the size of the concrete.",
    "Tulangan menabrak profil baja. Ubah jaraknya dari muka beton, jumlahnya, atau ukuran beton.",
)
_BARS_OVERLAP = Text("So many bars of this size overlap.", "Tulangan sebanyak dan sebesar ini saling bertumpuk.")
_DENSITY_ASSUMED = Text("The concrete is of normal weight, {wc}.", "Beton dianggap beton normal, {wc}.")
_LAYOUT_ASSUMED = Text(
    "The bars lie as drawn, with {count} along the top face. If they do not, give bars_top.",
    "Tulangan tersusun seperti pada gambar, dengan {count} buah di sisi atas. Jika tidak, isikan bars_top.",
)
_CONCRETE = Text("Concrete", "Beton")
_BARS = Text("Longitudinal bars", "Tulangan longitudinal")
_TIES = Text("Ties", "Sengkang")


def require_covered(section: Section, kind: str | None = None) -> None:
    if not isinstance(section.shape, IShape | Tube | Box | Pipe):
        raise NotCovered(_SHAPES, "section")
    if kind and isinstance(section.shape, IShape) != (kind == "encased"):
        raise NotCovered(_SHAPES, inputs.KIND.name)


def _casing(values: Values, shape: IShape) -> tuple[float, float]:
    for side, size in ((inputs.B, shape.bf), (inputs.H, shape.d)):
        if values[side] <= size:
            raise InputError(_DOES_NOT_ENCASE.fill(size=Quantity(size, SIZE)), side.name)
    return values[inputs.B], values[inputs.H]


def _bars(values: Values) -> Bars:
    count = values.get(inputs.BARS)
    if not count:
        return Bars()
    if count < 4 or count % 2:
        raise InputError(_UNSYMMETRIC, inputs.BARS.name)
    if values.get(inputs.BAR_AREA) is None:
        raise MissingInput(_BAR_SIZE, inputs.BAR_DIAMETER.name)
    on_top = values.get(inputs.BARS_TOP)
    if on_top and on_top > count // 2:
        raise InputError(_TOO_MANY_ON_TOP, inputs.BARS_TOP.name)
    if on_top and count > 4 and not values.given(inputs.BARS_TOP):
        assume(_LAYOUT_ASSUMED.fill(count=str(on_top)))
    return Bars(number=count, area=values[inputs.BAR_AREA], cover=values[inputs.BAR_COVER], on_top=on_top or 2)


def _require_room(section: Composite) -> None:
    if not section.bars.diameter < 2 * section.bars.cover < min(section.concrete_size):
        raise InputError(_BARS_OUTSIDE, inputs.BAR_COVER.name)
    if section.gap_to_steel < 0:
        raise InputError(_BARS_HIT_STEEL, inputs.BAR_COVER.name)
    if section.gap_between_bars < 0:
        raise InputError(_BARS_OVERLAP, inputs.BARS.name)


def _state(column: Column) -> None:
    section, materials, (tie_area, spacing) = column.section, column.materials, column.ties
    concrete = [(FC, materials.fc, STRESS), ("wc", materials.wc, DENSITY), ("Ec", materials.Ec, STRESS)]
    if section.casing:
        concrete += [("b", section.casing[0], SIZE), ("h", section.casing[1], SIZE), ("cs", section.steel_cover, SIZE)]
    givens(_CONCRETE, *(given for given in concrete if given[1]))
    if (bars := section.bars).number:
        sizes = (
            ("n", bars.number, RATIO),
            ("db", bars.diameter, SIZE),
            ("Ab", bars.area, AREA),
            ("cr", bars.cover, SIZE),
        )
        givens(_BARS, *sizes, ("Fyr", materials.Fyr, STRESS))
    ties = [("dt", bar_diameter(tie_area), SIZE), ("At", tie_area, AREA)] if tie_area else []
    if ties := ties + ([("s", spacing, SIZE)] if spacing else []):
        givens(_TIES, *ties)


def column_of(values: Values, shape: Section, steel: Steel) -> Column:
    """Its lengths are left at zero."""
    require_covered(shape, values[inputs.KIND])
    for area, diameter in ((inputs.BAR_AREA, inputs.BAR_DIAMETER), (inputs.TIE_AREA, inputs.TIE_DIAMETER)):
        if values.given(area) and values.given(diameter):
            warn(_AREA_WINS.fill(area=area.name, diameter=diameter.name))
    section = Composite(shape, _casing(values, shape.shape) if isinstance(shape.shape, IShape) else None, _bars(values))
    if section.bars.number:
        _require_room(section)
    if not values.given(inputs.WC):
        assume(_DENSITY_ASSUMED.fill(wc=Quantity(values[inputs.WC], DENSITY)))
    column = Column(
        section,
        Materials(
            Fy=steel.Fy,
            E=steel.E,
            fc=values[inputs.CONCRETE_STRENGTH],
            wc=values[inputs.WC],
            Fyr=values.get(inputs.FYR) or 0.0,
            Ec=values.get(inputs.EC) or 0.0,
        ),
        Lengths(0, 0, 0),
        Ties(values.get(inputs.TIE_AREA), values.get(inputs.TIE_SPACING)),
        bars_known=values.given(inputs.BARS),
        anchored=values[inputs.ANCHORS] == "yes",
    )
    _state(column)
    return column
