import pytest
from django.db import connection

from authorities.models import Authority
from authorities.rules import clear_track, giving_back, readback
from tests.rulebooks.cfrc.test_ec1 import train_holds
from tests.scene import refused_by

REVERSED = {
    "name": "Kiln",
    "used": True,
    "position": "reverse",
    "reversed_at": "2027-01-01T01:00:00-05:00",
    "by": "Kit",
}
SEEN_CLEAR = {"reason": "Radio failed", "seen_clear_by": "Gus Peña"}


@pytest.fixture
def foul(septa):
    return septa.protected_foul_time()


def test_wagga_wagga_the_speed_has_no_default(septa, foul):
    say = septa.offered(foul, "report-clear")["say"]
    assert septa.post(f"/authorities/{foul}/report-clear", "fay", say=say).fields == {"speed", "left_occupied"}


@pytest.mark.parametrize("released", [False, True])
def test_wagga_wagga_a_report_can_be_retracted_until_the_close(septa, foul, released):
    septa.step(foul, "report-clear").ok()
    if released:
        septa.step(foul, "release").ok()
    assert septa.step(foul, "retract").ok()["state"] == "in_effect"
    septa.close(foul, speed=15)
    assert [(condition["kind"], condition["mph"]) for condition in septa.listed("conditions")] == [("speed", 15)]
    assert septa.step(foul, "retract", "fay").codes == {"step_not_open"}


def test_campbell_creek_the_holder_says_which_track_is_given_up(septa, foul):
    other = septa.protected_foul_time("2", "Bay", "Cove")
    meant = septa.offered(other, "report-clear")["say"]
    refused_by(readback.every_field_is_said_back, septa.step(foul, "report-clear", say=meant))


def test_the_desk_cannot_release_what_has_not_been_reported_clear(septa, foul):
    assert septa.step(foul, "release").codes == {"step_not_open"}


class TestSwitches:
    @pytest.fixture
    def foul(self, septa):
        return septa.protected_foul_time("2", "Kiln", "Glen")

    def test_cayce_each_is_accounted_for(self, septa, foul):
        assert refused_by(giving_back.switches_are_accounted_for, septa.step(foul, "report-clear")).startswith(
            "Readback"
        )
        septa.close(foul, switches=[{"name": "kiln", "used": False}])
        assert septa.listed("conditions") == []

    def test_cayce_one_left_reversed_obstructs_the_track(self, septa, foul):
        septa.close(foul, switches=[REVERSED])
        assert "Kiln left reversed" in refused_by(
            clear_track.track_is_clear, septa.try_issue(septa.foul_time("2", "Kiln", "Glen"))
        )

    @pytest.mark.parametrize(
        "switch",
        [
            {"name": "Kiln", "used": True},
            {**REVERSED, "position": "normal"},
            {**REVERSED, "used": False},
            {**REVERSED, "position": "normal", "restored_at": "2026-01-01T01:00:00-05:00"},
            {"name": "Bay", "used": False},
        ],
    )
    def test_half_a_story_is_refused(self, septa, foul, switch):
        assert septa.step(foul, "report-clear", switches=[switch]).codes == {"invalid"}


class TestReleaseCode:
    @pytest.fixture
    def code(self, septa, foul):
        return septa.read(foul, "fay")["release_code"]

    def test_west_haven_the_desk_cannot_report_clear_without_it(self, septa, foul, code):
        refused_by(giving_back.report_is_the_holders_own, septa.by_radio(foul, "report-clear"))
        refused_by(giving_back.report_is_the_holders_own, septa.by_radio(foul, "report-clear", release_code="wrong"))
        septa.by_radio(foul, "report-clear", release_code=f"{code[:3]} {code[3:]}").ok()

    def test_a_holder_with_only_a_radio_needs_none(self, septa):
        septa.block()
        foul = septa.foul_time(by="fay")
        septa.step(foul, "issue").ok()
        septa.by_radio(foul, "repeat").ok()
        septa.step(foul, "authorize").ok()
        septa.by_radio(foul, "acknowledge").ok()
        assert septa.by_radio(foul, "report-clear").ok()["state"] == "reported_clear"

    def test_it_is_nowhere_in_the_database_and_the_office_never_sees_it(self, septa, foul, code):
        septa.step(foul, "report-clear", headers={"Idempotency-Key": "1"}).ok()
        septa.step(foul, "retract").ok()
        septa.by_radio(foul, "report-clear", release_code=code, headers={"Idempotency-Key": "2"}).ok()
        assert [septa.read(foul, reader)["release_code"] for reader in ("ada", "sue")] == [None, None]
        with connection.cursor() as cursor:
            for table in connection.introspection.table_names():
                cursor.execute(f"SELECT count(*) FROM {table} t WHERE t::text ~ %s", [f"[^0-9a-f.-]{code}[^0-9a-f]"])
                assert cursor.fetchone() == (0,), table

    def test_five_wrong_codes_lock_it_and_call_the_supervisor(self, septa, foul, code):
        septa.by_radio(foul, "report-clear")
        for guess in range(5):
            assert septa.alarms() == []
            septa.by_radio(foul, "report-clear", release_code=f"x{guess}")
        assert "locked" in septa.by_radio(foul, "report-clear", release_code=code).words
        (alarm,) = septa.listed("alarms")
        assert septa.post(f"/alarms/{alarm['id']}/acknowledge").codes == {"not_permitted"}
        assert septa.post(f"/alarms/{alarm['id']}/acknowledge", "sue").ok()["acknowledged_by"] == "sue"
        septa.close(foul)


class TestOverride:
    def test_it_takes_a_supervisor_a_witness_and_the_dispatchers_release(self, septa, foul):
        assert septa.step(foul, "override", "ada", **SEEN_CLEAR).codes == {"not_permitted"}
        assert septa.step(foul, "override", "sue", reason="Radio failed").fields == {"seen_clear_by"}
        assert septa.step(foul, "override", "sue", **SEEN_CLEAR).ok()["state"] == "reported_clear"
        assert septa.step(foul, "release").ok()["state"] == "closed"

    def test_the_supervisor_is_not_the_dispatcher(self, septa):
        septa.post("/desks/SEPTA/sign-off").ok()
        septa.dispatcher = "ben"
        foul = septa.sign_on().protected_foul_time()
        assert "second person" in septa.step(foul, "override", "ben", **SEEN_CLEAR).words

    def test_it_ends_a_release_that_nobody_answers_and_keeps_what_was_reported(self, septa, foul):
        septa.step(foul, "report-clear", speed=10).ok()
        septa.step(foul, "release").ok()
        septa.step(foul, "override", "sue", **SEEN_CLEAR).ok()
        assert septa.step(foul, "release").ok()["state"] == "closed"
        assert [condition["mph"] for condition in septa.listed("conditions")] == [10]

    def test_a_holder_who_turns_up_can_still_retract(self, septa, foul):
        septa.step(foul, "override", "sue", **SEEN_CLEAR).ok()
        assert septa.step(foul, "retract").ok()["state"] == "in_effect"


def test_a_retracted_override_still_counts_those_who_were_admitted(septa, foul):
    septa.step(foul, "admit", employee="gus", track="1", **{"from": "Ash", "to": "Bay"}).ok()
    for then in ("retract", "release"):
        offered = septa.offered(foul, "override", "sue")["confirm"]
        septa.step(foul, "override", "sue", confirm=offered, reason="No answer", seen_clear_by="A patrol").ok()
        (occupant,) = septa.step(foul, then).ok()["occupants"]
        assert (occupant["cleared_at"] is None) == (then == "retract")


def test_an_overridden_cancellation_leaves_nothing_to_retract(cfrc):
    held = train_holds(cfrc)
    cfrc.step(held, "cancel").ok()
    cfrc.step(held, "override", "sue", reason="No answer", seen_clear_by="A patrol").ok()
    assert cfrc.step(held, "retract", "lou").codes == {"step_not_open"}
    assert cfrc.state(cfrc.run(held)) == "closed"


def test_guesses_at_a_locked_code_are_no_longer_counted(septa, foul):
    for _ in range(7):
        assert septa.by_radio(foul, "report-clear", release_code="guess").codes == {"release_code_wrong"}
    assert Authority.objects.get(id=foul).wrong_codes == 5
