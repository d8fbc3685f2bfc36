from authorities.actions.sweep import sweep
from authorities.models import Alarm
from authorities.timers.heartbeat import CELERY, FALLBACK, Timers, in_place_of_celery


def after(scene, minutes):
    scene.advance(minutes)
    sweep(CELERY)
    sweep(CELERY)
    return scene.alarms()


def test_each_alarm_is_raised_once_and_time_frees_nothing(septa):
    foul = septa.protected_foul_time(minutes=20)
    assert after(septa, 13.9) == []
    assert after(septa, 1.2) == ["expiring"]
    assert after(septa, 5) == ["overdue"]
    assert after(septa, 3000) == ["escalated", "overdue"]
    assert septa.state(foul) == "in_effect"
    assert list(Alarm.objects.values_list("raised_by", flat=True)) == ["timer:celery"] * 3
    septa.close(foul)
    assert septa.alarms() == []


def test_a_read_says_overdue_with_no_sweep_at_all(septa):
    foul = septa.protected_foul_time(minutes=20)
    septa.advance(20)
    assert septa.read(foul)["overdue"]


def test_acknowledging_silences_an_alarm_but_does_not_end_it(septa):
    septa.protected_foul_time(minutes=20)
    after(septa, 21)
    (alarm,) = septa.listed("alarms")
    assert septa.post(f"/alarms/{alarm['id']}/acknowledge", "cal").codes == {"not_on_desk"}
    septa.post(f"/alarms/{alarm['id']}/acknowledge").ok()
    assert [(alarm["kind"], alarm["acknowledged_by"]) for alarm in septa.listed("alarms")] == [("overdue", "ada")]


def test_a_form_left_half_issued_alarms_too(septa):
    septa.block()
    septa.step(septa.foul_time(minutes=20), "issue").ok()
    assert after(septa, 21) == ["overdue"]


def test_the_fallback_sweeps_only_while_celery_is_silent(db):
    assert Timers.read().status == "stopped"
    in_place_of_celery(lambda: sweep(FALLBACK))()
    assert Timers.read().status == "degraded"
    sweep(CELERY)
    age = Timers.read().ages[FALLBACK]
    in_place_of_celery(lambda: sweep(FALLBACK))()
    assert Timers.read().status == "ok"
    assert Timers.read().ages[FALLBACK] > age


def test_an_alarm_left_ringing_goes_to_the_supervisor_until_it_is_acknowledged(septa):
    septa.protected_foul_time(minutes=20)
    assert after(septa, 21) == ["overdue"]
    assert after(septa, 2) == ["escalated", "overdue"]
    overdue, escalated = septa.listed("alarms")
    assert escalated["for_supervisor"]
    septa.post(f"/alarms/{overdue['id']}/acknowledge").ok()
    assert after(septa, 10) == ["overdue"]


def test_a_line_sets_its_own_figures_and_the_change_is_journaled(septa):
    assert septa.add("figures", figures={"expiry_warning_minutes": 10}).codes == {"not_permitted"}
    assert septa.add("figures", "sue", figures={"expiry_warning_minutes": 0}).fields == {
        "figures.expiry_warning_minutes"
    }
    septa.protected_foul_time(minutes=20)
    assert after(septa, 11) == []
    septa.set_figures(expiry_warning_minutes=10)
    assert septa.alarms() == ["expiring"]
    assert "Changed expiry_warning_minutes from 5 to 10." in [entry["summary"] for entry in septa.listed("journal")]
