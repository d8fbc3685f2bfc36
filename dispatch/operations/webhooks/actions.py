"""What an administrator does with webhooks."""

import re
import secrets
from collections.abc import Callable, Sequence
from typing import Annotated
from urllib.parse import urlsplit

from django.db import transaction
from pydantic import AfterValidator, Field

from authorities import journal
from authorities.actions.railroad import record_for_railroad
from authorities.journal import clock
from authorities.line.access import need_role
from authorities.models.journal import WHOLE_RAILROAD
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.inputs import Given, parse
from dispatch.operations.models import Topic, Webhook
from dispatch.operations.webhooks.events import Event
from dispatch.operations.webhooks.sending import Undelivered, send
from dispatch.pulse import journal_lengths
from roadway.fields import Name
from roadway.models import Line, Role
from roadway.refusal import NoSuchThing, Refusal, Refused, invalid
from roadway.words import listed, quoted

MOST_WEBHOOKS = 20
_THIS_MACHINE = ("127.0.0.1", "::1", "localhost")


def _fit_to_call(url: str) -> str:
    try:
        address = urlsplit(url)
        is_whole = re.fullmatch(r"[!-~]+", url) and (address.hostname or "").encode("idna") and address.port != 0
    except ValueError:
        is_whole = False
    if not is_whole:
        raise ValueError("must be a whole address in ASCII, such as https://pager.example/readback")
    if address.scheme != "https" and not (address.scheme == "http" and address.hostname in _THIS_MACHINE):
        raise ValueError("must start with https://, unless the receiver is on this machine")
    if "@" in address.netloc:
        raise ValueError("must not hold a user name or password")
    return url


class _Terms(Given):
    url: Annotated[str, Field(max_length=2000), AfterValidator(_fit_to_call)]
    topics: Annotated[list[Topic], Field(min_length=1, max_length=10)]
    lines: Annotated[list[Name], Field(max_length=500)]


@transaction.atomic
def add_webhook(*, actor: Actor, url: str, topics: Sequence[str] = tuple(Topic), lines: Sequence[str] = ()) -> Webhook:
    """It hears of what happens from now on."""
    need_role(actor, Role.ADMIN)
    terms = parse(_Terms, {"url": url, "topics": list(topics), "lines": list(lines)})
    if unknown := set(terms.lines) - set(Line.objects.values_list("code", flat=True)):
        raise invalid("lines", f"There is no line {listed(map(quoted, sorted(unknown)), 'or')}.")
    journal.lock([WHOLE_RAILROAD])
    if Webhook.objects.count() >= MOST_WEBHOOKS:
        raise Refused(Refusal("too_many", f"There are {MOST_WEBHOOKS} webhooks already. Remove one first."))
    hook = Webhook.objects.create(
        url=terms.url,
        topics=sorted({topic.value for topic in terms.topics}),
        lines=sorted(set(terms.lines)),
        salt=secrets.token_hex(16),
        cursors={line: [length, 0] for line, length in journal_lengths().items()},
    )
    record_for_railroad(actor, "add-webhook", [(f"Added {hook.label}.", {"topics": hook.topics, "lines": hook.lines})])
    return hook


def _numbered(actor: Actor, number: int) -> Webhook:
    need_role(actor, Role.ADMIN)
    hook = Webhook.objects.filter(id=number).first()
    if hook is None:
        raise NoSuchThing(f"There is no webhook {number}.")
    return hook


def _recorded(actor: Actor, action: str, summary: str) -> str:
    record_for_railroad(actor, f"{action}-webhook", [(summary, {})])
    return summary


@transaction.atomic
def pause(actor: Actor, number: int) -> str:
    hook = _numbered(actor, number)
    Webhook.objects.filter(id=hook.id).update(paused=True)
    return _recorded(actor, "pause", f"Paused {hook.label}.")


@transaction.atomic
def resume(actor: Actor, number: int) -> str:
    hook = _numbered(actor, number)
    Webhook.objects.filter(id=hook.id).update(paused=False, retry_at=None)
    return _recorded(actor, "resume", f"Resumed {hook.label}.")


@transaction.atomic
def remove(actor: Actor, number: int) -> str:
    hook = _numbered(actor, number)
    Webhook.objects.filter(id=hook.id).delete()
    return _recorded(actor, "remove", f"Removed {hook.label}.")


def ping(actor: Actor, number: int) -> str:
    hook = _numbered(actor, number)
    try:
        send(hook, Event(f"msg_{secrets.token_hex(16)}", "ping", clock.now(), {}))
    except Undelivered as failure:
        raise Refused(Refusal("undelivered", f"The {hook.label} failed: {failure}.")) from None
    return f"The {hook.label} took a ping."


ACTIONS: dict[str, Callable[[Actor, int], str]] = {"ping": ping, "pause": pause, "resume": resume, "remove": remove}
"""What may be done to one webhook. Each says what it did."""
