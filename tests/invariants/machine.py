"""A Hypothesis state machine that works a line at random. Each of its rules takes one or more checked steps."""

import random
from datetime import UTC, datetime

import time_machine
from django.db import transaction
from hypothesis import Phase, note, seed, settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, initialize, precondition, rule, run_state_machine_as_test

from authorities.actions import blocks, conditions, movements
from authorities.actions.requests import request_authority
from authorities.actions.steps import take_step
from tests.invariants.shift import Shift
from tests.invariants.wishes import CARS, OPERATORS, STRETCHES, TRAINS, Wishes, limits_of, mover_of
from tests.scene import between

STARTS = (  # shortly before a month's end, and before each change of the clocks
    datetime(2027, 2, 1, 4, 30, tzinfo=UTC),
    datetime(2027, 3, 14, 6, 30, tzinfo=UTC),
    datetime(2027, 11, 7, 5, 30, tzinfo=UTC),
)
SLIPS, MOST_OPEN = 0.08, 6
WAYS_OUT = ("deny", "void", "call-off", "tender-off", "clear-occupant", "report-clear", "release", "override")
DICE = st.integers(0, 2**32)


class Railroad(RuleBasedStateMachine):
    def __init__(self, book, reached, start):
        super().__init__()
        self.book, self.reached, self.shift, self.luck = book, reached, None, random.Random(f"{book} {start}")
        self.travel, self.transaction = time_machine.travel(STARTS[0], tick=False), transaction.atomic()
        self.clock = self.travel.start()
        self.transaction.__enter__()

    @initialize(dice=DICE)
    def sign_on(self, dice):
        self.luck.seed(dice + self.luck.getrandbits(32))
        self.mileposts, now = self.luck.choice(STRETCHES), self.luck.choice(STARTS)
        self.clock.move_to(now)
        self.shift = Shift(self.book, self.clock, now, self.reached)

    def teardown(self):
        note("\n".join(self.shift.story if self.shift else []))
        transaction.set_rollback(True)
        self.transaction.__exit__(None, None, None)
        self.travel.stop()

    def roll(self, dice):
        """Hypothesis favours small and repeated numbers, so each is mixed with those before it."""
        self.luck.seed(dice + self.luck.getrandbits(32))
        wishes = Wishes(self.book, self.mileposts, self.luck, self.shift.now)
        if not self.shift.line.holding:  # nothing can go wrong on an empty line
            self.ask(wishes.anything(), wishes)
        return wishes

    def any_of(self, rows):
        return self.luck.choice(rows).id if rows else None

    def carry_on(self, number, wishes, steps):
        """Takes the steps that are owed, or whatever else is open when the rules stand in their way."""
        for _ in range(steps):
            held = self.shift.read(number)
            if not (held and held["next"] and held["next"][0]["owed"]):
                return
            turn, *others = held["next"]
            tending = [other for other in others if other["step"].startswith(("tender", "pass-pilot"))]
            codes = {refusal["code"] for refusal in turn["unmet"]}
            if not codes:
                self.shift.take(held, turn, wishes, slips=SLIPS)
            elif tending and turn["step"] != "release" and wishes.maybe(0.9):
                self.shift.take(held, self.luck.choice(tending), wishes)
            elif codes == {"not_protected"} and wishes.maybe(0.8):
                self.shift.protect([item for item in held["items"] if "mph" not in item], self.luck)
            else:
                self.shift.take(held, turn, wishes)
                if held["state"] in ("requested", "issued") and wishes.maybe(0.85):
                    self.shift.take(held, self.luck.choice(others), wishes)
                return

    def ask(self, body, wishes):
        shift = self.shift
        if len(shift.line.authorities) >= MOST_OPEN:
            self.end(self.any_of(shift.line.authorities), wishes)
        if made := shift.add(request_authority, **body):
            self.carry_on(made.id, wishes, self.luck.choice((2, 4, *[16] * 6)))
        return made

    def end(self, number, wishes):
        """Takes the first step that the rules allow toward the authority's end."""
        for _ in range(12):
            held = self.shift.read(number)
            turns = [turn for turn in held["next"] if not turn["unmet"]] if held else []
            owed = turns[:1] if held and held["state"] in ("reported_clear", "released") else []
            onward = [turn for turn in owed if turn["owed"]]
            onward += [turn for step in WAYS_OUT for turn in turns if turn["step"] == step]
            if not onward:
                return
            if not self.shift.take(held, onward[0], wishes) and onward[0]["step"] == "clear-occupant":
                self.shift.take(held, onward[-1], wishes)

    @rule(dice=DICE)
    def ask_for_track(self, dice):
        wishes = self.roll(dice)
        self.ask(wishes.anything(), wishes)
        self.crowd(self.any_of(self.shift.line.holding), wishes, times=1)

    @rule(dice=DICE)
    def ask_for_what_is_held(self, dice):
        wishes = self.roll(dice)
        self.crowd(self.any_of(self.shift.line.holding), wishes, times=3)

    def crowd(self, number, wishes, times):
        for _ in range(times):
            if (held := self.shift.read(number)) and wishes.maybe(0.3):
                for turn in [turn for turn in held["next"] if turn["step"] == "admit"]:
                    self.shift.take(held, turn, wishes)
            elif held and held["ends_at"] and wishes.maybe(0.3):
                self.shift.wait(21)
            if (held := self.shift.read(number)) and "track" in held["items"][0]:
                body = wishes.aimed_at(held)
                self.stage_the_train_named_in(body["items"][0], wishes)
                if (made := self.ask(body, wishes)) and made.id in [a.id for a in self.shift.line.holding]:
                    number = self.luck.choice((number, made.id))

    def stage_the_train_named_in(self, item, wishes):
        shift = self.shift
        standing = item.get("standing_train") or item.get("stopped_train", {}).get("train")
        if standing and (
            train := shift.add(movements.record_movement, train=standing, observed=True, **limits_of(item))
        ):
            shift.do(movements.hold_movement, row_id=train.id, body={"at": item["from"]})
            if wishes.book == "cfrc" and item["kind"] == "assist":
                stay = wishes.request("ec1", {"kind": "do_not_move", "train": standing}, addressees=list(OPERATORS))
                if made := shift.add(request_authority, **stay):
                    self.carry_on(made.id, wishes, 16)
        for held in [shift.read(authority.id) for authority in shift.line.holding] if "behind" in item else []:
            for turn in [turn for turn in held["next"] if turn["step"] == "report-by" and mover_of(held["items"][0])]:
                shift.take(held, turn, wishes)
                self.carry_on(held["id"], wishes, 2)

    @rule(dice=DICE)
    def take_open_steps(self, dice):
        wishes = self.roll(dice)
        for _ in range(4):
            if (held := self.shift.read(self.any_of(self.shift.line.authorities))) and held["next"]:
                weights = [1 if turn["step"] in ("override", "brief", "report-clear") else 4 for turn in held["next"]]
                self.shift.take(held, self.luck.choices(held["next"], weights)[0], wishes, slips=SLIPS * 2)
                self.carry_on(held["id"], wishes, self.luck.choice((0, 1, 4)))

    @rule(dice=DICE)
    def take_a_step_out_of_turn(self, dice):
        self.roll(dice)
        if number := self.any_of(self.shift.line.authorities):
            step = self.luck.choice(("issue", "authorize", "release", "announce", "void", "accept"))
            body = {"reason": "Not now"} if step == "void" else {}
            self.shift.do(take_step, authority_id=number, step=step, body=body)

    @rule(dice=DICE)
    def change_blocks(self, dice):
        wishes = self.roll(dice)
        if wishes.maybe(0.3):
            self.shift.protect([wishes.limits()], self.luck)
        for block in self.luck.sample(self.shift.line.blocks, min(3, len(self.shift.line.blocks))):
            self.shift.do(blocks.remove_block, row_id=block.id, body={})

    @rule(dice=DICE)
    def run_trains(self, dice):
        wishes, shift = self.roll(dice), self.shift
        for movement in shift.line.movements:
            action = self.luck.choice([movements.clear_movement] * 4 + [movements.report_movement, movements.lift_hold])
            body = {"at": wishes.place()} if action is movements.report_movement else {}
            shift.do(action, row_id=movement.id, body=body)
        where, names = wishes.limits(), [self.luck.choice(TRAINS + CARS)]
        if (held := shift.read(self.any_of(shift.line.holding))) and "track" in held["items"][0]:
            where = self.luck.choice((where, *[limits_of(held["items"][0])] * 2))
            names += filter(None, [*map(mover_of, held["items"]), *(guest["train"] for guest in held["occupants"])])
        shift.add(movements.record_movement, train=self.luck.choice(names), observed=wishes.maybe(0.2), **where)

    @rule(dice=DICE)
    def let_time_pass(self, dice):
        self.roll(dice)
        self.shift.wait(self.luck.choice((1, 4, 6, 16, 21, 61)))

    @rule(dice=DICE)
    def tend_the_desk(self, dice):
        wishes, shift = self.roll(dice), self.shift
        for condition in shift.line.conditions:
            shift.do(conditions.end_condition, row_id=condition.id, body={"reason": "Kit Vale says that it is gone"})
        if wishes.maybe(0.1):
            shift.add(conditions.record_condition, kind="obstruction", **between("1", *[wishes.place()] * 2))
        elif wishes.maybe(0.08):
            stop = shift.add(conditions.stop_line, reason="Smoke")
            self.ask(wishes.anything(), wishes)
            shift.do(conditions.lift_stop, row_id=stop.id, body={"reason": "All is well"})
        elif wishes.maybe(0.6):
            shift.hand_over(meanwhile=lambda: wishes.maybe(0.3) and self.change_blocks(dice))

    @precondition(lambda self: len(self.shift.line.holding) >= 2)
    @rule(dice=DICE)
    def end_everything(self, dice):
        """No state is a dead end."""
        wishes = self.roll(dice)
        if wishes.maybe(0.5):
            for _ in range(MOST_OPEN):
                for authority in self.shift.line.authorities:
                    self.end(authority.id, wishes)
            assert [authority.id for authority in self.shift.line.authorities] == [], "These have no way to end"
            self.reached["lines wound down"] += 1


def work_the_line(book, reached, *, steps, start):
    """Runs one seed after another, from `start`, until that many steps have been checked."""
    goal = reached["steps"] + steps
    # A failure prints the shift's story, which says more than a shrunken list of dice would.
    options = settings(max_examples=max(2, int(steps / 200)), stateful_step_count=25, phases=[Phase.generate])
    while reached["steps"] < goal:
        start += 1
        run_state_machine_as_test(seed(start)(lambda start=start: Railroad(book, reached, start)), settings=options)
