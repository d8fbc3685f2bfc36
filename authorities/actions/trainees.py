"""What a trainee does takes effect only when the dispatcher on the desk countersigns it."""

from pydantic import Field

from authorities.actions.action import ACTIONS, row_action
from authorities.actions.steps import StepAction
from authorities.line.act import Act
from authorities.models import Proposal
from authorities.vocabulary.inputs import Given, Reason
from roadway.fields import Name


class Countersignature(Given):
    release_code: Name | None = Field(default=None, exclude=True)
    """For a report of clear that needs the holder's code."""


@row_action("countersign", "Countersign", Proposal, Countersignature)
def countersign(act: Act, proposal: Proposal, given: Countersignature) -> None:
    """Every rule is checked again now, and the action is journaled as the dispatcher's own."""
    proposal.countersigned_by = act.person
    act.end(proposal)
    act.record(f"Countersigned what {proposal.trainee} proposed")
    act.action = proposal.action
    code = {"release_code": given.release_code} if given.release_code else {}
    (ACTIONS.get(proposal.action) or StepAction(proposal.action)).run(act, proposal.subject, proposal.body | code)


@row_action("decline", "Decline", Proposal, Reason)
def decline(act: Act, proposal: Proposal, given: Reason) -> None:
    act.end(proposal)
    act.record(f"Declined what {proposal.trainee} proposed: {given.reason}")
