import pytest

from tests.scene import item
from tests.telling.radio import ZONE, far_off, on_foot, owed, slow, tell, words

FOUL_TIME = "Foul time on No. 1 track between Ash and Bay."
REMOVED = f"Removed, and no longer in effect: {FOUL_TIME}"


@pytest.fixture
def known(septa):
    """Foul time that train 101 has said back."""
    foul = septa.protected_foul_time()
    far_off(septa)
    tell(septa).ok()
    return foul


def test_only_a_train_that_knew_is_told(septa, known):
    septa.train("2", "Glen", "Elm Station", train="102")
    septa.close(known)
    assert (words(septa), words(septa, "102")) == ([REMOVED], [])
    tell(septa).ok()
    assert all(made["ended_at"] for made in septa.listed("announcements"))


def test_it_waits_from_the_issue_of_the_next_authority_until_that_has_ended(septa, known):
    septa.close(known)
    again = septa.foul_time(to="gus")
    assert words(septa) == [REMOVED]
    septa.step(again, "issue").ok()
    assert words(septa) == []
    septa.grant(again)
    assert words(septa) == [FOUL_TIME]
    assert [made["text"] for made in septa.listed("announcements") if not made["ended_at"]] == [FOUL_TIME]
    septa.close(again)
    assert words(septa) == [REMOVED]


def test_a_repeat_that_was_under_way_is_refused_once_the_track_is_held(septa, known):
    septa.close(known)
    (removal,) = owed(septa)
    septa.try_issue(septa.foul_time(to="gus")).ok()
    reply = septa.post(f"/announcements/{removal['announcement']}/repeat", train="101", say=removal["say"])
    assert reply.codes == {"step_not_open"}


def test_a_relief_is_no_removal(septa, known):
    relief = septa.grant(septa.foul_time(to="gus", replaces=known))
    septa.close(known)
    assert words(septa) == [FOUL_TIME]
    septa.close(relief)
    assert set(words(septa)) == {REMOVED}


def test_suspended_track_is_told_as_still_out(septa):
    septa.block()
    form = septa.grant(septa.request("form_w", item("out_of_service", unattended=True)))
    far_off(septa)
    tell(septa).ok()
    septa.step(form, "suspend", speed="normal", left_occupied=False, conditions="Rail out").ok()
    septa.run(form)
    assert words(septa) == ["Out of service on No. 1 track between Ash and Bay (Rail out)."]


def test_it_says_what_is_still_there_for_as_long_as_that_is(septa, known):
    septa.close(known)
    people = on_foot(septa, "1", "Ash", "Bay")
    watch = "Watch for a worker in the track area on No. 1 track between Ash and Bay."
    assert words(septa) == [watch, f"{REMOVED} Still in effect: {watch}"]
    septa.post(f"/presences/{people}/clear").ok()
    assert words(septa) == [REMOVED]


def test_the_end_of_a_condition_is_told_like_that_of_a_zone(septa):
    condition = slow(septa)
    far_off(septa)
    tell(septa).ok()
    septa.post(f"/conditions/{condition}/end", reason="Tamped").ok()
    (removal,) = owed(septa)
    assert (removal["condition"], removal["say"]["status"], removal["say"]["mph"]) == (condition, "removed", "10")


def test_a_notice_that_is_being_replaced_is_not_told_as_removed(septa):
    old = septa.grant(septa.request("form_w", item("speed_restriction", mph=20), to="lou"))
    far_off(septa)
    tell(septa).ok()
    septa.run(septa.request("form_w", item("speed_restriction", mph=10), to="lou", replaces=old), until="acknowledge")
    septa.close(old)
    (told,) = words(septa)
    assert (told.startswith("Replaced"), "10 mph" in told) == (True, True)


def test_a_speed_that_is_left_on_flagged_track_is_told_from_the_report(gcrta):
    crew = gcrta.put_to_work(gcrta.request("work_zone", ZONE))
    gcrta.train("1", "Arden", "Ash")
    tell(gcrta).ok()
    gcrta.step(crew, "report-clear", speed=10).ok()
    assert any("10 mph" in told for told in words(gcrta))
    gcrta.step(crew, "retract").ok()
    assert gcrta.listed("conditions") == []
    gcrta.close(crew, speed=10)
    assert [one["mph"] for one in gcrta.listed("conditions")] == [10]
