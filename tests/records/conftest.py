import pytest
import time_machine

from tests.conftest import call_in_process
from tests.records.reading import NOON


@pytest.fixture
def api(db, settings, tmp_path):
    """These tests start at noon in New York on 1 March 2027, and keep their checkpoints apart."""
    settings.READBACK_CHECKPOINTS = tmp_path / "checkpoints"
    with time_machine.travel(NOON):
        yield call_in_process
