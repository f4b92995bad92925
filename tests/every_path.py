"""A pytest plug-in that refuses a path which selects no test. pytest itself objects only if all of them do."""

import pytest


def _is_at(node_id, path):
    return node_id == path or node_id.startswith((f"{path}/", f"{path}::", f"{path}["))


@pytest.hookimpl(trylast=True)
def pytest_collection_modifyitems(session, config, items):
    idle = [path for path in config.args if not any(_is_at(item.nodeid, path) for item in items)]
    # A file that could not be imported has an error of its own.
    if idle and not session.testsfailed:
        among = f" that is “{config.option.markexpr}”" if config.option.markexpr else ""
        raise pytest.UsageError(*(f"{path} selects no test{among}." for path in idle))
