"""The form for a request, and for work that is planned in a bulletin."""

import time
from collections.abc import Mapping
from typing import Any
from urllib.parse import urlencode

from django.urls import reverse

from authorities.actions.requests import Request
from authorities.line.state import LineState
from authorities.models import Authority, Condition
from authorities.steps.form import Form
from authorities.vocabulary.terms import Terms
from dispatch.desk.controls import Control, Drawing
from dispatch.desk.place import Desk, number_in
from roadway.words import listed


def _flattened(terms: Mapping[str, Any], within: str) -> dict[str, Any]:
    flat: dict[str, Any] = {}
    for name, value in terms.items():
        flat |= _flattened(value, f"{within}{name}/") if isinstance(value, dict) else {within + name: value}
    return flat


def item_group(kind: type[Terms], line: LineState, terms: Mapping[str, Any]) -> Control:
    """Items are sorted by their index, so one made later only needs a larger one."""
    within = f"items/{time.time_ns()}/"
    controls = Drawing(line, _flattened(terms, within)).controls(kind, within=within, without={"kind"})
    shown = [
        control for control in controls if control.required or control.value or any(c.value for c in control.inside)
    ]
    folded = [control for control in controls if control not in shown]
    shown += [Control("", listed(control.label.lower() for control in folded), "fold", inside=folded)] if folded else []
    return Control(f"{within}kind", kind_title(kind), "item", value=kind.name(), inside=shown)


def kind_title(kind: type[Terms]) -> str:
    return f"{kind.line_number}. {kind.title}" if kind.line_number else kind.title


def _picked(query: Mapping[str, str]) -> dict[str, str]:
    return {field: query[field] for field in ("track", "from", "to") if field in query}


def _copied(old: Authority, line: LineState) -> dict[str, Any]:
    return {
        "addressees": [person.id for person in old.addressees],
        "via": old.relay.id if old.relay else "",
        "parent": old.parent_id,
        "replaces": old.replaces_id,
        "emergency": old.emergency,
        "all_operators": old.to_all_operators,
        "electronic": old.sent_electronically,
        "takes_over/trains": list(old.takes_over.trains),
        "takes_over/conditions": [one for one in old.takes_over.conditions if line.find(Condition, one)],
    }


def _starting_point(
    desk: Desk, line: LineState, query: Mapping[str, str]
) -> tuple[Form, dict[str, Any], list[dict[str, Any]]]:
    """A copy of another authority, or else the places that were picked on the diagram."""
    old = desk.find(number_in(query.get("replaces") or query.get("copy")))
    form = line.book.forms.get(query.get("form") or (old.form_name if old else ""), line.book.issues[0])
    values: dict[str, Any] = {"replaces": query.get("replaces"), "parent": query.get("parent"), "with_adjacent": True}
    if old and old.form is form:
        return (
            form,
            _copied(old, line) | {name: value for name, value in values.items() if value},
            [item.written().terms for item in old.items],
        )
    return form, values, [{"kind": form.items[0].name(), **_picked(query)}] if len(form.items) == 1 else []


def _fields_that_do_not_apply(form: Form) -> set[str]:
    applies = {
        "via": form.is_relayed,
        "all_operators": form.may_go_to_all_operators,
        "electronic": form.may_go_electronically,
        "parent": any(kind.lies_in_parent for kind in form.items),
        "takes_over": any(kind.may_take_over for kind in form.items),
        "with_adjacent": any(kind.adjacent_protection is not Terms.adjacent_protection for kind in form.items),
    }
    return {"line", "form", "items", *(field for field, does in applies.items() if not does)}


def request_pane(shape: type[Request], desk: Desk, line: LineState, query: Mapping[str, str]) -> dict[str, Any]:
    form, values, items = _starting_point(desk, line, query)
    drawn = Drawing(line, values).controls(shape, without=_fields_that_do_not_apply(form))
    first = [c for c in drawn if c.required or c.name.partition(":")[0] in ("via", "with_adjacent", "parent")]
    for control in first:
        control.required |= control.name.startswith("via")
    first[0].repeats = form.most_addressees > 1
    first[0].label, first[0].help = ("Addressed to", first[0].help) if first[0].repeats else ("For", "")
    options = [control for control in drawn if control not in first]
    item_url = reverse("desk-item", args=[line.code, form.name])
    return {
        "template": "desk/request.html",
        "id": f"request-{line.code}-{form.name}",
        "names_line": True,
        "form": form,
        "forms": [(other, desk.url(**{**query, "form": other.name})) for other in line.book.issues],
        "first": first,
        "items": [item_group(form.kinds[terms["kind"]], line, terms) for terms in items],
        "kinds": [
            (kind_title(kind), f"{item_url}?{urlencode({'kind': name, **_picked(query)})}")
            for name, kind in form.kinds.items()
        ],
        "options": options,
        "options_open": any(control.value or any(inner.value for inner in control.inside) for control in options),
    }
