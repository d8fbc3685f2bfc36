"""Any railroad table as a grid of cells, drawn from the same description that reads its file."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any, get_args

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render

from authorities.vocabulary.rulebook import RULEBOOKS
from dispatch.administration.door import ROWS_A_PAGE, asked, for_administrators, paged, searched
from dispatch.administration.editing import THIS_PAGE, EditedRow, fixed_columns, save_rows
from dispatch.pages import actor_of
from roadway.files.faults import BadFiles, Fault
from roadway.files.plan import count_changes
from roadway.files.stored import lookup, query, row_from
from roadway.files.tables import TABLE_NAMED, Row
from roadway.models import Line
from roadway.refusal import NoSuchThing
from roadway.words import quoted

BLANK_ROWS = 3
_SEARCHED = ("code", "id", "employee", "track", "line", "name", "first_name", "last_name", "title", "kind", "roles")
_SIZES = dict.fromkeys(("track", "max_mph", "milepost_prefix", "adjacent_to", "tracks"), 4) | {
    "line": 7,
    "code": 7,
    "name": 24,
}


@dataclass(frozen=True)
class Column:
    name: str
    help: str
    choices: list[str]
    is_date: bool
    size: int
    is_fixed: bool

    @property
    def title(self) -> str:
        return self.name.replace("_", " ").capitalize().replace(" mp", " MP").replace(" MPh", " mph")


def _choices(name: str, annotation: Any) -> list[str]:
    if name == "rulebook":
        return sorted(RULEBOOKS)
    if annotation is bool:
        return ["yes", "no"]
    if isinstance(annotation, type) and issubclass(annotation, Enum):
        return [choice.value for choice in annotation]
    inner = get_args(annotation)
    return _choices(name, inner[0]) if inner and name != "roles" else []


def _columns(table: type[Row]) -> Iterator[Column]:
    for name in table.columns():
        field, size = table.model_fields[name], 6 if name in table.mileposts else _SIZES.get(name, 14)
        choices, is_fixed = _choices(name, field.annotation), name in fixed_columns(table)
        yield Column(name, field.description or "", choices, name in table.dates, size, is_fixed)


def _posted_rows(request: HttpRequest, table: type[Row]) -> list[EditedRow]:
    return [
        EditedRow(
            number,
            {column: request.POST.get(f"{number}/{column}", "").strip() for column in table.columns()},
            *request.POST[f"{number}/was"].rpartition(" ")[::2],
        )
        for number in range(1, ROWS_A_PAGE + BLANK_ROWS + 1)
        if f"{number}/was" in request.POST
    ]


def _drawn(
    columns: Sequence[Column], rows: Sequence[EditedRow], faults: Sequence[Fault]
) -> Iterator[tuple[EditedRow, Any]]:
    faulty = {(fault.row, fault.column) for fault in faults if fault.file == THIS_PAGE}
    for row in rows:
        yield row, [(column, row.cells.get(column.name, ""), (row.number, column.name) in faulty) for column in columns]


@for_administrators("GET", "POST")
def grid(request: HttpRequest, name: str) -> HttpResponse:
    if (table := TABLE_NAMED.get(name)) is None:
        raise NoSuchThing(f"There is no table {quoted(name)}.")
    line = asked(request, "line") if "line" in table.columns() else ""
    where = searched(request, *(lookup(table, column) for column in _SEARCHED if column in table.columns()))
    page = paged(request, query(table, where & Q(**{lookup(table, "line"): line}) if line else where))
    faults: list[Fault] = []
    if request.method == "POST":
        rows = _posted_rows(request, table)
        for row in rows:
            if line and not row.key and row.is_changed:
                row.cells["line"] = line
        try:
            plan = save_rows(actor=actor_of(request), table=table, rows=rows)
        except BadFiles as bad:
            faults = bad.faults
        else:
            request.session["saved"] = (
                f"Saved {'; '.join(count_changes(plan.changes))}." if plan.changes else "Nothing differed."
            )
            return redirect(request.get_full_path())
    else:
        rows = [EditedRow.showing(number, row_from(table, found)) for number, found in enumerate(page, start=1)]
        rows += [EditedRow(len(rows) + 1 + blank) for blank in range(BLANK_ROWS)]
    columns = list(_columns(table))
    context = {
        "table": name,
        "tables": TABLE_NAMED,
        "line": line,
        "lines": Line.objects.all() if "line" in table.columns() else None,
        "page": page,
        "columns": columns,
        "rows": list(_drawn(columns, rows, faults)),
        "faults": faults,
        "fault_count": len(faults),
        "saved": request.session.pop("saved", ""),
    }
    return render(request, "administration/grid.html", context, status=400 if faults else 200)
