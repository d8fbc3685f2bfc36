"""Rule 2.1900: the types of work zone."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import timedelta
from typing import Annotated, Any, ClassVar, Literal, Self

from pydantic import Field

from authorities.authoring import (
    NUMBER,
    REPEAT,
    SET_UP,
    BlockKind,
    Claim,
    ClaimClass,
    ConditionKind,
    Direction,
    ForWorkers,
    Item,
    Limits,
    LineState,
    Minutes,
    Need,
    PlaceKind,
    Rule,
    SafeguardKind,
    Sign,
    Signaling,
    Span,
    Territory,
    alongside,
    dead_between_breaks,
    find_limits,
    from_switch_to_switch,
    has_section_breaks,
    power_section,
    track_title,
)
from authorities.rulebooks.gcrta import single_tracking, trip_stops, zone_rules
from authorities.rulebooks.gcrta.sign_plans import signs_for

Crew = Annotated[int, Field(ge=0, le=99), NUMBER]


def _flaggers(area: Span) -> Need:
    return Need(SafeguardKind.FLAGGERS, area, "the flaggers", SET_UP, "signs_out", holds_trains=True, stands_at="X")


def _trip_stops(closed: Span, *, holds_trains: bool = False) -> Need:
    need = Need(SafeguardKind.TRIP_STOPS, closed, "the trip stops", SET_UP, "signs_out")
    return replace(need, holds_trains=True, stands_at="trip_stop") if holds_trains else need


def _outage(area: Span, line: LineState) -> Need:
    section = power_section(area, line.territory)
    return Need(SafeguardKind.POWER_OUTAGE, section, "the power outage", SET_UP, "power_restored")


def _between_breaks(item: Item[Any], line: LineState) -> str:
    """Total Shut Down 7: the whole section is dead, and with it any that an earlier crew left off."""
    ground, area = line.territory, item.limits.span
    dead = [power_section(area, ground), *filter(area.overlap, dead_between_breaks(item.authority, line))]
    section = Span(area.track, min(one.start for one in dead), max(one.end for one in dead))
    ends = (ground.title_at(area.track, end) for end in (section.start, section.end))
    return " from {} to {}".format(*ends) if has_section_breaks(area.track, ground) and section != area else ""


def _is_evacuated(item: Item[Any], line: LineState) -> bool:
    evacuations = (one for one in line.conditions if one.kind == ConditionKind.EVACUATION)
    return any(one.obstructs(item.limits.span) for one in evacuations)


class Zone(ForWorkers):
    minutes: Minutes | None = None
    power_off: bool = False

    claim = ClaimClass.FLAGGED
    admits: ClassVar[tuple[str, ...]] = ()
    limited_by: ClassVar[PlaceKind | None] = None
    request_rules: ClassVar[tuple[Rule[Item[Any]], ...]] = (zone_rules.limits_are_of_the_right_kind,)
    trains_that_know_stop_short = True

    @property
    def is_without_power(self) -> bool:
        return self.power_off

    def duration(self) -> timedelta | None:
        return timedelta(minutes=self.minutes) if self.minutes else None

    def needs(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        yield from self.on_the_ground(item, line)
        if self.is_without_power:
            yield _outage(item.limits.span, line)

    def on_the_ground(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        yield _flaggers(item.limits.span)

    def signs(self, item: Item[Self], line: LineState) -> list[Sign]:
        return signs_for(item.limits.span, self.kind, line)

    def to_tell(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"kind": self.title, **item.track_and_limits(), **({"power": "off"} if self.is_without_power else {})}

    def to_say(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"kind": self.title, **super().to_say(item, line), **({"power": "off"} if self.is_without_power else {})}

    def advisory(self, item: Item[Self], line: LineState) -> str:
        power = f", with the power off{_between_breaks(item, line)}" if self.is_without_power else ""
        return f"{self.title} on {item.limits}{power}"

    def wording(self, item: Item[Self], line: LineState) -> str:
        if item.starts_at and item.ends_at:
            return f"{self.advisory(item, line)}, from {line.time(item.starts_at)} to {line.time(item.ends_at)}"
        return self.advisory(item, line) + (f", for {self.minutes} minutes" if self.minutes else "")


class MovingInspection(Zone):
    kind: Literal["moving_inspection"]
    inspectors: Crew
    flaggers: Crew

    title, limited_by = "Moving Inspection Zone", PlaceKind.CATENARY_POLE
    shares = (zone_rules.beside_a_closed_track,)
    request_rules = (zone_rules.limits_are_of_the_right_kind, zone_rules.inspection_is_under_live_wire)
    rules = (zone_rules.inspection_crew_is_the_right_size, zone_rules.inspection_is_under_live_wire)

    def needs(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        fact = ("flaggers", "The flaggers are out, 200 ft from the crew and watching each switch that leads in,")
        area, words = item.limits.span, "the flaggers" if self.flaggers > 1 else "the flagger"
        yield Need(SafeguardKind.FLAGGERS, area, words, "brief", "flaggers_out", fact, True, "flagger")

    def makes_way_for(self, item: Item[Self], later: Claim, line: LineState) -> bool:
        return later.terms.passes_trains_in_fleets

    def has_no_flagger_for(self, claim: Claim, trains: Direction, line: LineState) -> bool:
        return self.flaggers < 2 and trains != zone_rules.current_through(claim.span, line)

    def receiver_confirms(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"inspection_only": "The crew will only inspect, facing traffic, with its flaggers 200 ft away"}


class UnderTheFlag(Zone):
    one_flagger: bool = False
    """On each track there is only one, who faces the current."""

    limited_by = PlaceKind.CATENARY_POLE
    rules: ClassVar[tuple[Rule[Item[Any]], ...]] = (zone_rules.lone_flagger_faces_a_current,)

    def on_the_ground(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        need = _flaggers(item.limits.span)
        yield replace(need, words="the flagger") if self.one_flagger else need

    def has_no_flagger_for(self, claim: Claim, trains: Direction, line: LineState) -> bool:
        return self.one_flagger and trains != zone_rules.current_through(claim.span, line)


class OneTrack(UnderTheFlag):
    kind: Literal["one_track"]

    title = "One Track Work Zone"
    is_signed_alongside = True


class TwoTrack(UnderTheFlag):
    kind: Literal["two_track"]

    title = "Two Track Work Zone"
    rules = (*UnderTheFlag.rules, zone_rules.both_tracks_are_named)


class Closure(Zone):
    claim = ClaimClass.EXCLUSIVE
    protected_by = (BlockKind.PLATE,)
    admits_its_own_to_set_up = True
    may_take_over = ("trains", ConditionKind.OBSTRUCTION, ConditionKind.OUT_OF_SERVICE)

    def protection_is_due(self, claim: Claim) -> bool:
        """From the announcement on."""
        return all(owed.step != REPEAT.key for owed in claim.authority.owed)

    def on_the_ground(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        yield _trip_stops(item.limits.span)

    def needs_protection(self, claim: Claim, line: LineState) -> list[Span]:
        """In cab signal territory."""
        if not (claim.keeps_trains_out and self.protection_is_due(claim)):
            return []
        return [
            shared for stretch, shared in line.territory.stretches_over(claim.span) if stretch.signaled is Signaling.CAB
        ]


class OneTrackClosed(Closure):
    """Its track is the closed one. Trains pass on the other, under the flag."""

    has_trip_stops: ClassVar[bool] = True
    admits: ClassVar[tuple[str, ...]] = ("equipment", "train")
    admits_only_working = passes_trains_in_fleets = True
    rules: ClassVar[tuple[Rule[Item[Any]], ...]] = (single_tracking.other_track_is_open_between_the_crossovers,)

    def on_the_ground(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        closed = item.limits.span
        yield from super().on_the_ground(item, line) if self.has_trip_stops else ()
        yield from (self.beside_it(claim.span) for claim in item.claims if not claim.keeps_trains_out)
        if any(stretch.signaled is not Signaling.CAB for stretch, _ in line.territory.stretches_over(closed)):
            for end in (item.limits.origin, item.limits.target):
                post = Span(closed.track, end.position, end.position)
                yield Need(SafeguardKind.SWITCH_TENDER, post, "the switch tender", "tender-on", holds_trains=True)
            yield Need(SafeguardKind.PILOT_FLAG, closed, "the pilot flag", "pass-pilot-flag")

    def beside_it(self, open_track: Span) -> Need:
        return _flaggers(open_track)

    def flanks(self, item: Item[Self], line: LineState) -> Iterator[tuple[Span, list[Claim]]]:
        return ((claim.span, [claim]) for claim in item.claims if not claim.keeps_trains_out)

    def further_places(self, limits: Limits, territory: Territory) -> dict[str, Limits]:
        places = super().further_places(limits, territory)
        for number, side in enumerate(alongside(limits.span, territory)):
            ends = (territory.milepost_title(side.start), territory.milepost_title(side.end))
            places[f"open_track{number or ''}"] = find_limits(territory, side.track, *ends)
        return places

    def claims(self, item: Item[Self]) -> Iterator[Claim]:
        yield from super().claims(item)
        for name, limits in item.places.items():
            if name.startswith("open_track"):
                yield Claim(item, ClaimClass.FLAGGED, limits.span)

    def advisory(self, item: Item[Self], line: LineState) -> str:
        in_use = item.places.get("open_track")
        if _is_evacuated(item, line):
            return f"{super().advisory(item, line)}. No train may move on either track during the evacuation"
        passing = in_use and from_switch_to_switch(in_use.span, line.territory)
        is_obstructed = passing and any(condition.obstructs(passing) for condition in line.conditions)
        is_open = not (is_obstructed or single_tracking.closures_of_the_other_track(item, line))
        return super().advisory(item, line) + (
            f", with trains using {track_title(in_use.track)}" if in_use and is_open else ""
        )


class SingleTrack(OneTrackClosed):
    kind: Literal["single_track"]

    title, limited_by = "Single Track Work Zone", PlaceKind.CROSSOVER


class SingleTrackEmergency(OneTrackClosed):
    kind: Literal["single_track_emergency"]

    title = "Single Track Emergency Work Zone"
    rules = (*OneTrackClosed.rules, zone_rules.nobody_is_being_evacuated)
    has_trip_stops = False


class LineCar(OneTrackClosed):
    kind: Literal["line_car"]

    title = "Line Car Work Zone"

    def beside_it(self, open_track: Span) -> Need:
        """The crew stays on the vehicle, so signs do without flaggers."""
        return replace(_flaggers(open_track), kind=SafeguardKind.WARNING_SIGNS, words="the W and X signs")

    def receiver_confirms(self, item: Item[Self], line: LineState) -> dict[str, str]:
        return {"on_the_vehicle": "Nobody will step off the vehicle, or reach over the other track, without flaggers"}


class TotalShutdown(Closure):
    kind: Literal["total_shutdown"]

    title = "Total Shutdown Work Zone"
    admits = ("equipment", "train")
    rules = (zone_rules.every_track_is_named,)
    clears_every_track = True  # Total Shut Down 11

    def on_the_ground(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        yield _trip_stops(item.limits.span, holds_trains=True)

    def cautions(self, item: Item[Self], line: LineState) -> Iterator[str]:
        return trip_stops.lifted_for_a_work_train(item.authority, line)

    @property
    def is_without_power(self) -> bool:
        return True


class Piggyback(Closure):
    kind: Literal["piggyback"]

    title = "Piggyback Work Zone"
    lies_in_parent = admits_only_working = is_signed_alongside = True
    admits_its_own_to_set_up = False
    admits = ("equipment", "train")
    shares = (zone_rules.inside_its_primary,)
    rules = (
        zone_rules.primary_is_open,
        zone_rules.piggyback_stays_within_its_primary,
        zone_rules.piggyback_ends_no_later,
        zone_rules.crews_keep_their_distance,
    )

    def advisory(self, item: Item[Self], line: LineState) -> str:
        """Piggybacking 5: with the limits of the total work zone, which its removal must not seem to end."""
        primary = zone_rules.primary_of(item.authority, line)
        return super().advisory(item, line) + (f" (inside the total work zone on {primary.where})" if primary else "")

    def notes_at_issue(self, item: Item[Self], line: LineState) -> dict[str, str]:
        primary = zone_rules.primary_of(item.authority, line)
        return {"power": "off"} if primary and any(zone.terms.is_without_power for zone in primary.items) else {}

    def needs(self, item: Item[Self], line: LineState) -> Iterator[Need]:
        """A crew that went to work under its primary's outage relies on it, whatever replaces the primary."""
        yield from super().needs(item, line)
        if item.notes and not self.is_without_power:
            yield replace(_outage(item.limits.span, line), put_up_by="")

    def cautions(self, item: Item[Self], line: LineState) -> Iterator[str]:
        if primary := zone_rules.primary_of(item.authority, line):
            yield from trip_stops.lifted_for_a_work_train(primary, line)

    def makes_way_for(self, item: Item[Self], later: Claim, line: LineState) -> bool:
        return True  # for its primary's replacement, which a rule of its own keeps around it


ZONES = (MovingInspection, OneTrack, TwoTrack, SingleTrack, SingleTrackEmergency, LineCar, TotalShutdown, Piggyback)
