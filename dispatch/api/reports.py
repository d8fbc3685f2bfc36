"""Reports, incident bundles, and the jobs that make the long ones."""

from typing import Literal, Self
from uuid import UUID

from django.http.response import HttpResponseBase
from django.urls import path, reverse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiParameter, OpenApiResponse, extend_schema
from rest_framework.request import Request
from rest_framework.response import Response

from dispatch.api.door import Door, documented, reply
from dispatch.api.shapes import Shape
from dispatch.reports import jobs, models
from dispatch.reports.access import need_supervisor
from dispatch.reports.downloads import download_job, download_order
from dispatch.reports.formats import FORMATS
from dispatch.reports.orders import BUNDLE, order_for
from dispatch.reports.selection import Filters, Period
from dispatch.reports.tables import REPORTS, report_named


class Job(Shape):
    id: UUID
    state: Literal["waiting", "running", "ready", "failed"]
    percent: int
    failure: str | None
    url: str
    """Where to ask again."""
    file: str | None
    """Where the file is, once it is ready. It is kept for a day."""

    @classmethod
    def of(cls, job: models.Job) -> Self:
        file = reverse("api-job-file", args=[job.id]) if job.state == "ready" else None
        found = {"id": job.id, "state": job.state, "percent": job.percent, "failure": job.failure or None}
        return cls.model_validate({**found, "url": reverse("api-job", args=[job.id]), "file": file})


_TOO_LONG = {202: OpenApiResponse(Job, "It is too long for one request, and is being made as a job.")}
_MEDIA = [layout.media.partition(";")[0] for layout in FORMATS.values()]


class ForSupervisors(Door):
    def order(self, file: str) -> HttpResponseBase:
        need_supervisor(self.actor)
        asked = {name: text for name, text in self.request.query_params.dict().items() if text}
        order = order_for(file, asked, self.actor.name)
        if order.is_quick:
            return download_order(self.request, order)
        job = Job.of(jobs.queue(order, self.actor))
        return Response(job.model_dump(mode="json"), 202, headers={"Location": job.url})

    def job(self, job: UUID) -> models.Job:
        need_supervisor(self.actor)
        return jobs.job_of(self.actor, job)


class Reports(ForSupervisors):
    @extend_schema(
        parameters=[
            OpenApiParameter("name", str, OpenApiParameter.PATH, enum=list(REPORTS)),
            OpenApiParameter("extension", str, OpenApiParameter.PATH, enum=list(FORMATS)),
        ]
    )
    @documented("read-report", "Export a report", OpenApiTypes.BINARY, query=Filters, media=_MEDIA, others=_TOO_LONG)
    def get(self, request: Request, name: str, extension: str) -> HttpResponseBase:
        report_named(name)
        return self.order(f"{name}.{extension}")


class Bundle(ForSupervisors):
    @documented(
        "read-bundle",
        "Export an incident bundle",
        OpenApiTypes.BINARY,
        query=Period,
        media=["application/zip"],
        others=_TOO_LONG,
    )
    def get(self, request: Request) -> HttpResponseBase:
        return self.order(BUNDLE)


class OneJob(ForSupervisors):
    @documented("read-job", "Read how far a job has got", Job)
    def get(self, request: Request, job: UUID) -> Response:
        return reply(Job.of(self.job(job)))


class JobFile(ForSupervisors):
    @documented("read-job-file", "Fetch what a job made", OpenApiTypes.BINARY, media=[*_MEDIA, "application/zip"])
    def get(self, request: Request, job: UUID) -> HttpResponseBase:
        return download_job(request, self.job(job))


routes = [
    path("reports/<slug:name>.<slug:extension>", Reports.as_view()),
    path("bundle.zip", Bundle.as_view()),
    path("jobs/<uuid:job>", OneJob.as_view(), name="api-job"),
    path("jobs/<uuid:job>/file", JobFile.as_view(), name="api-job-file"),
]
