from tests.rulebooks.day import Day
from tests.scene import between, item

EAST, WEST = ("1", "Arden", "Glen"), ("2", "Glen", "Arden")


def the_morning_notices(day):
    day.add("bulletins", text="Rail work at Ash after the morning peak").ok()
    first = day.send("101", "1", "Arden", "Ash")
    notices = day.give(
        "form_w",
        item("speed_restriction", "1", "Elm Station", "Fen–Côte", mph=25),
        {"kind": "crossing_out", "at": "Main Street"},
        {"kind": "instruction", "text": "Sound the horn at Bay"},
        to="lou",
        all_operators=True,
    )
    day.arrived(first, day.send("101", "1", "Ash", "Glen"))
    day.trip("102", *WEST)
    return notices


def foul_time_between_trains(day):
    with day.blocked(("1", "Ash", "Bay")):
        foul = day.set_to_work("foul_time", item("foul_time", minutes=20))
        day.trip("104", *WEST)
        day.wait(12)
        day.give_back(foul)
    day.trip("103", *EAST)


def a_work_zone_under_traffic(day):
    work = item("work_zone", work_from="MP 1.4", work_to="MP 1.6")
    zone = day.set_to_work("form_w", work, with_adjacent=True)
    day.step(zone, "admit", train="105", **between("1", "Ash", "Bay")).ok()
    day.trip("105", *EAST)
    day.step(zone, "clear-occupant", occupant=1).ok()
    day.off_the_line("105")
    day.is_protected(zone)
    day.give_back(zone)


def one_track_out_and_trains_both_ways_on_the_other(day):
    beside = ("2", "Arden", "Dale")
    notices = [item("non_signaled", *beside, single_track=True), {"kind": "temporary_block_station", "at": "Cove"}]
    single = day.give("form_w", *notices, to="lou max")
    with day.blocked(("1", "Ash", "Bay")):
        out = day.give("form_w", item("out_of_service"), with_adjacent=True)
        day.is_protected(day.brief(out))
        for train, *where in [("106", "2", "Dale", "Arden"), ("107", *beside)]:
            with day.blocked(beside):
                day.permitted_trip("enter_non_signaled", train, *where)
        day.step(out, "transfer", to="gus").ok()
        day.give_back(day.run(out))
    day.give_back(single)


def a_track_car_and_the_signal_gang(day):
    with day.blocked(("1", "Cove", "Glen")):
        car = day.give("form_w", item("operate", "1", "Cove", "Glen", equipment="TC 12"), to="max")
        running = day.send("TC 12", "1", "Cove", "Dale")
        passing = day.give("permission", item("pass_stop_signal", "1", "Dale", "Elm Station", train="TC 12"), to="max")
        day.arrived(running, day.send("TC 12", "1", "Dale", "Glen"))
        day.give_back(passing)
        day.give_back(car)
    day.give_back(day.set_to_work("location_control", item("location_control", "2", "Dale", "Dale"), to="gus"))


def the_evenings_failures(day):
    with day.blocked(("1", "Dale", "Elm Station")):
        day.permitted_trip("pass_stop_signal", "109", "1", "Dale", "Elm Station")
    with day.blocked(("1", "Cove", "Bay")):
        day.permitted_trip("reverse_move", "111", "1", "Cove", "Bay")
    no_cab_signals = day.give("form_w", item("train_control_out", "2", "Cove", "Ash"), to="lou")
    day.permitted_trip("absolute_block", "112", "2", "Dale", "Arden", cause="train_control_failed")
    day.give_back(no_cab_signals)


def test_an_ordinary_day(api):
    day = Day(api, "septa")
    notices = the_morning_notices(day)
    foul_time_between_trains(day)
    a_work_zone_under_traffic(day)
    day.hand_over()
    one_track_out_and_trains_both_ways_on_the_other(day)
    a_track_car_and_the_signal_gang(day)
    the_evenings_failures(day)
    day.give_back(notices)
    day.went_by_the_book()
