from typing import Any

from django.conf import settings
from django.contrib.auth.forms import AuthenticationForm
from django.contrib.auth.views import LoginView
from django.http import HttpRequest, HttpResponse
from django.urls import reverse

from dispatch.demo.doors import PARTS
from dispatch.pages import is_fragment


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": "That employee id and password do not match.",
    }


class SignIn(LoginView):
    template_name = "sign_in.html"
    form_class = SignInForm

    def get(self, request: HttpRequest, *args: Any, **kwargs: Any) -> HttpResponse:
        if is_fragment(request):  # a live update found the session gone
            return HttpResponse(headers={"HX-Redirect": reverse("sign-in")})
        return super().get(request, *args, **kwargs)

    def get_context_data(self, **kwargs: Any) -> dict[str, Any]:
        return {
            **super().get_context_data(**kwargs),
            "demo_parts": PARTS,
            "has_provider": settings.READBACK_OIDC["issuer"],
        }
