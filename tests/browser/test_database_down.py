import signal

import pytest
from playwright.sync_api import expect

from tests.browser.conftest import screenshot
from tests.installation import wait_for

pytestmark = pytest.mark.slow


def test_with_the_database_down_the_desk_says_so_and_keeps_its_picture_marked_stale(running, open_desk):
    line = running.scene()
    line.protected_foul_time()
    page = open_desk(line)
    expect(page.locator(".card")).to_contain_text("Fay Moss")
    running.process.send_signal(signal.SIGSTOP)  # or the launcher would start the database again at once
    try:
        for process in running.processes("postgres"):
            process.kill()
        expect(page.locator("#banner")).to_contain_text("THE DATABASE IS DOWN")
        expect(page.locator("#banner")).to_contain_text("may be stale")
        expect(page.locator("#lamp-link")).to_have_text("Not live")
        page.locator(".card").click()
        expect(page.get_by_text("cannot reach its database")).to_be_visible()
        expect(page.locator("body.stale .card")).to_contain_text("Fay Moss")
        screenshot(page, "desk-without-database")
    finally:
        running.process.send_signal(signal.SIGCONT)
        wait_for(lambda: running.health().get("timers") == "ok", 60)
    expect(page.locator("#banner")).to_be_hidden(timeout=20_000)
    line.foul_time(to="gus")
    expect(page.locator(".card")).to_have_count(2)
