"""A line as it stands at one instant. Rules read this, and never the database."""

from collections.abc import Iterable, Iterator
from copy import copy
from datetime import date, datetime
from functools import cache
from typing import Any, Self, TypeVar

from django.apps import apps
from django.db import connection
from msgspec import json

from authorities.journal import clock
from authorities.line.trains import Train, every_train
from authorities.models import (
    Alarm,
    Authority,
    Condition,
    Duty,
    LineFigures,
    Movement,
    Safeguard,
    StandingRecord,
    TrackBlock,
    WorkZone,
)
from authorities.vocabulary import rulebook
from authorities.vocabulary.claims import Claim
from authorities.vocabulary.figures import Figures
from authorities.vocabulary.speech import comes_twice
from roadway.holding_points import switches_inside
from roadway.limits import Limits
from roadway.models import Line
from roadway.refusal import NoSuchThing
from roadway.roster import Person, Roster
from roadway.span import Span
from roadway.survey import territory_of
from roadway.words import quoted

S = TypeVar("S", bound=StandingRecord)


@cache
def standing_tables() -> dict[str, type[StandingRecord]]:
    return {model.table(): model for model in apps.get_models() if issubclass(model, StandingRecord)}


@cache
def _standing_query() -> str:
    # One statement sees one instant, so a reader without the lock never sees half of a step.
    selects = [
        f"SELECT '{name}', to_json(t)::text FROM {model._meta.db_table} t WHERE line_id = %(line)s AND ended_at IS NULL"
        for name, model in standing_tables().items()
    ]
    return " UNION ALL ".join(
        [f"SELECT '', to_json(t)::text FROM {Line._meta.db_table} t WHERE code = %(line)s", *selects]
    )


def no_such_line(code: object) -> NoSuchThing:
    return NoSuchThing(f"There is no line {quoted(code)}.")


class LineState:
    def __init__(self, line: Line, now: datetime, rows: Iterable[StandingRecord]) -> None:
        self.line, self.code, self.now = line, line.code, now
        self.book = rulebook.named(line.rulebook)
        self.territory = territory_of(line).holding_trains_at(self.book.holds_trains_at)
        self._figures: tuple[dict[str, Any], Figures] | None = None
        self._rows: dict[type[StandingRecord], dict[int, Any]] = {model: {} for model in standing_tables().values()}
        for row in sorted(rows, key=lambda row: row.id):
            self.keep(row)
        addressed = [person for one in self.authorities for person in one.addressees]
        self.roster = Roster(line.code, likely=(person.id for person in [*addressed, self.dispatcher] if person))

    @classmethod
    def load(cls, code: str, now: datetime | None = None) -> Self:
        if not code.isprintable():
            raise no_such_line(code)
        with connection.cursor() as cursor:
            cursor.execute(_standing_query(), {"line": code})
            found = [(table, json.decode(row)) for table, row in cursor.fetchall()]
        if not found:
            raise no_such_line(code)
        line = next(Line(**row) for table, row in found if not table)
        rows = [standing_tables()[table].from_snapshot(row) for table, row in found if table]
        return cls(line, now or clock.now(), rows)

    def keep(self, row: StandingRecord) -> None:
        if row.ended_at is None:
            self._rows[type(row)][row.id] = row
        else:
            self._rows[type(row)].pop(row.id, None)

    def supposing(self, *rows: StandingRecord, without: StandingRecord | None = None) -> Self:
        """The line as it would be with these rows, new or changed. This one is left as it is."""
        supposed = copy(self)
        supposed._rows = {model: dict(kept) for model, kept in self._rows.items()}
        for row in rows:
            row.opened_at = row.opened_at or self.now
            supposed.keep(row)
        if without:
            del supposed._rows[type(without)][without.id]
        return supposed

    def standing(self, model: type[S]) -> list[S]:
        return list(self._rows[model].values())

    def everything(self) -> Iterator[StandingRecord]:
        for rows in self._rows.values():
            yield from rows.values()

    def find(self, model: type[S], row_id: int | None) -> S | None:
        return self._rows[model].get(row_id or 0)

    @property
    def authorities(self) -> list[Authority]:
        return self.standing(Authority)

    @property
    def holding(self) -> list[Authority]:
        """The authorities that hold track: those issued and not yet closed or void."""
        return [authority for authority in self.authorities if authority.holds_track]

    @property
    def claims(self) -> list[Claim]:
        return [claim for authority in self.holding for claim in authority.claims]

    @property
    def blocks(self) -> list[TrackBlock]:
        return self.standing(TrackBlock)

    @property
    def movements(self) -> list[Movement]:
        return self.standing(Movement)

    @property
    def conditions(self) -> list[Condition]:
        return self.standing(Condition)

    @property
    def safeguards(self) -> list[Safeguard]:
        return self.standing(Safeguard)

    @property
    def alarms(self) -> list[Alarm]:
        return self.standing(Alarm)

    @property
    def dispatcher(self) -> Person | None:
        return next((duty.dispatcher for duty in self.standing(Duty)), None)

    def is_on_desk(self, employee: str) -> bool:
        return self.dispatcher is not None and self.dispatcher.id == employee

    @property
    def figures(self) -> Figures:
        own = next((row.figures for row in self.standing(LineFigures)), {})
        if self._figures is None or self._figures[0] != own:
            self._figures = (own, self.book.figures.model_construct(**own))
        return self._figures[1]

    @property
    def trains(self) -> list[str]:
        """Each train on the line, once however it was spelled."""
        trains: list[str] = []
        for movement in self.movements:
            if not any(map(movement.is_of, trains)):
                trains.append(movement.train)
        return trains

    def train(self, name: str | None) -> Train:
        return Train(name or "", self)

    def zone_of(self, authority: Authority) -> WorkZone | None:
        return next((zone for zone in self.standing(WorkZone) if zone.authority_id == authority.id), None)

    def movements_over(self, span: Span) -> list[Movement]:
        """With any run through an interlocking that a train's records leave out."""
        has_one = any(place.kind.has_home_signals for place in switches_inside(span, self.territory))
        implied = [run for train in every_train(self) for run in train.through_interlockings] if has_one else []
        return [movement for movement in [*self.movements, *implied] if movement.span.overlap(span)]

    def stops_of(self, train: str) -> list[Limits]:
        """Wherever the train is confirmed stopped, and held."""
        return self.train(train).stops

    def is_seen_against_its_way(self, movement: Movement) -> bool:
        """A train that is seen going the other way from its other records may be about to go either way."""
        train, limits = self.train(movement.train), movement.limits
        if not movement.observed or movement.inferred:
            return False
        others = [one.limits for one in train.movements if one is not movement]
        others += [one.item.limits for one in train.sent if one.direction]
        return any(other.track == limits.track and other.onward * limits.onward < 0 for other in others)

    def kin_of(self, authority: Authority) -> list[Authority]:
        """Itself, and those whose occupants are on its track by right: its parent, and both ends of a replacement."""
        named = (authority.id, authority.parent_id, authority.replaces_id)
        others = [other for other in self.holding if other.id in named or other.replaces_id == authority.id]
        # Whoever is left on a form that has been replaced could not pass to the new one, and is a stranger to it.
        return [
            self.find(Authority, authority.id) or authority,
            *(other for other in others if other.id != authority.id and not other.superseded),
        ]

    def highest_speed_near(self, span: Span, *, within: int) -> int:
        """On the track and those beside it, as far as a train might come from."""
        reach = Span(span.track, span.start - within, span.end + within)
        own = [stretch for stretch, _ in self.territory.stretches_over(reach)]
        beside = {track for stretch in own for track in stretch.adjacent_to}
        others = [stretch for track in beside for stretch, _ in self.territory.stretches_over(reach.on(track))]
        return max(stretch.max_mph for stretch in [*own, *others])

    def local(self, moment: datetime) -> datetime:
        return moment.astimezone(self.territory.zone)

    @property
    def today(self) -> date:
        return self.local(self.now).date()

    def time(self, moment: datetime) -> str:
        local = self.local(moment)
        return self.book.speak_time(local) + (f" {local.tzname()}" if comes_twice(local) else "")

    def day(self, moment: datetime) -> str:
        return self.book.speak_date(self.local(moment))

    def describe(self, span: Span) -> str:
        return self.territory.describe(span)
