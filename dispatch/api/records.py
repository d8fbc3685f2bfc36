"""The board, now or as it was; the journal and its corrections; the notes of the train sheet."""

from datetime import datetime

from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response

from authorities import models
from authorities.actions.corrections import NewCorrection, correct
from authorities.actions.train_sheet import record_unusual_event, record_weather
from authorities.line.access import need_office
from authorities.line.replay import replay
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.inputs import Id, Moment
from dispatch.api import shapes
from dispatch.api.authority_shape import Authority
from dispatch.api.door import Door, OfLine, Paged, documented, list_of, reply
from dispatch.api.shapes import Person, Shape
from dispatch.api.standing import adding
from roadway.refusal import invalid

ONLOOKER = Actor("", "")
"""Reads the past, in which no step is open and no release code is shown."""


class Board(Shape):
    line: str
    at: datetime
    dispatcher: Person | None
    authorities: list[Authority]
    blocks: list[shapes.Block]
    movements: list[shapes.Movement]
    conditions: list[shapes.Condition]


class BoardQuery(OfLine):
    at: Moment | None = None
    """A past instant, at which the board is rebuilt from the journal. Not for field staff."""


class TheBoard(Door):
    @documented("read-board", "Read all that is open on a line, or was", Board, query=BoardQuery)
    def get(self, request: Request) -> Response:
        query = self.query(BoardQuery)
        line, reader = self.line_in_sight(query.line), self.actor
        if query.at:
            need_office(reader)
            if query.at > line.now:
                raise invalid("at", "That time has not come yet.")
            line, reader = replay(line.line, query.at), ONLOOKER
        return reply(
            Board(
                line=line.code,
                at=line.local(line.now),
                dispatcher=Person.of(line.dispatcher) if line.dispatcher else None,
                authorities=[Authority.of(row, line, reader) for row in line.authorities],
                blocks=[shapes.Block.of(row, line) for row in line.blocks],
                movements=[shapes.Movement.of(row, line) for row in line.movements],
                conditions=[shapes.Condition.of(row, line) for row in line.conditions],
            )
        )


class JournalQuery(Paged, OfLine):
    authority: Id | None = None


class TheJournal(Door):
    @documented("list-journal", "List a line's journal, oldest first", list_of(shapes.JournalEntry), query=JournalQuery)
    def get(self, request: Request) -> Response:
        need_office(self.actor)
        query = self.query(JournalQuery)
        line = self.line_in_sight(query.line)
        entries = models.JournalEntry.objects.filter(line=line.code)
        if query.authority:
            entries = entries.filter(authority=query.authority)
        return self.page(entries, query, lambda entry: shapes.JournalEntry.of(entry, line), by="number")


class Correction(Shape):
    id: int
    entry: int
    text: str


class Corrections(Door):
    @documented(correct.name, correct.title, Correction, body=NewCorrection, status=201)
    def post(self, request: Request) -> Response:
        return self.answer(
            lambda body: Correction.model_validate(correct(actor=self.actor, body=body).result, from_attributes=True),
            201,
        )


class SheetNote(shapes.Standing):
    kind: str
    text: str
    entered_by: str


routes = [
    path("board", TheBoard.as_view()),
    path("journal", TheJournal.as_view()),
    path("corrections", Corrections.as_view()),
    path("weather", adding(Door, record_weather, SheetNote).as_view()),
    path("unusual-events", adding(Door, record_unusual_event, SheetNote).as_view()),
]
