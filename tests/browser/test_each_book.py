"""Each book's main form, from request to release, at the desk alone."""

from playwright.sync_api import expect

from tests.browser.conftest import assert_accessible, button, fill, screenshot, take
from tests.scene import item


def ask(page, form, kind, holder="Fay Moss (fay)", **fields):
    page.keyboard.press("n")
    tab = page.get_by_role("navigation", name="Form").get_by_role("link", name=form, exact=True)
    if not tab.get_attribute("aria-current"):
        tab.click()
    expect(page.locator(".tabs [aria-current]")).to_have_text(form)
    page.locator('[name^="addressees"]').first.fill(holder)
    if kind:
        page.locator(".adds").get_by_role("button", name=kind).click()
    expect(page.locator("#items fieldset").first).to_be_visible()
    fill(page.locator("#pane"), **fields)


def take_all(page, *steps):
    for step in steps:
        take(page, step)


def report_clear(page):
    button(page, "Report clear").click()
    take(page, "Report clear")


def state(page):
    return page.locator(".pane-head .state")


def test_a_two_track_work_zone_across_a_handover(running, open_desk, new_page):
    line = running.scene()
    line.train("2", "Glen", "Elm Station", train="204")
    page, relief = open_desk(line), open_desk(line, "ben")
    ask(page, "Form W", "4. Work zone", track="1", from_="Ash", to="Bay", work_from="1.4", work_to="1.6")
    screenshot(page, "septa-request")
    assert_accessible(page)
    take(page, "Request")

    with page.expect_popup() as opened:
        page.get_by_role("link", name="Sign plan").click()
    expect(opened.value.locator("tbody tr")).to_have_count(12)
    screenshot(opened.value, "septa-sign-plan")
    assert_accessible(opened.value)

    page.get_by_label("Approach Signs are placed").click()
    expect(page.locator("[data-tick]:checked")).to_have_count(0)  # the resume signs go up first
    take_all(page, "Report set up", "Issue")
    expect(page.locator(".words")).to_contain_text("Work Zone established on No. two track")
    screenshot(page, "septa-repeat")
    take_all(page, "Repeat", "Authorize", "Acknowledge")
    page.locator(".aside").get_by_role("link", name="204").click()
    take(page, "Take the repeats")

    page.get_by_role("link", name="Hand over").click()
    fill(page.locator("#pane"), to="ben")
    take(page, "Hand over the desk")
    relief.get_by_role("link", name="Sign", exact=True).click()
    expect(relief.locator("#pane")).to_contain_text("Read each item aloud")
    screenshot(relief, "septa-handover")
    take(relief, "Sign for the desk")
    expect(page.locator(".duty")).to_contain_text("Ben Reed is on the desk")

    relief.locator(".card").click()
    report_clear(relief)
    take(relief, "Release")
    expect(relief.locator(".words")).to_contain_text("is cancelled at")
    take(relief, "Acknowledge the release")
    expect(state(relief)).to_have_text("closed")


def test_a_cleveland_zone_is_announced_again_and_removed(running, open_desk):
    line = running.scene("gcrta")
    line.train("2", "Glen", "Elm Station", train="301")
    other = line.grant(line.request("work_zone", item("one_track", "2", "Pole 32", "Pole 38"), to="gus"))
    page = open_desk(line)
    ask(page, "Work zone", "One Track Work Zone", track="1", from_="Pole 22", to="Pole 28")
    take_all(page, "Request", "Repeat the request", "Repeat", "Announce", "Report set up", "Acknowledge the set-up")
    expect(page.locator(".pane-head time")).to_contain_text("Announce in 14:")

    page.get_by_role("button", name="+15 min").click()
    expect(page.locator(".alarm.announcement_due")).to_have_count(2)
    page.keyboard.press("o")
    page.locator("#tool-menu").get_by_role("link", name="Announce again").click()
    expect(page.locator(".scripts label")).to_have_count(2)
    screenshot(page, "gcrta-broadcast")
    take(page, "Announce again")
    expect(page.locator(".alarm:not(.gone)")).to_have_count(0)
    expect(page.locator(".entry.asks")).to_contain_text(["Train 301: 2 things"])
    take(page, "Take the repeats")

    expect(page.locator(".step")).to_contain_text("Pole 22")
    report_clear(page)
    take_all(page, "Acknowledge the report", "Announce the removal")
    expect(state(page)).to_have_text("closed")
    assert line.state(other) == "in_effect"


def test_an_ec1_is_extended_reported_by_and_released(running, open_desk):
    page = open_desk(running.scene("cfrc"))
    ask(page, "Form EC-1", "Occupy", track="1", from_="Heath", to="Isle", minutes="30", enter_at="Heath")
    screenshot(page, "cfrc-request")
    take_all(page, "Request", "Issue")
    screenshot(page, "cfrc-repeat")
    take_all(page, "Repeat", "Authorize", "Acknowledge")
    for step, fields, answer in [
        ("Extend the time", {"minutes": "20"}, "Acknowledge the change"),
        ("Report by", {"at": "MP 14"}, "Accept the report"),
    ]:
        page.keyboard.press("m")
        button(page, step).click()
        expect(page.locator("#pane .primary")).to_contain_text(step)
        fill(page.locator("#pane"), **fields)
        take_all(page, step, answer)
    expect(page.locator(".words")).to_contain_text("TRK 1 BTW MP 14.0 and Isle")
    report_clear(page)
    take_all(page, "Release", "Acknowledge the release")
    expect(state(page)).to_have_text("closed")


def test_a_form_l_passes_through_the_block_operators_own_page(running, open_desk, open_phone):
    line = running.scene("lirr")
    page, station = open_desk(line), open_phone("ned")
    ask(
        page,
        "Form L",
        "Against the current",
        "Lou Ford (lou)",
        via="ned",
        track="1",
        from_="Cove",
        to="Ash",
        train="8705",
    )
    take(page, "Request")
    button(page, "Block No. 1 track").click()
    take_all(page, "Apply a block", "Issue")

    (form,) = line.listed("authorities")
    station.press("Copy and repeat")
    station.shoot("lirr-block-operator")
    station.say_back(line.offered(form["id"], "repeat")["say"], "Copy and repeat")
    station.press("Deliver")
    station.say_back({}, "Deliver")

    expect(page.locator(".step")).to_contain_text("Lou Ford repeats")
    take_all(page, "Repeat", "Authorize", "Acknowledge")
    report_clear(page)
    take_all(page, "Release", "Acknowledge the release")
    expect(state(page)).to_have_text("closed")


def test_a_qpe_is_relieved_on_one_screen_and_a_trainee_is_countersigned(running, open_desk):
    line = running.scene()
    kept, _ = line.protected_foul_time("1"), line.protected_foul_time("2")
    page, trainee = open_desk(line), open_desk(line, "tam")
    page.locator(f"#card-{kept} a").click()
    expect(page.locator("#step-menu")).to_be_visible()
    page.keyboard.press("m")
    button(page, "Relieve Moss").click()
    page.get_by_label("Take over").first.check()
    page.get_by_label("Leave").last.check()
    fill(page.locator("#pane"), to="gus")
    screenshot(page, "septa-relief")
    page.locator("#pane .primary").click()
    expect(page.locator(".wording")).to_contain_text("Gus Peña requesting")

    expect(trainee.locator("#pane .primary")).to_contain_text("Issue")
    for tick in trainee.locator("[data-tick]").all():
        tick.check()
    trainee.locator("#pane .primary").click()
    page.locator(".entry.asks").get_by_role("link", name="Countersign").click()
    expect(page.locator("#pane")).to_contain_text("Not taken over, and not protected by this: No. 2 track")
    take(page, "Countersign")
    expect(state(trainee)).to_have_text("issued")
