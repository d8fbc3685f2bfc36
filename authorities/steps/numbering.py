from django.db.models import Max

from authorities.line.state import LineState
from authorities.models import Authority, State

_PERIODS = {"daily": "%Y-%m-%d", "monthly": "%Y-%m", "yearly": "%Y"}


def give_number(authority: Authority, line: LineState) -> None:
    """The next of its series, or the number of the void form that it replaces. The line is locked."""
    numbering, figures = authority.form.numbering, line.figures
    period = _PERIODS[figures.numbers_restart or numbering.restarts]
    authority.series = f"{authority.form_name}:{line.local(line.now):{period}}"
    series = Authority.objects.filter(line=line.code, series=authority.series)
    void = series.filter(id=authority.replaces_id, state=State.VOID).first() if authority.replaces_id else None
    if void and not series.filter(serial=void.serial).exclude(state=State.VOID).exists():
        authority.serial = void.serial
    else:
        authority.serial = (series.aggregate(last=Max("serial"))["last"] or 0) + 1
    authority.number = numbering.pattern.format(line=figures.number_prefix or line.code, n=authority.serial)
