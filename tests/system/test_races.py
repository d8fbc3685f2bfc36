"""Real requests at once, on connections of their own."""

import http.client
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from threading import Barrier


def at_once(*calls):
    start = Barrier(len(calls))

    def call(one):
        start.wait()
        return one()

    with ThreadPoolExecutor(len(calls)) as pool:
        return list(pool.map(call, calls))


def issuing(line, authority):
    confirm = line.offered(authority, "issue")["confirm"]
    return lambda: line.post(f"/authorities/{authority}/issue", confirm=confirm)


def test_of_overlapping_issues_one_wins(running):
    line = running.scene()
    line.block()
    replies = at_once(*(issuing(line, line.foul_time()) for _ in range(6)))
    assert sorted(reply.status for reply in replies) == [200] + [409] * 5
    assert all("holds No. 1 track" in reply.words for reply in replies if reply.status == 409)


def test_an_issue_and_its_blocks_removal_never_both_succeed(running):
    line = running.scene()
    for tenth in range(10, 18):
        where = ("1", str(tenth / 10), str((tenth + 1) / 10))
        block = line.block(*where)
        replies = at_once(issuing(line, line.foul_time(*where)), lambda block=block: line.unblock(block))
        assert sorted(reply.status for reply in replies) == [200, 409]


def test_retries_with_one_key_are_done_once(running):
    line = running.scene()
    made = at_once(*[lambda: line.foul_time(by="fay", headers={"Idempotency-Key": line.code})] * 6)
    assert {authority["id"] for authority in line.listed("authorities")} == set(made) == {made[0]}


def test_the_stream_has_heartbeats_and_tells_of_its_own_line_only(running):
    line, other = running.scene(), running.scene()
    with closing(http.client.HTTPConnection("127.0.0.1", running.port, timeout=10)) as web:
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
