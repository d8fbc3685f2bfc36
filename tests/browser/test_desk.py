from itertools import combinations

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import assert_accessible, button, fill, screenshot, sign_in, take
from tests.scene import Scene, between, item


def test_radio_foul_time_takes_at_most_20_keystrokes_and_no_page_load(running, open_desk):
    page = open_desk(running.scene())
    page.keyboard.press("n")
    expect(page.locator('[name^="addressees"]')).to_be_focused()
    for typed in ("mos", "1", "as", "ba"):
        page.keyboard.type(typed)
        page.keyboard.press("Tab")
    page.keyboard.type("15")
    page.evaluate("keys = 0; addEventListener('keydown', () => keys += 1, true)")

    def press(key, then):
        page.keyboard.press(key)
        expect(page.locator("#pane .primary")).to_contain_text(then)

    press("Enter", "Issue")
    press("b", "Apply a block")
    expect(page.locator("[name=devices]")).to_have_value(
        "Arden eastward sig, X1 sw. nor., X2 sw. nor., Dale westward sig"
    )
    press("Enter", "Issue")
    for following in ("Repeat", "Authorize", "Acknowledge", None):
        for tick in page.locator("[data-tick]").all():
            expect(tick).to_be_focused()
            page.keyboard.press("Space")
        expect(page.locator("#pane .primary")).to_be_focused()
        press("Enter", following) if following else page.keyboard.press("Enter")
    expect(page.locator(".pane-head .state")).to_have_text("in effect")
    expect(page.locator(".words")).to_contain_text("Fay Moss authorized foul time on No. 1 track between Ash and Bay")
    assert page.evaluate("keys") <= 20


def test_holding_a_key_down_confirms_only_one_thing(running, open_desk):
    line = running.scene()
    line.block()
    line.run(line.foul_time(), until="repeat")
    page = open_desk(line)
    expect(page.locator("[data-tick]").first).to_be_focused()
    for _ in range(8):
        page.keyboard.down("Space")
    page.keyboard.up("Space")
    assert page.locator("[data-tick]:checked").count() <= 1


def test_two_browsers_see_each_others_steps(running, open_desk):
    line = running.scene()
    dispatcher, supervisor = open_desk(line), open_desk(line, "sue")
    dispatcher.keyboard.press("B")
    fill(dispatcher.locator("#pane"), track="1", from_="Ash", to="Bay", devices="<b>4 sig</b>")
    take(dispatcher, "Apply a block")
    expect(supervisor.locator(".entry.block")).to_contain_text("<b>4 sig</b>")
    supervisor.keyboard.press("!")
    fill(supervisor.locator("#pane"), reason="Flood")
    take(supervisor, "Emergency stop")
    expect(dispatcher.locator(".entry.urgent")).to_contain_text("Flood")


def test_a_live_update_steals_no_focus_clears_no_typing_and_moves_nothing_under_the_pointer(running, open_desk):
    line = running.scene()
    held = line.protected_foul_time()
    page = open_desk(line)
    page.keyboard.press("t")
    train = page.locator("[name=train]")
    train.fill("4")
    card = page.locator(f"#card-{held}")
    card.hover()
    place = card.bounding_box()
    urgent = line.foul_time("2", to="gus")
    expect(page.locator(".card")).to_have_count(2)
    page.keyboard.type("2")
    expect(train).to_have_value("42")
    assert card.bounding_box() == place
    page.mouse.move(900, 20)
    expect(page.locator("#queue li").first).to_have_id(f"card-{urgent}")


def test_a_new_alarm_comes_first_even_under_the_pointer(running, open_desk):
    line = running.scene()
    line.protected_foul_time(minutes=3)
    page = open_desk(line)
    page.locator(".alarm.expiring button").click()
    expect(page.locator(".alarm.expiring")).to_contain_text("Acknowledged")
    line.train("1", "1.5", "1.6", observed=True)
    expect(page.locator(".alarm").first).to_contain_text("Train 101 is inside")


def test_a_replacement_starts_with_all_the_addressees(running, open_desk):
    line = running.scene()
    old = line.grant(line.request("form_w", item("speed_restriction", mph=10), to="lou max", all_operators=True))
    page = open_desk(line)
    page.goto(f"{running.url}/desks/{line.desk}?do=request&replaces={old}")
    screenshot(page, "desk-replace")
    take(page, "Request")
    expect(page.locator(".pane-head .state")).to_have_text("requested")
    new = line.listed("authorities")[0]
    assert (new["replaces"], [person["id"] for person in new["addressees"]]) == (old, ["lou", "max"])
    assert "all operators" in new["text"]


def test_two_places_on_the_diagram_start_a_request_and_a_conflict_is_drawn(running, open_desk):
    line = running.scene()
    line.protected_foul_time("2", "Bay", "Cove")
    page = open_desk(line)
    for place in ("Ash", "Cove"):
        page.locator(f'[data-place="{place}"][data-track="2"]').click()
    expect(page.locator('[name$="/to"]')).to_have_value("Cove")
    fill(page.locator("#pane"), addressees="gus", minutes="10")
    take(page, "Request")
    expect(page.locator(".mark.conflict title")).to_have_text("Conflict on No. 2 track between Bay and Cove")
    button(page, "Open foul time").click()
    expect(page.locator(".pane-head h2")).to_have_text("Foul time FT-1")


@pytest.mark.slow
def test_a_lost_connection_and_degraded_timers_are_obvious_within_10_seconds(running, open_desk):
    page = open_desk(running.scene())
    for part, words in (("web", "CONNECTION LOST"), ("beat", "timers are degraded")):
        with running.suspended(part):
            expect(page.locator("#banner")).to_contain_text(words, timeout=10_000)
            screenshot(page, f"desk-without-{part}")
        expect(page.locator("#banner")).to_be_hidden(timeout=20_000)


def test_it_says_when_sound_is_off(running, open_desk):
    page = open_desk(running.scene())
    page.add_init_script("Object.defineProperty(AudioContext.prototype, 'state', { get: () => 'suspended' })")
    page.reload()
    expect(page.locator("#banner")).to_contain_text("Sound is off")


@pytest.mark.slow
def test_seven_tabs_all_stay_live(running, open_desk):
    line = running.scene()
    first = open_desk(line)
    tabs = [first, *(first.context.new_page() for _ in range(6))]
    for tab in tabs[1:]:
        tab.goto(first.url)
    line.foul_time()
    for tab in tabs:
        expect(tab.locator(".card")).to_have_count(1)


def colliding_labels(page):
    boxes = page.locator("track-diagram text").evaluate_all(
        "labels => labels.map(label => [label.textContent, label.getBoundingClientRect().toJSON()])"
    )
    assert len(boxes) > 10
    return [
        (one, other)
        for (one, a), (other, b) in combinations(boxes, 2)
        if min(a["right"], b["right"]) - max(a["left"], b["left"]) > 0
        and min(a["bottom"], b["bottom"]) - max(a["top"], b["top"]) > 2
    ]


@pytest.fixture(scope="module")
def crowded(running):
    line = running.scene()
    for track in "12":
        line.block(track, "MP 0.6", "MP 3.9")
        line.block(track, "MP 10", "MP 19")
    stretches = [(mp / 10, (mp + 5) / 10) for mp in range(6, 36, 6)] + [(mp, mp + 0.9) for mp in range(10, 16)]
    for number, (start, end) in enumerate(stretches * 2):
        where, holder = (str(1 + number // len(stretches)), f"{start:.1f}", f"{end:.1f}"), ("fay", "gus")[number % 2]
        line.run(line.foul_time(*where, to=holder, minutes=2 + number * 9), until="repeat" if number % 7 == 3 else None)
    line.grant(line.request("form_w", item("speed_restriction", "1", "Elm Station", "Glen", mph=25), to="lou"))
    line.grant(
        line.request(
            "form_w",
            item("work_zone", "2", "MP 5.7", "MP 7.7", work_from="6.3", work_to="6.6"),
            to="gus",
            with_adjacent=True,
        )
    )
    line.foul_time("1", "Ash", "Cove", to="gus")
    line.train("2", "Glen", "MP 8.2", train="204")
    line.add(
        "conditions", kind="obstruction", description="Ballast regulator", **between("1", "MP 19.2", "MP 19.4")
    ).ok()
    line.advance(3)
    assert len(line.listed("authorities")) == 25
    return line


@pytest.mark.parametrize("theme", ["dark", "light"])
@pytest.mark.parametrize(("width", "height"), [(1920, 1080), (1366, 768)])
def test_a_crowded_and_an_empty_desk_fit_one_screen_and_are_accessible(
    running, open_desk, crowded, theme, width, height
):
    page = open_desk(crowded, width=width, height=height, color_scheme=theme)
    page.locator(".card", has_text="request").click()
    expect(page.locator(".checklist").first).to_be_visible()
    for name in ("crowded", "empty"):
        screenshot(page, f"desk-{name}-{width}-{theme}")
        assert page.evaluate(
            "document.documentElement.scrollHeight <= innerHeight && document.documentElement.scrollWidth <= innerWidth"
        )
        assert colliding_labels(page) == []
        assert_accessible(page)
        page.keyboard.type("++]")
        assert colliding_labels(page) == []
        page.goto(f"{running.url}/desks/{running.unused['septa'][0]}")


def test_labels_do_not_collide_on_a_95_mile_line(running, open_desk, tmp_path):
    tables = {
        "lines": "code,name,rulebook,time_zone,desk,increasing_direction\nLONG,Long Line,lirr,UTC,LONG,east",
        "tracks": "line,track,from_mp,to_mp,max_mph,signaled\nLONG,1,0,95,60,yes\nLONG,2,0,50,60,yes",
        "locations": "line,name,kind,milepost\nLONG,Gap 1,section_break,47.3\n"
        + "\n".join(f"LONG,Station with name {n},station,{n * 0.9:.1f}" for n in range(105)),
    }
    for name, text in tables.items():
        (tmp_path / f"{name}.csv").write_text(text)
    running.run("import", tmp_path)
    page = open_desk(Scene(running.api, "LONG"), width=1366, height=768)
    expect(page.locator("track-diagram path.place.minor")).to_have_count(2)  # the section break, on each track
    for keys in ("", "+", "++", "]]"):
        page.keyboard.type(keys)
        assert colliding_labels(page) == []


def test_the_other_screens_are_accessible(running, crowded, new_page):
    page = new_page()
    page.goto(f"{running.url}/sign-in")
    assert_accessible(page)
    sign_in(page, f"{running.url}/wall?desk={crowded.desk}", "sue")
    expect(page.locator(".summary li")).to_have_count(25)
    expect(page.locator("#live").locator("form, [hx-post]")).to_have_count(0)
    for path in ("", "/?all", f"/lines/{crowded.code}/journal"):
        if path:
            page.goto(running.url + path)
        assert_accessible(page)
