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
        items = self._operate(item) if kind == "operate" else [item]
        may_name_one = kind != "operate" or self.book == "septa"
        if kind in MAY_FOLLOW and may_name_one and near and self.chance(0.5):
            items[0]["behind"] = other
        return items

    def _free_train(self):
        return self.dice.choice([train for train in TRAINS if not self.ground.runs_of(train)] or TRAINS)

    def _whose_and_where(self, kind):
        held = [run for run in self.desk.recorded if self.ground.is_held(run.train)]
        if kind == "assist" and held:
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
        item["both_directions"] = self.chance(0.25)
        if self.book == "cfrc":
            return self._warrant(item | {"locomotive": "7"})
        if self.book == "septa" or self.chance(0.5):
            train = item.pop("train")
            item["equipment"] = train if train in TRACK_CARS else self.dice.choice(TRACK_CARS)
            item |= {"line_clear": True} if self.book == "septa" and self.chance(0.2) else {}
        return [item]

    def _warrant(self, item):
        waiting = [one for form in self.ground.open_forms for one in form.items() if one.get("jointly_with")]
        if waiting and self.chance(0.6):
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
