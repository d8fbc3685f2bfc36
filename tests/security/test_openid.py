"""Against a small provider that the test runs on loopback."""

import json
import threading
import time
from http.server import BaseHTTPRequestHandler, HTTPServer
from urllib.parse import parse_qsl, urlsplit

import pytest
from joserfc import jwt
from joserfc.jwk import RSAKey

from tests.security.test_signing_in import browser, is_signed_in

KEY, ANOTHER_KEY = (RSAKey.generate_key(2048, {"kid": "1"}) for _ in range(2))


class Provider(BaseHTTPRequestHandler):
    def do_GET(self):
        issuer = f"http://127.0.0.1:{self.server.server_port}"
        endpoints = {
            "authorization_endpoint": f"{issuer}/ask",
            "token_endpoint": f"{issuer}/token",
            "jwks_uri": f"{issuer}/keys",
        }
        self.answer({"keys": [KEY.as_dict(private=False)]} if self.path == "/keys" else {"issuer": issuer, **endpoints})

    def do_POST(self):
        self.rfile.read(int(self.headers["Content-Length"]))
        self.answer({"access_token": "unused", "token_type": "Bearer", "id_token": self.server.id_token})

    def answer(self, body):
        self.send_response(200)
        self.end_headers()
        self.wfile.write(json.dumps(body).encode())

    def log_message(self, *_):
        pass


@pytest.fixture
def come_back(db, settings, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    with HTTPServer(("127.0.0.1", 0), Provider) as provider:
        threading.Thread(target=provider.serve_forever, args=(0.01,), daemon=True).start()
        issuer = f"http://127.0.0.1:{provider.server_port}"
        settings.READBACK_OIDC = {
            **settings.READBACK_OIDC,
            "issuer": issuer,
            "client_id": "readback",
            "client_secret": "s",
        }

        def sign_in(key=KEY, state=None, **changed):
            client, now = browser(), int(time.time())
            asked = dict(parse_qsl(urlsplit(client.get("/sign-in/openid").url).query))
            claims = {
                "iss": issuer,
                "aud": "readback",
                "sub": "ada",
                "iat": now,
                "exp": now + 60,
                "nonce": asked["nonce"],
            }
            provider.id_token = jwt.encode({"alg": "RS256", "kid": "1"}, claims | changed, key)
            reply = client.get("/sign-in/openid/return", {"code": "c", "state": state or asked["state"]})
            return reply.status_code, is_signed_in(client)

        yield sign_in
        provider.shutdown()


def test_the_provider_signs_an_employee_in(come_back):
    assert come_back() == (302, True)


@pytest.mark.parametrize(
    "wrong",
    [{"key": ANOTHER_KEY}, {"state": "x"}, {"nonce": "x"}, {"aud": "x"}, {"iss": "x"}, {"exp": 1}, {"sub": "nobody"}],
)
def test_anything_amiss_signs_nobody_in(come_back, wrong):
    assert come_back(**wrong) == (403, False)


def test_the_second_factor_is_still_asked_for_unless_the_provider_has_one(come_back, settings):
    settings.READBACK_SECOND_FACTOR = "always"
    assert come_back() == (302, False)
    settings.READBACK_OIDC = {**settings.READBACK_OIDC, "has_second_factor": True}
    assert come_back() == (302, True)


def test_without_a_provider_there_is_no_such_page(db):
    assert browser().get("/sign-in/openid").status_code == 404
