from datetime import datetime, timedelta

from tests.scene import item
from tests.telling.radio import far_off, owed, slow, tell
from tests.timers.test_alarms import after


def send(cfrc, train="P310"):
    return cfrc.add("train-bulletins", train=train, earlier_destroyed=True).ok()


def numbers(cfrc):
    return [number for number, _ in send(cfrc)["messages"]]


def working_limits(cfrc, **more):
    start = datetime.fromisoformat(cfrc.advance(0)).replace(second=0, microsecond=0)
    times = {"starts_at": start.isoformat(), "ends_at": (start + timedelta(hours=1)).isoformat()}
    return cfrc.request("working_limits", item("working_limits", **times), emergency="Washout", **more)


def test_track_is_listed_as_out_of_service_until_the_form_is_closed(cfrc):
    form = cfrc.request("ec1", item("out_of_service", "1", "Heath", "Isle"))
    assert numbers(cfrc) == []
    cfrc.step(cfrc.grant(form), "report-clear").ok()
    assert numbers(cfrc) == [str(form)]
    cfrc.run(form)
    assert numbers(cfrc) == []


def test_limits_that_ran_out_unused_are_dropped_and_those_that_knew_are_told(cfrc):
    limits = working_limits(cfrc)
    far_off(cfrc)
    tell(cfrc).ok()
    assert numbers(cfrc) == [str(limits)]
    after(cfrc, 61)
    assert [one["say"]["status"] for one in owed(cfrc)] == ["removed"]
    assert numbers(cfrc) == []


def test_limits_that_a_crew_has_overstayed_are_kept(cfrc):
    limits = cfrc.grant(working_limits(cfrc))
    after(cfrc, 61)
    assert numbers(cfrc) == [str(limits)]


def test_superseded_limits_give_way_to_the_reliefs(cfrc):
    relief = cfrc.grant(working_limits(cfrc, to="gus", replaces=cfrc.grant(working_limits(cfrc))))
    assert numbers(cfrc) == [str(relief)]


def test_the_request_of_somebody_who_is_not_qualified_reaches_no_train(cfrc):
    working_limits(cfrc, to="ivy")
    assert (numbers(cfrc), owed(cfrc)) == ([], [])


def test_a_train_with_the_ok_to_its_bulletin_has_been_told_what_is_on_it(cfrc):
    condition = slow(cfrc)
    bulletin = send(cfrc)
    cfrc.train(train="P310")
    assert cfrc.alarms() == ["untold"]
    cfrc.post(f"/train-bulletins/{bulletin['id']}/release", say=bulletin["say"]).ok()
    assert cfrc.alarms() == []
    cfrc.post(f"/conditions/{condition}/end", reason="Tamped").ok()
    assert [one["occasion"] for one in owed(cfrc, "P310")] == ["removed"]
