"""The made-up railroad and the fixed cast that the tests share."""

import csv

FAR = "2099-12-31"

CAST = [  # id, first name, last name, title, roles, rules_expire
    ("ada", "Ada", "Stone", "Dispatcher", "dispatcher", FAR),
    ("ben", "Ben", "Reed", "Dispatcher", "dispatcher;supervisor", FAR),
    ("cal", "Cal", "Rust", "Dispatcher", "dispatcher", "2021-06-30"),
    ("dee", "Dee", "Both", "Dispatcher", "dispatcher;qpe", FAR),
    ("fay", "Fay", "Moss", "Track Foreman", "qpe", FAR),
    ("gus", "Gus", "Peña", "Signal Foreman", "qpe", FAR),
    ("hal", "Hal", "Birch", "Power Foreman", "qpe", FAR),
    ("ivy", "Ivy", "Late", "Track Foreman", "qpe", "2021-06-30"),
    ("jon", "Jon", "Afar", "Track Foreman", "qpe", FAR),
    ("kit", "Kit", "Vale", "Trackworker", "worker", FAR),
    ("lou", "Lou", "Ford", "Operator", "operator", FAR),
    ("max", "Max", "Lane", "Operator", "operator", FAR),
    ("ned", "Ned", "Cabin", "Block Operator", "block_operator", FAR),
    ("oli", "Oli", "Lever", "Block Operator", "block_operator", FAR),
    ("sue", "Sue", "Hart", "Supervisor", "supervisor", FAR),
    ("tam", "Tam", "Green", "Trainee Dispatcher", "trainee", FAR),
    ("zed", "Zed", "Keys", "Administrator", "admin", FAR),
]
QUALIFIED_NOWHERE = ("jon", "zed")

TRACKS = [  # track, from_mp, to_mp, max_mph, signaled, normal_direction, adjacent_to, controlled
    ("1", 0, 10, 55, "cab", "east", "2", "yes"),
    ("1", 10, 20, 80, "no", "east", "2", "yes"),
    ("2", 0, 10, 40, "cab", "west", "1", "yes"),
    ("2", 10, 20, 40, "no", "west", "1", "yes"),
    ("Yard", 0, 1, 10, "no", "", "", "no"),
]
LOCATIONS = [  # name, kind, milepost, end_milepost, tracks
    ("Arden", "interlocking", 0.4, 0.5, ""),
    ("Ash", "station", 1.0, "", ""),
    ("Bay", "station", 2.0, "", ""),
    ("Cove", "station", 3.0, "", ""),
    ("Dale", "interlocking", 4.0, 4.2, ""),
    ("Elm", "station", 5.0, "", ""),
    ("Elm", "interlocking", 5.5, 5.6, ""),
    ("Fen–Côte", "station", 7.0, 7.1, ""),
    ("Kiln", "switch", 8.0, "", "2"),
    ("Main Street", "crossing", 8.5, "", ""),
    ("Glen", "station", 9.0, "", ""),
    ("Heath", "station", 12.0, "", ""),
    ("Isle", "station", 16.0, "", ""),
    *((f"Pole {n}", "catenary_pole", n / 10, "", "") for n in (22, 24, 26, 28, 32, 34, 38, 62, 112, 114)),
    *((f"X{n}", "crossover", mp, "", "") for n, mp in ((1, 2.1), (2, 3.9), (3, 11.0), (4, 13.0))),
]


def write_table(path, header, rows):
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file).writerows([header.split(), *rows])


def write_railroad(folder, lines, tracks=TRACKS, locations=LOCATIONS):
    """`lines` maps each line's code to its rule book. A line is on the desk of its code, up to any full stop."""
    folder.mkdir(parents=True, exist_ok=True)
    write_table(
        folder / "lines.csv",
        "code name rulebook time_zone desk increasing_direction",
        [(code, f"{code} Line", book, "America/New_York", code.split(".")[0], "east") for code, book in lines.items()],
    )
    write_table(
        folder / "tracks.csv",
        "line track from_mp to_mp max_mph signaled normal_direction adjacent_to controlled",
        [(code, *track) for code in lines for track in tracks],
    )
    write_table(
        folder / "locations.csv",
        "line name kind milepost end_milepost tracks",
        [(code, *location) for code in lines for location in locations],
    )
    write_table(folder / "employees.csv", "id first_name last_name title roles rules_expire", CAST)
    write_table(
        folder / "qualifications.csv",
        "employee line expires",
        [(person[0], code, FAR) for person in CAST if person[0] not in QUALIFIED_NOWHERE for code in lines],
    )
    return folder
