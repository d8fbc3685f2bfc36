"""Keeps each module of release 1 importable by its old path. New code uses the new paths."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

MOVES = {
    "access": "line.access",
    "act": "line.act actions.transaction",
    "actions.announcements": "actions.broadcasts",
    "actor": "vocabulary.actor",
    "alarms": "timers.alarms",
    "announcements": "telling.announcing",
    "backstop": "line.overlap_backstop",
    "books": "vocabulary.rulebook",
    "cautions": "protection.stay_clear protection.release_1",
    "checkpoints": "journal.checkpoints",
    "clock": "journal.clock",
    "figures": "vocabulary.figures",
    "forms": "steps.form",
    "given": "vocabulary.inputs",
    "hints": "journal.change_notices",
    "holds": "tracking.word_of_trains",
    "instance": "actions.founding",
    "items": "vocabulary.terms vocabulary.claims",
    "numbering": "steps.numbering",
    "outstanding": "actions.handover_record",
    "release_codes": "rules.release_codes",
    "relief": "protection.left_behind",
    "replay": "line.replay",
    "row_audit": "journal.row_audit",
    "rules.clearing": "rules.giving_back",
    "rules.crew": "protection.crew_rules",
    "rules.occupancy": "rules.clear_track",
    "rules.occupants": "rules.joint_occupancy",
    "rules.people": "rules.qualifications",
    "rules.preconditions": "protection.preconditions",
    "rules.protection": "rules.blocking",
    "seals": "journal.seals",
    "signs": "line.sign_placing",
    "speech": "vocabulary.speech",
    "state": "line.state",
    "steps.occupancy": "steps.admitting",
    "sweep": "actions.sweep timers.heartbeat",
    "values": "vocabulary.authority_parts vocabulary.safeguards",
    "verification": "journal.verification",
}
"""Under `authorities`: each old module, and the one or more that now hold what it held."""


class _OldPaths(MetaPathFinder, Loader):
    """The old path is given the very objects of the new, so that no rule or model is declared twice."""

    def find_spec(self, name: str, path: Sequence[str] | None, target: ModuleType | None = None) -> ModuleSpec | None:
        package, _, old = name.partition(".")
        return ModuleSpec(name, self) if package == __package__ and old in MOVES else None

    def exec_module(self, module: ModuleType) -> None:
        homes = [import_module(f"{__package__}.{new}") for new in MOVES[module.__name__.partition(".")[2]].split()]
        if len(homes) == 1:
            sys.modules[module.__name__] = homes[0]  # so that to patch the old is to patch the new
            return
        for home in reversed(homes):
            vars(module).update({name: value for name, value in vars(home).items() if not name.startswith("__")})


def keep_old_paths() -> None:
    sys.meta_path.insert(0, _OldPaths())
