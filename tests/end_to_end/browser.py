"""Headless browsers. With MYHILL_SCREENSHOTS set to a folder, it takes the docs' pictures."""

import contextlib
import os
import shutil
from pathlib import Path

import pytest
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.keys import Keys
from selenium.webdriver.firefox.service import Service as FirefoxService
from selenium.webdriver.support.ui import WebDriverWait

MARKUP = "<img src=x onerror=alert(1)><b id=injected>"


class Page:
    def __init__(self, driver):
        self.driver = driver

    @contextlib.contextmanager
    def new_tab(self, downloads):
        """It has no earlier tab's settings or storage, and costs less than a new browser."""
        home = self.driver.current_window_handle
        self.driver.switch_to.new_window("tab")
        save_downloads_in(self.driver, downloads)
        self.errors()
        try:
            yield
        finally:
            self.driver.execute_cdp_cmd("Storage.clearDataForOrigin",
                                        {"origin": "*", "storageTypes": "local_storage"})
            self.driver.close()
            self.driver.switch_to.window(home)

    @contextlib.contextmanager
    def second_tab(self, address):
        first = self.driver.current_window_handle
        self.driver.switch_to.new_window("tab")
        second = self.driver.current_window_handle
        self.driver.get(address)
        try:
            yield second
        finally:
            self.driver.switch_to.window(second)
            self.driver.close()
            self.driver.switch_to.window(first)

    def wait(self, condition, seconds=60):
        return WebDriverWait(self.driver, seconds, 0.05).until(lambda _: condition())

    def all(self, selector):
        return self.driver.find_elements("css selector", selector)

    def one(self, selector):
        return self.wait(lambda: self.all(selector))[0]

    def text(self, selector):
        return self.driver.execute_script(
            "return document.querySelector(arguments[0])?.innerText ?? ''", selector)

    def wait_for(self, selector, text):
        self.wait(lambda: text in self.text(selector))

    def press(self, name):
        self.button(name).send_keys(" ")

    def button(self, name):
        found = self.wait(lambda: [each for each in self.driver.find_elements(
            "xpath", f"//button[normalize-space()='{name}']") if each.is_displayed()])
        return found[0]

    def switch(self, mode):
        self.press(mode)
        self.wait_for("#modes [aria-pressed=true]", mode)

    def field(self, label, text):
        self.fill(f'[aria-label="{label}"]', text)

    def wrong_cells(self):
        return [field.get_attribute("aria-label") for field in self.all("[aria-invalid=true]")]

    def errors(self):
        return [line["message"][:300] for line in self.driver.get_log("browser")
                if line["level"] == "SEVERE"]

    def fill(self, selector, text):
        field = self.one(selector)
        field.send_keys(Keys.CONTROL + "a")
        field.send_keys(Keys.DELETE + text)

    def cell(self, row, name, text):
        self.field(f"Row {row}: {name}", text)

    def check(self, expected):
        self.press("Check")
        self.wait_for("#result", expected)

    def open(self, exercise, title):
        self.one(f"a[href='#{exercise}']").send_keys(Keys.ENTER)
        self.wait_for("#title", title)

    def screen(self, width=1100, height=1000):
        self.driver.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {
            "width": width, "height": height, "deviceScaleFactor": 1, "mobile": False})

    def picture(self, name, width=1100, height=1000):
        self.screen(width, height)
        self.driver.execute_script("scrollTo(0, 0)")
        assert self.driver.execute_script("return document.documentElement.scrollWidth") <= width
        if "MYHILL_SCREENSHOTS" in os.environ:
            self.driver.save_screenshot(f"{os.environ['MYHILL_SCREENSHOTS']}/{name}.png")


def save_downloads_in(driver, folder):
    driver.execute_cdp_cmd("Browser.setDownloadBehavior",
                           {"behavior": "allow", "downloadPath": str(folder)})


def open_browser(downloads):
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-sync",
                 "disable-background-networking", "disable-component-update",
                 "disable-ipc-flooding-protection",
                 "disable-dev-shm-usage"] + ["no-sandbox"] * (os.geteuid() == 0):
        options.add_argument(f"--{flag}")
    driver = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
    driver.set_script_timeout(100)  # only to end a hang: a busy machine can pass the usual 30 s
    save_downloads_in(driver, downloads)
    return Page(driver)


@contextlib.contextmanager
def open_firefox(downloads):
    """Its Page has none of the methods that need Chromium's own commands."""
    tools = Path(__file__).resolve().parents[2] / "build/tools/bin"
    driver_path = shutil.which("geckodriver") or shutil.which("geckodriver", path=tools)
    if not driver_path:
        pytest.skip("geckodriver is not on the PATH")
    options = webdriver.FirefoxOptions()
    options.binary_location = shutil.which("firefox-esr") or shutil.which("firefox")
    options.add_argument("-headless")
    options.set_preference("browser.download.folderList", 2)
    options.set_preference("browser.download.dir", str(downloads))
    with webdriver.Firefox(service=FirefoxService(driver_path, log_path=os.devnull),
                           options=options) as driver:
        yield Page(driver)
