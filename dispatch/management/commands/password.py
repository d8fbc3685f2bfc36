import sys
from argparse import ArgumentParser
from getpass import getpass
from typing import Any

from django.contrib.auth.password_validation import validate_password
from django.core.exceptions import ValidationError
from django.db import transaction

from authorities.actions.railroad import record_for_railroad
from dispatch.launcher.failure import Failure
from dispatch.management.command import ReadbackCommand
from dispatch.tokens import employees_named


class Command(ReadbackCommand):
    help = "Sets an employee's password. It asks at the terminal, or else reads one line from standard input."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("employee", metavar="ID")

    def handle(self, *, employee: str, **options: Any) -> None:
        person = employees_named([employee])[employee]
        password = (
            getpass(f"Password for {person.name}: ") if sys.stdin.isatty() else sys.stdin.readline().rstrip("\r\n")
        )
        if sys.stdin.isatty() and getpass("Again: ") != password:
            raise Failure("The two passwords differ. Nothing was changed.")
        try:
            validate_password(password, person)
        except ValidationError as weak:
            raise Failure(" ".join(weak.messages)) from None
        person.set_password(password)
        with transaction.atomic():
            person.save(update_fields=["password"])
            record_for_railroad(self.actor, "set-password", [(f"Set the password of {person.id}.", {})])
        self.stdout.write(f"{person.name} can now sign in as {person.id}.")
