import pytest
from playwright.sync_api import expect

from tests.browser.conftest import assert_accessible, button, screenshot, take
from tests.browser.phone import Phone

pytestmark = pytest.mark.slow


def take_a_part(page, demo, title):
    page.goto(f"{demo.url}/sign-in")
    page.get_by_role("button", name=title).click()
    return page


def test_the_demo_starts_with_no_alarm_and_nobody_unprotected(demo, new_page):
    page = new_page()
    take_a_part(page, demo, "Supervisor").goto(f"{demo.url}/wall")
    expect(page.locator(".summary .held")).to_have_count(7)
    expect(page.locator(".alarm, .unproved, .endangered")).to_have_count(0)


def test_the_demo_plays_the_field_and_runs_trains(demo, new_page):
    page = take_a_part(new_page(), demo, "Dispatcher, LIRR")
    page.get_by_label("Answer the radio for me").check()
    expect(page.locator("#pane .primary")).to_contain_text("Authorize", timeout=30_000)
    take(page, "Authorize")
    expect(page.locator(".pane-head .state")).to_have_text("in effect")
    page.get_by_label("Run trains").check()
    expect(page.locator(".entry.train").first).to_be_visible()
    button(page, "Report clear").wait_for()
    screenshot(page, "demo-lirr")


def test_every_desk_of_the_demo_has_work_under_way_and_takes_a_call(demo, new_page):
    page = new_page()
    for title, name in (("Controller, Cleveland", "gcrta"), ("Dispatcher, SunRail", "cfrc")):
        take_a_part(page, demo, title)
        expect(page.locator(".card.held")).to_have_count(2)
        expect(page.locator("#lamp-link")).to_have_text("Live")  # a click before the scripts have run does nothing
        page.get_by_role("button", name="Call in a request").click()
        expect(page.locator(".pane-head .state")).to_have_text("requested")
        screenshot(page, f"demo-{name}")
    assert_accessible(page)
    take_a_part(page, demo, "Supervisor").goto(f"{demo.url}/wall")
    expect(page.locator("track-diagram")).to_have_count(4)
    screenshot(page, "demo-wall")


def test_the_demo_plays_the_desk_for_the_phone(demo, new_page):
    phone = Phone(take_a_part(new_page(360, 740), demo, "Track foreman"))
    phone.press("Request")
    phone.pick(line="NHSL", form="foul_time", track="2", **{"from": "Parkview"}, to="Penfield")
    phone.page.get_by_label("Minutes").fill("90")
    phone.press("Request")
    phone.press("Repeat")
    expect(phone.page.locator(".wording")).to_contain_text("Emery Mock authorized foul time")
