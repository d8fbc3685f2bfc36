"""The railroad's clock. Sessions, tokens and heartbeats follow the real one."""

from datetime import datetime, timedelta

from django.utils import timezone

from authorities.models import Instance
from roadway import sql


def now() -> datetime:
    ahead: timedelta = sql.rows(f"SELECT clock_ahead FROM {Instance._meta.db_table}")[0][0]
    return timezone.now() + ahead


def is_drill() -> bool:
    return Instance.objects.values_list("is_drill", flat=True).get()
