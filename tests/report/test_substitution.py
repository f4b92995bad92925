"""Key in every displayed equation, in every language and unit system, and get the displayed result.

A new calculator is covered through its `example` and its reference cases.
"""

import re
from dataclasses import replace
from xml.etree import ElementTree

import pytest
from latex2mathml.converter import convert

import calc
from calc.calculators import NAMES, calculator
from calc.codes.registry import CODES
from calc.core.text import LANGUAGES, UNIT_SYSTEMS, Style
from calc.report.html import step_html
from tests.codes.members import random_members
from tests.reference.cases import CASES
from tests.report.displayed import assert_steps_are_true

STYLES = [Style(lang, units) for lang in LANGUAGES for units in UNIT_SYSTEMS]
PUBLISHED = {
    **{f"example-{name}": (name, calculator(name).example) for name in NAMES},
    **{case["id"]: (case["calculator"], case["inputs"]) for case in CASES},
}
H300 = {"section": "WF 300x300x10x15", "grade": "BJ 37"}


def shape_text(section):
    return f"I({', '.join(f'{name}={size} mm' for name, size in section.shape.sizes().items())})"


def random_columns(code):
    methods = CODES[code].methods
    for index, (section, Fy, (x, y, z)) in enumerate(random_members(14, seed=code)):
        member = {"section": shape_text(section), "Fy": Fy, "Lx": x, "Ly": y, "Lz": z, "P": section.A * 61.7}
        yield calc.run("compression", code=code, method=methods[index % len(methods)], **member)


def assert_working_is_true(found, *, whole_page=False):
    """Drawing the figures is most of a page's cost, so the large sets typeset the steps alone, once in each system."""
    counts = []
    for style in STYLES if whole_page else STYLES[::2]:
        styled = replace(found, style=style)
        html = styled.to_html() if whole_page else "".join(step_html(step, style) for step in found.steps)
        counts.append(assert_steps_are_true(styled.to_dict()["steps"], html, style.lang))
    return min(counts)


@pytest.mark.slow
@pytest.mark.parametrize("key", PUBLISHED)
def test_examples_and_reference_cases(key):
    name, inputs = PUBLISHED[key]
    assert assert_working_is_true(calc.run(name, **inputs), whole_page=True)


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES)
def test_random_columns(code):
    assert all(map(assert_working_is_true, random_columns(code)))


@pytest.mark.slow
@pytest.mark.parametrize("code", CODES)
def test_braced_twisting_and_very_slender_columns(code):
    thin = {"section": "I(d=600 mm, bf=400 mm, tw=5 mm, tf=6 mm)", "Fy": 345}
    for member in ({**H300, "L": 0, "P": 0}, {**H300, "L": 0, "Lz": "9 m"}, {**thin, "L": 0}, {**thin, "L": "25 m"}):
        assert assert_working_is_true(calc.run("compression", code=code, **member))


def test_a_secondary_member():
    assert assert_working_is_true(calc.run("compression", code="aisc-asd-1989", **H300, L="12 m", secondary="yes"))


def test_random_sections():
    for section, _, _ in random_members(12, seed=1):
        assert assert_working_is_true(calc.run("section", section=shape_text(section)))


@pytest.mark.parametrize("margin", [-1e-4, -1e-9, 0, 1e-9, 1e-4])
def test_a_hair_from_the_limits(margin):
    ry = calc.run("section", section=H300["section"]).results["ry"]
    member = {**H300, "code": "sni1729-2002", "L": 200 * ry * (1 + margin)}
    capacity = calc.run("compression", **member).results["capacity"]
    assert assert_working_is_true(calc.run("compression", **member, P=capacity * (1 + margin)))


@pytest.mark.slow
def test_latex_is_well_formed():
    results = [calc.run(name, **inputs) for name, inputs in PUBLISHED.values()]
    results += [found for code in CODES for found in random_columns(code)]
    steps = [
        step
        for index, found in enumerate(results)
        for step in replace(found, style=STYLES[index % len(STYLES)]).to_dict()["steps"]
    ]
    one_of_each_form = {re.sub(r"\d+", "0", step["latex"]): step["latex"] for step in steps if "latex" in step}
    assert one_of_each_form
    for latex in one_of_each_form.values():
        assert latex.isascii(), latex
        assert latex.count("{") == latex.count("}"), latex
        assert latex.count(r"\left") == latex.count(r"\right"), latex
        # The converter passes a command that it does not know through as text.
        assert "\\" not in "".join(ElementTree.fromstring(convert(latex)).itertext()), latex
