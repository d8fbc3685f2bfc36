"""Things that look like guards, and hold only some trains."""

import pytest

from authorities.protection import guard_rules
from tests.scene import between, item, refused_by
from tests.telling.radio import tell
from tests.train_scenes import give_back, warrant, working_limits


def test_a_barricade_stops_only_a_train_that_has_been_told(septa):
    septa.train("1", "Arden", "Ash")
    septa.block("1", "Pole 22", "Cove", kind="barricade")
    out = item("out_of_service", "1", "Pole 22", "Cove", barricades=True)
    crew = septa.put_to_work(septa.request("form_w", out, with_adjacent=True))
    assert (septa.verdict(crew), septa.alarms()) == ("not_protected", ["untold"])
    tell(septa).ok()
    assert (septa.verdict(crew), septa.alarms()) == ("protected", [])


@pytest.mark.parametrize(("book", "holds"), [("septa", False), ("lirr", True)])
def test_a_signal_outside_an_interlocking_holds_trains_only_where_the_book_says(relaid, book, holds):
    scene = relaid(book, more_places=[("Signal 25", "signal", 2.5, "", "")])
    scene.train("1", "Arden", "Bay")
    scene.block("1", "Cove", "Pole 34")
    issued = scene.try_issue(scene.foul_time("1", "Cove", "Pole 34", **({"via": "ned"} if book == "lirr" else {})))
    assert (issued.status == 200) == holds


def test_a_crew_stays_clear_while_another_holder_lets_a_train_by_alongside(septa):
    septa.block("2")
    beside = septa.grant(septa.request("form_w", item("out_of_service", "2", adjacent=True)))
    work = septa.put_to_work(septa.request("form_w", item("work_zone", work_from="MP 1.4", work_to="MP 1.6")))
    septa.step(beside, "transfer", to="gus").ok()
    septa.step(septa.run(beside), "admit", train="102", **between("2", "Bay", "Ash")).ok()
    assert septa.verdict(work) == "stay_clear"


def test_a_change_of_direction_counts_against_others_before_it_is_acknowledged(cfrc):
    cfrc.block("1", "Bay", "Cove")
    cfrc.step(cfrc.grant(warrant(cfrc, "1", "Bay", "Cove")), "change-direction", direction="west").ok()
    refused_by(guard_rules.train_stays_behind_the_guard, cfrc.try_train("1", "Arden", "MP 1.9", train="P2"))
    cfrc.block("1", "Ash", "MP 1.5")
    crew = cfrc.request("ec1", item("occupy", "1", "Ash", "MP 1.5", minutes=60, enter_at="Ash"))
    refused_by(guard_rules.ways_in_are_held, cfrc.try_issue(crew))


@pytest.mark.parametrize("how", ["starts", "is let go"])
def test_a_warning_sign_does_not_slow_a_train_that_starts_inside_it(cfrc, how):
    limits = cfrc.put_to_work(working_limits(cfrc, "1", "MP 6.8", "MP 7.5"))
    train = cfrc.train("1", "Elm Station" if how == "starts" else "Dale", "Glen")
    if how == "is let go":
        cfrc.post(f"/movements/{train}/hold", at="Elm Station").ok()
        assert cfrc.verdict(limits) == "protected"
        cfrc.post(f"/movements/{train}/lift-hold").ok()
    assert cfrc.verdict(limits) == "not_protected"
    tell(cfrc).ok()
    assert cfrc.verdict(limits) == "protected"


@pytest.mark.parametrize(("is_cleared_since", "verdict"), [(False, "not_protected"), (True, "protected")])
def test_a_known_train_that_turns_up_inside_new_signs_may_not_have_seen_them(septa, is_cleared_since, verdict):
    septa.train("1", "Arden", "Ash")
    area = item("work_zone", "1", "MP 2.2", "MP 3.6", work_from="MP 2.8", work_to="MP 3.0")
    zone = septa.put_to_work(septa.request("form_w", area, with_adjacent=True))
    if is_cleared_since:
        septa.train("1", "Ash", "Dale")
    septa.train("1", "MP 2.5", "MP 2.6", observed=True)
    assert septa.verdict(zone) == verdict


def test_a_holder_sees_a_train_only_as_far_as_the_signs(septa):
    area = item("work_zone", "1", "Ash", "MP 3.8", work_from="MP 1.4", work_to="MP 1.6")
    zone = septa.put_to_work(septa.request("form_w", area, with_adjacent=True))
    septa.step(zone, "admit", train="101", **between("1", "Ash", "Bay")).ok()
    septa.step(zone, "clear-occupant", occupant=1).ok()
    give_back(septa, zone)
    septa.block("1", "Cove", "MP 3.5")
    refused_by(guard_rules.ways_in_are_held, septa.try_issue(septa.foul_time("1", "Cove", "MP 3.5", to="gus")))


def test_an_overdue_worker_is_not_protected_once_a_hi_rail_is_sent_through(cfrc):
    first = cfrc.put_to_work(cfrc.request("ec1", item("occupy", "1", "Heath", "Isle", minutes=10, enter_at="Heath")))
    cfrc.advance(15)
    through = item("occupy", "1", "Isle", "Heath", minutes=30, enter_at="Isle", through_overdue=first)
    cfrc.grant(cfrc.request("ec1", through, to="gus"))
    assert not cfrc.read(first, "fay")["protected"]
