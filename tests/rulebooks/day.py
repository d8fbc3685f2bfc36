"""One shift on a line, worked honestly, and what must be true of it at its end."""

from contextlib import contextmanager

from authorities.models import Alarm, Authority, JournalEntry
from authorities.vocabulary.rulebook import RULEBOOKS
from tests.rulebooks.citations import foreign_citations
from tests.scene import Scene, item
from tests.timers.test_alarms import after

DANGERS = ("intrusion", "unprotected", "overdue")


class Day(Scene):
    def __init__(self, api, book):
        self.book, self.shown = book, []

        def call(*asked):
            reply = api(*asked)
            self.shown.append(reply.content.decode())
            return reply

        super().__init__(call, book.upper())
        self.sign_on()

    def wait(self, minutes):
        after(self, minutes)

    def tell_trains(self):
        for made in self.listed("announcements"):
            for train in [] if made["ended_at"] else made["owed_by"]:
                self.post(f"/announcements/{made['id']}/repeat", train=train, say=made["say"]).ok()

    def send(self, train, *where, **more):
        movement = self.train(*where, train=train, **more)
        self.tell_trains()
        return movement

    def arrived(self, *movements):
        for movement in movements:
            self.post(f"/movements/{movement}/clear").ok()

    def trip(self, train, *where):
        self.arrived(self.send(train, *where))

    def off_the_line(self, train):
        self.arrived(*(one["id"] for one in self.listed("movements") if one["train"] == train))

    @contextmanager
    def blocked(self, *wheres, **more):
        blocks = [self.block(*where, **more) for where in wheres]
        yield
        for block in blocks:
            self.unblock(block).ok()

    def give(self, form, *items, **more):
        authority = self.grant(self.request(form, *items, **more))
        self.tell_trains()
        return authority

    def set_to_work(self, form, *items, **more):
        authority = self.brief(self.give(form, *items, **more))
        self.is_protected(authority)
        return authority

    def is_protected(self, authority):
        seen = self.read(authority, self.read(authority)["holder"])
        assert seen["verdict"] == "protected", seen["why"]

    def give_back(self, authority, **report):
        unused = [{"name": name, "used": False} for name in self.read(authority)["switches"]]
        self.close(authority, **({"switches": unused} if unused else {}), **report)
        self.tell_trains()

    def permitted_trip(self, kind, train, *where, **more):
        """The train is given the permission, makes the move, and leaves the line."""
        permission = self.give("permission", item(kind, *where, train=train, **more), to="lou")
        self.trip(train, *where)
        self.give_back(permission)
        self.off_the_line(train)

    def hand_over(self):
        relief = "ben" if self.dispatcher == "ada" else "ada"
        record = self.post(f"/desks/{self.desk}/hand-over", to=relief).ok()
        self.post(f"/handovers/{record['id']}/accept", relief, confirm=record["confirm"]).ok()
        self.dispatcher = relief

    def went_by_the_book(self):
        """Every kind of item was used and given back. Nothing was refused or overridden, and nobody was in danger."""
        given = list(Authority.objects.filter(line=self.code))
        used = {(one.form_name, each.terms.kind) for one in given for each in one.all_items}
        assert used == {(form.name, kind) for form in RULEBOOKS[self.book].issues for kind in form.kinds}
        assert {one.state for one in given} == {"closed"}
        assert not any(one.report and one.report.overridden for one in given)
        assert [entry.summary for entry in JournalEntry.objects.filter(line=self.code, refused=True)] == []
        assert [alarm.message for alarm in Alarm.objects.filter(line=self.code, kind__in=DANGERS)] == []
        assert [self.listed(what) for what in ("alarms", "movements", "conditions")] == [[], [], []]
        assert foreign_citations(" ".join(self.shown), self.book) == []
