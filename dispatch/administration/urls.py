from django.urls import path

from dispatch.administration import first_run, grid, lines, overview, people, uploads

urlpatterns = [
    path("setup", first_run.welcome, name="welcome"),
    path("setup/<slug:secret>", first_run.setup, name="setup"),
    path("invitation/<slug:secret>", first_run.invitation, name="invitation"),
    path("admin", overview.overview, name="admin"),
    path("admin/history", overview.history, name="admin-history"),
    path("admin/files", uploads.files, name="admin-files"),
    path("admin/files/import", uploads.upload, name="admin-import"),
    path("admin/files/draft", uploads.draft, name="admin-draft"),
    path("admin/files/<slug:name>.<slug:kind>", uploads.export, name="admin-export"),
    path("admin/tables/<slug:name>", grid.grid, name="admin-table"),
    path("admin/lines/<str:code>", lines.line_page, name="admin-line"),
    path("admin/lines/<str:code>/survey", lines.confirm_survey, name="admin-survey"),
    path("admin/people", people.people, name="admin-people"),
    path("admin/people/invite", people.invite, name="admin-invite"),
    path("admin/tokens", people.tokens, name="admin-tokens"),
    path("admin/tokens/<int:number>/revoke", people.revoke, name="admin-revoke"),
]
