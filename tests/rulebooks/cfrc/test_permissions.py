"""CFRC 307, 606, 608, 609, 616 and 617."""

import pytest

from authorities.actions.railroad import import_railroad
from authorities.rulebooks.cfrc import crossings, out_of_service, permissions, standing_train
from authorities.rules import blocking, clear_track, movements
from authorities.standard_forms import reversing
from roadway.files.reading import read_railroad
from tests.conftest import ADMIN
from tests.desk.test_protection import desk, offered, proposed
from tests.railroad import write_table
from tests.rulebooks.cfrc.test_ec1 import train_holds, warrant
from tests.scene import item, refused_by

FAILED = {"kind": "crossing_out", "at": "Main Street"}
STAY = {"kind": "do_not_move", "train": "P310"}
OVER_IT = ("1", "MP 8", "Glen")


def permission(scene, kind, *where, to="lou", **more):
    return scene.request("permission", item(kind, *where, **{"train": "P310", **more}), to=to)


@pytest.mark.parametrize(
    ("kind", "more", "cited"),
    [
        ("pass_stop_signal", {}, "606.1"),
        ("reverse_move", {}, "609.1"),
        ("enter_non_signaled", {}, "608.3"),
        ("absolute_block", {"cause": "may_not_shunt"}, "608.3"),
    ],
)
def test_signaled_track_is_blocked_first_and_the_train_passes_its_own_block(cfrc, kind, more, cited):
    asked = permission(cfrc, kind, "1", "Ash", "Cove", **more)
    assert cited in refused_by(blocking.limits_are_blocked, cfrc.try_issue(asked))
    cfrc.block("1", "Ash", "Cove")
    cfrc.grant(asked)
    cfrc.train("1", "Ash", "Cove", "P310")


@pytest.mark.parametrize(
    ("form", "kind", "more"),
    [("ec1", "out_of_service", {}), ("permission", "pass_stop_signal", {"train": "P310"})],
)
def test_a_control_point_is_blocked_even_on_dark_track(cfrc, tmp_path, form, kind, more):
    write_table(path := tmp_path / "locations.csv", "line name kind milepost", [("CFRC", "Moor", "control_point", 14)])
    import_railroad(actor=ADMIN, railroad=read_railroad(path))
    asked = cfrc.request(form, item(kind, "1", "Moor", "Isle", **more))
    refused_by(blocking.limits_are_blocked, cfrc.try_issue(asked))
    cfrc.block("1", "Moor", "Isle")
    cfrc.grant(asked)


def test_a_stop_signal_is_passed_in_the_books_words(cfrc):
    cfrc.block("1", "Dale", "Elm Station")
    passing = cfrc.run(permission(cfrc, "pass_stop_signal", "1", "Dale", "Elm Station", switches="hand"), "repeat")
    assert (
        "after stopping, proceed by Stop signal at Dale from track 1 to track 1 in the east direction, switches in hand"
    ) in cfrc.read(passing)["text"]
    assert cfrc.offered(passing, "repeat")["say"]["1.switches"] == "hand"


def test_a_reverse_move_waits_for_a_train_that_is_past_the_signal(cfrc):
    cfrc.train("1", "Ash", "Bay", "P312")
    cfrc.block("1", "MP 3.5", "Cove")
    reply = cfrc.try_issue(permission(cfrc, "reverse_move", "1", "MP 3.5", "Cove"))
    assert refused_by(reversing.following_trains_are_held, reply).startswith("CFRC 609.1")


def test_on_dark_track_withholding_authority_protects_a_reverse_move(cfrc):
    train_holds(cfrc, "max", origin="MP 11", target="Heath", train="P312")
    cfrc.train("1", "MP 11", "Heath", "P312")
    cfrc.grant(permission(cfrc, "reverse_move", "1", "Isle", "MP 14"))


@pytest.mark.parametrize("kind", ["enter_non_signaled", "pass_stop_signal"])
def test_no_train_follows_into_a_warrants_dark_limits(cfrc, kind):
    train_holds(cfrc)
    following = permission(cfrc, kind, "1", "MP 11", "Isle", to="max", train="P312", behind="P310")
    refused_by(permissions.no_train_follows_without_signals, cfrc.try_issue(following))


def test_an_authority_for_dark_track_is_copied(cfrc):
    entering = cfrc.run(permission(cfrc, "enter_non_signaled", "1", "MP 10", "Heath"), until="repeat")
    assert "1.copied" in cfrc.offered(entering, "repeat")["confirm"]


def test_a_train_is_told_not_to_move_for_as_long_as_it_is_assisted(cfrc):
    train_holds(cfrc)
    standing, stay = cfrc.train("1", "Heath", "MP 13", "P310"), cfrc.request("ec1", STAY, to="lou")
    refused_by(clear_track.standing_train_is_held, cfrc.try_issue(stay))
    cfrc.post(f"/movements/{standing}/hold", at="MP 12.5").ok()
    refused_by(standing_train.instruction_goes_to_its_crew, cfrc.try_issue(cfrc.request("ec1", STAY, to="max")))
    assist = permission(cfrc, "assist", "1", "MP 10", "MP 12.5", to="max", train="H1", standing_train="P310")
    cfrc.run(stay, until="acknowledge")
    refused_by(standing_train.standing_train_has_its_instruction, cfrc.try_issue(assist))
    cfrc.grant(stay), cfrc.grant(assist)
    refused_by(standing_train.nobody_is_coming_to_assist, cfrc.step(stay, "release"))
    cfrc.close(assist, switches=[])
    refused_by(movements.hold_is_not_needed, cfrc.post(f"/movements/{standing}/lift-hold"))
    cfrc.close(stay)
    for assisting in cfrc.listed("movements")[1:]:
        cfrc.post(f"/movements/{assisting['id']}/clear").ok()
    cfrc.post(f"/movements/{standing}/lift-hold").ok()


class TestOutOfService:
    @pytest.mark.parametrize("end", ["MP 14.5", "300 ft east of Heath"])
    def test_a_limit_is_a_whole_milepost_or_a_named_place(self, cfrc, end):
        reply = cfrc.try_issue(cfrc.request("ec1", item("out_of_service", "1", "MP 11", end)))
        refused_by(out_of_service.limits_are_whole_mileposts_or_named, reply)
        cfrc.grant(cfrc.request("ec1", item("out_of_service", "1", "MP 11", "Isle")))

    def test_only_a_blocking_device_will_do(self, cfrc):
        cfrc.block("1", "Arden", "Dale", kind="barricade")
        reply = cfrc.try_issue(cfrc.request("ec1", item("out_of_service", "1", "Arden", "Dale")))
        assert refused_by(blocking.limits_are_blocked, reply).startswith("CFRC 307.3, 616.2")


class TestAFailedCrossing:
    def message(self, cfrc):
        blocks = [cfrc.block(track, "MP 8.4", "MP 8.6") for track in "12"]
        return cfrc.grant(cfrc.request("ec1", FAILED, to="lou")), blocks

    def unblocked(self, cfrc):
        message, blocks = self.message(cfrc)
        for block in blocks:
            cfrc.unblock(block).ok()
        return message

    def says_it_back(self, cfrc, train):
        (told,) = (one for one in cfrc.listed("announcements") if train in one["owed_by"])
        cfrc.post(f"/announcements/{told['id']}/repeat", train=train, say=told["say"]).ok()

    def test_it_is_blocked_on_every_track_before_the_message_goes_out(self, cfrc):
        message, block = cfrc.request("ec1", FAILED, to="lou"), cfrc.block("1", "MP 8", "Glen")
        assert "No. 2 track" in refused_by(crossings.failed_crossing_is_blocked, cfrc.try_issue(message))
        (remedy,) = offered(desk(cfrc, message)).values()
        cfrc.add("blocks", **proposed(remedy)).ok()
        cfrc.run(message, until="acknowledge")
        refused_by(blocking.block_is_not_needed, cfrc.unblock(block))

    def test_a_train_is_cleared_over_it_once_it_has_said_the_message_back(self, cfrc):
        self.unblocked(cfrc)
        cfrc.train("1", "Fen–Côte", "MP 8", "P310")
        refused_by(crossings.train_has_the_crossing_message, cfrc.try_train(*OVER_IT, "P310"))
        self.says_it_back(cfrc, "P310")
        cfrc.train(*OVER_IT, "P310")

    def test_or_once_its_crew_has_copied_it(self, cfrc):
        self.unblocked(cfrc)
        refused_by(crossings.train_has_the_crossing_message, cfrc.try_train(*OVER_IT, "P310", operator="max"))
        cfrc.train(*OVER_IT, "P310", operator="lou")

    def test_or_once_it_has_the_ok_to_a_bulletin_that_lists_it(self, cfrc):
        self.unblocked(cfrc)
        bulletin = cfrc.add("train-bulletins", train="P310").ok()
        refused_by(crossings.train_has_the_crossing_message, cfrc.try_train(*OVER_IT, "P310"))
        cfrc.post(f"/train-bulletins/{bulletin['id']}/release", say=bulletin["say"]).ok()
        cfrc.train(*OVER_IT, "P310")

    def test_the_next_days_train_of_the_same_number_is_told_again(self, cfrc):
        self.unblocked(cfrc)
        cfrc.train("1", "Fen–Côte", "MP 8", "P310")
        self.says_it_back(cfrc, "P310")
        cfrc.advance(24 * 60)
        refused_by(crossings.train_has_the_crossing_message, cfrc.try_train(*OVER_IT, "P310"))

    def test_the_block_stays_while_a_train_that_was_already_cleared_is_untold(self, cfrc):
        cfrc.train("1", "Fen–Côte", "Glen", "P310")
        _, (block, _) = self.message(cfrc)
        refused_by(blocking.block_is_not_needed, cfrc.unblock(block))
        self.says_it_back(cfrc, "P310")
        cfrc.unblock(block).ok()

    def test_a_warrant_over_it_waits_for_the_message_or_carries_it(self, cfrc):
        self.unblocked(cfrc)
        cfrc.block(*OVER_IT)
        over_it = warrant("MP 8", "Glen")
        reply = cfrc.try_issue(cfrc.request("ec1", over_it, to="max"))
        refused_by(crossings.authority_waits_for_the_crossing_message, reply)
        cfrc.grant(cfrc.request("ec1", over_it, FAILED, to="max"))
        cfrc.train(*OVER_IT, "P310")

    def test_nothing_is_asked_once_it_is_mended(self, cfrc):
        cfrc.close(self.unblocked(cfrc))
        cfrc.train(*OVER_IT, "P310")
