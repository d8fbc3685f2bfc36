import json
from datetime import timedelta

import pytest
from django.utils import timezone
from standardwebhooks import WebhookVerificationError

from authorities.models import JournalEntry
from dispatch.operations.models import Webhook
from dispatch.operations.webhooks import actions, sending
from dispatch.operations.webhooks.actions import add_webhook
from dispatch.operations.webhooks.delivery import deliver
from roadway.refusal import Refused
from tests.administration.conftest import browser_of
from tests.conftest import ADMIN
from tests.installation import wait_for
from tests.operations.receiver import Receiver


def retry_now(hook):
    Webhook.objects.update(retry_at=timezone.now())
    deliver(hook.id)
    hook.refresh_from_db()


def test_an_authoritys_life_and_its_alarms_arrive_signed_and_in_order(septa, receiver):
    septa.foul_time("2")  # before the webhook, so not its business
    hook = add_webhook(actor=ADMIN, url=receiver.url)
    foul = septa.protected_foul_time()
    septa.train("1", "1.5", "1.6", observed=True)
    septa.post(f"/alarms/{septa.listed('alarms')[0]['id']}/acknowledge").ok()
    septa.post(f"/movements/{septa.listed('movements')[0]['id']}/clear").ok()
    septa.close(foul)
    deliver(hook.id)
    deliver(hook.id)

    events = receiver.verified(hook.secret)
    authorities = [event["data"]["authority"] for event in events if event["type"] == "authority.changed"]
    states = ["requested", "issued", "authorized", "in_effect", "reported_clear", "released", "closed"]
    assert list(dict.fromkeys(authority["state"] for authority in authorities)) == states
    assert {authority["id"] for authority in authorities} == {foul}
    assert authorities[-1]["items"] == septa.read(foul)["items"]
    alarms = [(event["type"], event["data"]["alarm"]["kind"]) for event in events if "alarm" in event["data"]]
    assert alarms == [(f"alarm.{change}", "intrusion") for change in ("raised", "acknowledged", "ended")]
    entries = [event["data"]["entry"] for event in events]
    assert entries == sorted(entries)
    assert len(set(receiver.ids)) == len(events)
    assert all(event["data"]["drill"] for event in events)
    with pytest.raises(WebhookVerificationError):
        receiver.verified(add_webhook(actor=ADMIN, url=receiver.url).secret)


def test_no_release_code_and_no_refusal_is_sent(septa, receiver):
    hook = add_webhook(actor=ADMIN, url=receiver.url)
    foul = septa.protected_foul_time()
    code = septa.read(foul, "fay")["release_code"]
    assert "release_code_wrong" in septa.by_radio(foul, "report-clear", release_code="wrong").codes
    septa.by_radio(foul, "report-clear", release_code=code).ok()
    deliver(hook.id)

    events = receiver.verified(hook.secret)
    assert [event["data"]["action"] for event in events].count("report-clear") == 1
    assert f'"{code}"' not in json.dumps(events)
    assert "code" not in json.dumps(events)


def test_it_hears_only_its_own_topics_and_lines(septa, receiver):
    alarms = add_webhook(actor=ADMIN, url=receiver.url, topics=["alarm"], lines=["SEPTA"])
    elsewhere = add_webhook(actor=ADMIN, url=receiver.url, lines=["GCRTA"])
    septa.protected_foul_time()
    septa.train("1", "1.5", "1.6", observed=True)
    deliver(alarms.id)
    deliver(elsewhere.id)
    assert receiver.types == ["alarm.raised"]


@pytest.mark.parametrize("answer", [500, 410, 302, 307])
def test_a_failure_is_retried_later_and_later_and_nothing_overtakes_it(septa, receiver, answer):
    hook = add_webhook(actor=ADMIN, url=receiver.url)
    fouls = [septa.foul_time(), septa.foul_time("2"), septa.foul_time(minutes=5)]
    receiver.answers = [204, *[answer] * 8]
    waits = []
    for _ in range(8):
        retry_now(hook)
        waits.append(hook.retry_at - timezone.now())
    deliver(hook.id)  # too soon
    assert waits[0] <= timedelta(seconds=1) < timedelta(seconds=40) < waits[-1] <= timedelta(minutes=1)
    assert hook.state == f"failing (8 in a row): it answered {answer}"

    retry_now(hook)
    heard = [event["data"]["authority"]["id"] for event in receiver.verified(hook.secret)]
    assert heard == [fouls[0], *[fouls[1]] * 9, fouls[2]]
    assert len(set(receiver.ids)) == 3
    assert {path for path, _, _ in receiver.calls} == {"/pager-password"}
    assert hook.failures == 0


def test_a_pause_loses_nothing(septa, receiver):
    hook = add_webhook(actor=ADMIN, url=receiver.url)
    actions.pause(ADMIN, hook.id)
    septa.foul_time()
    deliver(hook.id)
    assert receiver.calls == []
    actions.resume(ADMIN, hook.id)
    deliver(hook.id)
    assert receiver.types == ["authority.changed"]


def test_a_silent_receiver_is_given_up_on(db, receiver, monkeypatch):
    monkeypatch.setattr(sending, "PATIENCE_SECONDS", 0.2)
    receiver.may_answer.clear()
    with pytest.raises(Refused, match="no answer in"):
        actions.ping(ADMIN, add_webhook(actor=ADMIN, url=receiver.url).id)


@pytest.mark.parametrize(
    "terms",
    [
        *({"url": url} for url in ("", "pager", "ftp://localhost/", "http://pager.invalid/", "https://", "https://[")),
        *(
            {"url": f"https://{rest}"}
            for rest in ("a:b@localhost/", "localhost:x/", "localhost/a b", "a..b", "é", "\0")
        ),
        {"lines": ["NOWHERE"]},
        {"lines": ["\0"]},
        {"topics": []},
        {"topics": ["weather"]},
    ],
    ids=ascii,
)
def test_bad_terms_are_refused(db, terms):
    with pytest.raises(Refused) as refused:
        add_webhook(actor=ADMIN, **{"url": "https://localhost/", **terms})
    assert refused.value.refusals[0].field.startswith(*terms)


def test_an_administrator_runs_them_from_a_page_and_the_journal_keeps_no_secret(db, receiver):
    admin = browser_of("zed")
    added = admin.post("/admin/webhooks", {"url": receiver.url, "topics": "alarm", "lines": "SEPTA, LIRR"})
    hook = Webhook.objects.get()
    assert hook.secret in added.text
    assert "whsec_" not in admin.get("/admin/webhooks").text
    for action in ("ping", "pause", "resume", "remove"):
        assert admin.post("/admin/webhooks", {"action": action, "number": hook.id}).status_code == 200
    assert admin.post("/admin/webhooks", {"action": "ping", "number": hook.id}).status_code == 404
    assert admin.post("/admin/webhooks", {"action": "ping", "number": "x"}).status_code == 400
    assert [event["type"] for event in receiver.verified(hook.secret)] == ["ping"]
    recorded = str(list(JournalEntry.objects.filter(action__endswith="-webhook").values_list("summary", "data")))
    assert recorded.count(hook.receiver) == 4
    assert "pager-password" not in recorded


@pytest.mark.slow
def test_celery_delivers_and_sweeps_while_other_receivers_hang(installation, receiver):
    line = installation.up("--drill").load(septa=1).scene()
    with Receiver() as hanging:
        hanging.may_answer.clear()
        for _ in range(5):  # more than the worker has threads
            installation.run("webhook", hanging.url)
        _, secret = installation.run("webhook", receiver.url, "--topic", "alarm").split()
        receiver.answers = [503]
        line.protected_foul_time(minutes=20)
        wait_for(lambda: len(hanging.calls) >= 5)
        line.advance(21)
        wait_for(lambda: len(receiver.calls) >= 2)
        assert installation.health()["timers"] == "ok"
    first, again = receiver.verified(secret)[:2]
    assert first == again
    assert first["data"]["alarm"]["kind"] == "overdue"
    assert "pager-password" not in (installation.folder.logs / "worker.log").read_text()


@pytest.mark.slow
def test_the_web_process_delivers_with_celery_stopped_and_hands_back(installation, receiver):
    line = installation.up("--drill").load(septa=1).scene()
    _, secret = installation.run("webhook", receiver.url, "--topic", "alarm").split()
    line.protected_foul_time(minutes=20)
    with installation.suspended("worker", "beat"):
        line.advance(21)
        wait_for(lambda: receiver.calls)
        assert receiver.verified(secret)[0]["data"]["actor"] == "timer:fallback"
    wait_for(lambda: installation.health()["timers"] == "ok")
    line.post(f"/alarms/{line.listed('alarms')[0]['id']}/acknowledge").ok()
    wait_for(lambda: receiver.verified(secret)[-1]["type"] == "alarm.acknowledged")
