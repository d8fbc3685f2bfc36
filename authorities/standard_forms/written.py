"""A numbered, dated form with a heading, such as Form W, Form EC-1 and Form L."""

from authorities.line.state import LineState
from authorities.models import Authority
from authorities.standard_forms.notices import SpeedRestriction
from authorities.steps.form import Form, remarks
from authorities.vocabulary.authority_parts import Spoken, Stamp
from authorities.vocabulary.claims import Item
from authorities.vocabulary.speech import digit_by_digit
from authorities.vocabulary.terms import Terms
from roadway.words import listed, sentence


def _last_copies_of_a_speed(form: Authority, line: LineState) -> list[Item[SpeedRestriction]]:
    """Those that would end with one crew's track, although nobody has said that the speed is lifted."""
    others = (other for other in line.authorities if other.id != form.id and other.is_acted_on and not other.superseded)
    elsewhere = [(one.limits.span, one.terms.mph) for other in others for one in other.items_of(SpeedRestriction)]
    copies = form.items_of(SpeedRestriction) if form.held_items else []
    return [item for item in copies if (item.limits.span, item.terms.mph) not in elsewhere]


class WrittenForm(Form):
    def to_confirm_release(self, authority: Authority, line: LineState) -> dict[str, str]:
        return {
            f"{item.number}.speed_lifted": f"The {item.terms.mph} mph on {item.limits} is lifted, or is published "
            "elsewhere. If not, first give it a form of its own"
            for item in _last_copies_of_a_speed(authority, line)
        }

    def addressed_to(self, authority: Authority, line: LineState) -> str:
        return listed(map(str, authority.addressees))

    def heading(self, authority: Authority, line: LineState) -> dict[str, str]:
        issue = {"number": authority.number, "date": line.day(authority.issued.at)} if authority.issued else {}
        return {**issue, "to": self.addressed_to(authority, line)}

    def line_of(self, item: Item[Terms], line: LineState) -> str:
        number = self.line_number(item)
        return f"{f'Line {number}: ' if number else ''}{sentence(item.terms.wording(item, line))}"

    def signature(self, authority: Authority, line: LineState) -> Spoken:
        """What closes the form, before it is repeated."""
        return Spoken("")

    def wording(self, authority: Authority, line: LineState) -> str:
        heading = self.heading(authority, line)
        opening = "{title} No. {number}, {date}. To {to}." if authority.issued else "{title} for {to}."
        lines = " ".join(self.line_of(item, line) for item in authority.items)
        signed = self.signature(authority, line).words if authority.issued else ""
        return f"{opening.format(title=self.title, **heading)} {lines}{remarks(authority)} {signed}".strip()

    def to_repeat(self, authority: Authority, line: LineState) -> dict[str, str]:
        heading = self.heading(authority, line)
        heading["addressed_to"] = heading.pop("to")  # not to be mistaken for where an item's limits run to
        return heading | super().to_repeat(authority, line) | self.signature(authority, line).fields

    def dictation(self, authority: Authority, line: LineState) -> str:
        return digit_by_digit(authority.text)

    def signed_by(self, stamp: Stamp) -> str:
        return stamp.by.initial_and_last_name

    def given_back(self, authority: Authority, stamp: Stamp, line: LineState) -> Spoken:
        heading, time, name = self.heading(authority, line), line.time(stamp.at), self.signed_by(stamp)
        fields = {"number": heading["number"], "date": heading["date"], "time": time, "dispatcher": name}
        ended = f"is {self.ends_by} at {time} on {line.day(stamp.at)}, Dispatcher {name}."
        return Spoken(f"{self.title} No. {heading['number']} of {heading['date']} {ended}", fields)
