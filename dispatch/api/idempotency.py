"""A retried POST is done once. Its receipt commits together with what it did."""

import json
from collections.abc import Callable
from typing import Any

from django.db import connection, transaction

from authorities.journal.seals import seal
from authorities.models import Authority
from authorities.rules.release_codes import code_for
from authorities.vocabulary.actor import Actor
from dispatch.models import Receipt
from roadway.refusal import Refusal, Refused, invalid

LONGEST_KEY = 200

Answer = tuple[int, dict[str, Any]]


def once(actor: Actor, key: str, path: str, body: Any, perform: Callable[[], Answer]) -> Answer:
    if not (0 < len(key) <= LONGEST_KEY and key.isprintable()):
        raise invalid("Idempotency-Key", f"An Idempotency-Key is 1 to {LONGEST_KEY} printable characters.")
    # Keyed, because a body may hold a release code, which is short enough to guess from a plain hash.
    fingerprint = seal("request", json.dumps([path, body], sort_keys=True, default=repr))
    with transaction.atomic():
        with connection.cursor() as cursor:  # a retry may arrive while the first try is still running
            cursor.execute("SELECT pg_advisory_xact_lock(hashtextextended(%s, 0))", [f"{actor.id} {key}"])
        if receipt := Receipt.objects.filter(caller=actor.id, key=key).first():
            if receipt.fingerprint != fingerprint:
                raise Refused(Refusal("key_reused", "This Idempotency-Key was used for another request."))
            return receipt.status, _with_code(receipt.reply, actor)
        try:
            status, reply = perform()
        except Refused as refusal:
            refused = refusal  # raised outside, so that its journal entry commits
        else:
            kept = {**reply, "release_code": True} if reply.get("release_code") else reply
            Receipt.objects.create(caller=actor.id, key=key, fingerprint=fingerprint, status=status, reply=kept)
            return status, reply
    raise refused


def _with_code(reply: dict[str, Any], actor: Actor) -> dict[str, Any]:
    """A receipt says only that there was a release code, since the code is stored nowhere."""
    if not reply.get("release_code"):
        return reply
    return {**reply, "release_code": code_for(Authority.objects.get(id=reply["id"]), actor.id)}
