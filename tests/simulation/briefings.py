"""Sets what trains are to be told against what is on the track."""

from tests.simulation.faults import SCRIPT, Fault
from tests.simulation.scripts import LIMITS, PEOPLE, Statement, understand

FALSE_REMOVAL = "a script removed track that was still held"
UNTOLD = "a train was left untold"
NEVER_KNEW = "a removal was owed by a train that never knew"


def subject_of(announcement):
    """A later announcement of the same subject takes the place of an earlier."""
    return tuple(announcement.get(field) for field in ("authority", "condition", "presence"))


def _of_crews(forms):
    return [(Statement(LIMITS, span), form.kind) for form in forms for span in form.crew_spans()]


def _conditions(ground):
    return [(fact, "people on foot" if fact.what == PEOPLE else "a condition") for fact in ground.conditions.values()]


def what_stands(ground):
    """What every train must know of, each with the kind of item behind it."""
    return _of_crews(form for form in ground.forms if form.is_at_work) + _conditions(ground)


def what_is_held(ground):
    """A crew may be out from the moment of authorizing, and a relieved one until it reports clear."""
    crews = _of_crews(form for form in ground.forms if form.is_acted_on)
    return [(fact, under) for fact, under in crews + _conditions(ground) if fact.is_held]


def false_removals(ground, words):
    script = understand(words)
    staying = [told.span for told in script.in_effect if told.is_held]
    freed = [span for told in script.removed if told.is_held for span in told.span.without(staying)]
    for fact, under in [] if script.keeps_the_track else what_is_held(ground):
        if any(span.overlaps(fact.span) for span in freed):
            yield Fault(SCRIPT, FALSE_REMOVAL, under, f"Trains are to hear “{words}”, and the ground has {fact}")


def _knew_of(ground, train, told):
    """In these very limits at any time, or in the limits that it had before a change."""
    known = [one for statements in ground.heard.get(train, {}).values() for one in statements]
    return (train, told) in ground.ever_heard or any(one.span.overlaps(told.span) for one in known)


def _needless_removals(ground, made):
    """A crew that is told of the end of what it never heard of may take it for the end of something else."""
    removed = understand(made["text"]).removed
    for train in made["owed_by"] if removed and ground.layout.book != "gcrta" else []:  # Cleveland broadcasts to all
        if not any(_knew_of(ground, train, told) for told in removed):
            yield Fault(SCRIPT, NEVER_KNEW, "an announcement", f"Train {train} is to hear “{made['text']}”")


def _untold(ground, train, owed):
    to_hear = [made for made in owed if train in made["owed_by"]]
    # What it has heard counts only until it takes what it owes on the same subject.
    briefed = ground.heard.get(train, {}) | {subject_of(made): understand(made["text"]).in_effect for made in to_hear}
    for fact, under in what_stands(ground):
        spans = [told.span for statements in briefed.values() for told in statements if told.tells_of(fact)]
        if fact.span.without(spans):
            yield Fault(SCRIPT, UNTOLD, under, f"Train {train} has not repeated {fact}, and owes no repeat of it")


def faults_in(ground, owed):
    """`owed` is each standing announcement that some train has yet to repeat."""
    for made in owed:
        yield from false_removals(ground, made["text"])
        yield from _needless_removals(ground, made)
    for run in ground.trains.values():
        if run.movements:
            yield from _untold(ground, run.train, owed)
