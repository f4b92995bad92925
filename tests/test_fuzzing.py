"""Whatever is typed, or put in a link, gives a result or a refusal, and never a traceback."""

import json
import random
import re
from contextlib import suppress
from math import isfinite

import pytest

from calc import InputError
from calc.calculators import NAMES, calculator
from calc.calculators.declaration import Choice, Number
from calc.core.dimensions import FORCE, LENGTH, MOMENT, RATIO, STRESS
from calc.core.reader import Reader
from calc.sections import catalogue, find_section
from calc.sections.custom import FORMS
from calc.web import respond
from tests.garbling import LONGER, garbled

QUANTITIES = ["4,25 m", "1.450,5 kN", "12'6\"", "3 1/2 in", "2.1x10^6 kg/cm2", "35 kN·m", "0.65"]
SECTIONS = [*(form.example for form in FORMS), *(entry.name for entry in catalogue()[::40])]


def test_quantities():
    draw = random.Random(1)
    for _ in range(3_000 * LONGER):
        reader, dimension = (
            Reader(draw.choice(["en", "id", "link"])),
            draw.choice([LENGTH, FORCE, MOMENT, STRESS, RATIO]),
        )
        with suppress(InputError):
            typed = reader.quantity(garbled(draw.choice(QUANTITIES), draw), dimension)
            assert isfinite(typed.value)
            assert Reader("link").quantity(typed.link, dimension).value == pytest.approx(typed.value)


def test_section_names_and_shapes():
    draw = random.Random(2)
    for _ in range(600 * LONGER):
        with suppress(InputError):
            section = find_section(garbled(draw.choice(SECTIONS), draw))
            assert all(0 < value < 1e30 for value in (section.A, section.Ix, section.Iy, section.J, section.rz))


def odd_value(declared, usual, draw):
    """Mostly one that the input accepts, so that the calculation behind it is reached."""
    if draw.random() < 0.2:
        return garbled(usual or "1", draw)
    if isinstance(declared, Choice):
        return draw.choice(declared.options).key
    if isinstance(declared, Number):
        number = draw.choice([0, declared.least, declared.greatest, declared.greatest * 10 ** draw.uniform(-6, 0)])
        return f"{number / declared.dimension.working['si'].size} {declared.dimension.working['si'].label}"
    return draw.choice(SECTIONS) if "ection" in type(declared).__name__ else garbled(usual or "1", draw)


@pytest.mark.slow
@pytest.mark.parametrize("name", NAMES)
def test_links(name):
    chosen, draw = calculator(name), random.Random(name)
    for _ in range(25 * LONGER):
        query = dict(chosen.example)
        for declared in draw.sample(chosen.inputs, min(draw.randint(1, 4), len(chosen.inputs))):
            query[declared.name] = odd_value(declared, query.get(declared.name), draw)
        request = {
            "calculator": name,
            "lang": draw.choice(["en", "id"]),
            "edits": {},
            "units": draw.choice([None, "us"]),
        }
        try:
            answer = json.loads(respond(json.dumps(request | {"presets": [], "query": list(query.items())})))
        except Exception as error:
            raise AssertionError(query) from error
        assert (answer["state"] == "error") == ("kb-refusal" in answer["html"]), query
        assert answer["state"] == "error" or not re.search(r"\bnan\b", answer["html"]), query
