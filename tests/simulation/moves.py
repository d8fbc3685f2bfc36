"""Random authorities to move. Many are given to a train that has some track already, or toward another's."""

from tests.simulation.layouts import TRACK_CARS, TRAINS, limits, milepost_of, named
from tests.simulation.track import HEADINGS, heading_of

PERMISSIONS = "pass_stop_signal reverse_move enter_non_signaled absolute_block"
MOVES = (*PERMISSIONS.split(), "operate", "against_current", "right_over", "assist")
MAY_FOLLOW = ("pass_stop_signal", "enter_non_signaled", "operate")


class Moves:
    def __init__(self, desk):
        self.desk, self.ground, self.book = desk, desk.ground, desk.layout.book
        self.dice, self.chance = desk.dice, desk.chance

    def items(self, kind):
        item = self._whose_and_where(kind)
        others = [run for run in self.ground.runs if run.train != item["train"]]
        near = [run for run in others if run.track == item["track"]] or others
        other = self.dice.choice(near).train if near else "105"
        extras = {"absolute_block": {"cause": "not_equipped"}, "right_over": {"over": other}}
        item = (extras | {"assist": {"standing_train": other}}).get(kind, {}) | item
        if kind in MAY_FOLLOW and near and self.chance(0.2):
            item.setdefault("behind", other)
        return self._operate(item) if kind == "operate" else [item]

    def is_called_for(self, kind):
        """A train stands that might be assisted, or one is waiting for its partner."""
        return bool(self._held() if kind == "assist" else kind == "operate" and self._without_a_partner())

    def _held(self):
        return [run for run in self.desk.recorded if self.ground.is_held(run.train)]

    def _without_a_partner(self):
        items = [item for form in self.ground.open_forms for item in form.items() if item.get("jointly_with")]
        return items if len(items) == 1 else []

    def _behind_another(self):
        run = self.dice.choice(self.ground.runs)
        origins = [run.rear, *self.desk.marks_beyond(run.rear, -run.heading)[:3]]
        targets = self.desk.marks_beyond(run.rear, run.heading)[:4] or [run.rear]
        return limits(run.track, self.dice.choice(origins), self.dice.choice(targets)) | {"behind": run.train}

    def _free_train(self):
        return self.dice.choice([train for train in TRAINS if not self.ground.runs_of(train)] or TRAINS)

    def _whose_and_where(self, kind):
        if kind in MAY_FOLLOW and self.ground.runs and self.chance(0.4):
            return self._behind_another() | {"train": self._free_train()}
        if kind == "assist" and (held := self._held()):
            run, heading = self.dice.choice(held), self.dice.choice(list(HEADINGS))
            origins, targets = (self.desk.marks_beyond(run.rear, way * heading)[:3] for way in (-1, 1))
            if origins:
                where = limits(run.track, self.dice.choice(origins), self.dice.choice([run.rear, *targets]))
                return where | {"train": self._free_train(), "standing_train": run.train}
        runs = [*self.desk.recorded, *self.ground.sent.values()]
        if runs and self.chance(0.45):
            run = self.dice.choice(runs)
            origin = run.rear if kind == "reverse_move" else self.dice.choice([run.rear, run.cleared_to])
            if onward := self.desk.marks_beyond(origin, -run.heading if kind == "reverse_move" else run.heading):
                return limits(run.track, origin, self.dice.choice(onward[:8])) | {"train": run.train}
        way = self.desk.a_way_to_another() if self.chance(0.5) else self.desk.a_way()
        return limits(*way) | {"train": self._free_train()}

    def _operate(self, item):
        item["both_directions"] = self.chance(0.1 if "behind" in item else 0.3)
        if self.book != "septa":  # the only book whose form names the train ahead
            item.pop("behind", None)
        if self.book == "cfrc":
            return self._warrant(item | {"locomotive": "7"})
        if self.book == "septa" or self.chance(0.5):
            train = item.pop("train")
            item["equipment"] = train if train in TRACK_CARS else self.dice.choice(TRACK_CARS)
            item |= {"line_clear": True} if self.book == "septa" and self.chance(0.2) else {}
        return [item]

    def _warrant(self, item):
        if (waiting := self._without_a_partner()) and self.chance(0.8):
            first = self.dice.choice(waiting)
            partner = {"train": first["jointly_with"], "jointly_with": first["train"], "both_directions": True}
            return [item | partner | {field: first[field] for field in ("track", "from", "to")}]
        if item["both_directions"]:
            partner = self.dice.choice([train for train in TRAINS if train != item["train"]])
            return [item | ({"jointly_with": partner} if self.chance(0.6) else {})]
        origin, target = milepost_of(item["from"]), milepost_of(item["to"])
        onward = self.desk.marks_beyond(target, heading_of(origin, target))[:6]
        if onward and self.chance(0.35):  # lines 1A and 1B
            return [item, item | {"from": item["to"], "to": named(self.dice.choice(onward))}]
        return [item]
