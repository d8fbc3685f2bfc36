"""The board and the journal."""

from datetime import datetime

from django.urls import path
from rest_framework.request import Request
from rest_framework.response import Response

from authorities import models
from authorities.access import need_office
from authorities.given import Id
from dispatch.api import shapes
from dispatch.api.authority_shape import Authority
from dispatch.api.door import Door, OfLine, Paged, documented, list_of, reply
from dispatch.api.shapes import Person, Shape


class Board(Shape):
    line: str
    at: datetime
    dispatcher: Person | None
    authorities: list[Authority]
    blocks: list[shapes.Block]
    movements: list[shapes.Movement]
    conditions: list[shapes.Condition]


class TheBoard(Door):
    @documented("read-board", "Read all that is open on a line", Board, query=OfLine)
    def get(self, request: Request) -> Response:
        line = self.line_in_sight(self.query(OfLine).line)
        return reply(
            Board(
                line=line.code,
                at=line.local(line.now),
                dispatcher=Person.of(line.dispatcher) if line.dispatcher else None,
                authorities=[Authority.of(row, line, self.actor) for row in line.authorities],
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


routes = [path("board", TheBoard.as_view()), path("journal", TheJournal.as_view())]
