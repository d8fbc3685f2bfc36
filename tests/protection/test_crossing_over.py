"""A train that changes tracks runs over both."""

import pytest

from authorities.protection import clearance_rules, crossing_over, guard_rules
from authorities.rules import clear_track
from tests.rulebooks.gcrta.test_zones import plated, zone
from tests.scene import item, refused_by
from tests.telling.radio import slow, tell
from tests.train_scenes import dangers, give_back, line_one, permission, warrant


def in_dale(track):
    return track, "west limit of Dale", "east limit of Dale"


@pytest.mark.parametrize("crew_on", ["1", "2"])
@pytest.mark.parametrize("onward_to", ["Elm Station", "Cove"], ids=["going on", "turning back"])
def test_it_is_not_cleared_over_past_a_crew_in_the_interlocking(septa, crew_on, onward_to):
    septa.train("1", "Cove", "Dale")
    septa.protected_foul_time(*in_dale(crew_on))
    refused_by(clearance_rules.train_may_run_through_the_interlocking, septa.try_train("2", "Dale", onward_to))


def test_it_may_turn_back_at_the_home_signal(septa):
    septa.train("1", "Cove", "Dale")
    septa.protected_foul_time(*in_dale("1"))
    assert septa.try_train("1", "Dale", "Cove").status == 201


def test_it_is_not_talked_past_the_signal_that_guards_a_crew(cfrc):
    cfrc.block(*in_dale("1"))
    cfrc.put_to_work(cfrc.request("ec1", item("occupy", *in_dale("1"), minutes=60, enter_at="MP 4.1")))
    cfrc.train("1", "Cove", "Dale", train="P310")
    cfrc.block("2", "Dale", "Elm Station")
    past = permission(cfrc, "pass_stop_signal", "2", "Dale", "Elm Station")
    refused_by(clearance_rules.authority_may_run_through_the_interlocking, cfrc.try_issue(past))


@pytest.mark.parametrize("track", ["1", "2"])
def test_no_crew_is_given_an_interlocking_in_which_a_warrant_changes_tracks(cfrc, track):
    for where in (("1", "Ash", "Dale"), ("2", "Dale", "Elm Station"), in_dale(track)):
        cfrc.block(*where)
    cfrc.grant(cfrc.request("ec1", line_one("1", "Ash", "Dale"), line_one("2", "Dale", "Elm Station"), to="lou"))
    crew = cfrc.request("ec1", item("occupy", *in_dale(track), minutes=60, enter_at="MP 4.1"))
    refused_by(clear_track.track_is_clear, cfrc.try_issue(crew))


@pytest.mark.parametrize(
    ("kind", "run", "crew"),
    [
        ("enter_non_signaled", ("2", "Arden", "X1"), ("1", "Pole 24", "Cove")),
        ("reverse_move", ("1", "Cove", "X1"), ("2", "Ash", "Bay")),
    ],
)
def test_a_train_that_ran_against_the_current_to_a_crossover_may_be_on_either_track(septa, kind, run, crew):
    block = septa.block(*run)
    give_back(septa, septa.grant(permission(septa, kind, *run)))
    septa.unblock(block).ok()
    septa.block(*crew)
    refused_by(guard_rules.ways_in_are_held, septa.try_issue(septa.foul_time(*crew)))


def test_a_form_that_has_not_been_copied_turns_no_train_aside(cfrc):
    cfrc.block("1", "Ash", "Cove")
    cfrc.block("2", "X1", "Cove")
    cfrc.grant(warrant(cfrc, "1", "Ash", "X1"))
    cfrc.try_issue(aside := warrant(cfrc, "2", "X1", "Cove")).ok()
    crew = cfrc.request("ec1", item("occupy", "1", "Pole 24", "Cove", minutes=60, enter_at="Pole 24"))
    refused_by(guard_rules.ways_in_are_held, cfrc.try_issue(crew))
    cfrc.run(aside)
    assert cfrc.verdict(cfrc.put_to_work(crew)) == "protected"


def test_two_warrants_do_not_take_one_crossover_head_on(cfrc):
    cfrc.grant(cfrc.request("ec1", line_one("1", "MP 10.5", "X4"), line_one("2", "X4", "Isle"), to="lou"))
    west = (line_one("1", "Isle", "X4", train="P311"), line_one("2", "X4", "MP 10.5", train="P311"))
    refused_by(crossing_over.one_train_is_sent_over_at_a_time, cfrc.try_issue(cfrc.request("ec1", *west, to="max")))


def test_two_trains_do_not_cross_back_head_on(gcrta):
    gcrta.train("2", "X1", "X2", train="303")
    refused_by(crossing_over.one_train_crosses_over_at_a_time, gcrta.try_train("1", "Elm Station", "X2", train="304"))


class TestAPlainSwitchIsNoCrossover:
    def test_a_wrong_way_train_may_run_on_from_it(self, gcrta):
        crew = item("moving_inspection", "2", "Pole 114", "Pole 112", inspectors=1, flaggers=1)
        gcrta.put_to_work(zone(gcrta, crew))
        refused_by(guard_rules.train_stays_behind_the_guard, gcrta.try_train("2", "Elm Station", "Kiln", train="303"))

    def test_it_does_not_let_both_tracks_be_closed(self, gcrta):
        plated(gcrta, item("single_track_emergency", "1", "MP 7.0", "MP 7.2"))
        second = zone(gcrta, item("single_track_emergency", "2", "MP 8.6", "MP 8.8"), to="gus")
        assert "with no crossover between" in gcrta.try_issue(second).words

    def test_it_holds_no_opposing_train_on_signaled_track(self, lirr):
        lirr.train("2", "Glen", "Main Street", train="404")
        lirr.block(*(run := ("2", "Elm Interlocking", "Fen–Côte")))
        against = lirr.request("form_l", item("against_current", *run, train="403"), to="lou", via="ned")
        refused_by(guard_rules.nothing_opposes_it_in_the_block, lirr.try_issue(against))


@pytest.mark.parametrize("guard", ["temporary_block_station", "barricade"])
def test_a_train_that_is_to_cross_back_ahead_of_a_crew_must_be_told(lirr, guard):
    lirr.block("1", "MP 2.2", "Cove", kind=guard)
    crew = lirr.put_to_work(lirr.request("form_l", item("out_of_service", "1", "MP 2.2", "Cove"), via="ned"))
    lirr.block("2", "Arden", "X1")
    lirr.grant(lirr.request("form_l", item("against_current", "2", "Arden", "X1", train="403"), to="lou", via="ned"))
    assert lirr.verdict(crew) == "not_protected"
    tell(lirr, "403").ok()
    assert lirr.verdict(lirr.brief(crew)) == "protected"


def test_so_must_one_that_crosses_back_inside_the_warning_sign(gcrta):
    gcrta.train("2", "Ash", "X1", train="303")
    crew = gcrta.put_to_work(zone(gcrta, item("one_track", "1", "Pole 22", "Pole 24")))
    assert gcrta.verdict(crew) == "not_protected"
    tell(gcrta, "303").ok()
    assert gcrta.verdict(crew) == "protected"


def test_nothing_is_cleared_against_a_train_that_is_to_cross_back(gcrta):
    gcrta.train("2", "X3", "X4", train="303")
    refused_by(crossing_over.one_train_crosses_over_at_a_time, gcrta.try_train("1", "Isle", "Heath", train="304"))


def test_a_sighting_within_its_clearance_does_not_stop_a_distant_inspection(gcrta):
    inspection = item("moving_inspection", "2", "Pole 114", "Pole 112", inspectors=1, flaggers=1)
    crew = gcrta.put_to_work(zone(gcrta, inspection))
    gcrta.train("2", "X1", "X2", train="303")
    gcrta.train("2", "Cove", "Cove", train="303", observed=True)
    assert gcrta.verdict(crew) == "protected"


def test_the_stop_signal_script_names_both_tracks(cfrc):
    cfrc.train("1", "Ash", "Dale", train="P310")
    cfrc.block("2", "Dale", "Elm Station")
    past = cfrc.grant(permission(cfrc, "pass_stop_signal", "2", "Dale", "Elm Station"))
    assert "from track 1 to track 2" in cfrc.read(past)["text"]


class TestACrossoverIntoClosedTrack:
    @pytest.fixture(autouse=True)
    def _closed(self, gcrta):
        gcrta.brief(plated(gcrta, item("single_track_emergency", "1", "X1", "Elm Interlocking")))

    def test_trains_do_not_meet_at_it(self, gcrta):
        gcrta.train("2", "Glen", "X2", train="304")
        refused_by(clearance_rules.no_train_is_cleared_against_another, gcrta.try_train("2", "X1", "X2", train="303"))

    def test_no_train_is_taken_to_have_crossed_it(self, gcrta):
        gcrta.close(gcrta.grant(permission(gcrta, "pass_stop_signal", "2", "X1", "Dale", train="303")))
        assert dangers(gcrta) == []


class TestATrainThatIsRecordedShortOfTheInterlocking:
    ELM = ("1", "Elm Interlocking", "Elm Interlocking")

    @pytest.fixture
    def round_them(self, septa):
        septa.train("1", "Dale", "Elm Station", train="P310")
        septa.block("2", "Elm Interlocking", "Glen")
        return permission(septa, "pass_stop_signal", "2", "Elm Interlocking", "Glen")

    def test_it_is_not_sent_over_a_crew_on_the_track_by_which_it_enters(self, septa, round_them):
        septa.protected_foul_time(*self.ELM)
        refused_by(clearance_rules.authority_may_run_through_the_interlocking, septa.try_issue(round_them))

    def test_no_crew_is_given_that_track_afterwards(self, septa, round_them):
        septa.grant(round_them)
        septa.block(*self.ELM)
        refused_by(clear_track.track_is_clear, septa.try_issue(septa.foul_time(*self.ELM)))

    def test_it_is_told_of_a_speed_there(self, septa, round_them):
        slow(septa, *self.ELM)
        septa.grant(round_them)
        assert "untold" in septa.alarms()


def test_no_train_cuts_across_a_middle_track_that_a_crew_holds(relaid):
    mains = [(track, 0, 20, 40, "cab", "east", near, "yes") for track, near in (("1", "2"), ("2", "1;3"), ("3", "2"))]
    line = relaid("septa", tracks=mains)
    line.protected_foul_time("2", "Bay", "Cove")
    line.train("1", "Arden", "X1")
    refused_by(clearance_rules.train_may_run_through_the_interlocking, line.try_train("3", "X1", "Glen"))


@pytest.mark.parametrize("order", [1, -1])
def test_two_trains_do_not_converge_on_a_dark_crossover(gcrta, order):
    first, second = [("1", "Isle", "X4", "301"), ("2", "Isle", "Heath", "302")][::order]
    gcrta.train(*first)
    refused_by(crossing_over.one_train_crosses_over_at_a_time, gcrta.try_train(*second))


def test_a_crew_stays_clear_of_a_train_that_is_to_cross_over_inside_its_signs(gcrta):
    crew = gcrta.put_to_work(zone(gcrta, item("one_track", "1", "Pole 38", "Pole 62")))
    gcrta.train("2", "X1", "X2", train="305")
    assert gcrta.verdict(crew) == "stay_clear"


@pytest.mark.parametrize(
    ("ends", "observed"),
    [(("MP 5.45", "MP 5.45"), True), (("MP 5.3", "MP 5.45"), True), (("Dale", "Elm Station"), False)],
)
def test_the_script_names_the_track_of_a_train_that_stands_short_of_the_signal(cfrc, ends, observed):
    """606.1 (5). The train is on No. 2, short of the signal, with no crossover between."""
    cfrc.train("2", *ends, train="P310", observed=observed)
    cfrc.block("1", "Elm Interlocking", "Glen")
    given = cfrc.grant(permission(cfrc, "pass_stop_signal", "1", "Elm Interlocking", "Glen"))
    assert "from track 2 to track 1" in cfrc.read(given)["text"]
