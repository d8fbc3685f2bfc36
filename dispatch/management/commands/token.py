from argparse import ArgumentParser
from typing import Any

from dispatch.management.command import ReadbackCommand
from dispatch.tokens import issue_tokens


class Command(ReadbackCommand):
    help = "Makes an API token for each employee, and prints it. It cannot be shown again."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("employees", nargs="+", metavar="ID")

    def handle(self, *, employees: list[str], **options: Any) -> None:
        for employee, token in issue_tokens(actor=self.actor, employees=employees).items():
            self.stdout.write(f"{employee} {token}")
