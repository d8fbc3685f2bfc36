"""A supervisor's questions, in a real browser."""

from datetime import datetime, timedelta

from playwright.sync_api import expect

from tests.browser.conftest import button, fill, screenshot, sign_in, take


def test_who_had_the_track_in_three_clicks_and_the_slider_steps_back(running, new_page):
    line = running.scene()
    foul = line.protected_foul_time()
    during = datetime.fromisoformat(line.read(foul)["effective_at"]) + timedelta(minutes=1)
    line.advance(2)
    line.close(foul)
    page = sign_in(new_page(), f"{running.url}/reports?line={line.code}", "sue")
    page.get_by_label("Who had the track at").fill(f"{during:%Y-%m-%dT%H:%M}")
    page.get_by_role("button", name="Replay").click()
    held = page.get_by_role("row").filter(has=page.get_by_role("link", name="Foul time FT-"))
    for words in ("Fay Moss", "Ada Stone", "Blocking device on No. 1 track"):
        expect(held).to_contain_text(words)
    screenshot(page, "replay")

    page.get_by_role("slider").press("Home")
    expect(page.locator("track-diagram .mark")).to_have_count(0)
    page.go_back()
    page.locator(".time-distance a").first.click()
    expect(page.get_by_role("heading", name="What protected it")).to_be_visible()


def test_a_bundle_is_downloaded_and_verified(running, new_page, tmp_path):
    line = running.scene()
    line.protected_foul_time()
    page = sign_in(new_page(), f"{running.url}/reports/proof?line={line.code}", "sue")
    page.get_by_role("button", name="Check the record").click()
    expect(page.get_by_role("status")).to_contain_text("The record is whole")
    with page.expect_download() as download:
        page.get_by_role("button", name="Make the bundle").click()
    download.value.save_as(tmp_path / "bundle.zip")
    assert "The bundle is whole" in running.run("verify", tmp_path / "bundle.zip")


def test_what_was_given_on_paper_is_entered_at_the_desk(running, open_desk):
    line = running.scene()
    line.block()
    foul = line.foul_time(minutes=60)
    given = datetime.fromisoformat(line.read(foul)["requested_at"]) - timedelta(minutes=10)
    page = open_desk(line)
    button(page, "Enter from paper").click()
    expect(page.locator("#pane .primary")).to_contain_text("Enter from paper")
    times = dict.fromkeys(["issued_at", "effective_at"], f"{given:%Y-%m-%dT%H:%M}")
    fill(page.locator("#pane"), number="FT-7", reason="The desk was down", **times)
    screenshot(page, "records-from-paper")
    take(page, "Enter from paper")
    expect(page.locator(".pane-head")).to_contain_text("FT-7")
    assert datetime.fromisoformat(line.read(foul)["effective_at"]) == given.replace(second=0, microsecond=0)
