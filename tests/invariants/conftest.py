from collections import Counter

import pytest

REACHED = Counter()


@pytest.fixture
def reached():
    counts = Counter()
    yield counts
    REACHED.update(counts)


def pytest_terminal_summary(terminalreporter):
    if REACHED and terminalreporter.verbosity > 0:
        terminalreporter.section("What the state machine reached")
        for what, times in sorted(REACHED.items()):
            terminalreporter.line(f"{times:8,}  {what}")
