"""Real requests at once, on connections of their own, through two web processes that share only the database."""

import copy
import http.client
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from threading import Barrier

import pytest

from dispatch.launcher import services
from tests.installation import free_port, wait_for
from tests.scene import Scene

STRETCHES = [("1", str(tenth / 10), str((tenth + 1) / 10)) for tenth in range(10, 18)]


@pytest.fixture(scope="module")
def second_web(running):
    twin = copy.copy(running)
    twin.port = free_port()
    with running.also_running(services.web("127.0.0.1", twin.port)):
        wait_for(lambda: twin.health().get("database"), 60)
        yield twin


@pytest.fixture
def doors(running, second_web):
    """One line, as it is reached through each web process."""
    line = running.scene()
    return line, Scene(second_web.api, line.code)


def at_once(*calls):
    start = Barrier(len(calls))

    def call(one):
        start.wait()
        return one()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(call, calls))


def statuses(replies):
    return sorted(reply.status for reply in replies)


def issuing(line, authority):
    return partial(line.post, f"/authorities/{authority}/issue", confirm=line.offered(authority, "issue")["confirm"])


def test_of_overlapping_issues_one_wins(doors):
    doors[0].block()
    replies = at_once(*(issuing(door, door.foul_time()) for door in doors * 4))
    assert statuses(replies) == [200] + [409] * 7
    assert all("holds No. 1 track" in reply.words for reply in replies if reply.status == 409)


def test_an_issue_and_its_blocks_removal_never_both_succeed(doors):
    one, other = doors
    for where in STRETCHES:
        block = one.block(*where)
        assert statuses(at_once(issuing(one, one.foul_time(*where)), partial(other.unblock, block))) == [200, 409]


def test_two_blocks_that_each_would_do_are_not_both_removed(doors):
    for where in STRETCHES:
        removals = [partial(door.unblock, door.block(*where)) for door in doors]
        doors[0].try_issue(doors[0].foul_time(*where)).ok()
        assert statuses(at_once(*removals)) == [200, 409]


def test_an_issue_and_a_train_never_both_get_the_track(doors):
    """Location control needs no block, so nothing but the lock keeps the two apart."""
    one, other = doors
    for track, origin, target in STRETCHES:
        asked = one.request(
            "location_control", {"kind": "location_control", "track": track, "from": origin, "to": target}
        )
        issue, train = at_once(issuing(one, asked), partial(other.try_train, track, origin, target))
        assert (issue.status, train.status) in ((200, 409), (409, 201))


def test_the_relief_never_signs_for_a_desk_without_the_authority_just_issued(doors):
    for door, other in (doors, doors[::-1]) * 3:
        where = STRETCHES[len(door.listed("blocks"))]
        door.block(*where)
        issue, relief = issuing(door, door.foul_time(*where)), {"ada": "ben", "ben": "ada"}[door.dispatcher]
        record = door.post(f"/desks/{door.desk}/hand-over", to=relief).ok()
        accept = partial(other.post, f"/handovers/{record['id']}/accept", relief, confirm=record["confirm"])
        issued, accepted = at_once(issue, accept)
        if accepted.status < 300:
            assert issued.codes == {"not_on_desk"}
            door.dispatcher = other.dispatcher = relief
        else:
            assert (issued.status, accepted.codes) == (200, {"handover_stale"})


def test_one_of_two_dispatchers_gets_a_vacant_desk(doors):
    path = f"/desks/{doors[0].desk}"
    doors[0].post(f"{path}/sign-off").ok()
    replies = at_once(
        *(partial(door.post, f"{path}/sign-on", by) for door, by in zip(doors, ("ada", "ben"), strict=True))
    )
    assert statuses(replies) == [200, 409]


def test_forms_issued_at_once_are_numbered_with_no_gap_and_no_repeat(doors):
    notice = {"kind": "instruction", "text": "Sound the horn at Ash"}
    replies = at_once(*(issuing(door, door.request("form_w", notice)) for door in doors * 4))
    assert sorted(reply.ok()["number"] for reply in replies) == [f"{doors[0].code}-{n}" for n in range(1, 9)]


def test_a_release_and_a_retraction_never_both_succeed_at_the_close(doors):
    one, other = doors
    foul = one.protected_foul_time()
    one.step(foul, "report-clear").ok()
    one.step(foul, "release").ok()
    path, say = f"/authorities/{foul}", one.offered(foul, "acknowledge")["say"]
    closed, retracted = at_once(
        partial(one.post, f"{path}/acknowledge", heard_from="fay", say=say),
        partial(other.post, f"{path}/retract", "fay"),
    )
    assert (closed.status, retracted.status, one.state(foul)) in ((200, 409, "closed"), (409, 200, "in_effect"))


def test_retries_with_one_key_are_done_once(doors):
    line, key = doors[0], {"Idempotency-Key": doors[0].code}
    made = at_once(*(partial(door.foul_time, by="fay", headers=key) for door in doors * 3))
    assert {authority["id"] for authority in line.listed("authorities")} == set(made) == {made[0]}
    line.block()
    issues = [partial(issuing(door, made[0]), headers={"Idempotency-Key": f"issue {made[0]}"}) for door in doors * 3]
    assert statuses(at_once(*issues)) == [200] * 6
    assert [entry["action"] for entry in line.listed("journal", query=f"&authority={made[0]}")] == ["request", "issue"]


def test_the_stream_has_heartbeats_and_tells_of_its_own_line_only(running, second_web):
    line, other = running.scene(), running.scene()
    with closing(http.client.HTTPConnection("127.0.0.1", second_web.port, timeout=10)) as web:
        web.request(
            "GET", f"/api/v1/events?line={line.code}", headers={"Authorization": f"Bearer {running.tokens['fay']}"}
        )
        stream = web.getresponse()
        assert stream.readline() == b"event: heartbeat\n"
        other.block()
        line.block()
        while stream.readline() != b"event: changed\n":
            pass
        assert f'"{line.code}"' in stream.readline().decode()
