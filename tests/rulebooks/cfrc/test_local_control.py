"""Rule 613.2 (3) bars only what is not connected with the employee who asks."""

import pytest

from tests.scene import between, item
from tests.train_scenes import working_limits

AT_DALE = ("1", "Cove", "Elm Station")


@pytest.fixture(autouse=True)
def _blocked(cfrc):
    for track in "12":
        cfrc.block(track, "Arden", "Elm Interlocking")


def local_control(cfrc, **more):
    asked = (item("local_control", t, "Arden", "Elm Interlocking", control_point="Dale", minutes=30) for t in "12")
    return cfrc.try_issue(cfrc.request("local_control", *asked, **more))


@pytest.mark.parametrize("is_out_of_service", [True, False])
def test_it_is_given_over_ones_own_limits_and_nobody_elses(cfrc, is_out_of_service):
    own = cfrc.request("ec1", item("out_of_service", *AT_DALE)) if is_out_of_service else working_limits(cfrc, *AT_DALE)
    cfrc.put_to_work(own)
    assert local_control(cfrc, to="gus").codes == {"conflict"}
    local_control(cfrc).ok()


def test_it_is_given_over_a_damaged_switch_that_it_names(cfrc):
    damage = cfrc.add("conditions", kind="obstruction", **between("1", "MP 4", "MP 4.2")).ok()["id"]
    assert local_control(cfrc).codes == {"track_occupied"}
    local_control(cfrc, takes_over={"conditions": [damage]}).ok()
