import pytest

from authorities.models import Instance
from tests.journal.test_writing import behind_the_triggers
from tests.scene import item


def test_an_unknown_token_is_refused(api):
    reply = api("GET", "/me", None, headers={"Authorization": "Bearer rb_guess"})
    assert (reply.status, reply.headers["WWW-Authenticate"]) == (401, "Bearer")


def test_field_staff_request_only_for_themselves(septa):
    asked = item("foul_time", minutes=5)
    assert septa.try_request("foul_time", asked, to="gus", by="fay").codes == {"not_permitted"}
    assert septa.try_request("foul_time", asked, to="sue", by="sue").codes == {"not_permitted"}
    assert septa.try_request("foul_time", asked, by="cal").codes == {"not_on_desk"}


def test_field_staff_read_their_own_authorities_and_lines(septa):
    mine, theirs = septa.foul_time(), septa.foul_time(to="gus")
    assert [authority["id"] for authority in septa.listed("authorities", "fay")] == [mine]
    assert septa.get(f"/authorities/{theirs}", "fay").codes == {"not_addressee"}
    assert septa.get("/lines/SEPTA", "fay").ok()["forms"]["foul_time"] == ["foul_time"]
    assert septa.get("/lines/SEPTA", "jon").codes == {"not_permitted"}
    assert septa.get("/lines", "jon").ok()["results"] == []


def test_the_board_shows_no_one_anothers_code_or_steps(septa):
    septa.protected_foul_time()
    (shown,) = septa.get("/board?line=SEPTA", "gus").ok()["authorities"]
    assert (shown["release_code"], shown["next"]) == (None, [])


@pytest.mark.parametrize(
    ("by", "heard_from", "code"),
    [
        ("gus", None, "not_addressee"),
        ("ada", None, "not_addressee"),
        ("ada", "gus", "not_addressee"),
        ("gus", "fay", "not_permitted"),
        ("cal", "fay", "not_on_desk"),
        ("sue", None, "not_permitted"),
    ],
)
def test_a_field_step_is_its_own_persons_or_the_desks_from_the_radio(septa, by, heard_from, code):
    septa.block()
    foul = septa.run(septa.foul_time(), until="repeat")
    assert septa.step(foul, "repeat", by, heard_from=heard_from).codes == {code}


def test_a_live_instance_has_no_clock_to_move(septa):
    with behind_the_triggers():
        Instance.objects.update(is_drill=False)
    assert [septa.get("/drill/clock").status, septa.post("/drill/clock", advance_seconds=1).status] == [404, 404]


def test_a_long_list_comes_in_pages(septa):
    made, seen, path = [septa.foul_time() for _ in range(5)], [], "/authorities?line=SEPTA&limit=2"
    while path:
        page = septa.get(path).ok()
        seen += [authority["id"] for authority in page["results"]]
        path = page["next"] and page["next"].partition("/api/v1")[2]
    assert seen == made[::-1]
