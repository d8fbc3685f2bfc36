"""The line as it stood at an instant. The slider steps through the instants of that day at which anything happened."""

from bisect import bisect_right
from datetime import UTC, datetime, timedelta

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from authorities.line.replay import replay
from authorities.line.state import LineState
from authorities.models import AlarmKind, Authority, JournalEntry
from authorities.protection.reliance import Reliance
from authorities.protection.traffic import Traffic
from authorities.rules.blocking import gaps_in_protection, protects
from authorities.vocabulary.speech import comes_twice
from dispatch.desk.picture import picture
from dispatch.pages import is_fragment
from dispatch.reports.access import for_supervisors
from dispatch.reports.links import replay_url, story_url
from dispatch.reports.pages.frame import Context, filtered, line_of_page
from dispatch.reports.selection import EARLIEST, midnight, written_time
from dispatch.reports.tables.register import state_of
from dispatch.reports.time_distance import given_on_paper
from dispatch.reports.told import tell
from dispatch.reports.ways_then import safeguards_kept_from, ways_then
from roadway.refusal import invalid
from roadway.words import quoted


def _instant(text: str | None, line: LineState) -> datetime:
    """One with no offset is the line's local time."""
    try:
        moment = datetime.fromisoformat(text) if text else line.now
        moment = (moment if moment.tzinfo else moment.replace(tzinfo=line.territory.zone)).astimezone(UTC)
    except (ValueError, OverflowError):
        raise invalid("at", f"{quoted(text)} is not a date and time, such as 2031-03-09T02:14.") from None
    if not midnight(EARLIEST, line) <= moment <= line.now:
        raise invalid("at", "That time has not come yet." if moment > line.now else "That is before any record.")
    return moment


class _AsRecorded(Reliance):
    """The verdict asks today's roster, so the alarms of the time say who was in danger."""

    def is_in_danger(self, authority: Authority) -> bool:
        grave = (AlarmKind.INTRUSION, AlarmKind.UNPROTECTED)
        return any(alarm.authority_id == authority.id and alarm.kind in grave for alarm in self.line.alarms)

    def is_unprotected(self, authority: Authority) -> bool:
        return False


def _protection(authority: Authority, traffic: Traffic) -> Context:
    then, claims = traffic.line, authority.claims
    ways = ways_then(authority, traffic, safeguards_kept_from(authority))
    guarding = {way.block for way in ways}
    blocks = [
        block
        for block in then.blocks
        if block.id in guarding or any(protects(block, claim) and block.span.overlap(claim.span) for claim in claims)
    ]
    gaps = [then.describe(gap) for claim in claims for gap in gaps_in_protection(claim, then)]
    standing = {"state": state_of(authority), "is_overdue": authority.is_overdue(then.now)}
    return {"authority": authority, "ways": ways, "blocks": blocks, "gaps": gaps, **standing}


def _the_other_reading(at: datetime, line: LineState) -> tuple[str, str] | None:
    """Where the clocks go back, the same time of day comes twice."""
    local = line.local(at)
    other = local.replace(fold=1 - local.fold)
    return (written_time(other, line), replay_url(line.code, other)) if comes_twice(local) else None


def _scene(line: LineState, at: datetime) -> Context:
    then = replay(line.line, at)
    traffic, entries = Traffic(then), JournalEntry.objects.filter(line=line.code)
    last = entries.filter(at__lte=at).order_by("-at").values_list("at", flat=True).first()
    return {
        "then": then,
        "at": at.isoformat(),
        "time": written_time(at, line),
        "typed": line.local(at).strftime("%Y-%m-%dT%H:%M:%S"),
        "other_reading": _the_other_reading(at, line),
        "picture": picture(_AsRecorded(then), link=lambda authority: story_url(authority.id)),
        "held": [_protection(authority, traffic) for authority in then.holding],
        "on_paper": given_on_paper(line, at, at),
        "told": tell(list(entries.filter(at=last).order_by("number")) if last else [], line),
    }


def _day(line: LineState, at: datetime) -> Context:
    day = line.local(at).date()
    start, end = midnight(day, line), midnight(day + timedelta(days=1), line)
    times = JournalEntry.objects.filter(line=line.code).values_list("at", flat=True)
    instants = sorted({start, *times.filter(at__gte=start, at__lt=end)})
    before, after = times.filter(at__lt=start).order_by("-at").first(), times.filter(at__gte=end).order_by("at").first()
    return {
        "instants": [instant.isoformat() for instant in instants],
        "last_step": len(instants) - 1,
        "step": bisect_right(instants, at) - 1,
        "earlier": before and replay_url(line.code, before),
        "later": after and replay_url(line.code, after),
    }


@require_safe
@for_supervisors
def replay_page(request: HttpRequest) -> HttpResponse:
    line = line_of_page(request)
    if is_fragment(request):
        scene = _scene(line, _instant(request.GET.get("at"), line))
        return render(request, "reports/scene.html", {"line": line, **scene})

    def found() -> Context:
        at = _instant(request.GET.get("at"), line)
        return _scene(line, at) | _day(line, at)

    return filtered(request, "replay", line, {"tab": "replay", "typed": request.GET.get("at")}, found)
