"""A train that no signal spaces has clear track ahead."""

import pytest

from authorities.protection import clear_blocks, clearance_rules, guard_rules
from tests.scene import between, item, refused_by
from tests.train_scenes import permission


@pytest.mark.parametrize("kind", ["non_signaled", "train_control_out"])
class TestSignalsFailWithTwoTrainsInTheBlock:
    @pytest.fixture
    def trains(self, septa):
        return septa.train("1", "Bay", "Dale", "101"), septa.train("1", "Arden", "Dale", "103")

    @pytest.fixture
    def form(self, septa, kind):
        return septa.request("form_w", item(kind, "1", "Arden", "Dale"), to="lou", all_operators=True)

    def test_the_follower_is_held_first(self, septa, trains, form):
        refused = refused_by(clear_blocks.signals_are_not_suspended_between_two_trains, septa.try_issue(form))
        assert "Train 103 is cleared up to train 101" in refused
        septa.post(f"/movements/{trains[1]}/hold", at="Ash").ok()
        septa.grant(form)

    def test_only_the_leader_is_let_go(self, septa, trains, form):
        for train, at in zip(trains, ("Cove", "Ash"), strict=True):
            septa.post(f"/movements/{train}/hold", at=at).ok()
        septa.grant(form)
        leader, follower = trains
        refused_by(clearance_rules.train_is_not_let_go_against_another, septa.post(f"/movements/{follower}/lift-hold"))
        septa.post(f"/movements/{leader}/lift-hold").ok()
        septa.post(f"/movements/{leader}/clear").ok()
        septa.post(f"/movements/{follower}/lift-hold").ok()


def absolute_block(scene):
    return permission(scene, "absolute_block", "1", "Bay", "Dale", train="412", cause="train_control_failed")


def test_an_absolute_block_begins_at_its_train(lirr):
    lirr.train("1", "Ash", "Bay", train="410")
    lirr.train("1", "MP 0", "Arden", train="412")
    refused_by(clear_blocks.absolute_block_begins_at_its_train, lirr.try_issue(absolute_block(lirr)))


def test_the_train_is_not_cleared_on_into_an_occupied_block(lirr):
    ahead = lirr.train("1", "Elm Station", "Elm Interlocking", train="410")
    lirr.train("1", "Bay", "Dale", train="412")
    lirr.grant(absolute_block(lirr))
    onward = ("1", "Dale", "Elm Interlocking", "412")
    refused_by(clear_blocks.train_without_train_control_has_clear_track, lirr.try_train(*onward))
    lirr.post(f"/movements/{ahead}/clear").ok()
    lirr.train(*onward)


@pytest.mark.parametrize(
    ("book", "how"), [("septa", "Clear Block, not exceeding 30 mph"), ("lirr", "Cut out the ASC. Do not exceed 40 mph")]
)
def test_the_train_is_told_how_to_run(request, book, how):
    scene = request.getfixturevalue(book)
    assert how in scene.read(scene.grant(absolute_block(scene)))["text"]


def test_a_train_that_is_known_to_be_ahead_must_be_reported_past(lirr):
    lirr.train("1", "Ash", "Bay", train="401")
    lirr.train("1", "MP 0", "Arden", train="412")
    lirr.train("1", "MP 2.4", "MP 2.5", train="412", observed=True)
    block = permission(lirr, "absolute_block", "1", "MP 2.5", "Dale", train="412", cause="not_equipped")
    refused_by(clear_blocks.absolute_block_begins_at_its_train, lirr.try_issue(block))


def test_a_long_block_names_each_interlocking(lirr):
    block = permission(lirr, "absolute_block", "1", "Bay", "Elm Interlocking", cause="not_equipped")
    assert "Approach Dale and Elm Interlocking prepared to stop" in lirr.read(lirr.grant(block))["text"]


def test_no_train_follows_one_that_may_not_shunt_into_its_block(lirr):
    lirr.grant(permission(lirr, "absolute_block", "1", "Bay", "Dale", cause="may_not_shunt"))
    refused_by(guard_rules.train_stays_behind_the_guard, lirr.try_train("1", "Arden", "Ash"))
    lirr.train("1", "MP 0", "Arden")


def test_a_block_is_not_clear_while_a_train_is_being_let_through_it(septa):
    area = item("work_zone", work_from="MP 1.4", work_to="MP 1.6")
    zone = septa.put_to_work(septa.request("form_w", area, with_adjacent=True))
    septa.step(zone, "admit", train="099", **between("1", "Ash", "Bay")).ok()
    block = permission(septa, "absolute_block", "1", "Arden", "Dale", cause="not_equipped")
    refused_by(clear_blocks.no_train_is_being_let_through_the_block, septa.try_issue(block))
    septa.grant(septa.request("form_w", item("non_signaled", "1", "Arden", "Dale"), to="lou", all_operators=True))
    refused_by(clear_blocks.no_train_is_being_let_through_the_dark, septa.try_train("1", "Arden", "Dale"))
