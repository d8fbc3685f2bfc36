import pytest

from authorities.models import JournalEntry
from roadway.models import Employee, Line, Location
from tests.railroad import write_railroad
from tests.roadway.importing import EMPLOYEES, EQUATIONS, LINES, LOCATIONS, TRACKS, faults, load

pytestmark = pytest.mark.django_db


def test_a_new_line_is_loaded_and_journaled_once(tmp_path):
    files = write_railroad(tmp_path, {"NEW": "septa"})
    assert {change.table for change in load(files)} == {"lines", "tracks", "locations", "qualifications"}
    assert load(files) == []
    (entry,) = JournalEntry.objects.filter(line="NEW")
    assert (entry.actor, entry.action) == ("command:import", "import")


def test_a_dry_run_changes_nothing(tmp_path):
    assert load(write_railroad(tmp_path, {"NEW": "septa"}), dry_run=True)
    assert not Line.objects.filter(code="NEW").exists()


def test_a_change_keeps_what_was_there_before(table):
    load(
        table(
            "employees", "id,first_name,last_name,title,roles,rules_expire\nfay,Fay,Fern,Track Foreman,QPE,2099-12-31"
        )
    )
    assert Employee.objects.get(id="fay").last_name == "Fern"
    (change,) = JournalEntry.objects.latest("id").facts["changes"]
    assert (change["before"]["last_name"], change["after"]["last_name"]) == ("Moss", "Fern")


def test_every_fault_is_named_and_nothing_is_loaded(table):
    files = table(
        "locations", f"{LOCATIONS}SEPTA,Good,station,1.5\nSEPTA,Ivy,halt,eleven\nS9,Jay,station,3\nSEPTA,Far,station,21"
    )
    found = faults(files)
    assert [fault.split(":")[0] for fault in found] == [
        "locations.csv, row 3, column kind",
        "locations.csv, row 3, column milepost",
        "locations.csv, row 4, column line",
        "locations.csv, row 5, column milepost",
    ]
    assert found[1].endswith("“eleven” must be a milepost, such as 6.7.")
    assert not Location.objects.filter(name="Good").exists()


@pytest.mark.parametrize(
    ("name", "text", "words"),
    [
        ("locations", "line,name,milepost\nSEPTA,A,1", "column kind: the header has no such column"),
        ("locations", f"{LOCATIONS}SEPTA,A,station,1\nSEPTA,a,Station,2", "repeats the line, name and kind of row 2"),
        ("locations", f"{LOCATIONS}SEPTA,A,station,1,,7", "must name tracks of line SEPTA"),
        ("locations", f"{LOCATIONS}SEPTA,A,station,1,,1,2", "lies beyond the last column"),
        ("tracks", f"{TRACKS}SEPTA,3,0,5,50,yes\nSEPTA,3,4,9,50,yes", "overlaps another of track 3"),
        ("tracks", f"{TRACKS}SEPTA,3,5,5,50,yes", "is the same as from_mp"),
        ("tracks", f"{TRACKS}SEPTA,3,0,5,50,yes,north", "must be east or west"),
        ("tracks", f"{TRACKS}SEPTA,3,0,5,50,yes,,9", "must name other tracks"),
        ("tracks", f"{TRACKS}SEPTA,3,0,5,50,yes,,2", "is one-sided: track 2 does not name track 3"),
        ("tracks", f"{TRACKS}SEPTA,3,5,6,50,yes,,Yard", "runs nowhere beside"),
        (
            "tracks",
            f"{TRACKS}SEPTA,2,0,5,50,yes,,1",
            "already loaded, SEPTA Kiln switch, column milepost: “8.0” lies off",
        ),
        ("locations", f"{LOCATIONS}SEPTA,A,station,A1\nSEPTA,B,station,B2", "“B2” is not a milepost of line SEPTA"),
        ("equations", f"{EQUATIONS}SEPTA,15,14", "must be higher than back_mp"),
        ("equations", f"{EQUATIONS}SEPTA,17,19\nSEPTA,18,19.5", "lies within the equation of row 2"),
        ("equations", f"{EQUATIONS}SEPTA,15,17", "SEPTA Isle station, column milepost: “16.0” is not a milepost"),
        ("employees", f"{EMPLOYEES}x,A,B,C,qpe;train_control,2099-01-01", "may list only dispatcher"),
        ("lines", f"{LINES}X,X,norac,UTC,X,east", "column rulebook"),
        ("lines", f"{LINES}X,X,septa,Mars/Olympus,X,east", "must be a time zone"),
        ("qualifications", "employee,line,expires\nnobody,SEPTA,2099-01-01", "is not the id of any employee"),
    ],
)
def test_a_fault_of_sense_is_named(table, name, text, words):
    assert words in " ".join(faults(table(name, text)))


def test_a_missing_path_is_named(tmp_path):
    assert "there is no such file or folder" in faults(tmp_path / "nothing")[0]


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("locations", f"{LOCATIONS}SEPTA,Bay,station,2.5"),
        ("locations", f"{LOCATIONS}SEPTA,Bay,signal,6"),
        ("tracks", f"{TRACKS}SEPTA,1,0,20,30,no,east,2"),
        ("equations", f"{EQUATIONS}SEPTA,1.2,1.4"),
        ("locations", f"{LOCATIONS[:-1]},retired\nSEPTA,Arden,interlocking,0.4,0.5,,yes"),
        ("locations", f"{LOCATIONS[:-1]},retired\nSEPTA,Bay,station,2,,,yes"),
        ("lines", f"{LINES}SEPTA,SEPTA Line,septa,America/Chicago,SEPTA,east"),
    ],
)
def test_what_an_open_authority_rests_on_cannot_move(septa, table, name, text):
    septa.protected_foul_time()
    assert "foul time FT-1" in " ".join(faults(table(name, text))).replace("Foul", "foul")


def test_a_past_authority_keeps_its_wording_when_a_place_moves(septa, table):
    block, foul = septa.block(), septa.foul_time()
    septa.close(septa.grant(foul))
    septa.unblock(block).ok()
    load(table("locations", f"{LOCATIONS}SEPTA,Bay,station,2.5"))
    assert septa.read(foul)["items"][0]["to_mp"] == 2.0
    assert septa.read(septa.foul_time())["items"][0]["to_mp"] == 2.5


def test_a_switch_cannot_appear_inside_open_limits_but_other_places_can(septa, table):
    septa.protected_foul_time()
    assert "rests on No. 1 track" in faults(table("locations", f"{LOCATIONS}SEPTA,X9,crossover,1.5"))[0]
    assert JournalEntry.objects.latest("id").refused
    assert load(table("locations", f"{LOCATIONS}SEPTA,Pole 15,catenary_pole,1.5\nSEPTA,Glen,station,9.5"))


def test_names_are_matched_in_any_letter_case(table):
    table("qualifications", "employee,line,expires\nFAY,septa,2099-12-31")
    assert load(table("tracks", f"{TRACKS[:-1]},controlled\nsepta,YARD,1,0,10,No,,,N")) == []


def test_an_id_that_lost_its_zeros_is_not_taken_for_somebody_new(table):
    load(table("employees", f"{EMPLOYEES}007,Jo,Bond,Foreman,qpe,2099-01-01"))
    assert "If it is “007”" in faults(table("employees", f"{EMPLOYEES}7,Jo,Bond,Foreman,qpe,2099-01-01"))[0]
    assert load(table("employees", f"{EMPLOYEES}7,Al,Other,Foreman,qpe,2099-01-01\n007,Jo,Bond,Foreman,qpe,2099-01-01"))


def test_a_tracks_rows_replace_its_stretches(septa, table):
    load(table("tracks", f"{TRACKS}SEPTA,2,0,5,30,no,,1\nSEPTA,2,5,20,45,no,,1"))
    tracks = septa.get("/lines/SEPTA").ok()["tracks"]
    assert [(row["track"], row["to_mp"]) for row in tracks] == [("1", 10), ("1", 20), ("2", 5), ("2", 20), ("Yard", 1)]
