"""What was played, and what it found."""

from collections import Counter
from dataclasses import dataclass, field, fields
from textwrap import fill


def _counts(title, counter):
    counts = ", ".join(f"{name}\N{NO-BREAK SPACE}{count:,}" for name, count in sorted(counter.items()))
    return fill(f"{title} ({len(counter)}): {counts}", 120, subsequent_indent="  ", break_on_hyphens=False)


@dataclass
class Tally:
    rounds: int = 0
    readings: int = 0
    scripts: int = 0
    accepted: Counter = field(default_factory=Counter)
    refused: Counter = field(default_factory=Counter)
    refusals: Counter = field(default_factory=Counter)
    in_effect: Counter = field(default_factory=Counter)
    may_work: Counter = field(default_factory=Counter)
    may_work_under: Counter = field(default_factory=Counter)
    shared_safely: Counter = field(default_factory=Counter)
    layouts: Counter = field(default_factory=Counter)
    failures: list = field(default_factory=list)

    def __add__(self, other):
        return Tally(*(getattr(self, one.name) + getattr(other, one.name) for one in fields(self)))

    @property
    def steps(self):
        return self.accepted.total() + self.refused.total()

    def count_step(self, step, refusals):
        (self.accepted if refusals is None else self.refused)[step] += 1
        self.refusals.update({refusal["code"] for refusal in refusals or ()})

    def count_reading(self, book, kind, may_work):
        self.readings += 1
        if may_work:
            self.may_work[book] += 1
            self.may_work_under[kind] += 1

    @property
    def kinds_of_fault(self):
        """The shortest story of each."""
        longest_first = sorted(self.failures, key=lambda failure: -len(failure.story))
        return dict(sorted({(one.fault.how, one.fault.under): one for one in longest_first}.items()))

    def __str__(self):
        return "\n".join(
            [
                f"{self.steps:,} steps, of which {self.accepted.total():,} were accepted, "
                f"in {self.rounds:,} rounds on {len(self.layouts)} layouts",
                f"{self.readings:,} phone readings, of which {self.may_work.total():,} said to work",
                f"{self.scripts:,} readings of a script that a train owed",
                _counts("Told to work, by book", self.may_work),
                _counts("Told to work, by item", self.may_work_under),
                _counts("Items that took effect", self.in_effect),
                _counts("Clearances that overlapped safely", self.shared_safely),
                _counts("Steps accepted", self.accepted),
                _counts("Refusals", self.refusals),
                f"{len(self.failures):,} failures, of {len(self.kinds_of_fault)} kinds",
            ]
        )
