"""The railroad's clock. Sessions, tokens and heartbeats follow the real one."""

from datetime import datetime

from django.utils import timezone

from authorities.models import Instance


def now() -> datetime:
    ahead = Instance.objects.values_list("clock_ahead", flat=True).get()
    return timezone.now() + ahead


def is_drill() -> bool:
    return Instance.objects.values_list("is_drill", flat=True).get()
