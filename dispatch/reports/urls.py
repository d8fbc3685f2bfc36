from django.urls import path

from dispatch.reports.pages import overview, proof, replay, story, tables

urlpatterns = [
    path("reports", overview.overview, name="overview"),
    path("reports/replay", replay.replay_page, name="replay"),
    path("reports/proof", proof.proof_page, name="proof"),
    path("reports/authorities/<int:authority>", story.story_page, name="story"),
    path("reports/files/<str:file>", tables.export, name="export"),
    path("reports/jobs/<uuid:job>", tables.job_page, name="job"),
    path("reports/<slug:name>", tables.report_page, name="report"),
]
