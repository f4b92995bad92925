"""Sections from rows of AISC's table, which is in inches and gives the properties as well as the sizes."""

from math import atan, pi, sqrt, tan
from typing import Any

from calc.core.units import INCH, parse_unit
from calc.sections.angle import Angle
from calc.sections.channel import Channel
from calc.sections.circular import Pipe
from calc.sections.hollow import Tube
from calc.sections.i_shape import IShape
from calc.sections.section import Section, Shape
from calc.sections.tee import Tee

Row = dict[str, float]

_KG_PER_M_IN_LB_PER_FT = parse_unit("lb/ft").size / parse_unit("kg/m").size
_INCH_POWERS = {"Ix": 4, "Iy": 4, "rx": 1, "ry": 1, "Sx": 3, "Sy": 3, "Zx": 3, "Zy": 3, "J": 4, "Cw": 6}
_AMERICAN_STANDARD_SLOPE = 1 / 6


def _mm(row: Row, columns: str) -> list[float]:
    return [row[column] * INCH for column in columns.split()]


def _tabulated(name: str, shape: Shape, row: Row) -> Section:
    values: dict[str, Any] = {key: row.get(key, 0.0) * INCH**power for key, power in _INCH_POWERS.items()}
    area, mass = row["area"] * INCH**2, row["weight"] * _KG_PER_M_IN_LB_PER_FT
    return Section(name, shape, shape.plates(), A=area, mass=mass, tabulated=True, **values)


def i_shape(name: str, row: Row) -> Section:
    d, bf, tw, tf, k = _mm(row, "d bf tw tf k")
    return _tabulated(name, IShape(d, bf, tw, tf, r=k - tf), row)


def tee(name: str, row: Row) -> Section:
    d, bf, tw, tf, k, yc = _mm(row, "d bf tw tf k y")
    return _tabulated(name, Tee(d, bf, tw, tf, r=k - tf), row)._replace(yc=yc, yo=yc - tf / 2)


def channel(name: str, row: Row) -> Section:
    """The root radius is whatever puts the toe of the fillet at the table's k."""
    d, bf, tw, tf, k, xc, eo = _mm(row, "d bf tw tf k x eo")
    slope, gauge = (0.0 if name.startswith("MC") else _AMERICAN_STANDARD_SLOPE), (bf - tw) / 2
    r = (k - tf - slope * gauge) / tan(pi / 4 - atan(slope) / 2)
    return _tabulated(name, Channel(d=d, bf=bf, tw=tw, tf=tf, r=r, slope=slope, gauge=gauge), row)._replace(
        xc=xc, xo=-xc - eo
    )


def angle(name: str, row: Row) -> Section:
    """The product of inertia is whatever gives the table's rz."""
    short, long, t, k, xc, yc, rz = _mm(row, "d b t k x y rz")
    section = _tabulated(name, Angle(long, short, t, r=k - t), row)
    Iz = section.A * rz**2
    Ixy = -sqrt((section.Ix - Iz) * (section.Iy - Iz))
    return section._replace(Ixy=Ixy, xc=xc, yc=yc, xo=t / 2 - xc, yo=t / 2 - yc)


def tube(name: str, row: Row) -> Section:
    return _tabulated(name, Tube(*_mm(row, "Ht B tdes")), row)


def pipe(name: str, row: Row) -> Section:
    return _tabulated(name, Pipe(*_mm(row, "OD tdes")), row)
