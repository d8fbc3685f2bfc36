from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone

from authorities.models import JournalEntry
from dispatch.models import Token
from tests.scene import Scene, item


@pytest.fixture
def holding(admin, api):
    """The line as it is seen by the bearer of a token issued in the browser."""

    def issue(owner, scope="full", days=30):
        posted = {"owner": owner, "scope": scope, "days": days, "label": "A test"}
        signed = {"Authorization": f"Bearer {admin.post('/admin/tokens', posted).context['secret']}"}
        return Scene(lambda method, path, by, body=None, headers=None: api(method, path, None, body, signed), "SEPTA")

    return issue


def test_a_token_runs_out_by_the_real_clock(holding, septa):
    fay = holding("fay", days=1)
    septa.advance(23 * 60)
    septa.advance(23 * 60)
    assert fay.get("/me").ok()["id"] == "fay"
    with time_machine.travel(timezone.now() + timedelta(days=1)):
        assert (fay.get("/me").status, "expired" in fay.get("/me").words) == (401, True)


def test_a_revoked_token_stops_at_once(holding, admin):
    fay = holding("fay")
    admin.post(f"/admin/tokens/{Token.objects.latest('id').id}/revoke")
    assert fay.get("/me").status == 401
    assert list(JournalEntry.objects.order_by("-id").values_list("actor", "action")[:2]) == [
        ("zed", "revoke-token"),
        ("zed", "issue-token"),
    ]


def test_a_read_only_token_changes_nothing(holding, septa):
    ada = holding("ada", "read")
    assert ada.listed("blocks") == []
    assert (ada.try_block().status, ada.try_block().words) == (403, "This token may only read.")


def test_a_client_posts_reports_and_clears_movements(holding):
    control = holding("ctc-1", "movements")
    train = control.train()
    control.post(f"/movements/{train}/report", at="Bay").ok()
    control.post(f"/movements/{train}/clear").ok()
    assert list(JournalEntry.objects.order_by("-id").values_list("actor", flat=True)[:3]) == ["client:ctc-1"] * 3


def test_a_client_does_nothing_else_and_is_held_to_the_rules(holding, septa):
    control = holding("ada", "movements")
    tried = [
        control.get("/me"),
        control.get("/movements?line=SEPTA"),
        control.try_block(),
        control.try_request("foul_time", item("foul_time")),
    ]
    assert [reply.status for reply in tried] == [403] * 4
    septa.protected_foul_time()
    assert control.try_train().status == 409
    control.train(observed=True)
    assert "intrusion" in septa.alarms()
