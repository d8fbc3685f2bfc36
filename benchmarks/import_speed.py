"""Times `readback import` of a made-up railroad, and of one ten times its size.

python -m benchmarks.import_speed
"""

import csv
import os
import resource
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterable
from pathlib import Path

LINES, LOCATIONS_A_LINE, PEOPLE = 100, 100, 5000


def _write(path: Path, header: str, rows: Iterable[Iterable[object]]) -> None:
    with path.open("w", newline="") as file:
        csv.writer(file).writerows([header.split(), *rows])


def _write_railroad(folder: Path, scale: int) -> None:
    lines, people = [f"L{n}" for n in range(LINES * scale)], range(PEOPLE * scale)
    folder.mkdir()
    _write(
        folder / "lines.csv",
        "code name rulebook time_zone desk increasing_direction",
        ((line, f"Line {line}", "septa", "America/New_York", line, "east") for line in lines),
    )
    _write(
        folder / "tracks.csv",
        "line track from_mp to_mp max_mph signaled adjacent_to",
        ((line, track, 0, 50, 60, "yes", 3 - track) for line in lines for track in (1, 2)),
    )
    _write(
        folder / "locations.csv",
        "line name kind milepost",
        ((line, f"{line} Place {n}", "station", round(n * 0.47, 2)) for line in lines for n in range(LOCATIONS_A_LINE)),
    )
    _write(
        folder / "employees.csv",
        "id first_name last_name title roles rules_expire",
        ((f"{n:06}", "Made", f"Up {n}", "Foreman", "qpe", "2099-12-31") for n in people),
    )
    _write(
        folder / "qualifications.csv",
        "employee line expires",
        ((f"{n:06}", lines[n % len(lines)], "2099-12-31") for n in people),
    )


def _seconds(data: Path, *arguments: str | Path) -> float:
    environment = {name: value for name, value in os.environ.items() if name not in ("DATABASE_URL", "REDIS_URL")}
    command, started = [sys.executable, "-m", "dispatch", *map(str, arguments)], time.perf_counter()
    subprocess.run(command, env={**environment, "READBACK_DATA": str(data)}, check=True, stdout=subprocess.DEVNULL)
    return time.perf_counter() - started


def main() -> None:
    for scale in (1, 10):
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            folder.chmod(0o711)  # as root, the database runs as another user
            _write_railroad(folder / "files", scale)
            _seconds(folder / "data", "verify")  # makes the database
            idle = _seconds(folder / "data", "verify")
            first, again = (_seconds(folder / "data", "import", folder / "files") for _ in range(2))
        peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / 1024
        print(
            f"{LINES * scale:,} lines, {LINES * LOCATIONS_A_LINE * scale:,} locations, {PEOPLE * scale:,} people: "
            f"{first:.1f} s, and {again:.1f} s again unchanged. Any command takes {idle:.1f} s to start and stop. "
            f"Peak memory {peak:.0f} MB. Load average {os.getloadavg()[0]:.1f}."
        )


if __name__ == "__main__":
    main()
