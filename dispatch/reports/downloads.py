"""Sends a file by way of the disk, so that memory does not grow with it and a fault comes before the first byte."""

from collections.abc import AsyncIterator, Callable
from contextlib import ExitStack
from tempfile import TemporaryFile
from typing import IO

from asgiref.sync import sync_to_async
from django.core.handlers.asgi import ASGIRequest
from django.db import connection
from django.http import FileResponse, HttpRequest

from dispatch.reports.jobs import content_of
from dispatch.reports.models import Job
from dispatch.reports.orders import Order

CHUNK = 2**18


async def _chunks(file: IO[bytes]) -> AsyncIterator[bytes]:
    while chunk := await sync_to_async(file.read)(CHUNK):
        yield chunk


def download(request: HttpRequest, name: str, media: str, write: Callable[[IO[bytes]], object]) -> FileResponse:
    with ExitStack() as unless_sent:
        file = unless_sent.enter_context(TemporaryFile())
        write(file)
        unless_sent.pop_all()
    file.seek(0)
    response = FileResponse(file, content_type=media, filename=name, as_attachment=media != "application/pdf")
    if isinstance(getattr(request, "_request", request), ASGIRequest):
        response.streaming_content = _chunks(file)  # or Django would read it all into memory first
        connection.close()  # back to the pool, however slow the client
    return response


def download_order(request: HttpRequest, order: Order) -> FileResponse:
    return download(request, order.saved_as, order.media, lambda file: order.write(file, lambda _: None))


def download_job(request: HttpRequest, job: Job) -> FileResponse:
    return download(request, job.saved_as, job.media, lambda file: file.writelines(content_of(job)))
