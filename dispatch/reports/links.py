from collections.abc import Mapping
from datetime import UTC, datetime
from urllib.parse import urlencode

from django.urls import reverse


def report_url(name: str, query: Mapping[str, str]) -> str:
    return f"{reverse('report', args=[name])}?{urlencode(query)}"


def story_url(authority: int) -> str:
    return reverse("story", args=[authority])


def replay_url(line: str, at: datetime) -> str:
    return f"{reverse('replay')}?{urlencode({'line': line, 'at': at.astimezone(UTC).isoformat()})}"
