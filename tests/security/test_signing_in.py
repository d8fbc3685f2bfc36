import json
from datetime import timedelta

import pytest
import time_machine
from django.contrib.auth.hashers import make_password
from django.test import Client
from django.utils import timezone
from django_otp.oath import totp
from django_otp.plugins.otp_totp.models import TOTPDevice

from roadway.models import Employee
from tests.installation import PASSWORD


@pytest.fixture(autouse=True)
def passwords(db):
    Employee.objects.update(password=make_password(PASSWORD))


def browser(address="127.0.0.1", **options):
    return Client(headers={"Host": "localhost"}, REMOTE_ADDR=address, **options)


def sign_in(client, password=PASSWORD, employee="ada"):
    return client.post("/sign-in", {"username": employee, "password": password})


def is_signed_in(client):
    return client.get("/api/v1/me").status_code == 200


def code(employee="ada", drift=0):
    return f"{totp(TOTPDevice.objects.get(user=employee).bin_key, drift=drift):06}"


def device_token(api, **body):
    return api("POST", "/tokens", None, json.dumps({"employee": "fay", "password": PASSWORD, **body}).encode())


class TestThrottle:
    def guess(self, client):
        return [sign_in(client, f"guess {number}").status_code for number in range(6)]

    def test_five_wrong_passwords_stop_even_the_right_one_for_a_while(self):
        stranger = browser("127.0.0.9")
        assert self.guess(stranger) == [200] * 5 + [429]
        assert sign_in(stranger).status_code == 429
        with time_machine.travel(timezone.now() + timedelta(minutes=16)):
            assert sign_in(stranger).status_code == 302

    def test_a_stranger_locks_out_neither_the_dispatcher_on_duty_nor_their_next_sign_in(self):
        desk = browser()
        sign_in(desk)
        assert is_signed_in(desk)
        for address in ("127.0.0.9", "127.0.0.1"):  # elsewhere, and behind the control room's own address
            stranger = browser(address)
            for _ in range(6):
                self.guess(stranger)
        assert is_signed_in(desk)
        desk.post("/sign-out")
        assert sign_in(desk).status_code == 302
        assert sign_in(browser("127.0.0.7")).status_code == 302

    def test_one_address_cannot_try_a_password_on_everybody(self):
        stranger = browser()
        with time_machine.travel(timezone.now(), tick=False):
            assert [sign_in(stranger, "x", f"id{number}").status_code for number in range(31)][-2:] == [200, 429]

    def test_the_api_is_throttled_alike(self, api):
        assert [device_token(api, password="guess").status for _ in range(6)] == [401] * 5 + [429]

    def test_only_the_proxys_word_on_the_address_is_taken(self, settings):
        settings.READBACK_HTTPS = True
        statuses = [
            browser()
            .post(
                "/sign-in", {"username": "ada", "password": "x"}, headers={"X-Forwarded-For": f"127.0.1.{n}, 127.0.0.9"}
            )
            .status_code
            for n in range(6)
        ]
        assert statuses[-1] == 429


class TestSecondFactor:
    @pytest.fixture(autouse=True)
    def required(self, settings):
        settings.READBACK_SECOND_FACTOR = "always"

    def enrolled(self, employee):
        client = browser()
        sign_in(client, employee=employee)
        assert b"Set up your authenticator" in client.get("/", follow=True).content
        assert not is_signed_in(client)
        client.post("/second-factor", {"code": code(employee, drift=-1)})
        assert is_signed_in(client)

    def test_a_password_alone_opens_nothing_and_shows_no_key(self):
        self.enrolled("ada")
        client = browser()
        sign_in(client)
        page = client.get("/desks/SEPTA", follow=True).content
        assert b"Your code" in page
        assert b'id="key"' not in page
        assert client.post("/desks/SEPTA/duty/sign-on").url.startswith("/second-factor")
        assert client.post("/second-factor?next=//elsewhere.example/", {"code": code()}).url == "/"
        assert is_signed_in(client)

    def test_a_device_gets_its_token_by_signing_in_with_it(self, api):
        assert "Set up your authenticator first" in device_token(api).words
        self.enrolled("fay")
        assert device_token(api).status == 401
        given = code("fay")
        bearer = {"Authorization": f"Bearer {device_token(api, code=given).ok()['token']}"}
        assert device_token(api, code=given).status == 401  # a code works once
        assert api("GET", "/me", None, headers=bearer).ok()["id"] == "fay"
        api("POST", "/tokens/revoke", None, headers=bearer).ok()
        assert api("GET", "/me", None, headers=bearer).status == 401

    def test_whoever_has_set_one_up_is_asked_for_it_even_where_it_is_not_required(self, settings, api):
        self.enrolled("fay")
        settings.READBACK_SECOND_FACTOR = "live"
        assert [device_token(api).status, device_token(api, employee="gus").status] == [401, 201]


def test_a_desk_in_use_is_never_signed_out_but_an_idle_session_ends():
    busy, idle, start = browser(), browser(), timezone.now()
    for client in (busy, idle):
        sign_in(client)
    for hours in range(4, 50, 4):
        with time_machine.travel(start + timedelta(hours=hours)):
            assert is_signed_in(busy)
    with time_machine.travel(start + timedelta(hours=13)):
        assert not is_signed_in(idle)


def test_a_post_from_another_site_is_refused():
    client = browser(enforce_csrf_checks=True)
    client.force_login(Employee.objects.get(id="ada"))
    assert [
        client.post(f"{door}/desks/SEPTA/{path}").status_code
        for door, path in (("", "duty/sign-on"), ("/api/v1", "sign-on"))
    ] == [403, 403]


def test_every_page_has_the_strict_content_policy():
    policy = browser().get("/sign-in").headers["Content-Security-Policy"]
    assert "default-src 'self'" in policy
    assert "unsafe" not in policy
