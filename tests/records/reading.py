"""Reads what Readback writes, as its users' programs would."""

import csv
import io
from datetime import UTC, datetime

from django.test import Client
from pypdf import PdfReader

from roadway.models import Employee

NOON = datetime(2027, 3, 1, 17, 0, tzinfo=UTC)


def fetched(scene, path, by="sue"):
    reply = scene.get(path, by)
    assert reply.status == 200, reply.content[:500]
    return reply.content


def report(scene, name, query=""):
    content = fetched(scene, f"/reports/{name}.csv?line={scene.code}{query}")
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def printed(scene, path, by="sue"):
    return " ".join(pages_of(fetched(scene, path, by)))


def signed_in(employee):
    client = Client(headers={"Host": "localhost"})
    client.force_login(Employee.objects.get(id=employee))
    return client


def from_paper(scene, authority, issued="11:30", effective="11:32", released=None, **more):
    times = {"issued_at": issued, "effective_at": effective, "released_at": released}
    body = {field: time if "T" in time else f"2027-03-01T{time}:00-05:00" for field, time in times.items() if time}
    return scene.step(authority, "enter-from-paper", **{"number": "FT-7", "reason": "Power cut", **body, **more})
