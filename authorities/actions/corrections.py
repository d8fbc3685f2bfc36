from authorities.actions.action import from_the_desk_or_a_supervisor, line_action
from authorities.line.act import Act
from authorities.models import Correction, JournalEntry
from authorities.vocabulary.inputs import Id, OnLine
from roadway.fields import Text
from roadway.models import Role
from roadway.refusal import invalid


class NewCorrection(OnLine):
    entry: Id
    """The number of the journal entry that is wrong."""
    text: Text
    """What it should have said, and how that is known."""


@line_action(
    "correct",
    "Correct an entry",
    NewCorrection,
    roles=(Role.DISPATCHER, Role.SUPERVISOR),
    permit=from_the_desk_or_a_supervisor,
)
def correct(act: Act, given: NewCorrection) -> Correction:
    wrong = JournalEntry.objects.filter(line=act.line.code, number=given.entry).first()
    if wrong is None:
        raise invalid("entry", f"The journal of {act.line.territory.name} has no entry {given.entry}.")
    act.authority = wrong.authority
    correction = act.save(Correction(entry=wrong.number, text=given.text, made=act.stamp))
    act.record(f"Corrected entry {wrong.number}: {given.text}")
    return correction
