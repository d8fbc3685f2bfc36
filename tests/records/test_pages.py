import re
from datetime import date
from html import unescape

import pytest

from authorities.line.state import LineState
from dispatch.reports.tables import REPORTS
from dispatch.reports.time_distance import TimeDistance
from tests.records.reading import signed_in
from tests.timers.test_alarms import after

PAGES = ["/reports", "/reports/replay", "/reports/proof", *(f"/reports/{name}" for name in REPORTS)]
MARKUP = "<script>alert(1)</script>"


@pytest.fixture
def foul(septa):
    """Thirty minutes were given and forty used, from noon. Meanwhile two things were refused on account of it."""
    block = septa.block(devices=MARKUP)
    septa.block("2", devices="Another track")
    foul = septa.grant(septa.foul_time(minutes=30))
    septa.unblock(block)
    septa.try_train(train=MARKUP)
    septa.train("2", "Elm Station", "Glen", train=MARKUP)
    after(septa, 40)
    septa.close(foul)
    septa.unblock(block).ok()
    return foul


def test_the_pages_are_for_supervisors_and_keep_text_as_text(foul, client):
    supervisor, dispatcher = signed_in("sue"), signed_in("ada")
    for path in [*PAGES, f"/reports/authorities/{foul}", "/reports/files/blocks.csv"]:
        replies = [
            one.get(f"{path}?line=SEPTA", headers={"Host": "localhost"}) for one in (supervisor, dispatcher, client)
        ]
        assert [reply.status_code for reply in replies] == [200, 403, 302], path
        assert replies[0].streaming or MARKUP not in replies[0].text


def test_the_story_has_every_step_word_block_and_refusal_in_order(foul):
    page = signed_in("sue").get(f"/reports/authorities/{foul}")
    told = [(one.entry.action, one.entry.refused) for one in page.context["told"] if "timer" not in one.entry.actor]
    assert [action + "!" * refused for action, refused in told] == [
        *("apply-block", "request", "issue", "repeat", "authorize", "acknowledge"),
        *("remove-block!", "record-movement!", "report-clear", "release", "acknowledge", "remove-block"),
    ]
    assert ("dispatcher “A. Stone”" in page.text, "Another track" in page.text) == (True, False)


def test_replay_says_who_had_the_track_on_whose_word_and_under_what(foul):
    def at(time):
        return signed_in("sue").get(f"/reports/replay?line=SEPTA&at=2027-03-01T{time}").text

    assert all(words in at("12:14") for words in ("Fay Moss", "Ada Stone", "Blocking device on No. 1 track"))
    assert "no track held" in at("11:59")


def test_each_bar_of_the_overview_leads_to_as_many_records_as_it_counts(foul):
    browser = signed_in("sue")
    page = browser.get("/reports?line=SEPTA")
    bars = re.findall(r'<li><a href="([^"]+)">.*?<b>(\d+)</b>', page.text)
    assert sum(int(count) for _, count in bars) == 5
    assert all(len(browser.get(unescape(url)).context["rows"]) == int(count) for url, count in bars)
    charts = page.context["charts"]
    assert (charts.granted, charts.used, charts.overruns) == (30, 40, 1)


def test_the_days_chart_puts_each_thing_at_its_time_and_place(foul):
    first, second = TimeDistance(LineState.load("SEPTA"), date(2027, 3, 1)).tracks
    held, overdue = first.boxes
    assert (held.x, held.width, held.y, held.height) == pytest.approx((50, 100 * 40 / 1440, 5, 5), abs=0.05)
    assert (overdue.look, overdue.x) == ("overdue", pytest.approx(100 * 12.5 / 24, abs=0.05))
    assert [leg[1] for leg in second.runs[0].legs] == [25]
    assert len(list(TimeDistance(LineState.load("SEPTA"), date(2027, 3, 14)).hours)) == 23


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("/reports?from=2020-01-01&to=2027-01-01", "at most 92 days"),
        ("/reports?from=&to=", "a first and a last day"),
        ("/reports?day=0001-01-01", "between the years"),
        ("/reports?line=%00", "There is no line"),
        ("/reports/blocks?person=%00", "control characters"),
        ("/reports/blocks?page=0", "page"),
        ("/reports/replay?at=teatime", "is not a date and time"),
        ("/reports/replay?at=0001-01-01T00:00%2B14:00", "is not a date and time"),
        ("/reports/replay?at=2100-01-01T00:00", "has not come yet"),
    ],
)
def test_a_bad_filter_is_said_on_the_page(api, path, words):
    page = signed_in("sue").get(path)
    assert (page.status_code, words in page.text) == (400, True)


def test_a_correction_that_is_refused_keeps_what_was_typed(septa):
    browser = signed_in("ada")
    refused = browser.post("/lines/SEPTA/journal", {"entry": "999", "text": "It was Ben"})
    assert (refused.status_code, 'value="It was Ben"' in refused.text) == (400, True)
    assert "Corrected entry 2" in browser.post("/lines/SEPTA/journal", {"entry": "2", "text": "Ben"}, follow=True).text
