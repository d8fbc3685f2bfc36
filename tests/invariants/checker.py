"""Tests the five invariants after each step, from the tables and the journal alone."""

import json
from collections import Counter, defaultdict
from dataclasses import dataclass

from tests.invariants.one_holder import one_holder
from tests.invariants.picture import HOLDING, Picture, covered, moment
from tests.invariants.protection import no_gap_in_protection

REPORTS = ("report-clear", "suspend", "report-by")
TABLES = """
    SELECT table_name FROM information_schema.columns
    WHERE column_name = 'line_id' AND table_name LIKE 'authorities%' AND table_schema = current_schema()
"""
ENTRIES = """
    SELECT number, actor, action, authority, refused, data FROM authorities_journalentry
    WHERE line = %s AND number > %s ORDER BY number
"""


class Broken(AssertionError):
    pass


@dataclass
class Entry:
    number: int
    actor: str
    action: str
    authority: int | None
    refused: bool
    facts: dict

    @property
    def given(self):
        return self.facts.get("given", {})

    @property
    def speaker(self):
        return self.given.get("heard_from") or self.actor


@dataclass
class Change:
    before: Picture
    after: Picture
    rows: list
    """Each row that is new or different, with its table."""
    entries: list
    history: dict
    """For each authority, the entries of the steps that were accepted."""
    actor: str | None
    refused: bool
    knew_the_code: bool
    reached: Counter

    @property
    def own(self):
        """A countersignature is followed by the entry of what it signed for."""
        own = [entry for entry in self.entries if entry.actor == self.actor]
        return next((entry for entry in own if entry.action != "countersign"), own[0] if own else None)

    @property
    def action(self):
        return self.own and self.own.action

    @property
    def given(self):
        return self.own.given if self.own else {}

    @property
    def forms(self):
        return [row for table, row in self.rows if table == "authority"]

    def was(self, form):
        return self.before.form(form["id"]) or form

    def grants(self, form):
        """Whether this is one of the steps at which all of an authority's preconditions must hold."""
        is_onward = form["state"] != self.was(form)["state"] and self.action != "retract"
        return is_onward and (form["state"] == "issued" or self.action in ("announce", "authorize"))


def holder_of(form):
    return form["addressees"][0]["id"]


def _is_given_back(form, holding, change):
    steps = [entry.action for entry in change.history[form["id"]]]
    if form["state"] == "void":
        return not {"authorize", "announce"} & set(steps)
    if form["state"] != "closed":
        is_cancelled = holding.mover and "cancel-line" in steps and change.action == "acknowledge"
        return is_cancelled or ("report-by" in steps and change.action == "accept")
    said = [step for step in steps if step in ("report-clear", "suspend", "override", "retract", "release", "cancel")]
    is_accepted = said[-2:] in (["report-clear", "release"], ["suspend", "release"], ["override", "release"])
    return is_accepted or (holding.mover and said[-1:] == ["cancel"] and change.action == "acknowledge")


def time_never_frees_track(change):
    for holding in change.before.holdings:
        form = change.after.form(holding.form["id"])
        kept = covered(holding.piece, [still.piece for still in change.after.holdings_of(form["id"])])
        if not kept and (change.actor is None or not _is_given_back(form, holding, change)):
            yield f"{holding} was freed without its holder"
    if change.action in REPORTS and not change.refused:
        form = change.before.form(change.own.authority)
        steps = change.history[form["id"]]
        since = max((n for n, entry in enumerate(steps) if entry.action == "transfer"), default=0)
        has_code = any(entry.actor == holder_of(form) and entry.action != "request" for entry in steps[since:-1])
        if change.own.speaker != holder_of(form):
            yield f"authority {form['id']} was reported clear by {change.own.speaker}"
        if has_code and change.actor != holder_of(form) and not change.knew_the_code:
            yield f"the desk gave back authority {form['id']} without its release code"
    for form in change.after.open("authority"):
        ends = [moment(item["ends_at"]) for item in form["written"] if item["ends_at"] and not item["cancelled"]]
        is_overdue = form["state"] in HOLDING and any(end <= change.after.now for end in ends)
        if is_overdue != change.after.has_alarm("overdue", form):
            yield f"authority {form['id']} {'has no' if is_overdue else 'has a false'} overdue alarm"


def _limits_to_say(form):
    for number, item in enumerate(form["written"], start=1):
        if (limits := item["placed"]) and "track" in item["terms"]:
            named = {"track": limits["track"], "from": limits["origin"]["name"], "to": limits["target"]["name"]}
            yield from ((f"{number}.{field}", words.casefold()) for field, words in named.items())


def nothing_takes_effect_unrepeated(change):
    for form in change.forms:
        was, steps = change.was(form), change.history[form["id"]]
        people = {person["id"] for person in form["addressees"]}
        if form["state"] in ("announced", "authorized", "in_effect") and was["state"] in ("requested", "issued"):
            right = {
                entry.speaker
                for entry in steps
                if entry.action == "repeat"
                and all(entry.given.get("say", {}).get(key, "").casefold() == it for key, it in _limits_to_say(form))
            }
            if people - right or (form["relay"] and not right - people):
                yield f"authority {form['id']} went ahead without a right repeat from everyone"
        if form["effective_at"] and not was["effective_at"] and form["form_name"] != "work_zone":
            answered = {entry.speaker for entry in steps if entry.action == "acknowledge" and entry.given.get("say")}
            if people - answered:
                yield f"authority {form['id']} took effect unacknowledged"
        is_altered = was["state"] != "requested" and any(form[part] != was[part] for part in ("written", "addressees"))
        is_said_back = change.action in ("acknowledge", "accept") and change.given.get("say")
        if is_altered and not is_said_back and change.action != "permit-switches":
            yield f"authority {form['id']} was changed by {change.action}, with nothing said back"


def _comparable(row):
    times = {name for name, it in row.items() if name.endswith("_at") and name != "stands_at" and isinstance(it, str)}
    return {name: moment(it) if name in times else it for name, it in row.items()}


def nothing_happens_off_the_record(change):
    copies = {(table, row["id"]): row for entry in change.entries for table, row in entry.facts.get("rows", [])}
    for table, row in change.rows:
        if _comparable(copies.pop((table, row["id"]), {})) != _comparable(row):
            yield f"{table} {row['id']} is not as the journal has it"
        was = change.before.rows.get(table, {}).get(row["id"], {})
        altered = {name for name in row if row[name] != was.get(name)}
        if change.refused and table not in ("alarm", "announcement") and altered - {"wrong_codes"}:
            yield f"a refused step changed {table} {row['id']}"
    if copies:
        yield f"the journal has {list(copies)}, which the tables do not"
    if change.actor and (change.own is None or change.own.refused != change.refused):
        yield f"the {'refusal' if change.refused else 'step'} of {change.actor} is not in the journal"


INVARIANTS = (
    one_holder,
    no_gap_in_protection,
    time_never_frees_track,
    nothing_takes_effect_unrepeated,
    nothing_happens_off_the_record,
)


class Checker:
    def __init__(self, connection, line, now, reached=None):
        self.connection, self.line, self.reached = connection, line, Counter() if reached is None else reached
        self.places = {table.removeprefix("authorities_"): {} for (table,) in self._select(TABLES)}
        self.picture, self.length, self.history = Picture({}, now), 0, defaultdict(list)
        self._look(now, None, False, False)

    def _select(self, query, values=None):
        with self.connection.cursor() as cursor:
            cursor.execute(query, values)
            return cursor.fetchall()

    def _changed_rows(self):
        """PostgreSQL writes each version of a row in a new place, so only rows at unknown places are read."""
        query = " UNION ALL ".join(
            f"SELECT '{table}', ctid::text, to_json(t)::text FROM authorities_{table} t "
            "WHERE line_id = %s AND ctid <> ALL(%s::text[]::tid[])"
            for table in self.places
        )
        values = [value for known in self.places.values() for value in (self.line, list(known.values()))]
        for table, place, text in self._select(query, values):
            row = json.loads(text)
            self.places[table][row["id"]] = place
            yield table, row

    def _look(self, now, actor, refused, knew_the_code):
        before, changed = self.picture, list(self._changed_rows())
        rows = dict(before.rows)
        for table, row in changed:
            rows[table] = {**rows.get(table, {}), row["id"]: row}
        entries = [Entry(*row, json.loads(data)) for *row, data in self._select(ENTRIES, [self.line, self.length])]
        for entry in entries:
            self.length += 1
            if entry.number != self.length:
                raise Broken(f"nothing_happens_off_the_record: entry {self.length} is missing")
            if not entry.refused:
                self.history[entry.authority].append(entry)
        self.picture = Picture(rows, now)
        return Change(before, self.picture, changed, entries, self.history, actor, refused, knew_the_code, self.reached)

    def check(self, now, actor=None, *, refused=False, knew_the_code=False):
        """`actor` has just tried something. With none, only the clock has moved."""
        change = self._look(now, actor, refused, knew_the_code)
        if faults := [f"{invariant.__name__}: {fault}" for invariant in INVARIANTS for fault in invariant(change)]:
            raise Broken("\n".join(faults))
        self.reached.update(f"state: {f['state']}" for f in change.forms if f["state"] != change.was(f)["state"])
        self.reached.update(f"in effect: {h.kind}" for h in change.after.holdings if _takes_effect(h.form, change))
        self.reached.update(f"alarm: {r['kind']}" for table, r in change.rows if table == "alarm" and not r["ended_at"])
        for entry in change.entries if actor else []:
            codes = {refusal["code"] for refusal in entry.facts.get("refusals", [])}
            self.reached.update([f"refused: {code}" for code in codes] or [f"done: {entry.action}"])


def _takes_effect(form, change):
    return form["effective_at"] and not change.was(form)["effective_at"]
