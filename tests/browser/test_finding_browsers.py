import os

import pytest

from site_scripts import browsers


@pytest.fixture
def add_program(tmp_path, monkeypatch):
    """The path holds only the programs that a test adds."""
    monkeypatch.setenv("PATH", str(tmp_path))
    for name in [name for name in os.environ if name.startswith("KOLOM_")]:
        monkeypatch.delenv(name)

    def add(name, script=""):
        (tmp_path / name).write_text(f"#!/bin/sh\n{script}\n", encoding="utf-8")
        (tmp_path / name).chmod(0o755)
        return str(tmp_path / name)

    return add


def test_the_setting_comes_before_the_path(add_program, monkeypatch):
    on_the_path, chosen = add_program("google-chrome"), add_program("my-chromium")
    assert browsers.CHROMIUM.executable() == on_the_path
    monkeypatch.setenv("KOLOM_CHROMIUM", chosen)
    assert browsers.CHROMIUM.executable() == chosen


def test_a_wrong_setting_is_not_passed_over(add_program, monkeypatch):
    monkeypatch.setenv("KOLOM_FIREFOX", add_program("firefox") + "-mistyped")
    with pytest.raises(RuntimeError, match=r"KOLOM_FIREFOX is .*-mistyped, which is not a program"):
        browsers.FIREFOX.executable()


def test_a_browser_that_cannot_be_had_says_what_to_do(add_program):
    with pytest.raises(RuntimeError, match="Put WebKitWebDriver on PATH, or its path in KOLOM_WEBKIT_DRIVER"):
        browsers.WEBKIT_DRIVER.executable()


def test_only_what_is_missing_is_installed_and_all_at_once(add_program, tmp_path):
    add_program("chromium")
    add_program("sudo", 'exec "$@"')
    add_program("apt-get", f'echo "$@" >> "{tmp_path}/asked"')
    browsers.install_missing()
    update, install = (tmp_path / "asked").read_text(encoding="utf-8").splitlines()
    assert update.endswith(" update")
    assert install.endswith(" --no-install-recommends firefox-esr webkit2gtk-driver xvfb fonts-dejavu-core")
