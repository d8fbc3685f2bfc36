"""Where a train is taken to be once it has given back its warrant or permission."""

from authorities.protection import guard_rules
from tests.scene import item, refused_by
from tests.train_scenes import dangers, permission, report_by, warrant

FURTHER_ON = ("1", "Pole 22", "Pole 26")


def test_signals_may_take_it_on_from_the_end_of_its_warrant(cfrc):
    block = cfrc.block("1", "Arden", "Ash")
    cfrc.close(report_by(cfrc, cfrc.grant(warrant(cfrc, "1", "Arden", "Ash")), "MP 0.8"))
    cfrc.unblock(block).ok()
    cfrc.block(*FURTHER_ON)
    crew = cfrc.request("ec1", item("occupy", *FURTHER_ON, minutes=30, enter_at="Pole 22"))
    refused_by(guard_rules.ways_in_are_held, cfrc.try_issue(crew))


def test_old_paper_does_not_move_it_past_a_crew(lirr):
    def form_l(kind, target):
        return lirr.request("form_l", item(kind, "1", "Arden", target, train="8705"), to="lou", via="ned")

    lirr.close(lirr.grant(form_l("pass_stop_signal", "Ash")))
    lirr.enter_paper(form_l("operate", "Cove"), minutes_ago=40, released_ago=30)
    lirr.block(*FURTHER_ON)
    refused_by(guard_rules.ways_in_are_held, lirr.try_issue(lirr.foul_time(*FURTHER_ON, via="ned")))


def test_a_block_station_at_the_end_of_its_permission_holds_it(septa):
    septa.grant(septa.request("form_w", {"kind": "temporary_block_station", "at": "Ash"}, to="max"))
    septa.block("1", "MP 1.5", "Bay", kind="temporary_block_station"), septa.block("2", "MP 1.5", "Bay")
    both = (item("out_of_service", track, "MP 1.5", "Bay", adjacent=track == "2") for track in "12")
    gang = septa.put_to_work(septa.request("form_w", *both))
    septa.close(septa.grant(permission(septa, "absolute_block", "1", "Arden", "Ash", cause="not_equipped")))
    assert (septa.verdict(gang), dangers(septa)) == ("protected", [])
