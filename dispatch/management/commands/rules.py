from argparse import ArgumentParser
from typing import Any

from authorities.rules_page import rules_page
from authorities.vocabulary.rulebook import RULEBOOKS
from dispatch.management.command import ReadbackCommand


class Command(ReadbackCommand):
    help = "Prints what Readback enforces under a rule book, as Markdown."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("book", choices=sorted(RULEBOOKS))

    def handle(self, *, book: str, **options: Any) -> None:
        self.stdout.write(rules_page(RULEBOOKS[book]), ending="")
