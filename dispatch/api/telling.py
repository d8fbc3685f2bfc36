"""Routes for what trains are told: by train, and by announcement."""

from typing import Any, Self

from django.db.models import Q, QuerySet
from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response

from authorities import models
from authorities.actions.broadcasts import broadcast, repeat_announcement, tell_train
from authorities.line.state import LineState
from authorities.telling import briefings
from authorities.vocabulary.inputs import TrainName
from dispatch.api.door import Door, OfLine, Paged, documented, list_of, listing
from dispatch.api.shapes import Announcement, Shape
from dispatch.api.standing import adding, changing
from roadway.refusal import NoSuchThing


class Telling(Shape):
    announcement: int
    authority: int | None
    condition: int | None
    presence: int | None
    block: int | None
    occasion: str
    text: str
    say: dict[str, str]
    feet_ahead: int | None
    """From the end of the track that the train has. Null where it is not heading that way, or is held."""
    untold: bool
    """The train does not have these facts, and no holding point lies between."""

    @classmethod
    def of(cls, telling: briefings.Telling, line: LineState) -> Self:
        made = telling.made
        return cls(
            announcement=made.id,
            authority=made.authority_id,
            condition=made.condition_id,
            presence=made.presence_id,
            block=made.trackblock_id,
            occasion=made.occasion,
            text=made.text,
            say=dict(made.say),
            feet_ahead=telling.feet_ahead,
            untold=telling.is_untold(line.now),
        )


class TrainBriefing(Shape):
    line: str
    train: str
    owed: list[Telling]
    """What it reaches first comes first, and removals last."""

    @classmethod
    def of(cls, briefing: briefings.TrainBriefing) -> Self:
        owed = [Telling.of(one, briefing.line) for one in briefing.owed]
        return cls(line=briefing.line.code, train=briefing.train, owed=owed)


class BriefingQuery(OfLine):
    train: TrainName | None = None
    """Only this train's, even if it owes nothing or is not on the line yet."""


class Briefings(Door):
    @documented(
        "list-briefings",
        "List what each train owes, the most urgent first",
        list_of(TrainBriefing),
        query=BriefingQuery,
    )
    def get(self, request: Request) -> Response:
        query = self.query(BriefingQuery)
        found = briefings.Briefings(self.line_in_sight(query.line))
        return listing([TrainBriefing.of(one) for one in ([found.of(query.train)] if query.train else found.owed())])

    @documented(
        tell_train.name, "Take a train's repeats, and read what it still owes", TrainBriefing, body=tell_train.body
    )
    def post(self, request: Request) -> Response:
        def perform(body: Any) -> TrainBriefing:
            line = tell_train(actor=self.actor, body=body).line
            return TrainBriefing.of(briefings.Briefings(line).of(str(body["train"]).strip()))

        return self.answer(perform)


NAMES_AN_AUTHORITY = Q(authority__isnull=False) | Q(condition__left_by__isnull=False)
"""Clients of `/announcements` count on an authority's id. What has none is in `/briefings` alone."""


def _announcements() -> QuerySet[models.Announcement]:
    return models.Announcement.on_record().filter(NAMES_AN_AUTHORITY).select_related("condition")


class AnnouncementQuery(Paged, OfLine):
    pass


class Announcements(Door):
    @documented(
        "list-announcements", "List announcements, newest first", list_of(Announcement), query=AnnouncementQuery
    )
    def get(self, request: Request) -> Response:
        query = self.query(AnnouncementQuery)
        line = self.line_in_sight(query.line)
        made = _announcements().filter(line=line.code)
        return self.page(made, query, lambda row: Announcement.of(row, line), newest_first=True)


class RepeatAnnouncement(changing(repeat_announcement, Announcement)):  # type: ignore[misc]
    def answer(self, *arguments: Any) -> Any:
        if models.Announcement.objects.filter(id=self.kwargs["id"]).exclude(NAMES_AN_AUTHORITY).exists():
            raise NoSuchThing("That announcement is of no authority. Its repeat is taken at /briefings.")
        return super().answer(*arguments)


routes = [
    path("briefings", Briefings.as_view()),
    path("announcements", Announcements.as_view()),
    path("announcements/<int:id>/repeat", RepeatAnnouncement.as_view()),
    path("broadcasts", adding(Door, broadcast, Announcement).as_view()),
]
