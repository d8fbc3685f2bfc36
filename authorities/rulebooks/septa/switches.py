"""RDR-52: hand-operated switches connected with a main track."""

from collections.abc import Iterator

from authorities.authoring import ConditionKind, LineState, Report, rule, switches_left_reversed


@rule("RDR-52", code="not_clear", ours="A switch that cannot be restored is first recorded as an obstruction.")
def operator_has_restored_the_switches(report: Report, line: LineState) -> Iterator[str]:
    """An operator does not report clear until each hand-operated switch is secured in normal position."""
    is_an_operators = any(item.terms.sends() for item in report.authority.items)
    obstructed = [one.span for one in line.conditions if one.kind == ConditionKind.OBSTRUCTION]
    for left in switches_left_reversed(report.switches if is_an_operators else (), line):
        if not any(map(left.limits.span.touches, obstructed)):
            yield (
                f"Secure {left.limits.origin.name} in normal position before reporting clear. "
                f"If that cannot be done, have the desk record an obstruction on {left.limits}."
            )
