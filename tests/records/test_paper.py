import pytest

from authorities.journal.verification import verify_journals
from authorities.models import Authority, HeldTrack
from authorities.rules import blocking, conflicts, paper, readback
from tests.records.reading import from_paper, printed, report, signed_in
from tests.scene import item, refused_by


def test_one_still_in_force_has_both_times_and_holds_its_track(septa):
    block = septa.block()
    late = from_paper(septa, septa.foul_time(minutes=60), given_by="ben").ok()
    assert (late["state"], late["effective_at"]) == ("in_effect", "2027-03-01T11:32:00-05:00")
    assert late["entered_late_at"].startswith("2027-03-01T12:00")
    assert late["text"].endswith("from 11:30 AM to 12:30 PM.")
    assert septa.alarms() == []
    refused_by(conflicts.nobody_else_holds_it, septa.try_issue(septa.foul_time(to="gus")))
    refused_by(blocking.block_is_not_needed, septa.unblock(block))
    assert HeldTrack.objects.get().authority_id == late["id"]
    assert "took effect on paper 2027-03-01 11:32:00 EST. Entered 2027-03-01 12:00" in printed(
        septa, f"/authorities/{late['id']}/form.pdf"
    )
    septa.close(late["id"])
    assert verify_journals().faults == []


def test_one_that_has_ended_holds_nothing_and_is_filed_under_its_own_day(septa):
    septa.protected_foul_time(to="gus")
    times = [f"2027-02-27T23:{minute}:00-05:00" for minute in (10, 12, 25)]
    assert from_paper(septa, septa.foul_time(), *times).ok()["state"] == "closed"
    assert septa.alarms() == []
    (row,) = report(septa, "authorities", "&from=2027-02-27&to=2027-02-27")
    assert (row["State"], row["Ended"]) == ("closed, late entry", "2027-02-27 23:25:00 EST")
    assert [row["6. Released"] for row in report(septa, "foul-time", "&to=2027-02-27")] == ["11:25 PM"]
    assert "on paper, entered later" in signed_in("sue").get("/reports/replay?line=SEPTA&at=2027-02-27T23:20").text


def test_what_the_rules_would_have_refused_rings_and_is_kept(septa):
    septa.train()
    late = from_paper(septa, septa.foul_time(minutes=10, to="ivy")).ok()["id"]
    assert septa.alarms() == ["intrusion", "overdue", "unprotected"]
    assert "RDR-3, 500 A" in " ".join(Authority.objects.get(id=late).late.unmet)


@pytest.mark.parametrize("first_to_go", [0, 1])
def test_an_overlap_is_refused_until_it_is_vouched_for_and_then_rings_until_it_ends(septa, first_to_go):
    both = [septa.protected_foul_time(to="gus"), septa.foul_time(minutes=90)]
    refused_by(paper.paper_overlaps_nothing_unawares, from_paper(septa, both[1]))
    from_paper(septa, both[1], overlap_is_real=True).ok()
    assert "Stop both" in septa.listed("alarms")[0]["message"]
    assert [len(septa.read(held)["dangers"]) for held in both] == [1, 1]
    assert septa.alarms() == ["intrusion"]
    septa.close(both.pop(first_to_go))
    assert septa.alarms() == []
    assert [held.authority_id for held in HeldTrack.objects.all()] == both
    refused_by(conflicts.nobody_else_holds_it, septa.try_issue(septa.foul_time(to="hal")))


def test_what_it_overlaps_can_no_longer_be_authorized(septa):
    septa.block()
    issued = septa.run(septa.foul_time(to="gus"), until="authorize")
    from_paper(septa, septa.foul_time(minutes=90), overlap_is_real=True).ok()
    refused_by(conflicts.nobody_else_holds_it, septa.step(issued, "authorize"))


def test_numbers_go_on_after_the_papers_and_none_is_shared(septa):
    def entered(to="fay"):
        return from_paper(septa, septa.foul_time(to=to), released="11:40")

    assert entered().ok()["number"] == "FT-7"
    assert entered().fields == {"number"}
    assert entered("gus").ok()["number"] == "FT-7 (paper)"
    assert septa.read(septa.protected_foul_time())["number"] == "FT-8"


@pytest.mark.parametrize(
    ("change", "field"),
    [
        ({"effective": "11:00"}, "effective_at"),
        ({"effective": "12:30"}, "effective_at"),
        ({"released": "11:31"}, "released_at"),
        ({"released": "13:00"}, "released_at"),
        ({"issued": "2026-03-01T11:30:00Z"}, "issued_at"),
        ({"given_by": "fay"}, "given_by"),
    ],
)
def test_a_paper_that_cannot_be_is_refused(septa, change, field):
    assert from_paper(septa, septa.foul_time(), **change).fields == {field}


def test_only_the_desk_enters_it_and_vouches_for_the_repeat(septa):
    foul = septa.foul_time()
    assert from_paper(septa, foul, by="fay").codes == {"not_permitted"}
    refused_by(readback.every_fact_is_confirmed, from_paper(septa, foul, confirm=[]))
    assert from_paper(septa, septa.protected_foul_time("2")).codes == {"step_not_open"}


HOURS = {"starts_at": "2027-03-01T11:00:00-05:00", "ends_at": "2027-03-01T15:00:00-05:00"}
OF_EACH_BOOK = [
    ("septa", "form_w", item("speed_restriction", mph=20), {"to": "lou"}),
    ("gcrta", "work_zone", item("one_track", "1", "Pole 22", "Pole 24"), {}),
    ("cfrc", "ec1", item("occupy", "1", "Heath", "Isle", minutes=60, enter_at="Heath"), {}),
    ("cfrc", "working_limits", item("working_limits", **HOURS), {"emergency": "From paper"}),
    ("lirr", "form_l", item("speed_restriction", mph=20), {"to": "lou", "via": "ned"}),
]


@pytest.mark.parametrize(("book", "form", "asked", "more"), OF_EACH_BOOK)
def test_any_books_form_is_entered_printed_and_ended_in_the_ordinary_way(request, book, form, asked, more):
    scene = request.getfixturevalue(book)
    late = from_paper(scene, scene.request(form, asked, **more), number="12").ok()["id"]
    assert "No. 12" in printed(scene, f"/authorities/{late}/form.pdf")
    scene.close(late)
    assert verify_journals().faults == []


def test_one_that_replaces_a_half_issued_form_leaves_a_way_to_end_that(septa):
    block, old = septa.block(), septa.run(septa.foul_time(minutes=10), until="repeat")
    septa.close(from_paper(septa, septa.foul_time(minutes=90, replaces=old)).ok()["id"])
    septa.step(old, "void", reason="Finished on paper").ok()
    septa.unblock(block).ok()


def test_one_that_replaces_its_own_parent_does_not_wait_for_itself(gcrta):
    gcrta.block("1", "X1", "X2", kind="plate")
    primary = gcrta.grant(gcrta.request("work_zone", item("single_track", "1", "X1", "X2")))
    inner = gcrta.request("work_zone", item("piggyback", "1", "Pole 22", "Pole 24"), parent=primary, replaces=primary)
    from_paper(gcrta, inner, number="WZ-7").ok()
    gcrta.close(inner)
    gcrta.close(primary)
