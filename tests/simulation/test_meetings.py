"""The oracle's judgement of two trains, on scenes that random play reaches too seldom to prove it."""

import pytest

from tests.simulation import deeds
from tests.simulation.forms import Form
from tests.simulation.ground import Admission, Ground, Run
from tests.simulation.layouts import Layout
from tests.simulation.meetings import FROM_BEHIND, HEAD_ON, Meetings
from tests.simulation.tally import Tally
from tests.simulation.track import Span, heading_of


class Scene:
    """Each step returns what the oracle finds after it."""

    def __init__(self, signaling):
        self.ground = Ground(Layout("septa", ("1",), signaling, has_normal_direction=False, has_section_breaks=False))
        self.meetings, self.steps = Meetings(self.ground, Tally()), 0

    def judge(self):
        self.steps += 1
        return [fault.how for fault in self.meetings.faults(self.steps, after_a_report=False)]

    def clear(self, train, origin, target, *, seen=False):
        run = self.ground.trains[train] = Run(
            train, "recorded", "1", heading_of(origin, target), origin, origin, target
        )
        run.movements[train] = Span.between("1", origin, target)
        run.sightings = {train} if seen else set()
        return self.judge()

    def send(self, train, origin, target, kind="operate", text="", **more):
        item = {"kind": kind, "train": train, "track": "1", "from_mp": origin, "to_mp": target, "cancelled": False}
        shown = {"state": "in_effect", "items": [item | more], "text": text, "superseded": False}
        form = Form(train, {}, shown | {"entered_late_at": None}, granted_at=self.steps + 1)
        self.ground.forms.append(form)
        deeds.follow_form(self.ground, form)
        return self.judge()

    def hold(self, train, at):
        self.ground.stop(self.ground.trains[train], at, "hold")
        return self.judge()

    def let_go(self, train):
        self.ground.let_go(train, "hold")
        return self.judge()


@pytest.mark.parametrize(
    ("signaling", "second", "found"),
    [
        ("cab", (6, 3), [HEAD_ON]),
        ("cab", (6, 4), []),
        ("cab", (1, 3), []),
        ("dark", (1, 3), [FROM_BEHIND]),
        ("dark", (1, 2), []),
    ],
)
def test_signals_keep_only_following_trains_apart(signaling, second, found):
    scene = Scene(signaling)
    scene.clear("101", 2, 4)
    assert scene.clear("102", *second) == found


def test_a_sighting_is_not_the_desks_fault_but_a_clearance_toward_one_is():
    scene = Scene("cab")
    scene.clear("101", 2, 4)
    assert scene.clear("102", 9, 3, seen=True) == []
    assert scene.clear("103", 6, 8) == [HEAD_ON]


def test_lifting_a_hold_can_let_two_trains_meet():
    scene = Scene("cab")
    scene.clear("101", 2, 8)
    scene.hold("101", 3)
    assert scene.clear("102", 9, 5) == []
    assert scene.let_go("101") == [HEAD_ON]


def test_a_train_is_assisted_only_while_it_is_held():
    scene = Scene("cab")
    scene.clear("101", 2, 8)
    scene.hold("101", 3)
    assert scene.send("102", 5, 2, "assist", "Assist train 101", standing_train="101") == []
    assert scene.let_go("101") == [HEAD_ON]


@pytest.mark.parametrize(("first_is_told", "found"), [("Protect against train 102", set()), ("", {HEAD_ON})])
def test_trains_work_jointly_only_if_each_is_told_of_the_other(first_is_told, found):
    scene = Scene("cab")
    scene.send("101", 2, 4, text=first_is_told, both_directions=True, jointly_with="102")
    assert set(scene.send("102", 2, 4, text="Against train 101", both_directions=True, jointly_with="101")) == found


@pytest.mark.parametrize(("origin", "found"), [(1, []), (3, [FROM_BEHIND])])
def test_restricted_speed_helps_only_the_train_that_is_behind(origin, found):
    scene = Scene("dark")
    scene.clear("101", 2, 6)
    assert scene.send("102", origin, 5, "enter_non_signaled", "Behind 101, at restricted speed", behind="101") == found


@pytest.mark.parametrize(("mph", "found"), [(None, []), (25, [FROM_BEHIND])])
def test_a_holder_may_let_a_train_follow_at_restricted_speed(mph, found):
    scene = Scene("dark")
    scene.clear("101", 3, 6)
    scene.ground.admissions.append(Admission("102", Span("1", 2, 6), is_equipment=False, is_working=False, mph=mph))
    assert scene.clear("102", 2, 6) == found
