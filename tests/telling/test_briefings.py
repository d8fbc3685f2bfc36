from authorities.rules import readback
from tests.scene import between, item, refused_by
from tests.telling.radio import ZONE, far_off, on_foot, owed, repeats, slow, tell, words
from tests.timers.test_alarms import after


def test_a_briefing_has_all_that_stands_with_the_nearest_first(septa):
    septa.protected_foul_time("2", "Elm Station", "Glen")
    slow(septa, "1", "MP 6", "MP 6.5")
    on_foot(septa)
    septa.train("1", "MP 0.1", "MP 0.3")
    assert [(one["text"], one["feet_ahead"]) for one in owed(septa)] == [
        ("Watch for a worker in the track area on No. 1 track between Bay and Cove.", 8976),
        ("Do not exceed 10 mph on No. 1 track between MP 6.0 and MP 6.5 (recorded at the desk).", 30096),
        ("Foul time on No. 2 track between Elm Station and Glen.", None),
    ]


def test_the_train_that_reaches_something_soonest_comes_first(septa):
    slow(septa, "1", "MP 6", "MP 6.5")
    septa.train("2", "Cove", "Bay", train="away")
    septa.train("1", "Ash", "Bay", train="far")
    septa.train("1", "MP 4.5", "Elm Station", train="near")
    assert [briefing["train"] for briefing in septa.listed("briefings")] == ["near", "far", "away"]
    tell(septa, "near").ok()
    assert [briefing["train"] for briefing in septa.listed("briefings")] == ["far", "away"]


def test_each_repeat_has_its_own_entry_and_one_that_is_left_out_stays_owed(septa):
    foul = septa.protected_foul_time("2")
    slow(septa), on_foot(septa), far_off(septa)
    first, second, third = repeats(septa)
    left = septa.add("briefings", train="101", repeats=[first, second]).ok()["owed"]
    assert [one["announcement"] for one in left] == [third["announcement"]]
    entries = [entry for entry in septa.listed("journal") if entry["action"] == "repeat-announcement"]
    assert [(e["authority"], e["given"]["say"]) for e in entries] == [(foul, first["say"]), (None, second["say"])]


def test_one_wrong_field_takes_none_of_the_repeats(septa):
    on_foot(septa), slow(septa), far_off(septa)
    said = repeats(septa)
    said[1]["say"]["mph"] = "30"
    refused_by(readback.every_field_is_said_back, septa.add("briefings", train="101", repeats=said))
    assert len(owed(septa)) == 2


def test_a_repeat_of_words_that_have_been_overtaken_is_refused(gcrta):
    zone = gcrta.grant(gcrta.request("work_zone", ZONE))
    far_off(gcrta)
    said = repeats(gcrta)
    gcrta.step(zone, "announce").ok()
    assert gcrta.add("briefings", train="101", repeats=said).codes == {"step_not_open"}


def test_only_the_desk_or_the_trains_own_operator_repeats_for_it(septa):
    slow(septa)
    assert tell(septa, by="lou").status == 403  # it is not on the line yet
    far_off(septa, operator="lou")
    assert [tell(septa, by=who).status for who in ("max", "fay", "lou")] == [403, 403, 200]


def test_a_train_with_only_a_warrant_is_told_and_its_holder_answers_for_it(cfrc):
    slow(cfrc)
    warrant = item("operate", "1", "Heath", "Isle", train="P310", locomotive="104")
    cfrc.grant(cfrc.request("ec1", warrant, to="lou"))
    assert [briefing["train"] for briefing in cfrc.listed("briefings")] == ["P310"]
    assert [tell(cfrc, "P310", who).status for who in ("max", "lou")] == [403, 200]


def test_a_repeat_does_not_count_for_the_next_days_crew(septa):
    slow(septa)
    tell(septa).ok()
    septa.train("1", "Ash", "Bay")
    assert (after(septa, 719), words(septa)) == ([], [])
    assert (after(septa, 2), len(words(septa))) == (["untold"], 1)
    tell(septa).ok()
    assert septa.alarms() == []


def test_announcements_lists_only_what_has_an_authority_to_name(septa):
    septa.block()
    form = septa.grant(septa.request("form_w", item("out_of_service", unattended=True)))
    septa.close(form, speed=15)
    slow(septa), on_foot(septa), far_off(septa)
    standing = [made for made in septa.listed("announcements") if not made["ended_at"]]
    assert [(made["authority"], made["say"]["mph"], made["owed_by"]) for made in standing] == [(form, "15", ["101"])]
    left, at_the_desk, _ = owed(septa)
    taken = [
        septa.post(f"/announcements/{one['announcement']}/repeat", train="101", say=one["say"]).status
        for one in (left, at_the_desk)
    ]
    assert taken == [200, 404]


def test_the_report_has_conditions_and_people_too(septa):
    condition = slow(septa)
    on_foot(septa)
    report = septa.get("/reports/announcements.csv?line=SEPTA", "sue").content.decode()
    assert f"condition {condition}" in report
    assert "people on foot" in report


def test_an_obstruction_with_a_speed_is_told_as_both(septa):
    septa.add("conditions", kind="obstruction", mph=5, description="Tree", **between("2", "Ash", "Bay")).ok()
    assert words(septa) == ["Obstruction, do not exceed 5 mph on No. 2 track between Ash and Bay (Tree)."]
