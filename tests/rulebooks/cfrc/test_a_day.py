from datetime import UTC, datetime, timedelta

import time_machine

from tests.rulebooks.day import Day
from tests.scene import between, item

EVENING_BEFORE = datetime(2027, 3, 1, 22, 0, tzinfo=UTC)
MORNING = EVENING_BEFORE + timedelta(hours=15)
EAST, WEST, DARK = ("1", "Arden", "Glen"), ("2", "Glen", "Arden"), ("1", "MP 10", "MP 18")


def warrant(day, train, *where, to="lou"):
    return day.give("ec1", item("operate", *where, train=train, locomotive="104"), to=to)


def working_limits_as_published(day, limits):
    bulletin = day.add("train-bulletins", train="P301").ok()
    day.post(f"/train-bulletins/{bulletin['id']}/release", say=bulletin["say"]).ok()
    day.is_protected(day.put_to_work(limits))
    waiting = day.send("P301", "1", "Arden", "MP 0.9")
    day.step(limits, "admit", train="P301", mph=25, **between("1", "Ash", "Bay")).ok()
    day.arrived(waiting, day.send("P301", "1", "MP 0.9", "Glen"))
    day.step(limits, "clear-occupant", occupant=1).ok()
    day.off_the_line("P301")
    day.trip("P302", *WEST)
    day.is_protected(limits)
    day.give_back(limits)


def an_inspector_behind_a_train_on_dark_track(day):
    train = warrant(day, "P303", *DARK)
    day.step(train, "report-by", at="MP 15").ok()
    day.run(train)
    behind = {"train": "P303", "locomotive": "104"}
    inspector = day.give("ec1", item("occupy", "1", "Heath", "Isle", minutes=30, enter_at="Heath", behind=behind))
    day.brief(inspector)
    day.give_back(train)
    day.off_the_line("P303")
    day.is_protected(inspector)
    day.wait(20)
    day.step(inspector, "extend", minutes=30).ok()
    day.run(inspector)
    day.wait(20)
    day.give_back(inspector)


def a_crossing_fails(day):
    approaching = day.send("P305", "1", "Elm Interlocking", "MP 8")
    with day.blocked(*((track, "MP 8.4", "MP 8.6") for track in "12")):
        message = day.give("ec1", {"kind": "crossing_out", "at": "Main Street", "dot_number": "622181A"}, to="max")
    day.arrived(approaching, day.send("P305", "1", "MP 8", "Glen"))
    day.give_back(message)


def the_maintainer_takes_a_control_point(day):
    tracks = [(track, "Arden", "Elm Interlocking") for track in "12"]
    with day.blocked(*tracks):
        asked = (item("local_control", *where, control_point="Dale", minutes=30) for where in tracks)
        control = day.give("local_control", *asked, to="gus")
        line_one = item("occupy", "1", "Cove", "Elm Station", minutes=20, enter_at="Dale")
        day.give_back(day.set_to_work("ec1", line_one, to="gus"))
        day.give_back(control)


def a_train_fails_and_is_assisted(day):
    standing, up_to_it = day.send("P307", "1", "MP 2.8", "Cove"), ("1", "Arden", "Cove")
    day.post(f"/movements/{standing}/hold", at="Cove").ok()
    stay = day.give("ec1", {"kind": "do_not_move", "train": "P307"}, to="lou")
    with day.blocked(up_to_it):
        helper = day.give("permission", item("assist", *up_to_it, train="H1", standing_train="P307"), to="max")
        day.trip("H1", *up_to_it)
        day.give_back(helper)
    day.give_back(stay)
    day.off_the_line("H1")  # coupled, it is part of P307
    day.post(f"/movements/{standing}/lift-hold").ok()
    day.arrived(standing, day.send("P307", "1", "Cove", "Glen"))


def the_evenings_permissions(day):
    for kind, *where in (("pass_stop_signal", "1", "Dale", "Elm Station"), ("reverse_move", "1", "Cove", "Bay")):
        with day.blocked(where):
            day.permitted_trip(kind, "P309", *where)
    day.permitted_trip("enter_non_signaled", "L7", "2", "Isle", "Heath")
    with day.blocked(EAST):
        day.permitted_trip("absolute_block", "L7", *EAST, cause="may_not_shunt")


def the_nights_work(day):
    standing = day.send("P311", "1", "MP 1.2", "MP 1.3")
    with day.blocked(("1", "Ash", "Bay")):
        day.give_back(day.give("blue_signal", item("blue_signal"), to="kit", takes_over={"trains": ["P311"]}))
    day.arrived(standing)
    day.off_the_line("P311")
    with day.blocked(("2", "Arden", "Dale")):
        day.give_back(day.set_to_work("ec1", item("out_of_service", "2", "Arden", "Dale")))


@time_machine.travel(EVENING_BEFORE)
def test_an_ordinary_day(api):
    day = Day(api, "cfrc")
    hours = {"starts_at": MORNING.isoformat(), "ends_at": (MORNING + timedelta(hours=4)).isoformat()}
    limits = day.request("working_limits", item("working_limits", **hours), by="fay")
    day.wait(15 * 60)
    day.hand_over()
    slow, horn = (
        item("speed_restriction", "2", "Cove", "Bay", mph=25),
        {"kind": "instruction", "text": "Sound the horn"},
    )
    notices = day.give("ec1", slow, horn, to="lou")
    working_limits_as_published(day, limits)
    an_inspector_behind_a_train_on_dark_track(day)
    a_crossing_fails(day)
    day.hand_over()
    the_maintainer_takes_a_control_point(day)
    a_train_fails_and_is_assisted(day)
    the_evenings_permissions(day)
    the_nights_work(day)
    day.give_back(notices)
    day.went_by_the_book()
