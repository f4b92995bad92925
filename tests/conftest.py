import os
import re
import shutil

import pytest

from site_scripts.build import build
from site_scripts.test import BUILT_SITE

# The slowest browser tests go to one worker and the rest to another, which keeps its live pages open.
_SECOND_BROWSER = ("test_accessibility.py", "test_offline.py")
_WITH_EXPECTED_VALUES = ("codes", "checks", "reference", "calculators", "mechanics", "loads", "oracles")
_AGAINST_ITSELF = ("test_catalogue.py", "test_invariants.py", "test_check", "test_chart_and", "test_select.py")
_WORKINGS_AND_SWEEPS = "displayed_working|working.*is_true|never|changes_nothing|odd_shapes|random_members_in"
_FILES_OF_LITTLE_REACH = "pyaisc360_random|test_buckling.py|test_inputs.py|/mechanics/|/loads/"
_SLOW_TO_TRACE = re.compile(f"{_WORKINGS_AND_SWEEPS}|{_FILES_OF_LITTLE_REACH}")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.nodeid.split("/")[1] in _WITH_EXPECTED_VALUES and not item.path.name.startswith(_AGAINST_ITSELF):
            item.add_marker(pytest.mark.independent)
        if _SLOW_TO_TRACE.search(item.nodeid):
            item.add_marker(pytest.mark.untraced)
        if "site" in item.fixturenames:
            item.add_marker(pytest.mark.xdist_group("slow" if item.path.name in _SECOND_BROWSER else "site"))


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The built site, two folders deep so that every test also proves it works under a sub-path."""
    folder = tmp_path_factory.mktemp("host") / "some" / "path"
    if built := os.environ.get(BUILT_SITE):
        return shutil.copytree(built, folder)
    build(folder)
    return folder
