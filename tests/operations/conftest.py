import pytest

from tests.operations.receiver import Receiver


@pytest.fixture
def receiver():
    with Receiver() as listening:
        yield listening
