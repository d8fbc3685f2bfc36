"""Plays the people on one line, through the public API."""

import json
from dataclasses import dataclass
from datetime import datetime, timedelta

from authorities.line.state import LineState
from authorities.models import Authority, JournalEntry
from authorities.protection.preconditions import lasting_conditions

ALL_CLEAR = {"speed": "normal", "left_occupied": False}


@dataclass
class Reply:
    status: int
    content: bytes
    headers: dict

    @property
    def json(self):
        return json.loads(self.content)

    def ok(self):
        assert self.status < 300, self.content.decode()
        return self.json

    @property
    def codes(self):
        assert self.status >= 400, self.content.decode()
        return {refusal["code"] for refusal in self.json["refusals"]}

    @property
    def fields(self):
        return {refusal["field"] for refusal in self.json["refusals"]}

    @property
    def words(self):
        return " ".join(refusal["message"] for refusal in self.json["refusals"])


def refused_by(rule, reply):
    """This very rule refused, and the refusal is in the journal. Returns its citation and message."""
    assert rule.code in reply.codes, reply.content.decode()
    entry = JournalEntry.objects.filter(refused=True).latest("id")
    found = [refusal for refusal in entry.facts["refusals"] if refusal["check"] == rule.name]
    assert found, entry.summary
    assert found[0]["message"] in reply.words
    return f"{found[0]['rule']}: {found[0]['message']}"


def endangered_by(rule, scene, authority):
    """For a rule that never refuses: this very rule has failed since issue, and the holder is told."""
    line = LineState.load(scene.code)
    (fault, *_) = [
        f
        for check in lasting_conditions(line.find(Authority, authority), line)
        if check.rule is rule
        for f in check.faults
    ]
    seen = scene.read(authority, scene.read(authority)["holder"])
    assert seen["verdict"] == "not_protected"
    assert fault in seen["why"]
    return fault


def between(track, origin, target, **more):
    return {"track": track, "from": origin, "to": target, **more}


def item(kind, track="1", origin="Ash", target="Bay", **more):
    return {"kind": kind, **between(track, origin, target, **more)}


class Scene:
    def __init__(self, api, code, dispatcher="ada"):
        self.api, self.code, self.dispatcher = api, code, dispatcher
        self.desk = code.split(".")[0]

    def get(self, path, by=None):
        return self.api("GET", path, by or self.dispatcher)

    def post(self, path, by=None, headers=None, **body):
        return self.api("POST", path, by or self.dispatcher, json.dumps(body).encode(), headers)

    def add(self, what, by=None, **body):
        return self.post(f"/{what}", by, line=self.code, **body)

    def listed(self, what, by=None, query=""):
        return self.get(f"/{what}?line={self.code}{query}", by).ok()["results"]

    def alarms(self):
        return sorted(alarm["kind"] for alarm in self.listed("alarms"))

    def set_figures(self, **figures):
        return self.add("figures", "sue", figures=figures).ok()

    def sign_on(self):
        self.post(f"/desks/{self.desk}/sign-on").ok()
        return self

    def advance(self, minutes):
        return self.post("/drill/clock", advance_seconds=round(minutes * 60)).ok()["now"]

    def try_block(self, track="1", origin="Ash", target="Bay", **more):
        return self.add("blocks", **between(track, origin, target, **{"devices": "4 sig", **more}))

    def block(self, *where, **more):
        return self.try_block(*where, **more).ok()["id"]

    def unblock(self, block):
        return self.post(f"/blocks/{block}/remove")

    def try_train(self, track="1", origin="Ash", target="Cove", train="101", by=None, **more):
        return self.add("movements", by, train=train, **between(track, origin, target, **more))

    def train(self, *where, **more):
        return self.try_train(*where, **more).ok()["id"]

    def try_request(self, form, *items, to="fay", by=None, **more):
        return self.add("authorities", by, form=form, addressees=to.split(), items=list(items), **more)

    def request(self, form, *items, **more):
        return self.try_request(form, *items, **more).ok()["id"]

    def foul_time(self, *where, minutes=20, **more):
        return self.request("foul_time", item("foul_time", *where, minutes=minutes), **more)

    def read(self, authority, by=None):
        return self.get(f"/authorities/{authority}", by).ok()

    def state(self, authority):
        return self.read(authority)["state"]

    def offered(self, authority, step, by=None):
        return next((turn for turn in self.read(authority, by)["next"] if turn["step"] == step), {})

    def step(self, authority, step, by=None, **body):
        """Takes a step correctly, as the person whose step it is, apart from whatever `body` changes."""
        return self._take(authority, step, self.offered(authority, step), by, **body)

    def _take(self, authority, step, offered, by=None, /, **body):
        right = {"say": offered.get("say", {}), "confirm": offered.get("confirm", [])}
        right |= ALL_CLEAR if step in ("report-clear", "override") else {}
        return self.post(f"/authorities/{authority}/{step}", by or offered.get("by"), **(right | body))

    def by_radio(self, authority, step, **body):
        heard_from = self.offered(authority, step)["by"]
        return self.step(authority, step, self.dispatcher, heard_from=heard_from, **body)

    def run(self, authority, until=None):
        """Takes each step that is owed, stopping short of `until`."""
        self._as_left_by_a_run(authority, until)
        return authority

    def _as_left_by_a_run(self, authority, until=None):
        seen = self.read(authority)
        while (turns := seen["next"]) and turns[0]["owed"] and turns[0]["step"] != until:
            seen = self._take(authority, turns[0]["step"], turns[0]).ok()
            if turns[0]["by"] != self.dispatcher:
                seen = self.read(authority)
        return seen

    def try_issue(self, authority):
        return self.step(self.run(authority, until="issue"), "issue")

    def grant(self, authority):
        assert self._as_left_by_a_run(authority)["state"] == "in_effect"
        return authority

    def enter_paper(self, authority, minutes_ago=0, released_ago=None, **more):
        now = datetime.fromisoformat(self.advance(0))
        ago = {"issued_at": minutes_ago, "effective_at": minutes_ago, "released_at": released_ago}
        times = {field: (now - timedelta(minutes=n)).isoformat() for field, n in ago.items() if n is not None}
        self.step(authority, "enter-from-paper", reason="Outage", number=f"X{authority}", **times, **more).ok()
        return authority

    def brief(self, authority, **crew):
        self.step(authority, "brief", **crew).ok()
        return authority

    def put_to_work(self, authority):
        return self.brief(self.grant(authority))

    def verdict(self, authority, by="fay"):
        return self.read(authority, by)["verdict"]

    def guards(self, authority):
        return {guard["way_in"]: guard["held_by"] for guard in self.read(authority)["guards"]}

    def protected_foul_time(self, *where, **more):
        self.block(*where)
        return self.grant(self.foul_time(*where, **more))

    def close(self, authority, **report):
        first = "report-clear" if self.offered(authority, "report-clear") else "release"
        self.step(authority, first, **report).ok()
        assert self._as_left_by_a_run(authority)["state"] == "closed"
