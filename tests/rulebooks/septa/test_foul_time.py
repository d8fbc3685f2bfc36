from datetime import UTC, datetime

import pytest
import time_machine

from authorities.models import FoulTime
from authorities.rulebooks.septa.limits import milepost_is_whole_or_a_tenth
from authorities.rules import clear_track, qualifications, readback
from authorities.standard_forms.foul_time import track_is_given_back_wholly_clear
from tests.scene import Scene, item, refused_by


@time_machine.travel(datetime(2027, 3, 1, 15, 15, 40, tzinfo=UTC))
def test_the_exchange_follows_rdr_504(septa):
    septa.block()
    foul = septa.foul_time(minutes=15, by="fay")
    assert (
        septa.read(foul)["text"]
        == "Track Foreman Fay Moss requesting foul time on No. 1 track between Ash and Bay for 15 minutes."
    )
    issued = septa.step(foul, "issue").ok()
    assert issued["text"] == (
        "Track Foreman Fay Moss authorized foul time on No. 1 track between Ash and Bay from 10:15 AM to 10:30 AM."
    )
    assert issued["ends_at"] == "2027-03-01T10:30:00-05:00"
    assert "Stone" not in str(septa.step(foul, "repeat").ok())
    assert septa.step(foul, "authorize").ok()["state"] == "authorized"
    assert septa.offered(foul, "acknowledge")["say"] == {"dispatcher": "A. Stone"}
    assert septa.step(foul, "acknowledge").ok()["state"] == "in_effect"
    septa.step(foul, "report-clear").ok()
    septa.step(foul, "release").ok()
    assert septa.offered(foul, "acknowledge")["say"] == {"time": "10:15 AM"}
    assert septa.step(foul, "acknowledge").ok()["state"] == "closed"


@pytest.mark.parametrize(
    ("issued", "window", "day"),
    [
        (datetime(2027, 2, 1, 4, 50, tzinfo=UTC), "from 11:50 PM to 12:10 AM", "2027-01-31"),
        (datetime(2027, 3, 14, 6, 50, tzinfo=UTC), "from 1:50 AM to 3:10 AM", "2027-03-14"),
        (datetime(2027, 11, 7, 5, 50, tzinfo=UTC), "from 1:50 AM EDT to 1:10 AM EST", "2027-11-07"),
    ],
    ids=["midnight and month end", "clocks go forward", "clocks go back"],
)
def test_twenty_minutes_is_twenty_minutes_on_any_night(septa, issued, window, day):
    with time_machine.travel(issued):
        foul = septa.protected_foul_time(minutes=20)
        assert window in septa.read(foul)["text"]
        septa.advance(19)
        assert not septa.read(foul)["overdue"]
        septa.advance(1)
        assert septa.read(foul)["overdue"]
    assert str(FoulTime.objects.get(authority=foul).day) == day


@pytest.mark.parametrize("field", ["holder", "1.track", "1.from", "1.to", "1.starts", "1.ends", "2.track", "2.to"])
@pytest.mark.parametrize("said", ["something else", None])
def test_devine_no_field_can_be_skipped_or_changed_in_the_repeat(septa, field, said):
    septa.block("1")
    septa.block("2")
    foul = septa.request("foul_time", item("foul_time", "1", minutes=9), item("foul_time", "2", minutes=9))
    say = septa.offered(septa.run(foul, until="repeat"), "repeat")["say"]
    assert field in say
    refused_by(readback.every_field_is_said_back, septa.step(foul, "repeat", say={**say, field: said}))
    assert septa.step(foul, "authorize").codes == {"step_not_open"}


def test_a_repeat_that_adds_a_track_is_wrong(septa):
    septa.block()
    foul = septa.run(septa.foul_time(), until="repeat")
    say = {**septa.offered(foul, "repeat")["say"], "2.track": "2"}
    assert "was never given" in refused_by(readback.every_field_is_said_back, septa.step(foul, "repeat", say=say))


def test_case_spacing_and_the_kind_of_dash_do_not_matter_in_a_repeat(septa):
    septa.block("1", "Elm Station", "Fen-Côte")
    foul = septa.run(septa.foul_time("1", "Elm Station", "Fen-Côte"), until="repeat")
    say = {
        key: said.upper().replace(" ", "").replace("–", " - ")
        for key, said in septa.offered(foul, "repeat")["say"].items()
    }
    assert septa.step(foul, "repeat", say=say).status == 200


def test_the_dispatcher_vouches_for_clear_track_and_for_each_entrance(septa):
    septa.block()
    foul = septa.foul_time()
    facts = septa.offered(foul, "issue")["facts"]
    assert "Eastward trains on No. 1 track are held at Arden" in facts.values()
    assert "Westward trains on No. 1 track are held at Dale" in facts.values()
    for skipped in facts:
        refused_by(
            readback.every_fact_is_confirmed, septa.step(foul, "issue", confirm=[f for f in facts if f != skipped])
        )


@pytest.mark.parametrize(
    ("holder", "words"),
    [("ivy", "only through 2021-06-30"), ("jon", "not qualified on SEPTA Line"), ("kit", "only to a QPE")],
)
def test_only_a_current_qpe_holds_it(septa, holder, words):
    septa.block()
    assert words in refused_by(qualifications.addressees_are_qualified, septa.try_issue(septa.foul_time(to=holder)))


def test_a_qualification_is_good_through_its_local_day(septa):
    septa.block()
    foul = septa.foul_time(to="ivy")
    with time_machine.travel(datetime(2021, 7, 1, 3, 59, tzinfo=UTC)):
        septa.run(foul, until="authorize")
        septa.advance(2)
        refused_by(qualifications.addressees_are_qualified, septa.step(foul, "authorize"))


def test_a_lapse_never_hinders_giving_track_back(septa):
    with time_machine.travel(datetime(2021, 6, 1, tzinfo=UTC)):
        foul = septa.protected_foul_time(to="ivy")
    septa.close(foul)


def test_a_lapsed_dispatcher_issues_nothing(api):
    line = Scene(api, "SEPTA", "cal").sign_on()
    line.block()
    assert refused_by(qualifications.dispatcher_is_qualified, line.try_issue(line.foul_time())).startswith("RDR-3, 900")


def test_a_dispatcher_does_not_issue_to_themselves(api):
    line = Scene(api, "SEPTA", "dee").sign_on()
    line.block()
    refused_by(qualifications.dispatcher_is_not_addressed, line.try_issue(line.foul_time(to="dee")))


def test_a_holder_who_takes_the_desk_does_not_release_their_own_track(septa):
    foul = septa.protected_foul_time(to="dee")
    record = septa.post("/desks/SEPTA/hand-over", to="dee").ok()
    septa.post(f"/handovers/{record['id']}/accept", "dee", confirm=record["confirm"]).ok()
    septa.step(foul, "report-clear").ok()
    refused_by(qualifications.holder_is_not_at_both_ends, septa.step(foul, "release"))
    septa.step(foul, "override", "sue", reason="The holder has the desk", seen_clear_by="Gus Peña").ok()
    assert septa.state(septa.run(foul)) == "closed"


def test_a_milepost_limit_is_a_tenth(septa):
    reply = septa.try_request("foul_time", item("foul_time", target="MP 2.45", minutes=5))
    assert reply.status == 400
    assert refused_by(milepost_is_whole_or_a_tenth, reply).startswith("RDR-500 F")


def test_a_claim_has_a_length(septa):
    assert septa.try_request("foul_time", item("foul_time", target="Ash", minutes=5)).codes == {"bad_limit"}


def test_track_that_the_desk_does_not_control_is_not_given(septa):
    septa.block("Yard", "0.1", "0.3")
    refused_by(clear_track.track_is_controlled, septa.try_issue(septa.foul_time("Yard", "0.1", "0.3")))


def test_it_is_not_authorized_once_its_time_has_run_out(septa):
    septa.block()
    foul = septa.run(septa.foul_time(minutes=2), until="authorize")
    septa.advance(2)
    refused_by(clear_track.time_is_left, septa.step(foul, "authorize"))
    assert septa.step(foul, "void", reason="Too late").ok()["state"] == "void"


def test_it_is_given_back_wholly_clear(septa):
    foul = septa.protected_foul_time()
    refused_by(track_is_given_back_wholly_clear, septa.step(foul, "report-clear", left_occupied="A tamper"))


def test_a_request_can_be_denied_or_withdrawn_but_only_once(septa):
    denied, withdrawn = septa.foul_time(), septa.foul_time()
    assert septa.step(denied, "deny").fields == {"reason"}
    assert septa.step(denied, "deny", reason="Rush hour").ok()["state"] == "denied"
    assert septa.step(withdrawn, "withdraw").ok()["state"] == "withdrawn"
    assert septa.step(withdrawn, "issue").codes == {"step_not_open"}
    assert septa.read(denied)["next"] == []


def test_once_authorized_it_cannot_be_voided_but_can_be_given_back(septa):
    septa.block()
    foul = septa.run(septa.foul_time(), until="acknowledge")
    assert septa.step(foul, "void", reason="Never mind").codes == {"step_not_open"}
    septa.close(foul)


def test_a_step_applies_to_the_authority_as_it_was_shown(septa):
    septa.block()
    foul = septa.run(septa.foul_time(), until="repeat")
    shown = septa.read(foul)["version"]
    septa.step(foul, "repeat").ok()
    assert septa.step(foul, "void", reason="Wrong track", version=shown).codes == {"stale"}
