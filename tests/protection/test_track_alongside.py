"""The track beside a gang is a way in, whichever form holds it."""

import pytest

from tests.scene import between, item

ZONE_BESIDE = item("work_zone", "2", "MP 0.5", "MP 2.5", work_from="Ash", work_to="Bay", adjacent=True)


@pytest.mark.parametrize("flank", [item("out_of_service", "2", adjacent=True), ZONE_BESIDE])
def test_paper_that_sends_a_car_along_it_ends_the_gangs_protection(septa, flank):
    septa.block("1"), septa.block("2")
    beside = septa.grant(septa.request("form_w", flank))
    if flank is ZONE_BESIDE:
        septa.brief(beside)
    gang = septa.put_to_work(septa.request("form_w", item("out_of_service")))
    assert septa.verdict(gang) == "protected"
    car = septa.request("form_w", item("operate", "2", "Cove", "Arden", equipment="TC 1"), to="lou")
    septa.enter_paper(car, overlap_is_real=True)
    assert septa.verdict(gang) == "not_protected"


def test_letting_a_train_out_of_it_does_not_excuse_one_on_the_gangs_own_track(septa):
    septa.block()
    gang = septa.put_to_work(septa.request("form_w", item("out_of_service"), ZONE_BESIDE))
    septa.step(gang, "admit", train="102", **between("2", "Bay", "Ash")).ok()
    septa.train("1", "Arden", "Bay", "102", observed=True)
    septa.advance(1)
    septa.step(gang, "clear-occupant", occupant=1).ok()
    assert "intrusion" in septa.alarms()
