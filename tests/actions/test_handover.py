"""Handovers, trainees and bulletin orders."""

import pytest

from authorities.models import Proposal
from authorities.rules import desks, readback
from tests.scene import Scene, item, refused_by


def accept(scene, record, by="ben", **body):
    return scene.post(f"/handovers/{record['id']}/accept", by, **{"confirm": record["confirm"], **body})


def hand_over(scene, to="ben"):
    return scene.post(f"/desks/{scene.desk}/hand-over", to=to)


class TestHandover:
    def test_the_relief_signs_for_each_thing_on_every_line_of_the_desk(self, api):
        first, second = Scene(api, "TWIN.A").sign_on(), Scene(api, "TWIN.B")
        second.protected_foul_time()
        for text in ("First", "Second"):
            first.add("bulletins", text=text, supplemental=True).ok()
        record = hand_over(first).ok()
        assert [key.partition(":")[0] for key in record["confirm"]] == ["bulletin", "bulletin", "authority", "block"]
        assert accept(first, record, "dee").codes == {"not_permitted"}
        refused_by(readback.every_fact_is_confirmed, accept(first, record, confirm=record["confirm"][:-1]))
        assert accept(first, record).ok()["accepted"]
        assert second.try_block().codes == {"not_on_desk"}
        assert accept(first, record).codes == {"step_not_open"}

    @pytest.mark.parametrize("change", ["block", "step", "again"])
    def test_the_record_is_made_again_if_anything_changed(self, septa, change):
        septa.block()
        foul = septa.run(septa.foul_time(), until="repeat")
        record = hand_over(septa).ok()
        {
            "block": septa.block,
            "step": lambda: septa.step(foul, "repeat").ok(),
            "again": lambda: hand_over(septa, "dee").ok(),
        }[change]()
        refused_by(desks.record_is_current, accept(septa, record))
        accept(septa, hand_over(septa).ok()).ok()

    def test_the_relief_is_told_of_a_hold_that_has_lapsed(self, septa):
        septa.block(kind="verbal_hold", train="101", stopped_at="MP 0.6")
        septa.grant(septa.foul_time())
        record = hand_over(septa).ok()
        septa.train("1", "MP 0.7", "MP 0.8", observed=True)
        told = refused_by(desks.record_is_current, reply := accept(septa, record))
        assert "has lost its protection" in told
        assert "not confirmed stopped" in reply.words

    def test_the_relief_is_told_of_a_train_in_the_limits(self, septa):
        septa.protected_foul_time()
        record = hand_over(septa).ok()
        septa.train("1", "MP 1.5", "MP 1.6", observed=True)
        assert "Train 101 is inside the limits" in refused_by(desks.record_is_current, accept(septa, record))

    def test_the_relief_is_a_current_dispatcher(self, septa):
        assert hand_over(septa, "fay").fields == {"to"}
        refused_by(desks.relief_is_qualified, hand_over(septa, "cal"))

    def test_a_supervisor_reassigns_an_abandoned_desk_with_a_reason(self, septa):
        foul = septa.protected_foul_time()
        assert septa.post("/desks/SEPTA/reassign", "dee", to="dee", reason="Gone").codes == {"not_permitted"}
        assert septa.post("/desks/SEPTA/reassign", "sue", to="dee").fields == {"reason"}
        accept(septa, septa.post("/desks/SEPTA/reassign", "sue", to="dee", reason="Taken ill").ok(), "dee").ok()
        septa.dispatcher = "dee"
        septa.close(foul)


class TestTrainee:
    def countersign(self, scene, proposed, by=None, **body):
        assert proposed.status == 202, proposed.content
        return scene.post(f"/proposals/{proposed.json['id']}/countersign", by, **body)

    def test_west_haven_a_trainees_removal_waits_for_the_dispatcher(self, septa):
        block = septa.block()
        proposed = septa.post(f"/blocks/{block}/remove", "tam")
        assert "Removed the blocking device" in proposed.json["words"]
        assert len(septa.listed("blocks")) == 1
        assert self.countersign(septa, proposed, "tam").codes == {"not_permitted"}
        assert self.countersign(septa, proposed, "ben").codes == {"not_on_desk"}
        self.countersign(septa, proposed).ok()
        assert septa.listed("blocks") == []
        assert [(e["actor"], e["action"]) for e in septa.listed("journal")[-2:]] == [
            ("ada", "countersign"),
            ("ada", "remove-block"),
        ]

    def test_the_rules_are_checked_when_it_is_proposed_and_again_when_it_is_signed(self, septa):
        block = septa.block()
        proposed = septa.post(f"/blocks/{block}/remove", "tam")
        septa.grant(septa.foul_time())
        assert self.countersign(septa, proposed).codes == {"block_in_use"}
        assert septa.post(f"/blocks/{block}/remove", "tam").codes == {"block_in_use"}
        septa.post(f"/proposals/{proposed.json['id']}/decline", reason="In use").ok()

    def test_a_step_is_countersigned_only_as_it_was_proposed(self, septa):
        septa.block()
        foul = septa.run(septa.foul_time(), until="repeat")
        proposed = septa.step(foul, "void", "tam", reason="Misread")
        septa.step(foul, "repeat").ok()
        assert self.countersign(septa, proposed).codes == {"stale"}

    def test_a_release_code_is_neither_kept_nor_tried_until_the_countersignature(self, septa):
        foul = septa.protected_foul_time()
        code = septa.read(foul, "fay")["release_code"]
        proposed = septa.step(foul, "report-clear", "tam", heard_from="fay", release_code=code)
        assert "release_code" not in Proposal.objects.get().body
        assert self.countersign(septa, proposed).codes == {"release_code_wrong"}
        self.countersign(septa, proposed, release_code=code).ok()
        assert septa.state(foul) == "reported_clear"

    def test_a_trainee_does_nothing_at_a_vacant_desk(self, api):
        assert Scene(api, "SEPTA", "tam").try_block().codes == {"not_permitted"}


class TestBulletinOrders:
    def test_they_are_numbered_by_year_and_a_summary_supersedes(self, septa):
        year = septa.advance(0)[2:4]
        numbers = [septa.add("bulletins", text="x", supplemental=more).ok()["number"] for more in (False, True, False)]
        assert [number[2:] for number in numbers] == ["-01", "-02", "-03"]
        assert int(numbers[0][:2]) in (int(year), int(year) - 1)  # the line's year, not UTC's
        assert [bulletin["number"] for bulletin in septa.listed("bulletins", "fay")] == numbers[2:]

    def test_planned_work_authorizes_nothing_and_is_requested_in_one_call(self, septa):
        bulletin = septa.add("bulletins", text="This week").ok()["id"]
        plan = {"line": "SEPTA", "form": "form_w", "addressees": ["fay"], "when": "Monday night"}
        assert (
            septa.post(f"/bulletins/{bulletin}/plan", **plan, items=[item("out_of_service", target="Oz")]).status == 400
        )
        septa.post(f"/bulletins/{bulletin}/plan", **plan, items=[item("out_of_service")], with_adjacent=True).ok()
        assert septa.listed("authorities") == []
        requested = septa.post(f"/bulletins/{bulletin}/request", work=1, holder="gus").ok()
        assert (requested["state"], requested["holder"], len(requested["items"])) == ("requested", "gus", 2)
        assert septa.post(f"/bulletins/{bulletin}/request", work=2).fields == {"work"}
