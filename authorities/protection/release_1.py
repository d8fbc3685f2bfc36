"""Functions that release 1 published, and that the verdict has since taken in."""

from collections.abc import Iterator

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.protection.intruders import sent_into
from authorities.protection.traffic import Traffic
from authorities.protection.verdict import verdict_for
from roadway.limits import Limits


def sent_through(authority: Authority, line: LineState) -> Iterator[str]:
    """The verdict has these among its dangers."""
    traffic = Traffic(line)
    return (fault for claim in authority.claims for fault in sent_into(claim, traffic))


def protected_limits(authority: Authority, employee: str, line: LineState) -> list[Limits]:
    """Ask `verdict_for` instead."""
    return verdict_for(employee, authority, line).limits
