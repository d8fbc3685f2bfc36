"""Reads what people are told, and sets it against the ground."""

from tests.simulation.faults import PHONE, Fault
from tests.simulation.forms import vehicle_of
from tests.simulation.reach import how_it_got_there
from tests.simulation.scripts import spans_in
from tests.simulation.track import Span

TO_MOVE = "an authority to move"


def where_they_may_work(phone):
    if "verdict" in phone:
        return [Span.of(span) for span in phone["protected_spans"]] if phone["verdict"] == "protected" else []
    if not phone["protected"] or phone["stay_clear"] or phone["overdue"]:
        return []
    found = spans_in(phone["protected_limits"])  # release 1 gave them only in words
    assert found, phone["protected_limits"]
    return found


def fouled_from(span, form):
    """A gang whose form protects the track alongside takes it at its word, and swings its tools over that too."""
    alongside = [Span.of(item) for item in form.items() if item.get("adjacent") and item["track"] != span.track]
    return [span, *(side.shared_with(span) for side in alongside if side.overlaps(span._replace(track=side.track)))]


def paths_over(paths, form, span):
    """A crew is in no danger from the vehicle that it rides."""
    return [path for path in paths if path.span.overlaps(span) and path.train not in form.vehicles]


def live_sections(ground, shown, span):
    """Those that are live although the form says that the power is off."""
    return ground.layout.power_sections(span) - ground.dead_sections if "power off" in shown["text"] else set()


def threats_to(ground, paths, form):
    """What could hurt somebody within the form's limits. With none, there is no need to look at its phones."""
    threats = set()
    for span in form.spans():
        threats |= {(path.train, path.span.shared_with(span)) for path in paths_over(paths, form, span)}
        threats |= live_sections(ground, form.shown, span)
    return threats


def faults_in(ground, paths, form, person, phone):
    for span in where_they_may_work(phone):
        kinds = [item["kind"] for item in form.items() if Span.of(item).overlaps(span)]
        under = TO_MOVE if vehicle_of(form.shown["items"][0]) else (kinds or [form.kind])[0]
        told = f"{form.name.capitalize()} tells {person} to work on {span}"
        for fouled in fouled_from(span, form):
            for path in paths_over(paths, form, fouled):
                if fouled is not span and ground.is_admitted(path.train, fouled.track):
                    continue  # the holder has called the gang back from that track to let it by
                place = path.span.shared_with(fouled)
                train = f"train {path.train}" if path.train else "a train unknown to the desk"
                how = how_it_got_there(ground, path, form, place)
                yield Fault(PHONE, how, under, f"{told}, and {train} can reach {place}")
        if live := live_sections(ground, phone, span):
            how = "the power had been restored" if live & ground.restored_sections else "the power was never cut"
            yield Fault(PHONE, how, under, f"{told} with the power off, and it is live")
