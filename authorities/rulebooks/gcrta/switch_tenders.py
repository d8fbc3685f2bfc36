"""Rule 2.1900: single tracking where there are no cab signals, by switch tenders and a pilot flag."""

from collections.abc import Iterator

from authorities.authoring import (
    Act,
    Authority,
    B,
    Check,
    EmployeeId,
    LineState,
    Name,
    Need,
    Part,
    PlaceName,
    Safeguard,
    SafeguardKind,
    Span,
    State,
    Step,
    StepBody,
    Turn,
    find_spot,
    invalid,
    lapses,
    listed,
    missing,
    needs_of,
    put_up,
    relied_on_by,
    rule,
    runs_up_to_another,
    standing_for,
)
from authorities.rulebooks.gcrta.single_tracking import HELD_BY, on_the_wrong_track, single_track_is_clear_for_the_flag
from authorities.rulebooks.gcrta.zone_rules import WORK_ZONES

TENDER = "the switch tender, "


def _posts(authority: Authority, line: LineState) -> dict[str, Need]:
    """The two ends of any single tracking that is not wholly under cab signals, by name."""
    return {
        end.name: need
        for item in authority.items
        for need in item.terms.needs(item, line)
        for end in (item.limits.origin, item.limits.target)
        if need.kind is SafeguardKind.SWITCH_TENDER and need.span.start == end.position
    }


def posts_to_man(authority: Authority, line: LineState) -> list[str]:
    return list(_posts(authority, line))


def _manned(authority: Authority, line: LineState) -> dict[str, Safeguard]:
    tenders = relied_on_by(authority, line)
    return {post: one for post, need in _posts(authority, line).items() for one in tenders if one.meets(need)}


def tenders_on(authority: Authority, line: LineState) -> dict[str, str]:
    """Each post that is manned, and by whom."""
    return {post: one.words.removeprefix(TENDER) for post, one in _manned(authority, line).items()}


@rule(WORK_ZONES, code="not_protected")
def switch_tenders_are_posted(authority: Authority, line: LineState) -> Iterator[str]:
    """Without cab signals, a switch tender has reported on at each end, and the pilot flag's holder is recorded."""
    if vacant := [post for post, need in _posts(authority, line).items() if not standing_for(need, authority, line)]:
        yield f"No switch tender has reported on at {listed(vacant, 'or')}."
    if missing(authority, line, PassPilotFlag.name):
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
        return bool(authority.state not in (State.REQUESTED, State.ISSUED) and posts_to_man(authority, line))

    def _post(self, turn: Turn, name: str, among: list[str]) -> str:
        post = find_spot(turn.line.territory, turn.authority.items[0].limits.track, name).origin.name
        if post not in among:
            raise invalid("at", f"It must be {listed(among, 'or')}. Tenders stand at the limits of the zone.")
        return post


@rule(WORK_ZONES, code="not_qualified")
def switch_tender_is_qualified(employee: str, line: LineState) -> Iterator[str]:
    """A switch tender is current on the rules and on the line."""
    yield from lapses(line.roster.person(employee), line)


@rule(WORK_ZONES, code="conflict")
def tender_has_one_post(posting: tuple[str, Span], line: LineState) -> Iterator[str]:
    """A switch tender remains at their post, and so tends only one."""
    employee, post = posting
    for other in line.safeguards:
        if other.employee == employee and other.span.start != post.start:
            yield f"That is {other.label}. Post somebody else, or have them relieved there first."


def post_tender(act: Act, authority: Authority, post: str, words: str, employee: str) -> None:
    tender = put_up(act, authority, _posts(authority, act.line)[post])
    tender.words, tender.where, tender.employee = TENDER + words, f"at {post}", employee
    act.save(tender)


def hand_pilot_flag(act: Act, authority: Authority, flag: str, held_by: str) -> None:
    for need in needs_of(authority, act.line):
        if need.kind is SafeguardKind.PILOT_FLAG:
            pilot_flag = put_up(act, authority, need)
            pilot_flag.words = f"pilot flag {flag}{HELD_BY}{held_by},"
            act.save(pilot_flag)


class TenderOn(_Tending[TenderAtPost]):
    name, title, body = "tender-on", "Switch tender on", TenderAtPost

    def checks_of_body(self, act: Act, turn: Turn, body: TenderAtPost) -> list[Check]:
        posts = _posts(turn.authority, act.line)
        posting = (body.employee, posts[self._post(turn, body.at, list(posts))].span)
        return [switch_tender_is_qualified.check(body.employee, act.line), tender_has_one_post.check(posting, act.line)]

    def take(self, act: Act, turn: Turn, body: TenderAtPost) -> str:
        post = self._post(turn, body.at, posts_to_man(turn.authority, act.line))
        tender, relieved = act.line.roster.person(body.employee), tenders_on(turn.authority, act.line).get(post)
        post_tender(act, turn.authority, post, str(tender), tender.id)
        return f"{tender} reported on as switch tender at {post}{f', relieving {relieved}' if relieved else ''}"


@rule(WORK_ZONES, code="block_in_use")
def tender_stays_while_trains_single_track(authority: Authority, line: LineState) -> Iterator[str]:
    """A switch tender stays, unless relieved, until the crew, each wrong-way train and each fleet is clear."""
    if not authority.report:
        yield "The crew has not reported clear. To change tenders, report the relief on."
    for train, limits in on_the_wrong_track(authority, line):
        yield f"Train {train.name} is on {limits}, against the current. Record it clear first."
    for claim in (one for one in authority.claims if authority.report and not one.keeps_trains_out):
        for follower in (one for one in line.movements_over(claim.span) if not line.stops_of(one.train)):
            yield from (f"{fault} Hold it first." for fault in runs_up_to_another(follower, line))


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
        post = self._post(turn, body.at, list(tenders))
        act.end(_manned(turn.authority, act.line)[post])
        return f"{tenders[post]} reported off at {post}, with the switches restored"


class PassPilotFlag(_Tending[PilotFlag]):
    name, title, body = "pass-pilot-flag", "Pilot flag", PilotFlag

    def checks_of_body(self, act: Act, turn: Turn, body: PilotFlag) -> list[Check]:
        return [single_track_is_clear_for_the_flag.check((turn.authority, body.held_by), act.line)]

    def take(self, act: Act, turn: Turn, body: PilotFlag) -> str:
        hand_pilot_flag(act, turn.authority, body.flag, body.held_by)
        return f"Pilot flag {body.flag} is held by {body.held_by}"


TENDING = (TenderOn("gcrta-tender-on"), TenderOff("gcrta-tender-off"), PassPilotFlag("gcrta-pilot-flag"))
