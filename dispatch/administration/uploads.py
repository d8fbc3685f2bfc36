"""Railroad files in the browser: import with a preview, export, templates, and drafting from a feed.

The server keeps no upload. The browser sends the files once to preview them, and again to apply them.
"""

import json
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

from authorities.actions.railroad import export_railroad, import_railroad
from authorities.vocabulary.rulebook import RULEBOOKS
from dispatch.administration.door import download, for_administrators
from dispatch.desk.picture import ground_picture
from dispatch.pages import actor_of
from roadway.files.archives import MB
from roadway.files.days import DateOrder
from roadway.files.faults import BadFiles, Fault
from roadway.files.plan import Plan, count_changes
from roadway.files.reading import Railroad, read_bundle
from roadway.files.sheets import LARGEST_MB, Bundle, too_large
from roadway.files.tables import TABLES
from roadway.files.writing import Tables, as_files, as_workbook, as_zip
from roadway.gtfs.drafting import draft_railroad
from roadway.refusal import NoSuchThing, invalid

MOST_CHANGES_SHOWN = 200
MOST_FAULTS_SHOWN = 1000
MOST_DIAGRAMS = 20


def _uploaded(request: HttpRequest) -> list[UploadedFile]:
    files = request.FILES.getlist("files")
    if not files:
        raise BadFiles([Fault("The upload", "has no file. Choose one")])
    if sum(file.size or 0 for file in files) > LARGEST_MB * MB:
        raise BadFiles([too_large("The upload")])
    return files


def _railroad_in(request: HttpRequest) -> Railroad:
    bundle = Bundle()
    for file in _uploaded(request):
        bundle.add(file.name or "", file.read())
    dates = next((order for order in DateOrder if order == request.POST.get("dates")), None)
    return read_bundle(bundle, "The upload", dates=dates)


def _preview(plan: Plan) -> dict[str, Any]:
    lines = [line for line in plan.changed_lines() if not line.retired]
    # What alters a loaded row needs a closer look than what is new.
    changes = sorted(plan.changes, key=lambda change: change.before is None)
    return {
        "counts": count_changes(changes),
        "changes": changes[:MOST_CHANGES_SHOWN],
        "more_changes": max(len(changes) - MOST_CHANGES_SHOWN, 0),
        "alters": any(change.before for change in changes),
        "pictures": [(line, json.dumps(ground_picture(plan.territory(line)))) for line in lines[:MOST_DIAGRAMS]],
        "more_pictures": max(len(lines) - MOST_DIAGRAMS, 0),
        "fingerprint": plan.fingerprint(),
    }


def _faults(bad: BadFiles) -> dict[str, Any]:
    return {"faults": bad.faults[:MOST_FAULTS_SHOWN], "fault_count": len(bad.faults)}


def _files_page(request: HttpRequest, status: int = 200, **more: Any) -> HttpResponse:
    context = {"largest_mb": LARGEST_MB, "rulebooks": sorted(RULEBOOKS.items()), **more}
    return render(request, "administration/files.html", context, status=status)


@for_administrators("GET")
def files(request: HttpRequest) -> HttpResponse:
    return _files_page(request)


@for_administrators("POST")
def upload(request: HttpRequest) -> HttpResponse:
    previewed, notes = request.POST.get("previewed"), []
    try:
        railroad = _railroad_in(request)
        notes = railroad.notes
        plan = import_railroad(
            actor=actor_of(request), railroad=railroad, dry_run=previewed is None, previewed=previewed
        )
    except BadFiles as bad:
        return render(request, "administration/preview.html", {"notes": notes, **_faults(bad)}, status=400)
    if previewed is None:
        return render(request, "administration/preview.html", {"notes": notes, **_preview(plan)})
    return render(request, "administration/imported.html", {"counts": count_changes(plan.changes)})


@for_administrators("POST")
def draft(request: HttpRequest) -> HttpResponse:
    rulebook = request.POST.get("rulebook", "")
    if rulebook not in RULEBOOKS:
        raise invalid("rulebook", "Choose a rule book.")
    try:
        feed = _uploaded(request)[0]
        drafted = draft_railroad(feed, name=feed.name or "The feed", rulebook=rulebook)
    except BadFiles as bad:
        return _files_page(request, 400, **_faults(bad))
    return download("draft.zip", as_zip(drafted.files()))


@for_administrators("GET")
def export(request: HttpRequest, name: str, kind: str) -> HttpResponse:
    if name not in ("railroad", "templates") or kind not in ("xlsx", "zip"):
        raise NoSuchThing("There is no such download.")
    tables: Tables = export_railroad(actor=actor_of(request)) if name == "railroad" else dict.fromkeys(TABLES, ())
    return download(f"{name}.{kind}", as_workbook(tables) if kind == "xlsx" else as_zip(as_files(tables)))
