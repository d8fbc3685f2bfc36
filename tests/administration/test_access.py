import re

import pytest

from dispatch.administration.urls import urlpatterns
from tests.administration.conftest import browser_of

FILLED = {"<slug:name>.<slug:kind>": "railroad.zip", "<slug:name>": "lines", "<str:code>": "SEPTA", "<int:number>": "1"}
PAGES = [
    "/" + re.sub("|".join(FILLED), lambda found: FILLED[found[0]], str(page.pattern))
    for page in urlpatterns
    if str(page.pattern).startswith("admin")
]


@pytest.mark.parametrize("page", PAGES)
def test_only_an_administrator_gets_in(db, page):
    for employee, status in ((None, 302), ("ben", 403)):
        browser = browser_of(employee)
        assert {browser.get(page).status_code, browser.post(page).status_code} - {405} == {status}


@pytest.mark.parametrize("page", PAGES)
def test_odd_input_is_never_a_crash(admin, page):
    odd = "\0'<%" + "9" * 300
    fields = ("1/was", "1/code", "employee", "owner", "days", "label", "rulebook", "previewed", "checked", "files")
    assert admin.get(page, dict.fromkeys(("q", "page", "line"), odd)).status_code in (200, 405)
    assert admin.post(page, {**dict.fromkeys(fields, odd), "scope": "full"}).status_code in (302, 400, 405)


@pytest.mark.parametrize("name", ["authorities", "blocks", "journal"])
def test_only_the_railroads_tables_can_be_edited(admin, name):
    assert admin.post(f"/admin/tables/{name}").status_code == 404


def test_somebody_who_only_administers_starts_there(admin):
    assert admin.get("/").url == "/admin"
