"""What the desk's forms start with, and how they are read."""

from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest
import time_machine
from django.http import QueryDict

from dispatch.desk.posted import body_from
from roadway.refusal import Refused
from tests.records.reading import signed_in

ZONE = ZoneInfo("America/New_York")


@pytest.mark.parametrize(("fold", "offset"), [("0", "-04:00"), ("1", "-05:00")])
def test_a_time_in_the_hour_that_comes_twice_is_told_apart(fold, offset):
    posted = QueryDict(f"at:time=2027-11-07T01:30&at:time:fold={fold}")
    assert body_from(posted, ZONE) == {"at": f"2027-11-07T01:30:00{offset}"}


@pytest.mark.parametrize(("time", "fault"), [("2027-11-07T01:30", "comes twice"), ("2027-03-14T02:30", "There is no")])
def test_a_time_that_names_no_one_moment_is_refused(time, fault):
    with pytest.raises(Refused, match=fault):
        body_from(QueryDict(f"at:time={time}&at:time:fold="), ZONE)


@pytest.mark.parametrize(("month", "asks"), [(11, True), (3, False)])
def test_the_form_asks_which_hour_only_about_when_the_clocks_go_back(septa, month, asks):
    with time_machine.travel(datetime(2027, month, 10, tzinfo=UTC)):
        page = signed_in("ada").get(f"/desks/SEPTA?authority={septa.foul_time()}&step=enter-from-paper").text
    assert 'name="issued_at:time"' in page
    assert ('name="issued_at:time:fold"' in page) is asks
