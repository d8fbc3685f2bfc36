"""Random particulars for a step: whom to admit, where to report by, and the like."""

from tests.simulation import deeds
from tests.simulation.forms import vehicle_of
from tests.simulation.layouts import FOREMEN, HAND_SWITCH, MARKS, TRACK_CARS, TRAINS, WORKERS, limits, named
from tests.simulation.track import HEADINGS, Span, heading_of, is_beyond

WITH_A_REASON = ("deny", "void", "call-off", "override", "enter-from-paper")
ALWAYS_THE_SAME = {
    "suspend": {"conditions": "A rail is out"},
    "override": {"seen_clear_by": "A roadmaster"},
    "extend": {"minutes": 30},
    "pass-pilot-flag": {"flag": "7", "held_by": "101"},
    "change-locomotive": {"locomotive": "8"},
    "change-instruction": {"text": "Ring the bell"},
    "report-contact": {"details": "Seen in the clear"},
}


class Particulars:
    def __init__(self, radio, desk):
        self.radio, self.desk = radio, desk
        self.ground, self.dice, self.chance = radio.ground, radio.dice, desk.chance

    def of(self, form, step):
        """Whatever the step needs besides its ticks and its repeat. None if it cannot honestly be taken."""
        body = {"reason": "As agreed"} if step in WITH_A_REASON else {}
        if step in deeds.GIVING_BACK:
            body |= {
                "speed": "normal" if self.chance(0.9) else 15,
                "left_occupied": "A tie crane" if form.kind == "out_of_service" and self.chance(0.1) else False,
                "switches": [{"name": name, "used": False} for name in form.shown["switches"]],
            }
        dice = self.dice
        match step:
            case "admit":
                return self._admission(form)
            case "report-by":
                return self._report_by(form)
            case "clear-occupant":
                return {"occupant": dice.choice(form.inside)["id"]} if form.inside else None
            case "brief":
                return {"workers": [dice.choice(WORKERS)] if self.chance(0.2) else []}
            case "transfer":
                return {"to": dice.choice([foreman for foreman in FOREMEN if foreman != form.holder])}
            case "enter-from-paper":
                times = dict.fromkeys(("issued_at", "effective_at"), self.radio.now.replace(second=0).isoformat())
                times |= {"released_at": times["issued_at"]} if self.chance(0.1) else {}
                return body | times | {"number": f"P{self.radio.steps}", "overlap_is_real": True}
            case "tender-on":
                return {"at": dice.choice(form.ends), "employee": dice.choice(WORKERS)}
            case "tender-off":
                return {"at": dice.choice(form.ends)}
            case "change-direction":
                return {"item": 1, "direction": dice.choice([*HEADINGS.values(), "both"])}
            case "cancel-line":
                return {"item": len(form.shown["items"])}
        return body | ALWAYS_THE_SAME.get(step, {})

    def _admission(self, form):
        span = self.dice.choice(form.spans())
        where = limits(*(self.desk.part_of(span) if self.chance(0.5) else span))
        if form.shown["form"] != "work_zone" and self.chance(0.9 if form.kind == "foul_time" else 0.4):
            return where | {"employee": self.dice.choice([one for one in FOREMEN if one != form.holder])}
        if form.kind == "occupy" or self.chance(0.35):
            who = {"equipment": self.dice.choice(TRACK_CARS)}
        else:
            near = [run.train for run in self.desk.recorded if run.track == span.track]
            who = {"train": self.dice.choice(near if near and self.chance(0.6) else TRAINS)}
        if any(one.train == vehicle_of(who) and one.span.overlaps(span) for one in self.ground.admissions):
            return None
        if "verdict" in form.shown and self.chance(0.35):
            return where | who | {"working": True}
        return where | who | ({"mph": 25} if self.chance(0.4) else {})

    def _report_by(self, form):
        lines = [line for line in enumerate(form.shown["items"], 1) if vehicle_of(line[1]) and not line[1]["cancelled"]]
        number, item = self.dice.choice(lines or [(1, form.shown["items"][0])])
        span, heading = Span.of(item), heading_of(item["from_mp"], item["to_mp"])
        places = [mark for mark in MARKS if span.low < mark < span.high]
        if run := self.ground.trains.get(vehicle_of(item)):  # a train reports by only where the desk has it going
            is_on_its_way = (run.track, run.heading) == (span.track, heading) and not item.get("both_directions")
            places = [mark for mark in places if is_on_its_way and is_beyond(run.cleared_to, mark, heading)]
        if not places:
            return None
        at = self.dice.choice(places)
        passed = form.shown["switches"] if is_beyond(at, HAND_SWITCH, heading) else []
        switches = [{"name": name, "used": False} for name in passed]
        toward = {"toward": HEADINGS[heading]} if item.get("both_directions") else {}
        return {"item": number, "at": named(at), "switches": switches, **toward}
