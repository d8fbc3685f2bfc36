from argparse import ArgumentParser, ArgumentTypeError
from functools import partial
from typing import Any

from django.core.management.base import BaseCommand

from authorities.models import Instance
from authorities.vocabulary.actor import Actor
from dispatch.administration.accounts import has_an_administrator, setup_link
from dispatch.data_folder import DataFolder
from dispatch.demo.loading import how_to_sign_in, load_demo
from dispatch.launcher import up


def port(text: str) -> int:
    if not (text.isdecimal() and 1 <= int(text) <= 65535):
        raise ArgumentTypeError("must be a number from 1 to 65535")
    return int(text)


class Command(BaseCommand):
    help = "Runs the database, broker, web server, worker and beat on 127.0.0.1, until it is interrupted."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--port", type=port, default=8000)
        parser.add_argument("--drill", action="store_true", help="Make a new data folder a drill, for good.")
        parser.add_argument("--demo", action="store_true", help="A drill with a sample railroad, in its own folder.")

    def handle(self, *, port: int, drill: bool, demo: bool, **options: Any) -> None:
        folder = DataFolder.chosen()
        up.run(folder, port=port, drill=drill or demo, fill=partial(_fill, folder, port, demo))


def _fill(folder: DataFolder, port: int, demo: bool, instance: Instance) -> str:
    if demo:
        load_demo()
        advice = how_to_sign_in()
    elif not has_an_administrator():
        link = setup_link(actor=Actor.command("up", "the launcher"))
        advice = (
            f"It has no administrator yet. This link makes the first, and works once:\nhttp://{up.HOST}:{port}{link}"
        )
    else:
        advice = "Sign in with your employee id."
    kind = "a DRILL" if instance.is_drill else "LIVE"
    where = f"Readback is running at http://{up.HOST}:{port}\nIt is {kind}, with its data in {folder.path}"
    return f"{where}\n\n{advice}\n\nCtrl-C stops it."
