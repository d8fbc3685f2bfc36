"""The random wishes of those who ask for track and hold it: any step that is offered, with every box ticked."""

from functools import partial

from tests.simulation import briefings, deeds
from tests.simulation.forms import NOTICES, Form
from tests.simulation.layouts import (
    AROUND_THE_CROSSING,
    DISPATCHER,
    FOREMEN,
    MARKS,
    OPERATORS,
    SUPERVISOR,
    WORKERS,
    named,
)
from tests.simulation.particulars import Particulars
from tests.simulation.requests import Requests
from tests.simulation.track import Span

BLOCKS_FOR = {  # what a dispatcher is likely to try, for each kind of item
    "foul_time": ["blocking_device"] * 2 + ["verbal_hold"],
    "out_of_service": ["blocking_device"] * 3 + ["barricade", "temporary_block_station", "verbal_hold"],
    "operate": ["blocking_device"] * 4 + ["flagperson", "portable_stop_signal"],
    "reverse_move": ["blocking_device"] * 4 + ["flagperson", "verbal_hold"],
    "work_zone": ["switch_block", "blocking_device"],
}
WEIGHTS = {
    "admit": 3,
    "retract": 4,
    "clear-occupant": 6,
    "report-by": 3,
    "suspend": 2,
    "brief": 0.5,
    "deny": 0.2,
    "withdraw": 0.2,
    "void": 0.3,
}
"""Of the steps that are offered but not owed. The rest have 1."""
PATIENCE = 3
"""How many setbacks a crew takes before it gives a form up."""


class Crews:
    def __init__(self, radio, desk):
        self.radio, self.desk, self.requests = radio, desk, Requests(radio, desk)
        self.particulars = Particulars(radio, desk)
        self.ground, self.dice, self.chance = radio.ground, radio.dice, desk.chance

    def wishes(self):
        """Each with its weight."""
        wanted = [form for form in self.ground.open_forms if form.setbacks <= PATIENCE]
        wishes = [(self.request, [40, 8, 4, 1][min(len(wanted), 3)])]  # the busier the line, the less is asked for
        for form in self.ground.open_forms:
            is_eventful = form.state in ("reported_clear", "released") or (form.is_at_work and form.kind not in NOTICES)
            wishes += [
                (partial(self.go_on, form), 50 if form in wanted and self._has_a_next_step(form) else 1),
                (partial(self.take_any_step, form), 12 if is_eventful else 3),
                (partial(self.let_trains_in, form), self.desk.traffic * bool(form.is_at_work and form.offer("admit"))),
                (partial(self.replace, form), 1.5 * form.is_at_work),
                (partial(self.relieve, form), 0.5 * (form.is_at_work and form.holder in FOREMEN)),
            ]
        return wishes

    # Asking

    def request(self, request=None):
        request = request or self.requests.any()
        replaced = self.ground.form_numbered(request.get("replaces"))
        if shown := self.radio.add("request", "authorities", **request):
            return self._keep(shown, request, replaced)
        return None

    def _keep(self, shown, request, replaced):
        form = Form(f"form {len(self.ground.forms) + 1}", request, shown, replaced)
        self.ground.forms.append(form)
        ties = [f", in place of {replaced.name}"] if replaced else []
        ties += [f", under {other.name}" for other in self.ground.forms if other.id == shown["parent"]]
        self.radio.story[-1] += f" -> {form.name}{''.join(ties)}"
        self.radio.note(form, shown, DISPATCHER)
        self.radio.check(form)
        return form

    def replace(self, old):
        self.request(self.requests.replacement(old))

    def relieve(self, old):
        held = [form for form in self.ground.open_forms if form.holder == old.holder and form.is_acted_on]
        rest = [form.id for form in held if form is not old and not form.shown["superseded"]]
        relief = self.dice.choice([foreman for foreman in FOREMEN if foreman != old.holder])
        body = {"outgoing": old.holder, "to": relief, "take_over": [old.id], "leave": rest, "minutes": 60}
        if shown := self.radio.add("relieve", "reliefs", **body):
            if shown["id"] == old.id:
                self.radio.note(old, shown, DISPATCHER)
                self.radio.check(old)
            else:
                self._keep(shown, old.request, old)

    # Getting on with it

    def _has_a_next_step(self, form):
        if form.looked_at is None or form.owed or form.shown["superseded"]:
            return True
        wants_briefing = any("briefing" in reason.lower() for reason in form.shown["stay_clear"])
        wants_briefing |= not form.shown["briefing"]
        return bool(form.offer("report-set-up") or (wants_briefing and form.offer("brief")))

    def go_on(self, form):
        """Does what a crew and a dispatcher who wanted the work done would do next."""
        if form.looked_at is None or (form.owed and form.owed["unmet"]):
            self.radio.look_at(form)
        if form.owed and form.owed["unmet"] and self.chance(0.9):
            form.setbacks += 1
            self._remedy(form, {unmet["code"] for unmet in form.owed["unmet"]})
        elif form.owed:
            self.take(form, form.owed)
        elif form.shown["superseded"]:
            form.setbacks += 1
            self._take_first(form, "clear-occupant", "report-clear", "release")
        elif self._has_a_next_step(form):
            form.setbacks += self.chance(0.5)
            self._take_first(form, "report-set-up", "acknowledge-briefing", "brief")

    def _take_first(self, form, *steps):
        self.radio.look_at(form)
        if offer := next(filter(None, map(form.offer, steps)), None):
            self.take(form, offer)

    def _remedy(self, form, codes):
        in_the_way = [run for run in self.desk.recorded if any(run.track == span.track for span in form.spans())]
        standing = [run for run in in_the_way if run.train in form.named("standing_train")]
        in_the_way = [run for run in in_the_way if run not in standing and run.train not in form.named("behind")]
        if form.setbacks > PATIENCE:
            self._take_first(form, self.dice.choice(["deny", "withdraw", "enter-from-paper"]), "void", "report-clear")
        elif standing and not self.ground.is_held(standing[0].train):
            self.desk.hold_train(standing[0])
        elif form.offer("tender-off") and "occupants_not_clear" in codes:
            for place in form.ends:
                self._take_with(form, "tender-off", at=place)
        elif form.offer("tender-on") and form.owed["step"] == "authorize" and form.setbacks < PATIENCE:
            tenders = self.dice.sample(WORKERS, 2) if self.chance(0.85) else [WORKERS[0]] * 2
            for place, tender in zip(form.ends, tenders, strict=True):
                self._take_with(form, "tender-on", at=place, employee=tender)
            self._take_with(form, "pass-pilot-flag")
        elif "not_protected" in codes and (form.setbacks == 1 or not in_the_way or self.chance(0.3)):
            self._protect(form)
        elif in_the_way:
            self.dice.choice([self.desk.clear_train, self.desk.hold_train])(self.dice.choice(in_the_way))

    def _protect(self, form):
        usual = ["plate"] if form.shown["form"] == "work_zone" else ["blocking_device"]
        kind = self.dice.choice(BLOCKS_FOR.get(form.kind, usual) if form.setbacks == 1 else usual)
        spans = form.spans(form.kind)
        if form.kind == "crossing_out":
            spans = [Span(track, *AROUND_THE_CROSSING) for track in self.ground.layout.tracks]
        elif any("not to move" in unmet["message"] for unmet in form.owed["unmet"]):
            self._give_notice("ec1", {"kind": "do_not_move", "train": form.named("standing_train")[0]})
        if kind == "temporary_block_station" and form.shown["form"] == "form_w":
            self._give_notice("form_w", *({"kind": kind, "at": named(end)} for end in (spans[0].low, spans[0].high)))
        for span in spans:
            inside = [mark for mark in MARKS if span.low < mark < span.high]
            if inside and self.chance(0.1):  # two blocks that meet, perhaps of two kinds
                middle = self.dice.choice(inside)
                self.desk.block(span._replace(high=middle), kind)
                self.desk.block(span._replace(low=middle), self.dice.choice(BLOCKS_FOR.get(form.kind, usual)))
            else:
                self.desk.block(span, kind)

    def _give_notice(self, form, *items):
        """One that another form is waiting for."""
        addressee = OPERATORS[-1] if form == "ec1" else FOREMEN[-1]
        notice = self.request({"form": form, "addressees": [addressee], "items": list(items)})
        for _ in range(4 if notice else 0):
            self.go_on(notice)

    # Steps

    def take_any_step(self, form):
        if form.looked_at is None:
            self.radio.look_at(form)
        offers = list(form.offers)
        if form.state not in ("requested", "issued") and self.chance(0.3):
            offers.append({"step": "override", "by": SUPERVISOR, "say": {}, "confirm": []})  # the desk is not shown it
        weights = WEIGHTS | ({"report-by": 10} if form.vehicles else {})
        if offers:
            self.take(form, self.dice.choices(offers, [weights.get(offer["step"], 1) for offer in offers])[0])

    def let_trains_in(self, form):
        """Two in a row, since a holder's consent does not keep them apart."""
        for _ in range(0 if form.kind in ("foul_time", "location_control") else 2):
            self._take_first(form, "admit")
            self.desk.record_train()

    def _take_with(self, form, step, **chosen):
        if offer := form.offer(step):
            self.take(form, offer, **chosen)

    def _as_offered_now(self, form, offer):
        """People tick only what they are asked to, and that may have changed since they last looked."""
        if offer["step"] == "override":
            offers = self.radio.get(f"/authorities/{form.id}", SUPERVISOR)["next"]
        else:
            if offer["step"] in (*deeds.SETTING_UP, *deeds.GIVING_BACK, "issue", "announce", "clear-occupant"):
                self.radio.look_at(form)
            offers = form.offers
        same = [one for one in offers if one["step"] == offer["step"]]
        return next((one for one in same if one["by"] == offer["by"]), same[0] if same else None)

    def take(self, form, offer, **chosen):
        if not (offer := self._as_offered_now(form, offer)):
            return
        step, by = offer["step"], SUPERVISOR if offer["step"] == "override" else offer["by"] or DISPATCHER
        if (body := self.particulars.of(form, step)) is None:
            return
        body |= {"say": offer["say"], "confirm": offer["confirm"], **chosen}
        if not all(self.ground.can_be_clear_of(*clear) for clear in deeds.said_to_be_clear(form, step, body)):
            return
        # Most go by radio, since the desk's reply shows what everybody may do next, and that saves a GET.
        if by not in (DISPATCHER, SUPERVISOR) and self.chance(0.9):
            by, body["heard_from"] = DISPATCHER, by
            if step in ("report-clear", "suspend", "report-by") and form.release_code:
                body["release_code"] = form.release_code
        before = form.state
        shown = self.radio.post(step, f"/authorities/{form.id}/{step}", body, by=by, about=form.name)
        if not shown:
            form.looked_at, form.setbacks = None, form.setbacks + offer["owed"]
            return
        if step == "announce":
            self.radio.find(briefings.false_removals(self.ground, offer["words"]))
        elif step in ("authorize", "enter-from-paper", "change-direction"):
            form.granted_at = len(self.radio.story)
        deeds.take_step(self.ground, form, step, body, self.radio.between_stop_signs)
        form.looked_at, form.setbacks = None, form.setbacks if shown["state"] == before else 0
        self.radio.note(form, shown, by)
        if form.state == "in_effect" and before != "in_effect" and step != "retract":
            self.radio.tally.in_effect.update({item["kind"] for item in shown["items"]})
            if form.replaces:
                self.radio.look_at(form.replaces)
        self.radio.check(form, phone=(by, shown) if by in form.people else None)
