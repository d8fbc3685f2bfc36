from django.db.models import Max

from authorities.models import Authority, State
from authorities.state import LineState


def give_number(authority: Authority, line: LineState) -> None:
    """The next of its series, or the number of the void form that it replaces. The line is locked."""
    numbering = authority.form.numbering
    authority.series = f"{authority.form_name}:{line.local(line.now):{numbering.period}}"
    series = Authority.objects.filter(line=line.code, series=authority.series)
    void = series.filter(id=authority.replaces_id, state=State.VOID).first() if authority.replaces_id else None
    if void and not series.filter(serial=void.serial).exclude(state=State.VOID).exists():
        authority.serial = void.serial
    else:
        authority.serial = (series.aggregate(last=Max("serial"))["last"] or 0) + 1
    authority.number = numbering.pattern.format(line=line.code, n=authority.serial)
