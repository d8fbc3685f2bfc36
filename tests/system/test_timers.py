import signal

import pytest

from tests.installation import Installation, wait_for


def overdue_alarm(installation):
    line = installation.scene()
    line.protected_foul_time(minutes=20)
    line.advance(21)
    return wait_for(lambda: [alarm for alarm in line.listed("alarms") if alarm["kind"] == "overdue"])


@pytest.mark.slow
def test_a_real_beat_and_worker_raise_the_alarm_with_the_fallback_off():
    with Installation(READBACK_FALLBACK_SWEEP="off") as installation:
        installation.up("--drill").load(septa=1)
        assert [alarm["raised_by"] for alarm in overdue_alarm(installation)] == ["timer:celery"]
        for worker in installation.processes("worker"):
            worker.send_signal(signal.SIGSTOP)
        wait_for(lambda: installation.health()["timers"] == "stopped")
        assert installation.fetch("GET", "/healthz").status == 503


def test_the_fallback_raises_it_with_celery_stopped(running):
    with running.suspended("worker", "beat"):
        wait_for(lambda: running.health()["timers"] == "degraded")
        assert [alarm["raised_by"] for alarm in overdue_alarm(running)] == ["timer:fallback"]
    wait_for(lambda: running.health()["timers"] == "ok")
