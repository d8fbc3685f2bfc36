import pytest
from django.test import Client

from roadway.models import Employee


def browser_of(employee=None):
    browser = Client(headers={"Host": "localhost"})
    if employee:
        browser.force_login(Employee.objects.get(id=employee))
    return browser


@pytest.fixture
def admin(db):
    return browser_of("zed")
