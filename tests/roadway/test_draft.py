"""Small made-up feeds, with the quirks of real ones. A place is miles east and north of a point on the equator."""

import io
import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from roadway.files.faults import BadFiles
from roadway.files.tables import LineRow, LocationRow
from roadway.files.writing import as_zip, write_folder
from roadway.gtfs.drafting import draft_railroad
from roadway.models import Line
from tests.roadway.importing import load

DEGREES_A_MILE = 180 / math.pi / 3958.76
PLACES = {
    "A": (0, 0),
    "B": (2, 0),
    "C": (4, 0),
    "D": (6, 0),
    "E": (8, 0),
    "P": (3, 2),
    "Q": (3, 4),
    "R": (2, -3),
    "S": (2, 3),
}


def lat_lon(place):
    east, north = PLACES.get(place, place)
    return f"{north * DEGREES_A_MILE},{east * DEGREES_A_MILE}"


def feed(*trips, shapes=None, kind=2, **replaced):
    """A trip is a string of stations. `shapes` gives some of them a list of places to run through."""
    shapes = shapes or {}
    files = {
        "agency": "\ufeffagency_name,agency_timezone\nOurs,America/Chicago",
        "routes": f"route_id,route_type\nr,{kind}\nbus,3\nunused,2",
        "stops": "stop_id,stop_name,stop_lat,stop_lon\n"
        + "\n".join(f"{name},{name},{lat_lon(name)}" for name in PLACES),
        "trips": "route_id,trip_id,shape_id\nbus,AQ,\n" + "\n".join(f"r,{trip},{trip}" for trip in trips),
        "stop_times": "trip_id,stop_id,stop_sequence,pickup_type,drop_off_type\n"
        + "\n".join(
            f"{trip},{stop.upper()},{number * 5},{'1,1' if stop.islower() else '0,'}"
            for trip in (*trips, "AQ")
            for number, stop in reversed(list(enumerate(trip)))
        ),
        "shapes": "shape_id,shape_pt_lat,shape_pt_lon,shape_pt_sequence\n"
        + "\n".join(
            f"{trip},{lat_lon(place)},{n}" for trip, places in shapes.items() for n, place in enumerate(places)
        ),
    }
    zipped = as_zip({f"gtfs/{name}.txt": text.encode() for name, text in (files | replaced).items() if text})
    return draft_railroad(io.BytesIO(zipped), name="feed.zip", rulebook="septa")


def lines(draft):
    places = draft.railroad.of(LocationRow)
    return [
        {row.name: float(row.milepost) for row in places if row.line == line.code}
        for line in draft.railroad.of(LineRow)
    ]


STRAIGHT = {"A": 0, "B": 2, "C": 4, "D": 6, "E": 8}


@pytest.mark.parametrize("with_shapes", [True, False])
@pytest.mark.parametrize(
    "trips", [("ABCDE", "EDCBA"), ("ABCDE", "AE", "ECA"), ("ABDE", "ACDE"), ("ABC", "CDE")], ids=str
)
def test_expresses_skipped_stops_and_changes_of_train_make_one_line(trips, with_shapes):
    draft = feed(*trips, shapes={trip: trip for trip in trips if with_shapes})
    assert lines(draft) == [STRAIGHT]
    assert ("along the shape" if with_shapes else "in straight lines") in draft.notes


def test_a_branch_starts_where_the_shapes_part():
    main, branch = lines(feed("ABCDE", "ABPQ", shapes={"ABCDE": "AE", "ABPQ": ["A", (3, 0), "Q"]}))
    assert main == pytest.approx({**STRAIGHT, "Junction near B": 3}, abs=0.05)
    assert branch == pytest.approx({"Junction near B": 3, "P": 5, "Q": 7}, abs=0.05)


def test_with_no_shape_a_branch_starts_at_the_last_shared_station():
    assert [list(line) for line in lines(feed("ABCDE", "ABPQ"))] == [list("ABCDE"), list("BPQ")]


def test_a_line_that_only_crosses_another_is_not_joined_to_it():
    found = lines(feed("ACDE", "SBR", shapes={"ACDE": "AE", "SBR": "SR"}))
    assert [list(line) for line in found] == [list("ACDE"), list("SBR")]


def test_a_loop_is_drafted_whole():
    found = lines(feed("ABCPSA"))
    assert sum(len(line) - 1 for line in found) == 5


def test_a_curve_is_measured_along_its_shape_even_if_that_is_drawn_backward():
    assert lines(feed("AE", shapes={"AE": ["E", (4, 3), "A"]})) == [{"A": 0, "E": 10}]


def test_a_shape_that_misses_a_station_is_not_believed_there():
    draft = feed("ABC", shapes={"ABC": ["A", "B", (9, 9)]})
    assert lines(draft) == [{"A": 0, "B": 2, "C": 4}]
    assert "along the shape, but in a straight line from B to C" in draft.notes


def test_a_timing_point_is_left_out():
    draft = feed("AbCd", "DCbA")
    assert lines(draft) == [{"A": 0, "C": 4, "D": 6}]
    assert "nobody boards or alights there: B." in draft.notes


def test_platforms_merge_by_parent_or_by_name():
    stops = [("A", "Bay 1", "A", "U"), ("P", "Bay 2", "A", "U"), ("U", "Union", (0, 0.1), "")]
    stops += [("B", "Elm Northbound", "B", ""), ("Q", "Elm - Southbound", (2, 0.01), "")]
    text = "stop_id,stop_name,stop_lat,stop_lon,parent_station\n"
    text += "\n".join(f"{stop},{name},{lat_lon(place)},{parent}" for stop, name, place, parent in stops)
    assert lines(feed("AB", "QP", stops=text)) == [{"Union": 0, "Elm": 2}]


@pytest.mark.parametrize("kind", [0, 1, 2, 12, 109, 401, 900])
def test_each_kind_of_rail_is_taken(kind):
    assert lines(feed("AB", kind=kind)) == [{"A": 0, "B": 2}]


@pytest.mark.parametrize(
    ("changed", "words"),
    [
        ({"routes": "route_id,route_type\nr,3\nx,110\ny,714\nz,4"}, "feed.zip: has no rail routes"),
        ({"stops": ""}, "it has no stops.txt"),
        ({"stops": "stop_id,stop_name,stop_lat,stop_lon\nA,A,0,0"}, "column stop_id: “B” is not in stops.txt"),
        ({"stops": "stop_id,stop_name,stop_lat,stop_lon\nA,A,0,0\nB,B,north,0"}, "row 3, column stop_lat: “north”"),
        ({"trips": "trip_id\nAB"}, "column route_id: the header has no such column"),
    ],
)
def test_a_bad_feed_says_why(changed, words):
    with pytest.raises(BadFiles, match=words):
        feed("AB", **changed)


def test_a_draft_imports_as_unsurveyed(db, tmp_path):
    write_folder(tmp_path, feed("ABCDE", "ABPQ").files())
    load(tmp_path)
    drafted = Line.objects.filter(surveyed=False).values_list("code", "time_zone", "increasing_direction")
    assert list(drafted) == [("A-E", "America/Chicago", "east"), ("B-Q", "America/Chicago", "north")]


TRIPS = st.lists(st.sampled_from(list(PLACES)), min_size=2, max_size=7, unique=True).map("".join)


@given(st.dictionaries(TRIPS, st.booleans(), min_size=1, max_size=6))
def test_any_tangle_of_trips_keeps_every_station_and_drafts_no_piece_twice(trips):
    found = lines(feed(*trips, shapes={trip: trip for trip, has_shape in trips.items() if has_shape}))
    assert {name for line in found for name in line if name in PLACES} == set("".join(trips))
    pieces = [frozenset(piece) for line in found for piece in pairwise(line) if set(piece) <= PLACES.keys()]
    assert len(pieces) == len(set(pieces))
