from datetime import UTC, datetime, timedelta

import pytest
import time_machine

from authorities.protection import crew_rules
from authorities.rulebooks.cfrc import changes, control_points, ec1, report_by, shared_limits, working_limits
from authorities.rules import blocking, clear_track, conflicts, giving_back, joint_occupancy, movements
from tests import train_scenes
from tests.scene import between, item, refused_by
from tests.timers.test_alarms import after

P310 = {"train": "P310", "locomotive": "104"}
NOON = datetime(2027, 3, 1, 17, 0, tzinfo=UTC)


def occupy(scene, origin="Heath", target="Isle", to="fay", emergency=None, track="1", **more):
    asked = item("occupy", track, origin, target, **{"minutes": 30, "enter_at": origin, **more})
    return scene.request("ec1", asked, to=to, emergency=emergency)


def warrant(origin="MP 11", target="MP 18", track="1", **more):
    return item("operate", track, origin, target, **{**P310, **more})


def train_holds(scene, to="lou", **more):
    return scene.grant(scene.request("ec1", warrant(**more), to=to))


@time_machine.travel(NOON)
def test_the_form_is_written_in_abbreviations_and_spoken_in_full(cfrc):
    form = cfrc.request(
        "ec1",
        warrant(),
        warrant(track="2"),
        {"kind": "instruction", "text": "Watch for 500 ft of slack"},
        to="lou",
    )
    assert cfrc.step(form, "issue").ok()["text"] == (
        "Form EC-1 No. 1, 03/01/27. To Operator Lou Ford. "
        "Line 1A: Train P310 ENG 104 operate on TRK 1 BTW MP 11.0 and MP 18.0, east DIR. "
        "Line 1B: Train P310 ENG 104 operate on TRK 2 BTW MP 11.0 and MP 18.0, east DIR. "
        "Line 11: Watch for 500 ft of slack."
    )
    cue = cfrc.offered(form, "repeat")["cue"]
    assert (
        "Train Papa three-one-zero engine one-zero-four operate on track one between milepost one-one point zero" in cue
    )
    assert "five hundred ft" in cue
    assert cfrc.offered(cfrc.run(form, until="acknowledge"), "acknowledge")["say"] == {"time": "1200", "initials": "AS"}


def test_line_one_has_four_rows(cfrc):
    refused_by(
        ec1.line_one_has_room,
        cfrc.try_request("ec1", *(warrant(str(mp), str(mp + 1)) for mp in range(11, 16)), to="lou"),
    )


def test_only_the_signaled_part_needs_a_block(cfrc):
    across = occupy(cfrc, "Glen", "Heath")
    assert "between Glen and MP 10.0" in refused_by(blocking.limits_are_blocked, cfrc.try_issue(across))
    cfrc.block("1", "Glen", "MP 10")
    assert "1.next_desk" in cfrc.offered(across, "issue")["confirm"]
    cfrc.grant(across)


def test_occupy_admits_equipment_but_no_train(cfrc):
    held, where = cfrc.grant(occupy(cfrc)), between("1", "Heath", "Isle")
    refused_by(joint_occupancy.limits_are_of_a_kind_that_admits_it, cfrc.step(held, "admit", train="P310", **where))
    cfrc.step(held, "admit", equipment="Hi-rail 7", **where).ok()


def test_a_briefing_lapses_if_30_minutes_pass_before_the_track_is_occupied(cfrc):
    held = cfrc.grant(occupy(cfrc, minutes=200))
    cfrc.step(held, "brief").ok()
    cfrc.advance(30)
    assert "30 minutes have passed" in refused_by(crew_rules.crew_is_ready, cfrc.step(held, "report-occupying"))
    cfrc.step(held, "brief").ok()
    cfrc.step(held, "report-occupying").ok()
    cfrc.advance(60)
    assert cfrc.read(held)["stay_clear"] == []


class TestNewbridgeFollowingATrain:
    def test_being_cleared_from_the_work_site_is_not_being_past_it(self, cfrc):
        following = occupy(cfrc, behind=P310)
        assert "has no position" in refused_by(shared_limits.train_ahead_has_passed, cfrc.try_issue(following))
        train = cfrc.train("1", "Heath", "MP 18", train="P310")
        refused_by(shared_limits.train_ahead_has_passed, cfrc.try_issue(following))
        cfrc.post(f"/movements/{train}/report", at="Heath").ok()
        assert "1.train_passed" in cfrc.offered(cfrc.run(following, until="repeat"), "repeat")["confirm"]
        assert "Behind train P310 ENG 104, east, ahead at MP 12.0" in cfrc.read(cfrc.grant(following))["text"]
        assert cfrc.alarms() == []
        cfrc.train("1", "MP 14", "MP 13", train="P310", observed=True)
        assert cfrc.alarms() == ["intrusion"]

    def test_a_train_with_a_warrant_reports_by_first(self, cfrc):
        train, following = train_holds(cfrc), occupy(cfrc, behind=P310)
        refused_by(shared_limits.train_ahead_has_passed, cfrc.try_issue(following))
        cfrc.step(train, "report-by", at="MP 13").ok()
        cfrc.run(train)
        cfrc.grant(following)
        refused_by(changes.nobody_shares_its_limits, cfrc.step(train, "change-direction", direction="west"))


def test_a_stopped_train_allows_an_emergency_authority_and_stays_held(cfrc):
    train = cfrc.train("1", "MP 11", "MP 18", train="P310")
    refused_by(shared_limits.stopped_train_is_an_emergency, cfrc.try_issue(occupy(cfrc, stopped_train=P310)))
    urgent = occupy(cfrc, stopped_train=P310, emergency="Broken rail")
    refused_by(clear_track.standing_train_is_held, cfrc.try_issue(urgent))
    cfrc.post(f"/movements/{train}/hold", at="MP 13.4").ok()
    assert "Train P310 ENG 104 stopped at MP 13.4" in cfrc.read(cfrc.grant(urgent))["text"]
    for verb in ("lift-hold", "clear"):
        refused_by(movements.hold_is_not_needed, cfrc.post(f"/movements/{train}/{verb}"))
    assert cfrc.alarms() == []
    cfrc.train("1", "MP 14", "MP 14.1", train="P310", observed=True)
    assert set(cfrc.alarms()) == {"intrusion", "unprotected"}


def test_a_held_train_that_moves_toward_the_limits_ends_the_protection(cfrc):
    train_holds(cfrc)
    cfrc.post(f"/movements/{cfrc.train('1', 'MP 11', 'MP 11.5', 'P310')}/hold", at="MP 11.2").ok()
    worker = cfrc.grant(occupy(cfrc, stopped_train=P310, emergency="Broken rail"))
    cfrc.train("1", "MP 11.6", "MP 11.9", "P310", observed=True)
    assert (cfrc.alarms(), cfrc.read(worker, "fay")["protected"]) == (["unprotected"], False)


def test_a_held_train_that_reports_by_ends_the_protection(cfrc):
    train = train_holds(cfrc)
    cfrc.post(f"/movements/{cfrc.train('1', 'MP 11', 'MP 11.5', 'P310')}/hold", at="MP 11.2").ok()
    worker = cfrc.grant(occupy(cfrc, stopped_train=P310, emergency="Broken rail"))
    cfrc.step(train, "report-by", at="MP 13").ok()
    cfrc.run(train)
    assert (cfrc.alarms(), cfrc.read(worker, "fay")["protected"]) == (["unprotected"], False)


def test_a_worker_is_not_protected_on_track_that_the_same_form_gives_a_train(cfrc):
    work = item("occupy", "1", "Heath", "Isle", minutes=30, enter_at="Heath")
    form = cfrc.grant(cfrc.request("ec1", work, warrant(track="2"), to="fay lou"))
    assert cfrc.read(form, "fay")["protected_limits"] == "No. 1 track between Heath and Isle"


def test_a_relief_takes_over_what_is_left_after_a_report_by_and_the_train_ahead(cfrc):
    ahead = cfrc.train("1", "MP 17", "MP 18", "P310")
    held = cfrc.grant(occupy(cfrc, behind=P310))
    cfrc.post(f"/movements/{ahead}/clear").ok()
    cfrc.step(held, "report-by", at="MP 14").ok()
    relief = cfrc.add("reliefs", outgoing="fay", to="gus", take_over=[cfrc.run(held)]).ok()["id"]
    assert "entering at MP 14.0" in cfrc.read(cfrc.grant(relief))["text"]


def test_a_locomotive_assists_a_train_that_is_held(cfrc):
    train_holds(cfrc)
    standing = cfrc.train("1", "Heath", "MP 13", train="P310")
    assist = cfrc.request(
        "permission", item("assist", "1", "MP 10", "MP 12.5", train="H1", standing_train="P310"), to="max"
    )
    refused_by(clear_track.standing_train_is_held, cfrc.try_issue(assist))
    cfrc.post(f"/movements/{standing}/hold", at="MP 12.5").ok()
    cfrc.grant(cfrc.request("ec1", {"kind": "do_not_move", "train": "P310"}, to="lou"))
    cfrc.grant(assist)
    cfrc.train("1", "MP 10", "MP 12.5", train="H1")


def test_trains_work_jointly_only_if_each_names_the_other(cfrc):
    train_holds(cfrc, both_directions=True, jointly_with="Q5")
    uninvited = cfrc.request("ec1", warrant(train="Q6", both_directions=True, jointly_with="P310"), to="max")
    refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(uninvited))
    assert (
        "protecting against train P310"
        in cfrc.read(train_holds(cfrc, "max", train="Q5", both_directions=True, jointly_with="P310"))["text"]
    )


def test_to_name_a_train_as_joint_does_not_excuse_it_without_a_form_of_its_own(cfrc):
    stranger = cfrc.train("1", "MP 18", "MP 17", "Q5")
    joint = cfrc.request("ec1", warrant(both_directions=True, jointly_with="Q5"), to="lou")
    refused_by(clear_track.track_is_clear, cfrc.try_issue(joint))
    train_holds(cfrc, "max", train="Q5", both_directions=True, jointly_with="P310")
    cfrc.grant(joint)
    cfrc.post(f"/movements/{stranger}/clear").ok()
    for train in ("P310", "Q5"):
        cfrc.train("1", "MP 12", "MP 14", train)
    assert cfrc.alarms() == []


def test_a_train_goes_through_an_overdue_workers_limits_which_stay_open(cfrc):
    worker = cfrc.grant(occupy(cfrc))
    through = cfrc.request("ec1", warrant(through_overdue=worker), to="lou")
    refused_by(shared_limits.worker_is_really_overdue, cfrc.try_issue(through))
    cfrc.advance(31)
    assert "Restricted speed due to track occupancy by Fay Moss" in cfrc.read(cfrc.grant(through))["text"]
    cfrc.train("1", "MP 11", "MP 18", train="P310")
    assert cfrc.try_train("1", "MP 10", "MP 13", train="Q5").codes == {"conflict"}
    assert (cfrc.state(worker), cfrc.alarms()) == ("in_effect", ["overdue"])
    told = cfrc.read(worker, "fay")
    assert not told["protected"]
    assert "has been sent through these limits" in told["dangers"][0]
    refused_by(changes.nobody_was_sent_through, cfrc.step(worker, "extend", minutes=20))
    cfrc.step(through, "report-contact", details="Hi-rail seen at Isle").ok()


class TestChangesAfterTheOk:
    def test_a_new_time_ends_the_overdue_alarm_only_once_it_is_said_back(self, cfrc):
        held = cfrc.grant(occupy(cfrc))
        assert after(cfrc, 31) == ["overdue"]
        cfrc.step(held, "extend", minutes=30).ok()
        assert cfrc.alarms() == ["overdue"]
        cfrc.step(held, "acknowledge").ok()
        assert cfrc.alarms() == []

    def test_direction_locomotive_and_line_11_each_change(self, cfrc):
        form = cfrc.grant(cfrc.request("ec1", warrant(), {"kind": "instruction", "text": "Old"}, to="lou"))
        for step, body in [
            ("change-direction", {"direction": "west"}),
            ("change-locomotive", {"locomotive": "108"}),
            ("change-instruction", {"text": "New"}),
        ]:
            before = cfrc.read(form)["text"]
            assert cfrc.step(form, step, **body).ok()["text"] == before
            cfrc.step(form, "acknowledge").ok()
        assert cfrc.read(form)["text"].endswith(
            "ENG 108 operate on TRK 1 BTW MP 18.0 and MP 11.0, west DIR. Line 11: New."
        )
        assert cfrc.step(form, "change-direction", direction="north").fields == {"direction"}

    def test_nobody_is_let_in_behind_a_train_whose_direction_is_being_changed(self, cfrc):
        train = train_holds(cfrc, origin="MP 13")
        cfrc.step(train, "change-direction", direction="west").ok()
        refused_by(conflicts.nobody_else_holds_it, cfrc.try_issue(occupy(cfrc, behind=P310)))

    def test_a_line_or_a_whole_warrant_is_cancelled_only_while_the_train_is_outside(self, cfrc):
        form = cfrc.grant(cfrc.request("ec1", warrant(), warrant(track="2"), to="lou"))
        inside = cfrc.train("1", "MP 11", "Heath", train="P310")
        refused_by(changes.nobody_is_using_it, cfrc.step(form, "cancel-line", item=1))
        cfrc.step(form, "cancel-line", item=2).ok()
        cfrc.run(form)
        cfrc.grant(occupy(cfrc, track="2"))
        refused_by(changes.nobody_is_using_it, cfrc.step(form, "cancel"))
        cfrc.post(f"/movements/{inside}/clear").ok()
        cfrc.step(form, "cancel").ok()
        assert cfrc.state(cfrc.run(form)) == "closed"

    def test_the_desk_never_cancels_a_workers_line(self, cfrc):
        lines = [item("occupy", track, "Heath", "Isle", minutes=9, enter_at="Heath") for track in "12"]
        refused_by(
            changes.nobody_is_using_it, cfrc.step(cfrc.grant(cfrc.request("ec1", *lines)), "cancel-line", item=2)
        )


class TestReportingBy:
    def test_it_never_lengthens(self, cfrc):
        assert cfrc.step(train_holds(cfrc), "report-by", at="MP 10.5").codes == {"outside_limits"}

    def test_in_both_directions_it_says_which_end(self, cfrc):
        held = cfrc.grant(occupy(cfrc, both_directions=True))
        assert cfrc.step(held, "report-by", at="MP 14").fields == {"toward"}
        reported = cfrc.step(held, "report-by", at="MP 14", toward="west").ok()
        assert reported["protected_limits"] == "No. 1 track between MP 14.0 and Heath" != reported["limits"]
        kept = cfrc.step(held, "accept").ok()["items"][0]
        assert (kept["from_mp"], kept["to_mp"]) == (14, 12)

    def test_it_accounts_for_switches_occupants_and_the_holders_code(self, cfrc):
        cfrc.block("2", "MP 7.5", "Glen")
        held = cfrc.grant(occupy(cfrc, "MP 7.5", "Glen", track="2"))
        cfrc.step(held, "admit", employee="gus", **between("2", "MP 7.5", "MP 7.7")).ok()
        reply = cfrc.by_radio(held, "report-by", at="MP 8.2")
        refused_by(giving_back.switches_are_accounted_for, reply)
        refused_by(giving_back.report_is_the_holders_own, reply)
        refused_by(report_by.nobody_is_left_behind, reply)


class TestWorkingLimits:
    @pytest.fixture(autouse=True)
    def at_noon(self):
        with time_machine.travel(NOON):
            yield

    def ask(self, scene, hours, **more):
        start = NOON + timedelta(hours=hours)
        window = {"starts_at": start.isoformat(), "ends_at": (start + timedelta(hours=4)).isoformat()}
        return scene.try_request("working_limits", item("working_limits", **window), **more)

    def test_they_take_14_hours_notice_or_an_emergency(self, cfrc):
        refused_by(working_limits.notice_is_given, self.ask(cfrc, 13))
        cfrc.grant(self.ask(cfrc, 1, emergency="Washout").ok()["id"])

    def test_they_are_published_at_once_warned_of_and_activated_on_the_day(self, cfrc):
        limits = self.ask(cfrc, 20).ok()["id"]
        refused_by(working_limits.it_is_the_day, cfrc.try_issue(limits))
        bulletin = cfrc.add("train-bulletins", train="P310").ok()
        assert "03/02/27 from 0800 HRS until 1200 HRS" in bulletin["messages"][0][1]
        assert (
            cfrc.post(f"/train-bulletins/{bulletin['id']}/release", say=bulletin["say"]).ok()["release_line"]
            == "OK 1200 AS"
        )
        cfrc.train(train="P310")
        after(cfrc, 19.6 * 60)
        assert any(alarm["message"].startswith("Warn trains") for alarm in cfrc.listed("alarms"))
        assert cfrc.listed("announcements")[0]["owed_by"] == ["P310"]
        assert "It does not begin until 0800." in cfrc.read(cfrc.grant(limits))["stay_clear"]
        cfrc.step(limits, "admit", train="P310", mph=25, **between("1", "Ash", "Bay")).ok()
        refused_by(joint_occupancy.occupants_are_clear, cfrc.step(limits, "report-clear"))

    def test_warning_signs_stand_two_miles_out(self, cfrc):
        signs = cfrc.get("/lines/CFRC/sign-plan?track=1&from=5&to=6").ok()["signs"]
        assert [sign["milepost"] for sign in signs if sign["sign"] == "warning"] == [3, 8]


def test_a_trains_bulletin_gets_no_ok_once_its_messages_have_changed(cfrc):
    first = cfrc.add("train-bulletins", train="P310").ok()
    cfrc.block("1", "MP 8.4", "MP 8.6"), cfrc.block("2", "MP 8.4", "MP 8.6")
    cfrc.grant(cfrc.request("ec1", {"kind": "crossing_out", "at": "Main Street", "dot_number": "622181A"}, to="lou"))
    assert cfrc.post(f"/train-bulletins/{first['id']}/release", say=first["say"]).codes == {"step_not_open"}
    assert cfrc.add("train-bulletins", train="P310").fields == {"earlier_destroyed"}
    assert cfrc.add("train-bulletins", train="P310", earlier_destroyed=True).ok()["say"]["messages"] == "1"


def test_local_control_holds_the_track_to_the_next_control_point_each_way(cfrc):
    cfrc.block("1", "Arden", "Elm Interlocking")
    asked = item("local_control", "1", "Arden", "Elm Interlocking", control_point="Dale", minutes=30)
    short = cfrc.request("local_control", {**asked, "from": "Cove"})
    refused_by(control_points.limits_reach_the_next_control_points, cfrc.try_issue(short))
    one_track = cfrc.try_issue(cfrc.request("local_control", asked))
    assert "No. 2 track" in refused_by(control_points.limits_reach_the_next_control_points, one_track)
    cfrc.block("2", "Arden", "Elm Interlocking")
    control = cfrc.put_to_work(cfrc.request("local_control", asked, {**asked, "track": "2"}))
    assert cfrc.verdict(control) == "stay_clear"
    line_1 = cfrc.put_to_work(
        cfrc.request("ec1", item("occupy", "1", "Cove", "Elm Station", minutes=9, enter_at="Cove"))
    )
    assert cfrc.verdict(line_1) == "protected"
    cfrc.add("reliefs", outgoing="fay", to="gus", take_over=[control, line_1]).ok()
    for anew in (asked for asked in cfrc.listed("authorities") if asked["replaces"]):
        cfrc.grant(anew["id"])
    cfrc.close(control)


def test_equipment_under_a_blue_signal_does_not_move(cfrc):
    cfrc.train("1", "MP 1.2", "MP 1.3", train="P310")
    cfrc.block()
    record = cfrc.grant(cfrc.request("blue_signal", item("blue_signal"), to="kit", takes_over={"trains": ["P310"]}))
    refused_by(movements.train_keeps_out_of_limits, cfrc.try_train("1", "MP 1.2", "MP 1.6", train="P310"))
    assert cfrc.alarms() == []
    cfrc.close(record)


def test_out_of_service_is_on_line_11(cfrc):
    out = cfrc.grant(cfrc.request("ec1", item("out_of_service", "1", "Heath", "Isle")))
    assert "Line 11: TRK 1 BTW Heath and Isle OOS" in cfrc.read(out)["text"]


def test_a_worker_is_not_told_to_watch_for_the_wrong_engine(cfrc):
    train_scenes.report_by(cfrc, cfrc.grant(train_scenes.warrant(cfrc, "1", "MP 10", "MP 18")), "MP 15")
    behind = {"train": "P310", "locomotive": "140"}
    asked = cfrc.request("ec1", item("occupy", "1", "Heath", "Isle", minutes=30, enter_at="Heath", behind=behind))
    refused_by(shared_limits.engine_is_that_of_the_train, cfrc.try_issue(asked))


def test_local_control_of_the_last_control_point_reaches_the_end_of_the_track(cfrc):
    terms = {"control_point": "Elm Interlocking", "minutes": 60}
    asked = cfrc.request("local_control", *(item("local_control", one, "Dale", "MP 5.6", **terms) for one in "12"))
    assert "between MP 4.2 and MP 20.0" in cfrc.try_issue(asked).words


def test_nothing_is_admitted_to_out_of_service_track_above_restricted_speed(cfrc):
    form = cfrc.put_to_work(cfrc.request("ec1", item("out_of_service", "1", "Heath", "Isle")))
    assert "restricted speed" in cfrc.step(form, "admit", train="P1", mph=55, **between("1", "Heath", "Isle")).words


def test_the_train_ahead_is_not_placed_where_its_warrant_begins(cfrc):
    cfrc.block("1", "Ash", "Glen")
    ahead = {"train": "P310", "locomotive": "104"}
    cfrc.grant(cfrc.request("ec1", item("operate", "1", "Elm Station", "Glen", **ahead), to="lou"))
    form = cfrc.request("ec1", item("occupy", "1", "Ash", "Glen", minutes=30, enter_at="Ash", behind=ahead))
    assert "east, ahead of Ash" in cfrc.try_issue(form).ok()["text"]
