"""What the trains of a scene owe, and their saying it back."""

from tests.scene import between, item

ZONE = item("one_track", "1", "Pole 22", "Pole 24")


def owed(scene, train="101"):
    (briefing,) = scene.listed("briefings", query=f"&train={train}")
    return briefing["owed"]


def words(scene, train="101"):
    return [one["text"] for one in owed(scene, train)]


def repeats(scene, train="101"):
    return [{"announcement": one["announcement"], "say": one["say"]} for one in owed(scene, train)]


def tell(scene, train="101", by=None):
    return scene.add("briefings", by, train=train, repeats=repeats(scene, train))


def slow(scene, track="1", origin="Bay", target="Cove", mph=10):
    return scene.add("conditions", kind="speed", mph=mph, **between(track, origin, target)).ok()["id"]


def on_foot(scene, track="1", origin="Bay", target="Cove"):
    who = {"employee": "gus", "method": "lone_worker", "work": "inspection", "minutes": 60}
    return scene.add("presences", **who, **between(track, origin, target)).ok()["id"]


def far_off(scene, train="101", **more):
    """On the line, and running away from everything."""
    return scene.train("1", "Elm Station", "Glen", train=train, **more)
