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
    expect(phone.page.locator("#banner")).to_contain_text("STAY CLEARNo job briefing")
    assert_accessible(phone.page)
    phone.shoot("phone-3-unbriefed")
    phone.press("Record the job briefing")
    expect(phone.page.get_by_text("No job briefing is recorded")).to_be_visible()
    expect(phone.page.locator("#banner").get_by_text("between Ash and Bay")).to_be_visible()
    phone.shoot("phone-3-briefing")
    phone.say_back({}, "Record the job briefing")
    expect(phone.banner).to_have_text("PROTECTED")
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
    expect(phone.banner).to_have_text("STAY CLEAR")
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


def test_a_report_whose_answer_was_lost_outlasts_other_steps_and_a_refused_second_report(line, open_phone):
    foul = line.protected_foul_time(to="hal")
    say, phone = line.offered(foul, "report-clear")["say"], open_phone("hal")
    page = phone.page
    page.route("**/authorities?*", lambda route: route.abort())
    page.route("**/report-clear", lambda route: (route.fetch(), route.abort()), times=1)
    page.route("**/brief", lambda route: route.abort())
    give_up(phone, say)
    expect(page.get_by_text("NOT SENT: Report clear")).to_be_visible()
    assert line.state(foul) == "reported_clear"
    phone.press("Record the job briefing")
    phone.say_back({}, "Record the job briefing")
    expect(page.get_by_text("NOT SENT")).to_have_count(2)
    give_up(phone, {**say, "1.to": "Cove"})
    expect(page.get_by_text("is not open")).to_be_visible()
    expect(phone.banner).to_have_text("NOT PROTECTED")
    page.get_by_role("button", name="Send again").first.click()
    expect(page.locator("#banner")).to_contain_text("It has been reported clear")
    line.run(foul)


def test_a_report_refused_because_the_radio_was_quicker_does_not_bring_protected_back(line, open_phone):
    foul = line.protected_foul_time(to="hal")
    say, phone = line.offered(foul, "report-clear")["say"], open_phone("hal")
    phone.page.route("**/authorities?*", lambda route: route.abort())
    line.close(foul)
    give_up(phone, say)
    expect(phone.page.get_by_text("is not open")).to_be_visible()
    expect(phone.banner).to_have_text("NOT PROTECTED")


def test_a_double_tap_is_one_step(line, open_phone):
    foul = line.protected_foul_time(to="hal")
    phone, slow = open_phone("hal"), []
    phone.page.route("**/admit", lambda route: slow.append(route))
    phone.press("Admit")
    phone.pick(track="1", **{"from": "Ash"}, to="Bay", employee="gus")
    phone.page.locator(".tick input[required]").check()
    for _ in range(2):
        phone.press("Admit")
    wait_for(lambda: phone.page.wait_for_timeout(50) or len(slow) == 2)
    for route in slow:
        answer = route.fetch()
        assert answer.ok
        route.fulfill(response=answer)
    assert len(line.read(foul)["occupants"]) == 1
    line.step(foul, "clear-occupant", occupant=1).ok()
    line.close(foul)


def test_a_copy_from_a_future_that_a_restore_undid_is_replaced(line, open_phone):
    foul = line.foul_time(to="hal")
    phone = open_phone("hal")
    phone.page.context.set_offline(True)
    phone.page.evaluate(
        """async id => {
          const { holdings } = await import("/static/js/field/holdings.js");
          const undone = { version: 9, verdict: "protected", protected_limits: "No. 1 track" };
          Object.assign(holdings.copies.get(id).authority, undone);
        }""",
        foul,
    )
    expect(phone.banner).to_have_text("PROTECTED")
    phone.page.context.set_offline(False)
    line.block()
    expect(phone.banner).to_have_text("NOT PROTECTED", timeout=15_000)
    line.step(foul, "withdraw", "hal").ok()


def test_a_worker_briefed_on_a_line_not_their_own_hears_of_its_release(line, open_phone):
    phone = open_phone("jon")
    foul = line.protected_foul_time(to="hal")
    line.step(foul, "brief", workers=["jon"]).ok()
    with phone.page.expect_request("**/events", timeout=40_000):
        pass  # no event tells of it: the page reads again by the clock, and then listens to the new line
    expect(phone.banner).to_have_text("STAY CLEAR")
    phone.press("Acknowledge the briefing")
    phone.say_back({}, "Acknowledge the briefing")
    expect(phone.banner).to_have_text("PROTECTED")
    line.close(foul)
    expect(phone.banner).to_have_text("NOT PROTECTED")
