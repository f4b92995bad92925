"""The one place where a calculator is registered: its permanent name, its module and its page."""

from typing import NamedTuple


class Entry(NamedTuple):
    """`path` is that of the module in `calc.calculators` which declares it."""

    path: str
    page: str

    @property
    def module(self) -> str:
        return f"calc.calculators.{self.path}"


CALCULATORS = {
    "section": Entry("members.section", page="sections"),
    "compression": Entry("members.compression", page="compression"),
    "built-up": Entry("members.built_up.run", page="built-up"),
    "beam-column": Entry("members.beam_column", page="beam-column"),
    "composite": Entry("members.composite.run", page="composite"),
    "flexure": Entry("members.flexure.run", page="flexure"),
    "shear": Entry("members.shear.run", page="shear"),
    "deflection": Entry("members.deflection", page="deflection"),
    "capacity-design": Entry("members.capacity_design.run", page="capacity-design"),
    "select": Entry("aids.select.run", page="aids/select"),
    "compare": Entry("aids.compare.run", page="aids/compare"),
    "design-chart": Entry("aids.design_chart", page="aids/design-chart"),
    "design-table": Entry("aids.design_table", page="aids/design-table"),
    "lookup-table": Entry("aids.lookup_table.run", page="aids/lookup-tables"),
    "gravity-loads": Entry("loads.gravity_loads.run", page="loads/gravity"),
    "load-combinations": Entry("loads.load_combinations.run", page="loads/combinations"),
    "seismic": Entry("loads.seismic.run", page="loads/seismic"),
    "buckling": Entry("theory.buckling.run", page="theory/buckling"),
    "secant": Entry("theory.secant.run", page="theory/secant"),
    "strut": Entry("theory.strut", page="theory/strut"),
    "kern": Entry("theory.kern.run", page="theory/kern"),
    "effective-length": Entry("theory.effective_length.run", page="theory/effective-length"),
    "nonprismatic": Entry("theory.nonprismatic.run", page="theory/nonprismatic"),
}
# A batch has a page, but reads a file and is no declaration.
ENTRIES = CALCULATORS | {"batch": Entry("batch", page="batch")}
