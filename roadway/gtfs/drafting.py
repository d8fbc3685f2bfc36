"""Turns a GTFS feed into railroad files, and says how far they can be trusted."""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from roadway.files.faults import BadFiles
from roadway.files.progress import Progress, unwatched
from roadway.files.reading import Railroad
from roadway.files.tables import TABLES, LineRow, LocationRow, TrackRow
from roadway.files.writing import as_files
from roadway.gtfs.expresses import fold_expresses
from roadway.gtfs.feed import opened_feed
from roadway.gtfs.junctions import find_junctions
from roadway.gtfs.lines import DraftLine, cut_into_lines
from roadway.gtfs.network import network_of
from roadway.gtfs.timetable import Timetable, read_timetable
from roadway.words import listed, plain

PLACEHOLDER_MPH = 60
_CAUTION = (
    "A feed has no tracks, speeds, signals or true mileposts. Each line is drafted with one unsignaled track at "
    f"{PLACEHOLDER_MPH} mph, and is marked unsurveyed until an administrator confirms it."
)


@dataclass(frozen=True)
class Draft:
    railroad: Railroad
    notes: str

    def files(self) -> dict[str, bytes]:
        return {**as_files({table: self.railroad.of(table) for table in TABLES}), "NOTES.md": self.notes.encode()}


def _lines(timetable: Timetable) -> Iterator[DraftLine]:
    for mode in sorted({pattern.mode for pattern in timetable.patterns}):
        patterns = {pattern: trips for pattern, trips in timetable.patterns.items() if pattern.mode == mode}
        network = network_of(sorted(patterns, key=lambda pattern: (-patterns[pattern], pattern)), timetable.shapes)
        fold_expresses(network)
        find_junctions(network)
        yield from cut_into_lines(network, patterns)


def _unused(name: str, taken: set[str], joint: str = " ") -> str:
    found, count = name, 1
    while plain(found) in taken:
        found = f"{name}{joint}{(count := count + 1)}"
    taken.add(plain(found))
    return found


def _printable(name: str, longest: int) -> str:
    return "".join(letter for letter in " ".join(name.split()) if letter.isprintable())[:longest].strip() or "Unnamed"


def _letters(name: str) -> str:
    return re.sub("[^A-Z0-9]", "", unicodedata.normalize("NFKD", name).upper())[:3]


def _add_line(railroad: Railroad, line: DraftLine, rulebook: str, codes: set[str], names: set[str]) -> str:
    ends = [_printable(node.name.removeprefix("Junction near "), 50) for node in (line.nodes[0], line.nodes[-1])]
    code = _unused("-".join(filter(None, map(_letters, ends))) or "LINE", codes, "-")
    name = _unused(f"{ends[0]} – {ends[1]}" if ends[0] != ends[1] else f"{ends[0]} Connection", names)
    first, last = line.mileposts[0], max(line.mileposts[-1], line.mileposts[0] + 0.02)
    described = {"code": code, "name": name, "rulebook": rulebook, "time_zone": line.zone or "?", "surveyed": "no"}
    described |= {"desk": name.replace("/", "-"), "increasing_direction": line.increasing}
    track = {"line": code, "track": "1", "from_mp": f"{first:.2f}", "to_mp": f"{last:.2f}"}
    taken: set[str] = set()
    places = [
        {
            "line": code,
            "name": _unused(_printable(node.name, 110), taken),
            "kind": "station" if node.is_station else "other",
            "milepost": f"{milepost:.2f}",
        }
        for node, milepost in zip(line.nodes, line.mileposts, strict=True)
    ]
    railroad.add(LineRow, "agency.txt", {0: described})
    railroad.add(TrackRow, "shapes.txt", {0: {**track, "max_mph": str(PLACEHOLDER_MPH), "signaled": "no"}})
    railroad.add(LocationRow, "stops.txt", dict(enumerate(places)))
    stations = sum(node.is_station for node in line.nodes)
    return f"- {code}, {name}: {stations} station{'s' * (stations != 1)}, {last - first:.2f} miles, {_method(line)}."


def _method(line: DraftLine) -> str:
    if len(line.straight) == len(line.nodes) - 1:
        return "measured in straight lines, which fall short on curves"
    straight = listed(f"{one.name} to {other.name}" for one, other in line.straight)
    return "measured along the shape" + (f", but in a straight line from {straight}" if straight else "")


def draft_railroad(source: Path | IO[bytes], *, name: str, rulebook: str, progress: Progress = unwatched) -> Draft:
    with opened_feed(source, name) as feed:
        timetable = read_timetable(feed, progress)
    railroad, codes, names = Railroad(), set[str](), set[str]()
    notes = [_add_line(railroad, line, rulebook, codes, names) for line in _lines(timetable)]
    if railroad.faults:
        raise BadFiles(railroad.faults)
    if timetable.timing_points:
        notes += ["", f"Left out, because nobody boards or alights there: {listed(timetable.timing_points)}."]
    return Draft(railroad, "\n".join([*notes, "", _CAUTION, ""]))
