import pytest
from django.db import connection
from django.test import Client
from django.test.utils import CaptureQueriesContext
from prometheus_client.parser import text_string_to_metric_families

from authorities.actions.sweep import sweep
from authorities.timers.heartbeat import CELERY
from dispatch.operations.webhooks.actions import add_webhook
from tests.conftest import ADMIN, TOKENS

TOKEN = "only-for-the-metrics-tests"


@pytest.fixture(autouse=True)
def _token(settings):
    settings.READBACK_METRICS_TOKEN = TOKEN


def ask(token):
    return Client(headers={"Host": "localhost"}).get("/metrics", headers={"Authorization": f"Bearer {token}"})


def scrape():
    samples = [sample for family in text_string_to_metric_families(ask(TOKEN).text) for sample in family.samples]
    return {
        (sample.name.removeprefix("readback_"), *sorted(sample.labels.values())): sample.value for sample in samples
    }


def test_only_its_own_token_reads_it_and_with_none_set_it_is_off(db, settings):
    assert [ask(token).status_code for token in (TOKEN, "", "é", TOKENS["zed"])] == [200, 401, 401, 401]
    settings.READBACK_METRICS_TOKEN = ""
    assert ask("").status_code == 404


def test_it_tells_of_the_sweep_the_railroad_and_the_webhooks(septa, receiver, time_machine):
    assert scrape()["sweep_age_seconds", "celery"] == float("inf")
    hook = add_webhook(actor=ADMIN, url=receiver.url)
    septa.protected_foul_time(minutes=20)
    time_machine.move_to(septa.get("/drill/clock").ok()["now"], tick=False)
    sweep(CELERY)
    time_machine.shift(21 * 60)
    late = scrape()
    assert late["sweep_age_seconds", "celery"] == 21 * 60
    assert late["alarm_delay_seconds",] >= 60

    sweep(CELERY)
    swept = scrape()
    assert swept["sweep_age_seconds", "celery"] == swept["alarm_delay_seconds",] == 0
    assert swept["open_authorities", "SEPTA", "in_effect"] == swept["unacknowledged_alarms", "SEPTA", "overdue"] == 1
    assert swept["webhook_backlog_entries", str(hook.id)] > 0
    assert swept["request_seconds_count", "2xx", "write"] > 0


def test_history_adds_no_series_and_no_query(septa):
    def cost():
        with CaptureQueriesContext(connection) as queries:
            series = [name for name in scrape() if not name[0].startswith("request_")]
        assert not any("journalentry" in query["sql"] for query in queries)
        return len(queries), series

    before = cost()
    septa.close(septa.protected_foul_time())
    assert cost() == before
