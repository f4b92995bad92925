"""Carrying an effective length factor into the calculators that check a column."""

from collections.abc import Mapping, Sequence
from math import ceil

from calc.core.dimensions import LENGTH, Quantity
from calc.core.handover import Handover
from calc.core.numbers import link_number
from calc.core.reader import Reader
from calc.core.text import Listing, Text

# Each takes the length inputs of member.py.
TARGETS = (
    ("compression", Text("Column check", "Pemeriksaan kolom")),
    ("built-up", Text("Built-up column", "Kolom tersusun")),
)
BEAM_COLUMN = Text("Beam-column", "Balok-kolom")

_OVERRIDDEN_BY = {"K": ("Kx", "Ky", "Kz"), "L": ("Lx", "Ly", "Lz")}
_LABEL = Text("{target}: {items}", "{target}: {items}")
_EQUALS = Text("{name} = {value}", "{name} = {value}")


def rounded_up(K: float) -> float:
    """To three decimals. The inner rounding keeps 2.6 from becoming 2.601."""
    return ceil(round(K * 1000, 7)) / 1000


def _handover(target: str, label: Text, factors: Mapping[str, float], others: Mapping[str, str]) -> Handover:
    rounded = {name: rounded_up(K) for name, K in factors.items()}
    inputs = {**others, **{name: link_number(K) for name, K in rounded.items()}}
    cleared = {overriding: "" for name in inputs for overriding in _OVERRIDDEN_BY.get(name, ())}
    lengths = {name: others[name] for name in ("L", "Lx", "Ly") if others.get(name)}
    items: list[Text | str] = [inputs["section"]] if "section" in inputs else []
    items += [_EQUALS.fill(name=name, value=_length(link)) for name, link in lengths.items()]
    items += [_EQUALS.fill(name=name, value=Quantity(K)) for name, K in rounded.items()]
    title = _LABEL.fill(target=label, items=Listing(tuple(items), "; "))
    # The other axis is as long, unless the user has said otherwise there.
    defaults = {"L": along} if (along := lengths.get("Lx") or lengths.get("Ly")) else {}
    return Handover(title, target, cleared | inputs, amends=True, defaults=defaults)


def _length(link: str) -> Quantity:
    return Quantity(Reader("link").quantity(link, LENGTH).value, LENGTH)


def handovers(factors: Mapping[str, float], others: Mapping[str, str] | None = None) -> Sequence[Handover]:
    """Links laid over what the user had in each target. `others` are written as in a link.

    Only one K for every axis and no section goes beyond the first target: a section is not one part of a built-up
    member, and a link for each axis to each target would crowd the result.
    """
    is_for_any = set(factors) == {"K"} and "section" not in (others or {})
    return [_handover(target, label, factors, others or {}) for target, label in TARGETS[: None if is_for_any else 1]]


def to_beam_column(name: str, K: float, frame: str, others: Mapping[str, str] | None = None) -> Handover:
    """K goes with the kind of frame that it was found for, since that decides how the moments are amplified."""
    frames = {"K": {"frame": frame, "frame_y": ""}, "Kx": {"frame": frame}, "Ky": {"frame_y": frame}}[name]
    link = _handover("beam-column", BEAM_COLUMN, {name: K}, others or {})
    no_tension = {"T": ""} if "P" in link.inputs else {}
    return link._replace(inputs={**link.inputs, **frames, **no_tension})
