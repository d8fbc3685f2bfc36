"""One round's line. Every step goes through here, and after each that is accepted the oracle looks."""

from tests.simulation import briefings, deeds, phones
from tests.simulation.ground import Ground
from tests.simulation.layouts import DISPATCHER
from tests.simulation.meetings import REPORTS, Meetings
from tests.simulation.reach import let_trains_run
from tests.simulation.track import Span

NOT_WORTH_TELLING = {
    *("line", "say", "heard_from", "via", "reason", "devices", "release_code", "switches", "issued_at", "effective_at"),
    *("replaces", "parent", "take_over", "leave", "authority", "announcement"),  # ids, which differ at each replay
    *("work", "protection", "hazards", "communication", "place_of_safety"),  # the topics of every briefing
}
# Reading every phone after every step would take most of the time. All of a threatened crew's phones are read whenever
# its form or the threat changes. These are the odds that one is read while neither does, and when there is no threat.
SECOND_LOOKS, SPOT_CHECKS = 0.35, 0.03


def in_words(value):
    if isinstance(value, dict):
        told = {key: in_words(part) for key, part in value.items() if key not in NOT_WORTH_TELLING}
        return " ".join(f"{key}={words}" for key, words in told.items() if words)
    if isinstance(value, list):
        told = [words for words in map(in_words, value) if words not in NOT_WORTH_TELLING]
        return f"[{', '.join(told)}]" if told else ""
    return "" if value is None else str(value)


class Radio:
    def __init__(self, drill, layout, dice, tally):
        self.drill, self.dice, self.tally = drill, dice, tally
        self.ground, self.line, self.now = Ground(layout), drill.lay(layout), drill.next_morning()
        self.story, self.faults, self.steps = [], {}, 0
        self._threats, self._meetings, self._was_a_report = {}, Meetings(self.ground, tally), False
        self._owed, self._owed_at, self._news, self._has_other_news = [], None, None, False

    def get(self, path, by=DISPATCHER):
        status, reply = self.drill.call("GET", path, by)
        assert status == 200, f"GET {path} by {by}: {status} {reply}"
        return reply

    def listed(self, what):
        return self.get(f"/{what}?line={self.line}")["results"]

    def owed(self):
        """The standing announcements that some train has yet to repeat."""
        if self._owed_at != len(self.story):
            owed = {made["id"]: made for made in self.listed("announcements") if not made["ended_at"]}
            # What speaks of no authority is in the trains' briefings alone.
            for briefing in self.listed("briefings") if self.drill.has_briefings and self._has_other_news else []:
                for made in briefing["owed"]:
                    made = owed.setdefault(made["announcement"], made | {"id": made["announcement"], "owed_by": []})
                    made["owed_by"] = list(dict.fromkeys([*made["owed_by"], briefing["train"]]))
            self._owed, self._owed_at = [made for made in owed.values() if made["owed_by"]], len(self.story)
        return self._owed

    def post(self, step, path, body, *, by=DISPATCHER, about=""):
        """Returns the reply, or None if the step was refused. The caller then changes the ground, and calls `check`."""
        self.steps += 1
        status, reply = self.drill.call("POST", path, by, body)
        words = " ".join(filter(None, [f"{body.get('heard_from', by)}:", step, about, in_words(body)]))
        assert status < 500, f"{words}\n{reply}"
        self.tally.count_step(step, reply["refusals"] if status >= 400 else None)
        if status >= 400:
            return None
        self.story.append(words)
        self._was_a_report = step in REPORTS or "observed" in body
        self._has_other_news |= step in ("condition", "presence")
        return reply

    def add(self, step, what, by=DISPATCHER, **body):
        return self.post(step, f"/{what}", {"line": self.line, **body}, by=by)

    def note(self, form, shown, reader):
        """Keeps what a reply shows of a form. Only the desk is shown everybody's steps."""
        was_open, was_acted_on, form.shown = form.is_open, form.is_acted_on, shown
        form.release_code = shown["release_code"] or form.release_code
        if reader == DISPATCHER:
            form.offers, form.looked_at = shown["next"], len(self.story)
        deeds.follow_form(self.ground, form)
        if was_acted_on and not form.is_acted_on:
            deeds.close_block_stations(self.ground, form)
        if was_open and form.state == "closed":
            deeds.leave_the_track(self.ground, form)

    def look_at(self, form):
        if form.looked_at != len(self.story):
            self.note(form, self.get(f"/authorities/{form.id}"), DISPATCHER)

    def between_stop_signs(self, item):
        """The crew puts its signs where the plan says."""
        area = f"track={item['track']}&from={item['work_from']}&to={item['work_to']}".replace(" ", "+")
        signs = self.get(f"/lines/{self.line}/sign-plan?{area}")["signs"]
        stops = [sign["milepost"] for sign in signs if (sign["sign"], sign["track"]) == ("stop", item["track"])]
        return Span(item["track"], min(stops), max(stops))

    def check(self, stepped=None, *, phone=None):
        """`stepped` is the form that the step was on. `phone` is its reader and reply, if that went to the field."""
        paths = let_trains_run(self.ground)
        if phone:
            self._judge(paths, stepped, *phone)
        for form in self.ground.open_forms:
            for person in self._phones_to_read(paths, form, stepped):
                if not (phone and form is stepped and person == phone[0]):
                    self._judge(paths, form, person, self.get(f"/authorities/{form.id}", person))
        self.find(self._meetings.faults(len(self.story), after_a_report=self._was_a_report))
        self._read_scripts()
        self.ground.forget_strays()

    def find(self, faults):
        for fault in faults:
            self.faults.setdefault((fault.how, fault.under), (fault, len(self.story)))

    def _read_scripts(self):
        """Whenever the trains, what they have heard, or what they should hear has changed."""
        ground = self.ground
        heard = {train: dict(ground.heard.get(train, {})) for train in ground.trains}
        ended = [form for form in ground.forms if form.state in ("closed", "void")]
        news = heard, ended, briefings.what_stands(ground), briefings.what_is_held(ground)
        is_new, self._news = news != self._news, news
        if (is_new and (ground.trains or ground.heard)) or self.dice.random() < SPOT_CHECKS:
            self.tally.scripts += len(self.owed())
            self.find(briefings.faults_in(ground, self.owed()))

    def _phones_to_read(self, paths, form, stepped):
        if form.state in ("requested", "issued"):
            return []
        threats = phones.threats_to(self.ground, paths, form)
        is_new, self._threats[form] = threats != self._threats.get(form), threats
        if form.is_at_work and threats and (is_new or form is stepped):
            return form.people
        if form.is_at_work and form is stepped and form.shown["briefing"]:
            return [self.dice.choice(form.people)]
        odds = SECOND_LOOKS if threats and (form.is_at_work or form is stepped) else SPOT_CHECKS
        return [self.dice.choice(form.people)] if self.dice.random() < odds else []

    def _judge(self, paths, form, person, phone):
        form.release_code = phone["release_code"] or form.release_code
        self.tally.count_reading(self.ground.layout.book, form.kind, bool(phones.where_they_may_work(phone)))
        self.find(phones.faults_in(self.ground, paths, form, person, phone))
