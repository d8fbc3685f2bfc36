import http.client
import json
import time
from collections.abc import Iterator
from typing import Any

from benchmarks.busy_day import QPES

IDLE_SECONDS = 10
CLEAR = {"speed": "normal", "left_occupied": False}


def percentile(seconds: list[float], share: float) -> float:
    """In milliseconds."""
    return 1000 * sorted(seconds)[min(len(seconds) - 1, int(share * len(seconds)))]


class Dispatcher:
    """Works one line over one connection, entering the field's steps from the radio."""

    def __init__(self, port: int, token: str, line: str) -> None:
        self.line, self.took, self._used_at = line, 0.0, 0.0
        self._web = http.client.HTTPConnection("127.0.0.1", port, timeout=60)
        self._headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}

    def post(self, path: str, body: dict[str, Any], prefix: str = "/api/v1") -> dict[str, Any]:
        if time.perf_counter() - self._used_at > IDLE_SECONDS:
            self._web.close()  # the server may have
            self._web.connect()
        encoded, started = json.dumps(body).encode(), time.perf_counter()
        self._web.request("POST", prefix + path, encoded, self._headers)
        reply = self._web.getresponse()
        answer = reply.read()
        self._used_at = time.perf_counter()
        self.took = self._used_at - started
        if reply.status >= 300:
            raise RuntimeError(f"{path}: {answer!r}")
        return dict(json.loads(answer))

    def bare(self) -> Iterator[float]:
        while True:
            self.post(f"/bare/{self.line}", {"some": "body"}, prefix="")
            yield self.took

    def block(self, mile: float) -> None:
        self.post("/blocks", {"line": self.line, **_half_a_mile(mile), "devices": "2 sig"})

    def request(self, mile: float) -> dict[str, Any]:
        item = {"kind": "foul_time", **_half_a_mile(mile), "minutes": 1400}
        return self.post(
            "/authorities", {"line": self.line, "form": "foul_time", "addressees": QPES[:1], "items": [item]}
        )

    def step(self, authority: dict[str, Any]) -> dict[str, Any]:
        """The one that is owed, or else the report of clear."""
        turn = authority["next"][0]
        body = {"say": turn["say"], "confirm": turn["confirm"], **(CLEAR if turn["step"] == "report-clear" else {})}
        heard = {"heard_from": turn["by"]} if turn["by"] in QPES else {}
        return self.post(f"/authorities/{authority['id']}/{turn['step']}", body | heard)

    def hold(self, mile: float) -> None:
        self.block(mile)
        authority = self.request(mile)
        while authority["state"] != "in_effect":
            authority = self.step(authority)

    def foul_times(self, mile: float) -> Iterator[float]:
        """Request to close, for ever. Yields how long each call took."""
        while True:
            authority = self.request(mile)
            yield self.took
            while authority["next"]:
                authority = self.step(authority)
                yield self.took


def _half_a_mile(mile: float) -> dict[str, str]:
    return {"track": "1", "from": f"MP {mile:.1f}", "to": f"MP {mile + 0.5:.1f}"}
