"""The desk shows what holds each way in, and mends one that is open from the keyboard."""

from playwright.sync_api import expect

from tests.browser.conftest import assert_accessible, button, fill, screenshot, take
from tests.scene import item

SMALL = {"width": 1366, "height": 768}


def press(page, key, then):
    expect(page.locator(f'#pane [data-key="{key}"]')).to_have_count(1)
    page.keyboard.press(key)
    expect(page.locator("#pane .primary")).to_contain_text(then)


def test_a_train_past_the_signal_is_unmet_and_is_held_with_one_key(running, open_desk):
    line = running.scene()
    line.train("1", "Ash", "MP 1.5", train="205")
    line.block("1", "MP 2.5", "Cove")
    line.foul_time("1", "MP 2.5", "Cove")
    page = open_desk(line, **SMALL)
    expect(page.locator(".checklist .unmet")).to_contain_text("Train 205 is on No. 1 track between Ash and MP 1.5")
    expect(page.locator(".ways .is-open")).to_have_text("No. 1 track, from the west: Open to train 205.")
    expect(page.locator(".ways .is-open")).to_be_in_viewport()
    expect(page.locator(".entry.block .whom")).to_have_text("For Request Moss. Holds Arden to Dale")
    reach, recorded = (page.locator(f".mark.block .{part}").bounding_box() for part in ("reach", "recorded"))
    assert reach["x"] < recorded["x"] < recorded["x"] + recorded["width"] < reach["x"] + reach["width"]
    screenshot(page, "ways-1-train-past-the-signal")
    assert_accessible(page)

    press(page, "v", "Hold")
    expect(page.locator("[name=at]")).to_be_focused()
    page.keyboard.type("MP 1.5")
    page.keyboard.press("Enter")
    expect(page.locator(".ways .is-held")).to_have_text(
        [
            "No. 1 track, from the west: blocking device at Arden",
            "No. 1 track, from the east: blocking device at Dale",
            "No. 1 track, by the switches at Arden, X1, X2 and Dale: lined away, under a blocking device",
        ]
    )
    for step in ("Issue", "Repeat", "Authorize", "Acknowledge"):
        take(page, step)
    expect(page.locator(".told")).to_have_text("stay clear No job briefing is recorded.")
    expect(page.locator(".entry.block .whom")).to_contain_text("Protects FT-1 Moss")
    screenshot(page, "ways-2-held")


def test_protection_that_is_lost_shows_in_the_queue_and_has_the_same_remedies(running, open_desk):
    line = running.scene()
    foul = line.protected_foul_time("1", "MP 2.5", "Cove")
    line.step(foul, "brief").ok()
    page = open_desk(line, **SMALL)
    page.locator(".card.held").click()
    expect(page.locator(".told.protected")).to_have_text("protected")
    line.train("1", "Ash", "MP 1.5", train="<b>9", observed=True)
    expect(page.locator(".card.endangered .turn")).to_have_text("In effect, NOT PROTECTED")
    expect(page.locator(".told.not_protected")).to_contain_text("has lost its protection. Train <b>9 is on")
    expect(page.locator(".remedies a")).to_have_text(
        ["Hold train <b>9 v", "Report by: train <b>9 p", "Clear: train <b>9 g"]
    )
    screenshot(page, "ways-3-lost")
    assert_accessible(page)
    press(page, "g", "Clear")
    take(page, "Clear")
    expect(page.locator(".card.held .turn")).to_have_text("In effect, stay clear")


def test_a_switch_behind_a_held_train_is_blocked_with_one_key(running, open_desk):
    line = running.scene()
    line.block("1", "MP 2.5", "Cove", kind="verbal_hold", train="205", stopped_at="Ash")
    line.foul_time("1", "MP 2.5", "Cove")
    page = open_desk(line, **SMALL)
    expect(page.locator(".ways .is-open")).to_have_text("No. 1 track, by the switches at X1: Nothing holds it.")
    press(page, "b", "Apply a block")
    expect(page.locator("[name=kind]")).to_have_value("switch_block")
    expect(page.locator("[name=devices]")).to_have_value("X1 sw. nor.")
    take(page, "Apply a block")
    expect(page.locator(".ways")).to_contain_text("at X1: lined away, under a switch block")
    expect(page.locator(".checklist .unmet")).to_have_count(0)


def choose(page, step):
    expect(page.locator("#step-menu")).to_be_visible()
    page.keyboard.press("m")
    button(page, step).click()
    expect(page.locator("#pane .primary")).to_contain_text(step)


def test_a_zone_is_protected_once_its_signs_are_up_and_again_after_a_retraction(running, open_desk):
    line = running.scene()
    work = item("work_zone", "1", "Ash", "Bay", work_from="1.4", work_to="1.6")
    zone = line.grant(line.request("form_w", work, with_adjacent=True))
    page = open_desk(line, **SMALL)
    page.locator(".card.unproved").click()
    expect(page.locator(".told")).to_contain_text("not protected Not reported in place: the Stop Signs")
    screenshot(page, "ways-4-zone-unbriefed")
    press(page, "u", "Record the job briefing")
    take(page, "Record the job briefing")
    expect(page.locator(".told.protected")).to_be_visible()
    expect(page.locator(".entry.safeguard")).to_contain_text("the Stop Signs and the flagpersons")
    expect(page.locator(".mark.post").first).to_be_visible()
    screenshot(page, "ways-5-zone-briefed")
    assert_accessible(page)

    line.step(zone, "report-clear").ok()
    line.step(zone, "retract").ok()
    expect(page.locator(".card.endangered")).to_be_visible()
    page.locator(".remedies").get_by_role("link", name="Report set up").click()
    take(page, "Report set up")
    press(page, "u", "Record the job briefing")
    take(page, "Record the job briefing")
    expect(page.locator(".told.protected")).to_be_visible()


def test_the_desk_admits_a_working_machine_and_clears_a_train_that_was_let_through(running, open_desk):
    line = running.scene()
    line.block(), line.block("2")
    out = line.grant(line.request("form_w", item("out_of_service"), with_adjacent=True))
    line.step(out, "brief").ok()
    page = open_desk(line, **SMALL)
    page.locator(".card").click()
    choose(page, "Admit")
    fill(page.locator("#pane"), track="1", from_="Ash", to="Bay", equipment="TC 7")
    page.get_by_label("Working").check()
    screenshot(page, "ways-6-admit")
    take(page, "Admit")
    expect(page.locator(".aside")).to_contain_text("TC 7, No. 1 track between Ash and Bay (working)")
    expect(page.locator(".told.protected")).to_be_visible()

    line.step(out, "admit", track="1", **{"from": "Ash"}, to="Bay", equipment="TC 8").ok()
    expect(page.locator(".told.stay_clear")).to_contain_text("TC 8 is being let through")
    choose(page, "Record an occupant clear")
    expect(page.get_by_label("holds again")).to_be_visible()
    fill(page.locator("#pane"), occupant="2")
    take(page, "Record an occupant clear")
    expect(page.locator(".told.protected")).to_be_visible()


def test_a_held_train_that_is_cleared_into_the_limits_is_cut_back(running, open_desk):
    line = running.scene()
    line.post(f"/movements/{line.train('1', 'Ash', 'Dale', train='205')}/hold", at="Bay").ok()
    line.block("1", "MP 2.5", "Cove")
    line.foul_time("1", "MP 2.5", "Cove")
    page = open_desk(line, **SMALL)
    expect(page.locator(".checklist .unmet")).to_contain_text("205")
    assert page.locator(".entry.train small").evaluate("note => note.scrollWidth <= note.clientWidth")
    screenshot(page, "ways-cut-back")
    button(page, "Cut back: train 205").click()
    take(page, "Cut back")
    expect(page.locator("#pane .primary")).to_contain_text("Issue")
    expect(page.locator(".checklist .unmet")).to_have_count(0)
