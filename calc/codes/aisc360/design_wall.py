"""B4.2: the design wall thickness of a tube or pipe, which mills roll to the thin side of its tolerance."""

from dataclasses import replace

from calc.codes.aisc360.editions import Edition
from calc.core.dimensions import Size
from calc.core.formula import formula
from calc.core.text import Text
from calc.core.working import citing, unrecorded
from calc.sections import Pipe, Section, Tube


@formula("t", Text("Design wall thickness", "Tebal dinding desain"))
def design_thickness(t_nom: Size) -> Size:
    return 0.93 * t_nom


def with_design_wall(section: Section, edition: Edition) -> Section:
    shape = section.shape
    assert isinstance(shape, Tube | Pipe)
    citing(edition.design_wall_clause)
    thinner = replace(shape, t=design_thickness(shape.t))
    citing("")
    with unrecorded():
        return thinner.section(section.name)._replace(mass=section.mass)
