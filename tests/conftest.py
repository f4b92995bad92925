import os
import shutil

import pytest

from site_scripts.build import build
from site_scripts.test import BUILT_SITE

# The slowest browser tests go to one worker and the rest to another, which keeps its live pages open.
_SECOND_BROWSER = ("test_accessibility.py", "test_offline.py", "test_other_browsers.py")
_ENGINEERING = tuple(f"tests/{name}/" for name in ("calculators", "checks", "codes", "loads", "mechanics", "reference"))


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.nodeid.startswith(_ENGINEERING):
            item.add_marker(pytest.mark.engineering)
        if "site" in item.fixturenames or item.nodeid.startswith(("tests/browser/", "tests/site/")):
            item.add_marker(pytest.mark.site)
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
