from django.urls import include, path

from dispatch.health import healthz

urlpatterns = [
    path("healthz", healthz),
    path("api/v1/", include("dispatch.api.urls")),
]
