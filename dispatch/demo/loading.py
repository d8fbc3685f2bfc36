"""The demo railroad. Its stations are real; its people, layouts and speeds are made up."""

from pathlib import Path

from django.contrib.auth.hashers import make_password
from django.db import transaction

from authorities.actions.desks import sign_on
from authorities.actions.railroad import import_railroad
from authorities.actor import Actor
from authorities.models import Instance
from roadway.files.reading import read_railroad
from roadway.files.tables import EmployeeRow
from roadway.models import Employee

RAILROAD = Path(__file__).with_name("railroad")
PASSWORD = "readback"
DISPATCHER, SUPERVISOR, QPE = "d1", "s1", "q1"


@transaction.atomic
def load_demo() -> None:
    if not Instance.objects.filter(is_drill=True, is_demo=False).update(is_demo=True):
        return
    railroad = read_railroad(RAILROAD)
    import_railroad(actor=Actor.command("up", "the demo"), railroad=railroad)
    Employee.objects.filter(id__in=[row.id for row in railroad.of(EmployeeRow)]).update(
        password=make_password(PASSWORD)
    )
    sign_on(actor=Actor.of(Employee.objects.get(id=DISPATCHER)), desk="Norristown", body={})


def how_to_sign_in() -> str:
    return (
        f"Sign in as {DISPATCHER} (a dispatcher) or {SUPERVISOR} (a supervisor), with the password {PASSWORD}\n"
        f"For a QPE's API token, run this in another terminal: ./run token {QPE} --demo\n"
        "The people are fictional, and the interlockings and speeds are made up."
    )


def demo_staff() -> list[Employee]:
    return list(Employee.objects.filter(id__in=(DISPATCHER, SUPERVISOR)).order_by("id"))
