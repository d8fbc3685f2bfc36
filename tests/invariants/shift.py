"""The people on one line. They call the actions directly, slip now and then, and are checked after every call."""

from datetime import timedelta

from django.db import connection

from authorities.actions import blocks, desks, handovers
from authorities.actions.action import Proposed
from authorities.actions.steps import take_step
from authorities.actions.sweep import sweep
from authorities.actions.trainees import countersign
from authorities.line.state import LineState
from authorities.models import Authority
from authorities.rules.release_codes import code_for
from authorities.vocabulary.actor import Actor
from dispatch.api import authority_shape
from roadway.refusal import Refused
from tests.invariants.checker import Checker
from tests.invariants.wishes import CARS, QPES, TRAINS, limits_of, mover_of
from tests.railroad import CAST
from tests.scene import ALL_CLEAR

ACTORS = {who: Actor(who, f"{first} {last}", frozenset(roles.split(";"))) for who, first, last, _, roles, _ in CAST}
OFFICE = Actor("reader", "Reader", frozenset({"dispatcher", "supervisor"}))
"""Is shown every step that is open, whoever's it is."""


class Shift:
    def __init__(self, book, clock, now, reached):
        self.code, self.clock, self.now, self.reached = book.upper(), clock, now, reached
        self.checker, self.story = Checker(connection, self.code, now, reached), []
        self.line = LineState.load(self.code)
        self.do(desks.sign_on, "ada", desk=self.code, body={})

    @property
    def dispatcher(self):
        return self.line.dispatcher.id

    def do(self, action, by=None, *, knew_the_code=False, **arguments):
        """Returns what was made, or None if it was refused. Any other exception would have been a 500."""
        by, done, refused = by or self.dispatcher, None, False
        self.story.append(f"{by} {getattr(action, 'name', None) or action.__name__} {arguments}")
        try:
            done = action(actor=ACTORS[by], **arguments)
        except Proposed as proposed:
            done = proposed
        except Refused as refusal:
            refused, self.story[-1] = True, f"{self.story[-1]} REFUSED {refusal}"
        self.reached["steps"] += 1
        self.checker.check(self.now, by, refused=refused, knew_the_code=knew_the_code)
        if isinstance(done, Proposed):
            return self.do(countersign, row_id=done.proposal.id, body={})
        if done:
            self.line = done[0] if isinstance(done, list) else done.line
        return done and getattr(done, "result", done)

    def add(self, action, **body):
        return self.do(action, body={"line": self.code, **body})

    def wait(self, minutes):
        self.now += timedelta(minutes=minutes)
        self.story.append(f"{minutes} minutes pass")
        self.clock.move_to(self.now)
        sweep("celery")
        self.reached["steps"] += 1
        self.checker.check(self.now)
        self.line = LineState.load(self.code)

    def read(self, number):
        """An open authority as the API shows it."""
        authority = self.line.find(Authority, number)
        if authority is None:
            return None
        held = authority_shape.Authority.of(authority, self.line, OFFICE).model_dump(by_alias=True)
        # What was given on paper is recorded whatever the rules say, so the invariants are not claimed of it.
        return {**held, "next": [turn for turn in held["next"] if turn["step"] != "enter-from-paper"]}

    def protect(self, items, luck):
        for item in items:
            kinds = {"gcrta": ["plate"]}.get(
                self.line.book.name, ["blocking_device"] * 6 + ["verbal_hold", "barricade"]
            )
            kind = luck.choice(kinds)
            held = {"train": luck.choice(TRAINS), "stopped_at": "MP 0.2"} if kind == "verbal_hold" else {}
            self.add(blocks.apply_block, **limits_of(item), kind=kind, devices="4 sig", **held)

    def hand_over(self, meanwhile):
        relief = "ben" if self.dispatcher == "ada" else "ada"
        record = self.do(handovers.hand_over, desk=self.code, body={"to": relief})
        meanwhile()
        self.do(handovers.accept_handover, relief, handover_id=record.id, body={"confirm": list(dict(record.things))})

    def take(self, held, turn, wishes, *, slips=0.0):
        body = {"say": dict(turn["say"]), "confirm": turn["confirm"], **self._further_fields(held, turn, wishes)}
        by, must_be_refused, knew_the_code = turn["by"] or "sue", False, False
        if body["say"] and wishes.maybe(slips):
            field = wishes.luck.choice(list(body["say"]))
            body["say"][field], must_be_refused = wishes.luck.choice(("", f"{body['say'][field]}9")), True
        elif body["confirm"] and wishes.maybe(slips / 2):
            body["confirm"], must_be_refused = body["confirm"][1:], True
        elif wishes.maybe(slips / 2):
            by = wishes.luck.choice(("gus", "lou", "tam", "tam"))
        elif by not in (self.dispatcher, "sue") and wishes.maybe(slips * 3):
            by, body["heard_from"] = self.dispatcher, by
            if turn["step"] in ("report-clear", "suspend", "report-by"):
                right = code_for(self.line.find(Authority, held["id"]), held["holder"])
                knew_the_code = wishes.maybe(0.5)
                body["release_code"] = right if knew_the_code else wishes.luck.choice((None, "wrong"))
        done = self.do(
            take_step, by, knew_the_code=knew_the_code, authority_id=held["id"], step=turn["step"], body=body
        )
        assert not (done and must_be_refused), "A wrong repeat, or a fact left unconfirmed, was accepted"
        return done

    def _further_fields(self, held, turn, wishes):
        luck = wishes.luck
        number, item = luck.choice(list(enumerate(held["items"], start=1)))
        if "track" not in item:  # an instruction, which has no limits
            return {"reason": "Not now"} if turn["step"] in ("deny", "void") else {}
        switches = [{"name": name, "used": False} for name in held["switches"]]
        left = luck.choice(({}, {}, {}, {}, {"speed": 10}, {"left_occupied": "A tamper"}))
        report = {**ALL_CLEAR, **left, "switches": switches}
        guest = luck.choice(({"employee": "kit"}, {"train": luck.choice(TRAINS)}, *[{"equipment": CARS[0]}] * 2))
        inside = [occupant["id"] for occupant in held["occupants"] if not occupant["cleared_at"]]
        east = item["from_mp"] < item["to_mp"]
        post = luck.choice((item["from"], item["to"]))
        fields = {
            **{step: {"reason": "Not now"} for step in ("deny", "void", "call-off")},
            "report-clear": report,
            "suspend": {**report, "conditions": "Barricades at both ends"},
            "override": {**report, "reason": "No answer", "seen_clear_by": "A patrol"},
            "admit": guest | (limits_of(item) if wishes.maybe(0.8) else wishes.limits()),
            "clear-occupant": {"occupant": luck.choice(inside or [1])},
            "transfer": {"to": luck.choice(QPES)},
            "extend": {"minutes": 30},
            "report-by": {
                "item": number,
                "at": f"MP {round((item['from_mp'] + item['to_mp']) / 2, 1)}",
                "toward": "east" if east else "west",
                "switches": switches,
            },
            "change-direction": {"item": number, "direction": luck.choice(("east", "west", "both"))},
            "change-locomotive": {"locomotive": "8"},
            "cancel-line": {"item": number},
            "brief": {"workers": ["kit"]},
            "tender-on": {"at": post, "employee": "kit"},
            "tender-off": {"at": post},
            "pass-pilot-flag": {"flag": "1", "held_by": mover_of(item) or "Kit Vale"},
        }
        return fields.get(turn["step"], {})
