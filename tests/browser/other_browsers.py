"""Starts the system's Firefox and WebKit, which Playwright cannot drive. Each keeps its files in `scratch`."""

import os
import subprocess
import warnings
from contextlib import contextmanager
from functools import partial
from unittest.mock import patch

from selenium.webdriver import Keys, WebKitGTK, WebKitGTKOptions, WebKitGTKService

from site_scripts import browsers

with warnings.catch_warnings(action="ignore", category=DeprecationWarning):  # It imports telnetlib, for Android.
    from marionette_driver.marionette import Marionette

# Neither window can be quite this narrow, but both then have a phone's layout.
_PHONE = {"width": 390, "height": 844}
# Marionette's own preferences already turn off updates, telemetry and the like.
_FIREFOX_PREFERENCES = {
    "network.dns.disabled": True,  # The site is served at a number, so nothing that a test asks for needs a name.
    "network.proxy.type": 0,
    # The ordinary cache could stand in for an offline copy that was never made. WebKit keeps none under its driver.
    "browser.cache.disk.enable": False,
    "browser.cache.memory.enable": False,
    "devtools.console.stdout.content": True,
}


class Tab:
    def __init__(self, driver, navigate, execute):
        self.driver, self.open, self._execute = driver, navigate, execute
        driver.set_window_rect(**_PHONE)

    def evaluate(self, expression):
        return self._execute(f"return {expression}")

    def retype(self, selector, text):
        # The drivers would leave it at the foot of the window, under the notice about offline use.
        self.evaluate(f"document.querySelector({selector!r}).scrollIntoView({{block: 'center', behavior: 'instant'}})")
        field = self.driver.find_element("css selector", selector)
        field.click()
        field.send_keys(Keys.CONTROL + "a")
        field.send_keys(text)


def _apart_from_the_desktop(scratch, **variables):
    return patch.dict(os.environ, HOME=str(scratch), DBUS_SESSION_BUS_ADDRESS="disabled:", no_proxy="*", **variables)


@contextmanager
def firefox(scratch):
    options = {"app": "fxdesktop", "bin": browsers.FIREFOX.executable(), "port": 0, "headless": True, "gecko_log": "-"}
    # Without this variable, a released Firefox ignores the preference that turns off its remote settings.
    with _apart_from_the_desktop(scratch, MOZ_REMOTE_SETTINGS_DEVTOOLS="1"):
        driver = Marionette(**options, prefs=_FIREFOX_PREFERENCES, workspace=str(scratch))
    try:
        driver.start_session()
        yield Tab(driver, driver.navigate, partial(driver.execute_script, sandbox=None))
    finally:
        driver.cleanup()


@contextmanager
def _virtual_display():
    command = [browsers.XVFB.executable(), "-displayfd", "1", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server:
        try:
            number = server.stdout.readline().strip()
            assert number, "Xvfb did not start."
            yield f":{number}"
        finally:
            server.terminate()


@contextmanager
def webkit(scratch):
    # Given the driver's path, Selenium never runs its Manager, which downloads drivers and reports usage.
    driver_path = browsers.WEBKIT_DRIVER.executable()
    with _virtual_display() as display:
        with _apart_from_the_desktop(scratch, DISPLAY=display, GDK_BACKEND="x11"):
            driver = WebKitGTK(WebKitGTKOptions(), WebKitGTKService(driver_path, log_output=subprocess.STDOUT))
        with driver:
            yield Tab(driver, driver.get, driver.execute_script)
