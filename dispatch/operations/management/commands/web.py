from argparse import ArgumentParser
from typing import Any

from dispatch.launcher import services, up
from dispatch.management.command import ReadbackCommand
from dispatch.management.commands.up import port


class Command(ReadbackCommand):
    help = "Runs one web process in the foreground. Run as many as you like, each on a port of its own."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default=up.HOST, help="The address to listen on (%(default)s).")
        parser.add_argument("--port", type=port, default=8000)

    def handle(self, *, host: str, port: int, **options: Any) -> None:
        up.need_free(host, port)
        services.become(services.web(host, port))
