"""Each table, saved in each ordinary way, reads as the clean one does."""

import csv
import io
import re
import zipfile
from datetime import date

import openpyxl
import pytest
from hypothesis import given
from hypothesis import strategies as st

from roadway.files import headers, sheets
from roadway.files.days import DateOrder
from roadway.files.reading import read_bundle, read_railroad
from roadway.files.sheets import Bundle
from roadway.files.writing import as_zip
from tests.roadway.importing import EMPLOYEES, LOCATIONS, QUALIFICATIONS

CLEAN = {
    "lines": "code,name,rulebook,time_zone,desk,increasing_direction\n01,Côte Line,septa,America/New_York,Main,north",
    "tracks": "line,track,from_mp,to_mp,max_mph,signaled,adjacent_to\n01,1,-0.5,12.25,55,cab,2;3\n01,2,0.5,9.5,40,no,",
    "equations": "line,back_mp,ahead_mp\n01,3.25,6.5",
    "locations": f'{LOCATIONS}01,"Fen–Côte, East",control_point,1.125,1.5,1;2\n01,Elm,station,7.5,,',
    "employees": f"{EMPLOYEES}00412,José,Peña,Foreman,block_operator;qpe,2027-03-04,no\n9,A,B,C,qpe,2027-12-31,yes",
    "qualifications": f"{QUALIFICATIONS}00412,01,2027-03-04,no\n9,01,2027-12-31,no",
}
NUMBER, DAY = r"-?[0-9]+\.[0-9]+", r"[0-9]{4}-[0-9]{2}-[0-9]{2}"


def as_text(rows, encoding="utf-8", **dialect):
    csv.writer(text := io.StringIO(), **dialect).writerows(rows)
    return text.getvalue().encode(encoding)


def respelled(rows, pattern, spell):
    return [[spell(cell) if re.fullmatch(pattern, cell) else cell for cell in row] for row in rows]


def with_dates(form):
    return lambda rows: as_text(respelled(rows, DAY, lambda cell: date.fromisoformat(cell).strftime(form)))


def as_workbook(rows, touch=lambda sheet: None):
    book = openpyxl.Workbook()
    for row in respelled(rows, "", lambda cell: None):
        book.active.append(row)
    for cell in (cell for row in book.active for cell in row if cell.value):
        if re.fullmatch(DAY, cell.value):
            cell.value = date.fromisoformat(cell.value)
        elif re.fullmatch(NUMBER, cell.value):
            cell.value = float(cell.value) + 1e-12
        elif cell.value.isdecimal():
            cell.value, cell.number_format = int(cell.value), "0" * len(cell.value)
    touch(book.active)
    book.save(saved := io.BytesIO())
    return saved.getvalue()


FORMS = {
    **{name: lambda rows, name=name: as_text(rows, name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")},
    "tabs": lambda rows: as_text(rows, delimiter="\t"),
    "old Mac line ends": lambda rows: as_text(rows, lineterminator="\r"),
    "decimal commas": lambda rows: as_text(respelled(rows, NUMBER, lambda cell: cell.replace(".", ",")), delimiter=";"),
    "MP": lambda rows: as_text(respelled(rows, NUMBER, "MP {}".format)),
    "a prefix": lambda rows: as_text(respelled(rows, NUMBER, "A{}".format)),
    "words for keywords": lambda rows: as_text(
        respelled(rows, "[a-z_]+", lambda cell: f" {cell.replace('_', ' ').title()} ")
    ),
    "a title": lambda rows: as_text([["Our line, as of May"], [], *rows]),
    "empty rows": lambda rows: as_text([rows[0], [], [""] * 9, *rows[1:], []]),
    "extra columns": lambda rows: as_text([["", "Notes", *row, ""] for row in rows]),
    "columns reversed": lambda rows: as_text([row[::-1] for row in rows]),
    "ids kept as text": lambda rows: as_text(respelled(rows, "0[0-9]+", '="{}"'.format)),
    **{
        form: with_dates(form)
        for form in ("%m/%d/%Y", "%d.%m.%y", "%d-%b-%y", "%A, %B %d, %Y", "%Y%m%d", "%Y/%m/%d 0:00")
    },
    "a workbook": as_workbook,
    "a zip": lambda rows: as_zip({"ours/table.csv": as_text(rows), "__MACOSX/ours/._table.csv": b"\0\5"}),
}


def read(saved, name="saved.csv", **options):
    bundle = Bundle()
    bundle.add(name, saved.encode() if isinstance(saved, str) else saved)
    return read_bundle(bundle, name, **options)


def said(saved, name="saved.csv"):
    return " ".join(map(str, read(saved, name).faults))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("table", CLEAN)
def test_a_saved_table_reads_like_the_clean_one(table, form):
    rows = list(csv.reader(io.StringIO(CLEAN[table])))
    railroad = read(FORMS[form](rows))
    assert railroad.faults == []
    assert [[row.cells()[column] for column in rows[0]] for row in railroad.rows] == rows[1:]


def test_day_and_month_are_never_guessed():
    text = f"{QUALIFICATIONS}a,L,03/04/2027"
    assert "row 2, column expires: “03/04/2027” could be March 4 or 3 April" in said(text)
    assert "could be March 4" in said(f"{text}\nb,L,13/01/2027\nc,L,01/13/2027")
    assert read(text, dates=DateOrder.DAY_FIRST).rows[0].expires == date(2027, 4, 3)
    assert read(f"{QUALIFICATIONS}a,L,46450").rows[0].expires == date(2027, 3, 4)


@pytest.mark.parametrize(
    ("saved", "words"),
    [
        (f"{QUALIFICATIONS}a,L,12/31/99", "could be in 1999 or 2099"),
        (f"{QUALIFICATIONS}a,L,2027-02-30", "is not a day of the calendar"),
        (f"{QUALIFICATIONS}a,L,March 2027", "must be a date"),
        (f"{QUALIFICATIONS}1.23E+11,L,2027-01-01", "a spreadsheet has rounded"),
        (f'{LOCATIONS}L,A,station,"1,234"', "could be 1.234 or 1234"),
        (f"{LOCATIONS}L,A,station,km 6.7", "must be in miles"),
        (f"{LOCATIONS}L,A,station,1e99", "under 10,000"),
        (f"{LOCATIONS}L,A,station,1,5,,", "“1,5” may be one milepost with a decimal comma"),
        (f"{LOCATIONS}L,#N/A,station,1", "is a spreadsheet's error"),
        ('line,name,kind,milepost,notes\nL,A,station,1,"old\nL,B,station,2,\n', "stray quote"),
        (f"{LOCATIONS}L,Вокзал,station,1".encode("cp1251"), "Save it as CSV UTF-8"),
        (f"{LOCATIONS}L,Côte,station,1\n".encode() + "L,Peña,station,2".encode("cp1252"), "see row 3"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "is an old Excel file"),
        (b"PK\x03\x04 cut short", "damaged"),
        (as_zip({"[Content_Types].xml": b"<"}), "is a damaged workbook"),
        (as_zip({"stop_times.txt": b""}), "is a GTFS feed"),
        ("just some words", "no railroad table is here"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_what_cannot_be_read_for_sure_is_named(saved, words):
    assert words in said(saved)


def test_what_is_assumed_or_passed_over_is_noted():
    notes = read("line,name,kind,milepost,Ends\nL,Peña,station,1,2".encode("cp1252")).notes
    assert notes[0] == "saved.csv: passed over the column “Ends”."
    assert "read as Windows-1252. If “Peña” is misspelled" in notes[1]


def test_a_merged_cell_counts_in_each_of_its_rows():
    rows = [LOCATIONS.strip().split(","), ["L", "A", "switch", "1", "", "2"], ["L", "B", "switch", "2", "", ""]]
    railroad = read(as_workbook(rows, lambda sheet: sheet.merge_cells("F2:F3")))
    assert [row.tracks for row in railroad.rows] == [["2"], ["2"]]


def test_a_formula_with_no_result_is_not_an_empty_cell():
    rows = [LOCATIONS.strip().split(","), ["L", "A", "station", "1", "=D2+0.1"]]
    assert "row 2, column end_milepost: “#FORMULA!” is a formula" in said(as_workbook(rows))


def test_input_past_a_limit_is_refused(tmp_path, monkeypatch):
    with (tmp_path / "lines.csv").open("wb") as file:
        file.truncate((sheets.LARGEST_MB + 1) * 2**20)
    assert "is larger than 50 MB" in str(read_railroad(tmp_path).faults[0])
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("[Content_Types].xml", bytes((sheets.LARGEST_UNPACKED_MB + 1) * 2**20))
    assert "unpacks to more than 200 MB" in said(saved.getvalue())
    monkeypatch.setattr(headers, "MOST_ROWS", 1)
    assert "has more than 1 rows" in said(CLEAN["locations"])


@given(
    st.sampled_from(list(CLEAN.values())),
    st.integers(0, 200),
    st.binary(max_size=6) | st.text(max_size=6).map(str.encode),
)
def test_a_damaged_table_gives_rows_or_faults(text, place, damage):
    railroad = read(text.encode()[:place] + damage + text.encode()[place:])
    assert railroad.rows or railroad.faults
