from datetime import timedelta

import pytest
import time_machine
from django.utils import timezone

from authorities.models import JournalEntry
from dispatch.administration.accounts import setup_link
from roadway.models import Employee
from roadway.refusal import Refused
from tests.administration.conftest import browser_of
from tests.conftest import ADMIN

pytestmark = pytest.mark.django_db
PASSWORD = {"password": "a long new password", "again": "a long new password"}
NEWCOMER = {"id": "a1", "first_name": "Nia", "last_name": "First", **PASSWORD}


def invitation(admin, employee):
    return admin.post("/admin/people/invite", {"employee": employee}).context["links"][0][1]


def test_the_setup_link_works_once():
    link, browser = setup_link(actor=ADMIN), browser_of()
    assert browser.post(link, NEWCOMER).url == "/admin"
    assert browser.get("/admin").status_code == 200
    assert browser_of().post(link, {**NEWCOMER, "id": "a2"}).status_code == 404
    with pytest.raises(Refused, match="administrator already"):
        setup_link(actor=ADMIN)


def test_without_the_newest_link_nobody_sets_up():
    older, _ = setup_link(actor=ADMIN), setup_link(actor=ADMIN)
    assert browser_of().get("/").url == "/setup"
    assert [browser_of().post(page, NEWCOMER).status_code for page in ("/setup", "/setup/guess", older)] == [
        405,
        404,
        404,
    ]


@pytest.mark.parametrize("wrong", [{"again": "another"}, {"password": "short", "again": "short"}, {"id": "a:1"}])
def test_a_slip_makes_no_account_and_keeps_the_link(wrong):
    link = setup_link(actor=ADMIN)
    assert browser_of().post(link, NEWCOMER | wrong).status_code == 400
    assert not Employee.objects.filter(last_name="First").exists()
    assert browser_of().post(link, NEWCOMER).status_code == 302


def test_somebody_on_the_roster_keeps_their_record():
    browser_of().post(setup_link(actor=ADMIN), {**NEWCOMER, "id": "ADA"})
    assert Employee.objects.values_list("last_name", "roles").get(id="ada") == ("Stone", ["admin", "dispatcher"])


def test_an_invitation_sets_a_password_once(admin):
    link = invitation(admin, "fay")
    assert browser_of().post(link.replace("invitation", "setup"), NEWCOMER).status_code == 404
    assert browser_of().post(link, PASSWORD).status_code == 200
    assert browser_of().login(username="fay", password=PASSWORD["password"])
    assert browser_of().get(link).status_code == 404
    assert not JournalEntry.objects.filter(data__contains=link.rpartition("/")[2]).exists()


def test_an_invitation_runs_out_or_is_withdrawn(admin):
    link = invitation(admin, "fay")
    with time_machine.travel(timezone.now() + timedelta(days=7)):
        assert browser_of().get(link).status_code == 404
    assert browser_of().get(link).status_code == 200
    admin.post("/admin/people/invite", {"withdraw": "fay"})
    assert browser_of().get(link).status_code == 404
