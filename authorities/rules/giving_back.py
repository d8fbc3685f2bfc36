"""Giving track back: on the holder's own word, with everything accounted for."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, Literal, Self

from pydantic import Field, ValidatorFunctionWrapHandler, WrapValidator, model_validator

from authorities.line.state import LineState
from authorities.models import Authority, ConditionKind
from authorities.rules import release_codes
from authorities.rules.rule import rule
from authorities.vocabulary.authority_parts import Leftover
from authorities.vocabulary.inputs import Given, Moment, PlaceName
from roadway.fields import Mph, Name, Text
from roadway.naming import find_spot
from roadway.refusal import invalid
from roadway.span import Span
from roadway.territory import Place, PlaceKind
from roadway.words import listed, plain, quoted


def _either(choices: str) -> WrapValidator:
    """One plain fault for a field of two types, in place of one for each."""

    def validate(value: Any, validator: ValidatorFunctionWrapHandler) -> Any:
        try:
            return validator(value)
        except ValueError:
            raise ValueError(f"must be {choices}") from None

    return WrapValidator(validate)


Speed = Annotated[Literal["normal"] | Mph, _either("“normal” or a speed in mph")]
LeftOccupied = Annotated[Literal[False] | Text, _either("false, or say what is left")]


class SwitchReport(Given):
    name: PlaceName
    used: bool
    position: Literal["normal", "reverse"] | None = None
    reversed_at: Moment | None = None
    restored_at: Moment | None = None
    by: Name | None = None

    @model_validator(mode="after")
    def _tells_the_whole_story(self) -> Self:
        if not self.used and (self.position == "reverse" or self.reversed_at or self.restored_at):
            raise ValueError("was reversed, so it was used")
        wanted = ["position", "reversed_at", "by", *(["restored_at"] if self.position == "normal" else [])]
        if self.used and (missing := [name for name in wanted if getattr(self, name) is None]):
            raise ValueError(f"was used, so it needs {listed(missing)}")
        if self.restored_at and self.position == "reverse":
            raise ValueError("cannot be both restored and in reverse")
        if self.reversed_at and self.restored_at and self.restored_at < self.reversed_at:
            raise ValueError("cannot have been restored before it was reversed")
        return self


Switches = Annotated[list[SwitchReport], Field(max_length=200)]


@dataclass(frozen=True)
class Report:
    """Track being given up, and what is said of it."""

    authority: Authority
    spans: Sequence[Span]
    switches: Sequence[SwitchReport] = ()
    left_occupied: str = ""
    over_the_radio: bool = False
    release_code: str | None = None


def switches_in(spans: Iterable[Span], line: LineState) -> list[Place]:
    return list(dict.fromkeys(place for span in spans for place in line.territory.places_in(span, PlaceKind.SWITCH)))


def _switch_named(name: str, line: LineState) -> Place:
    for place in line.territory.places_by_name.get(plain(name), []):
        if place.kind is PlaceKind.SWITCH:
            return place
    raise invalid("switches", f"{line.territory.name} has no hand-operated switch called {quoted(name)}.")


def switches_left_reversed(switches: Iterable[SwitchReport], line: LineState) -> Iterator[Leftover]:
    for report in switches:
        switch = _switch_named(report.name, line)
        for track in (switch.tracks or line.territory.tracks) if report.position == "reverse" else ():
            if line.territory.has_track_along(switch.span_on(track)):
                limits = find_spot(line.territory, track, line.territory.title_of(switch))
                yield Leftover(ConditionKind.OBSTRUCTION, limits, f"{switch.name} left reversed by {report.by}")


@rule(code="switch_unreported")
def switches_are_accounted_for(report: Report, line: LineState) -> Iterator[str]:
    """Each hand-operated switch in the track given up is accounted for. One not restored leaves an obstruction."""
    reported = [_switch_named(switch.name, line) for switch in report.switches]
    for switch in switches_in(report.spans, line):
        if switch not in reported:
            yield f"Say whether {line.territory.title_of(switch)} was used, and how it is lined now."


def is_a_wrong_guess(report: Report) -> bool:
    return (
        report.over_the_radio
        and report.authority.holder_has_code
        and report.release_code is not None
        and not release_codes.is_right(report.authority, report.release_code)
    )


@rule(code="release_code_wrong", ours="The desk must not be able to give back track that somebody is still on.")
def report_is_the_holders_own(report: Report, line: LineState) -> Iterator[str]:
    """Once the holder has taken a step from their own sign-in, a report from the desk needs their release code."""
    holder = report.authority.holder
    if not (report.over_the_radio and report.authority.holder_has_code):
        return
    if release_codes.is_locked(report.authority):
        yield f"The release code is locked. {holder} must report from their own sign-in, or a supervisor override."
    elif report.release_code is None:
        yield f"Ask {holder} for the release code."
    elif is_a_wrong_guess(report):
        yield f"That is not the release code. Ask {holder} to read it again."
