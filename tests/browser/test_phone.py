import pytest
from playwright.sync_api import expect

from tests.browser.conftest import assert_accessible
from tests.installation import wait_for


@pytest.fixture
def line(running):
    """Only these tests give track to Hal, and each gives it back."""
    return running.scene()


def give_up(phone, say):
    phone.press("Report clear")
    phone.pick(the_track_is_good_for="normal", left_on_the_track="nothing")
    for key, said in say.items():
        phone.pick(**{key.partition(".")[2]: said})
    phone.press("Report clear")


def test_a_qpe_requests_repeats_briefs_and_gives_back_foul_time(line, open_phone):
    phone = open_phone("hal")
    expect(phone.banner).to_have_text("NOT PROTECTED")
    phone.press("Request")
    phone.pick(line=line.code, form="foul_time", track="1", **{"from": "Ash"}, to="Bay")
    phone.page.get_by_label("Minutes").fill("20")
    phone.shoot("phone-1-request")
    assert_accessible(phone.page)
    phone.press("Request")
    foul = wait_for(lambda: line.listed("authorities"))[0]["id"]
    line.block()
    line.step(foul, "issue").ok()

    phone.press("Repeat")
    phone.shoot("phone-2-repeat")
    phone.say_back(line.offered(foul, "repeat")["say"], "Repeat")
    line.step(foul, "authorize").ok()
    phone.press("Acknowledge")
    expect(phone.banner).to_have_text("NOT PROTECTED")
    phone.say_back({"dispatcher": "A. Stone"}, "Acknowledge")
    expect(phone.banner).to_have_text("PROTECTED")
    expect(phone.page.locator("#banner")).to_contain_text("STAY CLEAR. No job briefing")
    phone.shoot("phone-3-unbriefed")
    phone.press("Record the job briefing")
    phone.say_back({}, "Record the job briefing")
    expect(phone.page.locator(".stay-clear")).to_have_count(0)
    phone.shoot("phone-4-protected")
    assert_accessible(phone.page)

    phone.press("Admit")
    phone.pick(track="1", **{"from": "Ash"}, to="Bay", employee="gus")
    phone.say_back({}, "Admit")
    phone.press("Record an occupant clear")
    phone.picker("Who is clear?").select_option("1")
    phone.say_back({}, "Record an occupant clear")

    train = line.train("1", "1.5", "1.6", observed=True)
    expect(phone.page.locator("#banner")).to_contain_text("NOT PROTECTEDTrain 101 is inside")
    line.post(f"/movements/{train}/clear").ok()
    line.advance(21)
    expect(phone.banner).to_have_text("OVERDUE")
    phone.shoot("phone-5-overdue")
    assert_accessible(phone.page)
    give_up(phone, line.offered(foul, "report-clear")["say"])
    expect(phone.banner).to_have_text("NOT PROTECTED")
    wait_for(lambda: line.state(foul) == "reported_clear")
    line.run(foul)


def test_campbell_creek_giving_up_one_shows_the_others_and_the_wrong_track_is_refused(line, open_phone):
    first, second = (line.protected_foul_time(track, to="hal") for track in "12")
    phone = open_phone("hal")
    phone.press("Report clear")
    expect(phone.page.locator(".caution")).to_contain_text("You also hold:Foul time FT-1: No. 1 track")
    phone.shoot("phone-6-giving-up")
    phone.press("Back")
    give_up(phone, line.offered(first, "report-clear")["say"])
    expect(phone.page.locator(".failure")).to_contain_text("Track was said back as “1”")
    expect(phone.banner).to_have_text("PROTECTED")
    for foul in (first, second):
        line.close(foul)


def test_with_no_signal_the_copy_stays_readable_and_nothing_is_sent_later(line, open_phone):
    foul = line.protected_foul_time(to="hal", minutes=6)
    code = line.read(foul, "hal")["release_code"]
    phone = open_phone("hal")
    page = phone.page
    page.evaluate("navigator.serviceWorker.ready")
    page.context.set_offline(True)
    page.reload()
    expect(page.locator("#signal")).to_have_text("NO SIGNAL")
    expect(page.locator("#banner")).to_contain_text("last confirmed")
    expect(page.locator(".wording")).to_have_text(line.read(foul)["text"])
    expect(page.locator(".code b")).to_have_text(f"{code[:3]} {code[3:]}")
    page.clock.set_system_time(page.evaluate("Date.now()") / 1000 + 120)
    expect(page.locator(".countdown")).to_contain_text("start clearing")
    phone.shoot("phone-7-no-signal")

    give_up(phone, line.offered(foul, "report-clear")["say"])
    expect(phone.banner).to_have_text("NOT PROTECTED")
    expect(page.locator(".failure")).to_contain_text("NOT SENT")
    phone.shoot("phone-8-not-sent")
    page.context.set_offline(False)
    page.reload()
    expect(page.locator("#signal")).to_contain_text("Connected")
    expect(phone.banner).to_have_text("NOT PROTECTED")
    assert line.state(foul) == "in_effect"
    phone.press("Send again")
    wait_for(lambda: line.state(foul) == "reported_clear")
    line.run(foul)


def test_the_copy_outlives_the_sign_in_and_fails_if_it_is_altered(line, open_phone):
    foul = line.protected_foul_time(to="hal")
    phone = open_phone("hal")
    page = phone.page
    page.evaluate("""localStorage.setItem("token", '"rb_expired"')""")
    page.reload()
    expect(page.locator("#signal")).to_have_text("SIGNED OUT")
    expect(page.locator(".wording")).to_contain_text("between Ash and Bay")
    page.evaluate(
        "name => localStorage.setItem(name, localStorage.getItem(name).replaceAll('Bay', 'Glen'))",
        f"authority:hal:{foul}",
    )
    page.reload()
    expect(page.locator("#banner")).to_contain_text("NOT PROTECTEDThe stored copy FAILED")
    expect(page.locator("main")).not_to_contain_text("Glen")
    line.close(foul)
