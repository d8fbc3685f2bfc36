import shutil
from base64 import b32decode
from pathlib import Path

import pytest
from axe_playwright_python.sync_playwright import Axe
from django_otp.oath import totp
from playwright.sync_api import expect, sync_playwright

from tests.installation import PASSWORD, Installation

SCREENSHOTS = Path(__file__).parents[2] / "screenshots"
COUNT_TONES = """
  window.tones = 0;
  window.buzzes = 0;
  navigator.vibrate = () => (window.buzzes += 1);
  const start = OscillatorNode.prototype.start;
  OscillatorNode.prototype.start = function (when) { window.tones += 1; start.call(this, when); };
"""

expect.set_options(timeout=10_000)


@pytest.fixture(scope="package")
def browser():
    lightest_first = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")
    chromium = next(filter(None, map(shutil.which, lightest_first)), None)
    if chromium is None:
        pytest.skip("Browser tests need Chromium on PATH, and there is none.")
    with sync_playwright() as playwright:
        launched = playwright.chromium.launch(executable_path=chromium)
        yield launched
        launched.close()


@pytest.fixture
def new_page(browser):
    """Each page is a browser of its own. A script error, or a breach of the content policy, fails the test."""
    contexts, errors = [], []

    def open_page(width=1920, height=1080, **options):
        contexts.append(
            browser.new_context(viewport={"width": width, "height": height}, **{"color_scheme": "dark", **options})
        )
        contexts[-1].add_init_script(COUNT_TONES)
        contexts[-1].set_default_timeout(10_000)
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: errors.append(error.stack))
        page.on("console", lambda message: "Content Security Policy" in message.text and errors.append(message.text))
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert errors == []


def sign_in(page, url, employee, password=PASSWORD):
    page.goto(url)
    page.get_by_label("Employee id").fill(employee)
    page.get_by_label("Password").fill(password)
    page.get_by_role("button", name="Sign in", exact=True).click()
    return page


@pytest.fixture
def open_desk(running, new_page):
    def open_it(line, employee="ada", **options):
        page = sign_in(new_page(**options), f"{running.url}/desks/{line.desk}", employee)
        expect(page.locator("#lamp-link")).to_have_text("Live")
        return page

    return open_it


@pytest.fixture(scope="module")
def demo(browser):
    with Installation() as made:
        yield made.up("--demo")


def screenshot(page, name):
    page.screenshot(path=SCREENSHOTS / f"{name}.png", animations="disabled")


def assert_accessible(page):
    """No serious or critical fault against WCAG 2.1 AA."""
    options = {"runOnly": ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"], "resultTypes": ["violations"]}
    faults = [
        fault
        for fault in Axe().run(page, options=options).response["violations"]
        if fault["impact"] in ("serious", "critical")
    ]
    assert [(fault["id"], [node["html"][:150] for node in fault["nodes"][:3]]) for fault in faults] == []


def fill(within, **fields):
    """Fills in the last control of each name, which is that of the item added last."""
    for name, value in fields.items():
        name = name.rstrip("_")
        control = within.locator(f'[name="{name}"], [name^="{name}:"], [name$="/{name}"], [name*="/{name}:"]').last
        control.select_option(value) if control.evaluate("c => c.localName") == "select" else control.fill(value)


def button(page, name):
    return (
        page.locator("#pane")
        .get_by_role("button", name=name)
        .or_(page.locator("#pane").get_by_role("link", name=name))
        .first
    )


def take(page, step):
    """Ticks each thing in turn, takes the step, and waits for what follows it."""
    submit = page.locator("#pane .primary")
    expect(submit).to_contain_text(step)
    expect(page.locator("#live")).not_to_have_attribute("data-settling", "")
    shown = submit.get_attribute("id")
    for tick in page.locator("#pane [data-tick]").all():
        tick.check()
    submit.click()
    expect(page.locator(f'[id="{shown}"], #refusal:visible')).to_have_text([])


@pytest.fixture
def open_phone(running, new_page):
    from tests.browser.phone import Phone

    def open_it(employee, installation=running, width=360, **options):
        page = new_page(width, 740, is_mobile=True, has_touch=True, **{"color_scheme": "light", **options})
        sign_in(page, f"{installation.url}/field", employee)
        expect(page.locator("#signal")).to_contain_text("Connected")
        return Phone(page)

    return open_it


def set_up_authenticator(page):
    key = b32decode(page.locator("#key").inner_text())
    screenshot(page, "second-factor")
    assert_accessible(page)
    page.get_by_label("Code from your authenticator").fill(f"{totp(key):06}")
    page.get_by_role("button", name="Continue").click()
