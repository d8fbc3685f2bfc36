from dataclasses import replace
from datetime import timedelta

import pytest
import time_machine

from dispatch.reports import jobs, orders
from dispatch.reports.formats import FORMATS
from dispatch.reports.models import Job, Piece
from tests.records.reading import NOON, fetched, signed_in

PATH = "/reports/blocks.csv?line=SEPTA"


@pytest.fixture
def quick(septa, monkeypatch):
    """The report as it comes within a request. From then on, it is too long for one."""
    septa.block()
    content = fetched(septa, PATH)
    monkeypatch.setitem(FORMATS, "csv", replace(FORMATS["csv"], at_once=0))
    monkeypatch.setattr(jobs, "PIECE", 50)
    return content


def test_a_long_export_becomes_a_job_that_makes_the_same_file(septa, quick):
    reply = septa.get(PATH, "sue")
    job = reply.headers["Location"].removeprefix("/api/v1")
    assert (reply.status, reply.json["state"]) == (202, "waiting")
    assert septa.get(PATH, "sue").json["id"] == reply.json["id"]
    assert septa.get(f"{job}/file", "sue").codes == {"not_ready"}
    jobs.run_waiting()
    assert (septa.get(job, "sue").ok()["percent"], Job.objects.get().done) == (100, 1)
    assert fetched(septa, f"{job}/file") == quick
    assert [septa.get(f"{job}/file", by).status for by in ("ben", "ada")] == [404, 403]
    with time_machine.travel(NOON + timedelta(hours=25)):
        jobs.run_waiting()
    assert not Piece.objects.exists()


@pytest.mark.parametrize(("tries", "state"), [(1, "ready"), (jobs.MOST_TRIES, "failed")])
def test_a_job_whose_worker_died_is_taken_up_again_but_not_for_ever(septa, quick, tries, state):
    septa.get(PATH, "sue")
    Job.objects.update(tries=tries)
    jobs.run_waiting()
    assert Job.objects.get().state == state


def test_one_person_queues_only_so_many(septa, quick):
    replies = [septa.get(f"{PATH}&from=2027-02-0{day}", "sue") for day in range(1, 7)]
    assert replies[-1].codes == {"too_many_jobs"}


def test_a_pdf_past_its_limit_is_refused_at_once(septa, monkeypatch):
    monkeypatch.setitem(FORMATS, "pdf", replace(FORMATS["pdf"], most=1))
    septa.block()
    septa.block()
    assert "take it as CSV" in septa.get("/reports/blocks.pdf?line=SEPTA", "sue").words


def test_the_pages_show_progress_and_then_the_result(septa, quick, monkeypatch):
    monkeypatch.setattr(orders, "ENTRIES_AT_ONCE", 0)
    browser = signed_in("sue")
    waiting = [
        browser.get("/reports/files/blocks.csv?line=SEPTA", follow=True),
        browser.post("/reports/proof", follow=True),
    ]
    assert all("<progress" in page.text for page in waiting)
    jobs.run_waiting()
    download, proof = (browser.get(page.redirect_chain[-1][0]).text for page in waiting)
    assert ("Download" in download, "The record is whole" in proof) == (True, True)
