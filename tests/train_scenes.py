from datetime import datetime, timedelta

from tests.scene import item

DARK, SIGNALED = ("2", "Isle", "Heath"), ("1", "Ash", "Glen")


def line_one(track, origin, target, train="P310", **more):
    return item("operate", track, origin, target, train=train, locomotive="104", **more)


def warrant(cfrc, *where, to="lou", **more):
    return cfrc.request("ec1", line_one(*where, **more), to=to)


def permission(scene, kind, *where, train="P310", to="lou", **more):
    return scene.request("permission", item(kind, *where, train=train, **more), to=to)


def working_limits(cfrc, *where):
    start = datetime.fromisoformat(cfrc.advance(0))
    times = {"starts_at": start.isoformat(), "ends_at": (start + timedelta(hours=1)).isoformat()}
    return cfrc.request("working_limits", item("working_limits", *where, **times), emergency="Broken rail")


def report_by(cfrc, authority, at, **more):
    cfrc.step(authority, "report-by", at=at, **more).ok()
    return cfrc.run(authority)


def dangers(scene):
    """The alarms that are not about what trains have yet to be told."""
    return [kind for kind in scene.alarms() if kind in ("intrusion", "unprotected")]


def give_back(scene, authority):
    """With every switch unused."""
    unused = [{"name": name, "used": False} for name in scene.read(authority)["switches"]]
    scene.close(authority, **({"switches": unused} if unused else {}))
