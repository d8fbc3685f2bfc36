"""An authority as the people on the railroad last saw it."""

from dataclasses import dataclass, field

from tests.simulation.track import Span

ENDED = ("closed", "void", "denied", "withdrawn")
ACTED_ON = ("announced", "authorized", "in_effect")
NOTICES = (
    "speed_restriction",
    "non_signaled",
    "temporary_block_station",
    "train_control_out",
    "crossing_out",
    "instruction",
    "do_not_move",
)


def vehicle_of(item):
    """The train or track car that an item sends, if any."""
    return None if item.get("kind") in NOTICES else item.get("train") or item.get("equipment")


@dataclass(eq=False)
class Form:
    name: str
    """Its name in the story, which is the same at every replay. Its id is not."""
    request: dict
    shown: dict
    replaces: "Form | None" = None
    offers: list = field(default_factory=list)
    """The steps that were open when the desk last looked."""
    looked_at: int | None = None
    """How many steps had been accepted by then."""
    release_code: str | None = None
    setbacks: int = 0
    """How often it has been tried in vain since it last moved on. People give up in the end."""
    lost: list = field(default_factory=list)
    """Each Stop that once stood within its limits."""
    granted_at: int = 0
    """How many steps had been accepted when the desk last said where it lets a train go."""
    leaves: list = field(default_factory=list)
    """The conditions that its crew has reported. They stand once it is closed."""
    has_mended: bool = False

    @property
    def id(self):
        return self.shown["id"]

    @property
    def state(self):
        return self.shown["state"]

    @property
    def holder(self):
        return self.shown["holder"]

    @property
    def is_open(self):
        return self.state not in ENDED

    @property
    def is_acted_on(self):
        return self.state in ACTED_ON

    @property
    def is_at_work(self):
        return self.state == "in_effect" and not self.shown["superseded"]

    def items(self, *kinds):
        """Those that stand, and name some track."""
        placed = [item for item in self.shown["items"] if item.get("track") and not item["cancelled"]]
        return [item for item in placed if not kinds or item["kind"] in kinds]

    def spans(self, *kinds):
        return [Span.of(item) for item in self.items(*kinds)]

    def crew_spans(self):
        return [Span.of(item) for item in self.items() if item["kind"] not in NOTICES and not vehicle_of(item)]

    @property
    def kind(self):
        return self.shown["items"][0]["kind"]

    @property
    def ends(self):
        return self.shown["items"][0]["from"], self.shown["items"][0]["to"]

    @property
    def vehicles(self):
        return [vehicle_of(item) for item in self.items() if vehicle_of(item)]

    def named(self, field):
        """The other trains that its items speak of."""
        return [item[field] for item in self.items() if item.get(field)]

    @property
    def taken_over(self):
        return self.request.get("takes_over", {}).get("trains", [])

    @property
    def inside(self):
        return [occupant for occupant in self.shown["occupants"] if not occupant["cleared_at"]]

    @property
    def people(self):
        crew = self.shown["briefing"]["workers"] if self.shown["briefing"] else []
        named = [person["id"] for person in (*self.shown["addressees"], *crew)]
        return list(dict.fromkeys([*named, *(one["employee"] for one in self.inside if one["employee"])]))

    @property
    def owed(self):
        return next((offer for offer in self.offers if offer["owed"]), None)

    def offer(self, step):
        return next((offer for offer in self.offers if offer["step"] == step), None)
