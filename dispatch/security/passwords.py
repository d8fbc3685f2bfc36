from typing import Any

from axes.handlers.proxy import AxesProxyHandler
from django.conf import settings
from django.contrib.auth.backends import ModelBackend
from django.http import HttpRequest

from dispatch.security.callers import address_of, known_browser
from dispatch.security.limits import SIGN_INS_A_MINUTE, TooMany, count_request


class ThrottledPasswords(ModelBackend):
    """Every door checks a password through here. Being locked out ends no session and revokes no token."""

    def authenticate(
        self, request: HttpRequest | None, username: str | None = None, password: str | None = None, **more: Any
    ) -> Any:
        if request:
            count_request(f"sign-in:{known_browser(request) or address_of(request)}", SIGN_INS_A_MINUTE)
            if not AxesProxyHandler.is_allowed(request, {"username": username}):
                minutes = settings.AXES_COOLOFF_TIME.seconds // 60
                raise TooMany(f"There have been too many wrong passwords from here. Try again in {minutes} minutes.")
        return super().authenticate(request, username, password)
