import pytest

from authorities.actions.railroad import import_railroad
from authorities.models import JournalEntry
from roadway.files.faults import BadFiles
from roadway.files.reading import read_railroad
from roadway.models import Employee, Line, Location
from tests.conftest import ADMIN
from tests.railroad import write_railroad

pytestmark = pytest.mark.django_db
LOCATIONS = "line,name,kind,milepost,end_milepost,tracks\n"
TRACKS = "line,track,from_mp,to_mp,max_mph,signaled,normal_direction,adjacent_to\n"
LINES = "code,name,rulebook,time_zone,desk,increasing_direction\n"


def load(path, **options):
    return import_railroad(actor=ADMIN, railroad=read_railroad(path), **options).changes


def faults(path):
    with pytest.raises(BadFiles) as bad:
        load(path)
    return [str(fault) for fault in bad.value.faults]


@pytest.fixture
def table(tmp_path):
    def write(name, text):
        (tmp_path / f"{name}.csv").write_text(text)
        return tmp_path

    return write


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
