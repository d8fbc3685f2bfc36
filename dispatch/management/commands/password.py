import sys
from argparse import ArgumentParser
from getpass import getpass
from typing import Any

from dispatch.administration.accounts import set_password
from dispatch.launcher.failure import Failure
from dispatch.management.command import ReadbackCommand
from dispatch.security.second_factor import forget_authenticator
from dispatch.tokens import employees_named


class Command(ReadbackCommand):
    help = "Sets an employee's password. It asks at the terminal, or else reads one line from standard input."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("employee", metavar="ID")
        parser.add_argument("--lost-authenticator", action="store_true", help="Let them set up another.")

    def handle(self, *, employee: str, lost_authenticator: bool, **options: Any) -> None:
        person = employees_named([employee])[employee]
        password = (
            getpass(f"Password for {person.name}: ") if sys.stdin.isatty() else sys.stdin.readline().rstrip("\r\n")
        )
        if sys.stdin.isatty() and getpass("Again: ") != password:
            raise Failure("The two passwords differ. Nothing was changed.")
        set_password(actor=self.actor, employee=person, password=password)
        if lost_authenticator:
            forget_authenticator(actor=self.actor, employee=person)
        self.stdout.write(f"{person.name} can now sign in as {person.id}.")
