"""One JSON object a line, with secrets taken out. This is read before Django is set up."""

import json
import logging
import os
import re
from datetime import UTC, datetime
from typing import Any

from dispatch.data_folder import KEYS, DataFolder

REQUESTS = "readback.requests"
HIDDEN = "[hidden]"
_SHORTEST_SECRET = 8
"""Hiding a shorter one wherever it stands would blot out ordinary words."""
_SECRET_SETTING = re.compile(r"READBACK_\w*(KEY|SECRET|TOKEN|PASSWORD)")
_SECRET_AFTER = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        r"(\b(?:rb|whsec)_)[\w+/=-]{16,}",
        r"(\bBearer )\S+",
        r"(/(?:setup|invitation)/)[\w-]+",
        r"(://[^\s:/@]*:)[^\s/]+(?=@)",
        r"((?:password|secret|token|release_code|[?&]code)['\"]?(?:=|['\"]: ?))(?:'[^']*'|\"[^\"]*\"|[^\s&,]+)",
        r"(\bDETAIL: +).+",  # PostgreSQL quotes the row that it refused
        r"(\binput_value=).+",  # and pydantic, the input
    )
]


class JsonLines(logging.Formatter):
    def __init__(self) -> None:
        super().__init__()
        known = [value for name, value in os.environ.items() if _SECRET_SETTING.fullmatch(name)]
        known += map(DataFolder.chosen().key, KEYS)
        self._secrets = [secret for secret in known if len(secret) >= _SHORTEST_SECRET]

    def _without_secrets(self, text: str) -> str:
        for secret in self._secrets:
            text = text.replace(secret, HIDDEN)
        for pattern in _SECRET_AFTER:
            text = pattern.sub(rf"\1{HIDDEN}", text)
        return text

    def format(self, record: logging.LogRecord) -> str:
        """Of a record's extras only `facts` is written, since libraries put whole requests in theirs."""
        line = {
            "at": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "process": record.process,
            "message": self._without_secrets(record.getMessage()),
            **getattr(record, "facts", {}),
        }
        if record.exc_info:
            line["exception"] = self._without_secrets(self.formatException(record.exc_info))
        return json.dumps(line)


def logging_settings(*, requests: bool) -> dict[str, Any]:
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "formatters": {"json": {"()": JsonLines}},
        "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
        "root": {"handlers": ["stderr"], "level": "WARNING"},
        "loggers": {"django.request": {"level": "ERROR"}, REQUESTS: {"level": "INFO" if requests else "WARNING"}},
    }
