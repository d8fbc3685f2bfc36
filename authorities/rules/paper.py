from collections.abc import Iterator

from authorities.line.state import LineState
from authorities.rules.conflicts import clashes
from authorities.rules.rule import rule
from authorities.vocabulary.claims import Claim


@rule(code="conflict", ours="Paper that overlaps is entered only once the dispatcher has checked that it truly does.")
def paper_overlaps_nothing_unawares(claim: Claim, line: LineState) -> Iterator[str]:
    """An authority from paper that is still in force overlaps no other, unless the dispatcher says that it does."""
    for other, shared in clashes(claim, line):
        yield (
            f"{other.authority.label_and_holder} holds {line.describe(shared)}. Check the limits against the paper. "
            "If both do hold it, stop both, and enter this again with “overlap is real”."
        )
