"""A report is timed as a user meets it: the `report` command in a fresh process, from reading the
census to the finished file, with 10,000 runs. Its baseline is `project` on the same example, which
starts the same program and fits the same model. A chart's redraw is the time to show a projection
at 900 × 500 pixels and paint it; its baseline is a bare pyqtgraph plot of the counts alone.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.figure import Figure, seconds
from tests.support import ROOT

TITLE = "Reports and charts"
LIMIT_SECONDS = 15


def command_seconds(*arguments):
    command = [sys.executable, ROOT / "main.py", *arguments]
    return seconds(lambda: subprocess.run(command, check=True, capture_output=True), repeats=2)


def reports(folder):
    from ibexgui.training.examples import example

    target = str(round(0.85 * example("swiss").cases[0].series.total[-1]))
    pdf, docx = ("-o", folder / "report.pdf"), ("-o", folder / "report.docx")
    jobs = [
        ("PDF report, protected colony", "protected", pdf),
        ("PDF report with a cull plan and the annex", "swiss", (*pdf, "--target", target)),
        ("The same with all detail", "swiss", (*pdf, "--target", target, "--detail")),
        ("DOCX report with a cull plan and the annex", "swiss", (*docx, "--target", target)),
        ("All figures of a colony as PNG", "protected", ("--figures", folder)),
    ]
    baseline = {key: command_seconds("project", "--example", key) for key in ("protected", "swiss")}
    for what, key, options in jobs:
        time = command_seconds("report", "--example", key, *options)
        value = f"{time:.1f} s, {time / baseline[key]:.1f} × `project`"
        yield Figure(what, value, f"under {LIMIT_SECONDS} s", time < LIMIT_SECONDS)


def redraw():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from ibexgui.presentation import topics
    from ibexgui.training.examples import example
    from ibexgui.ui.app import application
    from ibexgui.ui.export.chart_view import ChartView

    application()
    import pyqtgraph

    case = example("protected").cases[0]
    chart = topics.read("projection", case).items[0]
    view, bare = ChartView(), pyqtgraph.PlotWidget()
    for widget in (view, bare):
        widget.resize(900, 500)
        widget.show()
    own = seconds(lambda: (view.show_chart(chart), view.grab()), repeats=20)
    counts = case.series.years, case.series.total
    base = seconds(lambda: (bare.plot(*counts, symbol="o", clear=True), bare.grab()), repeats=20)
    value = f"{1000 * own:.0f} ms, {own / base:.1f} × a bare plot"
    return Figure("Redrawing a chart", value, "under 50 ms", own < 0.05)


def measure():
    with tempfile.TemporaryDirectory() as folder:
        yield from reports(Path(folder))
    yield redraw()
