"""Tension with bending: yielding of the gross section, and the limits on L/r."""

import pytest

from calc.codes.registry import CODES
from calc.core.working import recording
from tests.checks.beam_column.typed import FY, H300, checked

SHARES = {"aisc-asd-1989": 0.6, "ppbbg-1987": 1 / 1.5}


@pytest.mark.independent
@pytest.mark.parametrize(("code", "method"), [(key, method) for key, code in CODES.items() for method in code.methods])
def test_the_available_strength(code, method):
    share = 0.9 if method == "lrfd" else SHARES.get(code, 1 / 1.67)
    found = checked(code, P=-1e6, method=method)
    assert (found.ratio, found.governing.key) == (pytest.approx(1e6 / (share * FY * H300.A)), "tensile-yielding")
    assert found.values["capacity"] == pytest.approx(share * FY * H300.A)


@pytest.mark.parametrize("share", [0.995, 1.005])
@pytest.mark.parametrize("code", ["sni1729-2002", "ppbbg-1987"])
def test_the_older_indonesian_codes_forbid_more_than_240(code, share):
    assert ["240" in cause.en for cause in checked(code, P=-1e5, L=240 * share * H300.ry).unmet] == [True] * (share > 1)


@pytest.mark.parametrize("share", [0.995, 1.005])
@pytest.mark.parametrize("code", ["sni1729-2020", "aisc-asd-1989"])
def test_the_others_advise_against_more_than_300(code, share):
    with recording() as working:
        assert not checked(code, P=-1e5, L=300 * share * H300.ry).unmet
    assert any("above 300" in warning.en for warning in working.warnings) == (share > 1)
