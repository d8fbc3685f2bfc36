from tests.rulebooks.day import Day
from tests.scene import between, item

EAST, WEST = ("1", "Arden", "Glen"), ("2", "Glen", "Arden")
POLES, CROSSOVERS = ("Pole 24", "Pole 28"), ("X1", "X2")


def flagged_zones_under_traffic(day):
    for zone in (
        [item("moving_inspection", "1", *POLES, inspectors=3, flaggers=2)],
        [item("one_track", "1", *POLES)],
        [item("two_track", track, *POLES) for track in "12"],
    ):
        crew = day.set_to_work("work_zone", *zone)
        waiting = day.send("301", "1", "Arden", "Ash")
        day.wait(15)
        day.add("broadcasts", authorities=[crew]).ok()
        day.tell_trains()
        day.arrived(waiting, day.send("301", "1", "Ash", "Glen"))
        day.trip("302", *WEST)
        day.is_protected(crew)
        day.give_back(crew)


def single_tracking_under_cab_signals(day):
    for kind in ("single_track", "single_track_emergency", "line_car"):
        with day.blocked(("1", *CROSSOVERS), kind="plate"):
            primary = day.set_to_work("work_zone", item(kind, "1", *CROSSOVERS))
            if kind == "single_track":
                day.give_back(day.set_to_work("work_zone", item("piggyback", "1", *POLES), to="gus", parent=primary))
            day.trip("303", "2", "X1", "X2")
            day.trip("304", *WEST)
            day.is_protected(primary)
            day.give_back(primary)


def single_tracking_by_pilot_flag(day):
    single = day.run(day.request("work_zone", item("single_track", "1", "X3", "X4")), until="authorize")
    for post, tender in (("X3", "kit"), ("X4", "hal")):
        day.step(single, "tender-on", at=post, employee=tender).ok()
    day.step(single, "pass-pilot-flag", flag="7", held_by="305").ok()
    day.is_protected(day.put_to_work(single))
    day.permitted_trip("enter_non_signaled", "305", "2", "X3", "X4")
    day.step(single, "pass-pilot-flag", flag="7", held_by="306").ok()
    day.trip("306", "2", "X4", "X3")
    day.step(single, "report-clear").ok()
    day.step(single, "release").ok()
    for post in ("X3", "X4"):
        day.step(single, "tender-off", at=post).ok()
    day.run(single)


def the_evenings_failures(day):
    day.permitted_trip("pass_stop_signal", "307", "1", "Dale", "Elm Station")
    day.permitted_trip("reverse_move", "309", "1", "Cove", "Bay")
    day.permitted_trip("absolute_block", "310", *WEST, cause="train_control_failed")


def the_nights_shutdown(day):
    with day.blocked(*((track, *CROSSOVERS) for track in "12"), kind="plate"):
        shutdown = day.set_to_work("work_zone", *(item("total_shutdown", track, *CROSSOVERS) for track in "12"))
        day.step(shutdown, "admit", equipment="Tamper 4", working=True, **between("1", *CROSSOVERS)).ok()
        day.is_protected(shutdown)
        day.step(shutdown, "clear-occupant", occupant=1).ok()
        day.give_back(shutdown)
    day.trip("311", *EAST)


def test_an_ordinary_day(api):
    day = Day(api, "gcrta")
    slow_zone = day.give("slow_order", item("speed_restriction", "1", "Elm Station", "Glen", mph=15), to="lou")
    flagged_zones_under_traffic(day)
    single_tracking_under_cab_signals(day)
    day.hand_over()
    single_tracking_by_pilot_flag(day)
    the_evenings_failures(day)
    the_nights_shutdown(day)
    day.give_back(slow_zone)
    day.went_by_the_book()
