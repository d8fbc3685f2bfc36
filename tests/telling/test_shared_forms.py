"""A notice is told whatever else is on its form."""

import pytest

from tests.scene import between, item
from tests.telling.radio import tell, words
from tests.train_scenes import line_one


def test_beside_one_trains_warrant(cfrc):
    warrant = item("operate", "2", "Isle", "Heath", train="P310", locomotive="104")
    only_for_it = {"kind": "instruction", "text": "Meet P312 at Heath"}
    cfrc.grant(cfrc.request("ec1", warrant, item("speed_restriction", mph=10), only_for_it, to="lou"))
    cfrc.train("1", "Arden", "Cove")
    (told,) = words(cfrc)
    assert ("10 MPH" in told, "P31" in told, cfrc.alarms()) == (True, False, ["untold"])
    assert "10 MPH" in str(cfrc.add("train-bulletins", train="P320").ok()["messages"])


def test_over_the_very_limits_of_a_zone_that_has_admitted_the_train(septa):
    area = item("work_zone", "1", "Bay", "Cove", work_from="MP 2.4", work_to="MP 2.6")
    slow = item("speed_restriction", "1", "Bay", "Cove", mph=10)
    zone = septa.put_to_work(septa.request("form_w", area, slow, with_adjacent=True))
    septa.step(zone, "admit", train="101", mph=30, **between("1", "Bay", "Cove")).ok()
    assert "untold" in septa.alarms()


def test_an_admission_to_one_zone_of_a_form_does_not_speak_for_another(septa):
    near = {"from": "MP 0.6", "to": "MP 2.1", "work_from": "MP 1.4", "work_to": "MP 1.6"}
    far = {"from": "MP 2.6", "to": "MP 3.7", "work_from": "MP 3.1", "work_to": "MP 3.2"}
    zones = [item("work_zone", track, adjacent=track == "2") | where for where in (near, far) for track in "12"]
    gang = septa.put_to_work(septa.request("form_w", *zones))
    septa.step(gang, "admit", train="101", **between("1", "Ash", "Bay")).ok()
    septa.train("1", "Arden", "Dale")
    assert "untold" in septa.alarms()


@pytest.mark.parametrize(("stands_too", "lead"), [(False, "No longer on a form"), (True, "Given on another")])
def test_one_trains_copy_of_a_notice_is_not_removed_for_all(cfrc, stands_too, lead):
    slow = item("speed_restriction", "1", "Heath", "X4", mph=10)
    if stands_too:
        cfrc.grant(cfrc.request("ec1", slow, to="max"))
    copied = cfrc.grant(cfrc.request("ec1", line_one("1", "MP 10", "MP 18"), slow, to="lou"))
    cfrc.train("1", "Arden", "Glen")
    tell(cfrc).ok()
    cfrc.close(copied)
    assert [told[: len(lead)] for told in words(cfrc)] == [lead]
