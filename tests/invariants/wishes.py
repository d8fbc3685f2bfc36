"""What people ask for: crowded onto a few miles, and often aimed at track that somebody else holds."""

from datetime import timedelta

from tests.scene import between

STRETCHES = ([1, 2, 3, 5], [6, 7.5, 9, 11], [11, 12, 13, 14])
POLES = [f"Pole {n}" for n in (22, 24, 26, 28, 32, 34, 38)]
TRAINS, CARS = ("101", "202", "303"), ("TC 1", "TC 2")
QPES, OPERATORS = ("fay", "gus", "hal"), ("lou", "max")
FOR_TRAINS = ("pass_stop_signal", "reverse_move", "enter_non_signaled", "absolute_block", "assist")
MOVING = (*FOR_TRAINS, "operate", "against_current", "right_over")

ON_OFFER = {  # each form and kind of item, the commoner ones more than once
    "septa": "foul_time:foul_time " * 2
    + "form_w:operate form_w:out_of_service " * 3
    + "form_w:work_zone form_w:work_zone form_w:speed_restriction form_w:non_signaled "
    "location_control:location_control permission:pass_stop_signal permission:reverse_move permission:absolute_block",
    "gcrta": "work_zone:single_track work_zone:total_shutdown "
    * 3
    + "work_zone:moving_inspection work_zone:one_track work_zone:two_track work_zone:single_track_emergency "
    "work_zone:line_car work_zone:piggyback slow_order:speed_restriction permission:enter_non_signaled",
    "cfrc": "ec1:occupy ec1:operate "
    * 5
    + "ec1:out_of_service ec1:speed_restriction working_limits:working_limits blue_signal:blue_signal "
    "local_control:local_control permission:assist permission:pass_stop_signal",
    "lirr": "foul_time:foul_time form_l:operate form_l:out_of_service "
    * 2
    + "form_l:against_current form_l:right_over form_l:assist form_l:pass_stop_signal form_l:speed_restriction "
    "permission:reverse_move",
}


def limits_of(item):
    return between(item["track"], item["from"], item["to"])


def mover_of(item):
    return item.get("train") or item.get("equipment")


def _as_asked_for(item):
    times = () if item["kind"] == "working_limits" else ("starts_at", "ends_at")
    return {field: it for field, it in item.items() if field not in ("from_mp", "to_mp", "cancelled", *times)}


class Wishes:
    def __init__(self, book, mileposts, luck, now):
        self.book, self.mileposts, self.luck, self.now = book, mileposts, luck, now

    def maybe(self, chance):
        return self.luck.random() < chance

    def place(self):
        return f"MP {self.luck.choice(self.mileposts)}"

    def limits(self):
        return between(self.luck.choice("12"), *(f"MP {mp}" for mp in self.luck.sample(self.mileposts, 2)))

    def _limits_for(self, kind):
        track = self.luck.choice("12")
        if kind in ("moving_inspection", "one_track", "two_track", "piggyback"):
            return between(track, *self.luck.sample(POLES, 2))
        if kind in ("single_track", "total_shutdown"):
            return between(track, *(("X3", "X4") if self.mileposts[0] > 10 else ("X1", "X2")))
        fixed = {"work_zone": ("MP 1", "MP 5"), "local_control": ("MP 0.5", "MP 5.5")}
        return between(track, *fixed[kind]) if kind in fixed else self.limits()

    def item(self, kind, where=None):
        luck, where = self.luck, where or self._limits_for(kind)
        train, other = luck.sample(TRAINS, 2)
        minutes, both = {"minutes": luck.choice((5, 20, 60))}, {"both_directions": self.maybe(0.3)}
        movers = {
            "septa": {"equipment": luck.choice(CARS), "line_clear": self.maybe(0.1)},
            "cfrc": {"train": train, "locomotive": "7", **({"jointly_with": other} if both["both_directions"] else {})},
            "lirr": luck.choice(({"train": train}, {"equipment": luck.choice(CARS)})),
        }
        hours = {"starts_at": self.now.isoformat(), "ends_at": (self.now + timedelta(hours=1)).isoformat()}
        terms = {
            "operate": both | movers.get(self.book, {}),
            "occupy": {**minutes, **both, "enter_at": where["from"]},
            "out_of_service": {"unattended": self.maybe(0.4)} if self.book == "septa" else {},
            "work_zone": {"work_from": "MP 2.9", "work_to": "MP 3", "switches_by_dispatcher": self.maybe(0.5)},
            "speed_restriction": {"mph": 15},
            "absolute_block": {"train": train, "cause": "may_not_shunt"},
            "assist": {"train": train, "standing_train": other},
            "right_over": {"train": train, "over": other},
            "moving_inspection": {"inspectors": 2, "flaggers": 1},
            "working_limits": hours,
            "local_control": {"control_point": "Dale", **minutes},
            **dict.fromkeys(("foul_time", "one_track", "total_shutdown"), minutes),
        }
        return {"kind": kind, **where, **terms.get(kind, {"train": train} if kind in MOVING else {})}

    def request(self, form, *items, **more):
        kind = items[0]["kind"]
        if kind in ("two_track", "total_shutdown"):
            items = [{**items[0], "track": track} for track in "12"]
        is_for_a_train = all(item.get("train") for item in items)
        several = form in ("form_w", "ec1", "form_l") and self.maybe(0.25)
        return {
            "form": form,
            "items": list(items),
            "addressees": self.luck.sample(OPERATORS if is_for_a_train else QPES, 1 + several),
            "with_adjacent": form == "form_w" and self.maybe(0.85),
            **({"via": "ned"} if self.book == "lirr" and form != "permission" else {}),
            **({"emergency": "Broken rail"} if self.maybe(0.8) else {}),
            **more,
        }

    def anything(self, where=None, **more):
        offers = [offer.split(":") for offer in ON_OFFER[self.book].split()]
        form, kind = self.luck.choice(offers)
        second = self.luck.choice([kind for same, kind in offers if same == form])
        further = [self.item(second)] if form in ("form_w", "ec1", "form_l") and self.maybe(0.2) else []
        return self.request(form, self.item(kind, where), *further, **more)

    def for_a_movement(self, name, where, **terms):
        form = {"septa": "form_w", "cfrc": "ec1", "lirr": "form_l"}.get(self.book)
        if form is None or (self.book == "septa" and name not in CARS):
            return self.request("permission", {"kind": "pass_stop_signal", **where, "train": name, **terms})
        named = {"equipment" if name in CARS and self.book != "cfrc" else "train": name}
        engine = {"locomotive": "7"} if self.book == "cfrc" else {}
        return self.request(form, {"kind": "operate", **where, **named, **engine, **terms})

    def aimed_at(self, held):
        """A request for track that is held: under each rule that shares it, and by each near miss of one."""
        luck, item = self.luck, self.luck.choice(held["items"])
        where, mover = limits_of(item), mover_of(item)
        back = between(where["track"], where["to"], where["from"])
        same = [_as_asked_for(one) for one in held["items"]]
        renewal = self.request(held["form"], *same, replaces=held["id"], parent=held["parent"])
        wishes = [renewal, self.anything(where, replaces=held["id"]), self.anything(where)]
        named = [item.get(field) for field in ("behind", "stopped_train", "standing_train")]
        names = [it["train"] if isinstance(it, dict) else it for it in named if it]
        names += [occupant["train"] for occupant in held["occupants"] if occupant["train"]]
        wishes += [self.for_a_movement(name, way) for name in names for way in (where, where, back)]
        another = luck.choice([name for name in (CARS if self.book == "septa" else TRAINS) if name != mover])
        if mover and self.book in ("septa", "gcrta"):
            wishes += [self.for_a_movement(another, way, behind=mover) for way in (where, where, where, back)]
        if mover and self.book in ("cfrc", "lirr"):
            assist = {"kind": "assist", **back, "train": another, "standing_train": mover}
            wishes += [self.request("permission" if self.book == "cfrc" else "form_l", assist)] * 2
        if mover and self.book == "cfrc":
            for field in ("behind", "behind", "stopped_train"):
                worker = self.item("occupy", where) | {field: {"train": mover, "locomotive": "7"}}
                wishes.append(self.request("ec1", worker))
            if partner := item.get("jointly_with"):
                wishes += [self.for_a_movement(partner, where, both_directions=True, jointly_with=mover)] * 6
        if self.book == "cfrc" and not mover:
            through = self.item(luck.choice(("occupy", "operate")), where) | {"through_overdue": held["id"]}
            wishes += [self.request("ec1", through)] * (8 if held["overdue"] else 1)
        if item["kind"] in ("single_track", "total_shutdown"):
            inside = ("Pole 112", "Pole 114") if where["from"] == "X3" else luck.sample(POLES, 2)
            piggyback = self.item("piggyback", between(where["track"], *inside))
            wishes += [self.request("work_zone", piggyback, parent=held["id"])] * 5
        return luck.choice(wishes)
