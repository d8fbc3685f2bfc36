"""Rule 2.1900: single tracking where there are no cab signals, by switch tenders and a pilot flag."""

from collections.abc import Iterator

from authorities.act import Act
from authorities.given import EmployeeId, PlaceName
from authorities.models import Authority
from authorities.rulebooks.gcrta.zone_rules import WORK_ZONES
from authorities.rulebooks.gcrta.zones import OneTrackClosed
from authorities.rules.people import lapses
from authorities.rules.rule import Check, rule
from authorities.state import LineState
from authorities.steps.step import B, Part, Step, StepBody, Turn
from authorities.steps.zones import zone_for
from roadway.fields import Name
from roadway.naming import find_spot
from roadway.refusal import invalid
from roadway.territory import Signaling
from roadway.words import listed


def posts_to_man(authority: Authority, line: LineState) -> list[str]:
    """The two ends of any single tracking that is not wholly under cab signals."""
    return [
        end.name
        for item in authority.items_of(OneTrackClosed)
        if any(stretch.signaled is not Signaling.CAB for stretch, _ in line.territory.stretches_over(item.limits.span))
        for end in (item.limits.origin, item.limits.target)
    ]


def tenders_on(authority: Authority, line: LineState) -> dict[str, str]:
    """Each post that is manned, and by whom."""
    return dict(zone_for(authority, line).posts.get("tenders", {}))


@rule(WORK_ZONES, code="not_protected")
def switch_tenders_are_posted(authority: Authority, line: LineState) -> Iterator[str]:
    """Without cab signals, a switch tender has reported on at each end, and the pilot flag's holder is recorded."""
    posts = posts_to_man(authority, line)
    if vacant := [post for post in posts if post not in tenders_on(authority, line)]:
        yield f"No switch tender has reported on at {listed(vacant, 'or')}."
    if posts and "pilot_flag" not in zone_for(authority, line).posts:
        yield "Record the number of the pilot flag, and who holds it."


@rule(WORK_ZONES, code="occupants_not_clear")
def switch_tenders_are_off(authority: Authority, line: LineState) -> Iterator[str]:
    """Switch tenders have restored their switches and reported off before the removal is announced."""
    for post, tender in tenders_on(authority, line).items():
        yield f"{tender} has not reported off at {post}, with the switches restored."


class Post(StepBody):
    at: PlaceName


class TenderAtPost(Post):
    employee: EmployeeId


class PilotFlag(StepBody):
    flag: Name
    """Its number."""
    held_by: Name
    """The switch tender or train that has it now."""


class _Tending(Step[B]):
    part = Part.DISPATCHER
    outlasts_control = True

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return bool(authority.announced_at and posts_to_man(authority, line))

    def _post(self, turn: Turn, name: str, among: list[str]) -> str:
        post = find_spot(turn.line.territory, turn.authority.items[0].limits.track, name).origin.name
        if post not in among:
            raise invalid("at", f"It must be {listed(among, 'or')}.")
        return post

    def _keep(self, act: Act, turn: Turn, **posts: object) -> None:
        zone = zone_for(turn.authority, act.line)
        zone.posts = {**zone.posts, **posts}
        act.save(zone)


@rule(WORK_ZONES, code="not_qualified")
def switch_tender_is_qualified(employee: str, line: LineState) -> Iterator[str]:
    """A switch tender is current on the rules and on the line."""
    yield from lapses(line.roster.person(employee), line)


class TenderOn(_Tending[TenderAtPost]):
    name, title, body = "tender-on", "Switch tender on", TenderAtPost

    def checks_of_body(self, act: Act, turn: Turn, body: TenderAtPost) -> list[Check]:
        return [switch_tender_is_qualified.check(body.employee, act.line)]

    def take(self, act: Act, turn: Turn, body: TenderAtPost) -> str:
        post, tender = (
            self._post(turn, body.at, posts_to_man(turn.authority, act.line)),
            act.line.roster.person(body.employee),
        )
        relieved = (tenders := tenders_on(turn.authority, act.line)).get(post)
        self._keep(act, turn, tenders={**tenders, post: str(tender)})
        return f"{tender} reported on as switch tender at {post}{f', relieving {relieved}' if relieved else ''}"


@rule(WORK_ZONES, code="block_in_use")
def tender_stays_while_trains_single_track(authority: Authority, line: LineState) -> Iterator[str]:
    """A switch tender stays at their post, unless relieved, until the crew has reported clear."""
    if not (authority.report or authority.superseded):
        yield "The crew has not reported clear. To change tenders, report the relief on."


class TenderOff(_Tending[Post]):
    name, title, body = "tender-off", "Switch tender off", Post

    def is_open(self, authority: Authority, line: LineState) -> bool:
        return bool(tenders_on(authority, line))

    def to_confirm(self, turn: Turn) -> dict[str, str]:
        return {"switches_restored": "The switches are restored and secured, and the tender is clear of the rail"}

    def checks(self, turn: Turn) -> list[Check]:
        return [tender_stays_while_trains_single_track.check(turn.authority, turn.line)]

    def take(self, act: Act, turn: Turn, body: Post) -> str:
        tenders = tenders_on(turn.authority, act.line)
        tender = tenders.pop(post := self._post(turn, body.at, list(tenders)))
        self._keep(act, turn, tenders=tenders)
        return f"{tender} reported off at {post}, with the switches restored"


class PassPilotFlag(_Tending[PilotFlag]):
    name, title, body = "pass-pilot-flag", "Pilot flag", PilotFlag

    def take(self, act: Act, turn: Turn, body: PilotFlag) -> str:
        self._keep(act, turn, pilot_flag={body.flag: body.held_by})
        return f"Pilot flag {body.flag} is held by {body.held_by}"


TENDING = (TenderOn("gcrta-tender-on"), TenderOff("gcrta-tender-off"), PassPilotFlag("gcrta-pilot-flag"))
