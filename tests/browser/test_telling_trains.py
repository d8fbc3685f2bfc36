from playwright.sync_api import expect

from tests.browser.conftest import assert_accessible, button, fill, screenshot, take
from tests.scene import between, item
from tests.telling.radio import tell

LAPTOP = {"width": 1366, "height": 768}
ZONES = [("1", "Pole 22", "Pole 24"), ("2", "Pole 32", "Pole 38"), ("1", "Pole 112", "Pole 114")]
TRAINS = {
    "301": ("1", "MP 0.1", "MP 0.3"),
    "303": ("1", "MP 4.3", "MP 4.6"),
    "305": ("1", "MP 4.8", "MP 5.2"),
    "307": ("1", "MP 14", "MP 15"),
    "302": ("2", "MP 4.9", "MP 4.5"),
    "304": ("2", "MP 7", "MP 6"),
    "306": ("2", "Glen", "MP 8.2"),
    "308": ("2", "Bay", "Ash"),
}


def test_three_zones_and_eight_trains_take_37_keys(running, open_desk):
    line = running.scene("gcrta")
    for where, holder in zip(ZONES, ("fay", "gus", "hal"), strict=True):
        line.grant(line.request("work_zone", item("one_track", *where), to=holder))
    for train, where in TRAINS.items():
        line.train(*where, train=train)
        tell(line, train).ok()
    page, order = open_desk(line, **LAPTOP), []
    line.advance(15)
    expect(page.locator(".alarm.announcement_due")).to_have_count(3)
    page.evaluate("inputs = 0; for (const kind of ['keydown', 'pointerdown']) addEventListener(kind, () => inputs++)")

    def tick_three_and_enter():
        shown = page.locator("#pane .primary").get_attribute("id")
        for tick in range(3):
            expect(page.locator("#pane [data-tick]").nth(tick)).to_be_focused()
            page.keyboard.press("Space")
        expect(page.locator("#pane .primary")).to_be_focused()
        page.keyboard.press("Enter")
        expect(page.locator(f'[id="{shown}"]')).to_have_count(0)

    page.keyboard.press("R")
    expect(page.locator("#pane h2")).to_have_text("Announce again")
    tick_three_and_enter()
    expect(page.locator(".entry.asks:not(.gone)")).to_have_count(8)
    screenshot(page, "gcrta-briefing")
    assert_accessible(page)
    for _ in TRAINS:
        order.append(page.locator("#pane h2").inner_text().removeprefix("Train "))
        tick_three_and_enter()

    assert page.evaluate("inputs") == 37
    assert order == ["302", "301", "304", "306", "305", "303", "307", "308"]
    reminders = [made for made in line.listed("announcements") if not made["ended_at"]]
    assert [(made["occasion"], made["repeated_by"]) for made in reminders] == [("reminder", order)] * 3
    assert line.alarms() == []


def test_a_train_is_told_before_it_is_cleared_or_else_rings(running, open_desk):
    line = running.scene("septa")
    line.add("conditions", kind="speed", mph=10, description="<i>Sun</i> kink", **between("1", "Bay", "Cove")).ok()
    page = open_desk(line, **LAPTOP)

    def clear(train, origin, target):
        page.keyboard.press("t")
        expect(page.locator("#pane h2")).to_have_text("Record a train")
        fill(page.locator("#pane"), train=train, track="1", from_=origin, to=target)
        take(page, "Record a train")
        expect(page.locator("#pane")).to_contain_text("Not cleared yet")

    clear("101", "Ash", "Cove")
    expect(page.locator(".scripts")).to_contain_text("<i>Sun</i> kink")
    screenshot(page, "asks-before-clearing")
    take(page, "Take the repeats")
    take(page, "Record a train")
    assert ([one["train"] for one in line.listed("movements")], line.alarms()) == (["101"], [])

    clear("103", "MP 0.6", "MP 0.9")
    button(page, "Clear it untold").click()
    expect(page.locator(".alarm.untold")).to_contain_text("Train 103")
    page.keyboard.press("T")
    expect(page.locator("#pane h2")).to_have_text("Train 103")
    screenshot(page, "train-untold")
    take(page, "Take the repeats")
    assert line.alarms() == []


def test_a_warrant_is_not_issued_untold_by_the_usual_keys(running, open_desk):
    line = running.scene("cfrc")
    line.add("conditions", kind="speed", mph=10, **between("1", "MP 13", "MP 14")).ok()
    line.train("2", "Cove", "Bay", train="P305")  # it owes the same, and does not come between
    form = line.request("ec1", item("operate", "1", "Heath", "Isle", train="P310", locomotive="104"), to="lou")
    page = open_desk(line, **LAPTOP)
    expect(page.get_by_label("Send it untold")).not_to_be_checked()
    expect(page.get_by_role("link", name="Tell train P310 first")).to_be_focused()
    screenshot(page, "asks-before-sending")
    page.keyboard.press("Enter")
    take(page, "Take the repeats")
    take(page, "Issue")
    assert line.state(form) == "issued"
