from argparse import ArgumentParser
from typing import Any

from dispatch.launcher.failure import Failure
from dispatch.management.command import ReadbackCommand
from dispatch.models import Token
from dispatch.tokens import USUAL_DAYS, issue_client_token, issue_tokens, revoke_token


class Command(ReadbackCommand):
    help = "Makes an API token for each employee, and prints it. It cannot be shown again."

    def add_arguments(self, parser: ArgumentParser) -> None:
        what = parser.add_mutually_exclusive_group(required=True)
        what.add_argument("employees", nargs="*", default=[], metavar="ID")
        what.add_argument("--client", metavar="NAME", help="For a system that may only post movements.")
        what.add_argument("--list", action="store_true", dest="listing", help="List the tokens by number.")
        what.add_argument("--revoke", type=int, metavar="NUMBER")
        parser.add_argument("--read-only", action="store_true")
        parser.add_argument("--label", default="", help="What it is for.")
        parser.add_argument("--days", type=int, default=USUAL_DAYS, help="How long it lasts (%(default)s).")

    def handle(self, *, employees: list[str], client: str | None, read_only: bool, **options: Any) -> None:
        terms = {"actor": self.actor, "label": options["label"], "days": options["days"]}
        if options["listing"]:
            for token in Token.objects.select_related("employee").order_by("id"):
                state = token.lapse or f"until {token.expires_at:%Y-%m-%d}"
                self.stdout.write("\t".join([str(token.id), token.owner, token.scope, state, token.label]))
        elif options["revoke"] is not None:
            token = revoke_token(actor=self.actor, number=options["revoke"])
            self.stdout.write(f"Token {token.id} of {token.owner} is revoked.")
        elif client is not None:
            if read_only:
                raise Failure("A client's token posts movements, so it cannot be read-only.")
            self.stdout.write(f"client:{client} {issue_client_token(client=client, **terms)}")
        else:
            for employee, secret in issue_tokens(employees=employees, read_only=read_only, **terms).items():
                self.stdout.write(f"{employee} {secret}")
