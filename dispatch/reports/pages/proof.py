from io import BytesIO

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_http_methods
from pydantic import TypeAdapter

from authorities.journal.verification import Proof
from dispatch.pages import actor_of
from dispatch.reports import jobs
from dispatch.reports.access import for_supervisors
from dispatch.reports.models import Job
from dispatch.reports.orders import PROOF, order_for
from dispatch.reports.pages.frame import framed, line_of_page
from dispatch.reports.selection import written_time

_PROOF = TypeAdapter(Proof)


@require_http_methods(["GET", "HEAD", "POST"])
@for_supervisors
def proof_page(request: HttpRequest) -> HttpResponse:
    """A short journal is checked on the spot, and a long one by a job."""
    line, actor = line_of_page(request), actor_of(request)
    job = Job.objects.filter(asked_by=actor.id, file=PROOF).order_by("asked_at").last()
    proof, checked_at = None, ""
    if request.method == "POST":
        order = order_for(PROOF, {}, actor.name)
        if not order.is_quick:
            jobs.queue(order, actor)
            return redirect(request.get_full_path())
        order.write(found := BytesIO(), lambda _: None)
        job, proof, checked_at = None, _PROOF.validate_json(found.getvalue()), "just now"
    elif job and job.state == "ready":
        proof, checked_at = _PROOF.validate_json(b"".join(jobs.content_of(job))), written_time(job.finished_at, line)
    context = {"tab": "proof", "job": job, "proof": proof, "checked_at": checked_at, "today": str(line.today)}
    return framed(request, "proof", line, context)
