import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ibexgui.presentation.chart import Axis, Bars, Chart, Line, Points
from ibexgui.presentation.export.readout import readout
from ibexgui.presentation.export.scales import Span, span_of, stretches, tick_choices
from ibexgui.presentation.export.widths import shared_widths
from ibexgui.presentation.language import speaking
from tests.export.samples import FAN, LYING, SCATTER


def chart_of(*layers, y=None):
    return Chart("test", "Test", Axis("x"), y or Axis("y"), layers)


@pytest.mark.parametrize(
    ("code", "kind", "span", "expected"),
    [
        ("fr", "year", Span(1989.6, 1992.4), ["1990", "1991", "1992"]),
        ("it", "whole", Span(0, 3), ["0", "1", "2", "3"]),
        ("it", "whole", Span(1000, 1002), ["1.000", "1.001", "1.002"]),
        ("fr", "number", Span(-0.0025, 0.0045), ["−0,002", "−0,001", "0,000", "0,001"]),
        ("fr", "percent", Span(0, 0.035), ["0,0\u00a0%", "0,5\u00a0%", "1,0\u00a0%"]),
        ("en", "whole", Span(0, 1e7), ["0", "1,000,000", "2,000,000"]),
    ],
)
def test_ticks_are_written_as_the_language_does(code, kind, span, expected):
    with speaking(code):
        finest = list(next(tick_choices(Axis("", kind), span)).values())
    assert finest[: len(expected)] == expected


@given(
    st.lists(st.floats(-1e7, 1e7) | st.sampled_from([math.nan, math.inf]), max_size=5),
    st.sampled_from(["number", "whole", "year", "percent"]),
)
def test_any_values_get_an_axis_that_holds_them_with_distinct_ticks(values, kind):
    axis = Axis("y", kind)
    span = span_of(chart_of(Points(range(len(values)), values), y=axis), "y")
    assert span.length > 0
    assert all(span.low <= value <= span.high for value in values if math.isfinite(value))
    for ticks in tick_choices(axis, span):
        assert len(set(ticks.values())) == len(ticks) <= 13


def test_an_extinct_colony_has_an_axis_from_zero():
    chart = chart_of(Line([1, 2], [0, 0]), y=Axis("", "whole", low=0))
    assert span_of(chart, "y") == Span(0, 1)


def test_stacked_bars_stand_on_the_axis_and_fit_below_its_top():
    chart = chart_of(Bars([1], [30]), Bars([1], [70], base=[30]))
    assert span_of(chart, "y") == Span(0, 105)


def test_a_gap_breaks_a_line():
    runs = stretches([1, 2, 3, 4], [5, 6, math.nan, 8])
    assert [run.tolist() for run in runs] == [[[1, 2], [5, 6]], [[4], [8]]]


def lines_at(chart, x, y):
    return readout(chart, x, y, span_of(chart, "x"), span_of(chart, "y")).lines


def test_the_readout_gives_the_values_under_the_pointer():
    assert lines_at(FAN, 2024.3, 0) == (
        "Year: 2024",
        "9 runs in 10: 2,929 to 3,929",
        "Most likely: 3,429",
    )
    assert lines_at(FAN, 1999.9, 3000)[0] == "Year: 1999"
    assert lines_at(SCATTER, 52, 1.1) == ("Snow depth (cm): 50", "Ranged: 1.1 (1 to 1.15)")
    assert lines_at(LYING, 0.003, 0.2) == ("Births", "Change in growth: 0.0012")


def test_columns_get_their_wishes_in_turn():
    assert shared_widths(100, [10, 10, 10], [15, 200, 200]) == [15, 42.5, 42.5]
    assert shared_widths(50, [10, 10], [30, 10], [30, 90]) == [30, 20]
    assert shared_widths(5, [10, 10], [20, 20]) == [10, 10]
