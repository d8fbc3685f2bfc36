import pytest
from hypothesis import given
from hypothesis import strategies as st

from roadway.span import Span

spans = st.builds(Span.between, st.sampled_from("12"), st.integers(0, 30), st.integers(0, 30))


def feet(*pieces):
    return {(span.track, foot) for span in pieces if span for foot in range(span.start, span.end)}


@given(spans, spans)
def test_an_overlap_is_the_feet_that_both_have(one, other):
    assert feet(one.overlap(other)) == feet(one) & feet(other)


@given(spans, st.lists(spans, max_size=5))
def test_gaps_are_the_feet_that_nothing_covers(span, covers):
    gaps = span.without(covers)
    assert feet(*gaps) == feet(span) - feet(*covers)
    assert all(gap.length for gap in gaps)


def test_spans_that_meet_touch_but_do_not_overlap():
    assert Span("1", 0, 5).touches(Span("1", 5, 9))
    assert Span("1", 0, 5).overlap(Span("1", 5, 9)) is None


def test_a_span_cannot_run_backward():
    with pytest.raises(ValueError, match="before its start"):
        Span("1", 5, 4)
