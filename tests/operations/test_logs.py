import json
import logging
import sys

import pytest

from dispatch.operations.logs import JsonLines

SECRET = "Zq3v-8Kd_1mXo0PbT7yLw2"


def line_for(text):
    try:
        raise ValueError(text)
    except ValueError:
        return JsonLines().format(logging.LogRecord("a.b", logging.ERROR, "", 0, "%s", (text,), sys.exc_info()))


@pytest.mark.parametrize(
    "said",
    [
        "Internal Server Error: /setup/{}",
        "Forbidden: /invitation/{}",
        "Cannot connect to redis://:{}@redis:6379/0",
        "postgres://readback:p@{}@postgres/readback",
        "host=db password={} user=readback",
        "Authorization: Bearer {}",
        "rb_{} and whsec_{}",
        '{{"release_code": "{}"}}',
        "{{'password': 'two {}'}}",
        "/sign-in/openid/return?code={}&state=1",
        "violates a constraint\nDETAIL:  Failing row contains (1, {}).",
    ],
)
def test_a_secret_is_hidden_in_the_message_and_the_traceback(said):
    line = line_for(said.format(SECRET, SECRET))
    assert SECRET not in line
    assert "[hidden]" in json.loads(line)["exception"]


def test_a_secret_setting_is_hidden_wherever_it_stands(monkeypatch):
    monkeypatch.setenv("READBACK_OIDC_CLIENT_SECRET", SECRET)
    assert json.loads(line_for(f"It said {SECRET}."))["message"] == "It said [hidden]."


def test_ordinary_words_are_kept_and_stay_on_one_line():
    said = 'Line NHSL could not be swept.\n{"level": "forged"}'
    (line,) = line_for(said).splitlines()
    assert json.loads(line).items() >= {"level": "error", "logger": "a.b", "message": said}.items()
