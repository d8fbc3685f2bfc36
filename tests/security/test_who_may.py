import json
import re
from uuid import uuid4

import pytest
from django.db import transaction
from django.test import Client
from django.urls import get_resolver

from dispatch.tokens import issue_client_token
from roadway.models import Employee
from tests.administration.conftest import browser_of
from tests.conftest import ADMIN, TOKENS
from tests.scene import between
from tests.security.who_may import CALLERS, WHO_MAY

EXAMPLES = {
    "desks/<desk>/do/<name>": "desks/SEPTA/do/apply-block",
    "desks/<desk>/do/<name>/<row>": "desks/SEPTA/do/remove-block/<blocks>",
    "desks/<desk>/duty/<name>": "desks/SEPTA/duty/sign-on",
    "desks/<name>": "desks/SEPTA",
    "admin/files/<name>.<kind>": "admin/files/lines.csv",
    "admin/tables/<name>": "admin/tables/lines",
    "reports/files/<file>": "reports/files/blocks.csv",
}


def routes(patterns=None, prefix=""):
    for pattern in patterns or get_resolver().url_patterns:
        route = prefix + re.sub(r"<\w+:", "<", str(pattern.pattern))
        if hasattr(pattern, "url_patterns"):
            yield from routes(pattern.url_patterns, route)
        else:
            yield route, getattr(pattern.callback, "cls", None)


def test_every_route_has_its_row_and_every_row_its_route():
    listed = {row.partition(" ")[2] for row in WHO_MAY}
    assert listed == {route for route, _ in routes()}
    for route, view in routes():
        methods = [method.upper() for method in ("get", "post") if hasattr(view, method) and route != "api/v1/"]
        assert [method for method in methods if f"{method} {route}" not in WHO_MAY] == [], route


@pytest.fixture
def things(septa, cfrc):
    Employee.objects.filter(id="cal").update(rules_expire="2099-01-01")
    foul, where = septa.protected_foul_time(), between("2", "Ash", "Bay")
    septa.train("1", "1.5", "1.6", observed=True)
    made = [
        septa.add("conditions", kind="rough_track", **where),
        septa.add("emergency-stops", reason="Drill"),
        septa.add("presences", employee="fay", method="lone_worker", work="inspection", minutes=5, **where),
        septa.add("bars", "sue", method="platform", reason="Ice"),
        septa.add("challenges", "kit", authority=foul, concern="Doubt"),
        septa.add("bulletins", text="This week"),
        septa.try_block("2", by="tam"),
        septa.post("/desks/SEPTA/hand-over", to="cal"),
    ]
    assert all(reply.ok() for reply in made)
    kinds = (
        "blocks movements conditions emergency-stops alarms presences bars challenges bulletins proposals "
        "handovers announcements"
    )
    ids = {kind: septa.listed(kind)[0]["id"] for kind in kinds.split()}
    ids["train-bulletins"] = cfrc.add("train-bulletins", train="1").ok()["id"]
    plain = {
        "code": "SEPTA",
        "desk": "SEPTA",
        "step": "issue",
        "name": "blocks",
        "extension": "csv",
        "form": "foul_time",
    }
    return {**ids, **plain, "authority": foul, "record": ids["handovers"], "job": uuid4()}


def address(route, things):
    route = re.sub(r"([\w-]+)/<id>", r"\1/<\1>", EXAMPLES.get(route, route))
    return "/" + re.sub(r"<([\w-]+)>", lambda found: str(things.get(found[1], 1)), route)


def gets_in(method, path, browser, token):
    with transaction.atomic():
        if path.startswith("/api/"):
            headers = {"Host": "localhost", **({"Authorization": f"Bearer {token}"} if token else {})}
            reply = Client(headers=headers).generic(method, f"{path}?line=SEPTA", json.dumps({"line": "SEPTA"}))
        else:
            session = dict(browser.cookies)
            reply = (browser.post if method == "POST" else browser.get)(path, {"line": "SEPTA"})
            browser.cookies.update(session)
        transaction.set_rollback(True)
    assert reply.status_code not in (405, 500), (method, path)
    turned_away = reply.status_code == 302 and reply.url.startswith(("/sign-in?", "/setup"))
    return not (turned_away or reply.status_code in (401, 403))


@pytest.mark.parametrize("caller", CALLERS)
def test_each_caller_gets_in_exactly_where_the_table_says(things, caller):
    employee = CALLERS[caller]
    token = issue_client_token(actor=ADMIN, client=employee) if caller == "client" else TOKENS.get(employee)
    browser = browser_of(employee if employee in TOKENS else None)
    rows = sorted(WHO_MAY, key=lambda row: row.endswith("sign-out"))
    got_in = {row: gets_in(row.split(" ")[0], address(row.split(" ")[1], things), browser, token) for row in rows}
    assert {row: got for row, got in got_in.items() if got != (caller in WHO_MAY[row])} == {}
