"""Finds the programs that the browser tests run, and installs from Debian those that are missing."""

import os
import shutil
import subprocess
from collections.abc import Iterable
from dataclasses import dataclass


@dataclass(frozen=True)
class Program:
    title: str
    setting: str
    commands: tuple[str, ...]
    package: str

    def find(self) -> str | None:
        chosen = os.environ.get(self.setting)
        if chosen and not shutil.which(chosen):
            raise RuntimeError(f"{self.setting} is {chosen}, which is not a program.")
        return next(filter(None, map(shutil.which, [chosen] if chosen else self.commands)), None)

    def executable(self) -> str:
        """The one in the setting or on the path; failing that, Debian's package, which is then installed."""
        install_missing([self])
        if found := self.find():
            return found
        advice = f"Put {self.commands[0]} on PATH, or its path in {self.setting}."
        raise RuntimeError(f"{self.title} was not found and could not be installed. {advice}")


CHROMIUM = Program(
    title="Chromium",
    setting="KOLOM_CHROMIUM",
    commands=("chromium", "chromium-browser", "google-chrome", "google-chrome-stable"),
    package="chromium",
)
FIREFOX = Program(title="Firefox", setting="KOLOM_FIREFOX", commands=("firefox-esr", "firefox"), package="firefox-esr")
WEBKIT_DRIVER = Program(
    title="WebKitGTK's driver",
    setting="KOLOM_WEBKIT_DRIVER",
    commands=("WebKitWebDriver",),
    package="webkit2gtk-driver",
)
# WebKitGTK cannot run without a display.
XVFB = Program(title="Xvfb", setting="KOLOM_XVFB", commands=("Xvfb",), package="xvfb")


def install_missing(programs: Iterable[Program] = (CHROMIUM, FIREFOX, WEBKIT_DRIVER, XVFB)) -> None:
    """What cannot be installed fails only the tests that need it, when they ask for its `executable`."""
    packages = [program.package for program in programs if not program.find()]
    if not packages or not shutil.which("apt-get"):
        return
    print(f"Installing {', '.join(packages)}", flush=True)
    # Two test workers may each be installing a browser.
    apt = [*(["sudo"] if os.geteuid() else []), "apt-get", "-qq", "-o", "DPkg::Lock::Timeout=600"]
    quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
    subprocess.run([*apt, "update"], check=False, env=quiet)
    install = [*apt, "install", "--yes", "--no-install-recommends", *packages, "fonts-dejavu-core"]
    subprocess.run(install, check=False, env=quiet, stdout=subprocess.DEVNULL)
