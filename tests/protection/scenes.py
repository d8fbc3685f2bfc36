from datetime import datetime, timedelta

from tests.scene import between, item

WHOLE, BEYOND = between("1", "Ash", "Bay"), ("1", "MP 2.5", "Cove")
P310 = {"train": "P310", "locomotive": "104"}


def out_of_service(lirr, **more):
    return lirr.request("form_l", item("out_of_service"), via="ned", **more)


def foul_time_beyond(scene, **more):
    scene.block(*BEYOND)
    return scene.foul_time(*BEYOND, **more)


def working_limits(cfrc, *where, starts_in=0, **more):
    start = datetime.fromisoformat(cfrc.advance(0)) + timedelta(minutes=starts_in)
    times = {"starts_at": start.isoformat(), "ends_at": (start + timedelta(hours=1)).isoformat()}
    return cfrc.request("working_limits", item("working_limits", *where, **times), emergency="Broken rail", **more)


def permitted_and_done(scene, asked):
    block = scene.block(asked["track"], asked["from"], asked["to"])
    scene.close(scene.grant(scene.request("permission", asked, to="lou")))
    scene.unblock(block).ok()
