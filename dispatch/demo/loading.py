"""The demo railroad. Its stations are real; its people, layouts and speeds are made up."""

from pathlib import Path

from django.contrib.auth.hashers import make_password
from django.db import transaction

from authorities.actions.desks import sign_on
from authorities.actions.railroad import import_railroad
from authorities.models import Instance, JournalEntry
from authorities.vocabulary.actor import Actor
from dispatch.demo import scenes
from dispatch.demo.stage import Stage, cast
from roadway.files.reading import read_railroad
from roadway.files.tables import EmployeeRow
from roadway.models import Employee

RAILROAD = Path(__file__).with_name("railroad")
PASSWORD = "readback"
DESKS = {"Norristown": "d1", "Cleveland": "d3", "SunRail": "d4", "Port Washington": "d5"}


@transaction.atomic
def load_demo() -> None:
    if not Instance.objects.filter(is_drill=True, is_demo=False).update(is_demo=True):
        return
    has_no_past = not JournalEntry.objects.exists()
    if has_no_past:
        Instance.objects.update(clock_ahead=-scenes.WEEK)
    railroad = read_railroad(RAILROAD)
    import_railroad(actor=Actor.command("up", "the demo"), railroad=railroad)
    Employee.objects.filter(id__in=[row.id for row in railroad.of(EmployeeRow)]).update(
        password=make_password(PASSWORD)
    )
    lines = [line for desk, dispatcher in DESKS.items() for line in sign_on(actor=cast(dispatcher), desk=desk, body={})]
    stages = {line.code: Stage(line) for line in lines}
    if has_no_past:
        scenes.past_week(stages, lines[0])
    scenes.under_way(stages)


def how_to_sign_in() -> str:
    return (
        f"Open it and pick a role. Or sign in as d1 (a dispatcher) or s1 (a supervisor), with the password {PASSWORD}\n"
        "For a QPE's API token, run this in another terminal: ./run token q1 --demo\n"
        "The people are fictional, and the interlockings and speeds are made up."
    )
