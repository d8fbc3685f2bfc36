"""The dispatcher's random wishes for trains, blocks and the clock. Whatever is reported is made true on the ground."""

from datetime import timedelta

from tests.simulation import deeds
from tests.simulation.ground import Block, Run
from tests.simulation.layouts import FOREMEN, MARKS, TRAINS, WORKERS, limits, named
from tests.simulation.scripts import OUT_OF_SERVICE, PEOPLE, SPEED, Statement
from tests.simulation.track import HEADINGS, Span, heading_of, is_beyond, stops_into

STRAYS = ("901", "902", "903")
"""Trains that the desk knows of only by stopping them."""
RUSH_HOUR = 3
"""The traffic of a round that is mostly about trains, and their authorities to move."""
ON_THE_GROUND = ("plate", "barricade", "flagperson", "portable_stop_signal", "temporary_block_station")


class Desk:
    def __init__(self, radio):
        self.radio, self.ground, self.layout, self.dice = radio, radio.ground, radio.ground.layout, radio.dice
        self.traffic = self.dice.choice([0.3, 1, 1, 2, RUSH_HOUR])
        self.is_rush_hour = self.traffic == RUSH_HOUR
        self.to_undo = []

    def wishes(self):
        """Each with its weight."""
        trains = bool(self.recorded)
        # Trains matter most once somebody may be out on the track.
        traffic = self.traffic * (1 + any(form.is_at_work and form.shown["briefing"] for form in self.ground.forms))
        is_announcing = self.layout.book in ("gcrta", "cfrc")
        return [
            (self.record_train, 5 * traffic if len(self.recorded) < 3 else 0),
            (self.clear_train_further, 2 * traffic * trains),
            (self.report_train, 6 * trains),
            (self.clear_train, 3 * trains),
            (self.hold_train, 2 * trains),
            (self.lift_hold, 4 * any(self.ground.holds.values())),
            (self.take_repeats, (6 if is_announcing else 3) * trains),
            (self.block_somewhere, 1.5),
            (self.hold_by_voice, 1 + trains),
            (self.remove_block, 4 * bool(self.ground.blocks)),
            (self.let_time_pass, 0.8),
            (self.record_something_else, 1),
            (self.undo_something, 3 * len(self.to_undo)),
        ]

    def chance(self, odds):
        return self.dice.random() < odds

    def sign_on(self):
        self.radio.post("sign-on", f"/desks/{self.radio.line}/sign-on", {})

    # Places

    def anywhere(self):
        first = self.dice.randrange(1, len(MARKS) - 2)
        last = min(first + self.dice.randint(1, 5), len(MARKS) - 1)
        return Span(self.dice.choice(self.layout.tracks), MARKS[first], MARKS[last])

    def where_the_work_is(self):
        spans = [span for form in self.ground.open_forms for span in form.spans()]
        return self.dice.choice(spans) if spans and self.chance(0.8) else self.anywhere()

    def marks_beyond(self, milepost, heading):
        """The nearest first."""
        return [mark for mark in MARKS[::heading] if is_beyond(mark, milepost, heading)]

    def part_of(self, span):
        marks = [mark for mark in MARKS if span.low <= mark <= span.high]
        return Span.between(span.track, *self.dice.sample(marks, 2)) if len(marks) > 1 else span

    def a_way(self):
        """A track, and two places on it in the order in which a train would pass them."""
        span = self.where_the_work_is()
        heading = self.dice.choice(self.layout.headings(span.track) if self.chance(0.9) else list(HEADINGS))
        origin = self.dice.choice([span.near_end(heading), *self.marks_beyond(span.far_end(heading), -heading)[:9]])
        if self.chance(0.15):
            origin = self.dice.choice(MARKS[::heading][:-1])
        return span.track, origin, self.dice.choice(self.marks_beyond(origin, heading)[: self.dice.choice([2, 4, 12])])

    def a_way_to_another(self):
        """Onto the track that some train has, from ahead of it or from behind."""
        if not self.ground.runs:
            return self.a_way()
        span, heading = self.dice.choice(self.ground.runs).span, self.dice.choice(list(HEADINGS))
        origin = self.dice.choice([span.near_end(heading), *self.marks_beyond(span.near_end(heading), -heading)[:3]])
        targets = self.marks_beyond(span.near_end(heading), heading)[:4]
        return (span.track, origin, self.dice.choice(targets)) if targets else self.a_way()

    # Trains

    @property
    def recorded(self):
        return [run for run in self.ground.trains.values() if run.movements]

    def record_train(self):
        """A train that has been admitted or sent somewhere is most often recorded going there."""
        expected = [(run.train, run.track, run.rear, run.cleared_to) for run in self.ground.sent.values()]
        for one in self.ground.admissions:
            heading = self.dice.choice(self.layout.headings(one.span.track))
            expected.append((one.train, one.span.track, one.span.near_end(heading), one.span.far_end(heading)))
        expected = [way for way in expected if way[0] not in self.ground.trains and way[2] != way[3]]
        free = [train for train in TRAINS if not self.ground.runs_of(train)]
        if expected and self.chance(0.7):
            self._record(*self.dice.choice(expected))
        elif free:
            self._record(self.dice.choice(free), *(self.a_way_to_another() if self.chance(0.3) else self.a_way()))

    def clear_train_further(self):
        run = self.dice.choice(self.recorded)
        if onward := self.marks_beyond(run.cleared_to, run.heading):
            self._record(run.train, run.track, run.cleared_to, self.dice.choice(onward[:6]))

    def _record(self, train, track, origin, target):
        seen = self.chance(0.15)
        body = {"train": train, **limits(track, origin, target), **({"observed": True} if seen else {})}
        if movement := self.radio.add("record-train", "movements", **body):
            heading = heading_of(origin, target)
            run = self.ground.trains.setdefault(train, Run(train, "recorded", track, heading, origin, origin, target))
            run.cleared_to, run.movements[movement["id"]] = target, Span.between(track, origin, target)
            if seen:
                run.sightings.add(movement["id"])
                self.ground.move_past(run, origin)
                run.seen_on = run.movements[movement["id"]]
                run.front = run.front if self.ground.is_held(train) else target
            self.radio.check()

    def _about_train(self, verb, run, movement, **body):
        about = f"{run.train} ({run.movements[movement]})"
        return self.radio.post(f"{verb}-train", f"/movements/{movement}/{verb}", body, about=about)

    def report_train(self):
        run = self.dice.choice(self.recorded)
        movement, span = next(iter(run.movements.items()))
        if places := [mark for mark in self.marks_beyond(run.rear, run.heading) if span.low < mark < span.high]:
            at = self.dice.choice(places)
            if self._about_train("report", run, movement, at=named(at)):
                self.ground.move_past(run, at)
                self.radio.check()

    def clear_train(self, run=None):
        run = run or self.dice.choice(self.recorded)
        movement, span = next(iter(run.movements.items()))
        if self._about_train("clear", run, movement):
            self.ground.move_past(run, span.far_end(run.heading))
            self.ground.let_go(run.train, ("movement", movement))
            del run.movements[movement]
            if not run.movements:  # it has left the line
                del self.ground.trains[run.train]
                self.ground.holds.pop(run.train, None)
            self.radio.check()

    def _stopping_places(self, run):
        if self.ground.is_held(run.train):
            return [run.rear]
        return [mark for mark in MARKS if run.span.low <= mark <= run.span.high]

    def hold_train(self, run=None):
        run = run or self.dice.choice(self.recorded)
        at = self.dice.choice(self._stopping_places(run))
        movement = next(number for number, span in run.movements.items() if span.low <= at <= span.high)
        if self._about_train("hold", run, movement, at=named(at)):
            self.ground.stop(run, at, ("movement", movement))
            self.radio.check()

    def lift_hold(self):
        for run in self.recorded:
            for movement in run.movements:
                hold = ("movement", movement)
                if hold in self.ground.holds.get(run.train, ()) and self._about_train("lift-hold", run, movement):
                    self.ground.let_go(run.train, hold)
                    self.radio.check()
                    return

    def take_repeats(self):
        owed = [(made, train) for made in self.radio.owed() for train in made["owed_by"]]
        if owed and self.radio.drill.has_briefings and self.chance(0.7):
            self._brief_train(self.dice.choice(owed)[1])
            return
        owed = [(made, train) for made, train in owed if made["authority"]]
        for made, train in self.dice.sample(owed, min(len(owed), 3)):
            path, body = f"/announcements/{made['id']}/repeat", {"train": train, "say": made["say"]}
            if self.radio.post("repeat-announcement", path, body, about=f"“{made['text']}”"):
                deeds.repeat_announcement(self.ground, train, made)
                self.radio.check()

    def _brief_train(self, train):
        heard = [made for made in self.radio.owed() if train in made["owed_by"] and self.chance(0.9)]
        body = {"train": train, "repeats": [{"announcement": made["id"], "say": made["say"]} for made in heard]}
        about = " ".join(f"“{made['text']}”" for made in heard)
        if heard and self.radio.post("tell-train", "/briefings", {"line": self.radio.line, **body}, about=about):
            for made in heard:
                deeds.repeat_announcement(self.ground, train, made)
            self.radio.check()

    # Blocks

    def block(self, span, kind):
        if kind == "verbal_hold":
            return self.hold_by_voice(span)
        if block := self.radio.add("block", "blocks", kind=kind, devices="as listed", **limits(*span)):
            stops = self.ground.signals_blocked_by(span, "a blocked signal") if kind == "blocking_device" else []
            for end in (span.low, span.high) if kind in ON_THE_GROUND else ():
                stops += stops_into(Span(span.track, end, end), f"a {kind}", is_the_desks=True)
            self.ground.blocks[block["id"]] = Block(kind, span, stops)
            self.radio.check()
        return None

    def block_somewhere(self):
        span = self.where_the_work_is()
        kind = self.dice.choice(["blocking_device", "blocking_device", "switch_block", *ON_THE_GROUND])
        self.block(self.part_of(span) if self.chance(0.3) else span, kind)

    def _train_to_stop(self, span):
        """One on record, or else a stray that is coming up to the span. Returns it, and where it stops."""
        on_the_track = [run for run in self.recorded if run.track == span.track]
        if on_the_track and self.chance(0.7):
            run = self.dice.choice(on_the_track)
            return run, self.dice.choice(self._stopping_places(run))
        heading = self.dice.choice(self.layout.headings(span.track))
        at = self.dice.choice([span.near_end(heading), *self.marks_beyond(span.near_end(heading), -heading)[:5]])
        in_use = {block.train for block in self.ground.blocks.values()}
        name = next((name for name in STRAYS if name not in in_use), None)
        return name and Run(name, "stopped", span.track, heading, at, at, at), at

    def hold_by_voice(self, span=None):
        span = span or self.where_the_work_is()
        run, at = self._train_to_stop(span)
        if not run:
            return
        at_once = self.chance(0.8)
        body = {"kind": "verbal_hold", "devices": "by radio", "train": run.train, **limits(*span)}
        if hold := self.radio.add("block", "blocks", **body, **({"stopped_at": named(at)} if at_once else {})):
            self.ground.blocks[hold["id"]] = Block("verbal_hold", span, [], run.train)
            if not at_once:
                self.radio.check()
                path = f"/blocks/{hold['id']}/confirm-stopped"
                if self.chance(0.3) or not self.radio.post("confirm-stopped", path, {"at": named(at)}):
                    return
            self.ground.stop(self.ground.trains.setdefault(run.train, run), at, ("block", hold["id"]))
            self.radio.check()

    def remove_block(self):
        number, block = self.dice.choice(list(self.ground.blocks.items()))
        about = " ".join(filter(None, [block.kind, block.train, f"({block.span})"]))
        if self.radio.post("remove-block", f"/blocks/{number}/remove", {}, about=about):
            del self.ground.blocks[number]
            self.ground.let_go(block.train, ("block", number))
            self.radio.check()

    # What moves no train, but might change what people are told

    def let_time_pass(self):
        minutes = self.dice.choice([5, 16, 31])
        if self.radio.post("wait", "/drill/clock", {"advance_seconds": minutes * 60}):
            self.radio.now += timedelta(minutes=minutes)
            self.radio.check()

    def record_something_else(self):
        span, forms = self.where_the_work_is(), self.ground.open_forms
        where = limits(*span)
        condition = {"kind": self.dice.choice(["obstruction", "speed", "rough_track", "out_of_service"]), "mph": 10}
        lone = {"employee": self.dice.choice(FOREMEN), "method": "lone_worker", "work": "inspection", "minutes": 30}
        challenge = {"concern": "Sight", "challenger": WORKERS[0], "authority": forms[-1].id if forms else None}
        resolved = {"finding": "Checked", "outcome": "protection_complies", "challenger_agrees": True}
        what, body, ending, last_word = self.dice.choice(
            [
                ("condition", condition | where, "end", {"reason": "Mended"}),
                ("condition", condition | where, "end", {"reason": "Mended"}),
                ("presence", lone | where, "clear", {}),
                ("challenge", challenge, "resolve", resolved),
                ("emergency-stop", {"reason": "Smoke"}, "lift", {"reason": "All is well"}),
            ]
        )
        if made := self.radio.add(what, f"{what}s", **body):
            path = f"/{what}s/{made['id']}/{ending}"
            self.to_undo.append((f"{ending}-{what}", path, last_word))
            if body.get("kind") == "speed":
                self.ground.conditions[path] = Statement(SPEED, span, body["mph"])
            elif body.get("kind") == "out_of_service":
                self.ground.conditions[path] = Statement(OUT_OF_SERVICE, span)
            elif what == "presence":
                self.ground.conditions[path] = Statement(PEOPLE, span)
            self.radio.check()

    def undo_something(self):
        step, path, body = self.to_undo.pop(self.dice.randrange(len(self.to_undo)))
        if self.radio.post(step, path, body):
            self.ground.conditions.pop(path, None)
            self.radio.check()
