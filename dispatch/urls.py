from django.contrib.auth.views import LogoutView
from django.urls import include, path

from dispatch.health import healthz
from dispatch.sign_in import SignIn

urlpatterns = [
    path("healthz", healthz),
    path("sign-in", SignIn.as_view(), name="sign-in"),
    path("sign-out", LogoutView.as_view(), name="sign-out"),
    path("", include("dispatch.demo.doors")),
    path("", include("dispatch.field.pages")),
    path("api/v1/", include("dispatch.api.urls")),
    path("", include("dispatch.administration.urls")),
    path("", include("dispatch.reports.urls")),
    path("", include("dispatch.desk.urls")),
]
