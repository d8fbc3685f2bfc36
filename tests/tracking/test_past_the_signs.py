"""What has got past a zone's signs is remembered, and what works there keeps behind them."""

import pytest

from authorities.rules import conflicts, joint_occupancy
from tests.protection.scenes import working_limits
from tests.scene import between, item, refused_by
from tests.telling.radio import tell
from tests.train_scenes import permission, report_by, warrant


def zone(septa, work_from="MP 1.4", work_to="MP 1.6", **more):
    area = {"work_from": work_from, "work_to": work_to}
    tracks = (item("work_zone", track, "MP 0.6", "MP 2.3", adjacent=track == "2", **area) for track in "12")
    return septa.request("form_w", *tracks, **more)


class TestATrainThatIsInside:
    def test_a_longer_clearance_does_not_put_it_outside(self, septa):
        crew = septa.put_to_work(zone(septa))
        first = septa.train("1", "Ash", "Bay")
        septa.post(f"/movements/{first}/hold", at="MP 1.35").ok()
        septa.post(f"/movements/{first}/lift-hold").ok()
        further = septa.train("1", "Ash", "Glen")
        septa.post(f"/movements/{first}/clear").ok()
        assert septa.verdict(crew) == "not_protected"
        septa.post(f"/movements/{further}/report", at="Bay").ok()
        assert septa.verdict(crew) == "protected"

    def test_nor_one_that_was_last_known_there(self, septa):
        crew = septa.put_to_work(zone(septa))
        septa.close(septa.grant(permission(septa, "absolute_block", "1", "Ash", "MP 1.3", cause="not_equipped")))
        septa.train("1", "Ash", "Glen", train="P310")
        assert septa.verdict(crew) == "not_protected"


class TestATrainThatWasOnItsWay:
    def test_paper_shows_that_it_was_sent_before_the_hour(self, cfrc):
        crew = cfrc.put_to_work(working_limits(cfrc, "1", "MP 13", "MP 15", starts_in=20))
        cfrc.advance(21)
        assert cfrc.verdict(crew) == "protected"
        cfrc.enter_paper(warrant(cfrc, "1", "MP 10", "MP 18"), minutes_ago=11)
        assert cfrc.verdict(crew) == "not_protected"

    @pytest.mark.parametrize(("minutes_later", "verdict"), [(1, "not_protected"), (11, "protected")])
    def test_it_is_first_seen_beyond_the_warning_sign(self, septa, minutes_later, verdict):
        zone = item("work_zone", work_from="MP 1.4", work_to="MP 1.6")
        crew = septa.put_to_work(septa.request("form_w", zone, with_adjacent=True))
        septa.advance(minutes_later)
        septa.train("1", "MP 1.15", "MP 1.2", observed=True)
        assert septa.verdict(crew) == "not_protected"
        tell(septa).ok()
        assert septa.verdict(crew) == verdict


class TestAMachine:
    def test_it_is_not_admitted_to_work_where_trains_run_unchecked(self, septa):
        crew = septa.put_to_work(zone(septa))
        too_wide = septa.step(crew, "admit", equipment="Tamper", working=True, **between("1", "MP 0.6", "MP 2.1"))
        assert "the work area" in refused_by(joint_occupancy.machine_works_behind_the_signs, too_wide)

    def test_a_replacement_does_not_leave_it_outside_the_new_signs(self, septa):
        old = septa.put_to_work(zone(septa, "MP 1.2", "MP 1.3"))
        septa.step(old, "admit", equipment="Tamper", working=True, **between("1", "MP 1.2", "MP 1.3")).ok()
        moved = zone(septa, "MP 1.7", "MP 1.8", replaces=old)
        refused_by(conflicts.those_under_it_are_taken_over, septa.try_issue(moved))


def test_a_late_report_on_an_old_movement_does_not_put_a_train_back_outside(cfrc):
    old = cfrc.train("1", "Glen", "MP 10", train="P310")
    report_by(cfrc, cfrc.grant(warrant(cfrc, "1", "MP 10", "MP 20")), "MP 15.9")
    gang = cfrc.put_to_work(working_limits(cfrc, "1", "Isle", "MP 18"))
    tell(cfrc, "P310").ok()
    cfrc.post(f"/movements/{old}/report", at="MP 9.5").ok()
    assert cfrc.verdict(gang) == "not_protected"
