"""A speed that is written on one crew's form ends with that form, so the dispatcher is asked about it."""

import pytest

from tests.scene import item
from tests.telling.radio import tell, words
from tests.train_scenes import DARK, line_one

SLOW = item("speed_restriction", "2", "MP 15", "MP 14", mph=10)


@pytest.mark.parametrize("has_its_own_form", [False, True])
def test_the_last_copy_is_not_released_unasked(cfrc, has_its_own_form):
    warrant = cfrc.grant(cfrc.request("ec1", line_one(*DARK), SLOW, to="lou"))
    if has_its_own_form:
        cfrc.grant(cfrc.request("ec1", SLOW, to="max"))
    cfrc.step(warrant, "report-clear").ok()
    assert ("2.speed_lifted" in cfrc.offered(warrant, "release")["confirm"]) is not has_its_own_form


def test_a_line_that_is_cancelled_is_not_called_removed(cfrc):
    cfrc.train("1", "MP 0", "Arden")
    warrant = cfrc.grant(cfrc.request("ec1", line_one(*DARK), SLOW, to="lou"))
    tell(cfrc).ok()
    cfrc.step(warrant, "cancel-line", item=2).ok()
    cfrc.run(warrant)
    assert words(cfrc)[0].startswith("No longer on a form. Obey any other notice of it")


@pytest.mark.parametrize(("hours", "alarms"), [(11, []), (13, ["untold"])])
def test_an_operators_copy_lasts_for_one_tour(cfrc, hours, alarms):
    cfrc.grant(cfrc.request("ec1", item("speed_restriction", "1", "MP 8", "MP 9", mph=10), to="lou"))
    cfrc.advance(hours * 60)
    cfrc.train("1", "Dale", "MP 10", train="P399", operator="lou")
    assert cfrc.alarms() == alarms
