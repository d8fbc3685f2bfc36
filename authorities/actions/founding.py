"""Founding a database, and making sure that it is the one that was meant."""

from django.db import transaction

from authorities.actions.upgrade import RELEASE, upgrade
from authorities.journal.seals import key_fingerprint
from authorities.models import Instance, Journal
from authorities.models.journal import WHOLE_RAILROAD


class WrongInstance(Exception):
    pass


@transaction.atomic
def open_instance(*, drill: bool) -> Instance:
    """A new database becomes a drill or live here, for good."""
    founding = {"is_drill": drill, "key_fingerprint": key_fingerprint(), "records_of_release": RELEASE}
    instance, _ = Instance.objects.select_for_update(no_key=True).get_or_create(defaults=founding)
    Journal.objects.get_or_create(line=WHOLE_RAILROAD)
    if instance.key_fingerprint != key_fingerprint():
        raise WrongInstance(
            "This database's journal was sealed with another key. "
            "Put back its journal.key in the data folder, or set READBACK_JOURNAL_KEY."
        )
    if drill and not instance.is_drill:
        raise WrongInstance("This data is live, and can never be a drill. Set READBACK_DATA to another folder.")
    upgrade(instance)
    return instance
