import io

import pytest
from pypdf import PdfReader

from authorities.models import Instance
from authorities.vocabulary.rulebook import RULEBOOKS
from tests.actions.test_handover import accept, hand_over
from tests.journal.test_writing import behind_the_triggers
from tests.records.reading import fetched, pages_of, printed, report
from tests.scene import Scene, between, item

SLOW = item("speed_restriction", "1", "Fen–Côte", "Glen", mph=25)


def form_of(scene, authority, by="sue"):
    return printed(scene, f"/authorities/{authority}/form.pdf", by)


def drawn(scene, authority):
    """How many circles are on its form, and whether there is an X across it."""
    page = PdfReader(io.BytesIO(fetched(scene, f"/authorities/{authority}/form.pdf"))).pages[0]
    strokes = page.get_contents().operations
    ends = [(float(x), float(y)) for (x, y), _ in (stroke for stroke in strokes if stroke[1] in (b"m", b"l"))]
    slanting = any(
        abs(x1 - x2) > 500 and abs(y1 - y2) > 300 for (x1, y1), (x2, y2) in zip(ends[::2], ends[1::2], strict=False)
    )
    return sum(operator == b"c" for _, operator in strokes) // 4, slanting


def test_used_lines_are_circled_and_a_cancelled_form_is_crossed(septa):
    form = septa.request("form_w", SLOW, {"kind": "instruction", "text": "Sound <b>horn</b>"}, to="lou")
    assert "NOT IN EFFECT" in form_of(septa, form)
    text = form_of(septa, septa.grant(form), "lou")
    for words in ("DRILL", "No. SEPTA-1", "between Fen–Côte and Glen", "Sound <b>horn</b>", "12:00 PM, 03/01/27"):
        assert words in text
    assert ("NOT IN EFFECT" in text, drawn(septa, form)) == (False, (2, False))
    septa.close(form)
    assert drawn(septa, form) == (2, True)


def test_a_void_form_says_void(septa):
    form = septa.run(septa.request("form_w", SLOW, to="lou"), until="repeat")
    septa.step(form, "void", reason="Wrong track").ok()
    assert form_of(septa, form).count("VOID") == 2  # in its box, and across it


def test_foul_time_prints_as_the_days_record_with_no_name_before_it_is_given(septa):
    septa.block()
    first = septa.run(septa.foul_time(), until="authorize")
    assert "Stone" not in form_of(septa, first, "fay")
    septa.grant(first)
    septa.step(first, "brief", workers=["kit"]).ok()
    septa.step(first, "admit", employee="gus", **between("1", "Ash", "Bay")).ok()
    septa.protected_foul_time("2")
    text = form_of(septa, first, "fay")
    assert all(words in text for words in ("SFT-2", "FT-1", " FT-2", "A. Stone", "Part 2", "Gus Peña"))
    assert septa.read(first, "fay")["release_code"] not in text
    assert " FT-2" not in form_of(septa, first, "kit")
    assert septa.get(f"/authorities/{first}/form.pdf", "hal").codes == {"not_addressee"}


def test_a_live_printout_does_not_say_drill(septa):
    with behind_the_triggers():
        Instance.objects.update(is_drill=False)
    assert "DRILL" not in form_of(septa, septa.protected_foul_time())


def test_a_long_form_runs_on_to_more_pages_and_loses_nothing(septa):
    lines = [{"kind": "instruction", "text": f"Start{n} {'W' * 480} {'word ' * 90}end{n}"} for n in range(20)]
    pages = pages_of(fetched(septa, f"/authorities/{septa.request('form_w', *lines, to='lou')}/form.pdf"))
    assert all("DRILL" in page for page in pages)
    assert all(f"end{n}." in " ".join(pages) for n in range(20))


def test_the_handover_record_is_for_the_office_and_its_parties(septa):
    septa.protected_foul_time()
    record = hand_over(septa).ok()
    path = f"/handovers/{record['id']}/record.pdf"
    assert "NOT YET SIGNED FOR" in printed(septa, path, "ada")
    accept(septa, record).ok()
    assert all(words in printed(septa, path, "ben") for words in ("Ben Reed", "foul time FT-1", "blocking device"))
    assert septa.get(path, "fay").codes == {"not_permitted"}


def test_all_that_is_outstanding_prints_for_every_line_of_the_desk(api):
    first, second = Scene(api, "TWIN.A").sign_on(), Scene(api, "TWIN.B")
    first.protected_foul_time()
    first.train("2")
    second.grant(second.request("form_w", SLOW, to="lou"))
    text = printed(first, "/desks/TWIN/outstanding.pdf", "ada")
    assert all(words in text for words in ("FT-1", "train 101", "blocking device on No. 1", "No. TWIN.B-1"))
    assert first.get("/desks/TWIN/outstanding.pdf", "fay").codes == {"not_permitted"}


@pytest.mark.parametrize("book", sorted(RULEBOOKS))
def test_a_blank_of_each_form_comes_with_it(api, book):
    pages = pages_of(fetched(Scene(api, book.upper()), f"/desks/{book.upper()}/outstanding.pdf"))
    titles = [form.daily_record or form.title for form in RULEBOOKS[book].issues]
    assert all(title.lower() in page.lower() for title, page in zip(titles, pages[1:], strict=True))


def test_the_register_and_the_form_name_each_holder_and_any_correction(septa):
    form = septa.grant(septa.request("form_w", SLOW))
    septa.advance(30)
    septa.step(form, "transfer", to="gus").ok()
    septa.run(form)
    issue = next(entry for entry in septa.listed("journal") if entry["action"] == "issue")
    septa.add("corrections", "sue", entry=issue["number"], text="It was read twice").ok()
    (row,) = report(septa, "authorities")
    assert row["Addressed to"].startswith("Track Foreman Fay Moss; transferred 2027-03-01 12:30")
    assert row["Addressed to"].endswith("to Signal Foreman Gus Peña")
    for record in (row["Wording"], form_of(septa, form)):
        assert "To Track Foreman Fay Moss" in record
        assert "transferred to Signal Foreman Gus Peña" in record
        assert "Corrected by Sue Hart, 2027-03-01 12:30" in record
        assert "EST: It was read twice" in record
