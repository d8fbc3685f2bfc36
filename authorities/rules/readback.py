"""Nothing takes effect unrepeated, and nothing is vouched for unasked."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.rules.rule import rule
from roadway.words import quoted, same_words


@dataclass(frozen=True)
class Readback:
    """What a step asked for, beside what came back."""

    to_say: Mapping[str, str] = field(default_factory=dict)
    said: Mapping[str, str] = field(default_factory=dict)
    to_confirm: Mapping[str, str] = field(default_factory=dict)
    confirmed: Sequence[str] = ()
    in_order: bool = False
    authority: Authority | None = None


def field_title(key: str, *, numbered: bool = True) -> str:
    """“1.work_from” is “Item 1 work from”."""
    number, _, name = key.rpartition(".")
    return f"{f'item {number} ' if number and numbered else ''}{name.replace('_', ' ')}".capitalize()


@rule("49 CFR 220.61", code="repeat_wrong")
def every_field_is_said_back(readback: Readback, line: LineState) -> Iterator[str]:
    """Every field is said back correctly, apart from letter case and spacing."""
    numbered = any(key.startswith("2.") for key in readback.to_say)
    for key, wanted in readback.to_say.items():
        title, said = field_title(key, numbered=numbered), readback.said.get(key)
        if not said:
            yield f"{title} was not said back. It is “{wanted}”."
        elif not same_words(said, wanted):
            yield f"{title} was said back as {quoted(said)}. It is “{wanted}”."
    for key, said in readback.said.items():
        if said and key not in readback.to_say:
            yield f"{field_title(key)} was said back as {quoted(said)}, but was never given."


@rule(code="not_confirmed")
def every_fact_is_confirmed(readback: Readback, line: LineState) -> Iterator[str]:
    """Each fact that only a person can vouch for is confirmed."""
    for key, fact in readback.to_confirm.items():
        if key not in readback.confirmed:
            yield f"Not confirmed: {fact}"


@rule(code="out_of_order")
def facts_come_in_order(readback: Readback, line: LineState) -> Iterator[str]:
    """Where the book sets a sequence, things are done and confirmed in that order."""
    confirmed = [key for key in dict.fromkeys(readback.confirmed) if key in readback.to_confirm]
    for done, due in zip(confirmed, [key for key in readback.to_confirm if key in confirmed], strict=True):
        if readback.in_order and done != due:
            yield f"“{readback.to_confirm[due]}” comes before “{readback.to_confirm[done]}”."
            return


EVERY_READBACK = (every_field_is_said_back, every_fact_is_confirmed, facts_come_in_order)
