import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from authorities.line.state import LineState
from authorities.models import JournalEntry
from roadway.models import Employee, Line, Location, Stretch
from tests.administration.conftest import browser_of
from tests.roadway.importing import LINES, LOCATIONS


@pytest.fixture
def edit(admin):
    """Opens a grid. What it returns posts that grid back, with some cells changed."""

    def open_grid(address):
        form = {}
        for row, cells in admin.get(f"/admin/tables/{address}").context["rows"]:
            form |= {f"{row.number}/{column.name}": value for column, value, _ in cells}
            form[f"{row.number}/was"] = f"{row.key} {row.was}"
        return lambda changed: admin.post(f"/admin/tables/{address}", form | changed)

    return open_grid


def new_row(number, **cells):
    return {f"{number}/{column}": cell for column, cell in cells.items()}


def words(reply):
    assert reply.status_code == 400
    return " ".join(map(str, reply.context["faults"]))


def test_an_edit_is_journaled_under_its_author(edit):
    assert edit("employees?q=moss")({"1/title": "Roadmaster", "1/id": "other"}).status_code == 302
    entry = JournalEntry.objects.latest("id")
    assert (entry.actor, entry.action, entry.summary) == ("zed", "edit", "Employees: 1 changed (fay).")
    assert Employee.objects.get(id="fay").title == "Roadmaster"


def test_a_renamed_place_retires_its_old_name(edit):
    edit("locations?line=SEPTA&q=Bay")({"1/name": "Harbor"})
    assert dict(Location.objects.filter(line="SEPTA", milepost=2).values_list("name", "retired")) == {
        "Bay": True,
        "Harbor": False,
    }


def test_a_track_is_added_beside_another_and_the_other_stretches_stay(edit):
    siding = new_row(6, track="3", from_mp="2", to_mp="3", max_mph="15", signaled="no", adjacent_to="2")
    assert "row 6, column adjacent_to: “2” is one-sided" in words(edit("tracks?line=SEPTA")(siding))
    assert edit("tracks?line=SEPTA")({**siding, "3/adjacent_to": "1;3"}).status_code == 302
    assert Stretch.objects.filter(track__line="SEPTA").count() == 6


def test_an_edit_does_not_undo_one_made_meanwhile(edit):
    slow, quick = edit("employees?q=moss"), edit("employees?q=moss")
    quick({"1/retired": "yes"})
    assert "changed by somebody else" in words(slow({"1/title": "Roadmaster"}))


def test_a_new_row_does_not_overwrite_a_loaded_one(edit):
    twin = new_row(1, id="FAY", first_name="A", last_name="B", title="C", roles="qpe", rules_expire="2030-01-01")
    assert "is loaded already" in words(edit("employees?q=nobody")(twin))


def test_an_edit_cannot_move_what_a_block_rests_on(edit, septa):
    septa.block()
    assert "blocking device on No. 1 track" in words(edit("locations?line=SEPTA&q=Bay")({"1/milepost": "2.5"}))
    assert JournalEntry.objects.latest("id").refused


def test_an_administrator_cannot_lock_themselves_out(edit):
    assert "would lock you out" in words(edit("employees?q=zed")({"1/roles": "supervisor"}))


def upload(admin, text, **more):
    return admin.post("/admin/files/import", {"files": SimpleUploadedFile("ours.csv", text.encode()), **more})


def test_only_what_was_previewed_is_applied(admin):
    text = f"{LOCATIONS}SEPTA,<b>Bay</b>,station,2.5"
    preview = upload(admin, text)
    assert "<b>Bay" in preview.context["pictures"][0][1]
    assert b"<b>Bay" not in preview.content
    assert "is out of date" in words(upload(admin, f"{text}1", previewed=preview.context["fingerprint"]))
    assert not Location.objects.filter(name="<b>Bay</b>").exists()
    upload(admin, text, previewed=preview.context["fingerprint"])
    assert Location.objects.filter(name="<b>Bay</b>").exists()


@pytest.mark.parametrize("name", ["templates.xlsx", "templates.zip", "railroad.xlsx", "railroad.zip"])
def test_a_download_imports_and_changes_nothing(admin, name):
    saved = SimpleUploadedFile(name, admin.get(f"/admin/files/{name}").content)
    assert b"Nothing differs" in admin.post("/admin/files/import", {"files": saved}).content


def test_a_line_is_unsurveyed_on_the_desk_until_it_is_confirmed(admin, septa):
    text = f"{LINES[:-1]},surveyed\nSEPTA,SEPTA Line,septa,America/New_York,SEPTA,east,no"
    seen = Line.objects.get(code="SEPTA").survey
    upload(admin, text, previewed=upload(admin, text).context["fingerprint"])
    assert b"SEPTA is unsurveyed" in browser_of("ada").get("/desks/SEPTA").content
    assert septa.get("/lines/SEPTA").ok()["surveyed"] is False
    assert admin.post("/admin/lines/SEPTA/survey", {"checked": seen}).status_code == 400
    admin.post("/admin/lines/SEPTA/survey", {"checked": Line.objects.get(code="SEPTA").survey})
    assert LineState.load("SEPTA").territory.surveyed
    assert b"unsurveyed" not in browser_of("ada").get("/desks/SEPTA").content


def test_a_lines_figures_are_set_and_do_not_keep_it_from_being_retired(admin, edit):
    assert (
        b"must be less than or equal to 240" in admin.post("/admin/lines/SEPTA", {"escalation_minutes": "999"}).content
    )
    admin.post("/admin/lines/SEPTA", {"exit_buffer_feet": "0", "reannounce:json": "true", "number_prefix": ""})
    assert LineState.load("SEPTA").figures.model_dump(exclude_defaults=True) == {
        "exit_buffer_feet": 0,
        "reannounce": True,
    }
    assert edit("lines?q=SEPTA")({"1/retired": "yes"}).status_code == 302
