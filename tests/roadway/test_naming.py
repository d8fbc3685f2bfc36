from dataclasses import replace
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from roadway.entrances import entrances
from roadway.naming import find_limits, find_spot
from roadway.refusal import BadInput
from roadway.span import Span
from roadway.territory import Direction, Place, PlaceKind, Signaling, Territory, TrackStretch


def mp(miles):
    return round(miles * 5280)


def place(name, kind, start, end=None, tracks=()):
    return Place(name, PlaceKind(kind), mp(start), mp(end or start), tracks)


LINE = Territory(
    "T",
    "Test Line",
    ZoneInfo("UTC"),
    Direction.EAST,
    "A",
    tuple(
        TrackStretch(Span(track, mp(start), mp(end)), 50, Signaling.CAB)
        for track, start, end in [("1", 0, 10), ("2", 0, 3), ("2", 6, 10)]
    ),
    (
        place("Arden", "signal", 0.5),
        place("Ash", "station", 1),
        place("Dale", "interlocking", 4, 4.2),
        place("Elm", "station", 5),
        place("Elm", "interlocking", 5.5, 5.6),
        place("Fen–Côte", "station", 7, 7.1),
        place("Kiln", "switch", 8, tracks=("2",)),
        place("3", "catenary_pole", 9),
        place("44", "catenary_pole", 9.5),
    ),
)


@pytest.mark.parametrize(
    ("origin", "target", "mileposts"),
    [
        ("ash", "MP 2.4", (1, 2.4)),
        ("2.4", " ASH ", (2.4, 1)),
        ("A2.4", "mp a3.5", (2.4, 3.5)),
        ("Ash", "Dale", (1, 4)),
        ("Elm Station", "Dale", (5, 4.2)),
        ("Ash", "east limit of Dale", (1, 4.2)),
        ("the Western Limits of Dale", "Elm Interlocking", (4, 5.5)),
        ("Dale", "Dale", (4, 4.2)),
        ("Ash", "fen-côte", (1, 7.1)),
        ("Fen–Côte", "44", (7, 9.5)),
        ("Ash", "3 catenary pole", (1, 9)),
        ("Ash", "barricade 528 ft west of Dale", (1, 3.9)),
    ],
)
def test_a_limit_means_what_a_railroader_means(origin, target, mileposts):
    limits = find_limits(LINE, "No. 1 track", origin, target)
    assert (limits.origin.milepost, limits.target.milepost) == mileposts
    assert find_limits(LINE, "1", limits.origin.name, limits.target.name) == limits


@pytest.mark.parametrize(
    ("track", "origin", "target", "code", "words"),
    [
        ("1", "Ash", "Elm", "ambiguous_location", "Elm Station or Elm Interlocking"),
        ("1", "Ash", "3", "ambiguous_location", "MP A3.0 or the catenary pole"),
        ("1", "Ash", "Dael", "unknown_location", "Did you mean Dale?"),
        ("3", "Ash", "Dale", "unknown_location", "Its tracks are 1 and 2"),
        ("1", "Ash", "Kiln", "bad_limit", "Kiln is not on No. 1 track"),
        ("1", "Ash", "MP 10.1", "bad_limit", "does not reach"),
        ("2", "Ash", "Kiln", "bad_limit", "does not run all the way"),
        ("1", "MP 4.1", "Dale", "bad_limit", "Name one end"),
        ("1", "Ash", "north limit of Dale", "bad_limit", "runs east and west"),
    ],
)
def test_a_doubtful_limit_is_refused(track, origin, target, code, words):
    with pytest.raises(BadInput) as refused:
        find_limits(LINE, track, origin, target)
    assert [refusal.code for refusal in refused.value.refusals] == [code]
    assert words in str(refused.value)


def test_both_bad_ends_are_named_at_once():
    with pytest.raises(BadInput) as refused:
        find_limits(LINE, "1", "Nowhere", "Elm")
    assert [refusal.field for refusal in refused.value.refusals] == ["from", "to"]


def test_limits_are_worded_as_they_are_spoken():
    assert str(find_limits(LINE, "1", "elm station", "1")) == "No. 1 track between Elm Station and MP A1.0"
    assert str(find_limits(LINE, "1", "Dale", "Dale")) == "No. 1 track within the limits of Dale"
    assert find_limits(LINE, "1", "Dale", "Ash").direction == "west"


@given(st.integers(0, mp(10)))
def test_a_mileposts_title_names_its_very_foot(position):
    assert find_spot(LINE, "1", LINE.milepost_title(position)).origin.position == position


@given(st.text(max_size=40))
def test_any_name_is_resolved_or_refused(name):
    try:
        limits = find_limits(LINE, "1", name, "Ash")
    except BadInput as refused:
        assert all(refusal.message.isprintable() for refusal in refused.refusals)  # noqa: PT017
    else:
        assert LINE.has_track_along(limits.span)


def test_wiri_junction_the_entrances_are_the_signals_that_face_approaching_trains():
    found = entrances(Span("1", mp(1), mp(5)), LINE)
    assert [(entrance.place, entrance.trains) for entrance in found] == [
        ("Arden", "east"),
        ("Dale", None),
        ("Elm Interlocking", "west"),
    ]


def test_a_line_with_no_signals_has_no_entrances_to_name():
    assert entrances(Span("1", mp(1), mp(5)), replace(LINE, places=())) == []
