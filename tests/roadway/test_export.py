import csv
import io

import openpyxl
import pytest

from authorities.actions.railroad import export_railroad
from roadway.files.reading import read_railroad
from roadway.files.writing import as_files, as_workbook, write_folder
from tests.conftest import ADMIN
from tests.roadway.importing import EMPLOYEES, EQUATIONS, LINES, LOCATIONS, TRACKS, load

pytestmark = pytest.mark.django_db
AWKWARD = ["=1+1", "+A1", "-x", "@SUM(A1)", "'=quoted", "'t Zandt", 'Say "no", twice', "007"]


@pytest.fixture
def tables(table):
    names = io.StringIO()
    csv.writer(names).writerows(["ODD", f"'{name}" if "=" in name else name, "other", -0.25] for name in AWKWARD)
    table("lines", f"{LINES[:-1]},surveyed\nODD,Odd,septa,UTC,Odd,east,no")
    table("tracks", f"{TRACKS}ODD,B,-1,9.12345,30,no\nODD,A,0,5,30,no")
    table("equations", f"{EQUATIONS}ODD,2,3\nODD,6,7,yes")
    table("locations", f"{LOCATIONS[:-1]},retired\nODD,Gone,station,2.5,,,yes\nODD,Jump,station,3\n{names.getvalue()}")
    load(table("employees", f"{EMPLOYEES}0042,Old,Hand,Foreman,qpe,2020-01-01,yes"))
    return export_railroad(actor=ADMIN)


@pytest.mark.parametrize("as_saved", [as_files, lambda tables: {"railroad.xlsx": as_workbook(tables)}])
def test_export_then_import_changes_nothing(tables, tmp_path, as_saved):
    write_folder(tmp_path / "out", as_saved(tables))
    read = read_railroad(tmp_path / "out").rows
    assert sorted(str(row.cells()) for row in read) == sorted(
        str(row.cells()) for rows in tables.values() for row in rows
    )
    assert {row.name for row in read if getattr(row, "kind", "") == "other"} == set(AWKWARD)
    assert load(tmp_path / "out") == []


def test_no_exported_cell_is_a_formula(tables):
    rows = list(csv.DictReader(io.StringIO(as_files(tables)["locations.csv"].decode("utf-8-sig"))))
    assert not [row for row in rows if row["name"].startswith(tuple("=+-@"))]
    assert "-0.25" in {row["milepost"] for row in rows}
    sheet = openpyxl.load_workbook(io.BytesIO(as_workbook(tables)))["locations"]
    assert "f" not in {cell.data_type for row in sheet for cell in row}
