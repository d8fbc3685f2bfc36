import io
import re
from datetime import UTC, datetime

import pytest
import time_machine
from django.db import connection
from django.test.utils import CaptureQueriesContext
from openpyxl import load_workbook

from dispatch.reports.formats import FORMATS
from dispatch.reports.tables import REPORTS
from roadway.models import Employee, Qualification
from tests.actions.test_handover import accept, hand_over
from tests.records.reading import fetched, printed, report
from tests.scene import Scene, between, item
from tests.timers.test_alarms import after


def column(rows, title):
    return [row[title] for row in rows]


def test_the_register_has_the_wording_times_and_people(septa):
    septa.block()
    foul = septa.foul_time(to="gus")
    septa.advance(3)
    septa.grant(foul)
    septa.advance(12)
    septa.close(foul)
    (row,) = report(septa, "authorities")
    assert row["Wording"] == septa.read(foul)["text"]
    assert (row["Addressed to"], row["Dispatcher"]) == ("Signal Foreman Gus Peña", "Ada Stone")
    assert [row[title][:16] for title in ("Requested", "Ended")] == ["2027-03-01 12:00", "2027-03-01 12:15"]
    assert [round(float(row[f"Minutes {what}"])) for what in ("waited", "granted", "used")] == [3, 20, 12]


def test_filters_narrow_it(septa):
    septa.protected_foul_time()
    septa.request("form_w", item("speed_restriction", mph=20), to="lou")
    asked = ("", "&person=fay", "&person=ada", "&person=ben", "&form=form_w", "&wait=under 2 min", "&to=2027-02-28")
    assert [len(report(septa, "authorities", query)) for query in asked] == [2, 1, 1, 0, 1, 1, 0]


def test_days_are_local_and_the_hour_that_comes_twice_is_told_apart(septa):
    for day, hour in ((7, 3), (7, 4), (7, 5), (7, 6), (8, 4), (8, 5)):
        with time_machine.travel(datetime(2027, 11, day, hour, 30, tzinfo=UTC), tick=False):
            septa.add("weather", weather="Fog").ok()
    times = column(report(septa, "train-sheet", "&from=2027-11-07&to=2027-11-07"), "Time")
    assert [time[11:] for time in times] == ["00:30:00 EDT", "01:30:00 EDT", "01:30:00 EST", "23:30:00 EST"]


def test_foul_time_is_kept_by_qpe_and_day_with_part_two(septa):
    foul = septa.protected_foul_time(to="gus")
    septa.step(foul, "admit", employee="hal", **between("1", "Ash", "Bay")).ok()
    septa.protected_foul_time("2")
    fay, gus = report(septa, "foul-time")
    assert [gus[title] for title in ("Day", "1. Track", "3. From", "4. To", "5. Dispatcher", "6. Released")] == [
        *("2027-03-01", "1", "12:00 PM", "12:20 PM", "A. Stone", "")
    ]
    assert gus["Part 2: others in the limits"].startswith("Power Foreman Hal Birch on No. 1 track")
    assert fay["Part 2: others in the limits"] == ""


def test_blocks_read_in_the_books_form(septa):
    block = septa.block(devices="6 sig, 3 sw. nor.")
    septa.advance(4)
    septa.unblock(block).ok()
    (row,) = report(septa, "blocks", "&person=ada")
    assert (row["BDA"], row["BDR"]) == ("BDA 6 sig, 3 sw. nor. - 12:00 PM", "BDR 6 sig, 3 sw. nor. - 12:04 PM")


def test_announcements_say_when_due_when_made_and_who_was_silent(gcrta):
    for train in ("11", "12"):
        gcrta.train("2", train=train)
    zone = gcrta.grant(gcrta.request("work_zone", item("one_track", "1", "Pole 22", "Pole 24")))
    (made,) = gcrta.listed("announcements")
    gcrta.post(f"/announcements/{made['id']}/repeat", train="11", say=made["say"]).ok()
    after(gcrta, 20)
    gcrta.step(zone, "announce").ok()
    first, again = report(gcrta, "announcements")
    assert (first["Repeated by"], first["Not repeated by"]) == ("11", "12")
    assert (again["Due"][11:16], again["Made"][11:16], round(float(again["Minutes late"]))) == ("12:15", "12:20", 5)
    assert len(report(gcrta, "exceptions", "&kind=late announcement")) == 1


def test_each_kind_of_exception_is_listed_in_order_with_its_rule(septa):
    block = septa.block()
    foul = septa.run(septa.foul_time(), until="repeat")
    septa.step(foul, "repeat", say={})
    septa.grant(foul)
    septa.unblock(block)
    septa.add("challenges", "fay", authority=foul, concern="No. 2 track is live").ok()
    septa.train(observed=True)
    after(septa, 25)
    septa.step(foul, "override", "sue", reason="No answer", seen_clear_by="Hal").ok()
    rows = report(septa, "exceptions")
    assert [(row["Kind"], row["Rule"]) for row in rows] == [
        ("wrong repeat", "RDR-504 B, D"),
        ("missing briefing", "RDR-2, 504 C"),
        ("refused step", "RDR-904"),
        ("challenge", ""),
        ("intrusion", ""),
        ("overrun", ""),
        ("override", ""),
    ]
    asked = ("&rule=RDR-904", "&rule=overrun", "&person=sue", "&person=fay", "&person=gus", "&form=form_w")
    assert [len(report(septa, "exceptions", query)) for query in asked] == [1, 1, 1, 6, 0, 0]


def test_a_briefing_is_missing_until_every_worker_has_acknowledged_it(septa):
    foul = septa.protected_foul_time()
    septa.step(foul, "brief", workers=["kit"]).ok()
    assert "not acknowledged by Kit Vale" in report(septa, "exceptions")[0]["What happened"]
    septa.step(foul, "acknowledge-briefing").ok()
    assert report(septa, "exceptions") == []


def test_a_desks_handover_is_reported_on_each_of_its_lines(api):
    first, second = Scene(api, "TWIN.A").sign_on(), Scene(api, "TWIN.B")
    second.block()
    accept(first, hand_over(first).ok()).ok()
    (row,) = report(second, "handovers", "&person=ben")
    assert (row["Outcome"], row["Items"], "TWIN.B: blocking device" in row["Outstanding"]) == ("signed for", "1", True)


def test_the_train_sheet_has_duty_trains_weather_events_and_their_corrections(septa):
    septa.post(f"/movements/{septa.train()}/clear").ok()
    septa.add("weather", weather="Snow").ok()
    septa.add("unusual-events", "sue", event="Deer at Bay").ok()
    septa.post("/desks/SEPTA/sign-off").ok()
    septa.add("corrections", "sue", entry=int(report(septa, "train-sheet")[3]["Entry"]), text="Sleet").ok()
    rows = report(septa, "train-sheet")
    assert column(rows, "Kind") == ["duty", "movement", "movement", "weather", "unusual event", "duty"]
    assert (rows[1]["Train"], rows[1]["Direction"]) == ("101", "east")
    assert re.fullmatch(r"Weather: Snow\. \[Corrected by Sue Hart, [-0-9 :]+ E[SD]T: Sleet\]", rows[3]["Record"])
    assert "on duty since 2027-03-01 12:00" in rows[5]["Record"]


def test_the_weather_is_asked_for_every_six_hours_only_where_the_line_chooses(lirr, cfrc):
    lirr.set_figures(weather_reminder=True)
    assert after(lirr, 359) == []
    assert (after(lirr, 2), cfrc.alarms()) == (["reminder"], [])
    accept(lirr, hand_over(lirr).ok()).ok()
    assert lirr.alarms() == ["reminder"]
    lirr.add("weather", "ben", weather="Rain").ok()
    assert [after(lirr, 359), after(lirr, 2)] == [[], ["reminder"]]
    lirr.post("/desks/LIRR/sign-off", "ben").ok()
    assert lirr.alarms() == []


def test_qualifications_that_have_lapsed_or_soon_will(septa):
    for employee, day in (("fay", "2027-02-28"), ("gus", "2027-03-01"), ("hal", "2027-05-01")):
        Qualification.objects.filter(employee=employee, line="SEPTA").update(expires=day)
    Employee.objects.filter(id="cal").update(retired=True)
    found = [(row["Employee id"], row["Standing"]) for row in report(septa, "qualifications")]
    assert found == [("ivy", "lapsed"), ("fay", "lapsed"), ("gus", "lapsing soon")]


@pytest.mark.parametrize("typed", ["=1+1", "+1", "-1", "@SUM(A1)", "<r><t>é</t></r>", "<b>Côte – Łódź</b> &amp; \\("])
def test_what_people_type_stays_text(septa, typed):
    septa.train(train=typed)
    assert report(septa, "train-sheet")[1]["Train"] == (f"'{typed}" if typed[0] in "=+-@" else typed)
    cell = load_workbook(io.BytesIO(fetched(septa, "/reports/train-sheet.xlsx?line=SEPTA"))).active["C3"]
    assert (cell.data_type, cell.value.strip()) == ("s", typed)
    assert f"Train {typed} is cleared" in printed(septa, "/reports/train-sheet.pdf?line=SEPTA")


def test_a_letter_that_the_typeface_lacks_is_not_lost(septa):
    septa.train(train="駅1")
    assert "[U+99C5]1" in printed(septa, "/reports/train-sheet.pdf?line=SEPTA")


@pytest.mark.parametrize(
    ("query", "field", "words"),
    [
        ("", "line", "is required"),
        ("line=NOPE", "line", "There is no line “NOPE”"),
        ("line=*", "line", "There is no line"),
        ("line=SEPTA&from=yesterday", "from", "must be a date"),
        ("line=SEPTA&to=2027-02-30", "to", "must be a date"),
        ("line=SEPTA&to=9999-12-31", "to", "between the years"),
        ("line=SEPTA&from=2027-03-02&to=2027-03-01", "to", "before it starts"),
        ("line=SEPTA&person=nobody", "person", "No employee"),
        ("line=SEPTA&person=%00", "person", "control characters"),
        ("line=SEPTA&form=ec1", "form", "has no form “ec1”"),
        ("line=SEPTA&kind=overrun", "kind", "cannot be narrowed by kind"),
        ("line=SEPTA&persn=fay", "persn", "is not a field"),
    ],
)
def test_a_bad_filter_gets_a_clear_message(septa, query, field, words):
    reply = septa.get(f"/reports/authorities.csv?{query}", "sue")
    assert (reply.status, reply.fields, words in reply.words) == (400, {field}, True), reply.words


def test_a_retired_person_can_still_be_looked_up(septa):
    septa.protected_foul_time()
    Employee.objects.filter(id="fay").update(retired=True)
    assert len(report(septa, "authorities", "&person=fay")) == 1


@pytest.mark.parametrize("file", ["nothing.csv", "blocks.doc", "proof.json", "bundle.zip"])
def test_there_are_no_other_reports(septa, file):
    assert septa.get(f"/reports/{file}?line=SEPTA", "sue").status == 404


def test_every_file_of_a_drill_says_so_and_none_has_a_release_code(septa):
    foul = septa.protected_foul_time()
    code = septa.read(foul, "fay")["release_code"]
    septa.by_radio(foul, "report-clear", release_code=code).ok()
    for name in REPORTS:
        sheet = load_workbook(io.BytesIO(fetched(septa, f"/reports/{name}.xlsx?line=SEPTA"))).active
        path = f"/reports/{name}.%s?line=SEPTA"
        for text in (fetched(septa, path % "csv").decode(), str(list(sheet.values)), printed(septa, path % "pdf")):
            assert ("DRILL" in text, code in text) == (True, False)


def test_the_queries_do_not_grow_with_the_rows(septa):
    def queries():
        septa.close(septa.protected_foul_time())
        with CaptureQueriesContext(connection) as made:
            for name in REPORTS:
                for kind in FORMATS:
                    fetched(septa, f"/reports/{name}.{kind}?line=SEPTA")
        return len(made)

    assert queries() == queries()
