from argparse import ArgumentParser
from typing import Any

from dispatch.administration.accounts import SETUP_HOURS, setup_link
from dispatch.management.command import ReadbackCommand


class Command(ReadbackCommand):
    help = "Prints the one-time link that makes the first administrator. It replaces any earlier link."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--url", default="http://127.0.0.1:8000", help="Where Readback is served (%(default)s).")

    def handle(self, *, url: str, **options: Any) -> None:
        self.stdout.write(url.rstrip("/") + setup_link(actor=self.actor))
        self.stderr.write(f"It works once, within {SETUP_HOURS} hours.", style_func=str)
