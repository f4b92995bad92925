"""Shapes given by their dimensions: `I(d=300 mm, bf=300 mm, tw=15 mm, tf=15 mm)`."""

import re
from collections.abc import Callable
from typing import NamedTuple

from calc.core.dimensions import SIZE
from calc.core.errors import InputError, quoted
from calc.core.reader import Reader, Typed
from calc.core.text import Language, Text
from calc.core.working import unrecorded
from calc.sections.angle import Angle
from calc.sections.bar import Bar
from calc.sections.channel import Channel
from calc.sections.circular import Pipe, Round
from calc.sections.hollow import Tube, box
from calc.sections.king_cross import KingCross
from calc.sections.mono_i import any_i
from calc.sections.section import Section, Shape
from calc.sections.tee import Tee

THINNEST = 0.5
LARGEST = 10_000.0


class ShapeForm(NamedTuple):
    name: str
    build: Callable[..., Shape]
    example: str
    required: tuple[str, ...]
    optional: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()

    @property
    def pattern(self) -> str:
        optional = "".join(f"[, {name}=…]" for name in self.optional)
        return f"{self.name}({', '.join(f'{name}=…' for name in self.required)}{optional})"


_I_SIZES = ("d", "bf", "tw", "tf")
FORMS = (
    ShapeForm("I", any_i, "I(d=300 mm, bf=300 mm, tw=10 mm, tf=15 mm)", _I_SIZES, ("r", "bf2", "tf2")),
    ShapeForm("C", Channel, "C(d=200 mm, bf=80 mm, tw=8 mm, tf=12 mm)", _I_SIZES, ("r",), aliases=("channel",)),
    ShapeForm("T", Tee, "T(d=150 mm, bf=200 mm, tw=10 mm, tf=14 mm)", _I_SIZES, ("r",), aliases=("tee",)),
    ShapeForm("L", Angle, "L(d=125 mm, b=75 mm, t=10 mm)", ("d", "b", "t"), ("r", "r2"), aliases=("angle", "siku")),
    ShapeForm("KC", KingCross, "KC(d=400 mm, bf=200 mm, tw=8 mm, tf=13 mm)", _I_SIZES, ("r",), aliases=("king-cross",)),
    ShapeForm("tube", Tube, "tube(d=200 mm, b=100 mm, t=6 mm)", ("d", "b", "t")),
    ShapeForm("box", box, "box(d=400 mm, b=400 mm, t=16 mm)", ("d", "b", "t"), ("tf",)),
    ShapeForm("pipe", Pipe, "pipe(D=165.2 mm, t=5 mm)", ("D", "t"), aliases=("pipa",)),
    ShapeForm("round", Round, "round(D=50 mm)", ("D",)),
    ShapeForm("bar", Bar, "bar(d=100 mm, b=20 mm)", ("d", "b")),
)

_UNKNOWN_SHAPE = Text(
    "There is no shape called {name}. The shapes are: {known}.",
    "Tidak ada bentuk bernama {name}. Bentuk yang tersedia: {known}.",
)
_UNKNOWN_SIZE = Text(
    "{part} is not a dimension of this shape. Write {pattern}.",
    "{part} bukan dimensi bentuk ini. Tulis {pattern}.",
)
_MISSING_SIZE = Text("{name} is missing. Write {pattern}.", "{name} belum diisi. Tulis {pattern}.")
_REPEATED_SIZE = Text("{name} is given twice.", "{name} diisi dua kali.")
_IN_SIZE = Text("In {name}: {cause}", "Pada {name}: {cause}")
_NEGATIVE = Text("it cannot be negative.", "nilainya tidak boleh negatif.")
_IMPLAUSIBLE = Text(
    "{typed} is outside 0.5 mm to 10 m. Check the unit.",
    "{typed} berada di luar rentang 0,5 mm sampai 10 m. Periksa satuannya.",
)

_CALL = re.compile(r"([A-Za-z][A-Za-z -]*)\((.*)\)")
# A comma separates dimensions only before a name, so 6,5 mm stays one number.
_SEPARATOR = re.compile(r";|,(?=\s*[A-Za-z])")


class CustomShape(NamedTuple):
    form: ShapeForm
    sizes: dict[str, Typed]

    @property
    def link(self) -> str:
        return f"{self.form.name}({', '.join(f'{name}={size.link}' for name, size in self.sizes.items())})"

    def editable(self, lang: Language) -> str:
        return f"{self.form.name}({', '.join(f'{name}={size.editable(lang)}' for name, size in self.sizes.items())})"

    def section(self) -> Section:
        with unrecorded():
            return self.form.build(**{name: size.value for name, size in self.sizes.items()}).section(self.link)


def _read_size(name: str, text: str, reader: Reader) -> Typed:
    # Nothing beside the field shows a unit, so one that is assumed is always reported.
    own = Reader(reader.convention, reader.units)
    try:
        size = own.quantity(text, SIZE, bare_unit="in" if reader.units == "us" else "mm")
        if size.value < 0:
            raise InputError(_NEGATIVE)
        if size.value and not THINNEST <= size.value <= LARGEST:
            raise InputError(_IMPLAUSIBLE.fill(typed=quoted(size.link)))
    except InputError as error:
        raise InputError(_IN_SIZE.fill(name=name, cause=error.cause)) from None
    reader.notes += [note for note in own.notes if note not in reader.notes]
    return size


def read_custom_shape(text: str, reader: Reader) -> CustomShape | None:
    """None when the text is not written as a shape at all."""
    call = _CALL.fullmatch(text)
    if not call:
        return None
    form = next((form for form in FORMS if call[1].strip().lower() in (form.name.lower(), *form.aliases)), None)
    if form is None:
        raise InputError(_UNKNOWN_SHAPE.fill(name=quoted(call[1]), known=", ".join(form.name for form in FORMS)))

    names = {name.lower(): name for name in form.required + form.optional}
    sizes: dict[str, Typed] = {}
    for part in filter(str.strip, _SEPARATOR.split(call[2])):
        key, equals, value = part.partition("=")
        name = names.get(key.strip().lower())
        if name is None or not equals:
            raise InputError(_UNKNOWN_SIZE.fill(part=quoted(part.strip()), pattern=form.pattern))
        if name in sizes:
            raise InputError(_REPEATED_SIZE.fill(name=name))
        sizes[name] = _read_size(name, value.strip(), reader)
    for name in form.required:
        if name not in sizes:
            raise InputError(_MISSING_SIZE.fill(name=name, pattern=form.pattern))
    return CustomShape(form, sizes)
