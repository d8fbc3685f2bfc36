"""Invariant 2, with the checker's own account of what each kind of limits needs."""

from tests.invariants.picture import ACTED_ON, CLEVELAND_CLOSURES, PERMISSIONS, beside, common, covered, feet
from tests.railroad import LOCATIONS, TRACKS

SIGNALED = [(track, range(start * 5280, end * 5280)) for track, start, end, _, signals, *_ in TRACKS if signals != "no"]
NORMAL_WAY = {track[0]: track[5] for track in TRACKS}
SWITCHES = [
    (track, range(round(start * 5280) - (not end), round((end or start) * 5280) + (not end)))
    for _, kind, start, end, on in LOCATIONS
    for track in on or "12"
    if kind in ("interlocking", "crossover", "switch")
]
LAST_INTERLOCKING = max(round(end * 5280) for _, kind, _, end, _ in LOCATIONS if kind == "interlocking")
DEVICE = {"blocking_device"}
LINES_3_AND_4 = ("out_of_service", "work_zone")


def _needs(holding):
    """The kinds of block that count, and the track that they must cover."""
    book, kind, terms, piece = holding.form["rulebook"], holding.kind, holding.terms, holding.piece
    signaled = [shared for stretch in SIGNALED if (shared := common(piece, stretch))]
    if kind == "foul_time":
        return DEVICE | {"verbal_hold"}, [piece]
    if kind == "out_of_service" and book != "cfrc":
        return DEVICE | {"verbal_hold", "barricade", "temporary_block_station"}, [piece]
    if kind == "work_zone" and terms.get("switches_by_dispatcher"):
        return DEVICE | {"switch_block"}, [shared for switch in SWITCHES if (shared := common(piece, switch))]
    if kind in CLEVELAND_CLOSURES and holding.manner == "exclusive" and holding.form["state"] != "issued":
        return {"plate"}, signaled
    if book == "cfrc" and kind in ("occupy", "operate", "local_control", "out_of_service", *PERMISSIONS):
        return DEVICE, signaled
    if book == "septa" and kind == "reverse_move" and (holding.way == "west" or piece[1].stop <= LAST_INTERLOCKING):
        return DEVICE | {"verbal_hold", "flagperson"}, [piece]
    if book == "septa" and kind == "operate" and not terms.get("line_clear"):
        return DEVICE | {"portable_stop_signal", "flagperson"}, [piece]
    runs_against = book == "lirr" and kind in ("operate", "assist") and holding.way != NORMAL_WAY[piece[0]]
    return DEVICE, [piece] if runs_against or terms.get("equipment") or kind in (
        "against_current",
        "blue_signal",
    ) else []


def _has_people_on_it(holding):
    is_work = holding.form["rulebook"] == "septa" and holding.kind in LINES_3_AND_4
    return is_work and not (holding.terms.get("adjacent") or holding.terms.get("unattended") or holding.form["report"])


def gaps(holding, picture):
    kinds, needed = _needs(holding)
    blocks = [b for b in picture.open("trackblock") if b["kind"] != "verbal_hold" or b["stopped_at"]]
    if not all(covered(piece, [feet(b["limits"]) for b in blocks if b["kind"] in kinds]) for piece in needed):
        yield "is not blocked"
    flanking = [other.piece for other in picture.holdings if other.kind in LINES_3_AND_4]
    if _has_people_on_it(holding) and not covered(beside(holding.piece), flanking):
        yield "has no protection on the track beside it"
    if holding.kind == "piggyback":
        around = [zone for zone in picture.holdings_of(holding.form["parent_id"]) if zone.form["state"] in ACTED_ON]
        if not covered(holding.piece, [zone.piece for zone in around if zone.manner == "exclusive"]):
            yield "has no primary zone around it"


def no_gap_in_protection(change):
    """Only a reported fact, which is never refused, may open a gap. Then there is an alarm."""
    before, after = change.before, change.after
    is_a_fact = change.action in ("retract", "report-movement", "clear-movement", "accept") or change.given.get(
        "observed"
    )
    # A stop confirmed elsewhere, or a report that a train is clear of some limits, is word that it has moved.
    is_a_fact = is_a_fact or (change.action != "record-movement" and "lapse-hold" in [e.action for e in change.entries])
    for holding in after.holdings:
        form = holding.form
        known = [gap for was in before.holdings_of(form["id"]) for gap in gaps(was, before)]
        for gap in gaps(holding, after):
            if change.grants(form) or not (gap in known or is_a_fact):
                yield f"{holding} {gap}"
            elif form["state"] in ACTED_ON and not after.has_alarm("unprotected", form):
                yield f"{holding} {gap}, with no alarm"
            change.reached["protection lost by a reported fact"] += gap not in known
        standing = holding.names("standing_train", "stopped_train")
        if standing and not after.is_held(standing) and (change.grants(form) or before.is_held(standing)):
            yield from [] if is_a_fact else [f"train {standing} is not held for {holding}"]
    for form in change.forms:
        inside = [occupant for occupant in form["occupants"] if not occupant["cleared_at"]]
        for occupant in inside:
            if not covered(feet(occupant["limits"]), [holding.piece for holding in after.holdings_of(form["id"])]):
                yield f"occupant {occupant['id']} of authority {form['id']} is outside its limits"
        cars = [one.mover for one in after.holdings if one.terms.get("equipment")]
        if any(one["train"] not in cars for one in inside) and form["report"] and not form["report"]["overridden"]:
            yield f"authority {form['id']} was reported clear with an occupant inside"
