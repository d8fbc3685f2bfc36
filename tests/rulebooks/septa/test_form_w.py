from datetime import UTC, datetime

import pytest
import time_machine

from authorities.rules import qualifications, readback
from tests.scene import item, refused_by

SLOW = item("speed_restriction", "1", "Elm Station", "Glen", mph=25)


def number_of(scene, **more):
    form = scene.request("form_w", SLOW, to="lou", **more)
    return form, scene.step(form, "issue").ok()["number"]


@time_machine.travel(datetime(2027, 3, 1, 15, 5, tzinfo=UTC))
def test_the_notices_share_one_form_and_are_dictated_digit_by_digit(septa):
    form = septa.request(
        "form_w",
        SLOW,
        item("non_signaled", "2", "Ash", "MP 2.5", single_track=True),
        {"kind": "temporary_block_station", "at": "Cove"},
        item("train_control_out", "2"),
        {"kind": "crossing_out", "at": "Main Street Xing"},
        {"kind": "instruction", "text": "Sound the horn at Bay"},
        to="lou max",
    )
    assert septa.step(form, "issue").ok()["text"] == (
        "Form W No. SEPTA-1, 03/01/27. To Operator Lou Ford and Operator Max Lane. "
        "Line 1: Do not exceed 25 mph on No. 1 track between Elm Station and Glen. Speed signs are not up. "
        "Line 5: Single Track Operation in effect on No. 2 track between Ash and MP 2.5. "
        "Line 6: Temporary Block Station in service at Cove. "
        "Line 7: ATCS or CBTC System out of service on No. 2 track between Ash and Bay. "
        "Operate in accordance with Clear Block. "
        "Line 8: Automatic grade crossing warning devices not in service at Main Street. "
        "Line 9: Sound the horn at Bay. Dispatcher A. Stone."
    )
    dictation = septa.offered(form, "repeat")["cue"]
    assert "exceed two-five mph" in dictation
    assert "MP two point five" in dictation
    assert not any(letter.isdigit() for letter in dictation)
    septa.close(septa.grant(form))


def test_numbers_run_by_local_month_and_foul_time_takes_none(septa):
    with time_machine.travel(datetime(2027, 4, 1, 3, 50, tzinfo=UTC)):
        septa.protected_foul_time()
        assert [number_of(septa)[1], number_of(septa)[1]] == ["SEPTA-1", "SEPTA-2"]
        septa.advance(11)
        assert number_of(septa)[1] == "SEPTA-1"


def test_a_void_forms_number_passes_on_once(septa):
    void, _ = number_of(septa)
    septa.step(void, "void", reason="Misread").ok()
    assert [number_of(septa)[1], number_of(septa, replaces=void)[1], number_of(septa, replaces=void)[1]] == [
        "SEPTA-2",
        "SEPTA-1",
        "SEPTA-3",
    ]


def test_a_railroad_sets_its_own_numbering(septa):
    septa.set_figures(number_prefix="BL")
    assert number_of(septa)[1] == "BL-1"


def test_addressees_repeat_in_order_and_all_repeat_the_cancellation(septa):
    form = septa.run(septa.request("form_w", SLOW, to="lou max"), until="repeat")
    assert septa.step(form, "repeat", "max").codes == {"step_not_open"}
    refused_by(readback.every_fact_is_confirmed, septa.step(form, "repeat", confirm=[]))
    septa.step(septa.grant(form), "release").ok()
    assert septa.step(form, "acknowledge", "lou").ok()["state"] == "released"
    assert septa.step(form, "acknowledge", "max").ok()["state"] == "closed"


def test_an_electronic_form_is_verified_by_number_date_and_limits(septa):
    form, _ = number_of(septa, electronic=True)
    assert list(septa.offered(form, "repeat")["say"]) == ["number", "date", "1.track", "1.from", "1.to"]


def test_a_form_to_all_operators_lists_the_trains_that_have_not_had_it(septa):
    septa.train(train="101")
    form = septa.grant(septa.request("form_w", SLOW, to="lou", all_operators=True))
    assert "To SEPTA - all operators." in septa.read(form)["text"]
    septa.train("2", "Glen", "Cove", train="102")
    (notice,) = septa.listed("announcements")
    assert septa.post(f"/announcements/{notice['id']}/repeat", train="101", say=notice["say"]).ok()["owed_by"] == [
        "102"
    ]
    septa.close(form)
    assert [(made["occasion"], made["owed_by"]) for made in septa.listed("announcements")] == [
        ("removed", ["101"]),
        ("established", ["102"]),
    ]


def test_no_track_is_given_to_all_operators(septa):
    assert septa.try_request("form_w", item("out_of_service"), all_operators=True).fields == {"all_operators"}


def test_the_holder_is_told_of_other_work_and_restrictions_alongside(septa):
    septa.grant(septa.request("form_w", item("speed_restriction", "2", mph=15), to="lou"))
    septa.protected_foul_time("1", "Cove", "Dale", to="gus")
    (told,) = septa.read(septa.foul_time())["nearby"]
    assert "Do not exceed 15 mph on No. 2 track" in told


class TestTransfer:
    @pytest.fixture
    def form(self, septa):
        septa.block()
        return septa.grant(septa.request("form_w", item("out_of_service", unattended=True)))

    def test_the_new_holder_gets_a_new_code_and_the_old_holder_none(self, septa, form):
        before = septa.read(form, "fay")["release_code"]
        septa.step(form, "transfer", to="gus").ok()
        assert septa.read(form, "gus")["release_code"] is None
        septa.run(form)
        assert septa.read(form, "fay")["release_code"] is None
        assert septa.read(form, "gus")["release_code"] not in (None, before)
        assert septa.step(form, "report-clear", "fay").codes == {"not_addressee"}
        septa.close(form)

    @pytest.mark.parametrize("to", ["ivy", "kit"])
    def test_it_goes_only_to_a_current_qpe(self, septa, form, to):
        refused_by(qualifications.new_holder_is_qualified, septa.step(form, "transfer", to=to))

    def test_one_that_is_never_answered_can_be_called_off(self, septa, form):
        septa.step(form, "transfer", to="gus").ok()
        septa.step(form, "acknowledge").ok()
        assert septa.step(form, "call-off", reason="No answer").ok()["holder"] == "fay"
        assert septa.step(form, "acknowledge", "gus").codes == {"not_addressee"}

    def test_a_report_of_clear_drops_one_under_way(self, septa, form):
        septa.step(form, "transfer", to="gus").ok()
        septa.step(form, "report-clear").ok()
        retracted = septa.step(form, "retract").ok()
        assert (retracted["state"], retracted["pending_change"]) == ("in_effect", None)

    def test_foul_time_has_none(self, septa):
        assert septa.step(septa.protected_foul_time(), "transfer", to="gus").codes == {"step_not_open"}
