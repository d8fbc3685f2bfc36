"""From an empty live instance to a granted foul time, all in the browser."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import button, screenshot, set_up_authenticator, sign_in, take
from tests.installation import PASSWORD
from tests.railroad import write_railroad
from tests.scene import Scene

pytestmark = pytest.mark.slow


def choose_password(page, submit):
    page.get_by_label("Password").fill(PASSWORD)
    page.get_by_label("The same again").fill(PASSWORD)
    page.get_by_role("button", name=submit).click()


def go(page, *links):
    for link in links:
        page.get_by_role("link", name=link, exact=True).click()


def make_the_first_account(page, installation):
    page.goto(installation.url)
    expect(page.get_by_text("Nobody has an account here yet")).to_be_visible()
    page.goto(re.search(r"http\S+/setup/\S+", installation.said)[0])
    for label, text in (("Employee id", "nia"), ("First name", "Nia"), ("Last name", "First")):
        page.get_by_label(label).fill(text)
    screenshot(page, "own-1-setup")
    choose_password(page, "Make the account")
    set_up_authenticator(page)
    expect(page.get_by_role("heading", name="Three steps")).to_be_visible()
    screenshot(page, "own-2-overview")


def upload_the_railroad(page, folder):
    page.get_by_role("link", name="Import your railroad").click()
    (folder / "equations.csv").write_text("Line;Back MP;Ahead MP\nMAIN;13,5;fifteen\n")
    page.get_by_label("Railroad files").set_input_files(sorted(folder.iterdir()))
    page.get_by_role("button", name="Preview").click()
    expect(page.get_by_role("alert")).to_contain_text("“fifteen” must be a milepost")
    screenshot(page, "own-3-faults")

    (folder / "equations.csv").unlink()
    (folder / "jumps.csv").write_text("Line;Back MP;Ahead MP\nMAIN;13,5;15,5\n", encoding="utf-16")
    page.get_by_label("Railroad files").set_input_files(sorted(folder.iterdir()))
    page.get_by_role("button", name="Preview").click()
    expect(page.locator("track-diagram").get_by_text("Isle")).to_be_visible()
    screenshot(page, "own-4-preview")
    page.get_by_role("button", name="Apply these changes").click()
    expect(page.get_by_role("heading", name="Imported")).to_be_visible()


def test_an_empty_live_instance_grants_foul_time_on_an_uploaded_railroad(installation, new_page, tmp_path):
    installation.up()
    assert "It is LIVE" in installation.said
    admin = new_page(1440, 1000)
    make_the_first_account(admin, installation)
    upload_the_railroad(admin, write_railroad(tmp_path, {"MAIN": "septa"}))

    go(admin, "Invite people")
    screenshot(admin, "own-5-people")
    admin.get_by_role("row", name="Ada Stone").get_by_role("button", name="Invite").click()
    link = admin.locator(".secret").inner_text()

    go(admin, "Edit tables", "Locations")
    admin.get_by_label("Name, row 2", exact=True).fill("Aspen")
    admin.get_by_role("button", name="Save").click()
    expect(admin.get_by_role("status")).to_have_text("Saved locations: 1 added, 1 retired.")
    screenshot(admin, "own-6-locations")
    admin.get_by_role("button", name="Theme").click()
    go(admin, "Tracks")
    screenshot(admin, "own-7-tracks")
    go(admin, "Overview", "MAIN Line")
    admin.get_by_label("Expiry warning minutes").fill("7")
    admin.get_by_role("button", name="Save the figures").click()
    expect(admin.get_by_role("status")).to_have_text("The figures are saved.")
    expect(admin.get_by_label("Expiry warning minutes")).to_have_value("7")
    screenshot(admin, "own-8-line")

    go(admin, "Tokens")
    admin.get_by_label("Employee id or client name").fill("fay")
    admin.get_by_label("What it is for").fill("Her phone")
    admin.get_by_role("button", name="Issue a token").click()
    installation.tokens["fay"] = admin.locator(".secret").inner_text()
    screenshot(admin, "own-9-tokens")

    desk = new_page()
    desk.goto(link)
    choose_password(desk, "Set the password")
    expect(desk.get_by_text("Your password is set")).to_be_visible()
    set_up_authenticator(sign_in(desk, installation.url, "ada"))
    take(desk, "Sign on")
    line = Scene(installation.api, "MAIN")
    asked = line.foul_time("1", "Aspen", "Bay", by="fay")
    button(desk, "Block No. 1 track").click()
    for step in ("Apply a block", "Issue", "Repeat", "Authorize", "Acknowledge"):
        take(desk, step)
    expect(desk.locator(".pane-head .state")).to_have_text("in effect")
    assert line.read(asked, "fay")["state"] == "in_effect"
    screenshot(desk, "own-10-granted")
