import http.client
import subprocess
import sys
from contextlib import ExitStack, closing

import time_machine
from django.utils import timezone

from authorities.line import act
from dispatch.api.events import MOST_STREAMS_A_CALLER
from tests.installation import wait_for
from tests.scene import item


def test_a_caller_past_the_rate_is_refused_and_others_are_not(septa, settings):
    settings.READBACK_REQUESTS_A_MINUTE = 3
    with time_machine.travel(timezone.now(), tick=False):
        replies = [septa.get("/me", "fay") for _ in range(4)]
        assert ([reply.status for reply in replies], replies[-1].headers["Retry-After"]) == ([200, 200, 200, 429], "60")
        assert septa.get("/me", "gus").status == 200


def test_items_text_and_open_requests_are_bounded(septa, monkeypatch):
    asked = item("foul_time", minutes=5)
    assert septa.try_request("foul_time", *[asked] * 21).fields == {"items"}
    assert septa.try_request("foul_time", asked, emergency="x" * 1001).fields == {"emergency"}
    monkeypatch.setattr(act, "MOST_OPEN", 1)
    assert [septa.try_request("foul_time", asked).status for _ in range(2)] == [201, 409]


def test_a_huge_body_is_refused_however_it_is_sent(running):
    for body in (b" " * 20_000_000, (b" " * 100_000 for _ in range(200))):
        assert running.api("POST", "/authorities", "fay", body).codes == {"too_large"}


def test_a_callers_streams_are_bounded_and_come_back_when_closed(running):
    with ExitStack() as streams:

        def open_one():
            web = streams.enter_context(closing(http.client.HTTPConnection("127.0.0.1", running.port, timeout=10)))
            web.request(
                "GET", "/api/v1/events?line=SEPTA0", headers={"Authorization": f"Bearer {running.tokens['kit']}"}
            )
            stream = streams.enter_context(web.getresponse())
            stream.readline()
            return stream.status

        assert [open_one() for _ in range(MOST_STREAMS_A_CALLER + 1)] == [200] * MOST_STREAMS_A_CALLER + [429]
        streams.close()
        wait_for(lambda: open_one() == 200)


def test_djangos_deployment_checks_are_clean_behind_tls(installation):
    installation.folder.make()
    environment = {
        **installation.environment,
        "READBACK_HTTPS": "on",
        "READBACK_SECRET_KEY": installation.folder.key("secret"),
    }
    command = [sys.executable, "-m", "dispatch", "check", "--deploy", "--fail-level", "WARNING"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
