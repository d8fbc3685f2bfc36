from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from authorities.actions.action import line_of, read_row
from authorities.line.state import LineState
from authorities.models import Authority
from dispatch.reports import timings
from dispatch.reports.access import for_supervisors
from dispatch.reports.links import replay_url
from dispatch.reports.pages.frame import framed
from dispatch.reports.selection import written_time
from dispatch.reports.story import story_of
from dispatch.reports.tables.register import state_of
from dispatch.reports.told import tell


def _milestones(authority: Authority, line: LineState) -> list[tuple[str, str, object]]:
    late, report = authority.late, authority.report
    stamps = [
        ("Issued", authority.issued),
        ("Authorized", authority.authorized),
        ("Overridden" if report and report.overridden else "Reported clear", report.stamp if report else None),
        ("Released", authority.released),
        ("Entered from paper", late.entered if late else None),
    ]
    moments = [
        ("Requested", None if late else authority.opened_at, ""),
        *((title, stamp.at, stamp.by) for title, stamp in stamps if stamp),
        ("In effect", authority.effective_at, ""),
        ("Due to end", timings.ends_at(authority), ""),
        ("Ended", timings.ended_at(authority), ""),
    ]
    in_order = sorted(((at, title, by) for title, at, by in moments if at), key=lambda moment: moment[0])
    return [(title, written_time(at, line), by) for at, title, by in in_order]


@require_safe
@for_supervisors
def story_page(request: HttpRequest, authority: int) -> HttpResponse:
    line = LineState.load(line_of(Authority, authority))
    row = read_row(Authority, authority, line)
    story = story_of(row, line)
    context = {
        "tab": "authorities",
        "authority": row,
        "state": state_of(row),
        "milestones": _milestones(row, line),
        "blocks": [(one, written_time(one.opened_at, line), written_time(one.ended_at, line)) for one in story.blocks],
        "ways": [(written_time(at, line), replay_url(line.code, at), ways) for at, ways in story.account.changes],
        "later_ways": story.account.cut_at and replay_url(line.code, story.account.cut_at),
        "replacements": Authority.objects.filter(line=line.code, opened_at__gte=row.opened_at, replaces=row),
        "told": tell(story.entries, line),
    }
    return framed(request, "story", line, context)
