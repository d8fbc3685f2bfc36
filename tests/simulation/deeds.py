"""What an accepted step does to the ground. A tick can put up a sign, but it cannot move or stop a train."""

from tests.simulation.briefings import subject_of
from tests.simulation.forms import NOTICES, vehicle_of
from tests.simulation.ground import Admission, Run
from tests.simulation.layouts import milepost_of
from tests.simulation.scripts import OUT_OF_SERVICE, SPEED, Statement, understand
from tests.simulation.track import HEADINGS, Span, heading_of, is_beyond, nearest, stops_into

GO_NO_FURTHER = ("operate", "against_current", "reverse_move", "assist")
FLAGGED_ZONES = ("moving_inspection", "one_track", "two_track")
SINGLE_TRACKING = ("single_track", "single_track_emergency", "line_car")
TAKEN_DOWN = {"speed_signs", "signs_removed", "signs_out", "flaggers_out"}
SETTING_UP = ("brief", "report-set-up")
GIVING_BACK = ("report-clear", "suspend", "override")


def take_step(ground, form, step, body, sign_plan):
    """`form` is as it stood before the step. `sign_plan` gives the span between a work zone's Stop Signs."""
    facts = set(body.get("confirm", ()))
    if step in SETTING_UP:
        _set_up(ground, form, step, facts, sign_plan)
    elif step in GIVING_BACK and facts & TAKEN_DOWN:
        ground.take_down(form)
    _switch_power(ground, form, facts)
    _report_on_the_track(form, step, body, facts)

    for train, span in said_to_be_clear(form, step, body):
        ground.make_clear_of(train, span)
        ground.admissions = [one for one in ground.admissions if (one.train, one.span) != (train, span)]
    if step == "admit" and (train := vehicle_of(body)):
        span = Span.between(body["track"], milepost_of(body["from"]), milepost_of(body["to"]))
        how = "equipment" in body, body.get("working", False), body.get("mph")
        ground.admissions.append(Admission(train, span, *how))
    elif step == "report-by":
        for (sender, number, _), run in ground.sent.items():
            if (sender, number) == (form, body["item"]) and body.get("toward") is None:
                ground.move_past(run, milepost_of(body["at"]))
    elif step == "tender-on":
        for post in _posts(form, body["at"]):
            ground.post_tender(post, body["employee"])
    elif step == "tender-off" and "switches_restored" in facts:
        for post in _posts(form, body["at"]):
            ground.vacate(post)


def said_to_be_clear(form, step, body):
    """Each train that the step says is out of some track, with that track."""
    left = [one for one in form.inside if step == "override" or body.get("occupant") == one["id"]]
    trains = [(one["train"], Span.of(one)) for one in left if one["train"]]
    if step in (*GIVING_BACK, "cancel"):
        trains += [(vehicle_of(item), Span.of(item)) for item in form.items() if vehicle_of(item)]
    return trains


def _set_up(ground, form, step, facts, sign_plan):
    if step == "brief" and "verdict" not in form.shown:
        # Release 1 never asked for these, so it is given them with the briefing.
        facts = facts | {"flaggers" if form.kind == "moving_inspection" else "signs_posted"}
    for item in form.items():
        kind, span = item["kind"], Span.of(item)
        if kind == "work_zone" and "stop_signs" in facts:
            ground.put_up("a Stop Sign", sign_plan(item), form)
        elif kind == "working_limits" and "signs_posted" in facts:
            ground.put_up("a Conditional Stop sign", span, form)
        elif kind in FLAGGED_ZONES and "flaggers" in facts:
            ground.put_up("a flagger", span, form, only_slow=True)
        elif facts & {"trip_stops", "cross_ties"}:
            ground.put_up("a trip stop", span, form)
        if kind in SINGLE_TRACKING and "open_track_signs" in facts:
            for track in ground.layout.beside(span.track):
                ground.put_up("a flagger", span._replace(track=track), form, only_slow=True)


def _switch_power(ground, form, facts):
    sections = {section for span in form.spans() for section in ground.layout.power_sections(span)}
    if "power_tested" in facts:
        ground.dead_sections |= sections
    if "power_restored" in facts:
        ground.dead_sections -= sections
        ground.restored_sections |= sections


def _report_on_the_track(form, step, body, facts):
    if step == "retract":
        form.leaves, form.has_mended = [], False
    elif step in GIVING_BACK:
        held = [item for item in form.items() if item["kind"] not in NOTICES]
        worked = [item for item in held if not item.get("adjacent")]
        if body["speed"] != "normal":
            form.leaves += [Statement(SPEED, Span.of(item), body["speed"]) for item in worked]
        if step == "suspend":
            form.leaves += [Statement(OUT_OF_SERVICE, Span.of(one)) for one in worked if not vehicle_of(one)]
        form.has_mended |= any(fact.startswith("returned_to_service") for fact in facts)
        # Release 1 never asked, so there a crew mends whatever it took over.
        form.has_mended |= "verdict" not in form.shown and "conditions" in form.request.get("takes_over", {})


def leave_the_track(ground, form):
    """For a form that has just been closed."""
    for key, condition in list(ground.conditions.items()):
        if form.has_mended and condition.what == OUT_OF_SERVICE and not condition.span.without(form.crew_spans()):
            del ground.conditions[key]
    ground.conditions |= {(form, number): condition for number, condition in enumerate(form.leaves)}


def _posts(form, name):
    """A tender lines trains away from the closed track."""
    ends = [stop for span in form.spans(*SINGLE_TRACKING) for stop in stops_into(span, "a switch tender")]
    return [stop for stop in ends if stop.at == milepost_of(name)]


def follow_form(ground, form):
    """Brings the ground up to what a form now has its people doing."""
    _send_trains(ground, form)
    if form.state == "in_effect" and form.replaces:
        for signs in ground.signs:
            if form.replaces in signs.crews:
                signs.crews.add(form)


def _send_trains(ground, form):
    before = {key: ground.sent.pop(key) for key in list(ground.sent) if key[0] is form}
    for number, item in enumerate(form.shown["items"] if form.is_acted_on and not form.shown["superseded"] else [], 1):
        if (train := vehicle_of(item)) and not item["cancelled"]:
            both_ways = item.get("both_directions")
            for heading in HEADINGS if both_ways else [heading_of(item["from_mp"], item["to_mp"])]:
                key, span = (form, number, heading), Span.of(item)
                origin, target = span.near_end(heading), span.far_end(heading)
                run = Run(train, "sent", span.track, heading, origin, origin, target, item["kind"] in GO_NO_FURTHER)
                present = ground.trains.get(train)
                if not both_ways and present and (present.track, present.heading) == (span.track, heading):
                    run.has_passed(nearest(heading, present.rear, target))
                ground.sent[key] = run if both_ways else before.get(key, run)


def close_block_stations(ground, form):
    """Nobody is left at the station to hold a train."""

    def stations(one):
        return {item["from_mp"] for item in one.shown["items"] if item["kind"] == "temporary_block_station"}

    closed = stations(form) - {at for other in ground.forms if other.is_acted_on for at in stations(other)}
    for block in ground.blocks.values():
        if block.kind == "temporary_block_station":
            ground.note_loss([stop for stop in block.stops if stop.at in closed], "the block station had closed")
            block.stops = [stop for stop in block.stops if stop.at not in closed]


def repeat_announcement(ground, train, made):
    heard = ground.heard.setdefault(train, {})[subject_of(made)] = understand(made["text"]).in_effect
    ground.ever_heard |= {(train, told) for told in heard}
    if not made.get("condition") and (form := ground.form_numbered(made["authority"])):
        _hear_of_a_form(ground, train, form, made["say"])


def _hear_of_a_form(ground, train, form, said):
    knows = ground.repeated.setdefault(train, set())
    if said.get("status") in ("removed", "replaced"):
        knows.discard(form)
        knows |= {other for other in ground.open_forms if other.replaces is form and "still_in_effect" in said}
        return
    knows.add(form)
    # A crew that says back working limits which lie ahead of it stays out of them.
    for span in form.spans("working_limits"):
        for run in ground.runs_of(train):
            edge = span.near_end(run.heading)
            was_seen_inside = run.seen_on and run.seen_on.overlaps(span)
            if run.track == span.track and not was_seen_inside and not is_beyond(run.rear, edge, run.heading):
                run.front = nearest(run.heading, run.front, edge)
