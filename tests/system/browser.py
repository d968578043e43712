"""Headless Chromium, and the steps that a user takes in it."""

import io
import shutil
from contextlib import contextmanager

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect, sync_playwright

PATIENCE_MS = 120_000  # a first assessment may have to compile the kernels
LOOPBACK_ONLY = [
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    "--no-first-run",
]
SOFTWARE_WEBGL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"]


@contextmanager
def chromium():
    program = shutil.which("chromium") or shutil.which("chromium-browser")
    if program is None:
        pytest.skip("The pages are tested in Chromium, which is not on PATH. On Debian: apt-get install chromium")
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=LOOPBACK_ONLY + SOFTWARE_WEBGL)


@contextmanager
def watched_context(browser, url):
    """Fails if a script throws, the content policy is broken, a dialog opens, or another server is asked."""
    faults = []

    def on_console(message):
        if message.type == "error" and "Failed to load resource" not in message.text:  # as for any refusal
            faults.append(message.text)

    def on_request(request):
        if not request.url.startswith((f"{url}/", "data:", "blob:")):
            faults.append(request.url)

    with browser.new_context(base_url=url, viewport={"width": 1200, "height": 800}, reduced_motion="reduce") as context:
        context.set_default_timeout(PATIENCE_MS)
        context.on("console", on_console)
        context.on("request", on_request)
        context.on("weberror", lambda error: faults.append(error.error.stack))
        context.on("dialog", lambda dialog: (faults.append(f"dialog: {dialog.message}"), dialog.accept()))
        yield context
    assert not faults


def field(within, label):
    return within.get_by_label(label, exact=True)


def press(within, name):
    within.get_by_role("button", name=name, exact=True).click()


def entry(within, name):
    return within.get_by_role("group", name=name, exact=True)


def enter(within, values):
    """Types, chooses or attaches, as each label's field asks."""
    for label, value in values.items():
        control = field(within, label)
        if not isinstance(value, str):
            control.set_input_files(value)
        elif control.evaluate("control => control.tagName") == "SELECT":
            control.select_option(value)
        else:
            control.fill(value)


def sign_in(page, key, address=""):
    page.goto(f"/#{address}")
    enter(page, {"Key": key})
    press(page, "Sign in")
    expect(page.get_by_role("button", name="Sign out")).to_be_visible()


def shown_id(page, resource):
    """Of the record whose page a form leads to."""
    page.wait_for_url(lambda url: f"#/{resource}/" in url and "/new" not in url)
    return page.url.rpartition("/")[2]


def alert(page):
    return page.get_by_role("alert")


def title(page):
    return page.get_by_role("heading", level=1)


def pixels(element):
    return np.asarray(Image.open(io.BytesIO(element.screenshot())).convert("RGB")).astype(int)
