from authorities.rules import desks, readback
from tests.scene import Scene, refused_by


def test_one_dispatcher_holds_a_desk(septa):
    assert refused_by(desks.desk_is_vacant, septa.post("/desks/SEPTA/sign-on", "ben")).startswith("RDR-902")
    assert septa.post("/desks/SEPTA/sign-on").ok()["dispatcher"]["id"] == "ada"


def test_the_lines_of_a_desk_are_taken_together(api):
    Scene(api, "TWIN.A").sign_on()
    assert Scene(api, "TWIN.B").block()


def test_nobody_signs_off_while_track_is_held(septa):
    foul = septa.protected_foul_time()
    refused_by(desks.nothing_is_left_unattended, septa.post("/desks/SEPTA/sign-off"))
    septa.close(foul)
    assert septa.post("/desks/SEPTA/sign-off").ok()["dispatcher"] is None
    assert septa.try_block().codes == {"not_on_desk"}


def test_whoever_takes_a_vacant_desk_confirms_what_is_outstanding(septa):
    septa.block()
    septa.foul_time()
    outstanding = septa.post("/desks/SEPTA/sign-off").ok()["confirm"]
    assert len(outstanding) == 2
    refused_by(readback.every_fact_is_confirmed, septa.post("/desks/SEPTA/sign-on", "ben", confirm=outstanding[:1]))
    septa.post("/desks/SEPTA/sign-on", "ben", confirm=outstanding).ok()
