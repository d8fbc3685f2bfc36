"""One dispatcher holds a desk, and does not leave it with anyone out on the track."""

from collections.abc import Iterator

from authorities.rules.rule import rule
from authorities.state import LineState


@rule(code="desk_taken")
def desk_is_vacant(_: None, line: LineState) -> Iterator[str]:
    """Only a vacant desk is signed on to. One that is held changes hands by a handover."""
    if line.dispatcher:
        yield f"{line.dispatcher} is on the {line.line.desk_id} desk. Ask for a handover."


@rule(code="desk_in_use")
def nothing_is_left_unattended(_: None, line: LineState) -> Iterator[str]:
    """A dispatcher does not sign off while anybody holds track."""
    for authority in line.holding:
        if not authority.is_notice:
            yield f"{authority.label_and_holder} is still open. Hand the desk over instead."
