"""Which tests a run takes, and how it shares them out. A run that names its tests takes them all, in one process."""

import gc
import os

import pytest

MOST_WORKERS = 6
LONGEST_FIRST = ("tests/simulation", "tests/browser", "tests/operations", "tests/system", "tests/api")


def pytest_addoption(parser):
    parser.addoption("--all", action="store_true", help="Run the tests that are marked slow too, as CI does.")
    parser.addoption("--no-skips", action="store_true", help="Fail the run if any test is skipped.")


def names_no_tests(config):
    return not config.option.file_or_dir


@pytest.hookimpl(wrapper=True)  # so that it runs before xdist reads these options
def pytest_cmdline_main(config):
    is_worker = hasattr(config, "workerinput")
    if names_no_tests(config) and not (is_worker or config.option.usepdb) and config.option.numprocesses is None:
        # One more than the cores, since a worker often waits for a server.
        config.option.numprocesses = min((os.cpu_count() or 1) + 1, MOST_WORKERS)
        config.option.dist, config.option.loadscopereorder = "loadfile", False
    return (yield)


def leaves_out_the_slow(config):
    return names_no_tests(config) and not (config.option.all or config.option.markexpr or config.option.keyword)


def pytest_terminal_summary(terminalreporter, config):
    if leaves_out_the_slow(config):
        terminalreporter.line("The tests that are marked slow were left out. Add --all to run them too.")


def pytest_collection_modifyitems(config, items):
    if leaves_out_the_slow(config):
        items[:] = [item for item in items if not item.get_closest_marker("slow")]
    items.sort(key=lambda item: [not item.nodeid.startswith(folder) for folder in LONGEST_FIRST])


def pytest_collection_finish():
    gc.freeze()  # or the collector walks all of the imported code, again and again
    gc.set_threshold(20_000)


def pytest_sessionfinish(session):
    reporter = session.config.pluginmanager.getplugin("terminalreporter")
    if session.config.getoption("--no-skips") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED
