"""The shape that actions share, so that every door can call any of them and refusals come in one order:

no such thing, the wrong person, bad input, and only then the rules.
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from django.db.models import BigIntegerField

from authorities.actions.transaction import acting
from authorities.line.access import need_desk, need_desk_or_supervisor, need_role, not_permitted
from authorities.line.act import Act
from authorities.line.state import LineState
from authorities.models import Journal, Proposal, Record, StandingRecord
from authorities.models.journal import WHOLE_RAILROAD
from authorities.vocabulary.actor import Actor
from authorities.vocabulary.inputs import Given, OnLine, parse
from roadway import sql
from roadway.models import Role
from roadway.refusal import NoSuchThing, Refusal, Refused, WrongPerson, invalid
from roadway.words import quoted, sentence

G = TypeVar("G", bound=Given)
L = TypeVar("L", bound=OnLine)
R = TypeVar("R", bound=Record)
S = TypeVar("S", bound=StandingRecord)
T = TypeVar("T", covariant=True)

Permit = Callable[[Act, Any], None]
"""Refuses the wrong person. It gets the body as it came, since who may act can depend on it."""


@dataclass(frozen=True)
class Done(Generic[T]):
    result: T
    line: LineState
    """As the action left it."""
    authority: int | None = None
    """The one that it concerned, if any."""


def from_the_desk(act: Act, body: Any) -> None:
    need_desk(act.actor, act.line)


def from_the_desk_or_a_supervisor(act: Act, body: Any) -> None:
    need_desk_or_supervisor(act.actor, act.line)


def by_role_alone(act: Act, body: Any) -> None:
    """For an action whose `roles` say it all."""


def peek(body: Any, field: str) -> Any:
    """A field of a body that has not been checked yet."""
    return body.get(field) if isinstance(body, dict) else None


class _NamesLine(OnLine, extra="ignore"):
    pass


def line_named_in(body: Any) -> str:
    code = parse(_NamesLine, body).line
    if code == WHOLE_RAILROAD or not Journal.objects.filter(line=code).exists():
        raise invalid("line", f"There is no line {quoted(code)}.")
    return code


def line_of(model: type[Record], row_id: int) -> str:
    asking = f"SELECT line_id FROM {model._meta.db_table} WHERE id = %s"
    found = sql.rows(asking, row_id) if row_id <= BigIntegerField.MAX_BIGINT else []
    if not found:
        raise NoSuchThing(f"There is no {model._meta.verbose_name} {row_id}.")
    return str(found[0][0])


def read_row(model: type[S], row_id: int, line: LineState) -> S:
    return line.find(model, row_id) or model._default_manager.get(id=row_id)


def not_open(message: str) -> Refused:
    return Refused(Refusal("step_not_open", sentence(message)))


class Proposed(Exception):
    """Raised in place of a result once a trainee's action has been set aside for the dispatcher to countersign."""

    def __init__(self, proposal: Proposal, line: LineState) -> None:
        self.proposal, self.line = proposal, line


class Action(Generic[T]):
    name: str
    title: str

    def run(self, act: Act, subject: int, body: Any) -> T:
        """Within an act that is already open."""
        raise NotImplementedError

    def as_proposed(self, act: Act, subject: int, body: Any) -> dict[str, Any]:
        return dict(body)

    def _call(self, actor: Actor, line: str, subject: int, body: Any) -> Done[T]:
        with acting(actor, self.name, line) as act:
            try:
                return Done(self.run(act, subject, body), act.line, act.authority)
            except WrongPerson:
                if not actor.has_role(Role.TRAINEE) or actor.has_role(Role.DISPATCHER):
                    raise
            proposal = self._propose(act, subject, body)
        raise Proposed(proposal, act.line)

    def _propose(self, act: Act, subject: int, body: Any) -> Proposal:
        """The trainee is refused whatever the dispatcher would be."""
        dispatcher = act.line.dispatcher
        if dispatcher is None or self.name in NEVER_PROPOSED:
            raise not_permitted("A trainee acts only under the countersignature of the dispatcher on the desk.")
        # A release code is neither stored nor tried here. The dispatcher asks for it when countersigning.
        body = {key: value for key, value in body.items() if key != "release_code"} if isinstance(body, dict) else body
        try:
            with act.rehearsal(Actor(dispatcher.id, str(dispatcher), frozenset({Role.DISPATCHER}))) as rehearsal:
                self.run(rehearsal, subject, body)
            words = rehearsal.summary
        except Refused as refused:
            type(refused).if_any(refusal for refusal in refused.refusals if refusal.code != "release_code_wrong")
            words = f"{self.title}, for which the holder's release code is needed."
        proposal = Proposal(trainee=act.person, action=self.name, subject=subject, words=words)
        proposal.body, proposal.authority_id = self.as_proposed(act, subject, body), act.authority
        act.action = "propose"
        act.record(act.save(proposal).label)
        return proposal


NEVER_PROPOSED = ("countersign", "decline")


@dataclass(frozen=True)
class LineAction(Action[R]):
    """Adds something to the line that the body names."""

    name: str
    title: str
    body: type[OnLine]
    roles: tuple[Role, ...]
    permit: Permit
    perform: Callable[[Act, Any], R]

    def __call__(self, *, actor: Actor, body: Any) -> Done[R]:
        try:
            code = line_named_in(body)
        except Refused:
            need_role(actor, *self.roles, Role.TRAINEE)
            raise
        return self._call(actor, code, 0, body)

    def run(self, act: Act, subject: int, body: Any) -> R:
        need_role(act.actor, *self.roles)
        self.permit(act, body)
        return self.perform(act, act.parse(self.body, body))


@dataclass(frozen=True)
class RowAction(Action[S]):
    """Changes or ends something that stands."""

    name: str
    title: str
    model: type[S]
    body: type[Given]
    permit: Permit
    perform: Callable[[Act, S, Any], None]

    def __call__(self, *, actor: Actor, row_id: int, body: Any) -> Done[S]:
        return self._call(actor, line_of(self.model, row_id), row_id, body)

    def run(self, act: Act, subject: int, body: Any) -> S:
        act.subject = row = read_row(self.model, subject, act.line)
        act.authority = getattr(row, "authority_id", None)
        self.permit(act, body)
        given = act.parse(self.body, body)
        if row.ended_at:
            raise not_open(f"That {row._meta.verbose_name} ended at {act.line.time(row.ended_at)}")
        self.perform(act, row, given)
        return row


ACTIONS: dict[str, LineAction[Any] | RowAction[Any]] = {}


def line_action(
    name: str,
    title: str,
    body: type[L],
    *,
    roles: tuple[Role, ...] = (Role.DISPATCHER,),
    permit: Permit = from_the_desk,
) -> Callable[[Callable[[Act, L], R]], LineAction[R]]:
    def declare(perform: Callable[[Act, L], R]) -> LineAction[R]:
        ACTIONS[name] = action = LineAction(name, title, body, roles, permit, perform)
        return action

    return declare


def row_action(
    name: str, title: str, model: type[S], body: type[G], *, permit: Permit = from_the_desk
) -> Callable[[Callable[[Act, S, G], None]], RowAction[S]]:
    def declare(perform: Callable[[Act, S, G], None]) -> RowAction[S]:
        ACTIONS[name] = action = RowAction(name, title, model, body, permit, perform)
        return action

    return declare
