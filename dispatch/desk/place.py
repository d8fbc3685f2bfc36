"""Where the dispatcher is on the desk. It all lives in the address, so a reload or a live update shows the same."""

import hashlib
from dataclasses import dataclass, field
from typing import Any
from urllib.parse import urlencode

from django.urls import reverse

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.protection.reliance import Reliance
from authorities.vocabulary.actor import Actor
from roadway.models import Role


@dataclass(frozen=True)
class Desk:
    name: str
    lines: list[LineState]
    actor: Actor
    _reliances: dict[str, Reliance] = field(default_factory=dict, init=False, repr=False, compare=False)

    def reliance(self, line: LineState) -> Reliance:
        """The queue, the diagram, the pane and the list all ask for the same verdicts."""
        return self._reliances.setdefault(line.code, Reliance(line))

    def url(self, **where: Any) -> str:
        query = urlencode({key: value for key, value in where.items() if value})
        return reverse("desk", args=[self.name]) + (f"?{query}" if query else "")

    def line(self, code: str | None) -> LineState:
        return next((line for line in self.lines if line.code == code), self.lines[0])

    def find(self, authority: int | None) -> Authority | None:
        for line in self.lines:
            if found := line.find(Authority, authority):
                return found
        return Authority.objects.filter(id=authority, line__desk=self.name).first() if authority else None

    def works(self, line: LineState) -> bool:
        """Whether to offer the desk's actions. The actions themselves decide who may take them."""
        is_in_training = self.actor.has_role(Role.TRAINEE) and not self.actor.has_role(Role.DISPATCHER)
        return line.is_on_desk(self.actor.id) or (is_in_training and line.dispatcher is not None)

    @property
    def is_supervisor(self) -> bool:
        return self.actor.has_role(Role.SUPERVISOR)

    @property
    def is_mine(self) -> bool:
        return all(line.is_on_desk(self.actor.id) for line in self.lines)

    @property
    def dispatcher(self) -> str:
        return next((line.dispatcher.name for line in self.lines if line.dispatcher), "")


def number_in(text: str | None) -> int | None:
    return int(text) if text and text.isdecimal() and len(text) < 18 else None


def fingerprint(*asked: object) -> str:
    """Goes in a form's id. A live update keeps a form, with its ticks and typing, for as long as its id holds."""
    return hashlib.sha256(repr(asked).encode()).hexdigest()[:12]
