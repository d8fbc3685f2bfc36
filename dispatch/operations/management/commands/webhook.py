from argparse import ArgumentParser
from typing import Any

from dispatch.management.command import ReadbackCommand
from dispatch.operations.models import Topic, Webhook
from dispatch.operations.webhooks.actions import ACTIONS, add_webhook


class Command(ReadbackCommand):
    help = "Adds a webhook, and prints its number and its signing secret, once. With no arguments, lists them."

    def add_arguments(self, parser: ArgumentParser) -> None:
        what = parser.add_mutually_exclusive_group()
        what.add_argument("url", nargs="?", metavar="URL")
        for action in ACTIONS:
            what.add_argument(f"--{action}", type=int, metavar="NUMBER")
        parser.add_argument("--topic", action="append", choices=[topic.value for topic in Topic], help="Else both.")
        parser.add_argument("--line", action="append", default=[], metavar="CODE", help="May be repeated. Else all.")

    def handle(self, *, url: str | None, topic: list[str] | None, line: list[str], **options: Any) -> None:
        if url is not None:
            hook = add_webhook(actor=self.actor, url=url, topics=topic or list(Topic), lines=line)
            self.stdout.write(f"{hook.id} {hook.secret}")
        elif action := next((action for action in ACTIONS if options[action] is not None), None):
            self.stdout.write(ACTIONS[action](self.actor, options[action]))
        else:
            for hook in Webhook.objects.order_by("id"):
                reach = [",".join(hook.topics), ",".join(hook.lines) or "all lines"]
                self.stdout.write("\t".join([str(hook.id), hook.receiver, *reach, hook.state]))
