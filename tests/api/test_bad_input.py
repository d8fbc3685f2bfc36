import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from authorities.models import Authority
from tests.scene import item

FOUL_TIME = {"line": "SEPTA", "form": "foul_time", "addressees": ["fay"], "items": [item("foul_time", minutes=5)]}
anything = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(st.characters(), max_size=8),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.text(st.characters(), max_size=4), inner, max_size=2)
    ),
    max_leaves=4,
)


@pytest.mark.parametrize(
    ("change", "field", "words"),
    [
        ({"line": "NOPE"}, "line", "There is no line “NOPE”."),
        ({"form": "form_z"}, "form", "has no form “form_z”"),
        ({"addressees": []}, "addressees", "must have at least 1 item"),
        ({"addressees": ["nobody"]}, "addressees", "No employee has the id “nobody”."),
        ({"addressees": ["fay", "gus"]}, "addressees", "at most 1"),
        ({"colour": "red"}, "colour", "“colour” is not a field here."),
        ({"via": "ned"}, "via", "straight to its addressees"),
        ({"replaces": 10**9}, "replaces", "has no authority"),
        ({"emergency": "a\0b"}, "emergency", "must not hold control characters"),
        ({"items": [item("picnic")]}, "items.0.kind", "is foul_time"),
        ({"items": [item("foul_time")]}, "items.0.minutes", "“items.0.minutes” is required."),
        ({"items": [item("foul_time", minutes=True)]}, "items.0.minutes", "must be a number"),
        ({"items": [item("foul_time", minutes=1440)]}, "items.0.minutes", "less than or equal to 1439"),
        ({"items": [item("foul_time", target="Nowhere", minutes=5)]}, "items.0.to", "no place called “Nowhere”"),
    ],
)
def test_a_refusal_names_the_field_and_the_cause(septa, change, field, words):
    reply = septa.post("/authorities", **{**FOUL_TIME, **change})
    assert (reply.status, reply.fields) == (400, {field})
    assert words in reply.words
    assert reply.headers["Content-Type"] == "application/problem+json"
    assert not Authority.objects.exists()


@pytest.mark.parametrize(
    "body", [b"{", b"[]", b"7", b"\xff", b"[" * 9000, b'{"a":' * 50 + b"1" + b"}" * 50, b"9" * 9000]
)
def test_a_body_that_is_no_json_object_is_refused(api, body):
    reply = api("POST", "/authorities", "fay", body, {"Idempotency-Key": "k"})
    assert (reply.status, reply.fields) == (400, {"body"})


def test_a_body_past_the_limit_is_refused(api):
    assert api("POST", "/authorities", "fay", b" " * 300_000).codes == {"too_large"}


def test_refusals_come_in_the_stated_order(septa):
    foul, garbage = septa.foul_time(), b"{"
    assert septa.api("POST", "/authorities/999999/issue", None, garbage).status == 401
    assert septa.api("POST", "/authorities/999999/issue", "kit", garbage).status == 404
    assert septa.api("POST", f"/authorities/{foul}/fly", "ada", garbage).status == 404
    assert septa.api("POST", f"/authorities/{foul}/release", "kit", garbage).status == 403
    assert septa.api("POST", f"/authorities/{foul}/release", "ada", garbage).status == 400
    assert septa.api("POST", f"/authorities/{foul}/release", "ada", b"{}").status == 409


@pytest.mark.parametrize(
    ("path", "status"),
    [
        ("/alarms", 400),
        ("/alarms?line=%00", 400),
        ("/alarms?line=NOPE", 404),
        ("/journal?line=*", 404),
        ("/journal?line=SEPTA&authority=x", 400),
        ("/authorities?limit=0", 400),
        (f"/authorities/{10**30}", 404),
        ("/desks/%00", 404),
        ("/lines/%00", 404),
        ("/authorities/", 404),
    ],
)
def test_a_bad_address_is_a_plain_refusal(septa, path, status):
    assert septa.get(path).json["status"] == status


def test_no_value_in_any_field_is_a_server_error(septa):
    foul = septa.protected_foul_time("2")
    bodies = {
        "/authorities": {**FOUL_TIME, "replaces": None, "takes_over": {}, "parent": None},
        "/blocks": {**item("verbal_hold"), "line": "SEPTA", "devices": "x", "train": "1", "stopped_at": "Ash"},
        "/movements": {"line": "SEPTA", "train": "1", "track": "1", "from": "Ash", "to": "Bay", "observed": True},
        f"/authorities/{foul}/report-clear": {
            "say": {},
            "confirm": [],
            "speed": 5,
            "left_occupied": False,
            "switches": [],
            "heard_from": "fay",
            "release_code": "1",
        },
    }

    @settings(max_examples=150)
    @given(st.sampled_from([(path, field) for path, body in bodies.items() for field in body]), anything)
    def post(where, value):
        path, field = where
        assert septa.api("POST", path, "ada", json.dumps({**bodies[path], field: value}).encode()).status < 500

    post()
