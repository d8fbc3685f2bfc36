import pytest
from django.db import IntegrityError, transaction

from authorities.line.overlap_backstop import mirror_claims
from authorities.line.state import LineState
from authorities.models import Authority, HeldTrack
from authorities.rules import clear_track, conflicts
from roadway.refusal import Refused
from tests.scene import between, item, refused_by


@pytest.fixture(autouse=True)
def blocked(septa):
    septa.block("1", "Arden", "Dale")


def test_the_refusal_names_the_other_holder_and_the_overlap(septa):
    septa.step(septa.foul_time(), "issue").ok()
    assert refused_by(
        conflicts.nobody_else_holds_it, septa.try_issue(septa.foul_time("1", "Cove", "MP 1.8", to="gus"))
    ) == ("RDR-504 A.2: Foul time FT-1 (Track Foreman Fay Moss) holds No. 1 track between MP 1.8 and Bay.")


def test_a_request_reserves_nothing(septa):
    septa.foul_time()
    septa.grant(septa.foul_time(to="gus"))


def test_the_claim_lasts_until_the_release_is_repeated(septa):
    first, waiting = septa.grant(septa.foul_time()), septa.foul_time(to="gus")
    for step in ("report-clear", "release"):
        septa.step(first, step).ok()
        refused_by(conflicts.nobody_else_holds_it, septa.try_issue(waiting))
    septa.step(first, "acknowledge").ok()
    septa.grant(waiting)


def test_one_request_does_not_claim_the_same_track_twice(septa):
    twice = septa.request("foul_time", item("foul_time", minutes=5), item("foul_time", target="Cove", minutes=9))
    refused_by(conflicts.nobody_else_holds_it, septa.try_issue(twice))


def test_the_database_refuses_an_overlap_that_got_past_the_rules(septa):
    first, second = septa.grant(septa.foul_time()), septa.foul_time("1", "MP 1.5", "Cove", to="gus")
    Authority.objects.filter(id=second).update(state="issued", issued=Authority.objects.get(id=first).issued)
    with pytest.raises(Refused, match="two holders"), transaction.atomic():
        mirror_claims(LineState.load("SEPTA"))


@pytest.mark.parametrize("state", ["in_effect", "closed", "released", "mislaid"])
def test_the_database_refuses_an_impossible_state(septa, state):
    request = septa.foul_time()
    with pytest.raises(IntegrityError), transaction.atomic():
        Authority.objects.filter(id=request).update(state=state)


class TestReplacement:
    def test_it_leaves_no_gap_and_passes_control_when_in_effect(self, septa):
        old = septa.grant(septa.foul_time())
        new = septa.foul_time("1", "Ash", "Cove", to="gus", replaces=old)
        assert "replacement" in septa.offered(new, "issue")["confirm"]
        septa.run(new, until="acknowledge")
        assert not septa.read(old)["superseded"]
        septa.grant(new)
        assert septa.read(old)["superseded"]
        septa.close(old)
        assert list(HeldTrack.objects.values_list("authority", "start", "end")) == [(new, 5280, 15840)]

    def test_there_is_one_at_a_time(self, septa):
        old = septa.grant(septa.foul_time())
        septa.step(septa.foul_time(replaces=old), "issue").ok()
        second = septa.foul_time("1", "Bay", "Cove", replaces=old)
        refused_by(conflicts.one_replacement_at_a_time, septa.try_issue(second))

    def test_a_form_not_yet_authorized_is_voided_instead(self, septa):
        old = septa.run(septa.foul_time(), until="repeat")
        refused_by(conflicts.one_replacement_at_a_time, septa.try_issue(septa.foul_time(replaces=old)))

    def test_a_request_named_as_replaced_cannot_be_issued_over_its_replacement(self, septa):
        old = septa.foul_time()
        refused_by(conflicts.one_replacement_at_a_time, septa.try_issue(septa.foul_time(to="gus", replaces=old)))


def test_an_obstruction_keeps_workers_out_unless_they_take_it_over(septa):
    tree = septa.add("conditions", kind="obstruction", description="a fallen tree", **between("1", "1.4", "1.5")).ok()[
        "id"
    ]
    refused_by(clear_track.track_is_clear, septa.try_issue(septa.foul_time()))
    mending = septa.grant(septa.foul_time(takes_over={"conditions": [tree]}))
    assert septa.read(mending)["text"].endswith("Standing in the limits: a fallen tree.")


def test_foul_time_takes_over_no_train(septa):
    reply = septa.try_request("foul_time", item("foul_time", minutes=5), takes_over={"trains": ["101"]})
    assert reply.fields == {"takes_over.trains"}
