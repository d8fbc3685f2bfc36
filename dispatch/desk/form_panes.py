"""The forms that open in the desk's middle pane."""

import time
from collections.abc import Mapping
from typing import Any

from django.urls import reverse

from authorities.actions.action import ACTIONS, LineAction
from authorities.actions.requests import Request, request_authority
from authorities.forms import Form
from authorities.items import Terms
from authorities.models import Authority
from authorities.outstanding import outstanding
from authorities.state import LineState
from dispatch.desk.controls import Control, Drawing
from dispatch.desk.place import Desk, fingerprint, number_in
from roadway.words import sentence

Pane = dict[str, Any]


def _flattened(terms: Mapping[str, Any], within: str = "") -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for name, value in terms.items():
        flat |= _flattened(value, f"{within}{name}/") if isinstance(value, dict) else {within + name: value}
    return flat


def item_group(kind: type[Terms], line: LineState, terms: Mapping[str, Any]) -> Control:
    """Items are sorted by their index, so one made later only needs a larger one."""
    within = f"items/{time.time_ns()}/"
    controls = Drawing(line, _flattened(terms, within)).controls(kind, within=within, without={"kind"})
    return Control(f"{within}kind", kind.title, "item", value=kind.name(), inside=controls)


def _starting_point(
    desk: Desk, line: LineState, query: Mapping[str, str]
) -> tuple[Form, dict[str, Any], list[dict[str, Any]]]:
    """A replacement starts as a copy of what it replaces; anything else from the places picked on the diagram."""
    old: Authority | None = desk.find(number_in(query.get("replaces")))
    name = query.get("form") or (old.form_name if old else "")
    form = line.book.forms.get(name, line.book.issues[0])
    if old and old.form is form:
        values = {"addressees": old.holder.id, "replaces": old.id, "via": old.relay.id if old.relay else ""}
        return form, values, [item.written().terms for item in old.items]
    picked = {field: query[field] for field in ("track", "from", "to") if field in query}
    items = [{"kind": form.items[0].name(), **picked}] if len(form.items) == 1 else []
    return form, {"replaces": old.id if old else ""}, items


def _request(desk: Desk, line: LineState, query: Mapping[str, str]) -> Pane:
    form, values, items = _starting_point(desk, line, query)
    drawn = Drawing(line, values).controls(Request, without={"line", "form", "items"})
    first = ("addressees", *(["via"] if form.is_relayed else []))
    people = [control for control in drawn if control.name.partition(":")[0] in first]
    people[0].repeats = form.most_addressees > 1
    people[0].label, people[0].help = ("Addressed to", people[0].help) if people[0].repeats else ("For", "")
    picked = {field: query.get(field) for field in ("track", "from", "to")}
    item_url = reverse("desk-item", args=[line.code, form.name])
    return {
        "template": "desk/request.html",
        "id": f"request-{line.code}-{form.name}",
        "form": form,
        "forms": [(other, desk.url(**{**query, "form": other.name})) for other in line.book.issues],
        "people": people,
        "items": [item_group(form.kinds[terms["kind"]], line, terms) for terms in items],
        "kinds": [
            (kind.title, f"{item_url}?{desk.url(kind=name, **picked).partition('?')[2]}")
            for name, kind in form.kinds.items()
        ],
        "options": [control for control in drawn if control not in people and not control.name.startswith("via")],
        "options_open": bool(values.get("replaces")),
    }


def form_pane(desk: Desk, line: LineState, query: Mapping[str, str]) -> Pane | None:
    """None if the action is unknown, or what it was for has ended meanwhile."""
    action = ACTIONS.get(query.get("do", ""))
    if action is None:
        return None
    pane: Pane = {"template": "desk/form.html", "id": f"{action.name}-{line.code}", "title": action.title}
    controls = Drawing(line, query).controls(action.body, without={"line"})
    if isinstance(action, LineAction):
        pane |= {"url": reverse("desk-action", args=[desk.name, action.name]), "names_line": True}
        return pane | (_request(desk, line, query) if action is request_authority else {"controls": controls})
    row = line.find(action.model, number_in(query.get("row")))
    if row is None:
        return None
    url = reverse("desk-action", args=[desk.name, action.name, row.id])
    return pane | {"id": f"{action.name}-{row.id}", "about": sentence(row.label), "url": url, "controls": controls}


def sign_on_pane(desk: Desk) -> Pane:
    things = outstanding(line for line in desk.lines if not line.is_on_desk(desk.actor.id))
    return {
        "template": "desk/form.html",
        "id": f"sign-on-{fingerprint(things)}",
        "title": f"Sign on to the {desk.name} desk",
        "about": "Read each thing that is outstanding, and tick it." if things else "Nothing is outstanding.",
        "facts": things,
        "url": reverse("desk-duty", args=[desk.name, "sign-on"]),
    }
