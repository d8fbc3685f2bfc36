"""What has happened on the demo's lines in the past week, and what is under way when it opens."""

from contextlib import suppress
from datetime import timedelta
from typing import Any

from django.utils import timezone

from authorities.actions import blocks, bulletins, handovers, movements, train_sheet
from authorities.journal import clock
from authorities.line.repeats import trains_on
from authorities.line.state import LineState
from dispatch.demo.stage import Stage, cast, item
from roadway.refusal import Refused

WEEK = timedelta(days=7)
FOUL_TIMES = [  # holder, track, from, to, minutes given, minutes used
    ("q1", "1", "Parkview", "Penfield", 20, 14),
    ("q2", "2", "Radnor", "Villanova", 30, 22),
    ("q3", "1", "Gulph Mills", "Matsonford", 15, 21),
    ("q1", "2", "Haverford", "Ardmore Avenue", 25, 19),
    ("q2", "1", "Roberts Road", "Garrett Hill", 45, 31),
    ("q3", "2", "Penfield", "Parkview", 20, 17),
    ("q1", "1", "Hughes Park", "DeKalb Street", 30, 26),
]
SKIES = ("Clear", "Overcast", "Light rain")
RED_ZONE = item("one_track", "1", "Pole 31", "Pole 36")


def _train(stage: Stage, train: str, track: str, origin: str, target: str) -> int:
    return stage.add(movements.record_movement, train=train, track=track, **{"from": origin, "to": target})


def _trains_repeat(stage: Stage) -> None:
    for train in trains_on(stage.line):
        stage.tell(train)


def _weather(stages: dict[str, Stage], day: int) -> None:
    for stage in stages.values():
        if stage.line.book.keeps_federal_train_sheet:
            stage.add(train_sheet.record_weather, weather=f"{SKIES[day % len(SKIES)]} (made up)")


def _a_foul_time(stage: Stage, day: int) -> None:
    holder, track, origin, target, given, used = FOUL_TIMES[day]
    foul = stage.request("foul_time", holder, item("foul_time", track, origin, target, minutes=given))
    train = _train(stage, str(101 + day), track, origin, target)
    stage.wait(2 + day % 4 * 2)
    stage.change(movements.clear_movement, train)
    stage.protect(foul)
    stage.step(foul, "issue")
    if day % 3 == 1:
        with suppress(Refused):  # a wrong repeat, for the exceptions report
            turn = stage.turns(foul)[0]
            stage.step(foul, "repeat", say={**turn.step.spoken(turn).fields, "1.to": "Bryn Mawr"})
    stage.run(foul)
    if day != 5:
        stage.step(foul, "brief")
    stage.wait(used)
    if used > given:
        with suppress(Refused):  # a block that was nearly lifted early
            stage.change(blocks.remove_block, stage.line.blocks[0].id)
    stage.close(foul)


def _hand_over(stage: Stage, to: str) -> None:
    record = handovers.hand_over(actor=stage.dispatcher, desk=stage.line.line.desk_id, body={"to": to}).result
    confirm = list(dict(record.things))
    stage.line = handovers.accept_handover(actor=cast(to), handover_id=record.id, body={"confirm": confirm}).line


def _a_job(stage: Stage, minutes: int, *request: Any, **more: Any) -> None:
    authority = stage.grant(*request, **more)
    stage.wait(minutes)
    if any(turn.step.name == "announce" for turn in stage.turns(authority)):
        stage.step(authority, "announce")
    stage.close(authority)


def _other_work(stages: dict[str, Stage], day: int) -> None:
    match day:
        case 1:
            _a_job(stages["RED"], 19, "work_zone", "q2", RED_ZONE)
        case 2:
            _a_job(stages["SUN"], 50, "ec1", "q3", item("occupy", "2", "MP 12", "MP 15", minutes=60, enter_at="MP 13"))
        case 3:
            foul_time = item("foul_time", "1", "Bayside", "Douglaston", minutes=30)
            _a_job(stages["PW"], 25, "foul_time", "q2", foul_time, via="b1")
        case 4:
            _hand_over(stages["NHSL"], "d2")
            zone = item("work_zone", "2", "Ardmore Avenue", "Bryn Mawr", work_from="MP 4.6", work_to="MP 4.8")
            _a_job(stages["NHSL"], 180, "form_w", "q1", zone, with_adjacent=True)
        case 5:
            _hand_over(stages["NHSL"], "d1")


def past_week(stages: dict[str, Stage], start: LineState) -> None:
    norristown = stages["NHSL"]
    for day in range(WEEK.days):
        _weather(stages, day)
        _a_foul_time(norristown, day)
        _other_work(stages, day)
        next_day = min(start.now + timedelta(days=day + 1, hours=2), timezone.now())
        norristown.wait(max(0, (next_day - clock.now()) / timedelta(minutes=1)))


def under_way(stages: dict[str, Stage]) -> None:
    norristown, red, sunrail, port_washington = (stages[code] for code in ("NHSL", "RED", "SUN", "PW"))
    _weather(stages, WEEK.days)

    zone = item("work_zone", "2", "County Line", "Gulph Mills", work_from="MP 9.6", work_to="MP 9.8")
    norristown.grant("form_w", "q2", zone, with_adjacent=True)
    norristown.grant(
        "form_w", "o1", item("speed_restriction", "1", "Hughes Park", "DeKalb Street", mph=30), all_operators=True
    )
    bulletin = norristown.add(bulletins.publish_bulletin, text="Planned work for this week (made up).")
    tonight = {"form": "form_w", "addressees": ["q3"], "items": [item("out_of_service", "1", "Parkview", "Penfield")]}
    norristown.change(
        bulletins.plan_work, bulletin, line="NHSL", when="Nightly, 1 to 4 AM", with_adjacent=True, **tonight
    )
    _train(norristown, "112", "2", "Garrett Hill", "Roberts Road")
    _trains_repeat(norristown)

    _train(red, "301", "1", "Triskett", "W. 117th–Madison")
    red.grant("work_zone", "q1", RED_ZONE)
    _trains_repeat(red)
    _train(red, "304", "2", "Superior", "Little Italy–University Circle")
    red.grant("work_zone", "q3", item("single_track", "2", "Juniper Crossover", "Larch Crossover"))
    red.tell("301")

    sunrail.grant("ec1", "q2", item("occupy", "1", "MP 25", "MP 29", minutes=180, enter_at="MP 26"))
    sunrail.grant("ec1", "o1", item("operate", "1", "MP 1", "MP 9", train="P310", locomotive="104"))
    starts = (sunrail.line.now + timedelta(hours=20)).replace(minute=0, second=0, microsecond=0)
    window = {"starts_at": starts.isoformat(), "ends_at": (starts + timedelta(hours=6)).isoformat()}
    sunrail.request("working_limits", "q3", item("working_limits", "2", "MP 44", "MP 47", **window))

    port_washington.grant(
        "form_l", "o2", item("speed_restriction", "2", "Bayside", "Auburndale", mph=30, signs_up=True), via="b1"
    )
    foul = port_washington.request(
        "foul_time", "q3", item("foul_time", "1", "Little Neck", "Great Neck", minutes=240), via="b1"
    )
    port_washington.protect(foul)
    port_washington.step(foul, "issue")
