import pytest

from calc.calculators.aids.family import FAMILY
from calc.core.errors import InputError
from calc.core.reader import Reader
from calc.design.families import FAMILIES, sections_of
from calc.sections import catalogue


def names(family, sold_only=False):
    return {entry.name for entry in sections_of(family, sold_only)}


def test_every_section_has_a_family_and_every_family_a_section():
    assert set().union(*map(names, FAMILIES)) == {entry.name for entry in catalogue()}
    assert all(names(family, sold_only=True) for family in FAMILIES)


def test_families_that_look_alike_are_told_apart():
    assert "WF 300x300x10x15" in names("H") < names("WF")
    assert "WF 400x200x8x13" not in names("H")
    assert names("W4") == {"W4X13"}
    assert not names("L") & names("AISC-L")
    assert not names("Pipe") & names("AISC-Pipe")
    assert "WF 200x204x12x12" in names("WF") - names("WF", sold_only=True)


@pytest.mark.parametrize(("typed", "family"), [("iwf", "WF"), ("H-beam", "H"), ("siku", "L"), ("aisc l", "AISC-L")])
def test_families_as_people_write_them(typed, family):
    assert FAMILY.read(typed, Reader("en")).value == family


def test_an_unknown_family_is_refused():
    with pytest.raises(InputError, match="family"):
        sections_of("Z", False)
