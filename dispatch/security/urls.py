from django.contrib.auth.views import LogoutView
from django.urls import path

from dispatch.security import openid, second_factor
from dispatch.security.sign_in import SignIn

urlpatterns = [
    path("sign-in", SignIn.as_view(), name="sign-in"),
    path("sign-in/openid", openid.to_provider, name="openid"),
    path("sign-in/openid/return", openid.from_provider, name="openid-return"),
    path("second-factor", second_factor.second_factor_page, name="second-factor"),
    path("sign-out", LogoutView.as_view(), name="sign-out"),
]
