from django.test import Client

from authorities.actions.reliefs import relieve
from authorities.vocabulary.actor import Actor
from roadway.models import Employee, Location
from tests.roadway.importing import EMPLOYEES, LINES, LOCATIONS, QUALIFICATIONS, faults, load
from tests.scene import item

FAY = f"{EMPLOYEES}fay,Fay,Moss,Track Foreman,qpe,2099-12-31"


def test_a_retired_person_cannot_get_in(septa, table):
    fay, browser = Employee.objects.get(id="fay"), Client(headers={"Host": "localhost"})
    fay.set_password("a long password")
    fay.save()
    assert browser.login(username="fay", password="a long password")
    load(table("employees", f"{FAY},yes"))
    assert browser.get("/admin").url.startswith("/sign-in")
    assert not browser.login(username="fay", password="a long password")
    assert septa.get("/me", "fay").status == 401


def test_a_retired_person_gets_no_track(septa, table):
    septa.block()
    waiting = septa.foul_time()
    load(table("employees", f"{FAY},yes"))
    assert "Fay Moss is retired" in septa.try_request("foul_time", item("foul_time", minutes=5)).words
    assert "Fay Moss is retired" in septa.step(waiting, "issue").words


def test_a_retired_holders_track_can_be_given_back(septa, table):
    held = septa.protected_foul_time()
    code = septa.read(held, "fay")["release_code"]
    load(table("employees", f"{FAY},yes"))
    septa.by_radio(held, "report-clear", release_code=code).ok()
    septa.step(held, "release").ok()
    septa.by_radio(held, "acknowledge").ok()
    assert septa.state(held) == "closed"


def test_an_old_file_brings_nobody_back(db, table):
    load(table("employees", f"{FAY},yes"))
    assert load(table("employees", FAY)) == []
    assert [change.after["retired"] for change in load(table("employees", f"{FAY},no"))] == ["no"]


def test_the_dispatcher_on_a_desk_is_not_retired_from_under_it(septa, table):
    (fault,) = faults(table("employees", f"{EMPLOYEES}ada,Ada,Stone,Dispatcher,dispatcher,2099-12-31,yes"))
    assert "Ada Stone is on the SEPTA desk" in fault


def test_a_retired_qualification_no_longer_counts(septa, table):
    septa.block()
    waiting = septa.foul_time()
    load(table("qualifications", f"{QUALIFICATIONS}fay,SEPTA,2099-12-31,yes"))
    assert septa.step(waiting, "issue").codes == {"not_qualified"}


def test_a_retired_place_is_kept_but_names_nothing(septa, table):
    load(table("locations", f"{LOCATIONS[:-1]},retired\nSEPTA,Bay,station,2,,,yes"))
    assert septa.try_block().codes == {"unknown_location"}
    assert Location.objects.get(line="SEPTA", name="Bay").retired


def test_a_line_is_retired_only_when_nothing_stands_on_it(septa, table):
    files = table("lines", f"{LINES[:-1]},retired\nSEPTA,SEPTA Line,septa,America/New_York,SEPTA,east,yes")
    assert "Ada Stone is on the desk" in faults(files)[0]
    septa.post("/desks/SEPTA/sign-off").ok()
    load(files)
    assert septa.post("/desks/SEPTA/sign-on").status == 404


def test_a_retired_holder_can_be_relieved(septa, table):
    held = septa.protected_foul_time()
    load(table("employees", f"{FAY},yes"))
    done = relieve(
        actor=Actor.of(Employee.objects.get(id="ada")),
        body={"line": "SEPTA", "outgoing": "fay", "to": "gus", "take_over": [held]},
    )
    assert (done.result.holder.id, done.result.replaces_id) == ("gus", held)
