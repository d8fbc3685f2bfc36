"""What the desk says of protection, and the remedies that it offers."""

import json
from urllib.parse import parse_qsl, urlsplit

from tests.records.reading import signed_in
from tests.scene import between, item


def desk(line, authority=""):
    return signed_in("ada").get(f"/desks/{line.desk}?authority={authority}")


def marks(page, lane):
    return [mark for mark in json.loads(page.context["pictures"][0][1])["marks"] if mark["lane"] == lane]


def offered(page):
    return {one.title: one for _, offers in page.context["pane"]["unmet"] for one in offers}


def proposed(offer):
    return {key: value for key, value in parse_qsl(urlsplit(offer.url).query) if key not in ("do", "line", "authority")}


def test_a_block_is_drawn_between_its_holding_points_and_names_only_whom_it_protects(septa):
    septa.protected_foul_time()
    septa.block("2", kind="barricade")
    page = desk(septa)
    device, barricade = marks(page, "block")
    assert (device["start"], device["end"]) == (round(0.4 * 5280), round(4.2 * 5280))
    assert device["recorded"] == {"track": "1", "start": 5280, "end": 2 * 5280}
    assert device["labels"][0] == "Blocking device protects FT-1 Moss"
    assert (barricade["start"], barricade["end"], barricade["labels"]) == (5280, 2 * 5280, ["Barricade", "Block"])
    assert [entry.whom for entry in page.context["entries"] if entry.kind == "block"] == [
        "protects FT-1 Moss. Holds Arden to Dale",
        "no authority relies on it",
    ]
    septa.train("1", "MP 0.6", "MP 0.8", observed=True)
    assert marks(desk(septa), "block")[0]["labels"][0] == "Blocking device for FT-1 Moss"


def test_only_those_meant_to_protect_look_wrong_when_they_do_not(septa):
    septa.grant(septa.request("form_w", item("speed_restriction", "1", "Heath", "Isle", mph=10), to="lou"))
    work = item("work_zone", work_from="1.4", work_to="1.6")
    zone = septa.grant(septa.request("form_w", work, with_adjacent=True))

    def cards():
        return [(card.tone, card.turn) for card in sorted(desk(septa).context["queue"], key=lambda c: c.authority.id)]

    assert cards() == [("held", "In effect"), ("unproved", "In effect, NOT PROTECTED")]
    septa.step(zone, "brief").ok()
    assert cards() == [("held", "In effect")] * 2


def test_a_side_that_a_verbal_hold_leaves_open_is_offered_a_blocking_device(septa):
    septa.block("1", "Ash", "Bay", kind="verbal_hold", train="205", stopped_at="MP 2.05")
    foul = septa.foul_time()
    block = offered(desk(septa, foul))["Block No. 1 track between Ash and Bay"]
    assert (block.key, proposed(block)["kind"]) == ("b", "blocking_device")
    septa.add("blocks", **proposed(block)).ok()
    assert offered(desk(septa, foul)) == {}


def test_each_key_is_shown_once_however_many_trains_are_past_the_signal(septa):
    septa.train("1", "MP 0.6", "MP 0.8", train="1")
    septa.train("1", "MP 3.5", "Cove", train="2", observed=True)
    offers = offered(desk(septa, septa.foul_time()))
    assert {title: one.key for title, one in offers.items()} == {
        "Block No. 1 track between Ash and Bay": "b",
        "Hold train 1": "v",
        "Report by: train 1": "p",
        "Clear: train 1": "g",
        "Hold train 2": "",
        "Report by: train 2": "",
        "Clear: train 2": "",
    }


def test_a_train_known_only_by_its_authority_is_offered_a_verbal_hold(septa):
    septa.block("1", "Arden", "Ash")
    septa.grant(septa.request("permission", item("pass_stop_signal", "1", "Arden", "Ash", train="205"), to="lou"))
    septa.block("1", "MP 2.5", "Cove")
    foul = septa.foul_time("1", "MP 2.5", "Cove")
    hold = proposed(offered(desk(septa, foul))["Hold train 205"])
    assert (hold["kind"], hold["train"], "stopped_at" in hold) == ("verbal_hold", "205", False)
    septa.add("blocks", **hold, stopped_at="Ash").ok()
    assert offered(desk(septa, foul)) == {}


def test_an_outage_is_listed_and_drawn(gcrta):
    gcrta.block("1", "Pole 22", "Pole 28"), gcrta.block("2", "Pole 22", "Pole 28")
    gcrta.grant(gcrta.request("work_zone", item("one_track", "1", "Pole 22", "Pole 28", power_off=True)))
    page = desk(gcrta)
    assert [mark["labels"] for mark in marks(page, "notice")] == [["Power off"]]
    standing = [entry.text for entry in page.context["entries"] if entry.kind == "safeguard"]
    assert sorted(text.partition(" on ")[0] for text in standing) == ["The flaggers", "The power outage"]


def test_suspended_track_is_named_and_its_block_protects_it(septa):
    septa.block(), septa.block("2")
    out = septa.grant(septa.request("form_w", item("out_of_service"), with_adjacent=True))
    septa.step(out, "suspend", conditions="A rail is out", speed="normal", left_occupied=False).ok()
    septa.run(out)
    page = desk(septa)
    whom = {entry.kind: entry.whom for entry in reversed(page.context["entries"])}
    assert whom["suspended"] == "Work suspended: nobody holds it"
    assert whom["block"].startswith("protects suspended track")
    assert marks(page, "notice")[0]["labels"][0] == "Work suspended"


def test_an_occupant_that_passed_to_a_replacement_is_not_called_clear(septa):
    old = septa.protected_foul_time()
    septa.step(old, "brief").ok()
    septa.step(old, "admit", **between("1", "Ash", "Bay", employee="gus")).ok()
    septa.grant(septa.foul_time(replaces=old))
    page = desk(septa, old).text
    assert ("passed to the replacement" in page, "(clear)" in page) == (True, False)


def test_a_train_that_a_hold_left_somewhere_is_not_said_to_have_been_seen(septa):
    septa.block(kind="verbal_hold", train="205", stopped_at="MP 0.8")
    (train,) = [entry for entry in desk(septa).context["entries"] if entry.kind == "train"]
    assert train.note.startswith("Last known")
