from django.urls import include, path

from dispatch.health import healthz

urlpatterns = [
    path("healthz", healthz),
    path("", include("dispatch.security.urls")),
    path("", include("dispatch.demo.doors")),
    path("", include("dispatch.field.pages")),
    path("api/v1/", include("dispatch.api.urls")),
    path("", include("dispatch.administration.urls")),
    path("", include("dispatch.operations.urls")),
    path("", include("dispatch.reports.urls")),
    path("", include("dispatch.desk.urls")),
]
