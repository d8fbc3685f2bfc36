"""People on the track, briefings, challenges, and the relief of a QPE."""

from datetime import UTC, datetime

import pytest
import time_machine

from authorities.actions.sweep import sweep
from authorities.protection import crew_rules
from authorities.rules import presences, readback
from authorities.timers.heartbeat import CELERY
from tests.scene import between, item, refused_by


def go_out(scene, method="lone_worker", work="inspection", employee="fay", where=("1", "Ash", "Bay"), **more):
    return scene.add(
        "presences", employee=employee, method=method, work=work, **{"minutes": 30, **between(*where), **more}
    )


class TestPeopleOnTheTrack:
    def test_they_are_logged_broadcast_and_missed_until_they_report_clear(self, septa):
        logged = go_out(septa, by="fay").ok()
        assert "A worker is in the track area on No. 1 track between Ash and Bay" in logged["alert"]
        assert septa.post(f"/presences/{logged['id']}/broadcast").ok()["broadcast_at"]
        septa.train("2")
        septa.advance(31)
        sweep(CELERY)
        assert septa.alarms() == ["reminder"]
        assert septa.post(f"/presences/{logged['id']}/clear", "gus").codes == {"not_permitted"}
        septa.post(f"/presences/{logged['id']}/clear", "fay").ok()
        assert septa.alarms() == []

    @pytest.mark.parametrize(
        ("method", "where", "feet"), [("lone_worker", ("2", "Ash", "Bay"), 1211), ("yard", ("Yard", "0.1", "0.2"), 221)]
    )
    def test_the_sight_distance_is_that_of_rdr_508(self, septa, method, where, feet):
        assert go_out(septa, method, where=where).ok()["sight_feet"] == feet

    @pytest.mark.parametrize(
        "asked",
        [
            {"work": "disturbs_track"},
            {"method": "platform", "work": "on_track_equipment"},
            {"work": "repair"},
            {"workers": 2},
            {"method": "watchperson"},
            {"method": "yard"},
        ],
    )
    def test_the_method_suits_the_work(self, septa, asked):
        refused_by(presences.method_suits_the_work, go_out(septa, **asked))

    @pytest.mark.parametrize("employee", ["kit", "ivy"])
    def test_a_current_qpe_is_in_charge(self, septa, employee):
        refused_by(presences.a_qpe_is_in_charge, go_out(septa, employee=employee))

    @time_machine.travel(datetime(2027, 3, 2, 2, 0, tzinfo=UTC))  # 9 PM
    def test_erie_a_railroad_bars_repairs_under_a_lookout_by_place_and_hour(self, septa):
        barred = {
            "method": "watchperson",
            "work": ["repair"],
            "starts": "22:00",
            "ends": "05:00",
            "reason": "Poor sight",
        }
        assert septa.add("bars", **barred).codes == {"not_permitted"}
        bar = septa.add("bars", "sue", **barred, **between("1", "Ash", "Cove")).ok()["id"]
        lookout = {"method": "watchperson", "work": "repair", "watchpersons": 1, "minutes": 90}
        refused_by(presences.method_is_not_barred, go_out(septa, **lookout))
        for otherwise in ({"minutes": 30}, {"work": "inspection"}, {"where": ("1", "Dale", "Glen")}):
            go_out(septa, **(lookout | otherwise)).ok()
        septa.post(f"/bars/{bar}/lift", "sue", reason="Lights installed").ok()
        go_out(septa, **lookout).ok()


class TestBriefing:
    def test_the_crew_stays_clear_until_every_worker_acknowledges(self, septa):
        foul = septa.protected_foul_time()
        assert septa.read(foul, "fay")["stay_clear"] == ["No job briefing is recorded."]
        refused_by(readback.every_fact_is_confirmed, septa.step(foul, "brief", confirm=["work"]))
        septa.step(foul, "brief", workers=["kit", "gus"], others=["A contractor"]).ok()
        assert "Gus Peña must still" in septa.step(foul, "acknowledge-briefing", "kit").ok()["stay_clear"][0]
        assert septa.step(foul, "acknowledge-briefing", "kit", heard_from="gus").codes == {"not_permitted"}
        assert septa.step(foul, "acknowledge-briefing", "fay", heard_from="gus").ok()["stay_clear"] == []
        assert septa.read(foul, "kit")["release_code"] is None

    def test_it_is_held_again_when_conditions_change(self, septa):
        foul = septa.protected_foul_time()
        septa.step(foul, "brief").ok()
        septa.add("conditions", kind="rough_track", **between("1", "1.2", "1.3")).ok()
        assert "Conditions have changed" in septa.read(foul)["stay_clear"][0]
        assert septa.step(foul, "brief").ok()["stay_clear"] == []


class TestChallenge:
    @pytest.fixture
    def challenge(self, septa):
        self.foul = septa.protected_foul_time()
        septa.step(self.foul, "brief").ok()
        return septa.add("challenges", "kit", authority=self.foul, concern="No. 2 track is live").ok()["id"]

    def test_it_passes_to_a_replacement(self, septa, challenge):
        more = septa.grant(septa.foul_time(replaces=self.foul))
        assert "good-faith challenge" in septa.step(more, "brief").ok()["stay_clear"][0]

    def resolve(self, scene, challenge, by, **more):
        return scene.post(
            f"/challenges/{challenge}/resolve", by, outcome="protection_complies", finding="Reviewed", **more
        )

    def test_workers_stay_clear_until_it_is_resolved(self, septa, challenge):
        assert "good-faith challenge" in septa.read(self.foul, "fay")["stay_clear"][0]
        assert septa.alarms() == ["challenge"]
        assert self.resolve(septa, challenge, "gus", challenger_agrees=True).codes == {"not_permitted"}
        self.resolve(septa, challenge, "fay", challenger_agrees=True).ok()
        assert (septa.read(self.foul)["stay_clear"], septa.alarms()) == ([], [])

    def test_only_the_last_level_settles_it_without_the_challenger(self, septa, challenge):
        for by in ("fay", "sue"):
            assert refused_by(crew_rules.challenger_agrees, self.resolve(septa, challenge, by)).startswith("OTS-905")
            septa.post(f"/challenges/{challenge}/escalate", "kit", finding="Not agreed").ok()
        assert self.resolve(septa, challenge, "fay").codes == {"not_permitted"}
        assert septa.post(f"/challenges/{challenge}/escalate", "kit", finding="Again").codes == {"step_not_open"}
        assert len(self.resolve(septa, challenge, "sue").ok()["findings"]) == 3


class TestChesterReliefOfAQpe:
    @pytest.fixture(autouse=True)
    def held(self, septa):
        septa.block()
        self.out = septa.grant(septa.request("form_w", item("out_of_service", unattended=True)))
        self.beside, self.further = septa.protected_foul_time("2"), septa.protected_foul_time("2", "Bay", "Cove")

    def relieve(self, scene, **fates):
        return scene.add("reliefs", outgoing="fay", to="gus", **fates)

    def test_everything_held_is_accounted_for(self, septa):
        reply = self.relieve(septa, take_over=[self.out])
        assert reply.codes == {"not_confirmed"}
        assert "FT-1" in reply.words
        assert len(septa.listed("authorities")) == 3

    def test_there_is_no_gap_and_the_relief_is_told_what_is_left(self, septa):
        anew = self.relieve(septa, take_over=[self.out, self.beside], leave=[self.further]).ok()["id"]
        left = "No. 2 track between Bay and Cove"
        only_requested = "No. 2 track between Ash and Bay"
        assert septa.offered(self.out, "acknowledge")["say"]["not_taken_over"] == f"{only_requested} and {left}"
        assert septa.offered(septa.run(anew, until="repeat"), "repeat")["say"]["not_taken_over"] == left
        assert [septa.read(septa.grant(taken))["holder"] for taken in (anew, self.out)] == ["gus", "gus"]
        assert septa.offered(self.beside, "report-clear")["confirm"] == []
        assert septa.step(self.beside, "admit", "fay", employee="hal", **between("2", "Ash", "Bay")).codes == {
            "step_not_open"
        }
        septa.close(self.beside)
        assert "has no worker or machine there" in refused_by(
            readback.every_fact_is_confirmed, septa.step(self.further, "report-clear", confirm=[])
        )


class TestWhereAPersonIsProtected:
    def test_somebody_admitted_has_only_their_own_part(self, septa):
        foul = septa.protected_foul_time("1", "Ash", "Cove")
        septa.step(foul, "admit", employee="gus", **between("1", "Bay", "Cove")).ok()
        assert septa.read(foul, "fay")["protected_limits"] == "No. 1 track between Ash and Cove"
        assert septa.read(foul, "gus")["protected_limits"] == "No. 1 track between Bay and Cove"
        assert septa.read(foul)["protected_limits"] is None

    def test_a_notice_or_adjacent_protection_on_the_form_gives_no_track(self, septa):
        septa.block()
        items = [item("out_of_service"), item("speed_restriction", "2", "Cove", "Glen", mph=10)]
        form = septa.read(septa.put_to_work(septa.request("form_w", *items, with_adjacent=True)), "fay")
        assert len(form["items"]) == 3
        assert form["protected_limits"] == "No. 1 track between Ash and Bay"

    def test_a_worker_sees_a_line_while_briefed_on_it(self, septa):
        foul = septa.protected_foul_time()
        septa.step(foul, "brief", workers=["jon"]).ok()
        assert septa.get("/me", "jon").ok()["lines"] == ["SEPTA"]
        septa.close(foul)
        assert septa.get("/lines/SEPTA", "jon").status == 403
