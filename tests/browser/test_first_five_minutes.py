"""What the README promises a newcomer, with its own curl lines."""

import os
import re
import subprocess
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import button, screenshot, take
from tests.installation import wait_for

pytestmark = pytest.mark.slow

CHECKOUT = Path(__file__).parents[2]


def test_a_newcomer_grants_and_releases_foul_time(demo, new_page):
    assert f"running at {demo.url}" in demo.said
    page = new_page()
    page.goto(demo.url)
    screenshot(page, "first-0-roles")
    page.get_by_role("button", name="Dispatcher, SEPTA").click()
    expect(page.get_by_text("All quiet")).to_be_visible()
    page.evaluate("window.sameLoad = true")

    (lines,) = re.findall(r"```sh\n(TOKEN=.*?)```", (CHECKOUT / "README.md").read_text(), re.DOTALL)
    environment = {**demo.environment, "PATH": os.environ["PATH"], "no_proxy": "127.0.0.1"}
    subprocess.run(["sh", "-ec", lines.replace(":8000", f":{demo.port}")], cwd=CHECKOUT, env=environment, check=True)
    expect(page.locator(".checklist .unmet")).to_contain_text(["RDR-504 A.3"])
    screenshot(page, "first-1-request")

    button(page, "Block No. 1 track").click()
    screenshot(page, "first-2-block")
    take(page, "Apply a block")
    expect(page.locator(".checklist .unmet")).to_have_count(0)
    take(page, "Issue")
    expect(page.locator(".words")).to_contain_text(
        "Track Foreman Emery Mock authorized foul time on No. 1 track between"
    )
    page.locator("[data-tick]").first.check()
    button(page, "Repeat").click()
    expect(page.locator("#refusal")).to_contain_text("Track was not said back")
    screenshot(page, "first-3-repeat")
    take(page, "Repeat")
    take(page, "Authorize")
    expect(page.locator(".words")).to_have_text("Dispatcher A. Sample.")
    take(page, "Acknowledge")
    expect(page.locator(".pane-head .state")).to_have_text("in effect")

    assert page.evaluate("tones") == 0
    page.get_by_role("button", name="+15 min").click()
    expect(page.locator(".alarm.overdue.ringing")).to_be_visible()
    wait_for(lambda: page.evaluate("tones"))
    page.locator(".entry.block").get_by_role("button", name="Remove").click()
    expect(page.locator("#refusal")).to_contain_text("RDR-904")
    screenshot(page, "first-4-overdue")

    button(page, "Report clear").click()
    expect(page.get_by_text("Normal speed")).to_be_visible()
    screenshot(page, "first-5-clear")
    for step in ("Report clear", "Release", "Acknowledge the release"):
        take(page, step)
    page.locator(".entry.block").get_by_role("button", name="Remove").click()
    expect(page.locator(".entry.block:not(.gone), .alarm")).to_have_count(0)
    assert page.evaluate("sameLoad")

    page.get_by_role("link", name="Journal", exact=True).click()
    expect(page.locator("tbody td:nth-child(4)")).to_contain_text(
        ["request", "apply-block", "issue", "repeat", "repeat", "authorize", "raise-alarm", "remove-block", "release"]
    )
    screenshot(page, "first-6-journal")
