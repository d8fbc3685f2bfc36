"""Invariant 1, with the checker's own list of the overlaps that the books allow."""

from itertools import combinations

from tests.invariants.picture import CLEVELAND_CLOSURES, common, covered, feet, lead, moment
from tests.invariants.protection import SIGNALED

OPEN_TO_TRAINS = (
    "out_of_service",
    "work_zone",
    "location_control",
    "working_limits",
    *CLEVELAND_CLOSURES,
)
MAY_HAVE_A_TRAIN_STANDING = ("out_of_service", "blue_signal", *CLEVELAND_CLOSURES)


def _is_ahead(limits, follower):
    """Whether a train with these limits is in front of what follows it, and going away."""
    if follower.kind == "occupy":
        return (
            bool(limits["direction"]) and lead(limits, follower.item["places"]["enter_at"]["origin"]["position"]) >= 0
        )
    own = follower.item["placed"]
    return limits["direction"] == follower.way and lead(limits, own["origin"]["position"]) >= 0


def _has_admitted(host, name, piece):
    theirs = [o for o in host.admitted if o["train"] == name]
    return host.kind in (*OPEN_TO_TRAINS, "occupy") and covered(piece, [feet(o["limits"]) for o in theirs])


def _lies_in(piggyback, zone, picture):
    parent = picture.form(piggyback.form["parent_id"])
    related = parent and parent["id"] in (zone.form["id"], zone.form["replaces_id"])
    return piggyback.kind == "piggyback" and related and zone.kind in ("single_track", "total_shutdown")


def _is_one_crew(new, old, picture):
    reliefs = [form for form in picture.open("authority") if form["replaces_id"] == old.form["id"]]
    return new.form["addressees"][0] in [form["addressees"][0] for form in (old.form, *reliefs)]


def _kin(holding, picture):
    """Its primary, and either end of a replacement: those whose occupants are on its track by right."""
    form = holding.form
    named = (form["parent_id"], form["replaces_id"])
    return [other for other in picture.holdings if other.form["id"] in named or other.form["replaces_id"] == form["id"]]


def _is_by_signal(holding, piece, picture):
    own = [one for one in picture.holdings if one.mover == holding.mover and one.way == holding.way]
    has_a_warrant = any(one.kind == "operate" and one.form["rulebook"] == "cfrc" for one in own)
    return holding.way and has_a_warrant and covered(piece, SIGNALED)


def named_overlap(new, old, picture):
    """The name of the rule under which `new` was let into `old`, if there is one."""
    ends, shared = old.item["ends_at"], common(new.piece, old.piece)
    follows = old.way and new.names("behind") == old.mover
    allowed = {
        "replacement": new.form["replaces_id"] == old.form["id"] and new.mover == old.mover,
        "one train": new.mover and new.mover == old.mover,
        "under the flag": any(
            a.way and not a.terms.get("equipment") and b.manner == "flagged" for a, b in ((new, old), (old, new))
        ),
        "following by signal": new.way == old.way and all(_is_by_signal(one, shared, picture) for one in (new, old)),
        "inspection beside a closed track": any(
            a.kind == "moving_inspection"
            and a.terms["flaggers"] > 1
            and b.manner == "flagged"
            and b.kind in CLEVELAND_CLOSURES
            for a, b in ((new, old), (old, new))
        ),
        "piggyback": _lies_in(new, old, picture) or _lies_in(old, new, picture),
        "worker behind a train": follows and new.kind == "occupy" and _is_ahead(old.item["placed"], new),
        "following": follows and new.way == old.way and old.kind != "absolute_block",
        "leader sent further": new.way and old.names("behind") == new.mover and _is_ahead(new.item["placed"], old),
        "up to a held train": old.mover
        and new.names("standing_train", "stopped_train") == old.mover
        and picture.is_held(old.mover),
        "admitted": new.mover and _has_admitted(old, new.mover, shared),
        "relief of a holder who admitted it": old.mover
        and any(_has_admitted(kin, old.mover, shared) for kin in _kin(new, picture)),
        "through overdue limits": new.terms.get("through_overdue") == old.form["id"]
        and ends
        and moment(ends) <= picture.now,
        "own local control": {new.kind, old.kind} - {"occupy", "out_of_service", "working_limits"} == {"local_control"}
        and new.kind != old.kind
        and _is_one_crew(new, old, picture),
        "working jointly": new.mover
        and old.mover
        and (new.names("jointly_with"), old.names("jointly_with")) == (old.mover, new.mover),
    }
    return next((name for name, holds in allowed.items() if holds), None)


def _is_as_it_was(holding, before):
    return any(
        (was.number, was.manner, was.way) == (holding.number, holding.manner, holding.way)
        and covered(holding.piece, [was.piece])
        for was in before.holdings_of(holding.form["id"])
    )


def _is_before_the_leader(movement, holding, picture):
    leader = holding.names("behind")
    records = [one["limits"] for one in picture.open("movement") if one["train"] == leader]
    records += [one.item["placed"] for one in picture.holdings if leader and one.mover == leader]
    return any(
        one["train"] == leader and movement["train"] in one["ahead"] for one in picture.open("runningorder")
    ) or any(lead(movement["limits"], one["origin"]["position"]) >= 0 for one in records)


def _why_a_train_may_be_in(holding, movement, picture):
    train, piece = movement["train"], common(holding.piece, feet(movement["limits"]))
    sent = [
        own.piece
        for own in picture.holdings
        if own.mover == train and own.form["id"] != holding.form["id"] and common(own.piece, holding.piece)
    ]
    return (
        train == holding.mover
        or (movement["inferred"] and holding.mover and picture.is_held(holding.mover))  # it came up to assist
        or (train in holding.form["takes_over"]["trains"] and holding.kind in MAY_HAVE_A_TRAIN_STANDING)
        or (train == holding.names("standing_train", "stopped_train") and movement["held_at"])
        or (train == holding.names("behind") and _is_ahead(movement["limits"], holding))
        or (holding.way and _is_ahead(movement["limits"], holding) and _is_by_signal(holding, piece, picture))
        or (
            holding.way and _is_ahead(movement["limits"], holding) and _is_before_the_leader(movement, holding, picture)
        )
        or any(_has_admitted(host, train, piece) for host in (holding, *_kin(holding, picture)))
        or any(train in host.form["takes_over"]["trains"] for host in _kin(holding, picture))
        or covered(piece, sent)  # an overlap of two authorities, which was judged when it began
        or covered(piece, [*sent, *(feet(o["limits"]) for o in holding.admitted if o["train"] == train and sent)])
    )


def _admissions(change):
    for holding in change.after.holdings:
        for guest in holding.admitted if holding.kind not in (*OPEN_TO_TRAINS, "occupy") else []:
            if guest["train"] and common(holding.piece, feet(guest["limits"])):
                yield f"{guest['train']} is admitted to {holding}"


def one_holder(change):
    return (*_overlaps(change), *_trains_and_obstructions(change), *_admissions(change))


def _overlaps(change):
    before, after = change.before, change.after
    for pair in combinations(after.holdings, 2):
        fresh = [one for one in pair if common(pair[0].piece, pair[1].piece) and not _is_as_it_was(one, before)]
        if fresh:
            new, old = pair if fresh[0] is pair[0] else pair[::-1]
            name = (len(fresh) == 1 or new.form is old.form) and named_overlap(new, old, after)
            change.reached[f"overlap: {name}"] += bool(name)
            if not name:
                yield f"{new} overlaps {old}"


def _trains_and_obstructions(change):
    before, after = change.before, change.after
    for holding in after.holdings:
        for movement in after.open("movement") if holding.manner != "flagged" else []:
            if not common(holding.piece, feet(movement["limits"])):
                continue
            is_new = movement["id"] not in before.rows.get("movement", {})
            if _why_a_train_may_be_in(holding, movement, after):
                change.reached["a train let into limits"] += is_new
            elif change.grants(holding.form) or (is_new and not movement["observed"]):
                yield f"train {movement['train']} is in {holding}"
            elif any(
                one["train"] == movement["train"]
                for host in (holding, *_kin(holding, after))
                for one in host.form["occupants"]
            ):
                continue  # the holder has recorded it clear before the desk has
            elif holding.manner == "exclusive" and not after.has_alarm("intrusion", holding.form):
                yield f"train {movement['train']} is in {holding}, with no alarm"
        for condition in after.open("condition") if holding.manner != "flagged" and change.grants(holding.form) else []:
            is_named = condition["id"] in holding.form["takes_over"]["conditions"]
            if condition["kind"] != "speed" and common(holding.piece, feet(condition["limits"])) and not is_named:
                yield f"condition {condition['id']} obstructs {holding}"
