"""Keeps this release's demo for test_releases.py. Run: .venv/bin/python -m tests.operations.keep_release"""

import json
import os
import shutil
from importlib.metadata import version
from pathlib import Path

import django

KEPT = Path(__file__).with_name("releases")
FAKE_KEYS = {f"READBACK_{key}_KEY": f"fake-{key.lower()}-key-for-tests-only" for key in ("SECRET", "JOURNAL")}
LASTING = ("line", "form", "number", "state", "holder", "limits", "text", "issued_at", "effective_at", "ended_at")


def read_every_authority(installation):
    """Through the API, as a supervisor. Gives the facts that no later release may change."""
    ids = "from authorities.models import Authority; print(*Authority.objects.order_by('id').values_list('id', flat=1))"
    installation.make_tokens("s1")
    read = {}
    for number in installation.run("shell", "--verbosity=0", "-c", ids).split():
        whole = installation.api("GET", f"/authorities/{number}", "s1").ok()
        items = [[item[fact] for fact in ("kind", "from_mp", "to_mp", "ends_at")] for item in whole["items"]]
        read[number] = {**{fact: whole[fact] for fact in LASTING}, "items": items}
    return read


def main():
    os.environ["DJANGO_SETTINGS_MODULE"] = "tests.settings"
    django.setup()
    from tests.installation import Installation

    backup = KEPT / f"{version('readback')}.backup"
    with Installation(**FAKE_KEYS) as demo:
        demo.up("--demo")
        demo.run("checkpoint")
        demo.run("backup", demo.scratch / "demo")  # before the token, whose journal entry names this machine's user
        rows = [f"{json.dumps(number)}: {json.dumps(facts)}" for number, facts in read_every_authority(demo).items()]
        shutil.copyfile(demo.scratch / "demo", backup)
    backup.with_suffix(".json").write_text("{\n" + ",\n".join(rows) + "\n}\n")
    print(f"Kept {backup.name}: {len(rows)} authorities in {backup.stat().st_size // 1024} KB.")


if __name__ == "__main__":
    main()
