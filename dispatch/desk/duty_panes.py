"""Taking the desk and handing it over."""

from collections.abc import Mapping

from django.urls import reverse

from authorities.actions.handover_record import outstanding
from authorities.actions.handovers import Acceptance, Reassignment, Relief
from authorities.models import Handover
from dispatch.desk.controls import Drawing
from dispatch.desk.form_panes import Pane
from dispatch.desk.place import Desk, fingerprint
from roadway.models import Role


def _pane(desk: Desk, duty: str, title: str, **more: object) -> Pane:
    url = reverse("desk-duty", args=[desk.name, duty])
    return {
        "template": "desk/form.html",
        "id": f"{duty}-{fingerprint(more.get('facts'))}",
        "title": title,
        "url": url,
        **more,
    }


def _record_to_sign(desk: Desk) -> Handover | None:
    records = (record for line in desk.lines for record in line.standing(Handover))
    return next((r for r in records if r.post == Handover.DESK and r.relief.id == desk.actor.id), None)


def duty_pane(desk: Desk, query: Mapping[str, str]) -> Pane | None:
    if (duty := query.get("do")) in ("hand-over", "reassign"):
        shape, title = (Relief, "Hand over the desk") if duty == "hand-over" else (Reassignment, "Reassign the desk")
        things = list(outstanding(desk.lines).values())
        about = f"The relief will read and tick each of these {len(things)}." if things else "Nothing is outstanding."
        return _pane(desk, duty, title, controls=Drawing(desk.lines[0]).controls(shape), about=about, listing=things)
    if query.keys() & {"authority", "do"}:
        return None
    if record := _record_to_sign(desk):
        about = f"Read each item aloud to {record.outgoing}, and tick it."
        controls = Drawing(desk.lines[0]).controls(Acceptance, without={"confirm"})
        pane = _pane(desk, "accept", "Sign for the desk", facts=dict(record.things), about=about, controls=controls)
        return pane | {"id": f"accept-{record.id}", "url": reverse("desk-accept", args=[desk.name, record.id])}
    is_vacant = not desk.is_mine and all(line.is_on_desk(desk.actor.id) or not line.dispatcher for line in desk.lines)
    if is_vacant and desk.actor.has_role(Role.DISPATCHER):
        facts = outstanding(line for line in desk.lines if not line.dispatcher)
        about = "Read each thing that is outstanding, and tick it." if facts else "Nothing is outstanding."
        return _pane(desk, "sign-on", f"Sign on to the {desk.name} desk", facts=facts, about=about)
    return None
