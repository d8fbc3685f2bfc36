"""Forms and records as PDF."""

from collections.abc import Callable
from typing import IO

from django.http import FileResponse
from django.urls import path
from drf_spectacular.types import OpenApiTypes
from rest_framework.request import Request

from authorities.actions.action import line_of, read_row
from authorities.actions.desks import lines_of_desk
from authorities.line.access import need_office, need_sight_of_authority
from authorities.line.state import LineState
from authorities.models import Authority, Handover
from dispatch.api.door import Door, documented
from dispatch.reports.access import need_sight_of_handover
from dispatch.reports.downloads import download
from dispatch.reports.orders import name_to_save
from dispatch.reports.printing.documents import write_form, write_handover, write_outstanding

PDF = "application/pdf"


def _printed(request: Request, title: str, write: Callable[[IO[bytes]], None]) -> FileResponse:
    return download(request, name_to_save(title, "pdf"), PDF, write)


class PrintedForm(Door):
    @documented("print-form", "Print an authority's form", OpenApiTypes.BINARY, media=[PDF])
    def get(self, request: Request, authority: int) -> FileResponse:
        line = LineState.load(line_of(Authority, authority))
        row = read_row(Authority, authority, line)
        need_sight_of_authority(self.actor, row)
        return _printed(request, row.label, lambda file: write_form(file, row, line, self.actor))


class PrintedHandover(Door):
    @documented("print-handover", "Print a handover record", OpenApiTypes.BINARY, media=[PDF])
    def get(self, request: Request, **where: int) -> FileResponse:
        line = LineState.load(line_of(Handover, where["id"]))
        record = read_row(Handover, where["id"], line)
        need_sight_of_handover(self.actor, record)
        return _printed(request, f"handover {record.id}", lambda file: write_handover(file, record, line))


class PrintedOutstanding(Door):
    @documented("print-outstanding", "Print all that is outstanding on a desk", OpenApiTypes.BINARY, media=[PDF])
    def get(self, request: Request, desk: str) -> FileResponse:
        codes = lines_of_desk(desk)
        need_office(self.actor)
        lines = [LineState.load(code) for code in codes]
        return _printed(request, f"outstanding {desk}", lambda file: write_outstanding(file, desk, lines))


routes = [
    path("authorities/<int:authority>/form.pdf", PrintedForm.as_view(), name="print-form"),
    path("handovers/<int:id>/record.pdf", PrintedHandover.as_view(), name="print-handover"),
    path("desks/<str:desk>/outstanding.pdf", PrintedOutstanding.as_view(), name="print-outstanding"),
]
