from tests.rulebooks.day import Day
from tests.scene import between, item

EAST, WEST = ("1", "Arden", "Glen"), ("2", "Glen", "Arden")
WRONG_WAY = ("2", "Arden", "Dale")


def form_l(day, *items, to="lou"):
    return day.give("form_l", *items, to=to, via="ned")


def trip_under_form_l(day, asked):
    mover = asked.get("train") or asked["equipment"]
    form = form_l(day, asked)
    day.trip(mover, asked["track"], asked["from"], asked["to"])
    day.give_back(form)
    day.off_the_line(mover)


def foul_time_between_trains(day):
    day.trip("401", *EAST)
    with day.blocked(("1", "Ash", "Bay")):
        foul = day.set_to_work("foul_time", item("foul_time", minutes=20), via="ned")
        day.trip("402", *WEST)
        day.give_back(foul)


def one_track_out_and_trains_against_the_current(day):
    with day.blocked(("1", "Arden", "Dale")):
        out = day.set_to_work("form_l", item("out_of_service", "1", "Arden", "Dale"), via="ned")
        day.step(out, "admit", equipment="TC 4", working=True, **between("1", "Arden", "Dale")).ok()
        with day.blocked(WRONG_WAY):
            trip_under_form_l(day, item("against_current", *WRONG_WAY, train="403"))
        day.trip("404", *WEST)
        day.is_protected(out)
        day.step(out, "clear-occupant", occupant=1).ok()
        day.give_back(out)


def the_extras(day):
    with day.blocked(EAST):
        trip_under_form_l(day, item("operate", *EAST, equipment="TC 4"))
    with day.blocked(("1", "Ash", "Cove")):
        work_extra = form_l(day, item("operate", "1", "Ash", "Cove", train="8705", both_directions=True))
        day.trip("8705", "1", "Ash", "Cove")
        day.trip("8705", "1", "Cove", "Ash")
        day.give_back(work_extra)
        day.off_the_line("8705")
    trip_under_form_l(day, item("right_over", "1", "Heath", "Isle", train="405", over="406"))
    day.permitted_trip("enter_non_signaled", "407", "1", "MP 10", "Isle")


def a_train_fails_and_is_assisted(day):
    standing = day.send("409", "1", "MP 1.8", "Bay")
    day.post(f"/movements/{standing}/hold", at="Bay").ok()
    trip_under_form_l(day, item("assist", train="7", standing_train="409"))
    day.post(f"/movements/{standing}/lift-hold").ok()
    day.arrived(standing, day.send("409", "1", "Bay", "Glen"))


def the_evenings_failures(day):
    trip_under_form_l(day, item("pass_stop_signal", "1", "Dale", "Elm Station", train="411"))
    day.permitted_trip("absolute_block", "412", "2", "Dale", "Arden", cause="train_control_failed")
    with day.blocked(WRONG_WAY):
        overshot = form_l(day, item("against_current", *WRONG_WAY, train="413"))
        running = day.send("413", "2", "Arden", "Cove")
        backing = day.give("permission", item("reverse_move", "2", "Cove", "Bay", train="413"), to="lou")
        day.arrived(running, day.send("413", "2", "Cove", "Bay"))
        day.give_back(backing)
        day.trip("413", "2", "Bay", "Dale")
        day.give_back(overshot)
        day.off_the_line("413")


def test_an_ordinary_day(api):
    day = Day(api, "lirr")
    slow, horn = (
        item("speed_restriction", "2", "Cove", "Bay", mph=30),
        {"kind": "instruction", "text": "Sound the horn"},
    )
    notices = form_l(day, slow, horn, to="lou max")
    foul_time_between_trains(day)
    one_track_out_and_trains_against_the_current(day)
    day.hand_over()
    the_extras(day)
    a_train_fails_and_is_assisted(day)
    the_evenings_failures(day)
    day.give_back(notices)
    day.went_by_the_book()
