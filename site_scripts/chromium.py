"""Starts Chromium for tests and benchmarks."""

from playwright.sync_api import Browser, Playwright

from site_scripts.browsers import CHROMIUM

_UNWANTED_FEATURES = (
    # The address bar's pop-ups cost each new window most of a second, which would also skew the benchmark.
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup",
    # Our list replaces Playwright's, which has these.
    "AimEnabled,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,LensOverlay",
    "MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PaintHolding,PreconnectToSearch",
)
_FLAGS = [
    *("--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"),
    f"--disable-features={','.join(_UNWANTED_FEATURES)}",
]


def launch(playwright: Playwright, *flags: str) -> Browser:
    return playwright.chromium.launch(executable_path=CHROMIUM.executable(), args=[*_FLAGS, *flags])
