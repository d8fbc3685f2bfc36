"""Random requests, for every kind of item in each book. Most are sensible, so that many are granted."""

from datetime import timedelta
from math import ceil, floor

from tests.simulation.forms import NOTICES
from tests.simulation.layouts import BLOCK_OPERATOR, CROSSING, CROSSOVERS, FOREMEN, OPERATORS, POLES, limits, named
from tests.simulation.moves import MOVES, PERMISSIONS, Moves
from tests.simulation.track import EAST, WEST, Span

FORMS = {  # book: form: its kinds of item
    "septa": {
        "foul_time": "foul_time",
        "location_control": "location_control",
        "form_w": "out_of_service work_zone operate speed_restriction non_signaled temporary_block_station "
        "train_control_out crossing_out instruction",
        "permission": PERMISSIONS,
    },
    "gcrta": {
        "work_zone": "moving_inspection one_track two_track single_track single_track_emergency line_car "
        "total_shutdown piggyback",
        "slow_order": "speed_restriction",
        "permission": PERMISSIONS,
    },
    "cfrc": {
        "ec1": "occupy operate out_of_service speed_restriction crossing_out instruction",
        "working_limits": "working_limits",
        "local_control": "local_control",
        "blue_signal": "blue_signal",
        "permission": f"{PERMISSIONS} assist",
    },
    "lirr": {
        "foul_time": "foul_time",
        "form_l": "out_of_service operate against_current right_over assist pass_stop_signal speed_restriction "
        "instruction",
        "permission": "reverse_move enter_non_signaled absolute_block",
    },
}
WEIGHTS = {"occupy": 14, "operate": 3, "blue_signal": 3, "local_control": 3} | dict.fromkeys(
    ("foul_time", "out_of_service", "work_zone", "working_limits", "single_track", "total_shutdown"), 9
)
LIMITED_BY = {"moving_inspection": POLES, "one_track": POLES, "two_track": POLES, "single_track": CROSSOVERS}
MAY_NAME_TWO_PLACES = ("out_of_service", "work_zone", "occupy")
TAKE_PIGGYBACKS = ("single_track", "total_shutdown")
TAKE_OVER_TRAINS = ("out_of_service", "blue_signal", "line_car", *TAKE_PIGGYBACKS)


class Requests:
    def __init__(self, radio, desk):
        self.radio, self.desk, self.moves = radio, desk, Moves(desk)
        self.ground, self.layout, self.dice, self.chance = radio.ground, desk.layout, radio.dice, desk.chance

    def any(self):
        if self._primaries() and self.chance(0.6):
            return self.of_kind("work_zone", "piggyback")
        choices = [(form, kind) for form, kinds in FORMS[self.layout.book].items() for kind in kinds.split()]
        form, kind = self.dice.choices(choices, [self._weight(kind) for _, kind in choices])[0]
        return self.of_kind(form, kind)

    def _weight(self, kind):
        if kind == "piggyback" or (kind in ("two_track", "single_track") and len(self.layout.tracks) == 1):
            return 0
        if kind == "local_control" and len(self.layout.signals) < 3:
            return 0
        if kind in MOVES:
            weight = 0.5 if self.layout.book == "lirr" else WEIGHTS.get(kind, 1)  # which has eight kinds of move
            return weight * (8 if self.desk.is_rush_hour else 1) * (5 if self.moves.is_called_for(kind) else 1)
        if kind == "non_signaled" and self.desk.is_rush_hour:
            return 8
        return 0.5 if kind in NOTICES else WEIGHTS.get(kind, 5)

    def _primaries(self):
        return [form for form in self.ground.forms if form.is_acted_on and form.kind in TAKE_PIGGYBACKS]

    def of_kind(self, form, kind, span=None):
        request = {"form": form, "addressees": [self.dice.choice(OPERATORS if kind in MOVES else FOREMEN)]}
        if self.layout.book == "lirr" and form != "permission":
            request["via"] = BLOCK_OPERATOR
        span = span or (self.desk.where_the_work_is() if self.chance(0.25) else self.desk.anywhere())
        if (form, kind) == ("ec1", "out_of_service") and self.chance(0.9):
            span = Span(span.track, floor(span.low), ceil(span.high))
        if kind in MOVES:
            items = self._move(kind)
            request |= {"emergency": "A stalled train"} if "behind" in items[0] and self.chance(0.8) else {}
        elif kind in NOTICES:
            items = [self._notice(kind, span)]
        elif self.layout.book == "gcrta":
            items = self._zone(kind, span, request)
        else:
            items = self._work(kind, span, request)
        if kind in MAY_NAME_TWO_PLACES and self.chance(0.12):
            items += self._work(kind, self.desk.anywhere(), request)
        request["items"] = [{"kind": kind, **item} for item in items]
        if form == "form_w" and kind == "out_of_service" and self.chance(0.1):
            request["items"] += self._move("operate")
        if form in ("form_w", "ec1", "form_l") and self.chance(0.12):
            request["items"].append({"kind": "instruction", "text": "Sound the horn"})
            request["addressees"].append(self.dice.choice([one for one in FOREMEN if one != request["addressees"][0]]))
        if kind not in (*MOVES, *NOTICES) and self.chance(0.4):
            self._take_over(kind, request)
        return request

    def replacement(self, old):
        """The same again, for more time or a relief, or else the same kind of thing over other limits."""
        request = {key: part for key, part in old.request.items() if key not in ("takes_over", "replaces")}
        if old.spans() and self.chance(0.4):
            span = old.spans()[0]
            wider = [self.desk.marks_beyond(span.far_end(way), way)[:2] or [span.far_end(way)] for way in (WEST, EAST)]
            moved = Span(span.track, *map(self.dice.choice, wider)) if self.chance(0.6) else self.desk.part_of(span)
            kind = old.kind
            if old.shown["form"] == "work_zone" and self.chance(0.4):
                kind = self.dice.choice(["one_track", "single_track_emergency", "total_shutdown"])
            request = self.of_kind(old.shown["form"], kind, moved)
        if old.kind not in MOVES:
            request["addressees"] = [self.dice.choice(FOREMEN)]
        if old.taken_over and self.chance(0.7):
            request["takes_over"] = {"trains": old.taken_over}
        return request | {"replaces": old.id}

    def _take_over(self, kind, request):
        track = request["items"][0]["track"]
        trains = [run.train for run in self.desk.recorded if run.track == track] if kind in TAKE_OVER_TRAINS else []
        if trains:
            request["takes_over"] = {"trains": [self.dice.choice(trains)]}
        elif kind in TAKE_OVER_TRAINS and any(form.state == "closed" for form in self.ground.forms):
            left = [one for one in self.radio.listed("conditions") if one["track"] == track and one["kind"] != "speed"]
            if left:
                request["takes_over"] = {"conditions": [left[0]["id"]]}

    def _notice(self, kind, span):
        if kind == "temporary_block_station":
            return {"at": named(self.dice.choice([span.low, span.high]))}
        special = {"crossing_out": {"at": CROSSING}, "instruction": {"text": "Sound the horn"}}
        return special.get(kind) or limits(*span) | ({"mph": 15} if kind == "speed_restriction" else {})

    def _move(self, kind):
        overdue = self._through_overdue() if (self.layout.book, kind) == ("cfrc", "operate") else {}
        return [{"kind": kind, **item, **overdue} for item in self.moves.items(kind)]

    def _through_overdue(self):
        overdue = [form for form in self.ground.open_forms if form.shown["overdue"]]
        return {"through_overdue": overdue[0].id} if overdue and self.chance(0.6) else {}

    def _minutes(self):
        return self.dice.choice([20, 60, 120])

    def _work(self, kind, span, request):
        item = limits(*span)
        if kind == "foul_time":
            return [item | {"minutes": self._minutes()}]
        if kind == "occupy":
            return [self._occupy(span, request)]
        if kind == "working_limits":
            starts = self.radio.now + timedelta(minutes=self.dice.choice([0, 0, 0, 10]))
            ends = starts + timedelta(minutes=self._minutes())
            request["emergency"] = "Broken rail"
            return [item | {"starts_at": starts.isoformat(), "ends_at": ends.isoformat()}]
        if kind == "local_control":
            east = 9.0 if len(self.layout.signals) > 3 else 5.2
            return [limits(span.track, 1.2, east) | {"control_point": "Dale", "minutes": self._minutes()}]
        if kind == "work_zone":
            area = Span(span.track, min(max(span.low, 0.5), 9.0), min(span.high, 9.5))
            item = limits(span.track, area.low - 0.5, area.high + 0.5)
            item |= {"work_from": named(area.low), "work_to": named(area.high)}
            item |= {"switches_by_dispatcher": True} if self.chance(0.2) else {}
        if request["form"] != "form_w":
            return [item]
        if kind == "out_of_service" and self.chance(0.05):
            return [item | {"unattended": True}]
        if self.chance(0.3):
            request["with_adjacent"] = True
            return [item]
        beside = item | {"adjacent": True}
        if kind == "work_zone" and self.chance(0.1):
            beside["work_to"] = named(area.low + 0.1)
        return [item, *(beside | {"track": track} for track in self.layout.beside(span.track))]

    def _occupy(self, span, request):
        origin, target = self.dice.sample([span.low, span.high], 2)
        item, track = {"minutes": self._minutes(), **self._through_overdue()}, span.track
        if self.desk.recorded and self.chance(0.6):
            run = self.dice.choice(self.desk.recorded)
            behind, ahead = (self.desk.marks_beyond(run.rear, way * run.heading)[:4] for way in (-1, 1))
            if behind and ahead:
                track, origin, target = run.track, self.dice.choice(behind), self.dice.choice([run.rear, *ahead])
                is_held = self.ground.is_held(run.train)
                item["stopped_train" if is_held else "behind"] = {"train": run.train, "locomotive": "7"}
                request |= {"emergency": "Broken rail"} if is_held else {}
        elif self.chance(0.3):
            item["both_directions"] = True
        return item | limits(track, origin, target) | {"enter_at": named(origin)}

    def _zone(self, kind, span, request):
        if kind == "piggyback" and self._primaries():
            primary = self.dice.choice(self._primaries())
            request["parent"], span = primary.id, self.desk.part_of(self.dice.choice(primary.spans()))
        item = limits(*span)
        if places := LIMITED_BY.get(kind):
            low = max((at for at in list(places)[:-1] if at <= span.low), default=min(places))
            high = min((at for at in places if at >= span.high and at > low), default=max(places))
            item = limits(span.track, low, high, places.get)
        item |= {"inspectors": 2, "flaggers": 1} if kind == "moving_inspection" else {}
        item |= {"power_off": True} if self.chance(0.4) else {}
        item |= {"minutes": self._minutes()} if self.chance(0.2) else {}
        tracks = self.layout.tracks if kind in ("two_track", "total_shutdown") else [span.track]
        return [item | {"track": track} for track in tracks]
