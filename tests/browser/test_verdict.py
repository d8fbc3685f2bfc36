"""The banner is the server's verdict. Only these tests give track to Dee and Max, and each gives it back."""

import pytest
from playwright.sync_api import expect

from authorities.rules.readback import field_title
from tests.browser.conftest import assert_accessible
from tests.browser.test_phone import give_up
from tests.installation import wait_for
from tests.scene import between, item

GREEN = "rgb(7, 94, 51)"
AS_RELEASE_1_KEPT_IT = """async ([id, changes]) => {
  const { holdings } = await import("/static/js/field/holdings.js");
  const { keep } = await import("/static/js/field/copies.js");
  const copy = structuredClone(holdings.copies.get(id));
  for (const field of ["verdict", "why", "guards", "protected_spans"]) delete copy.authority[field];
  await keep("dee", { ...copy, authority: { ...copy.authority, ...changes } });
}"""


@pytest.fixture
def line(running):
    return running.scene()


def colour(phone):
    return phone.page.locator("#banner").evaluate("banner => getComputedStyle(banner).backgroundColor")


def warnings(phone):
    return phone.page.evaluate("[tones / 4, buzzes]")


def test_each_verdict_has_its_look_and_losing_protection_sounds_but_giving_it_up_does_not(line, open_phone):
    line.block(), line.block("2")
    out = line.grant(line.request("form_w", item("out_of_service"), to="dee", with_adjacent=True))
    phone = open_phone("dee", width=390)
    page, colours = phone.page, {}

    def see(words):
        expect(phone.banner).to_have_text(words)
        colours[words] = colour(phone)
        phone.shoot(f"verdict-{words.lower().replace(' ', '-')}")
        assert_accessible(page)

    expect(page.locator("#banner")).to_contain_text("NOT PROTECTEDNot reported in place")
    phone.press("Record the job briefing")
    phone.say_back({}, "Record the job briefing")
    see("PROTECTED")
    expect(page.locator(".ways summary")).to_contain_text("Held by blocking device at Arden; blocking device at Dale")
    phone.press("Admit")
    phone.pick(track="1", **{"from": "Ash"}, to="Bay")
    page.get_by_label("Equipment").first.fill("TC 7")
    page.get_by_role("checkbox", name="Working").check()
    phone.say_back({}, "Admit")
    expect(page.get_by_text("TC 7: track 1, Ash to Bay, working")).to_be_visible()
    assert warnings(phone) == [0, 0]

    line.by_radio(out, "admit", **between("1", "Ash", "Bay", equipment="TC 8")).ok()
    see("STAY CLEAR")
    assert (line.read(out, "dee")["dangers"], warnings(phone)) == ([], [1, 1])
    phone.press("Record an occupant clear")
    phone.picker("Who is clear?").select_option("2")
    phone.say_back({}, "Record an occupant clear")
    expect(phone.banner).to_have_text("PROTECTED")

    train = line.train("1", "MP 0.6", "MP 0.8", observed=True)
    see("NOT PROTECTED")
    assert warnings(phone) == [2, 2]
    expect(page.locator(".ways summary")).to_contain_text("Not held: No. 1 track, from the west")
    page.locator(".ways summary").click()
    expect(page.locator(".ways li").first).to_have_text("No. 1 track, from the west: NOTHING HOLDS IT")
    expect(page.get_by_role("button", name="Good-faith challenge")).to_be_visible()
    phone.shoot("verdict-ways")
    assert len(set(colours.values())) == 3
    assert colours["PROTECTED"] == GREEN

    line.post(f"/movements/{train}/clear").ok()
    line.step(out, "clear-occupant", occupant=1).ok()
    line.step(out, "brief").ok()
    expect(phone.banner).to_have_text("PROTECTED")
    before = warnings(phone)
    phone.press("Report clear")
    phone.pick(the_track_is_good_for="normal", left_on_the_track="nothing")
    say = line.offered(out, "report-clear")["say"]
    for key, said in say.items():
        label = field_title(key, numbered="2.track" in say)
        phone.picker(label).select_option("…" if said.startswith("MP") else said)
        if said.startswith("MP"):
            page.get_by_label(f"{label}: A milepost").fill(said)
    phone.say_back({}, "Report clear")
    expect(page.locator("#banner")).to_contain_text("NOT PROTECTEDIt has been reported clear")
    assert warnings(phone) == before
    line.run(out)


def test_a_train_is_told_to_proceed_and_never_that_it_is_protected(running, open_phone):
    line = running.scene("cfrc")
    sent = line.grant(line.request("ec1", item("operate", "1", "Heath", "Isle", train="P1", locomotive="9"), to="max"))
    phone = open_phone("max", width=390)
    expect(phone.banner).to_have_text("PROCEED")
    expect(phone.page.locator("#banner")).to_contain_text("No. 1 track between Heath and Isle")
    expect(phone.page.get_by_role("button", name="Good-faith challenge")).to_be_visible()
    assert colour(phone) != GREEN
    phone.shoot("verdict-proceed")
    assert_accessible(phone.page)
    line.add("emergency-stops", reason="Flood").ok()
    expect(phone.page.locator("#banner")).to_contain_text("STAY CLEARDo not move")
    assert warnings(phone) == [1, 1]
    line.close(sent)


def test_a_copy_that_release_1_stored_opens_and_reads_safely(line, open_phone):
    foul = line.protected_foul_time(to="dee")
    line.step(foul, "brief").ok()
    phone = open_phone("dee")
    page = phone.page
    expect(phone.banner).to_have_text("PROTECTED")
    page.evaluate("navigator.serviceWorker.ready")
    page.context.set_offline(True)
    page.reload()
    for changes, words in [
        ({"stay_clear": ["No job briefing is recorded."]}, "STAY CLEARNo job briefing is recorded."),
        ({"stay_clear": [], "overdue": True}, "OVERDUEIt ended at"),
        ({"overdue": False, "protected": False, "dangers": ["Train 9 is inside."]}, "NOT PROTECTEDTrain 9 is inside."),
        ({"protected": True, "dangers": []}, "PROTECTEDuntil"),
    ]:
        expect(page.locator(".wording")).to_be_visible()
        page.evaluate(AS_RELEASE_1_KEPT_IT, [foul, changes])
        page.reload()
        expect(page.locator("#banner")).to_contain_text(words)
    page.clock.set_system_time(page.evaluate("Date.now()") / 1000 + 21 * 60)
    expect(phone.banner).to_have_text("OVERDUE")
    page.context.set_offline(False)
    give_up(phone, line.offered(foul, "report-clear")["say"])
    wait_for(lambda: line.state(foul) == "reported_clear")
    line.run(foul)
